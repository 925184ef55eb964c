import { choose, requireNonNegative, requirePositive } from "../../calc";
import { fromCatalog } from "../../calc/origin";
import { CalcError, inch, quantity, type Area, type Inertia, type Length } from "../../units";
import { inInches, momentsBelow, type Widths } from "./outline";

export type PrecastGirderName =
  | "AASHTO I"
  | "AASHTO II"
  | "AASHTO III"
  | "AASHTO IV"
  | "AASHTO V"
  | "AASHTO VI"
  | "BT-54"
  | "BT-63"
  | "BT-72"
  | "40MH";

/** A symmetric girder with one web. */
export interface GirderDimensions {
  readonly name: string;
  /** Widths at rising heights, from the soffit at y = 0 to the top, with straight edges between. */
  readonly outline: readonly { readonly y: Length; readonly b: Length }[];
}

export interface PrecastGirder extends GirderDimensions {
  readonly h: Length;
  readonly A_g: Area;
  readonly I_g: Inertia;
  /** Height of the centroid above the soffit. */
  readonly y_b: Length;
  /** Width of the top flange. */
  readonly b_tf: Length;
  /** Thickness of the top flange at its edge. */
  readonly t_tf: Length;
  readonly b_w: Length;
  /** Width of the bottom flange. */
  readonly b_bf: Length;
  /** The outline is fitted to published properties, and is not the shape of the forms. */
  readonly approximateOutline: boolean;
}

const wideI = (h: number): Widths => [
  [0, 28],
  [8, 28],
  [18, 8],
  [h - 12, 8],
  [h - 8, 16],
  [h - 5, 42],
  [h, 42],
];
const bulbTee = (h: number): Widths => [
  [0, 26],
  [6, 26],
  [10.5, 6],
  [h - 7.5, 6],
  [h - 5.5, 10],
  [h - 3.5, 42],
  [h, 42],
];

// Heights and widths in inches, without chamfers.
// prettier-ignore
const OUTLINES: Readonly<Record<PrecastGirderName, Widths>> = {
  "AASHTO I": [[0, 16], [5, 16], [10, 6], [21, 6], [24, 12], [28, 12]],
  "AASHTO II": [[0, 18], [6, 18], [12, 6], [27, 6], [30, 12], [36, 12]],
  "AASHTO III": [[0, 22], [7, 22], [14.5, 7], [33.5, 7], [38, 16], [45, 16]],
  "AASHTO IV": [[0, 26], [8, 26], [17, 8], [40, 8], [46, 20], [54, 20]],
  "AASHTO V": wideI(63),
  "AASHTO VI": wideI(72),
  "BT-54": bulbTee(54),
  "BT-63": bulbTee(63),
  "BT-72": bulbTee(72),
  // The top flange and web are those of MnDOT LRFD Bridge Design Manual 5.7.3. The bottom flange's width is assumed, and
  // the tapers are fitted to the manual's area, centroid and area below 25 in.
  "40MH": [[0, 39], [5.054, 39], [11.715, 6.5], [32.527, 6.5], [35, 34], [40, 34]],
};

const PUBLISHED_40MH = {
  A_g: quantity(704, "in^2"),
  I_g: quantity(149002, "in^4"),
  y_b: quantity(18.07, "in"),
  approximateOutline: true,
};

function fromOutline({ name, outline }: GirderDimensions): PrecastGirder {
  for (const { y, b } of outline) {
    requireNonNegative({ y });
    requirePositive({ b });
  }
  const widths = inInches(outline);
  const [[y_0, b_bf] = [NaN, 0], [h, b_tf] = [0, 0]] = [widths[0], widths.at(-1)];
  if (y_0 !== 0 || h === 0 || widths.some(([y], index) => y < (widths[index - 1]?.[0] ?? 0)))
    throw new CalcError(`the outline of "${name}" must start at y = 0 and rise to the top`);
  const { A, Q, I } = momentsBelow(widths, h);
  let edge = widths.length - 1;
  while (widths[edge - 1]?.[1] === b_tf) edge--;
  return {
    name,
    outline,
    h: inch.times(h),
    A_g: quantity(A, "in^2"),
    I_g: quantity(I - Q ** 2 / A, "in^4"),
    y_b: inch.times(Q / A),
    b_tf: inch.times(b_tf),
    t_tf: inch.times(h - (widths[edge]?.[0] ?? h)),
    b_w: inch.times(Math.min(...widths.map(([, b]) => b))),
    b_bf: inch.times(b_bf),
    approximateOutline: false,
  };
}

/** A standard girder by name, or your own from its outline, with its gross properties: `precastGirder("BT-72").I_g`. */
export function precastGirder(shape: PrecastGirderName | GirderDimensions): PrecastGirder {
  if (typeof shape !== "string") return fromOutline(shape);
  const cited = <E extends object>(entry: E): E => fromCatalog(entry, `Catalog, ${shape}`);
  const outline = choose("the girder", shape, OUTLINES).map(([y, b]) => cited({ y: inch.times(y), b: inch.times(b) }));
  return cited({ ...fromOutline({ name: shape, outline }), ...(shape === "40MH" && PUBLISHED_40MH) });
}
