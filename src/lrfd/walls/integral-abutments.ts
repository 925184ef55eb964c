import {
  assume,
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
} from "../../calc";
import {
  CalcError,
  deg,
  ft,
  inch,
  kip,
  type Angle,
  type Force,
  type ForcePerLength,
  type Length,
  type Moment,
  type UnitWeight,
} from "../../units";
import { MASSDOT } from "../foundations/sources";
import { interpolateRows } from "../loads/interpolation";

/** Coefficient of earth pressure on an integral abutment of height `H` that moves `Delta_o` into compacted gravel. */
export const integralBackfillCoefficient = defineEquation({
  id: "walls.integralBackfillCoefficient",
  ref: "3.10.8",
  title: "Coefficient of earth pressure after thermal movement",
  evidence: "text",
  source: MASSDOT,
  result: { K: "1" },
  inputs: { Delta_o: "in", H: "ft" },
  formula: "0.43 + 5.7 * (1 - exp(-190 * Delta_o / H))",
  valid: { Delta_o: [0, null], H: [0, null] },
});

/** The greatest factored load in kip at skews of 0°, 10°, 20° and 30°; then the depth to fixity and the equivalent length, in feet. */
const PILES = {
  HP10X57: {
    "dry loose sand": [420, 378, 342, 312, 26, 8.3],
    "wet loose sand": [429, 390, 356, 330, 28, 8.5],
    "dry dense sand": [367, 295, 242, 203, 19, 7.3],
    "wet dense sand": [378, 312, 263, 226, 20, 7.5],
    "wet stiff clay": [380, 296, 248, 214, 16, 7.5],
    "wet soft clay": [471, 428, 403, 385, 26, 10],
  },
  HP12X84: {
    "dry loose sand": [641, 586, 538, 500, 31, 9.5],
    "wet loose sand": [654, 603, 560, 525, 32, 9.8],
    "dry dense sand": [561, 461, 389, 336, 22, 8.3],
    "wet dense sand": [580, 488, 423, 374, 23, 8.5],
    "wet stiff clay": [583, 468, 405, 361, 18, 8.5],
    "wet soft clay": [713, 657, 625, 603, 30, 11.5],
  },
};

export interface IntegralPileArguments {
  section: keyof typeof PILES;
  soil: keyof typeof PILES.HP10X57;
  skew: Angle;
}

export interface IntegralPile {
  /** Greatest factored gravity load, with the bending of 0.5 in of movement allowed for. */
  P_r: Force;
  /** Depth to fixity, and the length of a column fixed at both ends that stands in for the pile in a frame. */
  L_f: Length;
  L_e: Length;
}

/** Tabulated resistance and lengths of a Grade 50 H-pile under an integral abutment, bent about its weak axis. */
export const integralAbutmentPile = defineProcedure(
  {
    id: "walls.integralAbutmentPile",
    ref: "3.10.11.4",
    title: "Pile of an integral abutment",
    evidence: "text",
    source: MASSDOT,
  },
  (_basis, { section, soil, skew }: IntegralPileArguments): IntegralPile => {
    const row = choose("the soil", soil, choose("the section", section, PILES));
    requireRange("skew", skew, [deg.times(0), deg.times(30)], "3.10.11.1");
    const [L_f = NaN, L_e = NaN] = row.slice(4);
    const ref = section === "HP10X57" ? "Table 3.10.11-2" : "Table 3.10.11-3";
    const load = interpolateRows(
      row.slice(0, 4).map((P, i) => [10 * i, P]),
      skew.in(deg),
    );
    return {
      P_r: state("P_r", kip.times(load), `Greatest factored load: ${section} in ${soil}, skew ${skew.toString()}`, ref),
      L_f: state("L_f", ft.times(L_f), "Depth to fixity", ref),
      L_e: state("L_e", ft.times(L_e), "Equivalent length", "Table 3.10.11-4"),
    };
  },
);

export interface IntegralAbutmentArguments extends IntegralPileArguments {
  /** Of the superstructure. */
  material: "steel" | "concrete";
  /** Length of the bridge. */
  L: Length;
  /** From the deck to the underside of the cap. */
  H: Length;
  /** Thermal movement at this abutment, one way. */
  Delta_o: Length;
  /** Number of girders, and their spacing along the abutment. */
  N_b: number;
  S: Length;
  /** Number, spacing and length of the piles. */
  N_p: number;
  s_p: Length;
  L_p: Length;
  /** Factored gravity load on the whole abutment, without the dynamic load allowance. */
  P_u: Force;
  /** For the cap: the greatest factored girder reaction, with the dynamic allowance, and the factored load along the cap. */
  R_u: Force;
  w_u: ForcePerLength;
  gamma_s: UnitWeight;
  /** Load factor on the earth pressure. */
  gamma_EH: number;
}

