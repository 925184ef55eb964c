/** Columns in Seismic Zones 2, 3 and 4, and their confinement in Zone 1 where S_D1 is 0.10 or more. */
import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  step,
} from "../../../../calc";
import { CalcError, type Area, type Force, type Length, type Stress } from "../../../../units";
import { requireStrength } from "../limits";
import { spiralRatio } from "../../sections/column-limits";

export interface SeismicColumnSteelArguments {
  seismicZone: 2 | 3 | 4;
  A_st: Area;
  A_g: Area;
}

/** Checks a column's longitudinal steel ratio. */
export const seismicColumnSteel = defineProcedure(
  {
    id: "concrete.seismicColumnSteel",
    ref: "5.11.4.1.1",
    title: "Longitudinal steel in a seismic column",
    evidence: "text",
  },
  (_basis, { seismicZone: zone, A_st, A_g }: SeismicColumnSteelArguments): { rho: number } => {
    requirePositive({ A_st, A_g });
    const most = choose("the seismic zone", zone, { 2: "0.06", 3: "0.04", 4: "0.04" });
    const ref = zone === 2 ? "5.11.3.1" : "5.11.4.1.1";
    const rho = step("rho", "1", "A_st / A_g", { A_st, A_g }, `Steel ratio, Zone ${zone}`);
    checkThat("Least longitudinal steel", "0.01", "rho", { rho }, ref, "detailing");
    checkThat("Greatest longitudinal steel", "rho", most, { rho }, ref, "detailing");
    note(
      "Longitudinal bars may not be lap spliced. For flexure at the extreme event, the resistance factor is 0.9.",
      "5.11.4.1",
    );
    return { rho };
  },
);

const leastSpiralRatio = defineEquation({
  ref: "5.11.4.1.4-1",
  title: "Volumetric ratio for a plastic hinge",
  evidence: "text",
  result: { rho_s_min: "1" },
  inputs: { f_c_prime: "ksi", f_yh: "ksi" },
  formula: "0.12 * f_c_prime / f_yh",
  editions: { 8: { evidence: "text" } },
});

const hoopsByCore = defineEquation({
  ref: "5.11.4.1.4-2",
  title: "Hoop area, by the share of the section in the core",
  evidence: "text",
  result: { A_sh1: "in^2" },
  inputs: { s: "in", h_c: "in", f_c_prime: "ksi", f_yh: "ksi", A_g: "in^2", A_c: "in^2" },
  formula: "0.3 * s * h_c * f_c_prime / f_yh * (A_g / A_c - 1)",
  editions: { 8: { evidence: "text" } },
});

const leastHoops = defineEquation({
  ref: "5.11.4.1.4-3",
  title: "Least hoop area",
  evidence: "text",
  result: { A_sh2: "in^2" },
  inputs: { s: "in", h_c: "in", f_c_prime: "ksi", f_yh: "ksi" },
  formula: "0.12 * s * h_c * f_c_prime / f_yh",
  editions: { 8: { evidence: "text" } },
});

interface HingeArguments {
  f_c_prime: Stress;
  /** Yield strength of the spiral or hoops. No more than 75 ksi is counted. */
  f_yh: Stress;
  /** Yield strength of the longitudinal bars. */
  f_y: Stress;
  /** Clear cover to the spiral or hoops. */
  cover: Length;
  /** Pitch or spacing. */
  s: Length;
  /** Clear height of the column. */
  H: Length;
}

/** Where the confinement runs. */
export interface HingeExtent {
  /** Length of the end region, from the face of the cap or footing. */
  l_end: Length;
  /** How far the confinement continues into the cap or footing. */
  l_joint: Length;
  s_max: Length;
}

function hingeExtent(
  { f_c_prime, f_yh, f_y, cover, s, H }: HingeArguments,
  sides: Record<string, Length>,
): HingeExtent & { f_yh: Stress } {
  const values = { ...sides, f_yh, f_y, cover, s, H };
  requirePositive(values);
  requireStrength(f_c_prime, 10, "5.11.4");
  if (Object.values(sides).some((side) => side.atMost(cover.times(2))))
    throw new CalcError(`cover = ${cover.toString()} leaves no core`);
  const [most, least] = "D" in sides ? ["D", "D"] : ["max(b, h)", "min(b, h)"];
  const l_end = step("l_end", "in", `max(${most}, H / 6, 18 * inch)`, values, "Length of the end region", "5.11.4.1.5");
  const l_joint = step(
    "l_joint",
    "in",
    `max(${most} / 2, 15 * inch)`,
    values,
    "Extension into the cap or footing",
    "5.11.4.3",
  );
  const s_max = step("s_max", "in", `min(${least} / 4, 4 * inch)`, values, "Greatest spacing", "5.11.4.1.5");
  checkThat("Spacing of confinement", "s", "s_max", { s, s_max }, "5.11.4.1.5", "detailing");
  checkThat("Grade of confinement", "f_yh", "f_y", values, "5.11.4.1.4", "detailing");
  return {
    l_end,
    l_joint,
    s_max,
    f_yh: step("f_yh", "ksi", "min(f_yh_spec, 75 * ksi)", { f_yh_spec: f_yh }, "Yield strength counted", "5.11.4.1.4"),
  };
}

export interface CircularHingeArguments extends HingeArguments {
  /** Diameter of the column. */
  D: Length;
  /** Area of the spiral bar or hoop. */
  A_sp: Area;
}

