import {
  checkThat,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  step,
} from "../../../calc";
import { CalcError, ksi, type ForcePerLength, type Length, type Moment, type Stress } from "../../../units";
import { AGREED_LATER, WORKED } from "./constants";
import type { Flange, FlangePlate, Flexure } from "./section";

export const NO_STRESS = ksi.times(0);

/** The size of a lateral bending stress: one for both flanges, or each flange's own. */
export type LateralStress = Stress | Readonly<Record<Flange, Stress>>;

/** The lateral stresses of the compression and the tension flange. */
export function lateralStresses(f_l: LateralStress | undefined, flexure: Flexure): [Stress, Stress] {
  const { top, bottom } = f_l && "top" in f_l ? f_l : { top: f_l ?? NO_STRESS, bottom: f_l ?? NO_STRESS };
  for (const each of [top, bottom]) requireNonNegative({ f_l: each });
  return flexure === "positive" ? [top, bottom] : [bottom, top];
}

/** A demand's formula, with its lateral bending term only where there is lateral bending. */
export function withLateral(demand: string, term: string, f_l: Stress): string {
  return f_l.equals(0) ? demand : `${demand} + ${term}`;
}

const firstOrderLength = defineEquation({
  ref: "6.10.1.6-2",
  title: "Longest unbraced length with no amplification",
  evidence: "secondary",
  result: { L_1: "in" },
  inputs: { L_p: "in", C_b: "1", R_b: "1", f_bu: "ksi", F_yc: "ksi" },
  formula: "1.2 * L_p * sqrt(C_b * R_b / (f_bu / F_yc))",
  // Public sources differ on whether the 10th Edition keeps 1.2 with its longer L_p; the lower is taken.
  editions: {
    8: { evidence: "secondary" },
    10: { evidence: "unconfirmed", formula: "1.1 * L_p * sqrt(C_b * R_b / (f_bu / F_yc))" },
  },
});

export interface AmplificationArguments {
  f_l1: Stress;
  f_bu: Stress;
  F_yc: Stress;
  L_b: Length;
  L_p: Length;
  C_b: number;
  R_b: number;
  F_cr: Stress;
}

/** The second-order lateral bending stress of a compression flange. */
export const amplifiedLateralStress = defineProcedure(
  {
    ...AGREED_LATER,
    id: "steel.amplifiedLateralStress",
    ref: "6.10.1.6",
    title: "Lateral bending of the compression flange",
    covers: ["6.10.1.6-4"],
  },
  (basis, { f_l1, f_bu, F_yc, L_b, L_p, C_b, R_b, F_cr }: AmplificationArguments): Stress => {
    if (f_bu.equals(0)) return f_l1;
    if (f_bu.atLeast(F_cr)) {
      note("The flange is past elastic buckling, where the amplification has no value.");
      checkThat(
        "Elastic buckling under lateral bending",
        "f_bu + f_l1",
        "F_cr",
        { f_bu, f_l1, F_cr },
        "6.10.1.6-4",
        "stability",
      );
      return f_l1;
    }
    const L_1 = firstOrderLength(basis, { L_p, C_b, R_b, f_bu, F_yc });
    const formula = "L_b <= L_1 ? f_l1 : max(0.85 / (1 - f_bu / F_cr), 1) * f_l1";
    return step(
      "f_l",
      "ksi",
      formula,
      { f_l1, f_bu, L_b, L_1, F_cr },
      "Second-order lateral bending stress",
      "6.10.1.6-4",
    );
  },
);

/** Limits a flange's lateral bending stress, if it has any. */
export function limitLateralStress(f_l: Stress, F_yf: Stress, flange: Flange): void {
  requireNonNegative({ f_l });
  if (f_l.greaterThan(0))
    checkThat(`Lateral bending, ${flange} flange`, "f_l", "0.6 * F_yf", { f_l, F_yf }, "6.10.1.6-1", "strength");
}

const sharedLateralMoment = defineEquation({
  ref: "C4.6.2.7.1-3",
  title: "Lateral moment with no deck or bracing to carry the load to the supports",
  evidence: "unconfirmed",
  result: { M_w: "kip*ft" },
  inputs: { W: "kip/ft", L_b: "ft", L: "ft", N_b: "1" },
  formula: "W * L_b ** 2 / 10 + W * L ** 2 / (8 * N_b)",
});

export interface FlangeLateralBendingArguments {
  flange: FlangePlate;
  /** Factored line load on the flange, such as wind or overhang brackets. */
  W: ForcePerLength;
  L_b: Length;
  /** For wind with no deck or lateral bracing: the span, and the number of girders whose flanges carry it to the supports. */
  shared?: { L: Length; N_b: number };
}

/** First-order lateral bending of a flange that is continuous over its braces. */
export const flangeLateralBending = defineProcedure(
  { ...WORKED, id: "steel.flangeLateralBending", ref: "C4.6.2.7.1", title: "Flange lateral bending" },
  (basis, { flange, W, L_b, shared }: FlangeLateralBendingArguments): { M_w: Moment; f_l: Stress } => {
    if (!flange) throw new CalcError("flange is missing: give its b and t, such as section.bottom");
    const { b: b_f, t: t_f } = flange;
    requirePositive({ b_f, t_f, L_b, ...(shared && { L: shared.L, N_b: shared.N_b }) });
    requireNonNegative({ W });
    const M_w = shared
      ? sharedLateralMoment(basis, { W, L_b, L: shared.L, N_b: shared.N_b })
      : step("M_w", "kip*ft", "W * L_b ** 2 / 10", { W, L_b }, "Lateral moment");
    return {
      M_w,
      f_l: step("f_l", "ksi", "6 * M_w / (t_f * b_f ** 2)", { M_w, t_f, b_f }, "Lateral bending stress", "6.10.1.6"),
    };
  },
);
