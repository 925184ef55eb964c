import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  note,
  quietly,
  requireRange,
  state,
  step,
  type Basis,
} from "../../../calc";
import { Bending, statesToward } from "../../../mechanics/strain/ultimate";
import { CalcError, deg, inch, kip, ksi, type Force, type Length, type Moment } from "../../../units";
import { sectionAxialResistance, sectionTotals, type AxialResistance, type Transverse } from "./axial";
import { factoredMoment } from "./flexure";
import { needed } from "./needed";
import { givenFactor } from "./resistance-factors";
import type { ReinforcedSection } from "./section";
import { fromKipInches, sectionModel, showState, stateUnder, toKipInches, type SectionModel } from "./section-model";

const reciprocalLoad = defineEquation({
  ref: "5.6.4.5-1",
  title: "Factored axial resistance in biaxial flexure",
  evidence: "text",
  result: { P_rxy: "kip" },
  inputs: { P_rx: "kip", P_ry: "kip", phi: "1", P_o: "kip" },
  formula: "1 / (1 / P_rx + 1 / P_ry - 1 / (phi * P_o))",
  editions: { 8: { evidence: "text" } },
});

const momentSum = defineEquation({
  ref: "5.6.4.5-3",
  title: "Sum of the moment ratios",
  evidence: "text",
  result: { U: "1" },
  inputs: { M_ux: "kip*ft", M_uy: "kip*ft", M_rx: "kip*ft", M_ry: "kip*ft" },
  formula: "abs(M_ux) / M_rx + abs(M_uy) / M_ry",
  editions: { 8: { evidence: "text" } },
});

export interface ColumnArguments {
  section: ReinforcedSection;
  transverse: Transverse;
  /** Factored axial force, positive in compression. */
  P_u: Force;
  /** Factored moment about x, magnified where the column is slender. Positive compresses the top. */
  M_ux: Moment;
  /** Factored moment about y. Positive compresses the right. */
  M_uy?: Moment;
  /** By default, strain compatibility. The approximate equations are for symmetric sections that are not circular. */
  method?: "strain compatibility" | "approximate";
  /** Replaces the factor of Article 5.5.4.2, as at an extreme event. */
  phi?: number;
  /** From `hollowWallFactor`, for a hollow rectangular section. */
  phi_w?: number;
}

export interface ColumnResistance {
  /** The greatest factored compression, by Article 5.6.4.4. */
  P_r: Force;
  /** Size of the resultant moment. */
  M_u: Moment;
  /** By strain compatibility: the resistance in the direction of the resultant, at `P_u`. Zero where `P_u` cannot be carried. */
  M_r?: Moment;
  M_n?: Moment;
  c?: Length;
  epsilon_t?: number;
  phi?: number;
  /** By the approximate method, at high axial load. */
  P_rxy?: Force;
  /** By the approximate method, at low axial load: the sum of the moment ratios. */
  U?: number;
}

type Demand = { P_u: Force; M_ux: Moment; M_uy: Moment; M_u: Moment };
type Found = Omit<ColumnResistance, "P_r" | "M_u">;

function cannotCarry({ P_u, M_u }: Demand): Found {
  note("No neutral axis balances this axial force with a moment in this direction.", "5.6.2.1");
  checkThat("Axial force with flexure", "abs(P_u)", "0 * kip", { P_u }, "5.6.2.1", "strength");
  return { M_r: M_u.times(0) };
}

function byStrain(basis: Basis, model: SectionModel, demand: Demand): Found {
  const { P_u, M_ux, M_uy, M_u } = demand;
  const states = statesToward(
    (angle) => stateUnder(model, angle, P_u.in(kip)),
    Math.atan2(toKipInches(M_uy), toKipInches(M_ux)),
  );
  const [least, solved] = [states.at(-2), states.at(-1)];
  if (!solved) return cannotCarry(demand);
  state(
    "theta_NA",
    deg.times(Number(((solved.angle * 180) / Math.PI).toFixed(4))),
    "Direction of the compressed side, clockwise from the top",
    "5.6.4.5",
  );
  showState(model, solved);
  const phi = model.phi(solved.epsilon_t);
  state("P_n", kip.times(P_u.in(kip) / phi), "Sum of these forces, equal to $P_u$ / $phi$", "5.6.2.1");
  const M_n = state(
    "M_n",
    fromKipInches(Math.hypot(solved.Mx, solved.My)),
    "Their moment about the gross centroid, in the direction of $M_u$",
    "5.6.2.1",
  );
  const M_r = factoredMoment(basis, { phi, M_n });
  if (least) {
    const M_least = fromKipInches(quietly(() => model.phi(least.epsilon_t)) * Math.hypot(least.Mx, least.My));
    checkThat("Least moment with this axial force", "M_least", "M_u", { M_least, M_u }, "5.6.2.1", "strength");
  }
  checkThat("Axial force with flexure", "M_u", "M_r", { M_u, M_r }, "5.6.4", "strength");
  return { M_r, M_n, phi, c: inch.times(solved.c), epsilon_t: solved.epsilon_t };
}

