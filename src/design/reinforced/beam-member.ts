/** What a reinforced beam is given, and what all its stations share. */
import { assume, choose, givens, quietly, requirePositive, step, type Basis } from "../../calc";
import { type BarSize } from "../../catalog/bars";
import * as concrete from "../../lrfd/concrete/sections";
import type { FlexuralResistance } from "../../lrfd/concrete/sections/flexure";
import { assumeZoneForBars } from "../../lrfd/concrete/sections/materials";
import { requireGrade, type BarGrade } from "../../lrfd/concrete/sections/minimum-reinforcement";
import { needed } from "../../lrfd/concrete/sections/needed";
import { drawSection } from "../../lrfd/concrete/sections/section";
import {
  CalcError,
  ft,
  kip,
  max,
  type AreaPerWidth,
  type Force,
  type Length,
  type Moment,
  type SectionModulus,
  type Stress,
  type UnitWeight,
} from "../../units";
import { barsText, beamSection, type BeamBars, type BeamShape, type Face } from "./beam-section";

/** One moment, or the extremes of an envelope. Sagging is positive. */
export type Moments = Moment | readonly Moment[];

export interface BeamSteel {
  bottom?: BeamBars;
  top?: BeamBars;
  stirrups?: { size: BarSize; legs: number; s: Length };
}

/** The forces at one section, with whatever steel differs there from the member's. */
export interface ReinforcedStation extends BeamSteel {
  location: string;
  /** Position along the member. Where every station has one, the moments are plotted. */
  x?: Length;
  /** Every strength limit state, with Strength II where the owner has a permit load. Sagging is positive. */
  M_u: Moments;
  /** Service limit state, sagging positive. */
  M_s: Moments;
  /** Factored shear, of either sign. Without it, shear is not checked here. */
  V_u?: Force;
  /** Extremes from the fatigue truck with its dynamic allowance, unfactored. They need `M_perm`. */
  M_fatigue?: readonly Moment[];
  /** Unfactored permanent moment, sagging positive. */
  M_perm?: Moment;
  /** Fraction of the bars' yield force that is developed here, 1 by default. */
  developed?: number;
}

export interface ReinforcedBeamArguments extends BeamShape, BeamSteel {
  /** Unit weight without reinforcement, for the modulus and the density factor. */
  w_c: UnitWeight;
  grade: BarGrade;
  /** Exposure factor, for both faces or for each: 1.00 for Class 1, 0.75 for Class 2. */
  gamma_e: number | Record<Face, number>;
  /** The slab is a slab bridge, with traffic on its top face. Some owners then set the exposure and cover for crack control. */
  slabBridge?: boolean;
  /** Maximum aggregate size. */
  a_g: Length;
  stations: readonly ReinforcedStation[];
  /** By default, the general procedure. */
  shearMethod?: "simplified" | "general" | "tables";
  /** Loads and reactions at the greatest moments compress the compression face, which caps the longitudinal tension. */
  directLoading?: boolean;
  /** Replaces the load factor of Fatigue I. */
  gamma_fatigue?: number;
  /** Skin steel on each side face, for a beam over 3 ft deep. */
  skin?: { A_sk: AreaPerWidth; s: Length };
}

export interface ReinforcedBeam {
  /** Moments are sizes, for the face in tension. */
  flexure: (FlexuralResistance & { location: string; face: Face; M_u: Moment })[];
  service: { location: string; face: Face; M_s: Moment; f_ss?: Stress; s_max?: Length }[];
  fatigue: { location: string; face: Face; Delta_f_u: Stress; Delta_F_TH: Stress }[];
  shear: { location: string; face: Face; V_u: Force; d_v: Length; V_r: Force; T: Force; T_r: Force }[];
}

export interface Member extends ReinforcedBeamArguments {
  E_c: Stress;
  n: number;
  f_r: Stress;
  lambda: number;
  S: Record<Face, SectionModulus>;
}

/** A station with one of its faces in tension. */
export interface Place {
  station: ReinforcedStation;
  face: Face;
  bars: BeamBars;
}

export const FACES = ["bottom", "top"] as const;
export const NO_MOMENT = kip.times(ft).times(0);
export const listed = (moments: Moments): readonly Moment[] => (Array.isArray(moments) ? moments : [moments as Moment]);

