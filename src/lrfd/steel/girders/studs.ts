import {
  checkThat,
  defineConstant,
  defineEquation,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  step,
  type Evidence,
} from "../../../calc";
import {
  CalcError,
  inch,
  type Area,
  type Force,
  type ForcePerLength,
  type Length,
  type SectionModulus,
  type Stress,
} from "../../../units";
import { WORKED, WORKED_THROUGHOUT } from "./constants";
import { deckOf, type GirderSection } from "./section";

const tenth = <C extends object>(
  change: C,
  evidence: Evidence = "secondary",
): { evidence: "example"; editions: { 8: { evidence: "example" }; 10: C & { evidence: Evidence } } } => ({
  evidence: "example",
  editions: { ...WORKED.editions, 10: { ...change, evidence } },
});

const infiniteLife = defineEquation({
  ...tenth({ formula: "7.0 * pi * d ** 2 / 4" }),
  ref: "6.10.10.2-1",
  title: "Fatigue resistance of a stud, infinite life",
  result: { Z_r: "kip" },
  inputs: { d: "in" },
  formula: "5.5 * d ** 2",
  empirical: true,
});

const finiteLife = defineEquation({
  ref: "6.10.10.2-2",
  title: "Fatigue resistance of a stud, finite life",
  evidence: "secondary",
  editions: {
    8: { evidence: "secondary" },
    // The range ends where Fatigue II allows no more than Fatigue I does.
    10: {
      ref: "6.10.10.2-1",
      evidence: "secondary",
      formula: "(1040 * 10 ** 8 / N) ** (1 / 5) * pi * d ** 2 / 4",
      valid: { N: [1, 310000000] },
    },
  },
  result: { Z_r: "kip" },
  inputs: { d: "in", N: "1" },
  formula: "(34.5 - 4.28 * log10(N)) * d ** 2",
  empirical: true,
  // 960 trucks a day for 75 years at 1.5 cycles each; heavier traffic takes infinite life.
  valid: { N: [1, 39420000] },
});

const nominalStrength = defineEquation({
  ...tenth({ formula: "0.70 * A_sc * F_u" }),
  ref: "6.10.10.4.3-1",
  title: "Nominal resistance of a stud",
  result: { Q_n: "kip" },
  inputs: { A_sc: "in^2", f_c_prime: "ksi", E_c: "ksi", F_u: "ksi" },
  formula: "min(0.5 * A_sc * sqrt(f_c_prime * E_c), A_sc * F_u)",
});

const studFactor = defineConstant({
  ...tenth({ value: 1 }),
  id: "steel.studFactor",
  ref: "6.5.4.2",
  title: "Resistance factor for studs",
  symbol: "phi_sc",
  value: 0.85,
});
const leastAspect = defineConstant({
  ...tenth({ value: 5 }, "unconfirmed"),
  id: "steel.leastStudAspect",
  ref: "6.10.10.1.1",
  title: "Least height of a stud, in diameters",
  symbol: "k_h",
  value: 4,
});
const leastPitch = defineConstant({
  ...tenth({ value: 4 }),
  id: "steel.leastStudPitch",
  ref: "6.10.10.1.2",
  title: "Least pitch, in diameters",
  symbol: "k_p",
  value: 6,
});

export const greatestStudPitch = defineEquation({
  ...tenth({ formula: "D >= 24 * inch ? 48 * inch : 24 * inch" }),
  id: "steel.greatestStudPitch",
  ref: "6.10.10.1.2",
  title: "Greatest pitch",
  result: { p_max: "in" },
  inputs: { D: "in" },
  formula: "24 * inch",
});

export const studEdgeClearance = defineConstant({
  ...WORKED,
  id: "steel.studEdgeClearance",
  ref: "6.10.10.1.3",
  title: "Least clearance from a stud to the flange's edge",
  symbol: "e_min",
  value: inch.times(1),
});

export const deckForceOverSupport = defineEquation({
  ...WORKED,
  ref: "6.10.10.4.2-8",
  title: "Force in the deck over the support",
  result: { P_2n: "kip" },
  inputs: { f_c_prime: "ksi", b_eff: "in", t_s: "in", P_rs: "kip" },
  formula: "0.45 * f_c_prime * b_eff * t_s",
});

