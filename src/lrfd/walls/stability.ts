import {
  assume,
  atStations,
  checkThat,
  choose,
  defineProcedure,
  quietly,
  requireNonNegative,
  requirePositive,
  requireRange,
  sketch,
  state,
  step,
  valueText,
  type Basis,
} from "../../calc";
import { type ForcePerLength, type Length, type Stress } from "../../units";
import {
  contactPressure,
  eccentricityLimit,
  withinBase,
  type ContactPressure,
  type Ground,
} from "../foundations/spread-footing";
import { requireDownward, resultant, type Resultant, type WallCase, type WallForce } from "./forces";
import { extremeBearingFactor, resistanceFactor } from "./resistance-factors";

/** The ground under a wall, from the geotechnical report. */
export interface SpreadSupport {
  on: Ground;
  /** Nominal bearing resistance, or a function that gives it for an effective width. */
  q_n: Stress | ((B_prime: Length) => Stress);
  /** The pressure that gives the tolerable settlement. Without it, settlement is not checked. */
  q_service?: Stress;
  /** Coefficient of friction on the base. */
  mu: number;
  /** Nominal passive resistance that will stay in front of the wall for its life. */
  R_ep?: ForcePerLength;
}

export interface StabilityArguments extends SpreadSupport {
  B: Length;
  /** An abutment takes the resistance factors of a footing, and these are given as `phi`. */
  type: "concrete" | "MSE";
  forces: readonly WallForce[];
  cases: readonly WallCase[];
  /** Resistance factors at the strength limit state, in place of those for walls. */
  phi?: { bearing: number; sliding: number };
}

export interface CaseStability extends Resultant {
  name: string;
  /** From the center of the base, positive toward the toe. */
  e: Length;
  /** Bearing pressure; absent when the resultant is outside the base. */
  q?: Stress;
  /** Factored resistance to sliding; absent in service. */
  R_r?: ForcePerLength;
}

/** The limits and resistance factors that the cases share. */
interface Limits {
  e_max: ReadonlyMap<string, Length | undefined>;
  phi_tau: number;
  phi_ep: number;
  phi_b: number;
  phi_b_ext: number;
}

const kindOf = ({ limitState, gamma_EQ }: WallCase): string => `${limitState} ${gamma_EQ ?? 0}`;

/** Greatest eccentricity of the resultant under a wall at the strength limit state. */
const wallEccentricity = defineProcedure(
  { id: "walls.eccentricityLimit", ref: "11.6.3.3", title: "Limit on eccentricity", evidence: "secondary" },
  (_basis, { B, on }: { B: Length; on: Ground }): Length => {
    const formula = choose("the ground", on, { soil: "B / 3", rock: "0.45 * B" });
    return step("e_max", "ft", formula, { B }, `Greatest eccentricity on ${on}, at strength`);
  },
);

function limitsOf(basis: Basis, { B, on, type, cases, phi, R_ep }: StabilityArguments): Limits {
  const e_max = new Map<string, Length | undefined>();
  for (const each of cases) {
    if (e_max.has(kindOf(each))) continue;
    const { limitState, gamma_EQ } = each;
    const limit = (): Length | undefined => eccentricityLimit(basis, { B, on, limitState, gamma_EQ }).e_max;
    if (limitState === "strength") e_max.set(kindOf(each), wallEccentricity(basis, { B, on }));
    else e_max.set(kindOf(each), quietly(limit) && limit());
  }
  const bearing = type === "MSE" ? "bearing of an MSE wall" : "bearing of a concrete wall";
  return {
    e_max,
    phi_tau: phi
      ? state("phi_tau", phi.sliding, "Resistance factor: sliding")
      : resistanceFactor(basis, { of: "sliding", symbol: "phi_tau" }),
    phi_ep: R_ep ? resistanceFactor(basis, { of: "passive pressure against sliding", symbol: "phi_ep" }) : 0,
    phi_b: phi
      ? state("phi_b", phi.bearing, "Resistance factor: bearing")
      : resistanceFactor(basis, { of: bearing, symbol: "phi_b" }),
    phi_b_ext: cases.some(({ limitState }) => limitState === "extreme") ? extremeBearingFactor(basis, { type }) : 0,
  };
}

function checkSliding(
  { mu, R_ep }: StabilityArguments,
  { phi_tau, phi_ep }: Limits,
  extreme: boolean,
  { V, H }: Resultant,
): ForcePerLength {
  // The soil in front does not hold a wall that slides toward its fill.
  const passive = R_ep && H.atLeast(0) ? " + phi_ep * R_ep" : "";
  const values = { mu, V, R_ep, phi_tau, phi_ep };
  const R_r = extreme
    ? step("R_r", "kip/ft", `mu * V${passive}`, values, "Resistance to sliding, with friction unfactored", "11.5.8")
    : step("R_r", "kip/ft", `phi_tau * mu * V${passive}`, values, "Resistance to sliding", "10.6.3.4-1");
  checkThat("Sliding", "abs(H)", "R_r", { H, R_r }, "11.6.3.6", "stability");
  return R_r;
}

