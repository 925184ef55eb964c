import {
  assume,
  checkThat,
  choose,
  defineProcedure,
  givens,
  orDefault,
  part,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
  type Basis,
} from "../../calc";
import * as bearings from "../../lrfd/bearings";
import type { PadDeflection, PadDeflectionArguments, PadSlip } from "../../lrfd/bearings/deformation";
import type { PadCompression } from "../../lrfd/bearings/method-a";
import type { PadShearStrain } from "../../lrfd/bearings/method-b";
import type { Elastomer, ElastomerSpecification, Pad, PadGeometry, ReinforcedPad } from "../../lrfd/bearings/pad";
import { padPlanes, type PadPlane } from "../../lrfd/bearings/planes";
import { CalcError, inch, ksi, type Angle, type Force, type Length, type Stress } from "../../units";
import { drawPad } from "./sketch";

/** Sizes of the service rotations in one vertical plane. The allowance for uncertainty is added to `theta_st`. */
export interface BearingRotation {
  theta_st: Angle;
  theta_cy: Angle;
}

/** Sizes of the shear deformations along the bridge. */
export interface BearingMovement {
  /** Factored static movement: temperature, creep and shrinkage. */
  Delta_s: Length;
  /** Movement from traffic. */
  Delta_cy?: Length;
  /** The static movement for the horizontal force, where the owner factors it differently. */
  Delta_u?: Length;
}

interface BearingLoads {
  pad: Pad;
  elastomer: ElastomerSpecification;
  /** Service dead load. */
  P_D: Force;
  /** Greatest service live load, without the dynamic load allowance. */
  P_L: Force;
  /** Least factored vertical load. Uplift is negative, and is NG. */
  P_min: Force;
  /** Greatest load at the strength limit state, downward. Caltrans needs it for Method B. */
  P_u?: Force;
  /** `"fixed"` where shear deformation is prevented, except for any that `transverse` gives. */
  movement: BearingMovement | "fixed";
  /** The pad is held in place by more than friction. */
  anchored?: boolean;
  /** Yield strength of the shims. */
  F_y?: Stress;
  /** Compressive strains from tests or from the specification's chart. */
  strains?: PadDeflectionArguments["strains"];
}

interface MethodB {
  method: "B";
  rotation: BearingRotation;
  /** Rotation and factored movement across the bridge, where they are to be checked too. */
  transverse?: BearingRotation & { Delta_s: Length };
  /** `"fixed"` only where the deck is held at some point both along and across the bridge. */
  deck: "free" | "fixed";
  /** External steel plates are bonded to the pad. */
  bonded: boolean;
  position?: "interior" | "exterior";
}

export type ElastomericBearingArguments = BearingLoads & ({ method: "A" } | MethodB);

export interface ElastomericBearing extends PadGeometry, Elastomer {
  P_s: Force;
  sigma_D: Stress;
  sigma_L: Stress;
  sigma_s: Stress;
  deflection: PadDeflection;
  /** Method A only. */
  compression?: PadCompression;
  /** Method B only: the longitudinal strains, or those of the resultant where it is checked. */
  strain?: PadShearStrain;
  /** Reinforced pads only: the shim thicknesses required. */
  shims?: { h_service: Length; h_fatigue: Length };
  /** Only for a pad that shears: the force on the substructure, and the load that friction needs. */
  slip?: PadSlip;
}

