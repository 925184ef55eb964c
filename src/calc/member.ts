/** What every member's sheets share: the verdict first, then the working, the detailing limits in one table, and the ledger. */
import { SHOWN_DIGITS, digitsToTellApart, formatNumber } from "../units/digits";
import { VERDICT_WORDS, checkId, governingCheck, ratioText } from "./check";
import { printLedger, type Article, type LedgerArguments, type NotChecked } from "./ledger";
import { ORIGIN, type Origin } from "./origin";
import type { CheckResult } from "./procedure";
import type { Basis, MemberKind } from "./provision";
import { CATEGORIES, flatten, type CheckEntry, type Entry, type Line, type StepEntry } from "./record";
import { context, needsAttention } from "./recorder";
import { entryOrigin, pruned } from "./section-working";
import { tabulated } from "./stations";
import { tableEntry } from "./table";
import { amountText } from "./typeset/symbols";
import { CATEGORY_WORDS } from "./wording";

/** Moves the detailing checks into one table. A side that has a line which nothing else uses takes that line with it. */
function gatherLimits(working: Entry[]): void {
  const all = flatten(working);
  const limits = all.filter(
    (entry): entry is CheckEntry =>
      entry.kind === "check" && entry.category === "detailing" && entry.sides !== undefined,
  );
  const users = new Map<Origin, number>();
  for (const entry of all)
    for (const origin of new Set(entryOrigin(entry)?.operands.map((each) => each.origin)))
      users.set(origin, (users.get(origin) ?? 0) + 1);
  const lines = new Map(all.flatMap((entry) => (entry.kind === "step" ? [[entryOrigin(entry), entry] as const] : [])));
  const moved = new Set<Entry>(limits);
  const withLine = (check: CheckEntry, side: Line): Line => {
    const origin = entryOrigin(check)?.operands.find(({ name }) => name === side.formula)?.origin;
    const line: StepEntry | undefined = origin && users.get(origin) === 1 ? lines.get(origin) : undefined;
    if (!line || line.remarks || (line.cite && needsAttention(line.cite)) || (line.role === "given" && !line.formula))
      return side;
    moved.add(line);
    const uses = line.uses?.map((use) => ({
      ...use,
      [ORIGIN]: origin?.operands.find(({ name }) => name === use.name)?.origin,
    }));
    return { symbol: line.symbol, working: line.working, result: side.result, ...(uses && { uses }) };
  };
  const rows = limits.map((check) => {
    const { sides } = check;
    return sides
      ? {
          ...check,
          sides: { ...sides, demand: withLine(check, sides.demand), capacity: withLine(check, sides.capacity) },
        }
      : check;
  });
  const rest = pruned(working.splice(0), (entry) => !moved.has(entry));
  working.push(
    ...rest,
    ...(rows.length ? [{ kind: "group", title: "Detailing limits", tabulated: true, entries: rows } as const] : []),
  );
}

/** Last first, since a rule's governing check is made after its stations' and may equal one of them. */
const lowest = <C extends CheckResult>(checks: readonly C[]): C[] => {
  const found = governingCheck(checks.toReversed());
  return found ? [found] : [];
};

/** The worst check of each rule that fails. */
function failures<C extends CheckResult>(checks: readonly C[]): C[] {
  const failed = checks.filter((each) => each.verdict !== "ok");
  return [...new Set(failed.map(({ check }) => check))].flatMap((name) =>
    lowest(failed.filter(({ check }) => check === name)),
  );
}

function checkTable(caption: string, checks: readonly CheckResult[]): Entry {
  const rows = checks.map(
    ({ category = "detailing", check, location, demand, capacity, unit, ratio, verdict: own }) => {
      const digits = own === "ok" ? SHOWN_DIGITS : digitsToTellApart(demand, capacity);
      const [Demand, Capacity] = [demand, capacity].map((value) => amountText(formatNumber(value, digits), unit));
      return {
        Category: CATEGORY_WORDS[category],
        Check: check,
        Location: location,
        Demand,
        Capacity,
        Ratio: ratioText(ratio),
        Result: VERDICT_WORDS[own],
      };
    },
  );
  return tableEntry(caption, rows);
}

/** Makes the failures of a calculation that is not shown, and that this one rests on, failures of this one. */
export function carryFailures(caption: string, checks: readonly CheckResult[], of: string): void {
  const { working, checks: made, member, making } = context();
  const carried = failures(checks).map((check): CheckEntry => {
    const own = String(member ?? check.member);
    return {
      ...check,
      kind: "check",
      member: own,
      location: [of, check.location].filter(Boolean).join(", "),
      id: checkId(own, check.check, of),
    };
  });
  made?.push(...carried);
  if (carried.length) working?.push(checkTable(caption, carried), ...tabulated(carried, making));
}

function verdict(checks: readonly CheckEntry[], open: readonly NotChecked[]): Entry {
  const governing = CATEGORIES.flatMap((category) => lowest(checks.filter((check) => check.category === category)));
  const text = `${open.length} item${open.length === 1 ? " is" : "s are"} not checked; the ledger lists them.`;
  const table = checkTable("Each rule that fails, and the governing check of each category", [
    ...new Set([...failures(checks), ...governing]),
  ]);
  return {
    kind: "group",
    title: "Verdict",
    entries: [table, ...(open.length ? [{ kind: "note", topic: "note", text } as const] : [])],
  };
}

/** The last thing that a member's procedure does. Returns what the ledger leaves open. */
export function finishMember(
  basis: Basis,
  kind: MemberKind,
  articles: readonly Article[],
  args: LedgerArguments,
): NotChecked[] {
  const { working, checks = [] } = context();
  if (working) gatherLimits(working);
  const open = printLedger(basis, kind, articles, args);
  working?.unshift(verdict(checks, open));
  return open;
}
