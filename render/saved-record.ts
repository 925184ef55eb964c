/** The record of a notebook and of a set, as outputs and submittals store it. */
import path from "node:path";
import { categoryByUnit, checkId } from "../src/calc/check";
import type { Correction } from "../src/calc/corrections";
import { Graph } from "../src/calc/graph";
import { Distinct } from "../src/calc/identify";
import type { OverrideUse } from "../src/calc/overrides";
import { flatten, type Category, type CheckEntry, type Entry } from "../src/calc/record";

export const RECORD_MIME = "application/vnd.calcset.record+json";

/** Shows that a cell ran to its end, and on which text. */
export interface Seal {
  source: string;
  version: string;
  /** The hash of each imported file, by its path from the notebook. */
  files: Record<string, string>;
  /** The project overrides that the notebook has stated so far. */
  overrides?: OverrideUse[];
  /** In a rerun as an earlier release: the corrections that it has been denied so far. */
  uncorrected?: Correction[];
}

export interface CellRecord {
  format: number;
  entries: Entry[];
  seal?: Seal;
}

export type RecordOutput =
  | { type: "entries"; entries: Entry[] }
  | { type: "text" | "markdown" | "html"; text: string }
  | { type: "image"; uri: string }
  | { type: "unshown"; what: string };

export type RecordCell =
  | { type: "markdown"; source: string; attachments?: Record<string, string> }
  | { type: "raw"; source: string }
  | { type: "code"; source: string; outputs: RecordOutput[] };

export interface NotebookRecord extends Pick<Seal, "overrides" | "uncorrected"> {
  path: string;
  cells: RecordCell[];
  imports: string[];
  /** The version of Calcset that ran it. */
  version?: string;
  /** Another kernel's name: the outputs were saved by it and have not been rerun. */
  kernel?: string;
}

export type Part = { title?: string } & (({ type: "notebook" } & NotebookRecord) | { type: "pdf"; path: string });

export interface Signature {
  by?: string;
  date?: string;
}

export interface ProjectData {
  /** Absent for a lone notebook, which prints without a cover and contents. */
  set?: true;
  title?: string;
  project?: string;
  bridge?: string;
  firm?: string;
  logo?: string;
  designed?: Signature;
  checked?: Signature;
  revisions?: { revision: string; date?: string; description?: string; by?: string }[];
  page?: "letter" | "a4";
  codeAppendix?: boolean;
}

export interface CalculationSet {
  project: ProjectData;
  parts: Part[];
  /** What `--since` found changed, for revision bars: the earlier fingerprint, and the keys that `placesOf` gives. */
  revised?: { since: string; places: string[] };
}

export function notebooksOf(set: CalculationSet): (Part & NotebookRecord)[] {
  return set.parts.filter((part) => part.type === "notebook");
}

export function cellEntries(cell: RecordCell): Entry[] {
  return cell.type === "code"
    ? cell.outputs.flatMap((output) => (output.type === "entries" ? output.entries : []))
    : [];
}

/** Every entry of a notebook with its cell's number, and a key that names its place in the set. */
export function placesOf(notebook: NotebookRecord): { entry: Entry; cell: number; key: string }[] {
  return notebook.cells.flatMap((cell, index) =>
    flatten(cellEntries(cell)).map((entry, place) => ({
      entry,
      cell: index + 1,
      key: `${cellKey(notebook, index)}.${place}`,
    })),
  );
}

export function cellKey(notebook: NotebookRecord, index: number): string {
  return `${notebook.path}#${index + 1}`;
}

/** The checks that the sheets show, and the failures of those that they do not. */
export function checksOf(notebook: NotebookRecord): CheckEntry[] {
  return flatten(notebook.cells.flatMap(cellEntries)).flatMap((entry) =>
    entry.kind === "check" ? [entry] : entry.kind === "note" ? (entry.failures ?? []) : [],
  );
}

export const categoryOf = (check: CheckEntry): Category => check.category ?? categoryByUnit(check);

/** The same, with an id and a category supplied where release 0.1.0 recorded none. */
export function identifiedChecks(notebook: NotebookRecord): (CheckEntry & { id: string; category: Category })[] {
  const ids = new Distinct();
  return checksOf(notebook).map((each) => ({
    ...each,
    id: each.id ?? ids.of(checkId(each.member, each.check, each.location)),
    category: categoryOf(each),
  }));
}

/** The path in its set of a file that a notebook imports. */
export function importedPath(notebook: NotebookRecord, file: string): string {
  return path.posix.join(path.posix.dirname(notebook.path.replaceAll("\\", "/")), file);
}

/** Each notebook's graph, joined to those of the notebooks that it imports. */
export function graphsOf(set: CalculationSet): Map<NotebookRecord, Graph> {
  const graphs = new Map<NotebookRecord, Graph>();
  const notebooks = notebooksOf(set);
  const graphOf = (notebook: NotebookRecord): Graph => {
    const imported = (file: string): Graph | undefined => {
      const other = notebooks.find(
        (each) => importedPath(each, path.posix.basename(each.path)) === importedPath(notebook, file),
      );
      return other && other !== notebook ? graphOf(other) : undefined;
    };
    const graph = graphs.get(notebook) ?? new Graph(notebook.cells.flatMap(cellEntries), imported);
    graphs.set(notebook, graph);
    return graph;
  };
  notebooks.forEach(graphOf);
  return graphs;
}
