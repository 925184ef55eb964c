import { amend, checkThat, state, type Amendment } from "../../calc";
import { designTemperatures } from "../../lrfd/bearings";
import { boltTension } from "../../lrfd/steel/connections";
import { largeHole } from "../../lrfd/steel/connections/bolt-sizes";
import { spliceRequirements } from "../../lrfd/steel/connections/splice-requirements";
import { leastFilletSize } from "../../lrfd/steel/connections/welds";
import { CalcError, degF } from "../../units";

export const amendments: readonly Amendment[] = [
  amend(leastFilletSize, {
    ref: "Table 24.4-2",
    title: "Least size of a fillet weld",
    evidence: "text",
    formula:
      "min(t_thick <= 0.5 ? 0.1875 : t_thick <= 0.75 ? 0.25 : t_thick <= 1.5 ? 0.3125 : t_thick <= 2.25 ? 0.375 : 0.5, t_thin)",
    valid: { t_thick: [null, 6] },
  }),
  amend(designTemperatures, {
    ref: "24.4.1.4",
    title: "Steel girders range from -30 to 120 °F",
    evidence: "text",
    procedure: (_basis, args, national) =>
      args.material === "steel"
        ? {
            T_min: state("T_min", degF.times(-30), "Lowest", "24.4.1.4"),
            T_max: state("T_max", degF.times(120), "Highest", "24.4.1.4"),
          }
        : national(args),
  }),
  amend(largeHole, {
    ref: "24.2.3.1",
    title: "Holes are at most 1/16 in larger than the bolt",
    evidence: "text",
    formula: "d + 0.0625 * inch",
  }),
  amend(boltTension, {
    ref: "24.2.3",
    title: "Grade A490 bolts are not used in tension",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.bolt.grade === "A490")
        throw new CalcError("Grade A490 in tension is barred by WisDOT BM 24.2.3: use A325", { code: "barred" });
      return national(args);
    },
  }),
  amend(spliceRequirements, {
    ref: "24.8.3.3, 24.8.3.6",
    title: "Outer plates are as wide as the narrower flange, and web plates half as thick as the web",
    evidence: "text",
    procedure: (_basis, splice) => {
      for (const which of ["top", "bottom"] as const) {
        const { b_f, b_outer: b_o } = splice[which];
        checkThat(`Width of the ${which} flange's outer plate`, "b_f", "b_o", { b_f, b_o }, "24.8.3.3", "detailing");
      }
      const { t_w, t_plate: t_p } = splice.web;
      checkThat("Thickness of the web plates", "t_w / 2", "t_p", { t_w, t_p }, "24.8.3.6", "detailing");
      return {};
    },
  }),
];
