import {
  checkThat,
  choose,
  defineConstant,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  step,
} from "../../calc";
import { CalcError, deg, type Angle, type Length, type MomentPerWidth, type Stress } from "../../units";

const steelBeamSection = defineEquation({
  id: "decks.steelBeamSection",
  ref: "4.6.2.1.6",
  title: "Design section for negative moment",
  evidence: "secondary",
  result: { x_neg: "in" },
  inputs: { b_f: "in" },
  formula: "b_f / 4",
});

/** Distance from a beam's centerline to the deck's design section for negative moment. `b_f` is the top flange width. */
export const negativeMomentSection = defineProcedure(
  {
    id: "decks.negativeMomentSection",
    ref: "4.6.2.1.6",
    title: "Design section for negative moment",
    evidence: "example",
  },
  (basis, { support, b_f }: { support: "precast I-beam" | "steel I-beam"; b_f: Length }): Length => {
    requirePositive({ b_f });
    if (choose("the support", support, { "precast I-beam": false, "steel I-beam": true }))
      return steelBeamSection(basis, { b_f });
    return step("x_neg", "in", "min(b_f / 3, 15 * inch)", { b_f }, "Design section for negative moment");
  },
);

export const skewedBarLimit = defineConstant({
  id: "decks.skewedBarLimit",
  ref: "9.7.1.3",
  title: "Skew up to which the owner lays the transverse bars along it",
  evidence: "unconfirmed",
  symbol: "skew_max",
  value: deg.times(0),
});

/** The span of the transverse bars: the spacing `S`, or the length along the skew where the owner lays the bars that way. */
export const stripSpan = defineProcedure(
  {
    id: "decks.stripSpan",
    ref: "9.2.1",
    title: "Span of the strip",
    evidence: "text",
    source: { document: "MnDOT BDM", edition: "November 2023" },
  },
  (basis, { S, skew }: { S: Length; skew: Angle }): Length => {
    requirePositive({ S });
    requireNonNegative({ skew });
    if (skew.atLeast(deg.times(90))) throw new CalcError(`skew = ${skew.toString()} must be less than 90 deg`);
    const skew_max = skewedBarLimit(basis);
    if (skew.greaterThan(0))
      note(
        "Article 9.7.1.3 permits bars along a small skew. Its limit of 0° here is a default, which lays them square.",
      );
    return step("S_bars", "ft", "skew <= skew_max ? S / cos(skew) : S", { S, skew, skew_max }, "Span along the bars");
  },
);

/** Checks that the overhang, from the fascia beam's centerline, is within what Table A4-1 was computed for. */
export const tableOverhangLimits = defineProcedure(
  { id: "decks.tableOverhangLimits", ref: "A4", title: "Overhang limits of Table A4-1", evidence: "example" },
  (_basis, { S, L_oh }: { S: Length; L_oh: Length }): { L_oh_max: Length } => {
    requirePositive({ S, L_oh });
    const L_oh_max = step("L_oh_max", "ft", "min(0.625 * S, 6 * ft)", { S }, "Longest overhang", "A4");
    checkThat("Longest overhang for Table A4-1", "L_oh", "L_oh_max", { L_oh, L_oh_max }, "A4", "detailing");
    checkThat("Shortest overhang for Table A4-1", "1.75 * ft", "L_oh", { L_oh }, "A4", "detailing");
    return { L_oh_max };
  },
);

/** Dead load moment of either sign in an interior deck span, by the usual approximation for a continuous strip. */
export const deadLoadMoment = defineProcedure(
  {
    id: "decks.deadLoadMoment",
    ref: "9.3",
    title: "Dead load moment",
    evidence: "text",
    source: { document: "MnDOT BDM", edition: "November 2023" },
  },
  (_basis, { q, S }: { q: Stress; S: Length }): MomentPerWidth => {
    requirePositive({ q, S });
    return step("M_DC", "kip*ft/ft", "q * S ** 2 / 10", { q, S }, "Dead load moment of either sign");
  },
);
