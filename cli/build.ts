import fs from "node:fs";
import path from "node:path";
import { assemble } from "../kernel/assemble";
import { openProject } from "../kernel/project";
import { writeWhole } from "../kernel/write";
import type { Format } from "../render/submittal";
import { Progress, reportFindings } from "./messages";
import { FOUND, WELL } from "./status";

export interface BuildOptions {
  output: string;
  format: Format[];
  page?: "letter" | "a4";
  timeLimit?: number;
  since?: string;
}

export async function build(target: string, options: BuildOptions, run: boolean): Promise<number> {
  const project = openProject(target);
  if (options.page) project.data.page = options.page;
  const earlier = options.since ? await (await import("../review/open.js")).openRecord(options.since) : undefined;
  const progress = new Progress();
  try {
    // The renderer loads while the notebooks run.
    const stages = import("../render/html/stages.js");
    const assembling = assemble(project, {
      run,
      seconds: options.timeLimit,
      onProgress: progress.update,
      onEntries: (entries) => void stages.then(({ typesetAhead }) => typesetAhead(entries)),
    });
    const [{ set, sources }, { makeSubmittal }] = await Promise.all([assembling, import("../render/submittal.js")]);
    if (earlier) {
      const { revised } = (await import("../review/diff.js")).compareSets(earlier.set, set);
      set.revised = { since: earlier.fingerprint ?? path.basename(options.since ?? ""), places: revised };
    }
    const onProgress = (done: number, total: number): void => progress.update("printing sheet", done, total);
    const { files, warnings, standing, fingerprint } = await makeSubmittal({
      set,
      sources,
      file: project.file,
      formats: options.format,
      onProgress,
    });
    writeWhole(options.output, files);
    progress.clear();
    const left = ["calcs.html", "calcs.pdf"].filter(
      (name) => !files.has(name) && fs.existsSync(path.join(options.output, name)),
    );
    for (const warning of [...warnings, ...left.map((name) => `${name} is from an earlier build`)])
      console.error(`warning: ${warning}`);
    for (const name of files.keys()) console.log(`Wrote ${path.join(options.output, name)}`);
    reportFindings(standing);
    console.log(`${standing.text} Fingerprint ${fingerprint}.`);
    return standing.failed ? FOUND : WELL;
  } finally {
    progress.clear();
  }
}
