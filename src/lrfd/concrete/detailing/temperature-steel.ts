import { checkThat, choose, defineEquation, defineProcedure, requirePositive, step } from "../../../calc";
import type { AreaPerWidth, Length, Stress } from "../../../units";

const temperatureArea = defineEquation({
  ref: "5.10.6-1",
  title: "Steel for each face and direction",
  evidence: "text",
  result: { A_s_calc: "in^2/ft" },
  inputs: { b: "in", h: "in", f_y: "ksi" },
  formula: "1.3 * b * h / (2 * (b + h) * f_y)",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const temperatureAreaLimits = defineEquation({
  ref: "5.10.6-2",
  title: "Steel required",
  evidence: "text",
  result: { A_s_req: "in^2/ft" },
  inputs: { A_s_calc: "in^2/ft" },
  formula: "min(max(A_s_calc, 0.11 * inch ** 2 / ft), 0.6 * inch ** 2 / ft)",
  editions: { 8: { evidence: "text" } },
});

export interface TemperatureSteelArguments {
  /** Least width of the component. */
  b: Length;
  /** Least thickness. */
  h: Length;
  f_y: Stress;
  /** Steel provided on one face, in one direction. */
  A_s: AreaPerWidth;
  s: Length;
  component: "wall" | "footing" | "other";
}

const THICK = { wall: 18, footing: 18, other: 36 };

/** Checks the area and spacing of shrinkage and temperature steel on one face. */
export const temperatureSteel = defineProcedure(
  { id: "concrete.temperatureSteel", ref: "5.10.6", title: "Shrinkage and temperature steel", evidence: "text" },
  (basis, args: TemperatureSteelArguments): { A_s_calc: AreaPerWidth; A_s_req: AreaPerWidth; s_max: Length } => {
    const { b, h, A_s, s } = args;
    requirePositive({ b, h, f_y: args.f_y, s });
    const f_y = step("f_y_eff", "ksi", "min(f_y, 75 * ksi)", { f_y: args.f_y }, "Yield strength counted", "5.10.6");
    const A_s_calc = temperatureArea(basis, { b, h, f_y });
    const A_s_req = temperatureAreaLimits(basis, { A_s_calc });
    checkThat("Temperature steel area", "A_s_req", "A_s", { A_s_req, A_s }, "5.10.6", "detailing");
    // The article prints "not less than 18.0 in." for this greatest spacing; it is read as a cap, which is the safer.
    const limit = `h > ${choose("the component", args.component, THICK)} * inch ? 12 * inch : min(3 * h, 18 * inch)`;
    const s_max = step("s_max", "in", limit, { h }, "Greatest spacing", "5.10.6");
    checkThat("Temperature steel spacing", "s", "s_max", { s, s_max }, "5.10.6", "detailing");
    return { A_s_calc, A_s_req, s_max };
  },
);
