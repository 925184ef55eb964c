import { assume, choose, defineProcedure, note, requirePositive, state } from "../../calc";
import { CalcError, ft, type Angle, type ForcePerLength, type Length, type UnitWeight } from "../../units";
import { atRestCoefficient, rankineActiveCoefficient } from "../loads/earth-pressure";
import type { EarthPressure, WallStructure } from "./load-factors";

export interface BackfillArguments {
  gamma_s: UnitWeight;
  phi_f: Angle;
  beta: Angle;
  pressure: EarthPressure;
  /** A coefficient from the geotechnical report. */
  k?: number;
  /** The wall's height and what holds it, by which an owner may choose the pressure. A wingwall is held by its abutment. */
  H: Length;
  on: "soil" | "rock" | "piles" | "abutment";
}

/** The coefficient of the thrust on a vertical plane through a wall's heel, and the kind of pressure that it is. */
export const backfillCoefficient = defineProcedure(
  { id: "walls.backfillCoefficient", ref: "3.11.5", title: "Coefficient of earth pressure", evidence: "secondary" },
  (basis, { phi_f, beta, pressure, k }: BackfillArguments): { pressure: EarthPressure; k: number } => {
    const active = choose("the pressure", pressure, { active: true, "at rest": false });
    if (k !== undefined) {
      requirePositive({ k });
      return { pressure, k: state("k", k, `Coefficient of earth pressure, ${pressure}`) };
    }
    if (active) return { pressure, k: rankineActiveCoefficient(basis, { phi_f, beta }) };
    if (!beta.equals(0))
      throw new CalcError(
        "Art. 3.11.5.2 gives no coefficient at rest under a slope; give backfill.k from the geotechnical report",
      );
    return { pressure, k: atRestCoefficient(basis, { phi_f }) };
  },
);

/** Whether the upward reaction under a heel may be set against the weight on it. */
export const heelRelief = defineProcedure(
  { id: "walls.heelRelief", ref: "5.12.8.4", title: "Loads on the heel", evidence: "text" },
  (): boolean => {
    note("The reaction under the heel is set against the weight on it.");
    return true;
  },
);

/** The height of fill that stands for construction plant behind an abutment with no bridge, beyond the `h_eq` for traffic. */
export const constructionSurcharge = defineProcedure<{ h_eq: Length }, Length>(
  { id: "walls.constructionSurcharge", ref: "3.11.6.4", title: "Surcharge during construction", evidence: "secondary" },
  (): Length => {
    assume("Before the bridge is built, construction plant weighs no more than the traffic surcharge.");
    return ft.times(0);
  },
);

/** The dead load of an approach slab on its seat. */
export const approachSlabWeight = defineProcedure(
  { id: "walls.approachSlabWeight", ref: "3.5.1", title: "Approach slab", evidence: "secondary" },
  (_basis, { DC }: { DC?: ForcePerLength }): ForcePerLength => {
    if (!DC)
      throw new CalcError("approachSlab.DC must be given, since this design basis has no standard weight", {
        code: "missing-input",
      });
    requirePositive({ "approachSlab.DC": DC });
    return state("W_slab", DC, "Dead load of the approach slab");
  },
);

/** Whether passive pressure may resist the sliding of a footing under `fill` of cover. */
export const passiveCounts = defineProcedure<{ structure: WallStructure; fill: Length }, boolean>(
  { id: "walls.passiveCounts", ref: "11.6.3.5", title: "Passive resistance", evidence: "secondary" },
  (): boolean => {
    assume("$R_ep$ comes only from soil below the depth of scour, frost and any other disturbance.");
    return true;
  },
);
