import { governingCheck, note, part, ratioText, table, type CheckResult } from "./calc";
import { VERDICT_WORDS } from "./calc/check";
import { refText } from "./calc/provision";
import type { Citation } from "./calc/record";
import { context, newUnshown, recording, within, type Unshown } from "./calc/recorder";
import { without, type DesignBasis } from "./design-basis";
import { CalcError } from "./units";

const MOST_NAMED = 4;

interface Checked {
  readonly checks: readonly CheckResult[];
}

export interface CompareBasesArguments<Name extends string, R extends Checked> {
  title: string;
  /** Each basis, under the name that heads its column. */
  bases: Readonly<Record<Name, DesignBasis>>;
  /** The design, which is run under each basis. It returns a result with `checks`, as every procedure does. */
  design: (lrfd: DesignBasis) => R;
}

/** An owner's amendment or a project override that the design met. */
export interface AppliedAmendment {
  title: string;
  /** The owner's article, or the reason for an override. */
  by: string;
  /** The national provision that it replaces. */
  amends: string;
  /** The checks whose lowest ratio is different when this one change is left out. */
  moves: string[];
}

/** The design under one basis. */
export interface ComparedDesign<R> {
  /** Absent where the design was refused. */
  result?: R;
  /** Why the design was refused, such as a barred method. */
  refused?: string;
  /** Each check where its ratio is lowest. */
  governing: CheckResult[];
  amendments: AppliedAmendment[];
}

interface Run<R> extends ComparedDesign<R> {
  /** What a checker must know of the working that is not shown. */
  cautions: string[];
  code?: CalcError["code"];
}

type Trial<R> = Omit<Run<R>, "amendments" | "cautions"> & { unshown: Unshown };

const nameOf = ({ member, check }: CheckResult): string => (member ? `${member}: ${check}` : check);

function trial<R extends Checked>(lrfd: DesignBasis, design: (lrfd: DesignBasis) => R): Trial<R> {
  const unshown = newUnshown();
  let result: R;
  try {
    // A context of its own keeps the trial's checks out of the set, and gathers the provisions that it meets.
    result = within({ checks: [], unshown, making: context().making }, () => design(lrfd));
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    return { refused: error.message, code: error.code, governing: [], unshown: newUnshown() };
  }
  if (!result?.checks?.length) throw new CalcError("design must return a result that has checks");
  const { checks } = result;
  const governing = [...new Set(checks.map(nameOf))].flatMap(
    (name) => governingCheck(checks.filter((each) => nameOf(each) === name)) ?? [],
  );
  return { result, governing, unshown };
}

/** The checks that only one list has, or whose printed ratios differ. */
function differing(a: readonly CheckResult[], b: readonly CheckResult[]): string[] {
  const lacks = (list: readonly CheckResult[], check: CheckResult): boolean =>
    !list.some((each) => nameOf(each) === nameOf(check) && ratioCell(each) === ratioCell(check));
  const found = [...a.filter((each) => lacks(b, each)), ...b.filter((each) => lacks(a, each))];
  return [...new Set(found.map(({ check }) => check))];
}

function runUnder<R extends Checked>(lrfd: DesignBasis, design: (lrfd: DesignBasis) => R): Run<R> {
  const { unshown, ...outcome } = trial(lrfd, design);
  const cites = [...unshown.cites];
  const amendments = cites.flatMap((cite): AppliedAmendment[] => {
    const { title = "", document = "", ref, amends, override } = cite;
    if (!amends) return [];
    const moves = differing(outcome.governing, trial(without(lrfd, cite), design).governing);
    return [{ title, by: override ? `Override: ${override}` : `${document} ${ref}`, amends, moves }];
  });
  const listed = (words: string, found: Citation[]): string[] =>
    found.length ? [`${words}: ${[...new Set(found.map(({ title, ref }) => title ?? ref))].join("; ")}.`] : [];
  const [unconfirmed, otherEdition] = [
    cites.filter(({ evidence }) => evidence === "unconfirmed"),
    cites.filter(({ caveat }) => caveat),
  ];
  const cautions = [
    ...listed("Unconfirmed provisions", unconfirmed),
    ...listed("Taken from the 9th Edition, and not confirmed for this one", otherEdition),
    ...unshown.ranges,
    ...unshown.warnings,
  ];
  return { ...outcome, amendments, cautions };
}

