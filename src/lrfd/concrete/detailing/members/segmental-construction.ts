/** Loads, stress limits and stability of a segmental bridge while it is built. */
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
} from "../../../../calc";
import { CalcError, type Force, type Moment, type Stress } from "../../../../units";
import { requireAnswer, requireStrength } from "../limits";

const greatest = defineEquation({
  ref: "5.12.5.3.4a-1",
  title: "For the greatest effect",
  evidence: "text",
  result: { M_max: "kip*ft" },
  inputs: { DC: "kip*ft", DIFF: "kip*ft", CEQ: "kip*ft", CLL: "kip*ft", A: "kip*ft", AI: "kip*ft" },
  formula: "1.1 * (DC + DIFF) + 1.3 * (CEQ + CLL) + A + AI",
  editions: { 8: { evidence: "text" } },
});

const least = defineEquation({
  ref: "5.12.5.3.4a-2",
  title: "For the least effect",
  evidence: "text",
  result: { M_min: "kip*ft" },
  inputs: { DC: "kip*ft", CEQ: "kip*ft", A: "kip*ft", AI: "kip*ft" },
  formula: "DC + CEQ + A + AI",
  editions: { 8: { evidence: "text" } },
});

const tensionLimit = defineEquation({
  id: "concrete.erectionTensionLimit",
  ref: "5.12.5.3.3",
  title: "Flexural tension",
  evidence: "text",
  result: { f_t_lim: "ksi" },
  inputs: { k: "1", f_c_prime: "ksi" },
  formula: "k * sqrt(f_c_prime)",
  empirical: true,
});

/** Combines signed moments for an accident while a segment is handled: dead load, its differential, equipment, construction live load, the segment and its release. */
export const segmentalErectionMoments = defineProcedure(
  {
    id: "concrete.segmentalErectionMoments",
    ref: "5.12.5.3.4a",
    title: "Strength combinations in segmental construction",
    evidence: "text",
  },
  (basis, loads: Record<"DC" | "DIFF" | "CEQ" | "CLL" | "A" | "AI", Moment>): { M_max: Moment; M_min: Moment } => ({
    M_max: greatest(basis, loads),
    M_min: least(basis, loads),
  }),
);

type ErectionLoad =
  "DC" | "DW" | "DIFF" | "U" | "CEQ" | "CLL" | "IE" | "CLE" | "WS" | "WUP" | "WE" | "CR" | "SH" | "TU" | "TG";
type Combination = "a" | "b" | "c" | "d" | "e" | "f";

const FACTORS: Record<Exclude<ErectionLoad, "CR" | "SH" | "TU" | "TG">, readonly number[]> = {
  DC: [1, 1, 1, 1, 1, 1],
  DW: [1, 1, 1, 1, 1, 1],
  DIFF: [1, 0, 1, 1, 0, 0],
  U: [0, 1, 0, 0, 1, 0],
  CEQ: [1, 1, 0, 1, 1, 1],
  CLL: [1, 1, 0, 1, 1, 1],
  IE: [1, 1, 0, 0, 1, 1],
  CLE: [0, 0, 0, 0, 0, 1],
  WS: [0, 0, 1, 1, 1, 1],
  WUP: [0, 0, 0.7, 1, 0, 0],
  WE: [0, 0, 0, 0.7, 0.3, 0.3],
};
const OTHER_LOADS = { CR: "CR", SH: "SH", TU: "TU", TG: "gamma_TG * TG" };

export interface ErectionCombinationArguments {
  /** A row of the table: in d the equipment is idle, e is normal erection, and in f the equipment moves. */
  combination: Combination;
  /** Signed moments, each placed for the worst effect. `WS` is at the owner's wind speed for this row. */
  loads: { DC: Moment } & Partial<Record<ErectionLoad, Moment>>;
  /** Load factor on `TG`, needed with it. */
  gamma_TG?: number;
}

/** A service combination during segmental construction: `M` without creep, shrinkage and temperature, and `M_all` with them. */
export const segmentalErectionCombination = defineProcedure(
  {
    id: "concrete.segmentalErectionCombination",
    ref: "5.12.5.3.3",
    covers: ["Table 5.12.5.3.3-1"],
    title: "Service combination in segmental construction",
    evidence: "text",
  },
  (_basis, { combination, loads, gamma_TG }: ErectionCombinationArguments): { M: Moment; M_all: Moment } => {
    const ref = "Table 5.12.5.3.3-1";
    const row = choose("the combination", combination, { a: 0, b: 1, c: 2, d: 3, e: 4, f: 5 });
    if (loads?.DC === undefined) throw new CalcError("loads must include DC");
    const given = Object.entries(loads).flatMap(([name, load]) => (load === undefined ? [] : [name]));
    for (const name of given) choose<unknown>("the load", name, { ...FACTORS, ...OTHER_LOADS });
    if (given.includes("TG")) {
      if (gamma_TG === undefined) throw new CalcError("give gamma_TG with TG");
      requireNonNegative({ gamma_TG });
    }
    const counted = Object.entries(FACTORS).filter(([, factors]) => factors[row]);
    const terms = counted
      .filter(([name]) => given.includes(name))
      .map(([name, factors]) => (factors[row] === 1 ? name : `${factors[row]} * ${name}`));
    const absent = counted.map(([name]) => name).filter((name) => !given.includes(name));
    if (absent.length) note(`Not given, and taken as zero: ${absent.join(", ")}.`);
    const M = step("M", "kip*ft", terms.join(" + "), loads, `Combination ${combination}`, ref);
    const others = Object.entries(OTHER_LOADS).flatMap(([name, term]) => (given.includes(name) ? [term] : []));
    const M_all = step(
      "M_all",
      "kip*ft",
      ["M", ...others].join(" + "),
      { ...loads, M, gamma_TG },
      "With the other loads",
      ref,
    );
    note("The table's columns for a handled segment, water and earth are not applied.", ref);
    return { M, M_all };
  },
);

