import { defineEquation, defineProcedure, requirePositive, step } from "../../../calc";
import { CalcError, type Area, type Length, type Stress } from "../../../units";
import { needed } from "./needed";

const effectiveDepth = defineEquation({
  ref: "5.7.2.8-2",
  title: "Depth to the centroid of the tensile force",
  evidence: "text",
  result: { d_e: "in" },
  inputs: { A_ps: "in^2", f_ps: "ksi", d_p: "in", A_s: "in^2", f_y: "ksi", d_s: "in" },
  formula: "(A_ps * f_ps * d_p + A_s * f_y * d_s) / (A_ps * f_ps + A_s * f_y)",
  editions: { 8: { evidence: "text" } },
});

export interface ShearDepthArguments {
  /** Overall depth, or the diameter of a circular section. */
  h: Length;
  /** Depth of the stress block. Without it, only the two lower bounds are used. */
  a?: Length;
  d_s?: Length;
  d_p?: Length;
  /** With both `d_s` and `d_p`, these four weight them. */
  A_s?: Area;
  f_y?: Stress;
  A_ps?: Area;
  f_ps?: Stress;
  /** Circular sections: diameter of the circle through the bars' centers, in place of `d_s`. */
  D_r?: Length;
}

/** Effective shear depth: the lever arm, but not less than 0.9 dₑ or 0.72 h. */
export const shearDepth = defineProcedure(
  { id: "concrete.shearDepth", ref: "5.7.2.8", title: "Effective shear depth", evidence: "text" },
  (basis, { h, a, d_s, d_p, A_s, f_y, A_ps, f_ps, D_r }: ShearDepthArguments): { d_e: Length; d_v: Length } => {
    const depths = { ...(d_s && { d_s }), ...(d_p && { d_p }), ...(D_r && { D_r }) };
    requirePositive({ h, ...depths, ...(a && { a }) });
    for (const [name, depth] of Object.entries(depths))
      if (depth.greaterThan(h))
        throw new CalcError(`${name} = ${depth.toString()} must not exceed h = ${h.toString()}`);
    if (!D_r && !d_s && !d_p) throw new CalcError("d_s, d_p or D_r must be given", { code: "missing-input" });
    const d_e = D_r
      ? step("d_e", "in", "h / 2 + D_r / pi", { h, D_r }, "Effective depth of a circular section", "C5.7.2.8-2")
      : d_s && d_p
        ? effectiveDepth(basis, { d_s, d_p, ...needed({ A_s, f_y, A_ps, f_ps }, "with both d_s and d_p") })
        : step("d_e", "in", d_s ? "d_s" : "d_p", depths, "Depth to the centroid of the tensile force", "5.7.2.8");
    const d_v = step(
      "d_v",
      "in",
      `max(${a && !D_r ? "d_e - a / 2, " : ""}0.9 * d_e, 0.72 * h)`,
      { d_e, a, h },
      "Effective shear depth",
      "5.7.2.8",
    );
    return { d_e, d_v };
  },
);

export interface CriticalShearSectionArguments {
  d_v: Length;
  /** The reaction puts the end region in compression. */
  compressiveReaction: boolean;
  /** From the face of the support to the nearest concentrated load. */
  loadDistance?: Length;
}

/** Distance from the face of a support to the section at which shear is checked. */
export const criticalShearSection = defineProcedure(
  { id: "concrete.criticalShearSection", ref: "5.7.3.2", title: "Critical section for shear", evidence: "text" },
  (_basis, { d_v, compressiveReaction, loadDistance }: CriticalShearSectionArguments): Length => {
    requirePositive({ d_v });
    const atFace = !compressiveReaction
      ? "the reaction does not compress the end region"
      : loadDistance?.atMost(d_v)
        ? "a concentrated load lies within $d_v$"
        : undefined;
    return step(
      "x_v",
      "in",
      atFace ? "0 * inch" : "d_v",
      { d_v },
      atFace ? `At the face, since ${atFace}` : "Critical section, from the face of the support",
      "5.7.3.2",
    );
  },
);