/** Rows of headed studs across the top flange. */
export interface StudRows {
  /** Diameter. */
  d: Length;
  /** Height. */
  h: Length;
  perRow: number;
  /** Spacing across the flange. */
  s_t: Length;
  /** Pitch along the girder. */
  p: Length;
}

/** Checks the studs' proportions, spacing, edge clearance, embedment and cover. */
export const studLayout = defineProcedure(
  { ...WORKED, id: "steel.studLayout", ref: "6.10.10.1", title: "Layout of the studs" },
  (basis, { section, d, h, perRow, s_t, p }: StudRows & { section: GirderSection }): { p_min: Length; e: Length } => {
    requirePositive({ d, h, perRow, s_t, p });
    if (!Number.isInteger(perRow)) throw new CalcError(`perRow = ${perRow} must be a whole number`);
    const { t_s, t_h: counted } = deckOf(section);
    const t_h = section.haunch ?? counted;
    checkThat("Stud height", "k_h", "h / d", { k_h: leastAspect(basis), h, d }, "6.10.10.1.1", "detailing");
    const p_min = step("p_min", "in", "k_p * d", { k_p: leastPitch(basis), d }, "Least pitch");
    checkThat("Least stud pitch", "p_min", "p", { p_min, p }, "6.10.10.1.2", "detailing");
    checkThat(
      "Greatest stud pitch",
      "p",
      "p_max",
      { p, p_max: greatestStudPitch(basis, { D: section.D }) },
      "6.10.10.1.2",
      "detailing",
    );
    if (perRow > 1) checkThat("Stud spacing across the flange", "4 * d", "s_t", { d, s_t }, "6.10.10.1.3", "detailing");
    const e = step(
      "e",
      "in",
      "(b_f - (n - 1) * s_t - d) / 2",
      { b_f: section.top.b, n: perRow, s_t, d },
      "Clearance to the flange's edge",
    );
    checkThat("Stud edge clearance", "e_min", "e", { e, e_min: studEdgeClearance(basis) }, "6.10.10.1.3", "detailing");
    checkThat("Stud embedment", "2 * inch", "h - t_h", { h, t_h }, "6.10.10.1.4", "detailing");
    checkThat("Cover over the studs", "2 * inch", "t_h + t_s - h", { h, t_h, t_s }, "6.10.10.1.4", "detailing");
    return { p_min, e };
  },
);

export interface StudFatigueArguments extends Pick<StudRows, "d" | "perRow"> {
  section: GirderSection;
  p?: Length;
  /** Factored range of shear: Fatigue I, or Fatigue II when `N` is given. */
  V_f: Force;
  /** Cycles, for finite life. Leave out for infinite life. */
  N?: number;
  /** Radial fatigue shear from the cross-frames of a skewed bridge. */
  F_fat?: ForcePerLength;
}

/** The pitch that fatigue allows, checked against `p` when that is given. */
export const studFatigue = defineProcedure(
  { ...WORKED_THROUGHOUT, id: "steel.studFatigue", ref: "6.10.10.1.2", title: "Fatigue of the studs" },
  (
    basis,
    { section, d, perRow, p, V_f, N, F_fat }: StudFatigueArguments,
  ): { Q: SectionModulus; V_sr: ForcePerLength; Z_r: Force; p_max: Length } => {
    requirePositive({ d, perRow, V_f, ...(p && { p }) });
    const { b_eff, t_s, t_h, n } = deckOf(section);
    const { y_b, I } = section.shortTerm;
    const Q = step(
      "Q",
      "in^3",
      "b_eff * t_s / n * (d_g + t_h + t_s / 2 - y_b)",
      { b_eff, t_s, t_h, n, d_g: section.d, y_b },
      "First moment of the deck",
    );
    const V_sr = step(
      "V_sr",
      "kip/in",
      F_fat ? "sqrt((V_f * Q / I) ** 2 + F_fat ** 2)" : "V_f * Q / I",
      { V_f, Q, I, F_fat },
      "Range of horizontal shear",
      "6.10.10.1.2-2",
    );
    const Z_r = N === undefined ? infiniteLife(basis, { d }) : finiteLife(basis, { d, N });
    const p_max = step(
      "p_fat",
      "in",
      "n_s * Z_r / V_sr",
      { n_s: perRow, Z_r, V_sr },
      "Pitch that fatigue allows",
      "6.10.10.1.2-1",
    );
    if (p) checkThat("Stud pitch for fatigue", "p", "p_fat", { p, p_fat: p_max }, "6.10.10.1.2-1", "fatigue");
    return { Q, V_sr, Z_r, p_max };
  },
);

