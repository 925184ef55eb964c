/** Size, steel, handling and anchorage of concrete piles. */
import { checkThat, choose, defineProcedure, note, requirePositive, state, step } from "../../../../calc";
import { bar, type BarSize } from "../../../../catalog/bars";
import {
  CalcError,
  inch,
  type Area,
  type Force,
  type ForcePerLength,
  type Length,
  type Moment,
  type Stress,
} from "../../../../units";
import { requireAnswer, requireCount } from "../limits";

export type ConcretePileArguments = { A_g: Area } & (
  | { pile: "cast-in-place"; A_st: Area; /** Area at the tip of a tapered pile. */ A_tip?: Area }
  | { pile: "precast"; A_st: Area; /** Longitudinal bars. */ count: number; saltWater: boolean }
  | { pile: "prestressed"; f_pc: Stress; f_c_prime: Stress; saltWater: boolean }
);

/** Checks a concrete pile's least area (at the butt, or above any taper) and its least steel or prestress after losses. */
export const concretePileMinimums = defineProcedure(
  {
    id: "concrete.concretePileMinimums",
    ref: "5.12.9",
    title: "Least size and steel of a concrete pile",
    evidence: "text",
  },
  (_basis, args: ConcretePileArguments): { A_min: Area } => {
    const { A_g } = args;
    requirePositive({ A_g });
    const ref = choose("the pile", args.pile, {
      "cast-in-place": "5.12.9.5",
      precast: "5.12.9.3",
      prestressed: "5.12.9.4",
    });
    if (args.pile !== "cast-in-place") requireAnswer({ saltWater: args.saltWater });
    const A_min = step(
      "A_min",
      "in^2",
      `${args.pile === "cast-in-place" ? 100 : args.saltWater ? 220 : 140} * inch ** 2`,
      {},
      "Least area",
      ref,
    );
    checkThat("Pile area", "A_min", "A_g", { A_min, A_g }, ref, "detailing");
    if (args.pile === "prestressed") {
      checkThat("Prestress in the pile", "0.7 * ksi", "f_pc", { f_pc: args.f_pc }, ref, "detailing");
      checkThat("Strength at driving", "5 * ksi", "f_c_prime", { f_c_prime: args.f_c_prime }, ref, "detailing");
    } else
      checkThat(
        "Pile steel",
        `${args.pile === "precast" ? 0.015 : 0.008} * A_g`,
        "A_st",
        { A_g, A_st: args.A_st },
        ref,
        "detailing",
      );
    if (args.pile === "precast") {
      requireCount({ count: args.count });
      checkThat("Number of bars", "4", "n", { n: args.count }, ref, "detailing");
    }
    if (args.pile === "cast-in-place" && args.A_tip)
      checkThat("Area at the tip", "50 * inch ** 2", "A_tip", { A_tip: args.A_tip }, ref, "detailing");
    return { A_min };
  },
);

export type PileSpiralArguments = {
  /** Area of the spiral's wire: 0.039 in² for W3.9. */
  A_sp: Area;
  /** Pitch along the body of the pile. */
  s: Length;
} & (
  | { pile: "cast-in-place" }
  | {
      pile: "precast" | "prestressed";
      /** Diameter, or the least dimension through the section. */
      D: Length;
      /** Pitch at the two ends. */
      s_end: Length;
    }
);

