import { expect, test } from "vitest";
import { capture, designBasis, ft, inch, kip, klf, ksi, steelShape, toMarkdown } from "../../src";
import { Basis } from "../../src/calc";
import { girderModel } from "../../src/design/prestressed/girder-model";
import { effectsAt, listEffects } from "../../src/design/prestressed/load-effects";
import { analyze } from "../../src/design/steel/effects";
import { layOut } from "../../src/design/steel/layout";
import { OWNERS } from "../../src/owners";
import { DRAPED } from "../prestress/mndot-girder";

const KIP_FT = kip.times(ft);
const f = (size) => ft.times(size);
const under = (owner) => new Basis(9, OWNERS[owner]);
const shown = (run) => capture(run).result;
/** The midspan moment of axles, each given with its distance from midspan. */
const midspan = (L, ...axles) => axles.reduce((total, [P, a]) => total + (P * (L / 2 - a)) / 2, 0);

const section = designBasis().steel.girderSection({ shape: steelShape("W36X150"), F_y: ksi.times(50) });
function steel(owner, spans, changes = {}) {
  const args = {
    spans: spans.map(f),
    segments: [{ to: f(spans.reduce((a, b) => a + b)), section }],
    ...{ braces: [], w_deck: klf, w_details: klf.times(0), w_DC2: klf.times(0.1), w_DW: klf.times(0) },
    distribution: { g_M: 0.5, g_V: 0.7, g_M_fatigue: 0.4, g_V_fatigue: 0.5, g_deflection: 0.4 },
    bearings: Array(spans.length + 1).fill({ N: inch.times(10) }),
    details: { top: "C", bottom: "C" },
    deflectionRatio: 800,
    ...changes,
  };
  return shown(() => analyze(under(owner), args, layOut(args)));
}
const moments = (analysis, x) => analysis.at({ x: f(x), side: "right" }).M;

test("Caltrans's P15 and P9 reach a steel girder, and AASHTO has neither", () => {
  const girder = steel("Caltrans", [80]);
  const axles = midspan(80, [54, 0], [54, 18], [54, 18], [54, 36]);
  expect(moments(girder, 40).permit_max.in(KIP_FT)).toBeCloseTo(0.5 * 1.25 * (axles + 54 * 2), 6);
  expect(moments(girder, 40).fatiguePermit_max.in(KIP_FT)).toBeCloseTo(0.4 * 1.15 * (axles + 26 * 2), 6);
  expect([girder.permit.gamma_LL, girder.fatiguePermit.ADTT_SL]).toEqual([1.35, 20]);
  const national = steel(undefined, [80]);
  expect([national.permit, national.fatiguePermit, moments(national, 40).permit_max.in(KIP_FT)]).toEqual([
    undefined,
    undefined,
    0,
  ]);
});

test("the low boy governs the pier of two short spans", () => {
  const L = 35;
  const ordinate = (a) => (a * (L ** 2 - a ** 2)) / (4 * L ** 2);
  const tandem = Math.max(
    ...Array.from({ length: 4001 }, (_, i) => 15 + i / 1000)
      .filter((a) => a + 4 <= L - 13)
      .map((a) => 25 * (ordinate(a) + ordinate(a + 4))),
  );
  const pier = (owner) =>
    designBasis({ owner })
      .analysis.hl93({ spans: [f(L), f(L)] })
      .at(f(L));
  expect(pier("Caltrans").M_min.in(KIP_FT)).toBeCloseTo(-(1.33 * 2 * tandem + (0.64 * L ** 2) / 8), 3);
  expect(pier("Caltrans").governing("M_min").name).toBe("Low boy");
  expect(pier(undefined).M_min.greaterThan(pier("Caltrans").M_min)).toBe(true);
});

test("Strength II governs a pretensioned girder in California", () => {
  const { result: model, working } = capture(() => {
    const built = girderModel(under("Caltrans"), DRAPED);
    listEffects(built, [{ name: "Midspan", x: f(59), z: f(60) }], f(4));
    return built;
  });
  const { M_u, M_DC1, M_DC2, M_DW } = effectsAt(model, f(59));
  const P15 = midspan(118, [54, 0], ...[18, 18, 36, 36, 54, 54].map((a) => [54, a]));
  const dead = 1.25 * M_DC1.plus(M_DC2).in(KIP_FT) + 1.5 * M_DW.in(KIP_FT);
  expect(M_u.in(KIP_FT)).toBeCloseTo(dead + 1.35 * 1.25 * model.distribution.g_M * P15, 6);
  expect(toMarkdown(working)).toContain("unconfirmed");
});

test("on an exterior girder the P15 takes the lever rule without multiple presence", () => {
  const lrfd = designBasis({ owner: "Caltrans" });
  const girder = { position: "exterior", S: f(10), L: f(100), N_b: 5, roadway: f(22), d_e: f(3), rigid: false };
  const stiffness = { t_s: inch.times(8), K_g: inch.pow(4).times(300_000) };
  const distribution = lrfd.distribution.girderFactors({ crossSection: "I-girder", ...girder, ...stiffness });
  const { g_M } = shown(() => lrfd.analysis.designPermit({ spans: [f(100)], position: "exterior", distribution }));
  expect([distribution.g_M, g_M]).toEqual([expect.closeTo(1.2 * 0.8, 9), expect.closeTo(0.8, 9)]);
});

