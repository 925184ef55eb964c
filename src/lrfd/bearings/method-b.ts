import {
  aside,
  checkThat,
  choose,
  defineConstant,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../calc";
import { rad, type Angle, type Length, type Stress } from "../../units";
import { padGeometry, type ReinforcedPad } from "./pad";

/** The rotation added to the static rotation for tolerances and uncertainty. */
export const rotationAllowance = defineConstant({
  id: "bearings.rotationAllowance",
  ref: "14.4.2.1",
  title: "Allowance for uncertainty in rotation",
  evidence: "secondary",
  symbol: "theta_u",
  value: rad.times(0.005),
});

export const shearStrainLimit = defineProcedure(
  {
    id: "bearings.shearStrainLimit",
    ref: "14.7.5.3.3-1",
    title: "Limit on the sum of shear strains",
    evidence: "secondary",
  },
  (_basis, _args: { position?: "interior" | "exterior" }): number =>
    state("gamma_max", 5, "Limit on the sum of shear strains"),
);

const strainCoefficients = defineProcedure(
  {
    id: "bearings.strainCoefficients",
    ref: "14.7.5.3.3",
    title: "Coefficients for a rectangle",
    evidence: "secondary",
  },
  (_basis, _args: object): { D_a: number; D_r: number } => ({
    D_a: state("D_a", 1.4, "For axial load"),
    D_r: state("D_r", 0.5, "For rotation"),
  }),
);

const circleCoefficients = defineProcedure(
  { id: "bearings.circleCoefficients", ref: "14.7.5.3.3", title: "Coefficients for a circle", evidence: "unconfirmed" },
  (_basis, _args: object): { D_a: number; D_r: number } => ({
    D_a: state("D_a", 1, "For axial load"),
    D_r: state("D_r", 0.375, "For rotation"),
  }),
);

/** Sizes of the service stresses and rotations. Traffic is cyclic, and all else static. */
export interface PadActions {
  pad: ReinforcedPad;
  sigma_st: Stress;
  sigma_cy: Stress;
  /** With the allowance for uncertainty. */
  theta_st: Angle;
  theta_cy: Angle;
}

export interface PadShearStrainArguments extends PadActions {
  G_min: Stress;
  Delta_st: Length;
  Delta_cy: Length;
  /** The vertical plane in which the pad rotates and shears. */
  direction: "longitudinal" | "transverse";
  /** The girder over the bearing, where the owner's limit depends on it. */
  position?: "interior" | "exterior";
}

export interface PadShearStrain {
  gamma_a_st: number;
  gamma_r_st: number;
  gamma_s_st: number;
  gamma_a_cy: number;
  gamma_r_cy: number;
  gamma_s_cy: number;
  /** The static strains, plus 1.75 times the cyclic. */
  gamma: number;
}

/** Checks the shear strains from compression, rotation and shear in a steel-reinforced pad, by Method B. */
export const padShearStrain = defineProcedure(
  { id: "bearings.padShearStrain", ref: "14.7.5.3.3", title: "Shear strains, Method B", evidence: "secondary" },
  (basis, args: PadShearStrainArguments): PadShearStrain => {
    const { pad, G_min, sigma_st, sigma_cy, theta_st, theta_cy, Delta_st, Delta_cy, position } = args;
    requirePositive({ G_min });
    requireNonNegative({ sigma_st, sigma_cy, theta_st, theta_cy, Delta_st, Delta_cy });
    const { S_i, n_e, h_rt } = aside(() => padGeometry(basis, { pad }));
    const side = choose("the direction", args.direction, { longitudinal: "L", transverse: "W" } as const);
    const [symbol, size] = "D" in pad ? ["D", pad.D] : [side, pad[side]];
    const { D_a, D_r } = ("D" in pad ? circleCoefficients : strainCoefficients)(basis, {});
    const values = {
      D_a,
      D_r,
      G_min,
      S_i,
      n_e,
      h_rt,
      h_ri: pad.h_ri,
      [symbol]: size,
      sigma_st,
      sigma_cy,
      Delta_st,
      Delta_cy,
      theta_st: theta_st.in(rad),
      theta_cy: theta_cy.in(rad),
    };
    const strains = (k: "st" | "cy", kind: string): [number, number, number] => [
      step(
        `gamma_a_${k}`,
        "1",
        `D_a * sigma_${k} / (G_min * S_i)`,
        values,
        `${kind} strain from axial load`,
        "14.7.5.3.3-3",
      ),
      step(
        `gamma_r_${k}`,
        "1",
        `D_r * (${symbol} / h_ri) ** 2 * theta_${k} / n_e`,
        values,
        `${kind} strain from rotation`,
        "14.7.5.3.3-6",
      ),
      step(`gamma_s_${k}`, "1", `Delta_${k} / h_rt`, values, `${kind} strain from shear`, "14.7.5.3.3-10"),
    ];
    const [gamma_a_st, gamma_r_st, gamma_s_st] = strains("st", "Static");
    const [gamma_a_cy, gamma_r_cy, gamma_s_cy] = strains("cy", "Cyclic");
    const all = { gamma_a_st, gamma_r_st, gamma_s_st, gamma_a_cy, gamma_r_cy, gamma_s_cy };
    const sum = "gamma_a_st + gamma_r_st + gamma_s_st + 1.75 * (gamma_a_cy + gamma_r_cy + gamma_s_cy)";
    const gamma = step("gamma", "1", sum, all, "Sum of the strains", "14.7.5.3.3-1");
    const gamma_max = shearStrainLimit(basis, { position });
    checkThat(
      `Combined shear strain${"D" in pad ? "" : `, ${args.direction}`}`,
      "gamma",
      "gamma_max",
      { gamma, gamma_max },
      "14.7.5.3.3-1",
      "service",
    );
    checkThat("Static axial shear strain", "gamma_a_st", "3", all, "14.7.5.3.3-2", "service");
    return { ...all, gamma };
  },
);

const hydrostaticTension = defineProcedure(
  { id: "bearings.hydrostaticTension", ref: "14.7.5.3.3", title: "Hydrostatic tension", evidence: "unconfirmed" },
  (
    _basis,
    values: Record<"theta_s" | "epsilon_a" | "S_i" | "n_e", number> & { G_max: Stress },
  ): { sigma_hyd?: Stress } => {
    const { theta_s, G_max } = values;
    const alpha =
      theta_s > 0
        ? step("alpha", "1", "epsilon_a * n_e / (S_i * theta_s)", values, "Compression against rotation")
        : Infinity;
    if (alpha >= 1 / 3) {
      note("$alpha$ is at least 1/3, so the hydrostatic stress is compressive throughout.", "14.7.5.3.3");
      return {};
    }
    const C_alpha = step(
      "C_alpha",
      "1",
      "4 / 3 * ((alpha ** 2 + 1 / 3) ** 1.5 - alpha * (1 - alpha ** 2))",
      { alpha },
      "Coefficient",
    );
    const sigma_hyd = step(
      "sigma_hyd",
      "ksi",
      "3 * G_max * S_i ** 3 * theta_s / n_e * C_alpha",
      { ...values, C_alpha },
      "Peak hydrostatic tension",
    );
    checkThat("Hydrostatic tension", "sigma_hyd", "2.25 * G_max", { sigma_hyd, G_max }, "14.7.5.3.3-11", "service");
    return { sigma_hyd };
  },
);

export interface PadLiftOffArguments extends PadActions {
  G_max: Stress;
  /** External steel plates are bonded to the pad. */
  bonded: boolean;
}

/**
 * Checks a pad whose rotation is large for its load: for hydrostatic tension when plates are bonded to it, and otherwise
 * that it needs no restraint against walking out.
 */
export const padLiftOff = defineProcedure(
  {
    id: "bearings.padLiftOff",
    ref: "14.7.5.3.3, 14.7.5.4",
    title: "Rotation under light load",
    evidence: "secondary",
  },
  (
    basis,
    { pad, G_max, bonded, sigma_st, sigma_cy, theta_st, theta_cy }: PadLiftOffArguments,
  ): { epsilon_a: number; sigma_hyd?: Stress } => {
    requirePositive({ G_max });
    requireNonNegative({ sigma_st, sigma_cy, theta_st, theta_cy });
    const { S_i, n_e } = aside(() => padGeometry(basis, { pad }));
    const rotations = { theta_st: theta_st.in(rad), theta_cy: theta_cy.in(rad) };
    const theta_s = step(
      "theta_s",
      "1",
      "theta_st + 1.75 * theta_cy",
      rotations,
      "Rotation in radians, with the cyclic part amplified",
    );
    const epsilon_a = step(
      "epsilon_a",
      "1",
      "(sigma_st + 1.75 * sigma_cy) / (4.8 * G_max * S_i ** 2)",
      { sigma_st, sigma_cy, G_max, S_i },
      "Axial strain, likewise",
    );
    const values = { theta_s, epsilon_a, S_i, n_e, G_max };
    if (!choose("bonded", String(bonded), { true: true, false: false })) {
      checkThat(
        "Rotation without a restraint",
        "theta_s / n_e",
        "3 * epsilon_a / S_i",
        values,
        "14.7.5.4-1",
        "service",
      );
      return { epsilon_a };
    }
    return { epsilon_a, ...hydrostaticTension(basis, values) };
  },
);
