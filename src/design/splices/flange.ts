import {
  aside,
  checkThat,
  choose,
  givens,
  note,
  part,
  requirePositive,
  state,
  step,
  table,
  type Basis,
} from "../../calc";
import {
  boltBearing,
  boltShear,
  boltSpacing,
  connectionPlateTension,
  fillerReduction,
  flangeSpliceForce,
} from "../../lrfd/steel/connections";
import { requireCount } from "../../lrfd/steel/connections/bolt-sizes";
import { boltBearingFactor } from "../../lrfd/steel/connections/factors";
import type { TensionResistance } from "../../lrfd/steel/connections/plates";
import { SUBSCRIPT } from "../../lrfd/steel/connections/splice-requirements";
import { CalcError, max, min, type Area, type Force, type Length, type Stress } from "../../units";
import { checkBlocks, type BlockPath, type TornPart } from "./block-paths";
import type { FlangeSplice, Splice, SplicedSection } from "./inputs";
import { drawFlangeSplice } from "./sketches";

interface Flange {
  b_f: Length;
  t_f: Length;
}

export interface FlangeSpliceResult extends Flange {
  A_n: Area;
  A_e: Area;
  /** Design yield resistance of the weaker flange, whose size is `b_f` by `t_f`. */
  P_fy: Force;
  /** Difference of the inner and outer plates' areas, over the larger. */
  imbalance: number;
  /** Gross areas of the outer and inner plates, and the outer plate's share of the force. */
  A_o: Area;
  A_i: Area;
  k_o: number;
  /** Factored shear resistance of one bolt, allowing for a filler and for unequal plates. */
  R_bolt: Force;
  /** Bolts that shear requires on each side of the joint. */
  N_req: number;
  /** Bolts provided on each side of the joint. */
  N: number;
  /** Factored resistance of the group, with each bolt limited by its shear and its holes' bearing. */
  R_r: Force;
  outer: TensionResistance & { blocks: BlockPath[] };
  inner: TensionResistance & { blocks: BlockPath[] };
  /** Block shear paths of the weaker flange. */
  blocks: BlockPath[];
}

function listInputs(splice: FlangeSplice): void {
  const { b_outer, t_outer, b_inner, t_inner, lines, rows, s, g, g_web, e_girder, e_plate } = splice;
  requirePositive({ b_outer, t_outer, b_inner, t_inner, s, g, g_web, e_girder, e_plate });
  requireCount({ lines, rows }, 2);
  if (lines % 2) throw new CalcError(`lines = ${lines} must be even: half lie on each side of the web`);
  givens("Flange splice plates and bolts", {
    b_o: [b_outer, "Width of the outer plate"],
    t_o: [t_outer, "Thickness of the outer plate"],
    b_i: [b_inner, "Width of each inner plate"],
    t_i: [t_inner, "Thickness of the inner plates"],
    n_h: [lines, "Lines of bolts"],
    n_r: [rows, "Bolts in a line, each side of the joint"],
    s: [s, "Pitch"],
    g: [lines > 2 ? g : undefined, "Gage"],
    g_web: [g_web, "Gage across the web"],
    e_g: [e_girder, "End distance in the flange"],
    e_p: [e_plate, "End distance in the plates"],
  });
}

