import { assume, atStations, choose, defineProcedure, givens, note, part, state, step, type Basis } from "../../calc";
import { bar } from "../../catalog/bars";
import { barSpacing, columnTies, spiralPitch } from "../../lrfd/concrete/detailing";
import * as concrete from "../../lrfd/concrete/sections";
import { assumeZoneForBars, isLightweight } from "../../lrfd/concrete/sections/materials";
import { needed } from "../../lrfd/concrete/sections/needed";
import type { ReinforcedSection } from "../../lrfd/concrete/sections/section";
import { extremeEventFactor } from "../../lrfd/foundations/pier-rules";
import { CalcError, inch, min, sum, type Area } from "../../units";
import type { ColumnAxis, ColumnDesign, ColumnDesignArguments, ColumnLoad } from "./column-inputs";
import { displacementLimit } from "./column-displacement";
import { checkSeismicDetails } from "./column-seismic";
import { columnShear } from "./column-shear";
import { designMoment, type AxisProperties } from "./column-slenderness";

function properties(
  args: ColumnDesignArguments,
  section: ReinforcedSection,
): { A_g: Area; A_st: Area } & Record<ColumnAxis, AxisProperties> {
  const bars = section.bars ?? [];
  const size = "D" in args ? { D: args.D } : { b: args.b, h: args.h };
  const A_g = step("A_g", "in^2", "D" in args ? "pi * D ** 2 / 4" : "b * h", size, "Gross area");
  const A_st = step("A_st", "in^2", "n_b * A_b", { n_b: bars.length, A_b: bar(args.size).A_b }, "Area of the bars");
  const about = (axis: ColumnAxis): AxisProperties => {
    const I_g = step(
      `I_g${axis}`,
      "in^4",
      "D" in args ? "pi * D ** 4 / 64" : axis === "x" ? "b * h ** 3 / 12" : "h * b ** 3 / 12",
      size,
      `Gross moment of inertia about ${axis}`,
    );
    const I_s = state(
      `I_s${axis}`,
      sum(bars.map((each) => each.A.times(each[axis === "x" ? "y" : "x"].pow(2)))).to(inch.pow(4)),
      `Moment of inertia of the bars about ${axis}`,
    );
    return { I_g, I_s, r: step(`r_${axis}`, "in", "sqrt(I_g / A_g)", { I_g, A_g }, "Radius of gyration") };
  };
  return { A_g, A_st, x: about("x"), y: about("y") };
}

function checkBarSpacing(
  basis: Basis,
  { size: size, a_g }: ColumnDesignArguments,
  { bars = [] }: ReinforcedSection,
): void {
  const gaps = bars.flatMap((one, index) =>
    bars.slice(0, index).map((other) => Math.hypot(one.x.minus(other.x).in(inch), one.y.minus(other.y).in(inch))),
  );
  const s = state(
    "s_b",
    inch.times(gaps.reduce((a, b) => Math.min(a, b))),
    "Least spacing of the bars, center to center",
  );
  barSpacing(basis, { size, s, a_g, construction: "cast-in-place" });
}

const hasShear = ({ V_ux, V_uy }: ColumnLoad): boolean => Boolean(V_ux ?? V_uy);

function listAssumptions(args: ColumnDesignArguments): void {
  const { restraint, loads, f_y } = args;
  const braced = [restraint.x, restraint.y].filter((each) => each.braced);
  if (braced.length < 2)
    assume(
      loads.every(({ P_sway }) => P_sway)
        ? "The column's whole moment is magnified for sway."
        : "No other column of the bent carries more compression than this one, and its whole moment is magnified for sway.",
    );
  if (braced.some(({ K }) => K < 1)) assume("An analysis shows that the braced $K$ may be under 1.", "5.6.4.3");
  if (braced.length && loads.some(({ M_ux, M_uy }) => Array.isArray(M_ux) || Array.isArray(M_uy)))
    assume("Where two end moments are given, no load acts across the column between its ends.");
  assumeZoneForBars(f_y);
  const unsheared = loads.filter((load) => !hasShear(load)).map((load) => load.name);
  if (unsheared.length === loads.length) assume("No shears were given, so shear is not checked.");
  else if (unsheared.length) assume(`No shears were given, so shear is not checked, for: ${unsheared.join("; ")}.`);
  if (!("D" in args) && loads.some(({ V_ux, V_uy }) => V_ux && V_uy))
    assume("The shears along x and y are checked one at a time, and their interaction is small.", "5.7.3.1");
  assume(
    "These need their own checks: torsion and the longitudinal tie (5.7.3.5, 5.7.3.6); crack control and fatigue (5.6.7, 5.5.3); cover (5.10.1); " +
      `cross-ties (5.10.4.3); development, splices and dowels (5.10.8)${args.seismic ? "" : "; seismic design and detailing (5.11)"}.`,
  );
}

