import { aside, assume, corrected, defineProcedure, inBulk, note, part, quietly, state, table, warn } from "../../calc";
import type { Basis, CheckResult, LedgerArguments, NotChecked } from "../../calc";
import { kept, withBranches } from "../../calc/branches";
import type { Article } from "../../calc/ledger";
import { carryFailures, finishMember } from "../../calc/member";
import type { Origin } from "../../calc/origin";
import { searchPeaks, type Probe } from "../../calc/peaks";
import { context } from "../../calc/recorder";
import { extentOf, failRefused, positionText, type Reach, type Refusal } from "../../calc/search";
import { workAt } from "../../calc/section-working";
import { source } from "../../lrfd/rating/factors";
import { CalcError, ft, type Length } from "../../units";
import { modelArticles } from "../prestressed/articles";
import { listOtherLoads } from "../prestressed/dead-loads";
import { listGirder, type PretensionedGirderArguments } from "../prestressed/girder-inputs";
import { girderModel } from "../prestressed/girder-model";
import { drawGirder } from "../prestressed/girder-sketches";
import { effectsAt } from "../prestressed/load-effects";
import { checkGirder, pretensionedGirder, type CheckedGirder } from "../prestressed/pretensioned-girder";
import { SAME_STATION, fromBearing, isSymmetric, nth } from "../prestressed/stations";
import { sectionRatings, type SectionRatings } from "./girder-sections";
import { ratingLoadings, serviceLoadFactors, type Loading, type RatingOptions } from "./loadings";
import { capacityFactors, lowest, rateMember, type MemberRating, type Trial } from "./member-rating";

export interface PretensionedGirderRatingArguments extends RatingOptions, LedgerArguments {
  /** The arguments of `pretensionedGirder`. Their future wearing course is left out. */
  design: PretensionedGirderArguments;
  /** Whether Service III limits legal and emergency vehicles, which is the owner's choice. By default it does. */
  legalService?: boolean;
}

const BEARINGS = ["Bearing edge", "Bearing edge, right"] as const;

type Rate = (x: Length, brief?: boolean) => number;

/** A rating factor at a section, which can be worked again with only the lines that it rests on. */
function trialAt(
  effect: string,
  location: string,
  x: Length,
  rate: Rate,
  { setBy, datum }: Reach,
  RF = rate(x),
): Trial {
  const work = (brief?: boolean): number => {
    const run = (at: Length): { RF: number; origins: Origin[] } => {
      const found = rate(at, brief);
      return { RF: found, origins: context().scope?.equalTo(found).slice(-1) ?? [] };
    };
    return workAt({
      x,
      description: `The section, from ${datum}`,
      run,
      wanted: ({ origins }) => ({ full: origins }),
      from: setBy,
    }).result.RF;
  };
  return { effect, location, RF, work };
}

/** One effect's factor at each station, and at the section between them where it is lowest, if that is lower still. */
function trialsAlong(
  { girder }: CheckedGirder,
  effect: string,
  rate: Rate,
  reach: Reach,
  from: number,
  refuse: (refusal: Refusal) => void,
): Trial[] {
  const stations = girder.stations.filter(({ x }) => fromBearing(girder.args, x) > from - SAME_STATION);
  const factorAt = kept((feet) => rate(ft.times(feet)));
  const trials = stations.map(({ label, x }) => trialAt(effect, label, x, rate, reach, factorAt(x.in(ft))));
  if (!corrected("girder-search")) return trials;
  const probe = (feet: number): Probe => {
    try {
      const { result, way } = withBranches(() => factorAt(feet));
      return { values: new Map([[effect, -result]]), way };
    } catch (error) {
      if (!(error instanceof CalcError)) throw error;
      refuse({ x: ft.times(feet), error });
      return { values: new Map(), way: NaN };
    }
  };
  const peak = searchPeaks(extentOf(reach), probe).get(effect);
  const RF = -(peak?.probe.values.get(effect) ?? -Infinity);
  if (!peak || RF > lowest(trials).RF - 1e-5) return trials;
  const x = ft.times(peak.x);
  return [...trials, trialAt(effect, positionText(x), x, rate, reach, RF)];
}

function girderTrials(
  checked: CheckedGirder,
  ratings: SectionRatings,
  { gamma_service }: Loading,
  refuse: (refusal: Refusal) => void,
): Trial[] {
  const { girder, flexure, web, result } = checked;
  const along = (effect: string, rate: Rate, reach: Reach, from = 0): Trial[] =>
    trialsAlong(checked, effect, rate, reach, from, refuse);
  const ends = (isSymmetric(girder.args) ? ([0] as const) : ([0, 1] as const)).map((end) =>
    trialAt(
      "Longitudinal tie",
      BEARINGS[end],
      web.ends[end],
      (x, brief) => ratings.bearingTie(end ? -1 : 1, x, brief),
      web.reach,
    ),
  );
  const trials = [
    ...along("Flexure", ratings.flexure, flexure.reach),
    ...(gamma_service === undefined
      ? []
      : along("Service III", (x) => ratings.service(x, gamma_service), flexure.reach)),
    ...along("Shear", ratings.shear, web.reach, result.x_crit.in(ft)),
    ...along("Longitudinal tie", ratings.tie, web.reach, result.x_crit.in(ft)),
    ...ends,
  ];
  // By station, with the tie at the bearing after the critical section's, and the sections of the search last.
  const order = girder.stations.flatMap(({ label }) => (label === "Critical shear" ? [label, BEARINGS[0]] : label));
  const place = ({ location }: Trial): number => (order.includes(location) ? order.indexOf(location) : order.length);
  return trials.sort((a, b) => place(a) - place(b));
}

