import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../../calc";
import { CalcError, kip, ft, ksi, type Moment, type SectionModulus, type Stress } from "../../../units";
import { needed } from "./needed";
import type { Bonding } from "./resistance-factors";

const YIELD_TO_TENSILE = {
  "A615 Grade 60": 0.67,
  "A615 Grade 75": 0.75,
  "A615 Grade 80": 0.76,
  "A706 Grade 60": 0.75,
  "A706 Grade 80": 0.8,
  "A1035 Grade 100": 0.67,
};

/** ASTM specification and grade of reinforcing bars. */
export type BarGrade = keyof typeof YIELD_TO_TENSILE;

const crackingMoment = defineEquation({
  ref: "5.6.3.3-1",
  title: "Cracking moment",
  evidence: "text",
  result: { M_cr: "kip*ft" },
  inputs: {
    gamma_1: "1",
    gamma_2: "1",
    gamma_3: "1",
    f_r: "ksi",
    f_cpe: "ksi",
    S_c: "in^3",
    S_nc: "in^3",
    M_dnc: "kip*ft",
  },
  formula: "gamma_3 * ((gamma_1 * f_r + gamma_2 * f_cpe) * S_c - M_dnc * (S_c / S_nc - 1))",
  editions: { 8: { evidence: "text" } },
});

export interface MinimumReinforcementArguments {
  M_r: Moment;
  /** Size of the factored moment. */
  M_u: Moment;
  f_r: Stress;
  /** Section modulus of the gross or composite section, for the face in tension. */
  S_c: SectionModulus;
  /** The bars' grade, in a section without prestress. */
  grade?: BarGrade;
  /** Compression at the tension face from effective prestress alone, positive. Giving it makes the section prestressed. */
  f_cpe?: Stress;
  /** By default, bonded. */
  bonding?: Bonding;
  /** Unfactored dead load moment on the noncomposite section, positive in the sense of `M_u`. */
  M_dnc?: Moment;
  /** Section modulus of the noncomposite section, for the face in tension. */
  S_nc?: SectionModulus;
  precastSegmental?: boolean;
  /** From the flexural resistance. Such a section has no minimum. */
  compressionControlled?: boolean;
}

/** Checks that a section resists the lesser of its cracking moment and 1.33 times the factored moment. */
export const minimumReinforcement = defineProcedure(
  { id: "concrete.minimumReinforcement", ref: "5.6.3.3", title: "Minimum reinforcement", evidence: "text" },
  (basis, args: MinimumReinforcementArguments): { M_cr: Moment; M_over: Moment; M_min: Moment } => {
    const { M_r, M_u, f_r, S_c, f_cpe, bonding = "bonded" } = args;
    requirePositive({ f_r, S_c });
    requireNonNegative({ M_r, M_u, ...(f_cpe && { f_cpe }) });
    const composite =
      (args.M_dnc ?? args.S_nc) && needed({ M_dnc: args.M_dnc, S_nc: args.S_nc }, "for a composite section");
    if (composite) requirePositive({ S_nc: composite.S_nc });
    const gamma_1 = args.precastSegmental
      ? state("gamma_1", 1.2, "Cracking variability factor, precast segmental", "5.6.3.3")
      : state("gamma_1", 1.6, "Cracking variability factor, not precast segmental", "5.6.3.3");
    const gamma_2 = f_cpe
      ? state(
          "gamma_2",
          choose("the bonding", bonding, { bonded: 1.1, debonded: 1.1, unbonded: 1 }),
          `Prestress variability factor, ${bonding}`,
          "5.6.3.3",
        )
      : 0;
    const grade = f_cpe ? undefined : needed({ grade: args.grade }, "for a section without prestress").grade;
    const gamma_3 = grade
      ? state("gamma_3", choose("the grade", grade, YIELD_TO_TENSILE), `Yield to tensile strength, ${grade}`, "5.6.3.3")
      : state("gamma_3", 1, "Yield to tensile strength factor, prestressing steel", "5.6.3.3");
    const values = { gamma_1, gamma_2, gamma_3, f_r, S_c };
    const M_cr =
      f_cpe || composite
        ? crackingMoment(
            basis,
            Object.assign(
              { f_cpe: f_cpe ?? ksi.times(0), M_dnc: kip.times(ft).times(0), S_nc: S_c },
              values,
              composite,
            ),
          )
        : step("M_cr", "kip*ft", "gamma_3 * gamma_1 * f_r * S_c", values, "Cracking moment", "5.6.3.3-1");
    const M_over = step("M_over", "kip*ft", "1.33 * M_u", { M_u }, "A third more than the factored moment", "5.6.3.3");
    const M_min = step(
      "M_min",
      "kip*ft",
      M_cr.lessThan(0) ? "max(M_cr, 0)" : "min(M_cr, M_over)",
      { M_cr, M_over },
      "Least resistance",
      "5.6.3.3",
    );
    if (args.compressionControlled)
      note("The section is compression-controlled, so the minimum does not apply.", "5.6.3.3");
    else checkThat("Minimum reinforcement", "M_min", "M_r", { M_min, M_r }, "5.6.3.3", "strength");
    return { M_cr, M_over, M_min };
  },
);

/** Refuses a yield strength other than the one that the grade names. */
export function requireGrade(f_y: Stress, grade: BarGrade): void {
  if (Math.abs(f_y.in(ksi) - Number(/\d+$/.exec(grade)?.[0])) > 1)
    throw new CalcError(`f_y = ${f_y.toString()} is not the yield strength of ${grade}`);
}
