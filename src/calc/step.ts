/** Single lines of working. */
import { CalcError, UnitError } from "../units/errors";
import { describeDimension } from "../units/describe";
import {
  describe,
  isValue,
  magnitudeIn,
  magnitudeOf,
  unitOf,
  withSource,
  withUnit,
  type Value,
} from "../units/quantity";
import type { Unit } from "../units/unit";
import { parseUnit, type InUnit } from "../units/unit-text";
import { markEntry } from "./branches";
import { compute, trace, type Values } from "./formula";
import { parseFormula, type WholeFormula } from "./formula-parser";
import { ORIGIN, Origin, originOf, unnamed, type Operand, type Scope, type WithOrigin } from "./origin";
import type { Citation, Line, StepEntry } from "./record";
import { context } from "./recorder";
import { typesetLine, valueLine } from "./typeset/line";
import { symbolTex } from "./typeset/symbols";

export function requireFinite(name: string, value: Value): void {
  const size = magnitudeOf(value);
  if (Number.isNaN(size)) {
    throw new CalcError(
      `${name} is not a number (NaN); look for 0 / 0, the root of a negative value or a missing input`,
      { code: "not-finite" },
    );
  }
  if (!Number.isFinite(size))
    throw new CalcError(`${name} is infinite; look for a division by zero`, { code: "not-finite" });
}

export function requireDimension(name: string, value: unknown, unit: Unit): asserts value is Value {
  if (isValue(value) && unitOf(value).key === unit.key) return;
  throw new UnitError(`${name} must be ${describeDimension(unit.dimension, unit.text)}, not ${describe(value)}`);
}

/** A finite result, in the unit that it was declared with. */
export function settle(name: string, value: Value, unit: Unit): Value {
  if (value !== 0) requireDimension(name, value, unit);
  requireFinite(name, value);
  return withUnit(value === 0 ? 0 : magnitudeIn(value, unit), unit);
}

type Extras = Partial<Pick<StepEntry, "description" | "cite" | "remarks">> & { origin?: Origin };

export function stepEntry(
  name: string,
  value: Value,
  line: Line,
  role: StepEntry["role"],
  extras: Extras = {},
): WithOrigin<StepEntry> {
  const { description, cite, remarks, origin } = extras;
  return {
    kind: "step",
    name,
    role,
    value: magnitudeOf(value) + 0,
    unit: unitOf(value).text,
    symbol: symbolTex(name),
    ...line,
    ...(description ? { description } : {}),
    ...(cite ? { cite } : {}),
    ...(remarks?.length ? { remarks } : {}),
    ...(origin && { [ORIGIN]: origin }),
  };
}

/** A reference as the engineer typed it, or one in the manual of the procedure that is running. */
export function citeRef(ref: string | undefined): Citation | undefined {
  if (ref === undefined) return undefined;
  const { source } = context();
  return source ? { document: source.document, edition: source.edition, ref } : { ref };
}

/** The origins of a formula's names: of those that its line shows, or else of those in every branch. */
export function operandsOf(scope: Scope, formula: WholeFormula, values: object, line?: Line): Operand[] {
  return (line ? (line.uses ?? []).map(({ name }) => name) : formula.names).flatMap((name) => {
    const value = (values as Values)[name];
    return isValue(value) ? [{ name, origin: scope.of(name, value, values) }] : [];
  });
}

/** The value, as what `origin` gives. */
export function known<V extends Value>(scope: Scope | undefined, value: V, origin: Origin | undefined): V {
  if (!scope || !origin) return value;
  if (typeof value === "number") scope.name(origin.name, value, origin);
  return withSource(value, origin);
}

/**
 * Computes and prints one line from a formula's text, for procedures and plain TypeScript files:
 * `step("d_s", "in", "h - cover - d_b / 2", { h, cover, d_b }, "depth to the bars")`.
 * The result must have the dimension of `unit`; `"1"` is a plain number.
 */
