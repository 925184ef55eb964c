import {
  aside,
  assume,
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../calc";
import { max, min, type Force, type Length, type Stress } from "../../units";
import { padGeometry, type ReinforcedPad } from "./pad";

const equivalentSquare = defineEquation({
  id: "bearings.equivalentSquare",
  ref: "14.7.5.3.4",
  title: "Side of the equivalent square",
  evidence: "unconfirmed",
  result: { L: "in" },
  inputs: { D: "in" },
  formula: "0.8 * D",
});

export interface PadStabilityArguments {
  pad: ReinforcedPad;
  G_min: Stress;
  /** Total service stress. */
  sigma_s: Stress;
  /** `"fixed"` only where the deck is held at some point both along and across the bridge. */
  deck: "free" | "fixed";
  /** Greatest factored load and shear deformation at the strength limit state, for an owner who checks buckling there. */
  P_u?: Force;
  Delta_s?: Length;
}

export interface PadStability {
  /** The terms of the service check, and the stress that it allows unless the pad is stable at any. */
  A?: number;
  B?: number;
  sigma_cr?: Stress;
  /** The buckling load, for an owner who checks at the strength limit state instead. */
  P_cr?: Force;
}

/** Checks a steel-reinforced pad for buckling about its weaker axis.  */
export const padStability = defineProcedure(
  { id: "bearings.padStability", ref: "14.7.5.3.4", title: "Stability, Method B", evidence: "secondary" },
  (basis, { pad, G_min, sigma_s, deck }: PadStabilityArguments): PadStability => {
    requirePositive({ G_min });
    requireNonNegative({ sigma_s });
    const [k, term, ref] = choose("the deck", deck, {
      free: [2, "2 * A", "14.7.5.3.4-4"],
      fixed: [1, "A", "14.7.5.3.4-5"],
    } as const);
    if (deck === "fixed")
      assume("The deck is held against translation both along and across the bridge.", "14.7.5.3.4");
    const { S_i, h_rt } = aside(() => padGeometry(basis, { pad }));
    const L = "D" in pad ? equivalentSquare(basis, { D: pad.D }) : state("L", min(pad.L, pad.W), "Shorter side");
    const W = "D" in pad ? L : max(pad.L, pad.W);
    const A = step(
      "A",
      "1",
      "1.92 * (h_rt / L) / sqrt(1 + 2 * L / W)",
      { h_rt, L, W },
      "Slenderness term",
      "14.7.5.3.4-2",
    );
    const B = step("B", "1", "2.67 / ((S_i + 2) * (1 + L / (4 * W)))", { S_i, L, W }, "Stiffness term", "14.7.5.3.4-3");
    if (k * A <= B) {
      checkThat("Stability at any stress", term, "B", { A, B }, "14.7.5.3.4", "stability");
      return { A, B };
    }
    const sigma_cr = step(
      "sigma_cr",
      "ksi",
      `G_min * S_i / (${term} - B)`,
      { G_min, S_i, A, B },
      `Stress allowed with the deck ${deck}`,
      ref,
    );
    checkThat("Stability", "sigma_s", "sigma_cr", { sigma_s, sigma_cr }, ref, "stability");
    return { A, B, sigma_cr };
  },
);
