/** The 40MH girders of MnDOT LRFD Bridge Design Manual 5.7.2 and 5.7.3. */
import { bar, capture, designBasis, ft, inch, kcf, kip, klf, ksi, precastGirder, quantity, strand } from "../../src";
import { flatten } from "../../src/calc/record";

export const mndot = designBasis({ edition: 9, owner: "MnDOT" });

export const rows = (list) =>
  list.map(([y, count, debond]) => ({ y: inch.times(y), count, debond: debond && ft.times(debond) }));

export const BRIDGE = {
  girder: precastGirder("40MH"),
  position: "interior",
  L: ft.times(118),
  L_beam: ft.times(119.25),
  L_brg: inch.times(15),
  S: inch.times(82),
  N_b: 6,
  roadway: ft.times(36),
  L_oh: inch.times(29),
  d_e: inch.times(11),
  f_c_prime: ksi.times(9.5),
  f_ci_prime: ksi.times(8),
  w_c: kcf.times(0.15),
  w_rc: kcf.times(0.155),
  H: 73,
  exposure: "moderate",
  deck: {
    t_s: inch.times(8.5),
    t_s_load: inch.times(9),
    t_h: inch.times(1.5),
    t_h_load: inch.times(2.5),
    f_c_prime: ksi.times(4),
    w_c: kcf.times(0.145),
    w_rc: kcf.times(0.15),
    b_vi: inch.times(22),
  },
  loads: {
    diaphragms: { count: 2, P: kip.times(0.172075) },
    w_DC2: klf.times(0.496 / 3),
    futureWearing: { w: klf.times(0.12), as: "DC" },
  },
  strand: strand(0.6, 300),
  f_pj: ksi.times(216),
  f_y: ksi.times(60),
};

const stirrups = (s) => [{ A_v: bar(4).A_b.times(2), s: inch.times(s) }];
const endBars = (count) => ({ A_v: bar(5).A_b.times(2), count, first: inch.times(2), s: inch.times(2.5) });

export const DEBONDED = {
  ...BRIDGE,
  pattern: {
    straight: rows([
      [2, 12],
      [4, 10],
      [6, 6],
      [8, 2],
      [4, 2, 14],
      [6, 4, 14],
      [4, 6, 18],
      [2, 6, 22],
    ]),
  },
  stirrups: stirrups(11),
  endBars: endBars(5),
  A_s_top: bar(8).A_b.times(4),
};

export const DRAPED = {
  ...BRIDGE,
  pattern: {
    straight: rows([
      [2, 16],
      [4, 16],
      [6, 10],
    ]),
    draped: { count: 8, y_end: inch.times(34), y_mid: inch.times(7), holdDown: ft.times(47.2) },
  },
  stirrups: stirrups(12),
  endBars: endBars(7),
};

export const station = (girder, label) => girder.stations.find((each) => each.label === label);

/** Runs a calculation and reads its printed lines: `line("c", 1)` is the second line that gives c. */
export function printed(run) {
  const { result, working } = capture(run);
  const steps = flatten(working).filter((entry) => entry.kind === "step");
  const line = (name, index = 0) => {
    const { value, unit } = steps.filter((entry) => entry.name === name).at(index);
    return unit ? quantity(value, unit) : value;
  };
  return { result, line };
}

/** The printed lines of flexure at a station, which the design itself prints only where they govern. */
export const flexureLines = ({ shear }) =>
  printed(() => mndot.concrete.flexuralResistance({ ...shear.strands.section, f_px: undefined })).line;

/** Puts each figure in the unit of the case. Those of the interface and of stirrups are per foot. */
export function inCaseUnits(expected, figures) {
  return expected.map(({ name, unit }) => {
    const figure = figures[name];
    const convert = (value) =>
      typeof value === "number"
        ? value
        : value.in(
            quantity(
              1,
              unit.replace(/^(kip|in\^2)\/ft$/, (whole, top) => (/load/.test(name) ? whole : top)),
            ),
          );
    if (figure === undefined) throw new Error(`no figure is given for "${name}"`);
    if (!figure.reason) return convert(figure);
    return figure.computed === undefined ? figure : { ...figure, computed: convert(figure.computed) };
  });
}

