import { assume, checkThat, choose, defineProcedure, note, requirePositive, step } from "../../../../calc";
import { type Area, type Length, type Moment } from "../../../../units";
import { requireAnswer } from "../limits";

export interface DuctSpacingArguments {
  /** Clear distance provided. */
  s_clear: Length;
  /** Greatest size of the coarse aggregate. */
  a_g: Length;
  /** Inside diameter of a duct. */
  d_duct: Length;
  /** Bundles are those side by side. */
  between: "ducts" | "bundles" | "precast bundles" | "ducts at a segment joint";
}

/** Checks the clear distance between straight post-tensioning ducts. */
export const ductSpacing = defineProcedure(
  { id: "concrete.ductSpacing", ref: "5.9.5.1.1", title: "Spacing of ducts", evidence: "text" },
  (_basis, { s_clear, a_g, d_duct, between }: DuctSpacingArguments): { s_min: Length } => {
    requirePositive({ a_g, d_duct });
    const least = choose("the gap", between, {
      ducts: "1.5 * inch",
      bundles: "4 * inch",
      "precast bundles": "3 * inch",
      "ducts at a segment joint": "d_duct, 4 * inch",
    });
    const s_min = step(
      "s_min",
      "in",
      `max(1.33 * a_g, ${least})`,
      { a_g, d_duct },
      `Least clear distance between ${between}`,
      "5.9.5.1.1",
    );
    checkThat("Clear distance between ducts", "s_min", "s_clear", { s_min, s_clear }, "5.9.5.1.1", "detailing");
    return { s_min };
  },
);

export interface BoxBottomSlabArguments {
  t: Length;
  /** Clear span between fillets or webs. */
  L_c: Length;
  prestressed: boolean;
  /** Steel along the girder over the slab's area. */
  rho_long: number;
  /** The same across the girder. */
  rho_trans: number;
  /** The greater of the two bar spacings. */
  s: Length;
}

/** Checks the thickness and least steel of the bottom slab of a cast-in-place box girder without ribs. */
export const boxBottomSlab = defineProcedure(
  { id: "concrete.boxBottomSlab", ref: "5.12.3.5", title: "Bottom slab of a box girder", evidence: "text" },
  (_basis, { prestressed, t, L_c, rho_long, rho_trans, s }: BoxBottomSlabArguments): { t_min: Length } => {
    const slab = { t, L_c, rho_long, rho_trans, s };
    requirePositive(slab);
    requireAnswer({ prestressed });
    const t_min = step(
      "t_min",
      "in",
      `max(5.5 * inch, L_c / ${prestressed ? 30 : 16})`,
      slab,
      "Least thickness",
      "5.12.3.5.1b",
    );
    checkThat("Bottom slab thickness", "t_min", "t", { t_min, t }, "5.12.3.5.1b", "detailing");
    checkThat("Longitudinal steel", "0.004", "rho_long", slab, "5.12.3.5.2b", "detailing");
    checkThat("Transverse steel", "0.005", "rho_trans", slab, "5.12.3.5.2b", "detailing");
    checkThat("Bar spacing", "s", "18 * inch", slab, "5.12.3.5.2b", "detailing");
    return { t_min };
  },
);

/** Design moment of the positive connection at a continuity diaphragm. Without a factored restraint moment `M_u_r`, the girders must be 90 days old at continuity. */
export const continuityMoment = defineProcedure(
  { id: "concrete.continuityMoment", ref: "5.12.3.3.9a", title: "Positive moment connection", evidence: "text" },
  (_basis, { M_cr, M_u_r }: { M_cr: Moment; M_u_r?: Moment }): { M_u: Moment } => {
    requirePositive({ M_cr });
    if (M_u_r === undefined)
      assume(
        "The owner accepts the 90 day rule, and the contract requires that age of the girders at continuity.",
        "5.12.3.3.4",
      );
    return {
      M_u:
        M_u_r === undefined
          ? step("M_u", "kip*ft", "1.2 * M_cr", { M_cr }, "Girders at least 90 days old at continuity", "5.12.3.3.4")
          : step("M_u", "kip*ft", "max(M_u_r, 0.6 * M_cr)", { M_u_r, M_cr }, "Design moment", "5.12.3.3.9a"),
    };
  },
);

/** Checks the thickness of the top flange of a cast-in-place box girder or T-beam, with no transverse ribs or prestress, over a clear span `L_c`. */
export const boxTopSlab = defineProcedure(
  { id: "concrete.boxTopSlab", ref: "5.12.3.5.1a", title: "Top flange of a cast-in-place girder", evidence: "text" },
  (_basis, { t, L_c }: { t: Length; L_c: Length }): { t_min: Length } => {
    requirePositive({ t, L_c });
    const t_min = step("t_min", "in", "L_c / 20", { L_c }, "Least thickness for the span", "5.12.3.5.1a");
    checkThat("Top flange thickness", "t_min", "t", { t_min, t }, "5.12.3.5.1a", "detailing");
    note("The flange must also have the thickness that Section 9 asks of a deck.", "5.12.3.5.1a");
    return { t_min };
  },
);

/** Checks the least thicknesses of a precast beam's top flange, web and bottom flange. */
export const precastBeamThickness = defineProcedure(
  {
    id: "concrete.precastBeamThickness",
    ref: "5.12.3.2.2",
    title: "Least thicknesses of a precast beam",
    evidence: "text",
  },
  (
    _basis,
    { t_top, t_w, t_bot, postTensioned }: { t_top: Length; t_w: Length; t_bot: Length; postTensioned: boolean },
  ): object => {
    const parts = { t_top, t_w, t_bot };
    requirePositive(parts);
    requireAnswer({ postTensioned });
    checkThat("Top flange thickness", "2 * inch", "t_top", parts, "5.12.3.2.2", "detailing");
    checkThat(
      postTensioned ? "Post-tensioned web thickness" : "Web thickness",
      `${postTensioned ? 6.5 : 5} * inch`,
      "t_w",
      parts,
      "5.12.3.2.2",
      "detailing",
    );
    checkThat("Bottom flange thickness", "5 * inch", "t_bot", parts, "5.12.3.2.2", "detailing");
    return {};
  },
);

/** Checks the least steel in an arch rib. */
export const archRibSteel = defineProcedure(
  { id: "concrete.archRibSteel", ref: "5.12.6.2", title: "Steel in an arch rib", evidence: "text" },
  (_basis, { A_s, A_g }: { A_s: Area; A_g: Area }): { A_s_min: Area } => {
    requirePositive({ A_s, A_g });
    const A_s_min = step("A_s_min", "in^2", "0.01 * A_g", { A_g }, "Least steel", "5.12.6.2");
    checkThat("Arch rib steel", "A_s_min", "A_s", { A_s_min, A_s }, "5.12.6.2", "detailing");
    note("Spread the steel evenly round the rib, and confine it as in a column.", "5.12.6.2");
    return { A_s_min };
  },
);
