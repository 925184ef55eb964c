/** Procedures: ordinary functions that call equations and return typed results, with their steps under one heading. */
import { CalcError } from "../units/errors";
import { difference, isValue, unitOf, type Value } from "../units/quantity";
import { SEGMENT, type WithSegment } from "./identify";
import {
  refText,
  register,
  type Amendment,
  type Basis,
  type Change,
  type Provision,
  type ProvisionSpec,
} from "./provision";
import { valueText } from "./range";
import { flatten, type CheckEntry, type Citation, type Entry } from "./record";
import {
  context,
  libraryScope,
  needsAttention,
  newUnshown,
  noteUnshown,
  quietly,
  recording,
  unshownNotes,
  within,
  type CommonArguments,
  type Context,
} from "./recorder";

/** The outcome of one check. `demand` and `capacity` are in `unit`. */
export type CheckResult = Readonly<
  Pick<
    CheckEntry,
    "check" | "member" | "location" | "demand" | "capacity" | "unit" | "ratio" | "verdict" | "id" | "category"
  >
>;

/** What a procedure's result holds beside its own fields. */
export interface Outcome {
  /** Every check that the procedure made. */
  readonly checks: readonly CheckResult[];
  /** No check is NG. */
  readonly ok: boolean;
}

/** A procedure's result: a value or list as it is, an object with its checks. */
export type Worked<R> = R extends Value | string | boolean | readonly unknown[] | undefined ? R : R & Outcome;

/** Its constructor returns the object that it is given, so that a subclass puts a private field on that object. */
const Stamp = function (target: object): object {
  return target;
} as unknown as new (target: object) => object;

/** Keeps a result's replay on the result itself, unseen. A WeakMap would cost a search a twentieth of its time. */
class Replayable extends Stamp {
  readonly #replay: () => unknown;

  constructor(result: object, replay: () => unknown) {
    super(result);
    this.#replay = replay;
  }

  static of(result: object): (() => unknown) | undefined {
    return #replay in result ? result.#replay : undefined;
  }
}

/** Runs a procedure again for a result that it gave, so that `show` can print it. */
export function replayOf(result: object): (() => unknown) | undefined {
  return Replayable.of(result);
}

function withOutcome<R>(result: R, checks: readonly CheckEntry[], replay: () => unknown): R {
  if (typeof result !== "object" || result === null || isValue(result) || Array.isArray(result)) return result;
  // A copy, since the object may be another procedure's result or a catalog's entry.
  const own = (
    Object.getPrototypeOf(result) === Object.prototype ? Object.assign({}, result) : Object.create(result)
  ) as R & object;
  Object.defineProperty(own, "checks", { value: checks });
  Object.defineProperty(own, "ok", { value: checks.every((check) => check.verdict !== "ng") });
  new Replayable(own, replay);
  return own;
}

/** A procedure of one line needs no heading, unless the heading's citation says something that the line's does not. */
function soleLine(entries: readonly Entry[], cite: Citation | undefined): Entry | undefined {
  const [only] = entries;
  if (entries.length !== 1 || only?.kind !== "step" || !cite) return undefined;
  if (only.cite === cite) return only;
  if (!only.cite?.evidence && !only.cite?.amends)
    return { ...only, cite: { ...cite, ref: (!cite.amends && only.cite?.ref) || cite.ref } };
  return needsAttention(cite) ? undefined : only;
}

interface Heading {
  title: string;
  cite?: Citation;
  source?: Context["source"];
  /** Its part in the ids of its lines. By default, its title. */
  segment?: string;
  /** For a procedure: what it was called with. A part has no arguments, and shares the symbols of its procedure. */
  given?: object;
  /** The procedure is the engineer's, so it may use any value that their statement names. */
  closure?: true;
}

type Place = CommonArguments & Pick<Context, "zone">;

function runGroup<R>(heading: Heading, args: Place | undefined, body: () => R): R {
  const { title, cite, source, segment, given } = heading;
  const parent = context();
  const outer = libraryScope(parent);
  const scope = given ? outer?.calling(segment ?? title, cite, given, heading.closure && parent.making) : outer;
  const entries: Entry[] | undefined = parent.working ? [] : undefined;
  const checks: CheckEntry[] = [];
  const unshown = entries ? newUnshown() : parent.unshown;
  const inner: Context = {
    working: entries,
    asked: entries,
    checks,
    unshown,
    source,
    member: args?.member ?? parent.member,
    location: args?.location ?? parent.location,
    outOfRange: args?.outOfRange ?? parent.outOfRange,
    allowance: args?.allowance ?? parent.allowance,
    zone: given ? parent.zone : (args?.zone ?? parent.zone),
    scope,
    making: scope?.call ?? parent.making,
  };
  const result = withOutcome(within(inner, body), checks, () => runGroup(heading, inner, body));
  if (scope !== outer) scope?.giveBack(result);
  if (parent.checks) for (const check of checks) parent.checks.push(check);
  if (entries && unshown) {
    const shown = new Set(flatten(entries).map((entry) => ("cite" in entry ? entry.cite : undefined)));
    entries.push(...unshownNotes(unshown, shown));
    const line = soleLine(entries, cite);
    if (line) parent.working?.push(line);
    else if (entries.length > 0 || (cite && needsAttention(cite))) {
      const group: WithSegment<Entry> = {
        kind: "group",
        title,
        ...(cite && { cite }),
        entries,
        ...(segment && { [SEGMENT]: segment }),
      };
      parent.working?.push(group);
    }
  } else {
    noteUnshown(cite);
    if (!parent.checks && parent.unshown) {
      parent.unshown.checks += checks.length;
      for (const check of checks) if (check.verdict === "ng") parent.unshown.failures.push({ ...check });
    }
  }
  return result;
}

