import { amend, checkThat, note, step, type Amendment } from "../../calc";
import { girderProportions, nonslenderWebFlexure, transverseStiffener } from "../../lrfd/steel/girders";
import { skewThreshold } from "../../lrfd/steel/girders/constants";
import { fatigueLimitState } from "../../lrfd/steel/girders/fatigue";
import { girderLineProportions, type GirderLineArguments } from "../../lrfd/steel/girders/proportions";
import { countedDeck } from "../../lrfd/steel/girders/section";
import { greatestStudPitch, studEdgeClearance } from "../../lrfd/steel/girders/studs";
import { leastReaction } from "../../lrfd/steel/girders/uplift";
import { deg, inch, type Length } from "../../units";

const isMultiple = (size: Length, inches: number): boolean => {
  const count = size.in(inch) / inches;
  return Math.abs(count - Math.round(count)) < 1e-6;
};

/** The manual's own example departs from these guidelines, so they are noted and not checked. */
function stepDepartures({ transitions }: GirderLineArguments): string[] {
  return transitions.flatMap(({ x, left, right }) =>
    (["top", "bottom"] as const).flatMap((flange) => {
      const [thin = 0, thick = 0] = [left, right].map((each) => each[flange].t.in(inch)).sort((a, b) => a - b);
      const fault = 2 * thin < thick - 1e-9 ? "more than halves" : thick - thin > 1 + 1e-9 && "steps by more than 1 in";
      return fault ? [`the ${flange} flange ${fault} at ${x.toString()}`] : [];
    }),
  );
}

export const amendments: readonly Amendment[] = [
  amend(countedDeck, {
    ref: "24.8.3.1.1",
    title: "Only the top layer of deck bars counts in the section",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const { deck } = national(args);
      const { bars = [] } = deck;
      const top = bars.filter(({ depth }) => bars.every((other) => depth.atMost(other.depth)));
      if (bars.length)
        note(top.length < bars.length ? "The lower bars given are left out." : "The bars given are the top layer.");
      return { deck: { ...deck, bars: top } };
    },
  }),
  amend(skewThreshold, {
    ref: "24.3.4",
    title: "Cross-frames are square, and bend the flanges laterally, beyond a skew of 15°",
    evidence: "text",
    value: deg.times(15),
  }),
  amend(leastReaction, {
    ref: "24.4.4",
    title: "Uplift takes twice the live load, shared equally, and no help from the wearing surface",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const { gamma_DC, gamma_DW, gamma_LL, R_DC, R_DW, R_shared } = args;
      const R_min = national(args);
      if (!R_shared) return R_min;
      return step(
        "R_min",
        "kip",
        "min(R_min, gamma_DC * R_DC + gamma_DW * min(R_DW, 0) + 2 * gamma_LL * R_shared)",
        { R_min, gamma_DC, gamma_DW, gamma_LL, R_DC, R_DW, R_shared: R_shared() },
        "Or with twice an equal share of the live load",
        "24.4.4",
      );
    },
  }),
  amend(girderLineProportions, {
    ref: "24.4.6.2",
    title: "A welded flange should step by no more than 1 in or a half",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      const departures = stepDepartures(args);
      if (departures.length) note(`Outside the guidelines for plates: ${departures.join("; ")}.`, "24.4.6.2");
      return { ...result, departures };
    },
  }),
  amend(nonslenderWebFlexure, {
    ref: "24.6.10",
    title: "Appendix A6 is not used",
    evidence: "text",
    barred: "use flangeFlexure, or leave out a girder's flexureMethod",
  }),
  amend(fatigueLimitState, {
    ref: "24.5.1",
    title: "Details are designed for infinite life",
    evidence: "text",
    procedure: () => {
      note("Infinite life, Fatigue I, whatever the traffic.", "24.5.1");
      return "Fatigue I" as const;
    },
  }),
  amend(studEdgeClearance, {
    ref: "24.7.5",
    title: "Studs clear the flange's edge by 1.5 in",
    evidence: "text",
    value: inch.times(1.5),
  }),
  amend(greatestStudPitch, {
    ref: "24.7.5",
    title: "Studs are at most 24 in apart",
    evidence: "text",
    value: inch.times(24),
  }),
  amend(girderProportions, {
    ref: "24.2.1, 24.4.6.2",
    title: "Plates are at least 7/16 in thick, and a composite girder's top flange 12 or 14 in by 3/4 in",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      const { D, t_w, top, bottom, shape, deck } = args.section;
      const values = { D, t_w, b_top: top.b, t_top: top.t, t_bot: bottom.t };
      checkThat("Least plate thickness", "0.4375 * inch", "min(t_w, t_top, t_bot)", values, "24.2.1", "detailing");
      if (shape) return result;
      const increment = (t: Length): number => (t.in(inch) <= 1 ? 1 / 16 : t.in(inch) <= 2 ? 1 / 8 : 1 / 4);
      const usual =
        [t_w, top.t, bottom.t].every((t) => isMultiple(t, increment(t))) &&
        isMultiple(top.b, 2) &&
        isMultiple(bottom.b, 2) &&
        isMultiple(D, 3);
      if (!usual)
        note(
          "Outside the guidelines for plates: thickness by 1/16 in to 1 in, 1/8 in to 2 in and then 1/4 in; width by 2 in; web depth by 3 in.",
          "24.4.6.2",
        );
      if (!deck) return result;
      checkThat(
        "Least top flange width",
        "D <= 66 * inch ? 12 * inch : 14 * inch",
        "b_top",
        values,
        "24.4.6.2",
        "detailing",
      );
      checkThat("Least top flange thickness", "0.75 * inch", "t_top", values, "24.4.6.2", "detailing");
      return result;
    },
  }),
  amend(transverseStiffener, {
    ref: "24.10",
    title: "Transverse stiffeners are at least 5 in by 1/2 in",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      checkThat("Least stiffener width", "5 * inch", "b_t", { b_t: args.b_t }, "24.10", "detailing");
      checkThat("Least stiffener thickness", "0.5 * inch", "t_p", { t_p: args.t_p }, "24.10", "detailing");
      return result;
    },
  }),
];
