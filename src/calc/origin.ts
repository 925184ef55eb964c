/**
 * Where values come from, while a calculation runs. `identify.ts` writes this into the record.
 *
 * A quantity carries its origin. A plain number cannot, so a `Scope` knows it by its symbol and value together, or by its
 * value alone where that has too many digits for a coincidence. Anything else rests on all the arguments of the call that
 * made it, which may say more than is so and never says less.
 */
import { isQuantity, isValue, sourceOf, withSource, type Value } from "../units/quantity";
import type { Citation, Role } from "./record";

export interface Operand {
  name: string;
  origin: Origin;
}

/** The key under which an entry or a use holds its origin until it is given an id. */
export const ORIGIN = Symbol("origin");
export type WithOrigin<T> = T & { [ORIGIN]?: Origin };

let serials = 0;

export class Origin {
  /** Tells which of two origins came first. It is never recorded. */
  readonly serial = serials++;
  formula?: string;
  cite?: Citation;
  /** Its id, where the cell that made it can name one. */
  path?: string;
  /** The id of the same value in another notebook. */
  link?: string;

  /** Operands may be given as a function, which is called if they are ever wanted. */
  constructor(
    public name: string,
    readonly role: Role,
    readonly value?: Value,
    private found: Operand[] | (() => Operand[]) = [],
  ) {}

  get operands(): Operand[] {
    if (typeof this.found === "function") this.found = this.found();
    return this.found;
  }

  set operands(operands: Operand[]) {
    this.found = operands;
  }
}

export const originOf = (value: unknown): Origin | undefined => sourceOf(value) as Origin | undefined;

export const unnamed = (origins: Iterable<Origin>): Operand[] =>
  [...new Set(origins)].map((origin) => ({ name: "", origin }));

/** Every origin that these rest on, themselves included. The walk does not go past one for which `stop` holds. */
export function ancestry(from: Iterable<Origin>, stop: (origin: Origin) => boolean = () => false): Set<Origin> {
  const seen = new Set(from);
  for (const each of seen) if (!stop(each)) for (const { origin } of each.operands) seen.add(origin);
  return seen;
}

const fields = new WeakMap<object, Map<string, { value: unknown; origin: Origin }>>();

export function setFieldOrigin(holder: object, key: string, value: unknown, origin: Origin): void {
  let known = fields.get(holder);
  if (!known) fields.set(holder, (known = new Map()));
  known.set(key, { value, origin });
}

/** A field's origin, unless the field has been changed since. */
export function fieldOrigin(holder: object, key: string, value: unknown): Origin | undefined {
  const known = fields.get(holder)?.get(key);
  return known && Object.is(known.value, value) ? known.origin : undefined;
}

type Visitor = (holder: object, key: string, value: Value, path: string) => void;

/** Visits the numbers and quantities in plain objects and lists. */
export function eachValue(holder: unknown, depth: number, visit: Visitor, path = "", seen = new Set<unknown>()): void {
  if (typeof holder !== "object" || holder === null || seen.has(holder)) return;
  const list = Array.isArray(holder);
  if (!list && Object.getPrototypeOf(holder) !== Object.prototype) return;
  seen.add(holder);
  for (const key of Object.keys(holder)) {
    // No getter runs just because its object was passed.
    const value: unknown = Object.getOwnPropertyDescriptor(holder, key)?.value;
    const place = list ? `${path}[${key}]` : path ? `${path}.${key}` : key;
    if (isValue(value)) visit(holder, key, value, place);
    else if (depth > 0) eachValue(value, depth - 1, visit, place, seen);
  }
}

/** Gives every quantity of a catalog's entry an origin that cites it. */
export function fromCatalog<E extends object>(entry: E, ref: string): E {
  const tagged = Object.entries(entry).map(([key, value]: [string, unknown]) => {
    if (!isQuantity(value)) return [key, value];
    const origin = new Origin(key, "constant", value);
    origin.cite = { ref };
    return [key, withSource(value, origin)];
  });
  return Object.fromEntries(tagged) as E;
}

export const ARGUMENT_DEPTH = 6;

/** Over ten significant figures: no two calculations arrive at such a number by chance. */
const isLong = (value: number): boolean => Number(value.toPrecision(10)) !== value;

type Named = { name: string; serial: number; origin: () => Origin };

/** The plain numbers that one call, or one section of a member, can name. */
export class Scope {
  private readonly own = new Map<number, Named[]>();
  private given: Map<number, Named[]> | undefined;
  /** The origins of the quantities that were given to the outermost calls. */
  private readonly inputs: Map<Value, Origin>;
  private readonly serial = serials++;
  private readonly constants = new Map<object, Origin>();

  /** `call` is absent outside every call of a program, where each value that is met is an input. */
  private constructor(
    public call: Origin | undefined,
    private readonly parent?: Scope,
    private readonly args?: object,
  ) {
    this.inputs = parent?.inputs ?? new Map<Value, Origin>();
  }

  /** A cell's statement, or a program. */
  static outermost(statement?: Origin): Scope {
    return new Scope(statement);
  }

  get isOutermost(): boolean {
    return this.parent === undefined;
  }

