import {
  atStations,
  defineProcedure,
  note,
  part,
  quietly,
  requireNonNegative,
  requirePositive,
  step,
  type Basis,
} from "../../calc";
import { bar } from "../../catalog/bars";
import { temperatureSteel } from "../../lrfd/concrete/detailing";
import { passiveCounts } from "../../lrfd/walls/backfill";
import { wallCombinations, type WallCombination } from "../../lrfd/walls/combinations";
import { listForces, resultant, type WallCase, type WallForce } from "../../lrfd/walls/forces";
import { wallFactors } from "../../lrfd/walls/load-factors";
import { pileRows, type CasePileLoads, type PileSupport } from "../../lrfd/walls/pile-rows";
import { concreteWallScope, type BarLayer } from "../../lrfd/walls/requirements";
import { stability, type CaseStability, type SpreadSupport, type StabilityArguments } from "../../lrfd/walls/stability";
import { CalcError, ft, type ForcePerLength, type Length } from "../../units";
import { stateAssumptions } from "./assumptions";
import type { BridgeReactions, WallBody, WallCollision, WallStem } from "./body";
import { listCases } from "./cases";
import { checkDevelopment } from "./development";
import { designFooting } from "./footing-design";
import {
  groundOf,
  listInputs,
  requireWall,
  settleWall,
  type ApproachSlab,
  type ConcreteWallArguments,
  type WallInputs,
} from "./inputs";
import type { WallLoads } from "./ledger";
import { checkLayout, checkPunching } from "./pile-footing";
import { designStrip, stripMaterials, type StripArguments, type StripDesign, type StripEffect } from "./strip";
import { seismicShare, wallLoads } from "./wall-loads";
import { sketchWall } from "./wall-sketch";
import { dryAndWet } from "./water";

export interface CantileverWallArguments extends ConcreteWallArguments {
  stem: WallStem;
  foundation: SpreadSupport | PileSupport;
  /** Weight of a barrier on the stem. */
  barrier?: ForcePerLength;
  collision?: WallCollision;
}

export interface AbutmentArguments extends ConcreteWallArguments {
  /** Height from the footing to the seat, thickness, and the distance from the front face to the bearings. */
  stem: { h: Length; t: Length; a: Length };
  /** Flush with the back of the stem, with the same bars on both faces. */
  backwall: { h: Length; t: Length; bars: BarLayer };
  reactions: BridgeReactions;
  approachSlab?: ApproachSlab;
  /** A spread footing takes its resistance factors, `phi`, from `lrfd.foundations.footingResistanceFactor`. */
  foundation: (SpreadSupport & Required<Pick<StabilityArguments, "phi">>) | PileSupport;
}

export interface ConcreteWall {
  /** Unfactored forces, with arms from the toe and the base. */
  forces: readonly WallForce[];
  cases: readonly WallCase[];
  /** By case, on a spread footing. */
  stability?: CaseStability[];
  /** By case, on piles. */
  piles?: CasePileLoads[];
  stem: StripDesign;
  /** Absent when the wall overturns. */
  toe?: StripDesign;
  heel?: StripDesign;
}

/** Designs an upright cantilever at its foot. Its axial load is ignored, but not that load's eccentricity. */
function designUpright(
  basis: Basis,
  forces: readonly WallForce[],
  cases: readonly WallCombination[],
  section: Omit<StripArguments, "effects" | "derive">,
): StripDesign {
  const effect = ({ name, limitState, factors, onStem }: WallCombination): StripEffect => {
    const total = resultant(forces, { name, limitState, factors: { ...factors, ...onStem } });
    const M = step("M", "kip*ft/ft", "M_H - M_V", { ...total }, "Moment about the center of the section");
    return { name, limitState, V: total.H, M };
  };
  const derive = ({ name }: StripEffect): void => {
    note("Arms are from the center of the section at the foot, toward the fill and upward.");
    cases.filter((each) => each.name === name).forEach(effect);
  };
  return designStrip(basis, { ...section, effects: quietly(() => cases.map(effect)), derive });
}

