import type { Gap } from "../../calc/provision";

/** @internal */
export const consulted =
  "Article numbers are those of the 6th Edition. The library has no 6th Edition, so the chosen edition stands in wherever the amendments are silent. Caltrans replaced these amendments in 2019 with a set for the 8th Edition, which the library does not hold. The copy consulted lacks its figures and does not mark deleted words.";

/** @internal */
export const gaps: readonly Gap[] = [
  {
    ref: "3.4.1",
    title: "The P15's reaction on a pier, which is an input: give it as permit, in two lanes",
    members: ["pier", "foundation"],
  },
  {
    ref: "3.4.1, 3.6.1.8.2",
    title:
      "Strength II's reliefs: no braking, and at most two lanes with no presence factor on one, where a rigid section or the interior lever rule sets the lanes or you give the factors. Leaving them out errs on the safe side",
    members: [],
  },
  {
    ref: "3.6.5.1",
    title: "Collision resisted with expected strengths by the Seismic Design Criteria",
    members: ["pier"],
  },
  {
    ref: "3.7.5",
    title: "The shares of scour to combine with each limit state: the scour depth is an input",
    members: ["pier", "foundation"],
  },
  {
    ref: "3.10",
    title: "The Seismic Design Criteria. AASHTO's seismic loads, which they replace, are refused",
    members: ["pier", "foundation", "wall"],
  },
  {
    ref: "4.6.2.2.3c, 4.6.2.2.6",
    title:
      "The smaller skew correction of a T-beam's first interior girder. The correction of dead load shear is noted on the sheet, not applied. A heavy soundwall's share is an input",
    members: ["pretensioned girder", "steel girder"],
  },
  {
    ref: "5.8.2.9",
    title:
      "The part deduction of an ungrouted duct, and no reduction for a grouted one in a cast-in-place box; the 9th Edition's stricter rules are kept",
    members: [],
  },
  {
    ref: "5.12.3.2, 5.12.3.3",
    title: "Added cover to strand and ducts in corrosive places",
    members: ["pretensioned girder"],
  },
  {
    ref: "5.14.1.4.1",
    title: "The waiver of the continuity provisions for precast girders at bent caps",
    members: ["pretensioned girder"],
  },
  { ref: "6.10.11.1.1, 6.10.11.2.1", title: "How stiffeners are welded and fitted", members: ["steel girder"] },
  { ref: "6.13.6.2", title: "Welded splices", members: ["splice"] },
  { ref: "6.14.2.8", title: "Gusset plates of trusses", members: [] },
  {
    ref: "9.7.1.1",
    title: "Its deck design standards, which are a separate document. The sheet says so",
    members: ["deck"],
  },
  {
    ref: "10.5.2.2",
    title: "The limit on service shear in abutment piles, which comes from a p-y analysis",
    members: ["pier", "foundation"],
  },
  {
    ref: "10.5.5.3.3",
    title: "The factor on uplift in an extreme event, which is kept at 0.80",
    members: ["pier", "foundation"],
  },
  {
    ref: "10.7.1.2, 10.7.1.4",
    title: "Embedment of piles, and the advice against battered piles at bents",
    members: ["pier", "foundation"],
  },
  {
    ref: "10.7.2.3.2, 10.7.3.8.6, 10.7.3.11",
    title: "Group settlement, static methods and group uplift of driven piles",
    members: ["pier", "foundation"],
  },
  {
    ref: "10.7.5",
    title: "Corrosive sites and corrosion rates; the loss of thickness is an input",
    members: ["pier", "foundation"],
  },
  { ref: "C10.8.1.3", title: "The gap between the cages of a column and its shaft", members: ["pier", "foundation"] },
  {
    ref: "11.5.1, 11.6.1.6",
    title: "The life of temporary walls, and the spacing of weakened planes",
    members: ["wall"],
  },
  {
    ref: "Table 11.5.7-1",
    title: "The resistance factor of steel grids, for which the national 0.65 stands in",
    members: ["wall"],
  },
  { ref: "11.10.11", title: "Abutments on reinforced soil", members: ["wall"] },
  {
    ref: "12.6.6",
    title: "Trench widths and soil envelopes, and the cover over metal and plastic pipe",
    members: ["culvert"],
  },
  {
    ref: "12.10.2.1",
    title: "Bedding and compaction of concrete pipe, and direct design in non-standard installations",
    members: ["culvert"],
  },
];