export interface ErectionLimitArguments {
  /** Strength when the load is applied. */
  f_c_prime: Stress;
  /** The stresses include creep, shrinkage and temperature. */
  otherLoads: boolean;
  /** Internal tendons give at least 60% of the tendon capacity. */
  mostlyInternal: boolean;
}

/** Limits on compression, flexural tension and principal tension during segmental construction. */
export const segmentalErectionLimits = defineProcedure(
  {
    id: "concrete.segmentalErectionLimits",
    ref: "5.12.5.3.3",
    covers: ["Table 5.12.5.3.3-1"],
    title: "Stress limits in segmental construction",
    evidence: "text",
  },
  (
    basis,
    { f_c_prime, otherLoads, mostlyInternal }: ErectionLimitArguments,
  ): { f_c_lim: Stress; f_t_lim: Stress; f_pr_lim: Stress } => {
    requireStrength(f_c_prime, 10, "5.12.5.3");
    requireAnswer({ otherLoads, mostlyInternal });
    const [flexural, principal, why] = !mostlyInternal
      ? [0.095, 0.095, "Internal tendons give under 60% of the tendon capacity."]
      : otherLoads
        ? [0.22, 0.126, "The stresses include creep, shrinkage and temperature."]
        : [0.19, 0.11, "The stresses exclude creep, shrinkage and temperature."];
    note(why, "5.12.5.3.3");
    return {
      f_c_lim: step("f_c_lim", "ksi", "0.5 * f_c_prime", { f_c_prime }, "Compression", "5.12.5.3.3"),
      f_t_lim: tensionLimit(basis, { k: flexural, f_c_prime }),
      f_pr_lim: tensionLimit(
        basis,
        { k: principal, f_c_prime },
        { name: "f_pr_lim", description: "Principal tension" },
      ),
    };
  },
);

/** Checks a cantilever against overturning in erection, from the sizes of the overturning and resisting moments of a service combination. */
export const cantileverOverturning = defineProcedure(
  {
    id: "concrete.cantileverOverturning",
    ref: "5.12.5.4.4",
    title: "Overturning in cantilever construction",
    evidence: "text",
  },
  (_basis, { M_o, M_res }: { M_o: Moment; M_res: Moment }): { FS: number } => {
    requirePositive({ M_o });
    requireNonNegative({ M_res });
    const FS = step("FS", "1", "M_res / M_o", { M_res, M_o }, "Factor of safety");
    checkThat("Overturning in erection", "1.5", "FS", { FS }, "5.12.5.4.4", "stability");
    return { FS };
  },
);

const launchingTension = defineEquation({
  id: "concrete.launchingTensionLimit",
  ref: "5.12.5.4.6b",
  title: "Greatest tension",
  evidence: "text",
  result: { f_t_lim: "ksi" },
  inputs: { f_c_prime: "ksi" },
  formula: "0.221 * sqrt(f_c_prime)",
  empirical: true,
});

export interface LaunchingArguments {
  /** Vertical reaction on the launching bearing. */
  R: Force;
  /** Pier deflections and jacking forces are monitored. */
  monitored: boolean;
  f_c_prime: Stress;
  /** Stresses at one fiber, positive in tension: from gravity loads with prestress, from bearing tolerances and from temperature. */
  stresses?: { f_g: Stress; f_tol: Stress; f_temp: Stress };
}

/** Greatest friction `F_max` and least guide force `H_guide` at a launching bearing, and the limit on tension while launching. */
export const incrementalLaunching = defineProcedure(
  { id: "concrete.incrementalLaunching", ref: "5.12.5.4.6", title: "Incremental launching", evidence: "text" },
  (
    basis,
    { R, monitored, f_c_prime, stresses }: LaunchingArguments,
  ): { F_max: Force; H_guide: Force; f_t_lim: Stress; f_t?: Stress } => {
    const ref = "5.12.5.4.6b";
    requirePositive({ R });
    requireAnswer({ monitored });
    requireStrength(f_c_prime, 10, "5.12.5.3");
    const mu = state(
      "mu",
      monitored ? 0.035 : 0.04,
      `Greatest friction, ${monitored ? "with" : "without"} monitoring`,
      "5.12.5.4.6a",
    );
    const limits = {
      F_max: step("F_max", "kip", "mu * R", { mu, R }, "Greatest friction force; the least is zero", "5.12.5.4.6a"),
      H_guide: step("H_guide", "kip", "0.01 * R", { R }, "Least force on the lateral guides", ref),
      f_t_lim: launchingTension(basis, { f_c_prime }),
    };
    note(
      "Allow for 0.2 in between adjacent bearings along the bridge, and 0.1 in across it, at the casting bed and sideways at the webs.",
      ref,
    );
    if (!stresses) return limits;
    const f_t = step(
      "f_t",
      "ksi",
      "f_g + (abs(f_tol) + abs(f_temp)) / 2",
      stresses,
      "Combined stress, with both effects adverse",
      ref,
    );
    checkThat("Tension while launching", "max(f_t, 0)", "f_t_lim", { f_t, ...limits }, ref, "service");
    return { ...limits, f_t };
  },
);
