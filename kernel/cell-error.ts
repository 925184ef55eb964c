/** A failure in a cell, at its place as typed. Lines and columns count from 1. */
export interface CellProblem {
  name: string;
  message: string;
  /** The code of an error that the library threw. */
  code?: string;
  line?: number;
  column?: number;
  /** The text of that line. */
  excerpt?: string;
  /** Where the failure lies, when that is in an imported file: `loads.ts, line 4`. */
  within?: string;
}

export function placeIn(source: string, offset: number): Required<Pick<CellProblem, "line" | "column" | "excerpt">> {
  const start = offset === 0 ? 0 : source.lastIndexOf("\n", offset - 1) + 1;
  const end = source.indexOf("\n", offset);
  const excerpt = source.slice(start, end < 0 ? undefined : end).trimEnd();
  return { line: source.slice(0, start).split("\n").length, column: offset - start + 1, excerpt };
}

export function problemSummary({ line, within, message }: CellProblem): string {
  return `${line ? `line ${line}: ` : ""}${within ? `in ${within}: ` : ""}${message}`;
}

/** The summary, then the line with a mark under the column. */
export function problemLines(problem: CellProblem): string[] {
  const { line, column = 1, excerpt } = problem;
  if (!line || excerpt === undefined) return [problemSummary(problem)];
  const indent = excerpt.slice(0, column - 1).replace(/[^\t]/g, " ");
  return [
    problemSummary(problem),
    `  ${excerpt}`,
    `  ${indent}^ line ${line}, column ${column}${problem.code ? ` [${problem.code}]` : ""}`,
  ];
}
