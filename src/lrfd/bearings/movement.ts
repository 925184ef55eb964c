/** Thermal movement at bearings and joints. */
import {
  aside,
  checkThat,
  choose,
  defineProcedure,
  orDefault,
  requireNonNegative,
  requirePositive,
  state,
  step,
  table,
} from "../../calc";
import {
  CalcError,
  deg,
  degF,
  inch,
  quantity,
  type Angle,
  type InUnit,
  type Length,
  type Temperature,
} from "../../units";
import { thermalCoefficient } from "../concrete/sections/materials";

export interface Superstructure {
  material: "steel" | "concrete";
  /** Cold where 14 or more days a year average below freezing. An owner may set its own temperatures instead. */
  climate: "moderate" | "cold";
}

const RANGES = {
  moderate: { steel: [0, 120], concrete: [10, 80] },
  cold: { steel: [-30, 120], concrete: [0, 80] },
} as const;

export interface DesignTemperatures {
  T_min: Temperature;
  T_max: Temperature;
  /** The greatest rise and fall from the temperature at setting; absent unless the owner fixes that temperature. */
  rise?: Temperature;
  fall?: Temperature;
}

/** The extreme temperatures of the superstructure, by Procedure A. */
export const designTemperatures = defineProcedure(
  { id: "bearings.designTemperatures", ref: "Table 3.12.2.1-1", title: "Design temperatures", evidence: "unconfirmed" },
  (_basis, { material, climate }: Superstructure): DesignTemperatures => {
    const byMaterial = choose<Record<string, readonly [number, number]>>("the climate", climate, RANGES);
    const [least, most] = choose("the material", material, byMaterial);
    return {
      T_min: state("T_min", degF.times(least), `Lowest, for ${material} in a ${climate} climate`),
      T_max: state("T_max", degF.times(most), "Highest"),
    };
  },
);

/** Sizes of the changes in temperature. */
export interface TemperatureChange {
  rise: Temperature;
  fall: Temperature;
}

/** The rise and the fall from the temperature `T_set` at which a structure or a joint is set. */
export const changeFromSetting = defineProcedure(
  {
    id: "bearings.changeFromSetting",
    ref: "3.12.2.1",
    title: "Change from the setting temperature",
    evidence: "secondary",
  },
  (_basis, { T_min, T_max, T_set }: DesignTemperatures & { T_set: Temperature }): TemperatureChange => {
    if (T_set.lessThan(T_min) || T_set.greaterThan(T_max))
      throw new CalcError(`T_set = ${T_set.toString()} is outside ${T_min.toString()} to ${T_max.toString()}`);
    return {
      rise: step("Delta_T_rise", "degF", "T_max - T_set", { T_max, T_set }, "Rise"),
      fall: step("Delta_T_fall", "degF", "T_set - T_min", { T_set, T_min }, "Fall"),
    };
  },
);

/** Concrete is taken as of normal weight, which moves more than lightweight. */
export const expansionCoefficient = defineProcedure(
  {
    id: "bearings.expansionCoefficient",
    ref: "5.4.2.2, 6.4.1",
    title: "Coefficient of thermal expansion",
    evidence: "example",
  },
  (basis, { material }: Pick<Superstructure, "material">): InUnit<"1/degF"> =>
    choose("the material", material, { steel: true, concrete: false })
      ? state("alpha", quantity(6.5e-6, "1/degF"), "Thermal expansion of steel", "6.4.1")
      : thermalCoefficient(basis, { density: "normal weight" }),
);

export interface ThermalMovementArguments extends Pick<Superstructure, "material"> {
  /** From the point that does not move. */
  L: Length;
  /** Size of the change in temperature. */
  Delta_T: Temperature;
}

/** The unfactored movement for a change in temperature. */
export const thermalMovement = defineProcedure(
  { id: "bearings.thermalMovement", ref: "3.12.2.3", title: "Thermal movement", evidence: "example" },
  (basis, { material, L, Delta_T }: ThermalMovementArguments): Length => {
    requireNonNegative({ L, Delta_T });
    const alpha = expansionCoefficient(basis, { material });
    return step("Delta_o", "in", "alpha * L * Delta_T", { alpha, L, Delta_T }, "Unfactored movement");
  },
);

/** The factored thermal movement of a pad at `L` from the fixed point: `Delta_s` for its shear deformation, `Delta_u` for slip. */
export const padMovement = defineProcedure(
  { id: "bearings.padMovement", ref: "14.7.5.3.2", title: "Thermal movement of the pad", evidence: "secondary" },
  (basis, { material, climate, L }: Superstructure & { L: Length }): { Delta_s: Length; Delta_u: Length } => {
    const { T_min, T_max } = designTemperatures(basis, { material, climate });
    const Delta_T = step(
      "Delta_T",
      "degF",
      "0.65 * (T_max - T_min)",
      { T_max, T_min },
      "65% of the range, as the setting temperature is unknown",
    );
    const Delta_o = thermalMovement(basis, { material, L, Delta_T });
    const Delta_s = step("Delta_s", "in", "1.2 * Delta_o", { Delta_o }, "Factored movement", "Table 3.4.1-1");
    return { Delta_s, Delta_u: Delta_s };
  },
);

