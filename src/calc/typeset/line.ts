/** Turns a trace into the printed line: formula = numbers = result, with the branches taken and the terms that govern. */
import { SHOWN_DIGITS, digitsToTellApart, formatNumber } from "../../units/digits";
import { difference, isQuantity, magnitudeIn, magnitudeOf, unitOf, type Value } from "../../units/quantity";
import type { Unit } from "../../units/unit";
import type { Comparison } from "../operators";
import { ORIGIN, type WithOrigin } from "../origin";
import type { Line, Use } from "../record";
import { childrenOf, isPi, namesIn, type Fact, type NameTrace, type Trace } from "../trace";
import { align, amountTerm, convertTerm, grossSize, recompute, termPiece, toTerm, type Term } from "./substitution";
import { formulaText, symbolicPiece } from "./symbolic";
import { amountTex, textTex } from "./symbols";

const RELATIONS: Readonly<Record<Comparison, readonly [holds: string, fails: string]>> = {
  "<": ["<", "\\ge"],
  "<=": ["\\le", ">"],
  ">": [">", "\\le"],
  ">=": ["\\ge", "<"],
  "===": ["=", "\\ne"],
  "!==": ["\\ne", "="],
};

/** A sum this far below its terms is rounding error of the arithmetic, and prints as zero. */
const NOISE = 1e-14;

const unmarked = (_: NameTrace, tex: string): string => tex;

export function withoutMarks(tex: string): string {
  return tex.replace(/\\src\{\d+\}/g, "");
}

function factTex(fact: Fact): string {
  if (fact.kind === "statement") return textTex(`${fact.text} is ${fact.holds ? "true" : "false"}`);
  const relation = RELATIONS[fact.operator][fact.holds ? 0 : 1];
  const unit = unitOf(fact.left.value === 0 ? fact.right.value : fact.left.value);
  const [a = 0, b = 0] = [fact.left, fact.right].map(({ value }) => (value === 0 ? 0 : magnitudeIn(value, unit)));
  const side = (trace: Trace, magnitude: number): string => {
    const label = trace.kind === "name" ? trace.label : undefined;
    const amount = amountTex(
      formatNumber(magnitude, digitsToTellApart(a, b)),
      trace.value === 0 ? "" : (label ?? unit.text),
    );
    const symbols = symbolicPiece(trace).tex;
    return symbols === amount ? amount : `${symbols} = ${amount}`;
  };
  return `${side(fact.left, a)} ${relation} ${side(fact.right, b)}`;
}

function isExtreme(trace: Trace): trace is Trace & { kind: "call" } {
  return trace.kind === "call" && (trace.name === "min" || trace.name === "max");
}

/** The expression that gives the value, under any branches and changes of unit. */
function core(trace: Trace): Trace {
  return trace.kind === "branch" ? core(trace.taken) : trace.kind === "restated" ? core(trace.operand) : trace;
}

function governing(whole: Trace): Trace {
  const trace = core(whole);
  if (!isExtreme(trace)) return trace;
  const sign = trace.name === "min" ? -1 : 1;
  return governing(trace.args.reduce((best, arg) => (sign * difference(arg.value, best.value) > 0 ? arg : best)));
}

function conditionsOf(trace: Trace, withinExtreme = false): string[] {
  if (trace.kind === "branch") {
    return [
      ...trace.facts.map((fact) => `\\text{since }${factTex(fact)}`),
      ...conditionsOf(trace.taken, withinExtreme),
    ];
  }
  const inner = childrenOf(trace).flatMap((child) => conditionsOf(child, isExtreme(trace)));
  if (!isExtreme(trace) || withinExtreme) return inner;
  return [...inner, `${symbolicPiece(governing(trace)).tex}\\text{ governs}`];
}