/** The bolt group on the side of the thinner flange, which has both the filler and the least bearing. */
function boltGroup(
  basis: Basis,
  args: Splice,
  splice: FlangeSplice,
  [thin, thick]: readonly [Flange, Flange],
  { P_fy, k_o, A_s }: { P_fy: Force; k_o: number; A_s: Area },
): Pick<FlangeSpliceResult, "R_bolt" | "N_req" | "N" | "R_r"> {
  const { bolt, d_h } = args;
  const { lines: n_h, rows: n_r, s, threads } = splice;

  const shear = boltShear(basis, { bolt, threads, N_s: 2, L_joint: s.times(n_r - 1) });
  let R: number;
  if (thick.t_f.greaterThan(thin.t_f)) {
    const t_fill = step(
      "t_fill",
      "in",
      "t_2 - t_1",
      { t_2: thick.t_f, t_1: thin.t_f },
      "Filler, as wide as the outer plate",
    );
    const A_p = step(
      "A_p",
      "in^2",
      "min(b_f * t_f, A_s)",
      { ...thin, A_s },
      "Smaller of the flange and its splice plates",
    );
    R = fillerReduction(basis, { t_fill, b_fill: splice.b_outer, A_p }).R;
  } else R = state("R", 1, "No filler");
  const perBolt = k_o === 0.5 ? "R * R_r" : "R * R_r / (2 * max(k_o, 1 - k_o))";
  const R_bolt = step(
    "R_bolt",
    "kip",
    perBolt,
    { R, R_r: shear.R_r, k_o },
    "Shear resistance of one bolt in this splice",
  );
  const N_req = step("N_req", "1", "P_fy / R_bolt", { P_fy, R_bolt }, "Bolts required for shear");
  const N = step("N", "1", "n_h * n_r", { n_h, n_r }, "Bolts provided");

  const plates = { t_o: splice.t_outer, t_i: splice.t_inner, k_o };
  const t_p = step(
    "t_p",
    "in",
    "min(t_o / k_o, t_i / (1 - k_o))",
    plates,
    "Thickness of the plates in bearing, for the whole force",
  );
  const hole = (
    Hole: string,
    t: Length,
    F_u: Stress,
    L_c: Length,
  ): { Hole: string; t: Length; L_c: Length; R_r: Force } => ({
    Hole,
    t,
    L_c,
    R_r: aside(() => boltBearing(basis, { d: bolt.d, t, F_u, L_c })).R_r,
  });
  const holes = [
    hole("Flange, end row, $R_fe$", thin.t_f, args.flangeSteel.F_u, splice.e_girder.minus(d_h.over(2))),
    hole("Flange, other rows, $R_fo$", thin.t_f, args.flangeSteel.F_u, s.minus(d_h)),
    hole("Plates, end row, $R_pe$", t_p, args.plateSteel.F_u, splice.e_plate.minus(d_h.over(2))),
    hole("Plates, other rows, $R_po$", t_p, args.plateSteel.F_u, s.minus(d_h)),
  ] as const;
  note(
    "A hole resists $phi_bb$ times 2.4 $d$ $t$ $F_u$, or 1.2 $L_c$ $t$ $F_u$ where the clear distance $L_c$ is less than 2 $d$.",
    "6.13.2.9",
  );
  boltBearingFactor(basis);
  table("Factored bearing resistance of one hole", holes, { ref: "6.13.2.9" });
  const values = { R_bolt, R_fe: holes[0].R_r, R_fo: holes[1].R_r, R_pe: holes[2].R_r, R_po: holes[3].R_r };
  const R_1 = step("R_1", "kip", "min(R_bolt, R_fe, R_po)", values, "A bolt next to the joint");
  const R_2 = step("R_2", "kip", "min(R_bolt, R_fo, R_pe)", values, "A bolt at the plates' end");
  const R_3 = step("R_3", "kip", "min(R_bolt, R_fo, R_po)", values, "A bolt between them");
  const R_r = step(
    "R_r",
    "kip",
    "n_h * (R_1 + R_2 + (n_r - 2) * R_3)",
    { n_h, n_r, R_1, R_2, R_3 },
    "Resistance of the group",
  );
  checkThat("Bolts in shear and bearing", "P_fy", "R_r", { P_fy, R_r }, "6.13.6.1.3b", "strength");
  return { R_bolt, N_req, N, R_r };
}

