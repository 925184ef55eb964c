// What every benchmark shares. A benchmark is a file in bench/subjects whose default export returns rows made by `ratio`.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { environmentPython } from "../dist/kernel/python.js";

export const PYTHON = process.env.CALCSET_BENCH_PYTHON ?? environmentPython(path.resolve(".venv-bench"));

/** The median time of `runs` calls, in seconds, after `warm` calls that are not timed. */
export async function seconds(work, { runs = 3, warm = 0 } = {}) {
  const times = [];
  for (let run = -warm; run < runs; run++) {
    const start = performance.now();
    await work();
    if (run >= 0) times.push((performance.now() - start) / 1000);
  }
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)];
}

/** The same for several pieces of work, which take turns so that a busy machine slows them alike. */
export async function takingTurns(works, { runs = 3, warm = 0 } = {}) {
  const times = works.map(() => []);
  for (let run = -warm; run < runs; run++) {
    for (const [index, work] of works.entries()) {
      const time = await seconds(work, { runs: 1 });
      if (run >= 0) times[index].push(time);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[Math.floor(runs / 2)]);
}

/** Runs a program to its end and returns what it printed. */
export function execute(command, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 1e9, ...options });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stderr}`);
  return stdout;
}

/** One row of the report. Give `atLeast` or `atMost` where there is a target. */
export function ratio(name, value, detail, { atLeast, atMost } = {}) {
  const target = atLeast ? `≥ ${atLeast}` : atMost ? `≤ ${atMost}` : "";
  return { name, value, detail, target, met: !(value < atLeast) && !(value > atMost) && Number.isFinite(value) };
}
