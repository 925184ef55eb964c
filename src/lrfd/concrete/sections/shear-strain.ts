/** The longitudinal strain under shear, and the β and θ that follow from it. */
import {
  assume,
  defineEquation,
  defineProcedure,
  orDefault,
  requireNonNegative,
  requirePositive,
  state,
  step,
  type Basis,
} from "../../../calc";
import {
  abs,
  CalcError,
  deg,
  inch,
  kip,
  ksi,
  type Angle,
  type Area,
  type Force,
  type Length,
  type Moment,
  type Stress,
} from "../../../units";
import { barModulus, strandModulus } from "./materials";
import { needed } from "./needed";

/** Torsion that acts with the shear. */
export interface Torsion {
  shape: "solid" | "hollow";
  /** Size of the factored torque. */
  T_u: Moment;
  /** Area enclosed by the shear flow path. */
  A_o: Area;
  /** Perimeter of the centerline of the closed stirrups. */
  p_h: Length;
  /** Hollow sections: depth to the tension bars, along the web. */
  d_s?: Length;
  /** Hollow sections: the thinnest wall less its ducts, for owners that limit the stress in it. */
  b_e?: Length;
}

/** What the general and tabular methods need. Steel counts only on the flexural tension half, reduced where it is not developed. */
export interface StrainArguments {
  /** Factored moment, of either sign. */
  M_u?: Moment;
  /** Factored axial force, positive in tension. */
  N_u?: Force;
  /** Component of the prestress, positive if it resists the shear. */
  V_p?: Force;
  A_s?: Area;
  A_ps?: Area;
  /** Locked-in stress in the strands: usually 0.7 f_pu, and less within the transfer length. */
  f_po?: Stress;
  /** By default, that of strand. */
  E_p?: Stress;
  /** With `A_ct`, lets a negative strain count. Without them it is taken as zero. */
  E_c?: Stress;
  /** Area of concrete on the flexural tension half. */
  A_ct?: Area;
  /** Axial tension cracks the flexural compression face. It must be stated wherever `N_u` is tensile. */
  compressionFaceCracked?: boolean;
  /** Greatest distance between layers of crack control steel. By default, and at most, `d_v`. */
  s_x?: Length;
  /** Maximum aggregate size, for a section without minimum stirrups. */
  a_g?: Length;
}

export interface ShearState extends StrainArguments {
  d_v: Length;
  f_c_prime: Stress;
  V_u?: Force;
  v_u?: Stress;
  /** The web's width and φ, which gave `v_u`. */
  b_v?: Length;
  phi_v?: number;
  hasMinimum: boolean;
  torsion?: Torsion;
}

export interface ShearParameters {
  beta: number;
  theta: Angle;
  /** Strain in the tension steel, by the general method. */
  epsilon_s?: number;
  /** Strain in the web, by the tables. */
  epsilon_x?: number;
}

export const V_EFF_SOLID = {
  title: "Effective shear with torsion, solid section",
  evidence: "text",
  result: { V_eff: "kip" },
  inputs: { V_u: "kip", p_h: "in", T_u: "kip*in", A_o: "in^2" },
  formula: "sqrt(V_u ** 2 + (0.9 * p_h * T_u / (2 * A_o)) ** 2)",
} as const;

export const V_EFF_HOLLOW = {
  title: "Effective shear with torsion, hollow section",
  evidence: "text",
  result: { V_eff: "kip" },
  inputs: { V_u: "kip", d_s: "in", T_u: "kip*in", A_o: "in^2" },
  formula: "V_u + T_u * d_s / (2 * A_o)",
} as const;

export const STRAIN_INPUTS = {
  M_u: "kip*in",
  d_v: "in",
  N_u: "kip",
  V_u: "kip",
  V_p: "kip",
  A_ps: "in^2",
  f_po: "ksi",
  E_s: "ksi",
  A_s: "in^2",
  E_p: "ksi",
} as const;

const solidShear = defineEquation({ ref: "5.7.3.4.2-5", ...V_EFF_SOLID });
const hollowShear = defineEquation({ ref: "5.7.3.4.2-6", ...V_EFF_HOLLOW });

const FORCE = "(M_u / d_v + 0.5 * N_u + abs(V_u - V_p) - A_ps * f_po)";

const steelStrain = defineEquation({
  ref: "5.7.3.4.2-4",
  title: "Net longitudinal strain in the tension steel",
  evidence: "text",
  result: { epsilon_s: "1" },
  inputs: STRAIN_INPUTS,
  formula: `A_ps > 0 ? ${FORCE} / (E_s * A_s + E_p * A_ps) : (M_u / d_v + 0.5 * N_u + abs(V_u - V_p)) / (E_s * A_s)`,
  editions: { 8: { evidence: "text" } },
});

const betaWithStirrups = defineEquation({
  ref: "5.7.3.4.2-1",
  title: "Factor for tension in cracked concrete, with minimum stirrups",
  evidence: "text",
  result: { beta: "1" },
  inputs: { epsilon_s: "1" },
  formula: "4.8 / (1 + 750 * epsilon_s)",
  editions: { 8: { evidence: "text" } },
});

