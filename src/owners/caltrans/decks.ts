import {
  amend,
  assume,
  checkThat,
  choose,
  requireNonNegative,
  requirePositive,
  step,
  type Amendment,
} from "../../calc";
import { exposureFactor, overhangCollision } from "../../lrfd/decks";
import { crackControlCover } from "../../lrfd/decks/bar-position";
import { deckRequirements } from "../../lrfd/decks/requirements";

export const amendments: readonly Amendment[] = [
  amend(exposureFactor, {
    ref: "5.7.3.4",
    title: "Decks take Class 2 exposure",
    evidence: "text",
    value: 0.75,
  }),
  amend(crackControlCover, {
    ref: "5.7.3.4",
    title: "Top cover is taken as 2.5 in for crack control",
    evidence: "text",
    formula: "2.5 * inch",
  }),
  amend(deckRequirements, {
    ref: "9.7.1.1, CA13.4.2",
    title: "Decks follow Caltrans's standards, and overhangs resist Test Level 4",
    evidence: "text",
    procedure: (_basis, { overhang }) => {
      assume(
        "The thickness and bars also meet Caltrans's deck design standards, which are not checked here.",
        "9.7.1.1",
      );
      if (overhang) checkThat("Force of Test Level 4", "54 * kip", "F_t", { F_t: overhang.F_t }, "CA13.4.2", "extreme");
      return {};
    },
  }),
  amend(overhangCollision, {
    ref: "A13.4.2",
    title: "The overhang resists 1.2 times the test level's force, not the barrier's resistance",
    evidence: "text",
    procedure: (_basis, { F_t, L_c, H, h, X, region }) => {
      requirePositive({ F_t, L_c, H, h });
      requireNonNegative({ X });
      const usual = choose("the region", region, { interior: "10 ft", end: "5 ft at a joint" });
      assume(`The force does not spread beyond $L_c$, which for a solid parapet may be taken as ${usual}.`, "A13.4.2");
      const values = { F_t, L_c, H };
      const T = step("T", "kip/ft", "1.2 * F_t / L_c", values, "Tension in the deck", "A13.4.2-1");
      const M_base = step(
        "M_base",
        "kip*ft/ft",
        "1.2 * F_t * H / L_c",
        values,
        "Moment at the barrier's base",
        "A13.4.2-2",
      );
      return {
        M_base,
        T,
        M_CT: step("M_CT", "kip*ft/ft", "M_base + T * h / 2", { M_base, T, h }, "Moment about mid-depth"),
      };
    },
  }),
];
