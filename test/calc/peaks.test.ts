import { expect, test } from "vitest";
import { searchPeaks } from "../../src/calc/peaks";
import { candidateCases, factoredSum } from "../../src/lrfd/loads/effects";
import { randomNumbers } from "../laws/ratios";

const peak = (f, way = () => 0, breaks = []) =>
  searchPeaks({ from: 0, to: 10, grid: 1, breaks }, (x) => ({ way: way(x), values: new Map([["f", f(x)]]) }))
    .get("f")
    .probe.values.get("f");

test.each([
  ["a smooth peak", (x) => 5 - (x - Math.PI) ** 2],
  ["a kink", (x) => Math.min(5 + 3 * (x - 4.37), 5 - 0.2 * (x - 4.37))],
  ["the higher of two humps", (x) => Math.max(5 - (x - 4.4) ** 2, 4.99 - (x - 6) ** 2)],
  ["a jump at a change of rule", (x) => (x < 6.283 ? 5 + 0.4 * (x - 6.283) : 3), (x) => Number(x < 6.283)],
  ["a jump at a break", (x) => (x > 2.5 ? 5 - (x - 2.5) : 1), () => 0, [2.5]],
])("the search finds %s", (_, ...given) => {
  expect(peak(...given)).toBeGreaterThan(5 * (1 - 3e-4));
  expect(peak(...given)).toBeLessThanOrEqual(5);
});

test.each([1, 2, 3, 4, 5])("the candidate cases govern a convex demand as trying every case does, seed %i", (seed) => {
  const { between } = randomNumbers(seed);
  const forces = () => ({ P: between(-100, 100), M: between(-100, 100) });
  const effects = [
    ["DC", 1],
    ["DW", 1],
    ["LL", 3],
    ["WS", 2],
  ].map(([load, count]) => ({ load, symbol: load, cases: Array.from({ length: count }, forces) }));
  const factors = { DC: [0.9, 1.25], DW: [0.65, 1.5], LL: [0, 1.75], WS: [0, 1] };
  const demand = ({ P, M }) => Math.hypot(P - 40, 2 * M + 15);
  const every = effects.reduce(
    (sums, { load, cases }) =>
      sums.flatMap((sum) =>
        cases.flatMap(({ P, M }) => factors[load].map((gamma) => ({ P: sum.P + gamma * P, M: sum.M + gamma * M }))),
      ),
    [{ P: 0, M: 0 }],
  );
  const [P, M] = [(each) => each.P, (each) => each.M];
  const candidates = candidateCases(
    effects,
    { of: (load) => ({ min: factors[load][0], max: factors[load][1] }) },
    P,
    M,
  );
  expect(candidates.length).toBeLessThan(every.length / 4);
  const found = candidates.map((terms) => demand({ P: factoredSum(terms, P), M: factoredSum(terms, M) }));
  expect(Math.max(...found)).toBeCloseTo(Math.max(...every.map(demand)), 9);
});
