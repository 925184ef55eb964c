import { choose } from "../calc";
import { fromCatalog } from "../calc/origin";
import { quantity, type Area, type ForcePerLength, type Length } from "../units";

/** US bar numbers. */
export type BarSize = 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 14 | 18;

export interface Bar {
  readonly name: string;
  readonly size: BarSize;
  /** Nominal diameter. */
  readonly d_b: Length;
  /** Nominal area. */
  readonly A_b: Area;
  readonly weight: ForcePerLength;
}

// ASTM A615 nominal diameter (in), area (in²) and weight (lb/ft), as in MnDOT LRFD Bridge Design Manual Table 5.2.2.1.
const BARS: Readonly<Record<BarSize, readonly [number, number, number]>> = {
  3: [0.375, 0.11, 0.376],
  4: [0.5, 0.2, 0.668],
  5: [0.625, 0.31, 1.043],
  6: [0.75, 0.44, 1.502],
  7: [0.875, 0.6, 2.044],
  8: [1.0, 0.79, 2.67],
  9: [1.128, 1.0, 3.4],
  10: [1.27, 1.27, 4.303],
  11: [1.41, 1.56, 5.313],
  14: [1.693, 2.25, 7.65],
  18: [2.257, 4.0, 13.6],
};

/** The nominal dimensions of a reinforcing bar: `bar(5).A_b`. */
export function bar(size: BarSize): Bar {
  const [diameter, area, weight] = choose("the bar size", size, BARS);
  const entry = {
    name: `No. ${size} bar`,
    size,
    d_b: quantity(diameter, "in"),
    A_b: quantity(area, "in^2"),
    weight: quantity(weight, "lb/ft"),
  };
  return fromCatalog(entry, `ASTM A615, No. ${size}`);
}
