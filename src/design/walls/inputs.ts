/** The inputs of a cantilever wall or a seat abutment: checked, listed, and settled under the design basis. */
import { checkThat, givens, requireNonNegative, requirePositive, requireRange, table, type Basis } from "../../calc";
import { isEpoxy, type Coating } from "../../lrfd/concrete/detailing/bars/development";
import { seismicActiveCoefficient } from "../../lrfd/loads/earth-pressure";
import { WATER } from "../../lrfd/loads/unit-weights";
import {
  approachSlabWeight,
  backfillCoefficient,
  constructionSurcharge,
  type BackfillArguments,
} from "../../lrfd/walls/backfill";
import { collisionLength, expansionJointSpacing, wallImpact } from "../../lrfd/walls/collision";
import { seismicLiveFactor, type WallStructure } from "../../lrfd/walls/load-factors";
import type { PileSupport } from "../../lrfd/walls/pile-rows";
import type { BarLayer } from "../../lrfd/walls/requirements";
import type { SpreadSupport } from "../../lrfd/walls/stability";
import { CalcError, deg, ft, type Angle, type ForcePerLength, type Length } from "../../units";
import type { Backfill, Seat, WallBody, WallCollision, WallEarthquake, WallFooting, WallStem, WallWater } from "./body";
import { barText, type WallConcrete } from "./strip";

/** What a cantilever wall and an abutment both take. */
export interface ConcreteWallArguments extends WallConcrete {
  footing: WallFooting;
  backfill: Backfill;
  /** Leave it out for drained fill. */
  water?: WallWater;
  earthquake?: WallEarthquake;
  /** The coating of the bars, which lengthens their development. */
  coating: Coating;
  bars: {
    /** Vertical bars at the foot of the stem. */
    back: BarLayer;
    front: BarLayer;
    /** Bars across the footing. They are straight, unless `hooked` gives them a standard hook at each end. */
    top: BarLayer & { hooked?: boolean };
    bottom: BarLayer & { hooked?: boolean };
    /** Bars along the wall, on each face of the stem and footing. */
    longitudinal: Omit<BarLayer, "cover">;
  };
}

/** Unfactored reactions of an approach slab at the back face of the backwall. */
export interface ApproachSlab {
  /** It may be left out where the owner has a standard weight, as WSDOT does. */
  DC?: ForcePerLength;
  LL: ForcePerLength;
}

export interface WallInputs extends ConcreteWallArguments {
  stem: WallStem;
  foundation: SpreadSupport | PileSupport;
  barrier?: ForcePerLength;
  collision?: WallCollision;
  seat?: Seat & { bars: BarLayer };
  approachSlab?: ApproachSlab;
}

export const groundOf = ({ foundation }: WallInputs): "soil" | "rock" | "piles" =>
  "rows" in foundation ? "piles" : foundation.on;

function requireWater({ water, footing, stem, backfill, earthquake }: WallInputs): void {
  if (!water) return;
  const levels = [ft.times(0), footing.t.plus(stem.h)] as const;
  requireRange("water.behind", water.behind, levels);
  requireRange("water.front", water.front, levels);
  requirePositive({ "water.gamma_sat, less the weight of water,": water.gamma_sat.minus(WATER) });
  requireNonNegative({ "water.gamma_sat - backfill.gamma_s": water.gamma_sat.minus(backfill.gamma_s) });
  if (earthquake && earthquake.k_AE === undefined && water.behind.greaterThan(footing.t))
    throw new CalcError(
      "the Mononobe-Okabe coefficient is too small for submerged fill; give earthquake.k_AE from the geotechnical report",
    );
}

