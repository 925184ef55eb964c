import { checkThat, chosenBy, defineEquation, defineProcedure, note, type Basis } from "../../../calc";
import type { Area, Force, Length, Stress } from "../../../units";

const stirrupThreshold = defineEquation({
  ref: "5.7.2.3-1",
  title: "Shear above which stirrups are required",
  evidence: "text",
  result: { V_lim: "kip" },
  inputs: { phi_v: "1", V_c: "kip", V_p: "kip" },
  formula: "0.5 * phi_v * (V_c + V_p)",
  editions: { 8: { evidence: "text" } },
});

export const minimumStirrups = defineEquation({
  ref: "5.7.2.5-1",
  title: "Least area of stirrups",
  evidence: "text",
  result: { A_v_min: "in^2" },
  inputs: { lambda: "1", f_c_prime: "ksi", b_v: "in", s: "in", f_y: "ksi" },
  defaults: { lambda: 1 },
  formula: "0.0316 * lambda * sqrt(f_c_prime) * b_v * s / f_y",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

export const wideStirrupSpacing = defineEquation({
  ref: "5.7.2.6-1",
  title: "Greatest stirrup spacing, as $v_u$ < 0.125$f_c_prime$",
  evidence: "text",
  result: { s_max: "in" },
  inputs: { d_v: "in" },
  formula: "min(0.8 * d_v, 24 * inch)",
  editions: { 8: { evidence: "text" } },
});

const closeStirrupSpacing = defineEquation({
  ref: "5.7.2.6-2",
  title: "Greatest stirrup spacing, as $v_u$ ≥ 0.125$f_c_prime$",
  evidence: "text",
  result: { s_max: "in" },
  inputs: { d_v: "in" },
  formula: "min(0.4 * d_v, 12 * inch)",
  editions: { 8: { evidence: "text" } },
});

/** The greatest spacing of stirrups under a shear stress `v_u`. */
export function stirrupSpacing(
  basis: Basis,
  { v_u, d_v, f_c_prime }: Pick<StirrupLimits, "v_u" | "d_v" | "f_c_prime">,
): Length {
  const limit = v_u.lessThan(f_c_prime.times(0.125)) ? wideStirrupSpacing : closeStirrupSpacing;
  return chosenBy(limit(basis, { d_v }), { v_u, f_c_prime });
}

interface StirrupLimits {
  V_u: Force;
  v_u: Stress;
  V_c: Force;
  V_p: Force;
  phi_v: number;
  d_v: Length;
  f_c_prime: Stress;
  isBeam: boolean;
  torsion: boolean;
  provided?: { A_v: Area; A_v_min: Area; s: Length };
}

/** Checks that stirrups are there where they are required, in enough area and close enough. Returns the greatest spacing. */
export function checkStirrupLimits(basis: Basis, limits: StirrupLimits): Length | undefined {
  const { V_u, v_u, V_c, V_p, phi_v, d_v, f_c_prime, isBeam, torsion, provided } = limits;
  const V_lim = isBeam && !torsion ? stirrupThreshold(basis, { phi_v, V_c, V_p }) : undefined;
  if (!provided) {
    if (V_lim) checkThat("Shear without stirrups", "V_u", "V_lim", { V_u, V_lim }, "5.7.2.3-1", "strength");
    return undefined;
  }
  // A slab, footing or culvert requires stirrups only where it leans on them.
  if (torsion || V_u.greaterThan(V_lim ?? V_c.plus(V_p).times(phi_v)))
    checkThat("Minimum stirrups", "A_v_min", "A_v", provided, "5.7.2.5-1", "detailing");
  else note("Stirrups are not required here, so their least area does not apply.", "5.7.2.3");
  const s_max = stirrupSpacing(basis, { v_u, d_v, f_c_prime });
  checkThat("Stirrup spacing", "s", "s_max", { s: provided.s, s_max }, "5.7.2.6", "detailing");
  return s_max;
}

/** The limit on shear stress at an end that is not built into its support. */
export const simpleEndStress = defineProcedure(
  { id: "concrete.simpleEndStress", ref: "5.7.3.2", title: "Shear stress at a simple end", evidence: "text" },
  (_basis, values: { v_u: Stress; f_c_prime: Stress }): void => {
    checkThat(
      "Shear stress at a simple end, above which strut-and-tie is needed",
      "v_u",
      "0.18 * f_c_prime",
      values,
      "5.7.3.2",
      "strength",
    );
  },
);