function checkTransverseSteel(basis: Basis, args: ColumnDesignArguments, A_g: Area): void {
  const { size: size, tieSize, s, a_g, cover, f_c_prime, f_y } = args;
  if (choose("the transverse steel", args.transverse, { ties: true, spiral: false })) {
    columnTies(basis, { size, tieSize, s, b: "D" in args ? args.D : min(args.b, args.h) });
    return;
  }
  if (!("D" in args)) throw new CalcError('a rectangular column takes transverse: "ties"');
  const d_c = step("d_c", "in", "D - 2 * cover", { D: args.D, cover }, "Diameter of the core");
  concrete.spiralReinforcement(basis, { A_g, d_c, A_sp: bar(tieSize).A_b, s, f_c_prime, f_yh: f_y });
  spiralPitch(basis, { size, d_sp: bar(tieSize).d_b, s, a_g });
}

/** Checks a rectangular or circular reinforced column under its factored load cases, with slenderness and limits on its steel. */
export const column = defineProcedure(
  { id: "design.column", ref: "5.6.4", title: "Reinforced concrete column", evidence: "text" },
  (basis, args: ColumnDesignArguments): ColumnDesign => {
    const { f_c_prime, f_y, w_c, a_g, cover, size, tieSize, transverse, s, l_u, restraint, loads, P_perm } = args;
    if (!loads?.length) throw new CalcError("loads must list at least one case");
    for (const { name, P_u, M_ux } of loads) needed({ P_u, M_ux }, `for "${name}"`);
    if (loads.some((load) => load.earthquake) && !(args.seismic && args.seismic.seismicZone > 1))
      throw new CalcError("a load case with earthquake needs seismic.seismicZone of 2, 3 or 4", {
        code: "missing-input",
      });
    for (const { name, earthquake, impact, displacement } of loads) {
      if (earthquake && impact) throw new CalcError(`"${name}" cannot be both an earthquake and an impact`);
      if (displacement && !earthquake)
        throw new CalcError(`the displacement of "${name}" needs earthquake: true`, { code: "missing-input" });
    }
    const sway = (axis: ColumnAxis): string =>
      `Effective length factor about ${axis}, ${restraint[axis].braced ? "braced" : "unbraced"}`;
    givens("Inputs", {
      ...("D" in args ? { D: [args.D, "Diameter"] } : { b: [args.b, "Width, along x"], h: [args.h, "Depth, along y"] }),
      l_u: [l_u, "Clear height"],
      l_ux: [restraint.x.l_u, "Unbraced length about x"],
      l_uy: [restraint.y.l_u, "Unbraced length about y"],
      K_x: [restraint.x.K, sway("x")],
      K_y: [restraint.y.K, sway("y")],
      f_c_prime: [f_c_prime, "Concrete strength"],
      w_c: [w_c, "Unit weight of concrete"],
      a_g: [a_g, "Maximum aggregate size"],
      f_y: [f_y, "Yield strength"],
      cover: [cover, "Clear cover"],
      bars: [`${"D" in args ? `${args.count} ` : ""}No. ${size}`, "Longitudinal bars"],
      s: [s, `Spacing of the No. ${tieSize} ${transverse}`],
      P_perm: [P_perm, "Unfactored permanent compression"],
    });
    listAssumptions(args);
    const section = "D" in args ? concrete.circularSection(basis, args) : concrete.rectangularSection(basis, args);
    const gross = part("Section properties", () => properties(args, section));
    const E_c = concrete.modulus(basis, { f_c_prime, w_c });
    const bars = {
      count: section.bars?.length ?? 0,
      size: size,
      arrangement: "D" in args ? "circular" : "rectangular",
    } as const;
    const lambda = loads.some(hasShear) ? concrete.densityFactor(basis, { w_c }) : 1;
    const lightweight = isLightweight(w_c);
    if (P_perm && lightweight)
      note("The cap of 0.015 on the least ratio is for normal weight concrete, so it is not used.", "5.6.4.2");
    const { rho } = concrete.columnReinforcement(basis, {
      A_g: gross.A_g,
      A_st: gross.A_st,
      f_c_prime,
      f_y,
      P_perm: lightweight ? undefined : P_perm,
      bars,
    });
    checkBarSpacing(basis, args, section);
    checkTransverseSteel(basis, args, gross.A_g);
    checkSeismicDetails(basis, args, gross);

    const bending = atStations({
      title: "Axial force and flexure",
      stations: loads,
      location: (load) => load.name,
      run: (load): ColumnDesign["cases"][number] => {
        const { name, P_u } = load;
        const [M_cx, M_cy] = (["x", "y"] as const).map((axis) =>
          designMoment(basis, args, load, axis, { ...gross[axis], E_c }),
        );
        if (!M_cx || !M_cy) return { name, P_u };
        if (load.earthquake) note("The resistance factor of a column in an earthquake is 0.9.", "5.11.4.1.2");
        const phi = load.earthquake ? 0.9 : load.impact ? extremeEventFactor(basis) : undefined;
        const resistance = concrete.columnResistance(basis, { section, transverse, P_u, M_ux: M_cx, M_uy: M_cy, phi });
        return { name, P_u, M_cx, M_cy, ...resistance };
      },
      row: ({ P_u, M_cx, M_cy, M_r }) => ({ P_u, M_cx, M_cy, M_r }),
    });
    const swayed = loads.flatMap(({ name, P_u, displacement }) => (displacement ? [{ name, P_u, displacement }] : []));
    if (swayed.length)
      atStations({
        title: "P-Δ in an earthquake",
        stations: swayed,
        location: ({ name }) => name,
        run: ({ P_u, displacement }) => ({
          P_u,
          ...displacementLimit(basis, { ...displacement, section, transverse, P_u }),
        }),
        row: ({ P_u, Delta, M_r }) => ({ P_u, Delta, M_r }),
      });
    const sheared = loads.flatMap((load, index) => {
      const { M_cx, M_cy, M_u } = bending[index] ?? {};
      return hasShear(load) && M_cx && M_cy && M_u ? [{ ...load, M_cx, M_cy, M_u, index }] : [];
    });
    const shears = sheared.length
      ? atStations({
          title: "Shear",
          stations: sheared,
          location: (load) => load.name,
          run: (load) => columnShear(basis, { ...args, section, lambda, A_g: gross.A_g }, load),
          row: (found) =>
            Object.fromEntries(
              found.flatMap(({ along, V_u, V_r }) => {
                const axis = along === "resultant" ? "" : along;
                return [[`V_u${axis}`, V_u] as const, [`V_r${axis}`, V_r] as const];
              }),
            ),
        })
      : [];
    const cases = bending.map((each, index) =>
      each.M_u ? { ...each, shear: shears[sheared.findIndex((load) => load.index === index)] ?? [] } : each,
    );
    for (const axis of section.circular ? (["x"] as const) : (["x", "y"] as const)) {
      // A circle's diagram takes the resultant moment; a rectangle's takes each component.
      // An extreme event's resistance factor is not the diagram's, so its cases are left off.
      const demands = cases
        .filter((_, index) => !loads[index]?.earthquake && !loads[index]?.impact)
        .flatMap(({ P_u, M_u, M_cx, M_cy }) => {
          const moment = section.circular ? M_u : axis === "x" ? M_cx : M_cy;
          return moment ? [{ P_u, M_u: moment }] : [];
        });
      if (axis === "x" || demands.some((each) => !each.M_u.equals(0)))
        concrete.interactionDiagram(basis, { section, transverse, axis, demands });
    }
    return { section, rho, cases };
  },
);
