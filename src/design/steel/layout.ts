/** The places along a girder line that are checked. */
import { choose, requireNonNegative, requirePositive } from "../../calc";
import { longitudinalStiffenersOf, type GirderSection } from "../../lrfd/steel/girders/section";
import { CalcError, deg, ft, type Length } from "../../units";
import { isValue } from "../../units/quantity";
import type { Extent, PlateGirderArguments } from "./girder-inputs";

/** One side of a point on the girder. */
export interface Place {
  x: Length;
  side: "left" | "right";
  label: string;
  section: GirderSection;
  /** Its number in the elevation, where the girder has several. */
  sectionNumber?: number;
}

/** Positions here are plain numbers of feet. */
export interface Layout {
  supports: number[];
  braces: number[];
  pieces: { from: number; to: number; section: GirderSection }[];
  places: Place[];
  composite: boolean;
}

export const NEAR = 1e-6;
export const distinct = (xs: number[]): number[] =>
  xs.sort((a, b) => a - b).filter((x, i) => i === 0 || x - (xs[i - 1] ?? 0) > NEAR);

/** A position a hair to the place's own side, in feet. */
export const beside = ({ x, side }: Pick<Place, "x" | "side">): number => x.in(ft) + (side === "left" ? -2 : 2) * NEAR;

/** Each neighboring pair of a list of positions. */
export const intervals = (xs: readonly number[]): [number, number][] => xs.slice(1).map((to, i) => [xs[i] ?? 0, to]);

/** A position in feet, as the sheet prints it. */
export const feet = (x: number): string => String(Number(x.toFixed(2)));

export const location = ({ label }: Place): string => label;

/** The zone that holds a place. */
export function zoneAt<Z extends Extent>(
  zones: readonly Z[] | undefined,
  place: Pick<Place, "x" | "side">,
): Z | undefined {
  return zones?.find(({ from, to }) => beside(place) > from.in(ft) && beside(place) < to.in(ft));
}

/** The places at a position: one for each side where `twoSided`, and only the inner side at an end. */
export function placesAt(layout: Pick<Layout, "pieces" | "supports">, x: number, twoSided: boolean): Place[] {
  const length = layout.supports.at(-1) ?? 0;
  const sides: Place["side"][] = x > length - NEAR ? ["left"] : x > NEAR && twoSided ? ["left", "right"] : ["right"];
  const sections = [...new Set(layout.pieces.map(({ section }) => section))];
  return sides.map((side) => {
    const point = { x: ft.times(x), side };
    const section = sectionAt(layout, beside(point));
    return {
      ...point,
      label: `${feet(x)} ft${sides.length > 1 ? `, ${side}` : ""}`,
      section,
      ...(sections.length > 1 && { sectionNumber: sections.indexOf(section) + 1 }),
    };
  });
}

function requireParts(args: PlateGirderArguments): void {
  for (const name of ["spans", "segments", "braces", "distribution", "bearings", "details"] as const)
    if (!args[name]) throw new CalcError(`${name} is missing from the girder's arguments`);
}

function requireOptions(args: PlateGirderArguments): void {
  const { wind, f_l, skew, flexureMethod, details, segments, bearings } = args;
  if (args.f_ci_prime && !args.pours)
    throw new CalcError("f_ci_prime applies between pours: give pours, or leave it out");
  if (isValue(f_l)) throw new CalcError("f_l must name its stages: { construction, strength, service }");
  for (const stage of Object.keys(f_l ?? {}))
    choose("the stage of f_l", stage, { construction: 0, strength: 0, service: 0 });
  if (flexureMethod !== undefined) choose("flexureMethod", flexureMethod, { "flange stresses": 0, "Appendix A6": 0 });
  for (const [name, stress] of Object.entries(f_l ?? {})) if (stress) requireNonNegative({ [`f_l.${name}`]: stress });
  if (skew) requireNonNegative({ skew });
  if (skew?.atLeast(deg.times(90)))
    throw new CalcError(`skew = ${skew.toString()} must be under 90°, measured from square`);
  for (const { T_r } of bearings) if (T_r) requirePositive({ T_r });
  if (segments.some(({ section }) => !section.shape) && [details.top, details.bottom].includes("A"))
    throw new CalcError(`details gives Category A, but a welded girder's flange is no better than "B"`);
  if (!wind) return;
  requirePositive({ "wind at Strength III": wind["Strength III"], "wind at Strength V": wind["Strength V"] });
  if (!wind.construction) return;
  const { P_z, h, sharedBy } = wind.construction;
  requirePositive({ "wind.construction.P_z": P_z });
  requireNonNegative({ "wind.construction.h": h });
  if (sharedBy !== "lateral bracing" && !(Number.isInteger(sharedBy) && sharedBy >= 2))
    throw new CalcError(`sharedBy = ${sharedBy} must be the number of girders, at least 2, or "lateral bracing"`);
}

