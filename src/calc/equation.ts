/** An equation is data: one statement gives its types, its value, its working and its citation. */
import { CalcError } from "../units/errors";
import { magnitudeIn, magnitudeOf, withUnit, type Value } from "../units/quantity";
import type { Unit } from "../units/unit";
import { parseUnit, type InUnit } from "../units/unit-text";
import { compute, trace, type Values } from "./formula";
import { parseFormula, type WholeFormula } from "./formula-parser";
import { Origin, type Scope } from "./origin";
import { refText, register, type Basis, type Change, type Provision, type ProvisionSpec, type Rule } from "./provision";
import { requireRange, valueText } from "./range";
import type { Citation, Evidence, Line } from "./record";
import { context, libraryScope, noteUnshown, quietly, recording } from "./recorder";
import { known, requireDimension, requireFinite, settle, stepEntry } from "./step";
import { typesetLine, valueLine } from "./typeset/line";

type Units = Readonly<Record<string, string>>;

/** The arguments of an equation: each input as a typed quantity, optional where it has a default. */
export type EquationArguments<I extends Units, D> = { [K in Exclude<keyof I, D>]: InUnit<I[K]> } & {
  [K in keyof I & D]?: InUnit<I[K]>;
} & {
  /** Your reason for using the equation outside its range. It prints on the sheet. */
  outOfRange?: string;
};

export interface EquationSpec<I extends Units, R extends Units, D extends keyof I> {
  /** The result's symbol and the unit that it prints in: `{ E_c: "ksi" }`. */
  result: R;
  /** Each input's symbol and unit; `"1"` is a plain number. */
  inputs: I;
  formula: string;
  /** The formula's constants hold only in the units above, to which the inputs are converted. Angles keep their unit. */
  empirical?: boolean;
  /** The range of each input, in the units above. `null` leaves an end open. */
  valid?: { readonly [K in keyof I]?: readonly [number | null, number | null] };
  /** Values for inputs that may be left out, in the units above. The sheet says when one is used. */
  defaults?: { readonly [K in D]: number };
  title?: string;
  ref?: string;
  evidence?: Evidence;
}

type AnySpec = EquationSpec<Units, Units, string>;
type Arguments = Readonly<Record<string, unknown>>;

/** Another symbol and description for this use of an equation, such as `E_ci` for `E_c`. */
export type Naming = string | { name: string; description: string };

const ANGLE = "0,0,0,0,1";

class Evaluator {
  readonly name: string;
  private readonly unit: Unit;
  private readonly inputs: readonly (readonly [string, Unit])[];
  private formula: WholeFormula | undefined;
  private readonly closures = new Map<WholeFormula, boolean>();

  constructor(private readonly spec: AnySpec) {
    const [result, ...others] = Object.entries(spec.result);
    if (!result || others.length) throw new CalcError(`an equation has one result, such as { M_n: "kip*ft" }`);
    [this.name, this.unit] = [result[0], parseUnit(result[1])];
    this.inputs = Object.entries(spec.inputs).map(([name, unit]) => [name, parseUnit(unit)]);
  }

  run(args: Arguments, rule?: Rule, naming?: Naming): Value {
    const { spec } = this;
    const name = typeof naming === "string" ? naming : (naming?.name ?? this.name);
    const cite: Citation | undefined =
      rule?.cite ?? (spec.ref ? { ref: spec.ref, ...(spec.evidence && { evidence: spec.evidence }) } : undefined);
    const form: Change = rule?.change
      ? { ...rule.national, ...(rule.change.formula && { value: undefined }), ...rule.change }
      : (rule?.national ?? {});
    const remarks: string[] = [];
    const given = this.read(args, remarks);
    if (form.value === undefined) this.checkRanges(given, form, cite, args);
    const value = this.compute(name, given, form);
    const { working } = context();
    const scope = libraryScope();
    if (!working) {
      noteUnshown(cite);
      return scope ? known(scope, value, this.origin(scope, name, value, args, given, form, cite)) : value;
    }
    if (rule?.change) remarks.push(this.nationalRemark(given, rule));
    const empirical = form.empirical ?? spec.empirical;
    const labels = empirical
      ? Object.fromEntries(this.inputs.filter(([, u]) => u.key !== ANGLE).map(([n, u]) => [n, u.text]))
      : undefined;
    const line =
      form.value !== undefined
        ? valueLine(value)
        : typesetLine(
            trace(parseFormula(form.formula ?? spec.formula).tree, this.scope(given, empirical), labels),
            value,
            {
              empirical,
            },
          );
    const description = typeof naming === "object" ? naming.description : spec.title;
    const origin = scope && this.origin(scope, name, value, args, given, form, cite, line);
    working.push(stepEntry(name, value, line, "computed", { description, cite, remarks, origin }));
    return known(scope, value, origin);
  }

  private origin(
    scope: Scope,
    name: string,
    value: Value,
    args: Arguments,
    given: Values,
    form: Change,
    cite?: Citation,
    line?: Line,
  ): Origin {
    const formula = form.value === undefined ? parseFormula(form.formula ?? this.spec.formula) : undefined;
    const names = line ? (line.uses ?? []).map((use) => use.name) : (formula?.names ?? []);
    const operands = names.flatMap((each) => {
      const input = Object.hasOwn(this.spec.inputs, each) ? given[each] : undefined;
      if (input === undefined) return [];
      if (args?.[each] !== undefined) return [{ name: each, origin: scope.of(each, input, args) }];
      return [{ name: each, origin: Object.assign(new Origin(each, "default", input), { cite }) }];
    });
    const origin = new Origin(name, formula ? "computed" : "constant", value, operands);
    [origin.formula, origin.cite] = [formula?.text, cite];
    return origin;
  }

