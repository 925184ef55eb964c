import {
  aside,
  checkThat,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
} from "../../../calc";
import type { Area, Length, Moment, Stress } from "../../../units";
import { ruptureModulus } from "../../concrete/sections/materials";
import { bracedFlange, type BracedFlange, type Bracing } from "./braced-flange";
import { AGREED, flexureFactor, WORKED_THROUGHOUT } from "./constants";
import { lateralStresses, limitLateralStress, NO_STRESS, withLateral } from "./lateral-bending";
import { deckOf, flangesIn, stretched, type GirderSection } from "./section";
import { girderStresses, stagesOf, type GirderStresses, type StagedMoments } from "./stresses";
import { hybridFactor, webBendBuckling, webSlenderness } from "./web-factors";

export interface PermanentDeformationArguments extends StagedMoments {
  section: GirderSection;
  /** Studs run the girder's whole length and the deck has the steel of 6.10.1.7, so it may count in tension up to 2 f_r. */
  deckInTension?: boolean;
  /** Size of the lateral bending stress, amplified where a compression flange needs it. */
  f_l?: Stress;
}

export interface PermanentDeformation extends GirderStresses {
  concrete: "effective" | "cracked";
  /** The flanges' stress limits. */
  F_top: Stress;
  F_bot: Stress;
  /** Absent where the web need not be checked. */
  F_crw?: Stress;
}

/** Checks flange stresses and web bend-buckling under the Service II moments. */
export const permanentDeformation = defineProcedure(
  {
    ...WORKED_THROUGHOUT,
    id: "steel.permanentDeformation",
    ref: "6.10.4.2",
    title: "Permanent deformation",
    covers: ["6.10.4.2.2-1", "6.10.4.2.2-2", "6.10.4.2.2-3", "6.10.4.2.2-4"],
  },
  (basis, args: PermanentDeformationArguments): PermanentDeformation => {
    const { section, deckInTension, f_l = NO_STRESS } = args;
    const { deck, top, bottom, D, t_w } = section;
    const moments = stagesOf(args);
    let effective = moments.M_D2.plus(moments.M_LL).atLeast(0);
    if (deck && !effective && deckInTension) {
      const { f_deck = NO_STRESS } = aside(() => girderStresses(basis, { section, ...moments, concrete: "effective" }));
      state("f_deck", f_deck, "Tension in the deck, if it is uncracked", "6.10.1.1.1d");
      effective = f_deck.lessThan(ruptureModulus(basis, { f_c_prime: deck.f_c_prime }).times(2));
      note(
        effective
          ? "The tension is under 2$f_r$, so the deck counts."
          : "The tension reaches 2$f_r$, so the deck does not count.",
        "6.10.4.2.1",
      );
    }
    const concrete = effective ? "effective" : "cracked";
    const stresses = girderStresses(basis, { section, ...moments, concrete });
    const { f_top, f_bot } = stresses;
    const R_h = hybridFactor(basis, { section, stage: effective ? "shortTerm" : "cracked" });
    const limit = deck ? "0.95 * R_h * F_yf" : "0.80 * R_h * F_yf";
    const F_top = step("F_top", "ksi", limit, { R_h, F_yf: top.F_y }, "Limit for the top flange");
    const F_bot = step("F_bot", "ksi", limit, { R_h, F_yf: bottom.F_y }, "Limit for the bottom flange");
    if (!deck) limitLateralStress(f_l, top.F_y, "top");
    limitLateralStress(f_l, bottom.F_y, "bottom");
    const values = { f_top, f_bot, f_l, F_top, F_bot };
    checkThat(
      "Service II, top flange",
      withLateral("abs(f_top)", "f_l / 2", deck ? NO_STRESS : f_l),
      "F_top",
      values,
      deck ? "6.10.4.2.2-1" : "6.10.4.2.2-3",
      "service",
    );
    checkThat(
      "Service II, bottom flange",
      withLateral("abs(f_bot)", "f_l / 2", f_l),
      "F_bot",
      values,
      deck ? "6.10.4.2.2-2" : "6.10.4.2.2-3",
      "service",
    );
    const result = { ...stresses, concrete, F_top, F_bot } as const;
    if (deck && f_bot.atLeast(0) && D.over(t_w) <= 150) {
      note("Web bend-buckling need not be checked in composite positive flexure.", "6.10.4.2.2");
      return result;
    }
    const { F_crw } = webBendBuckling(basis, { section, f_top, f_bot, R_h });
    checkThat(
      "Service II, web bend-buckling",
      "max(-f_top, -f_bot, 0)",
      "F_crw",
      { f_top, f_bot, F_crw },
      "6.10.4.2.2-4",
      "service",
    );
    return { ...result, F_crw };
  },
);

