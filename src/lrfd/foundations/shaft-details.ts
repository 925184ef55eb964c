import { checkThat, choose, defineProcedure, requirePositive, requireRange, state, step } from "../../calc";
import { inch, ksi, m, type Area, type Length, type Stress } from "../../units";
import { WSDOT } from "./sources";

/** The cover that counts in the gross area of a shaft. */
export const countedCover = defineProcedure(
  { id: "foundations.countedCover", ref: "5.6.4.6", title: "Cover in the gross area", evidence: "text" },
  (_basis, { cover }: { cover: Length }): Length => step("c_g", "in", "cover", { cover }, "Cover in the gross area"),
);

/** The greatest pitch of a spiral that is designed for earthquake. */
export const seismicPitch = defineProcedure(
  { id: "foundations.seismicPitch", ref: "5.11.4.1.5", title: "Pitch for confinement", evidence: "text" },
  (_basis, { D }: { D: Length }): Length =>
    step("s_c", "in", "min(D / 4, 4 * inch)", { D }, "Greatest pitch in a plastic hinge", "5.11.4.1.5"),
);

export interface ShaftSpiralArguments {
  D: Length;
  /** Clear cover to the spiral. */
  cover: Length;
  /** Area of the spiral's bar. */
  A_sp: Area;
  f_c_prime: Stress;
  f_y: Stress;
  /** Whether the spiral must also confine a plastic hinge. */
  seismic: boolean;
  /** The pitch. When it is given, it is checked. */
  s?: Length;
}

/** Greatest pitch at which a shaft's spiral gives the volume of steel required. */
export const shaftSpiralPitch = defineProcedure(
  { id: "foundations.shaftSpiralPitch", ref: "5.6.4.6", title: "Pitch of a shaft's spiral", evidence: "text" },
  (basis, { D, cover, A_sp, f_c_prime, f_y, seismic, s }: ShaftSpiralArguments): { rho_s: number; s_max: Length } => {
    requirePositive({ D, cover, A_sp, f_c_prime, f_y });
    const d_c = step("d_c", "in", "D - 2 * cover", { D, cover }, "Diameter of the core");
    requirePositive({ d_c });
    requireRange("f_y", f_y, [null, ksi.times(75)], "5.6.4.6");
    const c_g = countedCover(basis, { cover });
    const ratio = "0.45 * (((d_c + 2 * c_g) / d_c) ** 2 - 1)";
    const formula = `${seismic ? `max(${ratio}, 0.12)` : ratio} * f_c_prime / f_y`;
    const ref = seismic ? "5.6.4.6-1, 5.11.4.1.4-1" : "5.6.4.6-1";
    const rho_s = step("rho_s", "1", formula, { d_c, c_g, f_c_prime, f_y }, "Least ratio of spiral to core", ref);
    const s_max = step(
      "s_max",
      "in",
      `min(4 * A_sp / (d_c * rho_s), ${seismic ? "s_c" : "6 * inch"})`,
      { A_sp, d_c, rho_s, ...(seismic && { s_c: seismicPitch(basis, { D }) }) },
      "Greatest pitch",
      "5.10.4.2",
    );
    if (s) checkThat("Spiral pitch", "s", "s_max", { s, s_max }, "5.6.4.6", "detailing");
    return { rho_s, s_max };
  },
);

export interface ShaftCage {
  /** Outside diameters of the cage and of the slip casing. */
  D_cage: Length;
  D_slip: Length;
  /** Clear cover to the cage below the slip casing, and within it. */
  c_below: Length;
  c_slip: Length;
}

/** The cage that fits an oscillator casing of outside diameter `D_o` and inside diameter `D_i`, and its cover. */
export const shaftCage = defineProcedure(
  {
    id: "foundations.shaftCage",
    ref: "Table 7.8.2-2",
    title: "Cage in an oscillator casing",
    evidence: "example",
    source: WSDOT,
  },
  (_basis, { D_o, D_i }: { D_o: Length; D_i: Length }): ShaftCage => {
    requirePositive({ D_i, "D_o - D_i": D_o.minus(D_i) });
    const large = D_o.atLeast(m.times(1.199));
    const size = large ? "casing of 1.2 m or more" : "casing under 1.2 m";
    const gap = state("g", inch.times(large ? 5 : 3), `Clearance of the cage, ${size}`, "Table 7.8.2-2");
    const D_cage = step("D_cage", "in", "D_i - 2 * g", { D_i, g: gap }, "Outside diameter of the cage");
    requirePositive({ D_cage });
    const D_slip = step(
      "D_slip",
      "in",
      `D_i - ${large ? 3 : 2} * inch`,
      { D_i },
      "Outside diameter of the slip casing",
    );
    const c_below = step("c_below", "in", "(D_o - D_cage) / 2", { D_o, D_cage }, "Cover below the slip casing");
    const c_slip = step(
      "c_slip",
      "in",
      "(D_slip - D_cage) / 2 - 0.5 * inch",
      { D_slip, D_cage },
      "Cover within a slip casing 0.5 in thick",
    );
    return { D_cage, D_slip, c_below, c_slip };
  },
);

/** S and E in sixteenths of an inch, and L in inches. */
const WELDS = { 4: [4, 2, 4], 5: [5, 3, 6], 6: [6, 3, 6], 7: [7, 4, 7], 8: [8, 4, 8], 9: [9, 5, 8] } as const;

/** The flare groove weld of a lapped spiral (#4 to #6) or shaft hoop (#7 to #9): its depth, throat and length. */
export const spiralLapWeld = defineProcedure(
  {
    id: "foundations.spiralLapWeld",
    ref: "Figure 7.3.5-6",
    title: "Welded lap of a spiral or hoop",
    evidence: "text",
    source: WSDOT,
  },
  (_basis, { size }: { size: keyof typeof WELDS }): { S: Length; E: Length; L: Length } => {
    const [S, E, L] = choose<readonly [number, number, number]>("the bar size", size, WELDS);
    return {
      S: state("S", inch.times(S / 16), `Depth of the groove, #${size} bar`, "Figure 7.3.5-6"),
      E: state("E", inch.times(E / 16), "Effective throat", "Figure 7.3.5-6"),
      L: state("L", inch.times(L), "Length of the weld", "Figure 7.3.5-6"),
    };
  },
);
