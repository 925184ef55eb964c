/** Reads a notebook's outputs into its record, and refuses outputs that do not belong to its sources. */
import path from "node:path";
import { textHash } from "../../render/hash";
import {
  RECORD_MIME,
  type CellRecord,
  type NotebookRecord,
  type RecordCell,
  type RecordOutput,
  type Seal,
} from "../../render/saved-record";
import { RECORD_FORMAT } from "../../src/calc/record";
import { FileError } from "../job-error";
import { codeCells, foreignKernel, importHash, joined, type Notebook, type NotebookCell, type Output } from "./read";

const RERUN = 'Use "Restart Kernel and Run All Cells" and save, or use calcset run or calcset build';

const recordOf = (output: Output): CellRecord | undefined => output.data?.[RECORD_MIME] as CellRecord | undefined;

function dataUri(mime: string, content: unknown): string {
  const text = joined(content);
  const base64 =
    mime === "image/svg+xml" && text.trimStart().startsWith("<")
      ? Buffer.from(text).toString("base64")
      : text.replace(/\s/g, "");
  return `data:${mime};base64,${base64}`;
}

function convert(output: Output): RecordOutput {
  if (output.output_type === "stream") return { type: "text", text: joined(output.text) };
  const record = recordOf(output);
  if (record) return { type: "entries", entries: record.entries };
  const data = output.data ?? {};
  const figure = data["application/vnd.plotly.v1+json"] as
    { data?: unknown[]; layout?: Record<string, unknown> } | undefined;
  if (figure?.data) {
    return {
      type: "entries",
      entries: [
        { kind: "figure", caption: "", graphic: { type: "plotly", data: figure.data, layout: figure.layout ?? {} } },
      ],
    };
  }
  const image = ["image/svg+xml", "image/png", "image/jpeg", "image/gif"].find((mime) => mime in data);
  if (image) return { type: "image", uri: dataUri(image, data[image]) };
  if ("text/markdown" in data) return { type: "markdown", text: joined(data["text/markdown"]) };
  if ("text/latex" in data) return { type: "markdown", text: joined(data["text/latex"]) };
  if ("text/html" in data) return { type: "html", text: joined(data["text/html"]) };
  const others = Object.keys(data).filter((mime) => mime !== "text/plain");
  if (others.length || !("text/plain" in data))
    return { type: "unshown", what: others.join(", ") || output.output_type };
  return { type: "text", text: joined(data["text/plain"]) };
}

/** How outputs were cut into messages depends on timing, so neighbours of one kind are joined. */
function outputsOf(cell: NotebookCell): RecordOutput[] {
  const outputs: RecordOutput[] = [];
  for (const next of (cell.outputs ?? []).map(convert)) {
    const last = outputs.at(-1);
    if (next.type === "entries" && next.entries.length === 0) continue;
    if (next.type === "text" && last?.type === "text") last.text += next.text;
    else if (next.type === "entries" && last?.type === "entries") last.entries = [...last.entries, ...next.entries];
    else outputs.push(next);
  }
  return outputs;
}

/** What the seals of a notebook's cells say together. */
function checkCells(file: string, notebook: Notebook, own: boolean): Partial<Seal> & Pick<Seal, "files"> {
  const found: ReturnType<typeof checkCells> = { files: {} };
  codeCells(notebook).forEach(({ cell, source, number }, index) => {
    const refuse = (problem: string): never => {
      throw new FileError(
        file,
        `cell ${number} ${problem}. ${own ? RERUN : "Run it from the top in its own kernel, and save it"}`,
      );
    };
    const failure = cell.outputs?.find((output) => output.output_type === "error");
    if (failure) refuse(`failed (${failure.evalue ?? failure.ename ?? "error"})`);
    if (typeof cell.execution_count !== "number") refuse("has not been run");
    if (cell.execution_count !== index + 1)
      refuse(`was run out of order (it ran as number ${cell.execution_count}, not ${index + 1})`);
    if (!own) return;
    const records = (cell.outputs ?? []).flatMap((output) => recordOf(output) ?? []);
    if (records.some(({ format }) => format > RECORD_FORMAT)) refuse("was run by a later version of Calcset");
    const seal =
      records.find((record) => record.seal)?.seal ?? refuse("has no complete output from the Calcset kernel");
    if (seal.source !== textHash(source)) refuse("is stale: it was edited after it ran");
    found.version ??= seal.version;
    [found.overrides, found.uncorrected] = [seal.overrides, seal.uncorrected];
    for (const [name, hash] of Object.entries(seal.files)) {
      if (found.files[name] === hash) continue;
      if (importHash(path.resolve(path.dirname(file), name)) !== hash)
        refuse(`is stale: ${name} has changed since it ran`);
      found.files[name] = hash;
    }
  });
  return found;
}

/** `name` is the notebook's path in its set. */
export function notebookRecord(file: string, name: string, notebook: Notebook): NotebookRecord {
  const kernel = foreignKernel(notebook);
  const { files, version, overrides, uncorrected } = checkCells(file, notebook, !kernel);
  const cells = notebook.cells.map((cell): RecordCell => {
    const source = joined(cell.source);
    if (cell.cell_type === "code") return { type: "code", source, outputs: source.trim() ? outputsOf(cell) : [] };
    if (cell.cell_type === "raw") return { type: "raw", source };
    const attachments = Object.entries(cell.attachments ?? {}).flatMap(([key, bundle]): [string, string][] => {
      const [mime, content] = Object.entries(bundle)[0] ?? [];
      return mime ? [[key, dataUri(mime, content)]] : [];
    });
    return {
      type: "markdown",
      source,
      ...(attachments.length > 0 && { attachments: Object.fromEntries(attachments) }),
    };
  });
  return {
    path: name,
    cells,
    imports: Object.keys(files).sort(),
    ...(version && { version }),
    ...(kernel && { kernel }),
    ...(overrides && { overrides }),
    ...(uncorrected && { uncorrected }),
  };
}
