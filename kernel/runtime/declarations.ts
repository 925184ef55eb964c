/** Prints what a cell declares at its top level. */
import {
  ORIGIN,
  Origin,
  Scope,
  eachValue,
  fieldOrigin,
  originOf,
  unnamed,
  type WithOrigin,
} from "../../src/calc/origin";
import { isBareUnit, namesIn, type Trace } from "../../src/calc/trace";
import type { Amount, Entry, FieldsEntry, StepEntry } from "../../src/calc/record";
import { context, resetContext } from "../../src/calc/recorder";
import { requireFinite, stepEntry } from "../../src/calc/step";
import { typesetLine, valueLine } from "../../src/calc/typeset/line";
import { symbolTex } from "../../src/calc/typeset/symbols";
import { changeSource, isValue, magnitudeOf, type Value } from "../../src/units/quantity";
import { isNotebookFile } from "../notebook/read";
import { adopt, amountOf, distinct, formulaOrigin, operandsOf, resultLine, settle, type Traced } from "./traced";
import { Tracer } from "./tracer";
import { Variables } from "./variables";

const MOST_FIELDS = 300;

function readComment(comment: string): Pick<StepEntry, "description" | "cite"> {
  const [, description = comment, ref] = /^(.*?)\s*\[([^[\]]+)\]\.?$/s.exec(comment) ?? [];
  return { ...(description && { description }), ...(ref && { cite: { ref } }) };
}

type Field = WithOrigin<Amount & { name: string }>;

function numericFields(object: object, prefix: string, found: Field[], depth: number): void {
  if (ArrayBuffer.isView(object) || (Array.isArray(object) && object.length > 40)) return;
  // Through descriptors, so that no getter runs just because its object was declared.
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
    const value: unknown = descriptor.value;
    if (found.length >= MOST_FIELDS || !descriptor.enumerable) continue;
    const name = Array.isArray(object) ? `${prefix}[${key}]` : `${prefix}.${key}`;
    if (isValue(value)) {
      if (Number.isFinite(magnitudeOf(value)))
        found.push({ name, ...amountOf(value), [ORIGIN]: fieldOrigin(object, key, value) ?? originOf(value) });
    } else if (typeof value === "object" && value !== null && depth < 2) numericFields(value, name, found, depth + 1);
  }
}

function fieldsOf(object: object, name: string): Field[] {
  const fields: Field[] = [];
  numericFields(object, name, fields, 0);
  return fields;
}

/** One notebook's variables, and the calls that its rewritten cells make as they run. */
export class Declarations {
  readonly scope: Record<string, unknown> = {};
  private readonly known = new Map<string, { value: unknown; exact: boolean; noise: boolean }>();
  readonly tracer: Tracer;
  private readonly variables: Variables;
  private readonly mutable = new Set<string>();
  /** Declared objects, with their numeric fields as last recorded. */
  private readonly objects = new Map<string, { fields: string; uses: Traced["uses"] }>();
  private unpacking: Traced | undefined;

  /** `onStatement` is told the offset of each top-level statement as it starts. An imported `notebook` gives its path. */
  constructor(
    private readonly onStatement: (offset: number) => void,
    notebook?: string,
  ) {
    this.variables = new Variables(this.scope, notebook);
    this.tracer = new Tracer(this.scope, this.known, true, this.variables);
  }

  private print(entry: Entry): void {
    context().asked?.push(entry);
  }

  private remember(name: string, value: Value, entry: WithOrigin<StepEntry>): void {
    this.variables.set(name, value, this.linked(name, value) ?? entry[ORIGIN]);
    const earlier = this.known.get(name);
    entry.declared = true;
    if (earlier && isValue(earlier.value)) entry.redefines = true;
    this.known.set(name, {
      value,
      exact: entry.role === "input" && entry.working.length === 0,
      noise: /^0(?![.\d])/.test(entry.result),
    });
  }

  /** In an imported notebook, a value is known by its name there. */
  private linked(name: string, value: unknown): Origin | undefined {
    const { notebook } = this.variables;
    return notebook === undefined ? undefined : this.variables.import(name, value, `${notebook}#${name}`);
  }

