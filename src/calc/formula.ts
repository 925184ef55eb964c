/** Evaluates a parsed formula, with or without a trace. Both walk the same tree through the same operators. */
import * as units from "../units/constants";
import { CalcError } from "../units/errors";
import { describe, isQuantity, isValue, magnitudeOf, negate, type Value } from "../units/quantity";
import { mark } from "./branches";
import type { Condition, Formula, WholeFormula } from "./formula-parser";
import { ARITHMETIC, COMPARISONS, FUNCTIONS } from "./operators";
import { binaryTrace, negateTrace, type Fact, type Trace } from "./trace";

export type Values = Readonly<Record<string, Value | undefined>>;

// One-letter units are left out: a forgotten input named `m` or `N` must not turn into a metre or a newton.
const UNITS = new Map<string, Value>(Object.entries(units).filter(([name]) => name.length > 1));

function lookUp(name: string, scope: Values): Value {
  const given: unknown = scope[name];
  if (typeof given === "number" ? !Number.isNaN(given) : isQuantity(given) && !Number.isNaN(given.magnitude))
    return given as Value;
  const value: unknown = Object.hasOwn(scope, name) ? given : name === "pi" ? Math.PI : UNITS.get(name);
  if (value === undefined) throw new CalcError(`${name} has no value`, { code: "missing-input" });
  if (!isValue(value)) throw new CalcError(`${name} must be a number or a quantity, not ${describe(value)}`);
  if (Number.isNaN(magnitudeOf(value))) throw new CalcError(`${name} is not a number (NaN)`, { code: "not-finite" });
  return value;
}

function holds(test: Condition, scope: Values, facts?: Fact[], labels?: Labels): boolean {
  if (test.kind !== "comparison") {
    const left = holds(test.left, scope, facts, labels);
    return left === (test.kind === "||") ? left : holds(test.right, scope, facts, labels);
  }
  const [a, b] = [evaluate(test.left, scope), evaluate(test.right, scope)];
  if (Number.isNaN(magnitudeOf(a) + magnitudeOf(b)))
    throw new CalcError("a condition compares something that is not a number (NaN)", { code: "not-finite" });
  const outcome = COMPARISONS[test.operator](a, b);
  if (!facts) mark(Number(outcome));
  if (facts) {
    const [left, right] = [trace(test.left, scope, labels), trace(test.right, scope, labels)];
    facts.push({ kind: "comparison", operator: test.operator, left, right, holds: outcome });
  }
  return outcome;
}

type Compiled = (scope: Values) => Value;

function compile(node: Formula): Compiled {
  switch (node.kind) {
    case "number": {
      const { value } = node;
      return () => value;
    }
    case "name": {
      const { name } = node;
      return (scope) => lookUp(name, scope);
    }
    case "negate": {
      const operand = compiled(node.operand);
      return (scope) => negate(operand(scope));
    }
    case "binary": {
      const [operate, left, right] = [ARITHMETIC[node.operator], compiled(node.left), compiled(node.right)];
      return (scope) => operate(left(scope), right(scope));
    }
    case "call": {
      const [call, args] = [FUNCTIONS[node.name], node.args.map(compiled)];
      return (scope) => call(...args.map((arg) => arg(scope)));
    }
    case "branch": {
      const [{ test }, yes, no] = [node, compiled(node.yes), compiled(node.no)];
      return (scope) => (holds(test, scope) ? yes : no)(scope);
    }
  }
}

/** A formula as a function, made once and kept on its tree. */
function compiled(node: Formula & { run?: Compiled }): Compiled {
  return (node.run ??= compile(node));
}

export function evaluate(node: Formula, scope: Values): Value {
  return compiled(node)(scope);
}

/** Evaluates a formula as one step of a calculation's way. */
export function compute({ tree, key }: WholeFormula, values: Values): Value {
  mark(key);
  return evaluate(tree, values);
}

/** For an empirical formula: the unit that each plain number stands in. */
export type Labels = Readonly<Record<string, string>>;

export function trace(node: Formula, scope: Values, labels?: Labels): Trace {
  switch (node.kind) {
    case "number":
      return { kind: "literal", value: node.value };
    case "name": {
      const value = lookUp(node.name, scope);
      if (!Object.hasOwn(scope, node.name) && node.name !== "pi") return { kind: "literal", value };
      const label = labels?.[node.name];
      return { kind: "name", name: node.name, value, ...(label ? { label } : {}) };
    }
    case "negate": {
      const operand = trace(node.operand, scope, labels);
      return negateTrace(operand, negate(operand.value));
    }
    case "binary": {
      const [left, right] = [trace(node.left, scope, labels), trace(node.right, scope, labels)];
      return binaryTrace(node.operator, left, right, ARITHMETIC[node.operator](left.value, right.value));
    }
    case "call": {
      const args = node.args.map((arg) => trace(arg, scope, labels));
      return { kind: "call", name: node.name, args, value: FUNCTIONS[node.name](...args.map((arg) => arg.value)) };
    }
    case "branch": {
      const facts: Fact[] = [];
      const taken = trace(holds(node.test, scope, facts, labels) ? node.yes : node.no, scope, labels);
      return { kind: "branch", facts, taken, value: taken.value };
    }
  }
}
