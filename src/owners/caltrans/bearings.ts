import {
  amend,
  aside,
  assume,
  checkThat,
  requireNonNegative,
  requirePositive,
  state,
  step,
  type Amendment,
} from "../../calc";
import { padGeometry, padStability } from "../../lrfd/bearings";
import { connectionForce, rigidEndFactor } from "../../lrfd/steel/connections/member-ends";
import { CalcError, max, min } from "../../units";
import { fullResistanceSplice } from "./splices";

export const amendments: readonly Amendment[] = [
  fullResistanceSplice,
  amend(connectionForce, {
    ref: "6.13.1",
    title: "A connection develops the member's full resistance",
    evidence: "text",
    formula: "max(P_u, P_r)",
  }),
  amend(rigidEndFactor, {
    ref: "4.6.2.5",
    title: "Bolted or welded ends take K = 0.85",
    evidence: "text",
    value: 0.85,
  }),
  amend(padStability, {
    ref: "14.7.5.3.4",
    title: "A displaced pad buckles at no less than twice its factored load",
    evidence: "text",
    procedure: (basis, { pad, G_min, P_u, Delta_s }) => {
      if (P_u === undefined)
        throw new CalcError("Caltrans 14.7.5.3.4 checks buckling at the strength limit state; give P_u");
      if (Delta_s === undefined) throw new CalcError("Caltrans 14.7.5.3.4 checks the displaced pad; give Delta_s");
      requirePositive({ G_min, P_u });
      requireNonNegative({ Delta_s });
      const { h_rt } = aside(() => padGeometry(basis, { pad }));
      if ("D" in pad)
        assume(
          "The equation is for rectangles, so the circular pad counts only for the square within it.",
          "14.7.5.3.4",
        );
      const L =
        "D" in pad
          ? step("L", "in", "D / sqrt(2)", { D: pad.D }, "Side of that square")
          : state("L", min(pad.L, pad.W), "Shorter side");
      const B = "D" in pad ? L : state("B", max(pad.L, pad.W), "Longer side");
      const P_cr = step(
        "P_cr",
        "kip",
        "0.68 * G_min * B * L ** 2 * max(L - Delta_s, 0) / ((1 + L / B) * h_ri * h_rt)",
        { G_min, B, L, Delta_s, h_ri: pad.h_ri, h_rt },
        "Buckling load of the displaced pad",
        "14.7.5.3.4-3",
      );
      checkThat("Stability", "2 * P_u", "P_cr", { P_u, P_cr }, "14.7.5.3.4-4", "stability");
      return { P_cr };
    },
  }),
];
