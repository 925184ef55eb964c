/** Load rating of a culvert, from the arguments of its design. */
import {
  aside,
  assume,
  checkThat,
  defineProcedure,
  note,
  orDefault,
  part,
  state,
  step,
  table,
  type Basis,
} from "../../calc";
import { conditionFactor } from "../../lrfd/rating";
import { source } from "../../lrfd/rating/factors";
import { CalcError, ft, kip, max, type Force, type Moment } from "../../units";
import { rateMember, type MemberRating, type Trial } from "../rating/member-rating";
import { listFactors, passing, standingFactors, sumOf, termsOf, worst } from "./combinations";
import type { Combination, LoadEffects, SectionEffects } from "./combinations";
import {
  culvertModel,
  flexureStations,
  shearStations,
  stationName,
  type CulvertModel,
  type Station,
} from "./culvert-model";
import { FACES, GROUPS, readInputs, steelAt, type BoxCulvertArguments, type CulvertFace } from "./inputs";
import { culvertLoadings, type CulvertLoading, type CulvertRatingOptions } from "./rating-loads";
import { faceResistance, shearResistance, signOf } from "./section-checks";

export interface BoxCulvertRatingArguments extends CulvertRatingOptions {
  /** The arguments of `boxCulvert`. Their `vehicles`, `permit` and `earthquake` are left out. */
  design: BoxCulvertArguments;
}

interface RatedCulvert {
  basis: Basis;
  model: CulvertModel;
  phi_c: number;
  /** The factors of everything but traffic. */
  standing: Combination;
}

interface RatedStation extends Station {
  effects: SectionEffects;
  faces: Record<CulvertFace, ReturnType<typeof faceResistance>>;
}

/** One effect in one sense: its factored permanent part, and its factored live part at a rating factor of 1. */
interface Demand<Q> {
  standing: Q;
  live: Q;
  at(RF: number): Q;
  /** Prints the two parts. */
  show(letter: string, what: string): Record<string, Q>;
}

function demand<Q extends Moment | Force>(
  effects: LoadEffects<Q>,
  standing: Combination,
  gamma_LL: number,
  sign: 1 | -1,
): Demand<Q> {
  const traffic: Combination = { name: standing.name, factors: { LL: passing(gamma_LL), LS: passing(gamma_LL) } };
  const fixed = worst<Q>(effects, [standing], sign).size;
  const live = worst<Q>(effects, [traffic], sign).size;
  const line = (letter: string, part: string, combination: Combination, what: string): Q => {
    const { text, values } = sumOf(letter, termsOf(effects, combination, sign));
    const formula = sign > 0 || text === "0" ? text : `-(${text})`;
    return step(`${letter}_${part}`, letter === "M" ? "kip*ft" : "kip", formula, values, what) as Q;
  };
  return {
    standing: fixed,
    live,
    at: (RF) => fixed.plus(live.times(RF) as never) as Q,
    show: (letter, what) => ({
      [`${letter}_perm`]: line(letter, "perm", standing, `Permanent loads, ${what}`),
      [`${letter}_live`]: line(letter, "live", traffic, `Vehicle and surcharge, ${what}`),
    }),
  };
}

const NEGLIGIBLE = 1e-6;

function flexureTrials(
  { model, phi_c, standing }: RatedCulvert,
  station: RatedStation,
  effects: SectionEffects,
  gamma_LL: number,
): Trial[] {
  const { member, x } = station;
  const N = demand(effects.N, standing, gamma_LL, 1);
  return FACES.flatMap((face) => {
    const M = demand(effects.M, standing, gamma_LL, signOf(face));
    if (M.live.over(station.faces[face].M_r) < NEGLIGIBLE) return [];
    const [{ M_r }, { h }] = [station.faces[face], member];
    const plain = M_r.times(phi_c).minus(M.standing).over(M.live);
    const arm = h.over(2);
    const stretched = N.at(plain).greaterThan(0);
    const RF = stretched
      ? M_r.times(phi_c)
          .minus(M.standing)
          .minus(N.standing.times(arm))
          .over(M.live.plus(N.live.times(arm)))
      : plain;
    const work = (): number => {
      const { group } = steelAt(model, member, face, x);
      state("M_r", M_r, `${GROUPS[group]}, from the table of resistances`);
      const values = {
        phi_c,
        M_r,
        h,
        ...M.show("M", `${face} face in tension`),
        ...(stretched && N.show("N", "axial tension")),
      };
      const formula = stretched
        ? "(phi_c * M_r - M_perm - N_perm * h / 2) / (M_live + N_live * h / 2)"
        : "(phi_c * M_r - M_perm) / M_live";
      return step("RF", "1", formula, values, "Rating factor", "6A.5.12.4");
    };
    return [{ effect: "Flexure", location: stationName(station), RF, work }];
  });
}

