import {
  commonFigures,
  DRAPED,
  IN_A_FORMULA,
  inCaseUnits,
  mndot,
  NOT_A_DESIGN_AID,
  station,
} from "../../prestress/mndot-girder";

export default function reproduce({ expected }) {
  const g = mndot.design.pretensionedGirder(DRAPED);
  const [transfer, middle] = [station(g, "Transfer 1"), station(g, "0.5 L")];
  const common = commonFigures(g, DRAPED);
  return inCaseUnits(expected, {
    ...common,
    "eccentricity at transfer point": transfer.service.e,
    Pi: g.prestress.P_t,
    Pe: g.prestress.P_e,
    "top stress, permanent, midspan": middle.service.f_top_perm,
    "bottom stress, permanent, transfer point": transfer.service.f_bot_perm,
    "lowest fc for compression": NOT_A_DESIGN_AID,
    "a, rectangular trial": IN_A_FORMULA,
    Vp: station(g, "Critical shear").shear.V_p,
    "Avf for 1.33 Vui/phi": {
      computed: common["Avf for 1.33 Vui/phi"],
      reason:
        "The example takes the d_v of vertical shear, 41.7 in; Article 5.7.4.5 measures to the middle of the slab, 42.0 in.",
    },
    "Vp reduced for transfer": g.bearingTie.V_p,
    "drape of the strand centroid": IN_A_FORMULA,
  });
}
