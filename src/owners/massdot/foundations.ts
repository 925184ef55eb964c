import { amend, assume, checkThat, state, step, type Amendment } from "../../calc";
import { micropile, pileLayout, scourDepth } from "../../lrfd/foundations";
import { scourBy, WHOLE_SCOUR } from "../../lrfd/foundations/scour";
import { countedCover, seismicPitch } from "../../lrfd/foundations/shaft-details";
import { checkCageOpenings, shaftCageLimits } from "../../lrfd/foundations/shaft-section";
import { inch, ksi } from "../../units";

export const amendments: readonly Amendment[] = [
  amend(seismicPitch, {
    ref: "3.2.3",
    title: "The spirals of shafts are not held to a pitch of 4 in",
    evidence: "text",
    procedure: () => {
      assume(
        "In SDC B, C and D a plastic hinge is detailed by the seismic guide specifications, which is not checked.",
        "3.2.3.5",
      );
      return state("s_c", inch.times(6), "Greatest pitch of any spiral");
    },
  }),
  amend(countedCover, {
    ref: "3.2.3.2",
    title: "Only 3 in of a shaft's cover counts in its gross area",
    evidence: "text",
    procedure: (_basis, { cover }) =>
      step("c_g", "in", "min(cover, 3 * inch)", { cover }, "Cover in the gross area", "3.2.3.2"),
  }),

  amend(shaftCageLimits, {
    ref: "3.2.3.2",
    title: "The bars and spiral of a shaft may be as close as 1 7/8 in",
    evidence: "text",
    procedure: (_basis, cage) => {
      checkThat("Least steel in the shaft", "0.008", "rho", { ...cage }, "3.2.3.2", "detailing");
      checkCageOpenings("max(5 * a_g, 1.875 * inch)", cage, "3.2.3.2");
      checkThat("Pitch of the shaft's spiral", "s", "6 * inch", { ...cage }, "3.2.3.2", "detailing");
      assume(
        "The spiral's volume is checked apart, and the columns of a multi-column pier stand on a cap over the shafts.",
        "3.2.3.2",
      );
      return {};
    },
  }),
  amend(pileLayout, {
    ref: "3.2.2.3",
    title: "Piles stand at most 10 ft apart, with a batter of at most 1 in 3",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      const { s, s_greatest } = args;
      if (!s_greatest) assume("No greatest spacing was given, so the least stands for it.", "3.2.2.3");
      checkThat("Greatest pile spacing", "s", "10 * ft", { s: s_greatest ?? s }, "3.2.2.3", "detailing");
      if (args.batter) checkThat("Pile batter", "batter", "1 / 3", { batter: args.batter }, "3.2.2.3", "detailing");
      if (args.batter !== 0) assume("No batter exceeds 1 in 3, or 1 in 4 for concrete piles in clay.", "3.2.2.3");
      return result;
    },
  }),
  amend(micropile, {
    ref: "3.2.4.2",
    title: "Micropiles lose 1/16 in to corrosion, and have 4 ksi grout and 52 ksi casing",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      const { corrosion, F_y } = args.casing;
      checkThat("Allowance for corrosion", "0.0625 * inch", "corrosion", { corrosion }, "3.2.4.2", "detailing");
      checkThat("Strength of the grout", "4 * ksi", "f_c_prime", { f_c_prime: args.f_c_prime }, "3.2.4.2", "detailing");
      if (F_y.greaterThan(ksi.times(52)))
        assume("The State Bridge Engineer has approved casing stronger than 52 ksi.", "3.2.4.2");
      return result;
    },
  }),
  amend(scourDepth, {
    ref: "3.2.10.5",
    title: "Earthquake and impact take half the design flood's scour",
    evidence: "text",
    procedure: (_basis, args) => {
      const half = `0.5 * (${WHOLE_SCOUR})`;
      if (args.event === "check flood")
        assume("The live load factor is 0.5, or 1.0 for a critical or essential bridge.", "3.2.10.5");
      return scourBy({ service: WHOLE_SCOUR, strength: WHOLE_SCOUR, earthquake: half, impact: half }, args);
    },
  }),
];
