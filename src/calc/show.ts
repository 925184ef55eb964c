import { CalcError } from "../units/errors";
import { describe, isValue } from "../units/quantity";
import { Origin, unnamed } from "./origin";
import { replayOf } from "./procedure";
import { context, within } from "./recorder";
import { requireFinite, stepEntry } from "./step";
import { valueLine } from "./typeset/line";

function showFields(object: object, prefix: string, depth: number): void {
  for (const [key, value] of Object.entries(object) as [string, unknown][]) {
    const name = Array.isArray(object) ? `${prefix}[${key}]` : prefix ? `${prefix}.${key}` : key;
    if (isValue(value)) {
      requireFinite(name, value);
      const { asked, scope } = context();
      const origin = scope && new Origin(name, "solved", value, unnamed([scope.of(key, value, object)]));
      asked?.push(stepEntry(name, value, valueLine(value), "given", { origin }));
    } else if (typeof value === "string" || typeof value === "boolean") {
      context().asked?.push({ kind: "note", topic: "note", text: `${name}: ${value}` });
    } else if (typeof value === "object" && value !== null && depth < 4) showFields(value, name, depth + 1);
  }
}

/**
 * Prints what loops and functions keep quiet about. `show(() => …)` prints the working of the library calls inside;
 * `show(result)` prints the working of a procedure's result; `show({ M, V })` prints values by name.
 */
export function show<R>(subject: () => R): R;
export function show<R extends object>(subject: R): R;
export function show(subject: unknown): unknown {
  const now = context();
  const aloud = (run: () => unknown): unknown => within({ ...now, working: now.asked }, run);
  if (typeof subject === "function") return aloud(subject as () => unknown);
  if (typeof subject !== "object" || subject === null || isValue(subject)) {
    throw new CalcError(`show cannot name ${describe(subject)}; put it in braces, as in show({ M_u })`);
  }
  const replay = replayOf(subject);
  if (replay) aloud(replay);
  else showFields(subject, "", 0);
  return subject;
}
