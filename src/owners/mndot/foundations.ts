import { amend, checkThat, choose, state, type Amendment } from "../../calc";
import { drivenPileFactor } from "../../lrfd/foundations";
import { pierProportions } from "../../lrfd/foundations/pier-rules";

export const amendments: readonly Amendment[] = [
  amend(drivenPileFactor, {
    ref: "Appendix 2-C",
    title: "The MnDOT pile formula takes 0.60 for H-piles and 0.50 for cast-in-place piles",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.method !== "MnDOT formula") return national(args);
      const phi = choose("the pile", String(args.pile), { H: 0.6, "cast-in-place": 0.5 });
      return state("phi_dyn", phi, `Resistance factor: MnDOT formula, ${String(args.pile)} pile`);
    },
  }),
  amend(pierProportions, {
    ref: "11.2.1",
    title: "Columns are at least 2.5 ft across, and caps at most 100 ft between joints",
    evidence: "text",
    procedure: (_basis, { D, L }) => {
      checkThat("Least column diameter", "30 * inch", "D", { D }, "11.2.1", "detailing");
      checkThat("Length of the cap without a joint", "L", "100 * ft", { L }, "11.2.1", "detailing");
      return {};
    },
  }),
];
