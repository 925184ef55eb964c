import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  note,
  orDefault,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
  type Basis,
} from "../../../calc";
import { CalcError, inch, kip, ksi, type Area, type Force, type Length, type Stress } from "../../../units";
import { needed } from "./needed";
import { shearFactorFor, type Bonding } from "./resistance-factors";

type Factors = readonly [c: number, mu: number, K_1: number, K_2: number];

// For normal weight concrete, then for lightweight where it differs. c and K_2 are in ksi.
const SURFACES = {
  "slab on roughened girder": [
    [0.28, 1, 0.3, 1.8],
    [0.28, 1, 0.3, 1.3],
  ],
  "slab on smooth girder": [[0.075, 0.6, 0.2, 0.8]],
  monolithic: [
    [0.4, 1.4, 0.25, 1.5],
    [0.24, 1, 0.25, 1],
  ],
  roughened: [
    [0.24, 1, 0.25, 1.5],
    [0.24, 1, 0.25, 1],
  ],
  "not roughened": [[0.075, 0.6, 0.2, 0.8]],
  steel: [[0.025, 0.7, 0.2, 0.8]],
} as const;

/** The kind of interface. Roughened means to an amplitude of 0.25 in; all are clean and free of laitance or paint. */
export type InterfaceSurface = keyof typeof SURFACES;

const interfaceArea = defineEquation({
  ref: "5.7.4.3-6",
  title: "Area of the interface",
  evidence: "text",
  result: { A_cv: "in^2" },
  inputs: { b_vi: "in", L_vi: "in" },
  formula: "b_vi * L_vi",
  editions: { 8: { evidence: "text" } },
});

const interfaceStress = defineEquation({
  ref: "5.7.4.5-1",
  title: "Interface shear stress",
  evidence: "text",
  result: { v_ui: "ksi" },
  inputs: { V_u: "kip", b_vi: "in", d_v: "in" },
  formula: "V_u / (b_vi * d_v)",
  editions: { 8: { evidence: "text" } },
});

const interfaceForce = defineEquation({
  ref: "5.7.4.5-2",
  title: "Interface shear force",
  evidence: "text",
  result: { V_ui: "kip" },
  inputs: { v_ui: "ksi", A_cv: "in^2" },
  formula: "v_ui * A_cv",
  editions: { 8: { evidence: "text" } },
});

const tensionSteel = defineEquation({
  ref: "5.7.4.5-3",
  title: "Steel for the net tension",
  evidence: "text",
  result: { A_vpc: "in^2" },
  inputs: { P_c: "kip", phi_v: "1", f_y: "ksi" },
  formula: "abs(P_c) / (phi_v * f_y)",
  editions: { 8: { evidence: "text" } },
});

const shearFriction = defineEquation({
  ref: "5.7.4.3-3",
  title: "Cohesion and friction",
  evidence: "text",
  result: { V_ni1: "kip" },
  inputs: { c: "ksi", A_cv: "in^2", mu: "1", A_vf: "in^2", f_y: "ksi", P_c: "kip" },
  formula: "c * A_cv + mu * (A_vf * f_y + P_c)",
  editions: { 8: { evidence: "text" } },
});

const crushingLimit = defineEquation({
  ref: "5.7.4.3-4",
  title: "Limit set by the concrete's strength",
  evidence: "text",
  result: { V_ni2: "kip" },
  inputs: { K_1: "1", f_c_prime: "ksi", A_cv: "in^2" },
  formula: "K_1 * f_c_prime * A_cv",
  editions: { 8: { evidence: "text" } },
});

const stressLimit = defineEquation({
  ref: "5.7.4.3-5",
  title: "Limit on the interface stress",
  evidence: "text",
  result: { V_ni3: "kip" },
  inputs: { K_2: "ksi", A_cv: "in^2" },
  formula: "K_2 * A_cv",
  editions: { 8: { evidence: "text" } },
});

const factoredInterfaceShear = defineEquation({
  ref: "5.7.4.3-1",
  covers: ["5.7.4.3-2"],
  title: "Factored interface shear resistance",
  evidence: "text",
  result: { V_ri: "kip" },
  inputs: { phi_v: "1", V_ni: "kip" },
  formula: "phi_v * V_ni",
  editions: { 8: { evidence: "text" } },
});

