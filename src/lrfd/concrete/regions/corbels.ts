import {
  checkThat,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
  type Basis,
} from "../../../calc";
import { CalcError, type Area, type Force, type Length, type Moment, type Stress } from "../../../units";
import { requireAnswer, requireStrength, requireYield } from "../detailing/limits";
import { factoredShear } from "../detailing/members/footing-shear";
import { flexuralResistance } from "../sections/flexure";
import { interfaceShear } from "../sections/interface-shear";
import { reinforcedTensionFactor } from "../sections/resistance-factors";

const moment = defineEquation({
  ref: "5.8.4.2.1-1",
  title: "Moment at the face",
  evidence: "text",
  result: { M_u: "kip*ft" },
  inputs: { V_u: "kip", N_uc: "kip", a_v: "in", h: "in", d_e: "in" },
  formula: "V_u * a_v + N_uc * (h - d_e)",
  editions: { 8: { evidence: "text" } },
});

const normalLimit = defineEquation({
  ref: "5.8.4.2.2-1",
  covers: ["5.8.4.2.2-2"],
  title: "Shear limit",
  evidence: "text",
  result: { V_n: "kip" },
  inputs: { f_c_prime: "ksi", b: "in", d_e: "in" },
  formula: "min(0.2 * f_c_prime, 0.8 * ksi) * b * d_e",
  editions: { 8: { evidence: "text" } },
});

const lightLimit = defineEquation({
  ref: "5.8.4.2.2-3",
  covers: ["5.8.4.2.2-4"],
  title: "Shear limit, lightweight",
  evidence: "text",
  result: { V_n: "kip" },
  inputs: { f_c_prime: "ksi", a_v: "in", b: "in", d_e: "in" },
  formula: "min((0.2 - 0.07 * a_v / d_e) * f_c_prime, (0.8 - 0.28 * a_v / d_e) * ksi) * b * d_e",
});

const primary = defineEquation({
  ref: "5.8.4.2.2-5",
  title: "Primary steel for shear friction",
  evidence: "text",
  result: { A_s_v: "in^2" },
  inputs: { A_vf: "in^2", A_n: "in^2" },
  formula: "2 * A_vf / 3 + A_n",
  editions: { 8: { evidence: "text" } },
});

const stirrups = defineEquation({
  ref: "5.8.4.2.2-6",
  title: "Closed stirrups",
  evidence: "text",
  result: { A_h_min: "in^2" },
  inputs: { A_s: "in^2", A_n: "in^2" },
  formula: "0.5 * (A_s - A_n)",
  editions: { 8: { evidence: "text" } },
});

const direct = defineEquation({
  ref: "5.8.4.2.2-7",
  title: "Steel for the horizontal force",
  evidence: "text",
  result: { A_n: "in^2" },
  inputs: { N_uc: "kip", phi: "1", f_y: "ksi" },
  formula: "N_uc / (phi * f_y)",
  editions: { 8: { evidence: "text" } },
});

export interface CorbelArguments {
  /** Factored load on the bearing, downward. */
  V_u: Force;
  /** Horizontal tension, taken as at least 0.2 V_u. */
  N_uc: Force;
  /** From the face of the support to the load. */
  a_v: Length;
  b: Length;
  h: Length;
  d_e: Length;
  f_c_prime: Stress;
  f_y: Stress;
  lightweight: boolean;
  /** How the concrete meets the support. */
  surface: "monolithic" | "roughened" | "not roughened";
  /** The steel counted on for shear friction. It is checked by Art. 5.7.4, with no cohesion. */
  A_vf: Area;
  /** Primary steel provided. */
  A_s: Area;
  /** Closed stirrups provided within two thirds of d_e from it. */
  A_h: Area;
}

export interface Corbel {
  /** Moment at the face of the support. */
  M_u: Moment;
  /** The lesser of the shear friction resistance and the limit on it. */
  V_r: Force;
  /** Steel taken by the horizontal force. */
  A_n: Area;
  /** Primary steel that shear friction and the horizontal force need. */
  A_s_v: Area;
  /** Closed stirrups that Eq. 5.8.4.2.2-6 asks for. */
  A_h_min: Area;
}