  /** Marks the start of a cell that declares these names. Returns a function that undoes the cell, should it fail. */
  begin(declared: readonly { name: string; mutable: boolean }[]): () => void {
    const before = declared.map(({ name }) => ({ name, value: this.scope[name], known: this.known.get(name) }));
    for (const { name, mutable } of declared) {
      if (mutable) this.mutable.add(name);
      else this.mutable.delete(name);
    }
    this.pending = new Set(declared.map(({ name }) => name));
    const restore = this.variables.keep([...this.pending]);
    return () => {
      restore();
      for (const { name, value, known } of before) {
        this.scope[name] = value;
        if (known) this.known.set(name, known);
        else this.known.delete(name);
      }
    };
  }

  /** Names that the running cell declares and has not reached yet. */
  private pending = new Set<string>();

  at(offset: number, mentions: readonly string[], target?: string): void {
    this.printChanges();
    const making = this.variables.begin(mentions, target);
    this.tracer.target = target;
    const now = context();
    resetContext({ ...now, making, scope: now.asked && Scope.outermost(making) });
    this.onStatement(offset);
  }

  /** Notes the names in a function's body, on which its results may rest. */
  reads(name: string, names: readonly string[]): void {
    this.variables.setFunction(name, names);
  }

  /** A variable that a loop or a function has changed prints again, or the sheet would go on showing its old value. */
  printChanges(): void {
    for (const name of this.mutable) {
      const value = this.scope[name];
      if (this.pending.has(name) || !isValue(value) || Object.is(value, this.known.get(name)?.value)) continue;
      if (Math.abs(magnitudeOf(value)) === Infinity) continue;
      const origin = new Origin(
        name,
        "solved",
        value,
        unnamed([originOf(value), context().making].filter((each) => each !== undefined)),
      );
      this.plain(name, value, origin, { description: "Set by the code of this cell" });
    }
  }

  /** Records again each object whose fields have changed, so that prose never quotes an old value. */
  recordChangedFields(): void {
    this.variables.end();
    for (const [name, earlier] of this.objects) {
      const value = this.scope[name];
      if (typeof value !== "object" || value === null) continue;
      if (JSON.stringify(fieldsOf(value, name)) !== earlier.fields)
        this.printFields(name, { value, uses: earlier.uses }, this.variables.of(name, value));
    }
  }

  private plain(name: string, value: Value, origin: Origin, extras: Partial<StepEntry>): void {
    requireFinite(name, value);
    const entry = {
      ...stepEntry(name, value, valueLine(value), "computed", { origin: adopt(value, origin) }),
      ...extras,
    };
    this.remember(name, value, entry);
    this.print(entry);
  }

  expect(name: string): undefined {
    this.pending.delete(name);
    return undefined;
  }

  define(name: string, comment: string, result: Traced): unknown {
    const { value, trace } = result;
    this.pending.delete(name);
    if (!isValue(value) || !trace) {
      this.known.delete(name);
      const { notebook } = this.variables;
      const link = notebook === undefined ? undefined : (field: string): string => `${notebook}#${field}`;
      this.printFields(name, result, settle(result, { name, id: link ?? ((field) => field), link }));
      return value;
    }
    // `let best = Infinity` starts a search; it is not a result.
    if (Math.abs(magnitudeOf(value)) === Infinity && isInfinityTyped(trace)) return value;
    requireFinite(name, value);
    const { description, cite } = readComment(comment);
    const line = resultLine(result);
    if (line && result.printed?.at(-1) === line) {
      Object.assign(line, { name, symbol: symbolTex(name), ...(description && { description }) });
      this.remember(name, value, line);
      return value;
    }
    const origin = formulaOrigin(name, value, trace, result.uses);
    const role = origin.role === "input" ? "input" : "computed";
    const entry = stepEntry(name, value, typesetLine(trace, value), role, { description, cite, origin });
    if (line?.name === name || isBareUnit(trace)) entry.working = [];
    this.remember(name, value, entry);
    this.print(entry);
    return value;
  }