/** Checks the plates and bolts of one flange for the design yield resistance of the weaker side. */
export function flangeSplice(basis: Basis, args: Splice, which: "top" | "bottom"): FlangeSpliceResult {
  const { bolt, d_h, holes, left, right, flangeSteel, plateSteel } = args;
  const splice = args[which];
  const name = choose("the flange", which, { top: "Top", bottom: "Bottom" });
  listInputs(splice);
  const { b_outer: b_o, t_outer: t_o, b_inner: b_i, t_inner: t_i, lines: n_h, s, g, g_web } = splice;

  const flangeOf = (side: SplicedSection): Flange => ({
    b_f: side[`b_${SUBSCRIPT[which]}`],
    t_f: side[`t_${SUBSCRIPT[which]}`],
  });
  const [a, b] = [flangeOf(left), flangeOf(right)];

  const group = g.times(n_h / 2 - 1);
  const edgeOf = (width: Length): Length => width.minus(g_web).over(2).minus(group);
  const e_inner = b_i.minus(group).over(2);
  const b_least = min(a.b_f, b.b_f);
  const edges = [edgeOf(b_o), e_inner, edgeOf(b_least), splice.e_girder, splice.e_plate];
  const spacings = [s, g_web, ...(n_h > 2 ? [g] : [])];
  if (edges.some((edge) => edge.atMost(d_h.over(2))) || spacings.some((spacing) => spacing.atMost(d_h)))
    throw new CalcError(
      `the holes of the ${which} flange splice overlap or cut an edge; check its widths, gages and end distances`,
    );
  if (g_web.minus(e_inner.times(2)).lessThan(max(left.t_w, right.t_w)))
    throw new CalcError(
      `the inner plates of the ${which} flange splice run into the web; widen g_web or narrow b_inner`,
    );
  drawFlangeSplice(`${name} flange splice in plan`, splice, b_least, d_h);

  const forceOf = (flange: Flange): ReturnType<typeof flangeSpliceForce> =>
    flangeSpliceForce(basis, { ...flange, ...flangeSteel, n_h, d_h });
  const [weak, strong] = aside(() => forceOf(a).P_fy.atMost(forceOf(b).P_fy)) ? [a, b] : [b, a];
  note(
    `The ${weak === a ? "left" : "right"} girder's flange sets the design force; the other is no weaker.`,
    "6.13.6.1.3b",
  );
  const { A_n, A_e, P_fy } = forceOf(weak);

  const A_o = step("A_o", "in^2", "b_o * t_o", { b_o, t_o }, "Area of the outer plate");
  const A_i = step("A_i", "in^2", "2 * b_i * t_i", { b_i, t_i }, "Area of the inner plates");
  const imbalance = step("delta", "1", "abs(A_o - A_i) / max(A_o, A_i)", { A_o, A_i }, "Difference of the areas");
  const k_o = step(
    "k_o",
    "1",
    "delta <= 0.1 ? 0.5 : A_o / (A_o + A_i)",
    { delta: imbalance, A_o, A_i },
    "The outer plate's share",
    "C6.13.6.1.3b",
  );
  const byThickness = a.t_f.atMost(b.t_f) ? ([a, b] as const) : ([b, a] as const);
  const bolts = part("Bolts", () => boltGroup(basis, args, splice, byThickness, { P_fy, k_o, A_s: A_o.plus(A_i) }));
  const t = min(t_o, t_i);
  boltSpacing(basis, { bolt, t, spacings, edges });
  checkThat("Pitch against buckling of the plates", "s", "12 * t", { s, t }, "6.13.2.6.3", "detailing");

  const plate = (torn: Pick<TornPart, "part" | "t" | "edge">, A_g: Area): FlangeSpliceResult["outer"] =>
    part({ title: `${name} flange: ${torn.part}`, location: `${name} flange, ${torn.part}` }, () => {
      const P_u = step(
        "P_u",
        "kip",
        torn.part === "outer plate" ? "k_o * P_fy" : "(1 - k_o) * P_fy",
        { k_o, P_fy },
        "Share of the design force",
      );
      const A_net = step("A_net", "in^2", "A_g - n_h * d_h * t", { A_g, n_h, d_h, t: torn.t }, "Net area", "6.8.3");
      const tension = connectionPlateTension(basis, { A_g, A_n: A_net, ...plateSteel, holes, P_u });
      const blocks = checkBlocks(
        basis,
        { ...torn, end: splice.e_plate, steel: plateSteel, R_u: P_u },
        splice,
        d_h,
        holes,
      );
      return { ...tension, blocks };
    });
  const outer = plate({ part: "outer plate", t: t_o, edge: edgeOf(b_o) }, A_o);
  const inner = plate({ part: "inner plates", t: t_i, edge: e_inner }, A_i);

  const tear = (flange: Flange): BlockPath[] => {
    const side = flange === a ? "left girder" : "right girder";
    const torn = { t: flange.t_f, edge: edgeOf(flange.b_f), end: splice.e_girder, steel: flangeSteel, R_u: P_fy };
    return part({ title: `${name} flange: ${side}`, location: `${name} flange, ${side}` }, () =>
      checkBlocks(basis, { ...torn, part: "flange" }, splice, d_h, holes),
    );
  };
  const blocks = tear(weak);
  if (strong.t_f.lessThan(weak.t_f) || strong.b_f.lessThan(weak.b_f)) tear(strong);
  return { ...weak, A_n, A_e, P_fy, imbalance, A_o, A_i, k_o, ...bolts, outer, inner, blocks };
}
