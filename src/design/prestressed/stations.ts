/** The places along a girder: the stations of its tables, and the breaks of its search. `x` is from the left bearing. */
import { step } from "../../calc";
import type { Reach } from "../../calc/search";
import { ft, type Length } from "../../units";
import type { PretensionedGirderArguments } from "./girder-inputs";
import { debondLengths, endDistance } from "./strand-layout";

type Girder = PretensionedGirderArguments;

export interface Station {
  label: string;
  /** From the center of the bearing. */
  x: Length;
  /** From the end of the beam. */
  z: Length;
}

export interface TabulatedStation extends Station {
  setBy?: object;
}

/** Places closer than this, in feet, are one. */
export const SAME_STATION = 1e-7;

/** Strands and stirrups are the same from each end, so only the loads can make the halves differ. */
export const isSymmetric = ({ loads }: Girder): boolean => !loads.other?.length;

export const inLeftHalf = ({ L }: Girder, x: Length): boolean => x.in(ft) <= L.in(ft) / 2 + SAME_STATION;

/** In feet, from the nearer bearing. */
export const fromBearing = ({ L }: Girder, x: Length): number => Math.min(x.in(ft), L.in(ft) - x.in(ft));

export function fromEnd(args: Girder, x: Length): Length {
  const formula = `${inLeftHalf(args, x) ? "x" : "L - x"} + (L_beam - L) / 2`;
  return step("z", "ft", formula, { x, L: args.L, L_beam: args.L_beam }, "From the nearer end of the beam");
}

/** The first samples of a search, among which are the tenth points. */
const gridOf = ({ L }: Girder): Length => L.to(ft).over(20);

/** Where the strands begin, reach their force or turn, from the nearer bearing. */
function strandPlaces(args: Girder, l_t: Length): (readonly [string, Length | undefined])[] {
  const [a, lengths] = [endDistance(args), debondLengths(args)];
  return [
    ...lengths.map((length, index) => [`Transfer ${index + 1}`, length.plus(l_t).minus(a)] as const),
    ...lengths.slice(1).map((length, index) => [`Debond ${index + 1}`, length.minus(a)] as const),
    ["Hold-down", args.pattern.draped?.holdDown],
  ];
}

/** The stations in order: half the span, or all of it under unsymmetric loads. Those that coincide take the first one's label. */
export function girderStations(args: Girder, l_t: Length, x_crit?: Length): TabulatedStation[] {
  const { L, stirrups } = args;
  const named: (readonly [string, Length | undefined])[] = [
    ["Critical shear", x_crit],
    ...[1, 2, 3, 4, 5].map((tenth) => [`0.${tenth} L`, gridOf(args).times(2 * tenth)] as const),
    ...strandPlaces(args, l_t),
    ...stirrups.map(({ upTo }, index) => [`Stirrups ${index + 2}`, upTo] as const),
  ];
  const left: TabulatedStation[] = [];
  for (const [label, x] of named) {
    if (!x?.greaterThan(0) || left.some((each) => Math.abs(each.x.minus(x).in(ft)) < SAME_STATION)) continue;
    // The other stations are breaks of every search, and so rest on no more than it does.
    const setBy = x === x_crit || label.startsWith("Stirrups") ? { x } : undefined;
    left.push({ label, x: x.to(ft), z: x.plus(endDistance(args)).to(ft), setBy });
  }
  const mirrored = ({ label, x, z, setBy }: TabulatedStation): TabulatedStation => {
    const tenth = /^0\.(\d) L$/.exec(label)?.[1];
    return { label: tenth ? `0.${10 - Number(tenth)} L` : `${label}, right`, x: L.minus(x).to(ft), z, setBy };
  };
  const right = isSymmetric(args) ? [] : left.map(mirrored).filter(({ x }) => !inLeftHalf(args, x));
  return [...left, ...right].sort((first, second) => first.x.minus(second.x).in(ft));
}

export function diaphragmPlaces({ L, loads }: Girder): Length[] {
  const count = loads.diaphragms?.count ?? 0;
  return Array.from({ length: count }, (_, index) => ft.times((L.in(ft) * (index + 1)) / (count + 1)));
}

export const concentratedLoadPlaces = (args: Girder): Length[] => [
  ...diaphragmPlaces(args),
  ...(args.loads.other ?? []).flatMap((load) => ("P" in load ? [load.at] : [])),
];

export interface ReachOptions {
  l_t: Length;
  /** Where the search starts, from the left bearing and from the right. */
  ends: readonly [Length, Length];
  /** Further breaks, from the nearer bearing, and the inputs that set them. */
  breaks?: readonly Length[];
  setBy?: object;
  /** The beam is on its ends, under its own weight alone. */
  unloaded?: boolean;
}

/** A symmetric girder is searched to midspan, since its other half is the mirror of that. */
export function girderReach(args: Girder, { l_t, ends, breaks = [], setBy, unloaded }: ReachOptions): Reach {
  const { L, L_beam, pattern, loads } = args;
  const own = [...strandPlaces(args, l_t).flatMap(([, x]) => x ?? []), ...breaks];
  const ofLoads = unloaded ? [] : concentratedLoadPlaces(args);
  return {
    from: ends[0],
    to: unloaded || isSymmetric(args) ? L.over(2) : L.minus(ends[1]),
    grid: gridOf(args),
    breaks: [...own, ...own.map((x) => L.minus(x)), ...ofLoads],
    setBy: { L, L_beam, l_t, pattern, setBy, ...(!unloaded && { diaphragms: loads.diaphragms, other: loads.other }) },
    datum: isSymmetric(args) || unloaded ? "the center of either bearing" : "the center of the left bearing",
  };
}

/** One station's entry in a list that has one for every station. */
export function nth<R>(results: readonly R[], index: number): R {
  const result = results[index];
  if (result === undefined) throw new Error(`station ${index} has no result`);
  return result;
}
