/** Checks from other software, as a CSV. */
import { FileError } from "../kernel/job-error";
import { readGrid, splitHeading } from "../kernel/data/grid";
import { numberReader } from "../kernel/data/numbers";
import type { CheckEntry, Verdict } from "../src/calc/record";

/** A check as either side of a reconciliation has it. A CSV may give the ratio alone. */
export type Stated = Pick<CheckEntry, "member" | "check" | "location" | "unit" | "ratio" | "verdict"> &
  Partial<Pick<CheckEntry, "demand" | "capacity" | "id">>;

// prettier-ignore
const VERDICTS = new Map<string, Verdict>([
  ["ok", "ok"], ["pass", "ok"], ["ng", "ng"], ["fail", "ng"], ["no good", "ng"], ["allowance", "allowance"], ["allowed", "allowance"],
]);

export function readChecksCsv(file: string): Stated[] {
  const name = (heading: string): string => splitHeading(heading).name.toLowerCase();
  const grid = readGrid(file, (cells) =>
    ["member", "check"].every((wanted) => cells.some((cell) => name(cell) === wanted)),
  );
  if (!grid) throw new FileError(file, 'no row has the headings "member" and "check"');
  const names = grid.headings.map(name);
  const twice = names.find((each, index) => each && names.indexOf(each) < index);
  if (twice) throw new FileError(file, `two columns are headed "${twice}"`);
  if (!names.includes("ratio") && !(names.includes("demand") && names.includes("capacity"))) {
    throw new FileError(file, 'it needs a column "ratio", or both "demand" and "capacity"');
  }
  const [demandUnit, capacityUnit] = ["demand", "capacity"].map(
    (side) => splitHeading(grid.headings[names.indexOf(side)] ?? "").unit,
  );
  if (demandUnit !== capacityUnit) throw new FileError(file, "demand and capacity must be in one unit");
  const read = numberReader(
    file,
    grid,
    ["demand", "capacity", "ratio"].map((each) => names.indexOf(each)),
  );
  if (grid.rows.length === 0) throw new FileError(file, "there are no checks under its headings");
  return grid.rows.map((row): Stated => {
    const refuse = (problem: string): never => {
      throw new FileError(file, `line ${row.line}: ${problem}`);
    };
    const text = (column: string): string => (row.cells[names.indexOf(column)] ?? "").replace(/^'(?=\s*[=+\-@])/, "");
    if (!text("check")) refuse("the check has no name");
    const [demand, capacity, stated] = ["demand", "capacity", "ratio"].map((column) =>
      text(column) === "" ? undefined : read(row, names.indexOf(column)),
    );
    const computed =
      demand === undefined || capacity === undefined ? undefined : demand === 0 ? null : capacity / demand;
    const ratio =
      computed === undefined ? (stated ?? refuse("there is neither a ratio nor a demand and a capacity")) : computed;
    if (stated !== undefined && computed && Math.abs(stated - computed) > 0.006 + 0.02 * Math.abs(computed)) {
      refuse(`the ratio ${stated} is not capacity over demand, which is ${computed.toPrecision(4)}`);
    }
    const word = text("verdict").toLowerCase().replaceAll(".", "");
    const verdict = word
      ? (VERDICTS.get(word) ?? refuse(`the verdict "${word}" is not ok, ng or allowance`))
      : ratio === null || ratio >= 1
        ? "ok"
        : "ng";
    return {
      id: text("id") || undefined,
      member: text("member"),
      check: text("check"),
      location: text("location"),
      unit: text("unit") || (demandUnit ?? ""),
      demand,
      capacity,
      ratio,
      verdict,
    };
  });
}
