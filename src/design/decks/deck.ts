import {
  assume,
  checkThat,
  defineProcedure,
  givens,
  part,
  requireNonNegative,
  requirePositive,
  state,
  step,
  table,
  type Basis,
} from "../../calc";
import { bar } from "../../catalog/bars";
import { barModulus, minimumStrength, modulus, temperatureSteel } from "../../lrfd/concrete";
import { requireGrade, type BarGrade } from "../../lrfd/concrete/sections/minimum-reinforcement";
import * as decks from "../../lrfd/decks";
import type { DeckUse } from "../../lrfd/decks/proportions";
import { deckRequirements } from "../../lrfd/decks/requirements";
import type { DeckBars } from "../../lrfd/decks/transverse-bars";
import { deckMoments } from "../../lrfd/distribution";
import {
  CalcError,
  type Angle,
  type AreaPerWidth,
  type Length,
  type MomentPerWidth,
  type Stress,
  type UnitWeight,
} from "../../units";
import { checkOverhang, type Overhang, type OverhangResult } from "./overhang";

/** A mat: its transverse bars, their clear cover, and the longitudinal bars. */
export interface DeckMat extends DeckBars {
  cover: Length;
  longitudinal: DeckBars;
}

export type LiveLoadMoments = Record<"M_LL_pos" | "M_LL_neg", MomentPerWidth>;

export interface DeckArguments {
  support: "precast I-beam" | "steel I-beam";
  /** Spacing of the beams, square to them. */
  S: Length;
  /** Skew of the supports. Some owners lay the transverse bars along a small skew, which lengthens their span. */
  skew?: Angle;
  use?: DeckUse;
  /** Width of the beam's top flange, and its thickness of web. */
  b_f: Length;
  t_w: Length;
  /** From the fascia beam's centerline to the deck's edge. */
  L_oh: Length;
  /** Width of the deck, out to out. */
  b_deck: Length;
  /** Full thickness, with any wearing course `t_wc`. */
  h: Length;
  t_wc?: Length;
  f_c_prime: Stress;
  /** Unit weight of the concrete for its modulus, and with its bars for loads. */
  w_c: UnitWeight;
  w_rc: UnitWeight;
  f_y: Stress;
  grade: BarGrade;
  /** Future wearing surface. */
  q_fws: Stress;
  /** Sizes of the live load moments, with multiple presence and the dynamic load allowance, in place of Table A4-1's. */
  liveLoad?: LiveLoadMoments;
  top: DeckMat;
  bottom: DeckMat;
  overhang?: Overhang;
}

export interface Deck {
  top: ReturnType<typeof decks.transverseBars>;
  bottom: ReturnType<typeof decks.transverseBars>;
  /** Present when an overhang was given. */
  overhang?: OverhangResult;
}

function listInputs(args: DeckArguments): void {
  const { S, b_f, t_w, L_oh, b_deck, h, t_wc, f_c_prime, w_c, w_rc, f_y, q_fws, top, bottom } = args;
  requirePositive({ S, b_f, t_w, L_oh, b_deck, h, w_rc, ...(t_wc && { t_wc }) });
  requireNonNegative({ q_fws });
  if (t_w.greaterThan(b_f) || b_f.atLeast(S))
    throw new CalcError("b_f must be at least t_w, and less than the spacing S");
  requireGrade(f_y, args.grade);
  givens(`Deck on ${args.support}s`, {
    S: [S, "Spacing of the beams"],
    skew: [args.skew, "Skew"],
    b_f: [b_f, "Width of the top flange"],
    t_w: [t_w, "Thickness of the web"],
    L_oh: [L_oh, "Overhang"],
    b_deck: [b_deck, "Width of the deck"],
    h: [h, "Thickness"],
    t_wc: [t_wc, "Wearing course, within that thickness"],
    f_c_prime: [f_c_prime, "Strength of the concrete"],
    w_c: [w_c, "Unit weight, for the modulus"],
    w_rc: [w_rc, "Unit weight, for loads"],
    f_y: [f_y, `Yield strength of the bars, ${args.grade}`],
    q_fws: [q_fws, "Future wearing surface"],
  });
  for (const [name, mat] of Object.entries({ top, bottom }))
    requirePositive({ [`${name}.s`]: mat.s, [`${name}.longitudinal.s`]: mat.longitudinal.s });
  const named = ({ size, s }: DeckBars): string => `No. ${size} at ${s.toString()}`;
  const mats = Object.entries({ Top: top, Bottom: bottom });
  table(
    "Reinforcement",
    mats.map(([Mat, mat]) => ({
      Mat,
      Cover: mat.cover,
      Transverse: named(mat),
      Longitudinal: named(mat.longitudinal),
    })),
  );
}

function steel(name: string, { size, s }: DeckBars, description: string): AreaPerWidth {
  requirePositive({ s });
  return step(name, "in^2/ft", "A_b / s", { A_b: bar(size).A_b, s }, description);
}

