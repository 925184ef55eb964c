/** The origins of a notebook's variables, of the fields that they hold, and of the statements that name them. */
import { Origin, eachValue, fieldOrigin, originOf, unnamed } from "../../src/calc/origin";
import { context } from "../../src/calc/recorder";
import { isValue } from "../../src/units/quantity";
import { LOCAL } from "../rewrite/scopes";

const LONGEST_WATCHED = 2000;

/** The values in an object, to tell whether a statement has changed it. Of a long list, only its length. */
function contents(object: object): unknown[] {
  const plain = object instanceof Map || object instanceof Set ? [...object] : object;
  const found: unknown[] = Array.isArray(plain) ? [plain.length] : [];
  if (Array.isArray(plain) && plain.length > LONGEST_WATCHED) return found;
  eachValue(
    Object.getPrototypeOf(plain) === Object.prototype || Array.isArray(plain) ? plain : { ...plain },
    3,
    (_, __, value) => found.push(value),
  );
  return found;
}

/** `deck.t_s` or `rows[2]`; after a notebook's `#`, the bare name. */
export const fieldPath = (holder: string, key: string): string =>
  holder.endsWith("#") ? holder + key : /^[A-Za-z_]\w*$/.test(key) ? `${holder}.${key}` : `${holder}[${key}]`;

export class Variables {
  private readonly held = new Map<string, { value: unknown; origin: Origin }>();
  /** The names that each of the engineer's functions reads when it is called. */
  private readonly closures = new Map<string, readonly string[]>();
  private readonly imported = new WeakMap<Origin, Map<string, Origin>>();
  private watched: { name: string; before: unknown[] }[] = [];
  private running: Origin | undefined;

  /** `notebook` is given where another notebook imports this one, and records only links to it. */
  constructor(
    private readonly scope: Readonly<Record<string, unknown>>,
    readonly notebook?: string,
  ) {}

  set(name: string, value: unknown, origin: Origin | undefined): void {
    if (origin) this.held.set(name, { value, origin });
    else this.held.delete(name);
    this.closures.delete(name);
  }

  setFunction(name: string, reads: readonly string[]): void {
    this.held.delete(name);
    this.closures.set(name, reads);
  }

  /** Returns a function that puts these names back as they are. */
  keep(names: readonly string[]): () => void {
    const before = names.map((name) => ({ name, held: this.held.get(name), reads: this.closures.get(name) }));
    return () => {
      for (const { name, held, reads } of before) {
        if (reads) this.setFunction(name, reads);
        else this.set(name, held?.value, held?.origin);
      }
    };
  }

  /** A value that no variable accounts for: its own origin, or else that of the statement. */
  loose(value: unknown): Origin | undefined {
    return originOf(value) ?? context().making;
  }

  of(name: string, value: unknown): Origin | undefined {
    const held = this.held.get(name);
    if (held && Object.is(held.value, value)) return held.origin;
    return held || isValue(value) ? this.loose(value) : undefined;
  }

  /** With the names that their functions read. */
  reached(names: readonly string[]): string[] {
    const all = new Set(names);
    for (const name of all) for (const read of this.closures.get(name) ?? []) if (read !== LOCAL) all.add(read);
    return [...all];
  }

  /** A field's own origin where it has one, and otherwise its holder's. */
  field(holder: unknown, whole: Origin | undefined, key: string, value: unknown): Origin | undefined {
    if (whole?.role === "input" && whole.value === undefined && this.imported.has(whole))
      return this.importedField(whole, key, value);
    const own = typeof holder === "object" && holder !== null ? fieldOrigin(holder, key, value) : undefined;
    const carried = originOf(value);
    return own ?? (carried?.value === undefined ? (whole ?? carried) : carried);
  }

  /** What is read from a file, or from the notebook that `link` names. Its fields are inputs too. */
  import(name: string, value: unknown, link?: string): Origin {
    const origin = new Origin(name, "input", isValue(value) ? value : undefined);
    [origin.path, origin.link] = [name, link];
    this.imported.set(origin, new Map());
    return origin;
  }

  private importedField(whole: Origin, key: string, value: unknown): Origin {
    const fields = this.imported.get(whole);
    const origin =
      fields?.get(key) ?? this.import(fieldPath(whole.name, key), value, whole.link && fieldPath(whole.link, key));
    fields?.set(key, origin);
    return origin;
  }

  /** Starts a statement, and gives its origin. One that names no value is all typed, and so is an input. */
  begin(mentions: readonly string[], target: string | undefined): Origin {
    this.end();
    const names = this.reached(mentions).filter((name) => name !== target && this.held.has(name));
    const operands = unnamed(names.flatMap((name) => this.held.get(name)?.origin ?? []));
    this.watched = names.flatMap((name) => {
      const value = this.scope[name];
      return typeof value === "object" && value !== null && !isValue(value) ? [{ name, before: contents(value) }] : [];
    });
    const own = target !== undefined && mentions.includes(target) ? this.held.get(target)?.origin : undefined;
    if (own) operands.push({ name: "", origin: own });
    if (this.notebook && target) return (this.running = this.import(target, undefined, `${this.notebook}#${target}`));
    this.running = new Origin(target ?? "statement", operands.length ? "solved" : "input", undefined, operands);
    this.running.path = `${target ?? "statement"}()`;
    return this.running;
  }

  /** An object that the last statement changed now rests on that statement too. */
  end(): void {
    for (const { name, before } of this.watched.splice(0)) {
      const { value, origin } = this.held.get(name) ?? {};
      const after = origin && this.running && typeof value === "object" && value !== null ? contents(value) : before;
      if (after.length === before.length && after.every((each, index) => Object.is(each, before[index]))) continue;
      const changed = new Origin(
        name,
        "solved",
        undefined,
        unnamed([origin, this.running].filter((each) => each !== undefined)),
      );
      changed.path = name;
      this.held.set(name, { value, origin: changed });
    }
  }
}
