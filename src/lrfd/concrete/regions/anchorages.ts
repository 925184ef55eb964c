import {
  checkThat,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
} from "../../../calc";
import { deg, type Angle, type Area, type Force, type Length, type Stress } from "../../../units";
import { requireAnswer, requireCount, requireStrength } from "../detailing/limits";
import { anchorageFactor } from "../sections/resistance-factors";

const bearing = defineEquation({
  ref: "5.8.4.4.2-1",
  title: "Factored bearing resistance",
  evidence: "text",
  result: { P_r: "kip" },
  inputs: { phi: "1", f_n: "ksi", A_b: "in^2" },
  formula: "phi * f_n * A_b",
});

const bearingStress = defineEquation({
  ref: "5.8.4.4.2-2",
  covers: ["5.8.4.4.2-3"],
  title: "Nominal bearing stress",
  evidence: "text",
  result: { f_n: "ksi" },
  inputs: { f_ci_prime: "ksi", A: "in^2", A_g: "in^2" },
  formula: "min(0.7 * f_ci_prime * sqrt(A / A_g), 2.25 * f_ci_prime)",
});

const slenderness = defineEquation({
  ref: "5.8.4.4.2-4",
  title: "Greatest slenderness of the plate",
  evidence: "text",
  result: { r_max: "1" },
  inputs: { E_b: "ksi", f_b: "ksi" },
  formula: "0.08 * (E_b / f_b) ** 0.33",
  editions: { 8: { evidence: "text" } },
});

const stressAhead = defineEquation({
  ref: "5.8.4.5.2-1",
  title: "Stress ahead of the anchorage",
  evidence: "text",
  result: { f_ca: "ksi" },
  inputs: { P_u: "kip", kappa: "1", A_b: "in^2", l_c: "in", b_eff: "in", t: "in" },
  formula: "0.6 * P_u * kappa / (A_b * (1 + l_c * (1 / b_eff - 1 / t)))",
  editions: { 8: { evidence: "text" } },
});

const closeness = defineEquation({
  ref: "5.8.4.5.2-2",
  covers: ["5.8.4.5.2-3"],
  title: "Correction for close spacing",
  evidence: "text",
  result: { kappa: "1" },
  inputs: { s: "in", a_eff: "in", n: "1" },
  formula: "s < 2 * a_eff ? 1 + (2 - s / a_eff) * (0.3 + n / 15) : 1",
  editions: { 8: { evidence: "text" } },
});

const burst = defineEquation({
  ref: "5.8.4.5.3-1",
  title: "Bursting force",
  evidence: "text",
  result: { T_burst: "kip" },
  inputs: { P_u: "kip", a: "in", h: "in", alpha: "deg" },
  formula: "0.25 * P_u * (1 - a / h) + 0.5 * abs(P_u * sin(alpha))",
  editions: { 8: { evidence: "text" } },
});

const burstDepth = defineEquation({
  ref: "5.8.4.5.3-2",
  title: "Distance to the bursting force",
  evidence: "text",
  result: { d_burst: "in" },
  inputs: { h: "in", e: "in", alpha: "deg" },
  formula: "0.5 * (h - 2 * e) + 5 * e * sin(alpha)",
  editions: { 8: { evidence: "text" } },
});

const slabEdge = defineEquation({
  ref: "5.8.4.5.5-1",
  title: "Edge tension",
  evidence: "text",
  result: { T_1: "kip" },
  inputs: { P_u: "kip", a: "in", s: "in" },
  formula: "0.1 * P_u * (1 - a / s)",
  editions: { 8: { evidence: "text" } },
});

const slabBurst = defineEquation({
  ref: "5.8.4.5.5-2",
  title: "Bursting force",
  evidence: "text",
  result: { T_2: "kip" },
  inputs: { P_u: "kip", a: "in", s: "in" },
  formula: "0.2 * P_u * (1 - a / s)",
  editions: { 8: { evidence: "text" } },
});

const tieBack = defineEquation({
  ref: "5.9.5.6.7b-1",
  title: "Tie-back force",
  evidence: "text",
  result: { T_ia: "kip" },
  inputs: { P_s: "kip", f_cb: "ksi", A_cb: "in^2" },
  formula: "max(0.25 * P_s - f_cb * A_cb, 0)",
  editions: { 8: { evidence: "text" } },
});

