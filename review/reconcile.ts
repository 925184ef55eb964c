/** Pairs the checks of two independent calculations and explains where they disagree (MassDOT Bridge Manual 3.1.5). */
import { groupBy } from "../render/html/verdict";
import { checksOf, graphsOf, notebooksOf } from "../render/saved-record";
import type { Vertex } from "../src/calc/graph";
import type { Amount, CheckEntry } from "../src/calc/record";
import { checkTitle } from "../src/calc/wording";
import { readChecksCsv, type Stated } from "./checks-table";
import { amount, amountPair, relativeDifference } from "./describe";
import { openRecord } from "./open";
import type { Mapping, Resolution } from "./reconcile-files";

/** A value that a check rests on. It is `given` if it was typed, imported, defaulted or taken from a manual. */
interface Basis extends Amount {
  name: string;
  description?: string;
  given: boolean;
  typed: boolean;
}

export interface Side {
  name: string;
  fingerprint?: string;
  checks: Stated[];
  /** The values that a check rests on, where the side has working. */
  basisOf?: (check: Stated) => Basis[];
}

export interface Pairing {
  design?: Stated;
  check?: Stated;
  title: string;
  /** The difference of the ratios, as a fraction of the smaller. */
  difference?: number;
  /** Empty when the two agree. */
  findings: string[];
  resolution?: string;
}

function basisIn(vertex: Vertex): Basis[] {
  if (!("role" in vertex) || vertex.value === undefined) return [];
  const { name, value, unit = "", role } = vertex;
  // An imported value that leads on to its own notebook is not an input of the set.
  const imported = ("from" in vertex && vertex.from !== undefined) || (role === "input" && vertex.on !== undefined);
  const description = "description" in vertex ? vertex.description : undefined;
  const given = role === "input" || role === "default" || role === "constant";
  return [{ name, value, unit, description, given, typed: role === "input" && !imported }];
}

export async function openSide(name: string): Promise<Side> {
  if (/\.(csv|tsv|xlsx)$/i.test(name)) return { name, checks: readChecksCsv(name) };
  const { set, fingerprint } = await openRecord(name);
  const graphs = graphsOf(set);
  const homes = new Map(
    notebooksOf(set).flatMap((notebook) => checksOf(notebook).map((check) => [check, graphs.get(notebook)] as const)),
  );
  const basisOf = (check: Stated): Basis[] => {
    const graph = homes.get(check as CheckEntry);
    const leadsOn = (vertex: Vertex): boolean => "from" in vertex && Boolean(graph?.operands(vertex).length);
    return [...(graph?.ancestors(check as CheckEntry) ?? [])].filter((vertex) => !leadsOn(vertex)).flatMap(basisIn);
  };
  return { name, fingerprint, checks: [...homes.keys()], basisOf };
}

const plain = (text: string): string => text.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
const FIELDS = ["member", "check", "location"] as const;

/** Dice's coefficient on pairs of letters. */
function likeness(a: string, b: string): number {
  const pairs = (text: string): Set<string> => new Set([...text].map((_, index) => text.slice(index, index + 2)));
  const [x, y] = [pairs(plain(a)), pairs(plain(b))];
  return (2 * [...x].filter((pair) => y.has(pair)).length) / (x.size + y.size || 1);
}

function inputFindings(ours: readonly Basis[], theirs: readonly Basis[], mapping: Mapping): string[] {
  const isInput = ({ given }: Basis): boolean => given;
  const same = (a: Basis, b: Basis): boolean => (relativeDifference(a, b) ?? 1) < 1e-9;
  const unmatched = new Set(theirs.filter(isInput));
  const [differing, lone]: [[number, string][], Basis[]] = [[], []];
  for (const input of ours.filter(isInput)) {
    const candidates = theirs.filter((each) => (mapping.inputs.get(each.name) ?? each.name) === input.name);
    const described = input.description
      ? theirs.filter((each) => plain(each.description ?? "") === plain(input.description ?? ""))
      : [];
    const other =
      candidates.find((each) => same(input, each)) ??
      candidates[0] ??
      (described.length === 1 ? described[0] : undefined);
    if (!other) lone.push(input);
    else unmatched.delete(other);
    if (!other || same(input, other)) continue;
    const [a, b] = amountPair(input, other);
    const text = `Input ${input.name}${other.name === input.name ? "" : ` (${other.name})`} differs: ${a} in the design, ${b} in the check.`;
    differing.push([relativeDifference(input, other) ?? Infinity, text]);
  }
  // An input under another name, with the same value, explains nothing.
  const only = (list: readonly Basis[], others: readonly Basis[], side: string): string[] => {
    const rest = list.filter((input) => input.typed && !others.some((each) => same(input, each)));
    return rest.length
      ? [`Only the ${side} uses ${rest.map((each) => `${each.name} = ${amount(each)}`).join(", ")}.`]
      : [];
  };
  const found = [
    ...new Set(differing.sort(([a], [b]) => b - a).map(([, text]) => text)),
    ...only(lone, theirs, "design"),
    ...only([...unmatched], ours, "check"),
  ];
  return found.length
    ? found
    : [
        "No named number that the check rests on differs. Look at its formulas, at numbers written in code, and at choices made in words.",
      ];
}