/** Size of the greatest moment that puts a face in tension. Round-off at a simple support counts as none. */
export function tensionOn(face: Face, moments: Moments): Moment {
  const greatest = listed(moments).reduce(
    (most, each) => max(most, face === "bottom" ? each : each.negated()),
    NO_MOMENT,
  );
  return greatest.in(kip.times(ft)) < 1e-9 ? NO_MOMENT : greatest;
}

export function placeOf(member: Member, station: ReinforcedStation, face: Face): Place {
  const bars = station[face] ?? member[face];
  if (!bars) throw new CalcError(`at ${station.location} the ${face} face is in tension but has no bars`);
  return { station, face, bars };
}

function grossSection({ b, h, flange }: BeamShape): Member["S"] {
  if (!flange) {
    const S_c = step("S_c", "in^3", "b * h ** 2 / 6", { b, h }, "Gross section modulus");
    return { bottom: S_c, top: S_c };
  }
  const { b: b_f, h_f } = flange;
  requirePositive({ b_f, h_f });
  if (b_f.lessThan(b) || h_f.atLeast(h))
    throw new CalcError("the flange must be as wide as the web or wider, and thinner than h");
  const values = { b, h, b_f, h_f };
  const A_g = step("A_g", "in^2", "b * h + (b_f - b) * h_f", values, "Gross area");
  const y_t = step(
    "y_t",
    "in",
    "(b * h ** 2 + (b_f - b) * h_f ** 2) / (2 * A_g)",
    { ...values, A_g },
    "From the top to the centroid",
  );
  const I_g = step(
    "I_g",
    "in^4",
    "(b * h ** 3 + (b_f - b) * h_f ** 3) / 3 - A_g * y_t ** 2",
    { ...values, A_g, y_t },
    "Gross moment of inertia",
  );
  return {
    bottom: step("S_b", "in^3", "I_g / (h - y_t)", { I_g, h, y_t }, "Section modulus, bottom"),
    top: step("S_t", "in^3", "I_g / y_t", { I_g, y_t }, "Section modulus, top"),
  };
}

export function readMember(basis: Basis, args: ReinforcedBeamArguments): Member {
  const { element, b, h, flange, f_c_prime, f_y, w_c, grade, a_g, bottom, top, stirrups, stations } = args;
  choose("the element", element, { beam: 0, slab: 0 });
  requirePositive({ b, h, f_y });
  if (args.slabBridge && element !== "slab")
    throw new CalcError('slabBridge needs element: "slab"', { code: "missing-input" });
  requireGrade(f_y, grade);
  if (!stations?.length) throw new CalcError("stations must list at least one section");
  if (new Set(stations.map((each) => each.location)).size < stations.length)
    throw new CalcError("each station needs a location of its own", { code: "missing-input" });
  for (const { location, M_u, M_s } of stations) needed({ M_u, M_s }, `at ${location}`);
  givens("Inputs", {
    b: [b, element === "slab" ? "Width of the strip" : "Width of the web"],
    h: [h, "Depth"],
    b_f: [flange?.b, "Effective width of the flange"],
    h_f: [flange?.h_f, "Thickness of the flange"],
    f_c_prime: [f_c_prime, "Concrete strength"],
    w_c: [w_c, "Unit weight of concrete"],
    a_g: [a_g, "Maximum aggregate size"],
    f_y: [f_y, `Yield strength, ${grade}`],
    bottom: [bottom && barsText(bottom), "Bottom bars"],
    top: [top && barsText(top), "Top bars"],
    stirrups: [stirrups && `${stirrups.legs} legs of No. ${stirrups.size} at ${stirrups.s.toString()}`, "Stirrups"],
  });
  const S = grossSection(args);
  for (const each of stations)
    quietly(() =>
      concrete.generalSection(basis, beamSection(args, { bottom: each.bottom ?? bottom, top: each.top ?? top })),
    );
  if (bottom ?? top) drawSection("Typical section", beamSection(args, { bottom, top }));
  assume(
    "Bars in compression are not counted for strength or crack control. Bars are fully developed at each station unless a fraction is shown.",
  );
  assumeZoneForBars(f_y);
  const lambda = concrete.densityFactor(basis, { w_c });
  const E_c = concrete.modulus(basis, { f_c_prime, w_c });
  const n = step("n", "1", "E_s / E_c", { E_s: concrete.barModulus(basis), E_c }, "Modular ratio", "5.6.1");
  return { ...args, S, lambda, E_c, n, f_r: concrete.ruptureModulus(basis, { f_c_prime, lambda }) };
}
