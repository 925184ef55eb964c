/** The list of all checks, and the lists of what a checker must look at. */
import { refText } from "../../src/calc/provision";
import type { CheckEntry, Citation, Entry } from "../../src/calc/record";
import { citationText } from "../../src/calc/wording";
import { allEntries } from "../standing";
import { sheetLink, tableHtml, type Block, type Draft } from "./document";
import { label } from "./maths";
import { checkTable, groupBy, membersOf } from "./verdict";

function checkBlocks(draft: Draft): Block[] {
  // Stations that a table shows are summed up by their governing one; a failure is always listed.
  const lines = membersOf(draft.set).flatMap((checks) => {
    const tabulated = new Set(checks.filter((check) => !check.sides).map((check) => check.check));
    let serial = 0;
    return groupBy(checks, (check) =>
      tabulated.has(check.check) && check.verdict === "ok" ? `at stations ${check.check}` : String(serial++),
    );
  });
  if (lines.length === 0) return [];
  const counted = (rest: CheckEntry[]): string => ` <span class="tag">lowest of ${rest.length + 1}</span>`;
  return [
    draft.heading(2, "", "All checks", "All checks"),
    { keep: true, html: `<p class="small">The ratio is capacity over demand. checks.csv lists every station.</p>` },
    checkTable(draft, lines, counted),
  ];
}

/** All that follows the verdict. */
export function summaryBlocks(draft: Draft): Block[] {
  const entries = allEntries(draft.set);
  const list = (title: string, heads: string[], found: readonly (readonly [Entry, string[]])[]): Block[] => {
    const rows = groupBy(found, ([, cells]) => cells.join("\n")).flatMap(([first]) =>
      first ? [[...first[1], sheetLink(draft.anchors.get(first[0]))]] : [],
    );
    const classes = [...heads.map(() => ""), "numeric"];
    return rows.length
      ? [
          draft.heading(2, "", title, title),
          { html: `<div class="full">${tableHtml([...heads, "Sheet"], rows, classes)}</div>` },
        ]
      : [];
  };
  const notes = (wanted: (entry: Entry & { kind: "note" }) => boolean): [Entry, string[]][] =>
    entries.flatMap((entry): [Entry, string[]][] =>
      entry.kind === "note" && wanted(entry) ? [[entry, [label(entry.text)]]] : [],
    );
  const cited = (cells: (cite: Citation) => (string | undefined)[] | undefined): [Entry, string[]][] =>
    entries.flatMap((entry): [Entry, string[]][] => {
      const row = "cite" in entry && entry.cite ? cells(entry.cite) : undefined;
      return row ? [[entry, row.map((cell) => label(cell ?? ""))]] : [];
    });
  const doubt = (cite: Citation): string =>
    [
      cite.evidence === "secondary" && "Two public sources agree; the text was not read",
      cite.evidence === "unconfirmed" && "Unconfirmed",
      cite.caveat,
    ]
      .filter(Boolean)
      .join("; ");
  return [
    ...checkBlocks(draft),
    ...list(
      "Assumptions",
      ["Assumption"],
      notes(({ topic }) => topic === "assumption"),
    ),
    ...list(
      "Owner amendments",
      ["Amendment", "Article", "Amends"],
      cited((c) => (c.amends && !c.override ? [c.title, citationText(c), refText(c.amends)] : undefined)),
    ),
    ...list(
      "Project overrides",
      ["Provision", "Replaces", "Reason"],
      cited((c) => (c.override ? [c.title, refText(c.amends ?? ""), c.override] : undefined)),
    ),
    ...list(
      "Inputs outside a provision's range",
      ["Input and reason"],
      notes(({ topic }) => topic === "range"),
    ),
    ...list(
      "Checks not shown",
      ["Note"],
      notes(({ topic, cite }) => topic === "unshown" && !cite),
    ),
    ...list(
      "Provisions to confirm",
      ["Provision", "Article", "Evidence"],
      cited((c) => (doubt(c) ? [c.title, citationText(c), doubt(c)] : undefined)),
    ),
  ];
}
