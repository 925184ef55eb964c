import { formatNumber } from "../units/digits";
import { CalcError } from "../units/errors";
import { isValue, magnitudeIn, magnitudeOf, unitOf, type Quantity, type Value } from "../units/quantity";
import { ONE } from "../units/unit";
import { ORIGIN, Origin, unnamed } from "./origin";
import { valueText } from "./range";
import type { TableEntry } from "./record";
import { context } from "./recorder";
import { citeRef, requireDimension, requireFinite } from "./step";

export type Cell = Value | string | boolean | null | undefined;

/** How one column of a table prints. */
export interface Column {
  /** A symbol goes between dollar signs, written as a name: `"Moment $M_u$"`. */
  heading?: string;
  unit?: Quantity;
  decimals?: number;
}

export interface TableOptions<Row> {
  columns?: { readonly [K in keyof Row]?: Column };
  ref?: string;
  /** The index of the governing row, which is marked. */
  governs?: number;
}

/** A key that reads as a symbol is set as one; words stay words. */
function headingOf(key: string): string {
  return /^[A-Za-z]\w*$/.test(key) && (key.includes("_") || key.length <= 2 || /^[a-z]+$/.test(key)) ? `$${key}$` : key;
}

/** Four figures for the largest value, with the same decimals down the column; a value that would vanish keeps two. */
function columnFormat(values: readonly number[], decimals?: number): (value: number) => string {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  let places = decimals ?? Math.max(0, 3 - Math.floor(Math.log10(largest || 1)));
  const exactAt = (count: number): boolean =>
    values.every((value) => Math.abs(Number(value.toFixed(count)) - value) <= 1e-12 * largest);
  if (places > 8 || largest >= 1e7) return (value) => (Math.abs(value) <= 1e-11 * largest ? "0" : formatNumber(value));
  while (decimals === undefined && places > 0 && exactAt(places - 1)) places--;
  return (value) => {
    if (Math.abs(value) <= 1e-11 * largest) return (0).toFixed(places);
    const text = value.toFixed(places);
    return Math.abs(Number(text)) * 10 ** places < (decimals === undefined ? 9.5 : 0.5) && Number(text) !== value
      ? formatNumber(value, 2)
      : text;
  };
}

/** What a column's cells rest on, with their formula if they share one. */
function columnOrigin(key: string, rows: readonly object[]): { [ORIGIN]?: Origin } {
  const { scope } = context();
  const origins = rows.flatMap((row) => {
    const cell = (row as Record<string, unknown>)[key];
    return scope && isValue(cell) ? [scope.of(key, cell, row)] : [];
  });
  const origin = new Origin(key, "solved", undefined, unnamed(origins));
  if (origins.every(({ formula }) => formula === origins[0]?.formula)) origin.formula = origins[0]?.formula;
  return origins.length ? { [ORIGIN]: origin } : {};
}

export function tableEntry<Row extends object>(
  caption: string,
  rows: readonly Row[],
  options: TableOptions<Row> = {},
): TableEntry {
  const keys = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const columns = keys.map((key) => {
    const column: Column = (options.columns as Record<string, Column | undefined> | undefined)?.[key] ?? {};
    const cells = rows.map((row) => (row as Record<string, unknown>)[key]);
    const values = cells.filter(isValue);
    for (const value of values) requireFinite(`${key} in the table "${caption}"`, value);
    const unit = unitOf(column.unit ?? values.find((value) => value !== 0) ?? 0);
    if (column.unit) for (const value of values) if (value !== 0) requireDimension(key, value, unit);
    // A column of unlike values, such as a list of inputs, carries the unit in each cell.
    const mixed = values.some((value) => value !== 0 && unitOf(value).key !== unit.key);
    const size = (value: Value): number => (mixed || value === 0 ? magnitudeOf(value) : magnitudeIn(value, unit)) + 0;
    const format = columnFormat(values.map(size), column.decimals);
    const words = (cell: unknown): string => {
      if (typeof cell === "object" && cell !== null)
        throw new CalcError(`${key} in the table "${caption}" is not a number, a quantity or text`);
      return cell === null || cell === undefined
        ? ""
        : typeof cell === "boolean"
          ? cell
            ? "yes"
            : "no"
          : String(cell as string);
    };
    return {
      head: {
        heading: column.heading ?? headingOf(key),
        unit: (mixed ? ONE : unit).text,
        numeric: values.length > 0,
        ...columnOrigin(key, rows),
      },
      raw: cells.map((cell) => (isValue(cell) ? size(cell) : cell === null || cell === undefined ? null : words(cell))),
      text: cells.map((cell) => (!isValue(cell) ? words(cell) : mixed ? valueText(cell) : format(size(cell)))),
    };
  });
  const cite = citeRef(options.ref);
  return {
    kind: "table",
    caption: String(caption),
    columns: columns.map((column) => column.head),
    rows: rows.map((_, index) => columns.map((column) => column.raw[index] ?? null)),
    text: rows.map((_, index) => columns.map((column) => column.text[index] ?? "")),
    ...(options.governs !== undefined && { governs: options.governs }),
    ...(cite && { cite }),
  };
}

/** Prints a numbered table with a column for each field: `table("Moments", [{ x: 0 * ft, M_u: M_0 }, …])`. */
export function table<Row extends object>(caption: string, rows: readonly Row[], options?: TableOptions<Row>): void {
  context().asked?.push(tableEntry(caption, rows, options));
}

/** Lists a procedure's inputs, so that none is hidden: `givens("Girder", { L: [L, "span"], type: ["40MH", "section"] })`. */
export function givens(
  caption: string,
  inputs: Readonly<Record<string, readonly [value: Cell, description: string]>>,
): void {
  if (!context().asked) return;
  const exact = (value: Cell): Cell =>
    !isValue(value) ? value : typeof value === "number" ? formatNumber(value, 5) : value.toString();
  const rows = Object.entries(inputs)
    .filter(([, [value]]) => value !== undefined)
    .map(([name, [value, description]]) => ({
      Input: description,
      Symbol: isValue(value) ? `$${name}$` : "",
      Value: exact(value),
    }));
  table(caption, rows);
}
