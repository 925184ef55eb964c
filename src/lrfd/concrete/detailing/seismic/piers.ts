/** Shear in wall piers, column joints and construction joints in Seismic Zones 2, 3 and 4. */
import {
  checkThat,
  defineEquation,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  requireRange,
} from "../../../../calc";
import type { Area, Force, Length, Stress } from "../../../../units";
import { densityFactor, requireYield, type ConcreteArguments } from "../limits";
import { factoredShear, type ShearDemand } from "../members/footing-shear";
import { shearFactorFor } from "../../sections/resistance-factors";

const section = { lambda: "1", f_c_prime: "ksi", b: "in", d: "in" } as const;

const wallNominal = defineEquation({
  ref: "5.11.4.2-3",
  title: "Nominal resistance",
  evidence: "text",
  result: { V_n: "kip" },
  inputs: { ...section, rho_h: "1", f_y: "ksi" },
  formula: "(0.063 * lambda * sqrt(f_c_prime) + rho_h * f_y) * b * d",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const wallCap = defineEquation({
  ref: "5.11.4.2-1",
  title: "Upper limit on the factored resistance",
  evidence: "text",
  result: { V_r_max: "kip" },
  inputs: section,
  formula: "0.253 * lambda * sqrt(f_c_prime) * b * d",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const wallFactored = defineEquation({
  ref: "5.11.4.2-2",
  title: "Factored resistance",
  evidence: "text",
  result: { V_r: "kip" },
  inputs: { phi_v: "1", V_n: "kip", V_r_max: "kip" },
  formula: "min(phi_v * V_n, V_r_max)",
  editions: { 8: { evidence: "text" } },
});

export interface WallPierShearArguments extends ConcreteArguments, ShearDemand {
  /** Thickness of the pier. */
  b: Length;
  /** Its depth in the direction of the shear. */
  d: Length;
  f_y: Stress;
  /** Horizontal steel of both faces over the gross area of a vertical section. */
  rho_h: number;
  /** The same for the vertical steel. */
  rho_v: number;
  /** The greater of the two bar spacings. */
  s: Length;
}

/** Shear resistance and least steel of a wall-type pier, whose clear height is under 2.5 times its length. */
export const wallPierShear = defineProcedure(
  { id: "concrete.wallPierShear", ref: "5.11.4.2", title: "Shear in a wall-type pier", evidence: "text" },
  (basis, args: WallPierShearArguments): { V_n: Force; V_r: Force } => {
    const { b, d, f_y, f_c_prime, rho_h, rho_v, s, V_u } = args;
    requirePositive({ b, d, rho_h, rho_v, s });
    requireRange("rho_h", rho_h, [null, 0.08]);
    requireYield(f_y, 75, "5.4.3.1");
    const wall = { lambda: densityFactor(args, 10, "5.11.4"), f_c_prime, b, d };
    checkThat("Horizontal steel ratio", "0.0025", "rho_h", { rho_h }, "5.11.4.2", "detailing");
    checkThat("Vertical steel ratio", "max(0.0025, rho_h)", "rho_v", { rho_h, rho_v }, "5.11.4.2", "detailing");
    checkThat("Bar spacing in the pier", "s", "18 * inch", { s }, "5.11.4.2", "detailing");
    const V_n = wallNominal(basis, { ...wall, rho_h, f_y });
    const phi_v = shearFactorFor(basis, args.phi);
    const V_r = wallFactored(basis, { phi_v, V_n, V_r_max: wallCap(basis, wall) });
    if (V_u !== undefined) checkThat("Pier shear", "V_u", "V_r", { V_u, V_r }, "5.11.4.2", "extreme");
    return { V_n, V_r };
  },
);

const jointLimit = defineEquation({
  ref: "5.11.4.3-1",
  title: "Greatest nominal resistance of the joint",
  evidence: "text",
  result: { V_n: "kip" },
  inputs: section,
  formula: "0.38 * b * d * lambda * sqrt(f_c_prime)",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

/** Limit on the shear in the joint of a frame or bent, for a column `b` wide and `d` deep. */
export const columnJointShear = defineProcedure(
  { id: "concrete.columnJointShear", ref: "5.11.4.3", title: "Shear in a column's joint", evidence: "text" },
  (basis, args: ConcreteArguments & ShearDemand & { b: Length; d: Length }): { V_n: Force; V_r: Force } => {
    const { b, d, f_c_prime } = args;
    requirePositive({ b, d });
    const V_n = jointLimit(basis, { b, d, f_c_prime, lambda: densityFactor(args, 10, "5.11.4") });
    return { V_n, V_r: factoredShear(basis, "Joint shear", V_n, args, "5.11.4.3") };
  },
);

const dowelAndFriction = defineEquation({
  ref: "5.11.4.4-1",
  title: "Resistance by dowel action and friction",
  evidence: "text",
  result: { V_n: "kip" },
  inputs: { A_vf: "in^2", f_y: "ksi", P_u: "kip" },
  formula: "A_vf * f_y + 0.75 * P_u",
  editions: { 8: { evidence: "text" } },
});

export interface ConstructionJointArguments extends ShearDemand {
  /** All the steel across the joint, flexural steel included. */
  A_vf: Area;
  f_y: Stress;
  /** Least factored axial compression. The equation does not cover net tension. */
  P_u: Force;
}

/** Seismic shear across a roughened construction joint in a pier or column. */
export const constructionJointShear = defineProcedure(
  { id: "concrete.constructionJointShear", ref: "5.11.4.4", title: "Shear at a construction joint", evidence: "text" },
  (basis, args: ConstructionJointArguments): { V_n: Force; V_r: Force } => {
    const { A_vf, f_y, P_u } = args;
    requireNonNegative({ A_vf, P_u });
    requireYield(f_y, 75, "5.4.3.1");
    const V_n = dowelAndFriction(basis, { A_vf, f_y, P_u });
    return { V_n, V_r: factoredShear(basis, "Construction joint shear", V_n, args, "5.11.4.4") };
  },
);
