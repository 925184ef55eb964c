/** A procedure's replacement in an override or a firm's profile, typed as the procedure is. */
import { quietly, type Basis, type Outcome } from "./calc";
import type { DesignBasis } from "./design-basis";
import type { SUBJECTS } from "./subjects";

type Subject = keyof typeof SUBJECTS;

/** A library call's subject and name, such as `"concrete.crackControl"`. */
export type CallName = { [S in Subject]: `${S}.${keyof DesignBasis[S] & string}` }[Subject];

type Call<Name> = Name extends `${infer S extends Subject}.${infer N}`
  ? DesignBasis[S][N & keyof DesignBasis[S]]
  : never;

/** What a library call takes: `const beam: ArgumentsOf<"analysis.continuousBeam"> = { … }`. */
export type ArgumentsOf<Name extends CallName> = Call<Name> extends (args: infer A) => unknown ? A : never;

/** What a library call gives. */
export type ResultOf<Name extends CallName> = Call<Name> extends (args: never) => infer R ? R : never;

/** The fields that results have gained since release 0.1.0. A replacement written before them need not give them. */
const GAINED = {
  "design.pretensionedGirder": ["notChecked"],
  "design.pretensionedGirderRating": ["notChecked"],
} as const;

type Gained<Name> = Name extends keyof typeof GAINED ? (typeof GAINED)[Name][number] : never;
type Own<R> = R extends Outcome ? Omit<R, keyof Outcome> : R;
type Lacking<R, K extends PropertyKey> = [K] extends [never] ? R : Omit<R, K> & Partial<Pick<R, K & keyof R>>;

/**
 * Replaces a library procedure. Spread it into an override or an amendment. `national` runs the original:
 * `{ ...replacing("decks.leastThickness", (args, national) => national(args)), reason: "…" }`.
 */
export function replacing<Name extends CallName>(
  call: Name,
  replacement: (
    args: ArgumentsOf<Name>,
    national: (args: ArgumentsOf<Name>) => Own<ResultOf<Name>>,
  ) => Lacking<Own<ResultOf<Name>>, Gained<Name>>,
): { provision: string } {
  const procedure = (_: Basis, ...rest: Parameters<typeof replacement>): unknown => {
    const [args, national] = rest;
    const result: unknown = replacement(args, national);
    const gained: readonly string[] = (GAINED as Record<string, readonly string[] | undefined>)[call] ?? [];
    const lacking = gained.filter((field) => typeof result === "object" && result !== null && !(field in result));
    if (lacking.length === 0) return result;
    const standard = quietly(() => national(args)) as Record<string, unknown>;
    return { ...(result as object), ...Object.fromEntries(lacking.map((field) => [field, standard[field]])) };
  };
  const change = { provision: call, procedure };
  return change;
}
