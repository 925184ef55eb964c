import { checkThat, part, requireRange, state, step, type Basis } from "../../calc";
import * as concrete from "../../lrfd/concrete/sections";
import { stiffnessReduction } from "../../lrfd/concrete/sections/column-limits";
import { needed } from "../../lrfd/concrete/sections/needed";
import { momentMagnifier } from "../../lrfd/distribution";
import { abs, ft, kip, ksi, type Force, type Inertia, type Length, type Moment, type Stress } from "../../units";
import type { ColumnAxis, ColumnDesignArguments, ColumnLoad, ColumnRestraint } from "./column-inputs";

export interface AxisProperties {
  I_g: Inertia;
  I_s: Inertia;
  r: Length;
}

interface MagnifierArguments extends ColumnRestraint {
  P_u: Force;
  M_1: Moment;
  M_2: Moment;
  l_u: Length;
  EI: ReturnType<typeof concrete.columnStiffness>;
}

/** The magnified moment of a column that buckles by itself, or nothing if it does buckle. */
function magnifiedMoment(basis: Basis, { braced, M_1, M_2, ...member }: MagnifierArguments): Moment | undefined {
  const values = { ...member, phi_K: stiffnessReduction(basis) };
  const { demand, capacity } = checkThat(
    "Buckling",
    "P_u",
    "phi_K * pi ** 2 * EI / (K * l_u) ** 2",
    values,
    "5.6.4.3",
    "stability",
  );
  if (demand >= capacity) return undefined;
  const endMomentRatio = braced && !M_2.equals(0) ? M_1.over(M_2) : undefined;
  const { delta } = momentMagnifier(basis, { ...values, endMomentRatio });
  return step("M_c", "kip*ft", "delta * M_2", { delta, M_2 }, "Magnified moment");
}

/** The moment about one axis, magnified if the column is slender. */
export function designMoment(
  basis: Basis,
  args: ColumnDesignArguments,
  load: ColumnLoad,
  axis: ColumnAxis,
  { I_g, I_s, r, E_c }: AxisProperties & { E_c: Stress },
): Moment | undefined {
  const given = (axis === "x" ? load.M_ux : load.M_uy) ?? kip.times(ft).times(0);
  const [first, second] = Array.isArray(given)
    ? (given as readonly Moment[] as [Moment, Moment])
    : [given as Moment, given as Moment];
  const [M_1, M_2] = abs(first).atMost(abs(second)) ? [first, second] : [second, first];
  const { K, braced, l_u = args.l_u } = args.restraint[axis];
  const member = { K, braced, l_u };
  const P_sway = !braced && load.P_sway?.greaterThan(load.P_u) ? load.P_sway : undefined;
  const P_u = P_sway ?? load.P_u;
  if (P_u.atMost(0)) return M_2;
  return part(`Bending about ${axis}`, () => {
    state("M_2", M_2, "Greater first-order moment");
    if (!concrete.columnSlenderness(basis, { ...member, r, endMoments: [M_1, M_2] }).slender) return M_2;
    requireRange("f_c_prime of a slender column", args.f_c_prime, [null, ksi.times(10)], "Appendix C5");
    if (P_sway) state("P_u", P_sway, "Mean compression of the columns that sway together, which exceeds this one's");
    const EI = concrete.columnStiffness(basis, {
      E_c,
      I_g,
      I_s,
      ...needed({ beta_d: load.beta_d }, `for "${load.name}", since the column is slender`),
    });
    return magnifiedMoment(basis, { ...member, P_u, M_1, M_2, EI });
  });
}
