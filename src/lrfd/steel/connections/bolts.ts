import {
  assume,
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
  type Basis,
} from "../../../calc";
import { inch, type Area, type Force, type Length, type Stress } from "../../../units";
import { boltStrength, pretension, requireCount, type Bolt } from "./bolt-sizes";
import { boltBearingFactor, boltShearFactor, boltTensionFactor } from "./factors";

/** These provisions reproduce an example that was worked to the 8th Edition. */
export const FROM_EXAMPLE = { evidence: "example", editions: { 8: { evidence: "example" } } } as const;

/** The same, where two public readings of the 10th Edition agree with that example. */
export const ALSO_IN_TENTH = {
  evidence: "example",
  editions: { 8: { evidence: "example" }, 10: { evidence: "secondary" } },
} as const;

/** A nominal and a factored resistance. */
export interface ConnectionResistance {
  R_n: Force;
  R_r: Force;
}

function checkDemand(name: string, R_u: Force | undefined, R_r: Force, ref: string): void {
  if (R_u === undefined) return;
  requireNonNegative({ R_u });
  checkThat(name, "R_u", "R_r", { R_u, R_r }, ref, "strength");
}

function boltSection(basis: Basis, bolt: Bolt): { A_b: Area; F_ub: Stress } {
  const F_ub = boltStrength(basis, { bolt });
  return { F_ub, A_b: step("A_b", "in^2", "pi * d ** 2 / 4", { d: bolt.d }, "Area of the bolt") };
}

export interface BoltShearArguments {
  bolt: Bolt;
  /** Whether the threads lie in the shear planes. */
  threads: "included" | "excluded";
  /** Number of shear planes. */
  N_s: number;
  /** In a lap splice in tension, the distance between the end bolts along the force. Leave it out in other joints. */
  L_joint?: Length;
  /** Factored shear on one bolt. */
  R_u?: Force;
}

/** Shear resistance of one high-strength bolt at the strength limit state. */
export const boltShear = defineProcedure(
  {
    id: "steel.boltShear",
    ref: "6.13.2.7",
    title: "Bolt in shear",
    covers: ["6.13.2.7-1", "6.13.2.7-2"],
    ...ALSO_IN_TENTH,
  },
  (basis, { bolt, threads, N_s, L_joint, R_u }: BoltShearArguments): ConnectionResistance => {
    requireCount({ N_s }, 1);
    const [formula, ref] = choose("the position of the threads", threads, {
      excluded: ["0.56 * A_b * F_ub * N_s", "6.13.2.7-1"],
      included: ["0.45 * A_b * F_ub * N_s", "6.13.2.7-2"],
    } as const);
    let R_n = step("R_n", "kip", formula, { ...boltSection(basis, bolt), N_s }, `Resistance, threads ${threads}`, ref);
    if (L_joint !== undefined) {
      requireNonNegative({ L_joint });
      const reduced = "L_joint > 38 * inch ? 0.83 * R_n : R_n";
      R_n = step("R_nj", "kip", reduced, { L_joint, R_n }, "Allowing for the joint's length", "6.13.2.7");
    }
    const phi_s = boltShearFactor(basis);
    const R_r = step(
      "R_r",
      "kip",
      L_joint ? "phi_s * R_nj" : "phi_s * R_n",
      { phi_s, R_n, R_nj: R_n },
      "Factored resistance of one bolt",
    );
    checkDemand("Bolt shear", R_u, R_r, "6.13.2.7");
    return { R_n, R_r };
  },
);

/** The class of a faying surface. */
export type FayingSurface = "A" | "B" | "C";

/** The slip coefficient of a faying surface. */
export const surfaceFactor = defineProcedure(
  {
    id: "steel.surfaceFactor",
    ref: "Table 6.13.2.8-3",
    title: "Surface condition factor",
    evidence: "secondary",
    editions: { 8: { evidence: "secondary" }, 10: { evidence: "secondary" } },
  },
  (_basis, { surface }: { surface: FayingSurface }): number =>
    state("K_s", choose("the surface class", surface, { A: 0.3, B: 0.5, C: 0.3 }), `Class ${surface} surface`),
);

export interface BoltSlipArguments {
  bolt: Bolt;
  surface: FayingSurface;
  /** Number of slip planes. */
  N_s: number;
  /** Hole size factor of Table 6.13.2.8-2, for other than standard holes. */
  K_h?: number;
  /** Service II shear on one bolt. */
  R_s?: Force;
}

/** Slip resistance of one pretensioned bolt that carries no applied tension. */
export const boltSlip = defineProcedure(
  {
    id: "steel.boltSlip",
    ref: "6.13.2.8",
    title: "Slip resistance of a bolt",
    covers: ["6.13.2.8-1"],
    ...ALSO_IN_TENTH,
  },
  (basis, { bolt, surface, N_s, K_h: given, R_s }: BoltSlipArguments): { R_n: Force } => {
    requireCount({ N_s }, 1);
    const K_h = given ?? state("K_h", 1, "Standard holes", "Table 6.13.2.8-2");
    requirePositive({ K_h });
    requireRange("K_h", K_h, [null, 1], "Table 6.13.2.8-2");
    const K_s = surfaceFactor(basis, { surface });
    const P_t = pretension(basis, { bolt });
    const R_n = step("R_n", "kip", "K_h * K_s * N_s * P_t", { K_h, K_s, N_s, P_t }, "Slip resistance", "6.13.2.8-1");
    if (R_s !== undefined) {
      requireNonNegative({ R_s });
      checkThat("Bolt slip", "R_s", "R_n", { R_s, R_n }, "6.13.2.8", "service");
    }
    return { R_n };
  },
);

