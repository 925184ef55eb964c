import { amend, assume, checkThat, choose, note, part, requirePositive, step, type Amendment } from "../../calc";
import { additionalCamber, deckTensionSteel, nonslenderWebFlexure } from "../../lrfd/steel/girders";
import { girderLineProportions, overallDepth } from "../../lrfd/steel/girders/proportions";
import { countedDeck } from "../../lrfd/steel/girders/section";
import { CalcError, inch } from "../../units";

export const amendments: readonly Amendment[] = [
  amend(countedDeck, {
    ref: "3.5.1.2",
    title: "The haunch is zero in section properties",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const { deck } = national(args);
      note(`The properties take no haunch. The studs are checked with the ${deck.t_h.toString()} given.`, "3.5.1.2");
      return { deck: { ...deck, t_h: deck.t_h.times(0) } };
    },
  }),
  amend(girderLineProportions, {
    ref: "3.5.1.1, 3.6.1.3, 3.6.5.6",
    title: "Girders are composite, within the span to depth limits, and a welded flange no more than halves",
    evidence: "text",
    procedure: (_basis, { spans, transitions }) => {
      if (spans.some(({ section }) => !section.deck))
        throw new CalcError("MassDOT Bridge Manual 3.5.1.1 has every stringer composite: give the sections a deck");
      note(
        "$L_c$ is the length between points of dead load contraflexure. An overall ratio of 21 is preferred.",
        "3.6.1.3",
      );
      spans.forEach(({ L_c, section }, i) =>
        part({ title: `Span ${i + 1}`, location: `Span ${i + 1}` }, () => {
          const values = { L_c, d: section.d, d_total: overallDepth(section) };
          checkThat("Span over overall depth", "L_c / d_total", "25", values, "3.6.1.3", "detailing");
          checkThat("Span over depth of steel", "L_c / d", "30", values, "3.6.1.3", "detailing");
        }),
      );
      for (const { x, left, right } of transitions)
        part({ title: `Welded splice at ${x.toString()}`, location: x.toString() }, () => {
          for (const flange of ["top", "bottom"] as const) {
            const values = { t_1: left[flange].t, t_2: right[flange].t };
            checkThat(
              `Step in the ${flange} flange`,
              "max(t_1, t_2) / 2",
              "min(t_1, t_2)",
              values,
              "3.6.5.6",
              "detailing",
            );
          }
        });
      return { d_min: spans.map(({ L_c }) => L_c.over(30).to(inch)) };
    },
  }),
  amend(nonslenderWebFlexure, {
    ref: "3.5.1.7",
    title: "Appendix A6 is not used",
    evidence: "text",
    barred: "use flangeFlexure, or leave out a girder's flexureMethod",
  }),
  amend(deckTensionSteel, {
    ref: "3.5.1.4",
    title: "Between points of dead load contraflexure the deck has 1 percent of longitudinal steel at any stress",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const { section, f_deck, A_s, h, hogging = f_deck.greaterThan(0) } = args;
      if (!section.deck || !hogging) return national(args);
      requirePositive({ h });
      const A_s_req = step(
        "A_s_req",
        "in^2",
        "0.01 * b_eff * h",
        { b_eff: section.deck.b_eff, h },
        "Least area of bars",
        "3.5.1.4",
      );
      checkThat("Longitudinal deck steel", "A_s_req", "A_s", { A_s_req, A_s }, "3.5.1.4", "detailing");
      return { A_s_req };
    },
  }),
  amend(additionalCamber, {
    ref: "3.5.6.2",
    title:
      "Steel beams take an added camber of 1/8 in for each 10 ft of a simple span, and 1/16 in of a continuous one",
    evidence: "text",
    procedure: (_basis, { L, continuous }) => {
      requirePositive({ L });
      const [rate, kind] = choose("continuous", String(continuous), {
        true: [0.0625, "continuous"],
        false: [0.125, "simple"],
      } as const);
      assume(
        "The profile is a tangent. On a vertical curve, take the additional camber from Part II of the manual.",
        "3.5.6.2",
      );
      return step("Z", "in", `L / (10 * ft) * ${rate} * inch`, { L }, `Additional camber of a ${kind} span`, "3.5.6.2");
    },
  }),
];
