import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../../calc";
import { CalcError, type Area, type Force, type Length, type Stress } from "../../../units";
import { requireAnswer, requireStrength, requireYield } from "../detailing/limits";
import { prestressedTieFactor, reinforcedTensionFactor, strutFactor } from "../sections/resistance-factors";

const factored = defineEquation({
  ref: "5.8.2.3-1",
  title: "Factored resistance",
  evidence: "text",
  result: { P_r: "kip" },
  inputs: { phi: "1", P_n: "kip" },
  formula: "phi * P_n",
  editions: { 8: { evidence: "text" } },
});

const tieStrength = defineEquation({
  ref: "5.8.2.4.1-1",
  title: "Nominal resistance of the tie",
  evidence: "text",
  result: { P_n: "kip" },
  inputs: { f_y: "ksi", f_pe: "ksi", f_py: "ksi", A_st: "in^2", A_ps: "in^2" },
  formula: "A_ps > 0 ? f_y * A_st + A_ps * min(f_pe + f_y, f_py) : f_y * A_st",
});

const faceStrength = defineEquation({
  ref: "5.8.2.5.1-1",
  title: "Nominal resistance of the face",
  evidence: "text",
  result: { P_n: "kip" },
  inputs: { f_cu: "ksi", A_cn: "in^2" },
  formula: "f_cu * A_cn",
  editions: { 8: { evidence: "text" } },
});

const faceStress = defineEquation({
  ref: "5.8.2.5.3a-1",
  title: "Limiting stress",
  evidence: "text",
  result: { f_cu: "ksi" },
  inputs: { m: "1", nu: "1", f_c_prime: "ksi" },
  formula: "m * nu * f_c_prime",
  editions: { 8: { evidence: "text" } },
});

const verticalRatio = defineEquation({
  ref: "5.8.2.6-1",
  title: "Vertical steel ratio",
  evidence: "text",
  result: { rho_v: "1" },
  inputs: { A_v: "in^2", b_w: "in", s_v: "in" },
  formula: "A_v / (b_w * s_v)",
  editions: { 8: { evidence: "text" } },
});

const horizontalRatio = defineEquation({
  ref: "5.8.2.6-2",
  title: "Horizontal steel ratio",
  evidence: "text",
  result: { rho_h: "1" },
  inputs: { A_h: "in^2", b_w: "in", s_h: "in" },
  formula: "A_h / (b_w * s_h)",
  editions: { 8: { evidence: "text" } },
});

export interface TieArguments {
  A_st: Area;
  f_y: Stress;
  prestress?: { A_ps: Area; f_pe: Stress; f_py: Stress };
  /** Size of the factored tension. When it is given, the resistance is checked against it. */
  P_u?: Force;
}

/** Resistance of a tie in a strut-and-tie model. The prestressed factor of 1.00 is taken only for a tie without bars. */
export const tieResistance = defineProcedure(
  { id: "concrete.tieResistance", ref: "5.8.2.4", title: "Resistance of a tie", evidence: "text" },
  (basis, { A_st, f_y, prestress, P_u }: TieArguments): { P_n: Force; P_r: Force } => {
    requireYield(f_y, 75, "5.8.2.1");
    requireNonNegative({ A_st });
    requirePositive(prestress ?? { A_st });
    if (prestress?.f_pe.greaterThan(prestress.f_py)) throw new CalcError("f_pe must not be more than f_py");
    const P_n = tieStrength(basis, {
      A_st,
      f_y,
      ...(prestress ?? { A_ps: A_st.times(0), f_pe: f_y.times(0), f_py: f_y.times(0) }),
    });
    const phi = (A_st.equals(0) ? prestressedTieFactor : reinforcedTensionFactor)(basis);
    const P_r = factored(basis, { phi, P_n });
    if (P_u !== undefined) checkThat("Tie", "P_u", "P_r", { P_u, P_r }, "5.8.2.4", "strength");
    return { P_n, P_r };
  },
);

export interface NodeFaceArguments {
  node: "CCC" | "CCT" | "CTT";
  face: "bearing" | "back" | "strut";
  f_c_prime: Stress;
  A_cn: Area;
  /** The region has the grid of Art. 5.8.2.6. */
  grid: boolean;
  /** The loaded area and the notional area of Art. 5.6.5, where confinement is counted. */
  confinement?: { A_1: Area; A_2: Area };
  /** Size of the factored force on the face. */
  P_u?: Force;
}

/** Resistance of one face of a nonhydrostatic node in normal weight concrete. */
export const nodeFaceResistance = defineProcedure(
  {
    id: "concrete.nodeFaceResistance",
    ref: "5.8.2.5",
    covers: ["Table 5.8.2.5.3a-1"],
    title: "Resistance of a node face",
    evidence: "text",
  },
  (
    basis,
    { node, face, f_c_prime, A_cn, grid, confinement, P_u }: NodeFaceArguments,
  ): { nu: number; f_cu: Stress; P_r: Force } => {
    requireStrength(f_c_prime, 15, "5.8.2.1");
    requirePositive({ A_cn, ...confinement });
    requireAnswer({ grid });
    if (confinement?.A_2.lessThan(confinement.A_1)) throw new CalcError("A_2 must not be less than A_1");
    const strut = "min(max(0.85 - f_c_prime / (20 * ksi), 0.45), 0.65)";
    const flat = choose("the node", node, { CCC: "0.85", CCT: "0.7", CTT: strut });
    const listed = choose("the face", face, { bearing: flat, back: flat, strut });
    const nu = grid
      ? step("nu", "1", listed, { f_c_prime }, `Efficiency of a ${node} ${face} face`, "Table 5.8.2.5.3a-1")
      : state("nu", 0.45, "Efficiency without a grid", "5.8.2.5.3a");
    const m = confinement
      ? step("m", "1", "min(sqrt(A_2 / A_1), 2)", confinement, "Confinement factor", "5.8.2.5.3a")
      : state("m", 1, "No confinement is counted");
    const f_cu = faceStress(basis, { m, nu, f_c_prime });
    const P_n = faceStrength(basis, { f_cu, A_cn });
    const P_r = factored(basis, { phi: strutFactor(basis), P_n });
    if (P_u !== undefined) checkThat(`${node} node, ${face} face`, "P_u", "P_r", { P_u, P_r }, "5.8.2.5", "strength");
    return { nu, f_cu, P_r };
  },
);

/** Checks the grid that the tabulated node efficiencies need. `A_v` and `A_h` are all the legs within one spacing. */
export const crackControlGrid = defineProcedure(
  { id: "concrete.crackControlGrid", ref: "5.8.2.6", title: "Crack control grid", evidence: "text" },
  (
    basis,
    { b_w, d, A_v, s_v, A_h, s_h }: { b_w: Length; d: Length; A_v: Area; s_v: Length; A_h: Area; s_h: Length },
  ): { rho_v: number; rho_h: number } => {
    const grid = { b_w, d, A_v, s_v, A_h, s_h };
    requirePositive(grid);
    const ratios = { rho_v: verticalRatio(basis, grid), rho_h: horizontalRatio(basis, grid) };
    checkThat("Vertical grid steel", "0.003", "rho_v", ratios, "5.8.2.6-1", "detailing");
    checkThat("Horizontal grid steel", "0.003", "rho_h", ratios, "5.8.2.6-2", "detailing");
    checkThat("Grid spacing", "max(s_v, s_h)", "min(d / 4, 12 * inch)", grid, "5.8.2.6", "detailing");
    return ratios;
  },
);
