/** Limits on a column's steel, slenderness and walls. */
import {
  checkThat,
  defineConstant,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
  valueText,
} from "../../../calc";
import type { BarSize } from "../../../catalog/bars";
import {
  CalcError,
  inch,
  ksi,
  type Area,
  type FlexuralRigidity,
  type Force,
  type Inertia,
  type Length,
  type Moment,
  type Stress,
} from "../../../units";
import { barModulus } from "./materials";

const steelRatio = defineEquation({
  ref: "5.6.4.2-1",
  title: "Ratio of longitudinal steel",
  evidence: "text",
  result: { rho: "1" },
  inputs: { A_st: "in^2", A_g: "in^2", A_ps: "in^2", f_pu: "ksi", f_y: "ksi" },
  formula: "A_ps > 0 ? A_st / A_g + A_ps * f_pu / (A_g * f_y) : A_st / A_g",
  editions: { 8: { evidence: "text" } },
});

const prestressRatio = defineEquation({
  ref: "5.6.4.2-2",
  title: "Ratio of prestress to strength",
  evidence: "text",
  result: { rho_p: "1" },
  inputs: { A_ps: "in^2", f_pe: "ksi", A_g: "in^2", f_c_prime: "ksi" },
  formula: "A_ps * f_pe / (A_g * f_c_prime)",
  editions: { 8: { evidence: "text" } },
});

const leastRatio = defineEquation({
  ref: "5.6.4.2-3",
  title: "Least ratio of steel",
  evidence: "text",
  result: { rho_min: "1" },
  inputs: { f_c_prime: "ksi", f_y: "ksi" },
  formula: "0.135 * f_c_prime / f_y",
  valid: { f_c_prime: [2.4, 15], f_y: [null, 100] },
  editions: { 8: { evidence: "text" } },
});

const cappedLeastRatio = defineEquation({
  ref: "5.6.4.2-4",
  title: "Least ratio, for the permanent load",
  evidence: "text",
  result: { rho_min: "1" },
  inputs: { rho_min: "1", P_perm: "kip", A_g: "in^2", f_c_prime: "ksi" },
  formula: "P_perm <= 0.4 * A_g * f_c_prime ? min(rho_min, 0.015) : rho_min",
});

export interface ColumnReinforcementArguments {
  A_g: Area;
  /** Area of all the longitudinal bars. */
  A_st: Area;
  f_c_prime: Stress;
  f_y: Stress;
  prestress?: { A_ps: Area; f_pu: Stress; f_pe: Stress };
  /** Unfactored permanent compression in normal weight concrete. Giving it can cap the least ratio at 0.015. */
  P_perm?: Force;
  /** Seismic Zone 1 only: a reduced effective area for the minimum. That area too must be shown to carry the loads. */
  A_reduced?: Area;
  /** When given, their number and size are checked. */
  bars?: { count: number; size: BarSize; arrangement: "circular" | "rectangular" };
}

/** Checks the least and greatest longitudinal steel of a compression member. */
export const columnReinforcement = defineProcedure(
  { id: "concrete.columnReinforcement", ref: "5.6.4.2", title: "Limits on longitudinal steel", evidence: "text" },
  (
    basis,
    { A_g, A_st, f_c_prime, f_y, prestress, P_perm, A_reduced, bars }: ColumnReinforcementArguments,
  ): { rho: number; rho_min: number } => {
    requirePositive({ A_g, f_y, ...prestress, ...(A_reduced && { A_reduced }) });
    requireNonNegative({ A_st, ...(P_perm && { P_perm }) });
    if (A_reduced?.greaterThan(A_g)) throw new CalcError(`A_reduced = ${A_reduced.toString()} must not exceed A_g`);
    const rho = steelRatio(basis, { A_st, A_g, f_y, A_ps: inch.pow(2).times(0), f_pu: ksi.times(0), ...prestress });
    checkThat("Greatest longitudinal steel", "rho", "0.08", { rho }, "5.6.4.2-1", "detailing");
    if (prestress)
      checkThat(
        "Greatest prestress",
        "rho_p",
        "0.3",
        { rho_p: prestressRatio(basis, { ...prestress, A_g, f_c_prime }) },
        "5.6.4.2-2",
        "detailing",
      );
    let rho_min = leastRatio(basis, { f_c_prime, f_y });
    if (A_reduced) {
      rho_min = step(
        "rho_min",
        "1",
        "max(rho_min, 0.01) * A_reduced / A_g",
        { rho_min, A_reduced, A_g },
        "Least ratio, from the reduced effective area",
        "5.6.4.2",
      );
      note("Both the reduced area and the gross area must resist every load combination.", "5.6.4.2");
    } else if (P_perm && f_y.in(ksi) < 60 - 1e-9)
      note("The cap of 0.015 on the least ratio is for bars of 60 ksi or more, so it is not used.", "C5.6.4.2");
    else if (P_perm) rho_min = cappedLeastRatio(basis, { rho_min, P_perm, A_g, f_c_prime });
    checkThat("Least longitudinal steel", "rho_min", "rho", { rho_min, rho }, "5.6.4.2-3", "detailing");
    if (bars) {
      checkThat(
        "Number of bars",
        bars.arrangement === "rectangular" ? "4" : "6",
        "n_bars",
        { n_bars: bars.count },
        "5.6.4.2",
        "detailing",
      );
      checkThat("Bar size", "5", "size", { size: bars.size }, "5.6.4.2", "detailing");
    }
    return { rho, rho_min };
  },
);

