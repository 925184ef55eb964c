/** The ledger: every article that can apply to a member, and whether a run checked it. */
import { part } from "./procedure";
import type { Basis, MemberKind } from "./provision";
import { warn } from "./range";
import type { Account, CheckEntry, LedgerEntry } from "./record";
import { context } from "./recorder";

/** An article that can apply to a member, but that it has not checked. */
export interface NotChecked {
  readonly member: string;
  readonly ref: string;
  readonly title: string;
  readonly reason: string;
}

export interface LedgerArguments {
  /** Your reasons for entries that the ledger lists as not checked, by their article or their title. They print. */
  closed?: Readonly<Record<string, string>>;
}

/** @internal */
export interface Article {
  ref: string;
  title: string;
  /** Checks that answer it under another citation, as where an owner has its own method. */
  checks?: readonly string[];
  /** Why it does not apply to these inputs. A check that cites it outweighs this. */
  notApplicable?: string | false;
  /** Why it is not checked, or only in part, whatever cites it. */
  notChecked?: string | false;
}

/** @internal An optional load, which is listed only where it was left out. */
export const loadLeftOut = (given: unknown, ref: string, title: string): Article[] =>
  given === undefined ? [{ ref, title, notChecked: "Not given, so not considered" }] : [];

function accountFor(article: Article, made: readonly CheckEntry[], document: string | undefined): Account {
  const { ref, title, checks = [], notApplicable, notChecked } = article;
  const cites = ({ cite, check }: CheckEntry): boolean => {
    const cited = cite && cite.document === document ? cite.ref.replace(/^Table /, "") : "";
    return checks.includes(check) || (cited.startsWith(ref) && !/^\d/.test(cited.slice(ref.length)));
  };
  if (notChecked) return { ref, title, status: "not checked", reason: notChecked };
  if (made.some(cites)) return { ref, title, status: "checked" };
  if (notApplicable) return { ref, title, status: "not applicable", reason: notApplicable };
  return { ref, title, status: "not checked", reason: "No check of this run cites it" };
}

/** @internal Accounts for a member's articles and its owner's, by the checks that it has made, and prints the account. */
export function printLedger(
  basis: Basis,
  kind: MemberKind,
  articles: readonly Article[],
  { closed = {} }: LedgerArguments,
): NotChecked[] {
  const { checks = [], member = "", source, unshown } = context();
  const { owner } = basis;
  const gaps = (owner?.gaps ?? [])
    .filter(({ members }) => members.includes(kind))
    .map(({ ref, title }): Article => ({
      ref: `${owner?.document} ${ref}`,
      title,
      notChecked: "The library does not apply this rule of the owner's",
    }));
  const unused = new Set(Object.keys(closed));
  const accounts = [...articles, ...gaps].map((article): Account => {
    const account = accountFor(article, checks, source?.document);
    const key = [account.title, account.ref].find((each) => Object.hasOwn(closed, each) && closed[each]?.trim());
    if (account.status !== "not checked" || key === undefined) return account;
    unused.delete(key);
    return { ...account, status: "closed", reason: closed[key] };
  });
  for (const key of unused)
    warn(
      `closed["${key}"] changes nothing: it needs a reason, and the article or title of an entry that is not checked.`,
    );
  const ledger: LedgerEntry = { kind: "ledger", member: String(member), accounts };
  if (context().working) part("Ledger", () => context().working?.push(ledger));
  else unshown?.ledgers.push(ledger);
  return accounts.flatMap(({ ref, title, status, reason = "" }) =>
    status === "not checked" ? { member: ledger.member, ref, title, reason } : [],
  );
}
