import { amend, assume, checkThat, note, state, step, type Amendment } from "../../calc";
import { bar, type BarSize } from "../../catalog/bars";
import {
  approachSlabWeight,
  backfillCoefficient,
  constructionSurcharge,
  heelRelief,
  passiveCounts,
} from "../../lrfd/walls/backfill";
import { expansionJointSpacing } from "../../lrfd/walls/collision";
import { wallCombinations } from "../../lrfd/walls/combinations";
import { requiredEmbedment } from "../../lrfd/walls/embedment";
import { seismicLiveFactor } from "../../lrfd/walls/load-factors";
import {
  concreteWallScope,
  mseScope,
  footingCracks,
  noiseWallConnection,
  soldierPileScope,
  warn,
  type BarLayer,
  type ConcreteWallScope,
  type SoldierPileScope,
} from "../../lrfd/walls/requirements";
import { CalcError, ft, klf, min } from "../../units";

const SEISMIC = "WSDOT requires every permanent wall to be designed for an earthquake, which is missing here.";

/** Checks a layer against bars of the `least` size at 12 in. */
function checkLeastBars(name: string, { size, s }: Omit<BarLayer, "cover">, least: BarSize, ref: string): void {
  const A_s = step("A_s", "in^2/ft", "A_b / s", { A_b: bar(size).A_b, s }, `${name}: #${size} bars`);
  const A_min = step("A_min", "in^2/ft", "A_b / ft", { A_b: bar(least).A_b }, `#${least} bars at 12 in`, ref);
  checkThat(`${name}: #${least} at 12 in or more`, "A_min", "A_s", { A_min, A_s }, ref, "detailing");
}

function checkWall({ bars, beta, phi_f, has }: ConcreteWallScope): string[] {
  const weakest = Object.values(bars).reduce((one, other) =>
    bar(other.size).A_b.over(other.s).lessThan(bar(one.size).A_b.over(one.s)) ? other : one,
  );
  checkLeastBars("Lightest bars", weakest, 4, "8.1.4.B");
  if (beta.greaterThan(0)) {
    checkThat("Slope of unbroken fill", "tan(beta)", "1 / 3", { beta }, "8.1.4.B.2", "detailing");
    checkThat("Inclination of the thrust", "beta", "2 * phi_f / 3", { beta, phi_f }, "8.1.4.B.2", "detailing");
  }
  return warn(
    [
      !has.earthquake && SEISMIC,
      !!has.barrier &&
        !has.collision &&
        "WSDOT requires a wall with a barrier to be designed for a collision, which is missing here.",
      !!has.collision && "For a TL-4 concrete barrier, the collision force is that of the manual's Table 10.2.4-1.",
    ],
    "8.1.3",
  );
}

function checkAbutment({ bars, B, t_f, on, h_eq, has }: ConcreteWallScope): string[] {
  const ref = on === "piles" ? "7.7.5" : "7.7.4.F.1";
  checkThat("Least footing thickness", on === "piles" ? "2 * ft" : "1 * ft", "t_f", { t_f }, ref, "detailing");
  checkThat("Least footing width", "4 * ft", "B", { B }, ref, "detailing");
  if (on !== "piles") {
    checkLeastBars("Footing, bottom", bars.bottom, 6, "7.7.4.F.4");
    checkLeastBars("Footing, top", bars.top, 5, "7.7.4.F.5");
    checkLeastBars("Footing, along the wall", bars.longitudinal, 5, "7.7.4.F.5");
  }
  return [
    ...warn(
      [
        !has.approachSlab &&
          h_eq.equals(0) &&
          "WSDOT requires a traffic surcharge where there is no approach slab, which is missing here.",
        !!has.earthquake && "The bridge's seismic force includes the friction at which its bearings slip.",
      ],
      "7.5.4",
    ),
    ...warn(
      [on === "rock" && "The narrower width over which WSDOT spreads vertical load on rock is not checked."],
      "7.7.4.B",
    ),
  ];
}

function checkSoldierPiles({ S, anchors, lagging, fascia, has }: SoldierPileScope): string[] {
  const gaps = anchors.flatMap(({ z }, i) => anchors.slice(0, i).map((above) => z.minus(above.z)));
  if (anchors.length > 0)
    checkThat("Least spacing of the anchors", "4 * ft", "s", { s: min(S, ...gaps) }, "8.1.5.A", "detailing");
  anchors.forEach(({ T_u }, i) =>
    step(`T_lock_${i + 1}`, "kip", "0.6 * T_u", { T_u }, `Lock-off load of anchor ${i + 1}`, "8.1.5.A"),
  );
  if (fascia) {
    const { t, f_c_prime, bars } = fascia;
    checkThat(
      "Least fascia thickness",
      anchors.length > 0 ? "14 * inch" : "9 * inch",
      "t",
      { t },
      "8.1.5.D",
      "detailing",
    );
    checkThat("Least fascia strength", "4 * ksi", "f_c_prime", { f_c_prime }, "8.1.5.D", "detailing");
    checkLeastBars("Fascia", bars, 4, "8.1.5.D");
  }
  return [
    ...warn([!has.earthquake && SEISMIC], "8.1.3"),
    ...warn(
      [
        lagging &&
          "The surcharge includes any further 250 psf that construction or the geotechnical report calls for on the lagging.",
      ],
      "8.1.5.C",
    ),
  ];
}