  private printFields(name: string, { value, uses }: Traced, source: Origin | undefined): void {
    if (typeof value !== "object" || value === null) return this.variables.set(name, value, source);
    const fields = fieldsOf(value, name);
    if (Object.isFrozen(value) && fields.length === 0) this.objects.delete(name);
    else this.objects.set(name, { fields: JSON.stringify(fields), uses });
    // Another name for an object gets an origin of its own, since the first already has an id.
    const origin =
      source?.name === name ? source : new Origin(name, "solved", undefined, unnamed(source ? [source] : []));
    origin.path ??= name;
    this.variables.set(name, value, this.linked(name, value) ?? origin);
    const entry: WithOrigin<FieldsEntry> = { kind: "fields", name, fields, uses: distinct(uses), [ORIGIN]: origin };
    if (fields.length || uses.length) this.print(entry);
  }

  unpack(result: Traced): unknown {
    this.unpacking = result;
    return result.value;
  }

  unpacked(names: readonly string[], comment: string): void {
    const whole = this.unpacking ?? { value: undefined, uses: [] };
    const source = settle(whole, { name: "", id: (field) => `${names.join()}(${field})` });
    for (const name of names) {
      const value = this.scope[name];
      this.pending.delete(name);
      // Equal numbers cannot be told apart, so such a one rests on them all.
      const found = new Set<Origin | undefined>();
      eachValue(
        whole.value,
        3,
        (holder, key, each) => Object.is(each, value) && found.add(this.variables.field(holder, source, key, each)),
      );
      const origins = [...(found.size ? found : [source])].filter((each) => each !== undefined);
      if (!isValue(value)) this.printFields(name, { value, uses: whole.uses }, source);
      else if (whole.uses.length === 0) {
        const input = new Origin(name, "input", value);
        changeSource(value, input);
        this.plain(name, value, input, { ...readComment(comment), role: "input" });
      } else this.plain(name, value, new Origin(name, "solved", value, unnamed(origins)), readComment(comment));
    }
  }

  /** An expression that ends a cell shows its value, as in any notebook. */
  evaluated(last: boolean, comment: string, { value, trace, printed, path, text, uses }: Traced): void {
    if (!last || printed || value === undefined || value === null) return;
    if (!isValue(value) || !trace) {
      if (!/^(check|show|quietly)\(/.test(text ?? "")) console.log(value);
      return;
    }
    if (trace.kind === "name" && trace.verbatim && /^(show|step|state|quietly)\(|\.(push|unshift)\(/.test(trace.name))
      return;
    requireFinite(path ?? "the result", value);
    const origin = new Origin(path ?? "", "computed", value, operandsOf(uses));
    const line = path ? valueLine(value) : { ...typesetLine(trace, value), symbol: "" };
    this.print(stepEntry(path ?? "", value, line, "given", { ...readComment(comment), origin }));
  }

  imported(
    module: Record<string, unknown>,
    specifier: string,
    pairs: readonly (readonly [from: string, as: string])[],
  ): void {
    for (const [from, name] of pairs) {
      const whole = from === "*" || (from === "default" && !module.__esModule);
      const value = (this.scope[name] = whole ? module : module[from]);
      this.pending.delete(name);
      this.known.delete(name);
      this.variables.set(name, value, undefined);
      if (!specifier.startsWith(".")) continue;
      const file = specifier.replace(/^\.\//, "");
      const link = isNotebookFile(file) && !whole ? `${file}#${from}` : undefined;
      const origin = this.variables.import(name, value, link);
      if (isValue(value)) this.plain(name, value, origin, { role: "input", from: file });
      else if (!whole) this.printFields(name, { value, uses: [] }, origin);
      else
        this.variables.set(name, value, isNotebookFile(file) ? this.variables.import(name, value, `${file}#`) : origin);
    }
  }
}

function isInfinityTyped(trace: Trace): boolean {
  return namesIn(trace).some(({ name }) => /^Infinity$|_INFINITY$/.test(name));
}
