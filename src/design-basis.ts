import { Basis, choose, valueText, type Allowance, type Edition, type Override, type OwnerProfile } from "./calc";
import { EDITION_NAMES, BASE_EDITION, registeredProvisions } from "./calc/provision";
import type { Citation, NoteEntry } from "./calc/record";
import { context, quietly, recording } from "./calc/recorder";
import { OWNERS, type OwnerName } from "./owners";
import { SUBJECTS } from "./subjects";
import { CalcError } from "./units";

export interface DesignBasisOptions {
  /** The edition of the AASHTO LRFD Bridge Design Specifications. The default is the 9th. */
  edition?: Edition;
  /** An agency's name, or a profile of your own. Without one, the national provisions apply alone. */
  owner?: OwnerName | OwnerProfile;
  /** This project's changes, each with its reason. */
  overrides?: readonly Override[];
}

/** A subject's provisions with the design basis filled in. */
export type Bound<Subject> = {
  readonly [Name in keyof Subject]: Subject[Name] extends (basis: Basis) => infer Result
    ? () => Result
    : Subject[Name] extends (basis: Basis, args: infer Arguments) => infer Result
      ? (args: Arguments) => Result
      : never;
};

type Subjects = typeof SUBJECTS;

/** The library under one edition, owner and set of overrides. */
export type DesignBasis = { readonly [Name in keyof Subjects]: Bound<Subjects[Name]> } & {
  readonly edition: Edition;
  /** The owner's name. */
  readonly owner: string | undefined;
  /** The owner's allowance for a small overstress, to pass to a check. An error if the owner states none. */
  allowance(): Allowance;
};

const sources = new WeakMap<DesignBasis, Omit<DesignBasisOptions, "owner"> & { owner?: OwnerProfile }>();

function bind(subject: object, basis: Basis): object {
  const provisions = Object.entries(subject) as [string, (basis: Basis, args: unknown) => unknown][];
  return Object.freeze(
    Object.fromEntries(provisions.map(([name, run]) => [name, recording((args: unknown) => run(basis, args))])),
  );
}

function statement(
  { edition, owner }: Basis,
  overrides: readonly Override[],
  defaulted: boolean,
): Pick<NoteEntry, "text" | "override">[] {
  const older = owner && owner.edition !== edition;
  const text =
    `AASHTO LRFD Bridge Design Specifications, ${EDITION_NAMES[edition]}${defaulted ? ", by default" : ""}` +
    (owner
      ? `, as amended by the ${owner.manual} (${owner.date}), which rests on the ${owner.edition}th Edition.`
      : ".") +
    (older
      ? ` Wherever the owner's manual is silent, the ${edition}th Edition stands in for the ${owner.edition}th.`
      : "");
  return [
    { text },
    ...overrides.map(({ provision, value, reason }) => ({
      text: `Project override of ${provision}${value === undefined ? "" : `, set to ${valueText(value)}`}: ${reason}`,
      override: { provision, reason },
    })),
  ];
}

/**
 * Chooses the edition, the owner and any project overrides, and gives the library under them:
 * `const lrfd = designBasis({ edition: 9, owner: "MnDOT" })`. Bases do not affect each other.
 */
export const designBasis = recording((options: DesignBasisOptions = {}): DesignBasis => {
  const { edition = BASE_EDITION, overrides = [] } = options;
  choose("the edition", edition, EDITION_NAMES);
  const owner = typeof options.owner === "string" ? choose("the owner", options.owner, OWNERS) : options.owner;
  const basis = new Basis(Number(edition) as Edition, owner, overrides);
  for (const stated of statement(basis, overrides, options.edition === undefined)) {
    context().working?.push({ kind: "note", topic: "basis", ...stated });
  }
  const allowance = (): Allowance => {
    if (!owner?.allowance)
      throw new CalcError(`${owner?.name ?? "AASHTO LRFD"} states no allowance for exceeding a limit state`);
    return { ...owner.allowance, document: owner.document };
  };
  const subjects = Object.fromEntries(Object.entries(SUBJECTS).map(([name, subject]) => [name, bind(subject, basis)]));
  const lrfd = Object.freeze({ ...subjects, edition, owner: owner?.name, allowance }) as DesignBasis;
  sources.set(lrfd, { edition, owner, overrides });
  return lrfd;
});

/** @internal The same basis, less the amendment or override that `cite` stands for. */
export function without(lrfd: DesignBasis, { ref, title, override }: Citation): DesignBasis {
  const { edition, owner, overrides = [] } = sources.get(lrfd) ?? {};
  const titleOf = (id: string): string | undefined => registeredProvisions().find((each) => each.id === id)?.title;
  const amendments = owner?.amendments.filter((each) => override || each.ref !== ref || each.title !== title) ?? [];
  const others = overrides.filter((each) => each.reason !== override || titleOf(each.provision) !== title);
  return quietly(() => designBasis({ edition, owner: owner && { ...owner, amendments }, overrides: others }));
}
