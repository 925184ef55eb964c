/** Checks: a demand against a capacity, with a verdict that no rounding or tolerance touches. */
import { SHOWN_DIGITS, digitsToTellApart, formatNumber } from "../units/digits";
import { CalcError } from "../units/errors";
import type { Like } from "../units/functions";
import { difference, isValue, magnitudeIn, mismatch, unitOf, withUnit, type Value } from "../units/quantity";
import { FORCE } from "../units/unit";
import { parseUnit } from "../units/unit-text";
import { compute, evaluate, trace, type Values } from "./formula";
import { parseFormula, type Formula } from "./formula-parser";
import { slug } from "./identify";
import { ORIGIN, Origin, type Operand, type Scope, type WithOrigin } from "./origin";
import type { CheckResult } from "./procedure";
import { choose, valueText } from "./range";
import { CATEGORIES, type Category, type CheckEntry, type Line, type Verdict } from "./record";
import { context, type Allowance } from "./recorder";
import { citeRef, operandsOf, requireFinite } from "./step";
import type { Trace } from "./trace";
import { typesetLine } from "./typeset/line";
import { amountTex } from "./typeset/symbols";

export interface CheckArguments<V extends Value> {
  /** The force effect, or the value that must not be exceeded. */
  demand: V;
  /** The factored resistance, or the limit. */
  capacity: Like<V>;
  member?: string;
  location?: string;
  /** The article, printed in the margin. */
  ref?: string;
  /** The summary gives the governing check of each category. By default it goes by the unit. */
  category?: Category;
  /** The check's own id, by which revisions and independent sets are paired. By default, from its member, name and location. */
  id?: string;
  /** Accepts a small overstress under the owner's allowance: pass `lrfd.allowance()`. */
  allowance?: Allowance;
}

/** The kernel leaves the traces of an argument object's fields here, so that a check can print its sides' working. */
export const fieldTraces = new WeakMap<object, Readonly<Record<string, Trace | undefined>>>();

/**
 * No demand is OK, whatever the capacity. Two negative sides are compared by size. A demand that meets a zero or
 * negative capacity is NG. A negative demand against a positive capacity is refused: it is usually a sign left on.
 */
function judge(
  demand: number,
  capacity: number,
  allowance: Allowance | undefined,
): { ratio: number | null; verdict: Verdict } {
  if (demand === 0) return { ratio: null, verdict: "ok" };
  const [size, limit] = demand < 0 ? [-demand, -capacity] : [demand, capacity];
  const allowed = allowance !== undefined && size <= limit * (1 + allowance.fraction);
  return { ratio: capacity / demand + 0, verdict: size <= limit ? "ok" : allowed ? "allowance" : "ng" };
}

/** A ratio with enough figures that a failure never reads 1.000. */
export function ratioText(ratio: number | null): string {
  if (ratio === null) return "no demand";
  const short = ratio.toFixed(3);
  if (ratio < 1 && Number(short) >= 1) return formatNumber(ratio, digitsToTellApart(ratio, 1));
  return Math.abs(ratio) >= 1000 ? formatNumber(ratio) : short.replace(/^-(0\.0+)$/, "$1");
}

export const VERDICT_WORDS: Readonly<Record<Verdict, string>> = { ok: "OK", ng: "NG", allowance: "ALLOWED" };

/** `member/rule/zone`, less any part that is empty. */
export function checkId(member: string, rule: string, zone: string): string {
  return `${member && `${slug(member)}/`}${slug(rule)}${zone && `/${slug(zone)}`}`;
}

/** The category of a check that states none. One that stands exactly at its limit was chosen to, as a spacing is. */
export function categoryByUnit({ unit, demand, capacity }: Pick<CheckEntry, "unit" | "demand" | "capacity">): Category {
  const { dimension, dimensionless } = parseUnit(unit);
  return demand !== capacity && (dimension[FORCE] !== 0 || dimensionless) ? "strength" : "detailing";
}

type Labels = Omit<CheckArguments<Value>, "demand" | "capacity">;

