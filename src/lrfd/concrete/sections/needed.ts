import { CalcError } from "../../../units";

/** Optional arguments that one branch cannot do without: `const { d_p } = needed({ d_p }, "with A_ps")`. */
export function needed<T extends object>(values: T, when: string): { [K in keyof T]-?: NonNullable<T[K]> } {
  const missing: string[] = [];
  for (const name in values) if (values[name] === undefined) missing.push(name);
  if (missing.length) throw new CalcError(`${missing.join(" and ")} must be given ${when}`, { code: "missing-input" });
  return values as { [K in keyof T]-?: NonNullable<T[K]> };
}
