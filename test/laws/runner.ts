/**
 * The laws that every member obeys, on seeded random designs. A member joins by passing `obeysTheLaws` a description:
 *
 * - `generate(random)` gives `{ args, run }`, where `run(args)` designs the member;
 * - `split(args)` gives the same member with its zones split, and `mirror(args)` gives `{ args, position }` for its mirror;
 * - `worse` maps a name to a change that adds load or weakens a material, with the rules that a provision lets rise;
 * - `echoed` maps each input that some designs can only echo to the reason, and `skipped` lists the fields that are no inputs;
 * - `prefix` is the path of `args` in the call, if they are only part of its arguments;
 * - `optionalLoads` maps a ledger's title to the arguments `[with, without]` that load;
 * - `reactions(args, entries)` gives `[sum of the reactions on the sheet, load by statics]` for each load case.
 */
import { describe, expect, test } from "vitest";
import { capture, quantity } from "../../src";
import { Graph } from "../../src/calc/graph";
import { flatten } from "../../src/calc/record";
import { governingRatios, randomNumbers } from "./ratios";

const isQuantity = (value) => typeof value?.in === "function";

/** A copy in which `change(value, path)` stands for each number and quantity. */
function mapped(value, change, skipped, path = "") {
  if (skipped.includes(path)) return value;
  if (typeof value === "number" || isQuantity(value)) return change(value, path);
  if (Array.isArray(value)) return value.map((each, index) => mapped(each, change, skipped, `${path}[${index}]`));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, mapped(each, change, skipped, path ? `${path}.${key}` : key)]),
  );
}

const METRIC = {
  in: "mm",
  ft: "m",
  "in^2": "mm^2",
  ksi: "MPa",
  kip: "kN",
  klf: "kN/m",
  kcf: "kN/m^3",
  deg: "rad",
  day: "hour",
};
const inMetric = (value) => (isQuantity(value) ? value.to(quantity(1, METRIC[value.unit])) : value);

function expectSameRatios(found, expected, within) {
  expect([...found.keys()].sort()).toEqual([...expected.keys()].sort());
  const apart = [...expected].filter(
    ([rule, { ratio }]) => ratio !== found.get(rule).ratio && !(Math.abs(found.get(rule).ratio / ratio - 1) <= within),
  );
  expect(apart.map(([rule, { ratio }]) => `${rule}: ${ratio} became ${found.get(rule).ratio}`)).toEqual([]);
}

/** Each line and check of a sheet by its id, with its numbers and the inputs that it rests on. */
function sheetOf(run) {
  const { working } = capture(run);
  const graph = new Graph(working);
  const lines = flatten(working).filter(({ kind }) => kind === "step" || kind === "check");
  return new Map(
    lines.map((line) => [
      `${line.kind} ${line.id}`,
      {
        numbers: line.kind === "step" ? [line.value] : [line.demand, line.capacity],
        restsOn: (input) => [...graph.ancestors(line)].some(({ id, role }) => role === "input" && id === input),
      },
    ]),
  );
}

function lawOfInputs({ echoed = {}, skipped = [], prefix = "" }, { args: shared, run }) {
  // Two fields that hold one quantity would be one input.
  const args = mapped(shared, (value) => (isQuantity(value) ? value.times(1) : value), skipped);
  const [before, inputs, faults] = [sheetOf(() => run(args)), [], []];
  mapped(args, (_, path) => inputs.push(path), skipped);
  for (const input of inputs) {
    const nudged = (by) =>
      mapped(
        args,
        (value, path) =>
          path !== input
            ? value
            : isQuantity(value)
              ? value.times(1 + by / 500)
              : value + (Number.isInteger(value) ? by : by / 500),
        skipped,
      );
    // One way may cross a limit that the member refuses.
    let after;
    try {
      after = sheetOf(() => run(nudged(1)));
    } catch (error) {
      if (error.name !== "CalcError") throw error;
      after = sheetOf(() => run(nudged(-1)));
    }
    const moved = [...before].filter(([id, { numbers }]) =>
      after.get(id)?.numbers.some((each, at) => Math.abs(each - numbers[at]) > 1e-9 * (1 + Math.abs(each))),
    );
    if (moved.length === 0 && !(input in echoed)) faults.push(`${input} moves ${moved.length} lines`);
    const strays = moved.filter(
      ([id, line]) => !line.restsOn(prefix + input) && !after.get(id).restsOn(prefix + input),
    );
    if (strays.length)
      faults.push(`${input} moves ${strays[0][0]} and ${strays.length - 1} more, which do not rest on it`);
  }
  expect(faults).toEqual([]);
}

export function obeysTheLaws(name, member, { seeds, traced = seeds.slice(0, 2) }) {
  describe.each(seeds)(`${name}, seed %i`, (seed) => {
    const design = member.generate(randomNumbers(seed));
    const { args, run } = design;
    const ratiosOf = (given) => (member.ratios ?? governingRatios)(run(given));

    test("splitting its zones moves no governing ratio by more than 0.1%", () => {
      expectSameRatios(ratiosOf(member.split(args)), ratiosOf(args), 0.001);
    });

    test("its mirror has the mirrored results", () => {
      const mirror = member.mirror(args);
      const [found, expected] = [ratiosOf(mirror.args), ratiosOf(mirror.unsymmetric)];
      expectSameRatios(found, expected, 0.001);
      for (const rule of mirror.located)
        expect(mirror.position(found.get(rule).location)).toBeCloseTo(
          mirror.position(expected.get(rule).location, true),
          1,
        );
    });

    test("other units change nothing", () => {
      expectSameRatios(ratiosOf(mapped(args, inMetric, member.skipped ?? [])), ratiosOf(args), 1e-6);
    });

    test.each(Object.entries(member.worse))("%s raises no strength ratio", (_, { change, mayRise = {} }) => {
      const [before, after] = [ratiosOf(args), ratiosOf(change(args))];
      const risen = [...before].filter(
        ([rule, { ratio, category }]) => category === "strength" && after.get(rule)?.ratio > ratio * 1.001,
      );
      expect(risen.map(([rule]) => rule).filter((rule) => !(rule.split(", ").at(-1) in mayRise))).toEqual([]);
    });

    if (traced.includes(seed))
      test("each input moves the sheet, and only what rests on it", () => lawOfInputs(member, design));

    test("the ledger lists each optional load that is left out", () => {
      for (const [title, cases] of Object.entries(member.optionalLoads(args)))
        expect([title, ...cases.map((each) => run(each).notChecked.some((entry) => entry.title === title))]).toEqual([
          title,
          false,
          true,
        ]);
    });

    if (member.reactions)
      test("the reactions of each load case equal its load", () => {
        const { unsymmetric } = member.mirror(args);
        const cases = member.reactions(unsymmetric, flatten(capture(() => run(unsymmetric)).working));
        expect(cases.length).toBeGreaterThan(0);
        for (const [sum, load] of cases) expect(sum).toBeCloseTo(load, 8);
      });
  });
}
