import {
  checkThat,
  defineEquation,
  defineProcedure,
  note,
  quietly,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
  valueText,
  type Basis,
} from "../../../calc";
import { CalcError, inch, ksi, max, type Area, type Length, type Moment, type Stress } from "../../../units";
import { barModulus, requireLightweightStrength } from "./materials";
import { needed } from "./needed";
import { neutralAxis, type BarsAndBlock, type Tendons } from "./neutral-axis";
import {
  compressionControlledStrain,
  givenFactor,
  prestressedResistanceFactor,
  prestressedTensionFactor,
  prestressStrainLimits,
  reinforcedResistanceFactor,
  tensionControlledStrain,
} from "./resistance-factors";
import { stressBlockDepthFactor, stressBlockIntensity } from "./stress-block";

export const factoredMoment = defineEquation({
  ref: "5.6.3.2.1-1",
  title: "Factored flexural resistance",
  evidence: "text",
  result: { M_r: "kip*ft" },
  inputs: { phi: "1", M_n: "kip*ft" },
  formula: "phi * M_n",
  editions: { 8: { evidence: "text" } },
});

const yieldDepthRatio = defineEquation({
  ref: "5.6.2.1-1",
  title: "Greatest ratio of c to the bars' depth at which they yield",
  evidence: "text",
  result: { k_y: "1" },
  inputs: { epsilon_cl: "1" },
  formula: "0.003 / (0.003 + epsilon_cl)",
  editions: { 8: { evidence: "text" } },
});

const TENDONS = "A_ps * f_ps * (d_p - a / 2)";
const TENSION_BARS = "A_s * f_s * (d_s - a / 2)";
const COMPRESSION_BARS = "A_s_prime * f_s_prime * (d_s_prime - a / 2)";
const OVERHANG = "alpha_1 * f_c_prime * (b - b_w) * h_f * (a / 2 - h_f / 2)";
const STEEL = `${TENDONS} + ${TENSION_BARS} - ${COMPRESSION_BARS}`;

const nominalMoment = defineEquation({
  ref: "5.6.3.2.2-1",
  title: "Nominal resistance",
  evidence: "text",
  result: { M_n: "kip*ft" },
  inputs: {
    A_ps: "in^2",
    f_ps: "ksi",
    d_p: "in",
    A_s: "in^2",
    f_s: "ksi",
    d_s: "in",
    A_s_prime: "in^2",
    f_s_prime: "ksi",
    d_s_prime: "in",
    alpha_1: "1",
    f_c_prime: "ksi",
    b: "in",
    b_w: "in",
    h_f: "in",
    a: "in",
  },
  formula: `A_s + A_s_prime > 0 ? (b > b_w ? ${STEEL} + ${OVERHANG} : ${STEEL}) : b > b_w ? ${TENDONS} + ${OVERHANG} : ${TENDONS}`,
  editions: { 8: { evidence: "text" } },
});

/** Depths are from the compression face. Give bars, prestressing steel or both. */
export interface FlexureArguments {
  /** Width of the compression face. */
  b: Length;
  /** Web width of a flanged section. */
  b_w?: Length;
  /** Depth of the compression flange. */
  h_f?: Length;
  /** For a composite girder, the deck's strength. */
  f_c_prime: Stress;
  /** Lightweight concrete, which is covered to 10 ksi only. */
  lightweight?: boolean;
  /** The member is precast in one piece, not cast in place or spliced. Some owners set φ by this. */
  precast?: boolean;
  /** Area of the tension bars. */
  A_s?: Area;
  /** Depth to the centroid of the tension bars. */
  d_s?: Length;
  f_y?: Stress;
  /** Area of the compression bars. They are ignored unless they yield. */
  A_s_prime?: Area;
  d_s_prime?: Length;
  /** Area of bonded prestressing steel. */
  A_ps?: Area;
  /** Area of unbonded prestressing steel. */
  A_psu?: Area;
  /** Depth to the centroid of the prestressing force. */
  d_p?: Length;
  f_pu?: Stress;
  /** By default 0.9 `f_pu`, as for low-relaxation strand. */
  f_py?: Stress;
  /** Effective prestress after losses. */
  f_pe?: Stress;
  /** Greatest stress that bonded strands can develop at this section, within their development length. */
  f_px?: Stress;
  /** Length between anchorages, where all tendons are unbonded. */
  l_i?: Length;
  /** Support hinges that an unbonded tendon crosses: 0 in a simple span, 1 in an end span, 2 in an interior span. */
  N_s?: number;
  /** Depth to the extreme tension steel, for the net tensile strain. By default the greater of `d_s` and `d_p`. */
  d_t?: Length;
  /** Replaces the factor of Article 5.5.4.2, as at an extreme event or in a buried structure. */
  phi?: number;
  /** Size of the factored moment. When it is given, the resistance is checked against it. */
  M_u?: Moment;
}

