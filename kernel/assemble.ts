/** Gathers a set: runs its notebooks or reads their saved outputs, and collects every source that they rest on. */
import os from "node:os";
import path from "node:path";
import type { CalculationSet, Part } from "../render/saved-record";
import { settled } from "../render/settle";
import { FileError } from "./job-error";
import { notebookRecord } from "./notebook/record";
import { foreignKernel, isLiterate, readNotebook, type Notebook } from "./notebook/read";
import { readBytes } from "./notebook/text";
import type { Project } from "./project";
import { runNotebook, type RunOptions } from "./runner";

export interface AssembleOptions extends Pick<RunOptions, "seconds" | "confinement" | "onEntries" | "release"> {
  /** Runs the notebooks afresh. Otherwise no code runs. */
  run: boolean;
  onProgress?: (notebook: string, done: number, total: number) => void;
}

/** The set's files by their path from its folder. Whatever is read through here travels with the submittal. */
export class Sources {
  readonly files = new Map<string, Buffer>();

  constructor(private readonly folder: string) {}

  read = (name: string): Buffer => {
    const key = path.relative(this.folder, path.resolve(this.folder, name)).replaceAll("\\", "/");
    let bytes = this.files.get(key);
    if (!bytes) this.files.set(key, (bytes = this.load(path.join(this.folder, key))));
    return bytes;
  };

  /** A notebook travels without its outputs, unless they are all that it has to show. */
  private load(file: string): Buffer {
    const notebook = /\.ipynb$/i.test(file) ? readNotebook(file) : undefined;
    if (!notebook || foreignKernel(notebook)) return readBytes(file);
    const cells = notebook.cells.map((cell) =>
      cell.cell_type === "code" ? { ...cell, execution_count: null, outputs: [] } : cell,
    );
    return Buffer.from(notebookText({ ...notebook, cells }));
  }
}

/** As Jupyter writes it. */
export function notebookText(notebook: Notebook): string {
  return `${JSON.stringify(notebook, null, 1)}\n`;
}

async function inParallel<T, R>(items: readonly T[], work: (item: T, signal: AbortSignal) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const abort = new AbortController();
  const queue = items.entries();
  const lane = async (): Promise<void> => {
    for (const [index, item] of queue) if (!abort.signal.aborted) results[index] = await work(item, abort.signal);
  };
  try {
    await Promise.all(Array.from({ length: Math.min(os.availableParallelism(), 8) }, lane));
  } finally {
    abort.abort();
  }
  return results;
}

export async function assemble(
  project: Project,
  options: AssembleOptions,
): Promise<{ set: CalculationSet; sources: Sources }> {
  const sources = new Sources(project.folder);
  // Read before anything runs, so that the sources that travel are the ones that ran.
  for (const name of [path.basename(project.file), ...project.parts.map((part) => part.path), ...project.files])
    sources.read(name);
  const notebooks = project.parts.map((part) => {
    const file = path.join(project.folder, part.path);
    return { ...part, file, saved: /\.pdf$/i.test(file) ? undefined : readNotebook(file) };
  });
  const parts = await inParallel(notebooks, async ({ path: name, title, file, saved }, signal): Promise<Part> => {
    if (!saved) return { type: "pdf", path: name, ...(title && { title }) };
    if (!options.run && isLiterate(file) && saved.cells.some((cell) => cell.cell_type === "code")) {
      throw new FileError(
        file,
        "a Markdown document saves no outputs; use calcset build, or calcset run with -o to make a notebook of it",
      );
    }
    const { seconds = project.seconds, confinement, onEntries, release } = options;
    const onProgress = (done: number, total: number): void => options.onProgress?.(name, done, total);
    const label = confinement ? name : file;
    const fresh =
      options.run && !foreignKernel(saved)
        ? await runNotebook(file, saved, { seconds, confinement, signal, onProgress, onEntries, label, release })
        : saved;
    onProgress(1, 1);
    const record = notebookRecord(file, name, fresh);
    for (const imported of record.imports) sources.read(path.join(path.dirname(name), imported));
    return { type: "notebook", ...record, ...(title && { title }) };
  });
  return { set: settled({ project: project.data, parts }), sources };
}
