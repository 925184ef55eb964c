/** The articles that can apply to a pretensioned girder, for its ledger. */
import { loadLeftOut, type Article } from "../../calc/ledger";
import type { CheckResult } from "../../calc";
import type { GirderModel } from "./girder-model";
import { strengthName } from "./girder-model";
import { bondingOf } from "./strand-layout";
import { needsWebTension } from "./web-tension";

/** What the model of one simple span leaves out, in a design and in a rating alike. */
export function modelArticles({ args: { loads } }: GirderModel, of = ""): Article[] {
  const weight = `${of}3.5.1`;
  return [
    {
      ref: `${of}5.12.3.3`,
      title: "Continuity",
      notChecked:
        "The girder is a simple span. If it is made continuous, negative moment, restraint and the greater shear at the pier need their own checks",
    },
    ...loadLeftOut(loads.w_forms, weight, "Forms left in place"),
    ...loadLeftOut(loads.diaphragms, weight, "Weight of diaphragms"),
    ...loadLeftOut(loads.w_DW, weight, "Wearing surface and utilities"),
    ...loadLeftOut(loads.other, weight, "Concentrated and partial dead loads"),
  ];
}

export function girderArticles(model: GirderModel, checks: readonly CheckResult[]): Article[] {
  const { position, loads, pattern, A_s_top, endBars, confinement } = model.args;
  const interior = position === "interior";
  const cracked = checks.some(({ check, verdict }) => check === "Tension, Service III" && verdict !== "ok");
  const walkway = loads.edges?.near.sidewalk ?? loads.edges?.far?.sidewalk;
  const debonded = bondingOf(model.args) === "debonded";
  return [
    ...modelArticles(model),
    ...loadLeftOut(loads.futureWearing, "3.5.1", "Future wearing surface"),
    ...loadLeftOut(walkway, "3.6.1.6", "Pedestrians"),
    { ref: "2.5.2.6.2", title: "Live load deflection" },
    { ref: "2.5.2.6.3", title: "Span-to-depth ratio", notChecked: "An optional criterion, which the owner may invoke" },
    {
      ref: "2.5.2.7.1",
      title: "Exterior girder no weaker than an interior one",
      notApplicable: "This is an interior girder",
      notChecked: !interior && "Each girder is designed alone",
    },
    {
      ref: "3.4.1",
      title: "Other load combinations",
      notChecked: `Only ${strengthName(model)}, Service I and III and Fatigue I are formed, without wind or temperature`,
    },
    {
      ref: "3.4.2",
      title: "Construction loads",
      notChecked: "The girder alone is not checked under the wet deck and equipment",
    },
    { ref: "5.4.2.1", title: "Concrete strength", checks: ["Concrete strength"] },
    { ref: "5.5.3.1", title: "Compression under fatigue" },
    {
      ref: "5.5.3.3",
      title: "Fatigue of the strands",
      notApplicable: "Service III tension is within its limit (5.5.3.1)",
      notChecked: cracked && "Service III tension is over its limit, so the waiver of 5.5.3.1 does not hold",
    },
    {
      ref: "5.5.4.3",
      title: "Lifting, shipping and erection",
      notChecked: "Neither stability nor stresses are found for these stages",
    },
    { ref: "5.6.3.2", title: "Flexure" },
    { ref: "5.6.3.3", title: "Minimum reinforcement", notApplicable: "Every section is compression-controlled" },
    { ref: "5.6.5", title: "Bearing on the concrete", notChecked: "The width of the bearing is not an input" },
    { ref: "5.7.2.1", title: "Shear", checks: ["Shear"] },
    {
      ref: "5.7.2.5",
      title: "Minimum stirrups",
      checks: ["Minimum stirrups"],
      notApplicable: "No section needs stirrups (5.7.2.3)",
    },
    { ref: "5.7.2.6", title: "Stirrup spacing", checks: ["Stirrup spacing"] },
    { ref: "5.7.3.2", title: "Shear stress near the supports" },
    { ref: "5.7.3.5", title: "Longitudinal tie" },
    { ref: "5.7.3.6", title: "Torsion", notChecked: "All loads are taken to act in the plane of the web" },
    {
      ref: "5.7.4.2",
      title: "Minimum interface steel",
      notApplicable: "Waived: the girder is roughened, its stirrups enter the deck, and the stress is under 0.210 ksi",
    },
    { ref: "5.7.4.3", title: "Interface shear" },
    { ref: "5.7.4.5", title: "Spacing of interface steel" },
    {
      ref: "5.9.2.2",
      title: "Strand stress",
      checks: checks.map(({ check }) => check).filter((name) => name.startsWith("Tendon stress")),
    },
    { ref: "5.9.2.3.1", title: "Concrete stresses at transfer" },
    { ref: "5.9.2.3.2", title: "Concrete stresses in service" },
    {
      ref: "5.9.2.3.3",
      title: "Principal tension",
      notApplicable: "The concrete is no stronger than 10 ksi",
      notChecked: needsWebTension(model) && "Checked after losses, and not before them",
    },
    {
      ref: "5.9.4.1",
      title: "Strand spacing across a row",
      notChecked: `Strands are given by row, and the aggregate size is not an input${pattern.draped ? "; nor is the room for draped strands among the straight ones found" : ""}`,
    },
    { ref: "5.9.4.3.3", title: "Debonding", notApplicable: !debonded && "No strand is debonded" },
    {
      ref: "5.9.4.4.1",
      title: "Splitting",
      notChecked: !endBars && "No end bars were given; the area required is printed",
    },
    {
      ref: "5.9.4.4.2",
      title: "Confinement of the strands",
      notChecked: !confinement && "No bars were given; the length required is printed",
    },
    { ref: "5.10.1", title: "Cover", notChecked: "Cover is not an input" },
    {
      ref: "5.10.8.2.1",
      title: "Development of the top bars",
      notApplicable: "No top bars are counted on",
      notChecked: A_s_top !== undefined && "They are taken as developed",
    },
    { ref: "5.10.8.2.6", title: "Anchorage of the stirrups", notChecked: "Their hooks are not an input" },
    { ref: "5.12.3.2.2", title: "Least thicknesses and hauling limits", notChecked: "The shape is taken as given" },
    {
      ref: "Fabricator",
      title: "Capacity of the hold-downs",
      notApplicable: "No strand is draped",
      notChecked: pattern.draped !== undefined && "Their force is printed; their capacity is the fabricator's",
    },
    { ref: "Sections 9 and 14", title: "The deck and the bearings", notChecked: "They are members of their own" },
  ];
}