test("the Wis-SPV takes one lane and the full dynamic allowance", () => {
  const girder = steel("WisDOT", [30]);
  const axles = midspan(30, [22.8, 0], [22.8, 4], [22.8, 4], [22.8, 8]);
  const tridem = midspan(30, [26.6, 0], [26.6, 4], [26.6, 4]);
  expect(moments(girder, 15).permit_max.in(KIP_FT)).toBeCloseTo(0.4 * 1.33 * Math.max(axles, tridem), 6);
  expect(girder.permit.gamma_LL).toBe(1.5);
});

const walk = { barrier: { w: klf.times(0.5), x: f(2) }, sidewalk: { w: klf.times(0.6), x: f(-1.5), width: f(6) } };
const curb = { barrier: { w: klf.times(0.4), x: f(2) } };
const deck = { S: f(8), N_b: 5, near: walk, far: curb };
const shares = (owner, changes) => {
  const { w_DC, w_PL } = shown(() => designBasis({ owner }).distribution.edgeLoads({ ...deck, ...changes }));
  return [w_DC.in(klf), w_PL.in(klf)];
};
const close = (values) => values.map((each) => expect.closeTo(each, 9));
/** The reaction of the girder at X to a unit load at e, among girders at 0, ±8 and ±16 ft. */
const cap = (e, X) => 0.2 + Math.max((e * X) / 640, 0);

test("nationally the edges are shared equally, but an exterior girder takes its pedestrians by the lever rule", () => {
  expect(shares(undefined, { position: "interior" })).toEqual(close([1.5 / 5, 0.45 / 5]));
  expect(shares(undefined, { position: "exterior" })).toEqual(close([1.5 / 5, (0.45 * 6.5) / 8]));
});

test("MassDOT shares them by the pile cap analogy, with no uplift", () => {
  const dead = (X) => 0.5 * cap(18, X) + 0.6 * cap(14.5, X) + 0.4 * cap(-18, X);
  expect(shares("MassDOT", { position: "exterior" })).toEqual(close([dead(16), 0.45 * cap(14.5, 16)]));
  expect(shares("MassDOT", { position: "interior" })).toEqual(close([dead(8), 0.45 * cap(14.5, 8)]));
  const swapped = { near: curb, far: walk };
  expect(shares("MassDOT", { position: "exterior", ...swapped })).toEqual(
    close([0.4 * cap(18, 16) + 1.1 / 5, 0.45 / 5]),
  );
  expect(shares("MassDOT", { position: "interior", ...swapped })).toEqual(
    close([0.4 * cap(18, 8) + 1.1 / 5, 0.45 / 5]),
  );
});

test("the analogy, the pedestrians and the truck on the sidewalk reach a steel girder", () => {
  const M = moments(steel("MassDOT", [40], { edges: { ...deck, position: "exterior" } }), 20);
  const [w_DC, w_PL] = shares("MassDOT", { position: "exterior" });
  const tandem = midspan(40, [25, 0], [25, 4]);
  expect(M.DC2.in(KIP_FT)).toBeCloseTo((0.1 + w_DC) * 200, 6);
  expect(M.LL_max.in(KIP_FT)).toBeCloseTo(0.5 * (1.33 * tandem + 0.64 * 200) + w_PL * 200, 6);
  expect(M.permit_max.in(KIP_FT)).toBeCloseTo(1.2 * cap(12.5, 16) * tandem, 6);
  expect(steel("MassDOT", [40], { edges: { ...deck, position: "interior" } }).permit).toBeUndefined();
});

test("the edges reach a pretensioned girder", () => {
  const at = (loads) =>
    effectsAt(
      shown(() => girderModel(under(), { ...DRAPED, loads: { ...DRAPED.loads, ...loads } })),
      f(59),
    );
  const [bare, loaded] = [at({}), at({ edges: { near: walk } })];
  const added = (effect) => (loaded[effect].minus(bare[effect]).in(KIP_FT) * 8 * DRAPED.N_b) / 118 ** 2;
  expect([added("M_DC2"), added("M_LL"), added("M_fat")]).toEqual(close([2.2, 0.9, 0]));
});

test("MassDOT's deflection limits are mandatory", () => {
  const limit = (owner, args) =>
    designBasis({ owner })
      .analysis.deflectionLimit({ L: f(100), ...args })
      .in(inch);
  expect([limit(undefined), limit(undefined, { pedestrians: true }), limit("MassDOT")]).toEqual(close([1.5, 1.2, 1.2]));
  expect(limit("MassDOT", { deflectionRatio: 800 })).toBeCloseTo(1.5, 9);
  expect(() => limit("MassDOT", { deflectionRatio: 800, pedestrians: true })).toThrow(/deflectionRatio/);
  expect(() => limit("MassDOT", { deflectionRatio: 600 })).toThrow(/deflectionRatio/);
});

test("MnDOT raises the two trucks, by the longest span", () => {
  const pair = (owner, L) =>
    designBasis({ owner })
      .analysis.hl93({ spans: [f(50), f(L)] })
      .at(f(50))
      .governing("M_min").cases[2].value;
  expect([60, 61].map((L) => pair("MnDOT", L).over(pair(undefined, L)))).toEqual(close([1.25 / 0.9, 1.1 / 0.9]));
});

test("a simple span's sheet cites no rule for piers", () => {
  const { working } = capture(() => designBasis({ owner: "MnDOT" }).analysis.hl93({ spans: [f(50)] }));
  expect(toMarkdown(working)).not.toContain("unconfirmed");
});
