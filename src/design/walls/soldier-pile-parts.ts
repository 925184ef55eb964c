/** The parts of a soldier pile wall: what they are, the checks of the pile and the facing, and their sketch. */
import {
  assume,
  checkThat,
  part,
  requirePositive,
  sketch,
  state,
  step,
  valueText,
  type Basis,
  type Shape,
} from "../../calc";
import type { SteelShape } from "../../catalog/steel";
import { E as E_STEEL } from "../../lrfd/steel/girders/constants";
import type { GroundAnchor } from "../../lrfd/walls/anchors";
import type { BarLayer } from "../../lrfd/walls/requirements";
import { resistanceFactor } from "../../lrfd/walls/resistance-factors";
import { ft, tan, type Force, type Length, type Moment, type Stress, type UnitWeight } from "../../units";
import type { Diagram } from "./pile-pressure";
import { designStrip, simpleSpan, stripMaterials, type WallConcrete } from "./strip";
import { at, dimension } from "./wall-sketch";

export interface SoldierPileWallArguments {
  /** From the top of the wall to the design grade, and from there to the tip. */
  H: Length;
  D: Length;
  /** Spacing of the piles, and the diameter of their concreted holes. */
  S: Length;
  b: Length;
  pile: SteelShape;
  F_y: Stress;
  /** One granular soil, level behind the wall, with horizontal coefficients. */
  soil: { gamma_s: UnitWeight; k_a: number; k_p: number; h_eq: Length };
  /**
   * Fresh water, at heights above the design grade. The soil below the grade is submerged, so give zero for water that
   * stands at the grade or within reach of the piles below it. Every case is checked both with it and without it.
   */
  water?: { behind: Length; front: Length; gamma_sat: UnitWeight };
  /** The seismic coefficient, the horizontal coefficients of pressure that go with it, and the factor on live load. */
  earthquake?: { k_h: number; k_AE: number; k_PE: number; gamma_EQ?: number };
  /** Anchors from the top down, each at depth `z`. Leave them out for a cantilever. */
  anchors?: readonly (GroundAnchor & { z: Length })[];
  /** Factored resistance of the ground to a pile's downward load. It is needed with anchors. */
  R_r?: Force;
  /** Timber lagging: its thickness, and its bending strength with every adjustment for LRFD but φ. */
  lagging?: { t: Length; F_b: Stress };
  /** A concrete fascia and its horizontal bars, which takes the whole pressure once the lagging has gone. */
  fascia?: WallConcrete & { t: Length; bars: BarLayer };
}

export function checkPile(
  basis: Basis,
  { pile, F_y }: SoldierPileWallArguments,
  M_u: Moment,
  V_u: Force,
  P_u: Force,
): void {
  const { b_f, t_f, t_w, d, A, S_x } = pile;
  const values = { b_f, t_f, t_w, d, A, S_x, F_y, E: E_STEEL, M_u, V_u, P_u };
  assume(
    "The lagging, the soil and the concrete in the hole brace the pile against buckling. The pile does not corrode.",
  );
  const slender = {
    lambda_f: step("lambda_f", "1", "b_f / (2 * t_f)", values, `Slenderness of the flange, ${pile.name}`),
    lambda_p: step("lambda_p", "1", "0.38 * sqrt(E / F_y)", values, "Limit for a compact flange", "6.10.8.2.2"),
    lambda_r: step(
      "lambda_r",
      "1",
      "0.56 * sqrt(E / (0.7 * F_y))",
      values,
      "Limit for a noncompact flange",
      "6.10.8.2.2",
    ),
  };
  const F_n = step(
    "F_n",
    "ksi",
    "min(1 - 0.3 * (lambda_f - lambda_p) / (lambda_r - lambda_p), 1) * F_y",
    { ...slender, F_y },
    "Resistance of the flange",
    "6.10.8.2.2",
  );
  const phi_f = resistanceFactor(basis, { of: "flexure of a vertical element", symbol: "phi_f" });
  const stress = P_u.greaterThan(0) ? "M_u / S_x + P_u / A" : "M_u / S_x";
  checkThat("Pile flexure", stress, "phi_f * F_n", { ...values, phi_f, F_n }, "11.8.5.1", "strength");
  checkThat(
    "Web that yields in shear",
    "(d - 2 * t_f) / t_w",
    "1.12 * sqrt(5 * E / F_y)",
    values,
    "6.10.9.3.2",
    "detailing",
  );
  checkThat("Pile shear", "V_u", "0.58 * F_y * (d - 2 * t_f) * t_w", values, "6.10.9.2", "strength");
}