/** The resistance in shear changes with the load, so it is found under the rated load itself. */
function shearTrials(
  { basis, model, phi_c, standing }: RatedCulvert,
  station: RatedStation,
  effects: SectionEffects,
  gamma_LL: number,
): Trial[] {
  const N = demand(effects.N, standing, gamma_LL, 1);
  const moments = FACES.map((face) => ({ face, M: demand(effects.M, standing, gamma_LL, signOf(face)) }));
  return ([1, -1] as const).flatMap((sign) => {
    const V = demand(effects.V, standing, gamma_LL, sign);
    if (V.live.in(kip) < NEGLIGIBLE) return [];
    const resist = (RF: number): { face: CulvertFace; M_u: Moment; V_r: Force } => {
      const [V_u, N_u] = [max(V.at(RF), 0), N.at(RF)];
      const bent = moments.filter(({ M }) => M.at(RF).atLeast(0));
      return (bent.length ? bent : moments)
        .map(({ face, M }) => {
          const M_u = max(M.at(RF), 0);
          return {
            face,
            M_u,
            V_r: shearResistance(basis, model, station.member, station.faces[face], { V_u, M_u, N_u }),
          };
        })
        .reduce((least, each) => (each.V_r.lessThan(least.V_r) ? each : least));
    };
    const factor = (V_r: Force): number => V_r.times(phi_c).minus(V.standing).over(V.live);
    let [RF, found] = [1, resist(1)];
    // Averaging damps the swing. Where the resistance jumps, the lower side is kept.
    for (let pass = 0; Math.abs(factor(found.V_r) - RF) > 1e-4 * Math.max(RF, 1) && RF > 0; pass++) {
      RF = Math.max(pass < 3 ? factor(found.V_r) : (RF + factor(found.V_r)) / 2, 0);
      const next = resist(RF);
      if (pass < 20 || next.V_r.lessThan(found.V_r)) found = next;
      if (pass > 23) break;
    }
    const work = (): number => {
      const values = V.show("V", "shear");
      state("M_u", found.M_u, `Moment under the rated load, ${found.face} face in tension`);
      const V_r = state("V_r", found.V_r, "Shear resistance under the rated load, worked as in the design");
      return step(
        "RF",
        "1",
        "(phi_c * V_r - V_perm) / V_live",
        { ...values, phi_c, V_r },
        "Rating factor",
        "6A.5.12.4",
      );
    };
    return [{ effect: "Shear", location: stationName(station), RF: factor(found.V_r), work }];
  });
}

/** A rating factor says nothing of a section that traffic does not reach, so the permanent loads are checked alone. */
function checkStanding(
  { basis, model, phi_c, standing }: RatedCulvert,
  bent: RatedStation[],
  sheared: RatedStation[],
): void {
  const size = <Q extends Moment | Force>(effects: LoadEffects<Q>, sign: 1 | -1): Q =>
    worst(effects, [standing], sign).size;
  const tension = ({ effects }: RatedStation): CulvertFace =>
    size(effects.M, 1).atLeast(size(effects.M, -1)) ? "inside" : "outside";
  const inFlexure = bent.flatMap((station) =>
    FACES.map((face) => {
      const M = size(station.effects.M, signOf(face)).plus(
        max(size(station.effects.N, 1), 0).times(station.member.h).over(2),
      );
      return {
        station,
        effect: "flexure",
        Q: max(M, 0),
        R: station.faces[face].M_r,
        use: M.over(station.faces[face].M_r),
      };
    }),
  );
  const inShear = sheared.map((station) => {
    const { M, V, N } = station.effects;
    const face = tension(station);
    const loads = { V_u: max(size(V, 1), size(V, -1), 0), M_u: max(size(M, signOf(face)), 0), N_u: size(N, 1) };
    const R = aside(() => shearResistance(basis, model, station.member, station.faces[face], loads));
    return { station, effect: "shear", Q: loads.V_u, R, use: loads.V_u.over(R) };
  });
  for (const [letter, list] of [
    ["M", inFlexure],
    ["V", inShear],
  ] as const) {
    const { station, effect, Q, R, use } = [...list].reduce((most, each) => (each.use > most.use ? each : most));
    const [load, resistance] = [`${letter}_perm`, `${letter}_r`];
    part({ title: `Worst in ${effect}: ${stationName(station)}`, location: stationName(station) }, () => {
      checkThat(
        `Permanent loads, ${effect}`,
        load,
        `phi_c * ${resistance}`,
        { [load]: Q, [resistance]: R, phi_c },
        "6A.5.12.4",
        "strength",
      );
    });
    if (use > phi_c)
      assume(
        `The permanent loads alone overload the ${station.member.name} in ${effect}. The culvert is not adequate, whatever its rating factors and posting.`,
      );
  }
}

