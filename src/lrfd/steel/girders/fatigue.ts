import {
  checkThat,
  choose,
  defineConstant,
  defineEquation,
  defineProcedure,
  note,
  orDefault,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../../calc";
import { CalcError, inch, ksi, type Length, type Stress } from "../../../units";
import { AGREED_LATER, AGREED_THROUGHOUT } from "./constants";

/** Detail categories of Table 6.6.1.2.3-1. */
export type FatigueCategory = "A" | "B" | "B'" | "C" | "C'" | "D" | "E" | "E'";

// The constant A in ksi³ and the threshold in ksi.
const CATEGORIES: Readonly<Record<FatigueCategory, readonly [number, number]>> = {
  A: [250e8, 24],
  B: [120e8, 16],
  "B'": [61e8, 12],
  C: [44e8, 10],
  "C'": [44e8, 12],
  D: [22e8, 7],
  E: [11e8, 4.5],
  "E'": [3.9e8, 2.6],
};

export const fatigueLife = defineConstant({
  ...AGREED_THROUGHOUT,
  id: "steel.fatigueLife",
  ref: "6.6.1.2.5",
  title: "Design life in years",
  symbol: "Y",
  value: 75,
});

export const fatigueLoadRatio = defineConstant({
  ...AGREED_THROUGHOUT,
  id: "steel.fatigueLoadRatio",
  ref: "C6.6.1.2.3",
  title: "Fatigue I load factor over Fatigue II's, 1.75 / 0.80",
  symbol: "r_gamma",
  value: 1.75 / 0.8,
});

/** Cycles in the design life, from the trucks a day in one lane and the cycles `n` of each. */
export const fatigueCycles = defineEquation({
  ...AGREED_THROUGHOUT,
  ref: "6.6.1.2.5-3",
  title: "Cycles in the design life",
  result: { N: "1" },
  inputs: { Y: "1", n: "1", ADTT_SL: "1" },
  formula: "365 * Y * n * ADTT_SL",
});

/** The categories from the best to the worst. */
const RANKING: readonly FatigueCategory[] = ["A", "B", "B'", "C'", "C", "D", "E", "E'"];

/** The worst of a flange's own category and those of the studs and stiffeners welded to it. */
export const flangeCategory = defineProcedure(
  { ...AGREED_LATER, id: "steel.flangeCategory", ref: "Table 6.6.1.2.3-1", title: "Category of the flange" },
  (
    _basis,
    { given, studs, stiffeners }: { given: FatigueCategory; studs: boolean; stiffeners: boolean },
  ): FatigueCategory => {
    choose("the detail category", given, CATEGORIES);
    const welded = studs ? "C" : stiffeners ? "C'" : given;
    const worse = RANKING.indexOf(welded) > RANKING.indexOf(given);
    note(
      worse
        ? `The ${studs ? "studs" : "welds of stiffeners or connection plates"} make this flange Category ${welded}, which is worse than the ${given} given.`
        : `Category ${given}, as given: no stud or stiffener here is worse.`,
    );
    return worse ? welded : given;
  },
);

/** The category of the web where a longitudinal stiffener's weld stops square. One source gives the thickness that divides the two. */
export const stiffenerEndCategory = defineProcedure(
  {
    id: "steel.stiffenerEndCategory",
    ref: "Table 6.6.1.2.3-1",
    title: "Category at the square end of a longitudinal stiffener",
    evidence: "unconfirmed",
  },
  (_basis, { t_l }: { t_l: Length }): FatigueCategory => {
    const thin = t_l.in(inch) < 1 - 1e-9;
    note(thin ? "The plate is under 1 in thick: Category E." : "The plate is 1 in thick or more: Category E′.");
    return thin ? "E" : "E'";
  },
);

export interface TruckCyclesArguments {
  /** The span. */
  L: Length;
  /** Within a tenth of the span from an interior support. */
  nearPier: boolean;
  limitState: FatigueLimitState;
}

/** The cycles that one truck causes in a girder. */
export const truckCycles = defineProcedure(
  { ...AGREED_LATER, id: "steel.truckCycles", ref: "Table 6.6.1.2.5-2", title: "Cycles for each truck" },
  (_basis, { nearPier }: TruckCyclesArguments): number =>
    state(
      "n",
      nearPier ? 1.5 : 1,
      `Cycles for each truck, ${nearPier ? "near" : "away from"} a pier`,
      "Table 6.6.1.2.5-2",
    ),
);

function finiteResistance(A: number, N: number): Stress {
  return step("Delta_F_n", "ksi", "(A / N) ** (1 / 3) * ksi", { A, N }, "Resistance for finite life", "6.6.1.2.5-2");
}

/** Checks a detail for `N` cycles of the Fatigue II range, for owners who ask for this beside infinite life. */
export const finiteLifeFatigue = defineProcedure(
  { ...AGREED_THROUGHOUT, id: "steel.finiteLifeFatigue", ref: "6.6.1.2.5", title: "Fatigue for finite life" },
  (
    _basis,
    { category, N, Delta_f }: { category: FatigueCategory; N: number; Delta_f: Stress },
  ): { Delta_F_n: Stress } => {
    const Delta_F_n = finiteResistance(choose("the detail category", category, CATEGORIES)[0], N);
    checkThat(
      `Fatigue II, Category ${category}`,
      "Delta_f",
      "Delta_F_n",
      { Delta_f, Delta_F_n },
      "6.6.1.2.2-1",
      "fatigue",
    );
    return { Delta_F_n };
  },
);

function constantsOf(category: FatigueCategory): { A: number; Delta_F_TH: Stress } {
  const [A, threshold] = choose("the detail category", category, CATEGORIES);
  return {
    A,
    Delta_F_TH: state("Delta_F_TH", ksi.times(threshold), `Threshold of Category ${category}`, "Table 6.6.1.2.5-3"),
  };
}

/** The single-lane daily truck traffic above which a detail is designed for infinite life. `N_TH` is the cycles at the threshold. */
export const infiniteLifeTraffic = defineProcedure(
  {
    ...AGREED_THROUGHOUT,
    id: "steel.infiniteLifeTraffic",
    ref: "6.6.1.2.3",
    title: "Traffic equivalent to infinite life",
    covers: ["Table 6.6.1.2.3-2"],
  },
  (basis, { category, n }: { category: FatigueCategory; n: number }): { N_TH: number; ADTT_SL: number } => {
    requirePositive({ n });
    const { A, Delta_F_TH } = constantsOf(category);
    const N_TH = step("N_TH", "1", "A / (Delta_F_TH / ksi) ** 3", { A, Delta_F_TH }, "Cycles at the threshold");
    const values = { N_TH, n, r_gamma: fatigueLoadRatio(basis), Y: fatigueLife(basis) };
    return {
      N_TH,
      ADTT_SL: step("ADTT_SL", "1", "N_TH * r_gamma ** 3 / (365 * Y * n)", values, "Trucks a day in one lane"),
    };
  },
);

export interface FatigueTraffic {
  /** Trucks a day in one lane. Leave out to design for infinite life. */
  ADTT_SL?: number;
  /** Cycles for each truck: 1, or 1.5 within a tenth of the span from an interior support. The default is 1. */
  n?: number;
}

/** The limit state that a detail is designed for: Fatigue I for infinite life, Fatigue II for finite. */
export type FatigueLimitState = "Fatigue I" | "Fatigue II";

/** Whether the traffic calls for infinite or finite life. An owner may require infinite life throughout. */
export const fatigueLimitState = defineProcedure(
  { ...AGREED_THROUGHOUT, id: "steel.fatigueLimitState", ref: "6.6.1.2.3", title: "Finite or infinite life" },
  (_basis, { ADTT_SL, ADTT_limit }: { ADTT_SL?: number; ADTT_limit: () => number }): FatigueLimitState => {
    if (ADTT_SL !== undefined) requirePositive({ ADTT_SL });
    const finite = ADTT_SL !== undefined && ADTT_SL <= ADTT_limit();
    const reason = ADTT_SL === undefined ? "No truck traffic is given" : `With ${ADTT_SL} trucks a day in one lane`;
    note(`${reason}: ${finite ? "finite life, Fatigue II" : "infinite life, Fatigue I"}.`, "6.6.1.2.3");
    return finite ? "Fatigue II" : "Fatigue I";
  },
);

export interface DetailFatigueArguments extends FatigueTraffic {
  category: FatigueCategory;
  /** Factored stress range at Fatigue I. */
  Delta_f_I?: Stress;
  /** Factored stress range at Fatigue II, needed where the traffic allows finite life. */
  Delta_f_II?: Stress;
}

/** Load-induced fatigue of a detail: chooses finite or infinite life, and checks the stress range of that limit state. */
export const detailFatigue = defineProcedure(
  {
    ...AGREED_THROUGHOUT,
    id: "steel.detailFatigue",
    ref: "6.6.1.2",
    title: "Load-induced fatigue",
    covers: ["6.6.1.2.2-1", "6.6.1.2.5-1", "6.6.1.2.5-2", "Table 6.6.1.2.5-1", "Table 6.6.1.2.5-3"],
  },
  (
    basis,
    { category, Delta_f_I, Delta_f_II, ADTT_SL, n: given }: DetailFatigueArguments,
  ): { limitState: FatigueLimitState; Delta_F_n: Stress } => {
    const [A] = choose("the detail category", category, CATEGORIES);
    const n = ADTT_SL === undefined ? 1 : orDefault("n", given, 1, "Cycles for each truck", "Table 6.6.1.2.5-2");
    const limitState = fatigueLimitState(basis, {
      ADTT_SL,
      ADTT_limit: () => infiniteLifeTraffic(basis, { category, n }).ADTT_SL,
    });
    const Delta_F_n =
      limitState === "Fatigue II" && ADTT_SL !== undefined
        ? finiteResistance(A, fatigueCycles(basis, { Y: fatigueLife(basis), n, ADTT_SL }))
        : constantsOf(category).Delta_F_TH;
    const [name, Delta_f] = limitState === "Fatigue I" ? ["Delta_f_I", Delta_f_I] : ["Delta_f_II", Delta_f_II];
    if (!Delta_f && (Delta_f_I ?? Delta_f_II))
      throw new CalcError(`${limitState} applies to this detail, so give ${name}`);
    if (Delta_f) {
      requireNonNegative({ Delta_f });
      checkThat(
        `Fatigue, Category ${category}`,
        "Delta_f",
        "Delta_F_n",
        { Delta_f, Delta_F_n },
        "6.6.1.2.2-1",
        "fatigue",
      );
    }
    return { limitState, Delta_F_n };
  },
);
