import { amend, assume, checkThat, note, requirePositive, state, step, type Amendment } from "../../calc";
import { pileSpiral } from "../../lrfd/concrete/detailing";
import { pileLayout, scourDepth } from "../../lrfd/foundations";
import { columnShearMethod, seismicMethod } from "../../lrfd/foundations/pier-rules";
import { scourBy, WHOLE_SCOUR } from "../../lrfd/foundations/scour";
import { clayGroupFactor } from "../../lrfd/foundations/shaft-groups";
import { checkCageOpenings, shaftCageLimits } from "../../lrfd/foundations/shaft-section";
import { CalcError, inch } from "../../units";

export const amendments: readonly Amendment[] = [
  amend(clayGroupFactor, {
    ref: "Table 7.8.1-1",
    title: "Shafts in cohesive soil take no group reduction from two diameters",
    evidence: "text",
    procedure: () => state("eta", 1, "Group factor in cohesive soil", "Table 7.8.1-1"),
  }),

  amend(seismicMethod, {
    ref: "7.1.3",
    title: "Piers are designed for earthquake by the seismic guide specifications",
    evidence: "text",
    procedure: (_basis, { scope }) => {
      if (scope === "forces")
        throw new CalcError(
          "WSDOT BDM 7.1.3 designs piers by the displacement method of the seismic guide specifications; leave out EQ",
        );
      assume(
        "The seismic guide specifications govern the details, and are not checked. Zones 1 to 4 stand for Categories A to D; C and D need hoops in place of a spiral.",
        "7.1.3, 7.3.5.E",
      );
      return {};
    },
  }),
  amend(scourDepth, {
    ref: "7.1.7, 7.8.1.C",
    title: "Earthquake and impact take half the design flood's scour",
    evidence: "text",
    procedure: (_basis, args) => {
      const half = `0.5 * (${WHOLE_SCOUR})`;

      return scourBy({ service: WHOLE_SCOUR, strength: WHOLE_SCOUR, earthquake: half, impact: half }, args);
    },
  }),
  amend(columnShearMethod, {
    ref: "7.3.3",
    title: "Columns are designed for shear by the simplified procedure",
    evidence: "text",
    procedure: () => {
      note("The simplified procedure is used wherever it is allowed.", "7.3.3");
      return "simplified" as const;
    },
  }),
  amend(shaftCageLimits, {
    ref: "7.8.2",
    title: "Shafts have 0.75% of steel, 3 to 6 in of cover, and clear openings of 6 to 9 in",
    evidence: "text",
    procedure: (_basis, cage) => {
      const c_min = step(
        "c_min",
        "in",
        "D <= 3 * ft ? 3 * inch : D < 5 * ft ? 4 * inch : 6 * inch",
        { ...cage },
        "Least cover",
      );
      checkThat("Cover in the shaft", "c_min", "cover", { ...cage, c_min }, "7.8.2", "detailing");
      checkThat("Least steel in the shaft", "0.0075", "rho", { ...cage }, "7.8.2", "detailing");
      checkCageOpenings("6 * inch", cage, "7.8.2");
      checkThat(
        "Widest opening in the cage",
        "max(s_l - d_b, s - d_sp)",
        "9 * inch",
        { ...cage },
        "7.8.2",
        "detailing",
      );
      assume(
        "The section is outside a column's splice. In Categories C and D its moment is 1.25 times that from the column's overstrength.",
        "7.8.2",
      );
      return {};
    },
  }),
  amend(pileSpiral, {
    ref: "7.9.6",
    title: "A cast-in-place pile's spiral is at least No. 4 at 9 in",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.pile !== "cast-in-place") return national(args);
      const { A_sp, s } = args;
      requirePositive({ A_sp, s });
      const s_max = state("s_max", inch.times(9), "Greatest pitch");
      checkThat("Spiral pitch", "s", "s_max", { s, s_max }, "7.9.6", "detailing");
      checkThat("Spiral bar, at least No. 4", "0.2 * inch ** 2", "A_sp", { A_sp }, "7.9.6", "detailing");
      assume("The bars alone, without the shell, carry the pile's moment.", "7.9.6");
      return { s_max };
    },
  }),
  amend(pileLayout, {
    ref: "7.9.9",
    title: "Battered piles resist no lateral load in a new bridge, and lean at most 4.5 in 12",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      if (args.batter) checkThat("Pile batter", "batter", "4.5 / 12", { batter: args.batter }, "7.9.9", "detailing");
      if (args.batter !== 0)
        assume("No battered pile is counted on for lateral load in a new bridge's foundation.", "7.9.9");
      return result;
    },
  }),
];
