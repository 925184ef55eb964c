/** One-way and two-way shear in footings and slabs. */
import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  quietly,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
  type Basis,
} from "../../../../calc";
import { CalcError, inch, type Area, type Force, type Length, type Stress } from "../../../../units";
import { densityFactor, requireYield, type ConcreteArguments } from "../limits";
import { shearFactorFor } from "../../sections/resistance-factors";
import { concreteShear } from "../../sections/shear-equations";

export interface ShearDemand {
  /** Size of the factored shear, to be checked. */
  V_u?: Force;
  /** Resistance factor, where it is not that of Art. 5.5.4.2, as at an extreme event. */
  phi?: number;
}

/** Factors a nominal shear resistance, and checks the demand if there is one. */
export function factoredShear(basis: Basis, name: string, V_n: Force, { V_u, phi }: ShearDemand, ref: string): Force {
  const phi_v = shearFactorFor(basis, phi);
  const V_r = step("V_r", "kip", "phi_v * V_n", { phi_v, V_n }, "Factored resistance");
  if (V_u !== undefined) {
    requireNonNegative({ V_u });
    checkThat(name, "V_u", "V_r", { V_u, V_r }, ref, "strength");
  }
  return V_r;
}

const onPerimeter = { lambda: "1", f_c_prime: "ksi", b_o: "in", d_v: "in" } as const;

export interface FootingOneWayArguments extends ConcreteArguments, ShearDemand {
  /** Width of the critical section. */
  b: Length;
  d_v: Length;
  /** Overall thickness. */
  h: Length;
  /** From the face of the column or wall to the point of zero shear. */
  L_v: Length;
}

/**
 * One-way shear in a footing without stirrups, with β = 2. That holds where zero shear is within 3 d_v of the face, or the
 * footing is under 16 in thick; any other footing needs the general procedure of Art. 5.7.3.4.2.
 */
export const footingOneWayShear = defineProcedure(
  { id: "concrete.footingOneWayShear", ref: "5.12.8.6.2", title: "One-way shear", evidence: "text" },
  (basis, args: FootingOneWayArguments): { V_n: Force; V_r: Force } => {
    const { b, d_v, h, L_v, f_c_prime } = args;
    requirePositive({ b, d_v, h });
    requireNonNegative({ L_v });
    if (d_v.atLeast(h)) throw new CalcError(`d_v = ${d_v.toString()} must be less than h = ${h.toString()}`);
    const lambda = densityFactor(args, 10, "5.12.8.6");
    const thin = h.lessThan(inch.times(16));
    if (!thin) requireRange("L_v", L_v, [null, d_v.times(3)], "5.7.3.4.1");
    const beta = state(
      "beta",
      2,
      thin ? "The footing is under 16 in thick" : "Zero shear is within three shear depths of the face",
      "5.7.3.4.1",
    );
    const V_n = concreteShear(
      basis,
      { beta, lambda, f_c_prime, b_v: b, d_v },
      { name: "V_n", description: "Resistance of the concrete" },
    );
    return { V_n, V_r: factoredShear(basis, "One-way shear", V_n, args, "5.12.8.6.2") };
  },
);

const plainPunching = defineEquation({
  ref: "5.12.8.6.3-1",
  title: "Two-way resistance without stirrups",
  evidence: "text",
  result: { V_n: "kip" },
  inputs: { beta_c: "1", ...onPerimeter },
  formula: "min(0.063 + 0.126 / beta_c, 0.126) * lambda * sqrt(f_c_prime) * b_o * d_v",
  empirical: true,
  valid: { beta_c: [1, null] },
  editions: { 8: { evidence: "text" } },
});