export interface IntegralAbutment extends IntegralPile {
  P_pile: Force;
  K: number;
  /** Factored moment and shear in the cap, from gravity. */
  M_cap: Moment;
  V_cap: Force;
  /** Factored moment and shear in the whole wall, spanning between girders under earth pressure. */
  M_wall: Moment;
  V_wall: Force;
}

/** MassDOT's simplified method: its limits, the piles, and the forces for which to design the cap and the wall. */
export const integralAbutment = defineProcedure(
  {
    id: "walls.integralAbutment",
    ref: "3.10.11",
    title: "Integral abutment, simplified method",
    evidence: "text",
    source: MASSDOT,
  },
  (basis, args: IntegralAbutmentArguments): IntegralAbutment => {
    const { section, soil, skew, L, H, Delta_o, N_b, S, N_p, s_p, L_p, P_u, R_u, w_u, gamma_s, gamma_EH } = args;
    const given = { L, H, N_b, S, N_p, s_p, L_p, P_u, R_u, gamma_s, gamma_EH };
    requirePositive(given);
    requireNonNegative({ w_u });
    requireRange(
      "L",
      L,
      [null, ft.times(choose("the material", args.material, { steel: 140, concrete: 200 }))],
      "3.10.11.1",
    );
    requireRange("H", H, [null, ft.times(15)], "3.10.11.1");
    if (s_p.greaterThan(S.times(1.0001)))
      throw new CalcError("s_p exceeds the girder spacing S; the method needs a pile for each girder", {
        code: "missing-input",
      });
    assume(
      "The beams are straight and parallel, on parallel supports, with U-wingwalls. The curve subtends 5° at most and the grade is 5% at most. Rock lies below the pile tips, and the abutments cannot scour.",
      "3.10.11.1",
    );
    assume(
      "The ground's resistance to the piles, the cap's and the wall's concrete, and the wingwalls are not checked.",
    );
    assume(
      "The piles are braced over their whole length, so they pass through no peat. Their tabulated resistance allows for 0.5 in of movement one way." +
        (Delta_o.greaterThan(inch.times(0.5))
          ? " $Delta_o$ exceeds that. The method limits only the bridge's length, so the further bending of the piles is not checked."
          : ""),
      "3.10.11.3",
    );
    checkThat("Number of piles", "N_b", "N_p", given, "3.10.10", "detailing");
    checkThat("Least pile spacing", "3.5 * ft", "s_p", given, "3.10.10", "detailing");
    checkThat("Greatest pile spacing", "s_p", "10 * ft", given, "3.10.10", "detailing");
    const { P_r, L_f, L_e } = integralAbutmentPile(basis, { section, soil, skew });
    const P_pile = step("P_pile", "kip", "P_u / N_p", given, "Factored load on a pile", "3.10.2");
    checkThat("Pile load", "P_pile", "P_r", { P_pile, P_r }, "3.10.11.4", "strength");
    checkThat("Pile length", "L_f + 5 * ft", "L_p", { L_f, L_p }, "3.10.11.2", "detailing");
    const M_cap = step(
      "M_cap",
      "kip*ft",
      "0.8 * (R_u * s_p / 4 + w_u * s_p ** 2 / 8)",
      { ...given, w_u },
      "Moment in the cap, with a girder between two piles",
      "3.10.8",
    );
    const V_cap = step(
      "V_cap",
      "kip",
      "R_u + w_u * s_p / 2",
      { ...given, w_u },
      "Shear in the cap, with a girder beside a pile",
      "3.10.8",
    );
    const K = integralBackfillCoefficient(basis, { Delta_o, H });
    const w_h = step(
      "w_h",
      "kip/ft",
      "gamma_EH * K * gamma_s * H ** 2 / 2",
      { ...given, K },
      "Factored thrust of the backfill",
      "3.10.8",
    );
    const M_wall = step(
      "M_wall",
      "kip*ft",
      "w_h * S ** 2 / 8",
      { w_h, S },
      "Bound on the moment in a beam continuous over the girders",
    );
    const V_wall = step("V_wall", "kip", "5 * w_h * S / 8", { w_h, S }, "Bound on its shear");
    return { P_r, L_f, L_e, P_pile, K, M_cap, V_cap, M_wall, V_wall };
  },
);
