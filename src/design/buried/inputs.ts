/** What a culvert is given, and which bars serve each face. */
import { choose, givens, requireNonNegative, requirePositive, requireRange, table, type Basis } from "../../calc";
import type { BarSize } from "../../catalog/bars";
import type { Vehicle } from "../../catalog/vehicles";
import type { DeflectionLimitArguments } from "../../lrfd/analysis/live-load-deflection";
import type { BoxLoadArguments } from "../../lrfd/buried/box-effects";
import type { BoxMember } from "../../lrfd/buried/box-frame";
import type { CulvertConstruction } from "../../lrfd/buried/factors";
import type { TensionDevelopmentArguments } from "../../lrfd/concrete/detailing/bars/development";
import type { BarGrade } from "../../lrfd/concrete/sections/minimum-reinforcement";
import { settledLoadModifier } from "../../lrfd/loads/modifiers";
import { CalcError, type Length, type Stress } from "../../units";

export interface CulvertMat {
  size: BarSize;
  s: Length;
}

export interface CulvertBars {
  /** Outside of the exterior walls, and round the corners into the slabs. In one cell they serve the slabs' whole outside. */
  corner: CulvertMat;
  topInside: CulvertMat;
  /** Over the interior walls. */
  topOutside?: CulvertMat;
  bottomInside?: CulvertMat;
  /** Under the interior walls. */
  bottomOutside?: CulvertMat;
  /** Inside of the exterior walls. */
  exteriorWall: CulvertMat;
  /** Each face. */
  interiorWall?: CulvertMat;
  /** Along the barrel, for shrinkage and temperature. */
  longitudinal: CulvertMat;
  /** Along the barrel in the bottom of the top slab, under 2 ft of fill or less. By default, the longitudinal bars. */
  distribution?: CulvertMat;
}

export interface BoxCulvertArguments extends BoxLoadArguments, Omit<DeflectionLimitArguments, "L"> {
  construction: CulvertConstruction;
  f_c_prime: Stress;
  f_y: Stress;
  grade: BarGrade;
  coating: TensionDevelopmentArguments["coating"];
  /** Maximum aggregate size. */
  a_g: Length;
  /** Clear cover: on the top of the top slab, under the floor, and on every other face. */
  cover: { top: Length; bottom: Length; other: Length };
  /** Exposure factor: 1.00 for Class 1, 0.75 for Class 2. */
  gamma_e: number;
  /** Load modifier, 1.00 by default, for every load at the strength limit state. A rating applies it to the earth loads alone. */
  eta?: number;
  /** A vehicle to carry at Strength II, alone in one lane. Some owners name one. */
  permit?: Vehicle;
  bars: CulvertBars;
}

/** An interior wall's inside is its right face. */
export type CulvertFace = "inside" | "outside";
export const FACES = ["inside", "outside"] as const;

export const GROUPS: Readonly<Record<keyof CulvertBars, string>> = {
  corner: "Corner bars",
  topInside: "Top slab, inside bars",
  topOutside: "Top slab, outside bars",
  bottomInside: "Bottom slab, inside bars",
  bottomOutside: "Bottom slab, outside bars",
  exteriorWall: "Exterior wall, inside bars",
  interiorWall: "Interior wall bars",
  longitudinal: "Longitudinal bars",
  distribution: "Distribution bars",
};

export interface FaceSteel extends CulvertMat {
  group: keyof CulvertBars;
  cover: Length;
}

export const matText = ({ size, s }: CulvertMat): string => `No. ${size} at ${s.toString()}`;

export function steelAt(args: BoxCulvertArguments, member: BoxMember, face: CulvertFace, x: Length): FaceSteel {
  const corner = member.endCell && (args.cells === 1 || x.lessThan(member.L.over(2)));
  const [inside, outside, outerCover] = choose<readonly [keyof CulvertBars, keyof CulvertBars, Length]>(
    "the element",
    member.element,
    {
      "exterior wall": ["exteriorWall", "corner", args.cover.other],
      "interior wall": ["interiorWall", "interiorWall", args.cover.other],
      "top slab": ["topInside", corner ? "corner" : "topOutside", args.cover.top],
      "bottom slab": ["bottomInside", corner ? "corner" : "bottomOutside", args.cover.bottom],
    },
  );
  const group = face === "inside" ? inside : outside;
  const mat = args.bars[group];
  if (!mat) throw new CalcError(`bars.${group} is needed for the ${member.name}`, { code: "missing-input" });
  return { ...mat, group, cover: face === "inside" ? args.cover.other : outerCover };
}

