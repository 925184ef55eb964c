/** The neutral axis and the tendon stress at nominal flexural resistance, by the approximate equations. */
import { defineEquation, note, quietly, state, step, type Basis } from "../../../calc";
import { bracket } from "../../../mechanics/root";
import { ksi, type Area, type Length, type Stress } from "../../../units";

const FORCES = {
  A_ps: "in^2",
  A_s: "in^2",
  f_s: "ksi",
  A_s_prime: "in^2",
  f_s_prime: "ksi",
  alpha_1: "1",
  beta_1: "1",
  f_c_prime: "ksi",
  b: "in",
} as const;
const FLANGE = { b_w: "in", h_f: "in" } as const;
const BONDED = { f_pu: "ksi", k: "1", d_p: "in", A_psu: "in^2", f_pe: "ksi" } as const;

// Each formula is written out for the steel that is present, so that the sheet carries no terms that are zero.
const BARS = "A_s * f_s - A_s_prime * f_s_prime";
const OVERHANG = " - alpha_1 * f_c_prime * (b - b_w) * h_f";

function bondedFormula(overhang: string, width: string): string {
  const over = (forces: string): string =>
    `(${forces}${overhang}) / (alpha_1 * f_c_prime * beta_1 * ${width} + k * A_ps * f_pu / d_p)`;
  return `A_psu > 0 ? ${over(`A_ps * f_pu + A_psu * f_pe + ${BARS}`)} : A_s + A_s_prime > 0 ? ${over(`A_ps * f_pu + ${BARS}`)} : ${over("A_ps * f_pu")}`;
}

function knownStressFormula(overhang: string, width: string): string {
  const over = (forces: string): string => `(${forces}${overhang}) / (alpha_1 * f_c_prime * beta_1 * ${width})`;
  return `A_s + A_s_prime > 0 ? ${over(`A_ps * f_ps + ${BARS}`)} : ${over("A_ps * f_ps")}`;
}

const tendonFactor = defineEquation({
  ref: "5.6.3.1.1-2",
  title: "Tendon factor",
  evidence: "text",
  result: { k: "1" },
  inputs: { f_py: "ksi", f_pu: "ksi" },
  formula: "2 * (1.04 - f_py / f_pu)",
});

const bondedStress = defineEquation({
  ref: "5.6.3.1.1-1",
  title: "Stress in bonded prestressing steel",
  evidence: "text",
  result: { f_ps: "ksi" },
  inputs: { f_pu: "ksi", k: "1", c: "in", d_p: "in" },
  formula: "f_pu * (1 - k * c / d_p)",
  editions: { 8: { evidence: "text" } },
});

const bondedTee = defineEquation({
  ref: "5.6.3.1.1-3",
  title: "Depth of the neutral axis, T-section behavior",
  evidence: "text",
  result: { c: "in" },
  inputs: { ...FORCES, ...FLANGE, ...BONDED },
  formula: bondedFormula(OVERHANG, "b_w"),
  editions: { 8: { evidence: "text" } },
});

const bondedRectangle = defineEquation({
  ref: "5.6.3.1.1-4",
  title: "Depth of the neutral axis, rectangular behavior",
  evidence: "text",
  result: { c: "in" },
  inputs: { ...FORCES, ...BONDED },
  formula: bondedFormula("", "b"),
  editions: { 8: { evidence: "text" } },
});

const unbondedStress = defineEquation({
  ref: "5.6.3.1.2-1",
  title: "Stress in unbonded prestressing steel",
  evidence: "text",
  result: { f_ps: "ksi" },
  inputs: { f_pe: "ksi", f_py: "ksi", d_p: "in", c: "in", l_e: "in" },
  formula: "min(f_pe + 900 * ksi * (d_p - c) / l_e, f_py)",
  editions: { 8: { evidence: "text" } },
});

const effectiveTendonLength = defineEquation({
  ref: "5.6.3.1.2-2",
  title: "Effective tendon length",
  evidence: "text",
  result: { l_e: "in" },
  inputs: { l_i: "in", N_s: "1" },
  formula: "2 * l_i / (2 + N_s)",
  valid: { N_s: [0, null] },
  editions: { 8: { evidence: "text" } },
});

const knownStressTee = defineEquation({
  ref: "5.6.3.1.2-3",
  title: "Depth of the neutral axis, T-section behavior",
  evidence: "text",
  result: { c: "in" },
  inputs: { ...FORCES, ...FLANGE, f_ps: "ksi" },
  formula: knownStressFormula(OVERHANG, "b_w"),
  editions: { 8: { evidence: "text" } },
});

const knownStressRectangle = defineEquation({
  ref: "5.6.3.1.2-4",
  title: "Depth of the neutral axis, rectangular behavior",
  evidence: "text",
  result: { c: "in" },
  inputs: { ...FORCES, f_ps: "ksi" },
  formula: knownStressFormula("", "b"),
  editions: { 8: { evidence: "text" } },
});

