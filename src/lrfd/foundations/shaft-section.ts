/** The reinforced section of a drilled shaft. */
import {
  assume,
  checkThat,
  choose,
  defineProcedure,
  givens,
  part,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../calc";
import { bar, type BarSize } from "../../catalog/bars";
import { type Area, type Force, type Length, type Moment, type Stress } from "../../units";
import { circularSection, columnResistance, shearDepth, shearResistance } from "../concrete/sections";

export interface ShaftCageLimits {
  D: Length;
  cover: Length;
  a_g: Length;
  /** Ratio of longitudinal steel. */
  rho: number;
  /** The longitudinal bars' spacing and diameter. */
  s_l: Length;
  d_b: Length;
  /** The spiral's pitch, diameter and area. */
  s: Length;
  d_sp: Length;
  A_sp: Area;
}

/** Checks that the clear gaps between the bars, and between the turns of the spiral, are at least `formula`. */
export function checkCageOpenings(formula: string, cage: ShaftCageLimits, ref: string): void {
  checkThat("Clear spacing of the shaft's bars", formula, "s_l - d_b", { ...cage }, ref, "detailing");
  checkThat("Clear spacing of the shaft's spiral", formula, "s - d_sp", { ...cage }, ref, "detailing");
}

export const shaftCageLimits = defineProcedure(
  { id: "foundations.shaftCageLimits", ref: "5.12.9.5.2", title: "Limits on the cage", evidence: "text" },
  (_basis, cage: ShaftCageLimits): object => {
    checkThat("Least steel in the shaft", "0.008", "rho", { ...cage }, "5.12.9.5.2", "detailing");
    checkCageOpenings("max(5 * a_g, 5 * inch)", cage, "5.12.9.5.2");
    checkThat("Pitch of the shaft's spiral", "s", "6 * inch", { ...cage }, "5.12.9.5.2", "detailing");
    return {};
  },
);

interface DesignSection {
  D: Length;
  cover: Length;
  f_c_prime: Stress;
}

/** The part of the section, and of the concrete's strength, that is counted on. */
export const shaftDesignSection = defineProcedure(
  { id: "foundations.shaftDesignSection", ref: "5.6.4", title: "Section counted", evidence: "text" },
  (_basis, { D, cover, f_c_prime }: DesignSection): DesignSection => ({ D, cover, f_c_prime }),
);

export interface ShaftStructuralArguments {
  D: Length;
  /** Clear cover to the spiral. */
  cover: Length;
  count: number;
  size: BarSize;
  tieSize: BarSize;
  /** Pitch of the spiral. */
  s: Length;
  /** Maximum aggregate size. */
  a_g: Length;
  f_c_prime: Stress;
  f_y: Stress;
  limitState: "strength" | "extreme";
  /** Factored axial force, positive in compression, and the sizes of the greatest moment and shear from a lateral analysis. */
  P_u: Force;
  M_u: Moment;
  V_u: Force;
}

/** Checks the cage of a drilled shaft of normal weight concrete, and its section under one factored combination. */
export const shaftStructuralResistance = defineProcedure(
  {
    id: "foundations.shaftStructuralResistance",
    ref: "5.12.9.5",
    title: "Structural resistance of a shaft",
    evidence: "text",
  },
  (basis, args: ShaftStructuralArguments): { rho: number; P_r: Force; M_r?: Moment; V_r: Force } => {
    const { count, size, tieSize, s, a_g, f_y, P_u, M_u, V_u } = args;
    requirePositive({ D: args.D, cover: args.cover, count, s, a_g });
    requireNonNegative({ M_u, V_u });
    const phi = choose("the limit state", args.limitState, { strength: false, extreme: true }) ? 1 : undefined;
    givens("Inputs", {
      D: [args.D, "Diameter"],
      cover: [args.cover, "Clear cover"],
      n_b: [count, `Number of No. ${size} bars`],
      s: [s, `Pitch of the No. ${tieSize} spiral`],
      f_c_prime: [args.f_c_prime, "Concrete strength"],
      f_y: [f_y, "Yield strength"],
    });
    assume(
      "The moment includes any second-order effect, no hinge forms in the shaft, and no casing is counted. The spiral counts as ties, since it is too open to confine the core.",
    );
    const { A_b, d_b } = bar(size);
    const { A_b: A_sp, d_b: d_sp } = bar(tieSize);
    const sizes = { D: args.D, cover: args.cover, n_b: count, A_b, d_b, A_sp, d_sp };
    const D_r = step("D_r", "in", "D - 2 * (cover + d_sp) - d_b", sizes, "Diameter of the ring of bars");
    const A_st = step("A_st", "in^2", "n_b * A_b", sizes, "Area of the bars");
    const rho = step("rho", "1", "4 * A_st / (pi * D ** 2)", { ...sizes, A_st }, "Ratio of steel");
    const s_l = step("s_l", "in", "D_r * sin(180 * deg / n_b)", { ...sizes, D_r }, "Spacing of the bars");
    shaftCageLimits(basis, { ...sizes, a_g, rho, s_l, s });
    const { D, cover, f_c_prime } = shaftDesignSection(basis, {
      D: args.D,
      cover: args.cover,
      f_c_prime: args.f_c_prime,
    });
    const section = circularSection(basis, { D, cover, count, size, tieSize, f_c_prime, f_y });
    const { P_r, M_r } = columnResistance(basis, { section, transverse: "ties", P_u, M_ux: M_u, phi });
    return part("Shear", () => {
      const A_v = step("A_v", "in^2", "2 * A_sp", sizes, "Two legs of the spiral");
      const A_s = state("A_s", A_st.over(2), "Bars in the tension half");
      const { d_v } = shearDepth(basis, { h: D, D_r });
      const forces = { V_u, M_u, N_u: P_u.negated(), compressionFaceCracked: P_u.lessThan(0) };
      const { V_r } = shearResistance(basis, {
        method: "general",
        b_v: D,
        d_v,
        f_c_prime,
        f_y,
        a_g,
        A_v,
        s,
        A_s,
        phi,
        ...forces,
      });
      return { rho, P_r, M_r, V_r };
    });
  },
);
