/** The steel parts of a curved plate bearing: a rocker on a bearing plate, over the pad. */
import {
  assume,
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
} from "../../calc";
import { CalcError, inch, kip, ksi, type Force, type Length, type Moment, type Stress } from "../../units";

const MNDOT = { evidence: "text", source: { document: "MnDOT BDM", edition: "November 2023" } } as const;

export interface AssemblyPlanArguments {
  /** Of the beam. */
  material: "concrete" | "steel";
  fixed: boolean;
  /** The pad's length along the bridge, and its width. */
  L: Length;
  W: Length;
  /** Width of the beam's bottom flange. */
  b_f: Length;
}

export interface AssemblyPlan {
  /** Width of the curved plate. */
  W_cp: Length;
  /** Length and width of the bearing plate. */
  L_bp: Length;
  W_bp: Length;
  /** Width of a steel beam's sole plate. */
  W_sp?: Length;
}

/** Plan sizes of the plates in MnDOT's standard curved plate assemblies. */
export const assemblyPlan = defineProcedure(
  { id: "bearings.assemblyPlan", ref: "14.4 to 14.6", title: "Plan sizes of the plates", ...MNDOT },
  (_basis, { material, fixed, L, W, b_f }: AssemblyPlanArguments): AssemblyPlan => {
    requirePositive({ L, W, b_f });
    const [curved, bearing] = choose("the material", material, {
      concrete: ["W + 2 * inch", fixed ? "b_f + 8 * inch" : "W_cp + 1 * inch"],
      steel: ["W", fixed ? "W + 10 * inch" : "W + 2 * inch"],
    } as const);
    const W_cp = step("W_cp", "in", curved, { W }, "Width of the curved plate", "14.4");
    const L_bp = step("L_bp", "in", "L + 2 * inch", { L }, "Length of the bearing plate", "14.5");
    const W_bp = step("W_bp", "in", bearing, { W, W_cp, b_f }, "Width of the bearing plate", "14.5");
    const [L_min, W_min] = material === "concrete" ? ["12 * inch", "24 * inch"] : ["8 * inch", "b_f"];
    checkThat("Least length of the pad", L_min, "L", { L }, "14.3.3.1.1", "detailing");
    checkThat("Least width of the pad", W_min, "W", { W, b_f }, "14.3.3.1.1", "detailing");
    if (material === "concrete") {
      assume("The beam is of the RB, M or MN series. An MW beam needs a pad of at least 16 by 36 in.", "14.3.3.1.1");
      return { W_cp, L_bp, W_bp };
    }
    checkThat("Greatest width of the pad", "W", "b_f + 2 * inch", { W, b_f }, "14.3.3.1.1", "detailing");
    assume("Not checked for the assembly: the sole plate's thickness and its welds.", "14.6");
    return { W_cp, L_bp, W_bp, W_sp: step("W_sp", "in", "W + 2 * inch", { W }, "Width of the sole plate", "14.6") };
  },
);

const rockerDiameter = defineEquation({
  id: "bearings.leastCurvedDiameter",
  ref: "C14.7.1.4",
  title: "Least diameter of the curved surface",
  evidence: "example",
  covers: ["C14.7.1.4-1", "C14.7.1.4-2"],
  result: { d_min: "in" },
  inputs: { p: "kip/in", F_y: "ksi" },

  // The two equations meet at a diameter of 25 in, and the second gives more only beyond it.
  formula: "max(20 * p / (0.6 * (F_y - 13)), (20 * p / (3 * (F_y - 13))) ** 2)",
  empirical: true,
});

/** A plate in bending, whose resistance is its yield moment. */
export interface PlateBending {
  /** Factored pressure under the plate. */
  sigma_u: Stress;
  M_u: Moment;
  /** Thickness that bending requires. */
  t_req: Length;
}