export interface BoltBearingArguments {
  /** Diameter of the bolt. */
  d: Length;
  /** Thickness of the connected material. */
  t: Length;
  F_u: Stress;
  /** Clear distance along the force, from the hole to the next hole or to the end of the part. */
  L_c: Length;
  R_u?: Force;
}

/** Bearing resistance of the material at one standard, oversize or short-slotted hole. */
export const boltBearing = defineProcedure(
  {
    id: "steel.boltBearing",
    ref: "6.13.2.9",
    title: "Bearing at a bolt hole",
    covers: ["6.13.2.9-1", "6.13.2.9-2"],
    ...ALSO_IN_TENTH,
  },
  (basis, { d, t, F_u, L_c, R_u }: BoltBearingArguments): ConnectionResistance => {
    requirePositive({ d, t, F_u, L_c });
    const formula = "L_c >= 2 * d ? 2.4 * d * t * F_u : 1.2 * L_c * t * F_u";
    const R_n = step("R_n", "kip", formula, { d, t, F_u, L_c }, "Resistance of one hole", "6.13.2.9");
    const R_r = step("R_r", "kip", "phi_bb * R_n", { phi_bb: boltBearingFactor(basis), R_n }, "Factored resistance");
    checkDemand("Bearing at a bolt hole", R_u, R_r, "6.13.2.9");
    return { R_n, R_r };
  },
);

export interface BoltTensionArguments {
  bolt: Bolt;
  /** Factored tension in the bolt, with prying. */
  T_u?: Force;
  /** The factored shear that acts with it, and the nominal shear resistance from `boltShear`. */
  shear?: { P_u: Force; R_n: Force };
}

const boltTensileResistance = defineEquation({
  ref: "6.13.2.10.2-1",
  title: "Tensile resistance of the bolt",
  evidence: "unconfirmed",
  result: { T_n: "kip" },
  inputs: { A_b: "in^2", F_ub: "ksi" },
  formula: "0.76 * A_b * F_ub",
});

/** Tensile resistance of one bolt, reduced for any shear that it also carries. */
export const boltTension = defineProcedure(
  { id: "steel.boltTension", ref: "6.13.2.10", title: "Bolt in tension", evidence: "unconfirmed" },
  (basis, { bolt, T_u, shear }: BoltTensionArguments): { T_n: Force; T_r: Force } => {
    assume("Not checked for the bolt in tension: fatigue. Any prying is included in its force.", "6.13.2.10");
    const section = boltSection(basis, bolt);
    let k = 1;
    if (shear) {
      requireNonNegative({ P_u: shear.P_u });
      requirePositive({ R_n: shear.R_n });
      const formula = "P_u / R_n <= 0.33 ? 1 : sqrt(max(1 - (P_u / (phi_s * R_n)) ** 2, 0))";
      k = step("k", "1", formula, { ...shear, phi_s: boltShearFactor(basis) }, "Reduction for shear", "6.13.2.11");
    }
    let T_n = boltTensileResistance(basis, section, shear ? "T_n0" : "T_n");
    if (shear) T_n = step("T_n", "kip", "k * T_n0", { k, T_n0: T_n }, "Resistance with that shear", "6.13.2.11");
    const T_r = step("T_r", "kip", "phi_t * T_n", { phi_t: boltTensionFactor(basis), T_n }, "Factored resistance");
    if (T_u !== undefined) {
      requireNonNegative({ T_u });
      checkThat("Bolt tension", "T_u", "T_r", { T_u, T_r }, "6.13.2.10", "strength");
    }
    return { T_n, T_r };
  },
);

export interface FillerArguments {
  /** Total thickness of the fillers. */
  t_fill: Length;
  b_fill: Length;
  /** The smaller of the connected plate's area and the sum of the splice plates' areas. */
  A_p: Area;
}

/** The factor on the shear resistance of bolts that pass through a filler that is not extended and bolted. */
export const fillerReduction = defineProcedure(
  { id: "steel.fillerReduction", ref: "6.13.6.1.4", title: "Reduction for a filler", ...FROM_EXAMPLE },
  (_basis, { t_fill, b_fill, A_p }: FillerArguments): { gamma: number; R: number } => {
    requireNonNegative({ t_fill });
    requirePositive({ b_fill, A_p });
    const gamma = step("gamma", "1", "b_fill * t_fill / A_p", { b_fill, t_fill, A_p }, "Ratio of the filler's area");
    // Rounded, so that a difference of two plates that is meant to be 1/4 in is never taken as less.
    if (Number(t_fill.in(inch).toFixed(6)) < 0.25) {
      note("A filler thinner than 0.25 in does not reduce the bolts' resistance.", "6.13.6.1.4");
      return { gamma, R: 1 };
    }
    return { gamma, R: step("R", "1", "(1 + gamma) / (1 + 2 * gamma)", { gamma }, "Reduction", "6.13.6.1.4-1") };
  },
);
