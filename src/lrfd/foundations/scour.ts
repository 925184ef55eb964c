import { choose, defineProcedure, requireNonNegative, step } from "../../calc";
import { CalcError, type Length } from "../../units";

export interface ScourArguments {
  /** `"impact"` is Extreme Event II with ice or a collision. */
  event: "service" | "strength" | "earthquake" | "impact" | "check flood";
  /** In the design flood: degradation with contraction scour, and local scour. */
  y_general: Length;
  y_local: Length;
  /** Total scour in the check flood. */
  y_check?: Length;
}

/** The depth for an event, given the formula of each one that takes the design flood. */
export function scourBy(
  formulas: Record<Exclude<ScourArguments["event"], "check flood">, string>,
  { event, y_general, y_local, y_check }: ScourArguments,
): Length {
  const values = { y_general, y_local, ...(y_check && { y_check }) };
  requireNonNegative(values);
  if (event === "check flood" && !y_check)
    throw new CalcError("y_check is needed for the check flood", { code: "missing-input" });
  return step(
    "y_s",
    "ft",
    choose("the event", event, { ...formulas, "check flood": "y_check" }),
    values,
    `Depth of scour: ${event}`,
  );
}

export const WHOLE_SCOUR = "y_general + y_local";

/** The depth of scour to design for. The specification gives no share for an earthquake or an impact, so they take it all. */
export const scourDepth = defineProcedure(
  { id: "foundations.scourDepth", ref: "3.7.5", title: "Scour", evidence: "secondary" },
  (_basis, args: ScourArguments): Length =>
    scourBy({ service: WHOLE_SCOUR, strength: WHOLE_SCOUR, earthquake: WHOLE_SCOUR, impact: WHOLE_SCOUR }, args),
);