export interface DeckTensionArguments {
  section: GirderSection;
  /** Longitudinal tension at the top of the deck, at Service II or under the factored construction loads. */
  f_deck: Stress;
  /** All the longitudinal bars within the effective width. */
  A_s: Area;
  /** The deck's full thickness. */
  h: Length;
  /** The concrete's strength at the time, if it is less than the section's `f_c_prime`. */
  f_ci_prime?: Stress;
  /** The dead load moment here is negative, for owners who ask for the bars there at any stress. By default, as `f_deck` is tensile. */
  hogging?: boolean;
}

/** Checks the least longitudinal steel of a deck whose tension passes 0.9 f_r. */
export const deckTensionSteel = defineProcedure(
  {
    ...AGREED,
    id: "steel.deckTensionSteel",
    ref: "6.10.1.7",
    title: "Longitudinal steel in a deck under tension",
    covers: ["6.10.3.2.4"],
  },
  (basis, { section, f_deck, A_s, h, f_ci_prime }: DeckTensionArguments): { A_s_req: Area } => {
    const { b_eff, f_c_prime } = deckOf(section);
    requirePositive({ h });
    requireNonNegative({ A_s });
    if (f_ci_prime) requireRange("f_ci_prime", f_ci_prime, [null, f_c_prime]);
    const f_r = ruptureModulus(basis, { f_c_prime: f_ci_prime ?? f_c_prime });
    const formula = "f_deck > 0.9 * f_r ? 0.01 * b_eff * h : 0";
    const A_s_req = step("A_s_req", "in^2", formula, { f_deck, f_r, b_eff, h }, "Least area of bars");
    checkThat("Longitudinal deck steel", "A_s_req", "A_s", { A_s_req, A_s }, "6.10.1.7", "detailing");
    return { A_s_req };
  },
);

export interface Constructibility extends BracedFlange {
  /** Sizes of the stresses in the compression and the tension flange. */
  f_bu: Stress;
  f_bt: Stress;
  lambda_w: number;
  lambda_rw: number;
}

/** Checks the steel alone in flexure while the deck is placed. `M_u` is the factored moment, sagging positive. */
export const constructibility = defineProcedure(
  {
    ...WORKED_THROUGHOUT,
    id: "steel.constructibility",
    ref: "6.10.3.2",
    title: "Flexure during construction",
    covers: ["6.10.3.2.1-1", "6.10.3.2.1-2", "6.10.3.2.1-3", "6.10.3.2.2-1"],
  },
  (
    basis,
    { section, M_u, L_b, C_b, adjoining, f_l }: Bracing & { section: GirderSection; M_u: Moment },
  ): Constructibility => {
    const flexure = M_u.lessThan(0) ? "negative" : "positive";
    const { S_t, S_b } = section.steel;
    const [S_xc, S_xt] = flexure === "positive" ? [S_t, S_b] : [S_b, S_t];
    const f_bu = step(
      "f_bu",
      "ksi",
      "abs(M_u) / S_xc",
      { M_u, S_xc },
      `Compression in the ${flexure === "positive" ? "top" : "bottom"} flange`,
    );
    const f_bt = step("f_bt", "ksi", "abs(M_u) / S_xt", { M_u, S_xt }, "Tension in the other flange");
    const flange = bracedFlange(basis, { section, flexure, f_bu, finished: false, L_b, C_b, adjoining, f_l });
    const { R_h, F_nc, D_c } = flange;
    const { F_yc, F_yt } = flangesIn(section, flexure);
    const values = { f_bu, f_bt, f_l: flange.f_l, phi_f: flexureFactor(basis), R_h, F_yc, F_yt, F_nc };
    checkThat(
      "Construction, flange yielding",
      withLateral("f_bu", "f_l", flange.f_l),
      "phi_f * R_h * F_yc",
      values,
      "6.10.3.2.1-1",
      "strength",
    );
    checkThat(
      "Construction, flange buckling",
      withLateral("f_bu", "f_l / 3", flange.f_l),
      "phi_f * F_nc",
      values,
      "6.10.3.2.1-2",
      "strength",
    );
    const [, f_l_t] = lateralStresses(f_l, flexure);
    limitLateralStress(f_l_t, F_yt, stretched(flexure));
    checkThat(
      "Construction, tension flange",
      withLateral("f_bt", "f_l", f_l_t),
      "phi_f * R_h * F_yt",
      { ...values, f_l: f_l_t },
      "6.10.3.2.2-1",
      "strength",
    );
    const { lambda_w, lambda_rw } = webSlenderness(basis, section, flexure, D_c);
    if (lambda_w > lambda_rw) {
      const [f_top, f_bot] = flexure === "positive" ? [f_bu.negated(), f_bt] : [f_bt, f_bu.negated()];
      const { F_crw } = webBendBuckling(basis, { section, f_top, f_bot, R_h });
      checkThat(
        "Construction, web bend-buckling",
        "f_bu",
        "phi_f * F_crw",
        { ...values, F_crw },
        "6.10.3.2.1-3",
        "strength",
      );
    } else note("The web is not slender, so its bend-buckling need not be checked.", "6.10.3.2.1");
    return { ...flange, f_bu, f_bt, lambda_w, lambda_rw };
  },
);
