/** Parses a formula's text: TypeScript's arithmetic, comparisons, `&&`, `||` and `?:`, and the library's functions. */
import { CalcError } from "../units/errors";
import { FUNCTIONS, type Arithmetic, type Comparison, type FunctionName } from "./operators";

export type Formula =
  | { kind: "number"; value: number }
  | { kind: "name"; name: string }
  | { kind: "negate"; operand: Formula }
  | { kind: "binary"; operator: Arithmetic; left: Formula; right: Formula }
  | { kind: "call"; name: FunctionName; args: Formula[] }
  | { kind: "branch"; test: Condition; yes: Formula; no: Formula };

export type Condition =
  | { kind: "comparison"; operator: Comparison; left: Formula; right: Formula }
  | { kind: "&&" | "||"; left: Condition; right: Condition };

type Parsed = Formula | Condition;

const TOKEN = /\s*(?:((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|([A-Za-z_]\w*)|(\*\*|[<>]=?|[=!]==|&&|\|\||[-+*/(),?:]))/y;
const MAX_TOKENS = 2000;
// prettier-ignore
const PRECEDENCE: Readonly<Record<string, number>> = {
  "||": 1, "&&": 2, "===": 3, "!==": 3, "<": 3, "<=": 3, ">": 3, ">=": 3, "+": 4, "-": 4, "*": 5, "/": 5,
};
const TWO_ARGUMENTS = ["roundUp", "roundDown", "ftIn"];

function isCondition(node: Parsed): node is Condition {
  return node.kind === "comparison" || node.kind === "&&" || node.kind === "||";
}

class Parser {
  private readonly tokens: string[] = [];
  private position = 0;
  readonly names = new Set<string>();

  constructor(private readonly text: string) {
    const source = text.trimEnd();
    for (let at = 0; at < source.length; at = TOKEN.lastIndex) {
      TOKEN.lastIndex = at;
      const match = TOKEN.exec(source);
      const rest = source.slice(at).trimStart();
      if (!match) this.fail(rest.startsWith("^") ? "write ** for a power" : `"${rest.charAt(0)}" is not allowed`);
      if (this.tokens.push(match[0].trim()) > MAX_TOKENS) this.fail(`it has over ${MAX_TOKENS} terms and operators`);
    }
  }

  whole(): Formula {
    const node = this.value(this.branch());
    if (this.peek() !== "") this.fail(`an operator is missing before "${this.peek()}"`);
    return node;
  }

  private fail(problem: string): never {
    throw new CalcError(`cannot read the formula "${this.text.slice(0, 200)}": ${problem}`, { code: "bad-formula" });
  }

  private peek(): string {
    return this.tokens[this.position] ?? "";
  }

  private take(token: string): boolean {
    if (this.peek() !== token) return false;
    this.position++;
    return true;
  }

  private expect(token: string): void {
    if (!this.take(token)) this.fail(`"${token}" is missing`);
  }

  private value(node: Parsed): Formula {
    return isCondition(node) ? this.fail("a comparison stands where a value is needed") : node;
  }

  private condition(node: Parsed): Condition {
    return isCondition(node) ? node : this.fail("a value stands where a comparison is needed");
  }

  private branch(): Parsed {
    const test = this.binary(1);
    if (!this.take("?")) return test;
    const yes = this.value(this.branch());
    this.expect(":");
    return { kind: "branch", test: this.condition(test), yes, no: this.value(this.branch()) };
  }

  private binary(least: number): Parsed {
    let left = this.unary();
    for (;;) {
      const operator = this.peek();
      const level = Object.hasOwn(PRECEDENCE, operator) ? (PRECEDENCE[operator] ?? 0) : 0;
      if (level < least) return left;
      this.position++;
      const right = this.binary(level + 1);
      if (operator === "&&" || operator === "||") {
        left = { kind: operator, left: this.condition(left), right: this.condition(right) };
      } else if (level === 3) {
        left = {
          kind: "comparison",
          operator: operator as Comparison,
          left: this.value(left),
          right: this.value(right),
        };
      } else {
        left = { kind: "binary", operator: operator as Arithmetic, left: this.value(left), right: this.value(right) };
      }
    }
  }

  /** A power binds before a leading minus, as on paper: `-a ** 2` is −(a²). */
  private unary(): Parsed {
    if (this.take("-")) return { kind: "negate", operand: this.value(this.unary()) };
    const base = this.primary();
    if (!this.take("**")) return base;
    return { kind: "binary", operator: "**", left: this.value(base), right: this.value(this.unary()) };
  }

  private primary(): Parsed {
    if (this.take("(")) {
      const inner = this.branch();
      this.expect(")");
      return inner;
    }
    const token = this.peek();
    this.position++;
    if (/^[\d.]/.test(token)) return { kind: "number", value: Number(token) };
    if (!/^\w/.test(token)) this.fail(token ? `a value is missing before "${token}"` : "it ends too soon");
    if (!this.take("(")) {
      this.names.add(token);
      return { kind: "name", name: token };
    }
    if (!Object.hasOwn(FUNCTIONS, token)) this.fail(`${token} is not one of ${Object.keys(FUNCTIONS).join(", ")}`);
    const args = [this.value(this.branch())];
    while (this.take(",")) args.push(this.value(this.branch()));
    this.expect(")");
    const count = TWO_ARGUMENTS.includes(token) ? 2 : 1;
    if (token !== "min" && token !== "max" && args.length !== count) this.fail(`${token} takes ${count} argument(s)`);
    return { kind: "call", name: token as FunctionName, args };
  }
}

export interface WholeFormula {
  readonly tree: Formula;
  readonly text: string;
  /** Tells it from every other formula that this process has read. */
  readonly key: number;
  /** The names in it, in every branch. */
  readonly names: readonly string[];
}

const cache = new Map<string, WholeFormula>();

export function parseFormula(text: string): WholeFormula {
  let formula = cache.get(text);
  if (!formula) {
    const parser = new Parser(text);
    cache.set(text, (formula = { tree: parser.whole(), text, key: cache.size, names: [...parser.names] }));
  }
  return formula;
}
