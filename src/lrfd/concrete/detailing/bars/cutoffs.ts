/** How far flexural bars run, and how many must run on. */
import { checkThat, choose, defineProcedure, requireNonNegative, requirePositive, step } from "../../../../calc";
import { bar, type BarSize } from "../../../../catalog/bars";
import { type Area, type Length } from "../../../../units";
import { checkLength } from "./development";

export interface BarExtensionArguments {
  size: BarSize;
  /** Effective depth of the member. */
  d: Length;
  /** Clear span. */
  L: Length;
  /** Past the point where the bar is no longer needed, or (for a third of the negative steel) past the point of inflection. */
  beyond: "cutoff" | "inflection";
  l_provided?: Length;
}

/** How far a flexural bar runs past its theoretical cutoff or a point of inflection. */
export const barExtension = defineProcedure(
  { id: "concrete.barExtension", ref: "5.10.8.1.2", title: "Extension of flexural bars", evidence: "text" },
  (_basis, { size, d, L, beyond, l_provided }: BarExtensionArguments): { l_ext: Length } => {
    requirePositive({ d, L });
    const [formula, what, ref] = choose("the point", beyond, {
      cutoff: ["max(d, 15 * d_b, L / 20)", "Past the theoretical cutoff", "5.10.8.1.2a"],
      inflection: ["max(d, 12 * d_b, L / 16)", "Past the point of inflection", "5.10.8.1.2c"],
    } as const);
    const l_ext = step("l_ext", "in", formula, { d, d_b: bar(size).d_b, L }, what, ref);
    checkLength("Bar extension", "l_ext", l_ext, l_provided, ref);
    return { l_ext };
  },
);

export interface ContinuingSteelArguments {
  /** All the tension steel at the section of greatest moment, or just before the cutoff. */
  A_s: Area;
  /** The part of it that runs on. */
  A_s_cont: Area;
  /** Past one cutoff, past the point of inflection (negative steel), or into a support (positive steel). */
  past: "cutoff" | "inflection" | "simple support" | "continuous support";
}

/** Checks the share of the flexural steel that must run on past a cutoff, a point of inflection or a support's centerline. */
export const continuingSteel = defineProcedure(
  { id: "concrete.continuingSteel", ref: "5.10.8.1.2", title: "Steel that must continue", evidence: "text" },
  (_basis, { A_s, A_s_cont, past }: ContinuingSteelArguments): { A_s_req: Area } => {
    requirePositive({ A_s });
    requireNonNegative({ A_s_cont });
    const [divisor, article] = choose("the point", past, {
      cutoff: [2, "a"],
      inflection: [3, "c"],
      "simple support": [3, "b"],
      "continuous support": [4, "b"],
    } as const);
    const ref = `5.10.8.1.2${article}`;
    const A_s_req = step("A_s_req", "in^2", `A_s / ${divisor}`, { A_s }, `To run past the ${past}`, ref);
    checkThat("Continuing steel", "A_s_req", "A_s_cont", { A_s_req, A_s_cont }, ref, "detailing");
    return { A_s_req };
  },
);