export const spiralRatio = defineEquation({
  id: "concrete.spiralRatio",
  ref: "5.6.4.6",
  title: "Ratio of spiral steel",
  evidence: "text",
  result: { rho_s: "1" },
  inputs: { A_sp: "in^2", d_c: "in", s: "in" },
  formula: "4 * A_sp / (d_c * s)",
});

const leastSpiralRatio = defineEquation({
  ref: "5.6.4.6-1",
  title: "Least ratio of spiral steel",
  evidence: "text",
  result: { rho_s_min: "1" },
  inputs: { A_g: "in^2", A_c: "in^2", f_c_prime: "ksi", f_yh: "ksi" },
  formula: "0.45 * (A_g / A_c - 1) * f_c_prime / f_yh",
  valid: { f_c_prime: [2.4, 15] },
  editions: { 8: { evidence: "text" } },
});

export interface SpiralArguments {
  A_g: Area;
  /** Diameter of the core, to the outside of the spiral. */
  d_c: Length;
  /** Area of the spiral's bar. */
  A_sp: Area;
  /** Pitch. */
  s: Length;
  f_c_prime: Stress;
  f_yh: Stress;
  /** In Zone 1 the spiral counts up to 100 ksi. Otherwise it counts up to 75 ksi. */
  seismicZone?: 1 | 2 | 3 | 4;
}

/** Checks the volume of a spiral or of circular hoops. */
export const spiralReinforcement = defineProcedure(
  { id: "concrete.spiralReinforcement", ref: "5.6.4.6", title: "Spiral steel", evidence: "text" },
  (
    basis,
    { A_g, d_c, A_sp, s, f_c_prime, f_yh, seismicZone }: SpiralArguments,
  ): { rho_s: number; rho_s_min: number } => {
    requirePositive({ A_g, d_c, A_sp, s, f_yh });
    if (f_yh.in(ksi) > 75)
      f_yh = step(
        "f_yh",
        "ksi",
        `min(f_yh, ${seismicZone === 1 ? 100 : 75} * ksi)`,
        { f_yh },
        "Design yield strength of the spiral",
        "5.6.4.6",
      );
    const A_c = step("A_c", "in^2", "pi * d_c ** 2 / 4", { d_c }, "Area of the core");
    if (A_c.greaterThan(A_g)) throw new CalcError(`the core, d_c = ${d_c.toString()}, is larger than the section`);
    const rho_s = spiralRatio(basis, { A_sp, d_c, s });
    const rho_s_min = leastSpiralRatio(basis, { A_g, A_c, f_c_prime, f_yh });
    checkThat("Spiral steel", "rho_s_min", "rho_s", { rho_s_min, rho_s }, "5.6.4.6-1", "detailing");
    return { rho_s, rho_s_min };
  },
);

export interface SlendernessArguments {
  /** Effective length factor. */
  K: number;
  /** Clear length between lateral supports. */
  l_u: Length;
  /** Radius of gyration of the gross section. */
  r: Length;
  /** Braced against sidesway. */
  braced: boolean;
  /** Braced members: the end moments, of one sign in single curvature. Without them, they are taken as equal. */
  endMoments?: readonly [Moment, Moment];
}

