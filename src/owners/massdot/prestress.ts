import { amend, assume, checkThat, requireNonNegative, state, valueText, type Amendment } from "../../calc";
import { serviceStressLimits } from "../../lrfd/concrete/prestress/concrete-limits";
import { CalcError, inch, ksi } from "../../units";
import { precastCompositeSection } from "../../lrfd/concrete/prestress/composite-section";
import {
  criticalDepthLoadFactor,
  pretensionedLayout,
  pretensionedMaterials,
} from "../../lrfd/concrete/prestress/beam-rules";
import { checkStrandSize } from "../strand-size";

export const amendments: readonly Amendment[] = [
  amend(serviceStressLimits, {
    ref: "3.7.3.2",
    title: "Service III tension is held to the limit for severe exposure, unless depth is critical",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const moderate = args.zone === "moderate exposure";
      if (!args.depthCritical) return national(moderate ? { ...args, zone: "severe exposure" } : args);
      if (!moderate)
        throw new CalcError(`depthCritical raises the limit in moderate exposure only, not for ${args.zone}`);
      assume(
        "Only a deeper beam would meet the usual limit on tension, depth is critical, and Service III takes the whole live load.",
        "3.7.3.2",
      );
      return national(args);
    },
  }),
  amend(criticalDepthLoadFactor, {
    ref: "3.7.3.2",
    title: "The higher tension allowed to save depth goes with a live load factor of 1.0",
    evidence: "text",
    procedure: () => state("gamma_LL", 1, "Live load factor, Service III", "3.7.3.2"),
  }),
  amend(precastCompositeSection, {
    ref: "3.5.1.2",
    title: "The haunch has no depth in composite section properties",
    evidence: "text",
    procedure: (_basis, args, national) => {
      requireNonNegative({ t_h: args.t_h });
      return national({
        ...args,
        t_h: state("t_h", inch.times(0), "Depth of a standard haunch, for section properties", "3.5.1.2"),
      });
    },
  }),
  amend(pretensionedMaterials, {
    ref: "3.7.2",
    title: "Beams take 0.6 in strand, and at most 0.8 of their strength at release",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      const { f_c_prime, f_ci_prime } = args;
      checkThat(
        "Greatest strength at transfer",
        "f_ci_prime",
        "0.8 * f_c_prime",
        { f_c_prime, f_ci_prime },
        "3.7.2.1",
        "detailing",
      );
      checkStrandSize(args.d_b, "3.7.2.2");
      if (Math.abs(f_c_prime.in(ksi) - 8) > 1e-9)
        assume(`MassDOT approves a mix of ${valueText(f_c_prime)} in place of its standard 8 ksi.`, "3.7.2.1");
      if (f_ci_prime.in(ksi) > 6 + 1e-9)
        assume("A strength above 6 ksi at release is needed to avoid a deeper beam.", "3.7.2.1");
      return result;
    },
  }),
  amend(pretensionedLayout, {
    ref: "3.7.2.2",
    title: "The hold-down force is at most 75 percent of the beam's weight",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const { F_hd } = national(args);
      if (!F_hd) return {};
      const W_g = state("W_g", args.W_g, "Weight of the beam");
      checkThat("Hold-down force", "F_hd", "0.75 * W_g", { F_hd, W_g }, "3.7.2.2", "detailing");
      assume("Debonding alone cannot relieve the stresses at the ends, so strands may be draped.", "3.7.2.2");
      return { F_hd };
    },
  }),
];
