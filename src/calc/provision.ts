/** Provisions, the amendments that change them, and the design basis that joins the two. */
import { CalcError } from "../units/errors";
import type { Value } from "../units/quantity";
import { noteOverride } from "./overrides";
import type { Citation, Evidence } from "./record";

/** Editions of the AASHTO LRFD Bridge Design Specifications. */
export type Edition = 8 | 9 | 10;
export const BASE_EDITION = 9;
export const EDITION_NAMES: Readonly<Record<Edition, string>> = {
  8: "8th Edition (2017)",
  9: "9th Edition (2020)",
  10: "10th Edition (2024)",
};
export const SPECIFICATION = "AASHTO LRFD";

/** The range of each input, in its declared unit. `null` leaves an end open. */
export type Ranges = Readonly<Record<string, readonly [least: number | null, greatest: number | null] | undefined>>;

/** What an amendment, an override or another edition puts in a provision's place. */
export interface Change {
  /** Replaces a constant, or the result of an equation. */
  value?: Value;
  /** Replaces an equation's formula. It has the same inputs, in the same units. */
  formula?: string;
  /** Whether the new formula holds only in those units. By default, as the formula that it replaces. */
  empirical?: boolean;
  /** Replaces the ranges of the inputs named. */
  valid?: Ranges;
  /** @internal Replaces a procedure. `national` runs the one that it replaces. Engineers use `replacing`. */
  procedure?: (basis: Basis, args: never, national: (args: never) => unknown) => unknown;
  /** Bars the provision. The text says what to use in its place. */
  barred?: string;
}

export interface ProvisionSpec {
  /** The name that amendments and overrides use. An equation's number serves when there is none. */
  id?: string;
  ref: string;
  title: string;
  evidence: Evidence;
  /** For a provision from outside the AASHTO LRFD specifications: the manual, and its edition or date. */
  source?: { document: string; edition: string; owner?: string };
  /** Numbered equations and tables that this provision also applies, such as a limit with a number of its own. */
  covers?: readonly string[];
  /** The other editions for which the provision is confirmed, with whatever differs there. */
  editions?: Partial<Record<8 | 10, Change & { ref?: string; evidence: Evidence }>>;
}

export interface Provision extends ProvisionSpec {
  readonly id: string;
  readonly kind: "equation" | "constant" | "procedure";
}

/** One change that an owner makes to a national provision. */
export interface Amendment extends Change {
  /** The provision's id, as `calcset provisions` lists it. */
  provision: string;
  /** The owner's article. */
  ref: string;
  title: string;
  evidence: Evidence;
}

/** A change that one project makes. The reason prints wherever it applies. */
export interface Override extends Change {
  /** The provision's id, as `calcset provisions` lists it. */
  provision: string;
  reason: string;
}

/** An agency's or a firm's amendments to the national provisions. */
export interface OwnerProfile {
  name: string;
  /** The manual's full title. */
  manual: string;
  /** The manual's name in the margin, such as `"MnDOT BDM"`. */
  document: string;
  date: string;
  /** The AASHTO LRFD edition that the manual rests on. */
  edition: number;
  amendments: readonly Amendment[];
  /** By how much the owner lets a limit state be exceeded, at the engineer's request. */
  allowance?: { fraction: number; ref: string };
  /** @internal How much of the manual was consulted. */
  consulted?: string;
  /** @internal The manual's rules that the library does not apply. */
  gaps?: readonly Gap[];
}

/** @internal */
export type MemberKind =
  | "pretensioned girder"
  | "steel girder"
  | "splice"
  | "reinforced concrete"
  | "deck"
  | "bearing"
  | "pier"
  | "foundation"
  | "wall"
  | "culvert"
  | "rating";

/** @internal An owner's rule that is left to the engineer. The ledger of each of its `members` lists it as not checked. */
export interface Gap {
  ref: string;
  title: string;
  members: readonly MemberKind[];
}

const registry = new Map<string, Provision>();

export function register(kind: Provision["kind"], spec: ProvisionSpec, fallbackId: string): Provision {
  const provision: Provision = { ...spec, kind, id: spec.id ?? fallbackId };
  if (registry.has(provision.id)) throw new Error(`two provisions have the id "${provision.id}"; give one its own`);
  registry.set(provision.id, provision);
  return provision;
}

export function registeredProvisions(): Provision[] {
  return [...registry.values()];
}

/** How a provision stands under one design basis. */
export interface Rule {
  readonly cite: Citation;
  /** The national provision's citation, for a change that builds on it. */
  readonly unamended: Citation;
  /** The manual and edition of the national provision. */
  readonly source: Pick<Citation, "document" | "edition">;
  /** The provision in the basis's edition. */
  readonly national: Change;
  /** The owner's or the project's change, if any. */
  readonly change?: Change;
}