const minimumSteel = defineEquation({
  ref: "5.7.4.2-1",
  title: "Least interface steel",
  evidence: "text",
  result: { A_vf_min: "in^2" },
  inputs: { A_cv: "in^2", f_y: "ksi" },
  formula: "0.05 * ksi * A_cv / f_y",
  editions: { 8: { evidence: "text" } },
});

export const connectorSpacing = defineEquation({
  id: "concrete.greatestInterfaceSpacing",
  ref: "5.7.4.5",
  title: "Greatest spacing of interface steel",
  evidence: "text",
  result: { s_max: "in" },
  inputs: { h: "in" },
  formula: "min(48 * inch, h)",
});

export interface InterfaceShearArguments {
  surface: InterfaceSurface;
  lightweight?: boolean;
  /** Width of the interface. */
  b_vi: Length;
  /** Length of the interface, 12 in by default. Forces and steel are those within it. */
  L_vi?: Length;
  /** All the steel that crosses the interface within `L_vi`. */
  A_vf: Area;
  /** Counted up to 60 ksi. */
  f_y: Stress;
  /** Strength of the weaker concrete. */
  f_c_prime: Stress;
  /** Permanent net force across the interface, positive in compression. Tension takes its steel out of `A_vf`. */
  P_c?: Force;
  /** Size of the factored force along the interface. For a slab on a girder, give `V_u` and `d_v` instead. */
  V_ui?: Force;
  /** Size of the girder's factored vertical shear. */
  V_u?: Force;
  /** From the centroid of the tension steel to the middle of the slab. */
  d_v?: Length;
  /** Pass `false` for brackets, corbels and ledges. */
  cohesion?: boolean;
  /** All the girder's stirrups cross the interface and are anchored in the slab, which can waive the minimum. */
  stirrupsExtended?: boolean;
  /** Spacing of the steel along a girder. It is checked against the member's depth `h`. */
  s?: Length;
  h?: Length;
  castInPlaceBox?: boolean;
  bonding?: Bonding;
  /** Replaces the factor of Article 5.5.4.2; 1.0 at an extreme event. */
  phi?: number;
}

export interface InterfaceShear {
  A_cv: Area;
  v_ui?: Stress;
  V_ui?: Force;
  phi: number;
  V_ni: Force;
  V_ri: Force;
  /** The least steel, after any relief. */
  A_vf_min: Area;
  /** Steel taken by net tension. */
  A_vpc?: Area;
}

function demandOf(
  basis: Basis,
  { V_u, V_ui, d_v, b_vi }: InterfaceShearArguments,
  A_cv: Area,
): { v_ui: Stress; V_ui: Force } | undefined {
  if (V_u && V_ui) throw new CalcError("give V_ui or V_u, not both", { code: "conflicting-inputs" });
  if (V_ui) {
    requireNonNegative({ V_ui });
    return { V_ui, v_ui: step("v_ui", "ksi", "V_ui / A_cv", { V_ui, A_cv }, "Interface shear stress") };
  }
  if (!V_u) return undefined;
  const arm = needed({ d_v }, "with V_u");
  requirePositive(arm);
  requireNonNegative({ V_u });
  const v_ui = interfaceStress(basis, { V_u, b_vi, d_v: arm.d_v });
  return { v_ui, V_ui: interfaceForce(basis, { v_ui, A_cv }) };
}

