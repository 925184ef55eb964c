import { bar, type BarSize } from "../../../catalog/bars";
import {
  checkThat,
  defineConstant,
  defineEquation,
  defineProcedure,
  requirePositive,
  state,
  step,
} from "../../../calc";
import { CalcError, ksi, type Area, type Force, type Length, type Stress } from "../../../units";

const splittingStress = defineConstant({
  id: "concrete.splittingStress",
  ref: "5.9.4.4.1",
  title: "Stress in splitting reinforcement",
  evidence: "text",
  symbol: "f_s",
  value: ksi.times(20),
});

const splittingResistance = defineEquation({
  ref: "5.9.4.4.1-1",
  title: "Splitting resistance",
  evidence: "text",
  result: { P_r: "kip" },
  inputs: { f_s: "ksi", A_s: "in^2" },
  formula: "f_s * A_s",
  editions: { 8: { evidence: "text" } },
});

/** Equal sets of bars at the end of a beam. */
export interface EndBars {
  /** Area of one set, all legs. */
  A_v: Area;
  count: number;
  /** From the end of the beam to the first set. */
  first: Length;
  s: Length;
}

/** How many of the sets count toward splitting resistance. */
export const splittingSets = defineProcedure(
  { id: "concrete.splittingSets", ref: "5.9.4.4.1", title: "Sets of bars that resist splitting", evidence: "text" },
  (_basis, { h, count, first, s }: EndBars & { h: Length }): number =>
    // The nudge keeps a set that lies exactly at h/4.
    state(
      "n",
      Math.max(0, Math.min(count, Math.floor(h.over(4).minus(first).over(s) + 1e-9) + 1)),
      `Sets within h/4 = ${h.over(4).toString()} of the end`,
      "5.9.4.4.1",
    ),
);

export interface SplittingArguments {
  /** Prestressing force at transfer. */
  P_t: Force;
  /** Height of an I-girder, width of a slab, or the lesser of the two for a box or tub. */
  h: Length;
  /** The bars provided. They are checked when given. */
  bars?: EndBars;
}

export interface Splitting {
  P_split: Force;
  f_s: Stress;
  A_s_req: Area;
  P_r?: Force;
  /** From the end of the beam to the last set. */
  x_last?: Length;
}

/** The reinforcement against splitting at the end of a pretensioned member. */
export const splitting = defineProcedure(
  { id: "concrete.splitting", ref: "5.9.4.4.1", title: "Splitting resistance", evidence: "text" },
  (basis, { P_t, h, bars }: SplittingArguments): Splitting => {
    requirePositive({ P_t, h });
    const P_split = step("P_split", "kip", "0.04 * P_t", { P_t }, "Splitting force", "5.9.4.4.1");
    const f_s = splittingStress(basis);
    const A_s_req = step("A_s_req", "in^2", "P_split / f_s", { P_split, f_s }, "Steel required");
    if (!bars) return { P_split, f_s, A_s_req };
    const { A_v, count, first, s } = bars;
    requirePositive({ A_v, count, first, s });
    if (!Number.isInteger(count)) throw new CalcError(`count = ${count} must be a whole number of sets`);
    const x_last = step("x_last", "in", "x_1 + (N - 1) * s", { x_1: first, N: count, s }, "Last set, from the end");
    const n = splittingSets(basis, { A_v, count, first, s, h });
    const P_r = splittingResistance(basis, { f_s, A_s: step("A_s", "in^2", "n * A_v", { n, A_v }, "Steel counted") });
    checkThat("Splitting", "P_split", "P_r", { P_split, P_r }, "5.9.4.4.1", "strength");
    return { P_split, f_s, A_s_req, P_r, x_last };
  },
);

export interface StrandConfinementArguments {
  /** Depth of the beam. */
  d: Length;
  /** The bars that enclose the strands, and how far they run from the end. They are checked when given. */
  bars?: { size: BarSize; s: Length; length: Length };
}

/** The bars that confine the strands in the bottom flange of a beam other than a box. */
export const strandConfinement = defineProcedure(
  { id: "concrete.strandConfinement", ref: "5.9.4.4.2", title: "Confinement of strands", evidence: "text" },
  (_basis, { d, bars }: StrandConfinementArguments): { l_conf: Length } => {
    requirePositive({ d });
    const l_conf = step(
      "l_conf",
      "in",
      "1.5 * d",
      { d },
      "Length to confine, with No. 3 bars or larger at 6 in or less",
      "5.9.4.4.2",
    );
    if (bars) {
      // No size in the catalog is below No. 3.
      requirePositive({ d_b: bar(bars.size).d_b, s: bars.s, length: bars.length });
      checkThat("Confinement spacing", "s", "6 * inch", { s: bars.s }, "5.9.4.4.2", "detailing");
      checkThat("Confinement length", "l_conf", "L_bars", { l_conf, L_bars: bars.length }, "5.9.4.4.2", "detailing");
    }
    return { l_conf };
  },
);
