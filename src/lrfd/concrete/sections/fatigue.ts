import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  state,
  step,
  type Basis,
} from "../../../calc";
import { CalcError, ksi, type Length, type Stress } from "../../../units";

const barThreshold = defineEquation({
  ref: "5.5.3.2-1",
  title: "Fatigue threshold of straight bars",
  evidence: "text",
  result: { Delta_F_TH: "ksi" },
  inputs: { f_min: "ksi", f_y: "ksi" },
  formula: "26 - 22 * f_min / min(max(f_y, 60), 100)",
  empirical: true,
});

const wireThreshold = defineEquation({
  ref: "5.5.3.2-2",
  title: "Fatigue threshold of wire with a cross weld",
  evidence: "text",
  result: { Delta_F_TH: "ksi" },
  inputs: { f_min: "ksi" },
  formula: "18 - 0.36 * f_min",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const factoredRange = defineEquation({
  ref: "5.5.3.1-1",
  title: "Factored stress range",
  evidence: "text",
  result: { Delta_f_u: "ksi" },
  inputs: { gamma: "1", Delta_f: "ksi" },
  formula: "gamma * Delta_f",
  editions: { 8: { evidence: "text" } },
});

// Thresholds in ksi, for more than a million cycles.
const SPLICES = {
  "grout-filled sleeve": 18,
  "cold-swaged sleeve": 12,
  "forged coupler": 12,
  "wedge sleeve": 12,
  "taper-threaded coupler": 12,
  "V-groove butt weld": 12,
  other: 4,
};

interface StressRange {
  /** Load factor of Fatigue I. */
  gamma: number;
  /** Unfactored stress range from the fatigue load, with its dynamic allowance. */
  Delta_f: Stress;
}

export interface FatigueResult {
  Delta_F_TH: Stress;
  Delta_f_u: Stress;
}

function checkRange(basis: Basis, name: string, { gamma, Delta_f }: StressRange, Delta_F_TH: Stress): FatigueResult {
  requirePositive({ gamma });
  requireNonNegative({ Delta_f });
  const result = { Delta_f_u: factoredRange(basis, { gamma, Delta_f }), Delta_F_TH };
  checkThat(name, "Delta_f_u", "Delta_F_TH", result, "5.5.3.1-1", "fatigue");
  return result;
}

export interface BarFatigueArguments extends StressRange {
  /** Least stress under Fatigue I with the permanent loads, positive in tension. */
  f_min: Stress;
  f_y: Stress;
  /** Welded wire with a cross weld in the high-stress region. */
  crossWeld?: boolean;
  /** A welded or mechanical splice at the section. */
  splice?: keyof typeof SPLICES;
  /** Cycles of load on the splice. Fewer than a million raise its threshold. */
  N?: number;
}

/** Checks the stress range in bars or welded wire, and in any splice. */
export const barFatigue = defineProcedure(
  {
    id: "concrete.barFatigue",
    ref: "5.5.3",
    title: "Fatigue of reinforcement",
    evidence: "text",
    covers: ["Table 5.5.3.4-1"],
  },
  (basis, args: BarFatigueArguments): FatigueResult => {
    const { f_min, f_y, splice, N } = args;
    requirePositive({ f_y, ...(N !== undefined && { N }) });
    const Delta_F_TH = args.crossWeld ? wireThreshold(basis, { f_min }) : barThreshold(basis, { f_min, f_y });
    if (!splice) return checkRange(basis, "Fatigue of bars", args, Delta_F_TH);
    const Delta_F_splice = state(
      "Delta_F_splice",
      ksi.times(choose("the splice", splice, SPLICES)),
      `Fatigue threshold of the splice: ${splice}`,
      "Table 5.5.3.4-1",
    );
    const rise = N !== undefined && N < 1e6 ? " + 24 * ksi * (6 - log10(N))" : "";
    const least = step(
      "Delta_F_TH",
      "ksi",
      `min(Delta_F_splice${rise}, Delta_F_TH)`,
      { Delta_F_splice, Delta_F_TH, N },
      "Threshold of the spliced bar",
      "5.5.3.4",
    );
    return checkRange(basis, "Fatigue of spliced bars", args, least);
  },
);

/** Checks the stress range in prestressing steel with the radius of curvature `R`, which is left out where it is straight. */
export const tendonFatigue = defineProcedure(
  { id: "concrete.tendonFatigue", ref: "5.5.3.3", title: "Fatigue of prestressing steel", evidence: "text" },
  (basis, args: StressRange & { R?: Length }): FatigueResult => {
    const { R } = args;
    if (R) requirePositive({ R });
    const formula = R
      ? "R >= 30 * ft ? 18 * ksi : R <= 12 * ft ? 10 * ksi : 10 * ksi + 8 * ksi * (R - 12 * ft) / (18 * ft)"
      : "18 * ksi";
    return checkRange(
      basis,
      "Fatigue of prestressing steel",
      args,
      step(
        "Delta_F_TH",
        "ksi",
        formula,
        { R },
        `Fatigue threshold of ${R ? "curved" : "straight"} prestressing steel`,
        "5.5.3.3",
      ),
    );
  },
);

/** The article's own text sets no greatest strength, and the stress limits beside it run to 15 ksi. */
export function noteFatigueStrength(f_c_prime: Stress): void {
  if (f_c_prime.in(ksi) > 10 + 1e-9)
    note("Article 5.5.3.1 is listed for strengths up to 10 ksi. It is applied here beyond that.", "Appendix C5");
}

export interface ConcreteFatigueArguments {
  f_c_prime: Stress;
  /** Stress at the fiber from unfactored permanent loads and effective prestress, positive in tension. */
  f_perm: Stress;
  /** Stress there from Fatigue I, with its load factor, positive in tension. */
  f_LL: Stress;
  /** A prestressed member that is not segmental, whose compression is limited. */
  prestressed?: boolean;
}

/** Whether the steel at a fiber needs a fatigue check and on which section, with the limit on compression in prestressed concrete. */
export const concreteFatigue = defineProcedure(
  { id: "concrete.concreteFatigue", ref: "5.5.3.1", title: "Concrete stress under fatigue load", evidence: "text" },
  (
    _basis,
    { f_c_prime, f_perm, f_LL, prestressed }: ConcreteFatigueArguments,
  ): { tension: boolean; cracked: boolean } => {
    requirePositive({ f_c_prime });
    if (f_c_prime.in(ksi) > 15)
      throw new CalcError(`f_c_prime = ${f_c_prime.toString()} is above 15 ksi (Art. 5.4.2.1)`);
    noteFatigueStrength(f_c_prime);
    const f_t = step("f_t", "ksi", "f_perm + f_LL", { f_perm, f_LL }, "Net stress, positive in tension", "5.5.3.1");
    const f_cr = step(
      "f_cr",
      "ksi",
      "0.095 * sqrt(f_c_prime / ksi) * ksi",
      { f_c_prime },
      "Tension above which the section is taken as cracked",
      "5.5.3.1",
    );
    const [tension, cracked] = [f_t.greaterThan(0), f_t.greaterThan(f_cr)];
    note(
      tension
        ? `Stress ranges are found on the ${cracked ? "cracked" : "uncracked"} section.`
        : "The fiber stays in compression, so its steel needs no fatigue check.",
      "5.5.3.1",
    );
    if (prestressed)
      checkThat(
        "Compression under fatigue load",
        "max(-(f_LL + 0.5 * f_perm), 0)",
        "0.4 * f_c_prime",
        { f_LL, f_perm, f_c_prime },
        "5.5.3.1",
        "fatigue",
      );
    return { tension, cracked };
  },
);
