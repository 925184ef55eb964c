import {
  aside,
  checkThat,
  choose,
  defineProcedure,
  note,
  plot,
  quietly,
  requireNonNegative,
  requirePositive,
  state,
  table,
  type Series,
} from "../../../calc";
import { crackedState } from "../../../mechanics/strain/elastic";
import { Bending } from "../../../mechanics/strain/ultimate";
import {
  CalcError,
  inch,
  kip,
  ksi,
  min,
  type Force,
  type Inertia,
  type Length,
  type Moment,
  type Stress,
} from "../../../units";
import { sectionAxialResistance, type Transverse } from "./axial";
import { factoredMoment } from "./flexure";
import { barModulus, strandModulus } from "./materials";
import { needed } from "./needed";
import { geometryOf, type ReinforcedSection } from "./section";
import { fromKipInches, sectionModel, showState, stateUnder, toKipInches } from "./section-model";

const FACES = { top: 0, right: Math.PI / 2, bottom: Math.PI, left: -Math.PI / 2 };

export interface StrainCompatibilityArguments {
  section: ReinforcedSection;
  /** The face in compression; the neutral axis is parallel to it. By default, the top. */
  compressionFace?: keyof typeof FACES;
  /** Factored axial force at the gross centroid, positive in compression. Columns also need `columnResistance`. */
  P_u?: Force;
  /** Size of the factored moment. When it is given, the resistance is checked against it. */
  M_u?: Moment;
  /** Replaces the factor of Article 5.5.4.2. */
  phi?: number;
}

export interface StrainCompatibility {
  c: Length;
  epsilon_t: number;
  compressionControlled: boolean;
  phi: number;
  /** Average stress in the strands that lie below the neutral axis; zero without any. */
  f_ps: Stress;
  M_n: Moment;
  M_r: Moment;
}

/** Flexural resistance of any section with bars and bonded strand, with or without axial force. */
export const strainCompatibility = defineProcedure(
  {
    id: "concrete.strainCompatibility",
    ref: "5.6.3.2.5",
    title: "Flexural resistance by strain compatibility",
    evidence: "text",
  },
  (
    basis,
    { section, compressionFace = "top", P_u, M_u, phi: given }: StrainCompatibilityArguments,
  ): StrainCompatibility => {
    const angle = choose("the compression face", compressionFace, FACES);
    const model = sectionModel(basis, section, given);
    if (P_u) state("P_u", P_u, "Factored axial force, positive in compression");
    const force = P_u?.in(kip) ?? 0;
    const [solved, reversed] = [stateUnder(model, angle, force), stateUnder(model, angle + Math.PI, force)];
    if (!solved || !reversed)
      throw new CalcError(
        `no neutral axis gives equilibrium: the section cannot carry P_u = ${kip.times(force).toString()}`,
        { code: "no-solution" },
      );
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [moment, across] = [solved.Mx * cos + solved.My * sin, solved.My * cos - solved.Mx * sin];
    note(`The ${compressionFace} face is in compression, at a strain of 0.003.`, "5.6.2.1");
    if (Math.abs(across) > 0.01 * Math.abs(moment))
      note("The section is not symmetric about the plane of bending. It is taken as held against bending sideways.");
    showState(model, solved);
    const phi = model.phi(solved.epsilon_t);
    const M_n = state("M_n", fromKipInches(moment), "Moment of these forces about the gross centroid", "5.6.3.2.5");
    const M_r = factoredMoment(basis, { phi, M_n });
    if (M_u !== undefined) {
      requireNonNegative({ M_u });
      // Steel that is off center can leave the section unable to carry the axial force with too small a moment.
      const least = quietly(() => model.phi(reversed.epsilon_t)) * (reversed.Mx * cos + reversed.My * sin);
      if (least > 0)
        checkThat(
          "Least moment with this axial force",
          "M_least",
          "M_u",
          { M_least: fromKipInches(least), M_u },
          "5.6.2.1",
          "strength",
        );
      if (moment < 0)
        checkThat(
          "Axial force with this moment",
          "abs(P_u)",
          "0 * kip",
          { P_u: kip.times(force) },
          "5.6.2.1",
          "strength",
        );
      checkThat("Flexure", "M_u", "M_r", { M_u, M_r }, "5.6.3.2.1", "strength");
    }
    const strands = new Bending(model, angle)
      .steelAt(solved.c)
      .slice(model.geometry.bars.length)
      .filter((each) => each.strain > 0);
    const area = strands.reduce((sum, each) => sum + each.area, 0);
    const f_ps = ksi.times(strands.reduce((sum, each) => sum + (each.stress * each.area) / area, 0));
    const { c, epsilon_t } = solved;
    return { c: inch.times(c), epsilon_t, compressionControlled: epsilon_t <= model.epsilon_cl, phi, f_ps, M_n, M_r };
  },
);

