import { checkThat, givens, note, part, requirePositive, state, step, type Basis } from "../../calc";
import {
  blockShear,
  boltBearing,
  boltShear,
  boltSpacing,
  connectionPlateShear,
  fillerReduction,
} from "../../lrfd/steel/connections";
import { requireCount } from "../../lrfd/steel/connections/bolt-sizes";
import { CalcError, inch, max, min, type Force, type Length } from "../../units";
import type { Splice } from "./inputs";
import { drawWebSplice } from "./sketches";

export interface WebSpliceResult {
  /** Design force: the resultant of the web's shear resistance and any horizontal force. */
  R_w: Force;
  /** Factored shear resistance of one bolt, allowing for a filler. */
  R_bolt: Force;
  /** Bolts that shear requires on each side of the joint. */
  N_req: number;
  /** Bolts provided on each side of the joint. */
  N: number;
  /** Factored resistance of the group, with each bolt limited by its shear and its holes' bearing. */
  R_r: Force;
  plates: { V_ry: Force; V_ru: Force; V_r: Force };
  block: { R_ru: Force; R_ry: Force; R_r: Force };
}

/** Checks the web's plates and bolts at the strength limit state. */
export function webSplice(basis: Basis, args: Splice, H_w: Force): WebSpliceResult {
  const { D, V_r, bolt, d_h, holes, plateSteel, left, right } = args;
  const { h_plate: h_p, t_plate: t_p, lines: n_l, rows: n_r, s, g, e_girder: e_g, e_plate: e_p } = args.web;
  requirePositive({ h_plate: h_p, t_plate: t_p, s, g, e_girder: e_g, e_plate: e_p });
  requireCount({ lines: n_l, rows: n_r }, 2);
  givens("Web splice plates and bolts", {
    h_p: [h_p, "Depth of the plates"],
    t_p: [t_p, "Thickness of each plate"],
    n_l: [n_l, "Vertical lines, each side of the joint"],
    n_r: [n_r, "Bolts in a line"],
    s: [s, "Vertical pitch"],
    g: [g, "Gage"],
    e_g: [e_g, "End distance in the web"],
    e_p: [e_p, "End distance in the plates"],
  });

  const e_v = step("e_v", "in", "(h_p - (n_r - 1) * s) / 2", { h_p, n_r, s }, "Edge distance at the top and bottom");
  if (h_p.greaterThan(D))
    throw new CalcError(`h_plate = ${h_p.toString()} is deeper than the web, D = ${D.toString()}`);
  if (min(e_v, e_g, e_p).atMost(d_h.over(2)) || min(s, g).atMost(d_h))
    throw new CalcError("the holes of the web splice overlap or cut an edge; check its depth, pitch and end distances");
  drawWebSplice(args.web, D, d_h);

  const t_w = state("t_w", min(left.t_w, right.t_w), "Thinner web");
  const R_w = step("R_w", "kip", "sqrt(V_r ** 2 + H_w ** 2)", { V_r, H_w }, "Design force", "6.13.6.1.3c");
  const thin = args.web.threads === "excluded" && t_p.atMost(inch.times(0.5));
  if (thin)
    note(
      "The threads count as included in the shear planes, since the plates are no thicker than 0.5 in.",
      "6.13.6.1.3c",
    );
  const shear = boltShear(basis, { bolt, threads: thin ? "included" : args.web.threads, N_s: 2 });
  const t_fill = max(left.t_w, right.t_w).minus(t_w);
  const A_p = min(D.times(t_w), h_p.times(t_p).times(2));
  const R = t_fill.greaterThan(0) ? fillerReduction(basis, { t_fill, b_fill: h_p, A_p }).R : state("R", 1, "No filler");
  const R_bolt = step("R_bolt", "kip", "R * R_r", { R, R_r: shear.R_r }, "Shear resistance of one bolt in this splice");
  const N_req = step("N_req", "1", "R_w / R_bolt", { R_w, R_bolt }, "Bolts required for shear");
  const N = step("N", "1", "n_l * n_r", { n_l, n_r }, "Bolts provided");

  // An inclined force is given the least clear distance in either direction.
  const inclined = H_w.greaterThan(0);
  const clear = (formula: string): Length =>
    step("L_c", "in", formula, { s, g, e_g, e_p, e_v, d_h }, "Least clear distance along the force");
  const R_web = part("Bearing on the web", () => {
    const L_c = clear(inclined ? "min(s - d_h, g - d_h, e_g - d_h / 2)" : "s - d_h");
    return boltBearing(basis, { d: bolt.d, t: t_w, F_u: args.webSteel.F_u, L_c }).R_r;
  });
  const R_plates = part("Bearing on the two plates", () => {
    const L_c = clear(inclined ? "min(s - d_h, g - d_h, e_v - d_h / 2, e_p - d_h / 2)" : "min(s - d_h, e_v - d_h / 2)");
    return boltBearing(basis, { d: bolt.d, t: t_p.times(2), F_u: plateSteel.F_u, L_c }).R_r;
  });
  const R_r = step(
    "R_r",
    "kip",
    "N * min(R_bolt, R_web, R_plates)",
    { N, R_bolt, R_web, R_plates },
    "Resistance of the group",
  );
  checkThat("Bolts in shear and bearing", "R_w", "R_r", { R_w, R_r }, "6.13.6.1.3c", "strength");
  boltSpacing(basis, { bolt, t: t_p, spacings: [s, g], edges: [e_v, e_g, e_p] });

  const sizes = { h_p, t_p, n_r, n_l, d_h, e_v, e_p, g };
  const plates = part("Shear in the plates", () => {
    const A_vg = step("A_vg", "in^2", "2 * h_p * t_p", sizes, "Gross area");
    const A_vn = step("A_vn", "in^2", "2 * (h_p - n_r * d_h) * t_p", sizes, "Net area");
    return connectionPlateShear(basis, { A_vg, A_vn, ...plateSteel, holes, V_u: R_w });
  });
  const block = part("Block shear in the plates", () => {
    const A_vg = step("A_vg", "in^2", "2 * (h_p - e_v) * t_p", sizes, "Gross area in shear");
    const A_vn = step("A_vn", "in^2", "2 * (h_p - e_v - (n_r - 0.5) * d_h) * t_p", sizes, "Net area in shear");
    const A_tn = step(
      "A_tn",
      "in^2",
      "2 * (e_p + (n_l - 1) * g - (n_l - 0.5) * d_h) * t_p",
      sizes,
      "Net area in tension",
    );
    return blockShear(basis, { A_vg, A_vn, A_tn, ...plateSteel, holes, R_u: R_w });
  });
  return { R_w, R_bolt, N_req, N, R_r, plates, block };
}