/** The concrete and bars of a section. Steel that is absent has zero area. */
export type BarsAndBlock = {
  b: Length;
  b_w: Length;
  h_f: Length;
  f_c_prime: Stress;
  alpha_1: number;
  beta_1: number;
  A_s: Area;
  f_s: Stress;
  A_s_prime: Area;
  f_s_prime: Stress;
};

export type Tendons = {
  /** Bonded area. */
  A_ps: Area;
  /** Unbonded area. */
  A_psu: Area;
  d_p: Length;
  f_pu: Stress;
  f_py: Stress;
  f_pe: Stress;
  f_px?: Stress;
  l_i: Length;
  N_s: number;
};

export interface NeutralAxis {
  c: Length;
  /** Average stress in all the prestressing steel. */
  f_ps: Stress;
  flanged: boolean;
}

/** Tries rectangular behavior, and goes on to T-section behavior if the stress block leaves the flange. */
function depth(section: BarsAndBlock, rectangle: () => Length, tee: () => Length): { c: Length; flanged: boolean } {
  if (section.b_w.atLeast(section.b)) return { c: rectangle(), flanged: false };
  const a = quietly(rectangle).times(section.beta_1);
  const flanged = a.greaterThan(section.h_f);
  note(
    flanged
      ? "A stress block of the flange's full width would be deeper than $h_f$, so the section acts as a T."
      : "The stress block lies within the flange, so the section acts as a rectangle.",
    "5.6.3.2.2",
  );
  return { c: flanged ? tee() : rectangle(), flanged };
}

function atStress(basis: Basis, section: BarsAndBlock, A_ps: Area, f_ps: Stress): NeutralAxis {
  const values = Object.assign({ A_ps, f_ps }, section);
  return {
    f_ps,
    ...depth(
      section,
      () => knownStressRectangle(basis, values),
      () => knownStressTee(basis, values),
    ),
  };
}

function barsOnly(section: BarsAndBlock): NeutralAxis {
  const values = { ...section, f_y: section.f_s };
  const force = section.A_s_prime.greaterThan(0) ? "A_s * f_y - A_s_prime * f_y" : "A_s * f_y";
  const line = (formula: string) => (): Length =>
    step("c", "in", formula, values, "Depth of the neutral axis", "5.6.3.1.1");
  const rectangle = line(`(${force}) / (alpha_1 * f_c_prime * beta_1 * b)`);
  const tee = line(`(${force}${OVERHANG}) / (alpha_1 * f_c_prime * beta_1 * b_w)`);
  return { f_ps: ksi.times(0), ...depth(section, rectangle, tee) };
}

function unbonded(basis: Basis, section: BarsAndBlock, tendons: Tendons): NeutralAxis {
  const l_e = effectiveTendonLength(basis, tendons);
  const stressAt = (c: Length): Stress => unbondedStress(basis, { ...tendons, l_e, c });
  // The stress that the equation returns falls as the trial stress rises, so there is one root.
  const excess = (trial: number): number =>
    stressAt(atStress(basis, section, tendons.A_psu, ksi.times(trial)).c).in(ksi) - trial;
  const [, high] = quietly(() => bracket(excess, [0, Infinity], [tendons.f_py.in(ksi), -Infinity]));
  const solved = state("f_ps", ksi.times(high), "Tendon stress that satisfies the next two equations", "5.6.3.1.2");
  const axis = atStress(basis, section, tendons.A_psu, solved);
  return { ...axis, f_ps: stressAt(axis.c) };
}

function bonded(basis: Basis, section: BarsAndBlock, tendons: Tendons): NeutralAxis {
  const { A_ps, A_psu, f_px } = tendons;
  const values = Object.assign({ k: tendonFactor(basis, tendons) }, section, tendons);
  const { c, flanged } = depth(
    section,
    () => bondedRectangle(basis, values),
    () => bondedTee(basis, values),
  );
  const mixed = A_psu.greaterThan(0);
  const full = bondedStress(
    basis,
    { f_pu: tendons.f_pu, k: values.k, c, d_p: tendons.d_p },
    mixed ? "f_psb" : undefined,
  );
  const limited = f_px !== undefined && f_px.lessThan(full);
  if (limited)
    note(
      "The strands are not fully developed here, so their stress is $f_px$ and the neutral axis is found again.",
      "5.6.2.1",
    );
  const f_psb = limited ? state(mixed ? "f_psb" : "f_ps", f_px, "Stress that the strands can develop") : full;
  const f_ps = mixed
    ? step(
        "f_ps",
        "ksi",
        "(A_ps * f_psb + A_psu * f_pe) / (A_ps + A_psu)",
        { ...values, f_psb },
        "Average stress in bonded and unbonded steel",
        "5.6.3.1.3b",
      )
    : f_psb;
  return limited ? atStress(basis, section, A_ps.plus(A_psu), f_ps) : { c, flanged, f_ps };
}

export function neutralAxis(basis: Basis, section: BarsAndBlock, tendons: Tendons | undefined): NeutralAxis {
  if (!tendons) return barsOnly(section);
  return tendons.A_ps.greaterThan(0) ? bonded(basis, section, tendons) : unbonded(basis, section, tendons);
}