/** Shear friction across a joint or a possible crack, with its minimum steel. */
export const interfaceShear = defineProcedure(
  { id: "concrete.interfaceShear", ref: "5.7.4", title: "Interface shear", evidence: "text" },
  (basis, args: InterfaceShearArguments): InterfaceShear => {
    const { surface, b_vi, f_c_prime, s, h } = args;
    let { A_vf, f_y, P_c = kip.times(0) } = args;
    const L_vi = orDefault("L_vi", args.L_vi, inch.times(12), "Length of interface considered");
    requirePositive({ b_vi, L_vi, f_y, f_c_prime });
    requireNonNegative({ A_vf });
    requireRange("f_c_prime", f_c_prime, [ksi.times(2.4), ksi.times(10)], "Appendix C5");
    const [normal, light = normal] = choose<readonly [Factors, Factors?]>("the surface", surface, SURFACES);
    const factors = args.lightweight ? light : normal;
    const c =
      args.cohesion === false
        ? state("c", ksi.times(0), "No cohesion is counted", "5.7.4.4")
        : state(
            "c",
            ksi.times(factors[0]),
            `Cohesion: ${surface}, ${args.lightweight ? "lightweight" : "normal weight"}`,
            "5.7.4.4",
          );
    const mu = state("mu", factors[1], "Friction factor", "5.7.4.4");
    const K_1 = state("K_1", factors[2], "Fraction of the concrete's strength available", "5.7.4.4");
    const K_2 = state("K_2", ksi.times(factors[3]), "Limiting interface stress", "5.7.4.4");
    if (f_y.in(ksi) > 60 + 1e-9)
      f_y = step("f_y", "ksi", "min(f_y, 60 * ksi)", { f_y }, "Design yield strength", "5.7.4.3");
    const phi_v = shearFactorFor(basis, args.phi, args.bonding);
    const A_cv = interfaceArea(basis, { b_vi, L_vi });
    const demand = demandOf(basis, args, A_cv);
    const A_vpc = P_c.lessThan(0) ? tensionSteel(basis, { P_c, phi_v, f_y }) : undefined;
    if (A_vpc) {
      checkThat("Steel for tension across the interface", "A_vpc", "A_vf", { A_vpc, A_vf }, "5.7.4.5-3", "strength");
      A_vf = step("A_vf", "in^2", "max(A_vf - A_vpc, 0)", { A_vf, A_vpc }, "Steel left for shear", "5.7.4.5");
      P_c = state("P_c", kip.times(0), "A tensile force gives no clamping", "5.7.4.3");
    }
    const values = { c, mu, K_1, K_2, A_cv, A_vf, f_y, P_c, f_c_prime, phi_v };
    const limits = {
      V_ni1: shearFriction(basis, values),
      V_ni2: crushingLimit(basis, values),
      V_ni3: stressLimit(basis, values),
    };
    const V_ni = step(
      "V_ni",
      "kip",
      "min(V_ni1, V_ni2, V_ni3)",
      limits,
      "Nominal interface shear resistance",
      "5.7.4.3",
    );
    const V_ri = factoredInterfaceShear(basis, { phi_v, V_ni });
    if (demand) checkThat("Interface shear", "V_ui", "V_ri", { V_ui: demand.V_ui, V_ri }, "5.7.4.3-2", "strength");

    let A_vf_min: Area;
    if (surface === "slab on roughened girder" && args.stirrupsExtended && demand?.v_ui.lessThan(ksi.times(0.21))) {
      note(
        "The minimum steel is waived: the girder is roughened, $v_ui$ < 0.210 ksi, and its stirrups are anchored in the slab.",
        "5.7.4.2",
      );
      A_vf_min = inch.pow(2).times(0);
    } else {
      A_vf_min = minimumSteel(basis, values);
      if (demand && surface.startsWith("slab on")) {
        const A_vf_over = step(
          "A_vf_over",
          "in^2",
          "max(((1.33 * V_ui / phi_v - c * A_cv) / mu - P_c) / f_y, 0)",
          Object.assign({ V_ui: demand.V_ui }, values),
          "Steel for a third more than the factored force",
          "5.7.4.2",
        );
        A_vf_min = step(
          "A_vf_min",
          "in^2",
          "min(A_vf_min, A_vf_over)",
          { A_vf_min, A_vf_over },
          "Least steel between slab and girder",
          "5.7.4.2",
        );
      }
      checkThat("Minimum interface steel", "A_vf_min", "A_vf", { A_vf_min, A_vf }, "5.7.4.2", "detailing");
    }
    if (s) {
      const depth = needed({ h }, "with s");
      requirePositive({ s, ...depth });
      const s_max = connectorSpacing(basis, depth);
      checkThat(
        "Spacing of interface steel",
        "s",
        args.castInPlaceBox ? "min(s_max, 24 * inch)" : "s_max",
        { s, s_max },
        "5.7.4.5",
        "detailing",
      );
    }
    return { A_cv, ...demand, phi: phi_v, V_ni, V_ri, A_vf_min, A_vpc };
  },
);
