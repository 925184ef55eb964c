/** The web at a support, with stiffeners or without. */
import { checkThat, choose, defineProcedure, note, requireNonNegative, requirePositive, step } from "../../../calc";
import { CalcError, max, type Area, type Force, type Inertia, type Length } from "../../../units";
import { E, compressionFactor, WORKED } from "./constants";
import type { GirderSection } from "./section";
import type { StiffenerPlate } from "./stiffeners";

export interface BearingStiffenerArguments extends StiffenerPlate {
  section: GirderSection;
  /** Width cut from each plate's corner to clear the flange weld. */
  clip: Length;
  /** Over an interior support, the web of a hybrid girder under 70% of its flanges' strength is left out of the column. */
  support: "end" | "interior";
  /** Factored reaction. */
  R_u?: Force;
}

export interface BearingStiffener {
  b_t_max: Length;
  A_pn: Area;
  /** Factored bearing resistance of the fitted ends. */
  R_r: Force;
  KL: Length;
  A_g: Area;
  I_s: Inertia;
  r_s: Length;
  P_e: Force;
  P_o: Force;
  P_n: Force;
  P_r: Force;
}

/** Checks one pair of welded bearing stiffener plates for width, bearing and column strength. */
export const bearingStiffener = defineProcedure(
  { ...WORKED, id: "steel.bearingStiffener", ref: "6.10.11.2", title: "Bearing stiffener" },
  (basis, { section, b_t, t_p, F_ys, clip, support, R_u }: BearingStiffenerArguments): BearingStiffener => {
    requirePositive({ b_t, t_p, F_ys });
    requireNonNegative({ clip, ...(R_u && { R_u }) });
    const { D, t_w, F_yw, top, bottom } = section;
    if (clip.atLeast(b_t) || clip.times(2).plus(t_w).atLeast(bottom.b))
      throw new CalcError(`clip = ${clip.toString()} leaves the stiffener nothing to bear on`);
    const values = { b_t, t_p, F_ys, clip, D, t_w, F_yw, E, b_f: bottom.b };
    const b_t_max = step(
      "b_t_max",
      "in",
      "0.48 * t_p * sqrt(E / F_ys)",
      values,
      "Greatest projecting width",
      "6.10.11.2.2-1",
    );
    checkThat("Bearing stiffener width", "b_t", "b_t_max", { b_t, b_t_max }, "6.10.11.2.2-1", "detailing");
    const A_pn = step(
      "A_pn",
      "in^2",
      "2 * (min(b_t, (b_f - t_w) / 2) - clip) * t_p",
      values,
      "Area in contact with the flange",
    );
    const R_r = step(
      "R_r",
      "kip",
      "1.4 * A_pn * F_ys",
      { A_pn, F_ys },
      "Bearing resistance, with a resistance factor of 1",
      "6.10.11.2.3",
    );
    if (R_u) checkThat("Bearing on the stiffener's end", "R_u", "R_r", { R_u, R_r }, "6.10.11.2.3", "strength");
    const weakWeb =
      choose("the support", support, { end: false, interior: true }) &&
      F_yw.lessThan(max(top.F_y, bottom.F_y).times(0.7));
    if (weakWeb)
      note("The web is under 70% of the flanges' strength, so it is left out of the column.", "6.10.11.2.4b");
    const b_w = step(
      "b_w",
      "in",
      weakWeb ? "0 * t_w" : "18 * t_w * min(F_yw / F_ys, 1)",
      values,
      "Strip of web in the column",
      "6.10.11.2.4b",
    );
    const A_g = step("A_g", "in^2", "2 * b_t * t_p + b_w * t_w", { ...values, b_w }, "Area of the column");
    const I_s = step(
      "I_s",
      "in^4",
      "(t_p * ((2 * b_t + t_w) ** 3 - t_w ** 3) + b_w * t_w ** 3) / 12",
      { ...values, b_w },
      "Its inertia about the web",
    );
    const r_s = step("r_s", "in", "sqrt(I_s / A_g)", { I_s, A_g }, "Radius of gyration");
    const KL = step("KL", "in", "0.75 * D", values, "Effective length", "6.10.11.2.4a");
    const P_e = step(
      "P_e",
      "kip",
      "pi ** 2 * E * A_g / (KL / r_s) ** 2",
      { E, A_g, KL, r_s },
      "Elastic buckling load",
      "6.9.4.1.2-1",
    );
    const P_o = step("P_o", "kip", "F_ys * A_g", { F_ys, A_g }, "Yield load");
    const P_n = step(
      "P_n",
      "kip",
      "P_o / P_e <= 2.25 ? 0.658 ** (P_o / P_e) * P_o : 0.877 * P_e",
      { P_o, P_e },
      "Nominal resistance",
      "6.9.4.1.1",
    );
    const P_r = step("P_r", "kip", "phi_c * P_n", { phi_c: compressionFactor(basis), P_n }, "Factored resistance");
    if (R_u) checkThat("Bearing stiffener as a column", "R_u", "P_r", { R_u, P_r }, "6.10.11.2.4a", "strength");
    return { b_t_max, A_pn, R_r, KL, A_g, I_s, r_s, P_e, P_o, P_n, P_r };
  },
);

/** Checks the web of a rolled beam at a bearing without stiffeners, for local yielding and crippling. `N` is the bearing's length. */
export const unstiffenedBearing = defineProcedure(
  {
    id: "steel.unstiffenedBearing",
    ref: "D6.5",
    title: "Web at a bearing without stiffeners",
    evidence: "unconfirmed",
  },
  (
    _basis,
    { section, N, support, R_u }: { section: GirderSection; N: Length; support: "end" | "interior"; R_u: Force },
  ): { R_ny: Force; R_nc: Force } => {
    const { shape, d, t_w, F_yw } = section;
    if (!shape)
      throw new CalcError("a welded girder needs bearing stiffeners at its supports (6.10.11.2.1)", {
        code: "missing-input",
      });
    requirePositive({ N });
    requireNonNegative({ R_u });
    const end = choose("the support", support, { end: true, interior: false });
    const values = { N, d, t_w, F_yw, E, k: shape.k, t_f: shape.t_f };
    const R_ny = step("R_ny", "kip", `(${end ? 2.5 : 5} * k + N) * F_yw * t_w`, values, "Web local yielding", "D6.5.2");
    checkThat("Web local yielding", "R_u", "R_ny", { R_u, R_ny }, "D6.5.2-1", "strength");
    const spread = end && N.over(d) > 0.2 ? "(4 * N / d - 0.2)" : "3 * (N / d)";
    const R_nc = step(
      "R_nc",
      "kip",
      `${end ? 0.4 : 0.8} * t_w ** 2 * (1 + ${spread} * (t_w / t_f) ** 1.5) * sqrt(E * F_yw * t_f / t_w)`,
      values,
      "Web crippling",
      "D6.5.3",
    );
    checkThat("Web crippling", "R_u", "0.80 * R_nc", { R_u, R_nc }, "D6.5.3-1", "strength");
    return { R_ny, R_nc };
  },
);
