/** The first place at which a submitted record differs from a rerun's. */
import { placesOf, type CalculationSet } from "../render/saved-record";
import { entryName } from "./describe";

// Another machine's or Node version's sine or power may differ in its last bits. A verdict must still be equal.
const LAST_BITS = 1e-12;

function firstDifference(a: unknown, b: unknown, at: string): string | undefined {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a - b) <= LAST_BITS * Math.abs(a)) return undefined;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) {
    const show = (value: unknown): string => JSON.stringify(value)?.slice(0, 160) ?? "nothing";
    return a === b ? undefined : `${at} is ${show(a)} in the submittal, but ${show(b)} on the rerun`;
  }
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const found = firstDifference(Reflect.get(a, key), Reflect.get(b, key), at ? `${at}.${key}` : key);
    if (found) return found;
  }
  return undefined;
}

/** The project's data and its list of parts. */
export function outlineDifference(submitted: CalculationSet, rerun: CalculationSet): string | undefined {
  const outline = ({ project, parts }: CalculationSet): object => ({
    ...project,
    page: undefined,
    parts: parts.map(({ type, path, title }) => ({ type, path, title })),
  });
  const found = firstDifference(outline(submitted), outline(rerun), "");
  return found && `project data: ${found}`;
}

export function recordDifference(submitted: CalculationSet, fresh: CalculationSet): string | undefined {
  const rerun = JSON.parse(JSON.stringify(fresh)) as CalculationSet;
  const project = outlineDifference(submitted, rerun);
  if (project) return project;
  for (const [index, old] of submitted.parts.entries()) {
    const now = rerun.parts[index];
    if (old.type !== "notebook" || now?.type !== "notebook") continue;
    const [before, after] = [placesOf(old), placesOf(now)];
    for (const [position, { entry, cell }] of (before.length >= after.length ? before : after).entries()) {
      // A group's own lines follow it in this list, where they are named. Values without a line are compared last.
      const [a, b] = [before, after]
        .map((list) => list[position]?.entry)
        .map((each) => each && { ...each, unshown: undefined, ...(each.kind === "group" && { entries: [] }) });
      const found = firstDifference(a, b, a && b ? "" : "the line");
      if (found) return `${old.path}, cell ${cell}, ${entryName(entry)}: ${found}`;
    }
    for (let cell = 0; cell < Math.max(old.cells.length, now.cells.length); cell++) {
      const found = firstDifference(old.cells[cell], now.cells[cell], "the cell");
      if (found) return `${old.path}, cell ${cell + 1}: ${found}`;
    }
    const rest = firstDifference(
      { imports: old.imports, kernel: old.kernel },
      { imports: now.imports, kernel: now.kernel },
      "",
    );
    if (rest) return `${old.path}: ${rest}`;
  }
  return undefined;
}
