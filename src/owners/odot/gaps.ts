import type { Gap } from "../../calc/provision";

/** @internal */
export const consulted =
  "This is Ohio's manual. Only the replacement pages of January 2018 were consulted: parts of Section 300 and the supplements to AASHTO Sections 4 and 5.";

/** @internal */
export const gaps: readonly Gap[] = [
  { ref: "S4.6.2.2.1", title: "Non-composite boxes are joined for shear only: give `hinged`", members: [] },
  {
    ref: "S4.6.2.5",
    title: "End restraint of columns by type of foundation; effective length factors are inputs",
    members: ["pier", "foundation"],
  },
  {
    ref: "S4.6.4.3",
    title: "Moment redistribution by Appendix B6, which the manual allows",
    members: ["steel girder"],
  },
  {
    ref: "S5.4, S5.9.3.4",
    title: "Default humidity and ages for losses, which are inputs",
    members: ["pretensioned girder"],
  },
  {
    ref: "S5.12.9.5.2",
    title: "The shell of a small cast-in-place pile as its only reinforcement",
    members: ["pier", "foundation"],
  },
  { ref: "301.4.2", title: "The truck on footbridges", members: [] },
  { ref: "301.4.4.1", title: "Site class F, and sites of unknown class", members: ["pier"] },
  { ref: "301.4.4.2", title: "Retrofit of columns", members: ["pier", "foundation"] },
  {
    ref: "301.4.5",
    title: "The level at which longitudinal forces act, and their limit at expansion bearings; both are inputs",
    members: ["pier", "foundation"],
  },
  {
    ref: "301.5",
    title:
      "The table of covers, which was not in the pages consulted, beyond those of the standard deck; bar weights and bend deductions",
    members: ["reinforced concrete", "pretensioned girder", "deck"],
  },
  {
    ref: "302.2.2",
    title: "The standard deck designs, and the bars in the underside of the overhang",
    members: ["deck"],
  },
  {
    ref: "302.2.4.1, 302.2.5",
    title: "Added bars over the piers of noncomposite spans, and haunches",
    members: ["deck"],
  },
  {
    ref: "302.2.4.2",
    title: "The option of bars along a skew under 15° on steel beams: override `decks.skewedBarLimit`",
    members: ["deck"],
  },
  { ref: "302.5.1", title: "Box beams", members: [] },
  {
    ref: "302.5.2.3, 702.8",
    title: "Camber at day 0 and day 30, whose method was not in the pages consulted. PCI's multipliers stand in",
    members: ["pretensioned girder"],
  },
  {
    ref: "303.3.1, 303.3.2, 303.4.1",
    title: "Layout of piles under piers, the neglect of temperature in tall piers, and depths of footings",
    members: ["pier", "foundation"],
  },
  {
    ref: "303.4.3",
    title: "Diameters of shafts, sockets and cages, and the spiral within a permanent casing",
    members: ["pier", "foundation"],
  },
  {
    ref: "900",
    title: "Load rating, which was not at hand. The inventory factor is checked against 1, as S4.4 requires",
    members: ["rating"],
  },
];
