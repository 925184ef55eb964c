/** The package's public surface. Whatever a release exports keeps working, so nothing is exported in passing. */
export { assume, atStations, capture, check, equation, note, plot, plotly, procedure, quietly } from "./calc";
export { show, sketch, state, step, table, toMarkdown } from "./calc";
export type {
  Amendment,
  Category,
  CheckResult,
  Edition,
  Evidence,
  Override,
  OwnerProfile,
  Point,
  Shape,
  Verdict,
} from "./calc";
export * from "./catalog";
export { compareBases, type ComparedDesign } from "./compare-bases";
export { designBasis, type DesignBasis, type DesignBasisOptions } from "./design-basis";
export type { OwnerName } from "./owners";
export { replacing, type ArgumentsOf, type CallName, type ResultOf } from "./replacing";
export * from "./units";
