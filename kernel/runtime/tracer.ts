/** Computes a cell's expression and keeps its trace, so that the value and the printed line have one origin. */
import * as library from "../../src";
import * as catalog from "../../src/catalog";
import { fieldTraces } from "../../src/calc/check";
import { FUNCTIONS, type Arithmetic, type Comparison, type FunctionName } from "../../src/calc/operators";
import { SEGMENT } from "../../src/calc/identify";
import { ORIGIN, Origin, originOf, unnamed } from "../../src/calc/origin";
import type { Entry } from "../../src/calc/record";
import { context, isRecording, within } from "../../src/calc/recorder";
import { binaryTrace, isPi, negateTrace, type Fact, type NameTrace, type Trace } from "../../src/calc/trace";
import { add, isQuantity, isValue, magnitudeOf } from "../../src/units/quantity";
import { LOCAL } from "../rewrite/scopes";
import { operators, runtimeOperators } from "./operators";
import { amountOf, operandsOf, resultLine, settle, type Traced } from "./traced";
import { Variables, fieldPath } from "./variables";

/** What the notebook has printed under a name. */
export type Known = ReadonlyMap<string, { value: unknown; exact: boolean; noise: boolean }>;

// prettier-ignore
const METHODS = {
  "+": "add", "-": "subtract", "*": "multiply", "/": "divide", "**": "power", "%": "remainder", "<": "less", "<=": "atMost",
  ">": "greater", ">=": "atLeast", "===": "same", "!==": "differs", "==": "alike", "!=": "unlike",
} as const;
// prettier-ignore
const QUANTITY_METHODS: Readonly<Record<string, keyof typeof METHODS>> = {
  plus: "+", minus: "-", times: "*", over: "/", pow: "**", lessThan: "<", atMost: "<=", greaterThan: ">", atLeast: ">=", equals: "===",
};
const { sqrt, abs, min, max, exp, log: ln, log10, ceil, floor, sin, cos, tan } = Math;
const NAMED = new Map<unknown, FunctionName>(
  [
    ...Object.entries(FUNCTIONS),
    ...Object.entries({ sqrt, abs, min, max, exp, ln, log10, ceil, floor, sin, cos, tan }),
  ].map(([name, fn]) => [fn, name as FunctionName]),
);
const UNITS = new Set<unknown>(Object.values(library).filter(isQuantity));
const CATALOGS = new Set<unknown>(Object.values(catalog));
const LONGEST_SUM = 40;

export class Tracer {
  /** The variable that the running statement declares. */
  target: string | undefined;

  constructor(
    private readonly scope: Readonly<Record<string, unknown>>,
    private readonly known: Known,
    /** Whether the code that is running is a cell's top level, where library calls print their working. */
    private readonly prints: boolean,
    private readonly variables = new Variables(scope),
  ) {}

  literal(value: number): Traced {
    return { value, trace: { kind: "literal", value }, uses: [] };
  }

  name(name: string, value: unknown, origin = this.variables.of(name, value)): Traced {
    const named = { value, origin, path: name, text: name };
    if (!isValue(value)) return { ...named, uses: origin ? [{ name, [ORIGIN]: origin }] : this.readBy(name, value) };
    if (UNITS.has(value) && !this.known.has(name)) return { value, trace: { kind: "literal", value }, uses: [] };
    const shown = this.known.get(name);
    const trace: NameTrace = { kind: "name", name, value, origin };
    if (shown?.value === value && shown.exact) trace.exact = true;
    if (shown?.value === value && shown.noise) trace.noise = true;
    if (isPi(trace)) return { ...named, origin: undefined, trace, uses: [] };
    return { ...named, trace, uses: [{ name, ...amountOf(value), [ORIGIN]: origin }] };
  }

  /** A parameter or a block's own variable, which is not the notebook's value of that name. */
  local(name: string, value: unknown): Traced {
    return this.name(name, value, this.variables.loose(value));
  }

  private readBy(name: string, value: unknown): Traced["uses"] {
    return typeof value === "function" ? this.mentioned([name]) : [];
  }

  private mentioned(names: readonly string[]): Traced["uses"] {
    return this.variables.reached(names).flatMap((name) => {
      if (name === LOCAL) return [{ name: "statement", [ORIGIN]: context().making }];
      const value = Object.hasOwn(this.scope, name) ? this.scope[name] : undefined;
      const origin = UNITS.has(value) || value === Math.PI ? undefined : this.variables.of(name, value);
      return origin ? [{ name, ...(isValue(value) && amountOf(value)), [ORIGIN]: origin }] : [];
    });
  }

  /** What code gave, whose working is not shown. Unless its `origin` is known, it rests on all that the code names. */
  private verbatim(text: string, value: unknown, uses: Traced["uses"], known?: Origin): Traced {
    if (!isValue(value) && !known) return { value, text, uses };
    const carried = originOf(value);
    const operands = [...operandsOf(uses), ...unnamed(carried?.value === undefined ? [] : [carried])];
    const origin =
      known ?? new Origin(text, operands.length ? "solved" : "input", isValue(value) ? value : undefined, operands);
    return {
      value,
      text,
      origin,
      uses: [{ name: text, [ORIGIN]: origin }],
      ...(isValue(value) && { trace: { kind: "name", name: text, value, verbatim: true, origin } }),
    };
  }

