/** Where the strands are along the beam. `z` is measured from the end of the beam. */
import { requirePositive } from "../../calc";
import { inInches, widthAt } from "../../catalog/precast/outline";
import { requireRows, tally } from "../../lrfd/concrete/prestress/debonding";
import { tabulatedSpacing } from "../../lrfd/concrete/prestress/strand-spacing";
import { CalcError, inch, type Length } from "../../units";
import type { PretensionedGirderArguments } from "./girder-inputs";

type Layout = Pick<PretensionedGirderArguments, "girder" | "pattern" | "strand" | "L" | "L_beam">;

/** Strands at one section that share a height and a bonded length. */
export interface StrandsAtSection {
  count: number;
  y: Length;
  /** Length bonded between the strands' free end and the section. */
  l_px: Length;
  kind: "bonded" | "debonded" | "draped";
  /** Fall per unit length toward midspan. */
  slope: number;
}

const ZERO = inch.times(0);

/** The part of the beam beyond the center of a bearing. */
export const endDistance = ({ L, L_beam }: Pick<Layout, "L" | "L_beam">): Length => L_beam.minus(L).over(2).to(inch);

/** The strands that are bonded at a section. */
export function strandsAt(layout: Layout, z: Length): StrandsAtSection[] {
  const { straight, draped } = layout.pattern;
  const all = straight.map(({ y, count, debond = ZERO }): StrandsAtSection => {
    return { count, y, l_px: z.minus(debond).to(inch), kind: debond.equals(0) ? "bonded" : "debonded", slope: 0 };
  });
  if (draped) {
    const run = draped.holdDown.plus(endDistance(layout));
    const fall = draped.y_end.minus(draped.y_mid);
    const left = Math.max(0, 1 - z.over(run));
    const y = draped.y_mid.plus(fall.times(left));
    // At the hold-down itself the strands count as level, which is safe for shear.
    all.push({ count: draped.count, y, l_px: z.to(inch), kind: "draped", slope: left > 1e-9 ? fall.over(run) : 0 });
  }
  return all.filter(({ l_px }) => l_px.in(inch) > 1e-6);
}

/** The number of strands, each weighted by `share`, and the height of their centroid. */
export function resultant<S extends { count: number; y: Length }>(
  strands: readonly S[],
  share: (strands: S) => number = () => 1,
): { N: number; y: Length } {
  let [N, moment] = [0, 0];
  for (const each of strands) {
    const weight = each.count * share(each);
    N += weight;
    moment += weight * each.y.in(inch);
  }
  return { N, y: inch.times(N && moment / N) };
}

/** The share of its full force that a strand has given to the concrete. */
export const transferred =
  (l_t: Length) =>
  (strands: StrandsAtSection): number =>
    Math.min(1, strands.l_px.over(l_t));

/** The distinct debonded lengths, with zero for the bonded strands. */
export const debondLengths = ({ pattern }: Pick<Layout, "pattern">): Length[] =>
  tally(pattern.straight, (row) => row.debond ?? ZERO).map(({ at }) => inch.times(at));

/** The most strands that a row can hold, at the least spacing of Table 5.9.4.1-1 and 1.5 in from the outline to a center. */
export function rowCapacity({ strand }: Pick<Layout, "strand">, width: Length): number {
  return Math.max(0, Math.floor((width.in(inch) - 3) / tabulatedSpacing(strand.d_b).in(inch) + 1e-9) + 1);
}

export function requirePattern(layout: Layout): void {
  const { girder, pattern, L, L_beam, strand } = layout;
  const { straight, draped } = pattern;
  requireRows(straight);
  if (endDistance(layout).atLeast(strand.d_b.times(60)))
    throw new CalcError(
      `L_beam = ${L_beam.toString()} passes each bearing by a transfer length or more; such an overhang is not covered`,
      { code: "not-covered" },
    );
  const inside = (name: string, y: Length): void => {
    if (y.lessThan(strand.d_b) || y.greaterThan(girder.h.minus(strand.d_b)))
      throw new CalcError(
        `strand at ${name} = ${y.toString()} is outside the ${girder.name}, which is ${girder.h.toString()} deep`,
      );
  };
  for (const { at, count } of tally(straight, (row) => row.y)) {
    const y = inch.times(at);
    inside("y", y);
    const most = rowCapacity(layout, inch.times(widthAt(inInches(girder.outline), at)));
    if (count > most)
      throw new CalcError(`${count} strands do not fit at y = ${y.toString()}, where the ${girder.name} holds ${most}`);
  }
  if (!straight.some(({ y, debond }) => !debond?.greaterThan(0) && y.lessThan(girder.y_b)))
    throw new CalcError(
      "the pattern needs straight strands below the centroid that are bonded to the end of the beam",
      { code: "missing-input" },
    );
  for (const { debond } of straight)
    if (debond?.plus(strand.d_b.times(60)).atLeast(L_beam.over(2)))
      throw new CalcError(`debond = ${debond.toString()} leaves no transfer length before midspan`);
  if (!draped) return;
  const { count, y_end, y_mid, holdDown } = draped;
  requireRows([{ y: y_mid, count }]);
  requirePositive({ holdDown });
  inside("y_end", y_end);
  inside("y_mid", y_mid);
  if (y_end.lessThan(y_mid)) throw new CalcError(`y_end = ${y_end.toString()} is below y_mid = ${y_mid.toString()}`);
  if (holdDown.greaterThan(L.over(2))) throw new CalcError(`holdDown = ${holdDown.toString()} is beyond midspan`);
}

export const bondingOf = ({ pattern }: Pick<Layout, "pattern">): "bonded" | "debonded" =>
  pattern.straight.some(({ debond }) => debond?.greaterThan(0)) ? "debonded" : "bonded";
