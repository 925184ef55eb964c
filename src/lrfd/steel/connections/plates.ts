/** Connection plates, and the parts that they connect. */
import {
  checkThat,
  defineProcedure,
  orDefault,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
  type Basis,
} from "../../../calc";
import { CalcError, type Area, type Force, type Stress } from "../../../units";
import { shearFactor } from "../girders/constants";
import { holeFactor, type HoleMaking } from "./bolt-sizes";
import { ALSO_IN_TENTH, FROM_EXAMPLE } from "./bolts";
import { blockShearFactor, grossYieldFactor, netFractureFactor, shearRuptureFactor } from "./factors";

/** The strengths of a structural steel. */
export interface SteelStrengths {
  F_y: Stress;
  F_u: Stress;
}

/** Stops on strengths or areas that are not positive, or that are the wrong way round. */
export function requireSection({ F_y, F_u }: SteelStrengths, gross: Area, net: Area): void {
  requirePositive({ F_y, F_u, "the gross area": gross, "the net area": net });
  if (F_u.lessThan(F_y)) throw new CalcError(`F_u = ${F_u.toString()} is less than F_y = ${F_y.toString()}`);
  if (net.greaterThan(gross))
    throw new CalcError(`the net area, ${net.toString()}, exceeds the gross area, ${gross.toString()}`);
}

export interface BlockShearArguments extends SteelStrengths {
  /** Gross area of the planes in shear. */
  A_vg: Area;
  /** Net area of the planes in shear. */
  A_vn: Area;
  /** Net area of the planes in tension. */
  A_tn: Area;
  holes: HoleMaking;
  /** 1.0 where the tension is uniform, 0.5 where it is not. */
  U_bs?: number;
  R_u?: Force;
}

/** Block shear rupture along one path. The shear planes rupture in `R_ru` and yield in `R_ry`. */
export const blockShear = defineProcedure(
  { id: "steel.blockShear", ref: "6.13.4", title: "Block shear", covers: ["6.13.4-1"], ...ALSO_IN_TENTH },
  (basis, args: BlockShearArguments): { R_ru: Force; R_ry: Force; R_r: Force } => {
    const { A_vg, A_vn, A_tn, F_y, F_u, R_u } = args;
    requireSection(args, A_vg, A_vn);
    const U_bs = orDefault("U_bs", args.U_bs, 1, "Uniform tension", "6.13.4");
    requirePositive({ A_tn });
    requireRange("U_bs", U_bs, [0.5, 1], "6.13.4");
    const values = { A_vg, A_vn, A_tn, F_y, F_u, U_bs, R_p: holeFactor(args.holes), phi_bs: blockShearFactor(basis) };
    const R_ru = step(
      "R_ru",
      "kip",
      "phi_bs * R_p * (0.58 * F_u * A_vn + U_bs * F_u * A_tn)",
      values,
      "Shear planes rupture",
      "6.13.4-1",
    );
    const R_ry = step(
      "R_ry",
      "kip",
      "phi_bs * R_p * (0.58 * F_y * A_vg + U_bs * F_u * A_tn)",
      values,
      "Shear planes yield",
      "6.13.4-1",
    );
    const R_r = step("R_r", "kip", "min(R_ru, R_ry)", { R_ru, R_ry }, "Factored resistance");
    if (R_u !== undefined) {
      requireNonNegative({ R_u });
      checkThat("Block shear", "R_u", "R_r", { R_u, R_r }, "6.13.4", "strength");
    }
    return { R_ru, R_ry, R_r };
  },
);

export interface PlateTensionArguments extends SteelStrengths {
  A_g: Area;
  A_n: Area;
  holes: HoleMaking;
  /** Size of the factored tension. When it is given, the resistance is checked against it. */
  P_u?: Force;
}

/** Factored resistances in tension: `P_ry` to yielding of the gross section, `P_ru` to fracture of the net. */
export interface TensionResistance {
  P_ry: Force;
  P_ru: Force;
  P_r: Force;
}

export function tensionResistance(
  basis: Basis,
  args: Omit<PlateTensionArguments, "holes">,
  U: number,
  R_p: number,
): TensionResistance {
  const { A_g, A_n, F_y, F_u, P_u } = args;
  const P_ry = step(
    "P_ry",
    "kip",
    "phi_y * F_y * A_g",
    { phi_y: grossYieldFactor(basis), F_y, A_g },
    "Yielding of the gross section",
    "6.8.2.1-1",
  );
  const values = { phi_u: netFractureFactor(basis), F_u, A_n, R_p, U };
  const P_ru = step("P_ru", "kip", "phi_u * F_u * A_n * R_p * U", values, "Fracture of the net section", "6.8.2.1-2");
  const P_r = step("P_r", "kip", "min(P_ry, P_ru)", { P_ry, P_ru }, "Factored resistance");
  if (P_u !== undefined) {
    requireNonNegative({ P_u });
    checkThat("Tension", "P_u", "P_r", { P_u, P_r }, "6.8.2.1", "strength");
  }
  return { P_ry, P_ru, P_r };
}

/** Tensile resistance of a bolted splice or connection plate, whose net area counts up to 85% of the gross. */
export const connectionPlateTension = defineProcedure(
  { id: "steel.connectionPlateTension", ref: "6.13.5.2", title: "Connection plate in tension", ...FROM_EXAMPLE },
  (basis, args: PlateTensionArguments): TensionResistance => {
    const { A_g } = args;
    requireSection(args, A_g, args.A_n);
    const A_n = step(
      "A_n",
      "in^2",
      "min(A_net, 0.85 * A_g)",
      { A_net: args.A_n, A_g },
      "Net area that counts",
      "6.13.5.2",
    );
    return tensionResistance(basis, { ...args, A_n }, 1, holeFactor(args.holes));
  },
);

export interface PlateShearArguments extends SteelStrengths {
  A_vg: Area;
  A_vn: Area;
  holes: HoleMaking;
  /** Size of the factored shear. When it is given, the resistance is checked against it. */
  V_u?: Force;
}

/** Shear resistance of a connection plate: `V_ry` to yielding and `V_ru` to rupture. */
export const connectionPlateShear = defineProcedure(
  {
    id: "steel.connectionPlateShear",
    ref: "6.13.5.3",
    title: "Connection plate in shear",
    covers: ["6.13.5.3-1", "6.13.5.3-2"],
    ...FROM_EXAMPLE,
  },
  (basis, args: PlateShearArguments): { V_ry: Force; V_ru: Force; V_r: Force } => {
    const { A_vg, A_vn, F_y, F_u, V_u } = args;
    requireSection(args, A_vg, A_vn);
    const V_ry = step(
      "V_ry",
      "kip",
      "phi_v * 0.58 * F_y * A_vg",
      { phi_v: shearFactor(basis), F_y, A_vg },
      "Shear yielding",
      "6.13.5.3-1",
    );
    const values = { phi_vu: shearRuptureFactor(basis), R_p: holeFactor(args.holes), F_u, A_vn };
    const V_ru = step("V_ru", "kip", "phi_vu * 0.58 * R_p * F_u * A_vn", values, "Shear rupture", "6.13.5.3-2");
    const V_r = step("V_r", "kip", "min(V_ry, V_ru)", { V_ry, V_ru }, "Factored resistance");
    if (V_u !== undefined) {
      requireNonNegative({ V_u });
      checkThat("Shear in the plates", "V_u", "V_r", { V_u, V_r }, "6.13.5.3", "strength");
    }
    return { V_ry, V_ru, V_r };
  },
);