/** Checks the wire and pitch of a pile's spiral, outside Seismic Zones 2 to 4. */
export const pileSpiral = defineProcedure(
  { id: "concrete.pileSpiral", ref: "5.12.9", title: "Spiral of a concrete pile", evidence: "text" },
  (_basis, args: PileSpiralArguments): { s_max: Length } => {
    const { A_sp, s } = args;
    const ref = choose("the pile", args.pile, {
      "cast-in-place": "5.12.9.5.2",
      precast: "5.12.9.4.3",
      prestressed: "5.12.9.4.3",
    });
    requirePositive({ A_sp, s });
    let large = false;
    if (args.pile !== "cast-in-place") {
      const { D, s_end } = args;
      requirePositive({ D, s_end });
      large = D.greaterThan(inch.times(24));
      checkThat("Pitch at the ends", "s_end", `${large ? 2 : 3} * inch`, { s_end }, ref, "detailing");
      note(
        `Keep the end pitch for about 16 turns, and add ${large ? "four turns at 1.5 in" : "five turns at 1 in"} in the top 6 in.`,
        ref,
      );
    }
    const s_max = state(
      "s_max",
      inch.times(large ? 4 : 6),
      large ? "Greatest pitch in a pile over 24 in" : "Greatest pitch",
      ref,
    );
    checkThat("Spiral pitch", "s", "s_max", { s, s_max }, ref, "detailing");
    checkThat(
      `Spiral wire, at least ${large ? "W4.0" : "W3.9"}`,
      `${large ? 0.04 : 0.039} * inch ** 2`,
      "A_sp",
      { A_sp },
      ref,
      "detailing",
    );
    return { s_max };
  },
);

/**
 * Design load `w_h` on a precast pile of weight `w` per length, carried level at two points `a` from its ends, and the signed
 * moments at those points and at midlength.
 */
export const pileHandling = defineProcedure(
  { id: "concrete.pileHandling", ref: "5.12.9.1", title: "Handling of a precast pile", evidence: "text" },
  (
    _basis,
    { w, L, a }: { w: ForcePerLength; L: Length; a: Length },
  ): { w_h: ForcePerLength; M_lift: Moment; M_mid: Moment } => {
    requirePositive({ w, L, a });
    if (a.times(2).greaterThan(L)) throw new CalcError(`a = ${a.toString()} is more than half of L = ${L.toString()}`);
    const w_h = step("w_h", "kip/ft", "1.5 * w", { w }, "Load in transport and erection", "5.12.9.1");
    return {
      w_h,
      M_lift: step("M_lift", "kip*ft", "-w_h * a ** 2 / 2", { w_h, a }, "Moment at a lifting point"),
      M_mid: step("M_mid", "kip*ft", "w_h * L * (L - 4 * a) / 8", { w_h, L, a }, "Moment at midlength"),
    };
  },
);

export interface PileAnchorageArguments {
  A_g: Area;
  /** The bars or dowels that enter the cap. */
  size: BarSize;
  count: number;
  f_y: Stress;
  /** A concrete-filled pipe in Seismic Zone 2, 3 or 4, which needs twice the steel. */
  seismicPipe?: boolean;
}

/** Checks the steel that anchors a pile in its cap, and gives the force `T_dev` for which it must be developed. */
export const pileAnchorage = defineProcedure(
  { id: "concrete.pileAnchorage", ref: "5.12.9.1", title: "Anchorage of a pile in its cap", evidence: "text" },
  (_basis, { A_g, size, count, f_y, seismicPipe }: PileAnchorageArguments): { A_s: Area; T_dev: Force } => {
    requirePositive({ A_g, f_y });
    requireCount({ count });
    const A_s = step("A_s", "in^2", "n * A_b", { n: count, A_b: bar(size).A_b }, "Area of the anchorage steel");
    const rho_min = seismicPipe
      ? state("rho_min", 0.01, "Least ratio for a filled pipe in Zones 2 to 4", "5.11.3.2.1")
      : state("rho_min", 0.005, "Least ratio, other than for a filled pipe in Zones 2 to 4", "5.12.9.1");
    checkThat(
      "Anchorage steel",
      "rho_min * A_g",
      "A_s",
      { rho_min, A_g, A_s },
      seismicPipe ? "5.11.3.2.1" : "5.12.9.1",
      "detailing",
    );
    checkThat("Number of bars", "4", "n", { n: count }, "5.12.9.1", "detailing");
    return { A_s, T_dev: step("T_dev", "kip", "1.25 * f_y * A_s", { f_y, A_s }, "Force to develop", "5.12.9.1") };
  },
);
