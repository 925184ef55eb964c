import { deg, ft, rad } from "./constants";
import { CalcError, UnitError } from "./errors";
import type { Angle, Length } from "./kinds";
import {
  add,
  describe,
  difference,
  isQuantity,
  magnitudeIn,
  magnitudeOf,
  negate,
  power,
  unitOf,
  withUnit,
} from "./quantity";
import type { Power, Quantity, Value } from "./quantity";

/** `Q` itself, in a place from which it is not inferred, so that the first argument sets the dimension. */
export type Like<Q> = [Q][Q extends unknown ? 0 : never];

/** The square root. A stress has none: write `sqrt(f_c_prime / ksi) * ksi`. */
export function sqrt<X extends Value>(x: X): Power<X, 0.5> {
  return power(x, 0.5) as Power<X, 0.5>;
}

/** The size of a value, without its sign. */
export function abs(x: number): number;
export function abs<Q extends Value>(x: Q): Q;
export function abs(x: Value): Value {
  return difference(x, 0) < 0 ? negate(x) : x;
}

function extreme(values: readonly Value[], sign: 1 | -1): Value {
  const lead = values.find((value) => value !== 0) ?? values[0];
  if (lead === undefined) throw new CalcError("min and max need at least one value", { code: "missing-input" });
  let best = lead;
  for (const value of values) {
    // Compared with the lead too, so that a plain zero does not hide a mismatch between the others.
    if (Number.isNaN(difference(lead, value))) return withUnit(NaN, unitOf(lead));
    if (sign * difference(value, best) > 0) best = value;
  }
  return withUnit(best === 0 ? 0 : magnitudeIn(best, unitOf(lead)), unitOf(lead));
}

/** The least of the values, which share one dimension. A plain 0 fits any dimension. */
export function min(...values: number[]): number;
export function min<Q extends Quantity>(first: Q | 0, ...others: (Like<Q> | 0)[]): Q;
export function min<Q extends Quantity>(zero: 0, second: Q, ...others: Like<Q>[]): Q;
export function min<Q extends Value>(...values: Q[]): Q;
export function min(...values: Value[]): Value {
  return extreme(values, -1);
}

/** The greatest of the values, which share one dimension. A plain 0 fits any dimension. */
export function max(...values: number[]): number;
export function max<Q extends Quantity>(first: Q | 0, ...others: (Like<Q> | 0)[]): Q;
export function max<Q extends Quantity>(zero: 0, second: Q, ...others: Like<Q>[]): Q;
export function max<Q extends Value>(...values: Q[]): Q;
export function max(...values: Value[]): Value {
  return extreme(values, 1);
}

/** The total of a list of values of one dimension. */
export function sum(values: readonly number[]): number;
export function sum<Q extends Value>(values: readonly Q[]): Q;
export function sum(values: readonly Value[]): Value {
  if (values.length === 0) throw new CalcError("cannot sum an empty list, which has no unit");
  return values.reduce((total, value) => add(total, value));
}

function toStep(x: Value, step: Value, round: (count: number) => number): Value {
  difference(x, step);
  if (!(magnitudeOf(step) > 0)) throw new CalcError("the step to round to must be greater than zero");
  // Twelve figures, so that 0.1 + 0.2 counts as three steps of 0.1 and not as four.
  const count = Number((magnitudeIn(x, unitOf(step)) / magnitudeOf(step)).toPrecision(12));
  return withUnit(round(count) * magnitudeOf(step), unitOf(step));
}

/** The next multiple of `step` at or above `x`: `roundUp(l_d, 1 * inch)`. */
export function roundUp(x: number, step: number): number;
export function roundUp<Q extends Value>(x: Q, step: Like<Q>): Q;
export function roundUp(x: Value, step: Value): Value {
  return toStep(x, step, Math.ceil);
}

/** The next multiple of `step` at or below `x`: `roundDown(s_max, 0.5 * inch)`. */
export function roundDown(x: number, step: number): number;
export function roundDown<Q extends Value>(x: Q, step: Like<Q>): Q;
export function roundDown(x: Value, step: Value): Value {
  return toStep(x, step, Math.floor);
}

function radians(name: string, angle: Angle): number {
  if (isQuantity(angle) && angle.shownIn.key === rad.shownIn.key) return angle.in(rad);
  throw new UnitError(`${name} needs an angle, such as 30 * deg, not ${describe(angle)}`);
}

export function plainNumber(name: string, x: unknown): number {
  if (typeof x === "number") return x;
  throw new UnitError(`${name} needs a plain number, not ${describe(x)}; divide by a unit first`);
}

/** The sine of an angle. */
export function sin(angle: Angle): number {
  return Math.sin(radians("sin", angle));
}

/** The cosine of an angle. */
export function cos(angle: Angle): number {
  return Math.cos(radians("cos", angle));
}

/** The tangent of an angle. */
export function tan(angle: Angle): number {
  return Math.tan(radians("tan", angle));
}

/** The cotangent of an angle. */
export function cot(angle: Angle): number {
  return 1 / Math.tan(radians("cot", angle));
}

/** The angle whose sine is `x`, shown in degrees. */
export function asin(x: number): Angle {
  return rad.times(Math.asin(plainNumber("asin", x))).to(deg);
}

/** The angle whose cosine is `x`, shown in degrees. */
export function acos(x: number): Angle {
  return rad.times(Math.acos(plainNumber("acos", x))).to(deg);
}

/** The angle whose tangent is `x`, shown in degrees. */
export function atan(x: number): Angle {
  return rad.times(Math.atan(plainNumber("atan", x))).to(deg);
}

/** e to the power `x`. */
export function exp(x: number): number {
  return Math.exp(plainNumber("exp", x));
}

/** The natural logarithm. */
export function ln(x: number): number {
  return Math.log(plainNumber("ln", x));
}

/** The logarithm to base 10. */
export function log10(x: number): number {
  return Math.log10(plainNumber("log10", x));
}

/** The ratio of a circle's circumference to its diameter. */
export const pi: number = Math.PI;

/** A length in feet and inches: `ftIn(12, 6.5)` is 12′-6½″. The sign of the feet applies to the whole length. */
export function ftIn(feet: number, inches: number): Length {
  if (!Number.isInteger(plainNumber("ftIn", feet)) || !(plainNumber("ftIn", inches) >= 0 && inches < 12)) {
    throw new CalcError(`ftIn takes whole feet and inches from 0 to under 12, not ${feet} and ${inches}`);
  }
  const sign = feet < 0 || Object.is(feet, -0) ? -1 : 1;
  return withUnit(feet + (sign * inches) / 12, ft.shownIn) as Length;
}