export function requireWall(inputs: WallInputs): void {
  const { footing, stem, w_rc, barrier, collision, seat, approachSlab, earthquake } = inputs;
  const { h, t_top, t_base } = stem;
  isEpoxy(inputs.coating);
  for (const layer of ["back", "front", "top", "bottom"] as const)
    requirePositive({ [`bars.${layer}.cover`]: inputs.bars[layer].cover });
  requirePositive({
    B: footing.B,
    toe: footing.toe,
    "footing.t": footing.t,
    "stem.h": h,
    t_top,
    t_base,
    w_rc,
  });
  requireNonNegative({ fill: footing.fill, "t_base - t_top": t_base.minus(t_top), ...(barrier && { barrier }) });
  if (footing.B.atMost(footing.toe.plus(t_base)))
    throw new CalcError(`B = ${footing.B.toString()} leaves no heel behind the toe and the stem`);
  if (collision) requirePositive({ "collision.L": collision.L });
  requireWater(inputs);
  if (!seat) return;
  const { DC, DW, LL, BR, TU, permit, wind, WL, EQ } = seat.reactions;
  requireNonNegative({ DC, DW, LL, BR, TU, ...(permit && { permit }), ...(EQ && { EQ }) });
  if (!wind !== !WL)
    throw new CalcError("reactions.wind and reactions.WL must be given together; either may be zero", {
      code: "missing-input",
    });
  if (wind && WL) {
    const { "Strength III": III, "Strength V": V, "Service I": I } = wind;
    requireNonNegative({
      "wind at Strength III": III,
      "wind at Strength V": V,
      "wind at Service I": I,
      WL,
    });
  }
  if (approachSlab) requireNonNegative({ "approachSlab.LL": approachSlab.LL });
  if (earthquake && !EQ)
    throw new CalcError("reactions.EQ must be given with an earthquake; give zero if the bearings pass none", {
      code: "missing-input",
    });
}

export function listInputs(inputs: WallInputs): void {
  const { footing, stem, seat, barrier, backfill, water, earthquake, collision, bars, foundation } = inputs;
  const spread = "rows" in foundation ? undefined : foundation;
  const piles = "rows" in foundation ? foundation : undefined;
  givens("Geometry and bars", {
    B: [footing.B, "Width of the footing"],
    b_t: [footing.toe, "Length of the toe"],
    t_f: [footing.t, "Thickness of the footing"],
    h_toe: [footing.fill, "Fill on the toe"],
    h: [stem.h, "Height of the stem"],
    t_top: [stem.t_top, "Its thickness at the top"],
    t_base: [stem.t_base, "Its thickness at the foot"],
    h_b: [seat?.h, "Height of the backwall"],
    t_b: [seat?.t, "Its thickness"],
    a: [seat?.a, "Front face to the bearings"],
    backwall: [seat && barText(seat.bars), "Backwall, each face"],
    back: [barText(bars.back), "Stem, back face"],
    front: [barText(bars.front), "Stem, front face"],
    top: [barText(bars.top), `Footing, top, ${bars.top.hooked ? "hooked" : "straight"}`],
    bottom: [barText(bars.bottom), `Footing, bottom, ${bars.bottom.hooked ? "hooked" : "straight"}`],
    longitudinal: [barText(bars.longitudinal), "Along the wall, each face"],
    coating: [inputs.coating, "Coating of the bars"],
  });
  givens("Soil and loads", {
    gamma_s: [backfill.gamma_s, "Unit weight of the fill"],
    phi_f: [backfill.phi_f, "Its friction angle"],
    beta: [backfill.beta, "Its slope"],
    pressure: [backfill.pressure, "Earth pressure"],
    h_eq: [backfill.h_eq, "Surcharge, as a height of fill"],
    z_b: [water?.behind, "Water behind, above the base"],
    z_f: [water?.front, "Water in front, above the base"],
    gamma_sat: [water?.gamma_sat, "Saturated unit weight of the fill"],
    on: [spread?.on, "Founded on"],
    q_n: [typeof spread?.q_n === "function" ? "by effective width" : spread?.q_n, "Nominal bearing resistance"],
    q_service: [spread?.q_service, "Pressure for tolerable settlement"],
    mu: [spread?.mu, "Friction on the base"],
    R_ep: [spread?.R_ep, "Passive resistance"],
    D: [piles?.D, "Width of a pile"],
    R_r: [piles?.R_r, "Its factored resistance in compression"],
    H_r: [piles?.H_r, "Its factored lateral resistance"],
    H_service: [piles?.H_service, "Its lateral load for tolerable movement"],
    R_up: [piles?.R_up, "Its factored resistance in uplift"],
    w_rc: [inputs.w_rc, "Unit weight of the concrete"],
    W_barrier: [barrier, "Weight of the barrier"],
    k_h: [earthquake?.k_h, "Seismic coefficient"],
    k_AE: [earthquake?.k_AE, "Seismic active coefficient"],
    L: [collision?.L, "Length between joints"],
  });
  if (piles)
    table(
      "Rows of piles",
      piles.rows.map(({ x, s, batter = 0 }, i) => ({ Row: String(i + 1), x, s, b: batter })),
      { columns: { x: { heading: "From the toe, $x$" }, s: { heading: "Spacing $s$" }, b: { heading: "Batter $b$" } } },
    );
}

