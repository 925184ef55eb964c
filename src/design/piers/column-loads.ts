/** Loads that act on the columns themselves: flowing water, ice and a truck. */
import { assume, givens, part, requirePositive, requireRange, step, table, type Basis } from "../../calc";
import { collisionSpread } from "../../lrfd/foundations/pier-rules";
import { iceForce, iceLoadCases } from "../../lrfd/loads/ice";
import { collisionForce } from "../../lrfd/loads/traffic-forces";
import { streamPressure } from "../../lrfd/loads/wind-and-water";
import { CalcError, deg, ft, type Angle, type Force, type ForcePerLength, type Length } from "../../units";
import type { PierArguments } from "./inputs";

/** One direction of a load of Extreme Event II, as the shares of its force along the cap and square to it. */
export interface ImpactCase {
  name: string;
  load: "CT" | "IC";
  transverse: number;
  longitudinal: number;
}

/** Heights are from the point of fixity. */
export interface ColumnLoads {
  WA?: { transverse: ForcePerLength; longitudinal: ForcePerLength; from: Length; to: Length };
  CT?: { F: Force; y: Length };
  IC?: { F: Force; y: Length };
  impacts: ImpactCase[];
}

function skewOf(name: string, skew: Angle = deg.times(0)): Angle {
  requireRange(`${name}.skew`, skew, [deg.times(0), deg.times(90)]);
  return skew;
}

function requireOnColumn(name: string, y: Length, { columns }: PierArguments): void {
  if (!y) throw new CalcError(`${name} is needed`, { code: "missing-input" });
  if (y.lessThan(0) || y.atLeast(columns.l_u))
    throw new CalcError(`${name} = ${y.toString()} must be on the columns, between the point of fixity and the cap`);
}

function stream(basis: Basis, pier: PierArguments, given: NonNullable<PierArguments["water"]>): ColumnLoads["WA"] {
  const { V, C_D, bed, surface } = given;
  const skew = skewOf("water", given.skew);
  requireOnColumn("water.bed", bed, pier);
  requireOnColumn("water.surface", surface, pier);
  requirePositive({ "the depth of water, water.surface less water.bed": surface.minus(bed) });
  givens("Stream", {
    y_bed: [bed, "Height of the bed, after scour"],
    y_water: [surface, "Height of the water"],
    skew: [skew, "Between the flow and the cap"],
  });
  const { w } = streamPressure(basis, { C_D, V, b: pier.columns.D });
  assume(
    "Every column takes the whole drag, either way. There is no raft of debris. Buoyancy is left out, as the least compression is taken above the water.",
  );
  return {
    transverse: step("w_trans", "kip/ft", "w * cos(skew)", { w, skew }, "Along the cap"),
    longitudinal: step("w_long", "kip/ft", "w * sin(skew)", { w, skew }, "Square to the cap"),
    from: bed,
    to: surface,
  };
}

function collision(basis: Basis, pier: PierArguments, given: NonNullable<PierArguments["collision"]>): ColumnLoads {
  const skew = skewOf("collision", given.skew);
  requireOnColumn("collision.ground", given.ground, pier);
  givens("Collision", {
    y_ground: [given.ground, "Height of the ground"],
    skew: [skew, "Between the edge of the pavement and the cap"],
  });
  const F = collisionForce(basis);
  const y = step("y_CT", "ft", "y_ground + 5 * ft", { y_ground: given.ground }, "Height of the force", "3.6.5.1");
  requireOnColumn("5 ft above collision.ground", y, pier);
  const spread = collisionSpread(basis, {}).in(deg);
  const [least, most] = [Math.max(skew.in(deg) - spread, 0), Math.min(skew.in(deg) + spread, 90)];
  const steps = Math.max(Math.ceil((most - least) / 15 - 1e-9), 1);
  assume("The truck strikes any one column, from either side. The deck does not hold the cap.");
  const impacts = Array.from({ length: steps + 1 }, (_, i): ImpactCase => {
    const angle = least + ((most - least) * i) / steps;
    const radians = (angle * Math.PI) / 180;
    const name = `CT ${Number(angle.toFixed(1))}°`;
    return { name, load: "CT", transverse: angle === 90 ? 0 : Math.cos(radians), longitudinal: Math.sin(radians) };
  });
  return { CT: { F, y }, impacts };
}

function ice(basis: Basis, pier: PierArguments, given: NonNullable<PierArguments["ice"]>): ColumnLoads {
  const { p, t, y, theta_f } = given;
  const skew = skewOf("ice", given.skew);
  requireOnColumn("ice.y", y, pier);
  if (skew.equals(0) && !theta_f)
    throw new CalcError("a pier in line with the flow needs ice.theta_f", { code: "missing-input" });
  givens("Ice", { y_IC: [y, "Height of the ice"], skew: [skew, "Between the flow and the cap"] });
  const F = iceForce(basis, { p, t, w: pier.columns.D });
  const cases = iceLoadCases(basis, { F, skew, nose: theta_f && { beta: deg.times(100), theta_f } });
  assume(
    skew.equals(0)
      ? "The ice strikes either end column, whose round nose is taken as an angle of 100°. It does not jam between the columns."
      : "The ice strikes any one column. It does not strike several at once, or jam between them.",
  );
  // The ice's own longitudinal is the pier's long axis, which runs along the cap.
  const impacts = cases.map((each, i): ImpactCase => ({
    name: `IC ${i + 1}`,
    load: "IC",
    transverse: each.longitudinal.over(F),
    longitudinal: each.transverse.over(F),
  }));
  return { IC: { F, y }, impacts };
}

export function columnLoads(basis: Basis, pier: PierArguments): ColumnLoads {
  const { water: WA, collision: CT, ice: IC } = pier;
  if (!WA && !CT && !IC) return { impacts: [] };
  return part("Loads on the columns, at heights above the point of fixity", () => {
    const water = WA && stream(basis, pier, WA);
    const [truck, floe] = [CT && collision(basis, pier, CT), IC && ice(basis, pier, IC)];
    const impacts = [...(truck?.impacts ?? []), ...(floe?.impacts ?? [])];
    if (impacts.length)
      table(
        "Cases of Extreme Event II: the shares of each force. Its effects are tabled for the whole force in each direction alone",
        impacts.map(({ name, transverse, longitudinal }) => ({
          Case: name,
          Transverse: transverse,
          Longitudinal: longitudinal,
        })),
        { columns: { Transverse: { decimals: 3 }, Longitudinal: { decimals: 3 } } },
      );
    return { WA: water, CT: truck?.CT, IC: floe?.IC, impacts };
  });
}

/** The heights at which a force strikes, where a column's moment has a peak. */
export function struckHeights({ CT, IC }: ColumnLoads): Length[] {
  return [CT, IC]
    .flatMap((each) => (each ? [each.y] : []))
    .filter((y, i, all) => y.greaterThan(0) && !all[i - 1]?.equals(y))
    .sort((a, b) => a.minus(b).in(ft));
}

/** Pairs of Gauss points, whose forces have just the effects of the stream at a column's ends and where it is struck. */
export function streamPoints(loads: ColumnLoads): { y: Length; l: Length }[] {
  if (!loads.WA) return [];
  const { from, to } = loads.WA;
  const edges = [from, ...struckHeights(loads).filter((y) => y.greaterThan(from) && y.lessThan(to)), to];
  return edges.slice(1).flatMap((end, i) => {
    const l = end.minus(edges[i] ?? end).over(2);
    return [-1, 1].map((side) => ({ y: end.minus(l.times(1 + side / Math.sqrt(3))), l }));
  });
}