function approximately(
  basis: Basis,
  section: ReinforcedSection,
  model: SectionModel,
  demand: Demand,
  axial: AxialResistance,
): Found {
  const { P_u, M_ux, M_uy } = demand;
  const { phi, P_o, P_r } = axial;
  const { A_g, f_c_prime } = sectionTotals(section, model.geometry);
  const probe = (angle: number): number => {
    const { Mx, My } = new Bending(model, angle).at(Math.sqrt(model.geometry.A_g) / 2);
    return Math.hypot(Mx, My);
  };
  const symmetric = [-0.7, Math.PI - 0.7, Math.PI + 0.7].every(
    (angle) => Math.abs(probe(angle) / probe(0.7) - 1) < 1e-3,
  );
  if (section.circular || !symmetric)
    throw new CalcError(
      'the approximate equations are for sections that are symmetric about both axes and not circular (Art. 5.6.4.5); use method: "strain compatibility"',
    );
  const P_lim = step(
    "P_lim",
    "kip",
    "0.1 * phi * f_c_prime * A_g",
    { phi, f_c_prime, A_g },
    "Axial force that divides the two equations",
    "5.6.4.5",
  );
  if (P_u.lessThan(P_lim)) {
    const force = Math.min(P_u.in(kip), 0);
    const [x, y] = [stateUnder(model, 0, force), stateUnder(model, Math.PI / 2, force)];
    if (!x || !y) return cannotCarry(demand);
    const resistance = (name: string, moment: number, epsilon_t: number): Moment =>
      state(
        name,
        fromKipInches(quietly(() => model.phi(epsilon_t)) * moment),
        "Uniaxial factored resistance, counting no axial compression",
        "5.6.4.5",
      );
    const U = momentSum(basis, {
      M_ux,
      M_uy,
      M_rx: resistance("M_rx", x.Mx, x.epsilon_t),
      M_ry: resistance("M_ry", y.My, y.epsilon_t),
    });
    checkThat("Biaxial flexure", "U", "1", { U }, "5.6.4.5-3", "strength");
    return { U };
  }
  const atEccentricity = (name: string, angle: number, moment: Moment): Force => {
    const e = Math.max(Math.abs(toKipInches(moment)) / P_u.in(kip), 1e-3);
    const [solved] = new Bending(model, angle).solve(({ P, Mx, My }) => (angle ? My : Mx) - e * P);
    if (!solved) throw new CalcError(`no neutral axis gives the eccentricity for ${name}`);
    const force = Math.min(quietly(() => model.phi(solved.epsilon_t)) * solved.P, P_r.in(kip));
    return state(
      name,
      kip.times(force),
      "Factored resistance with this moment's eccentricity alone, at most $P_r$",
      "5.6.4.5",
    );
  };
  const P_rxy = reciprocalLoad(basis, {
    P_rx: atEccentricity("P_rx", 0, M_ux),
    P_ry: atEccentricity("P_ry", Math.PI / 2, M_uy),
    phi,
    P_o,
  });
  checkThat("Biaxial flexure", "P_u", "P_rxy", { P_u, P_rxy }, "5.6.4.5-1", "strength");
  return { P_rxy };
}

/** Checks a section under axial force with bending about one axis or both. */
export const columnResistance = defineProcedure(
  { id: "concrete.columnResistance", ref: "5.6.4", title: "Axial force and flexure", evidence: "text" },
  (basis, args: ColumnArguments): ColumnResistance => {
    const { section, transverse, method = "strain compatibility", M_uy = fromKipInches(0) } = args;
    const { P_u, M_ux } = needed({ P_u: args.P_u, M_ux: args.M_ux }, "for a column");
    const exact = choose("the method", method, { "strain compatibility": true, approximate: false });
    for (const { f_c_prime } of section.concrete.filter((part) => part.voids?.length)) {
      needed({ phi_w: args.phi_w }, "for a hollow section (Art. 5.6.4.7)");
      requireRange("f_c_prime of a hollow column", f_c_prime, [null, ksi.times(10)], "Appendix C5");
    }
    state("P_u", P_u, "Factored axial force, positive in compression");
    const M_u = step(
      "M_u",
      "kip*ft",
      M_uy.equals(0) ? "abs(M_ux)" : "sqrt(M_ux ** 2 + M_uy ** 2)",
      { M_ux, M_uy },
      "Resultant factored moment",
    );
    const phi_w = args.phi_w === undefined ? 1 : givenFactor("phi_w", args.phi_w);
    const solid = sectionModel(basis, section, args.phi);
    const thinned = (phi: number): number =>
      step("phi", "1", "phi_w * phi", { phi_w, phi }, "With the factor for slender walls", "5.6.4.7.2c");
    const model = phi_w === 1 ? solid : { ...solid, phi: (epsilon_t: number): number => thinned(solid.phi(epsilon_t)) };
    const phi = phi_w === 1 ? args.phi : model.phi(0);
    const axial = sectionAxialResistance(basis, section, model.geometry, {
      transverse,
      phi,
      P_u: P_u.greaterThan(0) ? P_u : undefined,
    });
    const demand = { P_u, M_ux, M_uy, M_u };
    return {
      P_r: axial.P_r,
      M_u,
      ...(exact ? byStrain(basis, model, demand) : approximately(basis, section, model, demand, axial)),
    };
  },
);
