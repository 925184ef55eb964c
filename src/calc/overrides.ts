/** Which project overrides a run has stated, and which of them it has reached. */
import type { Entry } from "./record";

export interface OverrideUse {
  provision: string;
  reason: string;
  reached: boolean;
}

type Stated = Omit<OverrideUse, "reached">;

const uses = new Map<string, OverrideUse>();
export const overrideKey = ({ provision, reason }: Stated): string => `${provision}\n${reason}`;

export function noteOverride({ provision, reason }: Stated, reached: boolean): void {
  const key = overrideKey({ provision, reason });
  if (reached || !uses.has(key)) uses.set(key, { provision, reason, reached });
}

export const overrideUses = (): OverrideUse[] => [...uses.values()];

export const unreachedText = ({ provision, reason }: Stated): string =>
  `The override of ${provision} was never reached, so it changes nothing here. Its reason was: ${reason}`;

/** Turns the statement of an override that nothing reached into a warning. */
export function markUnreached(
  entry: Entry,
  reached = (override: Stated): boolean => Boolean(uses.get(overrideKey(override))?.reached),
): Entry {
  if (entry.kind !== "note" || !entry.override || reached(entry.override)) return entry;
  return { ...entry, topic: "warning", text: unreachedText(entry.override) };
}
