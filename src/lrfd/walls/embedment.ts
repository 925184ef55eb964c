import { bracket } from "../../mechanics/root";
import { checkThat, choose, defineProcedure, requireNonNegative, requirePositive, state, step } from "../../calc";
import {
  CalcError,
  ft,
  kip,
  ksf,
  type Force,
  type ForcePerLength,
  type Length,
  type Moment,
  type Stress,
  type UnitWeight,
} from "../../units";
import { extremePassiveFactor, resistanceFactor } from "./resistance-factors";

export interface EmbedmentArguments {
  /** Factored shear and moment in one pile at the design grade, both toward the front. */
  V_u: Force;
  M_u: Moment;
  /** Diameter of the shaft or width of the pile, and the spacing of the piles. */
  b: Length;
  S: Length;
  /** Effective unit weight and passive coefficient of the soil in front. */
  gamma_s: UnitWeight;
  k_p: number;
  /** Factored pressure behind the pile at the design grade, and its growth with depth. */
  driving: { p: Stress; growth: UnitWeight };
  /** The wall holds soil above the design grade, for which an owner may set a least embedment. */
  retains: boolean;
  /** It sets the resistance factor. Leave it out for strength. */
  limitState?: "strength" | "extreme";
  /** Depth below the design grade. When it is given, it is checked. */
  D?: Length;
}

export interface Embedment {
  /** Depth about which the moments balance, and the embedment required. */
  D_o: Length;
  D_req: Length;
  /** The greatest factored moment, at depth `z_M`, and the greatest shear, which is at `D_o` or at the grade. */
  z_M: Length;
  M_max: Moment;
  V_max: Force;
}

/** The depth in feet at which `f`, positive near the grade, turns negative for good. */
function root(f: (z: number) => number): Length {
  const deepest = f(1000);
  if (deepest >= 0)
    throw new CalcError(
      "no embedment balances the load: the factored passive pressure does not outgrow the active pressure",
      { code: "no-solution" },
    );
  // `f` may vanish at the grade itself, so that end is given its sign and no value.
  const [low, high] = bracket(f, [0, Infinity], [1000, deepest], 1e-10);
  // Halved so that it counts as computed, and prints rounded.
  return ft.times(low + high).over(2);
}

/** The least embedment that an owner accepts, given that which equilibrium needs. */
export const requiredEmbedment = defineProcedure(
  { id: "walls.requiredEmbedment", ref: "C11.8.4.1", title: "Embedment required", evidence: "secondary" },
  (_basis, { D_o }: { D_o: Length; retains: boolean }): Length =>
    step("D_req", "ft", "1.2 * D_o", { D_o }, "Embedment, with 20% more for the reaction at the tip", "C11.8.4.1"),
);

/** Embedment of a discrete pile or shaft in granular soil, by factored equilibrium of moments about its foot. */
export const embedment = defineProcedure(
  { id: "walls.embedment", ref: "11.8.4.1", title: "Embedment", evidence: "secondary" },
  (
    basis,
    { V_u, M_u, b, S, gamma_s, k_p, driving, retains, limitState = "strength", D }: EmbedmentArguments,
  ): Embedment => {
    requirePositive({ b, S, gamma_s, k_p });
    requireNonNegative({ V_u, M_u, ...driving });
    if (b.greaterThan(S)) throw new CalcError(`b = ${b.toString()} cannot exceed the spacing S = ${S.toString()}`);
    const phi_p = choose("the limit state", limitState, { strength: false, extreme: true })
      ? extremePassiveFactor(basis, {})
      : resistanceFactor(basis, { of: "passive pressure on a vertical element", symbol: "phi_p" });
    const b_p = step("b_p", "ft", "min(3 * b, S)", { b, S }, "Width that takes passive pressure", "3.11.5.6");
    const w: ForcePerLength = step("w", "kip/ft", "p_o * b", { p_o: driving.p, b }, "Driving load at the design grade");
    const r = step(
      "r",
      "ksf",
      "phi_p * k_p * gamma_s * b_p - g_u * b",
      { phi_p, k_p, gamma_s, b_p, g_u: driving.growth, b },
      "Growth of the net resisting load with depth",
    );
    const [V0, M0, w0, r0] = [V_u.in(kip), M_u.in(kip.times(ft)), w.in(kip.over(ft)), r.in(ksf)];
    const D_o = state(
      "D_o",
      root((z) => M0 + V0 * z + (w0 * z ** 2) / 2 - (r0 * z ** 3) / 6),
      "Depth at which the moments balance, found by trial",
      "11.8.4.1",
    );
    const values = { V_u, M_u, w, r, D_o };
    step("M_drive", "kip*ft", "M_u + V_u * D_o + w * D_o ** 2 / 2", values, "Driving moment about that depth");
    step("M_resist", "kip*ft", "r * D_o ** 3 / 6", values, "Resisting moment");
    const D_req = requiredEmbedment(basis, { D_o, retains });
    if (D) checkThat("Embedment", "D_req", "D", { D_req, D }, "11.8.4.1", "stability");
    const z_M = step("z_M", "ft", "(w + sqrt(w ** 2 + 2 * r * V_u)) / r", values, "Depth of zero shear");
    const M_max = step(
      "M_max",
      "kip*ft",
      "M_u + V_u * z_M + w * z_M ** 2 / 2 - r * z_M ** 3 / 6",
      { ...values, z_M },
      "Greatest moment below the grade",
    );
    const V_max = step(
      "V_max",
      "kip",
      "max(V_u + w ** 2 / (2 * r), r * D_o ** 2 / 2 - w * D_o - V_u)",
      values,
      "Greatest shear below the grade",
    );
    return { D_o, D_req, z_M, M_max, V_max };
  },
);
