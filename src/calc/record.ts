/** The record: what a run leaves behind, as plain JSON. Notebooks and submittals store it, so it only ever grows. */

export const RECORD_FORMAT = 1;

/**
 * How far a provision has been confirmed: read in the manual's `text`, shown to reproduce a published `example`,
 * agreed by two unrelated `secondary` sources, or `unconfirmed`.
 */
export type Evidence = "text" | "example" | "secondary" | "unconfirmed";

export interface Citation {
  /** Article, equation or table. */
  ref: string;
  /** Absent when the engineer typed the reference. */
  document?: string;
  edition?: string;
  evidence?: Evidence;
  title?: string;
  /** The national provision that this owner's article, or a project override, replaces. */
  amends?: string;
  /** The engineer's reason for a project override. */
  override?: string;
  /** Set when the provision is not confirmed for the edition that the design basis names. */
  caveat?: string;
}

/** A full-precision number and the text of its unit, which is empty for a plain number. */
export interface Amount {
  value: number;
  unit: string;
}

/**
 * What a value is: typed or imported by a person, a number from a manual or a catalog, a default, a formula's result, or
 * what a solver, a loop or a table gave for its arguments.
 */
export type Role = "input" | "constant" | "default" | "computed" | "solved";

/** A part of the graph. Records of release 0.1.0 have no ids and no edges. */
export interface Linked {
  /** The ids of what it rests on, beyond its `uses`. `loads.ipynb#M_u` is a name in another notebook. */
  on?: string[];
}

/** A value or a call that has no line of its own. */
export interface UnshownValue extends Linked, Partial<Amount> {
  id: string;
  name: string;
  role: Role;
  formula?: string;
  uses?: Use[];
  /** The article of a constant, an equation or a procedure. */
  ref?: string;
}

/** A named value that a line substitutes. `\src{n}{…}` in the line's TeX refers to the n-th. */
export interface Use extends Partial<Amount> {
  /** An object has a name and no amount. */
  name: string;
  id?: string;
}

/** In records of release 0.1.0: an argument of a library call, and the notebook's values that went into it. */
export interface Binding extends Partial<Amount> {
  name: string;
  uses: Use[];
}

/** A typeset line: symbol = each of `working` = result. */
export interface Line {
  symbol?: string;
  working: string[];
  result: string;
  /** TeX for the branches taken and the terms that govern. */
  conditions?: string[];
  /** The formula as plain text. */
  formula?: string;
  uses?: Use[];
}

export interface StepEntry extends Line, Amount, Linked {
  kind: "step";
  /** A path of variable, call and symbol, distinct in its notebook. */
  id?: string;
  name: string;
  /** `given` restates a value or gives a solver's result; `constant` is a number from a manual. */
  role: "input" | "computed" | "given" | "default" | "constant";
  description?: string;
  cite?: Citation;
  remarks?: string[];
  /** Declared at the top level of a cell, and so listed in `results.json`. */
  declared?: true;
  redefines?: true;
  args?: Binding[];
  /** The notebook that an imported value comes from. */
  from?: string;
}

/** `allowance` is a failure accepted under an owner's stated allowance, at the engineer's request. */
export type Verdict = "ok" | "ng" | "allowance";

/** The limit state that a check belongs to, or `detailing` for a limit on dimensions, materials or inputs. */
export type Category = "strength" | "service" | "fatigue" | "extreme" | "stability" | "detailing";
export const CATEGORIES: readonly Category[] = ["strength", "service", "fatigue", "extreme", "stability", "detailing"];

export interface CheckEntry extends Linked {
  kind: "check";
  /** Member, rule and zone: distinct in its notebook, and the same in every run and release. */
  id?: string;
  category?: Category;
  check: string;
  member: string;
  location: string;
  demand: number;
  capacity: number;
  unit: string;
  /** Capacity over demand; null where there is no demand. */
  ratio: number | null;
  verdict: Verdict;
  /** Absent for a check that a table of stations shows. */
  sides?: { demand: Line; capacity: Line; comparison: string };
  cite?: Citation;
  remarks?: string[];
}

export interface TableEntry {
  kind: "table";
  caption: string;
  /** A heading may hold a symbol between dollar signs, written as a name: `$M_u$`. */
  columns: { heading: string; unit: string; numeric: boolean; formula?: string; on?: string[] }[];
  rows: (number | string | null)[][];
  /** The rows as they print. */
  text: string[][];
  /** The index of the governing row. */
  governs?: number;
  cite?: Citation;
}

export type XY = [x: number, y: number];
export type Pen = "solid" | "thin" | "heavy" | "dashed";
export type Fill = "none" | "concrete" | "steel" | "soil" | "load";

export type DrawnShape =
  | { shape: "line"; points: XY[]; pen: Pen }
  | { shape: "polygon"; points: XY[]; pen: Pen; fill: Fill }
  | { shape: "circle"; at: XY; radius: number; fill: Fill }
  | { shape: "dot"; at: XY }
  | { shape: "arrow"; from: XY; to: XY; label: string }
  | { shape: "dimension"; from: XY; to: XY; offset: number; label: string }
  | { shape: "text"; at: XY; text: string; align: "start" | "middle" | "end" }
  | { shape: "support"; at: XY; type: "pin" | "roller" | "fixed" | "spring" };

export type Graphic =
  | { type: "plotly"; data: unknown[]; layout: Record<string, unknown> }
  | { type: "sketch"; shapes: DrawnShape[]; height: number; stretch: boolean };

export interface FigureEntry {
  kind: "figure";
  caption: string;
  graphic: Graphic;
}

export interface NoteEntry {
  kind: "note";
  /** `range` is an input accepted outside a provision's range; `unshown` is a provision or a check used without its working. */
  topic: "note" | "assumption" | "basis" | "range" | "unshown" | "warning";
  text: string;
  cite?: Citation;
  /** How many checks that no sheet shows are NG. */
  failed?: number;
  /** Those checks. One from an imported notebook has its cell there. */
  failures?: (CheckEntry & { cell?: number })[];
  /** The imported notebook that made them, by its path from this one. */
  notebook?: string;
  /** The project override that a note of the design basis states. */
  override?: { provision: string; reason: string };
}

/** One article that can apply to a member, and how a run accounts for it. */
export interface Account {
  ref: string;
  title: string;
  /** `closed` is by the engineer's own check or reason. */
  status: "checked" | "not applicable" | "not checked" | "closed";
  reason?: string;
}

export interface LedgerEntry {
  kind: "ledger";
  member: string;
  accounts: Account[];
}

export interface GroupEntry {
  kind: "group";
  title: string;
  cite?: Citation;
  entries: Entry[];
  /** Its entries are checks, which print as the rows of one table. */
  tabulated?: true;
  args?: Binding[];
}

/** The numeric fields of a declared object. They do not print, but prose can quote them. */
export interface FieldsEntry extends Linked {
  kind: "fields";
  id?: string;
  name: string;
  /** A field without an id rests on what its object does. */
  fields: (Amount & { name: string; id?: string })[];
  uses: Use[];
}

export type Entry = (
  StepEntry | CheckEntry | TableEntry | FigureEntry | NoteEntry | GroupEntry | FieldsEntry | LedgerEntry
) & {
  /** On an outermost entry: the values that it is the first to rest on, and that have no line. */
  unshown?: UnshownValue[];
};

/** Every entry in reading order, those inside groups included. */
export function flatten(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => (entry.kind === "group" ? [entry, ...flatten(entry.entries)] : [entry]));
}
