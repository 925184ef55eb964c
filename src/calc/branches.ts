/**
 * A fingerprint of the way that a calculation took: which formulas it evaluated, which branch of each, and which entries
 * of tables it read. Two sections with the same one obey the same rule, so a search can tell where a rule changes.
 */
let fingerprint = 0;

export function mark(key: number): void {
  fingerprint = (Math.imul(fingerprint, 31) + key + 1) | 0;
}

/** A table's entry is a round number. Any other varies along the member, and says nothing of the way taken. */
export function markEntry(value: number): void {
  const thousandths = Math.round(value * 1000);
  mark(Math.abs(value * 1000 - thousandths) < 1e-9 ? thousandths : -1);
}

/** Runs a calculation, and gives the fingerprint of its own way. The way of whatever called it is left as it was. */
export function withBranches<R>(run: () => R): { result: R; way: number } {
  const before = fingerprint;
  fingerprint = 0;
  try {
    const result = run();
    return { result, way: fingerprint };
  } finally {
    fingerprint = before;
  }
}

/** Keeps a calculation's result for each position, and marks its way again whenever the result is taken. */
export function kept<R>(work: (x: number) => R): (x: number) => R {
  const known = new Map<number, { result: R; way: number }>();
  return (x) => {
    let found = known.get(x);
    if (!found) known.set(x, (found = withBranches(() => work(x))));
    mark(found.way);
    return found.result;
  };
}
