/** Concrete piles in Seismic Zones 2, 3 and 4. */
import { checkThat, choose, defineProcedure, note, requirePositive, step } from "../../../../calc";
import { bar, type BarSize } from "../../../../catalog/bars";
import { CalcError, inch, type Area, type Length } from "../../../../units";
import { requireCount } from "../limits";

export type SeismicPileArguments = {
  seismicZone: 2 | 3 | 4;
  /** Diameter, or the larger side. */
  D: Length;
  /** The spiral or ties. */
  tieSize: BarSize;
  /** Their pitch within the confinement length. */
  s_top: Length;
  /** Their pitch below it. */
  s: Length;
} & (
  | { pile: "prestressed" }
  | { pile: "precast"; A_g: Area; A_st: Area; count: number }
  | { pile: "cast-in-place"; A_g: Area; A_st: Area; count: number; /** Length of the pile. */ L: Length }
);

export interface SeismicPile {
  /** Confinement length, below the cap's reinforcement. */
  l_conf: Length;
  /** Length from the top of a cast-in-place pile over which the least steel ratio holds. */
  l_steel?: Length;
}

/**
 * Checks the seismic minimums for a pile's bars and ties, which add to those of Art. 5.12.9. In Zones 3 and 4 the confinement
 * length must also pass `circularHingeConfinement` or `rectangularHingeConfinement`.
 */
export const seismicPile = defineProcedure(
  { id: "concrete.seismicPile", ref: "5.11.3.2", title: "Seismic details of a concrete pile", evidence: "text" },
  (_basis, args: SeismicPileArguments): SeismicPile => {
    const { D, tieSize, s_top, s } = args;
    const high = choose("the seismic zone", args.seismicZone, { 2: false, 3: true, 4: true });
    const cast = choose("the pile", args.pile, { "cast-in-place": true, precast: false, prestressed: false });
    const ref = high ? `5.11.4.5.${cast ? 4 : 5}` : `5.11.3.2.${cast ? 2 : 3}`;
    requirePositive({ D, s_top, s });
    const l_conf = step(
      "l_conf",
      "in",
      high ? "max(2 * D, 4 * ft)" : "max(1.5 * D, 2 * ft)",
      { D },
      `Confinement length, Zone ${args.seismicZone}`,
      high ? "5.11.4.5" : ref,
    );
    if (cast && D.atLeast(inch.times(24))) {
      note("The article sets no tie size or pitch for a cast-in-place pile of 24 in or more, so none is checked.", ref);
    } else {
      checkThat(
        "Tie size, at least No. 3",
        "d_min",
        "d_tie",
        { d_min: bar(3).d_b, d_tie: bar(tieSize).d_b },
        ref,
        "detailing",
      );
      checkThat("Pitch in the confinement length", "s_top", `${cast ? 4 : 3} * inch`, { s_top }, ref, "detailing");
      checkThat("Pitch below it", "s", "9 * inch", { s }, ref, "detailing");
    }
    if (high) note("Confine this length as a column's plastic hinge, and extend it to any lower hinge.", "5.11.4.5");
    if (args.pile === "prestressed") return { l_conf };
    const { A_g, A_st, count } = args;
    requirePositive({ A_g, A_st });
    requireCount({ count });
    if (A_st.atLeast(A_g)) throw new CalcError("A_st must be less than A_g");
    const steelRef = cast ? ref : "5.11.3.2.3";
    checkThat(
      "Longitudinal steel",
      `${cast ? (high ? 0.0075 : 0.005) : 0.01} * A_g`,
      "A_st",
      { A_g, A_st },
      steelRef,
      "detailing",
    );
    checkThat("Number of bars", "4", "n", { n: count }, steelRef, "detailing");
    if (args.pile === "precast") return { l_conf };
    const { L } = args;
    requirePositive({ L });
    const reach = high ? "max(2 * L / 3, 8 * ft)" : "max(L / 3, 8 * ft)";
    const l_steel = step("l_steel", "ft", `min(${reach}, L)`, { L }, "Length that needs this steel", ref);
    if (high) note("Longitudinal steel must run the full length of the pile.", ref);
    return { l_conf, l_steel };
  },
);
