import {
  assume,
  checkThat,
  defineEquation,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  step,
} from "../../../calc";
import type { Force, ForcePerLength, Length, Stress } from "../../../units";
import { weldShearFactor } from "./factors";

export const leastFilletSize = defineEquation({
  id: "steel.leastFilletSize",
  ref: "Table 6.13.3.4-1",
  title: "Least size of the weld",
  evidence: "secondary",
  result: { w_min: "in" },
  inputs: { t_thick: "in", t_thin: "in" },
  formula: "min(t_thick <= 0.75 ? 0.25 : 0.3125, t_thin)",
  empirical: true,
});

const greatestFilletSize = defineEquation({
  id: "steel.greatestFilletSize",
  ref: "6.13.3.4",
  title: "Greatest size of a weld along an edge",
  evidence: "unconfirmed",
  result: { w_max: "in" },
  inputs: { t_edge: "in" },
  formula: "t_edge < 0.25 * inch ? t_edge : t_edge - 0.0625 * inch",
});

export interface FilletWeldArguments {
  /** Leg size. */
  w: Length;
  /** Effective length of one weld. */
  L: Length;
  /** Classification strength of the weld metal. */
  F_exx: Stress;
  /** Thicknesses of the two parts joined. */
  t_1: Length;
  t_2: Length;
  /** Thickness of the part along whose edge the weld runs, in a lap joint. */
  t_edge?: Length;
  /** Factored force on this weld. */
  R_u?: Force;
}

/** Resistance of an equal-leg fillet weld in shear on its throat, with its size limits. Check the base metal separately. */
export const filletWeld = defineProcedure(
  { id: "steel.filletWeld", ref: "6.13.3", title: "Fillet weld", evidence: "secondary" },
  (
    basis,
    { w, L, F_exx, t_1, t_2, t_edge, R_u }: FilletWeldArguments,
  ): { q_r: ForcePerLength; R_r: Force; w_min: Length } => {
    requirePositive({ w, L, F_exx, t_1, t_2, ...(t_edge && { t_edge }) });
    assume("Not checked for the weld: the base metal beside it, and fatigue.", "6.13.3");
    const [t_thin, t_thick] = t_1.atMost(t_2) ? [t_1, t_2] : [t_2, t_1];
    const w_min = leastFilletSize(basis, { t_thick, t_thin });
    checkThat("Least weld size", "w_min", "w", { w_min, w }, "6.13.3.4", "detailing");
    if (t_edge)
      checkThat(
        "Greatest weld size",
        "w",
        "w_max",
        { w, w_max: greatestFilletSize(basis, { t_edge }) },
        "6.13.3.4",
        "detailing",
      );
    checkThat("Least weld length", "max(4 * w, 1.5 * inch)", "L", { w, L }, "6.13.3.5", "detailing");
    const values = { phi_e2: weldShearFactor(basis), F_exx, w };
    const q_r = step(
      "q_r",
      "kip/in",
      "0.6 * phi_e2 * F_exx * w / sqrt(2)",
      values,
      "Resistance per length",
      "6.13.3.2.4",
    );
    const R_r = step("R_r", "kip", "q_r * L", { q_r, L }, "Factored resistance");
    if (R_u !== undefined) {
      requireNonNegative({ R_u });
      checkThat("Fillet weld", "R_u", "R_r", { R_u, R_r }, "6.13.3.2.4", "strength");
    }
    return { q_r, R_r, w_min };
  },
);
