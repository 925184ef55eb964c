import { checkThat, defineProcedure, requireNonNegative, requirePositive, requireRange, state, step } from "../../calc";
import { CalcError, type Length, type Stress } from "../../units";
import { interpolateRows } from "../loads/interpolation";

const RIGID_SHAPE = [
  [1, 1.08],
  [2, 1.1],
  [3, 1.15],
  [5, 1.24],
  [10, 1.41],
] as const;

export interface ElasticSettlementArguments {
  /** Service pressure on the effective area. */
  q_o: Stress;
  /** Effective plan sizes. */
  B: Length;
  L: Length;
  /** Young's modulus and Poisson's ratio of the soil. */
  E_s: Stress;
  nu: number;
  /** Tolerable settlement. When it is given, the settlement is checked against it. */
  S_lim?: Length;
}

/** Settlement of a rigid footing on an elastic half-space. */
export const elasticSettlement = defineProcedure(
  { id: "foundations.elasticSettlement", ref: "10.6.2.4.2", title: "Elastic settlement", evidence: "unconfirmed" },
  (_basis, { q_o, B, L, E_s, nu, S_lim }: ElasticSettlementArguments): { S_e: Length } => {
    requirePositive({ B, L, E_s });
    requireNonNegative({ q_o });
    requireRange("nu", nu, [0, 0.5]);
    const r = step("r", "1", "max(L / B, B / L)", { L, B }, "Ratio of the sides");
    requireRange("L / B", r, [1, 10], "Table 10.6.2.4.2-1");
    const beta_z = state(
      "beta_z",
      interpolateRows(RIGID_SHAPE, r),
      "Shape factor, rigid footing",
      "Table 10.6.2.4.2-1",
    );
    const values = { q_o, nu, B, L, E_s, beta_z };
    const S_e = step(
      "S_e",
      "in",
      "q_o * (1 - nu ** 2) * sqrt(B * L) / (E_s * beta_z)",
      values,
      "Settlement",
      "10.6.2.4.2-1",
    );
    if (S_lim) checkThat("Settlement", "S_e", "S_lim", { S_e, S_lim }, "10.5.2.2", "service");
    return { S_e };
  },
);

export interface ConsolidationArguments {
  /** Thickness of the clay layer. */
  H_c: Length;
  /** Void ratio, and the indices of compression and recompression. */
  e_o: number;
  C_c: number;
  C_r: number;
  /** Effective vertical stress at the middle of the layer: at first, the greatest in the past, and at last. */
  sigma_o: Stress;
  sigma_p: Stress;
  sigma_f: Stress;
}

/** Primary consolidation of one layer of normally consolidated or overconsolidated clay. */
export const consolidationSettlement = defineProcedure(
  {
    id: "foundations.consolidationSettlement",
    ref: "10.6.2.4.3",
    title: "Consolidation settlement",
    evidence: "unconfirmed",
  },
  (_basis, { H_c, e_o, C_c, C_r, sigma_o, sigma_p, sigma_f }: ConsolidationArguments): { S_c: Length } => {
    const values = { H_c, e_o, C_c, C_r, sigma_o, sigma_p, sigma_f };
    requirePositive(values);
    if (sigma_p.lessThan(sigma_o) || sigma_f.lessThan(sigma_o))
      throw new CalcError(
        "sigma_p and sigma_f must be at least sigma_o: unloading and underconsolidated clay are not covered",
        { code: "not-covered" },
      );
    const strain = sigma_f.atMost(sigma_p)
      ? "C_r * log10(sigma_f / sigma_o)"
      : "(C_r * log10(sigma_p / sigma_o) + C_c * log10(sigma_f / sigma_p))";
    return { S_c: step("S_c", "in", `H_c / (1 + e_o) * ${strain}`, values, "Settlement", "10.6.2.4.3-1") };
  },
);
