import { expect, test } from "vitest";
import { capture, ft, inch, kip, ksi } from "../../src";
import { flatten } from "../../src/calc/record";
import { DEBONDED, mndot, rows } from "./mndot-girder";

const design = (change) => mndot.design.pretensionedGirder({ ...DEBONDED, ...change });
const failed = (result) => result.checks.filter((check) => check.verdict === "ng").map((check) => check.check);
const { result: girder, working } = capture(() => design({ endBars: undefined }));

test("the sheet lists what is not checked, and that Grade 300 needs the owner", () => {
  const text = flatten(working)
    .flatMap((entry) => (entry.kind === "note" ? [entry.text] : []))
    .join("\n");
  expect(girder.notChecked.map(({ title }) => title).join()).toMatch(/Lifting.*Splitting/);
  expect(text).toMatch(/Grade 270 only/);
  expect(text).toMatch(/wearing course is counted on/);
});

test("compression at the bottom can be checked without the future wearing course", () => {
  const greatest = ({ checks }) =>
    checks.find(({ check, location }) => check === "Compression, permanent loads" && location === "Transfer 4").demand;
  const straight = rows([
    [2, 14],
    [4, 14],
    [6, 10],
    [2, 2, 3],
    [4, 2, 6],
    [8, 2, 9],
  ]);
  const now = design({ pattern: { straight }, loads: { ...DEBONDED.loads, futureWearing: undefined } });
  const loads = { ...DEBONDED.loads, futureWearing: { ...DEBONDED.loads.futureWearing, relieves: false } };
  expect(greatest(design({ pattern: { straight }, loads }))).toBeCloseTo(greatest(now), 9);
  expect(greatest(design({ pattern: { straight } }))).toBeLessThan(greatest(now));
});

test("the top bars carry the greatest tensile force, which need not be at the greatest stress", () => {
  const forces = ({ stations }) =>
    stations.map(({ transfer }) => {
      const [top, bottom] = [Math.max(-transfer.f_top.in(ksi), 0), transfer.f_bot.in(ksi)];
      return (top / 2) * 34 * ((40 * top) / (top + bottom));
    });
  for (const debond of [2, 3, 4, 5]) {
    const result = design({
      pattern: {
        straight: rows([
          [2, 16],
          [4, 8],
          [4, 6, debond],
        ]),
      },
    });
    expect(result.topSteel.T.in(kip)).toBeCloseTo(Math.max(...forces(result)), 6);
  }
  expect(girder.topSteel.T.in(kip)).toBeCloseTo(Math.max(...forces(girder)), 6);
});

test("a weak deck and crowded rows are NG", () => {
  const result = design({
    deck: { ...DEBONDED.deck, f_c_prime: ksi.times(3.5) },
    pattern: { straight: [...DEBONDED.pattern.straight, { y: inch.times(3), count: 2 }] },
  });
  expect(failed(result)).toEqual(expect.arrayContaining(["Concrete strength", "Spacing of strand rows"]));
});

test("an overhang that hides the transfer point is refused", () => {
  expect(() => design({ L_beam: ft.times(125) })).toThrow(/overhang is not covered/);
});

test("a deck or haunch cannot be thicker for strength than for weight", () => {
  expect(() => design({ deck: { ...DEBONDED.deck, t_s_load: inch.times(8) } })).toThrow(/t_s_load = 8 in/);
  expect(() => design({ deck: { ...DEBONDED.deck, t_h_load: inch.times(1) } })).toThrow(/t_h_load = 1 in/);
});

test("an exterior girder's sheet says that it is not compared with an interior one", () => {
  const open = (change) => design(change).notChecked.some(({ ref }) => ref === "2.5.2.7.1");
  expect([open({ position: "exterior", rigid: false }), open({})]).toEqual([true, false]);
});