  opaque(text: string, value: unknown, mentioned: readonly string[]): Traced {
    return this.verbatim(text, value, this.mentioned(mentioned));
  }

  field(object: Traced, key: PropertyKey, text: string): Traced {
    const value = (object.value as Record<PropertyKey, unknown>)[key];
    if (object.value === Math && key === "PI") return this.name("pi", value);
    const origin = this.variables.field(object.value, object.origin, String(key), value);
    if (object.path === undefined || typeof key === "symbol") {
      const traced = this.verbatim(text, value, object.uses, origin);
      const { name } = object.value as { name?: unknown };
      if (traced.trace?.kind === "name" && typeof key === "string" && typeof name === "string")
        traced.trace.property = { symbol: key, of: name };
      return traced;
    }
    return this.name(fieldPath(object.path, String(key)), value, origin);
  }

  negate(operand: Traced): Traced {
    const value = runtimeOperators.negate(operand.value as number);
    return {
      value,
      uses: operand.uses,
      ...(operand.trace && isValue(value) && { trace: negateTrace(operand.trace, value) }),
    };
  }

  binary(operator: keyof typeof METHODS, left: Traced, right: Traced, text: string): Traced {
    const value = operators[METHODS[operator]](left.value as number, right.value as number);
    const uses = [...left.uses, ...right.uses];
    if (!left.trace || !right.trace) return this.verbatim(text, value, uses);
    if (isValue(value))
      return { value, uses, trace: binaryTrace(operator as Arithmetic, left.trace, right.trace, value) };
    if (Number.isNaN(magnitudeOf(left.trace.value)) || Number.isNaN(magnitudeOf(right.trace.value))) {
      throw new library.CalcError("a condition compares something that is not a number (NaN)");
    }
    const comparison = (operator.length === 2 && /^[=!]/.test(operator) ? `${operator}=` : operator) as Comparison;
    return {
      value,
      uses,
      facts: [
        { kind: "comparison", operator: comparison, left: left.trace, right: right.trace, holds: Boolean(value) },
      ],
    };
  }

  private factsOf(test: Traced): Fact[] {
    return test.facts ?? [{ kind: "statement", text: test.text ?? "the condition", holds: Boolean(test.value) }];
  }

  not(operand: Traced): Traced {
    return { value: !operand.value, uses: operand.uses, facts: this.factsOf(operand) };
  }

  logic(operator: "&&" | "||" | "??", left: Traced, later: () => Traced): Traced {
    const settled =
      operator === "??" ? left.value !== null && left.value !== undefined : Boolean(left.value) === (operator === "||");
    if (settled) return left;
    const right = later();
    return {
      ...right,
      path: undefined,
      origin: undefined,
      uses: [...left.uses, ...right.uses],
      facts: [...this.factsOf(left), ...this.factsOf(right)],
    };
  }

  branch(test: Traced, yes: () => Traced, no: () => Traced): Traced {
    const taken = test.value ? yes() : no();
    const trace: Trace | undefined = taken.trace && {
      kind: "branch",
      facts: this.factsOf(test),
      taken: taken.trace,
      value: taken.trace.value,
    };
    return { value: taken.value, trace, uses: [...test.uses, ...taken.uses] };
  }

  list(items: Traced[]): Traced {
    return { value: items.map((item) => item.value), items, uses: items.flatMap((item) => item.uses) };
  }

  spread(list: Traced): Traced[] {
    const values = [...(list.value as Iterable<unknown>)];
    const item = (value: unknown, index: number): Traced =>
      list.path
        ? this.name(
            `${list.path}[${index}]`,
            value,
            this.variables.field(list.value, list.origin, String(index), value),
          )
        : this.verbatim(`item ${index + 1}`, value, list.uses);
    return list.items ?? values.map(item);
  }

