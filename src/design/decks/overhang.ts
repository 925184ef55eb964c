import {
  assume,
  checkThat,
  choose,
  givens,
  note,
  part,
  requireNonNegative,
  requirePositive,
  sketch,
  state,
  step,
  table,
  type Basis,
} from "../../calc";
import { bar } from "../../catalog/bars";
import { flexuralResistance } from "../../lrfd/concrete/sections";
import { overhangCollision, overhangSection, overhangWheelMoment, tensionWithFlexure } from "../../lrfd/decks";
import type { BarrierImpact, BarrierResistance, OverhangCollision } from "../../lrfd/decks/collision";
import type { SlabLayer, TensionWithFlexure } from "../../lrfd/decks/tension-flexure";
import { strengthFactors, type DeckBars } from "../../lrfd/decks/transverse-bars";
import { CalcError, ft, inch, max, quantity, sum } from "../../units";
import type { Force, ForcePerLength, Length, MomentPerWidth, Stress, UnitWeight } from "../../units";

/** Transverse bars in the overhang. They count in proportion to their length beyond a section. */
export interface OverhangBars extends DeckBars {
  name: string;
  /** Depth of their center below the top of the structural deck. */
  d: Length;
  /** Development length, straight or hooked. */
  l_d: Length;
  /** From the deck's edge to the end of the bars that limits their development. */
  x_end: Length;
  /** That end is outboard for deck bars, and inboard for the leg of a barrier bar. */
  end: "outboard" | "inboard";
}

export interface OverhangRegion extends BarrierResistance {
  bars: readonly OverhangBars[];
}

export interface Overhang extends BarrierImpact {
  /** From the deck's edge to the barrier's toe. */
  x_toe: Length;
  /** Structural thickness at the edge and at the flange's tip, varying linearly between. */
  h_edge: Length;
  h_flange: Length;
  /** The barrier and whatever else stands outside its toe, each at `x` out from the toe. The structural slab is added. */
  loads: readonly { name: string; w: ForcePerLength; x: Length }[];
  /** Weight of the surfacing inside the toe. */
  q_DW: Stress;
  /** The test level's vertical force, and the length that it acts over. */
  F_v: Force;
  L_v: Length;
  /** From the toe out to the vertical force. */
  x_v: Length;
  interior: OverhangRegion;
  /** Next to a joint in the barrier. */
  end: OverhangRegion;
}

export interface OverhangSection {
  /** From the toe in to the section. */
  X: Length;
  h: Length;
  /** Dead load outside the section, and its moment. */
  w_D: ForcePerLength;
  M_D: MomentPerWidth;
}

type Collision = OverhangCollision & TensionWithFlexure & { M_u: MomentPerWidth };

export interface OverhangResult {
  toe: OverhangSection;
  beam: OverhangSection;
  interior: { toe: Collision; beam: Collision };
  end: { toe: Collision; beam: Collision };
  /** The vertical collision force at the beam: its arm, its moment, and the total with dead load. */
  vertical: { L_arm: Length; M_CV: MomentPerWidth; M_u: MomentPerWidth };
}

interface Deck {
  support: "precast I-beam" | "steel I-beam";
  L_oh: Length;
  b_f: Length;
  w_rc: UnitWeight;
  f_c_prime: Stress;
  f_y: Stress;
}

