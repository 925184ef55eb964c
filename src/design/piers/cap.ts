/** The cap of a pier under its factored envelope. */
import { aside, assume, checkThat, part, quietly, step, table, type Basis } from "../../calc";
import { bar } from "../../catalog/bars";
import { densityFactor } from "../../lrfd/concrete/sections";
import { minimumStirrups } from "../../lrfd/concrete/sections/stirrup-limits";
import { abs, max, min, type Force, type Length, type Moment } from "../../units";
import { reinforcedBeam } from "../reinforced";
import type { ReinforcedBeam } from "../reinforced/beam-member";
import { capTorsion, type CapTorsion } from "./cap-torsion";
import type { ImpactCase } from "./column-loads";
import { combined, printEffects, STRENGTH, type Bent, type Combination, type PierEffects } from "./effects";
import type { Hinging } from "./hinging";
import type { CapSteel, PierInputs } from "./inputs";

export interface CapStation {
  location: string;
  x: Length;
  M_u: [greatest: Moment, least: Moment];
  M_s: [greatest: Moment, least: Moment];
  /** Sizes. */
  V_u: Force;
  T_u: Moment;
}

export type PierCap = ReinforcedBeam & { torsion: CapTorsion };

function asBeam(
  basis: Basis,
  args: PierInputs,
  { b, h, top, bottom, stirrups }: CapSteel,
  stations: readonly CapStation[],
): ReinforcedBeam {
  const { f_c_prime, f_y, w_c, grade, a_g, gamma_e } = args;
  const materials = { f_c_prime, f_y, w_c, grade, a_g, gamma_e };
  const forces = stations.map(({ location, x, M_u, M_s, V_u }) => ({ location, x, M_u, M_s, V_u }));
  return reinforcedBeam(basis, {
    element: "beam",
    b,
    h,
    top,
    bottom,
    stirrups,
    skin: args.cap.skin,
    ...materials,
    stations: forces,
    directLoading: true,
  });
}

export function checkCap(basis: Basis, args: PierInputs, cap: CapSteel, stations: readonly CapStation[]): PierCap {
  table(
    "Design envelope of the cap",
    stations.map(({ location, M_u, M_s, V_u, T_u }) => ({
      Section: location,
      M_u_max: M_u[0],
      M_u_min: M_u[1],
      V_u,
      T_u,
      M_s_max: M_s[0],
      M_s_min: M_s[1],
    })),
    {
      columns: Object.fromEntries(
        ["M_u_max", "M_u_min", "V_u", "T_u", "M_s_max", "M_s_min"].map((name) => [name, { decimals: 1 }]),
      ),
    },
  );
  const beam = asBeam(basis, args, cap, stations);
  return { ...beam, torsion: capTorsion(basis, { pier: args, cap, beam, torques: stations }) };
}

/** The full-depth stirrups, with those of the first stage as further legs that give the same $V_s$. */
function stirrupsOfBothStages(
  basis: Basis,
  args: PierInputs,
  first: ReinforcedBeam,
  stations: readonly CapStation[],
): CapSteel["stirrups"] {
  const { stirrups: full, firstStage } = args.cap;
  const { stirrups: lower } = firstStage ?? {};
  if (!lower) return full;
  const values = {
    n_1: lower.legs,
    A_b1: bar(lower.size).A_b,
    s_1: lower.s,
    d_v1: min(...first.shear.map(({ d_v }) => d_v)),
    n_2: full.legs,
    A_b2: bar(full.size).A_b,
    s_2: full.s,
    d_v2: max(...quietly(() => asBeam(basis, args, args.cap, stations)).shear.map(({ d_v }) => d_v)),
  };
  // The lower stirrups do not cross a crack in the upper part.
  const { f_c_prime, f_y, w_c, cap } = args;
  const A_v_min = minimumStirrups(basis, {
    lambda: densityFactor(basis, { w_c }),
    f_c_prime,
    b_v: cap.b,
    s: full.s,
    f_y,
  });
  checkThat(
    "Least stirrups of the full depth",
    "A_v_min",
    "n_2 * A_b2",
    { ...values, A_v_min },
    "5.7.2.5-1",
    "detailing",
  );
  const formula = "roundDown(n_2 + n_1 * A_b1 * d_v1 * s_2 / (A_b2 * d_v2 * s_1), 0.01)";
  const legs = step(
    "n_legs",
    "1",
    formula,
    values,
    "Full-depth legs that give $V_s1$ + $V_s2$, each stage's stirrups acting over its own $d_v$",
  );
  return { ...full, legs: Number(legs.toFixed(2)) };
}

