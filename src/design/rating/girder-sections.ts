/** A pretensioned girder's rating factors at one section, for one vehicle. */
import { aside, corrected, inBulk, solved, state, step, unchecked } from "../../calc";
import { kept, withBranches } from "../../calc/branches";
import { context } from "../../calc/recorder";
import { perSection } from "../../calc/search";
import { factoredSum, worstCase } from "../../lrfd/loads/effects";
import { ratingFactor } from "../../lrfd/rating";
import { lightReinforcementFactor } from "../../lrfd/rating/factors";
import { bracket } from "../../mechanics/root";
import { CalcError, ft, kip, type Force, type Length, type Moment } from "../../units";
import { magnitudeOf } from "../../units/quantity";
import type { Sense } from "../prestressed/dead-loads";
import { peakOf, permanentEffects, shearIn, strengthFactoring } from "../prestressed/load-effects";
import type { CheckedGirder } from "../prestressed/pretensioned-girder";
import type { Tie, WebForces, WebSection } from "../prestressed/web";
import type { Loading } from "./loadings";
import type { CapacityFactors } from "./member-rating";

const KIP_FT = kip.times(ft);

/**
 * The multiple of the live load that uses up a falling margin, to within 1e-6, starting from a `guess`. Zero if there is
 * none to use. Where the margin jumps, the multiple is just past the jump, so that the lower resistance stands.
 */
function exhaust(margin: (RF: number) => number, guess: number): number {
  let near = [guess, margin(guess)] as const;
  const holds = near[1] > 0;
  for (let reach = 0.04; near[0] < 1e6; reach *= 4) {
    const RF = holds ? guess * (1 + reach) : Math.max(guess * (1 - reach), 0);
    const far = [RF, margin(RF)] as const;
    if (far[1] > 0 !== holds) {
      const [low, high] = holds ? [near, far] : [far, near];
      const slope = (low[1] - high[1]) / (high[0] - low[0]);
      return bracket(margin, low, high, 1e-6, 2e-7 * slope)[1];
    }
    if (RF === 0) return 0;
    near = far;
  }
  throw new CalcError("the live load is too small to rate", { code: "no-solution" });
}

/** The permanent effects at a section, and those factored for strength. A rating takes no load modifier. */
function permanentSections({ girder }: CheckedGirder): {
  moments: (x: Length) => { M_DC1: Moment; M_DC2: Moment; M_DW: Moment; M_D: Moment };
  shears: (x: Length, sense: Sense) => { V_DC: Force; V_DW: Force; V_d: Force; V_D: Force };
} {
  const { dead, factors } = girder;
  const factored = <Q extends Moment | Force>(name: string, unit: Q, parts: readonly [Q, Q, Q]): Q => {
    const terms = worstCase(permanentEffects(...parts), strengthFactoring(factors, 0), magnitudeOf);
    const { gamma_DC, gamma_DC_min, gamma_DW, gamma_DW_min } = factors;
    const from = { parts, gamma_DC, gamma_DC_min, gamma_DW, gamma_DW_min };
    return solved(name, unit.times(factoredSum(terms, magnitudeOf)) as Q, {
      from,
      description: "These permanent loads together, factored for strength",
    });
  };
  const shearsIn = (sense: Sense): ((x: Length) => { V_DC: Force; V_DW: Force; V_d: Force; V_D: Force }) =>
    perSection((x) => {
      const [V_DC1, V_DC2, V_DW] = [
        dead.shear("DC1", x, sense),
        dead.shear("DC2", x, sense),
        dead.shear("DW", x, sense),
      ];
      const V_DC = step("V_DC", "kip", "V_DC1 + V_DC2", { V_DC1, V_DC2 }, "All components");
      const V_d = step("V_d", "kip", "V_DC + V_DW", { V_DC, V_DW }, "All dead loads");
      return { V_DC, V_DW, V_d, V_D: factored("V_D", kip, [V_DC, kip.times(0), V_DW]) };
    });
  const [forward, backward] = [shearsIn(1), shearsIn(-1)];
  return {
    moments: perSection((x) => {
      const [M_DC1, M_DC2, M_DW] = [dead.moment("DC1", x), dead.moment("DC2", x), dead.moment("DW", x)];
      return { M_DC1, M_DC2, M_DW, M_D: factored("M_D", KIP_FT, [M_DC1, M_DC2, M_DW]) };
    }),
    shears: (x, sense) => (sense > 0 ? forward : backward)(x),
  };
}