export interface AnchorageBearingArguments {
  f_ci_prime: Stress;
  /** Greatest supporting area similar to the plate and concentric with it. */
  A: Area;
  /** Gross area of the plate. */
  A_g: Area;
  /** The same, less its openings. */
  A_b: Area;
  /** The plate's projection, thickness, modulus and stress, to check that all of it counts. */
  plate?: { n: Length; t: Length; E_b: Stress; f_b: Stress };
  /** Size of the factored compression. When it is given, the resistance is checked against it. */
  P_u?: Force;
}

/** Bearing resistance of the local zone under a normal anchorage device. */
export const anchorageBearing = defineProcedure(
  { id: "concrete.anchorageBearing", ref: "5.8.4.4.2", title: "Bearing at an anchorage", evidence: "text" },
  (basis, { f_ci_prime, A, A_g, A_b, plate, P_u }: AnchorageBearingArguments): { f_n: Stress; P_r: Force } => {
    requirePositive({ A, A_g, A_b, ...plate });
    requireStrength(f_ci_prime, 10, "5.8.4.4.2", "f_ci_prime");
    requireRange("A_g", A_g, [A_b, A]);
    if (plate)
      checkThat(
        "Plate slenderness",
        "n / t",
        "r_max",
        { ...plate, r_max: slenderness(basis, plate) },
        "5.8.4.4.2-4",
        "detailing",
      );
    const f_n = bearingStress(basis, { f_ci_prime, A, A_g });
    const P_r = bearing(basis, { phi: anchorageFactor(basis), f_n, A_b });
    if (P_u !== undefined) checkThat("Anchorage bearing", "P_u", "P_r", { P_u, P_r }, "5.8.4.4.2", "strength");
    return { f_n, P_r };
  },
);

export interface AnchorageCompressionArguments {
  /** Size of the factored force on one anchorage. */
  P_u: Force;
  f_ci_prime: Stress;
  /** Effective bearing area, less the duct. */
  A_b: Area;
  /** Its size along the section's larger dimension. */
  a_eff: Length;
  /** Its size along the thickness `t`. */
  b_eff: Length;
  t: Length;
  /** Length of the local zone's confinement. */
  l_c: Length;
  /** Number and spacing of the anchorages, where they stand in a row. */
  row?: { n: number; s: Length };
  /** The same along the thickness, where they are grouped in two directions. */
  crossRow?: { n: number; s: Length };
  /** The concrete may be extensively cracked by other effects. */
  cracked: boolean;
}

/** Checks the compression ahead of an anchorage in a rectangular member that meets Art. 5.8.4.5.1. */
export const anchorageCompression = defineProcedure(
  {
    id: "concrete.anchorageCompression",
    ref: "5.8.4.5.2",
    title: "Compression ahead of an anchorage",
    evidence: "text",
  },
  (basis, args: AnchorageCompressionArguments): { kappa: number; f_ca: Stress } => {
    const { P_u, f_ci_prime, A_b, a_eff, b_eff, t, row, crossRow, cracked } = args;
    requirePositive({ P_u, A_b, a_eff, b_eff, t });
    requireNonNegative({ l_c: args.l_c });
    requireAnswer({ cracked });
    requireStrength(f_ci_prime, 10, "5.9.5.6.5a", "f_ci_prime");
    requireRange("b_eff", b_eff, [null, t]);
    const along = (group: AnchorageCompressionArguments["row"], size: Length, name: string): number => {
      if (!group) return state(name, 1, "A single anchorage in this direction");
      requireCount({ n: group.n });
      requireRange("s", group.s, [size, null], "5.8.4.5.2-2");
      return closeness(basis, { ...group, a_eff: size }, name);
    };
    const kappa = crossRow
      ? step(
          "kappa",
          "1",
          "kappa_a * kappa_b",
          { kappa_a: along(row, a_eff, "kappa_a"), kappa_b: along(crossRow, b_eff, "kappa_b") },
          "Correction for both directions",
          "5.8.4.5.2",
        )
      : along(row, a_eff, "kappa");
    note(
      "The member must be rectangular and free of openings here, with an edge distance of at least 1.5 times the anchorage's size.",
      "5.8.4.5.1",
    );
    const l_c = step(
      "l_c",
      "in",
      "min(l_conf, 1.15 * max(a_eff, b_eff))",
      { l_conf: args.l_c, a_eff, b_eff },
      "Confinement counted",
      "5.8.4.5.2",
    );
    const f_ca = stressAhead(basis, { ...args, kappa, l_c });
    checkThat(
      "General zone compression",
      "f_ca",
      `${cracked ? 0.6 : 0.7} * phi * f_ci_prime`,
      { f_ca, phi: anchorageFactor(basis), f_ci_prime },
      "5.9.5.6.5a",
      "strength",
    );
    return { kappa, f_ca };
  },
);

