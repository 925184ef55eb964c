import { inch } from "../units/constants";
import { CalcError } from "../units/errors";
import type { Length } from "../units/kinds";
import type { DrawnShape, Fill, Pen, XY } from "./record";
import { context } from "./recorder";

/** A point, with y upward. A plain number is in inches. */
export type Point = readonly [x: Length | number, y: Length | number];

/** One element of a sketch. Labels may hold symbols between dollar signs: `"$P_a$ = 4.2 kip"`. */
export type Shape =
  | { shape: "line"; points: readonly Point[]; pen?: Pen }
  | { shape: "polygon"; points: readonly Point[]; pen?: Pen; fill?: Fill }
  | { shape: "rectangle"; from: Point; to: Point; pen?: Pen; fill?: Fill }
  | { shape: "circle"; at: Point; radius: Length | number; fill?: Fill }
  /** A bar or strand, at a fixed size. */
  | { shape: "dot"; at: Point }
  /** The label stands at the tail. */
  | { shape: "arrow"; from: Point; to: Point; label?: string }
  /** `offset` is in pixels, to the left of the way from `from` to `to`: above a dimension drawn left to right. */
  | { shape: "dimension"; from: Point; to: Point; label: string; offset?: number }
  | { shape: "text"; at: Point; text: string; align?: "start" | "middle" | "end" }
  | { shape: "support"; at: Point; type: "pin" | "roller" | "fixed" | "spring" };

export interface SketchOptions {
  /** The greatest height of the drawing, in pixels at 96 to the inch. The default is 240. */
  height?: number;
  /** Scales x and y separately to fill the frame, for diagrams and for elevations of long members. */
  stretch?: boolean;
}

function size(value: Length | number): number {
  const number = typeof value === "number" ? value : value.in(inch);
  if (!Number.isFinite(number))
    throw new CalcError("a sketch has a coordinate that is not a finite number", { code: "not-finite" });
  return number + 0;
}

const xy = ([x, y]: Point): XY => [size(x), size(y)];

function drawn(item: Shape): DrawnShape {
  switch (item.shape) {
    case "line":
      return { shape: "line", points: item.points.map(xy), pen: item.pen ?? "solid" };
    case "polygon":
      return { shape: "polygon", points: item.points.map(xy), pen: item.pen ?? "solid", fill: item.fill ?? "none" };
    case "rectangle": {
      const [[x1, y1], [x2, y2]] = [item.from, item.to];
      return drawn({ ...item, shape: "polygon", points: [item.from, [x2, y1], item.to, [x1, y2]] });
    }
    case "circle":
      return { shape: "circle", at: xy(item.at), radius: size(item.radius), fill: item.fill ?? "none" };
    case "dot":
      return { shape: "dot", at: xy(item.at) };
    case "arrow":
      return { shape: "arrow", from: xy(item.from), to: xy(item.to), label: item.label ?? "" };
    case "dimension":
      return { shape: "dimension", from: xy(item.from), to: xy(item.to), label: item.label, offset: item.offset ?? 16 };
    case "text":
      return { shape: "text", at: xy(item.at), text: item.text, align: item.align ?? "middle" };
    case "support":
      return { shape: "support", at: xy(item.at), type: item.type };
  }
}

/** Prints a numbered sketch, drawn to scale from the calculation's own values. */
export function sketch(
  caption: string,
  shapes: readonly Shape[],
  { height = 240, stretch = false }: SketchOptions = {},
): void {
  context().asked?.push({
    kind: "figure",
    caption: String(caption),
    graphic: { type: "sketch", shapes: shapes.map(drawn), height, stretch },
  });
}
