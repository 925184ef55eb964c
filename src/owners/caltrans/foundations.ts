import {
  amend,
  assume,
  checkThat,
  choose,
  requirePositive,
  requireRange,
  state,
  step,
  type Amendment,
} from "../../calc";
import {
  drivenPileFactor,
  eccentricityLimit,
  engineeringNewsFormula,
  gatesFormula,
  micropile,
  pileLayout,
  pMultiplier,
  scourDepth,
  shaftGroupFactor,
  shaftResistanceFactor,
  shaftTipInClay,
} from "../../lrfd/foundations";
import { shaftRedundancy } from "../../lrfd/foundations/drilled-shafts";
import { collisionSpread, seismicMethod } from "../../lrfd/foundations/pier-rules";
import { formulaResistance } from "../../lrfd/foundations/pile-driving";
import { readMultiplier, type MultiplierTable } from "../../lrfd/foundations/pile-group";
import { scourBy, WHOLE_SCOUR } from "../../lrfd/foundations/scour";
import { checkCageOpenings, shaftCageLimits, shaftDesignSection } from "../../lrfd/foundations/shaft-section";
import { CalcError, deg, inch, ksf, type Length } from "../../units";

const MULTIPLIERS: MultiplierTable = [
  [
    [2, 0.6],
    [3, 0.75],
    [5, 1],
  ],
  [
    [2, 0.35],
    [3, 0.55],
    [5, 0.85],
    [7, 1],
  ],
  [
    [2, 0.25],
    [3, 0.4],
    [5, 0.7],
    [7, 0.9],
    [8, 1],
  ],
];

const SIDE_BY_SIDE: MultiplierTable = [
  [
    [2.5, 0.8],
    [3, 0.9],
    [4, 1],
  ],
];

function requireSmallPile(D: Length | undefined): void {
  if (!D) throw new CalcError("Caltrans allows the Gates formula only for piles under 18 in; give D (10.7.3.8.5)");
  if (D.atLeast(inch.times(18)))
    throw new CalcError(`D = ${D.toString()} is not under 18 in, so Caltrans allows no driving formula (10.7.3.8.5)`);
}

