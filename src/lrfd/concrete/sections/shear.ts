import {
  assume,
  checkThat,
  choose,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
  type Basis,
} from "../../../calc";
import {
  CalcError,
  deg,
  inch,
  kip,
  ksi,
  type Angle,
  type Area,
  type Force,
  type Length,
  type Moment,
  type Stress,
} from "../../../units";
import { requireLightweightStrength } from "./materials";
import { needed } from "./needed";
import { shearFactorFor, type Bonding } from "./resistance-factors";
import {
  generalShearParameters,
  simplifiedShearParameters,
  type ShearParameters,
  type StrainArguments,
  type Torsion,
} from "./shear-strain";
import { tabularShearParameters } from "./shear-tables";
import { checkStirrupLimits, minimumStirrups, simpleEndStress } from "./stirrup-limits";
import { torsionalResistance } from "./torsion";
import {
  bentBarShear,
  concreteShear,
  crushingShear,
  ductFactor,
  factoredShear,
  shearStress,
  stirrupShear,
  summedShear,
} from "./shear-equations";

export interface ShearArguments extends StrainArguments {
  /** `"simplified"` takes β = 2 and θ = 45°, `"general"` the equations (or what the owner puts in their place), and `"tables"` Appendix B5. */
  method: "simplified" | "general" | "tables";
  /** Least web width, before any deduction for ducts. */
  b_v: Length;
  /** Effective shear depth, from `shearDepth`. */
  d_v: Length;
  f_c_prime: Stress;
  lambda?: number;
  /** Size of the factored shear. The simplified method can do without it, and then checks nothing. */
  V_u?: Force;
  /** Area of all legs of the stirrups within the spacing `s`, less any that is counted for torsion. */
  A_v?: Area;
  s?: Length;
  /** Yield strength of the stirrups. */
  f_y?: Stress;
  /** Transverse tendons in place of stirrups, and so in place of `f_y`: their stress after losses, and their yield strength. */
  prestressedStirrups?: { f_pe: Stress; f_py: Stress };
  /** Angle of the stirrups to the axis, 90° by default. */
  alpha?: Angle;
  /** One group of longitudinal bars, bent up at `alpha`. */
  bentBars?: { A_v: Area; f_y: Stress; alpha: Angle };
  /** A post-tensioning duct in the web. Some owners deduct a grouted one unless it is in a `castInPlaceBox`. */
  duct?: { diameter: Length; grouted: boolean; castInPlaceBox?: boolean };
  /** By default a beam. Only beams need stirrups once the shear passes half the concrete's resistance. */
  element?: "beam" | "slab" | "footing" | "culvert";
  /** Overall depth. Under 16 in, the simplified method needs no stirrups. */
  h?: Length;
  /** Footings: distance from the face of the column or wall to the point of zero shear. */
  zeroShearDistance?: Length;
  /** How the prestress is bonded, which sets φ. By default, bonded. */
  bonding?: Bonding;
  /** Replaces the factor of Article 5.5.4.2, as at an extreme event or in a buried structure. */
  phi?: number;
  /** In Zone 1, stirrups free of torsion count up to 100 ksi. Otherwise they count up to 75 ksi. */
  seismicZone?: 1 | 2 | 3 | 4;
  /** This is the critical section at an end that is not built into its support, where the stress is held to 0.18 f′c. */
  simpleEnd?: boolean;
  /** Concurrent torsion. `A_t` is the steel counted for it within `s`, beyond `A_v`: one leg, or one wall of a box. */
  torsion?: Torsion & { A_t: Area };
}

export interface ShearResistance extends ShearParameters {
  phi: number;
  /** Given where `V_u` is. */
  v_u?: Stress;
  V_c: Force;
  V_s: Force;
  V_n: Force;
  V_r: Force;
  /** Least area of stirrups within `s`. */
  A_v_min?: Area;
  /** Greatest spacing of stirrups. */
  s_max?: Length;
  T_n?: Moment;
  T_r?: Moment;
}

const VERTICAL = deg.times(90);

