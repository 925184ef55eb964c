/** What a notebook cannot know by itself, and its set does. */
import path from "node:path";
import { markUnreached, overrideKey, unreachedText } from "../src/calc/overrides";
import type { Account, CheckEntry, Entry } from "../src/calc/record";
import { checkTitle } from "../src/calc/wording";
import {
  cellEntries,
  checksOf,
  importedPath,
  notebooksOf,
  type CalculationSet,
  type NotebookRecord,
} from "./saved-record";

type Revise = (entry: Entry) => Entry[];

function revised(notebook: NotebookRecord, revise: Revise): NotebookRecord["cells"] {
  const deep: Revise = (entry) =>
    revise(entry.kind === "group" ? { ...entry, entries: entry.entries.flatMap(deep) } : entry);
  return notebook.cells.map((cell) => {
    if (cell.type !== "code") return cell;
    const outputs = cell.outputs.map((each) =>
      each.type === "entries" ? { ...each, entries: each.entries.flatMap(deep) } : each,
    );
    return { ...cell, outputs };
  });
}

/** The engineer's own check of the same member closes an entry if it cites the entry's article, or an equation of it. */
function closing(account: Account, member: string, checks: readonly CheckEntry[]): Account {
  const cites = ({ cite }: CheckEntry): boolean =>
    cite !== undefined &&
    !cite.document &&
    cite.ref.replace(/^(Art\.|Eq\.|Table) /, "").replace(/-\d+[a-z]?$/, "") === account.ref;
  const own =
    account.status === "not checked" ? checks.find((check) => check.member === member && cites(check)) : undefined;
  return own ? { ...account, status: "closed", reason: `By the check "${checkTitle(own)}"` } : account;
}

/**
 * Drops the failures of imported notebooks that the set lists itself, or that an earlier import has named; turns overrides
 * that nothing reached into warnings; and closes the ledger's entries that the engineer has checked.
 */
export function settled(set: CalculationSet): CalculationSet {
  const notebooks = notebooksOf(set);
  const named = new Set(notebooks.map((notebook) => path.posix.normalize(notebook.path.replaceAll("\\", "/"))));
  const overrides = notebooks.flatMap((notebook) => notebook.overrides ?? []);
  const reached = new Set(overrides.filter((each) => each.reached).map(overrideKey));
  const stated = new Set(
    notebooks
      .flatMap((notebook) => notebook.cells.flatMap(cellEntries))
      .flatMap((entry) => (entry.kind === "note" && entry.override ? overrideKey(entry.override) : [])),
  );
  const checks = notebooks.flatMap(checksOf);
  const parts = set.parts.map((part) => {
    if (part.type !== "notebook") return part;
    const cells = revised(part, (entry) => {
      if (entry.kind === "ledger") {
        // Checks with no member belong to their own notebook.
        const own = entry.member ? checks : checksOf(part);
        return [{ ...entry, accounts: entry.accounts.map((account) => closing(account, entry.member, own)) }];
      }
      const imported = entry.kind === "note" && entry.notebook && importedPath(part, entry.notebook);
      if (!imported) return [markUnreached(entry, (override) => reached.has(overrideKey(override)))];
      return named.has(imported) || !named.add(imported) ? [] : [entry];
    });
    // A basis that is made in an imported file states its overrides on no sheet.
    const silent = (part.overrides ?? []).filter(
      (each) => !reached.has(overrideKey(each)) && !stated.has(overrideKey(each)),
    );
    for (const each of silent) stated.add(overrideKey(each));
    const entries = silent.map((each): Entry => ({ kind: "note", topic: "warning", text: unreachedText(each) }));
    if (entries.length)
      cells.findLast(
        (cell) => cell.type === "code" && cell.source.trim() && cell.outputs.push({ type: "entries", entries }),
      );
    return { ...part, cells };
  });
  return { ...set, parts };
}
