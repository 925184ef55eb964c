import type { CellProblem } from "./cell-error";
import type { DisplayData } from "./tslab";

export interface Job {
  notebook: string;
  sources: string[];
  /** An earlier release to compute as. */
  release?: string;
}

/** What a worker tells the runner, a JSON line each. `index` counts the job's sources. */
export type Report =
  | { type: "cell"; index: number }
  | { type: "statement"; offset: number }
  | { type: "stream"; name: string; text: string }
  | { type: "display"; display: DisplayData; update: boolean }
  | { type: "problem"; index: number; problem: CellProblem }
  | { type: "done" };
