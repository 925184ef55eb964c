/** Tables 3.4.1-1 to 3.4.1-4. Each factor that an owner might change is a constant of its own. */
import { aside, choose, defineConstant, defineProcedure, state } from "../../calc";
import type { Basis, Evidence, LibraryConstant } from "../../calc";
import { CalcError } from "../../units";

/** A load combination of Table 3.4.1-1. */
export type LimitState =
  | `Strength ${"I" | "II" | "III" | "IV" | "V"}`
  | `Extreme Event ${"I" | "II"}`
  | `Service ${"I" | "II" | "III" | "IV"}`
  | `Fatigue ${"I" | "II"}`;

export const PERMANENT_LOADS = ["DC", "DD", "DW", "EH", "EV", "ES", "EL", "PS", "CR", "SH"] as const;
export const TRAFFIC = ["LL", "IM", "CE", "BR", "PL", "LS"] as const;
/** Extreme Event II takes these one at a time. */
export const SINGLE_EVENTS = ["BL", "IC", "CT", "CV"] as const;
const ENVIRONMENT = ["WA", "WS", "WL", "FR", "TU", "TG", "SE", "EQ"] as const;
export const LOADS = [...PERMANENT_LOADS, ...TRAFFIC, ...ENVIRONMENT, ...SINGLE_EVENTS] as const;

/** A load's designation (Art. 3.3.2). `LL` may hold the dynamic allowance, or `IM` may carry it apart. */
export type Load = (typeof LOADS)[number];

/** The greatest and least factors of a load. They are equal for a transient load. */
export interface FactorPair {
  max: number;
  min: number;
}

function factor(
  id: string,
  symbol: string,
  title: string,
  value: number,
  evidence: Evidence,
  ref = "Table 3.4.1-1",
): LibraryConstant<number> {
  return defineConstant({ id: `loads.factor.${id.replaceAll(" ", "-")}`, symbol, title, value, evidence, ref });
}

type Pair = Readonly<Record<keyof FactorPair, LibraryConstant<number>>>;

function pair(load: Load, kind: string, max: number, min: number, evidence: Evidence = "secondary"): Pair {
  const [id, name] = kind ? [`${load}.${kind}`, `${load}, ${kind}`] : [load, load];
  const ref = ["PS", "CR", "SH"].includes(load) ? "Table 3.4.1-3" : "Table 3.4.1-2";
  return {
    max: factor(`${id}.max`, `gamma_${load}_max`, `Maximum load factor for ${name}`, max, evidence, ref),
    min: factor(`${id}.min`, `gamma_${load}_min`, `Minimum load factor for ${name}`, min, evidence, ref),
  };
}

/** The factors for permanent loads at the strength limit state, to call or to amend. */
export const permanentFactors = {
  DC: pair("DC", "", 1.25, 0.9, "example"),
  DW: pair("DW", "", 1.5, 0.65, "example"),
  ES: pair("ES", "", 1.5, 0.75),
  EL: pair("EL", "", 1, 1),
  PS: pair("PS", "", 1, 1, "unconfirmed"),
  CR: pair("CR", "", 1, 1, "unconfirmed"),
  SH: pair("SH", "", 1, 1, "unconfirmed"),
  DD: {
    "alpha method": pair("DD", "alpha method", 1.4, 0.25, "unconfirmed"),
    "lambda method": pair("DD", "lambda method", 1.05, 0.3, "unconfirmed"),
    "drilled shaft": pair("DD", "drilled shaft", 1.25, 0.35, "unconfirmed"),
  },
  EH: { active: pair("EH", "active", 1.5, 0.9), "at rest": pair("EH", "at rest", 1.35, 0.9) },
  EV: {
    "overall stability": pair("EV", "overall stability", 1, 1),
    wall: pair("EV", "wall", 1.35, 1),
    "rigid buried": pair("EV", "rigid buried", 1.3, 0.9),
    "rigid frame": pair("EV", "rigid frame", 1.35, 0.9),
    "metal box": pair("EV", "metal box", 1.5, 0.9),
    thermoplastic: pair("EV", "thermoplastic", 1.3, 0.9, "unconfirmed"),
    "other flexible": pair("EV", "other flexible", 1.95, 0.9, "unconfirmed"),
  },
};

