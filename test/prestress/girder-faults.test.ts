/** Girders that must not pass. Expected ratios are those of like stirrup zones every 6 in, or closed forms. */
import { describe, expect, test } from "vitest";
import * as library from "../../src";
import { Graph } from "../../src/calc/graph";
import { flatten } from "../../src/calc/record";
import { splitStirrups } from "../laws/random-girder";
import { governingRatios } from "../laws/ratios";

const { capture, designBasis, ft, inch, kcf, klf, ksi, precastGirder, replacing, strand } = library;
const [feet, inches, A_v] = [(x) => ft.times(x), (x) => inch.times(x), () => inch.pow(2).times(0.4)];
const A = {
  ...{ girder: precastGirder("BT-72"), position: "interior", L: feet(110), L_beam: feet(111.25), L_brg: inches(12) },
  ...{ S: feet(10), N_b: 5, roadway: feet(44), L_oh: feet(3.5), d_e: feet(2), H: 70, exposure: "moderate" },
  ...{ f_c_prime: ksi.times(8), f_ci_prime: ksi.times(6.5), w_c: kcf.times(0.15), w_rc: kcf.times(0.155) },
  deck: {
    ...{ t_s: inches(8.5), t_s_load: inches(9), t_h: inches(1.5), t_h_load: inches(2.5), b_vi: inches(12) },
    ...{ f_c_prime: ksi.times(4), w_c: kcf.times(0.145), w_rc: kcf.times(0.15) },
  },
  loads: { w_DC2: klf.times(0.2), w_DW: klf.times(0.18) },
  ...{ strand: strand(0.6, 270), f_pj: ksi.times(202.5), f_y: ksi.times(60) },
  pattern: {
    straight: [
      { y: inches(2), count: 12 },
      { y: inches(4), count: 10 },
    ],
    draped: { count: 8, y_end: inches(65), y_mid: inches(9), holdDown: feet(49.5) },
  },
  stirrups: [
    { A_v: A_v(), s: inches(8), upTo: feet(15) },
    { A_v: A_v(), s: inches(22) },
  ],
};
const sound = { ...A, stirrups: [{ A_v: A_v(), s: inches(8) }] };
const lrfd = designBasis({ edition: 9 }).design;
const RATED = { condition: "good", system: "other girders and slabs", ADTT: 1000, legal: [], emergency: [] };
const failed = ({ checks }) => [...new Set(checks.filter(({ verdict }) => verdict !== "ok").map(({ check }) => check))];
const draped = (change) => ({ ...sound, pattern: { ...A.pattern, draped: { ...A.pattern.draped, ...change } } });
const notes = (run, topic) =>
  flatten(capture(run).working)
    .flatMap((each) => (each.kind === "note" && (!topic || each.topic === topic) ? each.text : []))
    .join("\n");
/** The lowest ratio of a rule among the stations of a table, which the search has no part in. */
const atStations = ({ checks }, rule) =>
  Math.min(
    ...checks
      .filter(({ check, location }) => check === rule && !location.startsWith("x ="))
      .map(({ ratio }) => ratio ?? Infinity),
  );

describe("between the stations", () => {
  const found = governingRatios(lrfd.pretensionedGirder(A));

  test.each([
    ["Shear", 1.035, 0.841],
    ["Minimum reinforcement", 1.369, 1.17],
    ["Interface shear", 1.027, 1.001],
    ["Longitudinal tie", 1.137, 1.089],
  ])("%s governs where the draped strands cross mid-depth", (rule, tabulated, split) => {
    expect(atStations(lrfd.pretensionedGirder(A), rule)).toBeCloseTo(tabulated, 3);
    expect(atStations(lrfd.pretensionedGirder(splitStirrups(library, A, 6)), rule)).toBeCloseTo(split, 3);
    expect(found.get(rule).ratio).toBeLessThanOrEqual(split + 0.0005);
    expect(found.get(rule).ratio).toBeGreaterThan(split - 0.01);
    // They fall 56 in over 50.125 ft from 65 in, and the composite section's mid-depth is at 41 in.
    expect(found.get(rule).location).toBe(`x = ${(((65 - 41) / 56) * 50.125 - 0.625).toFixed(2)} ft`);
  });

  test("the rating is that of the governing section, and carries the design's failures", () => {
    const rating = lrfd.pretensionedGirderRating({ ...RATED, design: A });
    expect(rating.RF_inventory).toBeGreaterThan(0.88);
    expect(rating.RF_inventory).toBeLessThanOrEqual(0.885);
    expect(failed(rating)).toEqual(["Shear", "Interface shear", "Rating factor, HL-93 inventory"]);
  });

  test("Service III peaks between the tenth points", () => {
    const args = draped({ holdDown: feet(54) });
    const [given, split] = [args, splitStirrups(library, args, 6)].map((each) => lrfd.pretensionedGirder(each));
    const { ratio } = governingRatios(given).get("Tension, Service III");
    expect(ratio).toBeLessThan(0.995 * atStations(given, "Tension, Service III"));
    expect(ratio / atStations(split, "Tension, Service III")).toBeCloseTo(1, 3);
  });
});

