/** The lower part of a two-stage crossbeam, which carries the girders and the wet deck alone. */
import {
  aside,
  assume,
  defineProcedure,
  givens,
  quietly,
  requireNonNegative,
  requirePositive,
  state,
  table,
} from "../../calc";
import { constructionLoadFactor } from "../../lrfd/foundations/pier-rules";
import { WSDOT } from "../../lrfd/foundations/sources";
import { abs, CalcError, ft, kip, ksf, max, min, sum, type Force, type Moment } from "../../units";
import { analyzeBent } from "./bent";
import { checkCap, type CapStation, type PierCap } from "./cap";
import type { ColumnLoads } from "./column-loads";
import { combined, type PierEffects } from "./effects";
import type { FirstStage, PierInputs } from "./inputs";

/** What stands on each span: nothing, its girders, or its girders and deck. */
const ERECTION = [
  ["Girders of span 1", 1, 0],
  ["Girders of span 2", 0, 1],
  ["All girders, deck of span 1", 2, 1],
  ["All girders, deck of span 2", 1, 2],
  ["All girders, whole deck", 2, 2],
] as const;

export const firstStage = defineProcedure(
  { id: "design.crossbeamFirstStage", ref: "7.4.1.A", title: "Stage I crossbeam", evidence: "text", source: WSDOT },
  (basis, { pier, stage, WA }: { pier: PierInputs; stage: FirstStage; WA: ColumnLoads["WA"] }): PierCap => {
    const { h, e, spans } = stage;
    const { cap, eta } = pier;
    requirePositive({ "firstStage.h": h });
    if (h.atLeast(cap.h)) throw new CalcError(`firstStage.h = ${h.toString()} must be less than the cap's whole depth`);
    if (spans?.length !== 2)
      throw new CalcError("firstStage.spans needs the two spans that meet at the pier", { code: "missing-input" });
    for (const span of spans) requireNonNegative({ ...span, e });
    givens("Inputs of Stage I", {
      h_1: [h, "Depth of the lower crossbeam"],
      e: [e, "From its centerline to each line of bearings"],
    });
    table(
      "Load at each girder's end",
      spans.map((span, i) => ({ Span: String(i + 1), ...span })),
      {
        columns: { girder: { heading: "Girder" }, deck: { heading: "Deck and diaphragms" } },
      },
    );
    const q_C = state("q_C", ksf.times(0.015), "Construction load on the deck's area", "7.4.1.A");
    const gamma_C = constructionLoadFactor(basis);
    const cases = ERECTION.map(([Case, ...built]) => {
      const dead = spans.map(({ girder, deck }, i) =>
        girder.times(built[i] ? 1 : 0).plus(deck.times(built[i] === 2 ? 1 : 0)),
      );
      // It stands on the span that is further on, or on both when both have their deck.
      const working = spans.map(({ A_deck }, i) =>
        q_C
          .times(A_deck)
          .to(kip)
          .times(built[i] === Math.max(...built) ? 1 : 0),
      );
      const torque = ([back = kip, ahead = kip]: Force[]): Moment => back.minus(ahead).times(e).to(kip.times(ft));
      return { Case, P_DC: sum(dead), P_C: sum(working), T_DC: torque(dead), T_C: torque(working) };
    });
    table("Force and torque from each line of girders, unfactored", cases, { ref: "7.4.1.A" });
    assume(
      "The lower crossbeam carries its own weight and the upper part's, at Strength I and III and Service I, with the finished pier's wind, temperature and any stream. The columns need their own check under these cases.",
      "7.4.1.A",
    );
    // A kip on each girder, a foot off the centerline, stands in the place of DW to give the effects of unit loads.
    const girders = pier.girders.map(({ x }) => ({ x, DC: kip.times(0), DW: kip, e: ft }));
    const unloaded = {
      R_axles: kip.times(0),
      R_lane: kip.times(0),
      oneSpan: undefined,
      permit: undefined,
      BR: undefined,
      CE: undefined,
      WL: undefined,
    };
    const bent = quietly(() => analyzeBent(basis, { ...pier, ...unloaded, girders }, { WA, impacts: [] }, h));
    table(
      "Effects on the lower crossbeam: its dead weight, 1 kip from each line of girders, and a torque of 1 kip·ft from each",
      bent.cap.map(({ location, M, V, T }) => ({
        Section: location,
        M_self: M.DC,
        V_self: V.DC,
        M_unit: M.DW,
        V_unit: V.DW,
        T_unit: T.DW,
        M_TU: M.TU.max,
        M_SH: M.SH,
        M_WS: M.wind["Strength III"].max,
        ...(WA && { M_WA: M.WA.max }),
      })),
    );
    const envelope = <Q extends Moment | Force>(
      effects: PierEffects<Q>,
      kind: "force" | "torque",
      service = false,
    ): [Q, Q] => {
      const ends = cases.flatMap(({ P_DC, P_C, T_DC, T_C }) => {
        const [dead, working] =
          kind === "force" ? [P_DC.in(kip), P_C.in(kip)] : [T_DC.in(kip.times(ft)), T_C.in(kip.times(ft))];
        const loads = {
          ...effects,
          DC: effects.DC.plus(effects.DW.times(dead) as never) as Q,
          DW: effects.DW.times(0) as Q,
        };
        const found = combined(basis, loads, {
          limitState: service ? "Service I" : ["Strength I", "Strength III"],
          eta,
        });
        const added = effects.DW.times(working * (service ? 1 : eta * gamma_C));
        return [found.max, found.min].flatMap((end) => [end, end.plus(added as never) as Q]);
      });
      return [max(...ends) as Q, min(...ends) as Q];
    };
    const stations = bent.cap.map(({ location, x, M, V, T }) =>
      aside((): CapStation => ({
        location,
        x,
        M_u: envelope(M, "force"),
        M_s: envelope(M, "force", true),
        V_u: max(...envelope(V, "force").map((each) => abs(each))),
        T_u: max(...envelope(T, "torque").map((each) => abs(each))),
      })),
    );
    return checkCap(
      basis,
      pier,
      { b: cap.b, h, top: stage.top, bottom: cap.bottom, stirrups: stage.stirrups },
      stations,
    );
  },
);
