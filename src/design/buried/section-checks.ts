/** The checks of a culvert's one-foot strip at one section. */
import { aside, checkThat, note, requirePositive, state, step, type Basis } from "../../calc";
import { bar } from "../../catalog/bars";
import { culvertMinimumSteel } from "../../lrfd/buried/owner-rules";
import { culvertSlabShear } from "../../lrfd/concrete/detailing";
import * as concrete from "../../lrfd/concrete/sections";
import type { FlexuralResistance } from "../../lrfd/concrete/sections/flexure";
import { compressionFactor } from "../../lrfd/concrete/sections/resistance-factors";
import { ft, inch, max, type Area, type Force, type Length, type Moment, type Stress } from "../../units";
import { factored, worst, type Combination, type SectionEffects } from "./combinations";
import type { CulvertModel, Station } from "./culvert-model";
import { matText, type CulvertBars, type CulvertFace, type FaceSteel } from "./inputs";

export interface Culvert extends CulvertModel {
  strength: Combination[];
  service: Combination[];
  /** Exposure factor for the top of the top slab. */
  gamma_e_top: number;
  /** The moment magnifier of each slender wall, by its name. */
  magnifiers: Partial<Record<string, number>>;
}

/** One face of one section. */
export interface Face extends Station {
  face: CulvertFace;
  steel: FaceSteel;
}

export interface Place extends Face {
  effects: SectionEffects;
}

interface Located {
  member: string;
  x: Length;
  face: CulvertFace;
}

/**
 * Moments are sizes, for the face in tension, and include the allowance for any axial tension. The service figures
 * are absent where the section does not crack.
 */
export interface CulvertFlexure extends Located {
  bars: keyof CulvertBars;
  A_s: Area;
  /** The steel that strength and the minimum reinforcement need. Absent where no amount is enough. */
  A_s_req?: Area;
  d_s: Length;
  M_u: Moment;
  M_r: Moment;
  M_s: Moment;
  f_ss?: Stress;
  s_max?: Length;
}

export interface CulvertShear extends Located {
  V_u: Force;
  V_r: Force;
}

const b = inch.times(12);
export const signOf = (face: CulvertFace): 1 | -1 => (face === "inside" ? 1 : -1);

function geometry({ member: { h }, steel }: Face): { A_s: Area; d_c: Length; d_s: Length } {
  const { A_b, d_b } = bar(steel.size);
  const A_s = step("A_s", "in^2", "A_b * b / s", { A_b, b, s: steel.s }, matText(steel));
  const d_c = step("d_c", "in", "cover + d_b / 2", { cover: steel.cover, d_b }, "Cover to the bars' center");
  const d_s = step("d_s", "in", "h - d_c", { h, d_c }, "Depth to the bars");
  requirePositive({ d_s });
  return { A_s, d_c, d_s };
}

type Section = ReturnType<typeof geometry> & FlexuralResistance;

/** A face's steel and its resistance in flexure, checked where `M_u` is given. */
export function faceResistance(
  basis: Basis,
  { f_c_prime, f_y, phi_f }: CulvertModel,
  face: Face,
  M_u?: Moment,
): Section {
  const steel = geometry(face);
  const section = { b, d_s: steel.d_s, A_s: steel.A_s, f_c_prime, f_y };
  // The factor for culverts presumes that the bars yield well before the concrete crushes.
  const plain = aside(() => concrete.flexuralResistance(basis, section));
  return {
    ...steel,
    ...concrete.flexuralResistance(basis, { ...section, M_u, phi: plain.phi < 0.9 ? undefined : phi_f }),
  };
}

/** The moment on a face. Axial tension, moved from mid-depth to the compression face, adds to it. */
function faceMoment(suffix: "u" | "s", { member: { h }, face, effects }: Place, combinations: Combination[]): Moment {
  const [M, N] = [`M_${suffix}`, `N_${suffix}`];
  const bending = factored(M, effects.M, combinations, signOf(face), `${face} face in tension`);
  if (worst(effects.N, combinations, 1).size.atMost(0)) return max(bending, 0);
  const values = { [M]: bending, [N]: factored(N, effects.N, combinations, 1, "greatest axial tension"), h };
  return step(M, "kip*ft", `max(${M} + ${N} * h / 2, 0)`, values, "With the tension, about the compression face");
}

/**
 * Small thrust helps a short member, and is neglected. Otherwise the section is checked under its greatest thrust as
 * well as under none.
 */
