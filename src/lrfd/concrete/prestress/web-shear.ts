import { defineProcedure, note } from "../../../calc";
import { inch } from "../../../units";
import type { Area, Force, Inertia, Length, Moment, SectionModulus, Stress } from "../../../units";
import { shearResistance, type ShearArguments, type ShearResistance } from "../sections/shear";

/** The uncracked girder at the section, after losses. Only an owner that finds shear from the cracking loads uses it. */
export interface UncrackedGirder {
  /** Effective prestress, and its eccentricity below the girder's centroid. */
  P: Force;
  e: Length;
  A_g: Area;
  I_g: Inertia;
  y_b: Length;
  /** Section modulus of the composite section, at the bottom of the girder. */
  S_bc: SectionModulus;
  /** Height of the composite centroid, or of the top of the web if that is lower. */
  y_w: Length;
  /** Unfactored dead load moment on the girder alone. */
  M_dnc: Moment;
  /** Unfactored shear from all dead loads. */
  V_d: Force;
}

export interface PretensionedShearArguments extends Pick<
  ShearArguments,
  "b_v" | "d_v" | "f_c_prime" | "lambda" | "V_p" | "E_c" | "A_ct" | "bonding" | "simpleEnd"
> {
  /** Size of the factored shear, and the sagging factored moment that acts with it. */
  V_u: Force;
  M_u: Moment;
  /** Area of the strands on the tension side, reduced for development, and their locked-in stress. */
  A_ps: Area;
  f_po: Stress;
  /** Vertical stirrups: all legs, their spacing and their yield strength. */
  A_v: Area;
  s: Length;
  f_y: Stress;
  uncracked: UncrackedGirder;
}

const GENERAL = { method: "general", a_g: inch.times(0) } as const;

/** Shear resistance of a pretensioned girder's web, by the general procedure or by the method that the owner requires. */
export const pretensionedShearResistance = defineProcedure(
  { id: "concrete.pretensionedShearResistance", ref: "5.7.3.4", title: "Shear in the girder's web", evidence: "text" },
  (basis, args: PretensionedShearArguments): ShearResistance => {
    const result = shearResistance(basis, Object.assign({}, args, GENERAL));
    if (!result.A_v_min?.atMost(args.A_v))
      note("With less than minimum stirrups, the aggregate size $a_g$ is taken as zero, which errs on the safe side.");
    return result;
  },
);