/** The checks at the face of the support, on a width `b_v` for shear and `b_m` for flexure. */
function checkFace(basis: Basis, args: Omit<CorbelArguments, "b">, b_v: Length, b_m: Length): Corbel {
  const { V_u, a_v, h, d_e, f_c_prime, f_y, A_vf, A_s, A_h, lightweight, surface } = args;
  requirePositive({ V_u, a_v, h, d_e, A_vf, A_s });
  requireNonNegative({ N_uc: args.N_uc, A_h });
  requireAnswer({ lightweight });
  requireStrength(f_c_prime, 10, "5.8.4.2");
  requireYield(f_y, 75, "5.4.3.1");
  requireRange("a_v", a_v, [null, d_e], "5.8.4.2.1");
  if (d_e.atLeast(h)) throw new CalcError("d_e must be less than h");
  const N_uc = step("N_uc", "kip", "max(N_u, 0.2 * V_u)", { N_u: args.N_uc, V_u }, "Horizontal tension", "5.8.4.2.1");
  const M_u = moment(basis, { ...args, N_uc });
  if (lightweight)
    note("The limits are read with $a_v$ / $d_e$ as one ratio, as their dimensions require.", "5.8.4.2.2");
  const V_n = (lightweight ? lightLimit : normalLimit)(basis, { f_c_prime, a_v, d_e, b: b_v });
  const V_r_max = factoredShear(basis, "Shear limit", V_n, { V_u }, "5.8.4.2.2");
  const { V_ri } = interfaceShear(basis, {
    surface,
    lightweight,
    b_vi: b_v,
    L_vi: d_e,
    A_vf,
    f_y,
    f_c_prime,
    V_ui: V_u,
    cohesion: false,
  });
  const V_r = step("V_r", "kip", "min(V_ri, V_r_max)", { V_ri, V_r_max }, "Shear resistance");
  const A_n = direct(basis, { N_uc, f_y, phi: reinforcedTensionFactor(basis) });
  const A_s_v = primary(basis, { A_vf, A_n });
  checkThat("Primary steel", "A_s_v", "A_s", { A_s_v, A_s }, "5.8.4.2.2-5", "strength");
  const A_h_min = stirrups(basis, { A_s, A_n });
  checkThat("Closed stirrups", "max(A_h_min, 0)", "A_h", { A_h_min, A_h }, "5.8.4.2.2-6", "strength");
  if (A_s.greaterThan(A_n)) {
    const A_f = step("A_f", "in^2", "A_s - A_n", { A_s, A_n }, "Steel left for flexure");
    flexuralResistance(basis, { b: b_m, A_s: A_f, d_s: d_e, f_c_prime, f_y, M_u });
  } else note("The horizontal force leaves no steel for flexure.");
  return { M_u, V_r, A_n, A_s_v, A_h_min };
}

/** Checks a corbel for shear friction, flexure and horizontal tension, and its least steel. */
export const corbel = defineProcedure(
  { id: "concrete.corbel", ref: "5.8.4.2", title: "Corbel", evidence: "text" },
  (basis, args: CorbelArguments): Corbel => {
    const { b, d_e, f_c_prime, f_y, A_s, A_h } = args;
    requirePositive({ b });
    const face = checkFace(basis, args, b, b);
    const values = { b, d_e, f_c_prime, f_y, A_s, A_h };
    checkThat("Least primary steel", "0.04 * f_c_prime / f_y * b * d_e", "A_s", values, "5.8.4.2.1", "detailing");
    checkThat("Least closed stirrups", "0.5 * A_s", "A_h", values, "5.8.4.2.1", "detailing");
    note(
      "Anchor the primary steel for its yield strength at the front face. Keep the depth at the bearing's outer edge to at least half that at the support.",
      "5.8.4.2.1",
    );
    return face;
  },
);

export interface LedgeResistanceArguments extends Omit<CorbelArguments, "b"> {
  /** Width of the pad along the ledge. */
  W: Length;
  /** Spacing of the bearings. */
  S: Length;
  /** From the center of an exterior bearing to the end of the ledge. */
  c?: Length;
  /** From the load to the center of the hangers. */
  a_f: Length;
}

/** Checks a ledge under one bearing for shear friction on a width `b_v`, and for flexure on `b_m`. The steel is that within them. */
export const ledgeResistance = defineProcedure(
  { id: "concrete.ledgeResistance", ref: "5.8.4.3", title: "Shear and flexure in a ledge", evidence: "text" },
  (basis, args: LedgeResistanceArguments): Corbel & { b_v: Length; b_m: Length } => {
    const { W, S, c, a_v, a_f } = args;
    const pad = { W, S, a_v, a_f, ...(c && { c }) };
    requirePositive(pad);
    if (a_f.lessThan(a_v)) throw new CalcError(`a_f = ${a_f.toString()} must not be less than a_v = ${a_v.toString()}`);
    const room = c ? "S, 2 * c" : "S";
    const b_v = step("b_v", "in", `min(W + 4 * a_v, ${room})`, pad, "Width for shear", "5.8.4.3.2");
    const b_m = step("b_m", "in", `min(W + 5 * a_f, ${room})`, pad, "Width for flexure", "5.8.4.3.3");
    return { b_v, b_m, ...checkFace(basis, args, b_v, b_m) };
  },
);