/** A min or max with each of its terms worked out, so that the reader sees them side by side. */
function candidates(whole: Trace, unit: Unit): Term {
  const trace = core(whole);
  if (isExtreme(trace)) {
    const args = align(trace.args.map((arg) => candidates(arg, unit)));
    return { kind: "call", name: trace.name, args, powers: unit.powers };
  }
  const magnitude = isQuantity(trace.value) ? magnitudeIn(trace.value, unit) : trace.value;
  return { kind: "amount", powers: unit.powers, magnitude, unit: unit.text, exact: false };
}

/** The fewest figures at which the printed operands give the printed result. */
function operandDigits(term: Term, result: string, digits: number): number {
  const [mantissa = "", exponent = "0"] = Number(result).toExponential().split("e");
  const lastPlace =
    10 ** (Number(exponent) + 1 - Math.max(digits, result.replace(/e.*|\D/g, "").replace(/^0+/, "").length));
  const allowed = Number(mantissa) === 0 ? NOISE * grossSize(term) : 0.5000001 * lastPlace;
  for (let figures = digits; figures < 17; figures++) {
    if (Math.abs(recompute(term, figures) - Number(result)) <= allowed) return figures;
  }
  return 17;
}

function useOf({ name, value, label, origin }: NameTrace): WithOrigin<Use> {
  return { name, value: magnitudeOf(value), unit: label ?? unitOf(value).text, ...(origin && { [ORIGIN]: origin }) };
}

export interface LineOptions {
  digits?: number;
  /** The formula works on bare numbers, and its result is taken to be in the value's unit. */
  empirical?: boolean;
}

/** `value` is the trace's own value, in the unit to print. */
export function typesetLine(trace: Trace, value: Value, { digits = SHOWN_DIGITS, empirical }: LineOptions = {}): Line {
  const unit = unitOf(value);
  const raw = toTerm(trace, empirical ? undefined : unit.powers);
  const term = empirical && !isQuantity(trace.value) ? raw : convertTerm(raw, unit.powers);
  const noise = Math.abs(magnitudeOf(value)) < NOISE * grossSize(term);
  const exact = raw.kind === "amount" && raw.exact && unitOf(trace.value) === unit;
  const zero = noise || (raw.kind === "amount" && raw.source?.noise);
  const at = (shown: number): { figure: string; operands: number } => {
    const figure = zero ? "0" : formatNumber(magnitudeOf(value), shown, exact);
    return { figure, operands: operandDigits(term, figure, shown) };
  };
  // A result on the very edge of rounding would need very long operands; one more figure of its own spares them.
  const usual = at(digits);
  const longer = usual.operands > digits + 3 ? at(digits + 1) : usual;
  const { figure, operands } = longer.operands < usual.operands - 1 ? longer : usual;
  const result = amountTex(figure, unit.text);

  const sources = [...new Map(namesIn(trace).map((source) => [source.name, source])).values()].filter((s) => !isPi(s));
  const mark = (source: NameTrace, tex: string): string =>
    `\\src{${sources.findIndex((s) => s.name === source.name)}}{${tex}}`;
  const stages = [termPiece(term, operands, mark).tex];
  if (sources.length > 0 || (trace.kind === "call" && trace.name === "ftIn")) stages.unshift(symbolicPiece(trace).tex);
  const root = core(trace);
  if (isExtreme(root) && root.args.some((arg) => arg.kind !== "name" && arg.kind !== "literal")) {
    stages.push(termPiece(candidates(root, unit), digits, unmarked).tex);
  }
  const plain = (tex: string): string => withoutMarks(tex).replace(/[{}]/g, "");
  const working = stages.filter((stage, index) => plain(stage) !== plain(stages[index + 1] ?? result));
  const conditions = [...new Set(conditionsOf(trace))];
  return {
    working,
    result,
    formula: formulaText(trace),
    ...(conditions.length ? { conditions } : {}),
    ...(sources.length ? { uses: sources.map(useOf) } : {}),
  };
}

/** A line with no working. */
export function valueLine(value: Value, digits: number = SHOWN_DIGITS): Line {
  return { working: [], result: termPiece(amountTerm(value), digits, unmarked).tex };
}
