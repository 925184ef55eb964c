/** The result of a cell's expression, and the origin that it gives a variable or an argument. */
import { ORIGIN, Origin, originOf, setFieldOrigin, type Operand, type WithOrigin } from "../../src/calc/origin";
import { flatten, type Entry, type StepEntry, type Use } from "../../src/calc/record";
import { isPi, namesIn, type Fact, type Trace } from "../../src/calc/trace";
import { formulaText } from "../../src/calc/typeset/symbolic";
import { changeSource, isValue, magnitudeOf, unitOf, type Value } from "../../src/units/quantity";
import { fieldPath } from "./variables";

export interface Traced {
  value: unknown;
  /** Present when the value is a number or a quantity. */
  trace?: Trace;
  /** The value's name, when it is a variable or a field of one. */
  path?: string;
  text?: string;
  /** The notebook's values that went into it. */
  uses: WithOrigin<Use>[];
  /** Present when the expression is one name, field or call, and not arithmetic on them. */
  origin?: Origin;
  facts?: Fact[];
  fields?: Record<string, Traced>;
  items?: Traced[];
  /** The working that the library call printed, when the expression is that call. */
  printed?: Entry[];
}

export const amountOf = (value: Value): { value: number; unit: string } => ({
  value: magnitudeOf(value) + 0,
  unit: unitOf(value).text,
});

export function distinct(uses: readonly Use[]): Use[] {
  return [...new Map(uses.map((use) => [use.name, use])).values()];
}

export function operandsOf(uses: Traced["uses"]): Operand[] {
  const origins = new Map(uses.flatMap(({ name, [ORIGIN]: origin }) => (origin ? [[origin, name] as const] : [])));
  return [...origins].map(([origin, name]) => ({ name, origin }));
}

/** The last line of a library call's working, when that line gives the call's result. */
export function resultLine({ printed, value }: Traced): WithOrigin<StepEntry> | undefined {
  const last = printed && flatten(printed).findLast((entry) => entry.kind === "step");
  return last && isValue(value) && last.value === magnitudeOf(value) && last.unit === unitOf(value).text
    ? last
    : undefined;
}

/** A quantity that is known only by the statement that made it takes a closer origin. */
export function adopt(value: unknown, origin: Origin): Origin {
  if (originOf(value)?.value === undefined) changeSource(value, origin);
  return origin;
}

/** The origin of a value that an expression computes, under a name of its own. Literals alone make an input. */
export function formulaOrigin(name: string, value: Value, trace: Trace, uses: Traced["uses"]): Origin {
  const typed = namesIn(trace).every(isPi);
  const origin = new Origin(name, typed ? "input" : "computed", value, operandsOf(uses));
  if (!typed) origin.formula = formulaText(trace);
  return adopt(value, origin);
}

export interface Place {
  /** Such as `deck.t_s`. */
  name: string;
  /** The id of what stands there, given its name. */
  id: (name: string) => string;
  /** In an imported notebook, whose working is in its own record: the link to a name there. */
  link?: (name: string) => string;
}

/** Gives an origin to what an expression holds, down through the objects and lists that it spells out. */
export function settle(traced: Traced, place: Place): Origin | undefined {
  const { value, trace, uses } = traced;
  const { name, id, link } = place;
  if (traced.origin && !link) return traced.origin;
  if (!isValue(value) && (typeof value !== "object" || value === null) && uses.length === 0) return undefined;
  const parts = Object.entries(traced.fields ?? traced.items ?? {}).flatMap(([key, part]): Operand[] => {
    const origin = settle(part, { ...place, name: name ? fieldPath(name, key) : key });
    if (origin) setFieldOrigin(value as object, key, part.value, origin);
    return origin ? [{ name: "", origin }] : [];
  });
  const amount = isValue(value) ? value : undefined;
  const origin = link
    ? new Origin(name, "input", amount)
    : amount !== undefined && trace
      ? formulaOrigin(name, amount, trace, uses)
      : new Origin(name, "solved", amount, parts.length ? parts : operandsOf(uses));
  [origin.path, origin.link] = [id(name), link?.(name)];
  return origin;
}
