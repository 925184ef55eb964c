import {
  assume,
  checkThat,
  defineProcedure,
  givens,
  note,
  requireNonNegative,
  requirePositive,
  sketch,
  step,
  valueText,
  type Shape,
} from "../../calc";
import { rankineActiveCoefficient } from "../../lrfd/loads/earth-pressure";
import { wallCombinations } from "../../lrfd/walls/combinations";
import { listForces, type WallForce } from "../../lrfd/walls/forces";
import { wallFactors } from "../../lrfd/walls/load-factors";
import { internalStability, type SoilLayer, type SoilReinforcement } from "../../lrfd/walls/reinforced-soil";
import { reinforcedMassInertia } from "../../lrfd/walls/reinforced-soil-earthquake";
import { mseScope } from "../../lrfd/walls/requirements";
import { stability, type CaseStability, type SpreadSupport } from "../../lrfd/walls/stability";
import { deg, ft, type Angle, type ForcePerLength, type Length, type Stress, type UnitWeight } from "../../units";
import type { WallEarthquake } from "./body";
import { listCases } from "./cases";
import { settleEarthquake } from "./inputs";
import { seismicShare } from "./wall-loads";
import { at, dimension } from "./wall-sketch";

export interface MseWallArguments {
  /** Height above the leveling pad, and length of the reinforcement. */
  H: Length;
  L: Length;
  reinforcedFill: { gamma_s: UnitWeight; phi_f: Angle };
  retainedFill: { gamma_s: UnitWeight; phi_f: Angle };
  /** Height of retained fill that stands for traffic. */
  h_eq: Length;
  /** The friction on the base is held to that of the reinforced fill. */
  foundation: Omit<SpreadSupport, "R_ep">;
  /** One for all layers, or one for each. */
  reinforcement: SoilReinforcement | readonly SoilReinforcement[];
  /** Depth of each layer, from the top down. */
  depths: readonly Length[];
  /** Design life in years. */
  life: number;
  /** `q_facing` is the weight of a unit area of the facing, which counts in the inertia only. */
  earthquake?: WallEarthquake & { q_facing: Stress };
}

