/** The force effects along a girder, unfactored and factored. */
import {
  aside,
  corrected,
  inBulk,
  note,
  part,
  quietly,
  renamed,
  solved,
  state,
  step,
  table,
  type Basis,
} from "../../calc";
import { kept } from "../../calc/branches";
import { searchPeaks } from "../../calc/peaks";
import { context } from "../../calc/recorder";
import { perSection } from "../../calc/search";
import { hl93 } from "../../lrfd/analysis";
import { girderTraffic, type OwnerLoads } from "../../lrfd/analysis/girder-traffic";
import { criticalDepthLoadFactor } from "../../lrfd/concrete/prestress/beam-rules";
import type { GirderFactors } from "../../lrfd/distribution/girders";
import { loadFactor } from "../../lrfd/loads";
import { sumFormula, worstCase, type Factoring, type LoadEffect } from "../../lrfd/loads/effects";
import type { LimitState } from "../../lrfd/loads/load-factors";
import { minimumModifier, settledLoadModifier } from "../../lrfd/loads/modifiers";
import { futureWearingSurface } from "../../lrfd/loads/wearing-surface";
import { ft, kip, type Force, type ForcePerLength, type Length, type Moment } from "../../units";
import { magnitudeOf } from "../../units/quantity";
import { deadLoads, listOtherLoads, type DeadLoads, type Sense } from "./dead-loads";
import type { PretensionedGirderArguments } from "./girder-inputs";
import type { GirderModel } from "./girder-model";
import { concentratedLoadPlaces, inLeftHalf, isSymmetric, type Station } from "./stations";
import type { GirderWeights } from "./weights";

/** Force effects on one girder. All but `M_u` and `V_u` are unfactored. */
export interface StationEffects {
  /** The girder's own weight, on the span. It is part of `M_DC1`. */
  M_g: Moment;
  /** Components on the girder alone. */
  M_DC1: Moment;
  V_DC1: Force;
  /** Components on the composite section, with a future wearing course that is factored as DC. */
  M_DC2: Moment;
  V_DC2: Force;
  M_DW: Moment;
  V_DW: Force;
  /** The future wearing course's part of DC2 or DW, which a load rating leaves out. */
  M_fws: Moment;
  V_fws: Force;
  /** HL-93, distributed and with its dynamic allowance, and any pedestrians. */
  M_LL: Moment;
  V_LL: Force;
  /** The fatigue truck, likewise. */
  M_fat: Moment;
  /** The owner's load for Strength II, likewise. Zero without one. */
  M_permit: Moment;
  V_permit: Force;
  /** Strength I, or Strength II where that is greater. */
  M_u: Moment;
  V_u: Force;
}

export type Moments = Omit<Pick<StationEffects, keyof StationEffects & `M_${string}`>, "M_fat">;
export type Shears = Pick<StationEffects, keyof StationEffects & `V_${string}`>;

export interface GirderLoadFactors {
  eta: number;
  eta_min: number;
  gamma_DC: number;
  gamma_DC_min: number;
  gamma_DW: number;
  gamma_DW_min: number;
  gamma_LL_I: number;
  /** On the owner's load for Strength II. Zero without one. */
  gamma_LL_II: number;
  gamma_LL_III: number;
  gamma_LL_fat: number;
}

export interface GirderLoading {
  factors: GirderLoadFactors;
  /** The name of the owner's load for Strength II, if there is one. */
  permit?: string;
  /** Components on the composite section with the girder's share of the deck's edges, but no future wearing course. */
  w_DC2: ForcePerLength;
  dead: DeadLoads;
  /** The greatest moments at a section. */
  momentsAt: (x: Length) => Moments;
  fatigueAt: (x: Length) => Moment;
  /** The greatest shears in one sense, as sizes. One that acts against the sense is negative. */
  shearsAt: (x: Length, sense: Sense) => Shears;
}

const NONE = { M: kip.times(ft).times(0), V: kip.times(0) };
const AT_THE_END = ft.times(0);

