import {
  assume,
  checkThat,
  choose,
  defineProcedure,
  note,
  orDefault,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
} from "../../calc";
import type { Force, ForcePerLength, Length, Moment, Stress } from "../../units";
import { cornerRatio } from "./uplifted-base";

/** What a footing stands on. */
export type Ground = "soil" | "rock";

export type FoundationLimitState = "strength" | "service" | "extreme";

export interface EccentricityLimitArguments {
  B: Length;
  on: Ground;
  limitState: FoundationLimitState;
  /** The live load factor of the extreme event. Without it the limit is that for no live load. */
  gamma_EQ?: number;
}

const extremeEccentricity = defineProcedure(
  {
    id: "foundations.extremeEccentricity",
    ref: "11.6.5.1",
    title: "Limit on eccentricity in an extreme event",
    evidence: "secondary",
  },
  (_basis, args: { B: Length; gamma_EQ?: number }): Length => {
    const gamma_EQ = orDefault("gamma_EQ", args.gamma_EQ, 0, "The limit for an earthquake with no live load is taken");
    const formula = "(1 / 3 + gamma_EQ * (0.4 - 1 / 3)) * B";
    return step("e_max", "ft", formula, { B: args.B, gamma_EQ }, "Greatest eccentricity, on soil or rock", "11.6.5.1");
  },
);

/** Greatest eccentricity of the resultant on a base. `e_max` is absent where the limit state sets none. */
export const eccentricityLimit = defineProcedure(
  { id: "foundations.eccentricityLimit", ref: "10.6.3.3", title: "Limit on eccentricity", evidence: "secondary" },
  (basis, { B, on, limitState, gamma_EQ }: EccentricityLimitArguments): { e_max?: Length } => {
    requirePositive({ B });
    if (gamma_EQ !== undefined) requireRange("gamma_EQ", gamma_EQ, [0, 1]);
    const strength = choose("the ground", on, { soil: "B / 3", rock: "0.45 * B" });
    if (!choose("the limit state", limitState, { strength: true, extreme: true, service: false })) return {};
    if (limitState === "extreme") return { e_max: extremeEccentricity(basis, { B, gamma_EQ }) };
    return { e_max: step("e_max", "ft", strength, { B }, `Greatest eccentricity on ${on}`, "10.6.3.3") };
  },
);

export interface ContactPressureArguments {
  /** Downward load on a unit length of the base. */
  V: ForcePerLength;
  /** Eccentricity, of either sign. */
  e: Length;
  B: Length;
}

export interface ContactPressure {
  q_max: Stress;
  q_min: Stress;
  /** The width in contact, from the edge that the resultant is nearer. */
  B_c: Length;
}

/**
 * The linear pressure, with no tension, under a rigid base that is eccentric one way: for bearing on rock and for the
 * design of the concrete. A resultant outside the base gives an NG check and no `pressure`.
 */
export const contactPressure = defineProcedure(
  { id: "foundations.contactPressure", ref: "10.6.5", title: "Linear contact pressure", evidence: "secondary" },
  (_basis, { V, e, B }: ContactPressureArguments): { pressure?: ContactPressure } => {
    requirePositive({ V, B });
    if (!withinBase(e, B)) return {};
    const values = { V, e, B };
    const B_c = step("B_c", "ft", "min(3 * (B / 2 - abs(e)), B)", values, "Width in contact");
    if (B_c.lessThan(B)) {
      const q_max = step("q_max", "ksf", "2 * V / B_c", { V, B_c }, "Greatest pressure", "11.6.3.2-4");
      return { pressure: { q_max, q_min: q_max.times(0), B_c } };
    }
    const q_max = step("q_max", "ksf", "V / B * (1 + 6 * abs(e) / B)", values, "Greatest pressure", "11.6.3.2-2");
    const q_min = step("q_min", "ksf", "V / B * (1 - 6 * abs(e) / B)", values, "Least pressure", "11.6.3.2-3");
    return { pressure: { q_max, q_min, B_c } };
  },
);