/** Whatever the design fails, as it was given, the rating fails too. */
function carryDesign(basis: Basis, design: PretensionedGirderArguments): void {
  let failed: CheckResult[];
  try {
    failed = quietly(() => pretensionedGirder(basis, design)).checks.filter(({ verdict }) => verdict === "ng");
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    return warn(`The girder's design is refused, so its checks are not known: ${error.message}`);
  }
  if (failed.length === 0) return note("The girder's design fails none of its checks.");
  carryFailures("Checks that the girder's design fails", failed, "Design");
  if (failed.some(({ check }) => check === "Stirrup spacing"))
    warn(
      "The factors for shear count stirrups that are farther apart than AASHTO LRFD 5.7.2.6 allows, so a crack may cross none.",
    );
}

/** Works the design again as it is rated, and lists what the rating takes from it. */
function describeGirder(basis: Basis, given: PretensionedGirderArguments): CheckedGirder {
  const design = { ...given, eta: undefined, loads: { ...given.loads, futureWearing: undefined } };
  return part("The girder", () => {
    const checked = aside(() => checkGirder(girderModel(basis, design, []), false));
    const { girder, service, flexure } = checked;
    listGirder(design);
    drawGirder(design, girder.b_eff);
    listOtherLoads(design);
    if (given.loads.futureWearing) assume("The rating leaves out the future wearing course.");
    note("The losses and the section's properties are found as in the girder's design, whose working is not repeated.");
    if (design.loads.edges) state("w_DC2", girder.w_DC2, "On the composite section, with the barriers and sidewalks");
    state("f_pe", girder.prestress.f_pe, "Strand stress after losses");
    const rows = girder.stations.map(({ label, x }, index) => {
      const { M_DC1, M_DC2, M_DW, V_DC1, V_DC2, V_DW } = inBulk(() => effectsAt(girder, x));
      const [{ M_r }, { f_bot_ps: f_pb }] = [nth(flexure.stations, index), nth(service.stations, index)];
      return { Location: label, x, M_DC1, M_DC2, M_DW, V_DC: V_DC1.plus(V_DC2), V_DW, M_r, f_pb };
    });
    table("Permanent effects, flexural resistance and precompression", rows);
    if (corrected("rating-design-checks")) carryDesign(basis, given);
    return checked;
  });
}

function ratingArticles({ girder }: CheckedGirder, loadings: readonly Loading[]): Article[] {
  const has = (level: Loading["level"]): boolean => loadings.some((each) => each.level === level);
  return [
    { ref: "6A.4.2.1", title: "Rating factors for flexure, shear, the longitudinal tie and Service III" },
    ...modelArticles(girder, "LRFD "),
    ...(has("legal") ? [] : [{ ref: "6A.4.4", title: "Legal loads", notChecked: "No legal vehicle was given" }]),
    ...(has("emergency") ? [] : [{ ref: "FHWA", title: "Emergency vehicles", notChecked: "None was given" }]),
    {
      ref: "6A.4.5",
      title: "Strand stress under a permit",
      notApplicable: "No permit is rated",
      notChecked: has("permit") && "It does not limit the factors here",
    },
    {
      ref: "6A.4.2.3",
      title: "Deterioration",
      notChecked: "The section is as built; only the condition factor allows for loss",
    },
    {
      ref: "LRFD 5.7.4",
      title: "Interface shear under the rated loads",
      notChecked: "It is checked under HL-93, and has no rating factor",
    },
    {
      ref: "6A.4",
      title: "The other girders, the deck, the bearings and the substructure",
      notChecked: "One girder is rated, and the bridge's rating is that of its weakest member",
    },
  ];
}

/**
 * Rates a simple-span pretensioned girder by LRFR for flexure, shear, the longitudinal tie and Service III: HL-93 and
 * legal, emergency and permit vehicles, with posting. Each vehicle's lowest factor along the girder is checked against 1,
 * and a check that the girder's design fails is a failure of the rating too.
 */
export const pretensionedGirderRating = defineProcedure(
  {
    id: "design.pretensionedGirderRating",
    ref: "6A.5",
    title: "Rating of a pretensioned girder",
    evidence: "secondary",
    source,
  },
  (basis, args: PretensionedGirderRatingArguments): MemberRating & { notChecked: readonly NotChecked[] } => {
    if (!args.design?.pattern)
      throw new CalcError("design must be the arguments of pretensionedGirder, not its result");
    const checked = describeGirder(basis, args.design);
    const { girder: model } = checked;

    const { loadings, ...factors } = part("Vehicles and factors", () => {
      const legal =
        (args.legalService ?? true) && aside(() => serviceLoadFactors(basis, { limitState: "Service III" }));
      const service = { inventory: model.factors.gamma_LL_III, ...legal };
      const line = { beam: { spans: [model.args.L] }, distribution: model.distribution, service };
      return { ...capacityFactors(basis, args), loadings: ratingLoadings(basis, args, line) };
    });
    note("Shear and the tie take the greatest moment with the greatest shear, both under the rated load.", "6A.5.8");
    const ratings = sectionRatings(checked, factors);
    const places = [
      BEARINGS[0],
      ...model.stations.map(({ label }) => label),
      ...(isSymmetric(model.args) ? [] : [BEARINGS[1]]),
    ];
    let refused: Refusal | undefined;
    const rating = rateMember(basis, loadings, places, (loading) =>
      girderTrials(checked, ratings(loading), loading, (found) => (refused ??= found)),
    );
    failRefused(refused);
    return { ...rating, notChecked: finishMember(basis, "rating", ratingArticles(checked, loadings), args) };
  },
);
