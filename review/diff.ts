/** What changed between two revisions. Lines are paired by their ids or by what they are called, not by where they stand. */
import {
  cellEntries,
  cellKey,
  notebooksOf,
  placesOf,
  type CalculationSet,
  type NotebookRecord,
} from "../render/saved-record";
import type { Entry, StepEntry } from "../src/calc/record";
import { checkTitle } from "../src/calc/wording";
import { amount, amountPair, entryName, outcome } from "./describe";

export interface Change {
  kind: "input" | "formula" | "result" | "verdict" | "added" | "removed" | "text";
  notebook: string;
  /** In the new revision, or in the old one for what was removed. */
  cell?: number;
  name: string;
  before?: string;
  after?: string;
}

interface Item {
  entry: Entry;
  cell: number;
  place: string;
  name: string;
  inner: boolean;
}

const idOf = (entry: Entry): string | undefined =>
  "id" in entry && entry.id ? `${entry.kind}#${entry.id}` : undefined;

const idsOf = (notebook?: NotebookRecord): string[] =>
  (notebook ? placesOf(notebook) : []).flatMap(({ entry }) => idOf(entry) ?? []);

/** Every line of a notebook, by a key that survives inserted and moved cells: its id if that is in `byId`, or else its name. */
function index(notebook: NotebookRecord, byId: ReadonlySet<string>): Map<string, Item> {
  const places = new Map(placesOf(notebook).map((place) => [place.entry, place]));
  const items = new Map<string, Item>();
  const seen = new Map<string, number>();
  const visit = (entries: readonly Entry[], scope: string): void => {
    for (const [position, entry] of entries.entries()) {
      const next = entries[position + 1];
      // A library call is known by the variable that takes its result, or else by its title and its first check's place.
      const first = entry.kind === "group" ? entry.entries.find((each) => each.kind === "check") : undefined;
      const owner = entry.kind === "group" && next?.kind === "fields" ? `${next.name} ` : "";
      const name = entry.kind === "check" ? entryName(entry) : `${scope}${owner}${entryName(entry)}`;
      const id = idOf(entry);
      const identity =
        id && byId.has(id) ? id : `${entry.kind} ${name} ${owner ? "" : [first?.member, first?.location].join()}`;
      const count = (seen.get(identity) ?? 0) + 1;
      seen.set(identity, count);
      const { cell = 0, key: place = "" } = places.get(entry) ?? {};
      items.set(`${identity} ${count}`, { entry, cell, place, name, inner: scope !== "" });
      if (entry.kind === "group")
        visit(
          entry.entries,
          `${name}${!owner && first ? ` (${[first.member, first.location].filter(Boolean).join(", ")})` : ""}: `,
        );
    }
  };
  visit(notebook.cells.flatMap(cellEntries), "");
  return items;
}

type Found = Pick<Change, "kind" | "before" | "after"> & { suffix?: string };

function stepChanges(old: StepEntry, now: StepEntry): Found[] {
  const found: Found[] = [];
  const input = old.role === "input" && now.role === "input";
  if (!input && old.formula !== now.formula) found.push({ kind: "formula", before: old.formula, after: now.formula });
  const [before, after] = amountPair(old, now);
  if (old.value !== now.value || old.unit !== now.unit) found.push({ kind: input ? "input" : "result", before, after });
  const words = ({ description, cite }: StepEntry): string =>
    [description, cite && `[${cite.ref}]`].filter(Boolean).join(" ");
  if (words(old) !== words(now)) found.push({ kind: "text", before: words(old), after: words(now) });
  return found;
}

/** What a table records of its origins, which is no part of what it says. */
const EDGES = ["unshown", "on", "formula"];

function entryChanges(old: Entry, now: Entry): Found[] {
  if (old.kind === "step" && now.kind === "step") return stepChanges(old, now);
  if (old.kind === "check" && now.kind === "check") {
    const found: Found[] =
      old.verdict === now.verdict ? [] : [{ kind: "verdict", before: outcome(old), after: outcome(now) }];
    if (checkTitle(old) !== checkTitle(now))
      found.push({ kind: "text", before: checkTitle(old), after: checkTitle(now) });
    for (const side of ["demand", "capacity"] as const) {
      const [a, b] = [old.sides?.[side], now.sides?.[side]];
      if (a?.uses && b?.uses && a.formula !== b.formula)
        found.push({ kind: "formula", suffix: `, ${side}`, before: a.formula, after: b.formula });
      const [before, after] = amountPair({ value: old[side], unit: old.unit }, { value: now[side], unit: now.unit });
      if (old[side] !== now[side] || old.unit !== now.unit)
        found.push({ kind: "result", suffix: `, ${side}`, before, after });
    }
    return found;
  }
  if (old.kind === "fields" && now.kind === "fields") {
    const earlier = new Map(old.fields.map((field) => [field.name, field]));
    return now.fields.flatMap((field): Found[] => {
      const was = earlier.get(field.name);
      if (!was || (was.value === field.value && was.unit === field.unit)) return [];
      const [before, after] = amountPair(was, field);
      return [{ kind: now.uses.length ? "result" : "input", suffix: field.name.slice(now.name.length), before, after }];
    });
  }
  if (old.kind === "note" && now.kind === "note")
    return old.text === now.text ? [] : [{ kind: "text", before: old.text, after: now.text }];
  const printed = (entry: Entry): string =>
    JSON.stringify(entry, (key, value: unknown) => (EDGES.includes(key) ? undefined : value));
  return now.kind === "group" || printed(old) === printed(now) ? [] : [{ kind: "result" }];
}

