import {
  checkThat,
  defineEquation,
  defineProcedure,
  orDefault,
  requireNonNegative,
  requirePositive,
} from "../../../calc";
import {
  ksi,
  type Area,
  type Force,
  type Inertia,
  type Length,
  type Moment,
  type SectionModulus,
  type Stress,
} from "../../../units";
import { requireLightweightStrength } from "../sections/materials";

const SHEAR = { V: "kip", Q_g: "in^3", I_g: "in^4", b_w: "in" } as const;

const openShear = defineEquation({
  ref: "5.9.2.3.3-1",
  title: "Shear stress in the web",
  evidence: "text",
  result: { tau: "ksi" },
  inputs: SHEAR,
  formula: "V * Q_g / (I_g * b_w)",
  editions: { 8: { evidence: "text" } },
});

const solidShear = defineEquation({
  ref: "5.9.2.3.3-2",
  title: "Shear stress in a solid section, with torsion",
  evidence: "text",
  result: { tau: "ksi" },
  inputs: { ...SHEAR, T: "kip*in", p_c: "in", A_cp: "in^2" },
  formula: "V * Q_g / (I_g * b_w) + T * p_c / A_cp ** 2",
});

const hollowShear = defineEquation({
  ref: "5.9.2.3.3-3",
  title: "Shear stress in a hollow section, with torsion",
  evidence: "text",
  result: { tau: "ksi" },
  inputs: { ...SHEAR, B_w: "in", T: "kip*in", A_o: "in^2" },
  formula: "V * Q_g / (I_g * B_w) + T / (2 * A_o * b_w)",
  editions: { 8: { evidence: "text" } },
});

const leastPrincipal = defineEquation({
  ref: "5.9.2.3.3-4",
  title: "Least principal stress, tension negative",
  evidence: "text",
  result: { f_min: "ksi" },
  inputs: { f_pcx: "ksi", f_pcy: "ksi", tau: "ksi" },
  formula: "(f_pcx + f_pcy - sqrt((f_pcx - f_pcy) ** 2 + (2 * tau) ** 2)) / 2",
});

const principalLimit = defineEquation({
  id: "concrete.principalTensionLimit",
  ref: "5.9.2.3.3",
  title: "Limit of principal tension",
  evidence: "text",
  result: { f_t_lim: "ksi" },
  inputs: { lambda: "1", f_c_prime: "ksi" },
  defaults: { lambda: 1 },
  formula: "0.11 * lambda * sqrt(f_c_prime)",
  empirical: true,
  valid: { lambda: [0.75, 1], f_c_prime: [2.4, 15] },
});

export interface PrincipalTensionArguments {
  /** Size of the Service III shear, net of the tendons' vertical component. */
  V: Force;
  /** First moment, about the centroid, of the area beyond the height checked. */
  Q_g: SectionModulus;
  I_g: Inertia;
  /** Width of one web at that height. */
  b_w: Length;
  /** Size of the concurrent torsion, with the properties of a solid or of a hollow section. `B_w` is the width of all webs. */
  torsion?: { T: Moment; p_c: Length; A_cp: Area } | { T: Moment; A_o: Area; B_w: Length };
  /** Longitudinal stress at that height, compression positive. */
  f_pcx: Stress;
  /** Vertical stress, compression positive; zero by default. */
  f_pcy?: Stress;
  f_c_prime: Stress;
  lambda?: number;
}

/** Checks principal tension at one height of a web under Service III. */
export const principalTension = defineProcedure(
  { id: "concrete.principalTension", ref: "5.9.2.3.3", title: "Principal tension in the web", evidence: "text" },
  (basis, args: PrincipalTensionArguments): { tau: Stress; f_min: Stress; f_t_lim: Stress } => {
    const { V, Q_g, I_g, b_w, torsion, f_pcx, f_c_prime, lambda } = args;
    requirePositive({ Q_g, I_g, b_w });
    requireNonNegative({ V });
    if ((lambda ?? 1) < 1) requireLightweightStrength(f_c_prime, "5.4.2.1");
    if (torsion) {
      const { T, ...section } = torsion;
      requireNonNegative({ T });
      requirePositive(section);
    }
    const shear = { V, Q_g, I_g, b_w };
    const tau = !torsion
      ? openShear(basis, shear)
      : "A_o" in torsion
        ? hollowShear(basis, { ...shear, ...torsion })
        : solidShear(basis, { ...shear, ...torsion });
    const f_pcy = orDefault("f_pcy", args.f_pcy, ksi.times(0), "Vertical stress in the web");
    const f_min = leastPrincipal(basis, { f_pcx, f_pcy, tau });
    const f_t_lim = principalLimit(basis, { lambda, f_c_prime });
    checkThat("Principal tension", "max(-f_min, 0)", "f_t_lim", { f_min, f_t_lim }, "5.9.2.3.3", "service");
    return { tau, f_min, f_t_lim };
  },
);
