/**
 * Where working goes while a calculation runs. This decides only what is printed; no computed value depends on it.
 * The library is synchronous, so one current context is enough.
 */
import { makeFrom } from "../units/quantity";
import { withBranches } from "./branches";
import { Identifier } from "./identify";
import { Scope, type Origin } from "./origin";
import { markUnreached } from "./overrides";
import type { CheckEntry, Citation, Entry, LedgerEntry } from "./record";

/** An owner's stated allowance for exceeding a limit state, from `lrfd.allowance()`. */
export interface Allowance {
  readonly fraction: number;
  readonly ref: string;
  readonly document: string;
}

/** Arguments that every library call takes beside its own. They pass down to the calls that it makes. */
export interface CommonArguments {
  /** The member that the checks belong to, such as `"Girder 2"`. */
  member?: string;
  /** The place on the member, such as `"Midspan"`. */
  location?: string;
  /** Your reason for using a provision outside its range. It prints on the sheet. */
  outOfRange?: string;
  /** Accepts a small overstress under the owner's allowance: pass `lrfd.allowance()`. */
  allowance?: Allowance;
}

/** What happened out of sight, in loops and functions, that a checker still has to be told. */
export interface Unshown {
  checks: number;
  readonly failures: CheckEntry[];
  readonly cites: Set<Citation>;
  readonly ranges: Set<string>;
  readonly warnings: Set<string>;
  readonly ledgers: LedgerEntry[];
}

export interface Context extends CommonArguments {
  /** Takes the library's own working. Absent in loops and functions, where nothing is typeset. */
  working?: Entry[];
  /** Takes what is asked for by name: checks, tables, figures, notes. */
  asked?: Entry[];
  /** Collects the checks of the procedure that is running, shown or not. */
  checks?: CheckEntry[];
  unshown?: Unshown;
  /** The manual and edition that a bare article number refers to, inside a library procedure. */
  source?: Pick<Citation, "document" | "edition">;
  /** The last part of a check's id, where its location is a searched position and so cannot be. */
  zone?: string;
  /** Present while origins are kept. */
  scope?: Scope;
  /** The call or the statement that is running, on which a value rests when nothing closer is known. */
  making?: Origin;
}

let current: Context = {};

export function context(): Context {
  return current;
}

/** For the kernel, at the start of a cell: an interrupt may have left a context behind. */
export function resetContext(next: Context): void {
  current = next;
  makeFrom(next.making);
}

export function within<R>(next: Context, run: () => R): R {
  const previous = current;
  resetContext(next);
  try {
    return run();
  } finally {
    resetContext(previous);
  }
}

/** The current context with other places for its working and checks. Every field is named, which is faster than a spread. */
function redirected(shown: boolean, scope: Scope | undefined, checks: CheckEntry[]): Context {
  const { working, asked, unshown, source, member, location, outOfRange, allowance, zone, making } = current;
  return {
    working: shown ? working : undefined,
    asked: shown ? asked : undefined,
    checks,
    unshown,
    source,
    member,
    location,
    outOfRange,
    allowance,
    zone,
    scope,
    making,
  };
}

/** The scope in which a library call's values get origins. A cell's loops and functions keep none, and so stay fast. */
export function libraryScope({ scope, working }: Context = current): Scope | undefined {
  return working || !scope?.isOutermost ? scope : undefined;
}

export function newUnshown(): Unshown {
  return { checks: 0, failures: [], cites: new Set(), ranges: new Set(), warnings: new Set(), ledgers: [] };
}

export function needsAttention(cite: Citation): boolean {
  return cite.evidence === "secondary" || cite.evidence === "unconfirmed" || Boolean(cite.amends ?? cite.caveat);
}

export function noteUnshown(cite: Citation | undefined): void {
  if (cite && current.unshown && needsAttention(cite)) current.unshown.cites.add(cite);
}

/** Notes for what `unshown` holds, less the provisions in `shown`. */
export function unshownNotes(unshown: Unshown, shown: ReadonlySet<Citation | undefined> = new Set()): Entry[] {
  const ranges = [...unshown.ranges];
  const listed =
    ranges.length > 12
      ? [...ranges.slice(0, 12), `${ranges.length - 12} more inputs are outside their ranges.`]
      : ranges;
  const applied = [...unshown.cites].filter((cite) => !shown.has(cite));
  const note = (text: string, cite: Citation): Entry => ({
    kind: "note",
    topic: "unshown",
    text: `Also applied: ${text}.`,
    cite,
  });
  // Under another edition nearly every provision carries the same caveat, so those share one line.
  const older = applied.filter(({ caveat, ...cite }) => caveat && !needsAttention(cite));
  const refs = [...new Set(older.map(({ ref }) => ref))].join(", ");
  return [
    ...applied.filter((cite) => !older.includes(cite)).map((cite) => note(cite.title ?? cite.ref, cite)),
    ...older.slice(0, 1).map((cite) => note(refs, { ...cite, title: refs })),
    ...listed.map((text): Entry => ({ kind: "note", topic: "range", text })),
    ...[...unshown.warnings].map((text): Entry => ({ kind: "note", topic: "warning", text })),
    ...new Map(unshown.ledgers.map((ledger) => [JSON.stringify(ledger), ledger])).values(),
  ];
}

/** Runs without printing anything, checks included: for trial designs and sweeps. */
export function quietly<R>(run: () => R): R {
  const { member, location, outOfRange, allowance, making } = current;
  return within({ member, location, outOfRange, allowance, making }, () => withBranches(run).result);
}

/**
 * For a procedure's own side calculation, whose result it uses but whose working it does not print.
 * Checks inside are dropped; amendments, weak evidence and accepted ranges still reach the sheet.
 */
export function aside<R>(run: () => R): R {
  return within(redirected(false, current.scope, []), run);
}

/** For a value that a procedure gives beside checks which are made elsewhere: its working prints, and they are dropped. */
export function unchecked<R>(run: () => R): R {
  return within(redirected(true, current.scope, []), run);
}

/** As `aside`, for work that is repeated many times: its values rest on the call's arguments, and keep no closer origin. */
export function inBulk<R>(run: () => R, checks: CheckEntry[] = []): R {
  return within(redirected(false, undefined, checks), run);
}

/** Runs and returns the result with its working, for programs and for kernels other than Calcset's. */
export function capture<R>(run: () => R): { result: R; working: Entry[] } {
  const working: Entry[] = [];
  const result = within({ working, asked: working, scope: Scope.outermost() }, run);
  new Identifier().identify(working);
  return { result, working: working.map((entry) => markUnreached(entry)) };
}

const RECORDING = new WeakSet<object>();

/** Marks a function that prints its working when a cell calls it directly. */
export function recording<F extends object>(fn: F): F {
  RECORDING.add(fn);
  return fn;
}

export function isRecording(fn: unknown): boolean {
  return typeof fn === "function" && RECORDING.has(fn);
}
