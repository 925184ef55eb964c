import {
  choose,
  corrected,
  defineProcedure,
  governingCheck,
  note,
  part,
  quietly,
  ratioText,
  requirePositive,
  table,
  type CheckResult,
  type Outcome,
} from "../../calc";
import { carryFailures } from "../../calc/member";
import { debondedShareOfRow, requireRows, type StrandRow } from "../../lrfd/concrete/prestress/debonding";
import { CalcError, ft, inch, roundUp, type Length } from "../../units";
import type { PretensionedGirderArguments, StrandPattern } from "./girder-inputs";
import { girderModel, type GirderModel } from "./girder-model";
import { girderPrestress } from "./prestress";
import { checkGirder } from "./pretensioned-girder";
import { girderStations } from "./stations";
import { requirePattern } from "./strand-layout";
import { checkService, checkTransfer, prestressed } from "./stresses";

/** Draped strands come in pairs, 2 in apart in height. */
export interface DrapingOptions {
  /** The most strands that may be draped. */
  most: number;
  /** Height of the lowest pair at the hold-downs. */
  y_low: Length;
  /** Height of the highest pair at the end of the beam. */
  y_high: Length;
  /** From the center of each bearing to its hold-down. */
  holdDown: Length;
}

export interface StrandSearchArguments extends Omit<PretensionedGirderArguments, "pattern"> {
  /** The places for straight strands. Rows fill in pairs, from the bottom up. */
  positions: readonly { y: Length; count: number }[];
  /** How stresses at the ends are relieved. */
  relief: "none" | "debonding" | DrapingOptions;
}

function fill(positions: StrandSearchArguments["positions"], total: number): StrandRow[] | undefined {
  let left = total;
  const rows = positions.flatMap(({ y, count }) => {
    const taken = Math.min(left, count - (count % 2));
    left -= taken;
    return taken ? [{ y, count: taken }] : [];
  });
  return left || !rows.length ? undefined : rows;
}

function* drapedPatterns(
  positions: StrandSearchArguments["positions"],
  total: number,
  options: DrapingOptions,
): Generator<StrandPattern> {
  for (let count = 2; count <= options.most; count += 2) {
    const straight = fill(positions, total - count);
    const spread = inch.times(count / 2 - 1);
    const [y_mid, y_end] = [options.y_low.plus(spread), options.y_high.minus(spread)];
    if (total > count && straight && y_end.greaterThan(y_mid))
      yield { straight, draped: { count, y_mid, y_end, holdDown: options.holdDown } };
  }
}

/** The length in feet of each pair's sleeves, longest first, or nothing if their ends would crowd. */
type Stagger = (pairs: number, longest: number, leastStep: number) => number[] | undefined;

const endingTogether = (pairs: number): number => (pairs <= 5 ? 2 : 3);

const evenSteps: Stagger = (pairs, longest, leastStep) => {
  const together = endingTogether(pairs);
  const step = Math.floor(longest / Math.ceil(pairs / together));
  if (step < leastStep) return undefined;
  return Array.from({ length: pairs }, (_, index) => longest - step * Math.floor(index / together));
};

/** At least half of the sleeves are half as long as the longest, or shorter. */
const byHalves: Stagger = (pairs, longest, leastStep) => {
  const long = Math.floor(pairs / 2);
  const from = (length: number, count: number): number[] =>
    Array.from({ length: count }, (_, index) => length - leastStep * Math.floor(index / endingTogether(pairs)));
  const lengths = [...from(longest, long), ...from(longest / 2, pairs - long)];
  return long && longest % 2 === 0 && Math.min(...lengths) >= leastStep ? lengths : undefined;
};

/** The fewest and shortest sleeves come first. They end at whole feet, the lowest strands last. */
function* debondedPatterns(
  rows: readonly StrandRow[],
  share: number,
  { L, strand }: StrandSearchArguments,
  stagger: Stagger,
): Generator<StrandPattern> {
  const pairs = rows.flatMap(({ y, count }) => Array.from({ length: Math.floor((share * count) / 2 + 1e-9) }, () => y));
  const leastStep = roundUp(strand.d_b.times(60).to(ft), ft).in(ft);
  for (let used = 1; used <= pairs.length; used++) {
    for (let longest = leastStep; longest <= 0.2 * L.in(ft); longest++) {
      const sleeves = stagger(used, longest, leastStep);
      if (!sleeves) continue;
      const straight = rows.flatMap(({ y, count }): StrandRow[] => {
        const lengths = sleeves.filter((_, index) => pairs[index] === y);
        const sleeved = [...new Set(lengths)].map((length) => ({
          y,
          count: 2 * lengths.filter((each) => each === length).length,
          debond: ft.times(length),
        }));
        return [{ y, count: count - 2 * lengths.length }, ...sleeved];
      });
      yield { straight };
    }
  }
}

type Checks = Outcome["checks"];

const failed = (run: () => object): Checks =>
  (quietly(() => part("Trial", run)) as Outcome).checks.filter((check) => check.verdict === "ng");

