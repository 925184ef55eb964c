import { assume, checkThat, choose, defineProcedure, requirePositive, step } from "../../calc";
import type { Force, Length, Stress } from "../../units";
import { WSDOT } from "./sources";

export interface TubeConnectionArguments {
  /** Outside diameter and wall of the tube, as installed. */
  D: Length;
  t: Length;
  F_y: Stress;
  F_u: Stress;
  /** Strength of the weld metal. */
  F_exx: Stress;
  /** Strength of the cap's concrete. */
  f_c_prime: Stress;
  behavior: "elastic" | "plastic";
  /** Compression in the concrete and the steel together, under the greatest load effect. */
  C_max: Force;
  /** The embedment, the depth of the cap, the ring's fillet welds, and the distance from the tube's center to the cap's edge. */
  l_e: Length;
  h: Length;
  w: Length;
  d_e: Length;
}

/** Checks a filled tube that is anchored in a cap by an annular ring. */
export const filledTubeConnection = defineProcedure(
  {
    id: "foundations.filledTubeConnection",
    ref: "7.10.3",
    title: "Annular ring connection",
    evidence: "text",
    source: WSDOT,
  },
  (_basis, args: TubeConnectionArguments): { w_min: Length; l_e_min: Length; h_min: Length } => {
    const { D, t, F_y, F_u, F_exx, f_c_prime, C_max, l_e, h, w, d_e } = args;
    const given = { D, t, F_y, F_u, F_exx, f_c_prime, C_max, l_e, h, w, d_e };
    requirePositive(given);
    const [pull, ref] = choose<[string, string]>("the behavior", args.behavior, {
      elastic: ["3.95 * D * t * F_y", "7.10.3-2"],
      plastic: ["5.27 * D * t * F_u", "7.10.3-3"],
    });
    assume("The cap's bars, and the vertical ties around the tube, are not checked.", "7.10.3.D");
    const D_o = step("D_o", "in", "D + 2 * 8 * t", given, "Outside diameter of the ring", "7.10.3.A");
    const w_min = step("w_min", "in", "1.47 * F_u * t / F_exx", given, "Least fillet on each side", "7.10.3-1");
    checkThat("Ring weld", "w_min", "w", { w_min, w }, "7.10.3-1", "extreme");
    const root = "(sqrt(f_c_prime / ksi) * ksi)";
    const l_e_min = step(
      "l_e_min",
      "in",
      `sqrt(D_o ** 2 / 4 + ${pull} / ${root}) - D_o / 2`,
      { ...given, D_o },
      "Least embedment",
      ref,
    );
    checkThat("Tube embedment", "l_e_min", "l_e", { l_e_min, l_e }, ref, "extreme");
    const h_min = step(
      "h_min",
      "in",
      `sqrt(D ** 2 / 4 + 1.68 * C_max / ${root}) - D / 2`,
      given,
      "Least depth against punching",
      "7.10.3-4",
    );
    checkThat("Punching of the cap", "h_min", "h", { h_min, h }, "7.10.3-4", "extreme");
    checkThat("Concrete over the ring", "l_e + max(12 * t, 6 * inch)", "h", given, "7.10.3.C", "detailing");
    checkThat("Edge distance", "D", "d_e", given, "7.10.3-6", "detailing");
    return { w_min, l_e_min, h_min };
  },
);
