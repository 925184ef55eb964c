/** `results.json` and `checks.csv`: the stable forms for other programs. */
import { stringify } from "csv-stringify/sync";
import { cellEntries, identifiedChecks, notebooksOf, type CalculationSet } from "./saved-record";
import { openAccounts } from "./standing";

/** New ones go last. */
const COLUMNS = [
  "member",
  "check",
  "location",
  "demand",
  "capacity",
  "unit",
  "ratio",
  "verdict",
  "id",
  "category",
] as const;

export function resultsJson(set: CalculationSet, version: string, fingerprint: string): string {
  const notebooks = notebooksOf(set).map((notebook) => {
    const entries = notebook.cells.flatMap(cellEntries);
    return {
      path: notebook.path,
      ...(notebook.kernel && { rerun: false }),
      values: entries.flatMap((entry) =>
        entry.kind === "step" && entry.declared ? { name: entry.name, value: entry.value, unit: entry.unit } : [],
      ),
      fields: entries
        .flatMap((entry) => (entry.kind === "fields" ? entry.fields : []))
        .map(({ name, value, unit }) => ({ name, value, unit })),
      checks: identifiedChecks(notebook).map((check) => Object.fromEntries(COLUMNS.map((key) => [key, check[key]]))),
      notChecked: openAccounts(notebook).map(({ ledger: { member }, ref, title, reason = "" }) => ({
        member,
        ref,
        title,
        reason,
      })),
    };
  });
  return `${JSON.stringify({ format: 1, version, fingerprint, notebooks }, null, 1)}\n`;
}

/** A spreadsheet would run text that starts like a formula; the apostrophe keeps it text. Numbers are left alone. */
const asText = (text: string): string => (/^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text);

export function checksCsv(set: CalculationSet): string {
  return stringify(notebooksOf(set).flatMap(identifiedChecks), {
    header: true,
    columns: [...COLUMNS],
    cast: { string: asText },
  });
}
