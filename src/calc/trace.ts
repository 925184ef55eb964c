/** A trace is an expression with the value that each part had when it ran. The printed line is made from it alone. */
import { isQuantity, multiply, type Value } from "../units/quantity";
import type { Origin } from "./origin";
import type { Arithmetic, Comparison, FunctionName } from "./operators";

export interface NameTrace {
  kind: "name";
  name: string;
  value: Value;
  /** The name is source text to print as it is, such as a call of the engineer's own function. */
  verbatim?: true;
  /** Prints in place of verbatim text that takes a property of a catalog's entry. */
  property?: { symbol: string; of: string };
  /** Typed in, so that every digit prints. */
  exact?: true;
  /** Float noise that printed as zero where it was defined. */
  noise?: true;
  /** The unit that an empirical formula takes this plain number in. */
  label?: string;
  /** In a cell. The library finds the origins of a formula's names from the values given with it. */
  origin?: Origin;
}

export type Trace =
  | NameTrace
  | { kind: "literal"; value: Value }
  | { kind: "negate"; operand: Trace; value: Value }
  /** The operand in another unit, by `.to()`. */
  | { kind: "restated"; operand: Trace; value: Value }
  | { kind: "binary"; operator: Arithmetic; left: Trace; right: Trace; value: Value }
  | { kind: "call"; name: FunctionName; args: Trace[]; value: Value }
  | { kind: "branch"; facts: Fact[]; taken: Trace; value: Value };

/** Something found true or false on the way to a branch. */
export type Fact =
  | { kind: "comparison"; operator: Comparison; left: Trace; right: Trace; holds: boolean }
  | { kind: "statement"; text: string; holds: boolean };

/** The constant, as against a value of the engineer's own with that name. */
export const isPi = ({ name, value }: NameTrace): boolean => name === "pi" && value === Math.PI;

export function isBareUnit(trace: Trace): boolean {
  return trace.kind === "literal" && isQuantity(trace.value) && trace.value.origin === "unit";
}

/** Joins two traces. A number times units becomes one literal, so that `0.4 * inch ** 2 / ft` prints as typed. */
export function binaryTrace(operator: Arithmetic, left: Trace, right: Trace, value: Value): Trace {
  if (left.kind === "literal" && right.kind === "literal" && isQuantity(value) && value.origin !== "computed") {
    const unitAfter = (operator === "*" || operator === "/") && isBareUnit(right);
    const unitBefore = (operator === "*" || operator === "**") && isBareUnit(left);
    if (unitAfter || unitBefore) return { kind: "literal", value };
  }
  // `x * 2 * ksi` reads as x times 2 ksi.
  if (operator === "*" && isBareUnit(right) && left.kind === "binary" && left.operator === "*") {
    if (left.right.kind === "literal" && typeof left.right.value === "number") {
      const amount: Trace = { kind: "literal", value: multiply(left.right.value, right.value) };
      return { kind: "binary", operator, left: left.left, right: amount, value };
    }
  }
  return { kind: "binary", operator, left, right, value };
}

export function negateTrace(operand: Trace, value: Value): Trace {
  return operand.kind === "literal" ? { kind: "literal", value } : { kind: "negate", operand, value };
}

export function childrenOf(trace: Trace): Trace[] {
  switch (trace.kind) {
    case "negate":
    case "restated":
      return [trace.operand];
    case "binary":
      return [trace.left, trace.right];
    case "call":
      return trace.args;
    case "branch":
      return [
        trace.taken,
        ...trace.facts.flatMap((fact) => (fact.kind === "comparison" ? [fact.left, fact.right] : [])),
      ];
    default:
      return [];
  }
}

export function namesIn(trace: Trace): NameTrace[] {
  return trace.kind === "name" ? [trace] : childrenOf(trace).flatMap(namesIn);
}
