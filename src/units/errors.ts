/** What kind of mistake an error reports. Codes are stable between releases, and messages are not. */
export type ErrorCode =
  | "invalid-input"
  | "missing-input"
  | "conflicting-inputs"
  | "unknown-choice"
  | "out-of-range"
  | "wrong-unit"
  | "not-finite"
  | "bad-formula"
  | "bad-override"
  | "barred"
  | "not-covered"
  | "no-solution";

/** A mistake in a calculation's input, worded for an engineer. */
export class CalcError extends Error {
  override name = "CalcError";
  readonly code: ErrorCode;

  constructor(message?: string, options?: { cause?: unknown; code?: ErrorCode }) {
    super(message, options);
    this.code = options?.code ?? "invalid-input";
  }
}

/** Quantities whose dimensions do not fit the operation. */
export class UnitError extends CalcError {
  override name = "UnitError";
  override readonly code: ErrorCode = "wrong-unit";
}
