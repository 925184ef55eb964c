import { checkThat, defineEquation, defineProcedure, requireNonNegative, requirePositive, step } from "../../calc";
import type { AreaPerWidth, Length } from "../../units";

/** Effective span of a deck on I-beams: between flange tips, plus one flange overhang `b_oh`, from tip to web face. */
export const effectiveSpan = defineEquation({
  id: "decks.effectiveSpan",
  ref: "9.7.2.3",
  title: "Effective span",
  evidence: "example",
  result: { S_e: "ft" },
  inputs: { S: "ft", b_f: "in", b_oh: "in" },
  formula: "S - (b_f - b_oh)",
});

const distributionPercentage = defineEquation({
  id: "decks.distributionPercentage",
  ref: "9.7.3.2",
  title: "Percentage of the main bottom steel",
  evidence: "example",
  result: { p: "1" },
  inputs: { S_e: "ft" },
  formula: "220 / sqrt(S_e)",
  empirical: true,
});

export interface DistributionSteelArguments {
  S_e: Length;
  /** Main bottom steel, across the traffic. */
  A_s_main: AreaPerWidth;
  /** Bottom steel provided along the traffic. */
  A_s: AreaPerWidth;
}

/** Checks the bottom distribution steel of a deck whose main bars run across the traffic. */
export const distributionSteel = defineProcedure(
  { id: "decks.distributionSteel", ref: "9.7.3.2", title: "Distribution steel", evidence: "example" },
  (basis, { S_e, A_s_main, A_s }: DistributionSteelArguments): { p: number; A_s_req: AreaPerWidth } => {
    requirePositive({ S_e, A_s_main });
    requireNonNegative({ A_s });
    const p = distributionPercentage(basis, { S_e });
    const A_s_req = step(
      "A_s_req",
      "in^2/ft",
      "min(p, 67) / 100 * A_s_main",
      { p, A_s_main },
      "Steel required",
      "9.7.3.2",
    );
    checkThat("Distribution steel", "A_s_req", "A_s", { A_s_req, A_s }, "9.7.3.2", "detailing");
    return { p, A_s_req };
  },
);
