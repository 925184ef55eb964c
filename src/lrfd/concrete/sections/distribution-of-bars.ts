/** Crack control away from the main bars: on the sides of deep members and across flanges in tension. */
import {
  checkThat,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  step,
} from "../../../calc";
import { ft, inch, type Area, type AreaPerWidth, type Length } from "../../../units";
import { needed } from "./needed";

const skinArea = defineEquation({
  ref: "5.6.7-3",
  title: "Skin steel on each side face",
  evidence: "text",
  result: { A_sk_min: "in^2/ft" },
  inputs: { d_l: "in" },
  formula: "0.012 * (d_l - 30)",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

export interface SkinReinforcementArguments {
  /** Depth from the compression face to the extreme tension steel. */
  d_l: Length;
  /** Flexural tension steel that is required. A quarter of it caps the skin steel of each face. */
  A_s: Area;
  /** Skin steel provided on each face, over half of `d_l`, and its spacing. When given, they are checked. */
  A_sk?: AreaPerWidth;
  s?: Length;
}

/** Skin steel of a member without prestress. None is needed where `d_l` is 3 ft or less. */
export const skinReinforcement = defineProcedure(
  { id: "concrete.skinReinforcement", ref: "5.6.7", title: "Skin reinforcement", evidence: "text" },
  (basis, { d_l, A_s, A_sk, s }: SkinReinforcementArguments): { A_sk_min: AreaPerWidth; s_max?: Length } => {
    requirePositive({ d_l, A_s, ...(s && { s }) });
    if (d_l.in(inch) <= 36 + 1e-9) {
      note(`The depth to the bars, ${d_l.toString()}, is not over 3 ft, so no skin steel is needed.`, "5.6.7");
      return { A_sk_min: inch.pow(2).over(ft).times(0) };
    }
    const A_sk_min = step(
      "A_sk_min",
      "in^2/ft",
      "min(A_sk_min, A_s / 4 / (d_l / 2))",
      { A_sk_min: skinArea(basis, { d_l }), A_s, d_l },
      "Held to a quarter of the flexural steel on each face",
      "5.6.7",
    );
    const s_max = step("s_max", "in", "min(d_l / 6, 12 * inch)", { d_l }, "Greatest spacing of skin steel", "5.6.7");
    if (A_sk) {
      requireNonNegative({ A_sk });
      checkThat("Skin steel", "A_sk_min", "A_sk", { A_sk_min, A_sk }, "5.6.7-3", "detailing");
      if (A_sk.greaterThan(0))
        checkThat(
          "Spacing of skin steel",
          "s",
          "s_max",
          { ...needed({ s }, "with A_sk"), s_max },
          "5.6.7",
          "detailing",
        );
    }
    return { A_sk_min, s_max };
  },
);

export interface TensionFlangeArguments {
  /** Effective width of the flange. */
  b_eff: Length;
  h_f: Length;
  /** Average of the adjacent spans. */
  L: Length;
}

/** The width over which a flange in tension carries the flexural bars, and the steel for the rest of it. */
export const tensionFlange = defineProcedure(
  { id: "concrete.tensionFlange", ref: "5.6.7", title: "Bars in a tension flange", evidence: "text" },
  (_basis, { b_eff, h_f, L }: TensionFlangeArguments): { b_t: Length; A_outer: Area } => {
    requirePositive({ b_eff, h_f, L });
    const b_t = step("b_t", "in", "min(b_eff, L / 10)", { b_eff, L }, "Width that holds the flexural bars", "5.6.7");
    return {
      b_t,
      A_outer: step(
        "A_outer",
        "in^2",
        "0.004 * (b_eff - b_t) * h_f",
        { b_eff, b_t, h_f },
        "Added steel in the outer parts of the flange",
        "5.6.7",
      ),
    };
  },
);