test("the verdict comes first, with flexure and a concrete stress, and no limit on a material, as what governs", () => {
  const [verdict] = flatten(
    capture(() => lrfd.pretensionedGirder({ ...sound, f_ci_prime: ksi.times(7.5), exposure: "severe" })).working,
  ).filter(({ kind }) => kind === "table");
  const governing = Object.fromEntries(verdict.rows.map(([category, check]) => [category, check]));
  expect(governing).toMatchObject({
    Strength: expect.stringMatching(/Flexure|Shear|tie/i),
    Service: "Tension, Service III",
  });
});

test.each([2, 108])("a short partial load at %i ft fails shear as the same load at a point does", (x) => {
  const shear = (load) =>
    governingRatios(lrfd.pretensionedGirder({ ...sound, loads: { ...A.loads, other: [{ as: "DC2", ...load }] } })).get(
      "Shear",
    ).ratio;
  const spread = shear({ w: klf.times(100), from: feet(x - 0.5), to: feet(x + 0.5) });
  expect(spread).toBeLessThan(1);
  expect(spread).toBeCloseTo(shear({ P: library.kip.times(100), at: feet(x) }), 3);
});

describe("inputs", () => {
  test("the girder with close stirrups fails nothing, and warns of nothing", () => {
    expect(failed(lrfd.pretensionedGirder(sound))).toEqual([]);
    expect(notes(() => lrfd.pretensionedGirder(sound), "warning")).toBe("");
  });

  test.each([
    [{ d_e: feet(0) }, /roadway is wider than S, N_b and d_e/],
    [{ roadway: feet(11) }, /roadway is narrower than S, N_b and d_e/],
    [{ d_e: feet(3), L_oh: feet(2), roadway: feet(46) }, /d_e is more than L_oh/],
  ])("a contradiction is NG, and names both inputs: %#", (change, name) => {
    expect(failed(lrfd.pretensionedGirder({ ...sound, ...change })).join()).toMatch(name);
  });

  test("an implausible magnitude warns", () => {
    expect(notes(() => lrfd.pretensionedGirder({ ...sound, L_brg: feet(0.1) }), "warning")).toMatch(/L_.*brg.*0\.1/);
  });

  test("draped strands that do not fit are NG, and so are those under MnDOT's least height", () => {
    expect(failed(lrfd.pretensionedGirder(draped({ count: 12, y_mid: inches(4) }))).join()).toMatch(/draped/i);
    const mndot = designBasis({ owner: "MnDOT" }).design;
    const heights = (y) =>
      failed(mndot.pretensionedGirder(draped({ count: 2, y_mid: inches(y) }))).filter((name) => /draped/i.test(name));
    expect([heights(3).length > 0, heights(6)]).toEqual([true, []]);
  });

  test("a lightweight girder's limit on tension takes lambda", () => {
    const light = { ...sound, w_c: kcf.times(0.11), w_rc: kcf.times(0.115), outOfRange: "Losses are known by test" };
    const { limits } = lrfd.pretensionedGirder(light);
    expect(limits.f_t_lim.in(ksi)).toBeCloseTo(0.19 * (7.5 * 0.11) * Math.sqrt(8), 6);
  });

  test("a roadway in meters has the lanes that it has in feet", () => {
    const lanes = (roadway) => designBasis({}).loads.designLanes({ roadway });
    for (const width of [24, 36, 48, 60, 72]) expect(lanes(feet(width).to(library.m))).toBe(width / 12);
  });

  test("a rating flags stirrups at twice the greatest spacing", () => {
    const rate = () =>
      lrfd.pretensionedGirderRating({ ...RATED, design: { ...A, stirrups: [{ A_v: A_v().times(4), s: inches(48) }] } });
    expect(failed(rate())).toContain("Stirrup spacing");
    expect(notes(rate, "warning")).toMatch(/farther apart/);
  });
});