function requiredThickness(M_u: Moment, b: Length, F_y: Stress): Length {
  return step("t_req", "in", "sqrt(6 * M_u / (b * F_y))", { M_u, b, F_y }, "Thickness at which the plate first yields");
}

export interface CurvedPlateArguments {
  /** Service load, downward. */
  P_s: Force;
  /** Factored load, downward. */
  P_u: Force;
  /** The plate's length along the bridge, and its width. */
  L_cp: Length;
  W_cp: Length;
  F_y: Stress;
  /** The thickness and radius provided, to be checked. */
  t?: Length;
  R?: Length;
  /** Thickness of the bearing plate, where it is welded all round and is to bend with the curved plate. */
  t_bp?: Length;
}

/** Radius and thickness of a curved plate with two 1 1/2 in pintles. `R_req` is rounded up to the inch, and at least 16 in. */
export const curvedPlate = defineProcedure(
  { id: "bearings.curvedPlate", ref: "14.4", title: "Curved plate", ...MNDOT },
  (
    basis,
    { P_s, P_u, L_cp, W_cp, F_y, t, R, t_bp }: CurvedPlateArguments,
  ): PlateBending & Record<"L_c" | "d_min" | "R_min" | "R_req", Length> => {
    requirePositive({ P_s, P_u, L_cp, W_cp, F_y, ...(t && { t }), ...(R && { R }), ...(t_bp && { t_bp }) });
    const L_c = step(
      "L_c",
      "in",
      "W_cp - 2 * 2.25 * inch",
      { W_cp },
      "Length in contact, less two pintle holes",
      "14.8.1",
    );
    if (L_c.atMost(0)) throw new CalcError(`W_cp = ${W_cp.toString()} leaves no contact beside the pintles`);
    const p = step("p", "kip/in", "P_s / L_c", { P_s, L_c }, "Service load on the line of contact");
    if (F_y.atMost(ksi.times(13))) throw new CalcError(`F_y = ${F_y.toString()} must exceed 13 ksi`);
    const d_min = rockerDiameter(basis, { p, F_y });

    const R_min = step("R_min", "in", "d_min / 2", { d_min }, "Least radius for contact");
    requireRange("R_min", R_min, [null, inch.times(24)], "MnDOT BDM 14.4 asks for a special design beyond it");
    const R_req = step("R_req", "in", "max(roundUp(R_min, 1 * inch), 16 * inch)", { R_min }, "Radius required", "14.4");
    if (R) checkThat("Radius of the curved plate", "R_req", "R", { R_req, R }, "14.4", "detailing");
    const sigma_u = step("sigma_u", "ksi", "P_u / (L_cp * W_cp)", { P_u, L_cp, W_cp }, "Pressure under the plate");
    const M_u = step(
      "M_u",
      "kip*in",
      "sigma_u * W_cp * (L_cp / 2) ** 2 / 2",
      { sigma_u, W_cp, L_cp },
      "Moment at the line of contact",
    );
    const t_req = requiredThickness(M_u, W_cp, F_y);
    if (t && t_bp) {
      checkThat("Least thickness of the curved plate", "1.25 * inch", "t", { t }, "14.4", "detailing");
      checkThat("Thickness of the two plates together", "t_req", "t + t_bp", { t_req, t, t_bp }, "14.4", "detailing");
    } else if (t)
      checkThat("Thickness of the curved plate", "max(t_req, 1.25 * inch)", "t", { t_req, t }, "14.4", "service");
    return { L_c, d_min, R_min, R_req, sigma_u, M_u, t_req };
  },
);

export interface BearingPlateArguments {
  /** Factored load, downward. */
  P_u: Force;
  /** The pad's length along the bridge, and its width. */
  L: Length;
  W: Length;
  /** Length of the curved plate above. */
  L_cp: Length;
  /** Width of the bearing plate. */
  W_bp: Length;
  F_y: Stress;
  /** The thickness provided, to be checked. */
  t?: Length;
}

