import path from "node:path";
import { notebookText } from "../kernel/assemble";
import { FileError, JobError } from "../kernel/job-error";
import { foreignKernel, isLiterate, readNotebook } from "../kernel/notebook/read";
import { notebookRecord } from "../kernel/notebook/record";
import { readBytes } from "../kernel/notebook/text";
import { runNotebook } from "../kernel/runner";
import { writeWhole } from "../kernel/write";
import { checksOf, notebooksOf } from "../render/saved-record";
import { settled } from "../render/settle";
import { standing } from "../render/standing";
import { reportFindings } from "./messages";
import { FOUND, WELL } from "./status";

export async function run(
  files: readonly string[],
  { output, timeLimit }: { output?: string; timeLimit?: number },
): Promise<number> {
  if (output && files.length > 1) throw new JobError("-o takes one notebook at a time");
  if (output && !/\.ipynb$/i.test(output)) throw new JobError("-o must name an .ipynb file");
  let failed = false;
  for (const file of files) {
    const [before, notebook] = [readBytes(file), readNotebook(file)];
    const kernel = foreignKernel(notebook);
    if (kernel)
      throw new FileError(
        file,
        `this notebook is for the kernel "${kernel}"; a set can bind it in from its saved outputs`,
      );
    const fresh = await runNotebook(file, notebook, { seconds: timeLimit });
    const set = settled({ project: {}, parts: [{ type: "notebook", ...notebookRecord(file, file, fresh) }] });
    const checks = notebooksOf(set).flatMap(checksOf);
    const ng = checks.filter((check) => check.verdict === "ng").length;
    const target = output ?? (isLiterate(file) ? undefined : file);
    if (target === file && !readBytes(file).equals(before))
      throw new FileError(file, "the notebook was saved while it ran, so it is left as it is");
    if (target) writeWhole(path.dirname(target), new Map([[path.basename(target), notebookText(fresh)]]));
    const saved = target ? `saved to ${target}` : "Markdown holds no outputs; add -o to save a notebook";
    reportFindings(standing(set));
    console.log(`Ran ${file}: ${checks.length} check(s), ${ng} NG (${saved}).`);
    failed ||= ng > 0;
  }
  return failed ? FOUND : WELL;
}
