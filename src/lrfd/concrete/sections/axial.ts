import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
  type Basis,
} from "../../../calc";
import { CalcError, inch, ksi, min, type Area, type Force, type Stress } from "../../../units";
import { requireLightweightStrength, strandModulus } from "./materials";
import { needed } from "./needed";
import {
  bearingFactor,
  compressionFactor,
  givenFactor,
  prestressedTensionFactor,
  reinforcedTensionFactor,
} from "./resistance-factors";
import type { Geometry, ReinforcedSection } from "./section";
import { stressBlockIntensity } from "./stress-block";

/** The transverse steel of a column. */
export type Transverse = "ties" | "spiral";

const SQUASH = {
  k_c: "1",
  f_c_prime: "ksi",
  A_g: "in^2",
  A_st: "in^2",
  f_y: "ksi",
  A_ps: "in^2",
  f_pe: "ksi",
  E_p: "ksi",
} as const;
const FACTORED = {
  evidence: "text",
  result: { P_r: "kip" },
  inputs: { phi: "1", P_n: "kip" },
  formula: "phi * P_n",
} as const;

const squashLoad = defineEquation({
  ref: "5.6.4.5-2",
  title: "Nominal axial resistance at zero eccentricity",
  evidence: "text",
  result: { P_o: "kip" },
  inputs: SQUASH,
  formula:
    "A_ps > 0 ? k_c * f_c_prime * (A_g - A_st - A_ps) + f_y * A_st - A_ps * (f_pe - E_p * 0.003) " +
    ": k_c * f_c_prime * (A_g - A_st) + f_y * A_st",
  editions: { 8: { evidence: "text" } },
});

const spiralLimit = defineEquation({
  ref: "5.6.4.4-2",
  title: "Nominal axial resistance with a spiral",
  evidence: "text",
  result: { P_n: "kip" },
  inputs: { P_o: "kip" },
  formula: "0.85 * P_o",
});

const tiedLimit = defineEquation({
  ref: "5.6.4.4-3",
  title: "Nominal axial resistance with ties",
  evidence: "text",
  result: { P_n: "kip" },
  inputs: { P_o: "kip" },
  formula: "0.8 * P_o",
});

const factoredCompression = defineEquation({ ref: "5.6.4.4-1", title: "Factored axial resistance", ...FACTORED });
const factoredBearing = defineEquation({ ref: "5.6.5-1", title: "Factored bearing resistance", ...FACTORED });
const factoredTension = defineEquation({ ref: "5.6.6.1-1", title: "Factored tensile resistance", ...FACTORED });

const nominalBearing = defineEquation({
  ref: "5.6.5-2",
  title: "Nominal bearing resistance",
  evidence: "text",
  result: { P_n: "kip" },
  inputs: { f_c_prime: "ksi", A_1: "in^2", m: "1" },
  formula: "0.85 * f_c_prime * A_1 * m",
  valid: { f_c_prime: [2.4, 10] },
  editions: { 8: { evidence: "text" } },
});

const CONFINEMENT = { evidence: "text", result: { m: "1" }, inputs: { A_1: "in^2", A_2: "in^2" } } as const;
const uniformConfinement = defineEquation({
  ref: "5.6.5-3",
  title: "Confinement factor, uniform stress",
  ...CONFINEMENT,
  formula: "min(sqrt(A_2 / A_1), 2)",
  editions: { 8: { evidence: "text" } },
});
const nonuniformConfinement = defineEquation({
  ref: "5.6.5-4",
  title: "Confinement factor, nonuniform stress",
  ...CONFINEMENT,
  formula: "min(0.75 * sqrt(A_2 / A_1), 1.5)",
  editions: { 8: { evidence: "text" } },
});

export interface AxialArguments {
  A_g: Area;
  /** Area of all the longitudinal bars. */
  A_st: Area;
  f_c_prime: Stress;
  f_y: Stress;
  transverse: Transverse;
  /** Lightweight concrete, which is covered to 10 ksi only. */
  lightweight?: boolean;
  A_ps?: Area;
  /** Effective prestress after losses. */
  f_pe?: Stress;
  /** By default, that of strand. */
  E_p?: Stress;
  /** Replaces the factor of Article 5.5.4.2. */
  phi?: number;
  /** Size of the factored compression. When it is given, the resistance is checked against it. */
  P_u?: Force;
}

export interface AxialResistance {
  phi: number;
  P_o: Force;
  P_n: Force;
  P_r: Force;
}

/** The greatest axial compression that a short column may carry, with its allowance for unintended eccentricity. */
export const axialResistance = defineProcedure(
  { id: "concrete.axialResistance", ref: "5.6.4.4", title: "Axial resistance", evidence: "text" },
  (basis, args: AxialArguments): AxialResistance => {
    const { A_g, A_st, f_c_prime, f_y, A_ps = inch.pow(2).times(0), P_u } = args;
    requirePositive({ A_g, ...(A_st?.equals(0) ? {} : { f_y }) });
    requireNonNegative({ A_st, A_ps, ...(P_u && { P_u }) });
    requireRange("f_y", f_y, [null, ksi.times(100)], "5.4.3.3");
    if (args.lightweight) requireLightweightStrength(f_c_prime, "5.6.4.4");
    if (A_st.plus(A_ps).atLeast(A_g)) throw new CalcError(`the steel's area must be less than A_g = ${A_g.toString()}`);
    const limit = choose<typeof tiedLimit>("the transverse steel", args.transverse, {
      ties: tiedLimit,
      spiral: spiralLimit,
    });
    const k_c = stressBlockIntensity(
      basis,
      { f_c_prime },
      { name: "k_c", description: "Ratio of the greatest concrete stress to $f_c_prime$" },
    );
    const prestress = A_ps.greaterThan(0)
      ? { ...needed({ f_pe: args.f_pe }, "with A_ps"), E_p: args.E_p ?? strandModulus(basis) }
      : { f_pe: ksi.times(0), E_p: ksi.times(0) };
    requireNonNegative(prestress);
    const P_o = squashLoad(basis, { k_c, f_c_prime, A_g, A_st, f_y, A_ps, ...prestress });
    if (A_ps.greaterThan(0)) note("The factor for eccentricity is applied to all of $P_o$, with its prestress term.");
    const P_n = limit(basis, { P_o });
    const phi = args.phi === undefined ? compressionFactor(basis) : givenFactor("phi", args.phi);
    const P_r = factoredCompression(basis, { phi, P_n });
    if (P_u) checkThat("Axial compression", "P_u", "P_r", { P_u, P_r }, "5.6.4.4", "strength");
    return { phi, P_o, P_n, P_r };
  },
);