export interface FlexuralResistance {
  a: Length;
  c: Length;
  /** Average stress in the prestressing steel; zero without any. */
  f_ps: Stress;
  /** The stress block reaches below the flange. */
  flanged: boolean;
  epsilon_t: number;
  /** The net tensile strain is at or under the compression-controlled limit. */
  compressionControlled: boolean;
  phi: number;
  M_n: Moment;
  M_r: Moment;
}

const NONE = { area: inch.pow(2).times(0), length: inch.times(0), stress: ksi.times(0) };

function readTendons(args: FlexureArguments): Tendons | undefined {
  const { A_ps = NONE.area, A_psu = NONE.area, f_px } = args;
  requireNonNegative({ A_ps, A_psu, ...(f_px && { f_px }) });
  if (A_ps.plus(A_psu).equals(0)) return undefined;
  const { d_p, f_pu, f_pe } = needed({ d_p: args.d_p, f_pu: args.f_pu, f_pe: args.f_pe }, "with prestressing steel");
  const f_py =
    args.f_py ??
    step("f_py", "ksi", "0.9 * f_pu", { f_pu }, "Yield strength of low-relaxation strand", "Table 5.4.4.1-1");
  requirePositive({ d_p, f_pu, f_py, f_pe });
  if (f_py.greaterThan(f_pu) || f_pe.greaterThan(f_py))
    throw new CalcError("f_pe must not exceed f_py, nor f_py exceed f_pu");
  if (A_ps.greaterThan(0)) {
    requireRange("f_pe", f_pe, [f_pu.times(0.5), null], "5.6.3.1.1");
    return { A_ps, A_psu, d_p, f_pu, f_py, f_pe, f_px, l_i: NONE.length, N_s: 0 };
  }
  const { l_i, N_s } = needed({ l_i: args.l_i, N_s: args.N_s }, "with unbonded tendons");
  requirePositive({ l_i });
  return { A_ps, A_psu, d_p, f_pu, f_py, f_pe, f_px, l_i, N_s };
}

function readSection(basis: Basis, args: FlexureArguments): BarsAndBlock & { d_s: Length; d_s_prime: Length } {
  const { b, f_c_prime, A_s = NONE.area, A_s_prime = NONE.area } = args;
  requirePositive({ b });
  if (args.lightweight) requireLightweightStrength(f_c_prime, "5.6.3");
  requireNonNegative({ A_s, A_s_prime });
  const flange = (args.b_w ?? args.h_f) && needed({ b_w: args.b_w, h_f: args.h_f }, "for a flanged section");
  const tension = A_s.greaterThan(0) ? needed({ d_s: args.d_s, f_y: args.f_y }, "with A_s") : undefined;
  const compression = A_s_prime.greaterThan(0)
    ? needed({ d_s_prime: args.d_s_prime, f_y: args.f_y }, "with A_s_prime")
    : undefined;
  requirePositive({ ...flange, ...tension, ...compression });
  if (flange?.b_w.greaterThan(b))
    throw new CalcError(`b_w = ${flange.b_w.toString()} must not exceed b = ${b.toString()}`);
  return {
    b,
    b_w: flange?.b_w ?? b,
    h_f: flange?.h_f ?? NONE.length,
    f_c_prime,
    alpha_1: stressBlockIntensity(basis, { f_c_prime }),
    beta_1: stressBlockDepthFactor(basis, { f_c_prime }),
    A_s,
    d_s: tension?.d_s ?? NONE.length,
    f_s: tension?.f_y ?? NONE.stress,
    A_s_prime,
    d_s_prime: compression?.d_s_prime ?? NONE.length,
    f_s_prime: compression?.f_y ?? NONE.stress,
  };
}

/** The bars' compression-controlled strain limit. Stops if they do not yield, since the equations take them at f_y. */
function requireYield(basis: Basis, c: Length, d_s: Length, f_y: Stress): number {
  const epsilon_cl = compressionControlledStrain(basis, { f_y, E_s: barModulus(basis) });
  const limit = quietly(() => yieldDepthRatio(basis, { epsilon_cl }));
  const ratio = c.in(inch) / d_s.in(inch);
  if (ratio > limit) {
    throw new CalcError(
      `the bars do not yield: c / d_s is ${valueText(ratio)}, over ${valueText(limit)} (Eq. 5.6.2.1-1). ` +
        "Deepen the section or use strainCompatibility",
      { code: "not-covered" },
    );
  }
  return epsilon_cl;
}

