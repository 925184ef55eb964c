import { amend, assume, checkThat, note, state, step, type Amendment } from "../../calc";
import { shallowPatch } from "../../lrfd/buried/fill-loads";
import { checkTraditionalDepth, culvertExposure, culvertProportions } from "../../lrfd/buried/owner-rules";
import { CalcError, ft } from "../../units";

export const amendments: readonly Amendment[] = [
  amend(shallowPatch, {
    ref: "8.3.6.A.2",
    title: "Under less than 2 ft of fill an axle acts directly on the slab, with no equivalent strip",
    evidence: "text",
    procedure: (_basis, { E, l_t }) => {
      if (!E)
        throw new CalcError(
          "WSDOT BDM 8.3.6.A.2 bars the equivalent strip under less than 2 ft of fill; give E, the width that carries an axle",
        );
      return {
        l_w: step("l_w", "in", "l_t", { l_t }, "Length of an axle's patch, with no spread", "8.3.6.A.2"),
        E: state("E", E, "Width that carries an axle, as given"),
      };
    },
  }),
  amend(culvertExposure, {
    ref: "8.3.5.A.3",
    title: "Buried structures take Class 2 exposure",
    evidence: "text",
    procedure: (_basis, args) => {
      const gamma_e = step(
        "gamma_e",
        "1",
        "min(gamma_e, 0.75)",
        { gamma_e: args.gamma_e },
        "Exposure factor",
        "8.3.5.A.3",
      );
      return { gamma_e, gamma_e_top: gamma_e };
    },
  }),
  amend(culvertProportions, {
    ref: "8.3.3.H, 8.3.4, 8.3.5.A.2",
    title: "Least top slab and cover of a buried structure, and racking from a span of 20 ft",
    evidence: "text",
    procedure: (basis, args, national) => {
      const { cells: n_c, S, H, t_top, t_bot, t_wall, cover, earthquake } = args;
      checkTraditionalDepth(basis, args, "8.3.5.A.2");
      checkThat("Span over thickness of the top slab", "S / t_top", "18", { S, t_top }, "8.3.5.A.2", "detailing");
      const covers = { c_top: cover.top, c_bot: cover.bottom, c_other: cover.other };
      checkThat(
        "Least cover",
        "2 * inch",
        t_bot ? "min(c_top, c_bot, c_other)" : "min(c_top, c_other)",
        covers,
        "8.3.4",
        "detailing",
      );
      if (H.lessThan(ft.times(2)))
        note(
          "Under less than 2 ft of fill the top unit needs an overlay or topping, corrosion-resistant bars and shear transfer. Under asphalt its top cover is 2.5 in.",
          "8.3.3.B.1, 8.3.3.C",
        );
      const S_clear = step(
        "S_clear",
        "ft",
        "n_c * S + (n_c - 1) * t_wall",
        { n_c, S, t_wall },
        "Clear span, square to the barrel",
        "8.3.1",
      );
      if (!earthquake)
        assume(
          S_clear.atLeast(ft.times(20))
            ? "This is a Class 2 structure, which must be designed for racking. No earthquake was given, so this design is not complete."
            : "Racking is not checked: the structure is taken to span less than 20 ft along the road, and to cross no active fault.",
          "8.3.3.H",
        );
      return national(args);
    },
  }),
];