function checkThrust(basis: Basis, culvert: Culvert, place: Place, section: Section, M_u: Moment): void {
  const { f_c_prime, f_y, strength } = culvert;
  const { h, name } = place.member;
  const [thrust, delta] = [worst(place.effects.N, strength, -1).size, culvert.magnifiers[name]];
  const heavy = thrust.greaterThan(f_c_prime.times(b).times(h).over(10));
  if (!heavy && !delta) return;
  const what = `greatest thrust${heavy ? ", above a tenth of $f_c_prime$ $b$ $h$" : ""}`;
  const P_u = factored("P_u", place.effects.N, strength, -1, what, "N");
  const { A_s, d_s, a, c } = section;
  // Thrust deepens the stress block as more steel would.
  const equivalent = { b, d_s, A_s: A_s.plus(P_u.over(f_y.times(section.phi))), f_c_prime, f_y };
  const ductile = !heavy && aside(() => concrete.flexuralResistance(basis, equivalent)).phi >= 0.9;
  const phi = ductile
    ? state("phi", section.phi, "Resistance factor; the section is still tension-controlled", "5.5.4.2")
    : state(
        "phi",
        aside(() => compressionFactor(basis)),
        "Resistance factor, as if compression-controlled",
        "5.5.4.2",
      );
  const E_s = aside(() => concrete.barModulus(basis));
  const values = { P_u, phi, A_s, f_y, d_s, b, h, a, c, f_c_prime, E_s };
  if (heavy) {
    const factor = "min(max(0.85 - 0.02 * (f_c_prime / ksi - 10), 0.75), 0.85)";
    const k_c = step("k_c", "1", factor, values, "Share of the concrete's strength", "5.6.4.4");
    checkThat("Thrust", "P_u", "phi * 0.8 * k_c * f_c_prime * b * h", { ...values, k_c }, "5.6.4.4", "strength");
  }
  let a_P = step(
    "a_P",
    "in",
    "a * (1 + P_u / (phi * A_s * f_y))",
    values,
    "Stress block, if the bars yield",
    "5.6.2.2",
  );
  const strained = (depth: Length): Stress => E_s.times(0.003 * (d_s.over(c) * a.over(depth) - 1));
  let f_s: Stress | undefined;
  if (strained(a_P).lessThan(f_y)) {
    // With elastic bars, equilibrium is a quadratic in the block's depth.
    const half = "a * (P_u / (phi * A_s) - 0.003 * E_s) / (2 * f_y)";
    const a_0 = step("a_0", "in", half, values, "The bars do not yield; a term of the balance of forces");
    const root = "a_0 + sqrt(a_0 ** 2 + 0.003 * E_s / f_y * a ** 2 * d_s / c)";
    a_P = step("a_P", "in", root, { ...values, a_0 }, "Stress block, by strain compatibility", "5.6.2.1");
    const stress = "0.003 * E_s * (d_s * a / (c * a_P) - 1)";
    f_s = step("f_s", "ksi", stress, { ...values, a_P }, "Tension in the bars", "5.6.2.1");
  }
  const tension = `phi * A_s * ${f_s ? "f_s" : "f_y"}`;
  const formula = `max((P_u + ${tension}) * (h - a_P) / 2 + ${tension} * (d_s - h / 2), 0)`;
  const M_rP = step("M_rP", "kip*ft", formula, { ...values, a_P, f_s }, "Resistance with the thrust", "5.6.2.1");
  checkThat("Flexure with thrust", delta ? "delta * M_u" : "M_u", "M_rP", { delta, M_u, M_rP }, "5.6.2.1", "strength");
}

function steelRequired(
  { f_c_prime, f_y }: Culvert,
  { phi, d_s }: Section,
  M_u: Moment,
  M_min: Moment,
): Area | undefined {
  const R_n = step(
    "R_n",
    "ksi",
    "max(M_u, M_min) / (phi * b * d_s ** 2)",
    { M_u, M_min, phi, b, d_s },
    "Coefficient of resistance",
  );
  if (R_n.greaterThan(f_c_prime.times(0.425))) return undefined;
  const formula = "0.85 * f_c_prime / f_y * (1 - sqrt(1 - 2 * R_n / (0.85 * f_c_prime))) * b * d_s";
  return step("A_s_req", "in^2", formula, { f_c_prime, f_y, R_n, b, d_s }, "Steel required, for information");
}

