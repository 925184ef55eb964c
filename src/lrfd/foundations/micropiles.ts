import {
  assume,
  checkThat,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
} from "../../calc";
import {
  CalcError,
  type Area,
  type Force,
  type Inertia,
  type Length,
  type SectionModulus,
  type Stress,
} from "../../units";

export interface CasingArguments {
  /** Outside diameter and wall, as made. */
  D: Length;
  t: Length;
  /** Thickness lost from the outside over the design life. */
  corrosion: Length;
}

export interface CasingSection {
  A: Area;
  I: Inertia;
  S: SectionModulus;
  D_o: Length;
  D_i: Length;
}

/** Section of a round casing or tube after corrosion. */
export const casingSection = defineProcedure(
  { id: "foundations.casingSection", ref: "10.9.3.10", title: "Section of the casing", evidence: "example" },
  (_basis, { D, t, corrosion }: CasingArguments): CasingSection => {
    requirePositive({ D, t });
    requireNonNegative({ corrosion });
    if (corrosion.atLeast(t))
      throw new CalcError(`corrosion = ${corrosion.toString()} leaves nothing of t = ${t.toString()}`);
    const D_o = step("D_o", "in", "D - 2 * corrosion", { D, corrosion }, "Outside diameter after corrosion");
    const D_i = step("D_i", "in", "D - 2 * t", { D, t }, "Inside diameter");
    requirePositive({ D_i });
    const A = step("A", "in^2", "pi / 4 * (D_o ** 2 - D_i ** 2)", { D_o, D_i }, "Area");
    const I = step("I", "in^4", "pi / 64 * (D_o ** 4 - D_i ** 4)", { D_o, D_i }, "Moment of inertia");
    return { A, I, S: step("S", "in^3", "2 * I / D_o", { I, D_o }, "Section modulus"), D_o, D_i };
  },
);

export interface MicropileArguments {
  casing: CasingArguments & { F_y: Stress };
  /** The central bar. */
  A_b: Area;
  f_y: Stress;
  /** Strength of the grout. */
  f_c_prime: Stress;
  /** Diameter, length and nominal grout-to-ground bond of the bond zone, with the resistance factor on that bond. */
  bond: { d_b: Length; L_b: Length; alpha_b: Stress; phi_qs: number };
  /** Size of the factored compression. When it is given, the resistance is checked against it. */
  P_u?: Force;
}

/** Resistance in compression of a micropile that the soil braces: cased length, uncased length and bond. The tip is not counted. */
export const micropile = defineProcedure(
  { id: "foundations.micropile", ref: "10.9.3", title: "Micropile in compression", evidence: "unconfirmed" },
  (basis, { casing, A_b, f_y, f_c_prime, bond, P_u }: MicropileArguments): { R_CC: Force; R_CU: Force; R_r: Force } => {
    requirePositive({ A_b, f_y, f_c_prime, F_y: casing.F_y, ...bond });
    requireRange("phi_qs", bond.phi_qs, [0, 1]);
    assume(
      "The soil braces the micropile, and it carries no moment. Buckling, casing joints and tension need their own checks.",
    );
    const { A: A_c, D_i } = casingSection(basis, casing);
    const phi = state("phi", 0.75, "Resistance factor in compression", "Table 10.5.5.2.5-2");
    const A_g = step("A_g", "in^2", "pi / 4 * D_i ** 2 - A_b", { D_i, A_b }, "Grout in the casing");
    const A_gu = step("A_gu", "in^2", "pi / 4 * d_b ** 2 - A_b", { d_b: bond.d_b, A_b }, "Grout in the bond zone");
    requirePositive({ A_g, A_gu });
    const values = { phi, f_c_prime, A_g, A_gu, A_b, A_c, f_y, F_y: casing.F_y };
    const R_CC = step(
      "R_CC",
      "kip",
      "phi * 0.85 * (0.85 * f_c_prime * A_g + min(f_y, F_y, 87 * ksi) * (A_b + A_c))",
      values,
      "Cased length; steel stress at a strain of 0.003 at most",
      "10.9.3.10.2a",
    );
    const R_CU = step(
      "R_CU",
      "kip",
      "phi * 0.85 * (0.85 * f_c_prime * A_gu + min(f_y, 87 * ksi) * A_b)",
      values,
      "Uncased length",
      "10.9.3.10.2b",
    );
    const R_r = step("R_r", "kip", "phi_qs * pi * d_b * alpha_b * L_b", bond, "Grout-to-ground bond", "10.9.3.5.2");
    if (P_u)
      checkThat("Micropile compression", "P_u", "min(R_CC, R_CU, R_r)", { P_u, R_CC, R_CU, R_r }, "10.9.3", "strength");
    return { R_CC, R_CU, R_r };
  },
);
