import { checkThat, defineEquation, defineProcedure, requirePositive, step } from "../../../calc";
import { type Area, type Force, type Length, type Stress } from "../../../units";
import { densityFactor, requireYield, type ConcreteArguments } from "../detailing/limits";
import { factoredShear, type ShearDemand } from "../detailing/members/footing-shear";

const leastSpacing = defineEquation({
  ref: "5.8.4.3.4-1",
  title: "Spacing that keeps the failure surfaces apart",
  evidence: "text",
  result: { S_min: "in" },
  inputs: { d_f: "in", W: "in" },
  formula: "2 * d_f + W",
  editions: { 8: { evidence: "text" } },
});

const leastWeb = defineEquation({
  ref: "5.8.4.3.4-2",
  title: "Web that keeps opposite surfaces apart",
  evidence: "text",
  result: { b_w_min: "in" },
  inputs: { L: "in", d_f: "in", a_v: "in" },
  formula: "L + 2 * d_f - 2 * a_v",
});

const punching = defineEquation({
  ref: "5.8.4.3.4-3",
  title: "Punching resistance",
  evidence: "text",
  result: { V_n: "kip" },
  inputs: { lambda: "1", f_c_prime: "ksi", b_o: "in", d_f: "in" },
  formula: "0.125 * lambda * sqrt(f_c_prime) * b_o * d_f",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const innerPad = defineEquation({
  ref: "5.8.4.3.4-4",
  title: "Perimeter, interior pad",
  evidence: "text",
  result: { b_o: "in" },
  inputs: { W: "in", L: "in", d_f: "in" },
  formula: "W + 2 * L + 2 * d_f",
  editions: { 8: { evidence: "text" } },
});

const outerPad = defineEquation({
  ref: "5.8.4.3.4-5",
  title: "Perimeter, exterior pad",
  evidence: "text",
  result: { b_o: "in" },
  inputs: { W: "in", L: "in", d_f: "in", c: "in" },
  formula: "min(0.5 * W + L + d_f + c, W + 2 * L + 2 * d_f)",
  editions: { 8: { evidence: "text" } },
});

const innerDisc = defineEquation({
  ref: "5.8.4.3.4-6",
  title: "Perimeter, interior round pad",
  evidence: "text",
  result: { b_o: "in" },
  inputs: { D: "in", d_f: "in" },
  formula: "pi / 2 * (D + d_f) + D",
  editions: { 8: { evidence: "text" } },
});

const outerDisc = defineEquation({
  ref: "5.8.4.3.4-7",
  title: "Perimeter, exterior round pad",
  evidence: "text",
  result: { b_o: "in" },
  inputs: { D: "in", d_f: "in", c: "in" },
  formula: "min(pi / 4 * (D + d_f) + D / 2 + c, pi / 2 * (D + d_f) + D)",
  editions: { 8: { evidence: "text" } },
});

const serviceHanger = defineEquation({
  ref: "5.8.4.3.5-1",
  title: "Resistance in service",
  evidence: "text",
  result: { V_n_s: "kip" },
  inputs: { A_hr: "in^2", f_y: "ksi", W: "in", a_v: "in", S: "in", s: "in" },
  formula: "0.5 * A_hr * f_y / s * min(W + 3 * a_v, S)",
  editions: { 8: { evidence: "text" } },
});

const strengthHanger = defineEquation({
  ref: "5.8.4.3.5-2",
  title: "Resistance of the hangers",
  evidence: "text",
  result: { V_n: "kip" },
  inputs: { A_hr: "in^2", f_y: "ksi", S: "in", s: "in" },
  formula: "A_hr * f_y / s * S",
  editions: { 8: { evidence: "text" } },
});

const teeHanger = defineEquation({
  ref: "5.8.4.3.5-3",
  title: "Resistance in an inverted T",
  evidence: "text",
  result: { V_n_T: "kip" },
  inputs: { lambda: "1", A_hr: "in^2", f_y: "ksi", f_c_prime: "ksi", b_f: "in", d_f: "in", W: "in", s: "in" },
  formula: "0.063 * lambda * sqrt(f_c_prime) * b_f * d_f + A_hr * f_y / s * (W + 2 * d_f)",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

interface LedgeArguments extends ConcreteArguments, ShearDemand {
  /** Width of the pad along the ledge, or the diameter of a round one. */
  W: Length;
  /** Spacing of the bearings. */
  S: Length;
  /** From the center of an exterior bearing to the end of the ledge. */
  c?: Length;
  /** From the face of the web to the load. */
  a_v: Length;
  /** From the top of the ledge to its bottom longitudinal bars. */
  d_f: Length;
}

/** Punching of a ledge under a pad `W` by `L`, or a round pad. Give the stem's `b_w` for an inverted T. */
export const ledgePunching = defineProcedure(
  { id: "concrete.ledgePunching", ref: "5.8.4.3.4", title: "Punching shear in a ledge", evidence: "text" },
  (
    basis,
    args: LedgeArguments & { L: Length | "round"; b_w?: Length },
  ): { b_o: Length; S_min: Length; V_n: Force; V_r: Force } => {
    const { W, S, c, a_v, d_f, b_w, f_c_prime } = args;
    const pad = { W, D: W, L: args.L === "round" ? W : args.L, d_f, a_v };
    requirePositive({ ...pad, S, ...(c && { c }) });
    const S_min = leastSpacing(basis, pad);
    checkThat("Adjacent failure surfaces apart", "S_min", "S", { S_min, S }, "5.8.4.3.4-1", "detailing");
    if (b_w)
      checkThat(
        "Opposite failure surfaces apart",
        "max(b_w_min, 0)",
        "b_w",
        { b_w_min: leastWeb(basis, pad), b_w },
        "5.8.4.3.4-2",
        "detailing",
      );
    const b_o =
      args.L === "round"
        ? c
          ? outerDisc(basis, { ...pad, c })
          : innerDisc(basis, pad)
        : c
          ? outerPad(basis, { ...pad, c })
          : innerPad(basis, pad);
    const V_n = punching(basis, { lambda: densityFactor(args, 10, "5.8.4.3"), f_c_prime, b_o, d_f });
    return { b_o, S_min, V_n, V_r: factoredShear(basis, "Ledge punching", V_n, args, "5.8.4.3.4") };
  },
);

/** Hangers with legs of area `A_hr` at `s`, for one bearing's service shear `V_s` and its `V_u`. Give the flange's `b_f` for an inverted T. */
export const ledgeHangers = defineProcedure(
  { id: "concrete.ledgeHangers", ref: "5.8.4.3.5", title: "Hangers of a ledge", evidence: "text" },
  (
    basis,
    args: LedgeArguments & { A_hr: Area; s: Length; f_y: Stress; b_f?: Length; V_s?: Force },
  ): { V_n_s: Force; V_n: Force; V_r: Force } => {
    const { W, c, a_v, d_f, A_hr, s, f_y, b_f, V_s } = args;
    requirePositive({ W, S: args.S, a_v, d_f, A_hr, s, ...(c && { c }), ...(b_f && { b_f }) });
    requireYield(f_y, 75, "5.4.3.1");
    const S = c
      ? step("S", "in", "min(S_brg, 2 * c)", { S_brg: args.S, c }, "Length of ledge counted", "5.8.4.3.5")
      : args.S;
    const V_n_s = serviceHanger(basis, { ...args, S });
    if (V_s !== undefined) checkThat("Hangers in service", "V_s", "V_n_s", { V_s, V_n_s }, "5.8.4.3.5-1", "service");
    const V_n_h = strengthHanger(basis, { ...args, S }, b_f ? "V_n_h" : "V_n");
    const V_n = b_f
      ? step(
          "V_n",
          "kip",
          "min(V_n_h, V_n_T)",
          { V_n_h, V_n_T: teeHanger(basis, { ...args, b_f, lambda: densityFactor(args, 10, "5.8.4.3") }) },
          "Nominal resistance",
        )
      : V_n_h;
    return { V_n_s, V_n, V_r: factoredShear(basis, "Hangers", V_n, args, "5.8.4.3.5") };
  },
);
