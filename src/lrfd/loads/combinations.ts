/** Factored sums of any one kind of force effect. */
import { aside, choose, chosenBy, defineProcedure, step, table, type Basis } from "../../calc";
import { context, recording } from "../../calc/recorder";
import { requireDimension, requireFinite } from "../../calc/step";
import { CalcError } from "../../units";
import { difference, isValue, magnitudeIn, magnitudeOf, unitOf, type Value } from "../../units/quantity";
import { parseUnit } from "../../units/unit-text";
import { sumFormula, worstCase, type Term } from "./effects";
import { among, factorsOf, gradientAlone, PERMANENT_LOADS } from "./load-factors";
import type { FactorOptions, LimitState, Load } from "./load-factors";
import { minimumModifier, requireLoadModifier } from "./modifiers";

/** One load's signed effect, or the two ends of its envelope. A load that can reverse, such as wind, needs both ends. */
export type Effect<Q> = Q | { readonly max: Q; readonly min: Q };

/** The unfactored effect of each load. */
export type Effects<Q> = { readonly [L in Load]?: Effect<Q> } & {
  /** Wind on the structure at each combination's own speed, in place of `WS`. */
  readonly wind?: { readonly [S in LimitState]?: Effect<Q> };
};

export interface CombinationOptions extends FactorOptions {
  /** One combination, or several to be enveloped. */
  limitState: LimitState | readonly LimitState[];
  /** The load modifier, which acts at the strength limit state only. Without it the sum is unmodified. */
  eta?: number;
}

/** One end of a factored envelope. */
export interface Extreme<Q> {
  value: Q;
  limitState: LimitState;
  /** The factor that each load took, with the load modifier: zero if it was left out. For concurrent effects. */
  factors: Partial<Record<Load, number>>;
}

export interface Combined<Q> {
  /** The algebraically greatest sum. */
  max: Q;
  /** The algebraically least sum. */
  min: Q;
  /** Whichever of the two is larger in size, with its sign. */
  value: Q;
  /** The combination that gives `value`. */
  governing: LimitState;
  /** How each end arose. */
  cases: { max: Extreme<Q>; min: Extreme<Q> };
}

export interface CombineArguments<Q> extends CombinationOptions {
  effects: Effects<Q>;
  /** The result's symbol, such as `"M_u"`. Its first part names the terms: `M_DC`, `M_LL`. The default is `"Q"`. */
  symbol?: string;
  /** Which end prints. The default is the one that is larger in size. */
  show?: "max" | "min" | "both";
}

interface Sum extends Extreme<Value> {
  print(name: string): void;
}

function ends(load: string, effect: Effect<Value>): readonly [max: Value, min: Value] {
  const both = isValue(effect) ? [effect, effect] : [effect?.max, effect?.min];
  const [max, min] = both;
  if (!isValue(max) || !isValue(min)) throw new CalcError(`${load} must be a value, or { max, min }`);
  for (const end of [max, min]) requireFinite(load, end);
  return [max, min];
}

function effectsIn(
  limitState: LimitState,
  { wind, ...effects }: Effects<Value>,
  blows: boolean,
): [Load, Effect<Value>][] {
  const given = Object.entries(effects).filter(([, effect]) => effect !== undefined) as [Load, Effect<Value>][];
  if (!wind || !blows) return given;
  if (effects.WS !== undefined) throw new CalcError("give WS or wind, not both", { code: "conflicting-inputs" });
  const WS = wind[limitState];
  if (WS === undefined)
    throw new CalcError(`wind has no effect for ${limitState}, which includes wind on the structure`);
  return [...given, ["WS", WS]];
}

/** The terms that push the sum furthest in the direction of `sign`. */
function termsOf(
  basis: Basis,
  args: CombineArguments<Value>,
  limitState: LimitState,
  sign: 1 | -1,
  unit: string,
): Term<Value>[] {
  const blows = args.effects.wind !== undefined && factorsOf(basis, limitState, "WS").max > 0;
  const effects = effectsIn(limitState, args.effects, blows).map(([load, given]) => {
    const cases = ends(load, given);
    if (difference(...cases) < 0) throw new CalcError(`the max of ${load} is less than its min`);
    return { load, symbol: load, cases };
  });
  const factoring = {
    of: (load: Load) => factorsOf(basis, limitState, load, args),
    gradientAlone: () => aside(() => gradientAlone(basis)),
  };
  return worstCase(effects, factoring, (value) => (value === 0 ? 0 : sign * magnitudeIn(value, parseUnit(unit))));
}

