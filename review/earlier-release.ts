/** Judges a set from an earlier release, whose sheets can no longer be printed as they were, by its values and verdicts. */
import { groupBy } from "../render/html/verdict";
import { maths } from "../render/html/maths";
import { checksOf, notebooksOf, type CalculationSet } from "../render/saved-record";
import { allEntries } from "../render/standing";
import { VERDICT_WORDS, governingCheck, ratioText } from "../src/calc/check";
import { CORRECTIONS } from "../src/calc/corrections";
import type { CheckEntry } from "../src/calc/record";
import { entryName, outcome } from "./describe";
import { figuresOf, movement } from "./figures";
import { outlineDifference } from "./record-difference";

/** `rerun` computed as that release did, so nothing that differs can be put down to a correction. */
export function valueDifference(
  submitted: CalculationSet,
  rerun: CalculationSet,
): { difference?: string; uncompared: number } {
  const [old, now] = [figuresOf(submitted), figuresOf(rerun)];
  const found = [outlineDifference(submitted, rerun)];
  const texts = notebooksOf(rerun);
  notebooksOf(submitted).forEach(({ path, cells }, part) => {
    const own = texts[part]?.cells ?? [];
    const at = (cells.length > own.length ? cells : own).findIndex(
      (_, index) => cells[index]?.source !== own[index]?.source,
    );
    if (at >= 0) found.push(`${path}, cell ${at + 1}: its text is not that of the sources`);
  });
  let uncompared = 0;
  for (const [key, figure] of old) {
    const other = now.get(key);
    const moved = other && movement(figure, other);
    if (moved) found.push(`${figure.place}: ${moved.before} in the submittal, but ${moved.after} on the rerun`);
    else if (!other && figure.stated) found.push(`${figure.place}: the rerun has no such line`);
    else if (!other) uncompared++;
  }
  for (const [key, { place, stated }] of now)
    if (stated && !old.has(key)) found.push(`${place}: the submittal lacks this line`);
  return { difference: found.find(Boolean), uncompared };
}

export interface Corrected {
  corrections: string[];
  /** The results that they move, the verdicts first. */
  results: string[];
  /** A verdict changes, or a result moves by more than 0.1%. */
  matters: boolean;
}

const MATTERS = 0.001;

/** What the corrections that `asReleased` was denied do to it. */
export function correctedSince(asReleased: CalculationSet, today: CalculationSet): Corrected {
  const denied = new Set(notebooksOf(asReleased).flatMap((notebook) => notebook.uncorrected ?? []));
  const moves: { text: string; size: number }[] = [];
  const now = figuresOf(today);
  for (const [key, figure] of figuresOf(asReleased)) {
    const other = now.get(key);
    const moved = other && figure.stated && !figure.check && movement(figure, other);
    if (moved) moves.push({ text: `${figure.place}: was ${moved.before}, and is ${moved.after}`, size: moved.size });
  }
  // A search adds sections, so it is each rule's lowest ratio that is compared.
  const rule = ({ member, check }: CheckEntry): string => `${member}\n${check}`;
  notebooksOf(today).forEach((notebook, part) => {
    const earlier = notebooksOf(asReleased)
      .slice(part, part + 1)
      .flatMap(checksOf);
    for (const group of groupBy(checksOf(notebook), rule)) {
      const is = governingCheck(group);
      const was = is && governingCheck(earlier.filter((each) => rule(each) === rule(is)));
      if (!is || (!was && is.verdict === "ok")) continue;
      const size =
        was?.verdict !== is.verdict
          ? Infinity
          : was.ratio === is.ratio
            ? 0
            : Math.abs((was.ratio ?? 0) / (is.ratio ?? Infinity) - 1);
      const before = was ? `was ${outcome(was)}` : "was not made";
      if (size > 0 && (!was || outcome(was) !== outcome(is)))
        moves.push({ text: `${notebook.path}, ${entryName(is)}: ${before}, and is ${outcome(is)}`, size });
    }
  });
  return {
    corrections: [...denied].map((name) => `${CORRECTIONS[name].text} (${CORRECTIONS[name].release}).`),
    results: moves.sort((a, b) => (a.size === b.size ? 0 : b.size - a.size)).map(({ text }) => text),
    matters: moves.some(({ size }) => size > MATTERS),
  };
}

const bare = (text: string): string => text.replace(/[\s\u200b]/g, "");

export const htmlText = (html: string): string =>
  bare(html.replace(/<(script|style)\b[^]*?<\/\1>/g, "").replace(/<[^>]*>/g, ""));

/** Looks through the text of the sheets for each line's number and each worked check's ratio and verdict, in their order. */
export function shownDifference(record: CalculationSet, text: string): string | undefined {
  let from = 0;
  for (const entry of allEntries(record)) {
    const number = entry.kind === "step" && /^[−\d.,]*/.exec(htmlText(maths(entry.result)))?.[0];
    const wanted = number
      ? `=${number}`
      : entry.kind === "check" && entry.sides && bare(ratioText(entry.ratio) + VERDICT_WORDS[entry.verdict]);
    if (!wanted) continue;
    const at = text.indexOf(wanted, from);
    if (at < 0)
      return `the sheets do not show ${entryName(entry)} as the record has it, "${wanted}", or a line before it`;
    from = at + wanted.length;
  }
  return undefined;
}

/** The first field of a stored `results.json` that differs from `wanted`, which may have gained others. */
export function storedDifference(stored: unknown, wanted: unknown, at = ""): string | undefined {
  if (typeof stored !== "object" || typeof wanted !== "object" || stored === null || wanted === null)
    return stored === wanted
      ? undefined
      : `${at} is ${JSON.stringify(stored)}, but the record gives ${JSON.stringify(wanted)}`;
  if (Array.isArray(stored) && Array.isArray(wanted) && stored.length !== wanted.length)
    return `${at} has ${stored.length} entries, but the record gives ${wanted.length}`;
  for (const [key, value] of Object.entries(stored)) {
    const found = storedDifference(
      value,
      Reflect.get(wanted, key),
      Array.isArray(stored) ? `${at}[${key}]` : `${at}.${key}`,
    );
    if (found) return found;
  }
  return undefined;
}
