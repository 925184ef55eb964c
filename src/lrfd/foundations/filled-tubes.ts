import {
  assume,
  checkThat,
  choose,
  defineProcedure,
  note,
  part,
  plot,
  quietly,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../calc";
import { context } from "../../calc/recorder";
import {
  CalcError,
  ft,
  kip,
  min,
  type Area,
  type FlexuralRigidity,
  type Force,
  type Length,
  type Moment,
  type Stress,
} from "../../units";
import { difference } from "../../units/quantity";
import { bracket } from "../../mechanics/root";
import { E as E_STEEL } from "../steel/girders/constants";
import { WSDOT } from "./sources";

export interface FilledTubeArguments {
  /** Outside diameter and wall of the tube, as installed. */
  D: Length;
  t: Length;
  /** Thickness lost from the outside over the design life. */
  corrosion: Length;
  F_y: Stress;
  f_c_prime: Stress;
  E_c: Stress;
  /** A cage of `n` bars on a circle of radius `r_b`. */
  cage?: { n: number; A_b: Area; r_b: Length; f_y: Stress };
  /** Whether the tube must form a plastic hinge. */
  behavior: "elastic" | "plastic";
  limitState: "strength" | "extreme";
  /** Factored compression. */
  P_u: Force;
  /** Size of the factored moment, with any second-order effect. */
  M_u?: Moment;
  /** Size of the factored shear. When it is given, the resistance is checked against it. */
  V_u?: Force;
}

export interface FilledTube {
  P_o: Force;
  EI_eff: FlexuralRigidity;
  /** From the center to the neutral axis, toward the compression face, and the nominal resistances there. */
  y: Length;
  P_n: Force;
  M_n: Moment;
  M_r: Moment;
  V_n: Force;
  V_r: Force;
}

interface Section {
  t: Length;
  r_i: Length;
  r_m: Length;
  F_y: Stress;
  f_c_prime: Stress;
}

type Ring = { t_b: Length; r_b: Length; f_y: Stress } | undefined;

function plasticPoint(section: Section, ring: Ring, y: Length): { P_n: Force; M_n: Moment } {
  const theta = step(
    "theta",
    "1",
    "asin(y / r_m) / rad",
    { ...section, y },
    "Angle to the neutral axis, in radians",
    "7.10.2-9",
  );
  const c = step("c", "in", "r_i * cos(theta * rad)", { ...section, theta }, "Half the chord", "7.10.2-8");
  const theta_b = ring
    ? step(
        "theta_b",
        "1",
        "asin(max(min(y / r_b, 1), -1)) / rad",
        { ...ring, y },
        "Angle on the ring of bars",
        "7.10.2-14",
      )
    : 0;
  const values = { ...section, ...ring, y, theta, c, theta_b };
  const P = "((pi / 2 - theta) * r_i ** 2 - y * c) * 0.95 * f_c_prime - 4 * theta * t * r_m * F_y";
  const M = "(c * (r_i ** 2 - y ** 2) - c ** 3 / 3) * 0.95 * f_c_prime + 4 * c * t * r_m ** 2 / r_i * F_y";
  const P_bars = " - t_b * r_b * (4 * theta_b * f_y + (pi - 2 * theta_b) * 0.95 * f_c_prime)";
  const M_bars = " + 4 * t_b * r_b ** 2 * cos(theta_b * rad) * (f_y - 0.95 * f_c_prime)";
  return {
    P_n: step("P_n", "kip", ring ? P + P_bars : P, values, "Axial resistance", ring ? "7.10.2-11" : "7.10.2-6"),
    M_n: step("M_n", "kip*ft", ring ? M + M_bars : M, values, "Flexural resistance", ring ? "7.10.2-12" : "7.10.2-7"),
  };
}

/** The neutral axis at which the section carries `P`. The axial force falls as the axis moves toward the compression face. */
function neutralAxis(section: Section, ring: Ring, P: Force): Length {
  const excess = (share: number): number => difference(plasticPoint(section, ring, section.r_i.times(share)).P_n, P);
  const [low] = quietly(() => bracket(excess, [-1, Infinity], [1, -Infinity], 1e-10));
  return section.r_i.times(low);
}

/** A round concrete-filled steel tube, with or without a cage: wall, stiffness, and the section's resistance by plastic stresses. */
export const filledTube = defineProcedure(
  { id: "foundations.filledTube", ref: "7.10.2", title: "Concrete-filled steel tube", evidence: "text", source: WSDOT },
  (_basis, args: FilledTubeArguments): FilledTube => {
    const { corrosion, F_y, f_c_prime, E_c, cage, P_u, M_u, V_u } = args;
    requirePositive({ D: args.D, t: args.t, F_y, f_c_prime, E_c, ...cage });
    requireNonNegative({ corrosion, P_u });
    const strength = choose("the limit state", args.limitState, { strength: true, extreme: false });
    assume(
      "The tube is braced against buckling, and runs a diameter beyond its greatest moment so that it is fully composite. The least wall for installation is not checked.",
    );
    const E_s = state("E_s", E_STEEL, "Modulus of steel", "7.10.2.D");
    const D = step(
      "D",
      "in",
      "D_0 - 2 * t_loss",
      { D_0: args.D, t_loss: corrosion },
      "Diameter after corrosion",
      "7.10.2.H",
    );
    const t = step("t", "in", "t_0 - t_loss", { t_0: args.t, t_loss: corrosion }, "Wall after corrosion", "7.10.2.H");
    const r_i = step("r_i", "in", "D / 2 - t", { D, t }, "Inside radius");
    requirePositive({ "the wall after corrosion": t, r_i });
    if (cage?.r_b.atLeast(r_i)) throw new CalcError(`r_b = ${cage.r_b.toString()} puts the bars outside the concrete`);
    const r_m = step("r_m", "in", "(D - t) / 2", { D, t }, "Radius to the middle of the wall", "7.10.2-10");
    const [limit, ref] = choose<[number, string]>("the behavior", args.behavior, {
      elastic: [0.22, "7.10.2-1"],
      plastic: [0.15, "7.10.2-2"],
    });
    checkThat("Local buckling of the tube", "D / t", `${limit} * E_s / F_y`, { D, t, E_s, F_y }, ref, "detailing");

    const A_st = step("A_st", "in^2", "2 * pi * r_m * t", { r_m, t }, "Area of the tube");
    const A_c = step(
      "A_c",
      "in^2",
      cage ? "pi * r_i ** 2 - n * A_b" : "pi * r_i ** 2",
      { r_i, ...cage },
      "Area of the concrete",
    );
    const P_o = step(
      "P_o",
      "kip",
      "0.95 * f_c_prime * A_c + F_y * A_st",
      { f_c_prime, A_c, F_y, A_st },
      "Crushing load",
      "7.10.2-5",
    );
    const { EI_eff } = part("Stiffness", () => {
      const A_s = cage ? step("A_s", "in^2", "A_st + n * A_b", { A_st, ...cage }, "Tube and bars") : A_st;
      const I_s = step(
        "I_s",
        "in^4",
        "pi / 4 * ((D / 2) ** 4 - r_i ** 4)",
        { D, r_i },
        "Moment of inertia of the tube",
      );
      const I_c = step("I_c", "in^4", "pi / 4 * r_i ** 4", { r_i }, "Moment of inertia of the concrete");
      const C_prime = step(
        "C_prime",
        "1",
        "min(0.15 + P_u / P_o + A_s / (A_s + A_c), 0.9)",
        { P_u, P_o, A_s, A_c },
        "Share of the concrete's stiffness",
        "7.10.2-4",
      );
      return {
        EI_eff: step(
          "EI_eff",
          "kip*in^2",
          "E_s * I_s + C_prime * E_c * I_c",
          { E_s, I_s, C_prime, E_c, I_c },
          "Effective stiffness",
          "7.10.2-3",
        ),
      };
    });

    const { y, P_n, M_n, M_r } = part("Axial load and flexure", () => {
      const section = { t, r_i, r_m, F_y, f_c_prime };
      const ring = cage && {
        ...cage,
        t_b: step("t_b", "in", "n * A_b / (2 * pi * r_b)", cage, "The bars as a ring", "7.10.2-15"),
      };
      const phi_c = state("phi_c", strength ? 0.75 : 1, "Resistance factor in compression", "7.10.2.B");
      const phi_f = state("phi_f", strength ? 0.9 : 1, "Resistance factor in flexure", "7.10.2.B");
      checkThat("Tube compression", "P_u", "phi_c * P_o", { P_u, phi_c, P_o }, "7.10.2.E", "strength");
      if (strength)
        note(
          "Axial load raises the moment resistance up to the balance point, so the resistance is the lesser of those at $P_u$ and at $P_u$ / $phi_c$.",
        );
      const [first, second] = [neutralAxis(section, ring, P_u), neutralAxis(section, ring, P_u.over(phi_c))];
      const lesser = quietly(() =>
        plasticPoint(section, ring, first).M_n.atMost(plasticPoint(section, ring, second).M_n),
      );
      const y = state("y", lesser ? first : second, "Neutral axis from the center, found by trial", "7.10.2.E");
      const point = plasticPoint(section, ring, y);
      const P = step("P", "kip", "P_u / phi_c", { P_u, phi_c }, "Nominal compression needed");
      const end = quietly(() => plasticPoint(section, ring, r_i.times(-1)));
      // The equations stop at the inside of the wall, short of the crushing load, where no moment is left.
      if (P.greaterThan(end.P_n)) {
        const values = { M_e: end.M_n, P_e: end.P_n, P, P_o };
        const formula = P.lessThan(P_o) ? "M_e * (P_o - P) / (P_o - P_e)" : "0 * M_e";
        point.M_n = step("M_n", "kip*ft", formula, values, "On a line from the end of the curve to the crushing load");
        point.P_n = min(P, P_o);
      }
      const M_r = step("M_r", "kip*ft", "phi_f * max(M_n, 0)", { phi_f, ...point }, "Factored flexural resistance");
      if (M_u) checkThat("Tube flexure", "M_u", "M_r", { M_u, M_r }, "7.10.2.E", "strength");
      if (context().working) {
        const curve = quietly(() =>
          Array.from({ length: 41 }, (_, i) => plasticPoint(section, ring, r_i.times(i / 20 - 1))),
        );
        plot("Interaction of axial load and moment", {
          x: { label: "Moment", unit: kip.times(ft) },
          y: { label: "Compression", unit: kip },
          series: [
            { name: "Nominal resistance", x: curve.map((each) => each.M_n), y: curve.map((each) => each.P_n) },
            ...(M_u ? [{ name: "Factored load", x: [M_u], y: [P_u], style: "points" as const }] : []),
          ],
        });
      }
      return { y, ...point, M_r };
    });

    return part("Shear", () => {
      const formula = "2 * 0.6 * F_y * 0.5 * A_st + 0.0316 * 3 * A_c * sqrt(f_c_prime / ksi) * ksi";
      const V_n = step(
        "V_n",
        "kip",
        formula,
        { F_y, A_st, A_c, f_c_prime },
        "Shear resistance of a tube that is fully composite",
        "7.10.2-16",
      );
      const phi_v = state("phi_v", strength ? 0.85 : 1, "Resistance factor in shear", "7.10.2.B");
      const V_r = step("V_r", "kip", "phi_v * V_n", { phi_v, V_n }, "Factored shear resistance");
      if (V_u) checkThat("Tube shear", "V_u", "V_r", { V_u, V_r }, "7.10.2.G", "strength");
      return { P_o, EI_eff, y, P_n, M_n, M_r, V_n, V_r };
    });
  },
);
