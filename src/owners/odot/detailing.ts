import { amend, type Amendment } from "../../calc";
import { CalcError } from "../../units";
import { waterCementFactor } from "../../lrfd/concrete/detailing/bars/cover";
import { compressionLapSplice } from "../../lrfd/concrete/detailing/bars/splices";
import { coverRows } from "../cover-rows";

export const amendments: readonly Amendment[] = [
  coverRows("302.2.2", "Cover in the standard deck", {
    "top of standard deck": [2.5, "Figure 302.2.2-1"],
    "bottom of standard deck": [1.5, "302.2.2"],
  }),
  amend(waterCementFactor, {
    ref: "S5.10.1",
    title: "Cover is not modified for the water to cement ratio; the covers of Article 301.5.7 need their own check",
    evidence: "text",
    value: 1,
  }),
  amend(compressionLapSplice, {
    ref: "301.5.3",
    title: "No. 14 and No. 18 bars are never lapped",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const size = Math.max(args.size, args.largerSize ?? 0);
      if (size > 11)
        throw new CalcError(`a lap of a No. ${size} bar is barred by ODOT BDM 301.5.3: use mechanicalSplice`, {
          code: "barred",
        });
      return national(args);
    },
  }),
];
