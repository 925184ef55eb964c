/** The one composite section: a girder with its uncracked deck and haunch, transformed to the girder's material. */
import { step } from "../../calc";
import type { Area, Inertia, Length, SectionModulus } from "../../units";

export interface CompositeParts {
  /** The girder's depth, area, inertia and centroid. */
  h: Length;
  A_g: Area;
  I_g: Inertia;
  y_b: Length;
  b_eff: Length;
  t_s: Length;
  t_h: Length;
  /** Zero where the haunch only raises the deck. */
  b_h: Length;
  /** The girder's modulus over the deck's. */
  n: number;
}

/** Heights are above the soffit. */
export interface Composite {
  h_c: Length;
  /** Transformed width of the deck, with its area, centroid and own inertia. */
  b_tr: Length;
  A_d: Area;
  y_d: Length;
  I_d: Inertia;
  A_c: Area;
  /** First and second moments of the whole about the soffit. */
  Q_0: SectionModulus;
  I_0: Inertia;
  y_bc: Length;
  /** From the composite centroid up to the top of the girder. */
  y_tc: Length;
  I_c: Inertia;
}

export function composite({ h, A_g, I_g, y_b, b_eff, t_s, t_h, b_h, n }: CompositeParts): Composite {
  const h_c = step("h_c", "in", "h + t_h + t_s", { h, t_h, t_s }, "Composite depth");
  const b_tr = step("b_tr", "in", "b_eff / n", { b_eff, n }, "Transformed width of the deck");
  const A_d = step("A_d", "in^2", "b_tr * t_s", { b_tr, t_s }, "Its area");
  const y_d = step("y_d", "in", "h_c - t_s / 2", { h_c, t_s }, "Its centroid, above the soffit");
  const I_d = step("I_d", "in^4", "b_tr * t_s ** 3 / 12", { b_tr, t_s }, "Its own inertia");
  const A_h = step("A_h", "in^2", "b_h * t_h / n", { b_h, t_h, n }, "Transformed area of the haunch");
  const y_h = step("y_h", "in", "h + t_h / 2", { h, t_h }, "Its centroid");
  const parts = { A_g, y_b, I_g, A_d, y_d, I_d, A_h, y_h, t_h };
  const A_c = step("A_c", "in^2", "A_g + A_h + A_d", parts, "Composite area");
  const Q_0 = step("Q_0", "in^3", "A_g * y_b + A_h * y_h + A_d * y_d", parts, "First moment about the soffit");
  const I_0 = step(
    "I_0",
    "in^4",
    "I_g + A_g * y_b ** 2 + A_h * (y_h ** 2 + t_h ** 2 / 12) + I_d + A_d * y_d ** 2",
    parts,
    "Second moment about the soffit",
  );
  const y_bc = step("y_bc", "in", "Q_0 / A_c", { Q_0, A_c }, "Composite centroid");
  const y_tc = step("y_tc", "in", "h - y_bc", { h, y_bc }, "From it to the top of the girder");
  const I_c = step("I_c", "in^4", "I_0 - A_c * y_bc ** 2", { I_0, A_c, y_bc }, "Composite inertia");
  return { h_c, b_tr, A_d, y_d, I_d, A_c, Q_0, I_0, y_bc, y_tc, I_c };
}
