import { describeDimension, fractionalPowerSentence, mismatchSentence } from "./describe";
import { formatNumber } from "./digits";
import { UnitError } from "./errors";
import type { Add, Negate, Scale, Subtract } from "./exponents";
import { powerUnit, productUnit, quotientUnit, typedQuotientUnit } from "./product-unit";
import { ONE, unitLabel, type Unit } from "./unit";

/** A quantity with these exponents, or a plain number when all are zero. */
export type Measure<F extends number, L extends number, K extends number, T extends number, A extends number> = [
  F | L | K | T | A,
] extends [0]
  ? number
  : Quantity<F, L, K, T, A>;

/** A plain number or a quantity. */
export type Value = number | Quantity;

/** The type of `X * Y`. */
export type Product<X, Y> =
  X extends Quantity<infer F, infer L, infer K, infer T, infer A>
    ? Y extends Quantity<infer F2, infer L2, infer K2, infer T2, infer A2>
      ? Measure<Add<F, F2>, Add<L, L2>, Add<K, K2>, Add<T, T2>, Add<A, A2>>
      : X
    : Y extends Quantity
      ? Y
      : number;

/** The type of `X / Y`. */
export type Quotient<X, Y> =
  Y extends Quantity<infer F2, infer L2, infer K2, infer T2, infer A2>
    ? X extends Quantity<infer F, infer L, infer K, infer T, infer A>
      ? Measure<Subtract<F, F2>, Subtract<L, L2>, Subtract<K, K2>, Subtract<T, T2>, Subtract<A, A2>>
      : Quantity<Negate<F2>, Negate<L2>, Negate<K2>, Negate<T2>, Negate<A2>>
    : X extends Quantity
      ? X
      : number;

/** The type of `X ** N`. */
export type Power<X, N extends number> =
  X extends Quantity<infer F, infer L, infer K, infer T, infer A>
    ? Measure<Scale<F, N>, Scale<L, N>, Scale<K, N>, Scale<T, N>, Scale<A, N>>
    : number;

/** `unit` is a bare unit such as `kip * ft`; `typed` is a number times one, which prints with all its digits. */
type Origin = "unit" | "typed" | "computed";

/**
 * A number with a unit. The type parameters are the exponents of force, length, temperature, time and angle.
 * Notebook cells use `+ - * / **` and comparisons; plain TypeScript uses the methods.
 */
export class Quantity<
  out F extends number = number,
  out L extends number = number,
  out K extends number = number,
  out T extends number = number,
  out A extends number = number,