/** Flexural resistance of a rectangular or flanged section with bars that yield, bonded or unbonded tendons, or both. */
export const flexuralResistance = defineProcedure(
  { id: "concrete.flexuralResistance", ref: "5.6.3.2", title: "Flexural resistance", evidence: "text" },
  (basis, args: FlexureArguments): FlexuralResistance => {
    const tendons = readTendons(args);
    if (!tendons) requirePositive(needed({ A_s: args.A_s }, "in a section without prestress"));
    const section = readSection(basis, args);
    if (section.A_s_prime.greaterThan(0)) {
      const trial = quietly(() => neutralAxis(basis, section, tendons)).c;
      if (section.f_s_prime.in(ksi) > 60 + 1e-9 || trial.lessThan(section.d_s_prime.times(3))) {
        note(
          "The compression bars are ignored: they count at yield only where $c$ ≥ 3$d_s_prime$ and $f_y$ ≤ 60 ksi.",
          "5.6.2.1",
        );
        section.A_s_prime = NONE.area;
      }
    }
    const { c, f_ps, flanged } = neutralAxis(basis, section, tendons);
    const { beta_1, d_s, f_s: f_y } = section;
    const d_p = tendons?.d_p ?? NONE.length;
    if (tendons && c.atLeast(d_p))
      throw new CalcError(`the neutral axis, c = ${valueText(c)}, lies below the tendons; use strainCompatibility`, {
        code: "not-covered",
      });
    const a = step("a", "in", "beta_1 * c", { beta_1, c }, "Depth of the stress block", "5.6.2.2");
    const { d_t, M_u } = args;
    if (d_t?.lessThan(max(d_s, d_p).times(1 - 1e-9)))
      throw new CalcError(`d_t = ${d_t.toString()} must not be less than d_s or d_p`);
    const d = d_t ? "d_t" : d_p.greaterThan(d_s) ? "d_p" : "d_s";
    const epsilon_t = step(
      "epsilon_t",
      "1",
      `0.003 * (${d} - c) / c`,
      { d_t, d_p, d_s, c },
      "Net tensile strain",
      "5.6.2.1",
    );

    const barLimit = section.A_s.greaterThan(0) ? requireYield(basis, c, d_s, f_y) : undefined;
    // Bars above Grade 60 have the stricter limits, so theirs apply even beside tendons.
    const limits =
      barLimit !== undefined && (!tendons || barLimit > 0.002)
        ? { epsilon_cl: barLimit, epsilon_tl: tensionControlledStrain(basis, { f_y }) }
        : prestressStrainLimits();
    const mostlyBonded = tendons?.A_ps.greaterThan(tendons.A_psu);
    if (tendons && !mostlyBonded)
      note("Unbonded tendons give at least half the prestress, so $phi$ rises only to 0.90.", "5.5.4.2");
    const strains = { epsilon_t, ...limits };
    const phi =
      args.phi !== undefined
        ? givenFactor("phi", args.phi)
        : mostlyBonded
          ? prestressedResistanceFactor(
              basis,
              Object.assign({ phi_t: prestressedTensionFactor(basis, { precast: args.precast }) }, strains),
            )
          : reinforcedResistanceFactor(basis, strains);

    const values = Object.assign({ a, f_y }, section, { b_w: flanged ? section.b_w : section.b });
    const barTerms =
      TENSION_BARS +
      (section.A_s_prime.greaterThan(0) ? ` - ${COMPRESSION_BARS}` : "") +
      (flanged ? ` + ${OVERHANG}` : "");
    const M_n = tendons
      ? nominalMoment(basis, Object.assign({ A_ps: tendons.A_ps.plus(tendons.A_psu), f_ps, d_p }, values))
      : step(
          "M_n",
          "kip*ft",
          barTerms.replace(/f_s(_prime)?/g, "f_y"),
          values,
          "Nominal resistance",
          flanged ? "5.6.3.2.2" : "5.6.3.2.3",
        );
    const M_r = factoredMoment(basis, { phi, M_n });
    if (M_u !== undefined) {
      requireNonNegative({ M_u });
      checkThat("Flexure", "M_u", "M_r", { M_u, M_r }, "5.6.3.2.1", "strength");
    }
    return { a, c, f_ps, flanged, epsilon_t, compressionControlled: epsilon_t <= limits.epsilon_cl, phi, M_n, M_r };
  },
);

export interface RedistributionArguments {
  /** Net tensile strain at the support. */
  epsilon_t: number;
  /** Yield strength of the bars; leave it out for prestressing steel. */
  f_y?: Stress;
}

/** The fraction by which the negative moment at an interior support may be changed: 0.2 is 20%. */
export const momentRedistribution = defineProcedure(
  { id: "concrete.momentRedistribution", ref: "5.6.3.4", title: "Moment redistribution", evidence: "text" },
  (basis, { epsilon_t, f_y }: RedistributionArguments): number => {
    const epsilon_tl = f_y ? tensionControlledStrain(basis, { f_y }) : prestressStrainLimits().epsilon_tl;
    return step(
      "R",
      "1",
      "epsilon_t >= 1.5 * epsilon_tl ? min(10 * epsilon_t, 0.2) : 0",
      { epsilon_t, epsilon_tl },
      "Fraction of the negative moment that may be redistributed",
      "5.6.3.4",
    );
  },
);