function describe(overhang: Overhang, { L_oh, b_f }: Deck): void {
  const { x_toe, h_edge, h_flange, H, H_e, F_t, F_v, L_v, x_v, q_DW } = overhang;
  requirePositive({ x_toe, h_edge, h_flange, H, F_v, L_v });
  requireNonNegative({ x_v, q_DW });
  for (const { w, x } of overhang.loads) requireNonNegative({ w, x });
  if (overhang.loads.length === 0) throw new CalcError("overhang.loads must list the barrier's weight");
  const tip = L_oh.minus(b_f.over(2));
  if (x_toe.greaterThan(tip))
    throw new CalcError(
      `the barrier's toe, x_toe = ${x_toe.toString()}, is over the beam's flange, which is not covered`,
      { code: "not-covered" },
    );
  givens("Overhang and barrier", {
    x_toe: [x_toe, "Edge of the deck to the barrier's toe"],
    h_edge: [h_edge, "Structural thickness at the edge"],
    h_flange: [h_flange, "Structural thickness at the flange"],
    w_s: [q_DW, "Surfacing inside the toe"],
    H: [H, "Height of the barrier"],
    F_t: [F_t, "Transverse force of the test level"],
    H_e: [H_e, "Its height"],
    F_v: [F_v, "Vertical force of the test level"],
    L_v: [L_v, "Its length"],
    x_v: [x_v, "Its distance outside the toe"],
  });
  table("Loads outside the toe", overhang.loads, { columns: { name: { heading: "Load" } } });
  const regions = (["interior", "end"] as const).map((Region) => ({
    Region,
    R_w: overhang[Region].R_w,
    M_c: overhang[Region].M_c,
    L_c: overhang[Region].L_c,
  }));
  table("Resistance of the barrier", regions);
  const [soffit, inner] = [h_flange.negated(), L_oh.plus(b_f)];
  sketch("Overhang, with the barrier drawn schematically", [
    {
      shape: "polygon",
      fill: "concrete",
      points: [
        [0, 0],
        [inner, 0],
        [inner, soffit],
        [tip, soffit],
        [0, h_edge.negated()],
      ],
    },
    {
      shape: "polygon",
      fill: "concrete",
      points: [
        [0, 0],
        [x_toe, 0],
        [x_toe.times(0.6), H],
        [0, H],
      ],
    },
    { shape: "rectangle", from: [tip, soffit], to: [tip.plus(b_f), soffit.minus(inch.times(3))] },
    { shape: "arrow", from: [L_oh, H_e], to: [x_toe.times(0.7), H_e], label: "$F_t$" },
    { shape: "dimension", from: [0, 0], to: [0, H], label: `$H$ = ${H.toString()}` },
    { shape: "dimension", from: [0, soffit], to: [L_oh, soffit], offset: -26, label: `$L_oh$ = ${L_oh.toString()}` },
  ]);
}

/** The bars' developed areas at `x` from the deck's edge. */
function developed(bars: readonly OverhangBars[], x: Length): SlabLayer[] {
  const rows = bars.map(({ name, size, s, d, l_d, x_end, end }) => {
    requirePositive({ s, d, l_d });
    requireNonNegative({ x_end });
    const beyond = x.minus(x_end).times(choose("the end", end, { outboard: 1, inboard: -1 }));
    const l_e = max(beyond, inch.times(0)).to(inch);
    const A_s = bar(size)
      .A_b.over(s)
      .times(Math.min(l_e.over(l_d), 1))
      .to(quantity(1, "in^2/ft"));
    return { name, Size: `No. ${size}`, s, d, x_end, l_e, l_d, A_s };
  });
  table("Steel developed at the section, in the ratio of $l_e$ to $l_d$", rows, {
    columns: { name: { heading: "Bars" } },
  });
  return rows;
}

type TopBars = Pick<SlabLayer, "A_s" | "d">;

/** The highest developed bars together with those bundled with them or laid between them, at their centroid. */
function topBars(layers: readonly SlabLayer[]): TopBars {
  const acting = layers.filter(({ A_s }) => A_s.greaterThan(0));
  const highest = acting.reduce((top, each) => (each.d.lessThan(top.d) ? each : top));
  const mat = acting.filter(({ d }) => d.atMost(highest.d.plus(inch)));
  const A_s = sum(mat.map((each) => each.A_s));
  return { A_s, d: sum(mat.map((each) => each.d.times(each.A_s.over(A_s)))) };
}