/** Whether a column's moments must be magnified. Stops at Kl/r of 100, where a second-order analysis is needed. */
export const columnSlenderness = defineProcedure(
  { id: "concrete.columnSlenderness", ref: "5.6.4.3", title: "Slenderness", evidence: "text" },
  (
    _basis,
    { K, l_u, r, braced, endMoments }: SlendernessArguments,
  ): { slenderness: number; limit: number; slender: boolean } => {
    requirePositive({ K, l_u, r });
    if (!braced) requireRange("K of an unbraced column", K, [1, null], "5.6.4.3");
    const slenderness = step("lambda_c", "1", "K * l_u / r", { K, l_u, r }, "Slenderness ratio", "5.6.4.3");
    requireRange("K l_u / r", slenderness, [null, 100], "5.6.4.3");
    const [M_1, M_2] = endMoments ? [...endMoments].sort((a, b) => (a.pow(2).lessThan(b.pow(2)) ? -1 : 1)) : [];
    const known = braced && M_2 && !M_2.equals(0);
    const limit = step(
      "lambda_lim",
      "1",
      known ? "34 - 12 * (M_1 / M_2)" : "22",
      { M_1, M_2 },
      `Limit for a short column, ${!braced ? "unbraced" : known ? "braced" : "braced with equal end moments"}`,
      "5.6.4.3",
    );
    const slender = slenderness >= limit;
    note(
      slender
        ? `${valueText(slenderness)} is not under the limit, so the moments must be magnified.`
        : "Slenderness may be neglected.",
      "5.6.4.3",
    );
    return { slenderness, limit, slender };
  },
);

export const stiffnessReduction = defineConstant({
  id: "concrete.stiffnessReduction",
  ref: "4.5.3.2.2b",
  title: "Stiffness reduction factor for concrete",
  evidence: "unconfirmed",
  symbol: "phi_K",
  value: 0.75,
});

const STIFFNESS = { E_c: "ksi", I_g: "in^4", beta_d: "1" } as const;

const stiffnessWithBars = defineEquation({
  ref: "5.6.4.3-1",
  title: "Stiffness, counting the bars",
  evidence: "text",
  result: { EI_1: "kip*in^2" },
  inputs: { ...STIFFNESS, E_s: "ksi", I_s: "in^4" },
  formula: "(E_c * I_g / 5 + E_s * I_s) / (1 + beta_d)",
  editions: { 8: { evidence: "text" } },
});

const concreteStiffness = defineEquation({
  ref: "5.6.4.3-2",
  title: "Stiffness, from the concrete",
  evidence: "text",
  result: { EI_2: "kip*in^2" },
  inputs: STIFFNESS,
  formula: "E_c * I_g / 2.5 / (1 + beta_d)",
  editions: { 8: { evidence: "text" } },
});

export interface ColumnStiffnessArguments {
  E_c: Stress;
  I_g: Inertia;
  /** Moment of inertia of the bars about the centroid. */
  I_s: Inertia;
  /** Ratio of the factored permanent moment to the factored total moment. */
  beta_d: number;
}

/** The stiffness EI for a column's buckling load. */
export const columnStiffness = defineProcedure(
  { id: "concrete.columnStiffness", ref: "5.6.4.3", title: "Column stiffness", evidence: "text" },
  (basis, { E_c, I_g, I_s, beta_d }: ColumnStiffnessArguments): FlexuralRigidity => {
    requirePositive({ E_c, I_g });
    requireNonNegative({ I_s, beta_d });
    const EI_1 = stiffnessWithBars(basis, { E_c, I_g, beta_d, I_s, E_s: barModulus(basis) });
    return step(
      "EI",
      "kip*in^2",
      "max(EI_1, EI_2)",
      { EI_1, EI_2: concreteStiffness(basis, { E_c, I_g, beta_d }) },
      "Flexural stiffness",
      "5.6.4.3",
    );
  },
);

const wallSlenderness = defineEquation({
  ref: "5.6.4.7.1-1",
  title: "Wall slenderness ratio",
  evidence: "text",
  result: { lambda_w: "1" },
  inputs: { X_u: "in", t: "in" },
  formula: "X_u / t",
  editions: { 8: { evidence: "text" } },
});

const wallFactor = defineEquation({
  ref: "5.6.4.7.2c-2",
  covers: ["5.6.4.7.2c-1", "5.6.4.7.2c-3"],
  title: "Reduction for slender walls",
  evidence: "text",
  result: { phi_w: "1" },
  inputs: { lambda_w: "1" },
  formula: "lambda_w <= 15 ? 1 : lambda_w <= 25 ? 1 - 0.025 * (lambda_w - 15) : 0.75",
  valid: { lambda_w: [null, 35] },
  editions: { 8: { evidence: "text" } },
});

/** The factor `phi_w` for a hollow rectangular section whose wall, of thickness `t`, has the clear length `X_u`. */
export const hollowWallFactor = defineProcedure(
  { id: "concrete.hollowWallFactor", ref: "5.6.4.7", title: "Walls of a hollow section", evidence: "text" },
  (basis, { X_u, t }: { X_u: Length; t: Length }): { lambda_w: number; phi_w: number } => {
    requirePositive({ X_u, t });
    const lambda_w = wallSlenderness(basis, { X_u, t });
    return { lambda_w, phi_w: wallFactor(basis, { lambda_w }) };
  },
);
