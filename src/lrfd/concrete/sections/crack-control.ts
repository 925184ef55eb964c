import {
  checkThat,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  step,
} from "../../../calc";
import { CalcError, type Area, type Length, type Moment, type Stress } from "../../../units";

export interface CrackedSectionArguments {
  b: Length;
  d_s: Length;
  A_s: Area;
  /** Modular ratio, E_s / E_c. */
  n: number;
  /** Size of the service moment. */
  M_s: Moment;
}

/** Stress in the bars of a cracked, singly reinforced rectangular section under a service moment. */
export const crackedSection = defineProcedure(
  { id: "concrete.crackedSection", ref: "5.6.1", title: "Cracked section in service", evidence: "text" },
  (_basis, { b, d_s, A_s, n, M_s }: CrackedSectionArguments): { x: Length; jd: Length; f_ss: Stress } => {
    requirePositive({ b, d_s, A_s, n });
    requireNonNegative({ M_s });
    const x = step(
      "x",
      "in",
      "n * A_s / b * (sqrt(1 + 2 * b * d_s / (n * A_s)) - 1)",
      { n, A_s, b, d_s },
      "Depth of the neutral axis",
    );
    const jd = step("jd", "in", "d_s - x / 3", { d_s, x }, "Lever arm");
    const f_ss = step("f_ss", "ksi", "M_s / (A_s * jd)", { M_s, A_s, jd }, "Stress in the bars");
    return { x, jd, f_ss };
  },
);

const strainRatio = defineEquation({
  ref: "5.6.7-2",
  title: "Ratio of strain at the face to strain at the bars",
  evidence: "text",
  result: { beta_s: "1" },
  inputs: { d_c: "in", h: "in" },
  formula: "1 + d_c / (0.7 * (h - d_c))",
  editions: { 8: { evidence: "text" } },
});

const crackControlSpacing = defineEquation({
  ref: "5.6.7-1",
  title: "Greatest bar spacing",
  evidence: "text",
  result: { s_max: "in" },
  inputs: { gamma_e: "1", beta_s: "1", f_ss: "ksi", d_c: "in" },
  formula: "700 * gamma_e / (beta_s * f_ss) - 2 * d_c",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

export interface CrackControlArguments {
  /** Bar spacing. */
  s: Length;
  /** Tensile stress in the bars at the service limit state. */
  f_ss: Stress;
  f_y: Stress;
  /** From the tension face to the center of the nearest bars. */
  d_c: Length;
  h: Length;
  /** Exposure factor: 1.00 for Class 1, 0.75 for Class 2. */
  gamma_e: number;
}

/** Checks bar spacing and service stress for crack control. `s_max` is absent where the bars carry no tension. */
export const crackControl = defineProcedure(
  { id: "concrete.crackControl", ref: "5.6.7", title: "Crack control", evidence: "text" },
  (basis, { s, f_ss, f_y, d_c, h, gamma_e }: CrackControlArguments): { beta_s: number; s_max?: Length } => {
    requirePositive({ s, f_y, d_c, h, gamma_e });
    requireNonNegative({ f_ss });
    if (d_c.atLeast(h)) throw new CalcError(`d_c = ${d_c.toString()} must be less than h = ${h.toString()}`);
    // The limit is a check. Capping f_ss in the spacing formula would overstate the spacing allowed.
    checkThat("Service stress in bars", "f_ss", "0.6 * f_y", { f_ss, f_y }, "5.6.7", "service");
    const beta_s = strainRatio(basis, { d_c, h });
    if (f_ss.equals(0)) {
      note("The bars carry no tension in service, so crack control sets no spacing.", "5.6.7");
      return { beta_s };
    }
    const s_max = crackControlSpacing(basis, { gamma_e, beta_s, f_ss, d_c });
    checkThat("Bar spacing for crack control", "s", "s_max", { s, s_max }, "5.6.7-1", "service");
    return { beta_s, s_max };
  },
);

export interface SlabCrackingArguments {
  /** The slab is the superstructure, with traffic on its top face. */
  slabBridge: boolean;
  /** The face in tension. */
  face: "top" | "bottom";
  h: Length;
  d_c: Length;
  d_b: Length;
  gamma_e: number;
}

/** The depth, cover and exposure factor for crack control in a slab. They are as given, unless the owner sets its own. */
export const slabCracking = defineProcedure(
  { id: "concrete.slabCracking", ref: "5.6.7", title: "Slab's section for crack control", evidence: "text" },
  (_basis, { h, d_c, gamma_e }: SlabCrackingArguments): Pick<SlabCrackingArguments, "h" | "d_c" | "gamma_e"> => ({
    h,
    d_c,
    gamma_e,
  }),
);
