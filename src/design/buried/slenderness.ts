/** How much the thrust in a culvert's walls magnifies their moments. */
import { assume, checkThat, part, requireRange, state, step, type Basis } from "../../calc";
import type { BoxMember } from "../../lrfd/buried/box-frame";
import * as concrete from "../../lrfd/concrete/sections";
import { stiffnessReduction } from "../../lrfd/concrete/sections/column-limits";
import { momentMagnifier } from "../../lrfd/distribution";
import { ft, inch, ksi, type Force } from "../../units";
import { factored, type Combination, type LoadEffects } from "./combinations";
import type { CulvertModel, Station } from "./culvert-model";

/** Nothing for a short wall, or for one that fails the check of buckling. */
function magnifier(
  basis: Basis,
  { E_c, f_c_prime }: CulvertModel,
  { h, from, to }: BoxMember,
  thrust: () => Force,
): number | undefined {
  const K = state("K", 1, "Effective length factor", "5.6.4.3");
  const l_u = state("l_u", to.minus(from), "Unsupported length, clear of any haunches", "5.6.4.3");
  const r = step("r", "in", "0.3 * h", { h }, "Radius of gyration", "C5.6.4.3");
  if (!concrete.columnSlenderness(basis, { K, l_u, r, braced: true }).slender) return undefined;
  requireRange("f_c_prime of a slender wall", f_c_prime, [null, ksi.times(10)], "Appendix C5");
  const P_u = thrust();
  const I_g = step("I_g", "in^4", "b * h ** 3 / 12", { b: ft.to(inch), h }, "Gross moment of inertia");
  const beta_d = state("beta_d", 1, "All of the moment is taken as permanent", "5.6.4.3");
  const EI = concrete.columnStiffness(basis, { E_c, I_g, I_s: I_g.times(0), beta_d });
  const values = { P_u, EI, K, l_u, phi_K: stiffnessReduction(basis) };
  const { demand, capacity } = checkThat(
    "Buckling",
    "P_u",
    "phi_K * pi ** 2 * EI / (K * l_u) ** 2",
    values,
    "5.6.4.3",
    "stability",
  );
  return demand < capacity ? momentMagnifier(basis, values).delta : undefined;
}

/** The moment magnifier of each slender wall, by its name. */
export function wallMagnifiers(
  basis: Basis,
  model: CulvertModel,
  strength: readonly Combination[],
  axialAt: (station: Station) => LoadEffects<Force>,
): Partial<Record<string, number>> {
  assume(
    "For slenderness the fill braces the frame against sway, and the walls' bars add no stiffness. Each wall takes one magnifier, from the greatest thrust at its foot.",
  );
  const of = (member: BoxMember): number | undefined =>
    part({ title: `The ${member.name}`, location: member.name }, () =>
      magnifier(basis, model, member, () =>
        factored("P_u", axialAt({ member, x: member.from }), strength, -1, "greatest thrust", "N"),
      ),
    );
  return Object.fromEntries(
    model.members.filter(({ element }) => element.endsWith("wall")).map((each) => [each.name, of(each)]),
  );
}
