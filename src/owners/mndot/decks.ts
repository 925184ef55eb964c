import { amend, assume, checkThat, choose, requirePositive, state, step, type Amendment } from "../../calc";
import { collisionForce, exposureFactor, leastThickness, overhangSection } from "../../lrfd/decks";
import { crackControlCover, crackControlWear, wearAllowance } from "../../lrfd/decks/bar-position";
import { deckRequirements } from "../../lrfd/decks/requirements";
import { skewedBarLimit } from "../../lrfd/decks/strip";
import { wearingSurfaceFactor } from "../../lrfd/decks/transverse-bars";
import { deg, inch } from "../../units";

export const amendments: readonly Amendment[] = [
  amend(exposureFactor, { ref: "9.2.1", title: "Decks take Class 2 exposure", evidence: "text", value: 0.75 }),
  amend(wearAllowance, {
    ref: "9.2.1",
    title: "The top 0.5 in does not work with the bottom bars",
    evidence: "text",
    value: inch.times(0.5),
  }),
  amend(crackControlWear, {
    ref: "9.2.1",
    title: "The top 0.5 in is left out of the thickness for crack control",
    evidence: "text",
    value: inch.times(0.5),
  }),
  amend(crackControlCover, {
    ref: "9.2.1",
    title: "Top cover counts up to 2 in for crack control",
    evidence: "text",
    formula: "min(cover, 2 * inch)",
  }),
  amend(skewedBarLimit, {
    ref: "9.2.1",
    title: "Transverse bars follow a skew of up to 20°",
    evidence: "text",
    value: deg.times(20),
  }),
  amend(deckRequirements, {
    ref: "2.4.1.1.1, 9.2.1",
    title: "Limits on the overhang, the edge thickness and the future wearing course",
    evidence: "text",
    procedure: (_basis, { S, b_f, L_oh, t_wc, q_fws, overhang }) => {
      checkThat("Future wearing course", "0.02 * ksf", "q_fws", { q_fws }, "9.2.1", "detailing");
      checkThat("Deck beyond the flange", "6 * inch", "L_oh - b_f / 2", { L_oh, b_f }, "2.4.1.1.1", "detailing");
      const usual = overhang ? "min(0.4 * S, x_toe + 1 * ft + b_f / 2)" : "0.4 * S";
      const L_usual = step(
        "L_usual",
        "in",
        usual,
        { S, b_f, x_toe: overhang?.x_toe },
        "Usual limit on the overhang",
        "2.4.1.1.1",
      );
      if (L_oh.greaterThan(L_usual))
        assume("The overhang is longer than MnDOT's usual limit, and is accepted as a special design.", "2.4.1.1.1");
      assume(
        "The overhang is no longer than the beam is deep, or the beam's bracing is checked for the form brackets.",
        "2.4.1.1.1",
      );
      if (overhang)
        checkThat(
          "Thickness at the edge",
          "9 * inch",
          t_wc ? "h_edge + t_wc" : "h_edge",
          { h_edge: overhang.h_edge, t_wc },
          "9.2.1",
          "detailing",
        );
      return {};
    },
  }),
  amend(wearingSurfaceFactor, {
    ref: "9.2.1",
    title: "The future wearing course is factored as DC",
    evidence: "text",
    value: 1.25,
  }),
  amend(collisionForce, {
    ref: "9.3",
    title: "The overhang resists no more than 4/3 of the test level's force",
    evidence: "text",
    procedure: (_basis, { R_w, F_t, H_e, H }) => {
      requirePositive({ R_w, F_t, H_e, H });
      assume("For a new design, the barrier's forces are the MASH forces of Memo to Designers 2020-01.", "9.3");
      const F_t_adj = step(
        "F_t_adj",
        "kip",
        "F_t * H_e / H",
        { F_t, H_e, H },
        "Force moved to the barrier's top",
        "9.3",
      );
      return { F_t_adj, F: step("F", "kip", "min(R_w, 4 / 3 * F_t_adj)", { R_w, F_t_adj }, "Design force", "9.3") };
    },
  }),
  amend(overhangSection, {
    ref: "9.3",
    title: "On a precast beam, the overhang is checked at the edge of the flange",
    evidence: "text",
    procedure: (_basis, args, national) =>
      args.support === "precast I-beam"
        ? step("x_neg", "in", "b_f / 2", { b_f: args.b_f }, "Design section of the overhang")
        : national(args),
  }),
  amend(leastThickness, {
    ref: "9.2.1",
    title: "A deck is at least 9 in thick, or 8 in for an approved repair and 7 in on a footbridge",
    evidence: "text",
    procedure: (_basis, { use = "new vehicular" }) => {
      const least = choose("the use", use, { "new vehicular": 9, repair: 8, pedestrian: 7 });
      if (use === "repair")
        assume("The Regional Bridge Construction Engineer has approved a deck thinner than 9 in.", "9.2.1");
      return { h_min: state("h_min", inch.times(least), `Least thickness of a ${use} deck`, "9.2.1") };
    },
  }),
];
