/** The operators and functions that a printed line may hold. Cells and formulas both compute through these. */
import { corrected } from "./corrections";
import * as math from "../units/functions";
import {
  add,
  difference,
  divide,
  isQuantity,
  multiply,
  power,
  remainder,
  subtract,
  type Value,
} from "../units/quantity";

export type Arithmetic = "+" | "-" | "*" | "/" | "**" | "%";
export type Comparison = "<" | "<=" | ">" | ">=" | "===" | "!==";

export const ARITHMETIC: Readonly<Record<Arithmetic, (a: Value, b: Value) => Value>> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
  "**": power,
  "%": remainder,
};

function same(a: Value, b: Value): boolean {
  return isQuantity(a) || isQuantity(b) ? difference(a, b) === 0 : a === b;
}

export const COMPARISONS: Readonly<Record<Comparison, (a: Value, b: Value) => boolean>> = {
  "<": (a, b) => difference(a, b) < 0,
  "<=": (a, b) => difference(a, b) <= 0,
  ">": (a, b) => difference(a, b) > 0,
  ">=": (a, b) => difference(a, b) >= 0,
  "===": same,
  "!==": (a, b) => !same(a, b),
};

type Callable = (...args: Value[]) => Value;

const { sqrt, abs, min, max, sin, cos, tan, cot, asin, acos, atan, exp, ln, log10, roundUp, roundDown, ftIn } = math;

// Each function checks its own arguments at run time, so one loose signature serves the table.
/** Rounds from twelve figures, so that 10.9728 m holds three 12 ft lanes, as 36 ft does. */
function whole(round: (x: number) => number, x: number): number {
  const [exact, settled] = [round(x), round(Number(x.toPrecision(12)))];
  return exact === settled || !corrected("whole-counts") ? exact : settled;
}

export const FUNCTIONS = {
  ...{ sqrt, abs, min, max, sin, cos, tan, cot, asin, acos, atan, exp, ln, log10, roundUp, roundDown, ftIn },
  ceil: (x: Value) => whole(Math.ceil, math.plainNumber("ceil", x)),
  floor: (x: Value) => whole(Math.floor, math.plainNumber("floor", x)),
} as unknown as Readonly<Record<FunctionName, Callable>>;

// prettier-ignore
export type FunctionName =
  | "sqrt" | "abs" | "min" | "max" | "sin" | "cos" | "tan" | "cot" | "asin" | "acos" | "atan"
  | "exp" | "ln" | "log10" | "ceil" | "floor" | "roundUp" | "roundDown" | "ftIn";
