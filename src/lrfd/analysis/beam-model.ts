/** How an engineer describes a beam and its stations, and the solver's model of it. */
import { choose, requireNonNegative, requirePositive } from "../../calc";
import { Beam, type BeamModel } from "../../mechanics/beam";
import { SAME_PLACE } from "../../mechanics/bending";
import { CalcError, ft, type FlexuralRigidity, type ForcePerLength, type Length, type Quantity } from "../../units";
import { formatNumber } from "../../units/digits";
import { isValue } from "../../units/quantity";
import { KIP_FT2, KIP_FT_PER_RAD, KIP_PER_FT, feet, read } from "./solver-units";

/** A moment per radian. */
export type RotationalStiffness = Quantity<1, 1, 0, 0, -1>;

/** `"free"` is no support at all. A spring support is rigid vertically and free to rotate, except as given. */
export type BeamSupport = "pin" | "fixed" | "free" | { vertical?: ForcePerLength; rotational?: RotationalStiffness };

/** A line of spans. Every position is measured from the beam's left end, which is the tip of any left cantilever. */
export interface BeamDefinition {
  spans: readonly Length[];
  /**
   * One stiffness, or steps from left to right that each reach `to`. Without it the beam is prismatic, and has
   * no deflections, springs or settlement.
   */
  EI?: FlexuralRigidity | readonly { to: Length; EI: FlexuralRigidity }[];
  /** Overhangs beyond the first and last supports. */
  cantilevers?: { left?: Length; right?: Length };
  /** One more than the spans. By default all are pins. */
  supports?: readonly BeamSupport[];
  /** Positions of hinges. A hinge over each pier makes simple spans. */
  hinges?: readonly Length[];
}

/** A section just to one side of `x`. A bare length is taken on the right, but at the last support on the left. */
export type BeamStation = Length | { x: Length; side?: "left" | "right"; label?: string };

/** Where a result applies. */
export interface BeamLocation {
  x: Length;
  side: "left" | "right";
  /** Such as "Span 2, 0.4L". */
  label: string;
}

export interface Section {
  x: number;
  side: "left" | "right";
  label?: string | undefined;
}

const SUPPORTS = {
  pin: { vertical: Infinity, rotational: 0 },
  fixed: { vertical: Infinity, rotational: Infinity },
  free: { vertical: 0, rotational: 0 },
};

export function readStiffness(name: string, value: Quantity, unit: Quantity): number {
  requirePositive({ [name]: value });
  return read(name, value, unit);
}

/** A position on something of a given length, or an error that names it. */
export function readPosition(name: string, value: Length, length: number, structure = "the beam"): number {
  const x = read(name, value, ft);
  if (x < -SAME_PLACE || x > length + SAME_PLACE)
    throw new CalcError(
      `${name} = ${value.toString()} is off ${structure}, which runs from 0 to ${formatNumber(length, 6)} ft`,
    );
  return Math.min(Math.max(x, 0), length);
}

export function readSteps(
  EI: NonNullable<BeamDefinition["EI"]>,
  length: number,
  structure = "the beam",
): BeamModel["steps"] {
  if (!Array.isArray(EI)) return [{ to: length, EI: readStiffness(`EI of ${structure}`, EI as Quantity, KIP_FT2) }];
  let reached = 0;
  const steps = (EI as Exclude<typeof EI, Quantity>).map((step, index) => {
    const to = readPosition(`the end of stiffness step ${index + 1}`, step.to, length, structure);
    if (to <= reached + SAME_PLACE)
      throw new CalcError(`stiffness step ${index + 1} ends at ${step.to.toString()}, which is not beyond its start`);
    reached = to;
    return { to, EI: readStiffness(`EI of step ${index + 1}`, step.EI, KIP_FT2) };
  });
  if (reached < length - SAME_PLACE)
    throw new CalcError(
      `the steps of EI end at ${formatNumber(reached, 6)} ft, but ${structure} is ${formatNumber(length, 6)} ft long`,
    );
  return steps;
}

export function requireStiffness({ EI }: BeamDefinition, what: string): void {
  if (EI === undefined) throw new CalcError(`${what} needs the beam's stiffness; give EI`, { code: "missing-input" });
}

