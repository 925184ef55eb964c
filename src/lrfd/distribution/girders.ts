/** Live load distribution to the girders of beam-slab bridges. */
import { aside, choose, defineProcedure, note, orDefault, part } from "../../calc";
import { requireNonNegative, requirePositive, requireRange, step, type Basis } from "../../calc";
import { CalcError, deg, ft, type Angle, type Length } from "../../units";
import { designLanes, multiplePresence, requireCount } from "../loads/lanes";
import type { CrossSection, GirderFactorArguments } from "./cross-sections";
import {
  adjacentBox,
  beamSlab,
  boxMomentSkew,
  multibeam,
  multicellBox,
  spreadBox,
  steelBox,
  woodBeam,
  type Formula,
} from "./formulas";
import { leverRule, requireOverhang, rigidSection } from "./lever-rule";

/** Lanes per girder with multiple presence, before skew. `multiLane` is absent on a one-lane roadway. */
export interface LaneFactors {
  oneLane: number;
  multiLane?: number;
}

/** Lanes per girder. The first four hold any correction for skew. */
export interface GirderFactors {
  /** For moment. */
  g_M: number;
  /** For shear. */
  g_V: number;
  /** For moment under the fatigue truck: one lane, without multiple presence. */
  g_M_fatigue: number;
  /** For shear under the fatigue truck. */
  g_V_fatigue: number;
  moment: LaneFactors;
  shear: LaneFactors;
  /** The rigid cross-section's factors, where they were found. */
  rigid?: { oneLane: number; g: number };
  /** Skew factor on moment. */
  r_M: number;
  /** Skew factor on shear. It is the value at the obtuse corner, and may fall to 1 at midspan. */
  r_V: number;
  /** Number of design lanes. */
  N_L: number;
}

type Girder = GirderFactorArguments & { N_L: number; N_c: number; skew: Angle; laneWidth?: Length };

/** A factor that is worked out only if it is wanted, and once only. */
type Lazy = () => number;
type Rule = readonly [oneLane: Lazy, multiLane: Lazy];

function once(work: Lazy): Lazy {
  let value: number | undefined;
  return () => (value ??= work());
}

function leverRules(basis: Basis, girder: Girder): Rule {
  const lever = (lanes: number): number => leverRule(basis, { ...girder, lanes }).g;
  const counts = Array.from({ length: girder.N_L - 1 }, (_, i) => i + 2);
  const worst = (): number => aside(() => counts.reduce((best, lanes) => (lever(lanes) > lever(best) ? lanes : best)));
  return [once(() => lever(1)), once(() => lever(worst()))];
}

