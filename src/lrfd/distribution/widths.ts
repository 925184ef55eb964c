/** Equivalent strips and effective flange widths. */
import {
  choose,
  defineEquation,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
} from "../../calc";
import { CalcError, deg, type Angle, type Length } from "../../units";
import { designLanes } from "../loads/lanes";

const STRIP = { ref: "Table 4.6.2.1.3-1", evidence: "secondary", result: { E: "in" }, empirical: true } as const;
const positiveStrip = defineEquation({
  ...STRIP,
  id: "distribution.positiveStrip",
  title: "Strip width for positive moment",
  inputs: { S: "ft" },
  formula: "26 + 6.6 * S",
});
const negativeStrip = defineEquation({
  ...STRIP,
  id: "distribution.negativeStrip",
  title: "Strip width for negative moment",
  inputs: { S: "ft" },
  formula: "48 + 3 * S",
});
const overhangStrip = defineEquation({
  ...STRIP,
  id: "distribution.overhangStrip",
  title: "Strip width on the overhang",
  inputs: { X: "ft" },
  formula: "45 + 10 * X",
});

export type DeckStripArguments =
  | { region: "positive" | "negative"; S: Length }
  | { region: "overhang"; /** From the wheel to the point of support. */ X: Length };

/** The width of a cast-in-place deck that carries one axle, or one wheel on the overhang. */
export const deckStripWidth = defineProcedure(
  { id: "distribution.deckStripWidth", ref: "4.6.2.1.3", title: "Equivalent strip of deck", evidence: "secondary" },
  (basis, args: DeckStripArguments): Length => {
    choose("the region", args.region, { positive: 0, negative: 0, overhang: 0 });
    if (args.region === "overhang") {
      requireNonNegative({ X: args.X });
      return overhangStrip(basis, args);
    }
    requirePositive({ S: args.S });
    return (args.region === "positive" ? positiveStrip : negativeStrip)(basis, args);
  },
);

const oneLaneStrip = defineEquation({
  ref: "4.6.2.3-1",
  title: "Width per lane, one lane loaded",
  evidence: "secondary",
  result: { E_1: "in" },
  inputs: { L: "ft", W: "ft" },
  formula: "10 + 5 * sqrt(min(L, 60) * min(W, 30))",
  empirical: true,
});

const multiLaneStrip = defineEquation({
  ref: "4.6.2.3-2",
  title: "Width per lane, more lanes loaded",
  evidence: "secondary",
  result: { E_2: "in" },
  inputs: { L: "ft", W: "ft", N_L: "1" },
  formula: "min(84 + 1.44 * sqrt(min(L, 60) * min(W, 60)), 12 * W / N_L)",
  empirical: true,
});

export interface SlabStripArguments {
  L: Length;
  /** Edge-to-edge width of the bridge. */
  W: Length;
  /** Clear roadway width. */
  roadway: Length;
  /** Give it to take the reduction `r` of force effects that skew permits. */
  skew?: Angle;
}

/** The width of a slab bridge that carries one lane: `E` for design and `E_fatigue` without multiple presence. */
export const slabStripWidth = defineProcedure(
  {
    id: "distribution.slabStripWidth",
    ref: "4.6.2.3",
    title: "Equivalent strip of a slab bridge",
    evidence: "secondary",
    covers: ["4.6.2.3-3"],
  },
  (
    basis,
    { L, W, roadway, skew }: SlabStripArguments,
  ): { E_1: Length; E_2?: Length; E: Length; E_fatigue: Length; r: number } => {
    requirePositive({ L, W, roadway });
    if (roadway.greaterThan(W))
      throw new CalcError(`roadway = ${roadway.toString()} is wider than W = ${W.toString()}`);
    const N_L = designLanes(basis, { roadway });
    const E_1 = oneLaneStrip(basis, { L, W });
    const E_2 = N_L > 1 ? multiLaneStrip(basis, { L, W, N_L }) : undefined;
    const E = E_2 ? step("E", "in", "min(E_1, E_2)", { E_1, E_2 }, "Width per lane") : E_1;
    const E_fatigue = step("E_fat", "in", "1.2 * E_1", { E_1 }, "Width for the fatigue truck", "3.6.1.1.2");
    if (skew) requireRange("skew", skew, [deg.times(0), deg.times(60)], "4.6.2.3-3");
    const r = skew
      ? step("r", "1", "min(1.05 - 0.25 * tan(skew), 1)", { skew }, "Skew reduction of force effects", "4.6.2.3-3")
      : 1;
    return { E_1, ...(E_2 && { E_2 }), E, E_fatigue, r };
  },
);

export interface EffectiveWidthArguments {
  position: "interior" | "exterior";
  S: Length;
  /** From the exterior girder's centerline to the edge of the deck. */
  L_oh?: Length;
  /** The span. */
  L: Length;
  /** The slab, web and top flange, for an owner whose least width depends on them. */
  girder?: { t_s: Length; t_w: Length; b_f: Length };
}

/** The width of deck that belongs to one girder. */
export function tributaryWidth(
  name: string,
  { position, S, L_oh }: Omit<EffectiveWidthArguments, "L" | "girder">,
): Length {
  requirePositive({ S });
  if (choose("the position", position, { interior: true, exterior: false }))
    return step(name, "in", "S", { S }, "Tributary width of deck");
  if (!L_oh)
    throw new CalcError("an exterior girder needs L_oh, from its centerline to the edge of the deck", {
      code: "missing-input",
    });
  requireNonNegative({ L_oh });
  return step(name, "in", "S / 2 + L_oh", { S, L_oh }, "Tributary width of deck");
}

/** The effective width of a concrete deck that acts with one girder. */
export const effectiveFlangeWidth = defineProcedure(
  { id: "distribution.effectiveFlangeWidth", ref: "4.6.2.6.1", title: "Effective flange width", evidence: "example" },
  (_basis, args: EffectiveWidthArguments): Length => {
    requirePositive({ L: args.L });
    return tributaryWidth("b_eff", args);
  },
);