/** The soil behind a wall, with the coefficients that were not given. */
export function settleSoil(
  basis: Basis,
  { backfill, earthquake }: Pick<ConcreteWallArguments, "backfill" | "earthquake">,
  { H, on, structure }: Pick<BackfillArguments, "H" | "on"> & { structure: WallStructure },
): Pick<WallBody, "backfill" | "earthquake"> {
  const { gamma_s, phi_f, h_eq, beta = deg.times(0) } = backfill;
  requirePositive({ gamma_s });
  requireNonNegative({ h_eq });
  requireRange("beta", beta, [deg.times(0), deg.times(45)]);
  const settled = { ...backfill, beta, ...backfillCoefficient(basis, { ...backfill, beta, H, on }) };
  return {
    backfill: settled,
    earthquake: earthquake && settleEarthquake(basis, earthquake, { phi_f, beta, structure }),
  };
}

export function settleEarthquake(
  basis: Basis,
  earthquake: WallEarthquake,
  { phi_f, beta, structure }: { phi_f: Angle; beta: Angle; structure: WallStructure },
): Required<WallEarthquake> {
  const { k_h } = earthquake;
  requirePositive({ k_h });
  const k_AE = earthquake.k_AE ?? seismicActiveCoefficient(basis, { phi_f, beta, delta: beta, k_h });
  requirePositive({ k_AE });
  return { k_h, k_AE, gamma_EQ: seismicLiveFactor(basis, { gamma_EQ: earthquake.gamma_EQ, structure }) };
}

function settleCollision(basis: Basis, collision: WallCollision, h: Length): WallBody["collision"] {
  const { L } = collision;
  const impact = wallImpact(basis, collision);
  checkThat("Length between joints", "L", "L_max", { L, L_max: expansionJointSpacing(basis) }, "11.6.1.6", "detailing");
  return { ...impact, L, L_c: collisionLength(basis, { ...impact, h, L }) };
}

export function settleWall(basis: Basis, inputs: WallInputs): WallBody {
  const { footing, stem, seat, approachSlab, barrier, water, collision, w_rc, backfill } = inputs;
  const H = footing.t.plus(stem.h).plus(seat?.h ?? ft.times(0));
  return {
    ...{ footing, stem, barrier, water, w_rc },
    ...settleSoil(basis, inputs, { H, on: groundOf(inputs), structure: seat ? "abutment" : "wall" }),
    collision: collision && settleCollision(basis, collision, stem.h),
    seat: seat && {
      ...seat,
      h_c: constructionSurcharge(basis, { h_eq: backfill.h_eq }),
      slab: approachSlab && { DC: approachSlabWeight(basis, approachSlab), LL: approachSlab.LL },
    },
  };
}