export interface InteractionArguments {
  section: ReinforcedSection;
  transverse: Transverse;
  /** The axis of bending, x by default. Positive moment compresses the top (x) or the right (y). */
  axis?: "x" | "y";
  /** Points for each sign of moment, 40 by default. */
  points?: number;
  /** Factored forces to mark on the plot, with compression positive. */
  demands?: readonly { P_u: Force; M_u: Moment }[];
  phi?: number;
}

export interface InteractionPoint {
  c: Length;
  epsilon_t: number;
  phi: number;
  P_n: Force;
  M_n: Moment;
  /** Held to the limit of Article 5.6.4.4. */
  P_r: Force;
  M_r: Moment;
}

/** Plots axial force against moment. Each list runs from pure tension to pure compression, with compression positive. */
export const interactionDiagram = defineProcedure(
  { id: "concrete.interactionDiagram", ref: "5.6.4", title: "Interaction diagram", evidence: "text" },
  (basis, args: InteractionArguments): { positive: InteractionPoint[]; negative: InteractionPoint[] } => {
    const { section, transverse, axis = "x", points = 40, demands = [] } = args;
    if (!Number.isInteger(points) || points < 5 || points > 2000)
      throw new CalcError(`points = ${String(points)} must be a whole number from 5 to 2000`);
    const angle = choose("the axis", axis, { x: FACES.top, y: FACES.right });
    const model = aside(() => sectionModel(basis, section, args.phi));
    const { P_r } = aside(() => sectionAxialResistance(basis, section, model.geometry, { transverse, phi: args.phi }));
    const cap = state("P_r", P_r, "Greatest factored compression", "5.6.4.4");
    const branch = (toward: number): InteractionPoint[] =>
      quietly(() =>
        new Bending(model, toward).sweep(points).map(({ c, epsilon_t, P, Mx, My }) => {
          const [phi, P_n, M_n] = [model.phi(epsilon_t), kip.times(P), fromKipInches(axis === "x" ? Mx : My)];
          return { c: inch.times(c), epsilon_t, phi, P_n, M_n, P_r: min(P_n.times(phi), cap), M_r: M_n.times(phi) };
        }),
      );
    const [positive, negative] = [branch(angle), branch(angle + Math.PI)];
    const loop = [...positive, ...[...negative].reverse()];
    const series: Series[] = [
      { name: "Factored", x: loop.map((each) => each.M_r), y: loop.map((each) => each.P_r) },
      { name: "Nominal", x: loop.map((each) => each.M_n), y: loop.map((each) => each.P_n) },
    ];
    if (demands.length)
      series.push({
        name: "Demands",
        x: demands.map((each) => each.M_u),
        y: demands.map((each) => each.P_u),
        style: "points",
      });
    plot(`Axial force and moment about the ${axis} axis`, {
      x: { label: "Moment" },
      y: { label: "Axial compression" },
      series,
    });
    return { positive, negative };
  },
);

export interface CrackedStressesArguments {
  section: ReinforcedSection;
  /** Modulus of every part that gives none of its own. `I_cr` is in terms of it. */
  E_c: Stress;
  /** Service moment about the x axis, positive when it compresses the top. The whole section carries all of it. */
  M_s: Moment;
  /** Service axial force at the gross centroid, positive in compression. */
  P_s?: Force;
}

