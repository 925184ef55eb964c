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
const TOLERANCE = 1e-4;
/** Within this fraction of its peak, a function is sampled wherever its slope is not yet known. */
const NEAR = 0.15;
/** The same between changes of rule, since a step in a table may move a function by a quarter. */
const NEAR_A_JUMP = 0.3;
/** The same beside a break, where only the slope on one side is known. */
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
  else if (width > grid / 8 && within(CLOSE)) return true;
  else bound = fromLeft ?? fromRight ?? top;
  const limit = Math.max(best + TOLERANCE * Math.abs(best), floor ?? -Infinity);
  // Doubled, for a function that curves the other way.
  return top + 2 * (bound - top) > limit;
}

/**
 * Samples a grid and both sides of each break, then halves every interval in which a function could still pass its
 * greatest sample: around a smooth peak, and toward a change of rule. Of equal peaks, gives the first.
 */
export function searchPeaks<P extends Probe>(extent: Extent, probe: (x: number) => P): Map<string, Sample<P>> {
  let samples = firstPositions(extent).map((x) => ({ x, probe: probe(x) }));
  for (;;) {
    const peaks = new Map<string, Sample<P> & { value: number }>();
    for (const sample of samples) {
      for (const [name, value] of sample.probe.values) {
        const best = peaks.get(name)?.value;
        if (best === undefined || value > best + 1e-12 * Math.abs(best))
          peaks.set(name, { x: sample.x, probe: sample.probe, value });
      }
    }
    const all = [...peaks];
    const refined = samples.flatMap((sample, index) => {
      const width = (samples[index + 1]?.x ?? sample.x) - sample.x;
      if (width < 100 * BESIDE || !all.some(([name, { value }]) => mayPass(samples, index, name, value, extent)))
        return [sample];
      const x = sample.x + width / 2;
      return [sample, { x, probe: probe(x) }];
    });
    if (refined.length === samples.length) return peaks;
    samples = refined;
  }
}