function drawBase(B: Length, e: Length, V: ForcePerLength, { q_max, q_min, B_c }: ContactPressure): void {
  const [zero, t] = [B.times(0), B.over(16)];
  const [peak, end] = e.atLeast(0) ? [zero, B_c] : [B, B.minus(B_c)];
  const x = B.over(2).minus(e);
  sketch(
    "The resultant and the pressure under the base, with the toe at the left",
    [
      { shape: "rectangle", from: [zero, zero], to: [B, t], fill: "concrete" },
      {
        shape: "polygon",
        points: [
          [peak, zero],
          [peak, t.times(-2)],
          [end, t.times(-2 * q_min.over(q_max))],
          [end, zero],
        ],
        fill: "load",
      },
      { shape: "arrow", from: [x, t.times(3.5)], to: [x, t], label: `$V$ = ${valueText(V)} at $e$ = ${valueText(e)}` },
      {
        shape: "line",
        points: [
          [B.over(2), t.times(-0.5)],
          [B.over(2), t.times(2)],
        ],
        pen: "dashed",
      },
      { shape: "text", at: [peak.plus(end).over(2), t.times(-3)], text: `$q$ = ${valueText(q_max)}` },
    ],
    { height: 120 },
  );
}

const ECCENTRICITY_ARTICLES = { strength: "11.6.3.3", extreme: "11.6.5.1", service: "10.5.2.2" };

function oneCase(basis: Basis, args: StabilityArguments, limits: Limits, each: WallCase): CaseStability {
  const { B, on, type, q_service } = args;
  const { name, limitState } = each;
  const ref = choose("the limit state", limitState, ECCENTRICITY_ARTICLES);
  const total = resultant(args.forces, each);
  requireDownward(total, each);
  const { V } = total;
  const e = step("e", "ft", "B / 2 - (M_V - M_H) / V", { B, ...total }, "Eccentricity, toward the toe");
  const e_max = limits.e_max.get(kindOf(each));
  if (e_max) checkThat("Eccentricity", "abs(e)", "e_max", { e, e_max }, ref, "stability");
  const R_r = limitState === "service" ? undefined : checkSliding(args, limits, limitState === "extreme", total);
  if (!withinBase(e, B)) return { name, ...total, e, R_r };
  const B_prime = step("B_prime", "ft", "B - 2 * abs(e)", { B, e }, "Effective width", "10.6.1.3");
  const linear = on === "rock" && type === "concrete" ? contactPressure(basis, { V, e, B }).pressure : undefined;
  const q = linear?.q_max ?? step("q", "ksf", "V / B_prime", { V, B_prime }, "Uniform bearing pressure", "11.6.3.2-1");
  drawBase(B, e, V, linear ?? { q_max: q, q_min: q, B_c: B_prime });
  if (limitState === "service") {
    if (q_service) checkThat("Pressure for settlement", "q", "q_service", { q, q_service }, "11.6.2", "service");
  } else {
    const q_n = typeof args.q_n === "function" ? args.q_n(B_prime) : args.q_n;
    requirePositive({ q_n });
    const { phi_b, phi_b_ext } = limits;
    const capacity = limitState === "extreme" ? "phi_b_ext * q_n" : "phi_b * q_n";
    checkThat("Bearing", "q", capacity, { q, phi_b, phi_b_ext, q_n }, "11.6.3.2", "strength");
  }
  return { name, ...total, e, q, R_r };
}

/** Eccentricity, sliding and bearing of a wall on a spread base, in every case given. */
export const stability = defineProcedure(
  { id: "walls.stability", ref: "11.6.3", title: "External stability", evidence: "secondary" },
  (basis, args: StabilityArguments): { cases: CaseStability[] } => {
    requirePositive({ B: args.B, mu: args.mu, ...args.phi });
    for (const [name, phi] of Object.entries(args.phi ?? {})) requireRange(`phi.${name}`, phi, [0, 1]);
    if (args.q_service) requirePositive({ q_service: args.q_service });
    if (args.R_ep) requireNonNegative({ R_ep: args.R_ep });
    choose("the type", args.type, { concrete: 0, MSE: 0 });
    assume("The base resists sliding by friction, so it does not stand on clay.");
    if (!args.q_service) assume("Settlement is not checked, since no pressure was given for it.");
    const limits = limitsOf(basis, args);
    return {
      cases: atStations({
        title: "Stability by load case",
        stations: args.cases,
        location: ({ name }) => name,
        run: (each) => oneCase(basis, args, limits, each),
        row: ({ V, H, e, q, R_r }) => ({ V, H, R_r, e, q }),
        columns: { Location: { heading: "Case" }, V: { decimals: 2 }, H: { decimals: 2 }, e: { decimals: 2 } },
      }),
    };
  },
);
