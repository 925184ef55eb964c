/** What provisions are written with. The package root exports the part of it that engineers use. */
export { check, checkThat, governingCheck, ratioText, type CheckArguments } from "./check";
export { defineConstant, type LibraryConstant } from "./constant";
export { defineEquation, equation, type EquationArguments, type EquationSpec, type LibraryEquation } from "./equation";
export { corrected } from "./corrections";
export type { LedgerArguments, NotChecked } from "./ledger";
export { toMarkdown } from "./markdown";
export { plot, plotly, type Axis, type PlotArguments, type Series } from "./plot";
export { amend, defineProcedure, part, procedure } from "./procedure";
export type { CheckResult, LibraryProcedure, Outcome, Worked } from "./procedure";
export { Basis, type Amendment, type Edition, type Override, type OwnerProfile } from "./provision";
export { choose, requireNonNegative, requirePositive, requireRange, valueText, warn, warnOfImplausible } from "./range";
export type { Category, Entry, Evidence, Verdict } from "./record";
export { aside, capture, inBulk, quietly, unchecked, type Allowance, type CommonArguments } from "./recorder";
export { show } from "./show";
export { sketch, type Point, type Shape, type SketchOptions } from "./sketch";
export { atStations, type StationsArguments } from "./stations";
export { assume, chosenBy, note, orDefault, renamed, solved, state, step } from "./step";
export { givens, table, type Cell, type Column, type TableOptions } from "./table";
