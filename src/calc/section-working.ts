/** Prints the work at one section of a member: only the lines that its results rest on. */
import type { Length } from "../units/kinds";
import { ORIGIN, ancestry, originOf, unnamed, type Origin, type WithOrigin } from "./origin";
import type { Entry } from "./record";
import { context, needsAttention, within } from "./recorder";
import { solved } from "./step";

export const entryOrigin = (entry: WithOrigin<Entry>): Origin | undefined => entry[ORIGIN];

/** Drops lines and checks, and then any heading that is left with neither. */
export function pruned(entries: readonly Entry[], keep: (entry: Entry) => boolean): Entry[] {
  return entries.flatMap((entry): Entry[] => {
    if (entry.kind !== "group") return keep(entry) ? [entry] : [];
    const inner = pruned(entry.entries, keep);
    const told = (each: Entry): boolean => each.kind !== "note" || each.topic !== "note";
    const vouches = entry.cite && needsAttention(entry.cite) && keep(entry);
    return inner.some(told) || vouches ? [{ ...entry, entries: inner }] : [];
  });
}

export interface SectionWork<R> {
  /** Where the search has led. */
  x: Length;
  description: string;
  run: (x: Length) => R;
  /** The values or checks whose working is wanted: in `full`, and in `brief` only the lines that they name. */
  wanted: (result: R, entries: readonly Entry[]) => { full: Origin[]; brief?: Origin[] };
  /** Whatever else the search rested on, such as what set its breaks. */
  from: object;
}

/** Runs `work` with its checks dropped, and prints what is wanted. The position rests on all that the wanted values do. */
export function workAt<R>(work: SectionWork<R>): { result: R; position?: Origin } {
  const outer = context();
  const { working, scope } = outer;
  if (!working || !scope) return { result: within({ ...outer, checks: [] }, () => work.run(work.x)) };
  const entries: Entry[] = [];
  let position: Origin | undefined;
  const result = within({ ...outer, working: entries, asked: entries, checks: [], scope: scope.section() }, () => {
    const x = solved("x", work.x, { from: work.from, description: work.description });
    position = originOf(x);
    return work.run(x);
  });
  const { full, brief = [] } = work.wanted(result, entries);
  const earlier = (origin: Origin): boolean => origin.serial <= (position?.serial ?? 0);
  const kept = ancestry(full, earlier);
  for (const origin of brief)
    for (const each of [origin, ...origin.operands.map((operand) => operand.origin)]) kept.add(each);
  const frontier = [...ancestry([...full, ...brief], earlier)].filter((each) => earlier(each) && each !== position);
  if (position) position.operands = unnamed([...position.operands.map(({ origin }) => origin), ...frontier]);
  const keep = (entry: Entry): boolean => {
    const origin = entryOrigin(entry);
    if (origin) return kept.has(origin);
    return entry.kind === "note" ? full.length > 0 && entry.topic !== "unshown" : false;
  };
  working.push(...pruned(entries, keep));
  return { result, position };
}
