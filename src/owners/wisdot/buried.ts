import { amend, checkThat, note, requireRange, state, step, type Amendment } from "../../calc";
import { bar } from "../../catalog/bars";
import { vehicle } from "../../catalog/vehicles";
import { lateralEarth } from "../../lrfd/buried/factors";
import { loadedLanes } from "../../lrfd/buried/fill-loads";
import {
  culvertExposure,
  culvertMinimumSteel,
  culvertProportions,
  culvertPermit,
  drivingSurface,
  haunchShearOffset,
} from "../../lrfd/buried/owner-rules";
import { permitLoadFactor } from "../../lrfd/rating";
import { ft, inch, kcf } from "../../units";

const WALL_BY_CELL = "R < 6 * ft ? 8 * inch : R < 10 * ft ? 9 * inch : 10 * inch";
const WALL_BY_APRON =
  "h_a < 6.75 * ft ? 8 * inch : h_a < 10 * ft ? 9 * inch : h_a < 11.75 * ft ? 10 * inch : h_a < 12.5 * ft ? 11 * inch : 12 * inch";

export const amendments: readonly Amendment[] = [
  // Four lanes or more never give a greater pressure than three.
  amend(loadedLanes, {
    ref: "36.4.6.2.1",
    title: "Several loaded lanes are tried on a culvert",
    evidence: "text",
    value: 3,
  }),
  amend(lateralEarth, {
    ref: "36.3.3, 36.4.3",
    title: "A culvert's fill weighs 0.120 kcf with a coefficient of 0.5, and its pressure is not halved in service",
    evidence: "text",
    procedure: (_basis, { k_o, gamma_s }) => {
      requireRange("k_o", k_o, [0.5, null], "WisDOT BM 36.4.3");
      requireRange("gamma_s", gamma_s, [kcf.times(0.12), null], "WisDOT BM 36.4.3");
      return {
        k_o,
        gamma_EH_min: state("gamma_EH_min", 0.5, "Factor where the pressure relieves, for strength", "36.3.3"),
        gamma_EH_s: state("gamma_EH_s", 1, "The same, in service", "36.3.3"),
      };
    },
  }),
  amend(drivingSurface, {
    ref: "36.4.1",
    title: "A top slab with no fill loses 1/2 in to wear",
    evidence: "text",
    procedure: (_basis, args, national) => ({
      ...national(args),
      t_worn: state("t_worn", inch.times(0.5), "Taken off the top slab's depth and cover", "36.4.1"),
    }),
  }),
  amend(culvertExposure, {
    ref: "36.3.5.2",
    title: "The top bars of a culvert with no fill take Class 2 exposure",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const { gamma_e } = national(args);
      if (args.H.greaterThan(0)) return { gamma_e, gamma_e_top: gamma_e };
      return { gamma_e, gamma_e_top: state("gamma_e_top", Math.min(gamma_e, 0.75), "Top of the top slab", "36.3.5.2") };
    },
  }),
  amend(culvertPermit, {
    ref: "36.1.3",
    title: "A culvert must carry the Wisconsin Standard Permit Vehicle",
    evidence: "text",
    procedure: (basis, args, national) => {
      if (args.permit) {
        note(`${args.permit.name} is checked in place of the Wis-SPV, which must be checked too.`, "36.1.3");
        return national(args);
      }
      const standard = vehicle("Wis-SPV");
      note(
        `The Wis-SPV makes a single trip among other traffic. Its axles are ${standard.source}. Compare its load factor with Table 45.3-3.`,
        "36.1.3",
      );
      return { vehicle: standard, gamma_LL: permitLoadFactor(basis, { permit: "single trip, with traffic" }) };
    },
  }),
  amend(haunchShearOffset, {
    ref: "36.5",
    title: "Shear is checked at the end of a haunch",
    evidence: "text",
    value: 0,
  }),
  amend(culvertMinimumSteel, {
    ref: "36.3.6",
    title: "A culvert's cracking moment takes a factor of 1.1",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.grade !== "A615 Grade 60") return national(args);
      const { f_r, S_c, M_u, M_r } = args;
      const M_cr = step("M_cr", "kip*ft", "1.1 * f_r * S_c", { f_r, S_c }, "Cracking moment", "36.3.6");
      const M_min = step("M_min", "kip*ft", "min(M_cr, 1.33 * M_u)", { M_cr, M_u }, "Least resistance", "36.3.6");
      checkThat("Minimum reinforcement", "M_min", "M_r", { M_min, M_r }, "36.3.6", "strength");
      return { M_cr, M_min };
    },
  }),
  amend(culvertProportions, {
    ref: "36.5, 36.6",
    title: "Least thicknesses, covers, haunches and bars of a cast-in-place box",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const { R, H, t_top, t_bot, t_wall, cover, haunches, size } = args;
      if (args.construction !== "cast-in-place" || !t_bot) return national(args);
      const h_a = step("h_a", "ft", "R + t_top", { R, t_top }, "Height of the apron wall above the floor");
      const least = {
        t_cell: step("t_cell", "in", WALL_BY_CELL, { R }, "Least wall, by the cell's height", "Table 36.5-1"),
        t_apron: step("t_apron", "in", WALL_BY_APRON, { h_a }, "Least wall, by the apron's height", "Table 36.5-1"),
      };
      if (h_a.greaterThan(ft.times(13)))
        note("The table ends at an apron height of 13 ft; its last row is used.", "Table 36.5-1");
      const values = { ...least, H, t_top, t_bot, t_wall, c_top: cover.top, c_bot: cover.bottom, c_other: cover.other };
      checkThat("Least wall thickness", "max(t_cell, t_apron)", "t_wall", values, "Table 36.5-1", "detailing");
      checkThat(
        "Least top slab thickness",
        "H < 2 * ft ? 12 * inch : 6.5 * inch",
        "t_top",
        values,
        "36.5",
        "detailing",
      );
      checkThat("Least bottom slab thickness", "6.5 * inch", "t_bot", values, "36.5", "detailing");
      checkThat("Least cover on top", "H > 0 ? 2 * inch : 2.5 * inch", "c_top", values, "36.5", "detailing");
      checkThat("Least cover underneath", "3 * inch", "c_bot", values, "36.5", "detailing");
      checkThat("Least cover elsewhere", "2 * inch", "c_other", values, "36.5", "detailing");
      checkThat("Least bar size, No. 4", "0.5 * inch", "d_b", { d_b: bar(size).d_b }, "36.6.5, 36.6.8", "detailing");
      for (const a of [haunches?.exterior, haunches?.interior])
        if (a?.greaterThan(0)) checkThat("Least haunch", "6 * inch", "a", { a }, "36.5", "detailing");
      return national(args);
    },
  }),
];
