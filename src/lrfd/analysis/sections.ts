import {
  defineProcedure,
  orDefault,
  requireNonNegative,
  requirePositive,
  sketch,
  state,
  step,
  table,
} from "../../calc";
import { polygonProperties, type Vertex } from "../../mechanics/polygon";
import { CalcError, inch, max, min, type Area, type Inertia, type Length, type SectionModulus } from "../../units";
import { composite } from "./composite";
import { amount, read } from "./solver-units";

/** Elastic properties for bending about the horizontal axis through the centroid. */
export interface SectionProperties {
  A: Area;
  /** Overall depth. */
  h: Length;
  /** From the bottom fiber up to the centroid. */
  y_b: Length;
  /** From the centroid up to the top fiber. */
  y_t: Length;
  I: Inertia;
  S_b: SectionModulus;
  S_t: SectionModulus;
}

/** One part of a built-up section, already transformed to the section's material. */
export interface SectionPart {
  name: string;
  A: Area;
  /** Height of its centroid above the bottom of the section. */
  y: Length;
  /** Second moment about its own centroid. Leave it out for bars and strands. */
  I_o?: Inertia;
}

const [IN2, IN3, IN4] = [inch.pow(2), inch.pow(3), inch.pow(4)];
const MECHANICS = { ref: "4.5.2.2", evidence: "example" } as const;

function moduli(A: Area, I: Inertia, y_b: Length, h: Length): SectionProperties {
  const y_t = step("y_t", "in", "h - y_b", { h, y_b }, "Centroid to top fiber");
  const S_b = step("S_b", "in^3", "I / y_b", { I, y_b }, "Section modulus, bottom");
  const S_t = step("S_t", "in^3", "I / y_t", { I, y_t }, "Section modulus, top");
  return { A, h, y_b, y_t, I, S_b, S_t };
}

function sumParts(parts: readonly SectionPart[]): { A: Area; y_b: Length; I: Inertia } {
  const rows = parts.map(({ name, A, y, I_o }) => {
    requireNonNegative({ [`A of ${name}`]: A, [`I_o of ${name}`]: I_o ?? 0 });
    const I = read(`I_o of ${name}`, I_o ?? 0, IN4);
    return { name, A: read(`A of ${name}`, A, IN2), y: read(`y of ${name}`, y, inch), I_o: I };
  });
  const total = (term: (row: (typeof rows)[number]) => number): number => rows.reduce((sum, row) => sum + term(row), 0);
  const [A, Q] = [
    amount(
      total((row) => row.A),
      IN2,
    ),
    amount(
      total((row) => row.A * row.y),
      IN3,
    ),
  ];
  requirePositive({ A });
  const transfer = (row: { A: number; y: number }): number => row.A * (row.y - Q.in(IN3) / A.in(IN2)) ** 2;
  const [I_o, I_d] = [
    amount(
      total((row) => row.I_o),
      IN4,
    ),
    amount(total(transfer), IN4),
  ];
  const lines = rows.map((row) => ({
    Part: row.name,
    A: amount(row.A, IN2),
    y: amount(row.y, inch),
    Q: amount(row.A * row.y, IN3),
    I_o: amount(row.I_o, IN4),
    I_d: amount(transfer(row), IN4),
  }));
  table("Parts of the section", [...lines, { Part: "Sum", A, y: undefined, Q, I_o, I_d }], {
    columns: { Q: { heading: "$Q$ = $A$ $y$" }, I_d: { heading: "$I_d$ = $A$ ($y$ − $y_b$)²" } },
  });
  const y_b = step("y_b", "in", "Q / A", { Q, A }, "Bottom fiber to centroid");
  return { A, y_b, I: step("I", "in^4", "I_o + I_d", { I_o, I_d }, "Second moment of area") };
}

function rectangle(name: string, b: Length, t: Length, base: Length): SectionPart {
  return { name, A: b.times(t), y: base.plus(t.over(2)), I_o: b.times(t.pow(3)).over(12) };
}

