import {
  aside,
  assume,
  checkThat,
  defineEquation,
  defineProcedure,
  orDefault,
  requirePositive,
  step,
  type Basis,
} from "../../../calc";
import { CalcError, inch, ksi, max, type Length, type Moment, type SectionModulus, type Stress } from "../../../units";
import type { Bracing } from "./braced-flange";
import { AGREED_THROUGHOUT, E, flexureFactor } from "./constants";
import { effectiveRadius } from "./flange-buckling";
import { amplifiedLateralStress, lateralStresses, limitLateralStress, NO_STRESS, withLateral } from "./lateral-bending";
import { requireGradient } from "./moment-gradient";
import { plasticMoment, yieldMoment } from "./plastic-moment";
import {
  compressed,
  flangesIn,
  longitudinalStiffenersOf,
  stretched,
  type Flexure,
  type GirderSection,
} from "./section";
import { depthFromAxis, stagesOf, type StagedMoments } from "./stresses";
import { hybridFactor, webSlenderness } from "./web-factors";

export interface NonslenderWebArguments extends StagedMoments, Omit<Bracing, "adjoining"> {
  section: GirderSection;
}

/** Moments are sizes. */
export interface NonslenderWebFlexure {
  flexure: Flexure;
  M_u: Moment;
  C_b: number;
  M_p: Moment;
  /** Web plastification factors. */
  R_pc: number;
  R_pt: number;
  L_p: Length;
  L_r: Length;
  /** Nominal resistances by the compression and the tension flange. */
  M_nc: Moment;
  M_nt: Moment;
  M_r: Moment;
  /** Each flange's yield moment over its yield strength. */
  S_xc: SectionModulus;
  S_xt: SectionModulus;
  /** The amplified lateral bending stress of the compression flange. */
  f_l: Stress;
}

const plateauLength = defineEquation({
  ...AGREED_THROUGHOUT,
  ref: "A6.3.3-4",
  title: "Longest unbraced length with the full resistance",
  result: { L_p: "in" },
  inputs: { r_t: "in", E: "ksi", F_yc: "ksi" },
  formula: "r_t * sqrt(E / F_yc)",
  editions: {
    ...AGREED_THROUGHOUT.editions,
    10: { ref: "A6.3.3.1-4", evidence: "secondary", formula: "1.1 * r_t * sqrt(E / F_yc)" },
  },
});

interface OnsetArguments {
  section: GirderSection;
  flexure: Flexure;
  /** As for flange local buckling. */
  F_yr: Stress;
  S_xc: SectionModulus;
}

function tenthEditionOnset(
  _basis: unknown,
  { section, flexure }: OnsetArguments,
): Pick<OnsetArguments, "F_yr" | "S_xc"> {
  const { F_yc } = flangesIn(section, flexure);
  const [share, kind] = section.shape ? ["0.7", "rolled"] : ["0.5", "welded"];
  const F_yr = step(
    "F_yr",
    "ksi",
    `${share} * F_yc`,
    { F_yc },
    `For lateral-torsional buckling of a ${kind} section`,
    "A6.3.3.1",
  );
  return { F_yr, S_xc: section.cracked[flexure === "positive" ? "S_t" : "S_b"] };
}

/** The stress and modulus that fix L_r. Before the 10th Edition they are those of flange local buckling. */
const lateralOnset = defineProcedure(
  {
    id: "steel.nonslenderWebOnset",
    ref: "A6.3.3",
    title: "Onset of yield in lateral-torsional buckling",

    evidence: "secondary",
    editions: {
      8: { evidence: "secondary" },
      10: { ref: "A6.3.3.1", evidence: "secondary", procedure: tenthEditionOnset },
    },
  },
  (_basis, { F_yr, S_xc }: OnsetArguments): Pick<OnsetArguments, "F_yr" | "S_xc"> => ({ F_yr, S_xc }),
);

/** Why Appendix A6 does not apply to a section, if it does not. */
export function nonslenderWebBar(basis: Basis, section: GirderSection, flexure: Flexure): string | undefined {
  const { b_fc, t_fc, F_yc, b_ft, t_ft, F_yt } = flangesIn(section, flexure);
  if (max(F_yc, F_yt, section.F_yw).in(ksi) > 70) return "the steel is stronger than 70 ksi";
  if (longitudinalStiffenersOf(section).length) return "the web has a longitudinal stiffener";
  const { lambda_w, lambda_rw } = aside(() =>
    webSlenderness(basis, section, flexure, depthFromAxis(section, flexure, section.cracked)),
  );
  if (lambda_w > lambda_rw) return `the web is slender (${lambda_w.toFixed(1)} is over ${lambda_rw.toFixed(1)})`;
  if (t_fc.over(t_ft) * b_fc.over(b_ft) ** 3 < 0.3)
    return "the compression flange has under 0.3 of the tension flange's lateral inertia";
  return undefined;
}

