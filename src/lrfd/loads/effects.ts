/** The one shape for a force effect, and the one engine that factors them. Choosing is apart from printing. */
import type { Force, Moment } from "../../units";
import { among, PERMANENT_LOADS, SINGLE_EVENTS, TRAFFIC, type FactorPair, type Load } from "./load-factors";

/** The forces at a section that act together. A member has those that its model does, in the member's own axes. */
export interface Forces {
  P: Force;
  V: Force;
  M: Moment;
  V_minor: Force;
  M_minor: Moment;
  T: Moment;
}

/** One load's effect at a section. `F` is the part of `Forces` that the member has. */
export interface LoadEffect<F> {
  load: Load;
  /** Its subscript on the sheet, such as `DC1`. */
  symbol: string;
  /** Its alternatives, of which one acts at a time: lanes, directions, the ends of an envelope. */
  cases: readonly F[];
}

export interface Factoring {
  /** A load's factors in one limit state. */
  of(load: Load): FactorPair;
  /** The factor of a temperature gradient on an empty bridge. */
  gradientAlone?(): number;
}

/** One load's part in a factored case. */
export interface Term<F> {
  effect: LoadEffect<F>;
  forces: F;
  /** Zero where the load is left out. */
  gamma: number;
  /** It acts against the demand, and so has its least factor. */
  relieves: boolean;
}

/**
 * The factored case that takes a linear measure of the forces furthest. A permanent load takes its least factor where it
 * relieves, and a transient one is left out. Of the extreme events, only the worst acts.
 */
export function worstCase<F>(
  effects: readonly LoadEffect<F>[],
  factoring: Factoring,
  push: (forces: F) => number,
): Term<F>[] {
  const terms = effects.map((effect): Term<F> => {
    const forces = effect.cases.reduce((best, each) => (push(each) > push(best) ? each : best));
    const relieves = push(forces) < 0;
    const { max, min } = factoring.of(effect.load);
    return { effect, forces, relieves, gamma: !relieves ? max : among(PERMANENT_LOADS, effect.load) ? min : 0 };
  });
  const events = terms.filter(({ effect, gamma }) => gamma > 0 && among(SINGLE_EVENTS, effect.load));
  const worst = events.reduce(
    (best, term) => (best && push(best.forces) >= push(term.forces) ? best : term),
    events[0],
  );
  for (const term of events) if (term !== worst) term.gamma = 0;
  if (!factoring.gradientAlone || !terms.some(({ effect, gamma }) => effect.load === "TG" && gamma > 0)) return terms;
  // A gradient takes a greater factor on an empty bridge, which may be worse than with traffic.
  const gamma = factoring.gradientAlone();
  const empty = terms.map((term) =>
    term.effect.load === "TG"
      ? { ...term, gamma }
      : among([...TRAFFIC, "WL"], term.effect.load)
        ? { ...term, gamma: 0 }
        : term,
  );
  return factoredSum(empty, push) > factoredSum(terms, push) ? empty : terms;
}

export function factoredSum<F>(terms: readonly Term<F>[], measure: (forces: F) => number): number {
  return terms.reduce((sum, { gamma, forces }) => sum + gamma * measure(forces), 0);
}

/**
 * The cases at the corners of the region that two forces can reach together. The extreme of one force need not govern
 * interaction, sliding or eccentricity, but a demand whose passing region is convex is governed by one of these.
 */
export function candidateCases<F>(
  effects: readonly LoadEffect<F>[],
  factoring: Factoring,
  first: (forces: F) => number,
  second: (forces: F) => number,
): Term<F>[][] {
  type Corner = { terms: Term<F>[]; a: number; b: number };
  const toward = (p: number, q: number): Corner => {
    const terms = worstCase(effects, factoring, (forces) => p * first(forces) + q * second(forces));
    return { terms, a: factoredSum(terms, first), b: factoredSum(terms, second) };
  };
  /** The corners after `from`, as far as `to`, counterclockwise. */
  const between = (from: Corner, to: Corner): Corner[] => {
    const [p, q] = [to.b - from.b, from.a - to.a];
    if (p === 0 && q === 0) return [];
    const next = toward(p, q);
    const beyond = p * (next.a - from.a) + q * (next.b - from.b);
    return beyond > 1e-12 * (Math.abs(p * next.a) + Math.abs(q * next.b))
      ? [...between(from, next), ...between(next, to)]
      : [to];
  };
  const sides = [toward(1, 0), toward(0, 1), toward(-1, 0), toward(0, -1)];
  const corners = sides.flatMap((from, index) => between(from, sides[(index + 1) % 4] ?? from));
  return (corners.length ? corners : sides.slice(0, 1)).map(({ terms }) => terms);
}

/**
 * A factored sum as a formula. `product` writes one term. With a load modifier, the terms that add take `eta` and those
 * that relieve take `eta_min`.
 */
export function sumFormula<F>(
  terms: readonly Term<F>[],
  product: (term: Term<F>) => string,
  modified: boolean,
): string {
  const text = (some: readonly Term<F>[]): string => some.map(product).join(" + ");
  if (!modified) return text(terms);
  const group = (eta: string, relieves: boolean): string[] => {
    const sum = text(terms.filter((term) => term.relieves === relieves));
    return sum ? [`${eta} * (${sum})`] : [];
  };
  return [...group("eta", false), ...group("eta_min", true)].join(" + ");
}
