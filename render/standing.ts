/** How a set came out: its tally, its failures by name, what was not checked, and its warnings. */
import { ratioText } from "../src/calc/check";
import { flatten, type Account, type Entry, type LedgerEntry } from "../src/calc/record";
import { checkTitle } from "../src/calc/wording";
import { cellEntries, checksOf, importedPath, notebooksOf, placesOf } from "./saved-record";
import type { CalculationSet, NotebookRecord } from "./saved-record";

export const allEntries = (set: CalculationSet): Entry[] =>
  flatten(notebooksOf(set).flatMap((notebook) => notebook.cells.flatMap(cellEntries)));

/** The entries of a notebook's ledgers that are still open. */
export function openAccounts(notebook: NotebookRecord): (Account & { ledger: LedgerEntry })[] {
  return flatten(notebook.cells.flatMap(cellEntries)).flatMap((ledger) =>
    ledger.kind === "ledger"
      ? ledger.accounts.filter(({ status }) => status === "not checked").map((each) => ({ ...each, ledger }))
      : [],
  );
}

export interface Standing {
  /** One or two sentences. */
  text: string;
  failed: boolean;
  /** Each NG check, with its notebook and cell. */
  failures: string[];
  warnings: string[];
}

function failuresOf(notebook: NotebookRecord): string[] {
  return placesOf(notebook).flatMap(({ entry, cell }) => {
    const here = `${notebook.path}, cell ${cell}`;
    const other = entry.kind === "note" && entry.notebook;
    const checks = entry.kind === "check" ? [{ ...entry, cell }] : entry.kind === "note" ? (entry.failures ?? []) : [];
    return checks
      .filter(({ verdict }) => verdict === "ng")
      .map((check) => {
        const place = other ? `${importedPath(notebook, other)}, cell ${check.cell} (imported by ${here})` : here;
        return `${place}: ${checkTitle(check).replaceAll("$", "")}, ratio ${ratioText(check.ratio)}`;
      });
  });
}

export function standing(set: CalculationSet): Standing {
  const notebooks = notebooksOf(set);
  const checks = notebooks.flatMap(checksOf);
  const [ng = 0, allowed = 0] = ["ng", "allowance"].map(
    (verdict) => checks.filter((check) => check.verdict === verdict).length,
  );
  const count = `${checks.length} check${checks.length === 1 ? "" : "s"}`;
  const allowance = allowed ? `, and ${allowed} accepted under the owner's allowance` : "";
  const shown = ng ? `${count}: ${ng} NG${allowance}.` : `${count}: ${checks.length - allowed} OK${allowance}.`;
  // Release 0.1.0 counted the failures in loops, and kept no more of them.
  const unnamed = allEntries(set).reduce(
    (total, entry) => total + (entry.kind === "note" && !entry.failures ? (entry.failed ?? 0) : 0),
    0,
  );
  const more = unnamed
    ? ` ${unnamed} NG inside loops or functions, not shown: use show(), or quietly() for trials.`
    : "";
  const open = notebooks.flatMap(openAccounts).length;
  return {
    text:
      (checks.length ? shown : `No checks are ${unnamed ? "shown" : "made"}.`) +
      more +
      (open ? ` ${open} item${open === 1 ? " is" : "s are"} not checked.` : ""),
    failed: ng + unnamed > 0,
    failures: notebooks.flatMap(failuresOf),
    warnings: notebooks.flatMap((notebook) =>
      placesOf(notebook).flatMap(({ entry, cell }) =>
        entry.kind === "note" && entry.topic === "warning"
          ? `${notebook.path}, cell ${cell}: ${entry.text.replaceAll("$", "")}`
          : [],
      ),
    ),
  };
}