export function flexure(basis: Basis, culvert: Culvert, place: Place): CulvertFlexure {
  const { f_y, f_r, n, grade } = culvert;
  const { member, x, face, steel } = place;
  const { h } = member;
  const M_u = faceMoment("u", place, culvert.strength);
  const section = faceResistance(basis, culvert, place, M_u);
  const { A_s, d_c, d_s, M_r } = section;
  checkThrust(basis, culvert, place, section, M_u);
  const S_c = step("S_c", "in^3", "b * h ** 2 / 6", { b, h }, "Gross section modulus");
  const { M_min } = culvertMinimumSteel(basis, { M_r, M_u, f_r, S_c, grade });
  const A_s_req = steelRequired(culvert, section, M_u, M_min);
  const M_s = faceMoment("s", place, culvert.service);
  const found = { member: member.name, x, face, bars: steel.group, A_s, A_s_req, d_s, M_u, M_r, M_s };
  const f_t = step("f_t", "ksi", "M_s / S_c", { M_s, S_c }, "Tension on the gross section");
  if (f_t.atMost(step("f_lim", "ksi", "0.8 * f_r", { f_r }, "Tension above which cracks are controlled", "5.6.7"))) {
    note("The tension is within this limit, so crack control does not apply.", "5.6.7");
    return found;
  }
  const gamma_e = member.element === "top slab" && face === "outside" ? culvert.gamma_e_top : culvert.gamma_e;
  const { f_ss } = concrete.crackedSection(basis, { b, d_s, A_s, n, M_s });
  return { ...found, f_ss, s_max: concrete.crackControl(basis, { s: steel.s, f_ss, f_y, d_c, h, gamma_e }).s_max };
}

/** Checks a shear, with the moment on the face given and the greatest axial force, and gives the resistance. */
export function shearResistance(
  basis: Basis,
  culvert: CulvertModel,
  { h, element }: Face["member"],
  { A_s, d_s, a }: Pick<Section, "A_s" | "d_s" | "a">,
  { V_u, M_u, N_u }: { V_u: Force; M_u: Moment; N_u: Force },
): Force {
  const { f_c_prime, f_y, f_r, a_g, H, phi_v: phi } = culvert;
  // Article 5.12.7.3 is for the slabs of closed boxes.
  if (element.endsWith("slab") && culvert.t_bot && H.atLeast(ft.times(2))) {
    const slab = culvert.cells > 1 ? "multiple cells" : "single cell, monolithic";
    return culvertSlabShear(basis, { b, d_e: d_s, A_s, V_u, M_u, H, slab, phi, f_c_prime }).V_r;
  }
  const { d_v } = concrete.shearDepth(basis, { h, a, d_s });
  const web = { b_v: b, h, d_v, f_c_prime, f_y, V_u, M_u, A_s, a_g, phi, element: "culvert" as const };
  const tension = N_u.greaterThan(0) && { N_u, compressionFaceCracked: N_u.greaterThan(f_r.times(b).times(h)) };
  const general = (): Force => concrete.shearResistance(basis, { ...web, ...tension, method: "general" }).V_r;
  const simplified = (): Force => concrete.shearResistance(basis, { ...web, method: "simplified" }).V_r;
  if (tension) state("N_u", N_u, "Greatest axial tension");
  if (h.atLeast(inch.times(16))) return general();
  if (!tension) return simplified();
  // Otherwise a trace of tension would raise the resistance, by changing the procedure.
  if (aside(general).lessThan(aside(simplified))) return general();
  note("The general procedure, with this tension, gives more than the simplified one. The lesser is kept.");
  return simplified();
}

export function shear(basis: Basis, culvert: Culvert, place: Place): CulvertShear {
  const { f_c_prime, f_y, strength } = culvert;
  const { member, x, face, effects } = place;
  const sign = worst(effects.V, strength, 1).size.atLeast(worst(effects.V, strength, -1).size) ? 1 : -1;
  const V_u = factored("V_u", effects.V, strength, sign, "greatest shear");
  const M_u = max(factored("M_u", effects.M, strength, signOf(face), `${face} face in tension`), 0);
  const { A_s, d_s } = geometry(place);
  const { a } = aside(() => concrete.flexuralResistance(basis, { b, d_s, A_s, f_c_prime, f_y }));
  const N_u = worst(effects.N, strength, 1).size;
  return {
    member: member.name,
    x,
    face,
    V_u,
    V_r: shearResistance(basis, culvert, member, { A_s, d_s, a }, { V_u, M_u, N_u }),
  };
}
