import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../../calc";
import { type Force, type ForcePerLength, type Length, type MomentPerWidth, type Stress } from "../../../units";
import { densityFactor, requireCount, requireStrength } from "../detailing/limits";

const inPlane = defineEquation({
  ref: "5.9.5.4.4a-1",
  title: "In-plane force",
  evidence: "text",
  result: { F_u_in: "kip/ft" },
  inputs: { P_u: "kip", R: "ft" },
  formula: "P_u / R",
  editions: { 8: { evidence: "text" } },
});

const outOfPlane = defineEquation({
  ref: "5.9.5.4.5-1",
  title: "Out-of-plane force",
  evidence: "text",
  result: { F_u_out: "kip/ft" },
  inputs: { P_u: "kip", R: "ft" },
  formula: "P_u / (pi * R)",
  editions: { 8: { evidence: "text" } },
});

const factored = defineEquation({
  ref: "5.9.5.4.4b-1",
  title: "Factored resistance",
  evidence: "text",
  result: { V_r: "kip/ft" },
  inputs: { phi: "1", V_n: "kip/in" },
  formula: "phi * V_n",
  editions: { 8: { evidence: "text" } },
});

const nominal = defineEquation({
  ref: "5.9.5.4.4b-2",
  title: "Resistance of two shear planes",
  evidence: "text",
  result: { V_n: "kip/in" },
  inputs: { d_eff: "in", lambda: "1", f_ci_prime: "ksi" },
  formula: "0.15 * d_eff * lambda * sqrt(f_ci_prime)",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const stacked = defineEquation({
  ref: "5.9.5.4.4b-3",
  title: "Half the failure plane",
  evidence: "text",
  result: { d_eff: "in" },
  inputs: { d_c: "in", d_duct: "in" },
  formula: "d_c + d_duct / 4",
  editions: { 8: { evidence: "text" } },
});

const spaced = defineEquation({
  ref: "5.9.5.4.4b-4",
  covers: ["5.9.5.4.4b-5"],
  title: "Half the failure plane",
  evidence: "text",
  result: { d_eff: "in" },
  inputs: { t_w: "in", d_c: "in", d_duct: "in", s_sum: "in" },
  formula: "min(t_w - d_duct / 2, d_c + d_duct / 4 + s_sum / 2)",
  editions: { 8: { evidence: "text" } },
});

const endMoment = defineEquation({
  ref: "5.9.5.4.4c-1",
  title: "Moment at the cover's ends",
  evidence: "text",
  result: { M_end: "kip*ft/ft" },
  inputs: { F_u_in: "kip/ft", h_ds: "in" },
  formula: "F_u_in / h_ds * h_ds ** 2 / 12",
  editions: { 8: { evidence: "text" } },
});

const midMoment = defineEquation({
  ref: "5.9.5.4.4c-2",
  title: "Moment at its midheight",
  evidence: "text",
  result: { M_mid: "kip*ft/ft" },
  inputs: { F_u_in: "kip/ft", h_ds: "in" },
  formula: "F_u_in / h_ds * h_ds ** 2 / 24",
  editions: { 8: { evidence: "text" } },
});

const cracking = defineEquation({
  ref: "5.9.5.4.4c-3",
  title: "Cracking stress",
  evidence: "text",
  result: { f_cr: "ksi" },
  inputs: { f_r: "ksi" },
  formula: "0.85 * f_r",
});

const regional = defineEquation({
  ref: "5.9.5.4.4d-1",
  title: "Regional moment in the web",
  evidence: "text",
  result: { M_u: "kip*ft/ft" },
  inputs: { phi_cont: "1", F_u_in: "kip/ft", h_c: "in" },
  formula: "phi_cont * F_u_in * h_c / 4",
  editions: { 8: { evidence: "text" } },
});

/** Forces per length of a tendon with the factored tension `P_u`, curved to radius `R`, in the plane of the curve and across it. */
export const tendonDeviation = defineProcedure(
  { id: "concrete.tendonDeviation", ref: "5.9.5.4", title: "Forces from a curved tendon", evidence: "text" },
  (basis, { P_u, R }: { P_u: Force; R: Length }): { F_u_in: ForcePerLength; F_u_out: ForcePerLength } => {
    requirePositive({ P_u, R });
    return { F_u_in: inPlane(basis, { P_u, R }), F_u_out: outOfPlane(basis, { P_u, R }) };
  },
);

export interface TendonPulloutArguments {
  f_ci_prime: Stress;
  lambda?: number;
  /** Cover over the ducts. */
  d_c: Length;
  /** Outside diameter of a duct. */
  d_duct: Length;
  /** The number of ducts, their clear spacing and the web's thickness, where there are several. */
  ducts?: { n: number; s_duct: Length; t_w: Length };
  /** Deviation force of all the ducts together, to be checked. */
  F_u?: ForcePerLength;
}

/** Resistance of the cover to curved tendons pulling out. Where it fails, duct ties must carry the force. */
export const tendonPullout = defineProcedure(
  { id: "concrete.tendonPullout", ref: "5.9.5.4.4b", title: "Pullout of curved tendons", evidence: "text" },
  (
    basis,
    { f_ci_prime, lambda, d_c, d_duct, ducts, F_u }: TendonPulloutArguments,
  ): { d_eff: Length; V_r: ForcePerLength } => {
    requirePositive({ d_c, d_duct });
    requireStrength(f_ci_prime, 10, "5.9.5.4.3", "f_ci_prime");
    if (ducts) {
      requireCount({ n: ducts.n });
      requireNonNegative(ducts);
    }
    const d_eff = ducts?.s_duct.atLeast(d_duct)
      ? spaced(basis, {
          t_w: ducts.t_w,
          d_c,
          d_duct,
          s_sum: step("s_sum", "in", "(n - 1) * s_duct", ducts, "Sum of the gaps"),
        })
      : stacked(basis, { d_c, d_duct });
    requirePositive({ d_eff });
    const V_n = nominal(basis, {
      d_eff,
      f_ci_prime,
      lambda: densityFactor({ f_c_prime: f_ci_prime, lambda }, 10, "5.9.5.4.3"),
    });
    const V_r = factored(basis, { phi: state("phi", 0.75, "Resistance factor", "5.9.5.4.4b"), V_n });
    if (F_u !== undefined) checkThat("Tendon pullout", "F_u", "V_r", { F_u, V_r }, "5.9.5.4.4b", "strength");
    return { d_eff, V_r };
  },
);

/**
 * Moments that the summed force of a duct stack `h_ds` high puts in its cover and in a web of clear height `h_c`, and the
 * stress `f_cr` that their combined tension may reach without duct ties.
 */
export const curvedWebBending = defineProcedure(
  { id: "concrete.curvedWebBending", ref: "5.9.5.4.4", title: "Bending of a web by curved tendons", evidence: "text" },
  (
    basis,
    args: { F_u_in: ForcePerLength; h_ds: Length; h_c: Length; f_r: Stress; position: "interior" | "exterior" },
  ): { M_end: MomentPerWidth; M_mid: MomentPerWidth; M_u: MomentPerWidth; f_cr: Stress } => {
    const { F_u_in, h_ds, h_c, f_r, position } = args;
    requirePositive({ F_u_in, h_ds, h_c, f_r });
    const phi_cont = state(
      "phi_cont",
      choose("the position", position, { interior: 0.6, exterior: 0.7 }),
      `Continuity of an ${position} web`,
      "5.9.5.4.4d",
    );
    return {
      M_end: endMoment(basis, args),
      M_mid: midMoment(basis, args),
      M_u: regional(basis, { ...args, phi_cont }),
      f_cr: cracking(basis, args),
    };
  },
);