function stateScope(basis: Basis, inputs: WallInputs, body: WallBody): void {
  const { footing, stem, seat, backfill, earthquake, collision, barrier } = body;
  const { foundation, bars } = inputs;
  part("Assumptions", () => stateAssumptions(body));
  concreteWallScope(basis, {
    ...{ B: footing.B, t_f: footing.t, phi_f: backfill.phi_f, beta: backfill.beta, h_eq: backfill.h_eq, bars },
    structure: seat ? "abutment" : "wall",
    h: stem.h.plus(seat?.h ?? ft.times(0)),
    on: groundOf(inputs),
    has: {
      earthquake: Boolean(earthquake),
      collision: Boolean(collision),
      barrier: Boolean(barrier),
      approachSlab: Boolean(seat?.slab),
      permit: Boolean(seat?.reactions.permit),
      wind: Boolean(seat?.reactions.wind),
      H_service: "rows" in foundation && Boolean(foundation.H_service),
    },
  });
}

function combine(basis: Basis, { seat, backfill, water, earthquake }: WallBody, loads: WallLoads): WallCombination[] {
  const structure = seat ? "abutment" : "wall";
  const cases = wallCombinations(basis, {
    structure,
    factors: wallFactors(basis, { pressure: backfill.pressure, structure }),
    loads: loads.base.map(({ load }) => load),
    earthquake: earthquake && { gamma_EQ: earthquake.gamma_EQ, share: seismicShare(earthquake.k_AE, backfill.k) },
  });
  note(
    "At strength, case a has the least weight and the greatest thrust, b the most of both, and c the most weight and the least thrust; d loads the toe most and e the heel." +
      (seat
        ? " Case f sets the heaviest bridge on the lightest abutment, g has the least of both weight and thrust, and h lifts the heel most. With no bridge, f leans furthest toward the heel."
        : ""),
  );
  listCases(cases, loads.base);
  if (!water) return cases;
  note(
    "Each case is repeated with the water. WA then takes 1.00, and a load that ends in w takes the factor of the load that it changes.",
  );
  return dryAndWet(cases);
}

function checkShrinkage(basis: Basis, { stem, footing, seat, bars, f_y }: WallInputs): void {
  const wall = { b: stem.h, h: stem.t_base, component: "wall" } as const;
  const slab = { b: footing.B, h: footing.t, component: "footing" } as const;
  const backwall = seat ? [{ name: "Backwall, vertical", layer: seat.bars, ...wall, b: seat.h, h: seat.t }] : [];
  atStations({
    title: "Shrinkage and temperature",
    stations: [
      { name: "Stem, along the wall", layer: bars.longitudinal, ...wall },
      { name: "Stem, front face", layer: bars.front, ...wall },
      { name: "Stem, back face", layer: bars.back, ...wall },
      { name: "Footing, along the wall", layer: bars.longitudinal, ...slab },
      { name: "Footing, top", layer: bars.top, ...slab },
      { name: "Footing, bottom", layer: bars.bottom, ...slab },
      ...backwall,
    ],
    location: ({ name }) => name,
    run: ({ layer: { size, s }, b, h, component }) => {
      requirePositive({ s });
      const A_s = step("A_s", "in^2/ft", "A_b / s", { A_b: bar(size).A_b, s }, `#${size} bars`);
      const { A_s_req, s_max } = temperatureSteel(basis, { b, h, component, f_y, A_s, s });
      return { A_s, A_s_req, s, s_max };
    },
    row: (result) => result,
  });
}