function plastification(
  basis: Basis,
  section: GirderSection,
  flexure: Flexure,
  given: { D_c: Length; R_h: number; M_y: Moment; M_yc: Moment; M_yt: Moment },
): { M_p: Moment; R_pc: number; R_pt: number } {
  const { lambda_w, lambda_rw } = webSlenderness(basis, section, flexure, given.D_c);
  const { M_p, D_cp } = plasticMoment(basis, { section, flexure });
  const values = {
    ...given,
    M_p,
    D_cp,
    lambda_w,
    lambda_rw,
    E,
    t_w: section.t_w,
    F_yc: flangesIn(section, flexure).F_yc,
  };
  const lambda_pw = step(
    "lambda_pw",
    "1",
    "min(sqrt(E / F_yc) / (0.54 * M_p / (R_h * M_y) - 0.09) ** 2, lambda_rw * D_cp / D_c)",
    values,
    "Limit of a compact web",
    "A6.2.1-2",
  );
  const chi = step(
    "chi",
    "1",
    "2 * D_cp / t_w <= lambda_pw ? 0 : (lambda_w - lambda_pw * D_c / D_cp) / (lambda_rw - lambda_pw * D_c / D_cp)",
    { ...values, lambda_pw },
    "Share of the way from a compact web to a slender one",
    "A6.2.2",
  );
  const factor = (name: string, M_yf: string, flange: string): number =>
    step(
      name,
      "1",
      `min(1 - (1 - R_h * ${M_yf} / M_p) * chi, 1) * M_p / ${M_yf}`,
      { ...values, chi },
      `Web plastification factor, ${flange} flange`,
      "A6.2",
    );
  return { M_p, R_pc: factor("R_pc", "M_yc", "compression"), R_pt: factor("R_pt", "M_yt", "tension") };
}

/**
 * Strength by Appendix A6, which lets a prismatic length with a compact or noncompact web pass its yield moment: a composite
 * section in negative flexure, or a noncomposite one. For straight bridges with supports skewed no more than 20°.
 */
