import { amend, assume, checkThat, corrected, state, type Amendment } from "../../calc";
import {
  prestressCamberMultiplier,
  selfWeightCamberMultiplier,
} from "../../lrfd/concrete/prestress/camber-multipliers";
import { splittingSets } from "../../lrfd/concrete/prestress/end-zones";
import { CalcError, inch } from "../../units";
import { refinedLongTermLoss } from "../../lrfd/concrete/prestress/refined-losses";
import { drapedExtent, pretensionedLayout, pretensionedMaterials } from "../../lrfd/concrete/prestress/beam-rules";
import { checkStrandSize } from "../strand-size";

export const amendments: readonly Amendment[] = [
  amend(splittingSets, {
    ref: "5.7.3",
    title: "Splitting bars at the tightest spacing, 2.5 in, count even where they run past h/4",
    evidence: "text",
    procedure: (_basis, args, national) =>
      args.s.atMost(inch.times(2.5))
        ? state("n", args.count, "Sets counted, at the tightest spacing", "5.7.3")
        : national(args),
  }),
  amend(prestressCamberMultiplier, {
    ref: "5.7.3",
    title: "Prestress camber grows 1.4 times by erection",
    evidence: "text",
    value: 1.4,
  }),
  amend(selfWeightCamberMultiplier, {
    ref: "5.7.3",
    title: "Self-weight deflection grows 1.4 times by erection",
    evidence: "text",
    value: 1.4,
  }),
  amend(refinedLongTermLoss, {
    ref: "5.4.3",
    title: "Pretensioned beams take the approximate estimate of long-term loss, never the refined one",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.postTensioned) return national(args);
      throw new CalcError(
        "the refined estimate of losses (5.9.3.4) is barred by MnDOT BDM 5.4.3 for pretensioned beams: use approximateLongTermLoss, or leave out the girder's ages",
        { code: "barred" },
      );
    },
  }),
  amend(pretensionedMaterials, {
    ref: "5.4.3",
    title: "Beams take 0.6 in strand, 4.5 to 8 ksi at transfer, and at most 9.5 ksi",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      const { f_c_prime, f_ci_prime } = args;
      checkThat("Greatest concrete strength", "f_c_prime", "9.5 * ksi", { f_c_prime }, "5.4.3", "detailing");
      checkThat("Least strength at transfer", "4.5 * ksi", "f_ci_prime", { f_ci_prime }, "5.4.3", "detailing");
      checkThat("Greatest strength at transfer", "f_ci_prime", "8 * ksi", { f_ci_prime }, "5.4.3", "detailing");
      checkStrandSize(args.d_b, "5.4.3");
      return result;
    },
  }),
  amend(pretensionedLayout, {
    ref: "5.4.1, 5.4.3",
    title: "Limits on beam spacing and on draping; debonded beams have encased ends and no draped strands",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const { shape, S, L, P_j, straight, draped } = args;
      const memo = "Memo to Designers 2023-01";
      const debonded = straight.some(({ debond }) => debond?.greaterThan(0));
      if (debonded && draped)
        throw new CalcError(
          `debonded and draped strands in one beam are barred by MnDOT BDM ${memo}: use one or the other`,
          { code: "barred" },
        );
      const result = national(args);
      checkThat("Least girder spacing", /M[HW]/.test(shape) ? "5 * ft" : "4 * ft", "S", { S }, "5.4.1", "detailing");
      if (debonded)
        assume(
          "Both ends of the beam are encased in concrete, and the strands within the web's width are bonded.",
          memo,
        );
      if (!draped) return result;
      checkThat("Capacity of the casting bed", "P_j", "3000 * kip", { P_j }, "5.4.3", "detailing");
      // Rounded, so that a hold-down given as 0.4 L is not lost to the last bit.
      const r_hd = state(
        "r_hd",
        Number(draped.holdDown.over(L).toFixed(9)),
        "Hold-down from the bearing, over the span",
      );
      checkThat("Nearest hold-down", "0.4", "r_hd", { r_hd }, "5.4.3", "detailing");
      checkThat("Farthest hold-down", "r_hd", "0.45", { r_hd }, "5.4.3", "detailing");
      if (!corrected("girder-inputs")) return result;
      const s_grid = state("s_grid", inch.times(2), "Grid of the draped strands", "5.4.3");
      const heights = { ...drapedExtent(draped, 2, s_grid, s_grid), h: args.h };
      checkThat("Lowest draped strand", "4 * inch", "y_low", heights, "5.4.3", "detailing");
      checkThat("Highest draped strand", "y_high", "h - 3 * inch", heights, "5.4.3", "detailing");
      return result;
    },
  }),
];