const deadLoadAlone = factor("DC.Strength IV", "gamma_DC", "Load factor for DC, Strength IV", 1.5, "unconfirmed");

function live(name: string, value: number, evidence: Evidence = "secondary", ref?: string): LibraryConstant<number> {
  return factor(`LL.${name}`, "gamma_LL", `Live load factor, ${name}`, value, evidence, ref);
}

/** The factors for live load, to call or to amend. The combinations that are not here take no live load. */
export const liveFactors = {
  "Strength I": live("Strength I", 1.75, "example"),
  "Strength II": live("Strength II", 1.35),
  "Strength V": live("Strength V", 1.35),
  "Extreme Event I": live("Extreme Event I", 0.5, "secondary", "C3.4.1"),
  "Extreme Event II": live("Extreme Event II", 0.5),
  "Service I": live("Service I", 1, "example"),
  "Service II": live("Service II", 1.3, "example"),
  "Service III": live("Service III", 0.8, "example", "Table 3.4.1-4"),
  "Fatigue I": live("Fatigue I", 1.75, "example"),
  "Fatigue II": live("Fatigue II", 0.8),
};

const withElasticGains = live("Service III with elastic gains", 1, "unconfirmed", "Table 3.4.1-4");

/** The factors for uniform temperature, to call or to amend. Forces at the service limit state take 1.0. */
export const temperatureFactors = {
  "gross section": factor("TU.gross section", "gamma_TU", "Load factor for TU on gross sections", 0.5, "secondary"),
  "steel or cracked": factor("TU.steel or cracked", "gamma_TU", "Load factor for TU forces", 1, "unconfirmed"),
  deformation: factor("TU.deformation", "gamma_TU", "Load factor for TU deformations", 1.2, "secondary"),
};

const gradientFactor = factor("TG", "gamma_TG", "Load factor for TG with live load", 0.5, "unconfirmed", "3.4.1");
export const gradientAlone = factor(
  "TG.alone",
  "gamma_TG",
  "Load factor for TG without live load",
  1,
  "unconfirmed",
  "3.4.1",
);
export const settlementFactor = factor("SE", "gamma_SE", "Load factor for settlement", 1, "unconfirmed", "3.4.1");

/** The row of Table 3.4.1-2 for each load that has several. A load that is used must have its row named. */
export interface LoadKinds {
  DD?: keyof typeof permanentFactors.DD;
  EH?: keyof typeof permanentFactors.EH;
  /** `"wall"` is a retaining wall or an abutment. */
  EV?: keyof typeof permanentFactors.EV;
  /** Forces from a concrete substructure's gross section, forces otherwise, or deformations. */
  TU?: keyof typeof temperatureFactors;
}

export interface FactorOptions {
  kinds?: LoadKinds;
  /** Prestress losses are refined and count elastic gains, so that Service III takes the whole live load. */
  elasticGains?: boolean;
}

/** The loads, other than permanent loads and traffic, that each combination includes. */
const INCLUDED: Readonly<Record<LimitState, readonly Load[]>> = {
  "Strength I": ["WA", "FR", "TU", "SE"],
  "Strength II": ["WA", "FR", "TU", "SE"],
  "Strength III": ["WA", "WS", "FR", "TU", "SE"],
  "Strength IV": ["WA", "FR", "TU"],
  "Strength V": ["WA", "WS", "WL", "FR", "TU", "SE"],
  "Extreme Event I": ["WA", "FR", "EQ"],
  "Extreme Event II": ["WA", "FR", ...SINGLE_EVENTS],
  "Service I": ["WA", "WS", "WL", "FR", "TU", "TG", "SE"],
  "Service II": ["WA", "FR", "TU"],
  "Service III": ["WA", "FR", "TU", "TG", "SE"],
  "Service IV": ["WA", "WS", "FR", "TU", "SE"],
  "Fatigue I": [],
  "Fatigue II": [],
};

