import { assume, checkThat, choose, defineProcedure, requirePositive, requireRange, step } from "../../calc";
import { deg, type Angle, type Area, type Force, type ForcePerLength, type Length, type Stress } from "../../units";
import { resistanceFactor } from "./resistance-factors";

export interface GroundAnchor {
  /** Below the horizontal. */
  inclination: Angle;
  tendon: "mild steel" | "high-strength bar" | "strand";
  A_s: Area;
  /** Yield strength of mild steel; tensile strength of the others. */
  f_s: Stress;
  /** Nominal pullout resistance of a unit length, and the bonded length. */
  Q_a: ForcePerLength;
  L_b: Length;
  /** The ground, for a presumed resistance; "proof tested" if every anchor is tested to its factored load. */
  bond: "sand" | "clay" | "rock" | "proof tested";
}

/** Tendon and pullout resistance of a ground anchor under the factored horizontal force `T_h`. */
export const groundAnchor = defineProcedure(
  { id: "walls.groundAnchor", ref: "11.9.4.2", title: "Ground anchor", evidence: "secondary" },
  (basis, { T_h, inclination, tendon, A_s, f_s, Q_a, L_b, bond }: GroundAnchor & { T_h: Force }): { T_u: Force } => {
    requirePositive({ T_h, A_s, f_s, Q_a, L_b });
    requireRange("inclination", inclination, [deg.times(0), deg.times(45)]);
    const T_u = step("T_u", "kip", "T_h / cos(alpha)", { T_h, alpha: inclination }, "Factored load along the anchor");
    const phi_t = resistanceFactor(basis, { of: `anchor of ${tendon}`, symbol: "phi_t" });
    checkThat("Anchor tendon", "T_u", "phi_t * f_s * A_s", { T_u, phi_t, f_s, A_s }, "11.9.5.1", "strength");
    const tested = choose("the bond", bond, {
      sand: "anchor pullout in sand",
      clay: "anchor pullout in clay",
      rock: "anchor pullout in rock",
      "proof tested": "anchor pullout, proof tested",
    } as const);
    assume(
      bond === "proof tested"
        ? "Every anchor is proof tested to its factored load. A higher test load needs its own check of the tendon."
        : "The bond is presumed, which serves for preliminary design only. The tendon is not checked for a test load above the factored load.",
    );
    const phi_a = resistanceFactor(basis, { of: tested, symbol: "phi_a" });
    checkThat("Anchor pullout", "T_u", "phi_a * Q_a * L_b", { T_u, phi_a, Q_a, L_b }, "11.9.4.2-1", "strength");
    return { T_u };
  },
);
