/** Checks along a member: a table of its stations, a search for where each rule governs, and the working there. */
import { ft } from "../units/constants";
import { CalcError } from "../units/errors";
import type { Length } from "../units/kinds";
import { kept, withBranches } from "./branches";
import { VERDICT_WORDS, checkId, checkThat, governingCheck, ratioText, utilization } from "./check";
import { Distinct, slug } from "./identify";
import { ORIGIN, Origin, unnamed } from "./origin";
import { searchPeaks, type Probe } from "./peaks";
import { part } from "./procedure";
import { warn } from "./range";
import { flatten, type CheckEntry, type Entry } from "./record";
import { context, inBulk, within } from "./recorder";
import { entryOrigin, workAt } from "./section-working";
import { tabulated } from "./stations";
import { tableEntry, type Cell } from "./table";

export interface Place {
  label: string;
  x: Length;
  /** The values that put it there, on which its row of a table rests. */
  setBy?: object;
}

/** The length to search, from the member's own zero. */
export interface Reach {
  from: Length;
  to: Length;
  /** The spacing of the first samples. */
  grid: Length;
  /** Where bars, plates, strands, braces or loads begin and end. */
  breaks: readonly Length[];
  /** The inputs that set those. */
  setBy: object;
  /** What a position is measured from, for its line. */
  datum: string;
}

export interface StationTable<R> {
  title: string;
  row: (result: R) => Readonly<Record<string, Cell>>;
  /** The checks that it reports. The first table takes all that no other names. */
  checks?: readonly string[];
}

export interface Along<S extends Place, R> {
  stations: readonly S[];
  /** Without it, only the stations are checked. */
  reach?: Reach;
  /** The checks at one position, which is a `station` or else the search's. It must have no side effects. */
  run: (x: Length, station?: S) => R;
  tables: readonly StationTable<R>[];
}

export interface Checked<R> {
  /** The result at each station. */
  stations: R[];
  /** The result where each rule governs. */
  governing: Map<string, R>;
  /** Every section that was searched, in order, for a plot that shows what the search found. */
  along: readonly { x: Length; result: R }[];
}

interface Section<R> {
  x: Length;
  result: R;
  checks: CheckEntry[];
}

/** A searched position as a check's location. */
export const positionText = (x: Length): string => `x = ${x.in(ft).toFixed(2)} ft`;

export function extentOf({ from, to, grid, breaks }: Reach): Parameters<typeof searchPeaks>[0] {
  return { from: from.in(ft), to: to.in(ft), grid: grid.in(ft), breaks: breaks.map((x) => x.in(ft)) };
}

/** Work at a position that several searches need. Its numbers are found once; its working, once for each line of `x`. */
export function perSection<R>(work: (x: Length) => R): (x: Length) => R {
  const numbers = kept((feet) => work(ft.times(feet)));
  const worked = new WeakMap<Length, { result: R }>();
  return (x) => {
    if (!context().scope && !context().asked) return numbers(x.in(ft));
    const found = worked.get(x) ?? { result: work(x) };
    worked.set(x, found);
    return found.result;
  };
}

/** The worst of each rule's checks at one section. */
function worstByRule(checks: readonly CheckEntry[]): Map<string, CheckEntry> {
  const worst = new Map<string, CheckEntry>();
  for (const check of checks) {
    const other = worst.get(check.check);
    if (!other || utilization(check) > utilization(other)) worst.set(check.check, check);
  }
  return worst;
}

export interface Refusal {
  x: Length;
  error: CalcError;
}

/** A rule that refuses a section between the stations must not pass there unseen, nor stop a design that used to run. */
export function failRefused(refused: Refusal | undefined): void {
  if (!refused) return;
  const location = positionText(refused.x);
  warn(`The section at ${location} could not be checked: ${refused.error.message}`);
  within({ ...context(), location, zone: "" }, () =>
    checkThat("Sections that could not be checked", "1", "0", {}, "1.3.2.1", "strength"),
  );
}

/** Where each rule governs. */
function search<R>(reach: Reach, run: (x: Length) => R, sampled: Section<R>[]): Map<string, Section<R>> {
  let refused: Refusal | undefined;
  const probe = (feet: number): Probe & { section?: Section<R> } => {
    const [x, checks]: [Length, CheckEntry[]] = [ft.times(feet), []];
    try {
      const { result, way } = withBranches(() => inBulk(() => run(x), checks));
      const values = new Map<string, number>();
      for (const check of checks)
        values.set(check.check, Math.max(utilization(check), values.get(check.check) ?? -Infinity));
      const section = { x, result, checks };
      sampled.push(section);
      return { values, way, section };
    } catch (error) {
      if (!(error instanceof CalcError)) throw error;
      refused ??= { x, error };
      return { values: new Map(), way: NaN };
    }
  };
  const peaks = searchPeaks({ ...extentOf(reach), floor: 0 }, probe);
  failRefused(refused);
  return new Map(
    [...peaks].flatMap(([rule, { probe: found }]) => (found.section ? [[rule, found.section] as const] : [])),
  );
}

