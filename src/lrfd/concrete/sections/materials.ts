import {
  assume,
  checkThat,
  choose,
  defineConstant,
  defineEquation,
  defineProcedure,
  requirePositive,
  requireRange,
  state,
  step,
} from "../../../calc";
import {
  CalcError,
  degF,
  kcf,
  ksi,
  type Area,
  type Length,
  type Quantity,
  type Stress,
  type UnitWeight,
} from "../../../units";

export const isLightweight = (w_c: UnitWeight): boolean => w_c.in(kcf) <= 0.135 + 1e-12;

/** Lightweight concrete is covered to 10 ksi only. */
export function requireLightweightStrength(f_c_prime: Stress, ref: string, reason?: string): void {
  requireRange("f_c_prime of lightweight concrete", f_c_prime, [null, ksi.times(10)], ref, reason);
}

/** Bars above 75 ksi are for Seismic Zone 1. */
export function assumeZoneForBars(f_y: Stress): void {
  if (f_y.in(ksi) > 75 + 1e-9)
    assume("The bridge is in Seismic Zone 1, where bars above 75 ksi may be used.", "5.4.3.3");
}

const modulusEquation = defineEquation({
  id: "concrete.modulus",
  ref: "5.4.2.4-1",
  title: "Modulus of elasticity of concrete",
  evidence: "text",
  result: { E_c: "ksi" },
  inputs: { K_1: "1", w_c: "kcf", f_c_prime: "ksi" },
  defaults: { K_1: 1 },
  formula: "120000 * K_1 * w_c ** 2 * f_c_prime ** 0.33",
  empirical: true,
  valid: { w_c: [0.09, 0.155], f_c_prime: [2.4, 15] },
  editions: { 8: { evidence: "text" } },
});

/** Modulus of elasticity of concrete. `w_c` is the unit weight without reinforcement, usually 0.145 kcf. */
export const modulus: typeof modulusEquation = Object.assign(
  (...[basis, args, naming]: Parameters<typeof modulusEquation>): Stress => {
    const E_c = modulusEquation(basis, args, naming);
    if (isLightweight(args.w_c)) requireLightweightStrength(args.f_c_prime, "5.4.2.4", args.outOfRange);
    return E_c;
  },
  { provision: modulusEquation.provision },
);

export interface PretensionedModulusArguments {
  f_c_prime: Stress;
  /** Strength at transfer. */
  f_ci_prime: Stress;
  /** Unit weight without reinforcement. */
  w_c: UnitWeight;
  /** Aggregate factor, 1 by default. */
  K_1?: number;
}

/** Moduli of a pretensioned beam's concrete, at transfer and in service. Some owners have their own formula for these. */
export const pretensionedModulus = defineProcedure(
  { id: "concrete.pretensionedModulus", ref: "5.4.2.4", title: "Moduli of the beam's concrete", evidence: "text" },
  (basis, { f_c_prime, f_ci_prime, w_c, K_1 }: PretensionedModulusArguments): { E_ci: Stress; E_c: Stress } => ({
    E_ci: modulus(basis, { f_c_prime: f_ci_prime, w_c, K_1 }, { name: "E_ci", description: "Modulus at transfer" }),
    E_c: modulus(basis, { f_c_prime, w_c, K_1 }),
  }),
);

/** Modulus of the deck on a pretensioned beam, for the composite section. */
export const compositeDeckModulus = defineProcedure(
  { id: "concrete.compositeDeckModulus", ref: "5.4.2.4", title: "Modulus of the deck", evidence: "text" },
  (basis, { f_c_prime, w_c }: { f_c_prime: Stress; w_c: UnitWeight }): Stress =>
    modulus(basis, { f_c_prime, w_c }, { name: "E_c_deck", description: "Modulus of the deck" }),
);

const ruptureEquation = defineEquation({
  id: "concrete.ruptureModulus",
  ref: "5.4.2.6",
  title: "Modulus of rupture",
  evidence: "text",
  result: { f_r: "ksi" },
  inputs: { lambda: "1", f_c_prime: "ksi" },
  defaults: { lambda: 1 },
  formula: "0.24 * lambda * sqrt(f_c_prime)",
  empirical: true,
  valid: { lambda: [0.75, 1], f_c_prime: [2.4, 15] },
});