function listInputs(args: ElastomericBearingArguments): void {
  const { pad, P_D, P_L, P_min, movement, elastomer } = args;
  const sizes: Partial<Record<"L" | "W" | "D" | "h_rt" | "h_ri" | "h_cover" | "h_s", Length> & { n: number }> = pad;
  const moves = movement === "fixed" ? undefined : movement;
  const b = args.method === "B" ? args : undefined;
  givens(`${moves ? "Expansion" : "Fixed"} bearing with a ${pad.type} pad, by Method ${args.method}`, {
    L: [sizes.L, "Length, along the bridge"],
    W: [sizes.W, "Width"],
    D: [sizes.D, "Diameter"],
    h_rt: [sizes.h_rt, "Thickness"],
    n: [sizes.n, "Internal layers"],
    h_ri: [sizes.h_ri, "Thickness of an internal layer"],
    h_cover: [sizes.h_cover, "Thickness of a cover"],
    h_s: [sizes.h_s, "Thickness of a shim"],
    F_y: [args.F_y, "Yield strength of the shims"],
    G: ["G" in elastomer ? elastomer.G : undefined, "Specified shear modulus"],
    a_cr: ["G" in elastomer ? elastomer.a_cr : undefined, "Creep ratio"],
    P_D: [P_D, "Dead load"],
    P_L: [P_L, "Live load, without impact"],
    P_min: [P_min, "Least factored load"],
    P_u: [args.P_u, "Greatest factored load"],
    Delta_st: [moves?.Delta_s, "Static movement"],
    Delta_cy: [moves?.Delta_cy, "Cyclic movement"],
    Delta_u_st: [moves?.Delta_u, "Static movement for the horizontal force"],
    theta_0: [b?.rotation.theta_st, "Static rotation"],
    theta_cy: [b?.rotation.theta_cy, "Cyclic rotation"],
    theta_0_t: [b?.transverse?.theta_st, "Static rotation, transverse"],
    theta_cy_t: [b?.transverse?.theta_cy, "Cyclic rotation, transverse"],
    Delta_t: [b?.transverse?.Delta_s, "Movement, transverse"],
    bonded: [b?.bonded, "Bonded external plates"],
  });
}

function requireSuitable({ pad, elastomer, method }: ElastomericBearingArguments): void {
  choose("the method", method, { A: true, B: true });
  if (method === "B" && pad.type === "plain")
    throw new CalcError("Method B is for steel-reinforced pads; use Method A for a plain pad");
  if (method === "B" && "hardness" in elastomer)
    throw new CalcError("Method B needs the elastomer's shear modulus G, not its hardness", { code: "missing-input" });
  if (pad.type === "plain") return;
  if ("G" in elastomer) requireRange("G", elastomer.G, [ksi.times(0.08), ksi.times(0.175)], "14.7.5.2");
  else requireRange("hardness", elastomer.hardness, [50, 60], "14.7.6.2");
}

function methodB(
  basis: Basis,
  args: MethodB & Pick<BearingLoads, "P_u">,
  state: Elastomer & {
    pad: ReinforcedPad;
    sigma_D: Stress;
    sigma_L: Stress;
    sigma_s: Stress;
    Delta_st: Length;
    Delta_cy: Length;
    Delta_s: Length;
  },
): PadShearStrain {
  const { pad, G_min, G_max, sigma_D: sigma_st, sigma_L: sigma_cy, sigma_s } = state;
  const { position, bonded, transverse } = args;
  choose("the deck", args.deck, { free: true, fixed: true });
  const theta_u = bearings.rotationAllowance(basis);
  const plane = (
    direction: "longitudinal" | "transverse",
    { theta_st: theta_0, theta_cy, Delta_st, Delta_cy }: PadPlane,
  ): PadShearStrain =>
    part(
      {
        title: `Rotation and shear, ${"D" in pad && transverse ? "resultant" : direction}`,
        ...(direction === "transverse" && { location: "Transverse" }),
      },
      () => {
        const theta_st = step(
          "theta_st",
          "rad",
          "theta_0 + theta_u",
          { theta_0, theta_u },
          "Static rotation with the allowance",
        );
        const actions = { pad, sigma_st, sigma_cy, theta_st, theta_cy };
        const strain = bearings.padShearStrain(basis, { ...actions, G_min, Delta_st, Delta_cy, direction, position });
        bearings.padLiftOff(basis, { ...actions, G_max, bonded });
        return strain;
      },
    );
  requireNonNegative({ ...args.rotation });
  if (transverse)
    requireNonNegative({
      "transverse.theta_st": transverse.theta_st,
      "transverse.theta_cy": transverse.theta_cy,
      "transverse.Delta_s": transverse.Delta_s,
    });

  const planes = padPlanes(basis, {
    pad,
    longitudinal: { ...args.rotation, Delta_st: state.Delta_st, Delta_cy: state.Delta_cy },
    transverse: transverse && { ...transverse, Delta_st: transverse.Delta_s, Delta_cy: inch.times(0) },
  });
  const strain = plane("longitudinal", planes.longitudinal);
  if (planes.transverse) plane("transverse", planes.transverse);
  bearings.padStability(basis, { pad, G_min, sigma_s, deck: args.deck, P_u: args.P_u, Delta_s: state.Delta_s });
  return strain;
}