export function stirrupsOf({
  A_v,
  s,
  f_y,
  prestressedStirrups,
  seismicZone,
  torsion,
}: Omit<ShearArguments, "method">): { A_v: Area; s: Length; f_y: Stress } | undefined {
  if (A_v) requireNonNegative({ A_v });
  if (!torsion && (!A_v || A_v.equals(0))) return undefined;
  if (prestressedStirrups) {
    if (f_y) throw new CalcError("give f_y or prestressedStirrups, not both", { code: "conflicting-inputs" });
    if (torsion)
      throw new CalcError("torsion needs closed stirrups, hoops or a spiral, not tendons (Art. 5.7.2.4)", {
        code: "missing-input",
      });
    const tendons = needed({ A_v, s }, "for prestressed stirrups");
    requirePositive({ s: tendons.s, ...prestressedStirrups });
    const title = "Design yield strength of the transverse tendons";
    return { ...tendons, f_y: step("f_y", "ksi", "min(f_pe + 60 * ksi, f_py)", prestressedStirrups, title, "5.7.2.5") };
  }
  const given = needed({ A_v, s, f_y }, "for stirrups");
  requirePositive({ s: given.s, f_y: given.f_y });
  if (given.f_y.in(ksi) <= 60 + 1e-9) return given;
  const special = seismicZone === 1 && !torsion;
  if (!special) note("The stirrups are taken to reach the design strength below by a strain of 0.0035.", "5.7.2.7");
  return {
    ...given,
    f_y: step(
      "f_y",
      "ksi",
      `min(f_y, ${special ? 100 : 75} * ksi)`,
      given,
      "Design yield strength of the stirrups",
      "5.7.2.7",
    ),
  };
}

function simplifiedGrounds(
  { A_ps, V_p, N_u, h, d_v, element, zeroShearDistance }: ShearArguments,
  hasMinimum: boolean,
): string {
  const refuse = (why: string): CalcError =>
    new CalcError(`the simplified procedure ${why} (Art. 5.7.3.4.1); use method: "general"`);
  if (A_ps?.greaterThan(0) || (V_p && !V_p.equals(0))) throw refuse("is not for prestressed sections");
  requireNonNegative({ ...(h && { h }), ...(zeroShearDistance && { zeroShearDistance }) });
  if (element === "footing" && zeroShearDistance?.lessThan(d_v.times(3)))
    return "a footing with zero shear within 3$d_v$ of the face";
  if (N_u?.greaterThan(0)) throw refuse("is not for sections in axial tension");
  if (hasMinimum) return "the section has minimum stirrups";
  if (h && h.in(inch) < 16 - 1e-9) return "the section is under 16 in deep";
  throw refuse("needs minimum stirrups, h under 16 in, or a footing whose zeroShearDistance is under 3 d_v");
}

function webOf(basis: Basis, { b_v, duct }: ShearArguments): { b_v: Length; lambda_duct: number } {
  if (!duct) return { b_v, lambda_duct: 1 };
  const phi_duct = duct.diameter;
  requirePositive({ phi_duct });
  if (phi_duct.atLeast(b_v))
    throw new CalcError(`the duct, ${phi_duct.toString()}, does not fit in the web, ${b_v.toString()}`);
  if (duct.grouted) return { b_v, lambda_duct: ductFactor(basis, { phi_duct, b_w: b_v }) };
  return {
    b_v: step("b_v", "in", "b_w - phi_duct", { b_w: b_v, phi_duct }, "Web width less the ungrouted duct", "5.7.2.8"),
    lambda_duct: 1,
  };
}

