import {
  checkThat,
  choose,
  defineProcedure,
  quietly,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
} from "../../calc";
import { columnResistance } from "../../lrfd/concrete/sections";
import type { Transverse } from "../../lrfd/concrete/sections/axial";
import type { ReinforcedSection } from "../../lrfd/concrete/sections/section";
import { ft, kip, type Force, type Length, type Moment } from "../../units";
import type { ColumnDisplacement } from "./column-inputs";

type Arguments = ColumnDisplacement & { section: ReinforcedSection; transverse: Transverse; P_u: Force };

/** Keeps the moment of a column's load about its displaced position small enough not to ratchet it over. */
export const displacementLimit = defineProcedure(
  { id: "design.columnDisplacement", ref: "4.7.4.5", title: "P-Δ in an earthquake", evidence: "unconfirmed" },
  (basis, { along, Delta_e, T, T_s, R, section, transverse, P_u }: Arguments): { Delta: Length; M_r: Moment } => {
    requireNonNegative({ Delta_e });
    requirePositive({ T, T_s });
    requireRange("R", R, [1, 5], "Table 3.10.7.1-1");
    const [M_ux, M_uy] = choose<[number, number]>("displacement.along", along, { x: [0, 1], y: [1, 0] });
    const R_d = step(
      "R_d",
      "1",
      "T < 1.25 * T_s ? (1 - 1 / R) * 1.25 * T_s / T + 1 / R : 1",
      { T, T_s, R },
      "Amplification at a short period",
    );
    const Delta = step("Delta", "in", "R_d * Delta_e", { R_d, Delta_e }, `Displacement along ${along}`);
    const unit = kip.times(ft);
    const { M_r: found = unit.times(0) } = quietly(() =>
      columnResistance(basis, { section, transverse, P_u, M_ux: unit.times(M_ux), M_uy: unit.times(M_uy), phi: 0.9 }),
    );
    const M_r = state("M_r", found, "Factored resistance in that plane at $P_u$, with $phi$ = 0.9");
    checkThat("P-Δ", "max(P_u, 0 * kip) * Delta", "0.25 * M_r", { P_u, Delta, M_r }, "4.7.4.5", "extreme");
    return { Delta, M_r };
  },
);
