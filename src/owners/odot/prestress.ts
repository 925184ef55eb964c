import { amend, assume, checkThat, state, valueText, type Amendment } from "../../calc";
import { serviceStressLimits } from "../../lrfd/concrete/prestress/concrete-limits";
import {
  debondedShareOfAll,
  debondedShareOfRow,
  debonding,
  longestDebonding,
  tally,
} from "../../lrfd/concrete/prestress/debonding";
import { leastStrandSpacing } from "../../lrfd/concrete/prestress/strand-spacing";
import { ft, inch, ksi } from "../../units";
import { pretensionedLayout, pretensionedMaterials } from "../../lrfd/concrete/prestress/beam-rules";
import { checkStrandSize } from "../strand-size";

const ref = "302.5.2.2.d";

export const amendments: readonly Amendment[] = [
  amend(debondedShareOfRow, { ref, title: "At most 40 percent of a row is debonded", evidence: "text", value: 0.4 }),
  amend(longestDebonding, {
    ref,
    title: "Debonding runs no further than 0.16 L less 40 in",
    evidence: "text",
    formula: "min(0.16 * L - 40 * inch, L / 2 - l_d)",
  }),
  amend(debondedShareOfAll, {
    ref,
    title: "At most 25 percent of all strands are debonded",
    evidence: "text",
    value: 0.25,
  }),
  amend(debonding, {
    ref,
    title: "At least half of the debonded strands end by half the greatest debonded length",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      if (!result.N_d) return result;
      const ends = tally(args.rows, (row) => row.debond ?? inch.times(0)).filter(({ at }) => at > 0);
      const half = (ends.at(-1)?.at ?? 0) / 2;
      const short = ends.filter(({ at }) => at <= half + 1e-6).reduce((sum, { count }) => sum + count, 0);
      const N_half = state(
        "N_half",
        short,
        `Strands debonded no more than half the longest, ${valueText(inch.times(half).to(ft))}`,
        ref,
      );
      checkThat("Strands debonded half as far", "N_d / 2", "N_half", { N_d: result.N_d, N_half }, ref, "detailing");
      if (ends.some(({ at }) => at < half - 1e-6))
        assume("Sleeves shorter than half the longest count with those of exactly half, which the manual names.", ref);
      return result;
    },
  }),
  amend(serviceStressLimits, {
    ref: "S5.9.2.3.2b",
    title: "Service III tension is held to the limit for severe exposure",
    evidence: "text",
    procedure: (_basis, args, national) =>
      national(args.zone === "moderate exposure" ? { ...args, zone: "severe exposure" } : args),
  }),
  amend(leastStrandSpacing, {
    ref: "S5.9.4.1",
    title: "Strands are at least 2 in apart",
    evidence: "text",
    procedure: () => state("s_tab", inch.times(2), "Least spacing of any strand", "S5.9.4.1"),
  }),
  amend(pretensionedMaterials, {
    ref: "302.5.2.2.a",
    title: "I-beams take 0.6 in strand of Grade 270",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      checkStrandSize(args.d_b, "302.5.2.2.a");
      if (Math.abs(args.f_pu.in(ksi) - 270) > 1)
        checkThat(
          "Strand grade",
          "max(f_pu / (270 * ksi), 270 * ksi / f_pu)",
          "1",
          { f_pu: args.f_pu },
          "302.5.2.2.a",
          "detailing",
        );
      return result;
    },
  }),
  amend(pretensionedLayout, {
    ref: "302.5.2.2.b",
    title: "The lowest strands are at least 2 in above the soffit",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      const y_1 = inch.times(tally(args.straight, (row) => row.y)[0]?.at ?? 0);
      checkThat("Height of the lowest strands", "2 * inch", "y_1", { y_1 }, "302.5.2.2.b", "detailing");
      return result;
    },
  }),
];
