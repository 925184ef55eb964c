import { givens, type LedgerArguments, requireNonNegative, requirePositive, choose } from "../../calc";
import type { PrecastGirder, Strand } from "../../catalog/precast";
import type { StrandRow } from "../../lrfd/concrete/prestress/debonding";
import type { EndBars, StrandConfinementArguments } from "../../lrfd/concrete/prestress/end-zones";
import type { DeckEdges } from "../../lrfd/distribution/edge-loads";
import {
  CalcError,
  type Angle,
  type Area,
  type Force,
  type ForcePerLength,
  type Length,
  type Stress,
  type Time,
  type UnitWeight,
} from "../../units";

/** Strands that run down from each end to a hold-down, and level between the two. */
export interface DrapedStrands {
  count: number;
  /** Height of their centroid above the soffit, at the end of the beam. */
  y_end: Length;
  /** The same between the hold-downs. */
  y_mid: Length;
  /** From the center of each bearing to its hold-down. */
  holdDown: Length;
  /** They touch one another at the hold-downs (Art. 5.9.4.1). By default they keep their spacing there. */
  bundled?: boolean;
}

export interface StrandPattern {
  straight: readonly StrandRow[];
  draped?: DrapedStrands;
}

/** Vertical stirrups, the same from each end. They also cross the interface with the deck. */
export interface StirrupZone {
  /** Area of all legs. */
  A_v: Area;
  s: Length;
  /** Where the zone ends, from the center of the bearing. Leave it out for the last zone, which runs to midspan. */
  upTo?: Length;
}

export interface GirderDeck {
  /** Structural thickness, after wear. */
  t_s: Length;
  /** Thickness for weight. */
  t_s_load: Length;
  /** Depth of the haunch for stiffness and strength. It is as wide as the top flange. */
  t_h: Length;
  /** Depth of the haunch for weight. */
  t_h_load: Length;
  f_c_prime: Stress;
  /** Unit weight for the modulus. */
  w_c: UnitWeight;
  /** Unit weight for loads. */
  w_rc: UnitWeight;
  /** Width of the roughened top of the girder. */
  b_vi: Length;
}

/** A downward dead load on part of the span, placed from the center of the left bearing. */
export type GirderLoad = {
  /** Labels it on the sheet. */
  name?: string;
  /** Components on the girder alone, components on the composite section, or wearing surface and utilities. */
  as: "DC1" | "DC2" | "DW";
} & ({ P: Force; at: Length } | { w: ForcePerLength; w_end?: ForcePerLength; from?: Length; to?: Length });

/** Loads on this girder, besides its own weight, the haunch and the deck. */
export interface GirderLoads {
  /** On the girder alone, such as forms that stay in place. */
  w_forms?: ForcePerLength;
  /** Equally spaced between the bearings, each weighing `P` on this girder. */
  diaphragms?: { count: number; P: Force };
  /** On the composite section: barriers and other components. */
  w_DC2: ForcePerLength;
  /** The deck's barriers and sidewalks. The girder's share is added to `w_DC2`, and pedestrians to HL-93. */
  edges?: DeckEdges;
  /** On the composite section: wearing surface and utilities placed with the bridge. */
  w_DW?: ForcePerLength;
  /** A future wearing course and the load that it is factored as. It is left out of camber. */
  futureWearing?: {
    w: ForcePerLength;
    as: "DC" | "DW";
    /** Pass `false` to check compression at the bottom of the girder without it. By default it counts, as a permanent load. */
    relieves?: boolean;
  };
  /** Concentrated and partial loads, which need not be symmetric. A line load varies from `w` to `w_end`. */
  other?: readonly GirderLoad[];
}

