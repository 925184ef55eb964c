import { note, part, solved, step, valueText } from "../../calc";
import {
  prestressCamberMultiplier,
  selfWeightCamberMultiplier,
} from "../../lrfd/concrete/prestress/camber-multipliers";
import { ft, inch, sum, type Length } from "../../units";
import type { GirderModel } from "./girder-model";
import type { GirderPrestress } from "./prestress";
import { debondLengths, resultant } from "./strand-layout";

/** Camber and deflection at midspan. Cambers are positive upward, and deflections downward. */
export interface GirderCamber {
  /** Each group of strands, bonded ones first, with its midspan eccentricity and its camber at release. */
  groups: readonly { e: Length; Delta: Length }[];
  /** Camber from prestress at release. */
  Delta_ps: Length;
  /** Deflection from self-weight at release. */
  Delta_sw: Length;
  /** Camber at release. */
  Delta_rel: Length;
  /** The first two at erection. */
  Delta_ps_er: Length;
  Delta_sw_er: Length;
  /** Deflection from diaphragms. */
  Delta_dia: Length;
  /** Camber at erection, with the diaphragms in place. */
  Delta_er: Length;
  /** Deflection from the deck, haunch and forms, and any other load on the girder alone. */
  Delta_deck: Length;
  /** Deflection from composite dead load, without a future wearing course. */
  Delta_sdl: Length;
  /** The sum of the last two. */
  Delta_DL: Length;
  /** The camber that remains. */
  Delta_res: Length;
}

const NONE = inch.times(0);

function prestressCamber({ args, E_ci }: GirderModel, { f_pt, l_t }: GirderPrestress): GirderCamber["groups"] {
  const {
    girder: { I_g, y_b },
    strand: { A_p },
    pattern: { straight, draped },
    L,
    L_beam,
  } = args;
  const common = { A_p, f_pt, L_beam, E_ci, I_g, l_t };
  const groups = debondLengths(args).map((length, index) => {
    const L_x = solved("L_x", length, { from: straight });
    const rows = straight.filter(({ debond }) => Math.abs((debond?.in(inch) ?? 0) - L_x.in(inch)) < 1e-5);
    const all = resultant(rows);
    const [N, y] = [solved("N", all.N, { from: rows }), solved("y_ps", all.y, { from: rows })];
    const kind = index ? `strands debonded ${valueText(L_x.to(ft))}` : "bonded straight strands";
    const e = step("e", "in", "y_b - y_ps", { y_b, y_ps: y }, `Eccentricity of the ${kind}`);
    const lever = index ? "(L_beam ** 2 - (l_t + 2 * L_x) ** 2)" : "L_beam ** 2";
    const formula = `N * A_p * f_pt * e * ${lever} / (8 * E_ci * I_g)`;
    return { e, Delta: step(`Delta_${index + 1}`, "in", formula, { ...common, N, e, L_x }, "Their camber") };
  });
  if (!draped) return groups;
  const { y_end, y_mid, holdDown } = draped;
  const N = solved("N", draped.count, { from: { count: draped.count } });
  const e = step("e", "in", "y_b - y_mid", { y_b, y_mid }, "Eccentricity of the draped strands at midspan");
  const a = step("a", "ft", "x_hd + (L_beam - L) / 2", { x_hd: holdDown, L_beam, L }, "Hold-down, from the end");
  const formula = "N * A_p * f_pt / (E_ci * I_g) * (e * L_beam ** 2 / 8 - (y_end - y_mid) * a ** 2 / 6)";
  return [
    ...groups,
    {
      e,
      Delta: step(`Delta_${groups.length + 1}`, "in", formula, { ...common, N, e, a, y_end, y_mid }, "Their camber"),
    },
  ];
}

