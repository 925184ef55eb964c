import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
} from "../../../../calc";
import { ft, type Area, type Force, type Length, type Moment } from "../../../../units";
import { densityFactor, type ConcreteArguments } from "../limits";

const slabShear = defineEquation({
  ref: "5.12.7.3-1",
  title: "Shear resistance of the slab",
  evidence: "text",
  result: { V_c_calc: "kip" },
  inputs: { lambda: "1", f_c_prime: "ksi", A_s: "in^2", b: "in", d_e: "in", r: "1" },
  formula: "(0.0676 * lambda * sqrt(f_c_prime) + 4.6 * A_s / (b * d_e) * r) * b * d_e",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const slabShearCap = defineEquation({
  ref: "5.12.7.3-2",
  title: "Upper limit",
  evidence: "text",
  result: { V_c_max: "kip" },
  inputs: { lambda: "1", f_c_prime: "ksi", b: "in", d_e: "in" },
  formula: "0.126 * lambda * sqrt(f_c_prime) * b * d_e",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const slabShearFloor = defineEquation({
  id: "concrete.leastCulvertSlabShear",
  ref: "5.12.7.3",
  title: "Lower limit for a single cell",
  evidence: "text",
  result: { V_c_min: "kip" },
  inputs: { k: "1", lambda: "1", f_c_prime: "ksi", b: "in", d_e: "in" },
  formula: "k * lambda * sqrt(f_c_prime) * b * d_e",
  empirical: true,
});

export interface CulvertSlabShearArguments extends ConcreteArguments {
  /** Design width. */
  b: Length;
  d_e: Length;
  /** Tension steel in the design width. */
  A_s: Area;
  /** Size of the factored shear. */
  V_u: Force;
  /** Size of the factored moment that acts with it. */
  M_u: Moment;
  /** Depth of fill, at least 2 ft. */
  H: Length;
  slab: "single cell, monolithic" | "single cell, simply supported" | "multiple cells";
  /** Resistance factor for shear, from Table 12.5.5-1. */
  phi: number;
}

/** Shear in the slab of a box culvert under 2 ft of fill or more. Walls, and slabs under less fill, follow Art. 5.7. */
export const culvertSlabShear = defineProcedure(
  { id: "concrete.culvertSlabShear", ref: "5.12.7.3", title: "Shear in a box culvert's slab", evidence: "text" },
  (basis, args: CulvertSlabShearArguments): { V_c: Force; V_r: Force } => {
    const { b, d_e, A_s, V_u, M_u, H, f_c_prime, phi } = args;
    requirePositive({ b, d_e, phi });
    requireNonNegative({ A_s, V_u, M_u, H });
    requireRange("phi", phi, [null, 1]);
    requireRange("H", H, [ft.times(2), null], "5.12.7.3");
    const k = choose("the slab", args.slab, {
      "single cell, monolithic": 0.0948,
      "single cell, simply supported": 0.0791,
      "multiple cells": 0,
    });
    const section = { lambda: densityFactor(args, 10, "5.12.7"), f_c_prime, b, d_e };
    const r = step(
      "r",
      "1",
      "V_u * d_e >= M_u ? 1 : V_u * d_e / M_u",
      { V_u, d_e, M_u },
      "Ratio of shear to moment",
      "5.12.7.3",
    );
    const values = {
      V_c_calc: slabShear(basis, { ...section, A_s, r }),
      V_c_max: slabShearCap(basis, section),
      V_c_min: k ? slabShearFloor(basis, { ...section, k }) : undefined,
    };
    const V_c = step(
      "V_c",
      "kip",
      k ? "min(max(V_c_calc, V_c_min), V_c_max)" : "min(V_c_calc, V_c_max)",
      values,
      `Nominal resistance: ${args.slab}`,
      "5.12.7.3",
    );
    const V_r = step("V_r", "kip", "phi * V_c", { phi, V_c }, "Factored resistance");
    checkThat("Slab shear", "V_u", "V_r", { V_u, V_r }, "5.12.7.3", "strength");
    return { V_c, V_r };
  },
);