/** Properties of a section of depth `h` from its parts, by the parallel axis theorem. */
export const builtUpSection = defineProcedure(
  { id: "analysis.builtUpSection", title: "Section properties", ...MECHANICS },
  (_basis, { parts, h }: { parts: readonly SectionPart[]; h: Length }): SectionProperties => {
    requirePositive({ h });
    const { A, I, y_b } = sumParts(parts);
    const outside = parts.find(({ y }) => y.lessThan(0) || y.greaterThan(h));
    if (outside) throw new CalcError(`${outside.name} at y = ${outside.y.toString()} is outside h = ${h.toString()}`);
    return moduli(A, I, y_b, h);
  },
);

type Ring = readonly (readonly [x: Length, y: Length])[];

export interface PolygonSectionArguments {
  /** Corners in order around the section, either way, with y upward. */
  outline: Ring;
  voids?: readonly Ring[];
}

export interface PolygonSection extends SectionProperties {
  /** The centroid's x, in the outline's coordinates. */
  x_c: Length;
  /** About the vertical axis through the centroid. */
  I_y: Inertia;
  /** Where this is not zero, the section moduli hold only if the member cannot bend sideways. */
  I_xy: Inertia;
}

/** Properties of any polygon, with or without voids. */
export const polygonSection = defineProcedure(
  { id: "analysis.polygonSection", title: "Section properties", ...MECHANICS },
  (_basis, { outline, voids = [] }: PolygonSectionArguments): PolygonSection => {
    const numbers = (ring: Ring): Vertex[] => ring.map(([x, y]) => [read("x", x, inch), read("y", y, inch)]);
    const found = polygonProperties(numbers(outline), voids.map(numbers));
    const heights = numbers(outline).map(([, y]) => y);
    const bottom = Math.min(...heights);
    sketch("Section and its centroid", [
      { shape: "polygon", points: outline, fill: "concrete" },
      ...voids.map((points) => ({ shape: "polygon", points, fill: "none" }) as const),
      { shape: "dot", at: [found.x, found.y] },
    ]);
    const corners = (Boundary: string, ring: Ring): object[] => ring.map(([x, y]) => ({ Boundary, x, y }));
    table("Corners", [...corners("Outline", outline), ...voids.flatMap((ring, i) => corners(`Void ${i + 1}`, ring))]);
    const h = state("h", amount(Math.max(...heights) - bottom, inch), "Depth");
    const A = state("A", amount(found.A, IN2), "Area");
    const y_b = state("y_b", amount(found.y - bottom, inch), "Bottom fiber to centroid");
    const I = state("I", amount(found.I_x, IN4), "Second moment of area");
    const I_y = state("I_y", amount(found.I_y, IN4), "Second moment about the vertical axis");
    const I_xy = amount(found.I_xy, IN4, 1e-12 * found.I_x);
    if (!I_xy.equals(0)) state("I_xy", I_xy, "Product of area; the moduli below assume no sideways bending");
    return { ...moduli(A, I, y_b, h), x_c: amount(found.x, inch), I_y, I_xy };
  },
);

export interface PlateSectionArguments {
  /** Web depth, between the flanges. */
  D: Length;
  t_w: Length;
  top: { b: Length; t: Length };
  bottom: { b: Length; t: Length };
}

