import {
  assume,
  atStations,
  checkThat,
  defineProcedure,
  givens,
  note,
  part,
  requireNonNegative,
  requirePositive,
  state,
} from "../../calc";
import { groundAnchor } from "../../lrfd/walls/anchors";
import { soldierPileScope } from "../../lrfd/walls/requirements";
import { CalcError, cos, ft, kip, ksf, max, sum, tan } from "../../units";
import { pileCase, pressuresByDepth, type SoldierPileCase, type SoldierPileEffects } from "./soldier-pile-case";
import { pileLoads, requireWaterAndEarthquake } from "./soldier-pile-loads";
import { checkFacing, checkPile, drawWall, type SoldierPileWallArguments } from "./soldier-pile-parts";

/** The greatest effects of all cases. `V_o`, `M_o` and `embedment` are those of the case that needs the deepest pile. */
export interface SoldierPileWall extends SoldierPileEffects {
  cases: SoldierPileCase[];
}

/** A finished soldier pile wall, cantilevered or anchored, with any water and earthquake: anchors, embedment, pile, lagging and fascia. */
export const soldierPileWall = defineProcedure(
  { id: "design.soldierPileWall", ref: "11.8, 11.9", title: "Soldier pile wall", evidence: "secondary" },
  (basis, args: SoldierPileWallArguments): SoldierPileWall => {
    const { H, D, S, b, pile, F_y, anchors = [], R_r, water, earthquake, fascia, lagging } = args;
    const { gamma_s, k_a, k_p, h_eq } = args.soil;
    requirePositive({ H, D, S, b, F_y, gamma_s, k_a, k_p, ...(R_r && { R_r }) });
    requireNonNegative({ h_eq });
    requireWaterAndEarthquake(args);
    if (b.lessThan(pile.b_f)) throw new CalcError(`b = ${b.toString()} is narrower than the flange of a ${pile.name}`);
    if (anchors.some(({ z }, i) => z.atMost(anchors[i - 1]?.z ?? ft.times(0)) || z.atLeast(H)))
      throw new CalcError("the anchors' depths z must rise from the top one down, between zero and H");
    givens("Wall and soil", {
      H: [H, "Height above the design grade"],
      D: [D, "Embedment"],
      S: [S, "Spacing of the piles"],
      b: [b, "Diameter of the hole"],
      pile: [pile.name, "Pile"],
      F_y: [F_y, "Its yield strength"],
      gamma_s: [gamma_s, "Unit weight of the soil"],
      k_a: [k_a, "Active coefficient"],
      k_p: [k_p, "Passive coefficient"],
      h_eq: [h_eq, "Surcharge, as a height of soil"],
      z_b: [water?.behind, "Water behind, above the design grade"],
      z_f: [water?.front, "Water in front, above the design grade"],
      gamma_sat: [water?.gamma_sat, "Saturated unit weight of the soil"],
      k_h: [earthquake?.k_h, "Seismic coefficient"],
      k_AE: [earthquake?.k_AE, "Seismic active coefficient"],
      k_PE: [earthquake?.k_PE, "Seismic passive coefficient"],
    });
    const loads = pileLoads(basis, args);
    drawWall(args, loads.earth.shape, loads.earth.p_a);
    const anchored = anchors.length > 0;
    if (anchored)
      note("The pile is taken as hinged at the design grade and at each anchor but the first.", "C11.9.5.1");
    const cases = loads.cases.map((each) =>
      part({ title: each.name, location: each.name }, () => pileCase(basis, args, loads, each)),
    );
    const worst = (size: (each: SoldierPileCase) => number): SoldierPileCase =>
      cases.reduce((most, each) => (size(each) > size(most) ? each : most));
    const pulled = anchors.map((anchor, i) => ({
      ...anchor,
      i,
      T_h: max(...cases.flatMap(({ T_h }) => T_h[i] ?? [])),
    }));
    if (anchored) {
      if (cases.length > 1) note("Each anchor takes its greatest force of any case.");
      assume(
        "Below the grade the pile is a cantilever under the reaction there, and its embedment takes the same 20% more as that of a wall without anchors.",
      );
      assume(
        "Each anchor's bonded length lies behind the active wedge, which is flatter in an earthquake. The anchor heads are not checked, and the weight of the piles and facing is left out of the downward load.",
      );
      atStations({
        title: "Anchors",
        stations: pulled,
        location: ({ i }) => `Anchor ${i + 1}`,
        run: (anchor) => groundAnchor(basis, anchor),
        row: ({ T_u }, { z, inclination, A_s, f_s, Q_a, L_b }) => ({ z, alpha: inclination, A_s, f_s, Q_a, L_b, T_u }),
      });
    }
    const { M_u, V_u } = part({ title: "Pile", location: "Pile" }, () => {
      const [bent, sheared] = [worst((each) => each.M_u.in(kip.times(ft))), worst((each) => each.V_u.in(kip))];
      const M_u = state(
        "M_u",
        bent.M_u,
        `Greatest factored moment, above or below the grade: ${bent.name}`,
        "11.8.5.1",
      );
      const V_u = state("V_u", sheared.V_u, `Greatest factored shear: ${sheared.name}`, "11.8.5.1");
      const P_u = sum([kip.times(0), ...pulled.map(({ T_h, inclination }) => T_h.times(tan(inclination)))]);
      if (P_u.greaterThan(0)) {
        if (!R_r)
          throw new CalcError("R_r must be given: inclined anchors press the piles down", { code: "missing-input" });
        checkThat(
          "Pile bearing",
          "P_u",
          "R_r",
          { P_u: state("P_u", P_u, "Downward pull of the anchors", "11.9.4.1"), R_r },
          "11.9.4.1",
          "strength",
        );
      }
      checkPile(basis, args, M_u, V_u, P_u);
      return { M_u, V_u };
    });
    const p_s = max(...loads.service.flatMap(pressuresByDepth).map(({ p }) => p));
    checkFacing(
      basis,
      args,
      worst(({ p_u }) => p_u.in(ksf)),
      p_s,
    );
    soldierPileScope(basis, {
      S,
      anchors: pulled.map(({ z, T_h, inclination }) => ({ z, T_u: T_h.over(cos(inclination)) })),
      has: { water: Boolean(water), earthquake: Boolean(earthquake) },
      lagging: Boolean(lagging),
      fascia,
    });
    const { V_o, M_o, embedment } = worst((each) => each.embedment.D_o.in(ft));
    return { T_h: pulled.map(({ T_h }) => T_h), V_o, M_o, M_u, V_u, embedment, cases };
  },
);
