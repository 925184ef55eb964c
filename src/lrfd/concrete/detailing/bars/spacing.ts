/** Spacing of bars, and the ties and spirals of compression members. */
import { checkThat, choose, defineProcedure, requirePositive, step } from "../../../../calc";
import { bar, type BarSize } from "../../../../catalog/bars";
import type { Area, Length } from "../../../../units";

const BUNDLED = { 1: false, 2: true, 3: true, 4: true };

export interface BarSpacingArguments {
  size: BarSize;
  /** Spacing in the layer, center to center. */
  s: Length;
  /** Greatest size of the coarse aggregate. */
  a_g: Length;
  construction: "cast-in-place" | "precast";
  /** Thickness of a wall or slab, which sets a greatest spacing too. */
  h?: Length;
  /** Bars in the bundle. */
  bundle?: 1 | 2 | 3 | 4;
}

/** Checks the clear distance between parallel bars and, in a wall or slab, their greatest spacing. */
export const barSpacing = defineProcedure(
  { id: "concrete.barSpacing", ref: "5.10.3", title: "Spacing of bars", evidence: "text" },
  (_basis, { size, s, a_g, construction, h, bundle = 1 }: BarSpacingArguments): { s_min: Length; s_max?: Length } => {
    requirePositive({ s, a_g });
    const single = bar(size).d_b;
    const d_b = choose("the number of bars in a bundle", bundle, BUNDLED)
      ? step("d_b", "in", "d_bar * sqrt(n_b)", { d_bar: single, n_b: bundle }, "Diameter of the bundle", "5.10.3.1.5")
      : single;
    const [clear, ref] = choose("the construction", construction, {
      "cast-in-place": ["max(1.5 * d_b, 1.5 * a_g, 1.5 * inch)", "5.10.3.1.1"],
      precast: ["max(d_b, 1.33 * a_g, 1 * inch)", "5.10.3.1.2"],
    } as const);
    const s_min = step("s_min", "in", `d_b + ${clear}`, { d_b, a_g }, "Least spacing, center to center", ref);
    checkThat("Least bar spacing", "s_min", "s", { s_min, s }, ref, "detailing");
    if (h === undefined) return { s_min };
    requirePositive({ h });
    const s_max = step(
      "s_max",
      "in",
      "min(1.5 * h, 18 * inch)",
      { h },
      "Greatest spacing in a wall or slab",
      "5.10.3.2",
    );
    checkThat("Greatest bar spacing", "s", "s_max", { s, s_max }, "5.10.3.2", "detailing");
    return { s_min, s_max };
  },
);

export interface ColumnTieArguments {
  /** The longitudinal bars. */
  size: BarSize;
  bundle?: 1 | 2 | 3 | 4;
  tieSize: BarSize;
  /** Spacing of the ties along the member. */
  s: Length;
  /** Least dimension of the member. */
  b: Length;
  /** Spacing along the perimeter of the bars that a tie's corner or a cross-tie holds, to be checked. */
  s_restrained?: Length;
}

/** Checks the size and spacing of a compression member's ties, outside plastic hinges. */
export const columnTies = defineProcedure(
  { id: "concrete.columnTies", ref: "5.10.4.3", title: "Column ties", evidence: "text" },
  (_basis, { size, bundle = 1, tieSize, s, b, s_restrained }: ColumnTieArguments): { s_max: Length } => {
    requirePositive({ s, b });
    const bundled = choose("the number of bars in a bundle", bundle, BUNDLED);
    const least = bundled || bar(size).size >= 11 ? 4 : 3;
    checkThat(
      `Tie size, at least No. ${least}`,
      "d_min",
      "d_tie",
      { d_min: bar(least).d_b, d_tie: bar(tieSize).d_b },
      "5.10.4.3",
      "detailing",
    );
    // The article gives bundles of No. 10 bars neither rule, so they take the closer spacing.
    const s_max = step(
      "s_max",
      "in",
      bundled && size >= 10 ? "min(b / 2, 6 * inch)" : "min(b, 12 * inch)",
      { b },
      "Greatest spacing",
      "5.10.4.3",
    );
    checkThat("Tie spacing", "s", "s_max", { s, s_max }, "5.10.4.3", "detailing");
    if (s_restrained !== undefined)
      checkThat("Spacing of restrained bars", "s_restrained", "24 * inch", { s_restrained }, "5.10.4.3", "detailing");
    return { s_max };
  },
);

export interface SpiralPitchArguments {
  /** The longitudinal bars. */
  size: BarSize;
  /** Diameter of the spiral's bar or wire. */
  d_sp: Length;
  /** Pitch. */
  s: Length;
  /** Greatest size of the coarse aggregate. */
  a_g: Length;
}

/** Checks the size and pitch of a column's spiral. */
export const spiralPitch = defineProcedure(
  { id: "concrete.spiralPitch", ref: "5.10.4.2", title: "Size and pitch of the spiral", evidence: "text" },
  (_basis, { size, d_sp, s, a_g }: SpiralPitchArguments): { s_min: Length; s_max: Length } => {
    requirePositive({ d_sp, s, a_g });
    checkThat("Spiral diameter", "0.375 * inch", "d_sp", { d_sp }, "5.10.4.2", "detailing");
    const s_min = step("s_min", "in", "d_sp + max(1 * inch, 1.33 * a_g)", { d_sp, a_g }, "Least pitch", "5.10.4.2");
    const s_max = step("s_max", "in", "min(6 * d_b, 6 * inch)", { d_b: bar(size).d_b }, "Greatest pitch", "5.10.4.2");
    checkThat("Least spiral pitch", "s_min", "s", { s_min, s }, "5.10.4.2", "detailing");
    checkThat("Greatest spiral pitch", "s", "s_max", { s, s_max }, "5.10.4.2", "detailing");
    return { s_min, s_max };
  },
);

export interface HollowColumnSteelArguments {
  A_st: Area;
  A_g: Area;
  /** Thickness of the wall. */
  t: Length;
  /** Spacing of the longitudinal bars. */
  s_long: Length;
  /** Spacing of the lateral bars. */
  s_lat: Length;
  /** Spacing of the cross-ties along any bar. */
  s_tie: Length;
}

/** Checks the amount and spacing of the steel in a hollow rectangular compression member. */
export const hollowColumnSteel = defineProcedure(
  { id: "concrete.hollowColumnSteel", ref: "5.10.7", title: "Steel in a hollow rectangular column", evidence: "text" },
  (_basis, { A_st, A_g, t, s_long, s_lat, s_tie }: HollowColumnSteelArguments): object => {
    const values = { A_st, A_g, t, s_long, s_lat, s_tie };
    requirePositive(values);
    checkThat("Longitudinal steel", "0.01 * A_g", "A_st", values, "5.10.7.1", "detailing");
    checkThat("Spacing of longitudinal bars", "s_long", "min(1.5 * t, 18 * inch)", values, "5.10.7.2", "detailing");
    checkThat("Spacing of lateral bars", "s_lat", "min(1.25 * t, 12 * inch)", values, "5.10.7.2", "detailing");
    checkThat("Spacing of cross-ties", "s_tie", "24 * inch", values, "5.10.7.3", "detailing");
    return {};
  },
);