function compare(design: Stated, check: Stated, tolerance: number, trace: () => string[]): Pairing {
  const [a, b] = [design.ratio, check.ratio];
  const difference =
    a === b ? 0 : a === null || b === null ? Infinity : Math.abs(a - b) / Math.min(Math.abs(a), Math.abs(b));
  const pairing: Pairing = { design, check, title: checkTitle(design), difference, findings: [] };
  if (design.verdict !== check.verdict) pairing.findings.push("The verdicts differ.");
  else if (difference <= tolerance) return pairing;
  for (const side of ["demand", "capacity"] as const) {
    const [ours, theirs] = [design, check].map(({ [side]: value, unit }) =>
      value === undefined ? undefined : { value: Math.abs(value), unit },
    );
    if (!ours || !theirs) continue;
    const apart = relativeDifference(ours, theirs);
    const [x, y] = amountPair(ours, theirs);
    if (apart === undefined)
      pairing.findings.push(`The ${side} cannot be compared, for its units: ${x} in the design, ${y} in the check.`);
    else if (apart > Math.min(tolerance, difference) / 4)
      pairing.findings.push(`The ${side} differs: ${x} in the design, ${y} in the check.`);
  }
  if (pairing.findings.length === 0) pairing.findings.push("The ratios differ.");
  pairing.findings.push(...trace());
  return pairing;
}

/** Pairs the checks that share an id. Two notebooks may use one id, and those pair in order. A `--map` comes first. */
function pairsById(
  ours: readonly Stated[],
  theirs: readonly Stated[],
  mapped: (check: Stated) => boolean,
): Map<Stated, Stated> {
  const groups = groupBy(
    theirs.filter((each) => each.id && !mapped(each)),
    (each) => each.id ?? "",
  );
  const waiting = new Map(groups.map((group) => [group[0]?.id, group]));
  return new Map(
    ours.flatMap((each) => {
      const other = waiting.get(each.id)?.shift();
      return other ? [[each, other] as const] : [];
    }),
  );
}

/** `tolerance` is a fraction. Returns the pairs, and the resolutions that match no discrepancy. */
export function reconcileSides(
  design: Side,
  check: Side,
  tolerance: number,
  mapping: Mapping,
  resolutions: readonly Resolution[],
): { pairings: Pairing[]; unused: Resolution[] } {
  const key = (each: Stated, mapped: boolean): string =>
    JSON.stringify(
      FIELDS.map((field) =>
        plain((mapped && [...mapping[field]].find(([from]) => plain(from) === plain(each[field]))?.[1]) || each[field]),
      ),
    );
  const byId = pairsById(design.checks, check.checks, (each) => key(each, true) !== key(each, false));
  const paired = new Set(byId.values());
  const waiting = new Map(
    groupBy(
      check.checks.filter((each) => !paired.has(each)),
      (each) => key(each, true),
    ).map((group) => [group[0] && key(group[0], true), group]),
  );
  const pairings = design.checks.map((ours): Pairing => {
    const theirs = byId.get(ours) ?? waiting.get(key(ours, false))?.shift();
    const trace = (): string[] =>
      theirs && design.basisOf && check.basisOf
        ? inputFindings(design.basisOf(ours), check.basisOf(theirs), mapping)
        : [];
    return theirs
      ? compare(ours, theirs, tolerance, trace)
      : { design: ours, title: checkTitle(ours), findings: ["Only the design makes this check."] };
  });
  const lone = pairings.filter((each) => !each.check);
  for (const theirs of [...waiting.values()].flat()) {
    const title = checkTitle(theirs);
    const [best] = lone
      .slice(0, 500)
      .map((each) => ({ each, score: likeness(each.title, title) }))
      .sort((a, b) => b.score - a.score);
    const hint =
      best && best.score > 0.45 ? [`If it is the design's "${best.each.title}", pair the names in a --map file.`] : [];
    pairings.push({ check: theirs, title, findings: ["Only the check set makes this check.", ...hint] });
  }
  const used = new Set<Resolution>();
  for (const pairing of pairings.filter(({ findings }) => findings.length)) {
    const subject = pairing.design ?? pairing.check;
    const match = resolutions.find((each) =>
      FIELDS.every((field) => each[field] === undefined || plain(each[field]) === plain(subject?.[field] ?? "")),
    );
    if (match) used.add(match);
    pairing.resolution = match?.resolution;
  }
  return { pairings, unused: resolutions.filter((each) => !used.has(each)) };
}