  /** A procedure's call, whose origin rests on all its arguments and on the constants that it reads. */
  calling(name: string, cite: Citation | undefined, args: object | undefined, also?: Origin): Scope {
    const scope = new Scope(undefined, this, args ?? {});
    const operands = (): Operand[] => this.operandsOf(args, scope.serial);
    // A cell may change its objects later. The library never does.
    const early = this.isOutermost ? operands() : undefined;
    const all = (): Operand[] => [
      ...(early ?? operands()),
      ...unnamed([...scope.constants.values(), ...(also ? [also] : [])]),
    ];
    scope.call = new Origin(name, "solved", undefined, all);
    scope.call.cite = cite;
    return scope;
  }

  /** One of several like calculations in a call, whose symbols must not be taken for each other's. */
  section(): Scope {
    return new Scope(this.call, this);
  }

  /** Tells the calls that are running of a constant that they have read. */
  read(provision: object, constant: Origin): void {
    if (this.args && !this.constants.has(provision)) this.constants.set(provision, constant);
    this.parent?.read(provision, constant);
  }

  /** Makes a number known under a symbol. */
  name(name: string, value: number, origin: Origin): void {
    add(this.own, value, { name, serial: serials++, origin: () => origin });
  }

  /** The origin of the last number with this symbol and value. */
  latest(name: string, value: number): Origin {
    return (
      this.own
        .get(value)
        ?.findLast((each) => each.name === name)
        ?.origin() ?? this.of(name, value)
    );
  }

  /** The origins of this scope's own numbers with a value, whatever their symbols. */
  equalTo(value: number): Origin[] {
    return (this.own.get(value) ?? []).map((each) => each.origin());
  }

  /** The origin of a value that stands under `name`, in `holder` if it is a field. */
  of(name: string, value: Value, holder?: object, before = Infinity, path = name): Origin {
    const known = holder && fieldOrigin(holder, name, value);
    // The field says more than the quantity can: `b` may be another name for `a`.
    if (known && this.isOutermost && typeof value !== "number") this.inputs.set(value, known);
    if (known) return known;
    if (typeof value === "number")
      return this.number(name, value, before) ?? this.call ?? this.input(path, value, holder, name);
    const carried = this.inputs.get(value) ?? originOf(value);
    if (carried) return carried;
    if (!this.call) return this.input(path, value, holder, name);
    // Made before any calculation began, so it is written in the library's code.
    const fixed = new Origin(name, "constant", value);
    fixed.cite = this.call.cite;
    return fixed;
  }

  operandsOf(values: unknown, before = Infinity): Operand[] {
    const origins = new Set<Origin>();
    eachValue(values, ARGUMENT_DEPTH, (holder, key, value, path) =>
      origins.add(this.of(key, value, holder, before, path)),
    );
    return unnamed(origins);
  }

  /** Hands the numbers of a call's result to its caller. */
  giveBack(result: unknown): void {
    const { parent, call } = this;
    if (!parent || !call) return;
    if (typeof result === "number") {
      const last = this.own.get(result)?.at(-1);
      if (last) parent.name(last.name, result, last.origin());
    }
    eachValue(result, 2, (holder, key, value) => {
      if (typeof value !== "number") return;
      const origin = this.of(key, value, holder);
      if (Array.isArray(holder) && !isLong(value)) return;
      parent.name(key, value, origin);
      if (holder === result || parent.isOutermost) setFieldOrigin(holder, key, value, origin);
    });
  }

  private input(path: string, value: Value, holder: object | undefined, key: string): Origin {
    const origin = new Origin(path, "input", value);
    origin.path = path;
    if (typeof value !== "number") this.inputs.set(value, origin);
    else if (holder) this.typed.push({ holder, key, value, origin });
    return origin;
  }

  /** A program's plain numbers, by the field that each was given in. */
  private readonly typed: { holder: object; key: string; value: number; origin: Origin }[] = [];

  private argument(holder: object, key: string, value: number): Origin {
    const parent = this.parent as Scope;
    const typed = parent.typed.findLast((each) => each.holder === holder && each.key === key && each.value === value);
    return typed?.origin ?? parent.of(key, value, holder, this.serial);
  }

  private number(name: string, value: number, before: number): Origin | undefined {
    const own = pick(this.own.get(value), name, value, before);
    if (own || !this.parent) return this.call || isLong(value) ? own : undefined;
    if (!this.args) return this.parent.number(name, value, this.serial);
    if (!this.given) {
      const given = (this.given = new Map<number, Named[]>());
      eachValue(this.args, ARGUMENT_DEPTH, (holder, key, each) => {
        if (typeof each === "number")
          add(given, each, { name: key, serial: 0, origin: () => this.argument(holder, key, each) });
      });
    }
    return pick(this.given.get(value), name, value, before);
  }
}

function add(table: Map<number, Named[]>, value: number, named: Named): void {
  if (!table.get(value)?.push(named)) table.set(value, [named]);
}

/** Where several round numbers share a symbol and a value, nothing tells them apart, so the number rests on them all. */
function pick(all: readonly Named[] | undefined, name: string, value: number, before: number): Origin | undefined {
  if (!all) return undefined;
  const earlier = all.filter((each) => each.serial < before);
  const named = earlier.filter((each) => each.name === name);
  if (isLong(value)) return (named.at(-1) ?? earlier.at(-1))?.origin();
  const origins = unnamed(named.map((each) => each.origin()));
  return origins.length > 1 ? new Origin(name, "solved", value, origins) : origins[0]?.origin;
}