export interface JointCriteriaArguments {
  skew: Angle;
  /** The owner classes the bridge as typical, where that changes its load factor. */
  typical?: boolean;
  /** The bridge carries only pedestrians, where the owner then allows a wider opening. */
  pedestriansOnly?: boolean;
}

export const jointCriteria = defineProcedure(
  { id: "bearings.jointCriteria", ref: "14.5.3.2", title: "Criteria for a single-gap joint", evidence: "unconfirmed" },
  (_basis, { skew }: JointCriteriaArguments): { gamma_TU: number; W_min: Length; W_max: Length } => ({
    gamma_TU: state("gamma_TU", 1.2, "Load factor on movement", "Table 3.4.1-1"),
    W_min: state("W_min", inch.times(1), "Least opening"),
    W_max: step("W_max", "in", "4 * inch * cos(skew)", { skew }, "Greatest opening, from 4 in along the traffic"),
  }),
);

export interface JointOpeningArguments extends Superstructure, JointCriteriaArguments {
  /** The length of superstructure whose movement the joint takes. */
  L: Length;
  /** The opening, square to the joint, at the temperature `T_set`. */
  W_set: Length;
  T_set: Temperature;
  /** Factored shortening from creep and shrinkage after the joint is set. */
  Delta_sh?: Length;
  /** Other temperatures at which to tabulate the opening for the plans. */
  settings?: readonly Temperature[];
}

/** Checks the widest and narrowest openings of a single-gap joint, such as a strip seal. Openings are square to the joint. */
export const jointOpening = defineProcedure(
  { id: "bearings.jointOpening", ref: "14.5.3.2", title: "Joint opening", evidence: "unconfirmed" },
  (
    basis,
    args: JointOpeningArguments,
  ): { W_cold: Length; W_hot: Length; settings: { T: Temperature; W: Length }[] } => {
    const { material, climate, L, W_set, T_set, skew, typical, pedestriansOnly } = args;
    const Delta_sh = orDefault("Delta_sh", args.Delta_sh, inch.times(0), "Creep and shrinkage after setting");
    requirePositive({ L, W_set });
    requireNonNegative({ skew, Delta_sh });
    if (skew.atLeast(deg.times(90))) throw new CalcError(`skew = ${skew.toString()} must be less than 90 deg`);
    const { rise, fall } = changeFromSetting(basis, { ...designTemperatures(basis, { material, climate }), T_set });
    const { gamma_TU, W_min, W_max } = jointCriteria(basis, { skew, typical, pedestriansOnly });
    const values = {
      gamma_TU,
      alpha: expansionCoefficient(basis, { material }),
      L,
      W_set,
      T_set,
      Delta_T_rise: rise,
      Delta_T_fall: fall,
      skew,
      Delta_sh,
    };
    const W_cold = step(
      "W_cold",
      "in",
      "W_set + (gamma_TU * alpha * L * Delta_T_fall + Delta_sh) * cos(skew)",
      values,
      "Widest opening",
    );
    const W_hot = step(
      "W_hot",
      "in",
      "W_set - gamma_TU * alpha * L * Delta_T_rise * cos(skew)",
      values,
      "Narrowest opening",
    );
    checkThat("Widest joint opening", "W_cold", "W_max", { W_max, W_cold }, "14.5.3.2", "service");
    checkThat("Narrowest joint opening", "W_min", "W_hot", { W_min, W_hot }, "14.5.3.2", "service");
    const settings = (args.settings ?? []).map((T) => ({
      T,
      W: aside(() => step("W", "in", "W_set + alpha * L * (T_set - T) * cos(skew)", { ...values, T })),
    }));
    if (settings.length) table("Openings for setting the joint, from unfactored movement", settings);
    return { W_cold, W_hot, settings };
  },
);

/** Checks that the unfactored movement at `L` from the still point suits MassDOT's saw-cut joint. It needs MassDOT's temperatures. */
export const sawCutJoint = defineProcedure(
  {
    id: "bearings.sawCutJoint",
    ref: "3.1.8.3",
    title: "Saw-cut joint",
    evidence: "text",
    source: { document: "MassDOT BM", edition: "Chapter 3" },
  },
  (basis, { material, L }: Pick<ThermalMovementArguments, "material" | "L">): { Delta_o: Length } => {
    const { rise, fall } = designTemperatures(basis, { material, climate: "cold" });
    if (!rise || !fall)
      throw new CalcError('the saw-cut joint needs a rise and a fall in temperature; use owner: "MassDOT"', {
        code: "missing-input",
      });
    const Delta_T = step("Delta_T", "degF", "max(T_rise, T_fall)", { T_rise: rise, T_fall: fall }, "Larger change");
    const Delta_o = thermalMovement(basis, { material, L, Delta_T });
    checkThat("Movement at a saw-cut joint", "Delta_o", "0.75 * inch", { Delta_o }, "3.1.8.3", "service");
    return { Delta_o };
  },
);