/** External and internal stability of a steel-reinforced MSE wall with level fill, traffic and any earthquake. */
export const mseWall = defineProcedure(
  { id: "design.mseWall", ref: "11.10", title: "Mechanically stabilized earth wall", evidence: "secondary" },
  (basis, args: MseWallArguments): { stability: CaseStability[]; layers: SoilLayer[] } => {
    const { H, L, reinforcedFill, retainedFill, h_eq, foundation, reinforcement, depths, life, earthquake } = args;
    const given = { H, L, gamma_r: reinforcedFill.gamma_s, phi_r: reinforcedFill.phi_f, gamma_f: retainedFill.gamma_s };
    requirePositive(given);
    requireNonNegative({ h_eq });
    givens("Wall and soil", {
      H: [H, "Height"],
      L: [L, "Length of the reinforcement"],
      gamma_r: [given.gamma_r, "Unit weight of the reinforced fill"],
      phi_r: [given.phi_r, "Its friction angle"],
      gamma_f: [given.gamma_f, "Unit weight of the retained fill"],
      phi_f: [retainedFill.phi_f, "Its friction angle"],
      h_eq: [h_eq, "Surcharge, as a height of fill"],
      on: [foundation.on, "Founded on"],
      q_n: [typeof foundation.q_n === "function" ? "by effective width" : foundation.q_n, "Nominal bearing resistance"],
      q_service: [foundation.q_service, "Pressure for tolerable settlement"],
      mu_base: [foundation.mu, "Friction of the ground"],
      Y: [life, "Design life, years"],
      k_h: [earthquake?.k_h, "Seismic coefficient"],
      k_AE: [earthquake?.k_AE, "Seismic active coefficient"],
      q_facing: [earthquake?.q_facing, "Weight of the facing"],
    });
    mseScope(basis, { has: { earthquake: Boolean(earthquake) } });
    checkThat("Length of the reinforcement", "0.7 * H", "L", given, "11.10.2.1", "detailing");
    const k_a = rankineActiveCoefficient(basis, { phi_f: retainedFill.phi_f });
    const q = step("q", "ksf", "gamma_f * h_eq", { ...given, h_eq }, "Traffic surcharge");
    const force = (name: string, formula: string, description: string): ForcePerLength =>
      step(name, "kip/ft", formula, { ...given, k_a, q }, description);
    const [F_1, F_2] = [
      force("F_1", "k_a * gamma_f * H ** 2 / 2", "Earth pressure"),
      force("F_2", "k_a * q * H", "Surcharge pressure"),
    ];
    const forces: WallForce[] = [
      { name: "Reinforced fill", load: "EV", V: force("V_1", "gamma_r * H * L", "Reinforced fill"), x: L.over(2) },
      { name: "Surcharge on it", load: "LSv", V: force("V_s", "q * L", "Surcharge on it"), x: L.over(2) },
      { name: "Earth pressure", load: "EH", H: F_1, y: H.over(3) },
      { name: "Surcharge pressure", load: "LS", H: F_2, y: H.over(2) },
    ];
    const shaken = earthquake && {
      ...settleEarthquake(basis, earthquake, { phi_f: retainedFill.phi_f, beta: deg.times(0), structure: "wall" }),
      q_facing: earthquake.q_facing,
    };
    if (shaken) {
      requireNonNegative({ q_facing: shaken.q_facing });
      assume(
        "The earthquake has no vertical acceleration. The static thrust stays at a third of the height, and its seismic increment is placed at mid-height.",
      );
      const increment = "max(k_AE - k_a, 0) * gamma_f * H ** 2 / 2";
      const P_AE = step(
        "P_AE",
        "kip/ft",
        increment,
        { ...given, k_a, k_AE: shaken.k_AE },
        "Seismic increment of thrust",
      );
      const P_IR = reinforcedMassInertia(basis, { ...shaken, H, gamma_s: given.gamma_r });
      forces.push(
        { name: "Seismic increment", load: "AE", H: P_AE, y: H.over(2) },
        { name: "Inertia", load: "IR", H: P_IR, y: H.over(2) },
      );
    }
    const [h, l] = [H.in(ft), L.in(ft)];
    sketch("Section, with the active zone and the thrusts", [
      { shape: "rectangle", from: at(0, 0), to: at(l, h), fill: "soil" },
      ...depths.map((z): Shape => ({ shape: "line", points: [at(0, h - z.in(ft)), at(l, h - z.in(ft))] })),
      { shape: "line", points: [at(0, 0), at(0.3 * h, h / 2), at(0.3 * h, h)], pen: "dashed" },
      { shape: "arrow", from: at(l + 0.3 * h, h / 3), to: at(l, h / 3), label: `$F_1$ = ${valueText(F_1)}` },
      { shape: "arrow", from: at(l + 0.3 * h, h / 2), to: at(l, h / 2), label: `$F_2$ = ${valueText(F_2)}` },
      dimension(at(0, 0), at(0, h), "H", H),
      dimension(at(0, 0), at(l, 0), "L", L, -16),
    ]);
    listForces("Unfactored forces, with arms from the toe", forces);
    const factors = wallFactors(basis, { pressure: "active", structure: "wall" });
    const cases = wallCombinations(basis, {
      ...{ structure: "wall", factors, loads: forces.map(({ load }) => load) },
      earthquake: shaken && { gamma_EQ: shaken.gamma_EQ, share: seismicShare(shaken.k_AE, k_a, "k_a") },
    }).filter(({ name }) => / I[ab]( live)?$/.test(name));
    listCases(cases, forces);
    const mu = step(
      "mu",
      "1",
      "min(mu_base, tan(phi_r))",
      { ...given, mu_base: foundation.mu },
      "Friction of the weaker soil",
      "11.10.5.3",
    );
    const external = stability(basis, { ...foundation, mu, B: L, type: "MSE", forces, cases });
    note("In internal stability, $gamma_s$ and $phi_f$ are those of the reinforced fill, $gamma_r$ and $phi_r$.");
    return {
      stability: external.cases,
      layers: internalStability(basis, {
        H,
        L,
        depths,
        ...reinforcedFill,
        q,
        gamma_EV: factors.EV[0],
        gamma_LS: factors.LL,
        reinforcement,
        life,
        earthquake: shaken,
      }).layers,
    };
  },
);
