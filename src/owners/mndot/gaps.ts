import type { Gap } from "../../calc/provision";

/** @internal */
export const consulted =
  "The pages consulted are those of Transmittal 2023-01: Sections 2, 9 and 14, parts of Sections 5 and 11, and Memo to Designers 2023-01. The sections on loads, analysis, steel, foundations and buried structures were not, so the national rules apply there.";

/** @internal */
export const gaps: readonly Gap[] = [
  { ref: "2.4.1.2", title: "Loads on footbridges", members: [] },
  {
    ref: "3, 4",
    title:
      "The sections on loads, analysis and rating, which were not at hand. The two-truck rule is applied, marked unconfirmed",
    members: ["pretensioned girder", "steel girder", "rating", "pier"],
  },
  {
    ref: "Appendix 5-A",
    title: "The class of splice for each bar, which is an input",
    members: ["reinforced concrete"],
  },
  { ref: "5.1.1", title: "Mass concrete", members: ["pier", "foundation"] },
  {
    ref: "5.1.1, 5.4.3",
    title: "Unit weights, the jacking stress, the stool and deck wear, which are inputs",
    members: ["pretensioned girder"],
  },
  {
    ref: "5.4.2, 5.4.3",
    title: "The table of top flange steel, and the places of strands across a row",
    members: ["pretensioned girder"],
  },
  { ref: "9.2.1", title: "Added bars over piers, and pour sequences", members: ["deck"] },
  {
    ref: "9.3",
    title: "The MASH overhang loads of Memo 2020-01. Barrier forces are inputs, and the sheet says so",
    members: ["deck"],
  },
  { ref: "11.1.1, 11.1.2", title: "Integral and semi-integral abutments", members: ["wall"] },
  { ref: "14.2.2", title: "The type of strip seal, and the openings shown on the plans", members: ["bearing"] },
  { ref: "14.2.3, 14.3", title: "Modular joints, disc bearings, tapered plates and guide bars", members: ["bearing"] },
  { ref: "14.3.3.1.1, 14.4", title: "Stock sizes of pads, layers and plates", members: ["bearing"] },
  { ref: "14.6", title: "The thickness of a sole plate", members: ["bearing"] },
  { ref: "Memo to Designers 2023-01", title: "Temporary top strands", members: ["pretensioned girder"] },
];
