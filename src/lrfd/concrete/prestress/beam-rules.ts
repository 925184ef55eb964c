/** The materials and layout of a pretensioned beam, on which the owners set limits of their own. */
import { aside, checkThat, corrected, defineProcedure, note, requirePositive, solved, step } from "../../../calc";
import { inch, type Area, type Force, type Length, type Stress } from "../../../units";
import { loadFactor } from "../../loads/load-factors";
import { minimumStrength } from "../sections/materials";
import { tally, type StrandRow } from "./debonding";
import { leastStrandSpacing } from "./strand-spacing";

export interface BeamMaterials {
  f_c_prime: Stress;
  f_ci_prime: Stress;
  /** The strand's diameter and tensile strength. */
  d_b: Length;
  f_pu: Stress;
}

export const pretensionedMaterials = defineProcedure(
  { id: "concrete.pretensionedMaterials", ref: "5.4.2.1", title: "Materials of the girder", evidence: "text" },
  (basis, { f_c_prime }: BeamMaterials): { f_c_min: Stress } =>
    minimumStrength(basis, { f_c_prime, use: "prestressed" }),
);

/** The Service III live load factor of a beam whose depth is critical, where an owner trades it for more tension. */
export const criticalDepthLoadFactor = defineProcedure<object, number>(
  {
    id: "concrete.criticalDepthLoadFactor",
    ref: "3.4.1",
    title: "Service III where depth is critical",
    evidence: "example",
  },
  (basis) => {
    note("No relief is given for a critical depth, so depthCritical changes nothing.");
    return loadFactor(basis, { limitState: "Service III", load: "LL" });
  },
);

export interface BeamLayout {
  /** The shape's name, such as `"40MH"`. */
  shape: string;
  /** Girder spacing and span. */
  S: Length;
  L: Length;
  /** Weight of the whole beam. */
  W_g: Force;
  d_b: Length;
  A_p: Area;
  f_pj: Stress;
  /** Force in all strands before transfer. */
  P_j: Force;
  straight: readonly StrandRow[];
  /** Depth of the beam. */
  h: Length;
  /** `slope` is the fall per unit length, and `holdDown` is from the center of the bearing. */
  draped?: {
    count: number;
    slope: number;
    holdDown: Length;
    y_mid: Length;
    y_end: Length;
    /** How many strands the web holds side by side. Two by default. */
    across?: number;
    bundled?: boolean;
  };
}

/** The heights of the lowest draped strand at a hold-down and of the highest at the end, with rows `across` strands wide. */
export function drapedExtent(
  { count: N_d, y_mid, y_end }: NonNullable<BeamLayout["draped"]>,
  across: number,
  s_hd: Length,
  s_end: Length,
): { y_low: Length; y_high: Length } {
  // The last row may be part full, and is put where it spreads the group least.
  const rows = Array.from({ length: N_d }, (_, index) => Math.floor(index / across));
  const words = `Rows from the outermost draped strands to their centroid, ${across} to a row`;
  const k_d = solved("k_d", rows.reduce((sum, row) => sum + row, 0) / N_d, {
    from: { count: N_d },
    description: words,
  });
  return {
    y_low: step("y_low", "in", "y_mid - k_d * s_hd", { y_mid, k_d, s_hd }, "Lowest draped strand, at the hold-downs"),
    y_high: step("y_high", "in", "y_end + k_d * s_end", { y_end, k_d, s_end }, "Highest draped strand, at the end"),
  };
}

/** Checks the spacing of the rows of straight strands, and that the draped ones fit. `F_hd` is the force on both hold-downs together. */
export const pretensionedLayout = defineProcedure(
  { id: "concrete.pretensionedLayout", ref: "5.9.4.1", title: "Layout of the strands", evidence: "text" },
  (basis, { straight, draped, d_b, A_p, f_pj, h }: BeamLayout): { F_hd?: Force } => {
    requirePositive({ d_b, A_p, f_pj });
    const heights = tally(straight, (row) => row.y).map(({ at }) => at);
    const gaps = heights.slice(1).map((y, index) => y - (heights[index] ?? 0));
    if (gaps.length) {
      const s_min = leastStrandSpacing(basis, { d_b });
      const s_row = solved("s_row", inch.times(Math.min(...gaps)), {
        from: straight,
        description: "Closest rows of straight strands",
      });
      checkThat("Spacing of strand rows", "s_min", "s_row", { s_min, s_row }, "5.9.4.1", "detailing");
    }
    if (!draped) return {};
    if (corrected("girder-inputs")) {
      const s_end = aside(() => leastStrandSpacing(basis, { d_b }));
      const heights = { ...drapedExtent(draped, draped.across ?? 2, draped.bundled ? d_b : s_end, s_end), h };
      // The same margin from the outline as a row of straight strands keeps.
      checkThat("Draped strands fit above the soffit", "1.5 * inch", "y_low", heights, "5.9.4.1", "detailing");
      checkThat("Draped strands fit below the top", "y_high", "h - 1.5 * inch", heights, "5.9.4.1", "detailing");
    }
    const psi_d = step("psi_d", "deg", "atan(slope)", { slope: draped.slope }, "Slope of the draped strands");
    const values = { N_d: draped.count, A_p, f_pj, psi_d };
    return {
      F_hd: step("F_hd", "kip", "2 * N_d * A_p * f_pj * sin(psi_d)", values, "Force on the two hold-downs together"),
    };
  },
);
