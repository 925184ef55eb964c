/** Gives values their ids and writes their origins into the record. An id is a path, so a rerun gives the same one. */
import { magnitudeOf, unitOf } from "../units/quantity";
import { ORIGIN, Origin, ancestry, type Operand, type WithOrigin } from "./origin";
import type { Entry, Linked, UnshownValue, Use } from "./record";

/** The key under which an entry holds the variable that takes its result, or a group its own part of a path. */
export const SEGMENT = Symbol("segment");
export type WithSegment<T> = T & { [SEGMENT]?: string };

const slugs = new Map<string, string>();

/** Text as part of an id: `Tension, Service III` gives `tension-service-iii`. */
export function slug(text: string): string {
  let found = slugs.get(text);
  if (found === undefined) {
    if (slugs.size > 10_000) slugs.clear();
    const words = text.toLowerCase().match(/[\p{L}\p{N}]+(?:\.\p{N}+)*/gu) ?? [];
    slugs.set(text, (found = words.join("-")));
  }
  return found;
}

/** Makes ids distinct: the second `d` is `d~2`. */
export class Distinct {
  private readonly counts = new Map<string, number>();

  of(id: string): string {
    const count = (this.counts.get(id) ?? 0) + 1;
    this.counts.set(id, count);
    return count > 1 ? `${id}~${count}` : id;
  }
}

const joined = (path: string, name: string): string => (path && name ? `${path}/${name}` : path || name);

function take<T extends object>(holder: WithOrigin<T>): Origin | undefined {
  const origin = holder[ORIGIN];
  if (origin) Reflect.deleteProperty(holder, ORIGIN);
  return origin;
}

/** The ids of one notebook, or of one captured calculation. */
export class Identifier {
  private readonly ids = new WeakMap<Origin, string>();
  private readonly values = new Distinct();
  private readonly paths = new Distinct();
  private readonly checks = new Distinct();
  private waiting: { origin: Origin; id: string; path: string }[] = [];

  /** Each entry is given here once, in order. */
  identify(entries: readonly Entry[]): void {
    const placed = entries.map((entry) => this.place(entry, "", []));
    entries.forEach((entry, index) => {
      for (const [each, path] of placed[index] ?? []) this.link(each, path);
      const unshown = this.drain();
      if (unshown.length) entry.unshown = unshown;
    });
  }

  /** Names the lines first, since a value that has a line of its own is never recorded a second time. */
  private place(entry: WithSegment<WithOrigin<Entry>>, above: string, found: [Entry, string][]): [Entry, string][] {
    const segment = entry[SEGMENT];
    if (segment !== undefined) Reflect.deleteProperty(entry, SEGMENT);
    let path = joined(above, segment ?? "");
    if (entry.kind === "group") {
      path = this.paths.of(segment ? path : joined(above, slug(entry.title)));
      for (const inner of entry.entries) this.place(inner, path, found);
    } else if (entry.kind === "step" || entry.kind === "fields") {
      const declared = entry.kind === "fields" || entry.declared;
      entry.id = this.values.of(declared ? entry.name : joined(path, entry.name || "result"));
      if (declared) path = entry.id;
      if (entry[ORIGIN]) this.ids.set(entry[ORIGIN], entry.id);
    }
    found.push([entry, path]);
    return found;
  }

  private link(entry: Entry, path: string): void {
    const origin = take(entry);
    if (entry.kind === "check") {
      entry.id = this.checks.of(entry.id ?? "");
      if (entry.sides) this.write(entry, [entry.sides.demand.uses, entry.sides.capacity.uses], origin, path);
      else if (origin) entry.on = this.nearest(origin.operands, path);
    } else if (entry.kind === "step") this.write(entry, [entry.uses], origin, path);
    else if (entry.kind === "fields") {
      this.write(entry, [entry.uses], origin, path);
      for (const field of entry.fields) {
        const own = take(field);
        if (own && (own.role === "input" || this.ids.has(own))) field.id = this.idOf(own, path);
      }
    } else if (entry.kind === "table") {
      for (const column of entry.columns) {
        const own = take(column);
        if (own?.formula) column.formula = own.formula;
        if (own?.operands.length) column.on = this.nearest(own.operands, path);
      }
    } else if (entry.kind === "note") for (const failure of entry.failures ?? []) this.link(failure, path);
  }

  /** Each use gets its operand's id. Operands that no use names go in `on`. */
  private write(into: Linked, lists: readonly (Use[] | undefined)[], origin: Origin | undefined, path: string): void {
    const operands = origin?.operands ?? [];
    const named = new Set<Origin>();
    for (const uses of lists) {
      uses?.forEach((shared: WithOrigin<Use>, index) => {
        const { [ORIGIN]: own, ...use } = shared;
        const source = own ?? operands.find(({ name }) => name === use.name)?.origin;
        uses[index] = source ? { ...use, id: this.idOf(source, path) } : use;
        if (source) named.add(source);
      });
    }
    const others = operands.filter((each) => !named.has(each.origin)).map((each) => this.idOf(each.origin, path));
    if (origin?.link) others.push(origin.link);
    if (others.length) into.on = [...new Set(others)];
  }

  /** What a table rests on. The working of its rows is left out, since it is that of the row which is shown. */
  private nearest(operands: readonly Operand[], path: string): string[] {
    const kept = (origin: Origin): boolean =>
      this.ids.has(origin) || origin.value === undefined || origin.operands.length === 0;
    const found = [
      ...ancestry(
        operands.map(({ origin }) => origin),
        kept,
      ),
    ].filter(kept);
    return found.map((origin) => this.idOf(origin, path));
  }

  private idOf(origin: Origin, path: string): string {
    let id = this.ids.get(origin);
    if (id === undefined) {
      id = this.values.of(origin.path ?? joined(path, origin.name));
      this.ids.set(origin, id);
      this.waiting.push({ origin, id, path });
    }
    return id;
  }

  private drain(): UnshownValue[] {
    const found: UnshownValue[] = [];
    for (const { origin, id, path } of this.waiting) {
      const { name, role, value, formula, cite, operands } = origin;
      const uses = formula ? operands.flatMap((each) => (each.name ? [{ name: each.name }] : [])) : [];
      const unshown: UnshownValue = {
        id,
        name,
        role,
        ...(value !== undefined &&
          Number.isFinite(magnitudeOf(value)) && { value: magnitudeOf(value) + 0, unit: unitOf(value).text }),
        ...(formula && { formula, uses }),
        ...(cite && { ref: cite.override ? "Override" : cite.ref }),
      };
      this.write(unshown, [uses], origin, path);
      found.push(unshown);
    }
    this.waiting = [];
    return found;
  }
}