/** An effect whose resistance changes with the load, and so is found under the rated load itself. */
interface Margin {
  effect: string;
  of(section: WebSection, forces: WebForces, RF: number): { demand: Force; capacity: Force };
}

/** The load that uses up a margin, as a `multiple` of the unfactored vehicle. */
interface Solution {
  sense: Sense;
  multiple: number;
  under: () => ReturnType<Margin["of"]>;
}

/** Each gives a rating factor, with its working where that is wanted. `brief` leaves out the working of the resistance. */
export interface SectionRatings {
  flexure(x: Length, brief?: boolean): number;
  service(x: Length, gamma_LL: number): number;
  shear(x: Length, brief?: boolean): number;
  tie(x: Length, brief?: boolean): number;
  bearingTie(sense: Sense, x: Length, brief?: boolean): number;
}

export function sectionRatings(
  checked: CheckedGirder,
  { phi_c, phi_s }: CapacityFactors,
): (loading: Loading) => SectionRatings {
  const { girder, service, web } = checked;
  const { basis, args, section } = girder;
  const permanent = permanentSections(checked);
  const resistanceAt = perSection((x) => unchecked(() => checked.flexure.at(x)));
  const envelopes = new Map<Loading["envelope"], (x: number) => ReturnType<Loading["envelope"]["at"]>>();
  // Two levels of one vehicle differ only in their load factor, so they share their solutions.
  const solvedFor = new Map<Loading["envelope"], Map<string, Solution>>();
  // A section fails under much the same shear whatever the vehicle, which gives the next vehicle its first trial.
  const shearsAtFailure = new Map<string, number>();
  const briefly = <R>(brief: boolean | undefined, run: () => R): R => (brief ? aside(run) : run());

  return ({ name, envelope, gamma_LL }) => {
    const live = envelopes.get(envelope) ?? kept((x) => envelope.at(ft.times(x)));
    envelopes.set(envelope, live);
    const moving = <Q extends Moment | Force>(symbol: string, value: Q, x: Length): Q =>
      solved(symbol, value, {
        from: [x, envelope.reactions],
        description: `${name} at its worst place, distributed and with dynamic allowance`,
      });
    const momentAt = perSection((x) => moving("M_LL", live(x.in(ft)).M_max, x));
    const factoredMoment = (x: Length, RF: number): number =>
      magnitudeOf(permanent.moments(x).M_D) + RF * gamma_LL * magnitudeOf(momentAt(x));
    // The greatest moment moves from the permanent loads' peak toward the vehicle's as the rated load grows.
    // Its place is found for each power of two, and the two that bracket the load stand for it.
    const peakFor = kept((power) =>
      inBulk(() => {
        const x = peakOf(args, (each) => factoredMoment(each, 2 ** power));
        return [factoredMoment(x, 0), factoredMoment(x, 1)] as const;
      }),
    );
    const greatestMoment = (RF: number): Moment => {
      const power = Math.floor(Math.log2(Math.max(RF, 1 / 64)));
      const peaks = withBranches(() => [peakFor(power), peakFor(power + 1)]).result;
      return KIP_FT.times(Math.max(...peaks.map(([dead, loaded]) => dead + RF * (loaded - dead))));
    };

    /** The forces on the web under a multiple of the factored vehicle. */
    const loaded = (x: Length, sense: Sense): { V_LL: Force; forces: (RF: number) => WebForces } => {
      const [{ M_DC1, M_D }, { V_d, V_D }] = [permanent.moments(x), permanent.shears(x, sense)];
      const [M_LL, V_LL] = [momentAt(x), moving("V_LL", shearIn(sense, live(x.in(ft))), x)];
      const forces = (RF: number): WebForces => ({
        sense,
        V_u: step(
          "V_u",
          "kip",
          "max(V_D + RF * gamma_LL * V_LL, 0)",
          { V_D, RF, gamma_LL, V_LL },
          "Shear under the rated load",
        ),
        M_u: step(
          "M_u",
          "kip*ft",
          "M_D + RF * gamma_LL * M_LL",
          { M_D, RF, gamma_LL, M_LL },
          "Moment under the rated load",
        ),
        M_dnc: M_DC1,
        V_d,
      });
      return { V_LL, forces };
    };

    const solutions = solvedFor.get(envelope) ?? new Map<string, Solution>();
    solvedFor.set(envelope, solutions);
    const latest = new Map<string, number>();
    const solve = (x: Length, sense: Sense, margin: Margin): Solution => {
      const key = `${margin.effect} ${sense} ${x.in(ft)}`;
      const known = solutions.get(key);
      if (known) return known;
      const [at, { V_LL, forces }] = [web.at(x), loaded(x, sense)];
      const perMultiple = gamma_LL * V_LL.in(kip);
      const guess = (shearsAtFailure.get(key) ?? 0) / perMultiple || (latest.get(margin.effect) ?? 0) || 1;
      const under = kept((RF) => margin.of(at, forces(RF), RF));
      const RF = exhaust(
        (each) => phi_c * under(each).capacity.in(kip) - under(each).demand.in(kip),
        Math.min(guess, 100),
      );
      const solution = { sense, multiple: RF * gamma_LL, under: () => under(RF) };
      solutions.set(key, solution);
      shearsAtFailure.set(key, RF * perMultiple);
      latest.set(margin.effect, RF);
      return solution;
    };

    /** The senses whose shear could govern: the greater, and the other where the draped strands add enough to it. */
    const worstSense = (x: Length, margin: Margin): Solution => {
      const net = (sense: Sense, RF: number, withStrands: boolean): number =>
        permanent.shears(x, sense).V_D.in(kip) +
        RF * gamma_LL * shearIn(sense, live(x.in(ft))).in(kip) -
        (withStrands ? web.V_p(web.at(x), sense).in(kip) : 0);
      const sense = net(-1, 1, false) > net(1, 1, false) + 1e-9 ? -1 : 1;
      const [other, own] = [sense > 0 ? -1 : 1, solve(x, sense, margin)] as const;
      const RF = own.multiple / gamma_LL;
      const rivals =
        net(other, RF, false) > 0 &&
        [true, false].some((strands) => net(other, RF, strands) > net(sense, RF, strands) + 1e-9);
      const reversed = rivals && corrected("girder-search") ? solve(x, other, margin) : own;
      return reversed.multiple < own.multiple ? reversed : own;
    };

    /** Solves for the load that uses up a margin, and works the section under that load. */
    const rated = (
      x: Length,
      margin: Margin,
      brief: boolean | undefined,
      only?: Sense,
    ): { sense: Sense; RF: number; V_LL: Force } & ReturnType<Margin["of"]> => {
      const solution = withBranches(() => inBulk(() => (only ? solve(x, only, margin) : worstSense(x, margin)))).result;
      const { sense } = solution;
      const [at, { V_LL, forces }] = [briefly(brief, () => web.at(x)), loaded(x, sense)];
      if (!context().scope) return Object.assign({ sense, RF: solution.multiple / gamma_LL, V_LL }, solution.under());
      const from = [
        at,
        permanent.moments(x),
        permanent.shears(x, sense),
        momentAt(x),
        V_LL,
        { gamma_LL, phi_c },
        args.f_y,
        args.f_c_prime,
      ];
      const RF = solved("RF", solution.multiple / gamma_LL, {
        from,
        description: "Multiple of the factored live load at which the demand reaches the capacity, found by trial",
      });
      return { sense, RF, V_LL, ...briefly(brief, () => unchecked(() => margin.of(at, forces(RF), RF))) };
    };

    const tieRating = (
      x: Length,
      tie: (...given: Parameters<Margin["of"]>) => Tie,
      brief?: boolean,
      only?: Sense,
    ): number => {
      const of: Margin["of"] = (...given) => {
        const { T, T_r } = tie(...given);
        return { demand: T, capacity: T_r };
      };
      const margin = { effect: only ? "bearing" : "tie", of };
      const { RF, demand, capacity } = rated(x, margin, brief, only);
      const C = step("C", "kip", "phi_c * T_r", { phi_c, T_r: capacity }, "Capacity of the strands");
      const T = state("T", demand, "Their tension under the rated load, by AASHTO LRFD 5.7.3.5");
      return solved("RF", RF, { from: { RF, C, T }, description: "Rating factor" });
    };

    return {
      flexure: (x, brief) => {
        const [{ M_DC1, M_DC2, M_DW, M_D }, M_LL] = [permanent.moments(x), momentAt(x)];
        const { M_r, M_cr, compressionControlled } = briefly(brief, () => resistanceAt(x));
        const M_u = step(
          "M_u",
          "kip*ft",
          "M_D + gamma_LL * M_LL",
          { M_D, gamma_LL, M_LL },
          "Factored moment under the vehicle",
        );
        // The resistance is reduced where it is under the minimum for that moment.
        const enough = compressionControlled || M_r.atLeast(M_cr) || M_r.atLeast(M_u.times(1.33));
        const R_r = enough
          ? M_r
          : step(
              "R_r",
              "kip*ft",
              "K * M_r",
              { K: lightReinforcementFactor(basis, { M_r, M_cr, M_u }), M_r },
              "Reduced resistance",
            );
        const DC = step("M_DC", "kip*ft", "M_DC1 + M_DC2", { M_DC1, M_DC2 }, "All components");
        return ratingFactor(basis, { limitState: "strength", R_r, DC, DW: M_DW, LL: M_LL, gamma_LL, phi_c, phi_s });
      },
      service: (x, gamma_service) => {
        const { M_DC1, M_DC2, M_DW } = permanent.moments(x);
        const values = {
          f_pb: service.precompressionAt(x),
          f_t_lim: service.limits.f_t_lim,
          M_DC1,
          M_DC2,
          M_DW,
          M_LL: momentAt(x),
          S_b: section.S_b,
          S_bc: section.S_bc,
        };
        return ratingFactor(basis, {
          limitState: "service",
          R_r: step("f_R", "ksi", "f_pb + f_t_lim", values, "Precompression at the soffit and the tension allowed"),
          DC: step("f_DC", "ksi", "M_DC1 / S_b + M_DC2 / S_bc", values, "Tension from components"),
          DW: step("f_DW", "ksi", "M_DW / S_bc", values, "From the wearing surface"),
          LL: step("f_LL", "ksi", "M_LL / S_bc", values, "From the live load"),
          gamma_LL: gamma_service,
        });
      },
      shear: (x, brief) => {
        const of: Margin["of"] = (at, forces) => ({ demand: forces.V_u, capacity: web.resistance(at, forces).V_r });
        const { sense, V_LL, capacity } = rated(x, { effect: "shear", of }, brief);
        const { V_DC, V_DW } = permanent.shears(x, sense);
        return ratingFactor(basis, {
          limitState: "strength",
          R_r: capacity,
          DC: V_DC,
          DW: V_DW,
          LL: V_LL,
          gamma_LL,
          phi_c,
          phi_s: 1,
        });
      },
      tie: (x, brief) =>
        tieRating(
          x,
          (at, forces, RF) => {
            const from = [envelope.reactions, args.loads, girder.weights, { RF, gamma_LL }];
            const M_u_max = solved("M_u_max", greatestMoment(RF), {
              from,
              description: "Greatest moment on the span under the rated load",
            });
            return web.tie(at, forces, web.resistance(at, forces), M_u_max);
          },
          brief,
        ),
      bearingTie: (sense, x, brief) =>
        tieRating(x, (at, forces) => web.bearingTie(at, forces.V_u, web.resistance(at, forces)), brief, sense),
    };
  };
}
