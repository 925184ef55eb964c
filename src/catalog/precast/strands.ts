import { choose } from "../../calc";
import { fromCatalog } from "../../calc/origin";
import { CalcError, quantity, type Area, type Length, type Stress } from "../../units";

/** Nominal diameter of seven-wire strand, in inches. */
export type StrandSize = 0.375 | 0.4375 | 0.5 | "0.5 special" | 0.5625 | 0.6;

/** Tensile strength in ksi. */
export type StrandGrade = 250 | 270 | 300;

/** Low-relaxation seven-wire strand. */
export interface Strand {
  readonly name: string;
  readonly d_b: Length;
  /** Area of one strand. */
  readonly A_p: Area;
  readonly f_pu: Stress;
  /** 0.90 f_pu (Table 5.4.4.1-1). */
  readonly f_py: Stress;
}

// ASTM A416 nominal diameter (in) and areas (in²). Grade 300 has the area of Grade 270 (MnDOT LRFD Bridge Design Manual 5.7.3).
const STRANDS: Readonly<Record<StrandSize, readonly [number, Partial<Record<StrandGrade, number>>]>> = {
  0.375: [0.375, { 250: 0.08, 270: 0.085 }],
  0.4375: [0.4375, { 250: 0.108, 270: 0.115 }],
  0.5: [0.5, { 250: 0.144, 270: 0.153 }],
  "0.5 special": [0.52, { 270: 0.167 }],
  0.5625: [0.5625, { 270: 0.192 }],
  0.6: [0.6, { 250: 0.216, 270: 0.217, 300: 0.217 }],
};

/** Low-relaxation strand by size and grade: `strand(0.6).A_p`. */
export function strand(size: StrandSize, grade: StrandGrade = 270): Strand {
  const [diameter, areas] = choose("the strand size", size, STRANDS);
  const area = areas[grade];
  if (area === undefined)
    throw new CalcError(
      `strand of size ${size} is not listed in Grade ${grade}; use Grade ${Object.keys(areas).join(" or ")}`,
      { code: "unknown-choice" },
    );
  const entry = {
    name: `${size === "0.5 special" ? "0.5 in special" : `${size} in`}, Grade ${grade}, low-relaxation${size === 0.5625 ? " (area not confirmed)" : ""}`,
    d_b: quantity(diameter, "in"),
    A_p: quantity(area, "in^2"),
    f_pu: quantity(grade, "ksi"),
    f_py: quantity(0.9 * grade, "ksi"),
  };
  return fromCatalog(entry, "ASTM A416");
}
