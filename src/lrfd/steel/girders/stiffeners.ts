import {
  aside,
  checkThat,
  choose,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../../calc";
import { CalcError, max, type Area, type Force, type Inertia, type Length, type Stress } from "../../../units";
import { AGREED, E, flexureFactor, shearFactor, WORKED } from "./constants";
import { longitudinalStiffenersOf, type Flange, type GirderSection, type LongitudinalStiffenerPlate } from "./section";
import { longitudinallyStiffenedPanel, webShear } from "./shear";

/** A flat stiffener plate. */
export interface StiffenerPlate {
  /** Projecting width. */
  b_t: Length;
  t_p: Length;
  F_ys: Stress;
}

export interface TransverseStiffenerArguments extends StiffenerPlate {
  section: GirderSection;
  /** Plates on one side of the web or on both. */
  sides: 1 | 2;
  /** Width of the adjoining panel. Where the two differ, check each. */
  d_o: Length;
  /** Size of the factored shear in that panel. */
  V_u: Force;
}

/** Checks the width and stiffness of an intermediate transverse stiffener, and its support of any longitudinal stiffener. */
export const transverseStiffener = defineProcedure(
  { ...WORKED, id: "steel.transverseStiffener", ref: "6.10.11.1", title: "Transverse stiffener" },
  (
    basis,
    { section, b_t, t_p, F_ys, sides, d_o, V_u }: TransverseStiffenerArguments,
  ): { I_t: Inertia; I_t1: Inertia; I_t2: Inertia; I_t_req: Inertia; F_crs: Stress } => {
    requirePositive({ b_t, t_p, F_ys, d_o });
    requireNonNegative({ V_u });
    const { D, t_w, F_yw } = section;
    const values = { b_t, t_p, F_ys, d_o, D, t_w, F_yw, E, b_f: max(section.top.b, section.bottom.b) };
    checkThat("Stiffener width for the web's depth", "2 * inch + D / 30", "b_t", values, "6.10.11.1.2-1", "detailing");
    checkThat("Stiffener width for the flange", "b_f / 4", "b_t", values, "6.10.11.1.2-2", "detailing");
    checkThat("Stiffener slenderness", "b_t", "16 * t_p", values, "6.10.11.1.2-2", "detailing");
    const J = step("J", "1", "max(2.5 / (d_o / D) ** 2 - 2, 0.5)", values, "Bending rigidity parameter");
    const I_t1 = step(
      "I_t1",
      "in^4",
      "min(d_o, D) * t_w ** 3 * J",
      { ...values, J },
      "Inertia to reach shear buckling",
      "6.10.11.1.3",
    );
    const F_crs = step(
      "F_crs",
      "ksi",
      "min(0.31 * E / (b_t / t_p) ** 2, F_ys)",
      values,
      "Local buckling stress of the stiffener",
    );
    const rho_t = step(
      "rho_t",
      "1",
      "max(F_yw / F_crs, 1)",
      { F_yw, F_crs },
      "Strength of the web over the stiffener's",
    );
    const I_t2 = step(
      "I_t2",
      "in^4",
      "D ** 4 * rho_t ** 1.3 / 40 * (F_yw / E) ** 1.5",
      { ...values, rho_t },
      "Inertia to reach the full tension field",
      "6.10.11.1.3",
    );
    const panel = aside(() => webShear(basis, { section, d_o, panel: "interior" }));
    const V_cr = state("V_cr", panel.V_cr, "Shear-buckling resistance of the panel", "6.10.9.3.2");
    const V_n = state("V_n", panel.V_n, "Its nominal resistance", "6.10.9.3.2");
    const phi_v = shearFactor(basis);
    const share = V_n.greaterThan(V_cr) ? "min((V_u - phi_v * V_cr) / (phi_v * V_n - phi_v * V_cr), 1)" : "1";
    const I_t_req = step(
      "I_t_req",
      "in^4",
      `V_u <= phi_v * V_cr ? min(I_t1, I_t2) : I_t2 <= I_t1 ? I_t2 : I_t1 + (I_t2 - I_t1) * ${share}`,
      { V_u, phi_v, V_cr, V_n, I_t1, I_t2 },
      "Required inertia",
      "6.10.11.1.3",
    );
    const inertia = choose("the number of sides", sides, {
      1: "t_p * b_t ** 3 / 3",
      2: "t_p * ((2 * b_t + t_w) ** 3 - t_w ** 3) / 12",
    });
    const I_t = step("I_t", "in^4", inertia, values, "Inertia of the stiffener");
    checkThat("Stiffener inertia", "I_t_req", "I_t", { I_t_req, I_t }, "6.10.11.1.3", "detailing");
    for (const { flange, plate } of longitudinalStiffenersOf(section)) {
      const I_l = state(
        "I_l",
        aside(() => stiffenerColumn(section, plate)).I_l,
        `Inertia of the ${flange} longitudinal stiffener`,
        "6.10.11.3.3",
      );
      const both = { b_t, b_l: plate.b_l, D, d_o, I_l, I_t };
      checkThat(
        `Support of the ${flange} longitudinal stiffener`,
        "b_t / b_l * (D / (3 * d_o)) * I_l",
        "I_t",
        both,
        "6.10.11.1.3",
        "detailing",
      );
    }
    return { I_t, I_t1, I_t2, I_t_req, F_crs };
  },
);

/** The plate with the strip of web that acts with it. */
function stiffenerColumn(
  { t_w, F_yw }: GirderSection,
  { b_l, t_l, F_ys }: LongitudinalStiffenerPlate,
): { A_l: Area; A_w: Area; I_l: Inertia } {
  const values = { b_l, t_l, F_ys, t_w, F_yw };
  const A_w = step("A_w", "in^2", "18 * t_w ** 2 * min(F_yw / F_ys, 1)", values, "Strip of web that acts with it");
  const A_l = step("A_l", "in^2", "b_l * t_l", values, "Area of the plate");
  const inertia = "(A_l * b_l ** 2 + A_w * t_w ** 2) / 12 + A_l * A_w / (A_l + A_w) * ((b_l + t_w) / 2) ** 2";
  return { A_l, A_w, I_l: step("I_l", "in^4", inertia, { ...values, A_w, A_l }, "Inertia of the plate and strip") };
}

export interface LongitudinalStiffenerArguments {
  /** A section with `longitudinalStiffeners`. */
  section: GirderSection;
  /** The flange that the stiffener lies near. */
  flange: Flange;
  /** Spacing of the transverse stiffeners. */
  d_o: Length;
  /** Size of the factored flexural stress at the stiffener. */
  f_s: Stress;
  R_h: number;
}

/** Checks a longitudinal web stiffener of a straight girder for stress, width, stiffness and its transverse supports. */
export const longitudinalStiffener = defineProcedure(
  { ...AGREED, id: "steel.longitudinalStiffener", ref: "6.10.11.3", title: "Longitudinal stiffener" },
  (basis, { section, flange, d_o, f_s, R_h }: LongitudinalStiffenerArguments): { I_l: Inertia; r: Length } => {
    const { D, t_w, top, bottom } = section;
    const F_yc = choose("the flange", flange, { top, bottom }).F_y;
    const plate = section.longitudinalStiffeners?.[flange];
    if (!plate) throw new CalcError(`the section has no longitudinalStiffeners.${flange}`);
    const { b_l, t_l, F_ys } = plate;
    requirePositive({ d_o, R_h });
    requireNonNegative({ f_s });
    if (F_ys.times(R_h).atMost(F_yc.times(0.6)))
      throw new CalcError(`F_ys = ${F_ys.toString()} is too weak for this flange: R_h F_ys must be over 0.6 F_yc`);
    const values = { b_l, t_l, F_ys, d_o, f_s, R_h, D, t_w, F_yc, E, phi_f: flexureFactor(basis) };
    checkThat("Longitudinal stiffener stress", "f_s", "phi_f * R_h * F_ys", values, "6.10.11.3.1-1", "strength");
    checkThat(
      "Longitudinal stiffener width",
      "b_l",
      "0.48 * t_l * sqrt(E / F_ys)",
      values,
      "6.10.11.3.2-1",
      "detailing",
    );
    checkThat(
      "Spacing of its transverse stiffeners",
      "d_o",
      "k_o * D",
      { d_o, D, k_o: longitudinallyStiffenedPanel(basis) },
      "6.10.9.1",
      "detailing",
    );
    const { A_l, A_w, I_l } = stiffenerColumn(section, plate);
    const r = step("r", "in", "sqrt(I_l / (A_l + A_w))", { I_l, A_l, A_w }, "Radius of gyration");
    checkThat(
      "Longitudinal stiffener inertia",
      "max(D * t_w ** 3 * (2.4 * (d_o / D) ** 2 - 0.13), 0)",
      "I_l",
      { ...values, I_l },
      "6.10.11.3.3-1",
      "detailing",
    );
    checkThat(
      "Longitudinal stiffener radius",
      "0.16 * d_o * sqrt(F_ys / E) / sqrt(1 - 0.6 * F_yc / (R_h * F_ys))",
      "r",
      { ...values, r },
      "6.10.11.3.3-2",
      "detailing",
    );
    return { I_l, r };
  },
);