function designWall(basis: Basis, inputs: WallInputs): ConcreteWall & { backwall?: StripDesign } {
  const { footing, stem, seat, bars, foundation } = inputs;
  requireWall(inputs);
  listInputs(inputs);
  const body = settleWall(basis, inputs);
  stateScope(basis, inputs, body);
  const piles = "rows" in foundation ? foundation : undefined;
  const loads = part("Loads on a unit length", () => {
    const found = wallLoads(body);
    sketchWall(body, found, piles);
    listForces("Unfactored forces, with arms from the toe and the underside of the footing", found.base);
    return found;
  });
  const [forces, cases] = [loads.base, combine(basis, body, loads)];
  const onPiles = piles && pileRows(basis, { ...piles, forces, cases }).cases;
  if (piles) checkLayout(basis, piles, footing.B);
  let onGround: CaseStability[] | undefined;
  if (!("rows" in foundation)) {
    const passive =
      foundation.R_ep && passiveCounts(basis, { structure: seat ? "abutment" : "wall", fill: footing.fill });
    const R_ep = passive ? foundation.R_ep : undefined;
    onGround = stability(basis, { ...foundation, R_ep, B: footing.B, type: "concrete", forces, cases }).cases;
  }
  const materials = stripMaterials(basis, inputs);
  const upright = { materials, title: "Stem", h: stem.t_base, main: bars.back, reverse: bars.front };
  const stemDesign = designUpright(basis, loads.stem, cases, upright);
  const backwall =
    seat &&
    designUpright(basis, loads.backwall, cases, {
      materials,
      title: "Backwall",
      h: seat.t,
      main: seat.bars,
      reverse: seat.bars,
    });
  const overturns = onGround?.some(({ q }) => !q);
  if (overturns) note("The wall overturns, so its toe and heel are not designed.");
  const reactions = onPiles ?? onGround ?? [];
  const slabs = overturns
    ? {}
    : designFooting(basis, { body, loads, cases, reactions, piles, materials, top: bars.top, bottom: bars.bottom });
  if (onPiles && piles)
    part({ title: "Two-way shear", location: "Footing" }, () =>
      checkPunching(basis, body, piles, onPiles, materials, bars.bottom),
    );
  part("Development of the bars", () => checkDevelopment(basis, inputs, { stem: stemDesign, ...slabs }));
  checkShrinkage(basis, inputs);
  return {
    forces,
    cases,
    stability: onGround,
    piles: onPiles,
    stem: stemDesign,
    ...slabs,
    ...(backwall && { backwall }),
  };
}

/** A cantilever retaining wall on a spread footing or piles: loads, stability, and the stem, toe and heel. */
export const cantileverWall = defineProcedure(
  { id: "design.cantileverWall", ref: "11.6", title: "Cantilever wall", evidence: "secondary" },
  (basis, args: CantileverWallArguments): ConcreteWall => designWall(basis, args),
);

/** A seat abutment on a spread footing or piles, on a unit length, with its construction stages. */
export const abutment = defineProcedure(
  { id: "design.abutment", ref: "11.6", title: "Seat abutment", evidence: "secondary" },
  (basis, args: AbutmentArguments): ConcreteWall & { backwall: StripDesign } => {
    const { stem, backwall, reactions, foundation } = args;
    requirePositive({ "backwall.h": backwall.h, "backwall.t": backwall.t, "stem.a": stem.a });
    requireNonNegative({
      "the seat behind the bearings, stem.t - backwall.t - stem.a,": stem.t.minus(backwall.t).minus(stem.a),
    });
    if (args.backfill.beta?.greaterThan(0))
      throw new CalcError("the fill behind an abutment must be level; leave beta out");
    if (!("rows" in foundation) && !foundation.phi)
      throw new CalcError("an abutment on a spread footing needs foundation.phi, its resistance factors", {
        code: "missing-input",
      });
    const seat = { ...backwall, a: stem.a, reactions };
    const wall = designWall(basis, { ...args, stem: { h: stem.h, t_top: stem.t, t_base: stem.t }, seat });
    if (!wall.backwall) throw new CalcError("an abutment needs a backwall", { code: "missing-input" });
    return { ...wall, backwall: wall.backwall };
  },
);