const FITS: Readonly<Record<Provision["kind"], readonly (keyof Change)[]>> = {
  equation: ["value", "formula", "valid", "barred"],
  constant: ["value", "barred"],
  procedure: ["procedure", "barred"],
};

function indexChanges<C extends Amendment | Override>(changes: readonly C[], what: string): Map<string, C> {
  const index = new Map<string, C>();
  for (const change of changes) {
    const provision = registry.get(change.provision);
    if (!provision) {
      throw new CalcError(
        `${what} names "${change.provision}", which is no provision's id; calcset provisions lists them`,
        { code: "bad-override" },
      );
    }
    const fits = FITS[provision.kind];
    const made = (["value", "formula", "valid", "procedure", "barred"] as const).filter(
      (key) => change[key] !== undefined,
    );
    if (made.length === 0 || made.some((key) => !fits.includes(key))) {
      throw new CalcError(`${what} of the ${provision.kind} "${provision.id}" must give one of: ${fits.join(", ")}`, {
        code: "bad-override",
      });
    }
    if (index.has(provision.id))
      throw new CalcError(`${what} of "${provision.id}" is given twice`, { code: "bad-override" });
    index.set(provision.id, { ...change });
  }
  return index;
}

/** Edition, owner and overrides, fixed when it is made. Every provision takes it as its first argument. */
export class Basis {
  private readonly amendments: Map<string, Amendment>;
  private readonly overrides: Map<string, Override>;
  private readonly rules = new Map<Provision, Rule>();

  constructor(
    readonly edition: Edition,
    readonly owner?: OwnerProfile,
    overrides: readonly Override[] = [],
  ) {
    this.amendments = indexChanges(owner?.amendments ?? [], "an amendment");
    this.overrides = indexChanges(overrides, "an override");
    const bare = overrides.find((override) => !override.reason?.trim());
    if (bare)
      throw new CalcError(`the override of "${bare.provision}" needs a reason, which prints on the sheet`, {
        code: "bad-override",
      });
    for (const override of overrides) noteOverride(override, false);
    Object.freeze(this);
  }

  /** @internal */
  rule(provision: Provision): Rule {
    let rule = this.rules.get(provision);
    if (!rule) this.rules.set(provision, (rule = this.resolve(provision)));
    if (rule.change?.barred !== undefined) {
      const by = rule.cite.override ? "this project's override" : `${rule.cite.document} ${rule.cite.ref}`;
      throw new CalcError(`${provision.title} (${provision.ref}) is barred by ${by}: ${rule.change.barred}`, {
        code: "barred",
      });
    }
    return rule;
  }

  private resolve(provision: Provision): Rule {
    const { title, source } = provision;
    const variant = this.edition === BASE_EDITION ? undefined : provision.editions?.[this.edition];
    const confirmed = Boolean(source) || this.edition === BASE_EDITION || variant !== undefined;
    const cite: Citation = {
      ref: variant?.ref ?? provision.ref,
      document: source?.document ?? SPECIFICATION,
      edition: source?.edition ?? EDITION_NAMES[confirmed ? this.edition : BASE_EDITION],
      evidence: variant?.evidence ?? provision.evidence,
      title,
      ...(confirmed ? {} : { caveat: `9th Edition; not confirmed for the ${this.edition}th` }),
    };
    const standing = {
      national: variant ?? {},
      unamended: { ...cite, title: `${title}, as far as it is not amended` },
      source: { document: cite.document, edition: cite.edition },
    };
    const override = this.overrides.get(provision.id);
    if (override) noteOverride(override, true);
    if (override)
      return {
        ...standing,
        change: override,
        cite: { ref: "Override", title, amends: cite.ref, override: override.reason },
      };
    const amendment = this.amendments.get(provision.id);
    if (!amendment || !this.owner) return { ...standing, cite };
    const { document, date: edition } = this.owner;
    const { ref, evidence } = amendment;
    return {
      ...standing,
      change: amendment,
      cite: { ref, document, edition, evidence, title: amendment.title, amends: cite.ref },
    };
  }
}

/** `Eq. 5.4.2.4-1`, `Table 3.4.1-1` or `Art. 5.6.7`. */
export function refText(ref: string): string {
  return /^[A-Z]?\d[\w.]*-\d+[a-z]?$/.test(ref) ? `Eq. ${ref}` : /^[A-Z]?\d[\w.]*$/.test(ref) ? `Art. ${ref}` : ref;
}
