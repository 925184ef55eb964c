import { aside, atStations, checkThat, defineProcedure, part, state, type CheckResult, type Outcome } from "../../calc";
import { deflectionLimit, liveLoadDeflection } from "../../lrfd/analysis";
import { girderProportions } from "../../lrfd/steel/girders";
import { girderLineProportions } from "../../lrfd/steel/girders/proportions";
import type { PermanentDeformation } from "../../lrfd/steel/girders/service";
import type { WebShear } from "../../lrfd/steel/girders/shear";
import { ft, inch, kip, max, type Force, type Length, type Moment } from "../../units";
import { construction } from "./construction";
import { deckTension } from "./deck-tension";
import { analyze, type Effects, type GirderAnalysis } from "./effects";
import { loadFactors } from "./factors";
import { fatigueDetails } from "./fatigue";
import { plotRatios } from "./figures";
import { combinationStrength, service, whereWorse, type Strength } from "./flexure";
import type { Girder } from "./girder";
import type { GirderDistribution, PlateGirderArguments } from "./girder-inputs";
import { feet, intervals, layOut, NEAR, type Place } from "./layout";
import { printInputs, printScope } from "./listing";
import { studs } from "./studs";
import { supports } from "./supports";
import { longitudinalStiffeners, shear, transverseStiffeners } from "./web";

/** One checked section. A sense of flexure is absent where the factored moment never has that sign. */
export interface GirderStation extends Place {
  M: Effects<Moment>;
  V: Effects<Force>;
  /** Strength I: `M_r` for a compact composite section or by Appendix A6, otherwise the flanges' `F_rc` and `F_rt`. */
  positive?: Strength;
  negative?: Strength;
  servicePositive?: PermanentDeformation;
  serviceNegative?: PermanentDeformation;
  shear?: WebShear;
}

export interface PlateGirder {
  stations: GirderStation[];
  /** The live load model, to pass to `lrfd.analysis.movingLoad`. */
  beam: GirderAnalysis["beam"];
  distribution: GirderDistribution;
}

/** The length of a span over which the dead load moment sags. */
function saggingLength({ analysis: { DC1, DC2, DW } }: Girder, from: number, to: number): Length {
  const parts = 40;
  const moments = Array.from({ length: parts + 1 }, (_, i) => {
    const x = ft.times(from + ((to - from) * i) / parts);
    return DC1.at(x).M.plus(DC2.at(x).M).plus(DW.at(x).M).in(kip.times(ft));
  });
  const shares = intervals(moments).map(
    ([a, b]) => (Math.max(a, 0) + Math.max(b, 0)) / (Math.abs(a) + Math.abs(b) || 1),
  );
  return ft.times((shares.reduce((a, b) => a + b) * (to - from)) / parts);
}

function proportions(girder: Girder): void {
  const { basis, args, layout } = girder;
  const { pieces } = layout;
  atStations({
    title: "Proportions",
    stations: pieces.filter((piece, i) => pieces.findIndex(({ section }) => section === piece.section) === i),
    location: ({ from, to }) => `${feet(from)} to ${feet(to)} ft`,
    run: ({ section }) => girderProportions(basis, { section }),
  });
  girderLineProportions(basis, {
    spans: intervals(layout.supports).map(([from, to]) => ({
      L: ft.times(to - from),
      L_c: saggingLength(girder, from, to),
      section: pieces
        .filter((piece) => piece.to > from + NEAR && piece.from < to - NEAR)
        .reduce((a, b) => (b.section.d.lessThan(a.section.d) ? b : a)).section,
    })),
    transitions: args.segments.flatMap(({ to: x, section: left, bolted }, i) => {
      const right = args.segments[i + 1]?.section;
      return right && right !== left && !bolted ? [{ x, left, right }] : [];
    }),
  });
}

function deflection({ basis, args, layout, analysis }: Girder): void {
  const envelope = aside(() => liveLoadDeflection(basis, { ...analysis.beam, g: args.distribution.g_deflection }));
  atStations({
    title: "Live load deflection",
    stations: intervals(layout.supports),
    location: ([from]) => `Span ${layout.supports.indexOf(from) + 1}`,
    run: ([from, to]) => {
      const sags = Array.from(
        { length: 39 },
        (_, i) => envelope.at(ft.times(from + ((to - from) * (i + 1)) / 40)).delta_max,
      );
      const Delta = state(
        "Delta",
        max(inch.times(0), ...sags).to(inch),
        "Greatest deflection, of the span's fortieth points",
        "3.6.1.3.2",
      );
      const pedestrians = Boolean(args.edges?.near.sidewalk ?? args.edges?.far?.sidewalk);
      const Delta_lim = deflectionLimit(basis, {
        L: ft.times(to - from),
        pedestrians,
        deflectionRatio: args.deflectionRatio,
      });
      checkThat("Live load deflection", "Delta", "Delta_lim", { Delta, Delta_lim }, "2.5.2.6.2", "service");
      return Delta;
    },
    row: (Delta) => ({ $Delta$: Delta }),
  });
}

/**
 * Analyses and checks a straight I-girder, welded or rolled, simple or continuous, at its tenth points, braces and changes
 * of section: Strength I to V, Service II, fatigue, deck placement, wind, stiffeners, studs and deflection.
 */
export const plateGirder = defineProcedure(
  {
    id: "design.plateGirder",
    ref: "6.10",
    title: "Steel I-girder",
    evidence: "example",
    editions: { 8: { evidence: "example" } },
  },
  (basis, args: PlateGirderArguments): PlateGirder => {
    const layout = layOut(args);
    printInputs(args, layout);
    const { analysis } = part("Analysis", () => ({ analysis: analyze(basis, args, layout) }));
    const factors = part("Load combinations", () =>
      loadFactors(basis, args.eta, { permit: analysis.permit, wind: args.wind }),
    );
    const girder = { basis, args, layout, analysis, factors };
    part("Scope", () => printScope(girder));
    proportions(girder);
    const groups: Record<string, readonly CheckResult[]> = {};
    const group = <R extends object>(title: string, run: () => R): R => {
      const result = part(title, run) as R & Outcome;
      groups[title] = result.checks;
      return result;
    };
    const { positive, negative } = group("Flexure", () => {
      const first = {
        positive: combinationStrength(girder, factors.strength, "positive"),
        negative: combinationStrength(girder, factors.strength, "negative"),
      };
      for (const other of factors.others)
        for (const flexure of ["positive", "negative"] as const)
          if (other.wind) combinationStrength(girder, other, flexure);
          else whereWorse(girder, other, flexure, first[flexure]);
      return first;
    });
    const { sagging, hogging } = group("Service II", () => ({
      sagging: service(girder, "max"),
      hogging: service(girder, "min"),
    }));
    group("Construction", () => ({ done: construction(girder) }));
    if (layout.composite && args.spans.length > 1) part("Tension in the deck", () => deckTension(girder));
    group("Fatigue", () => ({ done: fatigueDetails(girder) }));
    const webs = shear(girder);
    groups.Shear = webs.flatMap(({ checks }) => checks);
    transverseStiffeners(girder);
    longitudinalStiffeners(girder);
    supports(girder);
    studs(girder);
    deflection(girder);
    plotRatios(layout, groups);
    const stations = layout.places.map((place, i) => ({
      ...place,
      ...analysis.at(place),
      positive: positive.get(place),
      negative: negative.get(place),
      servicePositive: sagging.get(place),
      serviceNegative: hogging.get(place),
      shear: webs[i],
    }));
    return { stations, beam: analysis.beam, distribution: args.distribution };
  },
);