export const nonslenderWebFlexure = defineProcedure(
  {
    id: "steel.nonslenderWebFlexure",
    ref: "A6.1",
    title: "Flexure of a section with a compact or noncompact web",
    ...AGREED_THROUGHOUT,
  },
  (basis, args: NonslenderWebArguments): NonslenderWebFlexure => {
    const { section } = args;
    requirePositive({ L_b: args.L_b });
    const L_b = args.L_b.to(inch);

    const moments = stagesOf(args);
    const flexure = moments.M_D1.plus(moments.M_D2).plus(moments.M_LL).greaterThan(0) ? "positive" : "negative";
    if (section.deck && flexure === "positive")
      throw new CalcError(
        "a composite section in positive flexure is checked by positiveFlexure; hogging moments are negative",
      );
    const bar = nonslenderWebBar(basis, section, flexure);
    if (bar) throw new CalcError(`Appendix A6 does not apply, since ${bar}; use flangeFlexure`);
    const [f_l1, f_lt] = lateralStresses(args.f_l, flexure);
    assume(
      "For Appendix A6 the bridge is straight, its supports are skewed no more than 20°, and the unbraced length is prismatic.",
      "6.10.6.2.3",
    );
    const { D, t_w, F_yw, shape } = section;
    const plates = { ...flangesIn(section, flexure), D, t_w, F_yw, E };
    const { F_yc, F_yt } = plates;
    step(
      "I_ratio",
      "1",
      "t_fc * b_fc ** 3 / (t_ft * b_ft ** 3)",
      plates,
      "Lateral inertia of the compression flange over the tension flange's, which is at least 0.3",
      "A6.1",
    );
    const M_u = step("M_u", "kip*ft", "abs(M_D1 + M_D2 + M_LL)", moments, "Factored moment");
    const D_c = depthFromAxis(section, flexure, section.cracked);
    const R_h = hybridFactor(basis, { section, stage: "cracked" });
    const { M_y, M_yc, M_yt } = yieldMoment(basis, { section, flexure, ...moments });
    const { M_p, R_pc, R_pt } = plastification(basis, section, flexure, { D_c, R_h, M_y, M_yc, M_yt });
    const M_max = step(
      "M_max",
      "kip*ft",
      "R_pc * M_yc",
      { R_pc, M_yc },
      "Greatest resistance by the compression flange",
    );
    const S_xc = step("S_xc", "in^3", "M_yc / F_yc", { M_yc, F_yc }, "Modulus to the compression flange");
    const S_xt = step("S_xt", "in^3", "M_yt / F_yt", { M_yt, F_yt }, "Modulus to the tension flange");
    const F_yr = step(
      "F_yr",
      "ksi",
      "max(min(0.7 * F_yc, R_h * F_yt * S_xt / S_xc, F_yw), 0.5 * F_yc)",
      { ...plates, R_h, S_xt, S_xc },
      "Stress at the onset of yield",
      "A6.3.2",
    );

    const lambda_f = step("lambda_f", "1", "b_fc / (2 * t_fc)", plates, "Flange slenderness");
    const lambda_pf = step("lambda_pf", "1", "0.38 * sqrt(E / F_yc)", plates, "Limit of a compact flange");
    const k_c = step(
      "k_c",
      "1",
      shape ? "0.76" : "min(max(4 / sqrt(D / t_w), 0.35), 0.76)",
      plates,
      "Flange buckling coefficient",
    );
    const lambda_rf = step(
      "lambda_rf",
      "1",
      "0.95 * sqrt(E * k_c / F_yr)",
      { E, k_c, F_yr },
      "Limit of a noncompact flange",
    );
    const M_nc_FLB = step(
      "M_nc_FLB",
      "kip*ft",
      "lambda_f <= lambda_pf ? M_max : M_max - (M_max - F_yr * S_xc) * (lambda_f - lambda_pf) / (lambda_rf - lambda_pf)",
      { lambda_f, lambda_pf, lambda_rf, M_max, F_yr, S_xc },
      "Flange local buckling",
      "A6.3.2",
    );

    const C_b = orDefault("C_b", args.C_b, 1, "Moment gradient modifier", "A6.3.3");
    requireGradient(basis, C_b);
    const r_t = effectiveRadius(section, flexure, D_c);
    const h = step("h", "in", "D + (t_fc + t_ft) / 2", plates, "Between the flanges' centers");
    const torsion =
      "D * t_w ** 3 / 3 + b_fc * t_fc ** 3 / 3 * (1 - 0.63 * t_fc / b_fc) + b_ft * t_ft ** 3 / 3 * (1 - 0.63 * t_ft / b_ft)";
    const J = step("J", "in^4", torsion, plates, "Torsional constant", "A6.3.3");
    const L_p = plateauLength(basis, { r_t, E, F_yc });
    const onset = lateralOnset(basis, { section, flexure, F_yr, S_xc });
    const values = { r_t, E, F_yr: onset.F_yr, J, S_xc, h, C_b, L_b, L_p, M_max };
    const L_r = step(
      "L_r",
      "in",
      "1.95 * r_t * E / F_yr * sqrt(J / (S_xc * h)) * sqrt(1 + sqrt(1 + 6.76 * (F_yr * S_xc * h / (E * J)) ** 2))",
      { ...values, S_xc: onset.S_xc },
      "Unbraced length at the onset of yield",
      "A6.3.3",
    );
    const F_cr = step(
      "F_cr",
      "ksi",
      "C_b * pi ** 2 * E / (L_b / r_t) ** 2 * sqrt(1 + 0.078 * J / (S_xc * h) * (L_b / r_t) ** 2)",
      values,
      "Elastic buckling stress",
      "A6.3.3",
    );
    const M_nc_LTB = step(
      "M_nc_LTB",
      "kip*ft",
      "L_b <= L_p ? M_max : L_b <= L_r ? min(C_b * (M_max - (M_max - F_yr * S_xc) * (L_b - L_p) / (L_r - L_p)), M_max) : min(F_cr * S_xc, M_max)",
      { ...values, L_r, F_cr },
      "Lateral-torsional buckling",
      "A6.3.3",
    );
    const M_nc = step(
      "M_nc",
      "kip*ft",
      "min(M_nc_FLB, M_nc_LTB)",
      { M_nc_FLB, M_nc_LTB },
      "Resistance by the compression flange",
    );
    const M_nt = step("M_nt", "kip*ft", "R_pt * M_yt", { R_pt, M_yt }, "Resistance by the tension flange", "A6.4-1");

    const f_bu: Stress = M_u.over(S_xc).to(ksi);
    const f_l = f_l1.equals(0)
      ? f_l1
      : amplifiedLateralStress(basis, { f_l1, f_bu, F_yc, L_b, L_p, C_b, R_b: 1, F_cr });
    const f_l_t = section.deck ? NO_STRESS : f_lt;
    limitLateralStress(f_l, F_yc, compressed(flexure));
    limitLateralStress(f_l_t, F_yt, stretched(flexure));
    const phi_f = flexureFactor(basis);
    checkThat(
      "Flexure, compression flange",
      withLateral("M_u", "f_l * S_xc / 3", f_l),
      "phi_f * M_nc",
      { M_u, f_l, S_xc, phi_f, M_nc },
      "A6.1.1-1",
      "strength",
    );
    checkThat(
      "Flexure, tension flange",
      withLateral("M_u", "f_l * S_xt / 3", f_l_t),
      "phi_f * M_nt",
      { M_u, f_l: f_l_t, S_xt, phi_f, M_nt },
      section.deck ? "A6.1.4-1" : "A6.1.2-1",
      "strength",
    );
    const M_r = step("M_r", "kip*ft", "phi_f * min(M_nc, M_nt)", { phi_f, M_nc, M_nt }, "Factored resistance");
    return { flexure, M_u, C_b, M_p, R_pc, R_pt, L_p, L_r, M_nc, M_nt, M_r, S_xc, S_xt, f_l };
  },
);
