import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
} from "../../../../calc";
import { type Area, type Force, type Length, type Moment, type Stress } from "../../../../units";
import { densityFactor, requireAnswer, requireYield, type ConcreteArguments } from "../limits";
import { factoredShear } from "./footing-shear";
import { minimumStirrups, stirrupSpacing } from "../../sections/stirrup-limits";

const nominal = defineEquation({
  ref: "5.12.5.3.8c-1",
  covers: ["5.12.5.3.8c-2"],
  title: "Nominal resistance",
  evidence: "text",
  result: { V_n: "kip" },
  inputs: { V_c: "kip", V_s: "kip", lambda: "1", f_c_prime: "ksi", b_v: "in", d: "in" },
  formula: "min(V_c + V_s, 0.379 * lambda * sqrt(f_c_prime) * b_v * d)",
  empirical: true,
});

const concreteShear = defineEquation({
  ref: "5.12.5.3.8c-3",
  title: "Resistance of the concrete",
  evidence: "text",
  result: { V_c: "kip" },
  inputs: { K: "1", lambda: "1", f_c_prime: "ksi", b_v: "in", d: "in" },
  formula: "0.0632 * K * lambda * sqrt(f_c_prime) * b_v * d",
  empirical: true,
});

const steelShear = defineEquation({
  ref: "5.12.5.3.8c-4",
  title: "Resistance of the stirrups",
  evidence: "text",
  result: { V_s: "kip" },
  inputs: { A_v: "in^2", f_y: "ksi", d: "in", s: "in" },
  formula: "A_v * f_y * d / s",
});

