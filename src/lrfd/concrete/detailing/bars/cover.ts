import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
} from "../../../../calc";
import { bar, type BarSize } from "../../../../catalog/bars";
import { CalcError, inch, type Length } from "../../../../units";

// Cover in inches for steel of categories A, B and C.
export const COVERS = {
  "salt water": [4, 2.5, 2.5],
  "cast against earth": [3, 2, 2],
  coastal: [3, 2, 2],
  "deicing salts": [2.5, 2, 1.5],
  "deck with stud or chain wear": [2.5, 2.5, 2],
  "other exterior": [2, 2, 1.5],
  "limited exposure": [1.5, 1, 1],
  "bottom of cast-in-place slab": [1, 1, 1],
  "precast soffit form panel": [0.8, 0.8, 0.8],
  "precast reinforced pile, noncorrosive": [2, 1.5, 1],
  "precast reinforced pile, corrosive": [3, 2.5, 2],
  "precast prestressed pile": [2, 1, 1],
  "cast-in-place pile, noncorrosive": [2, 1.5, 1.5],
  "cast-in-place pile, corrosive": [3, 2.5, 2],
  "cast-in-place pile, shell": [2, 1.5, 1],
  "cast-in-place pile, auger, tremie or slurry": [3, 2.5, 2],
  "precast culvert, driving surface": [2.5, 2, 1.5],
  "precast culvert, top slab under less than 2 ft of fill": [2, 1.5, 1],
  "precast culvert, other": [1, 1, 1],
} as const;

export interface CoverArguments {
  /** A row of Table 5.10.1-1, or of the owner's table where that replaces it. An unknown one lists the choices. */
  situation: keyof typeof COVERS | (string & Record<never, never>);
  /** The column of an owner's table that has one for each exposure. */
  exposure?: string;
  /** A: uncoated. B: epoxy-coated or galvanized. C: AASHTO M 334 (corrosion-resistant). */
  category?: "A" | "B" | "C";
  /** Water to cementitious materials ratio. */
  W_CM?: number;
  /** The main bar. */
  size: BarSize;
  /** Bars in the bundle. */
  bundle?: 1 | 2 | 3 | 4;
  /** Clear cover provided to the main bars, to be checked. */
  cover?: Length;
}

/** Raises the cover for a bundle to its equivalent diameter, which need not pass 2 in. */
export function bundleCover(c_min: Length, { size, bundle = 1 }: CoverArguments, ref?: string): Length {
  if (!choose("the number of bars in a bundle", bundle, { 1: false, 2: true, 3: true, 4: true })) return c_min;
  return step(
    "c_min",
    "in",
    "max(c_bar, min(d_b * sqrt(n_b), 2 * inch))",
    { c_bar: c_min, d_b: bar(size).d_b, n_b: bundle },
    "Least cover to the bundle",
    ref,
  );
}

export function checkCover(c_min: Length, cover: Length | undefined, ref: string): void {
  if (cover === undefined) return;
  requireNonNegative({ cover });
  checkThat("Concrete cover", "c_min", "cover", { c_min, cover }, ref, "detailing");
}

export const waterCementFactor = defineEquation({
  id: "concrete.waterCementFactor",
  ref: "5.10.1",
  title: "Factor for the water to cement ratio",
  evidence: "text",
  result: { k: "1" },
  inputs: { W_CM: "1" },
  formula: "W_CM <= 0.4 ? 0.8 : W_CM < 0.5 ? 1 : 1.2",
});

/** Least clear cover to main bars (`c_min`) and to ties and stirrups (`c_tie`). */
export const concreteCover = defineProcedure(
  {
    id: "concrete.concreteCover",
    ref: "5.10.1",
    covers: ["Table 5.10.1-1"],
    title: "Concrete cover",
    evidence: "text",
  },
  (basis, args: CoverArguments): { c_min: Length; c_tie: Length } => {
    const { situation, category, W_CM, size } = args;
    const row = choose<readonly [number, number, number]>("the situation", situation, COVERS);
    if (category === undefined || W_CM === undefined)
      throw new CalcError("Table 5.10.1-1 needs the steel's category and W_CM", { code: "missing-input" });
    requirePositive({ W_CM });
    requireRange("W_CM", W_CM, [null, 1]);
    const large =
      bar(size).size > 11 && (situation === "limited exposure" || situation === "bottom of cast-in-place slab");
    const listed = row[choose("the category", category, { A: 0, B: 1, C: 2 } as const)];
    const c_table = state(
      "c_table",
      inch.times(large ? 2 : listed),
      `Category ${category}, No. ${size}: ${situation}`,
      "Table 5.10.1-1",
    );
    const k = waterCementFactor(basis, { W_CM });
    const floor = situation === "precast soffit form panel" ? "0.8 * inch" : "1 * inch";
    const inSoil = situation === "cast against earth" && (args.bundle ?? 1) > 1;
    const single = step(
      "c_min",
      "in",
      `max(k * c_table, ${inSoil ? "3 * inch" : floor})`,
      { k, c_table },
      "Least cover to main bars",
      "5.10.1",
    );
    const c_min = bundleCover(single, args, "5.10.1");
    const c_tie = step(
      "c_tie",
      "in",
      `max(c_min - 0.5 * inch, ${floor})`,
      { c_min },
      "Least cover to ties and stirrups",
      "5.10.1",
    );
    checkCover(c_min, args.cover, "5.10.1");
    return { c_min, c_tie };
  },
);
