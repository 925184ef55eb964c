import { checkThat, defineProcedure, requirePositive, state, step } from "../../calc";
import { CalcError, kip, psi, type Force, type Length, type UnitWeight } from "../../units";
import { WATER } from "../loads/unit-weights";
import { WSDOT } from "./sources";

export interface SealArguments {
  /** Plan sizes and thickness of the seal. */
  B: Length;
  L: Length;
  t: Length;
  /** From the cofferdam's vent to the underside of the seal. */
  h_w: Length;
  /** Unit weight of the seal's concrete. */
  w_c: UnitWeight;
  /** Piles that hold the seal down: their number, the perimeter of one, and the uplift that the ground lets one take. */
  piles?: { N: number; perimeter: Length; R_up: Force };
}

/** Checks a cofferdam's seal against uplift when the water is pumped out. */
export const seal = defineProcedure(
  { id: "foundations.seal", ref: "7.1.6", title: "Cofferdam seal", evidence: "text", source: WSDOT },
  (_basis, { B, L, t, h_w, w_c, piles }: SealArguments): { U: Force; W: Force; R_piles: Force } => {
    requirePositive({ B, L, t, h_w, w_c, ...piles });
    if (piles && !Number.isInteger(piles.N)) throw new CalcError(`N = ${piles.N} must be a whole number of piles`);
    const gamma_w = state("gamma_w", WATER, "Unit weight of fresh water", "7.1.6");
    const U = step("U", "kip", "gamma_w * h_w * B * L", { gamma_w, h_w, B, L }, "Uplift");
    const W = step("W", "kip", "w_c * t * B * L", { w_c, t, B, L }, "Weight of the seal");
    const R_piles = piles
      ? step(
          "R_piles",
          "kip",
          "N * min(f_b * perimeter * t, R_up)",
          { ...piles, t, f_b: state("f_b", psi.times(10), "Bond to a pile", "7.1.6") },
          "Hold of the piles",
        )
      : kip.times(0);
    checkThat("Seal uplift", "U", piles ? "W + R_piles" : "W", { U, W, R_piles }, "7.1.6", "stability");
    checkThat("Seal thickness", "1.5 * ft", "t", { t }, "7.1.6", "detailing");
    return { U, W, R_piles };
  },
);
