/** Distribution of a footing's bars, its dowels, and the tolerance on its piles. */
import { checkThat, defineEquation, defineProcedure, requirePositive, step } from "../../../../calc";
import { bar, type BarSize } from "../../../../catalog/bars";
import type { Area, Length } from "../../../../units";
import { requireCount } from "../limits";

const bandArea = defineEquation({
  ref: "5.12.8.5-1",
  title: "Steel in the central band",
  evidence: "text",
  result: { A_s_BW: "in^2" },
  inputs: { A_s_SD: "in^2", beta: "1" },
  formula: "A_s_SD * (2 / (beta + 1))",
  editions: { 8: { evidence: "text" } },
});

/** Of the steel `A_s_SD` in the short direction of a footing `B` by `L`, the part for a band as wide as the short side, and the rest. */
export const footingBandSteel = defineProcedure(
  { id: "concrete.footingBandSteel", ref: "5.12.8.5", title: "Distribution of the short bars", evidence: "text" },
  (basis, { A_s_SD, B, L }: { A_s_SD: Area; B: Length; L: Length }): { A_s_BW: Area; A_s_out: Area } => {
    requirePositive({ A_s_SD, B, L });
    const beta = step("beta", "1", "max(B, L) / min(B, L)", { B, L }, "Long side over short side");
    const A_s_BW = bandArea(basis, { A_s_SD, beta });
    return {
      A_s_BW,
      A_s_out: step(
        "A_s_out",
        "in^2",
        "A_s_SD - A_s_BW",
        { A_s_SD, A_s_BW },
        "Steel outside the band, both sides together",
      ),
    };
  },
);

export interface FootingDowelArguments {
  /** Gross area of the column or wall. */
  A_g: Area;
  /** The dowels. */
  size: BarSize;
  count: number;
  /** The column's longitudinal bars. */
  columnSize: BarSize;
}

/** Checks the least area and number of the dowels between a column and its footing, and their greatest size. */
export const footingDowels = defineProcedure(
  { id: "concrete.footingDowels", ref: "5.12.8.8", title: "Dowels into the footing", evidence: "text" },
  (_basis, { A_g, size, count, columnSize }: FootingDowelArguments): { A_s: Area } => {
    requirePositive({ A_g });
    requireCount({ count });
    const { A_b, d_b } = bar(size);
    const A_s = step("A_s", "in^2", "n * A_b", { n: count, A_b }, "Area of the dowels");
    checkThat("Dowel area", "0.005 * A_g", "A_s", { A_g, A_s }, "5.12.8.8", "detailing");
    checkThat("Number of dowels", "4", "n", { n: count }, "5.12.8.8", "detailing");
    checkThat(
      "Dowel diameter",
      "d_b",
      "d_col + 0.15 * inch",
      { d_b, d_col: bar(columnSize).d_b },
      "5.12.8.8",
      "detailing",
    );
    return { A_s };
  },
);

/** How far a driven pile of width `D` is to be assumed out of position in a footing: the greater of the article's two figures. */
export const pileMislocation = defineProcedure(
  { id: "concrete.pileMislocation", ref: "5.12.8.2", title: "Pile out of position", evidence: "text" },
  (_basis, { D }: { D: Length }): Length => {
    requirePositive({ D });
    return step("e_pile", "in", "max(6 * inch, D / 4)", { D }, "Assumed error in one pile's position", "5.12.8.2");
  },
);