function sumOf(basis: Basis, args: CombineArguments<Value>, limitState: LimitState, sign: 1 | -1, unit: string): Sum {
  const terms = termsOf(basis, args, limitState, sign, unit);
  const eta = limitState.startsWith("Strength") ? (args.eta ?? 1) : 1;
  const eta_min = eta === 1 ? 1 : aside(() => minimumModifier(basis, { eta }));
  const [head] = (args.symbol ?? "Q").split("_");
  const used = terms.filter(({ gamma, forces }) => gamma !== 0 && magnitudeOf(forces) !== 0);
  const formula = sumFormula(used, ({ gamma, effect }) => `${gamma} * ${head}_${effect.symbol}`, eta !== 1);
  const scope = {
    eta,
    eta_min,
    ...Object.fromEntries(used.map(({ effect, forces }) => [`${head}_${effect.symbol}`, forces])),
  };
  const dropped = terms
    .filter(({ effect, relieves }) => relieves && !among(PERMANENT_LOADS, effect.load))
    .map(({ effect }) => effect.load);
  const empty = terms.some(({ effect, gamma, relieves }) => effect.load === "LL" && gamma === 0 && !relieves);
  const gradient = empty && used.some(({ effect }) => effect.load === "TG") ? ", gradient without traffic" : "";
  const description = `${limitState}${gradient}${dropped.length ? `; relieving ${dropped.join(", ")} left out` : ""}`;
  // The factors print as numbers, and every load had a part in choosing them.
  const line = (name: string): Value =>
    chosenBy(step(name, unit, formula || "0", scope, description, "Table 3.4.1-1") as Value, args.effects);
  const factors = Object.fromEntries(
    terms.map(({ effect, gamma, relieves }) => [effect.load, gamma * (relieves ? eta_min : eta)]),
  );
  return { value: aside(() => line("Q")), limitState, factors, print: line };
}

function unitOfEffects({ wind, ...effects }: Effects<Value>): string {
  const given = [...Object.entries(effects), ...Object.entries(wind ?? {})].filter(
    ([, effect]) => effect !== undefined,
  );
  if (given.length === 0) throw new CalcError("effects names no load; give at least one, such as { DC, LL }");
  const values = given.flatMap(([load, effect]) => ends(load, effect).map((end) => [load, end] as const));
  const unit = unitOf(values.find(([, value]) => value !== 0)?.[1] ?? 0);
  for (const [load, value] of values) if (value !== 0) requireDimension(load, value, unit);
  return unit.text || "1";
}

const combination = defineProcedure(
  {
    id: "loads.combine",
    ref: "3.4.1",
    title: "Load combination",
    evidence: "example",
    covers: ["3.4.1-1", "1.3.2.1-1"],
  },
  (basis, args: CombineArguments<Value>): Combined<Value> => {
    const { symbol = "Q", eta = 1 } = args;
    const limitStates = typeof args.limitState === "string" ? [args.limitState] : (args.limitState ?? []);
    if (limitStates.length === 0) throw new CalcError("limitState names no combination");
    requireLoadModifier(basis, eta);
    const unit = unitOfEffects(args.effects ?? {});
    const highs = limitStates.map((name) => sumOf(basis, args, name, 1, unit));
    const lows = limitStates.map((name) => sumOf(basis, args, name, -1, unit));
    const size = (sum: Sum): number => magnitudeOf(sum.value);
    const max = highs.reduce((best, sum) => (size(sum) > size(best) ? sum : best));
    const min = lows.reduce((best, sum) => (size(sum) < size(best) ? sum : best));
    const worst = Math.abs(size(min)) > Math.abs(size(max)) ? min : max;
    if (context().working) {
      const shown = args.show ? choose("show", args.show, { max: [max], min: [min], both: [max, min] }) : [worst];
      if (limitStates.length > 1) {
        const rows = highs.map((high, i) => ({
          Combination: high.limitState,
          Greatest: high.value,
          Least: lows[i]?.value,
        }));
        const governs = limitStates.indexOf((shown.length > 1 ? worst : (shown[0] ?? worst)).limitState);
        table(`Combinations for $${symbol}$`, rows, { governs, ref: "Table 3.4.1-1" });
      }
      shown.forEach((sum, i) => sum.print(shown.length > 1 ? `${symbol}_${i ? "min" : "max"}` : symbol));
    }
    const extreme = ({ value, limitState, factors }: Sum): Extreme<Value> => ({ value, limitState, factors });
    const cases = { max: extreme(max), min: extreme(min) };
    return { max: max.value, min: min.value, value: worst.value, governing: worst.limitState, cases };
  },
);

/**
 * Factors and sums signed effects. A permanent load takes its minimum factor where it relieves, and a transient load
 * that relieves is left out.
 */
export function combine<Q extends Value>(basis: Basis, args: CombineArguments<Q>): Combined<Q> {
  return combination(basis, args) as Combined<Value> as Combined<Q>;
}

/** Load combinations that are ready for any kind of effect. */
export interface Combinations {
  /** The factored envelope of signed effects: `strength.of("M_u", { DC: M_DC, LL: M_LL }).max`. */
  of<Q extends Value>(symbol: string, effects: Effects<Q>, show?: "max" | "min" | "both"): Combined<Q>;
}

/**
 * Chooses load combinations: `const strength = lrfd.loads.combinations({ limitState: "Strength I", eta })`.
 * Its `of` then factors moments, shears, stresses or any other effect.
 */
export const combinations = Object.assign(
  (basis: Basis, options: CombinationOptions): Combinations => ({
    of: recording(<Q extends Value>(symbol: string, effects: Effects<Q>, show?: "max" | "min" | "both"): Combined<Q> =>
      combine(basis, { ...options, symbol, effects, ...(show && { show }) }),
    ),
  }),
  { provision: combination.provision },
);
