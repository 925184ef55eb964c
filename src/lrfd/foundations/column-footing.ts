/** Shear and moment in a spread footing under one central column. */
import {
  assume,
  choose,
  defineProcedure,
  note,
  part,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../calc";
import { CalcError, kip, type Force, type Length, type Moment, type Stress } from "../../units";
import { footingOneWayShear, twoWayShear } from "../concrete/detailing";
import { withinBase } from "./spread-footing";
import { bearingOn } from "./uplifted-base";

export interface SpreadFootingShearArguments {
  B: Length;
  L: Length;
  /** Thickness, and the effective shear depth. */
  h: Length;
  d_v: Length;
  /** The column's sides along B and along L. A round column takes those of the square of equal area. */
  c_B: Length;
  c_L: Length;
  f_c_prime: Stress;
  limitState: "strength" | "extreme";
  /** Factored load at the base, downward, with the footing and the soil on it. */
  P_u: Force;
  /** Factored moments at the base, of either sign, which move the resultant along B and along L. */
  M_B: Moment;
  M_L: Moment;
  /** The factored weight of the footing and the soil on it, for a unit of area. */
  q_w: Stress;
}

export interface FootingCantilever {
  /** Over the whole width: the moment at the column's face, and the shear `d_v` from it. */
  M_u: Moment;
  V_u: Force;
  V_r: Force;
}

/** Absent when the resultant is outside the base. */
export interface SpreadFootingShear {
  alongB?: FootingCantilever;
  alongL?: FootingCantilever;
  twoWay?: { V_u: Force; V_r: Force };
}

/** One-way and two-way shear in a footing of normal weight concrete without stirrups, and the moments for its bottom bars. */
export const spreadFootingShear = defineProcedure(
  {
    id: "foundations.spreadFootingShear",
    ref: "5.12.8",
    title: "Shear and moment in a spread footing",
    evidence: "text",
  },
  (basis, args: SpreadFootingShearArguments): SpreadFootingShear => {
    const { B, L, h, d_v, c_B, c_L, f_c_prime, P_u, M_B, M_L, q_w } = args;
    const values = { B, L, h, d_v, c_B, c_L, P_u, M_B, M_L, q_w };
    requirePositive({ B, L, h, d_v, c_B, c_L, P_u });
    requireNonNegative({ q_w });
    if (c_B.plus(d_v).atLeast(B) || c_L.plus(d_v).atLeast(L))
      throw new CalcError(
        "the footing must reach more than d_v / 2 beyond the column on every side; use a strut-and-tie model",
        { code: "not-covered" },
      );
    if (q_w.times(B).times(L).greaterThan(P_u))
      throw new CalcError("P_u is less than q_w over the base; it must include the footing and the soil on it");
    const phi = choose("the limit state", args.limitState, { strength: false, extreme: true }) ? 1 : undefined;
    const e_B = step("e_B", "ft", "abs(M_B) / P_u", values, "Eccentricity along the width");
    const e_L = step("e_L", "ft", "abs(M_L) / P_u", values, "Eccentricity along the length");
    if (!withinBase(e_B, B) || !withinBase(e_L, L)) return {};
    assume(
      "The pressure under the base is a plane with no tension. The moment that the column transfers is not added to the two-way shear.",
    );
    const [x, y] = [e_B.over(B), e_L.over(L)];
    if (x + y > 1 / 6 || q_w.times(B).times(L).over(P_u) > 1 - 6 * (x + y))
      note(
        "On the light side the footing's weight exceeds the pressure, so its top bars and its shear there need their own check.",
      );
    const cantilever = (side: "B" | "L", other: "B" | "L", along: number, across: number): FootingCantilever =>
      part(`Cantilever along ${side}, on the heavy side`, () => {
        const a = step("a", "ft", `(${side} - c_${side}) / 2`, values, "From the column's face to the edge");
        const a_v = step(
          "a_v",
          "ft",
          "max(a - d_v, 0)",
          { a, d_v },
          "From the section for shear to the edge",
          "5.12.8.6.1",
        );
        const beyond = (reach: Length): ReturnType<typeof bearingOn> =>
          bearingOn(along, across, [0.5 - reach.over(args[side]), 0.5, -0.5, 0.5]);
        const M_q = state(
          "M_q",
          P_u.times(args[side]).times(beyond(a).moment),
          "Moment about the face of the pressure beyond it",
        );
        const M_u = step(
          "M_u",
          "kip*ft",
          `M_q - q_w * ${other} * a ** 2 / 2`,
          { ...values, M_q, a },
          "Moment at the face",
          "5.12.8.4",
        );
        const R_q = state("R_q", P_u.to(kip).times(beyond(a_v).force), "Pressure beyond the section for shear");
        const V_u = step("V_u", "kip", `abs(R_q - q_w * ${other} * a_v)`, { ...values, R_q, a_v }, "One-way shear");
        const { V_r } = footingOneWayShear(basis, {
          location: `along ${side}`,
          b: args[other],
          d_v,
          h,
          L_v: a,
          f_c_prime,
          V_u,
          phi,
        });
        return { M_u, V_u, V_r };
      });
    const [alongB, alongL] = [cantilever("B", "L", x, y), cantilever("L", "B", y, x)];
    const twoWay = part("Around the column", () => {
      const [u, v] = [c_B.plus(d_v).over(B) / 2, c_L.plus(d_v).over(L) / 2];
      const R_q = state(
        "R_q",
        P_u.to(kip).times(1 - bearingOn(x, y, [-u, u, -v, v]).force),
        "Pressure outside the perimeter",
      );
      const V_u = step(
        "V_u",
        "kip",
        "abs(R_q - q_w * (B * L - (c_B + d_v) * (c_L + d_v)))",
        { ...values, R_q },
        "Two-way shear",
        "5.12.8.6.1",
      );
      return {
        V_u,
        V_r: twoWayShear(basis, { loaded: { shape: "rectangle", c_1: c_B, c_2: c_L }, d_v, f_c_prime, V_u, phi }).V_r,
      };
    });
    return { alongB, alongL, twoWay };
  },
);
