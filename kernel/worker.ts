/** The process in which the headless runner runs one notebook. It reads its job from standard input. */
import fs from "node:fs";
import path from "node:path";
import { Session } from "./session";
import type { Job, Report } from "./worker-protocol";

const REPORTS = 3;

/** Written synchronously, so that the runner knows the line even when the next statement never ends. */
function report(message: Report): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(REPORTS, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

async function work({ notebook, sources, release }: Job): Promise<void> {
  const session = new Session(path.dirname(notebook), {
    code: sources.join("\n"),
    notebook,
    release,
    onStatement: (offset) => report({ type: "statement", offset }),
  });
  const { cells, failure } = session.checker.checkAll(sources);
  if (failure) return report({ type: "problem", ...failure });
  let current = 0;
  const fail = (message: string): never => {
    report({ type: "problem", index: current, problem: { name: "Error", message } });
    process.exit(0);
  };
  for (const event of ["uncaughtException", "unhandledRejection"]) {
    process.on(event, (error) => fail(error instanceof Error ? error.message : String(error)));
  }
  for (const [index, cell] of cells.entries()) {
    report({ type: "cell", index: (current = index) });
    const problem = await session.run(cell, {
      stream: (name, text) => report({ type: "stream", name, text }),
      display: (display, update) => report({ type: "display", display, update }),
    });
    if (problem) return report({ type: "problem", index, problem });
  }
  // A promise that a cell left rejected is noticed only on the next turn.
  await new Promise((resolve) => setImmediate(resolve));
  report({ type: "done" });
}

async function main(): Promise<void> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  await work(JSON.parse(Buffer.concat(chunks).toString()) as Job);
  process.exit(0);
}

void main();
