/** Checks that Methods A and B share. */
import {
  aside,
  checkThat,
  choose,
  defineConstant,
  defineEquation,
  defineProcedure,
  orDefault,
  requireNonNegative,
  requirePositive,
  state,
  step,
  type Basis,
} from "../../calc";
import { CalcError, inch, ksi, type Force, type Length, type Stress } from "../../units";
import { padGeometry, type Pad, type ReinforcedPad } from "./pad";

/** Checks that the elastomer is twice as thick as its shear deformation `Delta_s`, and gives the most that it can take. */
export const padShearDeformation = defineProcedure(
  {
    id: "bearings.padShearDeformation",
    ref: "14.7.5.3.2, 14.7.6.3.4",
    title: "Shear deformation",
    evidence: "example",
  },
  (basis, { pad, Delta_s }: { pad: Pad; Delta_s?: Length }): { Delta_max: Length } => {
    const { h_rt } = aside(() => padGeometry(basis, { pad }));
    const Delta_max = step("Delta_max", "in", "h_rt / 2", { h_rt }, "Greatest shear deformation");
    if (Delta_s !== undefined) {
      requireNonNegative({ Delta_s });
      checkThat("Shear deformation", "Delta_s", "Delta_max", { Delta_s, Delta_max }, "14.7.5.3.2", "service");
    }
    return { Delta_max };
  },
);

const plainPadSoftness = defineConstant({
  id: "bearings.plainPadSoftness",
  ref: "C14.7.6.3.3",
  title: "Deflection of a plain pad over that of a bonded layer",
  evidence: "unconfirmed",
  symbol: "k",
  value: 3,
});

/** Compressive strains under dead load and under total load, as fractions. */
export interface LayerStrains {
  dead: number;
  total: number;
}

export interface PadDeflectionArguments {
  pad: Pad;
  method: "A" | "B";
  G_min: Stress;
  a_cr: number;
  sigma_D: Stress;
  sigma_L: Stress;
  /** Strains from tests or from Figure C14.7.6.3.3-1, in place of the linear estimate. A plain pad has no covers. */
  strains?: { internal: LayerStrains; cover?: LayerStrains };
}

/** Initial deflections under dead, total and live load; creep; and live load with creep. */
export type PadDeflection = Record<"delta_D" | "delta_tot" | "delta_L" | "delta_cr" | "delta_Lcr", Length>;

/** Compressive deflections of a pad. Live load with creep is held to 1/8 in, for the sake of the deck joint. */
export const padDeflection = defineProcedure(
  { id: "bearings.padDeflection", ref: "14.7.5.3.6, 14.7.6.3.3", title: "Compressive deflection", evidence: "example" },
  (basis, { pad, method, G_min, a_cr, sigma_D, sigma_L, strains }: PadDeflectionArguments): PadDeflection => {
    requirePositive({ G_min });
    requireNonNegative({ a_cr, sigma_D, sigma_L });
    const { S_i, S_c, h_rt } = aside(() => padGeometry(basis, { pad }));
    const layer = (tag: string, name: string, S: number, given: LayerStrains | undefined): LayerStrains => {
      if (!strains)
        return estimatedStrains(basis, { tag, name, S, G_min, sigma_D, sigma_L, plain: pad.type === "plain" });
      if (!given) throw new CalcError("strains.cover is needed for a steel-reinforced pad", { code: "missing-input" });
      requireNonNegative({ dead: given.dead, total: given.total });
      if (given.total < given.dead || given.total >= 1)
        throw new CalcError(`the strains of ${name} must be fractions, with total no less than dead`);
      return {
        dead: state(`epsilon_D${tag}`, given.dead, `Strain of ${name} under dead load, as given`),
        total: state(`epsilon_T${tag}`, given.total, `Strain of ${name} under total load, as given`),
      };
    };
    const internal = layer("i", S_c ? "an internal layer" : "the pad", S_i, strains?.internal);
    const cover = S_c ? layer("c", "a cover", S_c, strains?.cover) : undefined;
    const sizes = pad.type === "plain" ? { h_rt } : { n: pad.n, h_ri: pad.h_ri, h_cover: pad.h_cover };
    const values = {
      ...sizes,
      epsilon_Di: internal.dead,
      epsilon_Ti: internal.total,
      epsilon_Dc: cover?.dead,
      epsilon_Tc: cover?.total,
    };
    const sum = (k: string): string =>
      cover ? `n * epsilon_${k}i * h_ri + 2 * epsilon_${k}c * h_cover` : `epsilon_${k}i * h_rt`;
    const delta_D = step("delta_D", "in", sum("D"), values, "Under dead load", "14.7.5.3.6");
    const delta_tot = step("delta_tot", "in", sum("T"), values, "Under total load");
    const delta_L = step("delta_L", "in", "delta_tot - delta_D", { delta_tot, delta_D }, "Under live load");
    const delta_cr = step("delta_cr", "in", "a_cr * delta_D", { a_cr, delta_D }, "Creep", "14.7.5.3.6");
    const delta_Lcr = step("delta_Lcr", "in", "delta_L + delta_cr", { delta_L, delta_cr }, "Live load and creep");
    if (choose("the method", method, { A: true, B: false }))
      checkThat("Compressive strain of a layer", "epsilon_Ti", "0.09", values, "14.7.6.3.3", "service");
    checkThat(
      "Deflection under live load and creep",
      "delta_Lcr",
      "0.125 * inch",
      { delta_Lcr },
      "C14.7.5.3.6",
      "service",
    );
    return { delta_D, delta_tot, delta_L, delta_cr, delta_Lcr };
  },
);