/** Checks a plain or steel-reinforced elastomeric bearing by Method A, or a steel-reinforced one by Method B. */
export const elastomericBearing = defineProcedure(
  { id: "design.elastomericBearing", ref: "14.7.5, 14.7.6", title: "Elastomeric bearing", evidence: "example" },
  (basis, args: ElastomericBearingArguments): ElastomericBearing => {
    const { pad, method, P_D, P_L, P_min, movement } = args;
    requirePositive({ P_D });
    requireNonNegative({ P_L });
    requireSuitable(args);
    listInputs(args);
    assume("Not checked for the pad: the concrete under it, plates and anchors, and seismic or other extreme events.");
    const geometry = bearings.padGeometry(basis, { pad });
    drawPad(pad, geometry.height);
    const material = bearings.elastomer(basis, args.elastomer);
    const { G_min, G_max, a_cr } = material;

    const { A } = geometry;
    const { P_s, ...stresses } = part("Loads and stresses", () => {
      const P_s = step("P_s", "kip", "P_D + P_L", { P_D, P_L }, "Service load");
      const sigma_D = step("sigma_D", "ksi", "P_D / A", { P_D, A }, "Stress from dead load");
      const sigma_L = step("sigma_L", "ksi", "P_L / A", { P_L, A }, "Stress from live load");
      const sigma_s = step("sigma_s", "ksi", "P_s / A", { P_s, A }, "Service stress");
      if (P_min.greaterThan(P_s.times(1 + 1e-9)))
        throw new CalcError(`P_min = ${P_min.toString()} is the least load, and cannot exceed P_D + P_L`);
      if (args.P_u?.lessThan(P_s.times(1 - 1e-9)))
        throw new CalcError(`P_u = ${args.P_u.toString()} is a factored load, and cannot be less than P_D + P_L`);
      checkThat("Uplift", "max(-P_min, 0)", "0 * kip", { P_min }, "14.6.1", "stability");
      return { P_s, sigma_D, sigma_L, sigma_s };
    });
    const { sigma_D, sigma_L, sigma_s } = stresses;
    const result: Partial<ElastomericBearing> = {};

    let [Delta_st, Delta_cy, Delta_s] = [inch.times(0), inch.times(0), inch.times(0)];
    const Delta_t = args.method === "B" ? args.transverse?.Delta_s : undefined;
    if (movement !== "fixed" || Delta_t?.greaterThan(0)) {
      const moves: BearingMovement = movement === "fixed" ? { Delta_s: Delta_st, Delta_cy } : movement;
      Delta_st = moves.Delta_s;
      Delta_cy = orDefault("Delta_cy", moves.Delta_cy, Delta_cy, "Movement from traffic");
      const Delta_u = moves.Delta_u ?? Delta_st;
      requireNonNegative({ Delta_s: Delta_st, Delta_cy, Delta_u });
      const total = (name: string, along: string, description: string): Length =>
        step(
          name,
          "in",
          Delta_t ? `sqrt((${along}) ** 2 + Delta_t ** 2)` : along,
          { Delta_st, Delta_cy, Delta_u_st: Delta_u, Delta_t },
          description,
        );
      Delta_s = total("Delta_s", "Delta_st + Delta_cy", "Total shear deformation");
      bearings.padShearDeformation(basis, { pad, Delta_s });
      if (args.anchored) assume("The pad is anchored, and its anchorage is designed separately for $H_bu$.", "14.8.3");
      const Delta_h = total(
        "Delta_u",
        `${moves.Delta_u ? "Delta_u_st" : "Delta_st"} + Delta_cy`,
        "Deformation for the horizontal force",
      );
      result.slip = bearings.padSlip(basis, { pad, G_max, Delta_u: Delta_h, ...(!args.anchored && { P_min, P_s }) });
    }

    if (args.method === "A") {
      result.compression = bearings.padCompression(basis, { pad, G_min, fixed: movement === "fixed", P_s });
      bearings.padProportions(basis, { pad });
    }
    if (pad.type !== "plain") {
      if (args.method === "B")
        result.strain = methodB(basis, args, { ...material, ...stresses, pad, Delta_st, Delta_cy, Delta_s });
      const F_y = orDefault("F_y", args.F_y, ksi.times(36), "Yield strength of the shims");
      result.shims = bearings.padReinforcement(basis, { pad, sigma_s, sigma_L, F_y });
    }
    const deflection = bearings.padDeflection(basis, {
      pad,
      method,
      G_min,
      a_cr,
      sigma_D,
      sigma_L,
      strains: args.strains,
    });
    return { ...result, ...geometry, ...material, ...stresses, P_s, deflection };
  },
);