export const amendments: readonly Amendment[] = [
  amend(eccentricityLimit, {
    ref: "10.5.2.2",
    title: "Eccentricity is limited in service, to B/6 on soil and B/4 on rock, and not at strength",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.limitState === "strength") return {};
      if (args.limitState !== "service") return national(args);
      const formula = choose("the ground", args.on, { soil: "B / 6", rock: "B / 4" });
      return { e_max: step("e_max", "ft", formula, { B: args.B }, `Greatest eccentricity on ${args.on}`, "10.5.2.2") };
    },
  }),
  amend(drivenPileFactor, {
    ref: "Table 10.5.5.2.3-1",
    title: "Driven piles take 0.70 by any method, with a static load test above 36 in",
    evidence: "text",
    procedure: (_basis, { method, D }) => {
      if (method === "Engineering News formula" || method === "MnDOT formula")
        throw new CalcError(`Caltrans does not use the ${method} (10.7.3.8.5)`);
      const dynamic = choose("the method", method, {
        "dynamic testing of every pile": true,
        "dynamic testing": true,
        "wave equation": true,
        "Gates formula": true,
        "static load test": false,
        "static load test with dynamic testing": false,
      });
      if (method === "Gates formula") requireSmallPile(D);
      else if (dynamic && !D)
        assume("The pile is no more than 36 in wide. A larger one needs a static load test.", "10.7.3.8.3");
      else if (dynamic && D?.greaterThan(inch.times(36)))
        throw new CalcError(`D = ${D.toString()} is over 36 in, so Caltrans needs a static load test (10.7.3.8.3)`, {
          code: "missing-input",
        });
      return state("phi_dyn", 0.7, "Resistance factor, any method", "Table 10.5.5.2.3-1");
    },
  }),
  amend(gatesFormula, {
    ref: "10.7.3.8.5",
    title:
      "The Gates formula takes the rated energy and at most 96 blows to the foot, for piles under 18 in and up to 600 kip",
    evidence: "text",
    procedure: (_basis, { E_d, N_b, D }) => {
      requirePositive({ E_d, N_b });
      requireSmallPile(D);
      const N = step("N", "1", "min(12 * N_b, 96)", { N_b }, "Blows in the last foot");
      return formulaResistance(
        "(1.83 * sqrt(E_d / (lb * ft)) * log10(0.83 * N) - 124) * kip",
        { E_d, N },
        "10.7.3.8.5-1",
      );
    },
  }),
  amend(engineeringNewsFormula, {
    ref: "10.7.3.8.5",
    title: "The Engineering News formula is not used",
    evidence: "text",
    barred: "use gatesFormula",
  }),
  amend(shaftResistanceFactor, {
    ref: "Table 10.5.5.2.4-1",
    title: "Shafts take 0.70 on the side and 0.50 on the tip",
    evidence: "text",
    procedure: (_basis, { resistance }) =>
      state(
        "phi",
        choose("the resistance", resistance, { side: 0.7, uplift: 0.7, tip: 0.5 }),
        `Resistance factor: ${resistance}`,
        "Table 10.5.5.2.4-1",
      ),
  }),
  amend(pileLayout, {
    ref: "10.7.1.2",
    title: "Piles stand 36 in and two diameters apart, and 9 in and half a diameter from an edge",
    evidence: "text",
    procedure: (_basis, { D, s, edge }) => {
      requirePositive({ D, s });
      const s_min = step("s_min", "in", "max(36 * inch, 2 * D)", { D }, "Least spacing", "10.7.1.2");
      checkThat("Pile spacing", "s_min", "s", { s_min, s }, "10.7.1.2", "detailing");
      checkThat("Pile edge distance", "max(9 * inch, D / 2)", "edge", { D, edge }, "10.7.1.2", "detailing");
      return { s_min };
    },
  }),
  amend(pMultiplier, {
    ref: "Table 10.7.2.4-1",
    title: "P-multipliers run from two to eight pile widths",
    evidence: "text",
    procedure: (_basis, args) => readMultiplier(args.row === "single" ? SIDE_BY_SIDE : MULTIPLIERS, args),
  }),

  amend(seismicMethod, {
    ref: "3.10",
    title: "The Seismic Design Criteria supersede the seismic design and details of piers",
    evidence: "text",
    barred: "design and detail the columns by the Caltrans Seismic Design Criteria, and leave out seismic and EQ",
  }),
  amend(collisionSpread, {
    ref: "3.6.5.1",
    title: "A truck may strike a column from any direction",
    evidence: "unconfirmed",
    procedure: () => {
      assume(
        "The struck column is checked with specified strengths and the loads of Extreme Event II. Caltrans checks it with expected strengths and a compression of DC alone, by the Seismic Design Criteria, which is not done here.",
        "3.6.5.1",
      );
      return state("theta_CT", deg.times(90), "The force may have any direction");
    },
  }),
  amend(scourDepth, {
    ref: "Table 3.7.5-1",
    title: "Strength takes half the local scour, an earthquake none, and there is no check flood",
    evidence: "text",
    procedure: (_basis, args) => {
      if (args.event === "check flood")
        throw new CalcError("Caltrans has no extreme event for the check flood (3.7.5)");
      assume("The foundation is also checked with no scour.", "Table 3.7.5-1");
      return scourBy(
        { service: WHOLE_SCOUR, strength: "y_general + 0.5 * y_local", earthquake: "y_general", impact: WHOLE_SCOUR },
        args,
      );
    },
  }),
  amend(shaftRedundancy, {
    ref: "10.5.5.2.4",
    title: "A single shaft takes no reduction",
    evidence: "text",
    procedure: () => state("r", 1, "Factor for any number of shafts"),
  }),
  amend(shaftGroupFactor, {
    ref: "10.8.1.2",
    title: "Shafts in a group stand at least 2.5 diameters apart",
    evidence: "text",
    procedure: (_basis, args, national) => {
      requirePositive({ s: args.s, D: args.D });
      requireRange("s / D", args.s.over(args.D), [2.5, null], "10.8.1.2");
      return national(args);
    },
  }),
  amend(shaftTipInClay, {
    ref: "10.8.3.5.1c",
    title: "Tip resistance in clay follows the rigidity index, and has no cap",
    evidence: "text",
    procedure: (_basis, { S_u, Z, D, E_s }) => {
      requirePositive({ S_u, Z, D });
      const soft = S_u.lessThan(ksf.times(2));
      if (soft && !E_s)
        throw new CalcError("Caltrans needs E_s where S_u is under 2 ksf (10.8.3.5.1c)", { code: "missing-input" });
      if (E_s) requireRange("E_s", E_s, [S_u.times(3), null]);
      const N_c = soft
        ? step(
            "N_c",
            "1",
            "min(4 / 3 * (ln(E_s / (3 * S_u)) + 1), 9)",
            { E_s, S_u },
            "Bearing factor, held to that of stiffer clay",
            "10.8.3.5.1c-2",
          )
        : state("N_c", 9, "Bearing factor", "10.8.3.5.1c-2");
      const formula = "Z >= 3 * D ? N_c * S_u : 2 / 3 * (1 + Z / (6 * D)) * N_c * S_u";
      return step("q_p", "ksf", formula, { N_c, S_u, Z, D }, "Unit tip resistance");
    },
  }),
  amend(shaftDesignSection, {
    ref: "Table 10.8.1.3-1",
    title: "Only 3 in of a shaft's cover counts in its resistance",
    evidence: "text",
    procedure: (_basis, { D, cover, f_c_prime }) => {
      const c_e = step("c_e", "in", "min(cover, 3 * inch)", { cover }, "Cover that is counted");
      return {
        D: step("D_e", "in", "D - 2 * (cover - c_e)", { D, cover, c_e }, "Diameter that is counted"),
        cover: c_e,
        f_c_prime,
      };
    },
  }),
  amend(shaftCageLimits, {
    ref: "10.8.1.3",
    title: "Shafts have 3 to 6 in of cover, bars at 10 or 12 in at most, and hoops at 8 in",
    evidence: "text",
    procedure: (_basis, cage) => {
      const values = { ...cage };
      const c_min = step(
        "c_min",
        "in",
        "D <= 36 * inch ? 3 * inch : D <= 54 * inch ? 4 * inch : D < 96 * inch ? 5 * inch : 6 * inch",
        values,
        "Least cover",
        "Table 10.8.1.3-1",
      );
      checkThat("Cover in the shaft", "c_min", "cover", { ...cage, c_min }, "Table 10.8.1.3-1", "detailing");
      checkThat("Least steel in the shaft", "0.008", "rho", values, "5.13.4.5.2", "detailing");
      checkCageOpenings("max(5 * a_g, 5 * inch)", cage, "5.13.4.5.2");
      checkThat(
        "Spacing of the shaft's bars",
        "s_l",
        `${cage.D.lessThan(inch.times(60)) ? 10 : 12} * inch`,
        values,
        "10.8.1.3",
        "detailing",
      );
      checkThat("Pitch of the shaft's spiral", "s", "8 * inch", values, "10.8.1.3", "detailing");
      checkThat(
        "Hoops equal to No. 5 at 12 in",
        "0.31 * inch ** 2 / ft",
        "A_sp / s",
        values,
        "5.13.4.5.2",
        "detailing",
      );
      return {};
    },
  }),
  amend(micropile, {
    ref: "10.9.1.2",
    title: "A micropile's hole is at most 13 in",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      checkThat(
        "Diameter of the micropile's hole",
        "max(d_b, D)",
        "13 * inch",
        {
          d_b: args.bond.d_b,
          D: args.casing.D,
        },
        "10.9.1.2",
        "detailing",
      );
      return result;
    },
  }),
];
