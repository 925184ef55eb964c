/** The girder line's analysis: unfactored effects by stage. */
import { futureWearingSurface } from "../../lrfd/loads/wearing-surface";
import { aside, note, part, quietly, state, step, table, type Basis } from "../../calc";
import { continuousBeam, hl93 } from "../../lrfd/analysis";
import type { BeamLoad } from "../../lrfd/analysis/beam-loads";
import type { BeamDefinition } from "../../lrfd/analysis/beam-model";
import type { BeamResult } from "../../lrfd/analysis/continuous-beam";
import { girderTraffic, type GirderTraffic, type OwnerLoads } from "../../lrfd/analysis/girder-traffic";
import { STEEL } from "../../lrfd/loads/unit-weights";
import { E } from "../../lrfd/steel/girders/constants";
import { ft, inch, kip, klf, type FlexuralRigidity, type Force, type Length, type Moment } from "../../units";
import type { PlateGirderArguments } from "./girder-inputs";
import type { Layout, Place } from "./layout";
import { additionalCamber } from "../../lrfd/steel/girders/camber";

/**
 * Unfactored and signed. The live loads are this girder's share, with the dynamic allowance. `LL` is HL-93 with any
 * pedestrians. `permit` is the owner's load for Strength II and `fatiguePermit` its load for Fatigue II: zero without one.
 */
export type Effects<Q> = Record<
  "DC1" | "DC2" | "DW" | `${"LL" | "fatigue" | "permit" | "fatiguePermit"}_${"max" | "min"}`,
  Q
>;

export interface GirderAnalysis extends GirderTraffic {
  /** The model that carries live load: the short-term section, with the deck uncracked. */
  beam: BeamDefinition & { EI: { to: Length; EI: FlexuralRigidity }[] };
  DC1: BeamResult;
  DC2: BeamResult;
  DW: BeamResult;
  /** Running totals on the steel: the whole deck at once, then after each pour. */
  casts: { name: string; loads: BeamResult[] }[];
  at(place: Pick<Place, "x" | "side">): { M: Effects<Moment>; V: Effects<Force> };
}

const NO_MOMENT = kip.times(ft).times(0);
const NO_LOAD = { M_max: NO_MOMENT, M_min: NO_MOMENT, V_max: kip.times(0), V_min: kip.times(0) };

/** The camber at the middle of each span, where the owner adds to the dead load deflection. */
function addCamber(basis: Basis, spans: readonly Length[], deflectionAt: (x: Length) => Length): void {
  spans.forEach((L, index) => {
    const span = { L, continuous: spans.length > 1 };
    if (quietly(() => additionalCamber(basis, span)).equals(0)) return;
    part(`Middle of span ${index + 1}`, () => {
      const x = spans.slice(0, index).reduce((sum, each) => sum.plus(each), L.over(2));
      const Delta_DL = state("Delta_DL", deflectionAt(x), "Dead load deflection");
      step("C", "in", "Delta_DL + Z", { Delta_DL, Z: additionalCamber(basis, span) }, "Camber to fabricate");
    });
  });
}

