import type { Gap } from "../../calc/provision";

/** @internal */
export const consulted =
  "Chapters 24 and 36 were consulted whole. Rules from any other chapter come from replacement pages of about 2010, which rest on the 4th Edition: check them against the current manual.";

/** @internal */
export const gaps: readonly Gap[] = [
  {
    ref: "9.2",
    title: "Standard strengths of cast-in-place concrete, which are inputs",
    members: ["reinforced concrete"],
  },
  {
    ref: "11.3.1.12.3.1, Table 11.3-5",
    title: "The standard resistances of H-piles, and estimates of pile length",
    members: ["pier", "foundation"],
  },
  { ref: "11.3.3.2", title: "Allowable stress design of micropiles", members: ["pier", "foundation"] },
  { ref: "13.2.2, 13.10", title: "Proportions and loads of pile bents", members: ["pier", "foundation"] },
  {
    ref: "13.4.4, 13.4.10",
    title: "Wind pressures and the 400 kip collision force that go with an earlier edition. The 9th Edition's stand in",
    members: ["pier"],
  },
  { ref: "13.4.5", title: "Thermal forces by bearing friction, which are inputs", members: ["pier", "foundation"] },
  { ref: "13.4.8.2", title: "The pressure of an expanding ice sheet", members: ["pier"] },
  {
    ref: "13.4.10",
    title: "The size and steel of columns that resist collision, which the sheet states but does not check",
    members: ["pier", "foundation"],
  },
  {
    ref: "17.2",
    title: "The chapter on loads, exterior girders and deflection limits, which was not at hand",
    members: ["pretensioned girder", "steel girder"],
  },
  {
    ref: "17.5.3.1",
    title: "The design sections on prestressed girders in Figure 17.5-1, which was not at hand. The sheet says so",
    members: ["deck"],
  },
  {
    ref: "17.6.2",
    title:
      "The tables of overhang steel, and the longer overhangs of curved roadways and sidewalks, which need an override",
    members: ["deck"],
  },
  {
    ref: "19.3.3.15",
    title: "The waiver of least interface steel for standard girders; the national minimum is checked",
    members: [],
  },
  {
    ref: "19.3.3.17",
    title:
      "Continuity steel, since the girder design is of a simple span. To check it as a section, give the top mat alone, `phi: 0.9` and `gamma_e: 0.75`",
    members: ["pretensioned girder"],
  },
  {
    ref: "24.1, 24.4.2, 24.8.1",
    title: "The choice of girder, the length of a unit, preliminary depths and where to splice",
    members: ["steel girder"],
  },
  { ref: "24.2.1", title: "Least thickness of secondary members", members: ["steel girder"] },
  {
    ref: "24.2.1, 24.4.5",
    title: "The least thickness of bracing members, and their standard welds",
    members: ["steel girder"],
  },
  { ref: "24.3.4, 24.4.5", title: "The layout of cross frames, and end twist", members: ["steel girder"] },
  {
    ref: "24.4.1.1",
    title: "Allowances for the haunch, secondary steel and future surface, which are inputs",
    members: ["steel girder"],
  },
  {
    ref: "24.4.6.2",
    title: "A top flange 1/85 as wide as its field section is long, and the recommended 16 in flanges",
    members: ["steel girder"],
  },
  {
    ref: "24.4.6.2, 24.10",
    title: "Shipping lengths, and stiffeners for overhang brackets",
    members: ["steel girder"],
  },
  { ref: "24.5.2, 24.5.3", title: "Toughness, and the steel of nonredundant members", members: ["steel girder"] },
  { ref: "24.5.3, 24.6.1", title: "At least four girders, and the greatest overhang", members: ["steel girder"] },
  {
    ref: "24.6.5, 24.7.2, 24.7.3",
    title: "K_g averaged over the bridge, the modular ratio and the slab's wear, which are inputs",
    members: ["steel girder"],
  },
  {
    ref: "24.7.5, 24.7.6",
    title: "The first row of studs, and ending the deck's bars past dead load contraflexure",
    members: ["steel girder"],
  },
  {
    ref: "24.8.3.2, 24.8.3.5",
    title: "The splice method of the 7th and earlier editions, which its Example E24-2 replaces",
    members: ["splice"],
  },
  {
    ref: "24.8.3.3.5",
    title: "The recommended Service II check of plates with less area than their flange",
    members: ["splice"],
  },
  {
    ref: "24.10.2",
    title: "The full I_t2 wherever a tension field acts. The library interpolates, as Example E24-1 does",
    members: ["steel girder"],
  },
  { ref: "24.14, 24.15", title: "Floor beams and box girders", members: ["steel girder"] },
  {
    ref: "36.2, 36.5",
    title: "Least openings, the top slab of a pedestrian underpass, and when a haunch is used",
    members: ["culvert"],
  },
  {
    ref: "36.3.4.3.2, 36.3.9",
    title: "Two-way shear and edge beams of a culvert under shallow fill, which the sheet lists as not checked",
    members: ["culvert"],
  },
  { ref: "36.6", title: "A culvert's bars in two alternating lengths, and their laps", members: ["culvert"] },
  {
    ref: "36.7, 36.10",
    title: "Culvert aprons, headers, and wingwalls with their earth pressure factor of 1.69",
    members: ["culvert"],
  },
  { ref: "36.8", title: "Camber of a culvert", members: ["culvert"] },
  {
    ref: "36.12, 36.13",
    title: "Standard precast boxes, metal structures, and the spans and footings of three-sided structures",
    members: ["culvert"],
  },
  {
    ref: "45.4",
    title:
      "The two lumber trucks, whose axles were not at hand, and two-lane factors on roadways of 18 to 20 ft. The rating's sheet says so",
    members: ["rating"],
  },
  { ref: "45.5, 45.7.2", title: "Strengths of old materials, and axle limits for annual permits", members: ["rating"] },
];