export interface PretensionedGirderArguments extends LedgerArguments {
  girder: PrecastGirder;
  /** Simple span, center to center of bearings. */
  L: Length;
  /** Length of the beam, which passes each bearing equally. */
  L_beam: Length;
  /** Length of a bearing or sole plate, along the span. */
  L_brg: Length;
  position: "interior" | "exterior";
  /** Girder spacing. */
  S: Length;
  /** Number of girders. */
  N_b: number;
  /** Clear width between barriers. */
  roadway: Length;
  /** From the center of the exterior girder to the edge of the deck. */
  L_oh: Length;
  /** From the center of the exterior girder to the face of the barrier, positive outward. */
  d_e: Length;
  /** The same at the other edge of the deck, where the two differ. It is only compared with `roadway`. */
  d_e_far?: Length;
  skew?: Angle;
  /** Diaphragms make the cross-section turn as a rigid body. An exterior girder must say. */
  rigid?: boolean;
  /** Load modifier at the strength limit state; 1 by default. */
  eta?: number;
  f_c_prime: Stress;
  f_ci_prime: Stress;
  /** Unit weight of the girder's concrete, for its modulus. Lightweight concrete needs `outOfRange`, and takes its density factor λ. */
  w_c: UnitWeight;
  /** Unit weight of the girder, for loads. */
  w_rc: UnitWeight;
  /** Mean annual relative humidity, in percent. */
  H: number;
  /** Exposure to corrosion, which sets the Service III tension limit. */
  exposure: "moderate" | "severe";
  /** Only a deeper beam would meet the owner's usual limit, and depth is critical. MassDOT then allows more tension, under the whole live load. */
  depthCritical?: boolean;
  deck: GirderDeck;
  loads: GirderLoads;
  strand: Strand;
  /** Strand stress just before transfer. */
  f_pj: Stress;
  pattern: StrandPattern;
  /** The girder's ages at transfer, at deck placement and finally. With them, losses are by the refined estimate. */
  ages?: { t_i: Time; t_d: Time; t_f: Time };
  /** Yield strength of the bars. */
  f_y: Stress;
  stirrups: readonly StirrupZone[];
  /** Bars in the top flange, developed wherever it is in tension at transfer. They allow the higher tension limit. */
  A_s_top?: Area;
  /** The bars against splitting. Without them, the area required is given. */
  endBars?: EndBars;
  /** The bars around the strands. Without them, the length required is given. */
  confinement?: StrandConfinementArguments["bars"];
  /** The span over the live load deflection allowed. By default 800, or 1000 with a sidewalk, unless the owner differs. */
  deflectionRatio?: number;
}

export function requireGirder(args: PretensionedGirderArguments): void {
  const { L, L_beam, L_brg, S, N_b, roadway, L_oh, f_c_prime, f_ci_prime, w_c, w_rc, f_pj, f_y, stirrups, loads } =
    args;
  const { t_h, t_h_load, ...deck } = args.deck;
  requirePositive({ L, L_beam, L_brg, S, N_b, roadway, f_c_prime, f_ci_prime, w_c, w_rc, f_pj, f_y });
  requirePositive(deck);
  requireNonNegative({
    t_h,
    t_h_load,
    L_oh,
    w_DC2: loads.w_DC2,
    w_DW: loads.w_DW ?? 0,
    w_forms: loads.w_forms ?? 0,
  });
  requireNonNegative({ "futureWearing.w": loads.futureWearing?.w ?? 0, ...loads.diaphragms });
  choose("the position", args.position, { interior: 0, exterior: 0 });
  if (loads.futureWearing) choose("the wearing course's load", loads.futureWearing.as, { DC: 0, DW: 0 });
  for (const load of loads.other ?? []) {
    choose("the type of a load", load.as, { DC1: 0, DC2: 0, DW: 0 });
    requireNonNegative("P" in load ? { P: load.P } : { w: load.w, w_end: load.w_end ?? 0 });
  }
  const refuse = (wrong: boolean, message: string): void => {
    if (wrong) throw new CalcError(message);
  };
  refuse(!Number.isInteger(loads.diaphragms?.count ?? 0), "the number of diaphragms must be a whole number");
  refuse(
    L_beam.minus(L).over(L_brg) < 1 - 1e-9,
    `L_beam = ${L_beam.toString()} must cover the span and both bearings, L + L_brg`,
  );
  refuse(
    f_ci_prime.greaterThan(f_c_prime),
    `f_ci_prime = ${f_ci_prime.toString()} exceeds f_c_prime = ${f_c_prime.toString()}`,
  );
  refuse(
    deck.t_s_load.lessThan(deck.t_s),
    `t_s_load = ${deck.t_s_load.toString()} is less than the structural thickness t_s = ${deck.t_s.toString()}`,
  );
  refuse(
    t_h_load.lessThan(t_h),
    `t_h_load = ${t_h_load.toString()} is less than the structural depth t_h = ${t_h.toString()}`,
  );
  refuse(deck.b_vi.greaterThan(args.girder.b_tf), `b_vi = ${deck.b_vi.toString()} is wider than the top flange`);
  refuse(!stirrups.length || !!stirrups.at(-1)?.upTo, "the last zone of stirrups runs to midspan, so it has no upTo");
  stirrups.forEach(({ A_v, s, upTo }, index) => {
    requirePositive({ A_v, s });
    if (index === stirrups.length - 1) return;
    const rising = upTo?.greaterThan(stirrups[index - 1]?.upTo ?? 0) && upTo.lessThan(L.over(2));
    refuse(!rising, `zone ${index + 1} of stirrups needs an upTo beyond the zone before and short of midspan`);
  });
}

