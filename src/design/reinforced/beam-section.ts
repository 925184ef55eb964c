/** The section of a reinforced beam or slab, and its bars. */
import { requireNonNegative, requirePositive, step } from "../../calc";
import { bar, type BarSize } from "../../catalog/bars";
import type { Outline, ReinforcedSection } from "../../lrfd/concrete/sections/section";
import { CalcError, inch, type Area, type Length, type Stress } from "../../units";

export type Face = "bottom" | "top";

/** The longitudinal bars near one face. */
export interface BeamBars {
  size: BarSize;
  /** Spacing across the width. */
  s: Length;
  /** Clear cover to these bars themselves, not to the stirrups. */
  cover: Length;
  /** Bars in each row. A slab may leave it out, and then has `b / s`. */
  count?: number;
  /** Several equal rows, center to center. */
  rows?: { count: number; spacing: Length };
}

export interface BeamShape {
  element: "beam" | "slab";
  /** Width of the web, or of the slab's strip. */
  b: Length;
  h: Length;
  /** A top flange, with its effective width. */
  flange?: { b: Length; h_f: Length };
  f_c_prime: Stress;
  f_y: Stress;
}

export function barsText({ size, s, cover, count, rows }: BeamBars): string {
  return `${rows ? `${rows.count} rows, ${rows.spacing.toString()} apart, of ` : ""}${count ?? ""} No. ${size} at ${s.toString()}, cover ${cover.toString()}`.trim();
}

/** Area of a face's bars, depth to their centroid and to their outer row, and cover to that row's center. */
export function barGeometry(
  { element, b, h }: BeamShape,
  bars: BeamBars,
): { A_s: Area; d_s: Length; d_t: Length; d_c: Length } {
  const { s, cover, count, rows } = bars;
  requirePositive({
    s,
    ...(count !== undefined && { count }),
    ...(rows && { "rows.count": rows.count, "rows.spacing": rows.spacing }),
  });
  requireNonNegative({ cover });
  if (element === "beam" && count === undefined)
    throw new CalcError("the bars of a beam need their count", { code: "missing-input" });
  if (rows && !Number.isInteger(rows.count)) throw new CalcError(`rows.count = ${rows.count} must be a whole number`);
  const { A_b, d_b } = bar(bars.size);
  const values = { A_b, d_b, b, h, s, cover, n_b: count, n_r: rows?.count, s_r: rows?.spacing };
  const A_s = step(
    "A_s",
    "in^2",
    `${rows ? "n_r * " : ""}${count === undefined ? "A_b * b / s" : "n_b * A_b"}`,
    values,
    barsText(bars),
  );
  const d_c = step("d_c", "in", "cover + d_b / 2", values, "Cover to the bars' center");
  const d_t = step(
    rows ? "d_t" : "d_s",
    "in",
    "h - d_c",
    { h, d_c },
    rows ? "Depth to the outer row" : "Depth to the bars",
  );
  const d_s = rows
    ? step("d_s", "in", "d_t - (n_r - 1) * s_r / 2", { ...values, d_t }, "Depth to the bars' centroid")
    : d_t;
  if (d_s.atMost(h.over(2)))
    throw new CalcError(`the bars (${barsText(bars)}) lie beyond mid-depth of h = ${h.toString()}`);
  return { A_s, d_s, d_t, d_c };
}

function outlineOf({ b, h, flange }: BeamShape): Outline {
  const [zero, web] = [inch.times(0), b.over(2)];
  const right: Outline = flange
    ? [
        [web, zero],
        [web, h.minus(flange.h_f)],
        [flange.b.over(2), h.minus(flange.h_f)],
        [flange.b.over(2), h],
      ]
    : [
        [web, zero],
        [web, h],
      ];
  return [...right, ...right.map(([x, y]) => [x.negated(), y] as const).reverse()];
}

/** The section with the bars of the faces given, bottom ones first and each from its outer row inward. */
export function beamSection(shape: BeamShape, faces: Partial<Record<Face, BeamBars>>): ReinforcedSection {
  const { b, h, f_c_prime, f_y } = shape;
  const bars = (["bottom", "top"] as const).flatMap((face) => {
    const given = faces[face];
    if (!given) return [];
    const { A_b, d_b } = bar(given.size);
    const total = given.count ?? b.in(inch) / given.s.in(inch);
    const across = Math.max(1, Math.floor(total + 1e-9));
    return Array.from({ length: given.rows?.count ?? 1 }).flatMap((_, row) => {
      const inset = given.cover.plus(d_b.over(2)).plus((given.rows?.spacing ?? h).times(row));
      const y = face === "bottom" ? inset : h.minus(inset);
      return Array.from({ length: across }, (_each, i) => ({
        x: given.s.times(i - (across - 1) / 2),
        y,
        A: A_b.times(total / across),
      }));
    });
  });
  return { concrete: [{ outline: outlineOf(shape), f_c_prime }], bars, f_y };
}
