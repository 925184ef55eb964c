import { amend, note, step, type Amendment } from "../../calc";
import { backfillCoefficient } from "../../lrfd/walls/backfill";
import { footingCracks } from "../../lrfd/walls/requirements";
import { CalcError, ft } from "../../units";

export const amendments: readonly Amendment[] = [
  amend(backfillCoefficient, {
    ref: "11.1.4",
    title: "A wingwall takes an equivalent fluid of at least 0.033 kcf, and above 20 ft needs a plate analysis",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.on !== "abutment") return national(args);
      if (args.H.greaterThan(ft.times(20)))
        throw new CalcError(`a wingwall ${args.H.toString()} high needs a plate analysis (MnDOT BDM 11.1.4)`, {
          code: "missing-input",
        });
      const { pressure, k } = national(args);
      note(
        "The wingwall of an integral abutment that lies along the stem needs a passive coefficient instead.",
        "11.1.4",
      );
      const values = { k, gamma_s: args.gamma_s };
      return {
        pressure,
        k: step("k", "1", "max(k, 0.033 * kcf / gamma_s)", values, "Coefficient of a wingwall", "11.1.4"),
      };
    },
  }),
  amend(footingCracks, {
    ref: "11.1.3",
    title: "The footing of an abutment is not checked for crack control",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.footingOf !== "abutment") return national(args);
      note("An abutment's footing needs no check of crack control.", "11.1.3");
      return false;
    },
  }),
];
