/** A seeded stream of numbers from 0 to 1 (mulberry32), with the draws that designs are made of. */
export function randomNumbers(seed) {
  let state = Math.imul(seed, 2654435761);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  return {
    /** A multiple of `step` between two values. */
    between: (low, high, step = 0.01) => Number((Math.round((low + next() * (high - low)) / step) * step).toFixed(6)),
    oneOf: (choices) => choices[Math.floor(next() * choices.length)],
    chance: (share) => next() < share,
  };
}

function lowest(items, nameOf, ratioOf) {
  const found = new Map();
  for (const each of items) {
    const ratio = ratioOf(each) ?? Infinity;
    if (ratio <= (found.get(nameOf(each))?.ratio ?? Infinity)) found.set(nameOf(each), { ...each, ratio });
  }
  return found;
}

/** The lowest ratio of each rule, with its place and category. */
export const governingRatios = ({ checks }) =>
  lowest(
    checks,
    ({ check }) => check,
    ({ ratio }) => ratio,
  );

/** The lowest rating factor of each vehicle for each effect. */
export function governingRatings({ vehicles }) {
  const all = vehicles.flatMap(({ vehicle, stations }) =>
    stations.map((each) => ({ ...each, vehicle, category: each.effect === "Service III" ? "service" : "strength" })),
  );
  return lowest(
    all,
    ({ vehicle, effect }) => `${vehicle}, ${effect}`,
    ({ RF }) => RF,
  );
}
