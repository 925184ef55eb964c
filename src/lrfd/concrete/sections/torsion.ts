import {
  checkThat,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  step,
  type Basis,
} from "../../../calc";
import { ksi, type Angle, type Area, type Force, type Length, type Moment, type Stress } from "../../../units";
import { needed } from "./needed";
import { shearFactorFor, type Bonding } from "./resistance-factors";

const CONCRETE = { lambda: "1", f_c_prime: "ksi" } as const;
const VALID = { lambda: [0.75, 1], f_c_prime: [2.4, 10] } as const;

const prestressFactor = defineEquation({
  ref: "5.7.2.1-6",
  title: "Factor for axial stress",
  evidence: "text",
  result: { K: "1" },
  inputs: { f_pc: "ksi", ...CONCRETE },
  defaults: { lambda: 1 },
  formula: "min(sqrt(max(1 + f_pc / (0.126 * lambda * sqrt(f_c_prime)), 0)), 2)",
  empirical: true,
  valid: VALID,
  editions: { 8: { evidence: "text" } },
});

const solidCracking = defineEquation({
  ref: "5.7.2.1-4",
  title: "Torsional cracking moment, solid section",
  evidence: "text",
  result: { T_cr: "kip*in" },
  inputs: { K: "1", ...CONCRETE, A_cp: "in^2", p_c: "in" },
  defaults: { lambda: 1 },
  formula: "0.126 * K * lambda * sqrt(f_c_prime) * A_cp ** 2 / p_c",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const hollowCracking = defineEquation({
  ref: "5.7.2.1-5",
  title: "Torsional cracking moment, hollow section",
  evidence: "text",
  result: { T_cr: "kip*in" },
  inputs: { K: "1", ...CONCRETE, A_o: "in^2", b_e: "in" },
  defaults: { lambda: 1 },
  formula: "0.126 * K * lambda * sqrt(f_c_prime) * 2 * A_o * b_e",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const threshold = defineEquation({
  ref: "5.7.2.1-3",
  title: "Torque above which torsion is investigated",
  evidence: "text",
  result: { T_lim: "kip*ft" },
  inputs: { phi_v: "1", T_cr: "kip*ft" },
  formula: "0.25 * phi_v * T_cr",
  editions: { 8: { evidence: "text" } },
});

const nominalTorque = defineEquation({
  ref: "5.7.3.6.2-1",
  title: "Nominal torsional resistance",
  evidence: "text",
  result: { T_n: "kip*ft" },
  inputs: { A_o: "in^2", A_t: "in^2", f_y: "ksi", theta: "deg", s: "in", lambda_duct: "1" },
  formula: "2 * A_o * A_t * f_y * cot(theta) / s * lambda_duct",
});

const factoredTorque = defineEquation({
  ref: "5.7.2.1-2",
  title: "Factored torsional resistance",
  evidence: "text",
  result: { T_r: "kip*ft" },
  inputs: { phi_v: "1", T_n: "kip*ft" },
  formula: "phi_v * T_n",
  editions: { 8: { evidence: "text" } },
});

const boxSteel = defineEquation({
  ref: "5.7.3.6.3-2",
  title: "Longitudinal steel for torsion",
  evidence: "text",
  result: { A_l_min: "in^2" },
  inputs: { T_n: "kip*in", p_h: "in", A_o: "in^2", f_y: "ksi" },
  formula: "T_n * p_h / (2 * A_o * f_y)",
  editions: { 8: { evidence: "text" } },
});

export interface TorsionThresholdArguments {
  /** Size of the factored torque. */
  T_u: Moment;
  f_c_prime: Stress;
  lambda?: number;
  /** Area within the outside perimeter. */
  A_cp: Area;
  /** Outside perimeter. */
  p_c: Length;
  /** A hollow section: the area within the shear flow path, and the thinnest wall less its ducts. */
  hollow?: { A_o: Area; b_e: Length };
  /** Compression at the centroid from effective prestress, positive. */
  f_pc?: Stress;
  /** Factored axial force, positive in tension, on the gross area `A_g`. */
  N_u?: Force;
  A_g?: Area;
  /** Stress at the extreme tension fiber under factored loads and prestress, positive in tension. Needed where K would pass 1. */
  f_t?: Stress;
  bonding?: Bonding;
  phi?: number;
}

/** Whether torsion must be designed for. Where it is `required`, pass `torsion` to `shearResistance` and `longitudinalTie`. */
export const torsionThreshold = defineProcedure(
  { id: "concrete.torsionThreshold", ref: "5.7.2.1", title: "Need to investigate torsion", evidence: "text" },
  (basis, args: TorsionThresholdArguments): { K: number; T_cr: Moment; T_lim: Moment; required: boolean } => {
    const { T_u, f_c_prime, lambda, A_cp, p_c, hollow, N_u, A_g, f_t } = args;
    requirePositive({ A_cp, p_c, ...hollow, ...(A_g && { A_g }) });
    let { f_pc = ksi.times(0) } = args;
    requireNonNegative({ T_u, f_pc });
    if (N_u)
      f_pc = step(
        "f_pc",
        "ksi",
        "f_pc - N_u / A_g",
        { f_pc, N_u, ...needed({ A_g }, "with N_u") },
        "Net axial compression",
        "5.7.2.1",
      );
    let K = prestressFactor(basis, { f_pc, lambda, f_c_prime });
    if (K > 1) {
      const values = {
        K,
        lambda: lambda ?? 1,
        f_c_prime,
        ...needed({ f_t }, "where the section is in net compression"),
      };
      K = step(
        "K",
        "1",
        "f_t > 0.19 * lambda * sqrt(f_c_prime / ksi) * ksi ? 1 : K",
        values,
        "At most 1 where the section cracks in flexure",
        "5.7.2.1",
      );
    }
    const concrete = { K, lambda, f_c_prime };
    const T_cr = hollow
      ? hollowCracking(basis, {
          ...concrete,
          A_o: hollow.A_o,
          b_e: step(
            "b_e",
            "in",
            "min(b_e, A_cp / p_c)",
            { ...hollow, A_cp, p_c },
            "Width of the shear flow path",
            "5.7.2.1",
          ),
        })
      : solidCracking(basis, { ...concrete, A_cp, p_c });
    const T_lim = threshold(basis, { phi_v: shearFactorFor(basis, args.phi, args.bonding), T_cr });
    const required = T_u.greaterThan(T_lim);
    note(
      `$T_u$ = ${T_u.toString()} ${required ? "exceeds $T_lim$, so torsion must be designed for" : "does not exceed $T_lim$, so torsion may be neglected"}.`,
      "5.7.2.1-3",
    );
    return { K, T_cr, T_lim, required };
  },
);

interface Twisting {
  T_u: Moment;
  A_o: Area;
  A_t: Area;
  f_y: Stress;
  theta: Angle;
  s: Length;
  lambda_duct: number;
  phi_v: number;
}

export function torsionalResistance(basis: Basis, values: Twisting): { T_n: Moment; T_r: Moment } {
  const T_n = nominalTorque(basis, values);
  const T_r = factoredTorque(basis, { phi_v: values.phi_v, T_n });
  checkThat("Torsion", "T_u", "T_r", { T_u: values.T_u, T_r }, "5.7.2.1", "strength");
  return { T_n, T_r };
}

export interface BoxTorsionSteelArguments {
  /** Nominal torsional resistance, from `shearResistance`. */
  T_n: Moment;
  /** Perimeter through the centroids of the transverse steel of the outer walls. */
  p_h: Length;
  A_o: Area;
  f_y: Stress;
  /** Longitudinal steel provided beyond that for flexure. When it is given, it is checked. */
  A_l?: Area;
}

/** Longitudinal steel that torsion adds round the outer walls of a box. */
export const boxTorsionSteel = defineProcedure(
  { id: "concrete.boxTorsionSteel", ref: "5.7.3.6.3", title: "Longitudinal torsion steel in a box", evidence: "text" },
  (basis, { T_n, p_h, A_o, f_y, A_l }: BoxTorsionSteelArguments): { A_l_min: Area } => {
    requirePositive({ p_h, A_o, f_y });
    requireNonNegative({ T_n, ...(A_l && { A_l }) });
    const A_l_min = boxSteel(basis, { T_n, p_h, A_o, f_y });
    if (A_l) checkThat("Longitudinal torsion steel", "A_l_min", "A_l", { A_l_min, A_l }, "5.7.3.6.3-2", "strength");
    return { A_l_min };
  },
);
