/** Choices in a culvert's design that AASHTO leaves to the engineer, and that some owners make. */
import {
  assume,
  checkThat,
  defineConstant,
  defineEquation,
  defineProcedure,
  note,
  quietly,
  state,
  step,
  type Basis,
} from "../../calc";
import type { BarSize } from "../../catalog/bars";
import type { Vehicle } from "../../catalog/vehicles";
import { ft, inch, type Length, type Moment, type Stress } from "../../units";
import { designPermit } from "../analysis";
import { minimumReinforcement } from "../concrete/sections";
import type { MinimumReinforcementArguments } from "../concrete/sections/minimum-reinforcement";
import { liveFactors } from "../loads/load-factors";
import { futureWearingSurface } from "../loads/wearing-surface";
import type { BoxLoadArguments } from "./box-effects";
import type { CulvertConstruction } from "./factors";
import type { WheelSpread } from "./fill-loads";

export interface CulvertSurface {
  /** The top of the top slab that is counted as weight alone. */
  t_worn: Length;
  /** The wearing surface with the owner's future one, which a design carries and a rating does not. */
  p_future?: Stress;
}

/** What is allowed for where traffic runs on the top slab itself. */
export const drivingSurface = defineProcedure(
  { id: "buried.drivingSurface", ref: "5.12.7.3", title: "Top slab as a driving surface", evidence: "text" },
  (basis, { q_DW }: { q_DW?: Stress }): CulvertSurface => {
    note("Traffic runs on the top slab. Two-way shear under a wheel is not checked.");
    const [t_worn, q_fws] = [inch.times(0), futureWearingSurface(basis)];
    if (q_fws.equals(0)) return { t_worn };
    const formula = q_DW ? "q_DW + q_fws" : "q_fws";
    return { t_worn, p_future: step("q_DW", "ksf", formula, { q_DW, q_fws }, "Wearing surface, with the future one") };
  },
);

/** The exposure factors for crack control: on top of the top slab, and elsewhere. */
export const culvertExposure = defineProcedure(
  { id: "buried.exposure", ref: "5.6.7", title: "Exposure of a culvert", evidence: "text" },
  (_basis, { gamma_e }: { gamma_e: number; H: Length }): { gamma_e: number; gamma_e_top: number } => ({
    gamma_e: state("gamma_e", gamma_e, "Exposure factor, as given"),
    gamma_e_top: gamma_e,
  }),
);

export interface CulvertPermit {
  vehicle?: Vehicle;
  gamma_LL?: number;
  /** The width that carries an axle, where it is not that of one lane. */
  E?: Length;
}

/** The vehicle that a culvert must carry at Strength II, if any, and its load factor. */
export const culvertPermit = defineProcedure(
  { id: "buried.permit", ref: "3.4.1", title: "Permit vehicle", evidence: "secondary" },
  (basis, { permit }: { permit?: Vehicle; spread: WheelSpread }): CulvertPermit => {
    if (permit) return { vehicle: permit, gamma_LL: liveFactors["Strength II"](basis) };
    const distribution = { g_M: 1, g_V: 1, g_M_fatigue: 1, g_V_fatigue: 1 };
    const owners = quietly(() => designPermit(basis, { spans: [ft.times(100)], distribution }));
    if (owners)
      assume(`Strength II is not checked, though this owner asks for it: ${owners.name}. Give the vehicle as permit.`);
    else note("No permit vehicle is given, so there is no Strength II.");
    return {};
  },
);

export const haunchShearOffset = defineConstant({
  id: "buried.haunchShearOffset",
  ref: "C5.12.8.6.1",
  title: "From a haunch's end to the section checked in shear, over the thickness",
  evidence: "secondary",
  symbol: "k_v",
  value: 0.72,
});

/** The least flexural resistance of a culvert's section. */
export const culvertMinimumSteel = defineProcedure(
  { id: "buried.minimumSteel", ref: "5.6.3.3", title: "Least flexural steel of a culvert", evidence: "text" },
  (basis, args: MinimumReinforcementArguments): { M_cr: Moment; M_min: Moment } => minimumReinforcement(basis, args),
);

export interface CulvertProportionArguments extends Pick<
  BoxLoadArguments,
  "cells" | "S" | "R" | "t_top" | "t_bot" | "t_wall" | "haunches" | "H" | "earthquake" | "water"
> {
  construction: CulvertConstruction;
  cover: { top: Length; bottom: Length; other: Length };
  /** The smallest bar. */
  size: BarSize;
}

const traditionalDepth = defineEquation({
  id: "buried.traditionalDepth",
  ref: "Table 2.5.2.6.3-1",
  title: "Traditional least depth of a slab, with one cell as a simple span",
  evidence: "unconfirmed",
  result: { t_min: "ft" },
  inputs: { n_c: "1", S: "ft" },
  formula: "n_c > 1 ? max((S + 10) / 30, 0.54) : 1.2 * (S + 10) / 30",
  empirical: true,
});

/** For owners that make the optional table of depths binding. */
export function checkTraditionalDepth(
  basis: Basis,
  { cells: n_c, S, t_top }: CulvertProportionArguments,
  ref: string,
): void {
  const t_min = traditionalDepth(basis, { n_c, S }).to(inch);
  checkThat("Least depth of the top slab", "t_min", "t_top", { t_min, t_top }, ref, "detailing");
}

/** Least sizes and covers. AASHTO's are left to the engineer. */
export const culvertProportions = defineProcedure(
  { id: "buried.proportions", ref: "12.11", title: "Proportions of a culvert", evidence: "example" },
  (_basis, { H, t_bot, construction }: CulvertProportionArguments): object => {
    const unchecked = [
      "cover against Table 5.10.1-1",
      "bearing on the ground",
      ...(H.lessThan(ft.times(2)) ? ["edge beams"] : []),
      ...(construction === "cast-in-place"
        ? []
        : ["handling, joints and shear transfer between units, and Section 12's least steel for precast units"]),
      ...(t_bot ? [] : ["the footings, and any lane load on a span over 15 ft"]),
    ];
    note(`Not checked here: ${unchecked.join("; ")}.`);
    return {};
  },
);
