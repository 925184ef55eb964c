/** Axially loaded members, such as those of cross-frames and lateral bracing. */
import {
  assume,
  checkThat,
  choose,
  defineProcedure,
  orDefault,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../../calc";
import { CalcError, type Area, type Force, type Length, type Moment, type Stress } from "../../../units";
import { compressionFactor, E as E_STEEL } from "../girders/constants";
import { holeFactor, type HoleMaking } from "./bolt-sizes";
import { requireSection, tensionResistance, type SteelStrengths, type TensionResistance } from "./plates";

const IN_TENTH = { 10: { evidence: "secondary" } } as const;

export interface TensionMemberArguments extends SteelStrengths {
  A_g: Area;
  A_n: Area;
  /** Shear lag factor: 1.0 where every element of the section is connected; otherwise see `shearLag`. */
  U: number;
  /** `"none"` for a welded member. */
  holes: HoleMaking | "none";
  /** Unbraced length. */
  l: Length;
  /** Least radius of gyration. */
  r: Length;
  role: "primary" | "primary with reversal" | "secondary";
  /** Size of the factored tension. When it is given, the resistance is checked against it. */
  P_u?: Force;
}

const tensionSlenderness = defineProcedure(
  { id: "steel.tensionSlenderness", ref: "6.8.4", title: "Slenderness in tension", evidence: "unconfirmed" },
  (_basis, { l, r, role }: Pick<TensionMemberArguments, "l" | "r" | "role">): object => {
    const limit = choose("the role", role, { primary: 200, "primary with reversal": 140, secondary: 240 });
    checkThat("Slenderness in tension", "l / r", String(limit), { l, r }, "6.8.4", "detailing");
    return {};
  },
);

/** Resistance and slenderness of a member in axial tension. */
export const tensionMember = defineProcedure(
  {
    id: "steel.tensionMember",
    ref: "6.8.2",
    title: "Tension member",
    evidence: "secondary",
    editions: IN_TENTH,
    covers: ["6.8.2.1-1", "6.8.2.1-2"],
  },
  (basis, args: TensionMemberArguments): TensionResistance => {
    const { U, l, r, holes } = args;
    requireSection(args, args.A_g, args.A_n);
    requirePositive({ U, l, r });
    if (U > 1) throw new CalcError(`U = ${U} must not exceed 1`);
    tensionSlenderness(basis, { l, r, role: args.role });
    const R_p = holes === "none" ? state("R_p", 1, "No holes") : holeFactor(holes);
    return tensionResistance(basis, args, U, R_p);
  },
);

/** Shear lag factor of a member that is connected through part of its section, over a length `L`, at `x_bar` from its centroid. */
export const shearLag = defineProcedure(
  {
    id: "steel.shearLag",
    ref: "Table 6.8.2.2-1",
    title: "Shear lag factor",
    evidence: "secondary",
    editions: IN_TENTH,
  },
  (_basis, { x_bar, L }: { x_bar: Length; L: Length }): number => {
    requireNonNegative({ x_bar });
    requirePositive({ L });
    if (x_bar.atLeast(L)) throw new CalcError(`x_bar = ${x_bar.toString()} must be less than L = ${L.toString()}`);
    return step("U", "1", "1 - x_bar / L", { x_bar, L }, "Shear lag factor");
  },
);

const PLATE_COEFFICIENTS = { "rolled flange": 0.56, "tee stem": 0.75, "angle leg": 0.45, "box wall": 1.4, web: 1.49 };

/** How a member buckles. */
export type Buckling =
  | { mode: "flexural"; K: number; l: Length; r: Length }
  /** An equal-leg angle loaded through one leg. `r_x` is about the axis parallel to that leg, and `r_z` is the least. */
  | { mode: "single angle"; l: Length; r_x: Length; r_z: Length };

export interface CompressionMemberArguments {
  A_g: Area;
  F_y: Stress;
  E?: Stress;
  buckling: Buckling;
  /** The plates of the section. A slender one is NG: its reduced resistance is not computed. */
  elements: readonly { type: keyof typeof PLATE_COEFFICIENTS; b: Length; t: Length }[];
  /** Elastic torsional or flexural-torsional buckling load, which tees, double angles and channels need. */
  P_et?: Force;
  role: "primary" | "secondary";
  /** Size of the factored compression. When it is given, the resistance is checked against it. */
  P_u?: Force;
}

const compressionProportions = defineProcedure(
  {
    id: "steel.compressionProportions",
    ref: "6.9.3, 6.9.4.2.1",
    title: "Proportions in compression",
    evidence: "unconfirmed",
  },
  (_basis, { buckling, elements, role, E, F_y }: CompressionMemberArguments & { E: Stress }): object => {
    if (elements.length === 0) throw new CalcError("elements must list the plates of the section");
    for (const { type, b, t } of elements) {
      requirePositive({ b, t });
      const k = choose("the element", type, PLATE_COEFFICIENTS);
      checkThat(
        `Slenderness of the ${type}`,
        "b / t",
        `${k} * sqrt(E / F_y)`,
        { b, t, E, F_y },
        "6.9.4.2.1",
        "detailing",
      );
    }
    const limit = choose("the role", role, { primary: 120, secondary: 140 });
    const { mode, ...sizes } = buckling;
    checkThat(
      "Slenderness in compression",
      mode === "flexural" ? "K * l / r" : "l / r_z",
      String(limit),
      sizes,
      "6.9.3",
      "detailing",
    );
    return {};
  },
);

function slendernessOf({ buckling, elements, P_et }: CompressionMemberArguments): number {
  choose("the buckling mode", buckling.mode, { flexural: true, "single angle": true });
  if (buckling.mode === "flexural") {
    const { K, l, r } = buckling;
    requirePositive({ K, l, r });
    if (!P_et && elements.some(({ type }) => type === "tee stem" || type === "angle leg"))
      throw new CalcError("a tee or a pair of angles twists as it buckles; give its flexural-torsional load P_et");
    if (!P_et) assume("The section is doubly symmetric or closed, and does not buckle by twisting.", "6.9.4.1.1");
    return step("lambda", "1", "K * l / r", { K, l, r }, "Slenderness ratio");
  }
  const { l, r_x, r_z } = buckling;
  requirePositive({ l, r_x, r_z });
  assume(
    "The angle has equal legs, is loaded through the same leg at both ends by welds or at least two bolts, and carries no load between them.",
    "6.9.4.4",
  );
  const formula = "l / r_x <= 80 ? 72 + 0.75 * l / r_x : 32 + 1.25 * l / r_x";
  return step("lambda", "1", formula, { l, r_x }, "Effective slenderness, allowing for eccentricity", "6.9.4.4");
}

/** Resistance and slenderness of a noncomposite member in axial compression. */
export const compressionMember = defineProcedure(
  {
    id: "steel.compressionMember",
    ref: "6.9.4",
    title: "Compression member",
    evidence: "secondary",
    editions: IN_TENTH,
    covers: ["6.9.4.4-1", "6.9.4.4-2"],
  },
  (basis, args: CompressionMemberArguments): { lambda: number; P_e: Force; P_n: Force; P_r: Force } => {
    const { A_g, F_y, P_et, P_u } = args;
    const E = orDefault("E", args.E, E_STEEL, "Modulus of steel", "6.4.1");
    requirePositive({ A_g, F_y, E, ...(P_et && { P_et }) });
    const lambda = slendernessOf(args);
    compressionProportions(basis, { ...args, E });
    const euler = "pi ** 2 * E * A_g / lambda ** 2";
    const P_e = step(
      "P_e",
      "kip",
      P_et ? `min(${euler}, P_et)` : euler,
      { E, A_g, lambda, P_et },
      "Elastic buckling load",
      "6.9.4.1.2-1",
    );
    const P_o = step("P_o", "kip", "F_y * A_g", { F_y, A_g }, "Yield load");
    const curve = "P_o / P_e <= 2.25 ? 0.658 ** (P_o / P_e) * P_o : 0.877 * P_e";
    const P_n = step("P_n", "kip", curve, { P_o, P_e }, "Nominal resistance", "6.9.4.1.1");
    const P_r = step("P_r", "kip", "phi_c * P_n", { phi_c: compressionFactor(basis), P_n }, "Factored resistance");
    if (P_u !== undefined) {
      requireNonNegative({ P_u });
      checkThat("Compression", "P_u", "P_r", { P_u, P_r }, "6.9.2.1", "strength");
    }
    return { lambda, P_e, P_n, P_r };
  },
);

export interface AxialWithFlexureArguments {
  axial: "tension" | "compression";
  /** Every plate of the section is compact in flexure. Otherwise the interaction is linear. */
  compact: boolean;
  /** Size of the factored axial force. `axial` gives its sense. */
  P_u: Force;
  P_r: Force;
  /** Size of the factored moment, magnified for second-order effects in compression. */
  M_ux: Moment;
  M_rx: Moment;
  /** The same about the other axis. */
  y?: { M_uy: Moment; M_ry: Moment };
}

/** Checks axial force with bending. */
export const axialWithFlexure = defineProcedure(
  { id: "steel.axialWithFlexure", ref: "6.8.2.3, 6.9.2.2", title: "Axial force with bending", evidence: "unconfirmed" },
  (_basis, { axial, compact, P_u, P_r, M_ux, M_rx, y }: AxialWithFlexureArguments): { ratio: number } => {
    const ref = choose("the axial force", axial, { tension: "6.8.2.3", compression: "6.9.2.2" });
    requireNonNegative({ P_u, M_ux, ...(y && { M_uy: y.M_uy }) });
    requirePositive({ P_r, M_rx, ...(y && { M_ry: y.M_ry }) });
    const m = step(
      "m",
      "1",
      y ? "M_ux / M_rx + M_uy / M_ry" : "M_ux / M_rx",
      { M_ux, M_rx, ...y },
      "Share of the flexural resistance",
    );
    const [formula, description] = choose("compact", String(compact), {
      true: ["P_u / P_r < 0.2 ? P_u / (2 * P_r) + m : P_u / P_r + 8 / 9 * m", "Interaction for a compact section"],
      false: ["P_u / P_r + m", "Interaction for a section that is not compact"],
    } as const);
    const ratio = step("ratio", "1", formula, { P_u, P_r, m }, description, ref);
    checkThat(`Bending with ${axial}`, "ratio", "1", { ratio }, ref, "strength");
    return { ratio };
  },
);