/** Thickness of the plate between a curved plate and its pad. `t_std` is rounded up to 1/4 in, and at least 1 1/2 in. */
export const bearingPlate = defineProcedure(
  { id: "bearings.bearingPlate", ref: "14.5", title: "Bearing plate", ...MNDOT },
  (
    _basis,
    { P_u, L, W, L_cp, W_bp, F_y, t }: BearingPlateArguments,
  ): PlateBending & { L_cr: Length; t_std: Length } => {
    requirePositive({ P_u, L, W, L_cp, W_bp, F_y, ...(t && { t }) });
    if (W_bp.lessThan(W))
      throw new CalcError(`W_bp = ${W_bp.toString()} is narrower than the pad, W = ${W.toString()}`);
    const sigma_u = step("sigma_u", "ksi", "P_u / (L * W)", { P_u, L, W }, "Pressure from the pad");
    const L_cr = step("L_cr", "in", "max(L - L_cp, 0) / 2", { L, L_cp }, "Cantilever beyond the curved plate");
    const M_u = step("M_u", "kip*in", "sigma_u * W_bp * L_cr ** 2 / 2", { sigma_u, W_bp, L_cr }, "Moment at its root");
    const t_req = requiredThickness(M_u, W_bp, F_y);
    const t_std = step(
      "t_std",
      "in",
      "max(roundUp(t_req, 0.25 * inch), 1.5 * inch)",
      { t_req },
      "Standard thickness",
      "14.5",
    );
    if (t) checkThat("Thickness of the bearing plate", "max(t_req, 1.5 * inch)", "t", { t_req, t }, "14.5", "service");
    return { sigma_u, L_cr, M_u, t_req, t_std };
  },
);

export interface AnchorRodArguments {
  D: Length;
  F_y: Stress;
  /** Arm of the shear above the concrete: the pad's thickness and half the plate's. Zero for a pintle. */
  e: Length;
  /** Size of the factored shear on one rod. */
  V_u?: Force;
}

export interface AnchorRod {
  V_r: Force;
  /** The pull-out force for which to embed the rod, before any uplift; absent unless the owner sets one. */
  N_u?: Force;
}

/** The factored shear that a rod or pintle resists together with the bending that it causes. The concrete is not checked. */
export const anchorRod = defineProcedure(
  {
    id: "bearings.anchorRod",
    ref: "6.7.6.2.1",
    title: "Rod in shear and bending",
    evidence: "example",
    covers: ["6.7.6.2.1-1"],
  },
  (_basis, { D, F_y, e, V_u }: AnchorRodArguments): AnchorRod => {
    assume("Not checked for the rod: tension, and the concrete around it.", "5.13");
    requirePositive({ D, F_y });
    requireNonNegative({ e });
    // With v = 2.2 V / (D² F_y), the interaction is v³ + p v = 0.95, whose one real root is Cardano's.
    const p = (6 * e.over(D)) / 2.2;
    const root = Math.sqrt(0.475 ** 2 + (p / 3) ** 3);
    const v = Math.cbrt(root + 0.475) - Math.cbrt(root - 0.475);
    const V_r = state(
      "V_r",
      D.times(D)
        .times(F_y)
        .times(v / 2.2)
        .to(kip),
      "Shear at which the interaction reaches 0.95",
      "6.7.6.2.1-1",
    );
    const interaction = "6 * V_r * e / (D ** 3 * F_y) + (2.2 * V_r / (D ** 2 * F_y)) ** 3";
    step(
      "ratio",
      "1",
      interaction,
      { V_r, e, D, F_y },
      "Interaction at that shear, with resistance factors of 1.0",
      "6.7.6.2.1-1",
    );
    if (V_u !== undefined) {
      requireNonNegative({ V_u });
      checkThat("Rod in shear and bending", "V_u", "V_r", { V_u, V_r }, "6.7.6.2.1", "strength");
    }
    return { V_r };
  },
);