export interface StudStrengthArguments {
  /** At the greatest positive live load moment. */
  section: GirderSection;
  /** The section over the interior support, where the length runs to one. */
  support?: GirderSection;
  d: Length;
  F_u: Stress;
  E_c: Stress;
  /** Studs between the two points. */
  provided?: number;
}

/** The studs that strength needs from the point of greatest moment to an end or an interior support of a straight girder. */
export const studStrength = defineProcedure(
  { ...WORKED_THROUGHOUT, id: "steel.studStrength", ref: "6.10.10.4", title: "Strength of the studs" },
  (
    basis,
    { section, support, d, F_u, E_c, provided }: StudStrengthArguments,
  ): { A_sc: Area; Q_n: Force; Q_r: Force; P_p: Force; P_n?: Force; P: Force; required: number } => {
    requirePositive({ d, F_u, E_c });
    const { f_c_prime, b_eff, t_s } = deckOf(section);
    const steelForce = (name: string, { D, t_w, F_yw, top, bottom }: GirderSection): Force =>
      step(
        name,
        "kip",
        "F_yw * D * t_w + F_y_top * A_top + F_y_bot * A_bot",
        {
          D,
          t_w,
          F_yw,
          F_y_top: top.F_y,
          F_y_bot: bottom.F_y,
          A_top: top.b.times(top.t),
          A_bot: bottom.b.times(bottom.t),
        },
        "Yield force of the steel",
      );
    const A_sc = step("A_sc", "in^2", "pi * d ** 2 / 4", { d }, "Area of a stud");
    const Q_n = nominalStrength(basis, { A_sc, f_c_prime, E_c, F_u });
    const Q_r = step(
      "Q_r",
      "kip",
      "phi_sc * Q_n",
      { phi_sc: studFactor(basis), Q_n },
      "Factored resistance",
      "6.10.10.4.1-1",
    );
    const P_p = step(
      "P_p",
      "kip",
      "min(0.85 * f_c_prime * b_eff * t_s, P_2p)",
      { f_c_prime, b_eff, t_s, P_2p: steelForce("P_2p", section) },
      "Force in the deck at the greatest moment",
      "6.10.10.4.2",
    );
    let P_n: Force | undefined;
    if (support) {
      const deck = deckOf(support);
      const P_rs = (deck.bars ?? []).reduce((total, { A_s, f_y }) => total.plus(A_s.times(f_y)), P_p.times(0));
      const forces = { P_1n: steelForce("P_1n", support), P_2n: deckForceOverSupport(basis, { ...deck, P_rs }) };
      P_n = step("P_n", "kip", "min(P_1n, P_2n)", forces, "Force over the support", "6.10.10.4.2");
    }
    const P = P_n ? step("P", "kip", "P_p + P_n", { P_p, P_n }, "Force to transfer") : P_p;
    const required = step(
      "n_req",
      "1",
      P_n ? "P / Q_r" : "P_p / Q_r",
      { P, P_p, Q_r },
      "Studs required",
      "6.10.10.4.1-2",
    );
    if (provided !== undefined) {
      requireNonNegative({ provided });
      checkThat(
        "Studs for strength",
        "n_req",
        "n_prov",
        { n_req: required, n_prov: provided },
        "6.10.10.4.1-2",
        "strength",
      );
    }
    return { A_sc, Q_n, Q_r, P_p, P_n, P, required };
  },
);