export const NOT_A_DESIGN_AID = {
  reason: "The manual solves for what is required; the library checks what is provided.",
};

/** The figures that the two examples share. */
export function commonFigures(g, { deck, f_y, stirrups }) {
  const [middle, critical] = [station(g, "0.5 L"), station(g, "Critical shear")];
  const { shear } = critical;
  const flexure = flexureLines(middle);
  const { camber, deflection, prestress } = g;
  // The manual works the interface at the critical section, and the design prints it where it governs.
  const [{ A_v, s }, L_vi] = [stirrups[0], quantity(12, "in")];
  const { line } = printed(() =>
    mndot.concrete.interfaceShear({
      ...{ surface: "slab on roughened girder", b_vi: deck.b_vi, L_vi, A_vf: A_v.times(L_vi.over(s)), f_y },
      ...{ f_c_prime: deck.f_c_prime, V_u: critical.effects.V_u, d_v: shear.interface.d_vi },
    }),
  );
  return {
    Aps: prestress.A_ps,
    "strand centroid, midspan": prestress.y_ps,
    "elastic shortening loss": prestress.Delta_f_pES,
    fpe: prestress.f_pe,
    "top stress, fatigue": middle.service.f_top_fat,
    "midspan Strength I moment": middle.effects.M_u,
    k: flexure("k"),
    dp: middle.flexure.d_p,
    "c, rectangular trial": mndot.concrete.flexuralResistance({
      ...middle.shear.strands.section,
      b_w: undefined,
      h_f: undefined,
    }).c,
    "c, T-section": middle.flexure.c,
    a: middle.flexure.a,
    dv: shear.d_v,
    Vu: critical.effects.V_u,
    "Mu at the critical section": critical.effects.M_u,
    "fps at the critical section": shear.strands.f_ps,
    "development fraction": shear.strands.f_px.over(shear.strands.f_ps),
    theta: shear.theta,
    "Vs provided": shear.V_s,
    vu: shear.v_u,
    "0.125 fc": IN_A_FORMULA,
    "0.8 dv": IN_A_FORMULA,
    "interface shear stress vui": shear.interface.v_ui,
    "interface shear Vui": shear.interface.V_ui,
    "required Vni": NOT_A_DESIGN_AID,
    Acv: shear.interface.A_cv,
    "K1 fc Acv": line("V_ni2"),
    "K2 Acv": line("V_ni3"),
    "required Avf": NOT_A_DESIGN_AID,
    "minimum Avf, 0.05 Acv/fy": line("A_vf_min"),
    "Avf for 1.33 Vui/phi": line("A_vf_over"),
    "crack crossing from beam end": g.bearingTie.z_c,
    "tension capacity at bearing edge": g.bearingTie.T_r,
    "tension demand at bearing edge": g.bearingTie.T,
    "tension capacity at critical section": shear.tie.T_r,
    "tension demand at critical section": shear.tie.T,
    "splitting force": g.splitting.P_split,
    "splitting steel": g.splitting.A_s_req,
    "double #5 stirrups needed": NOT_A_DESIGN_AID,
    "length of splitting steel": g.splitting.x_last,
    "confinement length": g.l_conf,
    "prestress camber at release": camber.Delta_ps,
    "self-weight deflection at release": camber.Delta_sw,
    "camber at release": camber.Delta_rel,
    "prestress camber at erection": camber.Delta_ps_er,
    "self-weight deflection at erection": camber.Delta_sw_er,
    "diaphragm deflection": camber.Delta_dia,
    "deck and stool deflection": camber.Delta_deck,
    "barrier deflection": camber.Delta_sdl,
    "erection camber": camber.Delta_er,
    "dead load deflection": camber.Delta_DL,
    "residual camber": {
      computed: camber.Delta_res,
      reason: "The manual rounds each term to 1/8 in before it subtracts.",
    },
    "lane deflection, one lane": deflection.Delta_lane,
    "truck deflection with IM, one lane": deflection.Delta_truck,
    "distributed truck deflection": deflection.Delta_1,
    "distributed lane + 25% truck deflection": deflection.Delta_2,
    "deflection limit L/800": deflection.Delta_lim,
  };
}

export const IN_A_FORMULA = { reason: "A term inside one of the library's formulas, with no line of its own." };