/** Whether a base can carry a resultant at `e` at all. If it cannot, that is recorded as an NG check. */
export function withinBase(e: Length, B: Length): boolean {
  if (Math.abs(e.over(B)) < 0.499) return true;
  // Not B / 2: a resultant on the very edge has no finite pressure, and must not pass.
  checkThat("Resultant within the base", "abs(e)", "0.498 * B", { e, B }, "10.6.3.3", "stability");
  note("The resultant is at or beyond the edge of the base, so no pressure can balance it: the footing overturns.");
  return false;
}

export interface SpreadFootingArguments {
  B: Length;
  L: Length;
  on: Ground;
  limitState: FoundationLimitState;
  /** Factored load at the base, downward, with the footing and the soil on it. */
  P_u: Force;
  /** Factored moments at the base, of either sign, which move the resultant along B and along L. */
  M_B: Moment;
  M_L: Moment;
  /** Factored bearing resistance, for the effective area. */
  q_r: Stress;
  /** When it is given, sliding is checked: the resultant horizontal load, the coefficient of friction and its factor. */
  sliding?: { H_u: Force; mu: number; phi_tau: number };
  gamma_EQ?: number;
}

export interface SpreadFooting {
  e_B: Length;
  e_L: Length;
  /** Effective sizes and bearing pressure; absent when the resultant is outside the base. */
  B_prime?: Length;
  L_prime?: Length;
  q_u?: Stress;
}

/** Eccentricity, bearing and sliding of a rectangular footing under one load combination. */
export const spreadFooting = defineProcedure(
  { id: "foundations.spreadFooting", ref: "10.6.3", title: "Spread footing", evidence: "secondary" },
  (basis, { B, L, on, limitState, P_u, M_B, M_L, q_r, sliding, gamma_EQ }: SpreadFootingArguments): SpreadFooting => {
    requirePositive({ B, L, P_u, q_r });
    const e_B = step("e_B", "ft", "abs(M_B) / P_u", { M_B, P_u }, "Eccentricity along the width");
    const e_L = step("e_L", "ft", "abs(M_L) / P_u", { M_L, P_u }, "Eccentricity along the length");
    for (const [side, e, size] of [
      ["width", e_B, B],
      ["length", e_L, L],
    ] as const) {
      const { e_max } = eccentricityLimit(basis, { B: size, on, limitState, gamma_EQ });
      if (e_max) checkThat(`Eccentricity along the ${side}`, "e", "e_max", { e, e_max }, "10.6.3.3", "stability");
    }
    if (sliding) {
      requirePositive({ mu: sliding.mu, phi_tau: sliding.phi_tau });
      requireRange("phi_tau", sliding.phi_tau, [0, 1]);
      requireNonNegative({ H_u: sliding.H_u });
      assume("The base resists sliding by friction, so it does not stand on clay.");
      checkThat("Sliding", "H_u", "phi_tau * mu * P_u", { ...sliding, P_u }, "10.6.3.4-1", "stability");
    }
    if (!withinBase(e_B, B) || !withinBase(e_L, L)) return { e_B, e_L };
    const B_prime = step("B_prime", "ft", "B - 2 * e_B", { B, e_B }, "Effective width", "10.6.1.3-1");
    const L_prime = step("L_prime", "ft", "L - 2 * e_L", { L, e_L }, "Effective length", "10.6.1.3-1");
    const values = { P_u, B, L, e_B, e_L, B_prime, L_prime };
    let q_u: Stress;
    if (on === "soil") q_u = step("q_u", "ksf", "P_u / (B_prime * L_prime)", values, "Uniform pressure", "10.6.1.4");
    else if (e_B.over(B) + e_L.over(L) <= 1 / 6)
      q_u = step(
        "q_u",
        "ksf",
        "P_u / (B * L) * (1 + 6 * e_B / B + 6 * e_L / L)",
        values,
        "Corner pressure",
        "10.6.1.4",
      );
    else {
      const k = state(
        "k",
        cornerRatio(e_B.over(B), e_L.over(L)),
        "Corner over mean pressure, from the plane of pressure that balances the load with no tension",
        "10.6.1.4",
      );
      q_u = step("q_u", "ksf", "k * P_u / (B * L)", { k, P_u, B, L }, "Corner pressure", "10.6.1.4");
    }
    checkThat("Bearing", "q_u", "q_r", { q_u, q_r }, "10.6.3.1.1", "strength");
    return { e_B, e_L, B_prime, L_prime, q_u };
  },
);
