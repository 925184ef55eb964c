/** The verdict: each member's governing check of each category, every NG, every warning, and what was not checked. */
import { governingCheck, ratioText } from "../../src/calc/check";
import { CATEGORIES, type CheckEntry } from "../../src/calc/record";
import { amountText } from "../../src/calc/typeset/symbols";
import { CATEGORY_WORDS } from "../../src/calc/wording";
import { SHOWN_DIGITS, digitsToTellApart, formatNumber } from "../../src/units/digits";
import { escape } from "../escape";
import { categoryOf, checksOf, notebooksOf, type CalculationSet } from "../saved-record";
import { allEntries, openAccounts, standing } from "../standing";
import { sheetLink, tableHtml, type Block, type Draft } from "./document";
import { label } from "./maths";
import { verdictHtml } from "./working";

export function groupBy<T>(items: readonly T[], key: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) if (!groups.get(key(item))?.push(item)) groups.set(key(item), [item]);
  return [...groups.values()];
}

export function standingHtml(set: CalculationSet): string {
  const { text, failed } = standing(set);
  return `<p class="standing${failed ? " failed" : ""}">${escape(text)}</p>`;
}

/** Of checks with one ratio, one whose working is shown. */
const lowest = (checks: readonly CheckEntry[]): CheckEntry | undefined =>
  governingCheck([...checks.filter(({ sides }) => sides), ...checks.filter(({ sides }) => !sides)]);

/** A row for each group's lowest check. `others` says what else the row stands for. */
export function checkTable(
  draft: Draft,
  groups: readonly CheckEntry[][],
  others: (rest: CheckEntry[]) => string = () => "",
): Block {
  const named = groups.some(([first]) => first?.member);
  const rows = groups.flatMap((group) => {
    const check = lowest(group);
    if (!check) return [];
    const digits = check.verdict === "ok" ? SHOWN_DIGITS : digitsToTellApart(check.demand, check.capacity);
    const amount = (value: number): string => escape(amountText(formatNumber(value, digits), check.unit));
    const cells = [
      label(check.member),
      CATEGORY_WORDS[categoryOf(check)] ?? "",
      label(check.check),
      label(check.location) + (group.length > 1 ? others(group.filter((each) => each !== check)) : ""),
      amount(check.demand),
      amount(check.capacity),
      ratioText(check.ratio),
      verdictHtml(check.verdict),
      sheetLink(draft.anchors.get(check)),
    ];
    return [cells.slice(named ? 0 : 1)];
  });
  const heads = ["Member", "Category", "Check", "Location", "Demand", "Capacity", "Ratio", "Result", "Sheet"];
  const classes = ["", "", "", "", "numeric", "numeric", "numeric", "centre", "numeric"];
  return {
    html: `<div class="full">${tableHtml(heads.slice(named ? 0 : 1), rows, classes.slice(named ? 0 : 1))}</div>`,
  };
}

export function membersOf(set: CalculationSet): CheckEntry[][] {
  return notebooksOf(set).flatMap((notebook) => groupBy(checksOf(notebook), (check) => check.member));
}

function failureBlock(draft: Draft, members: readonly CheckEntry[][]): Block[] {
  const failures = members.flatMap((checks) =>
    groupBy(
      checks.filter(({ verdict }) => verdict !== "ok"),
      ({ check, verdict }) => `${check} ${verdict}`,
    ),
  );
  const also = (rest: CheckEntry[]): string => {
    const places = rest.map(({ location }) => location).filter(Boolean);
    return `<span class="also">${places.length === rest.length ? `Also at: ${label(places.join("; "))}` : `And ${rest.length} more`}</span>`;
  };
  return failures.length ? [checkTable(draft, failures, also)] : [];
}

function openBlocks(draft: Draft): Block[] {
  const open = notebooksOf(draft.set).flatMap(openAccounts);
  return [...new Set(open.map(({ ledger }) => ledger))].map((ledger) => {
    const items = open
      .filter((each) => each.ledger === ledger)
      .map(({ title, ref }) => `<li>${label(title)} <i>(${escape(ref)})</i></li>`);
    const lead = `${ledger.member ? `<b>${label(ledger.member)}.</b> ` : ""}Its ledger gives the reasons: ${sheetLink(draft.anchors.get(ledger))}`;
    return { html: `<div class="prose open"><p class="small">${lead}</p><ul>${items.join("")}</ul></div>` };
  });
}

export function verdictBlocks(draft: Draft): Block[] {
  const members = membersOf(draft.set);
  const governing = members.flatMap((checks) =>
    CATEGORIES.map((category) => checks.filter((check) => categoryOf(check) === category)),
  );
  const warnings = allEntries(draft.set).flatMap((entry): Block[] =>
    entry.kind === "note" && entry.topic === "warning"
      ? [{ html: `<p class="warning">${label(entry.text)} ${sheetLink(draft.anchors.get(entry))}</p>` }]
      : [],
  );
  const under = (title: string, blocks: Block[]): Block[] =>
    blocks.length ? [draft.heading(2, "", title, title), ...blocks] : [];
  return [
    { html: standingHtml(draft.set) },
    ...under("Checks that fail", failureBlock(draft, members)),
    ...under("Warnings", warnings),
    ...under(
      "Governing check of each category",
      members.length
        ? [
            checkTable(
              draft,
              governing.filter((group) => group.length),
            ),
          ]
        : [],
    ),
    ...under("Not checked", openBlocks(draft)),
  ];
}