function loadFactors(basis: Basis, args: PretensionedGirderArguments, permit: number | undefined): GirderLoadFactors {
  const eta = settledLoadModifier(basis, args.eta);
  const permanent = (load: "DC" | "DW", bound: "max" | "min"): number =>
    loadFactor(basis, { limitState: "Strength I", load, bound });
  // Each has a symbol of its own, since two may have one value.
  const live = (
    name: string,
    limitState: LimitState,
    value = aside(() => loadFactor(basis, { limitState, load: "LL" })),
  ): number => state(name, renamed(name, "gamma_LL", value), `Live load factor, ${limitState}`, "Table 3.4.1-1");
  return {
    eta,
    eta_min: eta === 1 ? renamed("eta_min", "eta", eta) : aside(() => minimumModifier(basis, { eta })),
    gamma_DC: permanent("DC", "max"),
    gamma_DC_min: permanent("DC", "min"),
    gamma_DW: permanent("DW", "max"),
    gamma_DW_min: permanent("DW", "min"),
    gamma_LL_II: permit === undefined ? 0 : live("gamma_LL_II", "Strength II", permit),
    gamma_LL_I: live("gamma_LL_I", "Strength I"),
    gamma_LL_III: args.depthCritical
      ? criticalDepthLoadFactor(basis, {})
      : loadFactor(basis, { limitState: "Service III", load: "LL" }),
    gamma_LL_fat: live("gamma_LL_fat", "Fatigue I"),
  };
}

/** The factors of a strength limit state, with `gamma_LL` on its live load. */
export const strengthFactoring = (factors: GirderLoadFactors, gamma_LL: number): Factoring => ({
  of: (load) =>
    load === "DC"
      ? { max: factors.gamma_DC, min: factors.gamma_DC_min }
      : load === "DW"
        ? { max: factors.gamma_DW, min: factors.gamma_DW_min }
        : { max: gamma_LL, min: gamma_LL },
});

export const permanentEffects = <Q>(DC1: Q, DC2: Q, DW: Q): LoadEffect<Q>[] => [
  { load: "DC", symbol: "DC1", cases: [DC1] },
  { load: "DC", symbol: "DC2", cases: [DC2] },
  { load: "DW", symbol: "DW", cases: [DW] },
];

/** The greater of Strength I and the owner's Strength II. */
function strength<Q extends Moment | Force>(
  force: "M" | "V",
  permanent: LoadEffect<Q>[],
  [LL, permit]: readonly [Q, Q | undefined],
  factors: GirderLoadFactors,
): Q {
  const unit = force === "M" ? "kip*ft" : "kip";
  const sum = (name: string, symbol: string, live: Q, state: "I" | "II"): Q => {
    const effects = [...permanent, { load: "LL", symbol, cases: [live] } as const];
    const terms = worstCase(effects, strengthFactoring(factors, factors[`gamma_LL_${state}`]), magnitudeOf);
    const formula = sumFormula(
      terms,
      ({ effect, relieves }) =>
        `gamma_${effect.load}${effect.load === "LL" ? `_${state}` : relieves ? "_min" : ""} * ${force}_${effect.symbol}`,
      true,
    );
    const values: Record<string, number | Q> = Object.assign({} as Record<string, number>, factors);
    for (const { effect, forces } of terms) values[`${force}_${effect.symbol}`] = forces;
    return step(name, unit, formula, values, `Strength ${state}`, "Table 3.4.1-1") as Q;
  };
  if (!permit) return sum(`${force}_u`, "LL", LL, "I");
  const [I, II] = [`${force}_u_I`, `${force}_u_II`];
  const both = { [I]: sum(I, "LL", LL, "I"), [II]: sum(II, "permit", permit, "II") };
  return step(`${force}_u`, unit, `max(${I}, ${II})`, both, "The greater of the two") as Q;
}

