/** Finds where each of several functions of position is greatest. They may jump, and need not exist everywhere. */

export interface Probe {
  /** Each function's value here, by its name. */
  values: ReadonlyMap<string, number>;
  /** Equal at two positions that one smooth rule covers. */
  way: number;
}

export interface Extent {
  from: number;
  to: number;
  /** The spacing of the first samples, which are laid out from zero. */
  grid: number;
  /** Where a function may jump or kink. Each is sampled on both sides. */
  breaks: readonly number[];
  /** A peak below this is of no interest, and is not refined. */
  floor?: number;
}

/** How far a sample stands from a break: the side of a jump, with no other effect. */
export const BESIDE = 1e-6;
/** No peak exceeds the value found by more than this fraction, where the functions are as smooth as their samples show. */
const TOLERANCE = 3e-4;
/** Within this fraction of its peak, a function is sampled wherever its slope is not yet known. */
const NEAR = 0.15;
/** The same between changes of rule, since a step in a table may move a function by a quarter. */
const NEAR_A_JUMP = 0.3;
/** Within this fraction, a function is sampled until its curvature is known too, and a jump closely. */
const CLOSE = 0.02;

type Sample<P> = { x: number; probe: P };

function firstPositions({ from, to, grid, breaks }: Extent): number[] {
  const inside = (x: number): boolean => x >= from && x <= to;
  const fixed = [from, to, ...breaks.flatMap((x) => [x - BESIDE, x + BESIDE]).filter(inside)];
  const first = Math.ceil(from / grid);
  const lattice = Array.from(
    { length: Math.max(0, Math.floor(to / grid) - first + 1) },
    (_, index) => (first + index) * grid,
  );
  const free = lattice.filter((x) => inside(x) && fixed.every((other) => Math.abs(other - x) > 10 * BESIDE));
  return [...new Set([...fixed, ...free])].sort((a, b) => a - b);
}

/** The slope of a function between neighbors on one smooth piece. */
function slope(a: Sample<Probe> | undefined, b: Sample<Probe> | undefined, name: string): number | undefined {
  if (!a || !b || a.probe.way !== b.probe.way || b.x - a.x < 10 * BESIDE) return undefined;
  const rise = (b.probe.values.get(name) ?? NaN) - (a.probe.values.get(name) ?? NaN);
  return Number.isNaN(rise) ? undefined : rise / (b.x - a.x);
}

/** How far the parabola through three samples, from `index` on in one direction, is above their first line `width` behind them. */
function bend(
  samples: readonly Sample<Probe>[],
  index: number,
  direction: 1 | -1,
  name: string,
  width: number,
): number | undefined {
  const middle = index + direction;
  const [left, center, right] = [samples[middle - 1], samples[middle], samples[middle + 1]];
  const [first, second] = [slope(left, center, name), slope(center, right, name)];
  if (!left || !center || !right || first === undefined || second === undefined) return undefined;
  const step = direction > 0 ? center.x - left.x : right.x - center.x;
  return ((second - first) / (right.x - left.x)) * width * (width + step);
}

/** Whether a function could pass `best` between sample `index` and the next, going by the slopes on either side. */
function mayPass(
  samples: readonly Sample<Probe>[],
  index: number,
  name: string,
  best: number,
  { grid, floor }: Extent,
): boolean {
  const [a, b] = [samples[index], samples[index + 1]];
  if (!a || !b) return false;
  const width = b.x - a.x;
  const [f_a = -Infinity, f_b = -Infinity] = [a.probe.values.get(name), b.probe.values.get(name)];
  const top = Math.max(f_a, f_b);
  if (top === -Infinity) return false;
  const [before, after] = [slope(samples[index - 1], a, name), slope(b, samples[index + 2], name)];
  const within = (fraction: number): boolean =>
    f_a !== f_b && top > Math.max(best - fraction * Math.abs(best), floor ?? -Infinity);
  const near = within(NEAR);
  // The lines through the neighbors on each side, carried across, lie above a function that curves down.
  const fromLeft = before === undefined ? undefined : f_a + Math.max(before, 0) * width;
  const fromRight = after === undefined ? undefined : f_b + Math.max(-after, 0) * width;
  let bound: number;
  if (a.probe.way !== b.probe.way) {
    const unknown = (fromLeft === undefined && f_a > -Infinity) || (fromRight === undefined && f_b > -Infinity);
    // A third rule may lie between the two.
    if (near && width > grid / (unknown ? 64 : 4)) return true;
    if (unknown && width > grid / 4 && within(NEAR_A_JUMP)) return true;
    if (unknown && width > grid / 512 && within(CLOSE)) return true;
    bound = Math.max(fromLeft ?? top, fromRight ?? top);
  } else if (before !== undefined && after !== undefined) {
    const chord = (f_b - f_a) / width;
    // Where the slopes do not fall in turn, one neighbor is on another hump, as an envelope's are, and the other stands.
    bound =
      before > chord && chord > after
        ? f_a + (before * width * (chord - after)) / (before - after)
        : Math.max(fromLeft ?? top, fromRight ?? top);
  } else if (fromLeft === undefined && fromRight === undefined) return near && width > grid / 64;
  else {
    // With one side alone to go by, a line would pass under a function that curves up, and hide a kink.
    const rise =
      fromLeft === undefined ? bend(samples, index + 1, 1, name, width) : bend(samples, index, -1, name, width);
    if (rise === undefined && width > grid / 4 && within(CLOSE)) return true;
    bound = (fromLeft ?? fromRight ?? top) + Math.max(rise ?? 0, 0);
  }
  const limit = Math.max(best + TOLERANCE * Math.abs(best), floor ?? -Infinity);
  // Doubled, for a function that curves the other way.
  return top + 2 * (bound - top) > limit;
}

/**
 * Samples a grid and both sides of each break, then halves every interval in which a function could still pass its
 * greatest sample: around a smooth peak, and toward a change of rule. Of equal peaks, gives the first.
 */
export function searchPeaks<P extends Probe>(extent: Extent, probe: (x: number) => P): Map<string, Sample<P>> {
  let samples = firstPositions(extent).map((x) => ({ x, probe: probe(x), pass: 0 }));
  for (let pass = 0; ; pass++) {
    const peaks = new Map<string, Sample<P> & { value: number }>();
    for (const sample of samples) {
      for (const [name, value] of sample.probe.values) {
        const best = peaks.get(name)?.value;
        if (best === undefined || value > best + 1e-12 * Math.abs(best))
          peaks.set(name, { x: sample.x, probe: sample.probe, value });
      }
    }
    const all = [...peaks];
    // A peak only rises, so an interval that was settled stays so until it has a new neighbor.
    const unsettled = (index: number): boolean => {
      for (let near = index - 2; near <= index + 3; near++) if (samples[near]?.pass === pass) return true;
      return false;
    };
    const refined: typeof samples = [];
    for (const [index, sample] of samples.entries()) {
      refined.push(sample);
      const width = (samples[index + 1]?.x ?? sample.x) - sample.x;
      if (width < 100 * BESIDE || !unsettled(index)) continue;
      const x = sample.x + width / 2;
      if (all.some(([name, { value }]) => mayPass(samples, index, name, value, extent)))
        refined.push({ x, probe: probe(x), pass: pass + 1 });
    }
    if (refined.length === samples.length) return peaks;
    samples = refined;
  }
}