function makeCheck(
  name: string,
  given: readonly [Value, Value],
  labels: Labels,
  traces: () => readonly (Trace | undefined)[],
  operands: (scope: Scope, sides: readonly Line[]) => Operand[],
): CheckEntry {
  const [demandValue, capacityValue] = given;
  if (!isValue(demandValue) || !isValue(capacityValue)) throw mismatch("<", demandValue, capacityValue);
  requireFinite(`the demand of "${name}"`, demandValue);
  requireFinite(`the capacity of "${name}"`, capacityValue);
  difference(demandValue, capacityValue);
  const unit = unitOf(demandValue === 0 ? capacityValue : demandValue);
  const demand = demandValue === 0 ? 0 : magnitudeIn(demandValue, unit) + 0;
  const capacity = capacityValue === 0 ? 0 : magnitudeIn(capacityValue, unit) + 0;
  if (demand < 0 && capacity > 0) {
    throw new CalcError(
      `"${name}" compares a negative demand, ${valueText(demandValue)}, with a positive capacity. ` +
        "Use abs(demand) to check its size, or max(demand, 0) if a negative demand needs no resistance",
    );
  }
  const now = context();
  const allowance = labels.allowance ?? now.allowance;
  const member = String(labels.member ?? now.member ?? "");
  const location = String(labels.location ?? now.location ?? "");
  const { ratio, verdict } = judge(demand, capacity, allowance);
  const entry: CheckEntry = {
    kind: "check",
    check: String(name),
    member,
    location,
    demand,
    capacity,
    unit: unit.text,
    ratio,
    verdict,
    id:
      labels.id === undefined
        ? checkId(member, String(name), labels.location === undefined ? (now.zone ?? location) : location)
        : String(labels.id),
    category: labels.category ?? categoryByUnit({ unit: unit.text, demand, capacity }),
  };
  const cite = citeRef(labels.ref);
  if (cite) entry.cite = cite;
  if (entry.verdict === "allowance" && allowance) {
    const percent = formatNumber(100 * allowance.fraction);
    entry.remarks = [
      `Exceeded by no more than ${percent}%, accepted at the engineer's request under ${allowance.document} ${allowance.ref}.`,
    ];
  }
  now.checks?.push(entry);
  if (!now.asked) return entry;

  const digits = entry.verdict === "ok" ? SHOWN_DIGITS : digitsToTellApart(demand, capacity);
  const [demandTrace, capacityTrace] = traces();
  const side = (own: Trace | undefined, value: Value, size: number): Line =>
    typesetLine(own ?? { kind: "literal", value }, withUnit(size, unit), { digits });
  const sides = {
    demand: side(demandTrace, demandValue, demand),
    capacity: side(capacityTrace, capacityValue, capacity),
  };
  const bars = (size: number): string => {
    const tex = amountTex(formatNumber(size, digits), unit.text);
    return demand <= 0 && size < 0 ? `\\lvert ${tex}\\rvert` : tex;
  };
  const comparison = `${bars(demand)} ${entry.verdict === "ok" ? "\\le" : ">"} ${bars(capacity)}`;
  const origin =
    now.scope && new Origin(name, "computed", undefined, operands(now.scope, [sides.demand, sides.capacity]));
  const shown: WithOrigin<CheckEntry> = {
    ...entry,
    sides: { ...sides, comparison },
    ...(origin && { [ORIGIN]: origin }),
  };
  now.asked.push(shown);
  return entry;
}

/**
 * Checks that `demand` does not exceed `capacity`, and prints both sides, the ratio and OK or NG.
 * For a minimum, the required amount is the demand and the amount provided is the capacity.
 */
export function check(name: string, args: CheckArguments<number>): CheckResult;
export function check<V extends Value>(name: string, args: CheckArguments<V>): CheckResult;
export function check(name: string, args: CheckArguments<Value>): CheckResult {
  const fields = fieldTraces.get(args);
  if (args.category !== undefined)
    choose("the category", args.category, Object.fromEntries(CATEGORIES.map((each) => [each, 0])));
  // A cell's traces hold the origins of their names. A bare value has only its own.
  const operands = (scope: Scope): Operand[] =>
    (["demand", "capacity"] as const).map((side) => ({ name: "", origin: scope.of(side, args[side], args) }));
  return makeCheck(name, [args.demand, args.capacity], args, () => [fields?.demand, fields?.capacity], operands);
}

const shortfalls = new WeakMap<CheckResult, number>();

/**
 * Demand over capacity, carried on smoothly where the ratio says nothing: below zero for a demand written
 * `max(f, 0)` that has not begun, and from 1 upward against a capacity that is zero.
 */
export function utilization(check: CheckResult): number {
  const demand = check.demand === 0 ? (shortfalls.get(check) ?? 0) : Math.abs(check.demand);
  const capacity = check.demand < 0 ? -check.capacity : check.capacity;
  return capacity > 0 ? demand / capacity : demand > 0 ? 1e6 * (1 + demand) : demand;
}

const isZero = (node: Formula): boolean => node.kind === "number" && node.value === 0;

/** A library check, whose sides are formulas: `checkThat("Flexure", "M_u", "M_r", { M_u, M_r }, "5.6.3.2.1", "strength")`. */
export function checkThat(
  name: string,
  demand: string,
  capacity: string,
  values: Values,
  ref: string,
  category: Category,
): CheckResult {
  const left = parseFormula(demand);
  const right = parseFormula(capacity);
  const made = makeCheck(
    name,
    [compute(left, values), compute(right, values)],
    { ref, category },
    () => [trace(left.tree, values), trace(right.tree, values)],
    (scope, sides) => [...operandsOf(scope, left, values, sides[0]), ...operandsOf(scope, right, values, sides[1])],
  );
  const { tree } = left;
  if (made.demand === 0 && tree.kind === "call" && tree.name === "max" && tree.args.some(isZero)) {
    const terms = tree.args.filter((arg) => !isZero(arg)).map((arg) => evaluate(arg, values));
    shortfalls.set(made, Math.max(...terms.map((term) => (term === 0 ? 0 : magnitudeIn(term, parseUnit(made.unit))))));
  }
  return made;
}

/** The check with the lowest ratio; a check with no demand never governs one that has some. */
export function governingCheck<C extends CheckResult>(checks: readonly C[]): C | undefined {
  const rank = (each: C): number => each.ratio ?? Infinity;
  return checks.reduce<C | undefined>((worst, each) => (!worst || rank(each) < rank(worst) ? each : worst), undefined);
}