/** Checks the overhang at the barrier's toe and at the beam for the three design cases of Article A13.4.1. */
export function checkOverhang(basis: Basis, overhang: Overhang, deck: Deck): OverhangResult {
  const { x_toe, h_edge, h_flange, H, H_e, F_t, F_v, L_v, x_v, q_DW: w_s, loads } = overhang;
  const { L_oh, b_f, w_rc, f_c_prime, f_y, support } = deck;
  describe(overhang, deck);
  assume(
    "Not checked for the overhang: crack control, shear, the cutoff of its added bars, and the collision in the first bay, which can govern where the deck there is thinner or has fewer bars.",
  );
  const x_tip = step("x_tip", "in", "L_oh - b_f / 2", { L_oh, b_f }, "Edge of the deck to the flange");
  const w_b = state("w_b", sum(loads.map(({ w }) => w)), "Sum of the loads outside the toe");
  const M_b = state(
    "M_b",
    sum(loads.map(({ w, x }) => w.times(x))).to(quantity(1, "kip*ft/ft")),
    "Their moment about the toe",
  );
  const section = (title: string, X: Length): OverhangSection =>
    part(title, () => {
      const x = step("x", "in", "x_toe + X", { x_toe, X }, "Distance from the edge");
      const h = step(
        "h",
        "in",
        "h_edge + (h_flange - h_edge) * min(x / x_tip, 1)",
        { h_edge, h_flange, x, x_tip },
        "Structural thickness",
      );
      const values = { w_b, M_b, w_rc, h_edge, h, x, x_tip, X, w_s };
      // Over the flange the slab no longer tapers, so it weighs more than a trapezoid.
      const level = x.greaterThan(x_tip) ? " + w_rc * (h - h_edge) * (x - x_tip)" : "";
      const w_D = step(
        "w_D",
        "kip/ft",
        `w_b + w_rc * x * (h_edge + h) / 2 + w_s * X${level && `${level} / 2`}`,
        values,
        "Dead load",
      );
      const M_D = step(
        "M_D",
        "kip*ft/ft",
        `M_b + w_b * X + w_rc * x ** 2 * (2 * h_edge + h) / 6 + w_s * X ** 2 / 2${level && `${level} * (2 * x - x_tip) / 6`}`,
        values,
        "Dead load moment",
      );
      return { X, h, w_D, M_D };
    });
  const toe = section("Dead load at the toe", inch.times(0));
  const x_neg = overhangSection(basis, { support, b_f });
  const X = step("X", "in", "L_oh - x_neg - x_toe", { L_oh, x_neg, x_toe }, "Toe to the design section at the beam");
  const beam = section("Dead load at the beam", X);
  const wheel = X.greaterThan(ft) ? overhangWheelMoment(basis, { X: X.minus(ft) }) : undefined;
  if (!wheel)
    note(
      "A wheel 1 ft from the toe stands inside the design section, so traffic does not bend the overhang.",
      "3.6.1.3.1",
    );

  const extreme = (M_CT: MomentPerWidth, { M_D }: OverhangSection, M_LL?: MomentPerWidth): MomentPerWidth =>
    step(
      "M_u",
      "kip*ft/ft",
      `M_D + M_CT${M_LL ? " + 0.5 * M_LL" : ""}`,
      { M_D, M_CT, M_LL },
      "Extreme Event II",
      "A13.4.1",
    );
  const collision = (region: "interior" | "end", at: OverhangSection, where: string): Collision =>
    part(
      {
        title: `Transverse collision: ${region} region, at the ${where}`,
        location: `Overhang, ${region}, at the ${where}`,
      },
      () => {
        const { R_w, M_c, L_c, bars } = overhang[region];
        const forces = overhangCollision(basis, { R_w, M_c, L_c, H, F_t, H_e, region, X: at.X, h: at.h });
        const M_u = extreme(forces.M_CT, at, at === beam ? wheel : undefined);
        const layers = developed(bars, x_toe.plus(at.X));
        return {
          ...forces,
          M_u,
          ...tensionWithFlexure(basis, { h: at.h, layers, f_c_prime, f_y, N_u: forces.T, M_u }),
        };
      },
    );
  const interior = { toe: collision("interior", toe, "toe"), beam: collision("interior", beam, "beam") };
  const end = { toe: collision("end", toe, "toe"), beam: collision("end", beam, "beam") };

  const weaker = part("Resistance at the beam without tension", () => {
    const [a, b] = [topBars(interior.beam.layers), topBars(end.beam.layers)];
    const capacity = ({ A_s, d }: TopBars): number => A_s.times(beam.h.minus(d)).in(inch.pow(2));
    const top = capacity(a) <= capacity(b) ? a : b;
    note(
      `Only the top bars count, with any within 1 in below them, in the ${top === a ? "interior" : "end"} region, where they resist less.`,
    );
    return flexuralResistance(basis, {
      b: ft,
      A_s: top.A_s.times(ft).to(inch.pow(2)),
      d_s: beam.h.minus(top.d),
      f_c_prime,
      f_y,
    });
  });
  const vertical = part({ title: "Vertical collision", location: "Overhang, at the beam" }, () => {
    const L_arm = step("L_arm", "in", "x_v + X", { x_v, X }, "Arm of the vertical force");
    const M_CV = step("M_CT", "kip*ft/ft", "F_v / L_v * L_arm", { F_v, L_v, L_arm }, "Its moment", "A13.4.1");
    const M_u = extreme(M_CV, beam, wheel);
    checkThat("Vertical collision", "M_u * b", "M_n", { M_u, b: ft, M_n: weaker.M_n }, "A13.4.1", "extreme");
    return { L_arm, M_CV, M_u };
  });
  part({ title: "Strength I", location: "Overhang, at the beam" }, () => {
    const values = { M_D: beam.M_D, M_LL: wheel, ...strengthFactors(basis), w_s, X };
    const formula = `gamma_DC * M_D + (gamma_DW - gamma_DC) * w_s * X ** 2 / 2${wheel ? " + gamma_LL * M_LL" : ""}`;
    const M_u = step("M_u", "kip*ft/ft", formula, values, "Strength I", "Table 3.4.1-1");
    checkThat("Flexure", "M_u * b", "M_r", { M_u, b: ft, M_r: weaker.M_r }, "A13.4.1", "strength");
  });
  return { toe, beam, interior, end, vertical };
}
