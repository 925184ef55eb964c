import fc from "fast-check";
import { expect, test } from "vitest";
import { quantity } from "../../src";
import { trace } from "../../src/calc/formula";
import { parseFormula } from "../../src/calc/formula-parser";
import { typesetLine } from "../../src/calc/typeset/line";
import { maths } from "../../render/html/maths";
import { readBack } from "../support/read-back";

/** Expressions that are right in dimension: plain numbers, lengths, forces and stresses, in mixed units. */
const { number, length, force, stress } = fc.letrec((tie) => {
  const forms = (leaves, ...patterns) =>
    fc.oneof(
      { maxDepth: 4, depthIdentifier: "all" },
      fc.constantFrom(...leaves),
      ...patterns.map((pattern) => {
        const kinds = pattern.match(/number|length|force|stress/g);
        return fc
          .tuple(...kinds.map((kind) => tie(kind)))
          .map((parts) => `(${pattern.replace(/number|length|force|stress/g, () => parts.shift())})`);
      }),
    );
  const linear = (kind) => [
    `${kind} + ${kind}`,
    `${kind} - ${kind}`,
    `number * ${kind}`,
    `${kind} / number`,
    `-${kind}`,
    `min(${kind}, ${kind})`,
    `abs(${kind})`,
  ];
  return {
    number: forms(
      ["n", "k", "2", "0.85"],
      ...linear("number"),
      "length / length",
      "number ** 2",
      "sqrt(abs(number))",
      "cos(theta) * number",
      "stress / ksi",
    ),
    length: forms(
      ["a", "b", "c", "(3 * inch)"],
      ...linear("length"),
      "sqrt(length ** 2 + length ** 2)",
      "force / (stress * length)",
      "length > length ? length : length",
    ),
    force: forms(["P", "Q"], ...linear("force"), "stress * length * length", "force * length / length"),
    stress: forms(["f", "g"], ...linear("stress"), "force / length ** 2"),
  };
});
const size = fc
  .tuple(fc.integer({ min: -99999, max: 99999 }).filter(Boolean), fc.constantFrom(1, 7, 100, 1000, 3001))
  .map(([a, b]) => a / b);
const measured = (...units) => fc.tuple(size, fc.constantFrom(...units)).map(([value, unit]) => quantity(value, unit));
const [lengths, forces, stresses] = [
  measured("in", "ft", "mm"),
  measured("kip", "lb", "kN"),
  measured("ksi", "psi", "ksf", "MPa"),
];
const scope = fc.record({
  n: size,
  k: size,
  a: lengths,
  b: lengths,
  c: lengths,
  P: forces,
  Q: forces,
  f: stresses,
  g: stresses,
  theta: measured("deg"),
});

test("the printed numbers, read back and evaluated, give the printed result to the digits shown", () => {
  let substituted = 0;
  fc.assert(
    fc.property(fc.oneof(number, length, force, stress), scope, (formula, values) => {
      let traced;
      try {
        traced = trace(parseFormula(formula).tree, values);
      } catch (error) {
        fc.pre(!/NaN/.test(error.message));
        throw error;
      }
      const value = traced.value.magnitude ?? traced.value;
      fc.pre(Number.isFinite(value) && Math.abs(value) > 1e-9 && Math.abs(value) < 1e12);
      const { working, result } = typesetLine(traced, traced.value);
      const numbers = working.find((tex) => tex.includes("\\src")) ?? result;
      const [digits, exponent = "0"] = result
        .replace(/\{,\}|\\,.*/g, "")
        .replace(/\{\\times\}10\^\{(.*)\}/, "e$1")
        .split("e");
      const lastPlace = 10 ** (Number(exponent) - (digits.split(".")[1]?.length ?? 0));
      fc.pre(result[0] !== "0" || digits !== "0");
      expect(Math.abs(readBack(numbers) - readBack(result))).toBeLessThanOrEqual(0.5001 * lastPlace);
      expect(Math.abs(value - readBack(result))).toBeLessThanOrEqual(0.5001 * lastPlace);
      if (substituted++ % 10 === 0) for (const tex of working) maths(tex.replace(/\\src\{\d+\}/g, ""));
    }),
    { seed: 20, numRuns: 3000 },
  );
});
