import {
  checkThat,
  choose,
  defineConstant,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../../calc";
import { CalcError, type Force, type Length } from "../../../units";
import { E, shearFactor, WORKED_THROUGHOUT } from "./constants";
import { longitudinalStiffenersOf, type GirderSection } from "./section";

export const longitudinallyStiffenedPanel = defineConstant({
  id: "steel.longitudinallyStiffenedPanel",
  ref: "6.10.9.1",
  title: "Longest panel of a web with a longitudinal stiffener, in web depths",
  evidence: "unconfirmed",
  symbol: "k_o",
  value: 1.5,
});

export interface WebShearArguments {
  section: GirderSection;
  /** Spacing of the transverse stiffeners. Leave out for an unstiffened web. */
  d_o?: Length;
  /** An end panel adjoins a discontinuous end of the girder, and has no tension field. Needed with `d_o`. */
  panel?: "end" | "interior";
  /** Size of the factored shear at the strength limit state. */
  V_u?: Force;
  /** Size of the factored shear during construction, which may not buckle the web. */
  V_construction?: Force;
  /** Size of the permanent shear with the Fatigue I shear, which may not buckle the web. */
  V_fatigue?: Force;
}

export interface WebShear {
  V_p: Force;
  k: number;
  /** Shear-buckling resistance over plastic shear. */
  C: number;
  V_cr: Force;
  V_n: Force;
  V_r: Force;
}

/** Shear resistance of a web panel, with tension-field action in a stiffened interior panel. */
export const webShear = defineProcedure(
  {
    ...WORKED_THROUGHOUT,
    id: "steel.webShear",
    ref: "6.10.9",
    title: "Web shear",
    covers: [
      "6.10.9.1-1",
      "6.10.9.2-1",
      "6.10.9.2-2",
      "6.10.9.3.2-2",
      "6.10.9.3.2-7",
      "6.10.9.3.2-8",
      "6.10.9.3.3-1",
      "6.10.3.3-1",
      "6.10.5.3-1",
    ],
  },
  (basis, { section, d_o, panel, V_u, V_construction, V_fatigue }: WebShearArguments): WebShear => {
    const { D, t_w, F_yw, top, bottom } = section;
    if (d_o) requirePositive({ d_o });
    if (d_o && !panel)
      throw new CalcError(`a stiffened web needs panel: "end" or "interior"`, { code: "missing-input" });
    const end = panel !== undefined && choose("the panel", panel, { end: true, interior: false });
    const depths = end
      ? 1.5
      : d_o && longitudinalStiffenersOf(section).length
        ? longitudinallyStiffenedPanel(basis)
        : 3;
    const stiffened = d_o?.atMost(D.times(depths)) ?? false;
    if (d_o && !stiffened)
      note(
        `The stiffeners are more than ${depths}$D$ apart, so the panel counts as unstiffened.`,
        end ? "6.10.9.3.3" : "6.10.9.1",
      );
    const V_p = step("V_p", "kip", "0.58 * F_yw * D * t_w", { F_yw, D, t_w }, "Plastic shear", "6.10.9.2-2");
    const k = stiffened
      ? step("k", "1", "5 + 5 / (d_o / D) ** 2", { d_o, D }, "Shear-buckling coefficient", "6.10.9.3.2-7")
      : state("k", 5, "Shear-buckling coefficient of an unstiffened web", "6.10.9.2");
    const lambda_v = step("lambda_v", "1", "sqrt(E * k / F_yw)", { E, k, F_yw }, "Reference slenderness");
    const C = step(
      "C",
      "1",
      "D / t_w <= 1.12 * lambda_v ? 1 : D / t_w <= 1.40 * lambda_v ? 1.12 * lambda_v / (D / t_w) : 1.57 * lambda_v ** 2 / (D / t_w) ** 2",
      { D, t_w, lambda_v },
      "Buckling resistance over plastic shear",
      "6.10.9.3.2",
    );
    const V_cr = step("V_cr", "kip", "C * V_p", { C, V_p }, "Shear-buckling resistance", "6.10.9.2-1");
    let V_n: Force;
    if (stiffened && !end) {
      const plates = { D, t_w, b_top: top.b, t_top: top.t, b_bot: bottom.b, t_bot: bottom.t };
      const a_w = step(
        "a_w",
        "1",
        "2 * D * t_w / (b_top * t_top + b_bot * t_bot)",
        plates,
        "Web area over the flanges' mean area",
        "6.10.9.3.2-1",
      );
      const field = (extra: string): string => `V_p * (C + 0.87 * (1 - C) / (sqrt(1 + (d_o / D) ** 2)${extra}))`;
      V_n = step(
        "V_n",
        "kip",
        `a_w <= 2.5 ? ${field("")} : ${field(" + d_o / D")}`,
        { a_w, V_p, C, d_o, D },
        "Resistance with a tension field",
        a_w <= 2.5 ? "6.10.9.3.2-2" : "6.10.9.3.2-8",
      );
    } else V_n = step("V_n", "kip", "V_cr", { V_cr }, "Resistance without a tension field");
    const phi_v = shearFactor(basis);
    const V_r = step("V_r", "kip", "phi_v * V_n", { phi_v, V_n }, "Factored resistance");
    for (const [name, V] of Object.entries({ V_u, V_construction, V_fatigue }))
      if (V) requireNonNegative({ [name]: V });
    if (V_u) checkThat("Shear", "V_u", "V_r", { V_u, V_r }, "6.10.9.1-1", "strength");
    if (V_construction)
      checkThat(
        "Construction, shear buckling",
        "V_cast",
        "phi_v * V_cr",
        { V_cast: V_construction, phi_v, V_cr },
        "6.10.3.3-1",
        "strength",
      );
    if (V_fatigue)
      checkThat("Fatigue, shear buckling", "V_fat", "V_cr", { V_fat: V_fatigue, V_cr }, "6.10.5.3-1", "fatigue");
    return { V_p, k, C, V_cr, V_n, V_r };
  },
);
