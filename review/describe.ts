/** Entries and amounts in a line of plain text, for reports. */
import { VERDICT_WORDS, ratioText } from "../src/calc/check";
import type { Amount, CheckEntry, Entry } from "../src/calc/record";
import { amountText } from "../src/calc/typeset/symbols";
import { checkTitle } from "../src/calc/wording";
import { digitsToTellApart, formatNumber } from "../src/units/digits";
import { UnitError } from "../src/units/errors";
import { parseUnit } from "../src/units/unit-text";

export const amount = ({ value, unit }: Amount, digits?: number): string =>
  amountText(formatNumber(value, digits), unit);

/** Two amounts, with as many figures as it takes to see that they differ. */
export function amountPair(a: Amount, b: Amount): [string, string] {
  const digits = digitsToTellApart(a.value, b.value);
  return [amount(a, digits), amount(b, digits)];
}

export const outcome = ({ ratio, verdict }: Pick<CheckEntry, "ratio" | "verdict">): string =>
  `${ratioText(ratio)} ${VERDICT_WORDS[verdict]}`;

export function entryName(entry: Entry): string {
  if (entry.kind === "check") return `check "${checkTitle(entry)}"`;
  if (entry.kind === "table" || entry.kind === "figure") return `${entry.kind} "${entry.caption}"`;
  if (entry.kind === "ledger") return `the ledger${entry.member && ` of ${entry.member}`}`;
  return entry.kind === "group"
    ? `"${entry.title}"`
    : entry.kind === "note"
      ? `note "${entry.text.slice(0, 60)}"`
      : entry.name;
}

/** By what fraction two amounts differ, whatever their units; undefined when they cannot be compared. */
export function relativeDifference(a: Amount, b: Amount): number | undefined {
  let other = b.value;
  try {
    const [to, from] = [parseUnit(a.unit), parseUnit(b.unit)];
    if (to.key !== from.key) return undefined;
    other = from.convert(b.value, to);
  } catch (error) {
    if (!(error instanceof UnitError)) throw error;
    if (a.unit !== b.unit) return undefined;
  }
  return a.value === other ? 0 : Math.abs(a.value - other) / Math.min(Math.abs(a.value), Math.abs(other));
}
