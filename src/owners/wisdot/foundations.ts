import { amend, assume, checkThat, requirePositive, requireRange, state, step, type Amendment } from "../../calc";
import {
  castInPlacePileResistance,
  drivenPileFactor,
  engineeringNewsFormula,
  pileLayout,
  shaftGroupFactor,
  steelPileResistance,
} from "../../lrfd/foundations";
import { shaftRedundancy } from "../../lrfd/foundations/drilled-shafts";
import { pierProportions } from "../../lrfd/foundations/pier-rules";

export const amendments: readonly Amendment[] = [
  amend(pileLayout, {
    ref: "11.3.1.2",
    title: "Piles stand at most 8 ft apart",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      const { s, s_greatest } = args;
      if (!s_greatest) assume("No greatest spacing was given, so the least stands for it.", "11.3.1.2");
      checkThat("Greatest pile spacing", "s", "8 * ft", { s: s_greatest ?? s }, "11.3.1.2", "detailing");
      if (args.s.lessThan(args.D.times(3)))
        assume(
          "These are not displacement piles in a cofferdam or 100 ft long, which stand three diameters apart.",
          "11.3.1.2",
        );
      return result;
    },
  }),
  amend(castInPlacePileResistance, {
    ref: "11.3.1.12.2.1",
    title: "A cast-in-place pile counts 3.5 ksi of concrete, in a shell of at least 0.219 in",
    evidence: "text",
    procedure: (_basis, args, national) => {
      checkThat("Thickness of the shell", "0.219 * inch", "t", { t: args.t }, "11.3.1.12.2.1", "detailing");
      const f_c_prime = step(
        "f_c_prime",
        "ksi",
        "min(f_c_mix, 3.5 * ksi)",
        { f_c_mix: args.f_c_prime },
        "Strength that is counted",
      );
      return national({ ...args, f_c_prime });
    },
  }),
  amend(steelPileResistance, {
    ref: "11.3.1.12.3",
    title: "Steel piles are designed at 36 ksi, and H-piles for severe driving",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const F_y = step(
        "F_y",
        "ksi",
        "min(F_y_spec, 36 * ksi)",
        { F_y_spec: args.F_y },
        "Yield strength that is counted",
      );
      if (args.shape === "H")
        assume("The pile's load is also within the resistance of Table 11.3-5, which is lower.", "11.3.1.12.3.1");
      return national({ ...args, F_y, driving: args.shape === "H" ? "severe" : args.driving });
    },
  }),
  amend(drivenPileFactor, {
    ref: "11.3.1.18.2",
    title: "The Gates formula takes 0.50",
    evidence: "text",
    procedure: (_basis, args, national) =>
      args.method === "Gates formula" ? state("phi_dyn", 0.5, "Resistance factor: Gates formula") : national(args),
  }),
  amend(engineeringNewsFormula, {
    ref: "11.3.1.18.2",
    title: "The Engineering News formula is not used",
    evidence: "text",
    barred: "use gatesFormula",
  }),
  amend(shaftRedundancy, {
    ref: "11.3.2.2",
    title: "The factors of four or more shafts are 20% higher",
    evidence: "text",
    procedure: (_basis, args, national) =>
      args.count >= 4 ? state("r", 1.2, `Factor for ${args.count} shafts`) : national(args),
  }),
  amend(shaftGroupFactor, {
    ref: "11.3.2.3.3",
    title: "Shafts in sand lose resistance up to six diameters apart",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.soil !== "cohesionless") return national(args);
      const { s, D } = args;
      requirePositive({ s, D });
      requireRange("s / D", s.over(D), [2.5, null], "11.3.2.3.3");
      return step("eta", "1", "min(0.65 + 0.1 * (s / D - 2.5), 1)", { s, D }, "Group factor in sand");
    },
  }),
  amend(pierProportions, {
    ref: "13.2.1",
    title: "A multi-column pier has at least three columns, at most 25 ft apart",
    evidence: "text",
    procedure: (_basis, { count, s }) => {
      checkThat("Number of columns", "3", "n", { n: count }, "13.2.1", "detailing");
      checkThat("Spacing of the columns", "s", "25 * ft", { s }, "13.2.1", "detailing");
      assume(
        "The columns are protected from collision. If not, they are at least 4 ft across, with 1.5% of steel.",
        "13.4.10",
      );
      return {};
    },
  }),
];
