/** Concrete sections of any outline, with their bars and strands. */
import {
  defineProcedure,
  requireNonNegative,
  requirePositive,
  sketch,
  step,
  valueText,
  type Shape,
} from "../../../calc";
import { bar, type BarSize } from "../../../catalog/bars";
import { circle, contains, edgesCross, innerPoints, momentsAbove, type XY } from "../../../mechanics/strain/polygon";
import { CalcError, inch, type Area, type Length, type Stress } from "../../../units";

/** Corners in order, either way round, with y upward. */
export type Outline = readonly (readonly [x: Length, y: Length])[];

export interface ConcretePart {
  outline: Outline;
  voids?: readonly Outline[];
  f_c_prime: Stress;
  /** For service stresses, where the parts' moduli differ. */
  E_c?: Stress;
}

/** A bar or strand, or a layer of them at its centroid. */
export interface SteelPoint {
  x: Length;
  y: Length;
  A: Area;
}

export interface StrandPoint extends SteelPoint {
  /** Effective prestress after losses. */
  f_pe: Stress;
  /** Greatest stress that can be developed here, within the development length. */
  f_px?: Stress;
}

export interface ReinforcedSection {
  /** Parts may touch but not overlap, such as a girder and its deck. */
  concrete: readonly ConcretePart[];
  bars?: readonly SteelPoint[];
  f_y?: Stress;
  /** Bonded low-relaxation strands. */
  strands?: readonly StrandPoint[];
  f_pu?: Stress;
  /** The diameter of a circular section, and of the circle through its bars. */
  circular?: { D: Length; D_r: Length };
}

type Rings = readonly (readonly XY[])[];
export type Placed<S> = S & { at: XY; area: number; part: number };

/** A checked section in inches, with the origin at the gross centroid. */
export interface Geometry {
  parts: readonly Rings[];
  bars: readonly Placed<SteelPoint>[];
  strands: readonly Placed<StrandPoint>[];
  A_g: number;
  centroid: XY;
}

function ring(outline: Outline, sense: 1 | -1): XY[] {
  const points = outline.map(([x, y]): XY => [x.in(inch), y.in(inch)]);
  const { A } = momentsAbove(points);
  if (!points.flat().every(Number.isFinite) || edgesCross(points, points) || !(Math.abs(A) > 1e-9)) {
    throw new CalcError("an outline needs three or more corners in order, and must not cross itself", {
      code: "missing-input",
    });
  }
  return A * sense > 0 ? points : points.reverse();
}

const holds = (rings: Rings, point: XY): boolean => rings.filter((each) => contains(each, point)).length % 2 === 1;

function ringsOf({ outline, voids = [] }: ConcretePart): Rings {
  const outer = ring(outline, 1);
  const holes = voids.map((each) => ring(each, -1));
  for (const hole of holes) {
    const others = [outer, ...holes.filter((each) => each !== hole)];
    if (
      others.some((each) => edgesCross(each, hole)) ||
      !innerPoints([...hole].reverse()).every((point) => holds(others, point))
    ) {
      throw new CalcError("each void must lie inside its outline and clear of the other voids");
    }
  }
  return [outer, ...holes];
}

export function geometryOf({ concrete, bars = [], strands = [] }: ReinforcedSection): Geometry {
  if (!concrete?.length) throw new CalcError("the section has no concrete");
  if (bars.length + strands.length === 0) throw new CalcError("the section has no bars or strands");
  const parts = concrete.map(ringsOf);
  parts.forEach(([outer = []], i) => {
    const overlaps = (other: Rings): boolean =>
      other.some((each) => edgesCross(each, outer)) || innerPoints(outer).some((point) => holds(other, point));
    if (parts.some((other, j) => i !== j && overlaps(other)))
      throw new CalcError(`concrete part ${i + 1} overlaps another`);
  });
  const moments = parts.flat().map((each) => momentsAbove(each));
  const total = (key: "A" | "Qx" | "Qy"): number => moments.reduce((sum, each) => sum + each[key], 0);
  const A_g = total("A");
  const centroid: XY = [total("Qx") / A_g, total("Qy") / A_g];
  const shift = ([x, y]: XY): XY => [x - centroid[0], y - centroid[1]];
  const place = <S extends SteelPoint>(what: string, steel: S): Placed<S> => {
    requirePositive({ [`the area of a ${what}`]: steel.A });
    const at: XY = [steel.x.in(inch), steel.y.in(inch)];
    const part = parts.findIndex((rings) => holds(rings, at));
    if (part < 0)
      throw new CalcError(
        `the ${what} at x = ${valueText(steel.x)}, y = ${valueText(steel.y)} lies outside the concrete`,
      );
    return { ...steel, at: shift(at), area: steel.A.in(inch.pow(2)), part };
  };
  const steel = { bars: bars.map((each) => place("bar", each)), strands: strands.map((each) => place("strand", each)) };
  if ([...steel.bars, ...steel.strands].reduce((sum, each) => sum + each.area, 0) >= A_g)
    throw new CalcError("the steel's area is as great as the section's");
  return { parts: parts.map((rings) => rings.map((each) => each.map(shift))), ...steel, A_g, centroid };
}