function brief(entry: Entry): string | undefined {
  return entry.kind === "step" ? amount(entry) : entry.kind === "check" ? outcome(entry) : undefined;
}

function compareNotebooks(
  old: NotebookRecord | undefined,
  now: NotebookRecord | undefined,
  changes: Change[],
  revised: string[],
): void {
  const notebook = now?.path ?? old?.path ?? "";
  const earlier = new Set(idsOf(old));
  const shared = new Set(idsOf(now).filter((id) => earlier.has(id)));
  const [before, after] = [
    old ? index(old, shared) : new Map<string, Item>(),
    now ? index(now, shared) : new Map<string, Item>(),
  ];
  const changedNames = new Set<string>();
  for (const [key, { entry, cell, place, name, inner }] of after) {
    const was = before.get(key)?.entry;
    const found: Found[] = was ? entryChanges(was, entry) : [{ kind: "added", after: brief(entry) }];
    // A line whose operands changed gets a bar even when its result did not.
    const reworked = was?.kind === "step" && entry.kind === "step" && was.working.join() !== entry.working.join();
    if (found.length || reworked) revised.push(place);
    if (found.length && !inner && "name" in entry) changedNames.add(entry.name);
    for (const { suffix = "", ...change } of found) changes.push({ ...change, notebook, cell, name: name + suffix });
  }
  for (const [key, { entry, cell, name }] of before)
    if (!after.has(key)) changes.push({ kind: "removed", notebook, cell, name, before: brief(entry) });

  const texts = (record?: NotebookRecord): string[] =>
    (record?.cells ?? []).map((cell) =>
      (cell.type === "code"
        ? cell.outputs.map((each) => ("text" in each ? each.text : "uri" in each ? each.uri : "")).join("")
        : cell.source
      ).trim(),
    );
  const [oldTexts, newTexts] = [texts(old), texts(now)];
  const excerpt = (text: string): string => text.replace(/\s+/g, " ").slice(0, 80);
  for (const [position, text] of newTexts.entries()) {
    const fresh = text !== "" && !oldTexts.includes(text);
    const quotes = [...text.matchAll(/\{\{\s*(\w+)/g)].some(([, name = ""]) => changedNames.has(name));
    if (fresh) changes.push({ kind: "text", notebook, cell: position + 1, name: "text", after: excerpt(text) });
    if (now && (fresh || quotes)) revised.push(cellKey(now, position));
  }
  for (const [position, text] of oldTexts.entries()) {
    if (text && !newTexts.includes(text))
      changes.push({ kind: "text", notebook, cell: position + 1, name: "text", before: excerpt(text) });
  }
}

/** `revised` holds the places in the new set that take a revision bar. */
export function compareSets(old: CalculationSet, now: CalculationSet): { changes: Change[]; revised: string[] } {
  const [changes, revised]: [Change[], string[]] = [[], []];
  const [before, after] = [notebooksOf(old), notebooksOf(now)];
  const gone = before.filter(({ path }) => !after.some((each) => each.path === path));
  const added = after.filter(({ path }) => !before.some((each) => each.path === path));
  // One notebook gone and one new is taken as a change of name.
  const renamed = gone.length === 1 && added.length === 1 ? gone.pop() : undefined;
  for (const notebook of after)
    compareNotebooks(before.find(({ path }) => path === notebook.path) ?? renamed, notebook, changes, revised);
  for (const notebook of gone) compareNotebooks(notebook, undefined, changes, revised);
  const [oldData, newData] = [old, now].map(
    (set) =>
      new Map<string, unknown>([
        ...Object.entries(set.project),
        ["bound PDFs", set.parts.flatMap((part) => (part.type === "pdf" ? [part.path] : []))],
      ]),
  );
  for (const name of new Set([...(oldData?.keys() ?? []), ...(newData?.keys() ?? [])])) {
    const [was, is] = [oldData, newData].map((data) => JSON.stringify(data?.get(name)));
    if (was !== is) changes.push({ kind: "text", notebook: "calcset.yaml", name, before: was, after: is });
  }
  return { changes, revised };
}
