import { aside, checkThat, defineProcedure, renamed, solved, step } from "../../calc";
import { vehicle } from "../../catalog/vehicles";
import { deflectionLimit, designLaneLoad, dynamicAllowance, liveLoadDeflection } from "../../lrfd/analysis";
import { deflectionFactor } from "../../lrfd/distribution";
import { inch, type Inertia, type Length, type Stress } from "../../units";

/** Live load deflection at midspan, downward. */
export interface GirderDeflection {
  /** Lanes on this girder. */
  g: number;
  /** Under one whole lane: the truck with its dynamic allowance, and the lane load. */
  Delta_truck: Length;
  Delta_lane: Length;
  /** On this girder: the truck alone, and a quarter of it with the lane load. */
  Delta_1: Length;
  Delta_2: Length;
  Delta_lim: Length;
}

interface DeflectionArguments {
  L: Length;
  N_b: number;
  N_L: number;
  E_c: Stress;
  I_c: Inertia;
  pedestrians: boolean;
  deflectionRatio?: number;
}

/** The design loading of Article 3.6.1.3.2 against the optional limit of Article 2.5.2.6.2. */
export const checkDeflection = defineProcedure(
  { id: "design.pretensionedGirderDeflection", ref: "2.5.2.6.2", title: "Live load deflection", evidence: "example" },
  (basis, { L, N_b, N_L, E_c, I_c, pedestrians, deflectionRatio }: DeflectionArguments): GirderDeflection => {
    const g = renamed("g", "g_Delta", deflectionFactor(basis, { N_L, N_b }));
    const IM = dynamicAllowance(basis);
    const beam = { spans: [L], EI: E_c.times(I_c), stations: [L.over(2)] };
    const { greatest } = aside(() =>
      liveLoadDeflection(basis, { ...beam, cases: [{ vehicle: vehicle("design truck"), IM }] }),
    );
    const Delta_truck = solved("Delta_truck", greatest.delta_max.to(inch), {
      from: { L, E_c, I_c, IM },
      description: "One design truck at its worst place, with dynamic allowance, on the composite section",
    });
    const Delta_lane = step(
      "Delta_lane",
      "in",
      "5 * w * L ** 4 / (384 * E_c * I_c)",
      { w: designLaneLoad(basis), L, E_c, I_c },
      "One lane load",
    );
    const values = { g, Delta_truck, Delta_lane };
    const Delta_1 = step("Delta_1", "in", "g * Delta_truck", values, "Truck alone", "3.6.1.3.2");
    const Delta_2 = step(
      "Delta_2",
      "in",
      "g * (0.25 * Delta_truck + Delta_lane)",
      values,
      "A quarter of the truck, with the lane",
      "3.6.1.3.2",
    );
    const Delta_lim = deflectionLimit(basis, { L, pedestrians, deflectionRatio });
    checkThat(
      "Live load deflection",
      "max(Delta_1, Delta_2)",
      "Delta_lim",
      { Delta_1, Delta_2, Delta_lim },
      "2.5.2.6.2",
      "service",
    );
    return { ...values, Delta_1, Delta_2, Delta_lim };
  },
);