> {
  /** Carries the dimension in the type. It has no value at run time. */
  declare readonly exponents?: readonly [F, L, K, T, A];
  /** @internal */
  readonly magnitude: number;
  /** @internal */
  readonly shownIn: Unit;
  /** @internal */
  readonly origin: Origin;

  /** @internal */
  constructor(magnitude: number, shownIn: Unit, origin: Origin = "computed") {
    this.magnitude = magnitude;
    this.shownIn = shownIn;
    this.origin = origin;
  }

  /** The unit that the quantity is shown in, such as `"kip*ft"`. */
  get unit(): string {
    return this.shownIn.text;
  }

  /** The same quantity, shown in another unit: `M.to(kip * ft)`. */
  to(unit: Quantity<F, L, K, T, A>): Quantity<F, L, K, T, A> {
    if (!isQuantity(unit) || unit.shownIn.key !== this.shownIn.key) throw cannotState(this, unit);
    if (unit.shownIn === this.shownIn) return this;
    return make(magnitudeIn(this, unit.shownIn), unit.shownIn, undefined, sourceOf(this) ?? making) as this;
  }

  /** The plain number of these units in the quantity: `L.in(ft)`. */
  in(unit: Quantity<F, L, K, T, A>): number {
    if (!isQuantity(unit) || unit.shownIn.key !== this.shownIn.key) throw cannotState(this, unit);
    return this.shownIn.convert(this.magnitude, unit.shownIn) / unit.magnitude;
  }

  /** `this + other` */
  plus(other: Quantity<F, L, K, T, A>): Quantity<F, L, K, T, A> {
    return add(this, other) as this;
  }

  /** `this - other` */
  minus(other: Quantity<F, L, K, T, A>): Quantity<F, L, K, T, A> {
    return subtract(this, other) as this;
  }

  /** `this * other` */
  times(other: number): Quantity<F, L, K, T, A>;
  times<Y extends Value>(other: Y): Product<Quantity<F, L, K, T, A>, Y>;
  times(other: Value): Value {
    return multiply(this, other);
  }

  /** `this / other` */
  over(other: number): Quantity<F, L, K, T, A>;
  over<Y extends Value>(other: Y): Quotient<Quantity<F, L, K, T, A>, Y>;
  over(other: Value): Value {
    return divide(this, other);
  }

  /** `this ** exponent` */
  pow<N extends number>(exponent: N): Power<Quantity<F, L, K, T, A>, N> {
    return power(this, exponent) as Power<Quantity<F, L, K, T, A>, N>;
  }

  /** `-this` */
  negated(): Quantity<F, L, K, T, A> {
    return negate(this) as this;
  }

  /** `this < other` */
  lessThan(other: Quantity<F, L, K, T, A> | 0): boolean {
    return difference(this, other) < 0;
  }

  /** `this <= other` */
  atMost(other: Quantity<F, L, K, T, A> | 0): boolean {
    return difference(this, other) <= 0;
  }

  /** `this > other` */
  greaterThan(other: Quantity<F, L, K, T, A> | 0): boolean {
    return difference(this, other) > 0;
  }

  /** `this >= other` */
  atLeast(other: Quantity<F, L, K, T, A> | 0): boolean {
    return difference(this, other) >= 0;
  }

  /** `this === other`, by value: 1 ft equals 12 in. */
  equals(other: Quantity<F, L, K, T, A> | 0): boolean {
    return difference(this, other) === 0;
  }

  /** The quantity as it prints: `302.9 kip·ft`. */
  toString(): string {
    return `${formatNumber(this.magnitude, undefined, this.origin === "typed")} ${unitLabel(this.unit)}`;
  }

  /** The full-precision value and its unit. */
  toJSON(): { value: number; unit: string } {
    return { value: this.magnitude, unit: this.unit };
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new UnitError(
      `${this.toString()} is not a plain number; choose its unit, as in x.in(inch), or use its methods`,
    );
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

/** A quantity that knows which calculation made it. The field is private, so that equal quantities stay deeply equal. */
class Sourced extends Quantity {
  #source: object;

  constructor(magnitude: number, shownIn: Unit, origin: Origin | undefined, source: object) {
    super(magnitude, shownIn, origin);
    this.#source = source;
  }

  static read(value: Sourced): object {
    return value.#source;
  }

  static write(value: Sourced, source: object): void {
    value.#source = source;
  }
}

let making: object | undefined;

/** @internal Every quantity made from here on has this source. */
export function makeFrom(source: object | undefined): void {
  making = source;
}

function make(magnitude: number, unit: Unit, origin: Origin | undefined, source: object | undefined): Quantity {
  return source ? new Sourced(magnitude, unit, origin, source) : new Quantity(magnitude, unit, origin);
}

/** @internal */
export function sourceOf(value: unknown): object | undefined {
  return value instanceof Sourced ? Sourced.read(value) : undefined;
}

/** @internal A copy with this source. */
export function withSource<V extends Value>(value: V, source: object): V {
  return typeof value === "number" ? value : (make(value.magnitude, value.shownIn, value.origin, source) as V);
}

/** @internal Changes the source of a quantity that has one, where a copy would not be the same object to a cell. */
export function changeSource(value: unknown, source: object): void {
  if (value instanceof Sourced) Sourced.write(value, source);
}

export function isQuantity(value: unknown): value is Quantity {
  return value instanceof Quantity;
}

export function isValue(value: unknown): value is Value {
  return typeof value === "number" || value instanceof Quantity;
}

export function unitOf(value: Value): Unit {
  return typeof value === "number" ? ONE : value.shownIn;
}

export function magnitudeOf(value: Value): number {
  return typeof value === "number" ? value : value.magnitude;
}

/** The caller has checked the dimension. */
export function magnitudeIn(value: Value, unit: Unit): number {
  return unitOf(value).convert(magnitudeOf(value), unit);
}

export function withUnit(magnitude: number, unit: Unit, origin?: Origin): Value {
  return unit === ONE ? magnitude : make(magnitude, unit, origin, making);
}

export function describe(value: unknown): string {
  if (isValue(value)) return describeDimension(unitOf(value).dimension, unitOf(value).text);
  if (value === undefined || value === null) return "a missing value";
  return typeof value === "string" ? "text" : Array.isArray(value) ? "a list" : `a value of type ${typeof value}`;
}

function cannotState(value: Value, unit: unknown): UnitError {
  return new UnitError(`cannot state ${describe(value)} as ${describe(unit)}`);
}

export function mismatch(operator: string, a: unknown, b: unknown): UnitError {
  return new UnitError(mismatchSentence(operator, describe(a), describe(b)));
}

/** The magnitude of `b` in the unit of `a`. */
function alike(operator: string, a: Value, b: Value): number {
  if (!isValue(a) || !isValue(b)) throw mismatch(operator, a, b);
  const [to, from] = [unitOf(a), unitOf(b)];
  if (to === from) return magnitudeOf(b);
  if (to.key !== from.key) throw mismatch(operator, a, b);
  if (to.key === "0,0,1,0,0") {
    throw new UnitError(
      "cannot mix °F and °C, whose zeros differ; state a temperature range in one of them with .to()",
    );
  }
  return from.convert(magnitudeOf(b), to);
}

export function add(a: Value, b: Value): Value {
  const term = alike("+", a, b);
  return withUnit(magnitudeOf(a) + term, unitOf(a));
}

export function subtract(a: Value, b: Value): Value {
  const term = alike("-", a, b);
  return withUnit(magnitudeOf(a) - term, unitOf(a));
}

export function remainder(a: Value, b: Value): Value {
  const term = alike("%", a, b);
  return withUnit(magnitudeOf(a) % term, unitOf(a));
}

/** A number with the sign of `a - b`. A plain zero compares with any dimension. */
export function difference(a: Value, b: Value): number {
  const zero = (a === 0 && isValue(b)) || (b === 0 && isValue(a));
  const y = zero ? magnitudeOf(b) : alike("<", a, b);
  const x = magnitudeOf(a);
  return x === y ? 0 : x - y;
}

export function negate(a: Value): Value {
  return typeof a === "number" ? -a : make(-a.magnitude, a.shownIn, a.origin === "unit" ? "typed" : a.origin, making);
}

function originOf(a: Value, b: Value): Origin {
  if (typeof b === "number") return typeof a !== "number" && a.origin === "unit" ? "typed" : "computed";
  if (b.origin !== "unit") return "computed";
  return typeof a === "number" ? "typed" : a.origin;
}

export function multiply(a: Value, b: Value): Value {
  if (typeof a === "number" && typeof b === "number") return a * b;
  if (!isValue(a) || !isValue(b)) throw mismatch("*", a, b);
  const { unit, times, over } = productUnit(unitOf(a), unitOf(b));
  const origin = times === over ? originOf(a, b) : "computed";
  return withUnit((magnitudeOf(a) * magnitudeOf(b) * times) / over, unit, origin);
}

export function divide(a: Value, b: Value): Value {
  if (typeof a === "number" && typeof b === "number") return a / b;
  if (!isValue(a) || !isValue(b)) throw mismatch("/", a, b);
  const bare = typeof b !== "number" && b.origin === "unit";
  const { unit, times, over } = (bare ? typedQuotientUnit : quotientUnit)(unitOf(a), unitOf(b));
  return withUnit((magnitudeOf(a) * times) / (magnitudeOf(b) * over), unit, bare ? originOf(a, b) : "computed");
}

export function power(base: Value, exponent: Value): Value {
  if (typeof exponent !== "number" || !isValue(base)) throw mismatch("**", base, exponent);
  if (typeof base === "number") return exponent === 0.5 ? Math.sqrt(base) : base ** exponent;
  if (!base.shownIn.dimension.every((own) => Number.isInteger(own * exponent))) {
    throw new UnitError(fractionalPowerSentence(describe(base)));
  }
  const { unit, times, over } = powerUnit(base.shownIn, exponent);
  const magnitude = (base.magnitude * times) / over;
  const origin = base.origin === "unit" && times === over ? "unit" : "computed";
  return withUnit(exponent === 0.5 ? Math.sqrt(magnitude) : magnitude ** exponent, unit, origin);
}
