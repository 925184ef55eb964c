import { amend, assume, checkThat, step, type Amendment } from "../../calc";
import { pierProportions } from "../../lrfd/foundations/pier-rules";
import { checkCageOpenings, shaftCageLimits, shaftDesignSection } from "../../lrfd/foundations/shaft-section";

export const amendments: readonly Amendment[] = [
  amend(pierProportions, {
    ref: "303.3",
    title: "Columns and caps are at least 3 ft across",
    evidence: "text",
    procedure: (_basis, { D, b }) => {
      checkThat("Least column diameter", "36 * inch", "D", { D }, "303.3.2.1.b", "detailing");
      checkThat("Least cap width", "36 * inch", "b", { b }, "303.3.1.1", "detailing");
      return {};
    },
  }),
  amend(shaftDesignSection, {
    ref: "303.4.3",
    title: "A drilled shaft counts 0.9 of its concrete's strength",
    evidence: "text",
    procedure: (_basis, { D, cover, f_c_prime }) => ({
      D,
      cover,
      f_c_prime: step("f_c_prime", "ksi", "0.9 * f_c_mix", { f_c_mix: f_c_prime }, "Strength that is counted"),
    }),
  }),
  amend(shaftCageLimits, {
    ref: "303.4.3",
    title: "A shaft's spiral is No. 4 at 4.5 in, and its bars are five aggregate sizes apart",
    evidence: "text",
    procedure: (_basis, cage) => {
      checkThat("Least steel in the shaft", "0.008", "rho", { ...cage }, "303.4.3", "detailing");
      checkCageOpenings("5 * a_g", cage, "303.4.3");
      checkThat(
        "Spiral equal to No. 4 at 4.5 in",
        "0.2 * inch ** 2 / (4.5 * inch)",
        "A_sp / s",
        { ...cage },
        "303.4.3",
        "detailing",
      );
      assume("No casing is left in place. Within one, the pitch is 12 in.", "303.4.3");
      return {};
    },
  }),
];