/** Puts part of a procedure's working under a heading, and gives its checks a member or location. */
export function part<R>(heading: string | ({ title: string; segment?: string } & Place), body: () => R): R {
  const [title, args] = typeof heading === "string" ? [heading, undefined] : [heading.title, heading];
  return runGroup({ title, source: context().source, segment: args?.segment }, args, body);
}

/**
 * Defines a procedure of your own: a function whose `step`s, equations and checks print under `title`
 * when a cell calls it.
 */
export function procedure<A extends object, R>(
  title: string | { title: string; ref: string },
  body: (args: A) => R,
): (args: A & CommonArguments) => Worked<R> {
  const [heading, cite] = typeof title === "string" ? [title, undefined] : [title.title, { ref: title.ref }];
  return recording(
    (args) => runGroup({ title: heading, cite, given: args ?? {}, closure: true }, args, () => body(args)) as Worked<R>,
  );
}

/** A library procedure. The design basis may replace or bar it. */
export interface LibraryProcedure<A, R> {
  (basis: Basis, args: A & CommonArguments): Worked<R>;
  readonly provision: Provision;
}

/** What the national procedure gives, for the line under an owner's. */
function nationalSentence(ref: string, result: unknown, national: () => unknown): string {
  let standard: unknown;
  try {
    standard = quietly(national);
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    return `${refText(ref)} gives no value here.`;
  }
  if (isValue(standard)) return `${refText(ref)} gives ${valueText(standard)}.`;
  const own = new Map<string, unknown>(Object.entries(result ?? {}));
  const changed = Object.entries(standard ?? {}).flatMap(([name, value]) => {
    const mine = own.get(name);
    const comparable = isValue(value) && isValue(mine) && unitOf(value).key === unitOf(mine).key;
    return comparable && difference(value, mine) !== 0 ? [`$${name}$ = ${valueText(value)}`] : [];
  });
  return changed.length ? `${refText(ref)} gives ${changed.slice(0, 6).join(", ")}.` : "";
}

export function defineProcedure<A extends object, R>(
  spec: ProvisionSpec & { id: string },
  body: (basis: Basis, args: A) => R,
): LibraryProcedure<A, R> {
  const provision = register("procedure", spec, spec.id);
  const segment = spec.id.replace(/^\w+\./, "");
  const apply = (change: Change | undefined, basis: Basis, args: A, fallback: (args: A) => R): R =>
    change?.procedure ? (change.procedure(basis, args as never, fallback) as R) : fallback(args);
  const run = (basis: Basis, args: A & CommonArguments): Worked<R> => {
    const { cite, unamended, source, national, change } = basis.rule(provision);
    const standard = (given: A): R => apply(national, basis, given, (same) => body(basis, same));
    if (!change)
      return runGroup({ title: spec.title, cite, source, segment, given: args ?? {} }, args, () =>
        standard(args),
      ) as Worked<R>;
    // Bare article numbers refer to the owner's manual in the owner's code, and to the national one in what it calls.
    const delegated = (given: A): R => {
      // The owner's evidence does not vouch for the national rule that it builds on.
      noteUnshown(unamended);
      return within({ ...context(), source }, () => standard(given));
    };
    const ownSource = cite.document ? { document: cite.document, edition: cite.edition } : undefined;
    return runGroup({ title: spec.title, cite, source: ownSource, segment, given: args ?? {} }, args, () => {
      const result = apply(change, basis, args, delegated);
      const { working } = context();
      const text = working && nationalSentence(cite.amends ?? "", result, () => standard(args));
      if (!working || !text) return result;
      const [only] = working;
      if (working.length === 1 && only?.kind === "step" && !only.cite?.evidence)
        working[0] = { ...only, cite, remarks: [...(only.remarks ?? []), text] };
      else working.push({ kind: "note", topic: "note", text });
      return result;
    }) as Worked<R>;
  };
  return Object.assign(run, { provision });
}

type AmendmentFields = Omit<Amendment, "provision" | "procedure">;

/** An amendment of a library provision, with the replacement typed as the provision is. */
export function amend<A, R>(
  target: LibraryProcedure<A, R>,
  change: AmendmentFields & { procedure?: (basis: Basis, args: A, national: (args: A) => R) => R },
): Amendment;
export function amend(target: { provision: Provision }, change: AmendmentFields): Amendment;
export function amend(target: { provision: Provision }, change: AmendmentFields & { procedure?: unknown }): Amendment {
  return { ...change, provision: target.provision.id } as Amendment;
}
