/** The document as a list of blocks. The HTML sets them in one column; the PDF packs them into sheets. */
import type { Graph } from "../../src/calc/graph";
import { graphsOf, type CalculationSet, type NotebookRecord } from "../saved-record";

export interface Block {
  html: string;
  id?: string;
  /** A heading, which stays on the sheet of what follows it. */
  keep?: boolean;
  /** Starts a sheet, and gives the subject of the title block from here on. */
  subject?: string;
  revised?: boolean;
  /** A sheet that holds one page of an outside PDF. */
  boundPage?: { path: string; index: number };
}

export interface Heading {
  id: string;
  level: number;
  number: string;
  html: string;
  text: string;
}

/** What the parts of a document share while it is being made. */
export class Draft {
  readonly headings: Heading[] = [];
  readonly warnings: string[] = [];
  /** Each entry's anchor. A check that only a table shows has the table's. */
  readonly anchors = new Map<object, string>();
  readonly graphs: ReadonlyMap<NotebookRecord, Graph>;
  /** The values that have no line, as elements that only the HTML's script reads. */
  readonly unlined: string[] = [];
  readonly revised: ReadonlySet<string>;
  private readonly counts = new Map<string, number>();

  constructor(
    readonly set: CalculationSet,
    /** Reads a file by its path from the set's folder. */
    readonly read: (path: string) => Buffer,
  ) {
    this.revised = new Set(set.revised?.places);
    this.graphs = graphsOf(set);
  }

  next(counter: string): number {
    const count = (this.counts.get(counter) ?? 0) + 1;
    this.counts.set(counter, count);
    return count;
  }

  anchor(entry?: object): string {
    const id = (entry && this.anchors.get(entry)) ?? `a${this.next("anchor")}`;
    if (entry) this.anchors.set(entry, id);
    return id;
  }

  heading(level: number, number: string, html: string, text: string): Block {
    const id = this.anchor();
    this.headings.push({ id, level, number, html, text });
    const tag = `h${Math.min(level, 4)}`;
    return { id, keep: true, html: `<${tag}>${number && `<span class="number">${number}</span>`}${html}</${tag}>` };
  }
}

/** A link whose text becomes the sheet number in the PDF. */
export function sheetLink(id: string | undefined): string {
  return id ? `<a class="sheet" href="#${id}">→</a>` : "";
}

export function blockHtml({ html, id, revised }: Block): string {
  return `<div class="block${revised ? " revised" : ""}"${id ? ` id="${id}"` : ""}>${html}</div>`;
}

/** Cells are HTML. `classes` gives each column's class. */
export function tableHtml(
  heads: readonly string[],
  rows: readonly (readonly string[])[],
  classes: readonly string[] = [],
  marked?: number,
): string {
  const cells = (tag: string, row: readonly string[]): string =>
    row.map((cell, index) => `<${tag}${classes[index] ? ` class="${classes[index]}"` : ""}>${cell}</${tag}>`).join("");
  const body = rows.map((row, index) => `<tr${index === marked ? ' class="governs"' : ""}>${cells("td", row)}</tr>`);
  return `<table><thead><tr>${cells("th", heads)}</tr></thead><tbody>${body.join("")}</tbody></table>`;
}
