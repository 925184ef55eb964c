import { checkThat, defineConstant, defineProcedure, requirePositive, state, step } from "../../calc";
import { inch, type Area, type AreaPerWidth, type Length } from "../../units";

/** What a deck is for, where the owner's least thickness depends on it. The default is `"new vehicular"`. */
export type DeckUse = "new vehicular" | "repair" | "pedestrian";

/** The least thickness of a deck of effective span `S_e`, and of its overhang where the owner sets one. */
export const leastThickness = defineProcedure(
  { id: "decks.leastThickness", ref: "9.7.1.1", title: "Least thickness", evidence: "secondary" },
  (_basis, { S_e, t_wc }: { S_e: Length; t_wc?: Length; use?: DeckUse }): { h_min: Length; h_overhang?: Length } => {
    requirePositive({ S_e });
    const description = "Least thickness of the deck";
    return {
      h_min: t_wc
        ? step("h_min", "in", "7 * inch + t_wc", { t_wc }, description)
        : state("h_min", inch.times(7), description),
    };
  },
);

export const topDistributionRatio = defineConstant({
  id: "decks.topDistributionRatio",
  ref: "9.7.3.2",
  title: "Top longitudinal steel required, as a share of the top transverse steel",
  evidence: "example",
  symbol: "k_top",
  value: 0,
});

export interface TopDistributionSteelArguments {
  /** Top transverse steel. */
  A_s_main: AreaPerWidth;
  /** Area of one top longitudinal bar, and their spacing if it is to be checked. */
  A_b: Area;
  s?: Length;
}

/** The widest spacing of top longitudinal bars, for an owner who ties them to the transverse steel; otherwise absent. */
export const topDistributionSteel = defineProcedure(
  { id: "decks.topDistributionSteel", ref: "9.7.3.2", title: "Top distribution steel", evidence: "example" },
  (basis, { A_s_main, A_b, s }: TopDistributionSteelArguments): { s_max?: Length } => {
    requirePositive({ A_s_main, A_b, ...(s && { s }) });
    const k_top = topDistributionRatio(basis);
    if (k_top === 0) return {};
    const s_max = step("s_max", "in", "A_b / (k_top * A_s_main)", { A_b, k_top, A_s_main }, "Widest spacing");
    if (s) checkThat("Top distribution steel", "s", "s_max", { s, s_max }, "9.7.3.2", "detailing");
    return { s_max };
  },
);
