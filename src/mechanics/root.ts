/** The root finder. */

type Sample = readonly [x: number, value: number];

/**
 * Narrows two samples on either side of a change of sign until they are within `width`. This is false position in its
 * Illinois form, with a halving step whenever three steps have not halved the bracket, so that it also ends on a jump.
 * An end that cannot be evaluated is given an infinite value of its sign. A value smaller than `enough` is a root.
 */
export function bracket(
  f: (x: number) => number,
  [low, f_low]: Sample,
  [high, f_high]: Sample,
  width = 1e-9,
  enough = 0,
): [low: number, high: number] {
  const rising = f_high > 0;
  let [moved, earlier] = [0, Infinity];
  for (let step = 0; high - low > width; step++) {
    const slow = step % 3 === 0 && high - low > earlier / 2;
    if (step % 3 === 0) earlier = high - low;
    const guess = (low * f_high - high * f_low) / (f_high - f_low);
    const x =
      slow || !Number.isFinite(guess) ? (low + high) / 2 : Math.min(Math.max(guess, low + width / 4), high - width / 4);
    const value = f(x);
    if (Math.abs(value) < enough) return [x, x];
    if (value > 0 === rising) [high, f_high, f_low, moved] = [x, value, moved > 0 ? f_low / 2 : f_low, 1];
    else [low, f_low, f_high, moved] = [x, value, moved < 0 ? f_high / 2 : f_high, -1];
  }
  return [low, high];
}

/** Where `f` changes sign between two samples. */
export function root(f: (x: number) => number, from: Sample, to: Sample): number {
  const [low, high] = bracket(f, from, to);
  return (low + high) / 2;
}
