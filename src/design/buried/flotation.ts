import { checkThat, part, step } from "../../calc";
import { WATER } from "../../lrfd/loads/unit-weights";
import type { Culvert } from "./section-checks";

/** Checks that groundwater does not lift an empty box. Friction on the walls and the haunches' weight are neglected. */
export function checkFlotation(culvert: Culvert): void {
  const { cells: n_c, S, R, t_top, t_bot, H, w_rc, gamma_s, water, effects, strength } = culvert;
  const { DC, EV, WA_out } = strength[0]?.factors ?? {};
  if (!t_bot || !water?.outside || !DC || !EV || !WA_out) return;
  part("Flotation of the empty box", () => {
    const values = {
      n_c,
      S,
      R,
      t_top,
      t_bot,
      H,
      w_rc,
      gamma_s,
      B_c: effects.B_c,
      gamma_w: WATER,
      h_out: water.outside,
    };
    const weights = {
      WA: step("WA", "kip/ft", "gamma_w * B_c * (h_out + t_bot)", values, "Uplift", "3.7.2"),
      DC: step("DC", "kip/ft", "w_rc * (B_c * (R + t_top + t_bot) - n_c * S * R)", values, "Weight of the box"),
      EV: step("EV", "kip/ft", "gamma_s * B_c * H", values, "Weight of the fill above it"),
    };
    checkThat(
      "Flotation",
      `${WA_out.max} * WA`,
      `${DC.min} * DC + ${EV.min} * EV`,
      weights,
      "Table 3.4.1-2",
      "stability",
    );
  });
}