  /** The arguments themselves, unless a default must stand in for one. */
  private read(args: Arguments, remarks: string[]): Values {
    let given = args;
    for (const [name, unit] of this.inputs) {
      let value = args?.[name];
      const fallback = value === undefined ? this.spec.defaults?.[name] : undefined;
      if (fallback !== undefined) {
        value = withUnit(fallback, unit, "typed");
        if (given === args) given = this.own(args);
        (given as Record<string, unknown>)[name] = value;
        if (context().working) remarks.push(`$${name}$ = ${valueText(withUnit(fallback, unit))} by default.`);
      }
      requireDimension(name, value, unit);
      requireFinite(name, value);
    }
    return given as Values;
  }

  /** The inputs alone. A formula sees no other field of its arguments. */
  private own(args: Arguments | undefined): Values {
    const own: Record<string, unknown> = {};
    for (const [name] of this.inputs) own[name] = args?.[name];
    return own as Values;
  }

  /** Whether every name in the formula is an input, so that no other field can be mistaken for one. */
  private closed(formula: WholeFormula): boolean {
    let closed = this.closures.get(formula);
    if (closed === undefined)
      this.closures.set(formula, (closed = formula.names.every((name) => Object.hasOwn(this.spec.inputs, name))));
    return closed;
  }

  private checkRanges(given: Values, form: Change, cite: Citation | undefined, args: Arguments): void {
    if (!this.spec.valid && !form.valid) return;
    const reason = typeof args.outOfRange === "string" ? args.outOfRange : undefined;
    for (const [name, unit] of this.inputs) {
      const range = form.valid?.[name] ?? this.spec.valid?.[name];
      const bound = (end: number | null): Value | null => (end === null ? null : withUnit(end, unit));
      if (range) requireRange(name, given[name] ?? NaN, [bound(range[0]), bound(range[1])], cite?.ref, reason);
    }
  }

  private scope(given: Values, empirical: boolean | undefined): Values {
    if (!empirical) return this.own(given);
    const numbers: Record<string, Value> = {};
    for (const [name, unit] of this.inputs) {
      const value = given[name] ?? NaN;
      numbers[name] = unit.key === ANGLE ? value : magnitudeIn(value, unit);
    }
    return numbers;
  }

  private compute(name: string, given: Values, form: Change): Value {
    if (form.value !== undefined) return settle(name, form.value, this.unit);
    const empirical = form.empirical ?? this.spec.empirical;
    const formula =
      form.formula === undefined ? (this.formula ??= parseFormula(this.spec.formula)) : parseFormula(form.formula);
    const raw = compute(formula, !empirical && this.closed(formula) ? given : this.scope(given, empirical));
    return settle(name, empirical && typeof raw === "number" ? withUnit(magnitudeOf(raw), this.unit) : raw, this.unit);
  }

  private nationalRemark(given: Values, rule: Rule): string {
    const national = refText(rule.cite.amends ?? "");
    try {
      return `${national} gives ${valueText(quietly(() => this.compute(this.name, given, rule.national)))}.`;
    } catch (error) {
      if (error instanceof CalcError) return `${national} gives no value here.`;
      throw error;
    }
  }
}

/**
 * Defines an equation of your own. Calling it computes the value and prints its working.
 *
 * ```ts
 * const rupture = equation({
 *   ref: "5.4.2.6", result: { f_r: "ksi" }, inputs: { f_c_prime: "ksi" },
 *   formula: "0.24 * sqrt(f_c_prime)", empirical: true,
 * });
 * ```
 */
export function equation<const I extends Units, const R extends Units, D extends keyof I = never>(
  spec: EquationSpec<I, R, D>,
): (args: EquationArguments<I, D>) => InUnit<R[keyof R]> {
  const evaluator = new Evaluator(spec as AnySpec);
  parseFormula(spec.formula);
  return recording((args) => evaluator.run(args) as InUnit<R[keyof R]>);
}

/** A library equation. The design basis may put another formula or a value in its place. */
export interface LibraryEquation<I extends Units, R extends Units, D> {
  (basis: Basis, args: EquationArguments<I, D>, naming?: Naming): InUnit<R[keyof R]>;
  readonly provision: Provision;
}

const evaluated = new Set<string>();

/** The ids of the library equations that this process has evaluated, for the coverage test. */
export function evaluatedEquations(): ReadonlySet<string> {
  return evaluated;
}

export function defineEquation<const I extends Units, const R extends Units, D extends keyof I = never>(
  spec: EquationSpec<I, R, D> & ProvisionSpec,
): LibraryEquation<I, R, D> {
  const numbered = /^\S+-\d+[a-z]?$/.test(spec.ref);
  const provision = register("equation", spec, numbered ? spec.ref : `${spec.ref}:${Object.keys(spec.result)[0]}`);
  let evaluator: Evaluator | undefined;
  const run = (basis: Basis, args: EquationArguments<I, D>, naming?: Naming): InUnit<R[keyof R]> => {
    if (!evaluator) {
      evaluator = new Evaluator(spec as AnySpec);
      evaluated.add(provision.id);
    }
    return evaluator.run(args, basis.rule(provision), naming) as InUnit<R[keyof R]>;
  };
  return Object.assign(run, { provision });
}