/** Works a section again with its working, which must give what the search found. */
function show<R>(
  found: readonly CheckEntry[],
  x: Length,
  location: string,
  run: (x: Length) => R,
  reach?: Reach,
): Origin | undefined {
  const named = found.filter(({ category }) => category !== "detailing");
  const title = `${(named.length ? named : found).map(({ check }) => check).join("; ")}: at ${location}`;
  const segment = slug(found[0]?.check ?? "");
  const wanted = (_: R, entries: readonly Entry[]): { full: Origin[]; brief: Origin[] } => {
    const made = flatten(entries).filter((entry) => entry.kind === "check");
    const origins = found.map((check) => {
      const same = made.find(
        (each) => each.check === check.check && each.demand === check.demand && each.capacity === check.capacity,
      );
      if (!same) throw new Error(`"${check.check}" at ${location} differs with its working; a procedure is not pure`);
      Object.assign(same, { id: check.id, location });
      return { origin: entryOrigin(same), brief: check.category === "detailing" };
    });
    const of = (brief: boolean): Origin[] =>
      origins.flatMap((each) => (each.brief === brief && each.origin ? each.origin : []));
    return { full: of(false), brief: of(true) };
  };
  const description = `Governing section, from ${reach?.datum ?? "the start"}`;
  return part({ title, segment, location }, () => workAt({ x, description, run, wanted, from: reach?.setBy ?? {} }))
    .position;
}

function tabulate<S extends Place, R>(
  { tables }: Along<S, R>,
  rows: readonly (Section<R> & { station: S })[],
  shown: ReadonlySet<CheckEntry>,
  source: Origin,
): void {
  const { working = [], scope } = context();
  const sources = rows.map(({ station: { setBy } }) =>
    setBy && scope ? new Origin("", "solved", undefined, [...unnamed([source]), ...scope.operandsOf(setBy)]) : source,
  );
  const lines = flatten(working).filter((entry) => entry.kind === "step");
  tables.forEach(({ title, row, checks: names }) => {
    const reports = ({ check }: CheckEntry): boolean =>
      names?.includes(check) ?? !tables.some(({ checks }) => checks?.includes(check));
    const worst = rows.map(({ checks }) =>
      governingCheck(
        checks.filter((each) => reports(each) && (each.category !== "detailing" || each.verdict !== "ok")),
      ),
    );
    const several = new Set(rows.flatMap(({ checks }) => checks.filter(reports).map(({ check }) => check))).size > 1;
    const cells = rows.map(({ station, result }, index) => {
      const own = worst[index];
      const verdict = own && {
        ...(several && { Governing: own.check }),
        Ratio: ratioText(own.ratio),
        Result: VERDICT_WORDS[own.verdict],
      };
      return { Location: station.label, ...row(result), ...verdict };
    });
    const table = tableEntry(title, cells);
    Object.keys(cells[0] ?? {}).forEach((key, index) => {
      const column = new Origin(key, "solved", undefined, unnamed(sources));
      column.formula = lines.findLast(({ name }) => name === key)?.formula;
      if (table.columns[index]?.numeric) Object.assign(table.columns[index], { [ORIGIN]: column });
    });
    working.push(
      table,
      ...rows.flatMap(({ checks }, index) =>
        tabulated(
          checks.filter((each) => reports(each) && !shown.has(each)),
          sources[index],
        ),
      ),
    );
  });
}

/**
 * Makes the checks at every station, and each once more where it governs, which has the id without a station. Prints the
 * working there, then the stations in tables.
 */
export function checkAlong<S extends Place, R>(along: Along<S, R>): Checked<R> {
  const { stations, reach, run } = along;
  const outer = context();
  const ids = new Distinct();
  const rows = stations.map((station) => {
    const checks: CheckEntry[] = [];
    const result = within({ ...outer, location: station.label, zone: undefined }, () =>
      inBulk(() => run(station.x, station), checks),
    );
    for (const check of checks) outer.checks?.push(Object.assign(check, { id: ids.of(check.id ?? "") }));
    return { station, x: station.x, result, checks };
  });

  const sampled: Section<R>[] = [];
  const found = reach ? search(reach, run, sampled) : new Map<string, Section<R>>();
  const governing = new Map<string, { section: Section<R>; station?: S; check: CheckEntry }>();
  const offer = (section: Section<R>, check: CheckEntry | undefined, station?: S): void => {
    const best = check && governing.get(check.check)?.check;
    if (check && (!best || utilization(check) > utilization(best)))
      governing.set(check.check, { section, station, check });
  };
  for (const [rule, section] of found) offer(section, worstByRule(section.checks).get(rule));
  for (const row of rows) for (const check of row.checks) offer(row, check, row.station);

  const bySection = new Map<Section<R>, { station?: S; checks: CheckEntry[] }>();
  for (const { section, station, check } of governing.values()) {
    const own = reach
      ? { ...check, location: positionText(section.x), id: checkId(check.member, check.check, "") }
      : check;
    if (reach) outer.checks?.push(own);
    bySection.set(section, { station, checks: [...(bySection.get(section)?.checks ?? []), own] });
  }
  if (outer.working) {
    const positions = [...bySection].flatMap(
      ([{ x }, { station, checks }]) =>
        show(checks, x, checks[0]?.location ?? "", (at) => run(at, station), reach) ?? [],
    );
    const source = new Origin(
      "stations",
      "solved",
      undefined,
      unnamed(positions.flatMap(({ operands }) => operands.map(({ origin }) => origin))),
    );
    tabulate(along, rows, new Set([...bySection.values()].flatMap(({ checks }) => checks)), source);
  }
  return {
    stations: rows.map(({ result }) => result),
    governing: new Map([...governing].map(([rule, { section }]) => [rule, section.result])),
    along: (reach ? sampled : rows).toSorted((a, b) => a.x.in(ft) - b.x.in(ft)),
  };
}