/** Which formula or rule the tables give for this girder. */
function rules(basis: Basis, girder: Girder): { moment: Rule; shear: Rule } {
  const exterior = girder.position === "exterior";
  const lever = leverRules(basis, girder);
  const use = (formula: Formula, extra?: () => object): Lazy => once(() => formula(basis, { ...girder, ...extra?.() }));
  const corrected =
    (name: string, correction: Formula, interior: Lazy): Lazy =>
    () => {
      const [g_int, e] = [interior(), correction(basis, girder)];
      return step(`${name}_ext`, "1", "e * g_int", { e, g_int }, "Exterior girder");
    };
  const usual = (name: string, one: Formula, more: Formula, correction: Formula): Rule =>
    exterior ? [lever[0], corrected(name, correction, use(more))] : [use(one), use(more)];
  const hinged = (values: { W: Length; K: number }): Rule => {
    requirePositive(values);
    const C = use(multibeam.C, () => values);
    const D = use(multibeam.D, () => ({ C: C() }));
    const g = use(multibeam.g_int, () => ({ D: D() }));
    return [g, g];
  };
  switch (girder.crossSection) {
    case "I-girder": {
      requirePositive({ t_s: girder.t_s, K_g: girder.K_g });
      if (girder.S.greaterThan(ft.times(16))) return wide(lever, "16 ft");
      const moment = usual("g_M2", beamSlab.g_M1, beamSlab.g_M2, beamSlab.e_M);
      if (girder.N_b !== 3) return { moment, shear: usual("g_V2", beamSlab.g_V1, beamSlab.g_V2, beamSlab.e_V) };
      note(
        "With three girders, moment takes the lesser of the formula and the lever rule, and shear the lever rule.",
        "4.6.2.2.2b",
      );
      const lesser =
        (i: 0 | 1): Lazy =>
        () =>
          step(`g_M${i + 1}`, "1", "min(g, g_lever)", { g: moment[i](), g_lever: lever[i]() }, "Moment, three girders");
      return { moment: [exterior ? lever[0] : lesser(0), lesser(1)], shear: lever };
    }
    case "spread box":
      requirePositive({ d: girder.d });
      if (girder.S.greaterThan(ft.times(18))) return wide(lever, "18 ft");
      return {
        moment: usual("g_M2", spreadBox.g_M1, spreadBox.g_M2, spreadBox.e_M),
        shear: usual("g_V2", spreadBox.g_V1, spreadBox.g_V2, spreadBox.e_V),
      };
    case "multicell box": {
      const { S, d, L_oh } = girder;
      requirePositive({ d });
      const shear = usual("g_V2", multicellBox.g_V1, multicellBox.g_V2, multicellBox.e_V);
      if (!exterior) return { moment: [use(multicellBox.g_M1), use(multicellBox.g_M2)], shear };
      if (!L_oh)
        throw new CalcError("an exterior web needs L_oh, from the web to the edge of the deck", {
          code: "missing-input",
        });
      requireNonNegative({ L_oh });
      const W_e = step("W_e", "ft", "S / 2 + L_oh", { S, L_oh }, "Width over the exterior web");
      requireRange("W_e", W_e, [null, S], "Table 4.6.2.2.2d-1");
      const g = use(multicellBox.g_ext, () => ({ W_e }));
      return { moment: [g, g], shear };
    }
    case "adjacent box": {
      const { b, d, I, J } = girder;
      requirePositive({ b, d, I, J });
      const k = use(adjacentBox.k);
      const withK = (): object => ({ k: k() });
      const moment: Rule = girder.hinged
        ? hinged(girder.hinged)
        : [use(adjacentBox.g_M1, withK), use(adjacentBox.g_M2, withK)];
      const shear: Rule = [use(adjacentBox.g_V1), use(adjacentBox.g_V2)];
      if (!exterior) return { moment, shear };
      return {
        moment: [corrected("g_M1", adjacentBox.e_M1, moment[0]), corrected("g_M2", adjacentBox.e_M, moment[1])],
        shear: [corrected("g_V1", adjacentBox.e_V1, shear[0]), corrected("g_V2", adjacentBox.e_V, shear[1])],
      };
    }
    case "hinged multibeam":
      return { moment: exterior ? lever : hinged({ W: girder.W, K: girder.K }), shear: lever };
    case "wood beam":
      return { moment: exterior ? lever : [use(woodBeam.g_M1), use(woodBeam.g_M2)], shear: lever };
    case "steel box": {
      requireRange("N_L / N_b", girder.N_L / girder.N_b, [0.5, 1.5], "Table 4.6.2.2.2b-1");
      const rule: Rule = [use(steelBox, () => ({ N_L: 1 })), use(steelBox)];
      return { moment: rule, shear: rule };
    }
  }
}

function wide(lever: Rule, limit: string): { moment: Rule; shear: Rule } {
  note(`The spacing is over ${limit}, so the lever rule stands in for the formulas.`, "4.6.2.2.1");
  return { moment: lever, shear: lever };
}

const SKEW_RULES: Readonly<Record<CrossSection["crossSection"], { moment?: Formula; shear?: Formula }>> = {
  "I-girder": { moment: beamSlab.r_M, shear: beamSlab.r_V },
  "spread box": { moment: boxMomentSkew, shear: spreadBox.r_V },
  "multicell box": { moment: boxMomentSkew, shear: multicellBox.r_V },
  "adjacent box": { moment: boxMomentSkew, shear: adjacentBox.r_V },
  "hinged multibeam": { moment: boxMomentSkew },
  "steel box": {},
  "wood beam": {},
};

/** The reduction of moment on skewed supports, which some owners do not allow. */
export const momentSkewFactor = defineProcedure(
  { id: "distribution.momentSkewFactor", ref: "4.6.2.2.2e", title: "Skew reduction of moment", evidence: "secondary" },
  (basis, girder: Girder): number => {
    const formula = SKEW_RULES[girder.crossSection].moment;
    if (formula && girder.reduceForSkew) return formula(basis, girder);
    note("Moment is not reduced for skew.", "4.6.2.2.2e");
    return 1;
  },
);

/** The increase of shear at the obtuse corner of skewed supports. */
export const shearSkewFactor = defineProcedure(
  { id: "distribution.shearSkewFactor", ref: "4.6.2.2.3c", title: "Skew correction of shear", evidence: "secondary" },
  (basis, girder: Girder): number => {
    const formula = SKEW_RULES[girder.crossSection].shear;
    if (formula) return formula(basis, girder);
    note("No skew correction of shear is tabulated for this cross-section, and none is applied.", "4.6.2.2.3c");
    return 1;
  },
);