export function sectionAt({ pieces }: Pick<Layout, "pieces">, x: number): GirderSection {
  const piece = pieces.find(({ to }) => x <= to) ?? pieces.at(-1);
  if (!piece) throw new CalcError("segments must list at least one section");
  return piece.section;
}

export function layOut(args: PlateGirderArguments): Layout {
  requireParts(args);
  const { spans, segments, w_deck, w_details, w_DC2, w_DW } = args;
  const { g_M, g_V, g_M_fatigue, g_V_fatigue, g_deflection } = args.distribution;
  if (!spans.length) throw new CalcError("spans must list at least one span");
  requireNonNegative({ w_deck, w_details, w_DC2, w_DW, w_construction: args.w_construction ?? 0 });
  requireOptions(args);
  requirePositive({ g_M, g_V, g_M_fatigue, g_V_fatigue, g_deflection });
  let length = 0;
  for (const span of spans) requirePositive({ span });
  const supports = [0, ...spans.map((span) => (length += span.in(ft)))];
  const on = (what: string, x: Length): number => {
    if (!(x.in(ft) >= 0 && x.in(ft) <= length + NEAR))
      throw new CalcError(`${what} at ${x.toString()} is off the girder, which is ${length} ft long`);
    return x.in(ft);
  };
  const pieces = segments.map(({ to, section }, i) => ({
    from: segments[i - 1]?.to.in(ft) ?? 0,
    to: on("a segment's end", to),
    section,
  }));
  if (pieces.some(({ from, to }) => to <= from) || Math.abs((pieces.at(-1)?.to ?? 0) - length) > NEAR)
    throw new CalcError(`segments must run in order from left to right and end at ${length} ft`);
  const composite = pieces.some(({ section }) => section.deck);
  if (composite && pieces.some(({ section }) => !section.deck))
    throw new CalcError("segments must all have a deck, or none of them");
  if (composite && !args.studs) throw new CalcError("a composite girder needs studs", { code: "missing-input" });
  if (composite && spans.length > 1 && !args.deckSteel)
    throw new CalcError("a continuous composite girder needs deckSteel", { code: "missing-input" });
  if (args.bearings.length !== supports.length)
    throw new CalcError(`bearings must list ${supports.length}, one for each support`);
  const cast = (args.pours ?? [])
    .flat()
    .map(({ from, to }) => [on("a pour's start", from), on("a pour's end", to)] as const)
    .sort((a, b) => a[0] - b[0]);
  if (
    args.pours &&
    (cast.some(([from, to], i) => to <= from || Math.abs(from - (cast[i - 1]?.[1] ?? 0)) > NEAR) ||
      Math.abs((cast.at(-1)?.[1] ?? 0) - length) > NEAR)
  )
    throw new CalcError("pours must cover the deck once, with no gap or overlap");

  const braces = distinct([...supports, ...args.braces.map((x) => on("a brace", x))]);
  const endsOf = (what: string, zones: readonly Extent[] = []): number[] =>
    [...zones]
      .sort((a, b) => a.from.in(ft) - b.from.in(ft))
      .flatMap(({ from, to }, i, sorted) => {
        if (to.atMost(from) || from.in(ft) < (sorted[i - 1]?.to.in(ft) ?? -Infinity) - NEAR)
          throw new CalcError(
            `${what} from ${from.toString()} to ${to.toString()} must run left to right and overlap no other`,
          );
        return [on(what, from), on(what, to)];
      });
  for (const { d_o } of args.stiffeners?.zones ?? []) requirePositive({ d_o });
  for (const { p } of args.studs?.zones ?? []) requirePositive({ p });
  endsOf("the zone of deck steel", args.deckSteel?.zones);
  const twoSided = [
    ...supports,
    ...pieces.map(({ to }) => to),
    ...endsOf("the stiffened zone", args.stiffeners?.zones),
    ...endsOf("the zone of studs", args.studs?.zones),
  ];
  const tenths = intervals(supports).flatMap(([from, to]) =>
    Array.from({ length: 10 }, (_, i) => from + ((to - from) * i) / 10),
  );
  const places = distinct([...tenths, ...twoSided, ...braces]).flatMap((x) =>
    placesAt(
      { pieces, supports },
      x,
      twoSided.some((each) => Math.abs(each - x) < NEAR),
    ),
  );
  const loose = places.find(
    (place) => longitudinalStiffenersOf(place.section).length && !zoneAt(args.stiffeners?.zones, place),
  );
  if (loose)
    throw new CalcError(
      `the longitudinal stiffener at ${loose.label} needs transverse stiffeners: add to stiffeners.zones`,
      { code: "missing-input" },
    );
  return { supports, braces, pieces, places, composite };
}
