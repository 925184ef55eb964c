import { checkThat, defineProcedure, requirePositive, step } from "../../../calc";
import { CalcError, inch, type Length } from "../../../units";
import { leastEdge, type Bolt } from "./bolt-sizes";
import { FROM_EXAMPLE } from "./bolts";

export interface BoltSpacingArguments {
  bolt: Bolt;
  /** Thickness of the thinner outside plate. */
  t: Length;
  /** Every pitch and gage of the pattern, which is not staggered. */
  spacings: readonly Length[];
  /** Every edge and end distance, from the center of a hole. */
  edges: readonly Length[];
}

/** Checks the least and greatest spacing and edge distance of a bolt pattern in standard holes. */
export const boltSpacing = defineProcedure(
  { id: "steel.boltSpacing", ref: "6.13.2.6", title: "Spacing of bolts", ...FROM_EXAMPLE },
  (
    basis,
    { bolt, t, spacings, edges }: BoltSpacingArguments,
  ): Record<"s_min" | "s_max" | "e_min" | "e_max", Length> => {
    requirePositive({ t });
    const [s_least, s_most] = extremes("spacings", spacings);
    const [e_least, e_most] = extremes("edges", edges);
    const e_min = leastEdge(basis, { bolt });
    const s_min = step("s_min", "in", "3 * d", { d: bolt.d }, "Least spacing", "6.13.2.6.1");
    const s_max = step("s_max", "in", "min(4 * inch + 4 * t, 7 * inch)", { t }, "Spacing for sealing", "6.13.2.6.2-1");
    const e_max = step("e_max", "in", "min(8 * t, 5 * inch)", { t }, "Greatest edge distance", "6.13.2.6.6");
    checkThat("Least bolt spacing", "s_min", "s", { s_min, s: s_least }, "6.13.2.6.1", "detailing");
    checkThat("Bolt spacing for sealing", "s", "s_max", { s_max, s: s_most }, "6.13.2.6.2", "detailing");
    checkThat("Least edge distance", "e_min", "e", { e_min, e: e_least }, "6.13.2.6.6", "detailing");
    checkThat("Greatest edge distance", "e", "e_max", { e_max, e: e_most }, "6.13.2.6.6", "detailing");
    return { s_min, s_max, e_min, e_max };
  },
);

function extremes(name: string, lengths: readonly Length[]): [Length, Length] {
  lengths.forEach((length, index) => requirePositive({ [`${name}[${index}]`]: length }));
  const sorted = [...lengths].sort((a, b) => a.in(inch) - b.in(inch));
  const [least, most] = [sorted[0], sorted.at(-1)];
  if (!least || !most) throw new CalcError(`${name} must list at least one length`);
  return [least, most];
}