/** Checks of the draped strands' room, which do not stop a pattern from being offered as the nearest. */
const ofRoom = ({ check }: CheckResult): boolean => /^(Draped strands fit|(Lowest|Highest) draped strand)/.test(check);

/** The checks that a pattern fails. The cheap ones come first, and end the trial if they fail: stresses, the stations, the search. */
function failures(
  base: GirderModel,
  pattern: StrandPattern,
): { failed: Checks; stage: "stresses" | "stations" | "search" } {
  const model = { ...base, args: { ...base.args, pattern } };
  requirePattern(model.args);
  const stresses = failed(() => {
    const prestress = girderPrestress(model);
    const girder = prestressed(model, prestress, girderStations(model.args, prestress.l_t), false);
    return { ...checkTransfer(girder), ...checkService(girder) };
  });
  if (stresses.length) return { failed: stresses, stage: "stresses" };
  const stations = failed(() => checkGirder(model, false));
  if (!stations.every(ofRoom)) return { failed: stations, stage: "stations" };
  return { failed: corrected("girder-search") ? failed(() => checkGirder(model)) : stations, stage: "search" };
}

/**
 * The pattern with the fewest strands that passes every check of `pretensionedGirder`, among those that fill `positions`
 * from the bottom. Pass the result's `pattern` to `pretensionedGirder` for the calculation.
 */
export const lightestStrandPattern = defineProcedure(
  { id: "design.lightestStrandPattern", ref: "5.9", title: "Search for the lightest strand pattern", evidence: "text" },
  (basis, args: StrandSearchArguments): { pattern: StrandPattern; N: number } => {
    const { relief } = args;
    requireRows(args.positions);
    const positions = [...args.positions].sort((first, second) => first.y.minus(second.y).in(inch));
    requirePattern({ ...args, pattern: { straight: positions } });
    if (typeof relief === "object") requirePositive({ ...relief });
    else choose("the relief", relief, { none: 0, debonding: 0 });
    const model = quietly(() =>
      part("Model", () => girderModel(basis, { ...args, pattern: { straight: positions } })),
    ) as GirderModel & Outcome;
    const unsound = model.checks.filter(({ verdict }) => verdict === "ng");
    if (unsound.length && corrected("girder-inputs"))
      carryFailures("Checks that fail whatever the strands", unsound, "Any pattern");
    // The lightest pattern that passes at the stations, should none pass between them.
    let fallback: { pattern: StrandPattern; N: number; failed: Checks } | undefined;
    const share = quietly(() => debondedShareOfRow(basis));
    const most = positions.reduce((total, row) => total + row.count, typeof relief === "object" ? relief.most : 0);
    const tried: { Strands: number; "Patterns tried": number; "The nearest fails": string }[] = [];
    let closest: { ratio: number; text: string } | undefined;
    for (let N = 2; N <= most; N += 2) {
      const straight = fill(positions, N);
      const candidates: StrandPattern[] = straight ? [{ straight }] : [];
      if (typeof relief === "object") candidates.push(...drapedPatterns(positions, N, relief));
      if (relief === "debonding" && straight) candidates.push(...debondedPatterns(straight, share, args, evenSteps));
      let nearest: CheckResult | undefined;
      let count = 0;
      let restaggered = false;
      for (const pattern of candidates) {
        const trial = failures(model, pattern);
        const worst = governingCheck(trial.failed);
        if (!worst) {
          if (tried.length) table("The next lighter patterns", tried.slice(-3));
          note(
            `${N} strands are the fewest that pass every check of the strands, with rows filled in pairs from the bottom.`,
          );
          return { pattern, N };
        }
        count++;
        if (trial.stage === "search") fallback ??= { pattern, N, failed: trial.failed };
        if (!nearest || (worst.ratio ?? 0) > (nearest.ratio ?? 0)) nearest = worst;
        // Debonding changes nothing at midspan.
        if (relief === "debonding" && count === 1 && trial.failed.some((check) => check.location === "0.5 L")) break;
        // Sleeves that relieve the stresses may fail only for their stagger, so another joins the end of the queue.
        if (relief === "debonding" && straight && trial.stage !== "stresses" && !restaggered) {
          restaggered = true;
          candidates.push(...debondedPatterns(straight, share, args, byHalves));
        }
      }
      if (nearest)
        tried.push({
          Strands: N,
          "Patterns tried": count,
          "The nearest fails": `${nearest.check}${nearest.location && ` at ${nearest.location}`}, ratio ${ratioText(nearest.ratio)}`,
        });
      if (nearest && (!closest || (nearest.ratio ?? 0) > closest.ratio))
        closest = {
          ratio: nearest.ratio ?? 0,
          text: `${N} strands, fails ${tried.at(-1)?.["The nearest fails"] ?? ""}`,
        };
    }
    if (fallback) {
      note(
        `No pattern passes every check. The lightest that passes at the tabulated stations has ${fallback.N} strands.`,
      );
      carryFailures("Checks that it fails", fallback.failed, "Nearest pattern");
      return { pattern: fallback.pattern, N: fallback.N };
    }
    throw new CalcError(`no pattern of up to ${most} strands passes. The nearest, with ${closest?.text ?? "none"}`, {
      code: "no-solution",
    });
  },
);
