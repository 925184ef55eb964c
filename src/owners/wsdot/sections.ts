import { amend, checkThat, note, type Amendment } from "../../calc";
import { columnReinforcement } from "../../lrfd/concrete/sections/column-limits";

export const amendments: readonly Amendment[] = [
  amend(columnReinforcement, {
    ref: "7.3.5.B",
    title: "Columns have 0.7 to 4 percent of longitudinal steel, or 0.5 percent when oversized",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      const { A_st, A_g, A_reduced } = args;
      const values = { A_st, A_g, A_reduced };
      checkThat("Greatest steel ratio of a column", "A_st / A_g", "0.04", values, "7.3.5.B", "detailing");
      checkThat(
        "Least steel ratio of a column",
        A_reduced ? "0.005" : "0.007",
        "A_st / A_g",
        values,
        "7.3.5.B",
        "detailing",
      );
      if (A_reduced)
        checkThat(
          "Least steel ratio of the reduced section",
          "0.01",
          "A_st / A_reduced",
          values,
          "7.3.5.B",
          "detailing",
        );
      note(
        A_reduced
          ? "The reduced section is allowed only in Seismic Design Category A."
          : "Seismic Design Category D needs a ratio of 0.01, which is not checked here.",
        "7.3.5.B",
      );
      return result;
    },
  }),
];
