/** Guards on inputs: a provision's range of validity, and values that cannot exist. */
import { formatNumber } from "../units/digits";
import { CalcError } from "../units/errors";
import { describe, difference, isValue, magnitudeIn, magnitudeOf, unitOf, type Value } from "../units/quantity";
import { refText } from "./provision";
import { context } from "./recorder";
import { amountText } from "./typeset/symbols";

export function valueText(value: Value, digits?: number): string {
  return amountText(formatNumber(magnitudeOf(value), digits), unitOf(value).text);
}

/** 155 pcf converts to 0.15500000000000003 kcf; that last bit is not outside a range that ends at 0.155. */
const CONVERSION_ERROR = 1e-14;

/**
 * Stops when `value` is outside the range, unless the engineer gave `outOfRange` a reason, which then prints.
 * `null` leaves an end open.
 */
export function requireRange(
  name: string,
  value: Value,
  [least, greatest]: readonly [Value | null, Value | null],
  ref?: string,
  reason: string | undefined = context().outOfRange,
): void {
  const unit = unitOf(least || greatest || value);
  const size = (bound: Value | null): number | null => {
    if (bound === null) return null;
    difference(value, bound);
    return bound === 0 ? 0 : magnitudeIn(bound, unit);
  };
  const low = size(least);
  const high = size(greatest);
  const x = magnitudeIn(value, unit);
  const slack = Math.abs(x) * CONVERSION_ERROR;
  if ((low === null || x + slack >= low) && (high === null || x - slack <= high)) return;
  const text = (bound: number): string => amountText(formatNumber(bound), unit.text);
  const range =
    low === null
      ? `is above ${text(high ?? 0)}`
      : high === null
        ? `is below ${text(low)}`
        : `is outside ${formatNumber(low)} to ${text(high)}`;
  const near = [low, high].some((bound) => bound !== null && Number(formatNumber(x)) === bound);
  const sentence = `${name} = ${amountText(formatNumber(x, near ? 12 : undefined), unit.text)} ${range}${ref ? ` (${refText(ref)})` : ""}`;
  if (!reason?.trim())
    throw new CalcError(`${sentence}. To use it all the same, pass outOfRange: "your reason"`, {
      code: "out-of-range",
    });
  const { working, unshown } = context();
  const note = `${sentence}. Used because: ${reason}`;
  if (working) working.push({ kind: "note", topic: "range", text: note });
  else unshown?.ranges.add(note);
}

/** Prints a warning, which the summary and the command repeat. It fails no check. */
export function warn(text: string): void {
  const { working, unshown } = context();
  if (working) working.push({ kind: "note", topic: "warning", text });
  else unshown?.warnings.add(text);
}

/** Warns of each input that lies far outside practice, as one typed in the wrong unit does. */
export function warnOfImplausible(
  inputs: Readonly<Record<string, readonly [value: Value | undefined, least: Value, greatest: Value]>>,
): void {
  for (const [name, [value, least, greatest]] of Object.entries(inputs)) {
    if (value === undefined || (difference(value, least) >= 0 && difference(value, greatest) <= 0)) continue;
    warn(
      `${name} = ${valueText(value)} is far outside practice, which is ${valueText(least)} to ${valueText(greatest)}. Check it and its unit.`,
    );
  }
}

function requireSign(values: Readonly<Record<string, Value>>, zero: boolean): void {
  for (const name in values) {
    const value = values[name];
    if (!isValue(value))
      throw new CalcError(`${name} must be a number or a quantity, not ${describe(value)}`, {
        code: value === undefined ? "missing-input" : "invalid-input",
      });
    const size = magnitudeOf(value);
    if (!Number.isFinite(size) || size < 0 || (size === 0 && !zero)) {
      throw new CalcError(`${name} = ${valueText(value)} must be ${zero ? "zero or more" : "greater than zero"}`);
    }
  }
}

/** Stops on a value that is missing, zero, negative or not finite: `requirePositive({ b, h })`. */
export function requirePositive(values: Readonly<Record<string, Value>>): void {
  requireSign(values, false);
}

/** Stops on a value that is missing, negative or not finite. */
export function requireNonNegative(values: Readonly<Record<string, Value>>): void {
  requireSign(values, true);
}

/** Looks a named choice up, and lists the choices when there is no such one. */
export function choose<V>(what: string, key: string | number, choices: Readonly<Record<string | number, V>>): V {
  if (Object.hasOwn(choices, key)) return choices[key] as V;
  throw new CalcError(`${what} "${key}" is not known; use one of: ${Object.keys(choices).join(", ")}`, {
    code: "unknown-choice",
  });
}
