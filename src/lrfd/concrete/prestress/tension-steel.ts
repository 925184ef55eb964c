import { checkThat, defineProcedure, note, requireNonNegative, requirePositive, step } from "../../../calc";
import { CalcError, inch, kip, type Area, type Force, type Length, type Stress } from "../../../units";

export interface BondedTensionSteelArguments {
  /** Stress at the top of the uncracked section, compression positive. */
  f_top: Stress;
  /** Stress at the bottom, compression positive. */
  f_bot: Stress;
  h: Length;
  /** Width of the top flange. It is taken over the whole depth in tension, which is safe for a flanged section. */
  b_top: Length;
  f_y: Stress;
  /** Bonded steel developed in the tension zone. It is checked when given. */
  A_s?: Area;
}

/** The bonded steel that lets the top of a section use the higher tension limit. */
export const bondedTensionSteel = defineProcedure(
  {
    id: "concrete.bondedTensionSteel",
    ref: "C5.9.2.3.1b",
    title: "Bonded steel for the tension zone",
    evidence: "text",
  },
  (
    _basis,
    { f_top, f_bot, h, b_top, f_y, A_s }: BondedTensionSteelArguments,
  ): { x: Length; T: Force; A_s_req: Area } => {
    requirePositive({ h, b_top, f_y });
    if (f_top.atLeast(0)) {
      note("The top is in compression and needs no bonded steel.");
      return { x: inch.times(0), T: kip.times(0), A_s_req: inch.pow(2).times(0) };
    }
    if (f_bot.lessThan(0)) throw new CalcError("f_top and f_bot are both tensile; compression is positive here");
    const x = step("x", "in", "h * abs(f_top) / (abs(f_top) + f_bot)", { h, f_top, f_bot }, "Depth in tension");
    const T = step("T", "kip", "abs(f_top) / 2 * b_top * x", { f_top, b_top, x }, "Tensile force");
    const A_s_req = step(
      "A_s_req",
      "in^2",
      "T / min(0.5 * f_y, 30 * ksi)",
      { T, f_y },
      "Bonded steel required",
      "Table 5.9.2.3.1b-1",
    );
    if (A_s) {
      requireNonNegative({ A_s });
      checkThat("Bonded top steel", "A_s_req", "A_s", { A_s_req, A_s }, "Table 5.9.2.3.1b-1", "service");
    }
    return { x, T, A_s_req };
  },
);