/** Sets the future wearing course that was given beside the owner's, and asserts nothing of either. */
function compareWearing(basis: Basis, { loads, roadway: W, N_b }: PretensionedGirderArguments): void {
  if (!loads.futureWearing || !quietly(() => futureWearingSurface(basis)).greaterThan(0)) return;
  const values = { q_fws: futureWearingSurface(basis), W, N_b };
  const share = step(
    "w_fws_owner",
    "klf",
    "q_fws * W / N_b",
    values,
    "The owner's future wearing surface, shared equally",
  );
  if (loads.futureWearing.w.over(share) < 0.99)
    note(`The future wearing course given, ${loads.futureWearing.w.toString()}, is less than that. Confirm it.`);
}

export function girderLoading(
  basis: Basis,
  args: PretensionedGirderArguments,
  weights: GirderWeights,
  distribution: GirderFactors,
  ownerLoads: OwnerLoads,
): GirderLoading {
  const { L, loads, position, S, N_b } = args;
  const { g_M, g_V } = distribution;
  const beam = { spans: [L], stations: [AT_THE_END, solved("x", L.over(2), { from: { L } })] };
  const design = hl93(basis, { ...beam, g_M, g_V });
  const traffic = girderTraffic(
    basis,
    beam,
    { distribution, position, S, N_b, edges: loads.edges },
    design,
    ownerLoads,
  );
  const { fatigue, permit, w_edges, w_PL } = traffic;
  const w_DC2 = loads.edges
    ? step(
        "w_DC2",
        "klf",
        "w_other + w_DC",
        { w_other: loads.w_DC2, w_DC: w_edges },
        "On the composite section, in all",
      )
    : loads.w_DC2;
  compareWearing(basis, args);
  listOtherLoads(args);
  const factors = part("Load factors and modifiers", () => loadFactors(basis, args, permit?.gamma_LL));
  const dead = deadLoads(args, weights, w_DC2);
  const live = kept((x) => traffic.live.at(ft.times(x)));
  const heavy = permit && kept((x) => permit.envelope.at(ft.times(x)));
  // An envelope's reactions were made by the call that gave it, and so lead to that call's arguments.
  const sources = {
    live: [design.reactions, loads.edges && w_PL],
    permit: permit?.envelope.reactions,
    fatigue: fatigue.reactions,
  };
  const moving = <Q extends Moment | Force>(name: string, value: Q, x: Length, load: keyof typeof sources): Q => {
    const words = { live: "HL-93", permit: permit?.name, fatigue: "The fatigue truck" }[load];
    return solved(name, value, {
      from: [x, sources[load]],
      description: `${words} at its worst place, distributed and with dynamic allowance`,
    });
  };
  const momentsAt = perSection((x): Moments => {
    const [M_g, M_DC1, M_DC2, M_DW, M_fws] = [
      dead.moment("g", x),
      dead.moment("DC1", x),
      dead.moment("DC2", x),
      dead.moment("DW", x),
      dead.moment("fws", x),
    ];
    const M_LL = moving("M_LL", live(x.in(ft)).M_max, x, "live");
    const M_permit = heavy && moving("M_permit", heavy(x.in(ft)).M_max, x, "permit");
    const M_u = strength("M", permanentEffects(M_DC1, M_DC2, M_DW), [M_LL, M_permit], factors);
    return { M_g, M_DC1, M_DC2, M_DW, M_fws, M_LL, M_permit: M_permit ?? NONE.M, M_u };
  });
  const shearsIn = (sense: Sense): ((x: Length) => Shears) =>
    perSection((x) => {
      const [V_DC1, V_DC2, V_DW, V_fws] = [
        dead.shear("DC1", x, sense),
        dead.shear("DC2", x, sense),
        dead.shear("DW", x, sense),
        dead.shear("fws", x, sense),
      ];
      const V_LL = moving("V_LL", shearIn(sense, live(x.in(ft))), x, "live");
      const V_permit = heavy && moving("V_permit", shearIn(sense, heavy(x.in(ft))), x, "permit");
      const V_u = strength("V", permanentEffects(V_DC1, V_DC2, V_DW), [V_LL, V_permit], factors);
      return { V_DC1, V_DC2, V_DW, V_fws, V_LL, V_permit: V_permit ?? NONE.V, V_u };
    });
  const [forward, backward] = [shearsIn(1), shearsIn(-1)];
  return {
    factors,
    permit: permit?.name,
    w_DC2,
    dead,
    momentsAt,
    fatigueAt: perSection((x) => moving("M_fat", fatigue.at(x).M_max, x, "fatigue")),
    shearsAt: (x, sense) => (sense > 0 ? forward : backward)(x),
  };
}