const betaWithoutStirrups = defineEquation({
  ref: "5.7.3.4.2-2",
  title: "Factor for tension in cracked concrete, without minimum stirrups",
  evidence: "text",
  result: { beta: "1" },
  inputs: { epsilon_s: "1", s_xe: "in" },
  formula: "4.8 / (1 + 750 * epsilon_s) * (51 / (39 + s_xe))",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const strutAngle = defineEquation({
  ref: "5.7.3.4.2-3",
  title: "Angle of diagonal compression",
  evidence: "text",
  result: { theta: "deg" },
  inputs: { epsilon_s: "1" },
  formula: "29 + 3500 * epsilon_s",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const crackSpacing = defineEquation({
  ref: "5.7.3.4.2-7",
  title: "Crack spacing parameter",
  evidence: "text",
  result: { s_xe: "in" },
  inputs: { s_x: "in", a_g: "in" },
  formula: "min(max(s_x * 1.38 / (a_g + 0.63), 12), 80)",
  empirical: true,
});

/** The shear that strains the section: V_u, or V_eff with torsion. */
export function equivalentShear(
  basis: Basis,
  section: ShearState,
  solid: typeof solidShear,
  hollow: typeof hollowShear,
): Force {
  const { torsion } = section;
  const { V_u } = needed({ V_u: section.V_u }, "for this method, since the resistance depends on it");
  if (!torsion) return V_u;
  if (torsion.shape === "solid") return solid(basis, { ...torsion, V_u });
  return hollow(basis, { ...torsion, V_u, ...needed({ d_s: torsion.d_s }, "for torsion in a hollow section") });
}

type StrainInputs = Omit<Parameters<typeof steelStrain>[1], "outOfRange">;

const [noArea, noForce] = [inch.pow(2).times(0), kip.times(0)];

export function strainInputs(basis: Basis, section: ShearState, V_u: Force): StrainInputs {
  const { d_v, A_s = noArea, A_ps = noArea, N_u = noForce, V_p = noForce, E_c, A_ct } = section;
  const moment = abs(needed({ M_u: section.M_u }, "for this method").M_u);
  requireNonNegative({ A_s, A_ps });
  if (A_s.plus(A_ps).equals(0)) throw new CalcError("the flexural tension side has no steel; give A_s or A_ps");
  if (E_c ?? A_ct) requirePositive(needed({ E_c, A_ct }, "for a negative strain to count"));
  if (N_u.greaterThan(0)) needed({ compressionFaceCracked: section.compressionFaceCracked }, "under axial tension");
  const prestressed = A_ps.greaterThan(0);
  const f_po = prestressed ? needed({ f_po: section.f_po }, "with A_ps").f_po : ksi.times(0);
  requireNonNegative({ f_po });
  const V = section.torsion ? "V_eff" : "V_u";
  const M_u = step(
    "M_u",
    "kip*ft",
    `max(M_u, ${V_p.equals(0) ? V : `abs(${V} - V_p)`} * d_v)`,
    { M_u: moment, V_u, V_eff: V_u, V_p, d_v },
    "Size of the moment, for the strain",
  );
  const E_s = barModulus(basis);
  const E_p = section.E_p ?? (prestressed ? strandModulus(basis) : ksi.times(0));
  return { M_u, d_v, N_u, V_u, V_p, A_ps, f_po, E_s, A_s, E_p };
}

export function crackSpacingInputs({ s_x, a_g, d_v }: ShearState): { s_x: Length; a_g: Length } {
  const aggregate = needed({ a_g }, "for a section without minimum stirrups");
  requireNonNegative(aggregate);
  if (s_x) requirePositive({ s_x });
  if (s_x?.lessThan(d_v))
    assume("Each layer of crack control steel has an area of at least 0.003 $b_v$ $s_x$.", "5.7.3.4.2");
  const spacing = s_x
    ? step("s_x", "in", "min(s_x, d_v)", { s_x, d_v }, "Crack spacing")
    : orDefault("s_x", undefined, d_v, "Crack spacing, taken as $d_v$");
  return { s_x: spacing, ...aggregate };
}

/** β and θ from the closed-form equations. */
export const generalShearParameters = defineProcedure(
  {
    id: "concrete.generalShearParameters",
    ref: "5.7.3.4.2",
    title: "Shear parameters by the general procedure",
    evidence: "text",
  },
  (basis, section: ShearState): ShearParameters => {
    const { E_c, A_ct } = section;
    const values = strainInputs(basis, section, equivalentShear(basis, section, solidShear, hollowShear));
    let epsilon_s = steelStrain(basis, values);
    const revised = (formula: string, why: string): number =>
      step("epsilon_s", "1", formula, Object.assign({ E_c, A_ct, epsilon_s }, values), why, "5.7.3.4.2");
    if (epsilon_s < 0) {
      epsilon_s = E_c
        ? revised(
            `max(${FORCE} / (E_s * A_s + E_p * A_ps + E_c * A_ct), -0.0004)`,
            "The strain is negative, so the concrete shares it",
          )
        : revised("max(epsilon_s, 0)", "A negative strain is taken as zero");
    } else if (section.compressionFaceCracked)
      epsilon_s = revised("2 * epsilon_s", "Doubled, as the compression face is cracked");
    if (epsilon_s > 0.006) epsilon_s = revised("min(epsilon_s, 0.006)", "Upper limit of the strain");
    const beta = section.hasMinimum
      ? betaWithStirrups(basis, { epsilon_s })
      : betaWithoutStirrups(basis, { epsilon_s, s_xe: crackSpacing(basis, crackSpacingInputs(section)) });
    return { beta, theta: strutAngle(basis, { epsilon_s }), epsilon_s };
  },
);

/** β and θ of the simplified procedure. `grounds` says why the section may use it. */
export function simplifiedShearParameters(grounds: string): ShearParameters {
  return {
    beta: state("beta", 2, `Simplified procedure: ${grounds}`, "5.7.3.4.1"),
    theta: state("theta", deg.times(45), "Angle of diagonal compression", "5.7.3.4.1"),
  };
}
