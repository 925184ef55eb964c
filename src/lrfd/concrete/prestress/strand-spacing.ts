import { checkThat, defineProcedure, requirePositive, requireRange, state, step } from "../../../calc";
import { inch, type Length } from "../../../units";

export interface StrandSpacingArguments {
  /** Spacing of the strands, center to center, within the transfer length. */
  s: Length;
  d_b: Length;
  /** Greatest size of the aggregate. */
  a_g: Length;
  /** For a precast slab: its whole composite thickness, which limits the greatest spacing. */
  h_slab?: Length;
}

/** The breaks fall between sizes, so that 0.50 Special, which measures 0.52 in, goes with 0.5 in. */
export const tabulatedSpacing = (d_b: Length): Length =>
  inch.times(d_b.in(inch) > 0.54 ? 2 : d_b.in(inch) > 0.4 ? 1.75 : 1.5);

export const leastStrandSpacing = defineProcedure(
  {
    id: "concrete.leastStrandSpacing",
    ref: "Table 5.9.4.1-1",
    title: "Least spacing for the strand's size",
    evidence: "text",
  },
  (_basis, { d_b }: { d_b: Length }): Length =>
    state("s_tab", tabulatedSpacing(d_b), "Least spacing for the strand's size", "Table 5.9.4.1-1"),
);

/** Checks the spacing of pretensioning strand that is not bundled. */
export const strandSpacing = defineProcedure(
  {
    id: "concrete.strandSpacing",
    ref: "5.9.4.1",
    title: "Spacing of strand",
    evidence: "text",
  },
  (basis, { s, d_b, a_g, h_slab }: StrandSpacingArguments): { s_min: Length; s_max?: Length } => {
    requirePositive({ s, d_b, a_g });
    requireRange("d_b", d_b, [inch.times(0.375), inch.times(0.6)], "Table 5.9.4.1-1");
    const s_tab = leastStrandSpacing(basis, { d_b });
    const s_min = step("s_min", "in", "max(s_tab, 1.33 * a_g + d_b)", { s_tab, a_g, d_b }, "Least spacing");
    checkThat("Least strand spacing", "s_min", "s", { s_min, s }, "5.9.4.1", "detailing");
    if (!h_slab) return { s_min };
    requirePositive({ h_slab });
    const s_max = step(
      "s_max",
      "in",
      "min(1.5 * h_slab, 18 * inch)",
      { h_slab },
      "Greatest spacing in a slab",
      "5.9.4.2",
    );
    checkThat("Greatest strand spacing", "s", "s_max", { s, s_max }, "5.9.4.2", "detailing");
    return { s_min, s_max };
  },
);
