import {
  checkThat,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
  table,
} from "../../calc";
import { CalcError, ft, kip, max, min, sum, type Force, type Length, type Moment } from "../../units";
import { interpolateRows } from "../loads/interpolation";

export interface PileGroupArguments {
  /** Where each pile stands in plan, from any origin. */
  piles: readonly { x: Length; y: Length }[];
  /** Factored load at the origin, downward. */
  P_u: Force;
  /** Factored moment about the x axis through the origin. It is positive when it presses the piles at positive y. */
  M_x?: Moment;
  /** Factored moment about the y axis. It is positive when it presses the piles at positive x. */
  M_y?: Moment;
  /** Factored downdrag on each pile. It is left out of the check on uplift. */
  DD?: Force;
  /** Factored resistance of one pile in compression. When it is given, compression and uplift are checked. */
  R_r?: Force;
  /** Factored resistance of one pile to uplift. When it is given, uplift is checked; with `R_r` alone no pile may be in tension. */
  R_up?: Force;
}

export interface PileGroup {
  /** The load on each pile, compression positive, without downdrag. */
  P: Force[];
  P_max: Force;
  P_min: Force;
}

/** Axial loads in equal vertical piles under a rigid cap, for any layout. */
export const pileGroup = defineProcedure(
  { id: "foundations.pileGroup", ref: "10.7.3", title: "Loads on the piles", evidence: "secondary" },
  (_basis, args: PileGroupArguments): PileGroup => {
    const none = kip.times(ft).times(0);
    const { piles, P_u, M_x = none, M_y = none, DD, R_r, R_up = kip.times(0) } = args;
    if (piles.length === 0) throw new CalcError("piles is empty; give the position of each pile");
    const N = state("N", piles.length, "Number of piles");
    const x_c = state("x_c", sum(piles.map(({ x }) => x.to(ft))).over(N), "Centroid of the piles", "10.7.3");
    const y_c = state("y_c", sum(piles.map(({ y }) => y.to(ft))).over(N), "Centroid of the piles", "10.7.3");
    const offsets = piles.map(({ x, y }) => ({ x: x.to(ft).minus(x_c), y: y.to(ft).minus(y_c) }));
    const I_y = state("I_y", sum(offsets.map(({ x }) => x.times(x))), "Sum of x², from the centroid", "10.7.3");
    const I_x = state("I_x", sum(offsets.map(({ y }) => y.times(y))), "Sum of y²", "10.7.3");
    const I_xy = state("I_xy", sum(offsets.map(({ x, y }) => x.times(y))), "Sum of xy", "10.7.3");
    note(
      "$P_u$, $M_x$ and $M_y$ act at the origin, from which $x_c$ and $y_c$ are measured. A positive $M_x$ presses the piles at positive y, and a positive $M_y$ those at positive x.",
    );
    const M_xc = step("M_xc", "kip*ft", "M_x - P_u * y_c", { M_x, P_u, y_c }, "Moment about the centroid");
    const M_yc = step("M_yc", "kip*ft", "M_y - P_u * x_c", { M_y, P_u, x_c }, "Moment about the centroid");
    const [xx, yy, xy] = [I_y.in(ft.pow(2)), I_x.in(ft.pow(2)), I_xy.in(ft.pow(2))];
    const inLine = xx * yy - xy ** 2 <= 1e-9 * (xx + yy) ** 2;
    const [alongX, alongY] =
      xx + yy < 1e-12
        ? ["0", "0"]
        : inLine
          ? ["M_yc / (I_x + I_y)", "M_xc / (I_x + I_y)"]
          : [
              "(M_yc * I_x - M_xc * I_xy) / (I_x * I_y - I_xy ** 2)",
              "(M_xc * I_y - M_yc * I_xy) / (I_x * I_y - I_xy ** 2)",
            ];
    const values = { M_xc, M_yc, I_x, I_y, I_xy };
    const k_x = step("k_x", "kip/ft", alongX, values, "Growth of the pile load along x");
    const k_y = step("k_y", "kip/ft", alongY, values, "Growth of the pile load along y");
    const [a, b] = [k_x.in(kip.over(ft)), k_y.in(kip.over(ft))];
    const [m_y, m_x] = [M_yc.in(kip.times(ft)), M_xc.in(kip.times(ft))];
    const unbalanced = Math.hypot(a * xx + b * xy - m_y, a * xy + b * yy - m_x);
    if (unbalanced > 1e-6 * (Math.hypot(m_x, m_y) + Math.abs(P_u.in(kip)))) {
      throw new CalcError(
        `the piles stand in one line, so their axial loads cannot resist a moment of ${unbalanced.toPrecision(4)} kip·ft about it. ` +
          "Add a row, or design the piles for that moment in bending",
      );
    }
    const P = offsets.map(({ x, y }) => P_u.to(kip).over(N).plus(k_x.times(x)).plus(k_y.times(y)));
    table(
      "Pile loads, $P_u$ / N + $k_x$ x + $k_y$ y from the centroid",
      offsets.map((at, i) => ({ Pile: String(i + 1), ...at, P: P[i] })),
    );
    const [P_max, P_min] = [max(...P), min(...P)];
    if (R_r) {
      requirePositive({ R_r });
      if (DD) requireNonNegative({ DD });
      checkThat(
        "Pile compression",
        DD ? "max(P_max + DD, 0)" : "max(P_max, 0)",
        "R_r",
        { P_max, R_r, ...(DD && { DD }) },
        "10.7.3.8",
        "strength",
      );
    }
    if (R_r ?? args.R_up) {
      requireNonNegative({ R_up });
      if (P_min.lessThan(kip.times(-1e-9)))
        checkThat("Pile uplift", "-P_min", "R_up", { P_min, R_up }, "10.7.3.10", "strength");
    }
    return { P, P_max, P_min };
  },
);