export function listGirder(args: PretensionedGirderArguments): void {
  const { girder, deck, loads, strand } = args;
  givens("Girder and bridge", {
    girder: [`${girder.name}, ${args.position}`, "Girder"],
    L: [args.L, "Span"],
    L_beam: [args.L_beam, "Length of the beam"],
    L_brg: [args.L_brg, "Length of a bearing"],
    S: [args.S, "Girder spacing"],
    N_b: [args.N_b, "Number of girders"],
    W: [args.roadway, "Roadway width"],
    L_oh: [args.L_oh, "Deck overhang"],
    d_e: [args.d_e, "Exterior girder to the barrier's face"],
    d_e_far: [args.d_e_far, "The same at the other edge"],
    rigid: [args.rigid, "The cross-section turns as a rigid body"],
    theta: [args.skew, "Skew"],
    eta: [args.eta, "Load modifier"],
    h: [girder.h, "Depth"],
    A_g: [girder.A_g, "Area"],
    I_g: [girder.I_g, "Moment of inertia"],
    y_b: [girder.y_b, "Centroid above the soffit"],
    b_tf: [girder.b_tf, "Top flange width"],
    b_w: [girder.b_w, "Web width"],
    t_s: [deck.t_s, "Deck, structural thickness"],
    t_s_load: [deck.t_s_load, "Deck, thickness for weight"],
    t_h: [deck.t_h, "Haunch, structural depth"],
    t_h_load: [deck.t_h_load, "Haunch, depth for weight"],
    b_vi: [deck.b_vi, "Roughened width of the top flange"],
  });
  givens("Materials and added loads", {
    f_c_prime: [args.f_c_prime, "Girder strength"],
    f_ci_prime: [args.f_ci_prime, "Girder strength at transfer"],
    w_c: [args.w_c, "Girder unit weight, for the modulus"],
    w_rc: [args.w_rc, "Girder unit weight, for loads"],
    f_c_deck_prime: [deck.f_c_prime, "Deck strength"],
    w_c_deck: [deck.w_c, "Deck unit weight, for the modulus"],
    w_rc_deck: [deck.w_rc, "Deck unit weight, for loads"],
    H: [args.H, "Relative humidity, percent"],
    exposure: [args.exposure, "Exposure to corrosion"],
    strand: [strand.name, "Strand"],
    A_p: [strand.A_p, "Area of one strand"],
    f_pj: [args.f_pj, "Strand stress before transfer"],
    f_y: [args.f_y, "Yield strength of bars"],
    A_s_top: [args.A_s_top, "Bars developed in the top flange"],
    w_forms: [loads.w_forms, "Other load on the girder alone"],
    N_dia: [loads.diaphragms?.count, "Diaphragms, equally spaced"],
    P_dia: [loads.diaphragms?.P, "Weight of one on this girder"],
    w_DC2: [loads.w_DC2, "Components on the composite section"],
    w_DW: [loads.w_DW, "Wearing surface and utilities"],
    w_fws: [loads.futureWearing?.w, `Future wearing course, factored as ${loads.futureWearing?.as ?? "DW"}`],
    t_i: [args.ages?.t_i, "Age at transfer"],
    t_d: [args.ages?.t_d, "Age at deck placement"],
    t_f: [args.ages?.t_f, "Final age"],
    confinement: [args.confinement && `No. ${args.confinement.size}`, "Bars around the strands"],
  });
}
