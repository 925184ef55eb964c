import type { Gap } from "../../calc/provision";

/** @internal */
export const consulted =
  "Only Chapters 7 and 8 were consulted, without their figures; Chapter 7 mostly cites the 8th Edition. The chapters on loads, superstructures, bearings and rating were not, so a girder or deck under this owner is a national design.";

/** @internal */
export const gaps: readonly Gap[] = [
  {
    ref: "Chapters other than 7 and 8",
    title: "The rules on loads, superstructures, bearings and rating, which were not at hand",
    members: ["pretensioned girder", "steel girder", "deck", "bearing", "rating"],
  },
  { ref: "7.1.2", title: "Seismic design by the Guide Specifications", members: ["pier", "foundation"] },
  { ref: "7.1.7.A to E", title: "Levels of footings and tips against scour", members: ["pier", "foundation"] },
  {
    ref: "7.2.2 to 7.2.6",
    title: "Iteration of foundation springs, and bounds on the stiffness of shafts and piles",
    members: ["pier", "foundation"],
  },
  { ref: "7.3.2", title: "The advice on moment magnifiers above 1.4", members: ["pier", "foundation"] },
  {
    ref: "7.3.4 to 7.3.7",
    title: "Silos, splices and anchorage of column bars, hinges, and reduced column sections",
    members: ["pier", "foundation"],
  },
  {
    ref: "7.3.5.C, 7.3.5.E, 7.7.4.F",
    title: "Places and welds of column splices, and the longer embedment of dowels in a footing",
    members: ["pier", "foundation"],
  },
  {
    ref: "7.4.1.B",
    title: "Averaging of stirrups across a crack; give the widest spacing",
    members: ["pier", "foundation"],
  },
  {
    ref: "7.5.1, 7.5.2",
    title: "The choice of an abutment's type, and abutments on reinforced soil",
    members: ["wall"],
  },
  { ref: "7.5.6", title: "Sliding bearings, bearing seats and girder stops", members: ["bearing"] },
  {
    ref: "7.5.6",
    title: "The forces from bearings, which are inputs, and the design of seats and girder stops",
    members: ["wall"],
  },
  {
    ref: "7.7.4.B",
    title: "The width that carries vertical load on rock; an abutment's sheet warns of it",
    members: ["wall"],
  },
  {
    ref: "7.7.4.B, 7.7.4.F, 7.7.5",
    title: "The spread of load on rock, and the least sizes and bars of footings",
    members: ["pier", "foundation"],
  },
  {
    ref: "7.8.1.A, 7.8.1.B",
    title: "Which cases of downdrag and liquefaction to check; each is a call of its own",
    members: ["pier", "foundation"],
  },
  {
    ref: "7.10.3.D to 7.10.5",
    title: "Cap steel around a filled tube, and its connections by a cage",
    members: ["pier", "foundation"],
  },
  {
    ref: "8.1.3",
    title: "Collision on a barrier behind a wall; the sheets say that it is not checked",
    members: ["wall"],
  },
  { ref: "8.1.4.A, 8.2.3.A, 8.3.3.K", title: "The design bases of the standard plans", members: ["wall"] },
  {
    ref: "8.1.4.B.3",
    title: "The strength of the stem's top under a barrier, and the TL-4 forces, which are inputs",
    members: ["wall"],
  },
  { ref: "8.1.7, 8.1.8", title: "Geosynthetic and soil nail walls", members: ["wall"] },
  { ref: "8.1.9 to 8.1.11", title: "Scour, drainage, fall protection and embedment of the face", members: ["wall"] },
  { ref: "8.2.3.B", title: "Noise walls on bridges and on retaining walls", members: ["wall"] },
  { ref: "8.3.3.B.2, 8.3.3.G", title: "Barriers and guardrail posts on a buried structure", members: ["culvert"] },
  {
    ref: "8.3.3.H",
    title: "The racking displacement itself, ground failure, and the earthquake design of wingwalls and headwalls",
    members: ["culvert"],
  },
  {
    ref: "8.3.3.I, 8.3.3.K",
    title: "The rating rules of Chapter 13, and the design basis of the standard plans",
    members: ["culvert"],
  },
  {
    ref: "8.3.5, 8.3.6",
    title: "Differential settlement, split boxes, shear transfer and joints of precast units, and metal structures",
    members: ["culvert"],
  },
  {
    ref: "8.3.7, 8.3.8",
    title: "A detention vault's cracking, joints and earthquake design, and tunnels",
    members: ["culvert"],
  },
];
