import {
  assume,
  checkThat,
  defineProcedure,
  givens,
  note,
  part,
  requireNonNegative,
  requirePositive,
  step,
  table,
  valueText,
  type Basis,
} from "../../calc";
import { boltSlip } from "../../lrfd/steel/connections";
import { standardHole } from "../../lrfd/steel/connections/bolt-sizes";
import { FROM_EXAMPLE } from "../../lrfd/steel/connections/bolts";
import { webHorizontalForce } from "../../lrfd/steel/connections/splice-forces";
import {
  spliceRequirements,
  SUBSCRIPT,
  type CheckedFlangeSplice,
  type SpliceRequirementsArguments,
} from "../../lrfd/steel/connections/splice-requirements";
import { abs, CalcError, kip, max, min, type Force, type Length, type Moment } from "../../units";
import { spliceFatigue } from "./fatigue";
import { flangeSplice, type FlangeSpliceResult } from "./flange";
import type { FieldSpliceArguments, MomentRange, Splice } from "./inputs";
import { webSplice, type WebSpliceResult } from "./web";

/** What the flanges resist as a couple, in each sense, and the greatest horizontal force left to the web. */
export interface FlangeCouple {
  M_pos: Moment;
  M_neg: Moment;
  H_w: Force;
}

export interface FieldSplice {
  top: FlangeSpliceResult;
  bottom: FlangeSpliceResult;
  web: WebSpliceResult;
  /** Arm of the flange couple in positive flexure. */
  A_pos: Length;
  /** Arm of the flange couple in negative flexure, and before the deck is composite. */
  A_neg: Length;
  strength: FlangeCouple;
  /** With the slip resistance of each bolt group. */
  slip: FlangeCouple & { R_top: Force; R_bot: Force; R_web: Force };
}

function listInputs(args: FieldSpliceArguments): void {
  const { D, V_r, left, right, deck, bolt, strength, service, casting, flangeSteel, webSteel, plateSteel } = args;
  requirePositive({ D, V_r, ...deck, "webSteel.F_y": webSteel.F_y, "webSteel.F_u": webSteel.F_u });
  if (webSteel.F_u.lessThan(webSteel.F_y)) throw new CalcError("webSteel.F_u is less than webSteel.F_y");
  for (const { b_top, t_top, t_w, b_bot, t_bot } of [left, right]) requirePositive({ b_top, t_top, t_w, b_bot, t_bot });
  requireNonNegative({ "service.V": service.V });
  for (const [name, { M_max, M_min }] of Object.entries<Partial<MomentRange>>({ strength, service })) {
    if (!M_max || !M_min) throw new CalcError(`give both ${name}.M_max and ${name}.M_min`);
    if (M_min.greaterThan(M_max))
      throw new CalcError(`${name}.M_min exceeds ${name}.M_max; moments are signed, with sagging positive`);
  }
  table("Girder on each side of the joint", [
    { Side: "Left", ...left },
    { Side: "Right", ...right },
  ]);
  table("Steels", [
    { Part: "Flanges", ...flangeSteel },
    { Part: "Web", ...webSteel },
    { Part: "Splice plates", ...plateSteel },
  ]);
  givens("Splice", {
    D: [D, "Depth of the web"],
    t_s: [deck?.t_s, "Thickness of the deck"],
    t_haunch: [deck?.t_haunch, "Haunch, from the top of the web"],
    d: [bolt.d, `Grade ${bolt.grade} bolts, in ${args.holes} standard holes`],

    V_r: [V_r, "Factored shear resistance of the weaker web"],
    M_u_max: [strength.M_max, "Greatest moment, strength"],
    M_u_min: [strength.M_min, "Least moment, strength"],
    M_s_max: [service.M_max, "Greatest moment, Service II"],
    M_s_min: [service.M_min, "Least moment, Service II"],
    V_s: [service.V, "Shear, Service II"],
    M_c: [casting?.M, "Moment while the deck is cast"],
    V_c: [casting?.V, "Shear while the deck is cast"],
  });
}

/** The web's share of a moment of size `M`, of which the flanges resist `M_f`. */
function webShare(
  basis: Basis,
  args: FieldSpliceArguments,
  name: string,
  M: Moment,
  M_f: Moment,
  composite: boolean,
): Force {
  if (M.atMost(M_f)) {
    if (M.greaterThan(0)) note(`The flanges resist the whole ${name} moment of ${valueText(M)}.`, "6.13.6.1.3b");
    return kip.times(0);
  }
  const { D, deck } = args;
  const formula = composite && deck ? "D / 2 + t_haunch + t_s / 2" : "D / 4";
  const A_w = step("A_w", "in", formula, { D, ...deck }, `Arm of the web's force under the ${name} moment`);
  return webHorizontalForce(basis, { M, M_f, A_w });
}

function flangeCouple(
  basis: Basis,
  args: FieldSpliceArguments,
  { M_max, M_min }: MomentRange,
  values: { P_top: Force; P_bot: Force; A_pos: Length; A_neg: Length },
): FlangeCouple {
  const positive = args.deck ? "P_bot * A_pos" : "min(P_top, P_bot) * A_pos";
  const M_pos = step("M_pos", "kip*ft", positive, values, "Resistance of the flanges, positive flexure", "6.13.6.1.3b");
  const M_neg = step(
    "M_neg",
    "kip*ft",
    "min(P_top, P_bot) * A_neg",
    values,
    "Resistance of the flanges, negative flexure",
    "6.13.6.1.3b",
  );
  const H_w = max(
    webShare(basis, args, "positive", M_max, M_pos, true),
    webShare(basis, args, "negative", M_min.negated(), M_neg, false),
  );
  return { M_pos, M_neg, H_w };
}

