/** The words that every view of a record shares: Jupyter's Markdown, the sheet and the reports. */
import { SPECIFICATION, refText } from "./provision";
import type { Account, Category, CheckEntry, Citation, LedgerEntry, NoteEntry, TableEntry } from "./record";

/** `Eq. 5.6.7-1`, or `MnDOT BDM 9.2.1`. The national specification is named once, in the design basis. */
export function citationText(cite: Citation): string {
  if (cite.document === undefined) return cite.ref;
  return cite.document === SPECIFICATION ? refText(cite.ref) : `${cite.document} ${cite.ref}`;
}

/** What a checker must be told beside the citation. */
export function citationFlags(cite: Citation): string[] {
  return [
    cite.amends && `${cite.override ? "replaces" : "amends"} ${refText(cite.amends)}`,
    cite.evidence === "secondary" && "secondary sources",
    cite.evidence === "unconfirmed" && "unconfirmed",
    cite.caveat,
  ].filter((flag): flag is string => Boolean(flag));
}

export function checkTitle(entry: Pick<CheckEntry, "check" | "member" | "location">): string {
  const place = [entry.member, entry.location].filter(Boolean).join(", ");
  return place ? `${entry.check} (${place})` : entry.check;
}

export const CATEGORY_WORDS: Readonly<Record<Category, string>> = {
  strength: "Strength",
  service: "Service",
  fatigue: "Fatigue",
  extreme: "Extreme event",
  stability: "Stability",
  detailing: "Detailing",
};

const STATUS_WORDS: Readonly<Record<Exclude<Account["status"], "checked">, string>> = {
  "not checked": "Not checked",
  closed: "Closed by the engineer",
  "not applicable": "Does not apply",
};

/** A ledger as it prints: a table of all that is not simply checked, and a sentence for the rest. */
export function ledgerEntries({ accounts }: LedgerEntry): (TableEntry | NoteEntry)[] {
  const rows = Object.entries(STATUS_WORDS).flatMap(([status, words]) =>
    accounts.filter((each) => each.status === status).map(({ ref, title, reason = "" }) => [ref, title, words, reason]),
  );
  const columns = ["Article", "Subject", "Standing", "Reason"].map((heading) => ({
    heading,
    unit: "",
    numeric: false,
  }));
  const checked = accounts.filter(({ status }) => status === "checked").map(({ ref, title }) => `${title} (${ref})`);
  return [
    {
      kind: "table",
      caption: "Articles that can apply to this member, and have no check above",
      columns,
      rows,
      text: rows,
    },
    ...(checked.length
      ? [{ kind: "note", topic: "note", text: `Checked above: ${checked.join("; ")}.` } as const]
      : []),
  ];
}

const MOST_NAMED = 8;

/** Names failed checks in a sentence. The summary lists every one. */
export function failuresText(failures: readonly CheckEntry[]): string {
  const more = failures.length > MOST_NAMED ? `; and ${failures.length - MOST_NAMED} more` : "";
  return `${failures
    .slice(0, MOST_NAMED)
    .map((check) => `${checkTitle(check)} is NG`)
    .join("; ")}${more}.`;
}

/** Splits a label into text and symbols, which alternate. Only a name between dollar signs is a symbol, so `$5` is text. */
export function splitSymbols(label: string): string[] {
  return label.split(/\$([A-Za-z][\w.]*)\$/);
}