export function girderCamber(model: GirderModel, prestress: GirderPrestress): GirderCamber {
  return part("Camber", () => {
    const {
      basis,
      args,
      E_ci,
      E_c,
      weights,
      section: { I_c },
    } = model;
    const {
      L,
      L_beam,
      girder: { I_g },
      loads,
    } = args;
    note(
      "Cambers are upward and deflections downward, at midspan. At release the beam rests on its ends.",
      "5.6.3.5.2",
    );
    const groups = prestressCamber(model, prestress);
    const terms = Object.fromEntries(groups.map(({ Delta }, index) => [`Delta_${index + 1}`, Delta]));
    const Delta_ps = step("Delta_ps", "in", Object.keys(terms).join(" + "), terms, "Camber from prestress");
    const values = {
      ...weights,
      L,
      L_beam,
      E_ci,
      E_c,
      I_g,
      I_c,
      w_forms: loads.w_forms,
      w_DC2: model.w_DC2,
      w_DW: loads.w_DW,
      EI_Delta_DC1: model.dead.sag("DC1"),
      EI_Delta_DC2: model.dead.sag("DC2"),
      EI_Delta_DW: model.dead.sag("DW"),
    };
    const Delta_sw = step(
      "Delta_sw",
      "in",
      "5 * w_g * L_beam ** 4 / (384 * E_ci * I_g)",
      values,
      "Deflection from self-weight",
    );
    const Delta_rel = step("Delta_rel", "in", "Delta_ps - Delta_sw", { Delta_ps, Delta_sw }, "Camber at release");
    const [C_ps, C_sw] = [prestressCamberMultiplier(basis), selfWeightCamberMultiplier(basis)];
    const Delta_ps_er = step("Delta_ps_er", "in", "C_ps * Delta_ps", { C_ps, Delta_ps }, "Prestress, at erection");
    const Delta_sw_er = step("Delta_sw_er", "in", "C_sw * Delta_sw", { C_sw, Delta_sw }, "Self-weight, at erection");
    let Delta_dia = NONE;
    if (loads.diaphragms?.count) {
      const { count, P } = loads.diaphragms;
      const shares = Array.from({ length: count }, (_, index) => Math.min(index + 1, count - index) / (count + 1));
      const k = solved("k", sum(shares.map((r) => 3 * r - 4 * r ** 3)), {
        from: { count },
        description: "Sum of 3r − 4r³ for diaphragms at r L from the nearer bearing",
      });
      Delta_dia = step(
        "Delta_dia",
        "in",
        "k * P_dia * L ** 3 / (48 * E_c * I_g)",
        { ...values, k, P_dia: P },
        "Deflection from diaphragms",
      );
    }
    const Delta_er = step(
      "Delta_er",
      "in",
      "Delta_ps_er - Delta_sw_er - Delta_dia",
      { Delta_ps_er, Delta_sw_er, Delta_dia },
      "Camber at erection",
    );
    const others = (I: string, ...names: (keyof typeof values)[]): string =>
      names.map((name) => (values[name] ? ` + ${name} / (E_c * ${I})` : "")).join("");
    const wet = loads.w_forms ? "(w_s + w_h + w_forms)" : "(w_s + w_h)";
    const Delta_deck = step(
      "Delta_deck",
      "in",
      `5 * ${wet} * L ** 4 / (384 * E_c * I_g)${others("I_g", "EI_Delta_DC1")}`,
      values,
      "Deflection from the deck and haunch",
    );
    const added = loads.w_DW ? "(w_DC2 + w_DW)" : "w_DC2";
    const Delta_sdl = step(
      "Delta_sdl",
      "in",
      `5 * ${added} * L ** 4 / (384 * E_c * I_c)${others("I_c", "EI_Delta_DC2", "EI_Delta_DW")}`,
      values,
      "Deflection from composite dead load",
    );
    const Delta_DL = step(
      "Delta_DL",
      "in",
      "Delta_deck + Delta_sdl",
      { Delta_deck, Delta_sdl },
      "Dead load deflection after erection",
    );
    const Delta_res = step("Delta_res", "in", "Delta_er - Delta_DL", { Delta_er, Delta_DL }, "Residual camber");
    return {
      groups,
      Delta_ps,
      Delta_sw,
      Delta_rel,
      Delta_ps_er,
      Delta_sw_er,
      Delta_dia,
      Delta_er,
      Delta_deck,
      Delta_sdl,
      Delta_DL,
      Delta_res,
    };
  });
}
