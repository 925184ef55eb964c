import { amend, assume, checkThat, state, type Amendment } from "../../calc";
import { bar } from "../../catalog/bars";
import { exposureFactor } from "../../lrfd/decks";
import { crackControlCover, crackControlWear, wearAllowance } from "../../lrfd/decks/bar-position";
import { deckRequirements } from "../../lrfd/decks/requirements";
import { skewedBarLimit } from "../../lrfd/decks/strip";
import { deg, inch } from "../../units";

export const amendments: readonly Amendment[] = [
  amend(exposureFactor, {
    ref: "17.5.3.1",
    title: "Decks take Class 2 exposure",
    evidence: "text",
    value: 0.75,
  }),
  amend(wearAllowance, {
    ref: "17.5.3.1",
    title: "The top 0.5 in does not work with the bottom bars",
    evidence: "text",
    value: inch.times(0.5),
  }),
  amend(crackControlWear, {
    ref: "17.5.3.1",
    title: "The top 0.5 in is left out of the thickness for crack control",
    evidence: "text",
    value: inch.times(0.5),
  }),
  amend(crackControlCover, {
    ref: "17.5.3.1",
    title: "The top 0.5 in is left out of the cover for crack control",
    evidence: "text",
    formula: "cover - 0.5 * inch",
  }),
  amend(skewedBarLimit, {
    ref: "17.5.3.1",
    title: "Transverse bars follow a skew of up to 20°",
    evidence: "text",
    value: deg.times(20),
  }),
  amend(deckRequirements, {
    ref: "17.5.3.1, 17.6.2",
    title: "Both mats have the same bars, and the overhang is limited",
    evidence: "text",
    procedure: (_basis, { support, b_f, L_oh, q_fws, top, bottom }) => {
      const mats = { s_top: top.s, s_bot: bottom.s, A_top: bar(top.size).A_b, A_bot: bar(bottom.size).A_b };
      checkThat("Common bar size of the mats", "max(A_top, A_bot)", "min(A_top, A_bot)", mats, "17.5.3.1", "detailing");
      checkThat("Common spacing of the mats", "max(s_top, s_bot)", "min(s_top, s_bot)", mats, "17.5.3.1", "detailing");
      checkThat("Future wearing surface", "0.02 * ksf", "q_fws", { q_fws }, "24.4.1.1", "detailing");
      if (support === "precast I-beam")
        assume(
          "The design section for negative moment is no further from the girder's centerline than Figure 17.5-1 puts it; that figure is not applied here.",
          "17.5.3.1",
        );
      // The 54W, 72W and 82W girders are known by their 48 in flanges.
      const wide = support === "precast I-beam" && b_f.atLeast(inch.times(48));
      const L_max = state(
        "L_max",
        inch.times(wide ? 48 : 43),
        `Longest standard overhang${wide ? " on a wide flange girder" : ""}`,
        "17.6.2",
      );
      checkThat("Length of the overhang", "L_oh", "L_max", { L_oh, L_max }, "17.6.2", "detailing");
      checkThat("Deck beyond the flange", "6 * inch", "L_oh - b_f / 2", { L_oh, b_f }, "17.6.2", "detailing");
      assume(
        "The overhang's bars also meet Tables 17.6-2 and 17.6-3 where those apply; they are not checked here.",
        "17.6.2",
      );
      return {};
    },
  }),
];
