import { CalcError } from "../units/errors";
import { VERDICT_WORDS, governingCheck, ratioText } from "./check";
import { ORIGIN, Origin, unnamed } from "./origin";
import { part } from "./procedure";
import type { CheckEntry } from "./record";
import { context, inBulk, recording, within } from "./recorder";
import { tableEntry, type Cell, type Column } from "./table";

export interface StationsArguments<S, R> {
  title: string;
  stations: readonly S[];
  /** The station's name, which becomes the location of its checks. */
  location: (station: S) => string;
  /** The work at one station. It is run again for the station that governs, so it must have no side effects. */
  run: (station: S) => R;
  /** The station's row in the table, before its ratio and verdict. */
  row?: (result: R, station: S) => Readonly<Record<string, Cell>>;
  columns?: Readonly<Record<string, Column>>;
  member?: string;
}

/** Checks that a table shows, as entries that rest on what gave the table. */
export function tabulated(checks: readonly CheckEntry[], source: Origin | undefined): CheckEntry[] {
  const origin = source && new Origin("", "solved", undefined, unnamed([source]));
  return checks.map((check) => ({ ...check, ...(origin && { [ORIGIN]: origin }) }));
}

/**
 * Repeats a calculation at many stations. The station with the lowest ratio prints in full and all of them in a table;
 * every check reaches the summary and `checks.csv`. Returns each station's result.
 */
export const atStations = recording(<S, R>(args: StationsArguments<S, R>): R[] => {
  const { title, stations, location, run, row, columns, member } = args;
  if (stations.length === 0) throw new CalcError(`"${title}" has no stations`);
  return part({ title, member }, () => {
    const outer = context();
    const runs = stations.map((station) => {
      const checks: CheckEntry[] = [];
      const place = location(station);
      const result = within({ ...outer, location: place }, () => inBulk(() => run(station), checks));
      outer.checks?.push(...checks);
      return { station, place, result, checks, worst: governingCheck(checks) };
    });
    const { working } = outer;
    if (!working) return runs.map((each) => each.result);

    const worst = governingCheck(runs.flatMap((each) => each.worst ?? []));
    const governs = Math.max(
      0,
      runs.findIndex((each) => each.worst === worst),
    );
    const shown = runs[governs];
    if (shown) {
      const heading = { title: `${worst ? "Governing" : "Typical"}: ${shown.place}`, location: shown.place };
      within({ ...outer, checks: [] }, () => part(heading, () => run(shown.station)));
    }
    const several = runs.some((each) => each.checks.length > 1);
    const rows = runs.map(({ station, place, result, worst: own }) => ({
      Location: place,
      ...row?.(result, station),
      ...(own && {
        ...(several && { Governing: own.check }),
        Ratio: ratioText(own.ratio),
        Result: VERDICT_WORDS[own.verdict],
      }),
    }));
    working.push(tableEntry(title, rows, { columns, ...(worst && { governs }) }));
    for (const each of runs) if (each !== shown) working.push(...tabulated(each.checks, outer.making));
    return runs.map((each) => each.result);
  });
});