function rigidFactors(basis: Basis, girder: Girder): GirderFactors["rigid"] {
  if (girder.crossSection !== "I-girder" || girder.position !== "exterior") return undefined;
  if (girder.rigid === undefined)
    throw new CalcError(
      "an exterior I-girder needs rigid: true if diaphragms or cross-frames join the girders, else false (Art. 4.6.2.2.2d)",
      { code: "missing-input" },
    );
  if (girder.rigid) return rigidSection(basis, { ...girder, d_e: requireOverhang(girder.d_e) });
  note("The cross-section is not taken to turn as a rigid body.", "4.6.2.2.2d");
  return undefined;
}

/** Live load distribution factors for one girder: moment and shear, for design and for fatigue. */
export const girderFactors = defineProcedure(
  { id: "distribution.girderFactors", ref: "4.6.2.2", title: "Live load distribution", evidence: "example" },
  (basis, args: GirderFactorArguments): GirderFactors => {
    const { S, L, N_b, roadway } = args;
    choose("the cross-section", args.crossSection, SKEW_RULES);
    if (choose("the position", args.position, { interior: false, exterior: true })) requireOverhang(args.d_e);
    requirePositive({ S, L, roadway });
    requireCount("N_b", N_b, args.position === "interior" ? 3 : 2);
    const skew = orDefault("skew", args.skew, deg.times(0), "Square supports");
    requireNonNegative({ skew });
    const N_L = designLanes(basis, { roadway });
    const narrow = N_L === 2 && roadway.lessThan(ft.times(24));
    const girder: Girder = { ...args, skew, N_L, N_c: N_b - 1, ...(narrow && { laneWidth: roadway.over(2) }) };
    const rule = rules(basis, girder);
    const work = ([one, more]: Rule): LaneFactors => ({ oneLane: one(), ...(N_L > 1 && { multiLane: more() }) });
    const [moment, shear] = [work(rule.moment), work(rule.shear)];
    const rigid = rigidFactors(basis, girder);
    const square = skew.equals(0);
    const [r_M, r_V] = square ? [1, 1] : [momentSkewFactor(basis, girder), shearSkewFactor(basis, girder)];
    return part("Governing factors", () => {
      const m_1 = aside(() => multiplePresence(basis, { lanes: 1 }));
      const govern = (effect: "M" | "V", words: string, lanes: LaneFactors, r: number): readonly [number, number] => {
        const [one, more, skewed] = [`g_${effect}1`, `g_${effect}2`, square ? "" : `r_${effect} * `];
        const values = {
          [one]: lanes.oneLane,
          [more]: lanes.multiLane ?? 0,
          [`r_${effect}`]: r,
          m_1,
          g_rigid: rigid?.g ?? 0,
          g_rigid_1: rigid?.oneLane ?? 0,
        };
        const greatest = (...names: (string | false | undefined)[]): string => {
          const list = names.filter(Boolean);
          return list.length > 1 ? `max(${list.join(", ")})` : list.join("");
        };
        const blended = args.crossSection === "steel box" || (effect === "M" && anyLanes(args));
        return [
          step(
            `g_${effect}`,
            "1",
            skewed + greatest(one, N_L > 1 && more, rigid && "g_rigid"),
            values,
            `Lanes per girder for ${words}`,
          ),
          step(
            `g_${effect}_fat`,
            "1",
            skewed + greatest(one, rigid && "g_rigid_1") + (blended ? "" : " / m_1"),
            values,
            `For fatigue ${words}`,
            "3.6.1.1.2",
          ),
        ];
      };
      const [g_M, g_M_fatigue] = govern("M", "moment", moment, r_M);
      const [g_V, g_V_fatigue] = govern("V", "shear", shear, r_V);
      return { g_M, g_V, g_M_fatigue, g_V_fatigue, moment, shear, ...(rigid && { rigid }), r_M, r_V, N_L };
    });
  },
);

/** Whether one moment formula serves any number of lanes, so that it holds no one-lane presence factor to take out. */
function anyLanes(girder: GirderFactorArguments): boolean {
  if (girder.crossSection === "adjacent box") return girder.hinged !== undefined;
  return girder.crossSection === (girder.position === "exterior" ? "multicell box" : "hinged multibeam");
}

/** Lanes per girder for live load deflection: every lane loaded, and every girder deflecting equally. */
export const deflectionFactor = defineProcedure(
  { id: "distribution.deflectionFactor", ref: "2.5.2.6.2", title: "Distribution for deflection", evidence: "example" },
  (basis, { N_L, N_b }: { N_L: number; N_b: number }): number => {
    requireCount("N_b", N_b);
    const m = multiplePresence(basis, { lanes: N_L });
    return step("g_Delta", "1", "m * N_L / N_b", { m, N_L, N_b }, "Lanes per girder for deflection");
  },
);
