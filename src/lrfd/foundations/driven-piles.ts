import { assume, checkThat, choose, defineProcedure, requirePositive, requireRange, state, step } from "../../calc";
import { CalcError, type Area, type Force, type Length, type Stress } from "../../units";
import { compressionFactor } from "../concrete/sections/resistance-factors";
import { E } from "../steel/girders/constants";

export interface SteelPileArguments {
  A_s: Area;
  F_y: Stress;
  /** Whether the driving may damage the pile, so that it needs a tip. */
  driving: "severe" | "good";
  shape: "H" | "pipe";
  /** A length that the soil does not brace, with its effective length factor and the least radius of gyration. */
  unbraced?: { K: number; l: Length; r: Length };
  /** Size of the factored compression. When it is given, the resistance is checked against it. */
  P_u?: Force;
}

/** Structural resistance in compression of a steel pile with no slender element. */
export const steelPileResistance = defineProcedure(
  {
    id: "foundations.steelPileResistance",
    ref: "6.15.3",
    title: "Structural resistance of a steel pile",
    evidence: "unconfirmed",
  },
  (_basis, { A_s, F_y, driving, shape, unbraced, P_u }: SteelPileArguments): { P_n: Force; P_r: Force } => {
    requirePositive({ A_s, F_y, ...unbraced });
    assume(
      "The pile carries no moment, and no element of its section is slender. The flanges of the lightest H-piles are, at 50 ksi.",
    );
    const factors = choose("the shape", shape, { H: { severe: 0.5, good: 0.6 }, pipe: { severe: 0.6, good: 0.7 } });
    const phi_c = state(
      "phi_c",
      choose("the driving", driving, factors),
      `${shape} pile, ${driving} driving`,
      "6.5.4.2",
    );
    let P_n = step(
      unbraced ? "P_o" : "P_n",
      "kip",
      "F_y * A_s",
      { F_y, A_s },
      "Resistance of a braced pile",
      "6.9.4.1.1",
    );
    if (unbraced) {
      const P_e = step(
        "P_e",
        "kip",
        "pi ** 2 * E * A_s / (K * l / r) ** 2",
        { E, A_s, ...unbraced },
        "Buckling load",
        "6.9.4.1.2-1",
      );
      const formula = "P_o / P_e <= 2.25 ? 0.658 ** (P_o / P_e) * P_o : 0.877 * P_e";
      P_n = step("P_n", "kip", formula, { P_o: P_n, P_e }, "Nominal resistance", "6.9.4.1.1");
    }
    const P_r = step("P_r", "kip", "phi_c * P_n", { phi_c, P_n }, "Factored resistance", "6.9.2.1-1");
    if (P_u) checkThat("Pile structural resistance", "P_u", "P_r", { P_u, P_r }, "6.15.3", "strength");
    return { P_n, P_r };
  },
);

export interface CastInPlacePileArguments {
  /** Outside diameter and wall of the shell. */
  D: Length;
  t: Length;
  f_c_prime: Stress;
  /** Longitudinal bars, if they are counted. */
  bars?: { A_st: Area; f_y: Stress };
  /** Yield strength of the shell and the field method's factor: the shell must survive driving to P_r / phi_dyn. */
  driving?: { F_y: Stress; phi_dyn: number };
  /** Size of the factored compression. When it is given, the resistance is checked against it. */
  P_u?: Force;
}

/** Resistance in compression of the concrete in a driven shell that the soil braces. The shell carries no load in service. */
export const castInPlacePileResistance = defineProcedure(
  {
    id: "foundations.castInPlacePileResistance",
    ref: "5.6.4.4",
    title: "Structural resistance of a cast-in-place pile",
    evidence: "example",
  },
  (basis, { D, t, f_c_prime, bars, driving, P_u }: CastInPlacePileArguments): { A_g: Area; P_n: Force; P_r: Force } => {
    requirePositive({ D, t, f_c_prime, ...bars, ...driving });
    if (t.times(2).atLeast(D)) throw new CalcError(`t = ${t.toString()} must be less than half of D = ${D.toString()}`);
    const A_g = step("A_g", "in^2", "pi / 4 * (D - 2 * t) ** 2", { D, t }, "Area of the core");
    if (bars) requireRange("A_st", bars.A_st, [null, A_g.times(0.08)], "5.6.4.2-1");
    if (driving) requireRange("phi_dyn", driving.phi_dyn, [0, 1]);
    const k_c = step(
      "k_c",
      "1",
      "max(min(0.85, 0.85 - 0.02 * (f_c_prime / ksi - 10)), 0.75)",
      { f_c_prime },
      "Stress factor",
      "5.6.4.4",
    );
    const formula = bars ? "0.8 * (k_c * f_c_prime * (A_g - A_st) + f_y * A_st)" : "0.8 * k_c * f_c_prime * A_g";
    const P_n = step("P_n", "kip", formula, { k_c, f_c_prime, A_g, ...bars }, "Nominal resistance", "5.6.4.4-3");
    const phi = compressionFactor(basis);
    const P_r = driving
      ? step(
          "P_r",
          "kip",
          "min(phi * P_n, phi_dyn * 0.9 * F_y * pi * t * (D - t))",
          { phi, P_n, D, t, ...driving },
          "Factored resistance, within what the shell can be driven to",
          "10.7.8",
        )
      : step("P_r", "kip", "phi * P_n", { phi, P_n }, "Factored resistance", "5.6.4.4-1");
    if (P_u) checkThat("Pile structural resistance", "P_u", "P_r", { P_u, P_r }, "5.6.4.4", "strength");
    return { A_g, P_n, P_r };
  },
);