export function designCap(
  basis: Basis,
  args: PierInputs,
  bent: Bent,
  impacts: readonly ImpactCase[],
  hinging?: Hinging,
  first?: ReinforcedBeam,
): PierCap {
  const { eta } = args;
  for (const [caption, effect] of [
    ["Moments", "M"],
    ["Shears", "V"],
    ["Torques", "T"],
  ] as const)
    printEffects<Moment | Force>(
      `${caption} in the cap`,
      bent.cap.map((section) => [section.location, section[effect]]),
    );
  const combinations = (way: "transverse" | "longitudinal"): Combination[] => [
    { limitState: STRENGTH, eta },
    ...(args.permit ? [{ limitState: "Strength II", eta } as const] : []),
    ...(hinging
      ? [
          {
            limitState: "Extreme Event I",
            eta,
            quake: way === "transverse" ? hinging.k_trans : hinging.k_long,
          } as const,
        ]
      : []),
    ...(["CT", "IC"] as const).flatMap((load): Combination[] => {
      const shares = impacts.filter((each) => each.load === load).map((each) => each[way]);
      return shares.length
        ? [{ limitState: "Extreme Event II", eta, impact: { load, share: Math.max(...shares) } }]
        : [];
    }),
  ];
  const [along, square] = [combinations("transverse"), combinations("longitudinal")];
  const envelope = <Q extends Moment | Force>(effects: PierEffects<Q>, some: readonly Combination[]): [Q, Q] => {
    const found = some.map((each) => combined(basis, effects, each));
    return [max(...found.map((each) => each.max)) as Q, min(...found.map((each) => each.min)) as Q];
  };
  const stations = bent.cap.map(({ location, x, M, V, T }) =>
    aside((): CapStation => {
      const service = combined(basis, M, { limitState: "Service I", eta });
      return {
        location,
        x,
        M_u: envelope(M, along),
        M_s: [service.max, service.min],
        V_u: max(...envelope(V, along).map((each) => abs(each))),
        T_u: max(...envelope(T, square).map((each) => abs(each))),
      };
    }),
  );
  const sizes = stations.map(({ M_u }) => max(...M_u.map((each) => abs(each))));
  const worst = bent.cap[sizes.findIndex((each) => each.atLeast(max(...sizes)))];
  if (worst)
    part(`The greatest factored moment, at ${worst.location}`, () => {
      for (const each of along) combined(basis, worst.M, { ...each, symbol: "M_u" });
    });
  if (impacts.length)
    assume(
      "The envelope includes Extreme Event II, with the greatest share of each force in each direction. It keeps the resistance factors of the strength limit state, which is conservative.",
    );
  if (hinging)
    assume(
      "The envelope includes Extreme Event I, with $k_trans$ and $k_long$ times the elastic earthquake. It keeps the resistance factors of the strength limit state, which is conservative.",
    );
  assume(
    "The cap is checked by sectional methods up to the columns' centers, without axial force or bending in plan. Where a girder stands within twice the depth of a column's face, a strut-and-tie model is also needed.",
    "5.5.1.2",
  );
  if (first)
    assume(
      "The superstructure puts no moment on the pier beyond the loads given. Continuity through an integral crossbeam needs an analysis of the whole bridge.",
    );
  const stirrups = first ? stirrupsOfBothStages(basis, args, first, stations) : args.cap.stirrups;
  return checkCap(basis, args, { ...args.cap, stirrups }, stations);
}