/** Properties of a welded I-section of three plates. */
export const plateGirderSection = defineProcedure(
  { id: "analysis.plateGirderSection", title: "Plate girder section", ...MECHANICS },
  (_basis, { D, t_w, top, bottom }: PlateSectionArguments): SectionProperties & { I_y: Inertia } => {
    const [{ b: b_top, t: t_top }, { b: b_bot, t: t_bot }] = [top, bottom];
    requirePositive({ D, t_w, b_top, t_top, b_bot, t_bot });
    const h = step("h", "in", "t_bot + D + t_top", { t_bot, D, t_top }, "Depth");
    const plate = (name: string, b: Length, t: Length, base: Length): SectionPart =>
      rectangle(`${name}, ${max(b, t).toString()} × ${min(b, t).toString()}`, b, t, base);
    const { A, I, y_b } = sumParts([
      plate("Top flange", b_top, t_top, t_bot.plus(D)),
      plate("Web", t_w, D, t_bot),
      plate("Bottom flange", b_bot, t_bot, inch.times(0)),
    ]);
    const I_y = step(
      "I_y",
      "in^4",
      "(t_top * b_top ** 3 + D * t_w ** 3 + t_bot * b_bot ** 3) / 12",
      { t_top, b_top, D, t_w, t_bot, b_bot },
      "Second moment about the web",
    );
    return { ...moduli(A, I, y_b, h), I_y };
  },
);

export interface CompositeSectionArguments {
  girder: Pick<SectionProperties, "A" | "I" | "y_b" | "h">;
  /** Effective width of the slab. */
  b_eff: Length;
  /** Structural thickness of the slab. */
  t_s: Length;
  /** The girder's modulus over the slab's, by which the slab's width is divided. Pass 3n for long-term loads on steel. */
  n: number;
  /** From the top of the girder to the underside of the slab. */
  t_h?: Length;
  /** Width of the haunch. Without it the haunch only raises the slab. */
  b_h?: Length;
}

/** `h`, `y_t` and `S_t` are to the top of the slab, in the girder's material: the slab's stress is M / (n S_t). */
export interface CompositeSection extends SectionProperties {
  /** From the centroid up to the top of the girder; negative when the centroid is above it. */
  y_tg: Length;
  /** I / y_tg, with its sign. It is infinite when the centroid is at the top of the girder. */
  S_tg: SectionModulus;
  /** First moment of the transformed slab and haunch about the centroid, for shear flow. */
  Q_slab: SectionModulus;
}

/** Properties of a girder and its uncracked slab, transformed to the girder's material. */
export const compositeSection = defineProcedure(
  { id: "analysis.compositeSection", title: "Composite section", ...MECHANICS },
  (_basis, args: CompositeSectionArguments): CompositeSection => {
    const { girder, b_eff, t_s, n, b_h } = args;
    const { A: A_g, h: h_g, y_b: y_g } = girder;
    const t_h = orDefault("t_h", args.t_h, inch.times(0), "Haunch");
    requirePositive({ A_g, I_g: girder.I, y_g, h_g, b_eff, t_s, n });
    requireNonNegative({ t_h, b_h: b_h ?? 0 });
    if (y_g.atLeast(h_g)) throw new CalcError(`the girder's y_b = ${y_g.toString()} must be less than its depth`);
    const parts = { h: h_g, A_g, I_g: girder.I, y_b: y_g, b_eff, t_s, t_h, b_h: b_h ?? inch.times(0), n };
    const { h_c, A_c, I_c: I, y_bc, y_tc: y_tg } = composite(parts);
    const y_t = step("y_t", "in", "h_c - y_bc", { h_c, y_bc }, "Centroid to top fiber");
    const S_b = step("S_b", "in^3", "I_c / y_bc", { I_c: I, y_bc }, "Section modulus, bottom");
    const S_t = step("S_t", "in^3", "I_c / y_t", { I_c: I, y_t }, "Section modulus, top");
    const S_tg = y_tg.equals(0)
      ? amount(Infinity, IN3)
      : step("S_tg", "in^3", "I_c / y_tc", { I_c: I, y_tc: y_tg }, "Section modulus, top of girder");
    const Q_slab = step("Q_slab", "in^3", "A_g * (y_bc - y_b)", { A_g, y_bc, y_b: y_g }, "First moment of the slab");
    return { A: A_c, h: h_c, y_b: y_bc, y_t, I, S_b, S_t, y_tg, S_tg, Q_slab };
  },
);
