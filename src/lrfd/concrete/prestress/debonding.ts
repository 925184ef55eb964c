import {
  assume,
  checkThat,
  defineConstant,
  defineEquation,
  defineProcedure,
  note,
  quietly,
  requireNonNegative,
  requirePositive,
  table,
} from "../../../calc";
import { CalcError, ft, inch, type Length } from "../../../units";

/** Straight strands at one height that share a debonded length. */
export interface StrandRow {
  /** Height above the soffit. */
  y: Length;
  count: number;
  /** Debonded length from each end of the beam. Leave it out for bonded strands. */
  debond?: Length;
}

export const debondedShareOfRow = defineConstant({
  id: "concrete.debondedShareOfRow",
  ref: "5.9.4.3.3",
  title: "Greatest share of a row that may be debonded",
  evidence: "text",
  symbol: "r_max",
  value: 0.45,
  editions: { 8: { evidence: "secondary", value: 0.4 } },
});

/** The 9th Edition limits each row only, so its value is the whole. */
export const debondedShareOfAll = defineConstant({
  id: "concrete.debondedShareOfAll",
  ref: "5.9.4.3.3",
  title: "Greatest share of all strands that may be debonded",
  evidence: "text",
  symbol: "r_all",
  value: 1,
  editions: { 8: { evidence: "text", value: 0.25 } },
});

export const longestDebonding = defineEquation({
  id: "concrete.longestDebonding",
  ref: "5.9.4.3.3",
  title: "Greatest debonded length",
  evidence: "text",
  result: { L_x_max: "ft" },
  inputs: { L: "ft", l_d: "in" },
  formula: "min(0.2 * L, L / 2 - l_d)",
});

export interface DebondingArguments {
  /** All the straight strands, bonded and debonded. */
  rows: readonly StrandRow[];
  /** The number of draped strands, which count among all the strands. */
  draped?: number;
  d_b: Length;
  /** The simple span. */
  L: Length;
  /** Development length of the debonded strands. */
  l_d: Length;
  /** For an I-beam or bulb-tee: the widths of its bottom flange and web. */
  singleWeb?: { b_f: Length; b_w: Length };
}

export interface Debonding {
  /** The number of strands debonded. */
  N_d: number;
  /** The strands within the width of the web must all be bonded. */
  bondWebStrands: boolean;
  L_x_max?: Length;
}

/** Sums the counts of rows that share a length, in rising order. Lengths agree to a millionth of an inch. */
export function tally(rows: readonly StrandRow[], by: (row: StrandRow) => Length): { at: number; count: number }[] {
  const counts = new Map<number, number>();
  for (const row of rows) {
    const at = Number(by(row).in(inch).toFixed(6));
    counts.set(at, (counts.get(at) ?? 0) + row.count);
  }
  return [...counts].map(([at, count]) => ({ at, count })).sort((a, b) => a.at - b.at);
}

export function requireRows(rows: readonly StrandRow[]): void {
  for (const { y, count, debond } of rows) {
    requirePositive({ y, count });
    if (!Number.isInteger(count))
      throw new CalcError(`the row at y = ${y.toString()} has ${count} strands; give a whole number`);
    if (debond) requireNonNegative({ debond });
  }
}

/** Checks the number, stagger and length of debonded strands, and states the rules on their place across the section. */
export const debonding = defineProcedure(
  { id: "concrete.debonding", ref: "5.9.4.3.3", title: "Debonded strands", evidence: "text" },
  (basis, { rows, draped = 0, d_b, L, l_d, singleWeb }: DebondingArguments): Debonding => {
    requirePositive({ d_b, L, l_d, ...singleWeb });
    requireRows(rows);
    requireNonNegative({ draped });
    const debonded = rows.filter((row) => row.debond?.greaterThan(0));
    const ends = tally(debonded, (row) => row.debond ?? inch.times(0));
    const last = ends.at(-1);
    if (!last) {
      note("No strand is debonded.");
      return { N_d: 0, bondWebStrands: false };
    }
    const N_d = ends.reduce((sum, end) => sum + end.count, 0);
    const sleeved = tally(debonded, (row) => row.y);
    const shares = tally(rows, (row) => row.y).map(({ at, count }) => {
      const Debonded = sleeved.find((row) => row.at === at)?.count ?? 0;
      return { y: inch.times(at), Strands: count, Debonded, Share: Debonded / count };
    });
    const worst = shares.reduce((most, row) => (row.Share > most.Share ? row : most));
    table("Debonding by row", shares, { governs: shares.indexOf(worst), columns: { Share: { decimals: 3 } } });
    const r_max = debondedShareOfRow(basis);
    checkThat(
      "Share of a row debonded",
      "N_d_row / N_row",
      "r_max",
      { N_d_row: worst.Debonded, N_row: worst.Strands, r_max },
      "5.9.4.3.3",
      "detailing",
    );
    const N_end = Math.max(...ends.map((end) => end.count));
    checkThat("Debonding ended at one section", "N_end", "N_d <= 10 ? 4 : 6", { N_end, N_d }, "5.9.4.3.3", "detailing");
    const gaps = ends.slice(1).map((end, index) => end.at - (ends[index]?.at ?? 0));
    if (gaps.length)
      checkThat(
        "Stagger of debonding",
        "60 * d_b",
        "s_end",
        { d_b, s_end: inch.times(Math.min(...gaps)) },
        "5.9.4.3.3",
        "detailing",
      );
    const L_x_max = longestDebonding(basis, { L, l_d });
    checkThat(
      "Debonded length",
      "L_x",
      "L_x_max",
      { L_x: inch.times(last.at).to(ft), L_x_max },
      "5.9.4.3.3",
      "detailing",
    );
    const N = rows.reduce((sum, row) => sum + row.count, draped);
    if (quietly(() => debondedShareOfAll(basis)) < 1)
      checkThat(
        "Share of all strands debonded",
        "N_d / N",
        "r_all",
        { N_d, N, r_all: debondedShareOfAll(basis) },
        "5.9.4.3.3",
        "detailing",
      );
    const bondWebStrands = !!singleWeb && (N_d > 0.25 * N || singleWeb.b_f.over(singleWeb.b_w) > 4);
    assume(
      "Debonded strands are symmetric about the centerline and alternate with bonded ones across and up the section. " +
        `The outermost strands${bondWebStrands ? " and those within the width of the web" : ""} are bonded.`,
      "5.9.4.3.3",
    );
    return { N_d, bondWebStrands, L_x_max };
  },
);
