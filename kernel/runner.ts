/** Runs a notebook headless, in a process of its own with a time limit. */
import { spawn } from "node:child_process";
import path from "node:path";
import readline from "node:readline";
import type { Readable } from "node:stream";
import { RECORD_MIME, type CellRecord } from "../render/saved-record";
import type { Entry } from "../src/calc/record";
import { placeIn, problemLines, type CellProblem } from "./cell-error";
import { JobError } from "./job-error";
import { LIMITS, MEGABYTE } from "./limits";
import { KERNELSPEC, codeCells, type Notebook, type Output } from "./notebook/read";
import type { Job, Report } from "./worker-protocol";

export interface RunOptions {
  seconds?: number;
  /** Arguments for Node, and the environment, when the run is confined. */
  confinement?: { nodeArguments: string[]; env: NodeJS.ProcessEnv };
  onProgress?: (done: number, total: number) => void;
  /** Hears what a cell prints, as it arrives. */
  onEntries?: (entries: readonly Entry[]) => void;
  signal?: AbortSignal;
  /** What to call the notebook in a message. */
  label?: string;
  /** For `verify`: an earlier release to compute as, without the corrections made since. */
  release?: string;
}

// A run lasts seconds, and V8 would spend a third of its processor time optimizing the TypeScript compiler, which is then
// done. These make it optimize later and more cheaply. Versions after Node 20 do not know the last.
const ENGINE = [
  "--max-semi-space-size=32",
  "--no-turbo-inlining",
  ...(process.version.startsWith("v20.") ? ["--interrupt-budget=400000"] : []),
];

function record(outputs: Output[], report: Report, shown: Map<string, Output[]>): void {
  if (report.type === "stream") {
    const last = outputs.at(-1);
    if (last?.output_type === "stream" && last.name === report.name) last.text = `${String(last.text)}${report.text}`;
    else outputs.push({ name: report.name, output_type: "stream", text: report.text });
  } else if (report.type === "display") {
    const { data, metadata = {}, transient } = report.display;
    const earlier = shown.get(transient?.display_id ?? "") ?? [];
    for (const output of earlier) output.data = data;
    if (report.update) return;
    const output: Output = { data, metadata, output_type: "display_data" };
    outputs.push(output);
    if (transient?.display_id) shown.set(transient.display_id, [...earlier, output]);
  }
}

/** Returns a copy of the notebook with fresh outputs. Any failure is an error that names the cell and the line. */
export function runNotebook(file: string, notebook: Notebook, options: RunOptions = {}): Promise<Notebook> {
  const { seconds = LIMITS.seconds, confinement, onProgress, onEntries, signal, release, label = file } = options;
  const cells = codeCells(notebook);
  const outputs = cells.map((): Output[] => []);
  const job: Job = { notebook: path.resolve(file), sources: cells.map(({ source }) => source), release };
  const child = spawn(
    process.execPath,
    [...ENGINE, ...(confinement?.nodeArguments ?? []), path.join(__dirname, "worker.js")],
    {
      cwd: path.dirname(job.notebook),
      env: { ...(confinement?.env ?? process.env), TZ: "UTC", LC_ALL: "en_US.UTF-8" },
      stdio: ["pipe", "ignore", "pipe", "pipe"],
      signal,
    },
  );

  return new Promise((resolve, reject) => {
    const shown = new Map<string, Output[]>();
    const at: { index?: number; offset: number } = { offset: 0 };
    let [finished, size, stderr] = [false, 0, ""];
    const fail = (problem: CellProblem, index = at.index): void => {
      const cell = cells[index ?? -1];
      const placed = cell && !problem.line ? { ...problem, ...placeIn(cell.source, at.offset) } : problem;
      reject(new JobError(`${label}${cell ? `, cell ${cell.number}, ` : ": "}${problemLines(placed).join("\n")}`));
      child.kill("SIGKILL");
    };
    const stop = (message: string): void => fail({ name: "Error", message });
    const timer = setTimeout(
      () => stop(`still running after the time limit of ${seconds} s; look for an endless loop, or raise --time-limit`),
      seconds * 1000,
    );
    const reports = child.stdio[3] as Readable;
    reports.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size > LIMITS.outputMegabytes * MEGABYTE) stop(`the outputs pass the limit of ${LIMITS.outputMegabytes} MB`);
    });
    readline.createInterface({ input: reports }).on("line", (line) => {
      let report: Report;
      try {
        report = JSON.parse(line) as Report;
      } catch {
        return stop("the run sent a report that cannot be read");
      }
      if (report.type === "cell") {
        [at.index, at.offset] = [report.index, 0];
        onProgress?.(report.index, cells.length);
      } else if (report.type === "statement") at.offset = report.offset;
      else if (report.type === "problem") fail(report.problem, report.index);
      else if (report.type === "done") finished = true;
      else record(outputs[at.index ?? 0] ?? [], report, shown);
      if (report.type === "display")
        onEntries?.((report.display.data[RECORD_MIME] as CellRecord | undefined)?.entries ?? []);
    });
    child.stderr?.on("data", (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(-2000)));
    child.stdin?.on("error", () => undefined).end(JSON.stringify(job));
    child.on("error", reject);
    child.on("close", () => {
      clearTimeout(timer);
      if (!finished) {
        const cause = /heap out of memory/.test(stderr)
          ? "it ran out of memory"
          : stderr.trim() || "it exited, or awaits something that never comes";
        return stop(`the run ended before the notebook did: ${cause}`);
      }
      const fresh = new Map(
        cells.map(({ cell }, index) => [cell, { execution_count: index + 1, outputs: outputs[index] ?? [] }]),
      );
      resolve({
        ...notebook,
        metadata: { ...notebook.metadata, kernelspec: notebook.metadata.kernelspec ?? KERNELSPEC },
        cells: notebook.cells.map((cell) =>
          cell.cell_type === "code"
            ? { ...cell, ...(fresh.get(cell) ?? { execution_count: null, outputs: [] }) }
            : cell,
        ),
      });
    });
  });
}
