import { aside, assume, part, solved, step } from "../../calc";
import { inInches } from "../../catalog/precast/outline";
import {
  approximateLongTermLoss,
  effectivePrestress,
  elasticShorteningLoss,
  refinedLongTermLoss,
  tendonStress,
  transferLength,
} from "../../lrfd/concrete/prestress";
import { strandModulus } from "../../lrfd/concrete/sections";
import { inch, type Area, type Force, type Length, type Stress } from "../../units";
import type { GirderModel } from "./girder-model";
import { resultant, strandsAt } from "./strand-layout";

/** The prestress at midspan. Its stresses are used along the whole girder. */
export interface GirderPrestress {
  /** The number of strands. */
  N: number;
  A_ps: Area;
  /** Height of their centroid, and its eccentricity below the girder's. */
  y_ps: Length;
  e_m: Length;
  Delta_f_pES: Stress;
  Delta_f_pLT: Stress;
  Delta_f_pT: Stress;
  /** Strand stress just after transfer. */
  f_pt: Stress;
  /** Strand stress after all losses. */
  f_pe: Stress;
  /** Force at jacking, after transfer and after losses. */
  P_j: Force;
  P_t: Force;
  P_e: Force;
  /** Transfer length. */
  l_t: Length;
}

interface AtTransfer {
  A_ps: Area;
  e_m: Length;
  y_ps: Length;
  E_p: Stress;
  f_pt: Stress;
  f_cgp: Stress;
}

function longTermLoss(model: GirderModel, { A_ps, e_m, y_ps, E_p, f_pt, f_cgp }: AtTransfer): Stress {
  const { basis, args, section, E_ci, E_c, E_c_deck, b_eff } = model;
  const {
    girder: { A_g, I_g, outline, b_tf, b_bf },
    H,
    f_ci_prime,
    ages,
    deck,
  } = args;
  if (!ages) return approximateLongTermLoss(basis, { f_pi: args.f_pj, A_ps, A_g, H, f_ci_prime }).Delta_f_pLT;
  const widths = inInches(outline);
  const side = widths.reduce((length, [y, b], index) => {
    const [y_0, b_0] = widths[index - 1] ?? [y, b];
    return length + Math.hypot(y - y_0, (b - b_0) / 2);
  }, 0);
  const perimeter = inch
    .times(2 * side)
    .plus(b_tf)
    .plus(b_bf);
  const p = solved("p", perimeter, { from: outline, description: "Perimeter of the girder" });
  const { L } = args;
  const { M_g, M_DC1, M_DC2, M_DW } = aside(() => model.momentsAt(step("x", "ft", "L / 2", { L })));
  const values = {
    ...section,
    A_g,
    p,
    y_ps,
    b_eff,
    t_s: deck.t_s,
    f_c_deck_prime: deck.f_c_prime,
    M_g,
    M_DC1,
    M_DC2,
    M_DW,
  };
  return refinedLongTermLoss(basis, {
    ...{ A_ps, E_p, f_pt, f_cgp, A_g, I_g, f_ci_prime, E_ci, E_c, H, ...ages },
    f_py: args.strand.f_py,
    e_pg: e_m,
    V_S: step("V_S", "in", "A_g / p", values, "Volume over surface, girder"),
    M_deck: step("M_deck", "kip*ft", "M_DC1 - M_g", values, "Moment added with the deck"),
    deck: {
      A_c: section.A_c,
      I_c: section.I_c,
      E_c_deck,
      e_pc: step("e_pc", "in", "y_bc - y_ps", values, "Eccentricity of the strands in the composite section"),
      e_d: step("e_d", "in", "y_d - y_bc", values, "Eccentricity of the deck"),
      A_d: step("A_d", "in^2", "b_eff * t_s", values, "Area of the deck"),
      V_S: step("V_S_deck", "in", "t_s / 2", values, "Volume over surface, deck"),
      f_ci_prime: step(
        "f_ci_deck_prime",
        "ksi",
        "0.8 * f_c_deck_prime",
        values,
        "Deck strength when first loaded",
        "5.4.2.3.2",
      ),
      M_dc: step("M_dc", "kip*ft", "M_DC2 + M_DW", values, "Permanent moment on the composite section"),
    },
  }).Delta_f_pLT;
}

export function girderPrestress(model: GirderModel): GirderPrestress {
  return part("Prestress and its losses", () => {
    const {
      basis,
      args,
      E_ci,
      weights: { w_g },
    } = model;
    const {
      girder: { A_g, I_g, y_b },
      strand: { A_p, d_b, f_pu, f_py },
      f_pj,
      L,
    } = args;
    assume("Losses are found at midspan and used along the whole girder. Elastic gains are not counted.", "5.9.3");
    const all = resultant(strandsAt(args, args.L_beam.over(2)));
    const N = solved("N", all.N, { from: args.pattern, description: "Strands at midspan" });
    const y_ps = solved("y_ps", all.y, { from: args.pattern, description: "Their centroid, above the soffit" });
    const A_ps = step("A_ps", "in^2", "N * A_p", { N, A_p }, "Their area");
    const e_m = step("e_m", "in", "y_b - y_ps", { y_b, y_ps }, "Their eccentricity");
    tendonStress(basis, { stage: "before transfer", f_pu, f_py, f_p: f_pj });
    const E_p = strandModulus(basis);
    const M_g = step("M_g", "kip*ft", "w_g * L ** 2 / 8", { w_g, L }, "Self-weight moment, on the span");
    const { Delta_f_pES, f_pt, f_cgp } = elasticShorteningLoss(basis, {
      A_ps,
      f_pbt: f_pj,
      A_g,
      I_g,
      e_m,
      M_g,
      E_p,
      E_ci,
    });
    const Delta_f_pLT = longTermLoss(model, { A_ps, e_m, y_ps, E_p, f_pt, f_cgp });
    const { Delta_f_pT, f_pe } = effectivePrestress(basis, { f_pj, Delta_f_pES, Delta_f_pLT });
    tendonStress(basis, { stage: "service", f_pu, f_py, f_p: f_pe });
    const { P_j, P_t, P_e, l_t } = part("Forces and transfer length", () => ({
      P_j: step("P_j", "kip", "A_ps * f_pj", { A_ps, f_pj }, "Force before transfer"),
      P_t: step("P_t", "kip", "A_ps * f_pt", { A_ps, f_pt }, "Force after transfer"),
      P_e: step("P_e", "kip", "A_ps * f_pe", { A_ps, f_pe }, "Force after losses"),
      l_t: transferLength(basis, { d_b }),
    }));
    return { N, A_ps, y_ps, e_m, Delta_f_pES, Delta_f_pLT, Delta_f_pT, f_pt, f_pe, P_j, P_t, P_e, l_t };
  });
}