function ratioCell(check: CheckResult | undefined): string {
  if (!check) return "not made";
  return ratioText(check.ratio) + (check.verdict === "ok" ? "" : ` ${VERDICT_WORDS[check.verdict]}`);
}

function movesCell(moves: readonly string[]): string {
  if (moves.length > MOST_NAMED)
    return `${moves.slice(0, MOST_NAMED).join("; ")}; and ${moves.length - MOST_NAMED} more`;
  return moves.join("; ") || "none";
}

function print(runs: readonly (Run<unknown> & { name: string; lrfd: DesignBasis })[]): void {
  table(
    "Bases compared",
    runs.map(({ name, lrfd, refused, governing }) => {
      const failed = governing.filter(({ verdict }) => verdict === "ng").map(({ check }) => check);
      return {
        Basis: name,
        Edition: `${lrfd.edition}th`,
        Owner: lrfd.owner ?? "none",
        Outcome: refused ? `Refused: ${refused}` : failed.length ? `NG: ${failed.join("; ")}` : "No check is NG",
      };
    }),
  );
  note("These are trials. Their checks are not among those of this calculation set.");
  const checks = new Map(runs.flatMap(({ governing }) => governing.map((each) => [nameOf(each), each] as const)));
  const oneMember = new Set([...checks.values()].map(({ member }) => member)).size === 1;
  const rows = [...checks].map(([key, { check }]): Record<string, string> => {
    const cells = runs.map(({ refused, governing }, index): [string, string] => [
      `basis ${index}`,
      refused ? "refused" : ratioCell(governing.find((each) => nameOf(each) === key)),
    ]);
    return { Check: oneMember ? check : key, ...Object.fromEntries(cells) };
  });
  const columns = Object.fromEntries(runs.map(({ name }, index) => [`basis ${index}`, { heading: name }]));
  if (rows.length) table("Lowest ratio of capacity to demand", rows, { columns });
  const amendments = runs.flatMap(({ name, amendments: own }) =>
    own.map(({ title, by, amends, moves }) => ({
      Basis: name,
      Amendment: title,
      Source: by,
      Amends: refText(amends),
      Moves: movesCell(moves),
    })),
  );
  if (amendments.length) table("Amendments that applied, and the ratios that each alone moves", amendments);
  else note("No amendment applied under any basis.");
  for (const caution of new Set(runs.flatMap(({ cautions }) => cautions))) {
    const names = runs.filter(({ cautions }) => cautions.includes(caution)).map(({ name }) => name);
    note(`Under ${names.join(", ")}. ${caution}`);
  }
}

/**
 * Runs one design under several bases, and tabulates each check's lowest ratio and the amendments that moved it.
 * The design runs once more for each amendment that it meets, with that one left out.
 * The trials' checks do not enter the set's own. A basis that refuses the design shows its reason.
 */
export const compareBases = recording(
  <Name extends string, R extends Checked>(args: CompareBasesArguments<Name, R>): Record<Name, ComparedDesign<R>> => {
    const bases = Object.entries<DesignBasis>(args.bases ?? {});
    if (bases.length < 2) throw new CalcError("bases must name at least two design bases");
    for (const [name, lrfd] of bases)
      if (typeof lrfd?.allowance !== "function") throw new CalcError(`the basis "${name}" must come from designBasis`);
    const runs = bases.map(([name, lrfd]) => ({ name, lrfd, ...runUnder(lrfd, args.design) }));
    // The same refusal everywhere is a fault in the input, and says nothing of the bases.
    const reason = runs[0]?.refused;
    if (reason && runs.every(({ refused }) => refused === reason)) throw new CalcError(reason, { code: runs[0]?.code });
    part(args.title, () => print(runs));
    return Object.fromEntries(
      runs.map(({ name, result, refused, governing, amendments }) => [
        name,
        { result, refused, governing, amendments },
      ]),
    ) as Record<string, ComparedDesign<R>>;
  },
);
