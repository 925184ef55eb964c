import { checkThat, defineProcedure, step, table } from "../../../calc";
import { inch, type Length } from "../../../units";
import { AGREED_LATER, WORKED } from "./constants";
import { longitudinalStiffenersOf, type GirderSection } from "./section";

/** Checks the web and flange proportions of an I-section. `I_ratio` is the top flange's lateral inertia over the bottom's. */
export const girderProportions = defineProcedure(
  { ...WORKED, id: "steel.girderProportions", ref: "6.10.2", title: "Proportions" },
  (_basis, { section }: { section: GirderSection }): { I_ratio: number } => {
    const { D, t_w, top, bottom } = section;
    const longitudinalStiffener = longitudinalStiffenersOf(section).length > 0;
    checkThat(
      "Web slenderness",
      "D / t_w",
      longitudinalStiffener ? "300" : "150",
      { D, t_w },
      longitudinalStiffener ? "6.10.2.1.2-1" : "6.10.2.1.1-1",
      "detailing",
    );
    const values = { D, t_w, b_top: top.b, t_top: top.t, b_bot: bottom.b, t_bot: bottom.t };
    checkThat(
      "Flange slenderness",
      "max(b_top / (2 * t_top), b_bot / (2 * t_bot))",
      "12",
      values,
      "6.10.2.2-1",
      "detailing",
    );
    checkThat("Flange width", "D / 6", "min(b_top, b_bot)", values, "6.10.2.2-2", "detailing");
    checkThat("Flange thickness", "1.1 * t_w", "min(t_top, t_bot)", values, "6.10.2.2-3", "detailing");
    const I_ratio = step(
      "I_ratio",
      "1",
      "t_top * b_top ** 3 / (t_bot * b_bot ** 3)",
      values,
      "Lateral inertia of the top flange over the bottom's",
    );
    checkThat("Balance of the flanges", "max(I_ratio, 1 / I_ratio)", "10", { I_ratio }, "6.10.2.2-4", "detailing");
    return { I_ratio };
  },
);

export interface GirderLineArguments {
  /** Each span, with its length between the points of dead load contraflexure and its shallowest section. */
  spans: readonly { L: Length; L_c: Length; section: GirderSection }[];
  /** The sections that meet at each welded change. */
  transitions: readonly { x: Length; left: GirderSection; right: GirderSection }[];
}

/** The depth of the steel with the slab's structural thickness, but no haunch. */
export const overallDepth = ({ d, deck }: GirderSection): Length => (deck ? d.plus(deck.t_s) : d);

/** The depths of a girder line beside the traditional minimums, which bind only where an owner invokes them. */
export const girderLineProportions = defineProcedure(
  {
    ...AGREED_LATER,
    id: "steel.girderLineProportions",
    ref: "2.5.2.6.3",
    title: "Proportions of the girder line",
  },
  (_basis, { spans }: GirderLineArguments): { d_min: Length[] } => {
    const [steel, overall] = spans.length > 1 ? [0.027, 0.032] : [0.033, 0.04];
    const d_min = spans.map(({ L }) => L.times(steel).to(inch));
    table(
      "Depths beside the optional minimums of AASHTO LRFD Table 2.5.2.6.3-1, for information",
      spans.map(({ L, section }, i) => ({
        Span: String(i + 1),
        Steel: section.d,
        [`${steel} $L$`]: d_min[i],
        ...(section.deck && { "With the slab": overallDepth(section), [`${overall} $L$`]: L.times(overall).to(inch) }),
      })),
    );
    return { d_min };
  },
);