export function buildBeam(definition: BeamDefinition): Beam {
  const { spans, EI, cantilevers, hinges = [] } = definition;
  if (!spans?.length) throw new CalcError("spans must list at least one span, such as [100 * ft]");
  const overhang = (end: "left" | "right"): number => {
    requireNonNegative({ [`the ${end} cantilever`]: cantilevers?.[end] ?? 0 });
    return read(`the ${end} cantilever`, cantilevers?.[end] ?? 0, ft);
  };
  let reached = overhang("left");
  const places = [reached, ...spans.map((span, index) => (reached += readStiffness(`span ${index + 1}`, span, ft)))];
  const length = reached + overhang("right");
  if (definition.supports && definition.supports.length !== places.length)
    throw new CalcError(
      `supports must list ${places.length}, one more than the spans, not ${definition.supports.length}`,
    );
  const supports = places.map((x, index) => {
    const support = definition.supports?.[index] ?? "pin";
    if (typeof support === "string") return { x, ...choose("the support", support, SUPPORTS) };
    const name = `the spring at support ${index + 1}`;
    const { vertical, rotational } = support;
    requireStiffness(definition, name);
    if (vertical === undefined && rotational === undefined)
      throw new CalcError(`${name} needs vertical or rotational`, { code: "missing-input" });
    return {
      x,
      vertical: vertical === undefined ? Infinity : readStiffness(name, vertical, KIP_PER_FT),
      rotational: rotational === undefined ? 0 : readStiffness(name, rotational, KIP_FT_PER_RAD),
    };
  });
  const joints = hinges.map((hinge, index) => {
    const x = readPosition(`hinge ${index + 1}`, hinge, length);
    const held = supports.some((support) => support.rotational > 0 && Math.abs(support.x - x) <= SAME_PLACE);
    if (held || x <= SAME_PLACE || x >= length - SAME_PLACE)
      throw new CalcError(
        `hinge ${index + 1} is at ${held ? "a support that resists rotation" : "an end of the beam"}; use a pin there`,
      );
    return x;
  });
  const steps = EI === undefined ? [{ to: length, EI: 1 }] : readSteps(EI, length);
  return new Beam({ length, supports, hinges: joints, steps });
}

export function readSection({ length, supports }: BeamModel, station: BeamStation): Section {
  const { x: place, side, label } = isValue(station) ? { x: station, side: undefined, label: undefined } : station;
  const x = readPosition("the station x", place, length);
  if (side !== undefined) choose("the side", side, { left: 0, right: 0 });
  if (x <= SAME_PLACE) return { x, side: "right", label };
  if (x >= length - SAME_PLACE) return { x, side: "left", label };
  return { x, side: side ?? (Math.abs(x - (supports.at(-1)?.x ?? NaN)) <= SAME_PLACE ? "left" : "right"), label };
}

/** Each span in equal parts, so that a pier appears twice, once for each side; and both ends of each cantilever. */
export function dividedSpans({ length, supports }: BeamModel, parts: number, cantileverParts = 1): Section[] {
  const places = [0, ...supports.map((support) => support.x), length];
  return places.flatMap((from, index) => {
    const to = places[index + 1] ?? from;
    if (to - from <= SAME_PLACE) return [];
    const count = index === 0 || index === supports.length ? cantileverParts : parts;
    return Array.from({ length: count + 1 }, (_, i): Section =>
      i === count ? { x: to, side: "left" } : { x: from + ((to - from) * i) / count, side: "right" },
    );
  });
}

export function readSections(model: BeamModel, stations: readonly BeamStation[] | undefined): Section[] {
  if (stations?.length === 0) throw new CalcError("stations is empty; leave it out to get the tenth points");
  return stations ? stations.map((station) => readSection(model, station)) : dividedSpans(model, 10);
}

export function locate({ supports }: BeamModel, { x, side, label }: Section): BeamLocation {
  const probe = side === "left" ? x - 2 * SAME_PLACE : x + 2 * SAME_PLACE;
  const span = supports.findIndex((support) => support.x > probe);
  const a = span > 0 ? supports[span - 1] : undefined;
  const b = span < 0 ? undefined : supports[span];
  const fraction = a && b ? Math.round((1000 * (x - a.x)) / (b.x - a.x)) / 1000 : NaN;
  const place =
    a && b
      ? `${supports.length > 2 ? `Span ${span}, ` : ""}${Number.isInteger(fraction) ? fraction.toFixed(1) : fraction}L`
      : `${b ? "Left" : "Right"} cantilever, ${formatNumber(x)} ft`;
  return { x: feet(x), side, label: label ?? place };
}