export function drawWall({ H, D, b, anchors = [] }: SoldierPileWallArguments, earth: Diagram, p: Stress): void {
  const [h, d, r] = [H.in(ft), D.in(ft), b.in(ft) / 2];
  const scale = (0.35 * h) / Math.max(...earth.map(([, q]) => q));
  const shapes: Shape[] = [
    {
      shape: "polygon",
      points: [
        at(0, 0),
        at(0.9 * h, 0),
        at(0.9 * h, -h - d - 1),
        at(-0.6 * h, -h - d - 1),
        at(-0.6 * h, -h),
        at(0, -h),
      ],
      fill: "soil",
      pen: "thin",
    },
    { shape: "rectangle", from: at(-r, -h), to: at(r, -h - d), fill: "concrete" },
    { shape: "polygon", points: [...earth.map(([z, q]) => at(r + q * scale, -z)), at(r, -h)], fill: "load" },
    { shape: "rectangle", from: at(-r / 2, 0), to: at(r / 2, -h - d), fill: "steel" },
    { shape: "text", at: at(0.45 * h, 0.04 * h), text: `Greatest earth pressure ${valueText(p)}` },
    dimension(at(-0.6 * h, -h), at(-0.6 * h, 0), "H", H),
    dimension(at(-0.6 * h, -h - d), at(-0.6 * h, -h), "D", D),
  ];
  anchors.forEach(({ z, inclination }, i) =>
    shapes.push(
      { shape: "line", points: [at(0, -z.in(ft)), at(0.9 * h, -z.in(ft) - 0.9 * h * tan(inclination))], pen: "heavy" },
      { shape: "text", at: at(-r, -z.in(ft)), text: `Anchor ${i + 1} at ${valueText(z)}`, align: "end" },
    ),
  );
  sketch("Section, with the unfactored earth pressure above the design grade", shapes, { height: 340 });
}

export function checkFacing(
  basis: Basis,
  { S, pile, lagging, fascia }: SoldierPileWallArguments,
  { name: governing, p_u }: { name: string; p_u: Stress },
  p_s: Stress,
): void {
  if (lagging)
    part({ title: "Lagging", location: "Lagging" }, () => {
      requirePositive({ ...lagging });
      const l = step("l", "ft", "S - b_f / 2", { S, b_f: pile.b_f }, "Span, between the middles of its bearings");
      const M = step(
        "M",
        "kip*ft/ft",
        "p_u * l ** 2 / 8",
        { p_u, l },
        "Moment of a simple span, with no arching",
        "11.8.5.2",
      );
      const phi = state("phi", 0.85, "Resistance factor of wood in flexure", "8.5.2.2");
      checkThat("Lagging flexure", "M", "phi * F_b * t ** 2 / 6", { M, phi, ...lagging }, "8.6.2", "strength");
      assume("The lagging's shear and bearing are not checked.");
    });
  if (!fascia) return;
  assume("The fascia's studs, vertical bars and bar development are not checked.");
  const effects = [
    { name: governing, limitState: "strength", ...simpleSpan(p_u, S) },
    { name: "Service I", limitState: "service", ...simpleSpan(p_s, S) },
  ] as const;
  const derive = (): void =>
    void step("M", "kip*ft/ft", "p_u * S ** 2 / 8", { p_u, S }, "Moment of a simple span, with no arching", "11.8.5.2");
  designStrip(basis, {
    title: "Fascia",
    h: fascia.t,
    materials: stripMaterials(basis, fascia),
    main: fascia.bars,
    reverse: fascia.bars,
    effects,
    derive,
  });
}