const punchingConcrete = defineEquation({
  ref: "5.12.8.6.3-3",
  title: "Resistance of the concrete",
  evidence: "text",
  result: { V_c: "kip" },
  inputs: onPerimeter,
  formula: "0.0632 * lambda * sqrt(f_c_prime) * b_o * d_v",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const punchingSteel = defineEquation({
  ref: "5.12.8.6.3-4",
  title: "Resistance of the stirrups",
  evidence: "text",
  result: { V_s: "kip" },
  inputs: { A_v: "in^2", f_y: "ksi", d_v: "in", s: "in" },
  formula: "A_v * f_y * d_v / s",
  editions: { 8: { evidence: "text" } },
});

const reinforcedPunching = defineEquation({
  ref: "5.12.8.6.3-2",
  title: "Two-way resistance with stirrups",
  evidence: "text",
  result: { V_n: "kip" },
  inputs: { V_c: "kip", V_s: "kip", ...onPerimeter },
  formula: "min(V_c + V_s, 0.192 * lambda * sqrt(f_c_prime) * b_o * d_v)",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

export interface TwoWayShearArguments extends ConcreteArguments, ShearDemand {
  /** The column, pile or pad that delivers the load. */
  loaded: { shape: "rectangle"; c_1: Length; c_2: Length } | { shape: "circle"; D: Length };
  d_v: Length;
  /** The critical perimeter, where an edge or a neighboring load shortens it. The default runs all round, d_v / 2 from the faces. */
  b_o?: Length;
  /** All the legs on one perimeter, and the spacing between perimeters. */
  stirrups?: { A_v: Area; s: Length; f_y: Stress };
}

/** Two-way (punching) shear in a footing or slab around a column, a pile or another concentrated load. */
export const twoWayShear = defineProcedure(
  { id: "concrete.twoWayShear", ref: "5.12.8.6.3", title: "Two-way shear", evidence: "text" },
  (basis, args: TwoWayShearArguments): { b_o: Length; beta_c: number; V_n: Force; V_r: Force } => {
    const { loaded, d_v, f_c_prime, stirrups } = args;
    const around = choose("the shape of the loaded area", loaded?.shape, {
      rectangle: "2 * (c_1 + d_v) + 2 * (c_2 + d_v)",
      circle: "pi * (D + d_v)",
    });
    const sides: Record<string, Length> =
      loaded.shape === "circle" ? { D: loaded.D } : { c_1: loaded.c_1, c_2: loaded.c_2 };
    requirePositive({ ...sides, d_v });
    const lambda = densityFactor(args, 10, "5.12.8.6");
    const allRound = (): Length =>
      step("b_o", "in", around, { ...sides, d_v }, "Critical perimeter, clear of edges and other loads", "5.12.8.6.1");
    const b_o = args.b_o ?? allRound();
    requirePositive({ b_o });
    if (args.b_o) requireRange("b_o", b_o, [null, quietly(allRound)], "5.12.8.6.1");
    const beta_c = step(
      "beta_c",
      "1",
      loaded.shape === "circle" ? "1" : "max(c_1, c_2) / min(c_1, c_2)",
      sides,
      "Long side over short side of the loaded area",
    );
    const section = { lambda, f_c_prime, b_o, d_v };
    let V_n: Force;
    if (stirrups) {
      requirePositive({ A_v: stirrups.A_v, s: stirrups.s });
      requireYield(stirrups.f_y, 75, "5.7.2.7");
      V_n = reinforcedPunching(basis, {
        ...section,
        V_c: punchingConcrete(basis, section),
        V_s: punchingSteel(basis, { ...stirrups, d_v }),
      });
    } else V_n = plainPunching(basis, { ...section, beta_c });
    return { b_o, beta_c, V_n, V_r: factoredShear(basis, "Two-way shear", V_n, args, "5.12.8.6.3") };
  },
);

export interface PileShareArguments {
  /** From the critical section to the pile's center, positive away from the column. */
  x: Length;
  /** Width or diameter of the pile. */
  D: Length;
}

/** The fraction of a pile's load that counts as shear on a critical section that passes through or near it. */
export const pileShearShare = defineProcedure(
  { id: "concrete.pileShearShare", ref: "5.12.8.6.1", title: "Share of a pile's load in shear", evidence: "text" },
  (_basis, { x, D }: PileShareArguments): number => {
    requirePositive({ D });
    return step(
      "share",
      "1",
      "min(max(0.5 + x / D, 0), 1)",
      { x, D },
      "Part of the pile outside the section",
      "5.12.8.6.1",
    );
  },
);
