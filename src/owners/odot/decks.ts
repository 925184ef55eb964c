import { amend, assume, checkThat, requirePositive, step, type Amendment } from "../../calc";
import { exposureFactor, leastThickness } from "../../lrfd/decks";
import { crackControlCover, crackControlWear, wearAllowance } from "../../lrfd/decks/bar-position";
import { topDistributionRatio } from "../../lrfd/decks/proportions";
import { deckRequirements } from "../../lrfd/decks/requirements";
import { inch } from "../../units";

export const amendments: readonly Amendment[] = [
  amend(exposureFactor, {
    ref: "Figure 302.2.2-1",
    title: "Decks take Class 2 exposure",
    evidence: "text",
    value: 0.75,
  }),
  amend(topDistributionRatio, {
    ref: "302.2.4.1",
    title: "Top longitudinal steel is a third of the top transverse steel",
    evidence: "text",
    value: 1 / 3,
  }),
  amend(leastThickness, {
    ref: "302.2.1",
    title: "Thickness, with 1 in of wear, follows the effective span",
    evidence: "text",
    procedure: (_basis, { S_e }) => {
      requirePositive({ S_e });
      const formula = "max(roundUp((S_e + 17 * ft) / 36, 0.25 * inch), 8.5 * inch)";
      const h_min = step("h_min", "in", formula, { S_e }, "Least thickness of the deck", "302.2.1");
      return {
        h_min,
        h_overhang: step("h_overhang", "in", "h_min + 2 * inch", { h_min }, "Of the overhang", "Figure 302.2.2-2"),
      };
    },
  }),
  amend(wearAllowance, {
    ref: "302.2.1",
    title: "The top 1 in does not work with the bottom bars",
    evidence: "text",
    value: inch.times(1),
  }),
  amend(crackControlWear, {
    ref: "S5.6.7",
    title: "The top 1 in is left out of the thickness for crack control",
    evidence: "text",
    value: inch.times(1),
  }),
  amend(crackControlCover, {
    ref: "S5.6.7",
    title: "The top 1 in is left out of the cover for crack control",
    evidence: "text",
    formula: "cover - 1 * inch",
  }),
  amend(deckRequirements, {
    ref: "302.2.2, 302.2.4",
    title: "The mats share one spacing, and the future wearing surface is 0.06 ksf",
    evidence: "text",
    procedure: (_basis, { q_fws, top, bottom }) => {
      checkThat("Future wearing surface", "0.06 * ksf", "q_fws", { q_fws }, "302.2.2", "detailing");
      checkThat(
        "Common spacing of the mats",
        "max(s_top, s_bot)",
        "min(s_top, s_bot)",
        { s_top: top.s, s_bot: bottom.s },
        "302.2.4.2",
        "detailing",
      );
      assume(
        "The top longitudinal bars lie above the transverse bars, and the top cover given is to the transverse bars.",
        "302.2.4.1",
      );
      return {};
    },
  }),
];
