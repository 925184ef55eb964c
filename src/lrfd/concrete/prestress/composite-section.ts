import { defineProcedure, requireNonNegative, requirePositive, step } from "../../../calc";
import { CalcError, type Area, type Inertia, type Length, type SectionModulus, type Stress } from "../../../units";
import { composite, type Composite } from "../../analysis/composite";

export interface PrecastCompositeArguments {
  girder: { h: Length; A_g: Area; I_g: Inertia; y_b: Length };
  /** Effective width of the deck. */
  b_eff: Length;
  /** Structural thickness of the deck. */
  t_s: Length;
  /** Depth of the haunch. */
  t_h: Length;
  /** Width of the haunch. Zero leaves its area out. */
  b_h: Length;
  E_c: Stress;
  E_c_deck: Stress;
}

/** Heights are above the soffit, and the deck and haunch are transformed to girder concrete. */
export interface PrecastCompositeSection extends Composite {
  /** E_c of the girder over that of the deck. */
  n: number;
  /** The girder alone, bottom and top. */
  S_b: SectionModulus;
  S_t: SectionModulus;
  /** The composite section, at the bottom of the girder. */
  S_bc: SectionModulus;
  /** At the top of the girder: negative if the centroid is above it. */
  S_tc: SectionModulus;
  /** At the top of the deck, for stress in the deck's own concrete. */
  S_dc: SectionModulus;
}

/** Gross properties of a precast girder with its cast-in-place deck. */
export const precastCompositeSection = defineProcedure(
  { id: "concrete.precastCompositeSection", ref: "5.9.1.3", title: "Gross section properties", evidence: "text" },
  (_basis, { girder, b_eff, t_s, t_h, b_h, E_c, E_c_deck }: PrecastCompositeArguments): PrecastCompositeSection => {
    const { h, A_g, I_g, y_b } = girder;
    requirePositive({ h, A_g, I_g, y_b, b_eff, t_s, E_c, E_c_deck });
    requireNonNegative({ t_h, b_h });
    if (y_b.atLeast(h)) throw new CalcError(`y_b = ${y_b.toString()} must be less than h = ${h.toString()}`);
    const S_b = step("S_b", "in^3", "I_g / y_b", { I_g, y_b }, "Girder alone, bottom");
    const S_t = step("S_t", "in^3", "I_g / (h - y_b)", { I_g, h, y_b }, "Girder alone, top");
    const n = step("n", "1", "E_c / E_c_deck", { E_c, E_c_deck }, "Modular ratio");
    const whole = composite({ h, A_g, I_g, y_b, b_eff, t_s, t_h, b_h, n });
    const { h_c, y_bc, y_tc, I_c } = whole;
    const S_bc = step("S_bc", "in^3", "I_c / y_bc", { I_c, y_bc }, "Composite, bottom of the girder");
    const S_tc = step("S_tc", "in^3", "I_c / y_tc", { I_c, y_tc }, "Composite, top of the girder");
    const S_dc = step("S_dc", "in^3", "n * I_c / (h_c - y_bc)", { n, I_c, h_c, y_bc }, "Composite, top of the deck");
    return { n, ...whole, S_b, S_t, S_bc, S_tc, S_dc };
  },
);