/** A section's totals for the axial equations. With several concretes, the weakest stands for all. */
export function sectionTotals(
  section: ReinforcedSection,
  { A_g, bars, strands }: Geometry,
): Required<Pick<AxialArguments, "A_g" | "A_st" | "A_ps" | "f_pe" | "f_c_prime" | "f_y">> {
  const area = (steel: Geometry["bars"]): number => steel.reduce((sum, each) => sum + each.area, 0);
  const f_pe = strands.reduce((sum, each) => sum + (each.f_pe.in(ksi) * each.area) / area(strands), 0);
  const squareInch = inch.pow(2);
  return {
    A_g: squareInch.times(A_g),
    A_st: squareInch.times(area(bars)),
    A_ps: squareInch.times(area(strands)),
    f_pe: ksi.times(f_pe),
    f_c_prime: section.concrete.map((part) => part.f_c_prime).reduce((a, b) => min(a, b)),
    f_y: section.f_y ?? ksi.times(0),
  };
}

export function sectionAxialResistance(
  basis: Basis,
  section: ReinforcedSection,
  geometry: Geometry,
  args: Pick<AxialArguments, "transverse" | "phi" | "P_u">,
): AxialResistance {
  return axialResistance(basis, { ...sectionTotals(section, geometry), ...args });
}

export interface TensionArguments {
  /** Area of all the longitudinal bars. */
  A_st: Area;
  f_y: Stress;
  /** Bonded prestressing steel. */
  prestress?: { A_ps: Area; f_pe: Stress; f_py: Stress };
  /** Size of the factored tension. When it is given, the resistance is checked against it. */
  P_u?: Force;
}

/** Resistance of a member that is in tension over its whole section. */
export const tensionResistance = defineProcedure(
  { id: "concrete.tensionResistance", ref: "5.6.6.1", title: "Resistance to tension", evidence: "text" },
  (basis, { A_st, f_y, prestress, P_u }: TensionArguments): { phi: number; P_n: Force; P_r: Force } => {
    requirePositive({ f_y, ...prestress });
    requireNonNegative({ A_st, ...(P_u && { P_u }) });
    requireRange("f_y", f_y, [null, ksi.times(75)], "5.8.2.1");
    const P_n = step(
      "P_n",
      "kip",
      `f_y * A_st${prestress ? " + A_ps * min(f_pe + f_y, f_py)" : ""}`,
      { A_st, f_y, ...prestress },
      "Nominal resistance, as a tie",
      "5.8.2.4.1",
    );
    const phi = prestress ? prestressedTensionFactor(basis, {}) : reinforcedTensionFactor(basis);
    const P_r = factoredTension(basis, { phi, P_n });
    if (P_u) checkThat("Axial tension", "P_u", "P_r", { P_u, P_r }, "5.6.6.1", "strength");
    return { phi, P_n, P_r };
  },
);

export interface BearingArguments {
  f_c_prime: Stress;
  /** Area under the bearing device. */
  A_1: Area;
  /** Notional area, where the support is wider on all sides: the base of a frustum that spreads 2 across to 1 down within it. */
  A_2?: Area;
  /** How the stress is spread over `A_1`. Needed with `A_2`. */
  stress?: "uniform" | "nonuniform";
  /** Size of the factored load. When it is given, the resistance is checked against it. */
  P_u?: Force;
}

/** Bearing resistance of concrete without confinement steel. */
export const bearingResistance = defineProcedure(
  { id: "concrete.bearingResistance", ref: "5.6.5", title: "Bearing on concrete", evidence: "text" },
  (
    basis,
    { f_c_prime, A_1, A_2, stress, P_u }: BearingArguments,
  ): { m: number; phi: number; P_n: Force; P_r: Force } => {
    requirePositive({ A_1, ...(A_2 && { A_2 }) });
    if (P_u) requireNonNegative({ P_u });
    if (A_2?.lessThan(A_1))
      throw new CalcError(`A_2 = ${A_2.toString()} must not be less than A_1 = ${A_1.toString()}`);
    const m = A_2?.greaterThan(A_1)
      ? choose("the stress", needed({ stress }, "with A_2").stress, {
          uniform: uniformConfinement,
          nonuniform: nonuniformConfinement,
        })(basis, { A_1, A_2 })
      : state("m", 1, "Confinement factor, with no wider support counted", "5.6.5");
    const P_n = nominalBearing(basis, { f_c_prime, A_1, m });
    const phi = bearingFactor(basis);
    const P_r = factoredBearing(basis, { phi, P_n });
    if (P_u) checkThat("Bearing on concrete", "P_u", "P_r", { P_u, P_r }, "5.6.5", "strength");
    return { m, phi, P_n, P_r };
  },
);