/** Checks the spiral or hoops in a circular column's plastic hinge, by Arts. 5.11.4.1.4 and 5.6.4.6 both. */
export const circularHingeConfinement = defineProcedure(
  {
    id: "concrete.circularHingeConfinement",
    ref: "5.11.4.1.4",
    title: "Confinement of a circular plastic hinge",
    evidence: "text",
  },
  (basis, args: CircularHingeArguments): HingeExtent & { rho_s: number; rho_s_min: number; rho_s_core: number } => {
    const { D, A_sp, cover, s, f_c_prime } = args;
    requirePositive({ A_sp });
    const { f_yh, ...extent } = hingeExtent(args, { D });
    const d_c = step("d_c", "in", "D - 2 * cover", { D, cover }, "Core, to the outside of the spiral");
    const rho_s = spiralRatio(basis, { A_sp, d_c, s });
    const rho_s_min = leastSpiralRatio(basis, { f_c_prime, f_yh });
    const rho_s_core = step(
      "rho_s_core",
      "1",
      "0.45 * ((D / d_c) ** 2 - 1) * f_c_prime / f_yh",
      { D, d_c, f_c_prime, f_yh },
      "Volumetric ratio to make up for the cover",
      "5.6.4.6-1",
    );
    checkThat(
      "Confinement of the hinge",
      "max(rho_s_min, rho_s_core)",
      "rho_s",
      { rho_s_min, rho_s_core, rho_s },
      "5.11.4.1.4-1",
      "detailing",
    );
    return { ...extent, rho_s, rho_s_min, rho_s_core };
  },
);

export interface RectangularHingeArguments extends HingeArguments {
  b: Length;
  h: Length;
  /** Area of the legs and cross-ties of one set that are spread across `b`, and so run parallel to `h`. */
  A_sh_b: Area;
  /** The same for those spread across `h`. */
  A_sh_h: Area;
}

/** Checks the hoops and cross-ties in a rectangular column's plastic hinge, on both axes. */
export const rectangularHingeConfinement = defineProcedure(
  {
    id: "concrete.rectangularHingeConfinement",
    ref: "5.11.4.1.4",
    title: "Confinement of a rectangular plastic hinge",
    evidence: "text",
  },
  (basis, args: RectangularHingeArguments): HingeExtent & { A_sh_b_req: Area; A_sh_h_req: Area } => {
    const { b, h, cover, s, f_c_prime, A_sh_b, A_sh_h } = args;
    requirePositive({ A_sh_b, A_sh_h });
    const { f_yh, ...extent } = hingeExtent(args, { b, h });
    checkThat("Grade of bars with seismic hooks", "f_yh", "75 * ksi", { f_yh: args.f_yh }, "5.11.4.1.4", "detailing");
    const A_g = step("A_g", "in^2", "b * h", { b, h }, "Gross area");
    const A_c = step(
      "A_c",
      "in^2",
      "(b - 2 * cover) * (h - 2 * cover)",
      { b, h, cover },
      "Core, to the outside of the hoops",
    );
    const across = (side: "b" | "h", A_sh: Area): Area => {
      const h_c = step("h_c", "in", `${side} - 2 * cover`, { b, h, cover }, `Core across $${side}$`);
      const hoops = { s, h_c, f_c_prime, f_yh };
      const both = { A_sh1: hoopsByCore(basis, { ...hoops, A_g, A_c }), A_sh2: leastHoops(basis, hoops) };
      const A_sh_req = step("A_sh_req", "in^2", "max(A_sh1, A_sh2)", both, "Hoop area required");
      checkThat(`Hoop area across ${side}`, "A_sh_req", "A_sh", { A_sh_req, A_sh }, "5.11.4.1.4", "detailing");
      return A_sh_req;
    };
    return { ...extent, A_sh_b_req: across("b", A_sh_b), A_sh_h_req: across("h", A_sh_h) };
  },
);

export interface EndRegionShearArguments {
  /** The concrete's shear resistance by Art. 5.7.3. */
  V_c: Force;
  /** Least factored axial force, positive in compression. */
  P_u: Force;
  f_c_prime: Stress;
  A_g: Area;
}

/** The concrete's shear resistance in a column's end region, which falls to zero with the axial compression. */
export const endRegionConcreteShear = defineProcedure(
  {
    id: "concrete.endRegionConcreteShear",
    ref: "5.11.4.1.3",
    title: "Concrete shear in an end region",
    evidence: "text",
  },
  (_basis, { V_c, P_u, f_c_prime, A_g }: EndRegionShearArguments): Force => {
    requireNonNegative({ V_c });
    requirePositive({ A_g });
    requireStrength(f_c_prime, 10, "5.11.4");
    return step(
      "V_c_end",
      "kip",
      "V_c * min(max(P_u / (0.1 * f_c_prime * A_g), 0), 1)",
      { V_c, P_u, f_c_prime, A_g },
      "Concrete shear in the end region",
      "5.11.4.1.3",
    );
  },
);

/** Embedment of a seismic column's bars in a cap or footing, from their development length `l_d` for the full yield strength. */
export const seismicDevelopment = defineProcedure(
  { id: "concrete.seismicDevelopment", ref: "5.11.4.3", title: "Embedment of column bars", evidence: "text" },
  (_basis, { l_d, l_provided }: { l_d: Length; l_provided?: Length }): { l_d_seismic: Length } => {
    requirePositive({ l_d });
    const l_d_seismic = step("l_d_seismic", "in", "1.25 * l_d", { l_d }, "Embedment required", "5.11.4.3");
    if (l_provided !== undefined)
      checkThat(
        "Embedment of column bars",
        "l_d_seismic",
        "l_provided",
        { l_d_seismic, l_provided },
        "5.11.4.3",
        "detailing",
      );
    return { l_d_seismic };
  },
);
