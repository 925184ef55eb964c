import type { Gap } from "../../calc/provision";

/** @internal */
export const consulted =
  "Only Chapter 3 of Part I was consulted, without its figures. The standard details, deck tables and rating chapter were not.";

/** @internal */
export const gaps: readonly Gap[] = [
  {
    ref: "3.1.3, 3.1.4.5",
    title: "Lesser live loads for old bridges, and rating for the posting vehicles of Chapter 7",
    members: ["rating"],
  },
  {
    ref: "3.1.5",
    title: "The independent second set of calculations, for which the manual prefers different software",
    members: [],
  },
  { ref: "3.1.8.3", title: "Asphaltic plug joints", members: ["bearing"] },
  { ref: "3.1.9", title: "Laps of 180° hoops in closure pours", members: ["deck"] },
  { ref: "3.2.3.2, 3.2.3.4", title: "Splices and curtailment of a shaft's cage", members: ["pier", "foundation"] },
  { ref: "3.2.4.2", title: "Threaded joints, batter and embedment of micropiles", members: ["pier", "foundation"] },
  {
    ref: "3.2.5",
    title: "Steel sheeting, and its 2 ft of over-excavation; a soldier pile wall's design grade is an input",
    members: ["wall"],
  },
  {
    ref: "3.2.10",
    title: "Live load in full at the check flood on a critical bridge: override `loads.factor.LL.Extreme-Event-II`",
    members: ["pier", "foundation"],
  },
  { ref: "3.2.10.2", title: "Levels of footings against scour", members: ["pier", "foundation"] },
  {
    ref: "3.3.1",
    title: "The waiver of surcharge behind an approach slab; the surcharge is an input",
    members: ["wall"],
  },
  { ref: "3.3.1.7", title: "Pier protection by the annual frequency of collapse", members: ["pier", "foundation"] },
  {
    ref: "3.3.2.1 to 3.3.2.3",
    title: "The choice of a wall's type, counterfort walls, and the design height of a tapering wall",
    members: ["wall"],
  },
  { ref: "3.3.2.5", title: "Moment slabs", members: ["wall"] },
  { ref: "3.3.4.4", title: "Construction equipment and stockpiles over a culvert", members: ["culvert"] },
  {
    ref: "3.3.4.4, 3.3.4.5",
    title: "Water in a culvert, which one article includes and the other excludes: you give it or leave it out",
    members: ["culvert"],
  },
  {
    ref: "3.4",
    title: "Seismic design by the Guide Specifications, other than the connection force",
    members: ["pier", "foundation", "wall"],
  },
  {
    ref: "3.4.4.5 to 3.4.4.7",
    title: "Which piers in Seismic Design Category A take seismic forces; the forces and the zone are inputs",
    members: ["pier", "foundation"],
  },
  {
    ref: "3.4.6, 3.4.9.2",
    title: "Earthquake on semi-integral abutments, and on walls that carry a stub abutment",
    members: ["wall"],
  },
  {
    ref: "3.5.1.2",
    title: "The haunch that may count in a rehabilitation: override `steel.countedDeck`",
    members: ["steel girder"],
  },
  { ref: "3.5.1.4", title: "The size and spacing of the deck's longitudinal bars", members: ["steel girder"] },
  { ref: "3.5.1.7", title: "Moment redistribution by Appendix B6, which the manual allows", members: ["steel girder"] },
  {
    ref: "3.5.2.1, 3.5.2.5 to 3.5.2.7, 3.9",
    title: "The deck tables of Part II, form elevations, and precast deck panels",
    members: ["deck"],
  },
  {
    ref: "3.5.3.2",
    title: "An exterior beam has no less section than an interior one. Each is designed alone",
    members: ["pretensioned girder", "steel girder"],
  },
  {
    ref: "3.5.3.7, 3.5.3.11",
    title:
      "Pedestrians counted as a lane, and statics alone for HL-93 on a sidewalk girder within 1 ft of the curb, which takes the national rules",
    members: ["pretensioned girder", "steel girder"],
  },
  {
    ref: "3.5.4, 3.8",
    title: "Distribution to NEXT beams by their stems, and to unlike adjacent beams by their stiffness",
    members: [],
  },
  {
    ref: "3.5.5",
    title: "The 125 lb/ft for future utilities, which is an input, and its least load factor of zero",
    members: ["pretensioned girder", "steel girder"],
  },
  {
    ref: "3.5.7.7",
    title: "The waiver of the least load on a continuous span. Uplift and slip are still checked",
    members: ["bearing"],
  },
  {
    ref: "3.5.7.8 to 3.5.7.12",
    title: "Load plates, the standard plain pad of adjacent beams, and sliding and disc bearings",
    members: ["bearing"],
  },
  {
    ref: "3.6",
    title: "Grades and coatings, cover plates, shipping lengths, box girders and modular units",
    members: ["steel girder"],
  },
  {
    ref: "3.7.4, 3.8, 3.9",
    title: "Beams made continuous, adjacent beams and precast deck panels",
    members: ["pretensioned girder", "deck"],
  },
  { ref: "3.10.2", title: "The combination of loads on an integral abutment, which are inputs", members: ["wall"] },
  { ref: "3.10.9", title: "The standard wingwalls of integral abutments", members: ["wall"] },
  {
    ref: "3.10.10.3, 3.10.11.3",
    title: "The end distance and embedment of its piles, and piles left unbraced by scour or peat",
    members: ["wall"],
  },
  { ref: "3.10.11.5", title: "The frame model of an integral abutment", members: ["wall"] },
  { ref: "3.11.3", title: "Splices at the ends of cover plates", members: ["splice"] },
];