function listResistances(model: CulvertModel, stations: readonly RatedStation[]): void {
  const rows = stations.flatMap(({ member, x, faces }) =>
    FACES.map((face) => {
      const { A_s, d_s, phi, M_r } = faces[face];
      const row = { Bars: GROUPS[steelAt(model, member, face, x).group], In: member.element, A_s, d_s, phi, M_r };
      return [row.Bars + row.In, row] as const;
    }),
  );
  table("Resistances of a one-foot strip in flexure", [...new Map(rows).values()], {
    columns: { In: { heading: "In the" } },
  });
}

/** Rates a box culvert or three-sided frame in flexure and shear, under the depth of fill of its design. */
export const boxCulvertRating = defineProcedure(
  { id: "design.boxCulvertRating", source, ref: "6A.5.12", title: "Load rating of a culvert", evidence: "unconfirmed" },
  (basis, args: BoxCulvertRatingArguments): MemberRating => {
    if (!args.design) throw new CalcError("design must be the arguments of boxCulvert");
    // Settled here, where a bare article would read as the rating manual's.
    const modifier = orDefault("eta", args.design.eta, 1, "Load modifier");
    const design = readInputs(basis, { ...args.design, eta: modifier, vehicles: undefined, earthquake: undefined });
    note("The unfactored effects and the resistances are those of the design, and are worked again without printing.");
    const model = aside(() => culvertModel(basis, design, false));
    const { effects: box, members, eta } = model;
    const phi_c = conditionFactor(basis, { condition: args.condition });
    const standing: Combination = {
      name: "Strength I",
      factors: standingFactors(basis, "Strength I", model, box, { earth: eta, other: 1 }),
    };
    listFactors("Factors of the permanent loads", [standing]);
    assume(
      "The rating is for strength, with a system factor of 1. The load modifier applies to earth loads alone. Axial tension adds to the moment and thrust is neglected, as is the walls' slenderness. Every bar is taken to be developed where it is rated.",
    );
    if (!box.spread)
      note("The fill is so deep that wheel loads are neglected, so each vehicle is rated by its surcharge alone.");
    const loadings = part("Vehicles", () => culvertLoadings(basis, args, box));
    const rated = (station: Station): RatedStation => {
      const { member, x } = station;
      const of = (face: CulvertFace): ReturnType<typeof faceResistance> =>
        aside(() => faceResistance(basis, model, { member, x, face, steel: steelAt(model, member, face, x) }));
      return { ...station, effects: box.at(member.name, x), faces: { inside: of("inside"), outside: of("outside") } };
    };
    const [bent, sheared] = [flexureStations(members).map(rated), shearStations(basis, members).map(rated)];
    listResistances(model, bent);
    const squeezed = bent.find(({ member, effects }) =>
      worst(effects.N, [standing], -1).size.greaterThan(model.f_c_prime.times(ft).times(member.h).over(10)),
    );
    if (squeezed)
      assume(
        `The thrust in the ${squeezed.member.name} is above a tenth of $f_c_prime$ times its area, so neglecting it may overrate that member. The design checks it.`,
      );
    const culvert = { basis, model, phi_c, standing };
    part("Permanent loads alone", () => checkStanding(culvert, bent, sheared));
    const trialsOf = ({ effects, gamma_LL }: CulvertLoading): Trial[] => {
      const under = ({ member, x, effects: { M, V, N } }: RatedStation): SectionEffects => {
        const live = effects(member.name, x);
        return { M: { ...M, LL: live.M }, V: { ...V, LL: live.V }, N: { ...N, LL: live.N } };
      };
      return [
        ...bent.flatMap((station) => flexureTrials(culvert, station, under(station), gamma_LL)),
        ...sheared.flatMap((station) => shearTrials(culvert, station, under(station), gamma_LL)),
      ];
    };
    const order = [...bent, ...sheared].sort(
      (a, b) => members.indexOf(a.member) - members.indexOf(b.member) || a.x.minus(b.x).over(a.member.L),
    );
    const places = [...new Set(order.map(stationName))];
    return rateMember(basis, loadings, places, trialsOf);
  },
);
