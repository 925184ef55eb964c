import { checkThat, choose, defineEquation, defineProcedure, note, state, step } from "../../../calc";
import { CalcError, ksi, max, type Length, type Moment, type Stress } from "../../../units";
import { bracedFlange, type BracedFlange, type Bracing } from "./braced-flange";
import { E, flexureFactor, WORKED_THROUGHOUT, AGREED_THROUGHOUT } from "./constants";
import { lateralStresses, limitLateralStress, NO_STRESS, withLateral } from "./lateral-bending";
import { plasticMoment, yieldMoment } from "./plastic-moment";
import { deckOf, flangesIn, longitudinalStiffenersOf, stretched, type Flexure, type GirderSection } from "./section";
import { depthFromStresses, girderStresses, stagesOf, type GirderStresses, type StagedMoments } from "./stresses";
import { hybridFactor, loadSheddingFactor } from "./web-factors";

export const compactMoment = defineEquation({
  ref: "6.10.7.1.2-2",
  title: "Nominal resistance of a compact section",
  ...AGREED_THROUGHOUT,
  covers: ["6.10.7.1.2-1"],
  result: { M_n: "kip*ft" },
  inputs: { M_p: "kip*ft", M_y: "kip*ft", D_p: "in", D_t: "in" },
  formula: "D_p <= 0.1 * D_t ? M_p : M_p * (1.07 - 0.7 * D_p / D_t)",
});

/** Factored resistances of the flanges, as sizes. */
export interface FlangeResistances {
  F_rc: Stress;
  F_rt: Stress;
}

export interface PositiveFlexureArguments extends StagedMoments {
  section: GirderSection;
  /** The span is continuous, which limits the resistance to 1.3 R_h M_y. */
  continuous: boolean;
  /** Size of the factored lateral bending stress in the bottom flange. */
  f_l?: Stress;
}

/** A compact section has `M_y`, `M_n` and `M_r`; a noncompact one has `F_rc` and `F_rt`. */
export interface PositiveFlexure extends Partial<FlangeResistances> {
  compact: boolean;
  M_u: Moment;
  M_p: Moment;
  D_p: Length;
  D_t: Length;
  R_h: number;
  M_y?: Moment;
  M_n?: Moment;
  M_r?: Moment;
}

/** Strength of a straight composite section in positive flexure, compact or not, under its factored moments. */
export const positiveFlexure = defineProcedure(
  {
    ...WORKED_THROUGHOUT,
    id: "steel.positiveFlexure",
    ref: "6.10.7",
    title: "Composite section in positive flexure",
    covers: ["6.10.6.2.2-1", "6.10.7.1.1-1", "6.10.7.1.2-3", "6.10.7.3-1"],
  },
  (basis, args: PositiveFlexureArguments): PositiveFlexure => {
    const { section, f_l = NO_STRESS } = args;
    const { t_s, t_h, f_c_prime } = deckOf(section);
    const { d, D, t_w } = section;
    const continuous = choose("continuous", String(args.continuous), { true: true, false: false });
    const moments = stagesOf(args);
    const { F_yc, F_yt } = flangesIn(section, "positive");
    const M_u = step("M_u", "kip*ft", "M_D1 + M_D2 + M_LL", moments, "Factored moment");
    if (M_u.lessThan(0))
      throw new CalcError(`M_u = ${M_u.toString()} is negative; use flangeFlexure for negative flexure`);
    const { M_p, D_p, D_cp } = plasticMoment(basis, { section, flexure: "positive" });
    const D_t = step("D_t", "in", "d + t_h + t_s", { d, t_h, t_s }, "Depth of the composite section");
    checkThat("Ductility", "D_p", "0.42 * D_t", { D_p, D_t }, "6.10.7.3-1", "detailing");
    const lambda_cp = step("lambda_cp", "1", "2 * D_cp / t_w", { D_cp, t_w }, "Web slenderness at the plastic moment");
    const lambda_pw = step(
      "lambda_pw",
      "1",
      "3.76 * sqrt(E / F_yc)",
      { E, F_yc },
      "Limit of a compact web",
      "6.10.6.2.2-1",
    );
    const stocky = D.over(t_w) <= 150;
    const stiffened = longitudinalStiffenersOf(section).length > 0;
    const compact = max(F_yc, F_yt).in(ksi) <= 70 && stocky && !stiffened && lambda_cp <= lambda_pw;
    note(
      compact
        ? "The section is compact: the web meets this limit and $D$/$t_w$ ≤ 150, and neither flange is stronger than 70 ksi."
        : stiffened
          ? "The section is noncompact, since its web has a longitudinal stiffener."
          : "The section is noncompact: the web is past this limit or $D$/$t_w$ = 150, or a flange is stronger than 70 ksi.",
      "6.10.6.2.2",
    );
    const R_h = hybridFactor(basis, { section, stage: "shortTerm" });
    const phi_f = flexureFactor(basis);
    limitLateralStress(f_l, F_yt, "bottom");
    const common = { compact, M_u, M_p, D_p, D_t, R_h };
    if (compact) {
      const { M_y, M_yt } = yieldMoment(basis, { section, flexure: "positive", ...moments });
      let M_n = compactMoment(basis, { M_p, M_y, D_p, D_t });
      if (continuous)
        M_n = step(
          "M_n",
          "kip*ft",
          "min(M_n, 1.3 * R_h * M_y)",
          { M_n, R_h, M_y },
          "Limit in a continuous span",
          "6.10.7.1.2-3",
        );
      const M_r = step("M_r", "kip*ft", "phi_f * M_n", { phi_f, M_n }, "Factored resistance");
      checkThat(
        "Positive flexure",
        withLateral("M_u", "f_l * M_yt / (3 * F_yt)", f_l),
        "M_r",
        { M_u, f_l, M_yt, F_yt, M_r },
        "6.10.7.1.1-1",
        "strength",
      );
      return { ...common, M_y, M_n, M_r };
    }
    const { f_top, f_bot, f_deck = NO_STRESS } = girderStresses(basis, { section, ...moments });
    const R_b = stocky
      ? state("R_b", 1, "No load is shed in composite positive flexure", "6.10.1.10.2")
      : loadSheddingFactor(basis, {
          section,
          flexure: "positive",
          D_c: depthFromStresses(section, "positive", f_top, f_bot),
        }).R_b;
    const F_rc = step(
      "F_rc",
      "ksi",
      "phi_f * R_b * R_h * F_yc",
      { phi_f, R_b, R_h, F_yc },
      "Resistance of the top flange",
      "6.10.7.2.2-1",
    );
    const F_rt = step(
      "F_rt",
      "ksi",
      "phi_f * R_h * F_yt",
      { phi_f, R_h, F_yt },
      "Resistance of the bottom flange",
      "6.10.7.2.2-2",
    );
    checkThat("Compression flange", "abs(f_top)", "F_rc", { f_top, F_rc }, "6.10.7.2.1-1", "strength");
    checkThat(
      "Tension flange",
      withLateral("abs(f_bot)", "f_l / 3", f_l),
      "F_rt",
      { f_bot, f_l, F_rt },
      "6.10.7.2.1-2",
      "strength",
    );
    checkThat(
      "Deck compression",
      "max(-f_deck, 0)",
      "0.6 * f_c_prime",
      { f_deck, f_c_prime },
      "6.10.7.2.1",
      "strength",
    );
    return { ...common, F_rc, F_rt };
  },
);