export function step<U extends string>(
  name: string,
  unit: U,
  formula: string,
  values: Values,
  description?: string,
  ref?: string,
): InUnit<U> {
  const parsed = parseFormula(formula);
  const value = settle(name, compute(parsed, values), parseUnit(unit));
  const { asked, scope } = context();
  if (!asked && !scope) return value as InUnit<U>;
  const line = asked && typesetLine(trace(parsed.tree, values), value);
  const origin = scope && new Origin(name, "computed", value, operandsOf(scope, parsed, values, line));
  const cite = citeRef(ref);
  if (origin) [origin.formula, origin.cite] = [formula, cite];
  if (line) asked.push(stepEntry(name, value, line, "computed", { description, cite, origin }));
  return known(scope, value, origin) as InUnit<U>;
}

/** A line with no formula. */
function stated<V extends Value>(
  name: string,
  value: V,
  role: StepEntry["role"],
  { description, ref }: { description?: string; ref?: string },
  originIn: (scope: Scope) => Origin,
): V {
  const { asked, scope } = context();
  if (!asked && !scope) return value;
  const [origin, cite] = [scope && originIn(scope), citeRef(ref)];
  if (origin) origin.cite = cite ?? (role === "default" ? scope?.call?.cite : undefined);
  if (description !== undefined)
    asked?.push(stepEntry(name, value, valueLine(value), role, { description, cite, origin }));
  return known(scope, value, origin);
}

/** Prints a value that has no formula of its own, such as a table's entry or a solver's result, and returns it. */
export function state<V extends Value>(name: string, value: V, description: string, ref?: string): V {
  requireFinite(name, value);
  if (ref) markEntry(magnitudeOf(value));
  return stated(name, value, ref ? "constant" : "given", { description: description ?? "", ref }, (scope) => {
    const source = scope.of(name, value);
    const others = typeof value === "number" && source === scope.call ? scope.equalTo(value) : [];
    return new Origin(name, "solved", value, unnamed([source, ...others]));
  });
}

export interface Solution {
  /** All that the value was found from, under the names that the calculation knows them by. Objects and lists may stand here. */
  from: object;
  /** With it, the value prints. */
  description?: string;
  ref?: string;
}

/** What a solver or a loop has found: one value in the graph, with its arguments. */
export function solved<V extends Value>(name: string, value: V, solution: Solution): V {
  requireFinite(name, value);
  return stated(
    name,
    value,
    "given",
    solution,
    (scope) => new Origin(name, "solved", value, scope.operandsOf(solution.from)),
  );
}

/** A number that the calculation has just found as `was`, under the symbol that later lines give it. */
export function renamed(name: string, was: string, value: number): number {
  const { scope } = context();
  scope?.name(name, value, scope.latest(was, value));
  return value;
}

/** Records that code chose a line's formula by these values, so that its result rests on them too. */
export function chosenBy<V extends Value>(value: V, from: object): V {
  const { scope } = context();
  const origin = scope && (typeof value === "number" ? scope.equalTo(value).at(-1) : originOf(value));
  if (origin?.value !== undefined) origin.operands.push(...(scope?.operandsOf(from) ?? []));
  return value;
}

/** An optional argument's value. When the default stands in, the sheet says so. */
export function orDefault<V extends Value>(
  name: string,
  given: V | undefined,
  fallback: V,
  description: string,
  ref?: string,
): V {
  if (given !== undefined) return given;
  return stated(name, fallback, "default", { description, ref }, (scope) => {
    const source = originOf(fallback);
    return new Origin(name, "default", fallback, unnamed(source && source !== scope.call ? [source] : []));
  });
}

/** Prints a sentence among the working. */
export function note(text: string, ref?: string): void {
  const cite = citeRef(ref);
  context().asked?.push({ kind: "note", topic: "note", text: String(text), ...(cite ? { cite } : {}) });
}

/** States an assumption. It prints here and in the set's list of assumptions. */
export function assume(text: string, ref?: string): void {
  const cite = citeRef(ref);
  context().asked?.push({ kind: "note", topic: "assumption", text: String(text), ...(cite ? { cite } : {}) });
}