export const among = (loads: readonly string[], load: string): boolean => loads.includes(load);

function row<V>(load: Load, kind: string | undefined, rows: Readonly<Record<string, V>>): V {
  if (kind !== undefined) return choose(`the kind of ${load}`, kind, rows);
  throw new CalcError(
    `the factor for ${load} depends on its kind; give kinds.${load}: ${Object.keys(rows).join(", ")}`,
  );
}

function permanentPair(basis: Basis, limitState: LimitState, load: Load, kinds: LoadKinds): FactorPair {
  const { DD, EH, EV, ...plain } = permanentFactors;
  const rows: Partial<Record<Load, Readonly<Record<string, Pair>>>> = { DD, EH, EV };
  const several = rows[load];
  const { max, min } = several ? row(load, kinds[load as keyof LoadKinds], several) : choose("the load", load, plain);
  return { max: (load === "DC" && limitState === "Strength IV" ? deadLoadAlone : max)(basis), min: min(basis) };
}

function transientFactor(basis: Basis, limitState: LimitState, load: Load, options: FactorOptions): number {
  if (among(TRAFFIC, load)) {
    if (limitState.startsWith("Fatigue") && !among(["LL", "IM", "CE"], load)) return 0;
    if (limitState === "Service III" && options.elasticGains) return withElasticGains(basis);
    const factors: Partial<Record<LimitState, LibraryConstant<number>>> = liveFactors;
    return factors[limitState]?.(basis) ?? 0;
  }
  if (!INCLUDED[limitState].includes(load)) return 0;
  if (load === "TG") return gradientFactor(basis);
  if (load === "SE" && limitState !== "Service IV") return settlementFactor(basis);
  if (load !== "TU") return 1;
  const constant = row(load, options.kinds?.TU, temperatureFactors);
  return limitState.startsWith("Strength") || options.kinds?.TU === "deformation" ? constant(basis) : 1;
}

/** One load's factors, with no line of working. An amended or unconfirmed factor is still noted on the sheet. */
export function factorsOf(basis: Basis, limitState: LimitState, load: Load, options: FactorOptions = {}): FactorPair {
  choose("the limit state", limitState, INCLUDED);
  if (!among(LOADS, load))
    throw new CalcError(`the load "${load}" is not known; use one of: ${LOADS.join(", ")}`, { code: "unknown-choice" });
  const permanent = among(PERMANENT_LOADS, load);
  return aside(() => {
    if (permanent && limitState.startsWith("Strength"))
      return permanentPair(basis, limitState, load, options.kinds ?? {});
    const gamma = permanent
      ? Number(!limitState.startsWith("Fatigue"))
      : transientFactor(basis, limitState, load, options);
    return { max: gamma, min: gamma };
  });
}

export interface LoadFactorArguments extends FactorOptions {
  limitState: LimitState;
  load: Load;
  /** For a permanent load: `"min"` where it relieves. The default is `"max"`. */
  bound?: keyof FactorPair;
}

/** One load factor. It is zero for a load that the combination leaves out. */
export const loadFactor = defineProcedure(
  {
    id: "loads.loadFactor",
    ref: "Table 3.4.1-1",
    title: "Load factor",
    evidence: "example",
    covers: ["Table 3.4.1-2"],
  },
  (basis, { limitState, load, bound = "max", ...options }: LoadFactorArguments): number => {
    const { max, min } = factorsOf(basis, limitState, load, options);
    const which = max === min ? "Load" : bound === "max" ? "Maximum load" : "Minimum load";
    const name = `gamma_${load}${bound === "min" && max !== min ? "_min" : ""}`;
    return state(name, choose("the bound", bound, { max, min }), `${which} factor, ${limitState}`, "Table 3.4.1-1");
  },
);