export interface FlangeFlexureArguments extends StagedMoments, Bracing {
  section: GirderSection;
  /** Which flange is checked for buckling. By default, as the sign of the total moment says. */
  flexure?: Flexure;
}

export interface FlangeFlexure extends FlangeResistances, BracedFlange {
  flexure: Flexure;
  stresses: GirderStresses;
}

/** Strength, by flange stresses, of a composite section in negative flexure or a noncomposite section in either sense. */
export const flangeFlexure = defineProcedure(
  {
    ...WORKED_THROUGHOUT,
    id: "steel.flangeFlexure",
    ref: "6.10.8",
    title: "Flexure by flange stresses",
    covers: ["6.10.8.1.1-1", "6.10.8.1.2-1", "6.10.8.1.3-1", "6.10.8.3-1"],
  },
  (basis, args: FlangeFlexureArguments): FlangeFlexure => {
    const { section, L_b, C_b, adjoining, f_l } = args;
    const stresses = girderStresses(basis, { section, ...stagesOf(args) });
    const flexure = args.flexure ?? (stresses.M.greaterThan(0) ? "positive" : "negative");
    const { F_yt } = flangesIn(section, flexure);
    if (section.deck && flexure === "positive")
      throw new CalcError(
        "a composite section in positive flexure is checked by positiveFlexure; hogging moments are negative",
      );
    const [f_c, f_t] = flexure === "positive" ? [stresses.f_top, stresses.f_bot] : [stresses.f_bot, stresses.f_top];
    const f_bu = step(
      "f_bu",
      "ksi",
      "max(-f_c, 0)",
      { f_c },
      `Compression in the ${flexure === "positive" ? "top" : "bottom"} flange`,
    );
    const flange = bracedFlange(basis, { section, flexure, f_bu, finished: true, L_b, C_b, adjoining, f_l });
    const phi_f = flexureFactor(basis);
    const F_rc = step(
      "F_rc",
      "ksi",
      "phi_f * F_nc",
      { phi_f, F_nc: flange.F_nc },
      "Factored resistance in compression",
    );
    checkThat(
      "Compression flange",
      withLateral("f_bu", "f_l / 3", flange.f_l),
      "F_rc",
      { f_bu, f_l: flange.f_l, F_rc },
      "6.10.8.1.1-1",
      "strength",
    );
    const F_rt = step(
      "F_rt",
      "ksi",
      "phi_f * R_h * F_yt",
      { phi_f, R_h: flange.R_h, F_yt },
      "Factored resistance in tension",
      "6.10.8.3-1",
    );
    const f_l_t = section.deck ? NO_STRESS : lateralStresses(f_l, flexure)[1];
    limitLateralStress(f_l_t, F_yt, stretched(flexure));
    checkThat(
      "Tension flange",
      withLateral("abs(f_t)", "f_l / 3", f_l_t),
      "F_rt",
      { f_t, f_l: f_l_t, F_rt },
      section.deck ? "6.10.8.1.3-1" : "6.10.8.1.2-1",
      "strength",
    );
    return { ...flange, flexure, stresses, F_rc, F_rt };
  },
);