export const shearIn = (sense: Sense, { V_max, V_min }: { V_max: Force; V_min: Force }): Force =>
  sense > 0 ? V_max : V_min.negated();

/** The sense of the greater factored shear; of two that are equal, that beside the nearer bearing. */
export function greaterSense({ args, shearsAt }: GirderModel, x: Length): Sense {
  const own = inLeftHalf(args, x) ? 1 : -1;
  if (isSymmetric(args)) return own;
  return shearsAt(x, own > 0 ? -1 : 1).V_u.in(kip) > shearsAt(x, own).V_u.in(kip) + 1e-9 ? (own > 0 ? -1 : 1) : own;
}

export function effectsAt(model: GirderModel, x: Length): StationEffects {
  return { ...model.momentsAt(x), ...model.shearsAt(x, greaterSense(model, x)), M_fat: model.fatigueAt(x) };
}

/** Where a moment is greatest. */
export function peakOf(args: PretensionedGirderArguments, moment: (x: Length) => number): Length {
  const span = args.L.in(ft);
  if (!corrected("girder-greatest-moment")) return ft.times(span / 2);
  const extent = {
    from: 0,
    to: isSymmetric(args) ? span / 2 : span,
    grid: span / 20,
    breaks: concentratedLoadPlaces(args).map((x) => x.in(ft)),
  };
  const peaks = inBulk(() => searchPeaks(extent, (x) => ({ way: 0, values: new Map([["M", moment(ft.times(x))]]) })));
  return ft.times(peaks.get("M")?.x ?? span / 2);
}

/** The greatest factored moment on the span. */
export function greatestMoment({ args, momentsAt }: GirderModel): Moment {
  const x = peakOf(args, (each) => magnitudeOf(momentsAt(each).M_u));
  const { M_u } = aside(() => momentsAt(solved("x", x, { from: { L: args.L, loads: args.loads } })));
  return state("M_u_max", M_u, `Greatest factored moment, at $x$ = ${x.toString()}`);
}

export function listEffects(model: GirderModel, stations: readonly Station[]): void {
  if (!context().asked) return;
  const { args, permit } = model;
  const { futureWearing } = args.loads;
  note(
    `$x$ is from the center of ${isSymmetric(args) ? "a" : "the left"} bearing and $z$ from the nearer end of the beam. ` +
      "DC1 acts on the girder alone, with the diaphragms, and DC2 and DW on the composite section." +
      `${futureWearing ? ` The future wearing course is in ${futureWearing.as === "DC" ? "DC2" : "DW"}.` : ""} ` +
      "Live load and the fatigue truck are distributed and include the dynamic allowance." +
      (permit
        ? ` So does the load for Strength II (${permit}), and $M_u$ and $V_u$ are the greater of Strength I and II.`
        : "") +
      " Shears are positive in the direction of the greatest factored shear.",
  );
  table("Unfactored reactions of the span", aside(model.dead.reactions));
  const rows = aside(() =>
    stations.map(({ label, x, z }) => {
      const place = solved("x", x, { from: { L: args.L, pattern: args.pattern, stirrups: args.stirrups } });
      return { Location: label, x: place, z, ...effectsAt(model, place) };
    }),
  );
  const columns = (...names: (keyof (typeof rows)[number] | false | undefined | "")[]): object[] =>
    rows.map((row) => Object.fromEntries(names.flatMap((name) => (name ? [[name, row[name]]] : []))));
  table(
    "Moments",
    columns("Location", "x", "z", "M_DC1", "M_DC2", "M_DW", "M_LL", "M_fat", permit && "M_permit", "M_u"),
  );
  table("Shears", columns("Location", "x", "V_DC1", "V_DC2", "V_DW", "V_LL", permit && "V_permit", "V_u"));
}
