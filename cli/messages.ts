import { JobError } from "../kernel/job-error";
import { RenderError } from "../render/render-error";
import type { Standing } from "../render/standing";

export function errorText(error: unknown): string {
  if (error instanceof JobError || error instanceof RenderError) return `error: ${error.message}`;
  if (!(error instanceof Error)) return `error: ${String(error)}`;
  const { code, path } = error as NodeJS.ErrnoException;
  if (code === "EBUSY" || code === "EPERM" || code === "EACCES")
    return `error: ${path} is open in another program, or you may not use it (${code})`;
  return code && path ? `error: ${error.message}` : `error: Calcset itself failed; please report this.\n${error.stack}`;
}

/** One line on a terminal that says what is under way. Nothing is written to a file or a pipe. */
export class Progress {
  private readonly tasks = new Map<string, string>();

  update = (name: string, done: number, total: number): void => {
    if (done < total) this.tasks.set(name, `${name} ${done + 1}/${total}`);
    else this.tasks.delete(name);
    this.write([...this.tasks.values()].join("   "));
  };

  clear(): void {
    this.tasks.clear();
    this.write("");
  }

  private write(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }
}

/** Text from someone else's file, without the control characters that could redraw the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "");
}

/** Prints a set's warnings, and names each NG check with its notebook and cell. */
export function reportFindings({ warnings, failures }: Standing): void {
  for (const warning of warnings) console.error(printable(`warning: ${warning}`));
  for (const failure of failures) console.log(printable(`NG: ${failure}`));
}