function liveLoadMoments(
  basis: Basis,
  { liveLoad, support, S, b_f, L_oh }: DeckArguments,
  span: Length,
): LiveLoadMoments {
  if (liveLoad) {
    return {
      M_LL_pos: state("M_LL_pos", liveLoad.M_LL_pos, "Positive live load moment, as given"),
      M_LL_neg: state("M_LL_neg", liveLoad.M_LL_neg, "Negative live load moment, as given"),
    };
  }
  assume("There are three or more parallel beams, with at least 14 ft between the outer two.", "A4");
  decks.tableOverhangLimits(basis, { S, L_oh });
  return deckMoments(basis, { S: span, x_neg: decks.negativeMomentSection(basis, { support, b_f }) });
}

/** Checks a cast-in-place deck on I-beams by the strip method, and its overhang under a concrete barrier. */
export const deck = defineProcedure(
  { id: "design.deck", ref: "9.7.3", title: "Concrete deck", evidence: "example" },
  (basis, args: DeckArguments): Deck => {
    const { S, b_f, t_w, L_oh, h, t_wc, f_c_prime, w_c, w_rc, f_y, grade, q_fws } = args;
    listInputs(args);
    const span = args.skew ? decks.stripSpan(basis, { S, skew: args.skew }) : S;
    const lie = span.greaterThan(S.times(1 + 1e-9))
      ? "along the skew. Their spacing is measured square to them, and the overhang is checked as if they were square to its edge"
      : "square to the traffic";
    assume(`The deck is a continuous strip on rigid supports, with its main bars ${lie}.`, "4.6.2.1");
    assume("The deck's load modifier is 1.00.", "1.3.2.1");
    assume(
      "Not checked for the deck: the cover given, the greatest spacing of the bottom longitudinal bars, edge beams, longitudinal bars for the girders' negative moment, and the barrier itself.",
    );
    const b_oh = step("b_oh", "in", "(b_f - t_w) / 2", { b_f, t_w }, "Overhang of the flange");
    const S_e = decks.effectiveSpan(basis, { S, b_f, b_oh });
    const { h_min, h_overhang } = decks.leastThickness(basis, { S_e, t_wc, use: args.use });
    checkThat("Thickness of the deck", "h_min", "h", { h_min, h }, "9.7.1.1", "detailing");
    minimumStrength(basis, { f_c_prime, use: "deck" });
    deckRequirements(basis, args);

    const { M_LL_pos, M_LL_neg } = liveLoadMoments(basis, args, span);
    const M_DC = decks.deadLoadMoment(basis, {
      q: step("q", "ksf", "w_rc * h", { w_rc, h }, "Weight of the deck"),
      S: span,
    });
    const M_DW = step(
      "M_DW",
      "kip*ft/ft",
      "M_DC * q_fws / (w_rc * h)",
      { M_DC, q_fws, w_rc, h },
      "Future wearing surface, in proportion",
    );
    const moduli = { E_c: modulus(basis, { f_c_prime, w_c }), E_s: barModulus(basis) };
    const n = step("n", "1", "E_s / E_c", moduli, "Modular ratio", "5.6.1");
    const mat = (face: "top" | "bottom", location: string, M_LL: MomentPerWidth): Deck["top"] => {
      const { size, s, cover } = args[face];
      const common = { h, t_wc, f_c_prime, f_y, grade, n, M_DC, M_DW };
      return part({ title: location, location }, () =>
        decks.transverseBars(basis, { ...common, face, size, s, cover, M_LL }),
      );
    };
    const top = mat("top", "Top bars", M_LL_neg);
    const bottom = mat("bottom", "Bottom bars", M_LL_pos);

    part({ title: "Bottom longitudinal bars", location: "Bottom longitudinal bars" }, () => {
      const A_s_main = steel("A_s_main", args.bottom, "Transverse steel");
      decks.distributionSteel(basis, { S_e, A_s_main, A_s: steel("A_s", args.bottom.longitudinal, "Steel provided") });
    });
    part({ title: "Top longitudinal bars", location: "Top longitudinal bars" }, () => {
      const { size, s } = args.top.longitudinal;
      temperatureSteel(basis, {
        component: "other",
        b: args.b_deck,
        h,
        f_y,
        s,
        A_s: steel("A_s", { size, s }, "Steel provided"),
      });
      decks.topDistributionSteel(basis, {
        A_s_main: steel("A_s_main", args.top, "Transverse steel"),
        A_b: bar(size).A_b,
        s,
      });
    });

    const { overhang } = args;
    if (!overhang) {
      assume("The overhang is designed separately.", "A13.4");
      return { top, bottom };
    }
    return part({ title: "Overhang", location: "Overhang" }, () => {
      if (h_overhang) {
        const { h_edge, h_flange } = overhang;
        const formula = `min(h_edge, h_flange)${t_wc ? " + t_wc" : ""}`;
        const h_oh = step("h_oh", "in", formula, { h_edge, h_flange, t_wc }, "Least thickness provided");
        checkThat("Thickness of the overhang", "h_overhang", "h_oh", { h_overhang, h_oh }, "9.7.1.1", "detailing");
      }
      return {
        top,
        bottom,
        overhang: checkOverhang(basis, overhang, { support: args.support, L_oh, b_f, w_rc, f_c_prime, f_y }),
      };
    });
  },
);