/** Shear resistance of a section by the sectional model, with the limits on its stirrups and any concurrent torsion. */
export const shearResistance = defineProcedure(
  { id: "concrete.shearResistance", ref: "5.7.3", title: "Shear resistance", evidence: "text" },
  (basis, args: ShearArguments): ShearResistance => {
    const { d_v, f_c_prime, lambda, V_u, V_p = kip.times(0), torsion, bentBars, element = "beam" } = args;
    requirePositive({ b_v: args.b_v, d_v, f_c_prime });
    if (V_u !== undefined) requireNonNegative({ V_u });
    const isBeam = choose("the element", element, { beam: true, slab: false, footing: false, culvert: false });
    if ((lambda ?? 1) < 1) requireLightweightStrength(f_c_prime, "5.7.3.1");
    if (torsion) {
      choose("the shape", torsion.shape, { solid: 0, hollow: 0 });
      requirePositive({ A_o: torsion.A_o, p_h: torsion.p_h, A_t: torsion.A_t });
      requireNonNegative({ T_u: torsion.T_u });
      requireRange("f_c_prime with torsion", f_c_prime, [null, ksi.times(10)], "5.7.2.1");
    }
    const phi_v = shearFactorFor(basis, args.phi, args.bonding);
    const { b_v, lambda_duct } = webOf(basis, args);
    const web = { b_v, lambda_duct, d_v, f_c_prime, lambda, V_p, phi_v };
    const v_u = V_u && shearStress(basis, { V_u, V_p, phi_v, b_v, d_v });
    const stirrups = stirrupsOf(args);
    const A_v_min = stirrups && minimumStirrups(basis, { lambda, f_c_prime, b_v, s: stirrups.s, f_y: stirrups.f_y });
    const A_v_total =
      stirrups && torsion
        ? step(
            "A_v_total",
            "in^2",
            torsion.shape === "solid" ? "A_v + 2 * A_t" : "A_v + A_t",
            { ...stirrups, A_t: torsion.A_t },
            "Stirrups to provide for shear and torsion together",
            "5.7.3.6.1",
          )
        : stirrups?.A_v;
    const hasMinimum = Boolean(A_v_min && A_v_total?.atLeast(A_v_min));

    const section = Object.assign({}, args, { b_v, phi_v, v_u, hasMinimum });
    const { beta, theta, epsilon_s, epsilon_x } = choose<() => ShearParameters>("the method", args.method, {
      simplified: () => simplifiedShearParameters(simplifiedGrounds(args, hasMinimum)),
      general: () => generalShearParameters(basis, section),
      tables: () => tabularShearParameters(basis, section),
    })();
    const V_c = concreteShear(basis, { beta, lambda, f_c_prime, b_v, d_v });
    let V_s = stirrups
      ? stirrupShear(basis, {
          A_v: stirrups.A_v,
          f_y: stirrups.f_y,
          s: stirrups.s,
          d_v,
          lambda_duct,
          theta,
          alpha: args.alpha ?? VERTICAL,
        })
      : kip.times(0);
    if (bentBars ?? (stirrups && args.alpha?.lessThan(deg.times(90))))
      assume(
        "Inclined steel crosses every 45° line that runs toward the reaction from mid-depth to the tension steel.",
        "5.7.2.4",
      );
    if (bentBars) {
      requirePositive({ A_v: bentBars.A_v, f_y: bentBars.f_y });
      requireRange(
        "f_y of bent bars",
        bentBars.f_y,
        [null, ksi.times(args.seismicZone === 1 && !torsion ? 100 : 75)],
        "5.7.2.7",
      );
      const V_sb = bentBarShear(basis, { ...web, ...bentBars });
      V_s = step("V_s", "kip", "V_s + V_sb", { V_s, V_sb }, "Stirrups and bent bars together", "5.7.3.3");
    }
    const sums = { V_n1: summedShear(basis, { V_c, V_s, V_p }), V_n2: crushingShear(basis, web) };
    const V_n = step("V_n", "kip", "min(V_n1, V_n2)", sums, "Nominal shear resistance", "5.7.3.3");
    const V_r = factoredShear(basis, { phi_v, V_n });
    if (V_u) checkThat("Shear", "V_u", "V_r", { V_u, V_r }, "5.7.2.1", "strength");
    const twisting = torsion && stirrups && torsionalResistance(basis, { ...web, ...stirrups, ...torsion, theta });
    const provided = stirrups && A_v_total && A_v_min && { A_v: A_v_total, A_v_min, s: stirrups.s };
    const s_max =
      V_u &&
      v_u &&
      checkStirrupLimits(basis, {
        V_u,
        v_u,
        V_c,
        V_p,
        phi_v,
        d_v,
        f_c_prime,
        isBeam,
        torsion: Boolean(torsion),
        provided,
      });
    if (args.simpleEnd && v_u) simpleEndStress(basis, { v_u, f_c_prime });
    const resistance = { phi: phi_v, v_u, epsilon_s, epsilon_x, beta, theta, V_c, V_s, V_n, V_r, A_v_min, s_max };
    return Object.assign(resistance, twisting);
  },
);
