import {
  checkThat,
  defineConstant,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
} from "../../calc";
import type { Area, Force, Length, UnitWeight } from "../../units";
import { WSDOT } from "../foundations/sources";
import { permanentFactors } from "../loads/load-factors";

const buoyancyFactor = defineConstant({
  id: "buried.buoyancyFactor",
  source: WSDOT,
  ref: "8.3.7",
  title: "Load factor for buoyancy",
  evidence: "text",
  symbol: "gamma_WA",
  value: 1.25,
});

export interface BuoyancyArguments {
  /** Plan area of the base. */
  A: Area;
  /** Height of the vault that lies below the water table. */
  h_w: Length;
  gamma_w: UnitWeight;
  /** Weight of the empty vault. */
  DC: Force;
  DW?: Force;
  /** Weight of the soil on the vault, buoyant where it is under water. It takes the least factor of earth surcharge. */
  ES?: Force;
  /** Nominal resistance of all the tie-downs, and its factor. */
  tieDowns?: { R_n: Force; phi: number };
}

/** Checks that an empty vault does not float. */
export const vaultBuoyancy = defineProcedure(
  { id: "buried.vaultBuoyancy", source: WSDOT, ref: "8.3.7", title: "Buoyancy of a vault", evidence: "text" },
  (basis, { A, h_w, gamma_w, DC, DW, ES, tieDowns }: BuoyancyArguments): { R_uplift: Force; R_res: Force } => {
    requirePositive({ A, gamma_w, DC, ...tieDowns });
    requireNonNegative({ h_w, DW: DW ?? 0, ES: ES ?? 0 });
    if (tieDowns) requireRange("phi", tieDowns.phi, [null, 1]);
    const gamma_WA = buoyancyFactor(basis);
    const R_uplift = step(
      "R_uplift",
      "kip",
      "gamma_WA * gamma_w * A * h_w",
      { gamma_WA, gamma_w, A, h_w },
      "Factored uplift",
    );
    const weights = { DC, DW, ES };
    const given = (["DC", "DW", "ES"] as const).filter((load) => weights[load]);
    const factors = Object.fromEntries(given.map((load) => [`gamma_${load}_min`, permanentFactors[load].min(basis)]));
    const formula = given.map((load) => `gamma_${load}_min * ${load}`).join(" + ");
    const R_res = step("R_res", "kip", formula, { ...weights, ...factors }, "Factored weight");
    checkThat(
      "Buoyancy",
      "R_uplift",
      tieDowns ? "R_res + phi * R_n" : "R_res",
      { R_uplift, R_res, ...tieDowns },
      "8.3.7",
      "stability",
    );
    return { R_uplift, R_res };
  },
);