/** Draws a section to scale, with its overall size. */
export function drawSection(caption: string, section: ReinforcedSection): void {
  const corners = section.concrete.flatMap((part) => part.outline);
  const range = (axis: 0 | 1): XY => {
    const values = corners.map((corner) => corner[axis].in(inch));
    return [Math.min(...values), Math.max(...values)];
  };
  const [[left, right], [bottom, top]] = [range(0), range(1)];
  const label = (size: number): string => valueText(section.circular?.D ?? inch.times(size));
  sketch(
    caption,
    [
      ...section.concrete.flatMap(({ outline, voids = [] }): Shape[] => [
        { shape: "polygon", points: outline, fill: "concrete" },
        ...voids.flatMap((points): Shape[] => [
          { shape: "polygon", points },
          { shape: "text", at: middleOf(points), text: "void" },
        ]),
      ]),
      ...[...(section.bars ?? []), ...(section.strands ?? [])].map(({ x, y }): Shape => ({ shape: "dot", at: [x, y] })),
      { shape: "dimension", from: [left, top], to: [right, top], label: label(right - left) },
      { shape: "dimension", from: [left, bottom], to: [left, top], label: label(top - bottom) },
    ],
    { height: 190 },
  );
}

function middleOf(outline: Outline): XY {
  const { A, Qx, Qy } = momentsAbove(ring(outline, 1));
  return [Qx / A, Qy / A];
}

/** Checks a section of any outline and draws it. */
export const generalSection = defineProcedure(
  { id: "concrete.generalSection", ref: "5.6.3.2.4", title: "Cross section", evidence: "text" },
  (_basis, section: ReinforcedSection): ReinforcedSection => {
    geometryOf(section);
    drawSection("Cross section", section);
    return section;
  },
);

interface CageArguments {
  f_c_prime: Stress;
  f_y: Stress;
  /** Clear cover to the ties or spiral. */
  cover: Length;
  tieSize: BarSize;
  size: BarSize;
}

function barInset({ cover, tieSize, size }: CageArguments): Length {
  requireNonNegative({ cover });
  return step(
    "d_c",
    "in",
    "cover + d_tie + d_b / 2",
    { cover, d_tie: bar(tieSize).d_b, d_b: bar(size).d_b },
    "From the face to the bars' centers",
  );
}

function requireCount(name: string, count: number, least: number): void {
  if (!Number.isInteger(count) || count < least || count > 1000)
    throw new CalcError(`${name} = ${String(count)} must be a whole number from ${least} to 1000`);
}

function requireFit(spacing: number, size: BarSize): void {
  if (!(spacing >= bar(size).d_b.in(inch)))
    throw new CalcError("the bars do not fit in the section; use fewer or smaller bars");
}

function caged(
  outline: readonly XY[],
  places: readonly XY[],
  { f_c_prime, f_y, size }: CageArguments,
): ReinforcedSection {
  return {
    concrete: [{ outline: outline.map(([x, y]) => [inch.times(x), inch.times(y)]), f_c_prime }],
    bars: places.map(([x, y]) => ({ x: inch.times(x), y: inch.times(y), A: bar(size).A_b })),
    f_y,
  };
}

export interface RectangularSectionArguments extends CageArguments {
  /** Width, along x. */
  b: Length;
  /** Depth, along y. */
  h: Length;
  /** Bars in each face of width `b`, with the corner bars. */
  barsAlongB: number;
  /** Bars in each face of depth `h`, with the corner bars. */
  barsAlongH: number;
}

/** A rectangular column section with equal bars round its perimeter. */
export const rectangularSection = defineProcedure(
  { id: "concrete.rectangularSection", ref: "5.6.4", title: "Cross section", evidence: "text" },
  (_basis, args: RectangularSectionArguments): ReinforcedSection => {
    const { b, h, barsAlongB, barsAlongH, size } = args;
    requirePositive({ b, h });
    requireCount("barsAlongB", barsAlongB, 2);
    requireCount("barsAlongH", barsAlongH, 2);
    const inset = barInset(args).in(inch);
    const [x, y] = [b.in(inch) / 2, h.in(inch) / 2];
    const spread = (half: number, count: number): number[] => {
      requireFit((2 * half) / (count - 1), size);
      return Array.from({ length: count }, (_, i) => half * ((2 * i) / (count - 1) - 1));
    };
    const places = [
      ...spread(x - inset, barsAlongB).flatMap((at): XY[] => [
        [at, y - inset],
        [at, inset - y],
      ]),
      ...spread(y - inset, barsAlongH)
        .slice(1, -1)
        .flatMap((at): XY[] => [
          [x - inset, at],
          [inset - x, at],
        ]),
    ];
    const section = caged(
      [
        [-x, -y],
        [x, -y],
        [x, y],
        [-x, y],
      ],
      places,
      args,
    );
    drawSection(`Cross section, with ${places.length} No. ${size} bars`, section);
    return section;
  },
);

export interface CircularSectionArguments extends CageArguments {
  D: Length;
  /** Number of bars. The first lies on the y axis, at the bottom. */
  count: number;
}

/** A circular column or shaft section with one ring of equal bars. */
export const circularSection = defineProcedure(
  { id: "concrete.circularSection", ref: "5.6.4", title: "Cross section", evidence: "text" },
  (_basis, args: CircularSectionArguments): ReinforcedSection => {
    const { D, count, size } = args;
    requirePositive({ D });
    requireCount("count", count, 3);
    const D_r = step("D_r", "in", "D - 2 * d_c", { D, d_c: barInset(args) }, "Diameter of the ring of bars");
    const [radius, turn] = [D_r.in(inch) / 2, (2 * Math.PI) / count];
    requireFit(2 * radius * Math.sin(turn / 2), size);
    const places = Array.from({ length: count }, (_, i): XY => [
      radius * Math.sin(i * turn),
      -radius * Math.cos(i * turn),
    ]);
    const section = { ...caged(circle(D.in(inch)), places, args), circular: { D, D_r } };
    drawSection(`Cross section, with ${count} No. ${size} bars`, section);
    return section;
  },
);
