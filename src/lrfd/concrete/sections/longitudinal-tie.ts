import {
  checkThat,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
} from "../../../calc";
import {
  CalcError,
  deg,
  ft,
  kip,
  type Angle,
  type Area,
  type Force,
  type Length,
  type Moment,
  type Stress,
} from "../../../units";
import { needed } from "./needed";
import { compressionFactor } from "./resistance-factors";
import type { Torsion } from "./shear-strain";

const SHEAR = { V_u: "kip", phi_v: "1", V_p: "kip", V_s: "kip", theta: "deg" } as const;
const FLEXURE = { M_u: "kip*ft", d_v: "in", phi_f: "1", N_u: "kip", phi_c: "1" } as const;

const tieForce = defineEquation({
  ref: "5.7.3.5-1",
  title: "Tension from moment, axial force and shear",
  evidence: "text",
  result: { T: "kip" },
  inputs: { ...FLEXURE, ...SHEAR },
  formula: "abs(M_u) / (d_v * phi_f) + 0.5 * N_u / phi_c + (abs(V_u / phi_v - V_p) - 0.5 * V_s) * cot(theta)",
  editions: { 8: { evidence: "text" } },
});

const bearingTieForce = defineEquation({
  ref: "5.7.3.5-2",
  title: "Tension at the inside edge of the bearing",
  evidence: "text",
  result: { T: "kip" },
  inputs: SHEAR,
  formula: "(V_u / phi_v - 0.5 * V_s - V_p) * cot(theta)",
  editions: { 8: { evidence: "text" } },
});

const torsionTieForce = defineEquation({
  ref: "5.7.3.6.3-1",
  title: "Tension from moment, axial force, shear and torsion",
  evidence: "text",
  result: { T: "kip" },
  inputs: { ...FLEXURE, ...SHEAR, p_h: "in", T_u: "kip*ft", A_o: "in^2" },
  formula:
    "abs(M_u) / (phi_f * d_v) + 0.5 * N_u / phi_c + cot(theta) * " +
    "sqrt((abs(V_u / phi_v - V_p) - 0.5 * V_s) ** 2 + (0.45 * p_h * T_u / (2 * A_o * phi_v)) ** 2)",
  editions: { 8: { evidence: "text" } },
});

export interface LongitudinalTieArguments {
  /** Size of the factored shear. */
  V_u: Force;
  /** `V_s`, `theta` and `phi_v` come from `shearResistance`. */
  V_s: Force;
  theta: Angle;
  phi_v: number;
  /** Component of the prestress, positive if it resists the shear. */
  V_p?: Force;
  /** The section is the inside edge of a simple end bearing, where no moment is counted. */
  atBearing?: boolean;
  /** Factored moment, of either sign. Away from a bearing it is needed, with `d_v` and the flexural factor `phi_f`. */
  M_u?: Moment;
  d_v?: Length;
  phi_f?: number;
  /** Factored axial force, positive in tension. */
  N_u?: Force;
  /** Resistance factor for the axial force, 0.75 by default. */
  phi_c?: number;
  /** The greatest factored moment nearby, where its load or reaction compresses the compression face. It caps the tension. */
  M_u_max?: Moment;
  /** Bars on the flexural tension side, and the stress that they can develop here. */
  A_s?: Area;
  f_y?: Stress;
  /** Prestressing steel on the flexural tension side, and the stress that it can develop here. */
  A_ps?: Area;
  f_ps?: Stress;
  /** In a pretensioned section the strands must carry more than the bars. */
  pretensioned?: boolean;
  /** Concurrent torsion. A hollow section takes its torsion steel from `boxTorsionSteel`. */
  torsion?: Torsion;
}

/** Checks the longitudinal steel for the tension `T` that shear adds to flexure. `T_r` is what the steel can carry. */
export const longitudinalTie = defineProcedure(
  { id: "concrete.longitudinalTie", ref: "5.7.3.5", title: "Longitudinal reinforcement", evidence: "text" },
  (basis, args: LongitudinalTieArguments): { V_s: Force; T: Force; T_r: Force } => {
    const { V_u, theta, phi_v, V_p = kip.times(0), N_u = kip.times(0), A_s, A_ps, torsion, M_u_max } = args;
    requireNonNegative({ V_u, V_s: args.V_s });
    requirePositive({ phi_v, theta });
    requireRange("theta", theta, [null, deg.times(90)], "5.7.3.4");
    const bars = A_s && !A_s.equals(0) ? needed({ A_s, f_y: args.f_y }, "with A_s") : undefined;
    const strands = A_ps && needed({ A_ps, f_ps: args.f_ps }, "with A_ps");
    if (!A_s && !strands) throw new CalcError("A_s or A_ps must be given", { code: "missing-input" });
    const steel = Object.assign({}, bars, strands);
    requireNonNegative(steel);
    const V_s = step(
      "V_s",
      "kip",
      "min(V_s, V_u / phi_v)",
      { V_s: args.V_s, V_u, phi_v },
      "Resistance of the stirrups that may be counted",
      "5.7.3.5",
    );
    const shear = { V_u, phi_v, V_p, V_s, theta };
    const solid = torsion?.shape === "solid" ? torsion : undefined;
    if (torsion && !solid) note("Torsion in a box needs longitudinal steel beyond that checked here.", "5.7.3.6.3");
    let T: Force;
    if (args.atBearing && !solid && N_u.equals(0)) T = bearingTieForce(basis, shear);
    else {
      const flexure = args.atBearing
        ? { M_u: kip.times(ft).times(0), d_v: args.d_v ?? ft, phi_f: args.phi_f ?? 1 }
        : needed({ M_u: args.M_u, d_v: args.d_v, phi_f: args.phi_f }, "away from a bearing");
      const phi_c = args.phi_c ?? (N_u.equals(0) ? flexure.phi_f : compressionFactor(basis));
      requirePositive({ d_v: flexure.d_v, phi_f: flexure.phi_f, phi_c });
      const values = {
        V_u,
        phi_v,
        V_p,
        V_s,
        theta,
        M_u: flexure.M_u,
        d_v: flexure.d_v,
        phi_f: flexure.phi_f,
        N_u,
        phi_c,
      };
      T = solid ? torsionTieForce(basis, { ...values, ...solid }) : tieForce(basis, values);
      if (M_u_max && !solid && !args.atBearing) {
        const axial = N_u.greaterThan(0) ? " + 0.5 * N_u / phi_c" : "";
        T = step(
          "T",
          "kip",
          `min(T, max(abs(M_u_max), abs(M_u)) / (d_v * phi_f)${axial})`,
          Object.assign({ T, M_u_max }, values),
          "Need not exceed the tension of the greatest moment",
          "5.7.3.5",
        );
      }
    }
    const capacity = [strands && "A_ps * f_ps", bars && "A_s * f_y"].filter(Boolean).join(" + ") || "0 * kip";
    const T_r = step("T_r", "kip", capacity, steel, "Tensile capacity of the steel", "5.7.3.5");
    checkThat("Longitudinal tie", T.lessThan(0) ? "max(T, 0)" : "T", "T_r", { T, T_r }, "5.7.3.5", "strength");
    if (args.pretensioned && bars && strands)
      checkThat("Strands carry more than bars", "A_s * f_y", "A_ps * f_ps", steel, "5.7.3.5", "detailing");
    return { V_s, T, T_r };
  },
);
