/** Shear in a column, carried by its concrete and by two legs of each tie or turn of spiral. */
import { checkThat, part, quietly, state, step, type Basis } from "../../calc";
import { bar } from "../../catalog/bars";
import { constructionJointShear, endRegionConcreteShear } from "../../lrfd/concrete/detailing";
import { shearDepth, shearResistance } from "../../lrfd/concrete/sections";
import type { ReinforcedSection } from "../../lrfd/concrete/sections/section";
import { columnShearMethod, extremeEventFactor } from "../../lrfd/foundations/pier-rules";
import { abs, inch, kip, sum, type Area, type Force, type Length, type Moment } from "../../units";
import type { ColumnDesignArguments, ColumnLoad, ColumnShear } from "./column-inputs";

interface Web {
  b_v: Length;
  d_v: Length;
  A_s: Area;
}

function rectangularWeb(basis: Basis, { bars = [] }: ReinforcedSection, along: "x" | "y", b_v: Length, h: Length): Web {
  const half = bars.filter((each) => each[along].in(inch) > 1e-6);
  const A_s = state("A_s", sum(half.map((each) => each.A)), "Bars in the tension half");
  const offset = sum(half.map((each) => each[along])).over(half.length);
  const d_s = state("d_s", h.over(2).plus(offset), "Depth to their centroid");
  return { b_v, A_s, d_v: shearDepth(basis, { h, d_s }).d_v };
}

function circularWeb(basis: Basis, { bars = [] }: ReinforcedSection, D: Length, D_r: Length): Web {
  const A_s = step(
    "A_s",
    "in^2",
    "A_st / 2",
    { A_st: sum(bars.map((each) => each.A)) },
    "Bars in the tension half",
    "C5.7.2.8",
  );
  return { b_v: D, A_s, d_v: shearDepth(basis, { h: D, D_r }).d_v };
}

/** Checks whatever shears a load case gives, each with the greatest moment in its plane. */
export function columnShear(
  basis: Basis,
  args: ColumnDesignArguments & { section: ReinforcedSection; lambda: number; A_g: Area },
  load: ColumnLoad & { M_cx: Moment; M_cy: Moment; M_u: Moment },
): ColumnShear[] {
  const { section, f_c_prime, f_y, lambda, s, a_g, A_g } = args;
  const { P_u, V_ux, V_uy } = load;
  const check = (along: ColumnShear["along"], V_u: Force, M_u: Moment, web: Web): ColumnShear => {
    const A_v = step("A_v", "in^2", "2 * A_b", { A_b: bar(args.tieSize).A_b }, "Two legs, without any cross-ties");
    const axial = { N_u: P_u.negated(), compressionFaceCracked: P_u.lessThan(0) };
    const given = {
      ...web,
      ...axial,
      A_v,
      s,
      f_y,
      f_c_prime,
      lambda,
      a_g,
      V_u,
      M_u,
      phi: load.impact ? extremeEventFactor(basis) : undefined,
    };
    // A hinge's moment is not the design moment, so an earthquake cannot lean on the general procedure's strain.
    const wanted = load.earthquake ? "simplified" : columnShearMethod(basis, {});
    const simplified =
      wanted === "simplified" &&
      P_u.atLeast(0) &&
      quietly(() => shearResistance(basis, { ...given, method: "general" })).A_v_min?.atMost(A_v);
    const { V_r, V_c, V_s, V_n, phi } = shearResistance(basis, {
      ...given,
      method: simplified ? "simplified" : "general",
    });
    if (!load.earthquake) return { along, V_u, d_v: web.d_v, V_r };
    const V_c_end = endRegionConcreteShear(basis, { V_c, P_u, f_c_prime, A_g });
    const V_r_end = step(
      "V_r_end",
      "kip",
      "phi_v * min(V_c_end + V_s, V_n)",
      { phi_v: phi, V_c_end, V_s, V_n },
      "Resistance of an end region",
      "5.11.4.1.3",
    );
    checkThat("Shear in an end region", "V_u", "V_r_end", { V_u, V_r_end }, "5.11.4.1.3", "extreme");
    const A_st = sum((section.bars ?? []).map((each) => each.A));
    const joint = P_u.atLeast(0)
      ? { A_vf: A_st, P_u }
      : {
          A_vf: step(
            "A_vf",
            "in^2",
            "max(A_st + P_u / f_y, 0)",
            { A_st, P_u, f_y },
            "Bars that the net tension leaves free",
          ),
          P_u: P_u.times(0),
        };
    constructionJointShear(basis, { ...joint, f_y, V_u });
    return { along, V_u, d_v: web.d_v, V_r: V_r_end };
  };
  if (!("D" in args)) {
    const planes = [
      ["x", V_ux, load.M_cy, args.h, args.b],
      ["y", V_uy, load.M_cx, args.b, args.h],
    ] as const;
    return planes.flatMap(([along, V_u, M_u, b_v, h]) =>
      V_u
        ? [
            part(`Shear along ${along}`, () =>
              check(along, abs(V_u), M_u, rectangularWeb(basis, section, along, b_v, h)),
            ),
          ]
        : [],
    );
  }
  const { circular } = section;
  if (!circular || !(V_ux ?? V_uy)) return [];
  const components = { V_ux: V_ux ?? kip.times(0), V_uy: V_uy ?? kip.times(0) };

  const V_u = step("V_u", "kip", "sqrt(V_ux ** 2 + V_uy ** 2)", components, "Resultant factored shear");
  return [check("resultant", V_u, load.M_u, circularWeb(basis, section, circular.D, circular.D_r))];
}