const prestressFactor = defineEquation({
  ref: "5.12.5.3.8c-5",
  title: "Effect of the prestress",
  evidence: "text",
  result: { K: "1" },
  inputs: { lambda: "1", f_pc: "ksi", f_c_prime: "ksi" },
  formula: "min(sqrt(1 + f_pc / (0.0632 * lambda * sqrt(f_c_prime))), 2)",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const stressLimit = defineEquation({
  ref: "5.12.5.3.8c-6",
  title: "Limit on shear with torsion",
  evidence: "text",
  result: { v_max: "ksi" },
  inputs: { lambda: "1", f_c_prime: "ksi" },
  formula: "0.474 * lambda * sqrt(f_c_prime)",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const factoredTorsion = defineEquation({
  ref: "5.12.5.3.8d-1",
  title: "Factored torsional resistance",
  evidence: "text",
  result: { T_r: "kip*ft" },
  inputs: { phi: "1", T_n: "kip*ft" },
  formula: "phi * T_n",
  editions: { 8: { evidence: "text" } },
});

const nominalTorsion = defineEquation({
  ref: "5.12.5.3.8d-2",
  title: "Nominal torsional resistance",
  evidence: "text",
  result: { T_n: "kip*ft" },
  inputs: { A_o: "in^2", A_t: "in^2", f_y: "ksi", s: "in" },
  formula: "2 * A_o * A_t * f_y / s",
  editions: { 8: { evidence: "text" } },
});

const torsionSteel = defineEquation({
  ref: "5.12.5.3.8d-3",
  title: "Added longitudinal steel",
  evidence: "text",
  result: { A_l: "in^2" },
  inputs: { T_u: "kip*ft", p_h: "in", phi: "1", A_o: "in^2", f_y: "ksi" },
  formula: "T_u * p_h / (2 * phi * A_o * f_y)",
  editions: { 8: { evidence: "text" } },
});

const reduction = defineEquation({
  ref: "5.12.5.3.8d-4",
  title: "Reduction in the compression zone",
  evidence: "text",
  result: { A_red: "in^2" },
  inputs: { M_u: "kip*ft", d_e: "in", f_y: "ksi" },
  formula: "M_u / (0.9 * d_e * f_y)",
});

export interface SegmentalShearArguments extends ConcreteArguments {
  /** Size of the factored shear, with the prestress's component in it. */
  V_u: Force;
  /** Resistance factor for shear: 0.90 with bonded tendons, 0.85 with unbonded ones. */
  phi: number;
  /** All the webs together, less their ducts. */
  b_v: Length;
  h: Length;
  /** Depth to the tendons' centroid. */
  d_p: Length;
  /** Compression at the centroid, after losses. */
  f_pc: Stress;
  /** Stirrups of all the webs in one spacing `s`, apart from the torsion steel. */
  A_v: Area;
  s: Length;
  f_y: Stress;
  /** Where torsion counts. `A_t` is in each outer web and flange at `s`; `M_u` acts with `T_u`. */
  torsion?: { T_u: Moment; A_o: Area; b_e: Length; p_h: Length; A_t: Area; M_u: Moment; d_e: Length };
}

/** Shear and torsion in a segmental box by the 45° truss. `A_l` is the longitudinal steel to add, less `A_red` in the compression zone. */
export const segmentalShear = defineProcedure(
  { id: "concrete.segmentalShear", ref: "5.12.5.3.8", title: "Shear in a segmental box girder", evidence: "text" },
  (
    basis,
    args: SegmentalShearArguments,
  ): { K: number; V_n: Force; V_r: Force; T_r?: Moment; A_l?: Area; A_red?: Area } => {
    const { V_u, phi, b_v, h, d_p, f_pc, A_v, s, f_y, f_c_prime, torsion } = args;
    requirePositive({ phi, b_v, h, d_p, s });
    requireNonNegative({ V_u, f_pc, A_v, ...torsion });
    requireRange("d_p", d_p, [null, h]);
    requireYield(f_y, 75, "5.7.2.7");
    const web = {
      lambda: densityFactor(args, 10, "5.12.5.3.8"),
      f_c_prime,
      b_v,
      d: step("d", "in", "max(0.8 * h, d_p)", { h, d_p }, "Depth for shear", "5.12.5.3.8c"),
    };
    const K = prestressFactor(basis, { ...web, f_pc });
    const V_c = concreteShear(basis, { ...web, K });
    const V_n = nominal(basis, {
      ...web,
      V_c,
      V_s: steelShear(basis, { ...web, A_v, f_y, s }),
    });
    const shear = { K, V_n, V_r: factoredShear(basis, "Shear", V_n, args, "5.12.5.3.8c") };
    if (torsion || V_u.greaterThan(V_c.times(phi / 2))) {
      const A_v_min = minimumStirrups(basis, { ...web, s, f_y });
      checkThat("Least stirrups", "A_v_min", "A_v", { A_v_min, A_v }, "5.7.2.5", "detailing");
      const d_v = step("d_v", "in", "max(0.9 * d_p, 0.72 * h)", { d_p, h }, "Depth for the spacing limit", "5.7.2.8");
      const v_u = step("v_u", "ksi", "V_u / (phi * b_v * d_v)", { V_u, phi, b_v, d_v }, "Shear stress", "5.7.2.8");
      const s_max = stirrupSpacing(basis, { v_u, d_v, f_c_prime });
      checkThat("Stirrup spacing", "s", "s_max", { s, s_max }, "5.7.2.6", "detailing");
    } else
      note("$V_u$ is no more than half the concrete's factored resistance, so shear needs no stirrups.", "5.12.5.3.8c");
    if (!torsion) return shear;
    const box = { ...web, ...torsion, V_u, phi, f_y, s };
    checkThat(
      "Shear with torsion",
      "V_u / (b_v * d) + T_u / (2 * A_o * b_e)",
      "v_max",
      { ...box, v_max: stressLimit(basis, web) },
      "5.12.5.3.8c-6",
      "strength",
    );
    const T_r = factoredTorsion(basis, { phi, T_n: nominalTorsion(basis, box) });
    checkThat("Torsion", "T_u", "T_r", { ...box, T_r }, "5.12.5.3.8d-1", "strength");
    return { ...shear, T_r, A_l: torsionSteel(basis, box), A_red: reduction(basis, box) };
  },
);

export interface SegmentalBoxArguments {
  t_top: Length;
  t_bot: Length;
  t_w: Length;
  /** Clear span of the top flange, between webs or the thin ends of haunches. */
  L_top: Length;
  /** The same for the bottom flange. */
  L_bot: Length;
  /** The post-tensioning in a web: none, longitudinal or vertical, or both. */
  webTendons: "none" | "one direction" | "both directions";
  /** `t_top` is taken in an anchorage zone of transverse post-tensioning. */
  transverseAnchorage: boolean;
}

/** Checks the least thicknesses of a segmental box girder without ribs. */
export const segmentalBoxThickness = defineProcedure(
  {
    id: "concrete.segmentalBoxThickness",
    ref: "5.12.5.3.11",
    title: "Least thicknesses of a segmental box",
    evidence: "text",
  },
  (_basis, { t_top, t_bot, t_w, L_top, L_bot, webTendons, transverseAnchorage }: SegmentalBoxArguments): object => {
    const box = { t_top, t_bot, t_w, L_top, L_bot };
    requirePositive(box);
    requireAnswer({ transverseAnchorage });
    const web = choose("the web's tendons", webTendons, { none: 8, "one direction": 12, "both directions": 15 });
    checkThat(
      "Top flange thickness",
      `max(L_top / 30, ${transverseAnchorage ? 9 : 8} * inch)`,
      "t_top",
      box,
      "5.12.5.3.11a",
      "detailing",
    );
    checkThat("Bottom flange thickness", "L_bot / 30", "t_bot", box, "5.12.5.3.11a", "detailing");
    checkThat(`Web thickness (tendons: ${webTendons})`, `${web} * inch`, "t_w", box, "5.12.5.3.11b", "detailing");
    return {};
  },
);