/** The arguments, with their load modifier settled. */
export type CulvertInputs = BoxCulvertArguments & { eta: number };

export function readInputs(basis: Basis, args: BoxCulvertArguments): CulvertInputs {
  const { cover, bars, f_c_prime, f_y, gamma_e, eta, t_bot, construction, haunches, water, earthquake } = args;
  if (!cover || !bars?.longitudinal)
    throw new CalcError("cover and bars, with bars.longitudinal, are needed", { code: "missing-input" });
  requirePositive({
    a_g: args.a_g,
    f_c_prime,
    f_y,
    gamma_e,
    "cover.top": cover.top,
    "cover.bottom": cover.bottom,
    "cover.other": cover.other,
  });
  requireNonNegative({ H: args.H });
  requireRange("gamma_e", gamma_e, [null, 1], "5.6.7");
  if (construction !== "cast-in-place" && (construction === "precast") !== (t_bot !== undefined))
    throw new CalcError('a "precast" box needs t_bot, and a "precast three-sided" frame has none', {
      code: "missing-input",
    });
  const unused: Partial<Record<keyof CulvertBars, string | false>> = {
    topOutside: args.cells === 1 && "the corner bars serve the whole slab",
    bottomInside: !t_bot && "there is no floor",
    bottomOutside: t_bot ? args.cells === 1 && "the corner bars serve the whole slab" : "there is no floor",
    interiorWall: args.cells === 1 && "there is no interior wall",
  };
  const mats = (Object.keys(GROUPS) as (keyof CulvertBars)[]).flatMap((group) => {
    const mat = bars[group];
    if (mat) requirePositive({ [`bars.${group}.s`]: mat.s });
    const remark = unused[group] ? `; not used, since ${unused[group]}` : "";
    return mat ? [{ Bars: GROUPS[group], Provided: matText(mat) + remark }] : [];
  });
  givens("Inputs", {
    n_c: [args.cells, `Number of cells, ${construction}`],
    S: [args.S, "Clear span of a cell"],
    R: [args.R, "Clear height"],
    t_top: [args.t_top, "Top slab"],
    t_bot: [t_bot, "Bottom slab"],
    t_wall: [args.t_wall, "Walls"],
    a_ext: [haunches?.exterior, "Haunches at the exterior walls"],
    a_int: [haunches?.interior, `Haunches at the interior walls${args.cells === 1 ? "; not used in one cell" : ""}`],
    skew: [args.skew, "Skew"],
    H: [args.H, `Depth of fill; the side fill is ${args.sideFill}`],
    gamma_s: [args.gamma_s, "Unit weight of the fill"],
    k_o: [args.k_o, "Coefficient of earth pressure at rest"],
    q_DW: [args.q_DW, "Wearing surface"],
    h_in: [water?.inside, "Height of water in the cells"],
    h_out: [water?.outside, "Height of groundwater above the floor"],
    Delta_s: [earthquake?.Delta_s, "Racking displacement"],
    A_s: [earthquake?.A_s, "Peak ground acceleration coefficient"],
    w_rc: [args.w_rc, "Unit weight of reinforced concrete"],
    f_c_prime: [f_c_prime, "Strength of the concrete, of normal weight"],
    E_c: [args.E_c, "Its modulus"],
    a_g: [args.a_g, "Maximum aggregate size"],
    f_y: [f_y, `Yield strength, ${args.grade}, ${args.coating}`],
    c_top: [cover.top, "Cover on top of the top slab"],
    c_bot: [t_bot && cover.bottom, "Cover under the floor"],
    c_other: [cover.other, "Cover elsewhere"],
    gamma_e: [gamma_e, "Exposure factor"],
    eta: [eta, "Load modifier"],
  });
  table("Reinforcement", mats);
  return { ...args, eta: settledLoadModifier(basis, eta) };
}
