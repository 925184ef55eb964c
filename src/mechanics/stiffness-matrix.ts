import { CalcError } from "../units";

/** The index of a freedom that a support holds. */
export const HELD = -1;

/** A pivot this much smaller than its diagonal term is rounding error: nothing resists that freedom. */
const SINGULAR = 1e-11;

/** A symmetric stiffness matrix, solved by Cholesky's method within its profile. It is factored once for all loads. */
export class StiffnessMatrix {
  private readonly rows: Float64Array[];
  /** The first column of each row that is not zero. */
  private readonly first: number[];

  /** Each freedom is named by the motion that it allows, for the error about a mechanism. */
  constructor(private readonly freedoms: readonly string[]) {
    this.rows = freedoms.map((_, i) => new Float64Array(i + 1));
    this.first = freedoms.map((_, i) => i);
  }

  /** Adds to the lower triangle. Terms above it and terms of held freedoms are passed over. */
  add(i: number, j: number, stiffness: number): void {
    const row = this.rows[i];
    if (!row || j === HELD || j > i) return;
    row[j] = (row[j] ?? 0) + stiffness;
    this.first[i] = Math.min(this.first[i] ?? i, j);
  }

  factor(structure: string): void {
    this.rows.forEach((row, i) => {
      const start = this.first[i] ?? 0;
      for (let j = start; j <= i; j++) {
        const other = this.rows[j] ?? row;
        const term = row[j] ?? 0;
        let sum = term;
        for (let k = Math.max(start, this.first[j] ?? 0); k < j; k++) sum -= (row[k] ?? 0) * (other[k] ?? 0);
        if (j < i) row[j] = sum / (other[j] ?? NaN);
        else if (sum > SINGULAR * term) row[j] = Math.sqrt(sum);
        else {
          throw new CalcError(
            `the ${structure} is a mechanism: nothing resists ${this.freedoms[i]}; add a support or remove a hinge`,
            { code: "no-solution" },
          );
        }
      }
    });
  }

  /** Turns forces into displacements, in place. */
  solve(vector: number[]): void {
    const { rows, first } = this;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      if (!row) continue;
      let sum = vector[i] ?? 0;
      for (let k = first[i] ?? 0; k < i; k++) sum -= (row[k] ?? 0) * (vector[k] ?? 0);
      vector[i] = sum / (row[i] ?? NaN);
    }
    for (let i = rows.length - 1; i >= 0; i--) {
      const row = rows[i];
      if (!row) continue;
      const value = (vector[i] ?? 0) / (row[i] ?? NaN);
      vector[i] = value;
      for (let k = first[i] ?? 0; k < i; k++) vector[k] = (vector[k] ?? 0) - (row[k] ?? 0) * value;
    }
  }
}