  /** Takes keys and values in turn. A null key spreads its value. */
  object(...parts: (string | null | Traced)[]): Traced {
    const [value, fields, uses]: [Record<string, unknown>, Record<string, Traced>, Traced["uses"]] = [{}, {}, []];
    for (let index = 0; index < parts.length; index += 2) {
      const [key, part] = [parts[index] as string | null, parts[index + 1] as Traced];
      for (const use of part.uses) uses.push(use);
      if (key !== null) [value[key], fields[key]] = [part.value, part];
      else {
        const copy = { ...(part.value as object) };
        Object.assign(value, copy);
        for (const name of Object.keys(copy)) fields[name] = part.fields?.[name] ?? this.spreadField(part, copy, name);
      }
    }
    fieldTraces.set(value, Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, field.trace])));
    return { value, fields, uses };
  }

  /** From the copy, so that a getter runs once. */
  private spreadField(from: Traced, copy: Record<string, unknown>, key: string): Traced {
    const origin = this.variables.field(from.value, from.origin, key, copy[key]);
    return from.path === undefined
      ? this.verbatim(key, copy[key], from.uses, origin)
      : this.name(fieldPath(from.path, key), copy[key], origin);
  }

  method(object: Traced, key: PropertyKey, args: Traced[], text: string): Traced {
    const [first] = args;
    if (isQuantity(object.value) && first && typeof key === "string") {
      const operator = Object.hasOwn(QUANTITY_METHODS, key)
        ? QUANTITY_METHODS[key]
        : key === "in" && isQuantity(first.value)
          ? "/"
          : undefined;
      // The method runs too, so that it refuses what it would refuse outside a cell.
      if (operator || key === "to") {
        const value = Reflect.apply(Reflect.get(object.value, key) as () => unknown, object.value, [
          first.value,
        ]) as unknown;
        if (operator) return { ...this.binary(operator, object, first, text), value };
        return {
          value,
          uses: object.uses,
          trace: object.trace && isValue(value) ? { kind: "restated", operand: object.trace, value } : undefined,
        };
      }
    }
    const fn = (object.value as Record<PropertyKey, unknown>)[key];
    if (fn === Math.pow && first && args[1]) return this.binary("**", first, args[1], text);
    return this.apply(fn, args, text, object.uses, object.value);
  }

  call(fn: unknown, args: Traced[], text: string, callee: readonly string[]): Traced {
    return this.apply(fn, args, text, this.mentioned(callee));
  }

  /** `reads` is what the function may take besides its arguments. */
  private apply(fn: unknown, args: Traced[], text: string, reads: Traced["uses"], self?: unknown): Traced {
    if (typeof fn !== "function") throw new TypeError(`${text.replace(/\(.*/, "")} is not a function`);
    const run = (): unknown =>
      Reflect.apply(
        fn,
        self,
        args.map((arg) => arg.value),
      ) as unknown;
    const uses = [...reads, ...args.flatMap((arg) => arg.uses)];
    const { asked, checks } = context();
    if (this.prints && isRecording(fn) && asked && !checks) return this.printed(run, args, text, reads, asked);
    if (fn === library.check && asked) this.settleArguments(args, "check");
    if (CATALOGS.has(fn)) return this.fromCatalog(run, args, text);
    const value = run();
    const name = NAMED.get(fn);
    const operands = (fn === library.sum && args[0] ? this.spread(args[0]) : args).map((arg) => arg.trace);
    if (
      !isValue(value) ||
      operands.length > LONGEST_SUM ||
      !operands.length ||
      !operands.every((each) => each !== undefined)
    ) {
      return this.verbatim(text, value, uses);
    }
    if (fn === library.sum)
      return { value, uses, trace: operands.reduce((a, b) => binaryTrace("+", a, b, add(a.value, b.value))) };
    if (!name) return this.verbatim(text, value, uses);
    const inRadians = (angle: Trace): Trace =>
      binaryTrace("*", angle, { kind: "literal", value: library.rad }, library.rad.times(angle.value));
    return {
      value,
      uses,
      trace: {
        kind: "call",
        name,
        value,
        args: fn === sin || fn === cos || fn === tan ? operands.map(inRadians) : operands,
      },
    };
  }

  private settleArguments(args: readonly Traced[], owner: string): Origin[] {
    return args.flatMap((arg) => settle(arg, { name: "", id: (name) => `${owner}(${name})` }) ?? []);
  }

  /** A catalog's entry is a constant. One that is worked out from the engineer's dimensions rests on them. */
  private fromCatalog(run: () => unknown, args: readonly Traced[], text: string): Traced {
    const given = this.settleArguments(args, this.target ?? text);
    const making = new Origin(text, given.length ? "solved" : "constant", undefined, unnamed(given));
    making.cite = { ref: "Catalog" };
    return this.verbatim(text, within({ ...context(), making }, run), [], making);
  }

  private printed(
    run: () => unknown,
    args: readonly Traced[],
    text: string,
    reads: Traced["uses"],
    into: Entry[],
  ): Traced {
    const printed: Entry[] = [];
    const given = unnamed(this.settleArguments(args, this.target ?? text.replace(/\(.*/s, "")));
    const value = within({ ...context(), working: printed, asked: printed }, run);
    for (const entry of printed) into.push(this.target ? Object.assign(entry, { [SEGMENT]: this.target }) : entry);
    const line = resultLine({ value, printed, uses: [] });
    const carried = originOf(value);
    const call = new Origin(text, "solved", isValue(value) ? value : undefined, [...given, ...operandsOf(reads)]);
    const origin = carried?.value === undefined ? (line?.[ORIGIN] ?? call) : carried;
    const result = line
      ? { ...this.name(line.name, value, origin), path: undefined }
      : this.verbatim(text, value, [], origin);
    return { ...result, printed };
  }
}
