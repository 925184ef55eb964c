import { amend, aside, assume, checkThat, note, requireRange, state, step, type Amendment } from "../../calc";
import {
  anchorRod,
  designTemperatures,
  elastomer,
  padCompression,
  padMovement,
  rotationAllowance,
  thermalMovement,
} from "../../lrfd/bearings";
import { leastShim } from "../../lrfd/bearings/deformation";
import { shearStrainLimit } from "../../lrfd/bearings/method-b";
import { changeFromSetting } from "../../lrfd/bearings/movement";
import { padPlanes, resultantPlane } from "../../lrfd/bearings/planes";
import { boltStrength } from "../../lrfd/steel/connections/bolt-sizes";
import { spliceRequirements } from "../../lrfd/steel/connections/splice-requirements";
import { CalcError, inch, ksi, rad } from "../../units";

export const amendments: readonly Amendment[] = [
  amend(designTemperatures, {
    ref: "3.1.8.2",
    title: "The climate is cold, and temperature rises from 50 °F and falls from 70 °F",
    evidence: "text",
    procedure: (_basis, { material }, national) => {
      const { T_min, T_max } = national({ material, climate: "cold" });
      const rise = step("T_rise", "degF", "T_max - 50 * degF", { T_max }, "Rise", "3.1.8.2");
      const fall = step("T_fall", "degF", "70 * degF - T_min", { T_min }, "Fall", "3.1.8.2");
      return { T_min, T_max, rise, fall };
    },
  }),
  amend(changeFromSetting, {
    ref: "3.1.8.2",
    title: "The rise and fall are no less than from 50 °F and 70 °F, whatever the setting",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const fromSetting = aside(() => national(args));
      const values = { ...args, T_rise: args.rise ?? fromSetting.rise, T_fall: args.fall ?? fromSetting.fall };
      return {
        rise: step("Delta_T_rise", "degF", "max(T_max - T_set, T_rise)", values, "Rise"),
        fall: step("Delta_T_fall", "degF", "max(T_set - T_min, T_fall)", values, "Fall"),
      };
    },
  }),
  amend(padMovement, {
    ref: "3.5.7.6",
    title: "Pads take 1.2 times the larger one-way movement",
    evidence: "text",
    procedure: (basis, { material, climate, L }) => {
      const { rise, fall } = designTemperatures(basis, { material, climate });
      const Delta_T = step("Delta_T", "degF", "max(T_rise, T_fall)", { T_rise: rise, T_fall: fall }, "Larger change");
      const Delta_o = thermalMovement(basis, { material, L, Delta_T });
      const Delta_s = step("Delta_s", "in", "1.2 * Delta_o", { Delta_o }, "Factored movement", "3.5.7.6");
      return { Delta_s, Delta_u: Delta_s };
    },
  }),
  amend(rotationAllowance, {
    ref: "3.5.7.6",
    title: "Allowance for uncertainty and tolerances in rotation",
    evidence: "text",
    value: rad.times(0.03),
  }),
  amend(shearStrainLimit, {
    ref: "3.5.7.6",
    title: "Shear strains sum to 4.75 at most, except under an exterior beam",
    evidence: "text",
    procedure: (_basis, args, national) =>
      args.position === "exterior" ? national(args) : state("gamma_max", 4.75, "Limit on the sum of shear strains"),
  }),
  amend(padCompression, {
    ref: "3.5.7.2",
    title: "Method A is for plain pads only",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.pad.type !== "plain")
        throw new CalcError("Method A for a steel-reinforced pad is barred by MassDOT BM 3.5.7.2: use Method B", {
          code: "barred",
        });
      return national(args);
    },
  }),
  amend(elastomer, {
    ref: "3.5.7.4",
    title: "Elastomer has a shear modulus of 0.160 ksi, or a hardness of 60",
    evidence: "text",
    procedure: (_basis, given, national) => {
      if ("G" in given) requireRange("G", given.G, [ksi.times(0.16), ksi.times(0.16)], "MassDOT BM 3.5.7.4");
      else requireRange("hardness", given.hardness, [60, 60], "MassDOT BM 3.5.7.4");
      return national(given);
    },
  }),
  amend(leastShim, {
    ref: "3.5.7.5",
    title: "Shims are at least 11 gage",
    evidence: "text",
    value: inch.times(0.1196),
  }),
  amend(padPlanes, {
    ref: "3.5.7.6, 3.5.7.9",
    title: "Pads take the resultant rotation and movement, and are circular unless approved",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if ("D" in args.pad) return national(args);
      assume("The State Bridge Engineer has approved a rectangular pad.", "3.5.7.9");
      if (!args.transverse) return national(args);
      const resultant = resultantPlane(args.longitudinal, args.transverse);
      note("The resultant is applied in each plane of the rectangle in turn.", "3.5.7.6");
      return { longitudinal: resultant, transverse: resultant };
    },
  }),
  amend(anchorRod, {
    ref: "3.5.7.11",
    title: "An anchor is embedded for a pull-out force of its shear and any uplift",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const rod = national(args);
      if (args.V_u === undefined || args.e.equals(0)) return rod;
      return {
        ...rod,
        N_u: step("N_u", "kip", "V_u", { V_u: args.V_u }, "Pull-out force, before any uplift", "3.5.7.11"),
      };
    },
  }),
  amend(boltStrength, {
    ref: "3.6.5.2",
    title: "Bolts are Grade A325, in slip-critical connections",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.bolt.grade === "A490")
        throw new CalcError(
          "Grade A490 is barred by MassDOT BM 3.6.5.2: use A325, or an override that cites the permission",
          { code: "barred" },
        );
      return national(args);
    },
  }),
  amend(spliceRequirements, {
    ref: "3.6.5.4",
    title: "Fillers are at least 1/8 in thick",
    evidence: "text",
    procedure: (_basis, splice) => {
      for (const which of ["top", "bottom"] as const) {
        const { t_fill } = splice[which];
        if (t_fill.greaterThan(0))
          checkThat(`Filler of the ${which} flange`, "0.125 * inch", "t_fill", { t_fill }, "3.6.5.4", "detailing");
      }
      return {};
    },
  }),
];