/** Bursting under the factored compression `P_u` of one anchorage or close group of size `a`, at eccentricity `e` in a rectangle `h` deep. `alpha` is positive toward the centroid. */
export const anchorageBursting = defineProcedure(
  { id: "concrete.anchorageBursting", ref: "5.8.4.5.3", title: "Bursting in the general zone", evidence: "text" },
  (
    basis,
    args: { P_u: Force; a: Length; h: Length; e: Length; alpha: Angle },
  ): { T_burst: Force; d_burst: Length; T_spall: Force } => {
    const { P_u, a, h, e, alpha } = args;
    requirePositive({ P_u, a, h });
    requireNonNegative({ e });
    requireRange("alpha", alpha, [deg.times(-5), deg.times(20)], "5.8.4.5.1");
    requireRange("The edge distance", h.over(2).minus(e), [a.times(1.5), null], "5.8.4.5.1");
    return {
      T_burst: burst(basis, args),
      d_burst: burstDepth(basis, args),
      T_spall: step("T_spall", "kip", "0.02 * P_u", { P_u }, "Least spalling force", "5.9.5.6.5b"),
    };
  },
);

/** Edge tension `T_1` and bursting `T_2` at anchorages of compression `P_u` and width `a` at spacing `s`, in a slab `t` thick whose side is `c` from the anchorage. */
export const slabAnchorages = defineProcedure(
  { id: "concrete.slabAnchorages", ref: "5.8.4.5.5", title: "Anchorages along a slab's edge", evidence: "text" },
  (
    basis,
    { P_u, a, s, t, c }: { P_u: Force; a: Length; s: Length; t: Length; c: Length },
  ): { T_1: Force; T_2: Force } => {
    requirePositive({ P_u, a, s, t, c });
    requireRange("a", a, [null, s]);
    const c_min = step(
      "c_min",
      "in",
      "max(2 * a, t)",
      { a, t },
      "Edge distance below which the side matters",
      "5.8.4.5.5",
    );
    const T_1 = c.lessThan(c_min)
      ? step("T_1", "kip", "0.25 * P_u", { P_u }, "Edge tension near the slab's side, for hairpins", "5.8.4.5.5")
      : slabEdge(basis, { P_u, a, s });
    return { T_1, T_2: slabBurst(basis, { P_u, a, s }) };
  },
);

/** Steel behind an intermediate anchorage, for the unfactored force `P_s` and the least compression `f_cb` on the area `A_cb` behind it. A negative `f_cb` is tension, which adds to the force. */
export const anchorageTieBack = defineProcedure(
  {
    id: "concrete.anchorageTieBack",
    ref: "5.9.5.6.7b",
    title: "Tie-back at an intermediate anchorage",
    evidence: "text",
  },
  (
    basis,
    { P_s, f_cb, A_cb, f_y }: { P_s: Force; f_cb: Stress; A_cb: Area; f_y: Stress },
  ): { T_ia: Force; A_s_req: Area } => {
    requirePositive({ P_s, f_y });
    requireNonNegative({ A_cb });
    const T_ia = tieBack(basis, { P_s, f_cb, A_cb });
    return {
      T_ia,
      A_s_req: step(
        "A_s_req",
        "in^2",
        "T_ia / min(0.6 * f_y, 36 * ksi)",
        { T_ia, f_y },
        "Steel required",
        "5.9.5.6.7b",
      ),
    };
  },
);