const layerStrain = defineEquation({
  ref: "C14.7.5.3.6-1",
  title: "Compressive strain of a bonded layer",
  evidence: "unconfirmed",
  result: { epsilon: "1" },
  inputs: { sigma: "ksi", G: "ksi", S: "1" },
  formula: "sigma / (4.8 * G * S ** 2)",
});

function estimatedStrains(
  basis: Basis,
  {
    tag,
    name,
    S,
    G_min,
    sigma_D,
    sigma_L,
    plain,
  }: { tag: string; name: string; S: number; G_min: Stress; sigma_D: Stress; sigma_L: Stress; plain: boolean },
): LayerStrains {
  const k = plain ? plainPadSoftness(basis) : 1;
  const strain = (symbol: string, sigma: Stress, load: string): number => {
    const naming = { name: `epsilon_${symbol}${tag}`, description: `Strain of ${name} under ${load} load` };
    const epsilon = layerStrain(basis, { sigma, G: G_min, S }, plain ? undefined : naming);
    return plain ? step(naming.name, "1", "k * epsilon", { k, epsilon }, naming.description) : epsilon;
  };
  return { dead: strain("D", sigma_D, "dead"), total: strain("T", sigma_D.plus(sigma_L), "total") };
}

export const leastShim = defineConstant({
  id: "bearings.leastShim",
  ref: "14.7.5.3.5",
  title: "Least thickness of a shim",
  evidence: "secondary",
  symbol: "h_min",
  value: inch.times(0.0625),
});

export interface PadReinforcementArguments {
  pad: ReinforcedPad;
  /** Total service stress. */
  sigma_s: Stress;
  sigma_L: Stress;
  /** Yield strength of the shims. */
  F_y: Stress;
  /** Fatigue threshold of the shims. */
  Delta_F_TH?: Stress;
}

/** Checks the thickness of a reinforced pad's shims and covers. */
export const padReinforcement = defineProcedure(
  {
    id: "bearings.padReinforcement",
    ref: "14.7.5.3.5",
    title: "Shims and covers",
    evidence: "example",
    covers: ["14.7.5.3.5-1", "14.7.5.3.5-2"],
  },
  (basis, args: PadReinforcementArguments): { h_service: Length; h_fatigue: Length } => {
    const { sigma_s, sigma_L, F_y } = args;
    const { h_ri, h_s, h_cover } = args.pad;
    const Delta_F_TH = orDefault(
      "Delta_F_TH",
      args.Delta_F_TH,
      ksi.times(24),
      "Fatigue threshold, Category A",
      "Table 6.6.1.2.5-3",
    );
    requirePositive({ h_ri, h_s, h_cover, F_y, Delta_F_TH });
    requireNonNegative({ sigma_s, sigma_L });
    const h_service = step(
      "h_service",
      "in",
      "3 * h_ri * sigma_s / F_y",
      { h_ri, sigma_s, F_y },
      "Shim required in service",
      "14.7.5.3.5-1",
    );
    const h_fatigue = step(
      "h_fatigue",
      "in",
      "2 * h_ri * sigma_L / Delta_F_TH",
      { h_ri, sigma_L, Delta_F_TH },
      "Shim required for fatigue",
      "14.7.5.3.5-2",
    );
    checkThat(
      "Shim thickness",
      "max(h_service, h_fatigue, h_min)",
      "h_s",
      { h_service, h_fatigue, h_min: leastShim(basis), h_s },
      "14.7.5.3.5",
      "detailing",
    );
    checkThat("Cover thickness", "h_cover", "0.7 * h_ri", { h_cover, h_ri }, "14.7.5.1", "detailing");
    return { h_service, h_fatigue };
  },
);

export interface PadSlipArguments {
  pad: Pad;
  G_max: Stress;
  /** Factored shear deformation. */
  Delta_u: Length;
  /** Least factored vertical load. Leave it out for a pad that is anchored. */
  P_min?: Force;
  /** Greatest service load, for an owner who limits the force by friction. Leave it out for a pad that is anchored. */
  P_s?: Force;
}

export interface PadSlip {
  /** Force to shear the pad. */
  H_bu: Force;
  /** The vertical load at which friction of 0.2 holds the pad. */
  P_req: Force;
  /** Force on the substructure: `H_bu`, unless the owner limits it. */
  H_sub: Force;
}

/** The horizontal force of a sheared pad, and the check that friction holds it. */
export const padSlip = defineProcedure(
  { id: "bearings.padSlip", ref: "14.6.3.1, C14.8.3.1", title: "Horizontal force and slip", evidence: "example" },
  (basis, { pad, G_max, Delta_u, P_min }: PadSlipArguments): PadSlip => {
    requirePositive({ G_max });
    requireNonNegative({ Delta_u });
    const { A, h_rt } = aside(() => padGeometry(basis, { pad }));
    const H_bu = step(
      "H_bu",
      "kip",
      "G_max * A * Delta_u / h_rt",
      { G_max, A, Delta_u, h_rt },
      "Force to shear the pad",
      "14.6.3.1-2",
    );
    const P_req = step("P_req", "kip", "H_bu / 0.2", { H_bu }, "Load needed for friction to hold it", "C14.8.3.1");
    if (P_min !== undefined) checkThat("Slip of the pad", "P_req", "P_min", { P_req, P_min }, "C14.8.3.1", "service");
    return { H_bu, P_req, H_sub: H_bu };
  },
);