export interface PileLayoutArguments {
  /** Width or diameter of a pile. */
  D: Length;
  /** Least spacing, center to center. */
  s: Length;
  /** Least distance from the side of a pile to the edge of the cap. */
  edge: Length;
  /** Greatest spacing, and the greatest batter as run over rise. Some owners limit them. */
  s_greatest?: Length;
  batter?: number;
}

/** Checks the spacing and edge distance of driven piles. */
export const pileLayout = defineProcedure(
  { id: "foundations.pileLayout", ref: "10.7.1.2", title: "Pile layout", evidence: "secondary" },
  (_basis, { D, s, edge }: PileLayoutArguments): { s_min: Length } => {
    requirePositive({ D, s });
    const s_min = step("s_min", "in", "max(30 * inch, 2.5 * D)", { D }, "Least spacing", "10.7.1.2");
    checkThat("Pile spacing", "s_min", "s", { s_min, s }, "10.7.1.2", "detailing");
    checkThat("Pile edge distance", "9 * inch", "edge", { edge }, "10.7.1.2", "detailing");
    return { s_min };
  },
);

/** Multipliers of the leading, second and later rows against spacing in pile widths. */
export type MultiplierTable = readonly (readonly (readonly [number, number])[])[];

const NATIONAL: MultiplierTable = [
  [
    [3, 0.8],
    [5, 1],
  ],
  [
    [3, 0.4],
    [5, 0.85],
  ],
  [
    [3, 0.3],
    [5, 0.7],
  ],
];

export interface PMultiplierArguments {
  /** Spacing of the rows in the direction of the load. */
  s: Length;
  /** Width or diameter of a pile. */
  D: Length;
  /** 1 for the leading row. `"single"` is one row that stands square to the load, with `s` along it. */
  row: number | "single";
}

export function readMultiplier(rows: MultiplierTable, { s, D, row: given }: PMultiplierArguments): number {
  requirePositive({ s, D });
  const row = given === "single" ? 1 : given;
  const entries = rows[Math.min(row, 3) - 1];
  if (!entries || !Number.isInteger(row)) throw new CalcError(`row = ${row} must be a whole number from 1`);
  requireRange("s / D", s.over(D), [entries[0]?.[0] ?? 0, null], "Table 10.7.2.4-1");
  const description = `Multiplier of ${given === "single" ? "a single row" : `row ${row}`} at ${s.over(D).toFixed(2)} widths`;
  return state("P_m", interpolateRows(entries, s.over(D)), description, "Table 10.7.2.4-1");
}

/** The multiplier on p-y curves for a row of a group. Beyond the table's widest spacing its last value stands. */
export const pMultiplier = defineProcedure(
  { id: "foundations.pMultiplier", ref: "Table 10.7.2.4-1", title: "P-multiplier", evidence: "secondary" },
  (_basis, args: PMultiplierArguments): number => readMultiplier(NATIONAL, args),
);