test("an override that the girder never reaches is a warning, and one that it reaches is obeyed", () => {
  const barring = (provision) => () =>
    designBasis({
      overrides: [{ provision, barred: "By hand", reason: `Office practice on ${provision}` }],
    }).design.pretensionedGirder(sound);
  expect(notes(barring("loads.combine"), "warning")).toMatch(/override of loads\.combine was never reached/);
  expect(barring("loads.designLanes")).toThrow(expect.objectContaining({ code: "barred" }));
});

test.each([
  ["wrong-unit", { L: ksi.times(110) }],
  ["out-of-range", { H: 0.7 }],
  ["unknown-choice", { exposure: "mild" }],
])("an error has the code %s", (code, change) => {
  expect(() => lrfd.pretensionedGirder({ ...sound, ...change })).toThrow(expect.objectContaining({ code }));
});

describe("the ledger", () => {
  const open = (result) => result.notChecked.map(({ title }) => title);

  test("lists continuity, and asserts nothing of a future wearing surface that was not given", () => {
    const run = () => designBasis({ owner: "MnDOT" }).design.pretensionedGirder(sound);
    expect(open(run())).toEqual(expect.arrayContaining(["Continuity", "Future wearing surface"]));
    expect(notes(run)).not.toMatch(/include the owner's future wearing/);
    expect(open(lrfd.pretensionedGirderRating({ ...RATED, design: sound }))).toContain("Continuity");
  });

  test("an entry is closed with a reason, and a reason for no entry warns", () => {
    const run = () => lrfd.pretensionedGirder({ ...sound, closed: { Continuity: "A single span", Shear: "Fine" } });
    expect(open(run())).not.toContain("Continuity");
    expect(notes(run, "warning")).toMatch(/^closed\["Shear"\] changes nothing[^\n]*$/);
  });

  test("a replacement that does not know of the ledger still has one", () => {
    const change = replacing("design.pretensionedGirder", (args, national) => {
      const result = { ...national(args) };
      delete result.notChecked;
      return result;
    });
    const firm = designBasis({ overrides: [{ ...change, reason: "Office practice" }] });
    expect(open(firm.design.pretensionedGirder(sound))).toContain("Continuity");
  });
});

describe("origins", () => {
  const { working } = capture(() => lrfd.pretensionedGirder(A));
  const graph = new Graph(working);
  const governing = flatten(working).filter(({ kind, location }) => kind === "check" && location.startsWith("x ="));
  const inputs = (rule) =>
    [...graph.ancestors(governing.find(({ check }) => rule.test(check)))].flatMap(({ id, role }) =>
      role === "input" ? id : [],
    );

  test("every operand of each governing check leads to inputs and cited constants", () => {
    expect(governing.length).toBeGreaterThan(10);
    const strays = governing.flatMap((check) => {
      const all = [...graph.ancestors(check)];
      const uses = [...Object.values(check.sides), ...all].flatMap((each) => each?.uses ?? []);
      const ends = all.filter((each) => graph.operands(each).length === 0);
      return [
        ...uses.filter((use) => !graph.definition(use)).map(({ name }) => `${name} has no origin`),
        ...ends
          .filter(({ role, cite, ref }) => role !== "input" && !cite && !ref)
          .map(({ id }) => `${id} is no input, and cites nothing`),
      ];
    });
    expect([...new Set(strays)]).toEqual([]);
  });

  test("an input is one of the call's arguments", () => {
    for (const id of inputs(/^Shear$/))
      expect(
        id
          .split(/[.[\]]+/)
          .filter(Boolean)
          .reduce((holder, key) => holder?.[key], A),
        id,
      ).toBeDefined();
  });

  test("Service III rests on the wearing surface and not on the stirrups, and shear on both", () => {
    expect(inputs(/^Tension, Service III/)).toEqual(
      expect.arrayContaining(["loads.w_DW", "f_pj", "H", "S", "pattern.draped.y_mid"]),
    );
    expect(inputs(/^Tension, Service III/).join()).not.toMatch(/stirrups|f_y|b_vi/);
    expect(inputs(/^Shear$/)).toEqual(expect.arrayContaining(["loads.w_DW", "stirrups[1].s", "f_y"]));
  });

  test.each([/^Tension.*transfer/i, /^Compression.*transfer/i])("%s rests on nothing that comes later", (rule) => {
    expect(inputs(rule)).toEqual(expect.arrayContaining(["f_ci_prime", "f_pj", "w_rc"]));
    expect(inputs(rule).join()).not.toMatch(/loads\.|deck\.|stirrups|roadway/);
  });
});
