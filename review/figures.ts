/** A record's values and verdicts by what they are called, apart from how any release lays them out or describes them. */
import { cellEntries, notebooksOf, type CalculationSet } from "../render/saved-record";
import { Distinct } from "../src/calc/identify";
import type { Amount, CheckEntry, Entry } from "../src/calc/record";
import { amountPair, entryName, outcome, relativeDifference } from "./describe";

export interface Figure {
  /** Its notebook, cell and name. */
  place: string;
  amounts: Amount[];
  check?: CheckEntry;
  /** The notebook states it or checks it. Any other is the library's own working, which a later release may rearrange. */
  stated: boolean;
}

/** Releases stop their solvers at different last figures. A sheet shows four. */
const SOLVER_FIGURES = 1e-5;
const NOISE = 1e-9;

export function figuresOf(set: CalculationSet): Map<string, Figure> {
  const figures = new Map<string, Figure>();
  const keys = new Distinct();
  const visit = (entry: Entry, cell: string, within: string): void => {
    const add = (name: string, figure: Omit<Figure, "place">): void =>
      void figures.set(keys.of(`${cell}, ${figure.check ? "" : within}${name}`), {
        place: `${cell}, ${name}`,
        ...figure,
      });
    const addCheck = (check: CheckEntry): void => {
      const amounts = [check.demand, check.capacity].map((value) => ({ value, unit: check.unit }));
      add(entryName(check), { amounts, check, stated: true });
    };
    if (entry.kind === "group") for (const inner of entry.entries) visit(inner, cell, `${within}${entry.title}: `);
    else if (entry.kind === "check") addCheck(entry);
    else if (entry.kind === "step") add(entry.name, { amounts: [entry], stated: Boolean(entry.declared) });
    else if (entry.kind === "fields")
      for (const field of entry.fields) add(field.name, { amounts: [field], stated: false });
    else if (entry.kind === "note" && entry.failed)
      add("the count of NG checks that are not shown", { amounts: [{ value: entry.failed, unit: "" }], stated: true });
    else if (entry.kind === "table") {
      const name = `${entryName(entry)} of ${entry.columns.map(({ heading }) => heading).join(", ")}`;
      const cells = (row: (typeof entry.rows)[number]): Amount[] =>
        row.flatMap((value, index) =>
          typeof value === "number" ? { value, unit: entry.columns[index]?.unit ?? "" } : [],
        );
      add(name, { amounts: entry.rows.flatMap(cells), stated: within === "" });
    }
  };
  for (const notebook of notebooksOf(set))
    notebook.cells.forEach((cell, index) =>
      cellEntries(cell).forEach((entry) => visit(entry, `${notebook.path}, cell ${index + 1}`, "")),
    );
  return figures;
}

export interface Movement {
  before: string;
  after: string;
  /** The greatest change, as a fraction; infinite for another verdict. */
  size: number;
}

export function movement(old: Figure, now: Figure): Movement | undefined {
  const sizes = old.amounts.map((amount, index) => {
    const other = now.amounts[index];
    return !other
      ? Infinity
      : Math.abs(amount.value - other.value) < NOISE
        ? 0
        : (relativeDifference(amount, other) ?? Infinity);
  });
  const [a, b] = [old.check, now.check];
  if (a && b)
    sizes.push(
      a.verdict !== b.verdict
        ? Infinity
        : a.ratio === b.ratio || (sizes.includes(0) && !a.ratio && !b.ratio)
          ? 0
          : Math.abs((a.ratio ?? Infinity) / (b.ratio ?? 0) - 1),
    );
  const size =
    old.amounts.length === now.amounts.length ? sizes.reduce((most, each) => Math.max(most, each), 0) : Infinity;
  if (size <= SOLVER_FIGURES) return undefined;
  const at = sizes.indexOf(size);
  const [was, is] = [old.amounts[at], now.amounts[at]];
  if (a && b && (outcome(a) !== outcome(b) || !was)) return { before: outcome(a), after: outcome(b), size };
  const [before, after] = was && is ? amountPair(was, is) : [`${old.amounts.length} numbers`, `${now.amounts.length}`];
  return { before, after, size };
}
