/** Moving ice on a pier. */
import { defineProcedure, orDefault, requireNonNegative, requirePositive, step } from "../../calc";
import { CalcError, deg, type Angle, type Force, type Length, type Stress } from "../../units";

export interface IceArguments {
  /** Effective crushing strength: 8, 16, 24 or 32 ksf, by the state of the ice at breakup. */
  p: Stress;
  /** Thickness of the ice. */
  t: Length;
  /** Width of the pier at the ice, projected across the flow. */
  w: Length;
  /** Slope of the nose from the vertical. The default is none. */
  alpha?: Angle;
}

/** The horizontal force of a floe that crushes against a pier, or breaks in bending on a sloping nose. */
export const iceForce = defineProcedure(
  { id: "loads.iceForce", ref: "3.9.2.2", title: "Force of moving ice", evidence: "unconfirmed" },
  (_basis, { p, t, w, ...args }: IceArguments): Force => {
    requirePositive({ p, t, w });
    const alpha = orDefault("alpha", args.alpha, deg.times(0), "Vertical nose");
    requireNonNegative({ alpha });
    if (alpha.in(deg) >= 90) throw new CalcError(`alpha = ${alpha.toString()} must be under 90° from the vertical`);
    const C_a = step("C_a", "1", "sqrt(5 * t / w + 1)", { t, w }, "Aspect coefficient");
    const F_c = step("F_c", "kip", "C_a * p * t * w", { C_a, p, t, w }, "Force to crush the ice");
    if (alpha.in(deg) <= 15 + 1e-9) return step("F", "kip", "F_c", { F_c }, "The nose is too steep to bend the ice");
    const C_n = step("C_n", "1", "0.5 / tan(alpha - 15 * deg)", { alpha }, "Nose coefficient");
    const F_b = step("F_b", "kip", "C_n * p * t ** 2", { C_n, p, t }, "Force to break the ice in bending");
    return step("F", "kip", "w / t <= 6 ? min(F_c, F_b) : F_c", { w, t, F_c, F_b }, "Ice force");
  },
);

export interface IceCaseArguments {
  /** From `iceForce`. */
  F: Force;
  /** Between the flow and the pier's long axis. Leave it out for a pier that is in line with the flow. */
  skew?: Angle;
  /** For a pier in line: the nose's angle in plan (100° if round), and the friction angle of ice on it. */
  nose?: { beta: Angle; theta_f: Angle };
}

/** Forces along and across the pier's long axis, which act together at its nose. */
export interface IceCase {
  longitudinal: Force;
  transverse: Force;
}

/** The whole force along a pier that is in line with the flow. */
export function headOnCase(F: Force): IceCase {
  requirePositive({ F });
  return {
    longitudinal: step("F_L1", "kip", "F", { F }, "Along the pier, first case"),
    transverse: step("F_T1", "kip", "0.15 * F", { F }, "Across the pier, first case"),
  };
}

/** The cases of ice load IC on a pier, each to be checked. */
export const iceLoadCases = defineProcedure(
  { id: "loads.iceLoadCases", ref: "3.9.2.4", title: "Ice load cases", evidence: "unconfirmed" },
  (_basis, { F, skew, nose }: IceCaseArguments): IceCase[] => {
    requirePositive({ F });
    if (skew && !skew.equals(0)) {
      requirePositive({ skew });
      if (skew.in(deg) > 90) throw new CalcError(`skew = ${skew.toString()} must be 90° or less`);
      const longitudinal = step("F_L", "kip", "F * cos(skew)", { F, skew }, "Along the pier");
      return [
        { longitudinal, transverse: step("F_T", "kip", "F * max(sin(skew), 0.2)", { F, skew }, "Across the pier") },
      ];
    }
    if (!nose)
      throw new CalcError("a pier in line with the flow needs nose: { beta, theta_f }", { code: "missing-input" });
    const { beta, theta_f } = nose;
    requirePositive({ beta });
    requireNonNegative({ theta_f });
    if (beta.in(deg) > 180) throw new CalcError(`beta = ${beta.toString()} must be 180° or less`);
    const across = "beta / 2 + theta_f < 90 * deg ? F / (2 * tan(beta / 2 + theta_f)) : 0 * F";
    return [
      headOnCase(F),
      {
        longitudinal: step("F_L2", "kip", "0.5 * F", { F }, "Along the pier, second case"),
        transverse: step("F_T2", "kip", across, { F, beta, theta_f }, "Across the pier, second case"),
      },
    ];
  },
);