function checkedSplice(splice: Splice, result: FieldSplice, R_slip: Force): SpliceRequirementsArguments {
  const { D, left, right, web, d_h, strength, bolt, flangeSteel, webSteel, plateSteel, V_r, fullResistance } = splice;
  const flange = (which: "top" | "bottom"): CheckedFlangeSplice => {
    const [b, t] = [`b_${SUBSCRIPT[which]}`, `t_${SUBSCRIPT[which]}`] as const;
    const { A_o, A_i, k_o, R_r } = result[which];
    return {
      A_g: min(left[b].times(left[t]), right[b].times(right[t])),
      b_f: min(left[b], right[b]),
      t_fill: abs(left[t].minus(right[t])),
      b_outer: splice[which].b_outer,
      A_o,
      A_i,
      k_o,
      R_r,
      R_slip: result.slip[`R_${SUBSCRIPT[which]}`],
    };
  };
  const between = min(web.s, web.g).minus(d_h);
  const e_v = web.h_plate.minus(web.s.times(web.rows - 1)).over(2);
  return {
    bolt,
    flangeSteel,
    webSteel,
    plateSteel,
    V_r,
    fullResistance,
    V_s: splice.service.V,
    top: flange("top"),
    bottom: flange("bottom"),
    web: {
      ...web,
      D,
      t_w: min(left.t_w, right.t_w),
      L_c_web: min(between, web.e_girder.minus(d_h.over(2))),
      L_c_plate: min(between, min(e_v, web.e_plate).minus(d_h.over(2))),
      R_bolt: result.web.R_bolt,
      R_slip,
    },
    senses: (["positive", "negative"] as const).filter((sense) =>
      sense === "positive" ? strength.M_max.greaterThan(0) : strength.M_min.lessThan(0),
    ),
  };
}

/**
 * Checks the bolted field splice of a straight I-girder: each flange for its design yield resistance, the web for its
 * shear resistance and any moment that the flanges leave, and all the bolts for slip.
 */
export const fieldSplice = defineProcedure(
  { id: "design.fieldSplice", ref: "6.13.6.1.3", title: "Bolted field splice", ...FROM_EXAMPLE },
  (basis, args: FieldSpliceArguments): FieldSplice => {
    const { D, deck, bolt, surface, casting } = args;
    listInputs(args);
    const splice = { ...args, d_h: standardHole(basis, bolt) };
    assume("The girder is straight, flange lateral bending is neglected, and fillers are not extended.", "6.13.6.1.3");
    assume(
      "Not checked for the splice: the girder's own net section, crushing of the deck, the fillers' steel, and clearances for assembly.",
      "6.10.1.8",
    );
    const bottom = part({ title: "Bottom flange", location: "Bottom flange" }, () =>
      flangeSplice(basis, splice, "bottom"),
    );
    const top = part({ title: "Top flange", location: "Top flange" }, () => flangeSplice(basis, splice, "top"));

    const { arms, strength } = part("Moment at the strength limit state", () => {
      const sizes = { D, t_bot: bottom.t_f, t_top: top.t_f, ...deck };
      const between = "D + (t_bot + t_top) / 2";
      const A_pos = step(
        "A_pos",
        "in",
        deck ? "D + t_bot / 2 + t_haunch + t_s / 2" : between,
        sizes,
        "Arm in positive flexure",
      );
      const A_neg = step("A_neg", "in", between, sizes, "Arm in negative flexure");
      const forces = { P_top: top.P_fy, P_bot: bottom.P_fy, A_pos, A_neg };
      return { arms: { A_pos, A_neg }, strength: flangeCouple(basis, args, args.strength, forces) };
    });
    const web = part({ title: "Web", location: "Web" }, () => webSplice(basis, splice, strength.H_w));

    const { R_n } = boltSlip(basis, { bolt, surface, N_s: 2 });
    const slip = part({ title: "Slip of the splice", location: "Web" }, () => {
      note(
        "The flanges' bolts resist moment up to their slip resistance. The web's bolts resist the rest, with the shear.",
        "6.13.6.1.3b",
      );

      const group = (name: string, N: number, where: string): Force =>
        step(name, "kip", "N * R_n", { N, R_n }, `Slip resistance, ${where}`);
      const R_top = group("P_top", top.N, "top flange");
      const R_bot = group("P_bot", bottom.N, "bottom flange");
      const R_web = group("R_web", web.N, "web");
      const couple = flangeCouple(basis, args, args.service, { P_top: R_top, P_bot: R_bot, ...arms });
      const resultant = "sqrt(V ** 2 + H_w ** 2)";
      checkThat(
        "Slip under Service II",
        resultant,
        "R_web",
        { V: args.service.V, H_w: couple.H_w, R_web },
        "6.13.6.1.3c",
        "service",
      );
      if (casting) {
        const H_w = webShare(basis, args, "casting", abs(casting.M), couple.M_neg, false);
        checkThat(
          "Slip while the deck is cast",
          resultant,
          "R_web",
          { V: casting.V, H_w, R_web },
          "6.13.6.1.3c",
          "service",
        );
      } else
        assume(
          "Not checked for the splice: slip while the deck is cast, for which no forces were given.",
          "6.13.6.1.3a",
        );
      return { ...couple, R_top, R_bot, R_web };
    });
    part("Fatigue of the splice plates", () => spliceFatigue(basis, splice, { top, bottom }));
    const result = { top, bottom, web, ...arms, strength, slip };
    spliceRequirements(basis, checkedSplice(splice, result, R_n));
    return result;
  },
);