/** Modulus of rupture of concrete. `lambda` is 1 for normal weight concrete. */
export const ruptureModulus: typeof ruptureEquation = Object.assign(
  (...[basis, args, naming]: Parameters<typeof ruptureEquation>): Stress => {
    const f_r = ruptureEquation(basis, args, naming);
    if ((args.lambda ?? 1) < 1) requireLightweightStrength(args.f_c_prime, "5.4.2.6", args.outOfRange);
    return f_r;
  },
  { provision: ruptureEquation.provision },
);

const densityFromSplitting = defineEquation({
  ref: "5.4.2.8-1",
  title: "Concrete density factor",
  evidence: "text",
  result: { lambda: "1" },
  inputs: { f_ct: "ksi", f_c_prime: "ksi" },
  formula: "min(4.7 * f_ct / sqrt(f_c_prime), 1)",
  empirical: true,
  valid: { f_c_prime: [2.4, 10] },
  editions: { 8: { evidence: "text" } },
});

const densityFromWeight = defineEquation({
  ref: "5.4.2.8-2",
  title: "Concrete density factor",
  evidence: "text",
  result: { lambda: "1" },
  inputs: { w_c: "kcf" },
  formula: "min(max(7.5 * w_c, 0.75), 1)",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

/** The density factor λ, from the unit weight or, for lightweight concrete, from a specified splitting strength `f_ct`. */
export const densityFactor = defineProcedure(
  { id: "concrete.densityFactor", ref: "5.4.2.8", title: "Concrete density factor", evidence: "text" },
  (basis, { w_c, f_ct, f_c_prime }: { w_c: UnitWeight; f_ct?: Stress; f_c_prime?: Stress }): number => {
    requirePositive({ w_c });
    if (!isLightweight(w_c)) return state<number>("lambda", 1, "Density factor of normal weight concrete", "5.4.2.8");
    if (f_ct === undefined) return densityFromWeight(basis, { w_c });
    if (f_c_prime === undefined) throw new CalcError("f_c_prime is needed with f_ct", { code: "missing-input" });
    requirePositive({ f_ct });
    return densityFromSplitting(basis, { f_ct, f_c_prime });
  },
);

/** Coefficient of thermal expansion of concrete, where no test gives it. */
export const thermalCoefficient = defineProcedure(
  { id: "concrete.thermalCoefficient", ref: "5.4.2.2", title: "Coefficient of thermal expansion", evidence: "text" },
  (_basis, { density }: { density: "normal weight" | "lightweight" }): Quantity<0, 0, -1, 0, 0> => {
    const perDegree = choose("the density", density, { "normal weight": 6e-6, lightweight: 5e-6 });
    return state("alpha", degF.pow(-1).times(perDegree), `Thermal expansion of ${density} concrete`, "5.4.2.2");
  },
);

/** Poisson's ratio of uncracked concrete. */
export const poissonRatio = defineConstant({
  id: "concrete.poissonRatio",
  ref: "5.4.2.5",
  title: "Poisson's ratio of concrete",
  evidence: "text",
  symbol: "nu",
  value: 0.2,
});

/** Checks the design strength against the least allowed for its use. */
export const minimumStrength = defineProcedure(
  { id: "concrete.minimumStrength", ref: "5.4.2.1", title: "Least concrete strength", evidence: "text" },
  (
    _basis,
    { f_c_prime, use }: { f_c_prime: Stress; use: "reinforced" | "prestressed" | "deck" },
  ): { f_c_min: Stress } => {
    requirePositive({ f_c_prime });
    const least = choose("the use", use, { reinforced: 2.4, prestressed: 4, deck: 4 });
    const f_c_min = state("f_c_min", ksi.times(least), `Least strength of ${use} concrete`, "5.4.2.1");
    checkThat("Concrete strength", "f_c_min", "f_c_prime", { f_c_min, f_c_prime }, "5.4.2.1", "detailing");
    return { f_c_min };
  },
);

/** Modulus of elasticity of reinforcing bars. */
export const barModulus = defineConstant({
  id: "concrete.barModulus",
  ref: "5.4.3.2",
  title: "Modulus of elasticity of bars",
  evidence: "text",
  symbol: "E_s",
  value: ksi.times(29000),
});

/** Modulus of elasticity of prestressing strand. */
export const strandModulus = defineConstant({
  id: "concrete.strandModulus",
  ref: "5.4.4.2",
  title: "Modulus of elasticity of strand",
  evidence: "text",
  symbol: "E_p",
  value: ksi.times(28500),
});

// Tensile strength (ksi) and the ratio of yield to tensile strength.
const PRESTRESSING_STEELS = { strand: [270, 0.9], "plain bar": [150, 0.85], "deformed bar": [150, 0.8] } as const;

/** Strengths and modulus of Grade 270 low-relaxation strand or of a high-strength bar. */
export const prestressingSteel = defineProcedure(
  {
    id: "concrete.prestressingSteel",
    ref: "5.4.4",
    title: "Prestressing steel",
    evidence: "text",
    covers: ["Table 5.4.4.1-1"],
  },
  (basis, { type }: { type: keyof typeof PRESTRESSING_STEELS }): { f_pu: Stress; f_py: Stress; E_p: Stress } => {
    const [strength, ratio] = choose("the steel", type, PRESTRESSING_STEELS);
    const f_pu = state("f_pu", ksi.times(strength), `Tensile strength of ${type}`, "Table 5.4.4.1-1");
    const f_py = step("f_py", "ksi", `${ratio} * f_pu`, { f_pu }, "Yield strength", "Table 5.4.4.1-1");
    const E_p =
      type === "strand"
        ? strandModulus(basis)
        : state("E_p", ksi.times(30000), "Modulus of elasticity of prestressing bars", "5.4.4.2");
    return { f_pu, f_py, E_p };
  },
);

export const ductThicknessRatio = defineConstant({
  id: "concrete.ductThicknessRatio",
  ref: "5.4.6.2",
  title: "Greatest ratio of duct size to concrete thickness",
  evidence: "text",
  symbol: "k_duct",
  value: 0.54,
});

export interface DuctSizeArguments {
  /** Inside diameter of the duct. */
  d_duct: Length;
  /** Outside size of the duct, where it differs enough from `d_duct` to matter. */
  d_outside?: Length;
  /** Least gross thickness of the concrete at the duct. */
  t: Length;
  /** One bar or strand of diameter `d_b`, or several of total area `A_ps`. */
  tendon: { d_b: Length } | { A_ps: Area; pulledThrough: boolean };
}

/** Checks a post-tensioning duct against its tendon and the concrete round it. */
export const ductSize = defineProcedure(
  { id: "concrete.ductSize", ref: "5.4.6.2", title: "Size of duct", evidence: "text" },
  (basis, { d_duct, d_outside, t, tendon }: DuctSizeArguments): { A_duct: Area } => {
    requirePositive({ d_duct, t, ...("d_b" in tendon ? tendon : { A_ps: tendon.A_ps }) });
    const A_duct = step("A_duct", "in^2", "pi * d_duct ** 2 / 4", { d_duct }, "Inside area of the duct");
    if ("d_b" in tendon)
      checkThat("Duct diameter", "d_b + 0.25 * inch", "d_duct", { ...tendon, d_duct }, "5.4.6.2", "detailing");
    else
      checkThat(
        "Duct area",
        tendon.pulledThrough ? "2.5 * A_ps" : "2 * A_ps",
        "A_duct",
        { A_ps: tendon.A_ps, A_duct },
        "5.4.6.2",
        "detailing",
      );
    const k_duct = ductThicknessRatio(basis);
    checkThat(
      "Duct size for the thickness",
      d_outside ? "d_outside" : "d_duct",
      "k_duct * t",
      { d_duct, d_outside, k_duct, t },
      "5.4.6.2",
      "detailing",
    );
    return { A_duct };
  },
);