export interface CrackedStresses {
  /** Depth of the neutral axis from the more compressed face; absent under uniform strain. */
  x?: Length;
  /** Greatest compression in the concrete, positive. */
  f_c: Stress;
  /** Greatest tension in the bars, or zero. */
  f_ss: Stress;
  /** Greatest rise in a strand's stress beyond decompression, or zero. */
  Delta_f_ps: Stress;
  /** Stress in each bar, in the section's order, positive in tension. */
  barStresses: Stress[];
  I_cr: Inertia;
}

/** Elastic stresses in any cracked section under a service moment and axial force. */
export const crackedStresses = defineProcedure(
  { id: "concrete.crackedStresses", ref: "5.6.1", title: "Cracked section in service", evidence: "text" },
  (basis, { section, E_c, M_s, P_s }: CrackedStressesArguments): CrackedStresses => {
    needed({ M_s }, "for service stresses");
    const { parts, bars, strands } = geometryOf(section);
    const moduli = section.concrete.map((part) => part.E_c ?? E_c);
    for (const each of [E_c, ...moduli]) requirePositive({ E_c: each });
    const concrete = parts.map((rings, i) => ({ rings, E: (moduli[i] ?? E_c).in(ksi) }));
    const [E_s, E_p] = [bars.length ? barModulus(basis).in(ksi) : 0, strands.length ? strandModulus(basis).in(ksi) : 0];
    if (strands.length) note("The strands' stress at decompression is taken as $f_pe$.");
    const piece = (
      { at, area, part }: (typeof bars)[number],
      E: number,
      tension: number,
    ): Parameters<typeof crackedState>[0]["steel"][number] => ({
      y: at[1],
      area,
      E,
      E_c: concrete[part]?.E ?? NaN,
      tension,
    });
    const steel = [
      ...bars.map((each) => piece(each, E_s, 0)),
      ...strands.map((each) => piece(each, E_p, each.f_pe.in(ksi))),
    ];
    const { strain, curvature, EI } = crackedState({ concrete, steel }, P_s?.in(kip) ?? 0, toKipInches(M_s));
    const at = (y: number): number => strain + curvature * y;
    const levels = parts.flat(2).map(([, y]) => y);
    const peak = Math.max(...levels.map(at));
    const bent = Math.abs(curvature) * (Math.max(...levels) - Math.min(...levels)) > 1e-9 * Math.abs(strain);
    const x = bent
      ? state("x", inch.times(peak / Math.abs(curvature)), "Depth of the neutral axis, solved for equilibrium", "5.6.1")
      : undefined;
    const I_cr = state(
      "I_cr",
      inch.pow(4).times(EI / E_c.in(ksi)),
      "Moment of inertia of the cracked, transformed section",
      "5.6.1",
    );
    const greatest = (name: string, stresses: number[], description: string): Stress =>
      stresses.length ? state(name, ksi.times(Math.max(0, ...stresses)), description, "5.6.1") : ksi.times(0);
    const barStresses = bars.map((each) => -E_s * at(each.at[1]));
    const layers = new Map(
      bars.map((each, i) => [each.at[1].toFixed(4), { y: each.y, Stress: ksi.times(barStresses[i] ?? NaN) }]),
    );
    if (layers.size > 1) table("Service stress in the bars, with tension positive", [...layers.values()]);
    return {
      x,
      I_cr,
      f_c: greatest(
        "f_c",
        concrete.flatMap(({ rings, E }) => rings.flat().map(([, y]) => E * at(y))),
        "Greatest compression in the concrete",
      ),
      f_ss: greatest("f_ss", barStresses, "Greatest tension in the bars"),
      Delta_f_ps: greatest(
        "Delta_f_ps",
        strands.map((each) => -E_p * at(each.at[1])),
        "Greatest rise in strand stress beyond decompression",
      ),
      barStresses: barStresses.map((each) => ksi.times(each)),
    };
  },
);
