import { CalcError } from "../units";

export type Vertex = readonly [x: number, y: number];

export interface PolygonProperties {
  A: number;
  x: number;
  y: number;
  /** About the centroid. */
  I_x: number;
  I_y: number;
  I_xy: number;
}

type Edge = readonly [Vertex, Vertex];

const edgesOf = (ring: readonly Vertex[]): Edge[] => ring.map((a, i) => [a, ring[(i + 1) % ring.length] ?? a]);

const turn = ([a, b]: Edge, c: Vertex): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

const cross = (p: Edge, q: Edge): boolean =>
  turn(p, q[0]) * turn(p, q[1]) < -1e-12 && turn(q, p[0]) * turn(q, p[1]) < -1e-12;

function encloses(ring: readonly Vertex[], point: Vertex): boolean {
  const passed = edgesOf(ring).filter(
    (edge) => edge[0][1] > point[1] !== edge[1][1] > point[1] && turn(edge, point) > 0 === edge[1][1] > edge[0][1],
  );
  return passed.length % 2 === 1;
}

function requireSimple(outline: readonly Vertex[], voids: readonly (readonly Vertex[])[]): void {
  const rings = [outline, ...voids];
  if (rings.some((ring) => ring.length < 3))
    throw new CalcError("an outline or a void needs at least three points", { code: "missing-input" });
  const edges = rings.flatMap(edgesOf);
  if (edges.some((p, i) => edges.slice(i + 1).some((q) => cross(p, q))))
    throw new CalcError(
      "the section's edges cross; list the points of the outline and of each void in order around it",
    );
  voids.forEach((ring, index) => {
    if (!ring.every((point) => encloses(outline, point)))
      throw new CalcError(`void ${index + 1} is not inside the outline`);
    if (voids.some((other, i) => i !== index && ring.some((point) => encloses(other, point))))
      throw new CalcError(`void ${index + 1} overlaps another void`);
  });
}

/** Area, centroid and second moments of an outline less its voids, by Green's theorem. Points may run either way. */
export function polygonProperties(
  outline: readonly Vertex[],
  voids: readonly (readonly Vertex[])[] = [],
): PolygonProperties {
  requireSimple(outline, voids);
  // Measuring from a vertex keeps the digits of a section that is far from the origin.
  const [x0, y0] = outline[0] ?? [0, 0];
  let [A, Q_x, Q_y, I_x, I_y, I_xy] = [0, 0, 0, 0, 0, 0];
  [outline, ...voids].forEach((ring, index) => {
    const edges = edgesOf(ring.map(([x, y]) => [x - x0, y - y0]));
    const sign = Math.sign(edges.reduce((sum, edge) => sum + turn(edge, [0, 0]), 0)) * (index ? -1 : 1);
    for (const [[xa, ya], [xb, yb]] of edges) {
      const twice = sign * (xa * yb - xb * ya);
      A += twice / 2;
      Q_x += (twice * (ya + yb)) / 6;
      Q_y += (twice * (xa + xb)) / 6;
      I_x += (twice * (ya * ya + ya * yb + yb * yb)) / 12;
      I_y += (twice * (xa * xa + xa * xb + xb * xb)) / 12;
      I_xy += (twice * (xa * yb + 2 * xa * ya + 2 * xb * yb + xb * ya)) / 24;
    }
  });
  if (!(A > 0)) throw new CalcError("the outline encloses no area");
  const [x, y] = [Q_y / A, Q_x / A];
  return { A, x: x + x0, y: y + y0, I_x: I_x - A * y * y, I_y: I_y - A * x * x, I_xy: I_xy - A * x * y };
}
