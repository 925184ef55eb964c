/** Reads a record as the graph that it is. Links, lists of inputs and `reconcile` all follow these edges and no others. */
import { flatten, type Binding, type CheckEntry, type Entry, type FieldsEntry, type StepEntry } from "./record";
import type { UnshownValue, Use } from "./record";

/** A value, with or without a line of its own, or a declared object. */
export type Vertex = StepEntry | FieldsEntry | UnshownValue;

const usesOf = (each: Vertex | CheckEntry): Use[] =>
  "check" in each ? [...(each.sides?.demand.uses ?? []), ...(each.sides?.capacity.uses ?? [])] : (each.uses ?? []);

export class Graph {
  private readonly vertices = new Map<string, Vertex>();
  /** The last value or object that the notebook declares under each name, and the fields of those objects. */
  private readonly declared = new Map<string, Vertex>();
  /** For a record from before values had ids: the declarations that each use and each call's lines name. */
  private readonly named = new Map<object, Vertex[]>();

  /** `imported` gives the graph of another notebook, by its path from this one, if the set holds it. */
  constructor(
    entries: readonly Entry[],
    private readonly imported: (path: string) => Graph | undefined = () => undefined,
  ) {
    for (const top of entries) {
      for (const value of top.unshown ?? []) this.vertices.set(value.id, value);
      const lines = flatten([top]);
      for (const entry of lines)
        if ((entry.kind === "step" || entry.kind === "fields") && entry.id) this.vertices.set(entry.id, entry);
      if (!lines.some((entry) => "id" in entry)) this.readWithoutIds(top, lines);
      if (top.kind !== "fields" && !(top.kind === "step" && top.declared)) continue;
      for (const name of top.kind === "fields" && this.declared.has(top.name) ? [...this.declared.keys()] : [])
        if (name.startsWith(`${top.name}.`) || name.startsWith(`${top.name}[`)) this.declared.delete(name);
      this.declared.set(top.name, top);
      for (const { name, id } of top.kind === "fields" ? top.fields : []) {
        const field = id && this.vertices.get(id);
        if (field) this.declared.set(name, field);
      }
    }
  }

  /** Such a record says only which declarations a cell's line names, and which went into a library call. */
  private readWithoutIds(top: Entry, lines: readonly Entry[]): void {
    const sources = (use: Use): Vertex[] => [this.declaration(use.name) ?? []].flat();
    const args: Binding[] | undefined = "args" in top ? top.args : undefined;
    const passed = args?.flatMap(({ uses }) => uses.flatMap(sources));
    for (const line of lines) {
      if (line.kind !== "step" && line.kind !== "check" && line.kind !== "fields") continue;
      if (!passed) for (const use of usesOf(line)) this.named.set(use, sources(use));
      const link = line.kind === "step" && line.from ? this.link(`${line.from}#${line.name}`) : undefined;
      if (passed || link) this.named.set(line, passed ?? (link ? [link] : []));
    }
  }

  /** What a name stands for: its own value, or else the object that holds it. */
  declaration(name: string): Vertex | undefined {
    const holder = name.replace(/(\.\w+|\[[^\]]*\])$/, "");
    return this.declared.get(name) ?? (holder === name ? undefined : this.declaration(holder));
  }

  private readonly homes = new Map<Vertex, Graph>();

  private link(id: string): Vertex | undefined {
    const at = id.lastIndexOf("#");
    const other = at < 0 ? undefined : this.imported(id.slice(0, at));
    const found = other?.declaration(id.slice(at + 1));
    if (other && found) this.homes.set(found, other);
    return found;
  }

  /** The value that a line substitutes. */
  definition(use: Use): Vertex | undefined {
    return use.id === undefined ? this.named.get(use)?.[0] : this.vertices.get(use.id);
  }

  /** What a value or a check rests on directly. */
  operands(of: Vertex | CheckEntry): Vertex[] {
    const found = [
      ...usesOf(of).map((use) => this.definition(use)),
      ...(of.on ?? []).map((id) => this.vertices.get(id) ?? this.link(id)),
      ...(this.named.get(of) ?? []),
    ];
    return [...new Set(found)].filter((each) => each !== undefined);
  }

  /** All that a value or a check rests on, in this notebook and in those that it imports. */
  ancestors(of: Vertex | CheckEntry, stop: (vertex: Vertex) => boolean = () => false): Set<Vertex> {
    const found = new Map<Vertex, Graph>();
    const visit = (each: Vertex | CheckEntry, home: Graph): void => {
      for (const operand of home.operands(each))
        if (!found.has(operand)) found.set(operand, home.homes.get(operand) ?? home);
    };
    visit(of, this);
    for (const [vertex, home] of found) if (!stop(vertex)) visit(vertex, home);
    return new Set(found.keys());
  }
}
