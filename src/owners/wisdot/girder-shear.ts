/** Web shear from the loads that crack a girder, as in Article 5.8.3.4.3 of the editions before the 8th. */
import { checkThat, requireNonNegative, requirePositive, requireRange, step, type Basis } from "../../calc";
import type { PretensionedShearArguments } from "../../lrfd/concrete/prestress/web-shear";
import { needed } from "../../lrfd/concrete/sections/needed";
import { shearFactorFor } from "../../lrfd/concrete/sections/resistance-factors";
import { stirrupsOf, type ShearResistance } from "../../lrfd/concrete/sections/shear";
import { minimumStirrups, simpleEndStress, stirrupSpacing } from "../../lrfd/concrete/sections/stirrup-limits";
import { CalcError, kip, ksi, type Angle, type Force } from "../../units";
import { shearStress } from "../../lrfd/concrete/sections/shear-equations";

const ref = "19.3.3.16";
/** The tensile strength of lightweight concrete is less by λ (AASHTO LRFD 5.4.2.8). */
const rootOf = ({ lambda }: PretensionedShearArguments): string =>
  `${lambda === undefined ? "" : "lambda * "}sqrt(f_c_prime / ksi) * ksi`;

function concreteShare(args: PretensionedShearArguments, V_p: Force): { V_c: Force; theta: Angle } {
  const { b_v, d_v, f_c_prime, lambda, V_u, M_u } = args;
  const ROOT = rootOf(args);
  const { uncracked } = needed({ uncracked: args.uncracked }, "for shear by WisDOT's method");
  const { P, A_g, I_g, y_b, S_bc, y_w, M_dnc, V_d } = uncracked;
  requirePositive({ A_g, I_g, y_b, S_bc, y_w });
  requireNonNegative({ P, M_dnc });
  if (M_u.atMost(M_dnc))
    throw new CalcError(`M_u = ${M_u.toString()} must exceed the dead load moment M_dnc = ${M_dnc.toString()}`);
  const values = { ...uncracked, b_v, d_v, f_c_prime, lambda, V_u, M_u, V_p };
  const f_pc = step(
    "f_pc",
    "ksi",
    "max(P / A_g + (M_dnc - P * e) * (y_w - y_b) / I_g, 0)",
    values,
    "Compression at the composite centroid, or the top of the web",
    ref,
  );
  const V_cw = step(
    "V_cw",
    "kip",
    `(0.06 * ${ROOT} + 0.3 * f_pc) * b_v * d_v + V_p`,
    { ...values, f_pc },
    "Shear that cracks the web",
    ref,
  );
  const S_nc = step("S_nc", "in^3", "I_g / y_b", values, "Section modulus of the girder alone");
  const f_cpe = step(
    "f_cpe",
    "ksi",
    "P / A_g + P * e / S_nc",
    { ...values, S_nc },
    "Precompression at the soffit",
    ref,
  );
  const f_r = step("f_r", "ksi", `0.24 * ${ROOT}`, values, "Modulus of rupture", ref);
  const M_cre = step(
    "M_cre",
    "kip*ft",
    "S_bc * (f_r + f_cpe - M_dnc / S_nc)",
    { ...values, f_r, f_cpe, S_nc },
    "Added moment that cracks the soffit",
    ref,
  );
  const V_i = step("V_i", "kip", "V_u - V_d", { V_u, V_d }, "Factored shear beyond the dead load", ref);
  const M_max = step("M_max", "kip*ft", "M_u - M_dnc", values, "Factored moment beyond that on the girder alone", ref);
  const web = `${ROOT} * b_v * d_v`;
  const V_ci = step(
    "V_ci",
    "kip",
    `max(0.02 * ${web} + V_d + V_i * M_cre / M_max, 0.06 * ${web})`,
    { ...values, V_i, M_cre, M_max },
    "Shear that turns a flexural crack",
    ref,
  );
  const V_c = step("V_c", "kip", "min(V_ci, V_cw)", { V_ci, V_cw }, "Resistance of the concrete", ref);
  const k_theta = step(
    "k_theta",
    "1",
    `V_ci <= V_cw ? 1 : min(1 + 3 * f_pc / (${ROOT}), 1.8)`,
    { V_ci, V_cw, f_pc, f_c_prime, lambda },
    "Cotangent of the crack's angle",
    ref,
  );
  return { V_c, theta: step("theta", "deg", "atan(1 / k_theta)", { k_theta }, "Angle of diagonal compression") };
}

export function crackingShear(basis: Basis, args: PretensionedShearArguments): ShearResistance {
  const { b_v, d_v, f_c_prime, lambda, V_u, V_p = kip.times(0) } = args;
  requirePositive({ b_v, d_v, f_c_prime, A_v: args.A_v });
  requireNonNegative({ V_u });
  requireRange("f_c_prime", f_c_prime, [null, ksi.times(15)]);
  const phi_v = shearFactorFor(basis, undefined, args.bonding);
  const { stirrups } = needed({ stirrups: stirrupsOf(args) }, "for shear by WisDOT's method");
  const web = { ...stirrups, b_v, d_v, f_c_prime, lambda, V_u, V_p, phi_v };
  const { V_c, theta } = concreteShare(args, V_p);
  const beta = step(
    "beta",
    "1",
    `V_c / (0.0316 * ${rootOf(args)} * b_v * d_v)`,
    { ...web, V_c },
    "The factor that would give the same resistance",
  );
  const V_s = step(
    "V_s",
    "kip",
    "A_v * f_y * d_v * cot(theta) / s",
    { ...web, theta },
    "Resistance of the stirrups",
    ref,
  );
  const V_n = step(
    "V_n",
    "kip",
    "min(V_c + V_s, 0.25 * f_c_prime * b_v * d_v)",
    { ...web, V_c, V_s },
    "Nominal shear resistance, with no further $V_p$",
    ref,
  );
  const V_r = step("V_r", "kip", "phi_v * V_n", { phi_v, V_n }, "Factored shear resistance", ref);
  checkThat("Shear", "V_u", "V_r", { V_u, V_r }, ref, "strength");
  const A_v_min = minimumStirrups(basis, web);
  checkThat("Minimum stirrups", "A_v_min", "A_v", { ...stirrups, A_v_min }, ref, "detailing");
  const v_u = shearStress(basis, web);
  const s_max = stirrupSpacing(basis, { v_u, d_v, f_c_prime });
  checkThat("Stirrup spacing", "s", "s_max", { ...stirrups, s_max }, ref, "detailing");
  if (args.simpleEnd) simpleEndStress(basis, { v_u, f_c_prime });
  return { phi: phi_v, v_u, beta, theta, V_c, V_s, V_n, V_r, A_v_min, s_max };
}