export const amendments: readonly Amendment[] = [
  amend(constructionSurcharge, {
    ref: "7.5.5.A",
    title: "An abutment with no bridge carries 2 ft of surcharge",
    evidence: "text",
    procedure: (_basis, { h_eq }) =>
      step("h_c", "ft", "max(2 * ft - h_eq, 0)", { h_eq }, "Further surcharge before the bridge is built", "7.5.5.A"),
  }),
  amend(approachSlabWeight, {
    ref: "7.5.4.A",
    title: "An approach slab bears on its seat with 2 kip/ft",
    evidence: "text",
    procedure: (_basis, args, national) =>
      args.DC ? national(args) : state("W_slab", klf.times(2), "Dead load of the approach slab", "7.5.4.A"),
  }),
  amend(wallCombinations, {
    ref: "7.5.4.C",
    title: "The fill on an abutment's toe counts against overturning only where it adds to it",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.structure === "wall" || !args.loads.includes("EVt")) return national(args);
      note(
        "The cases that overturn the abutment most are checked both with the fill on the toe and without it.",
        "7.5.4.C",
      );
      return national(args).flatMap((each) =>
        /^(Strength \w+[af]|No bridge a|Extreme I[ab])$/.test(each.name)
          ? [each, { ...each, name: `${each.name}, bare toe`, factors: { ...each.factors, EVt: 0 } }]
          : each,
      );
    },
  }),
  amend(backfillCoefficient, {
    ref: "7.6",
    title: "A cantilevered wingwall takes pressure at rest",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.on !== "abutment") return national(args);
      if (args.k !== undefined && args.pressure === "active")
        throw new CalcError("a wingwall takes pressure at rest (WSDOT BDM 7.6); give that coefficient, or leave k out");
      note("The pressure is at rest over the whole wingwall, with no reduction away from the corner.", "7.6");
      return national({ ...args, pressure: "at rest" });
    },
  }),
  amend(passiveCounts, {
    ref: "8.1.4.B.1",
    title: "Passive pressure counts only under more than 2 ft of level cover on a wall's footing",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.structure === "abutment") {
        assume("$R_ep$ leaves out the top 2 ft of the passive pressure.", "7.5.4.C");
        return national(args);
      }
      if (args.fill.atMost(ft.times(2))) {
        note(
          "The footing has no more than 2 ft of cover, so passive pressure is not counted in any case.",
          "8.1.4.B.1",
        );
        return false;
      }
      assume("The ground does not fall away from the wall.", "8.1.4.B.1");
      return national(args);
    },
  }),
  amend(seismicLiveFactor, {
    ref: "8.1.3",
    title: "Half the live load acts on a wall with an earthquake",
    evidence: "text",
    procedure: (_basis, args, national) =>
      args.structure === "wall"
        ? state("gamma_EQ", 0.5, "Factor on live load in an earthquake", "8.1.3")
        : national(args),
  }),
  amend(expansionJointSpacing, {
    ref: "8.1.11.E",
    title: "Expansion joints are at most 60 ft apart",
    evidence: "text",
    value: ft.times(60),
  }),
  amend(heelRelief, {
    ref: "8.1.4.B.4",
    title: "The heel is designed without the pressure under it",
    evidence: "text",
    procedure: () => {
      note("The heel is designed without the pressure under it.", "8.1.4.B.4");
      return false;
    },
  }),
  amend(footingCracks, {
    ref: "8.1.4.B.4",
    title: "Both faces of a wall's footing are checked for crack control",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.footingOf !== "wall") return national(args);
      note("A wall's footing is checked for crack control at any stress.", "8.1.4.B.4");
      return true;
    },
  }),
  amend(concreteWallScope, {
    ref: "8.1.4.B",
    title: "Least bars and footings, the steepest fill, and the loads that walls and abutments must take",
    evidence: "text",
    procedure: (_basis, args, national) => [
      ...national(args),
      ...(args.structure === "wall" ? checkWall(args) : checkAbutment(args)),
    ],
  }),
  amend(requiredEmbedment, {
    ref: "8.1.5.B.2",
    title: "Soldier piles are embedded at least 10 ft",
    evidence: "text",
    procedure: (_basis, args, national) =>
      args.retains
        ? step("D_req", "ft", "max(D_req, 10 * ft)", { D_req: national(args) }, "Least embedment", "8.1.5.B.2")
        : national(args),
  }),
  amend(soldierPileScope, {
    ref: "8.1.5",
    title: "The spacing and lock-off load of anchors, and the least fascia",
    evidence: "text",
    procedure: (_basis, args, national) => [...national(args), ...checkSoldierPiles(args)],
  }),
  amend(mseScope, {
    ref: "8.1.3",
    title: "A structural earth wall also needs an earthquake and a collision",
    evidence: "text",
    procedure: (_basis, args, national) => [
      ...national(args),
      ...warn(
        [
          !args.has.earthquake && SEISMIC,
          "WSDOT requires a collision on any barrier above the wall, which is missing here.",
        ],
        "8.1.3",
      ),
    ],
  }),
  amend(noiseWallConnection, {
    ref: "8.2.2",
    title: "The connection of a precast noise wall to its shaft takes R = 0.8",
    evidence: "text",
    procedure: () => ({ R: state("R", 0.8, "Response modification factor: precast wall to shaft", "8.2.2") }),
  }),
];