export function analyze(
  basis: Basis,
  args: PlateGirderArguments,
  { pieces, places }: Layout,
  ownerLoads: OwnerLoads = ["Strength II", "Fatigue II"],
): GirderAnalysis {
  const { spans, distribution: g, w_deck, w_construction = klf.times(0), pours = [] } = args;
  const stiffness = (stage: "steel" | "longTerm" | "shortTerm"): GirderAnalysis["beam"]["EI"] =>
    pieces.map(({ to, section }) => ({ to: ft.times(to), EI: E.times(section[stage].I) }));
  const run = (EI: BeamDefinition["EI"], loads: readonly BeamLoad[]): BeamResult =>
    aside(() => continuousBeam(basis, { spans, EI, loads }));
  const gamma = state("gamma_steel", STEEL, "Unit weight of steel", "Table 3.5.1-1");
  const frame = [
    ...pieces.map(({ from, to, section }) => ({
      w: gamma.times(section.steel.A),
      from: ft.times(from),
      to: ft.times(to),
    })),
    { w: args.w_details },
  ];
  const steel = run(stiffness("steel"), frame);
  const DC1 = run(stiffness("steel"), [...frame, { w: w_deck }]);
  const beam = { spans, EI: stiffness("shortTerm") };
  const { edges } = args;
  const traffic = girderTraffic(
    basis,
    beam,
    { distribution: g, position: edges?.position, S: edges?.S, N_b: edges?.N_b, edges },
    aside(() => hl93(basis, { ...beam, g_M: g.g_M, g_V: g.g_V })),
    ownerLoads,
  );
  const q_fws = quietly(() => futureWearingSurface(basis));
  if (q_fws.greaterThan(0))
    note(
      `Confirm that $w_DW$ includes the owner's future wearing surface of ${q_fws.toString()}, where the deck is to have one.`,
    );
  const DC2 = run(stiffness("longTerm"), [{ w: args.w_DC2.plus(traffic.w_edges) }]);
  const DW = run(stiffness("longTerm"), [{ w: args.w_DW }]);

  const casts = [{ name: "the whole deck", loads: [DC1, run(stiffness("steel"), [{ w: w_construction }])] }];
  const placed = [steel];
  pours.forEach((pour, index) => {
    const hard = pours
      .slice(0, index)
      .flat()
      .map(({ from, to }) => [from.in(ft), to.in(ft)] as const);
    const EI = pieces.flatMap(({ from, to, section }) =>
      [...new Set(hard.flat().filter((x) => x > from + 1e-6 && x < to - 1e-6)), to]
        .sort((a, b) => a - b)
        .map((end) => ({
          to: ft.times(end),
          EI: E.times(section[hard.some(([a, b]) => end > a + 1e-6 && end <= b + 1e-6) ? "shortTerm" : "steel"].I),
        })),
    );
    placed.push(
      run(
        EI,
        pour.map((extent) => ({ ...extent, w: w_deck })),
      ),
    );
    casts.push({
      name: `pour ${index + 1}`,
      loads: [
        ...placed,
        run(
          EI,
          pour.map((extent) => ({ ...extent, w: w_construction })),
        ),
      ],
    });
  });

  const { live, fatigue, permit, fatiguePermit } = traffic;
  const known = new Map<string, ReturnType<GirderAnalysis["at"]>>();
  const at: GirderAnalysis["at"] = ({ x, side }) => {
    const key = `${x.in(ft)} ${side}`;
    const found = known.get(key);
    if (found) return found;
    const station = { x, side };
    const [a, b, c] = [DC1.at(station), DC2.at(station), DW.at(station)];
    const [l, f] = [live.at(station), fatigue.at(station)];
    const [p, q] = [permit?.envelope.at(station) ?? NO_LOAD, fatiguePermit?.envelope.at(station) ?? NO_LOAD];
    const effects = {
      M: {
        ...{
          DC1: a.M,
          DC2: b.M,
          DW: c.M,
          LL_max: l.M_max,
          LL_min: l.M_min,
          fatigue_max: f.M_max,
          fatigue_min: f.M_min,
        },
        ...{ permit_max: p.M_max, permit_min: p.M_min, fatiguePermit_max: q.M_max, fatiguePermit_min: q.M_min },
      },
      V: {
        ...{
          DC1: a.V,
          DC2: b.V,
          DW: c.V,
          LL_max: l.V_max,
          LL_min: l.V_min,
          fatigue_max: f.V_max,
          fatigue_min: f.V_min,
        },
        ...{ permit_max: p.V_max, permit_min: p.V_min, fatiguePermit_max: q.V_max, fatiguePermit_min: q.V_min },
      },
    };
    known.set(key, effects);
    return effects;
  };
  note(
    "The live loads are this girder's share of the HL-93 and fatigue truck envelopes, with the dynamic allowance.",
    "3.6.1",
  );
  const design = traffic.w_PL.greaterThan(0) ? "HL-93 + PL" : "HL-93";
  const pair = (key: string, name: string | undefined): [string, string][] =>
    name ? ["max", "min"].map((end) => [`${key}_${end}`, `${name} ${end}`]) : [];
  const once = places.filter((place, i) => !places[i - 1]?.x.equals(place.x));
  const tabulate = (whose: string, headings: [string, string][]): void => {
    if (!headings.length) return;
    const columns = Object.fromEntries(headings.map(([key, heading]) => [key, { heading, decimals: 1 }]));
    const cells = (effects: object): object =>
      Object.fromEntries(Object.entries(effects).filter(([key]) => key in columns));
    table(
      `Unfactored moments ${whose}`,
      once.map((place) => ({ x: place.x, ...cells(at(place).M) })),
      { columns },
    );
    table(
      `Unfactored shears ${whose}`,
      places.map((place) => ({ Location: place.label, ...cells(at(place).V) })),
      { columns },
    );
  };
  const dead = ["DC1", "DC2", "DW"].map((key): [string, string] => [key, key]);
  tabulate("on the girder", [...dead, ...pair("LL", design), ...pair("fatigue", "Fatigue")]);
  tabulate("from the owner's vehicles", [
    ...pair("permit", permit?.name),
    ...pair("fatiguePermit", fatiguePermit?.name),
  ]);
  part("Camber", () => {
    const rows = steel.stations
      .filter((each, i) => !steel.stations[i - 1]?.x.equals(each.x))
      .map(({ x }) => {
        const sag = (result: BeamResult): Length => (result.at(x).delta ?? inch.times(0)).to(inch);
        return {
          x,
          Steel: sag(steel),
          Deck: sag(DC1).minus(sag(steel)),
          Barriers: sag(DC2),
          Camber: sag(DC1).plus(sag(DC2)),
        };
      });
    const places = { decimals: 2 };
    table("Dead load deflection, downward, with the deck cast at once and no wearing surface", rows, {
      ref: "6.7.2",
      columns: { Steel: places, Deck: places, Barriers: places, Camber: places },
    });
    addCamber(basis, spans, (x) =>
      [DC1, DC2].reduce((sum, load) => sum.plus(load.at(x).delta ?? inch.times(0)), inch.times(0)),
    );
  });
  return { beam, DC1, DC2, DW, ...traffic, casts, at };
}
