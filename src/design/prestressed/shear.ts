/** The checks of shear along the girder: its web, its interface with the deck, and its strands as a tie. */
import { aside, assume, note, part, plot, solved, state, step } from "../../calc";
import { checkAlong } from "../../calc/search";
import { interfaceShear } from "../../lrfd/concrete/sections";
import type { InterfaceShear } from "../../lrfd/concrete/sections/interface-shear";
import type { ShearResistance } from "../../lrfd/concrete/sections/shear";
import { ft, inch, type Area, type Force, type Length, type Moment } from "../../units";
import type { Sense } from "./dead-loads";
import type { GirderInFlexure } from "./flexure";
import type { StirrupZone } from "./girder-inputs";
import { strengthName } from "./girder-model";
import { greaterSense } from "./load-effects";
import { SAME_STATION, fromBearing, isSymmetric, type Station } from "./stations";
import { bondingOf } from "./strand-layout";
import type { Prestressed } from "./stresses";
import type { TensionStrands } from "./tension-strands";
import { girderWeb, type BearingTie, type Tie, type Web, type WebForces, type WebSection } from "./web";
import { checkWebTension, needsWebTension } from "./web-tension";

export interface StationShear extends ShearResistance {
  d_v: Length;
  /** Vertical component of the prestress. */
  V_p: Force;
  /** Area of the strands, reduced for development. */
  A_ps_eff: Area;
  stirrups: StirrupZone;
  /** @internal */
  strands: TensionStrands;
  /** Over one foot of the interface with the deck, with the lever arm `d_vi`. */
  interface: InterfaceShear & { d_vi: Length };
  tie: Tie;
}

const ONE_FOOT = inch.times(12);

function designForces(girder: Prestressed, x: Length, sense: Sense): WebForces {
  const { M_u, M_DC1 } = girder.momentsAt(x);
  const shears = girder.shearsAt(x, sense);
  const V_d = step("V_d", "kip", "V_DC1 + V_DC2 + V_DW", shears, "Unfactored shear from all dead loads");
  return { sense, V_u: shears.V_u, M_u, M_dnc: M_DC1, V_d };
}

function joint(
  girder: Prestressed,
  { strands, stirrups: { A_v, s } }: WebSection,
  V_u: Force,
): StationShear["interface"] {
  const { basis, args, block, section, lightweight } = girder;
  const { t_s, b_vi } = args.deck;
  const d_vi = step(
    "d_vi",
    "in",
    "d_p - t_s / 2",
    { d_p: strands.d_p, t_s },
    "From the strands to the middle of the deck",
    "5.7.4.5",
  );
  const A_vf = step("A_vf", "in^2", "A_v * 12 * inch / s", { A_v, s }, "Stirrups that cross one foot");
  const found = interfaceShear(basis, {
    surface: "slab on roughened girder",
    lightweight,
    b_vi,
    L_vi: ONE_FOOT,
    A_vf,
    f_y: args.f_y,
    f_c_prime: block.f_c_prime,
    s,
    h: section.h_c,
    V_u,
    d_v: d_vi,
    stirrupsExtended: true,
    bonding: bondingOf(args),
  });
  return Object.assign({}, found, { d_vi });
}

interface Sheared {
  V_u: Force;
  shear: StationShear;
  principal?: ReturnType<typeof checkWebTension>;
}

function checkSense(girder: Prestressed, web: Web, x: Length, sense: Sense, M_u_max: Moment): Sheared {
  const [forces, section] = [designForces(girder, x, sense), web.at(x)];
  const resistance = web.resistance(section, forces);
  const { d_v, A_ps_eff, stirrups, strands } = section;
  const found = { interface: joint(girder, section, forces.V_u), tie: web.tie(section, forces, resistance, M_u_max) };
  const principal = needsWebTension(girder) ? checkWebTension(girder, x, sense, resistance.V_p) : undefined;
  return {
    V_u: forces.V_u,
    shear: Object.assign({}, resistance, { d_v, A_ps_eff, stirrups, strands }, found),
    principal,
  };
}

/** A shear against the slope of the draped strands is the smaller, but they add to it, so it may govern. */
function reverses(girder: Prestressed, web: Web, x: Length, sense: Sense): boolean {
  const V_p = aside(() => web.V_p(web.at(x), sense));
  if (!V_p.greaterThan(0)) return false;
  const [own, other] = [girder.shearsAt(x, sense).V_u, girder.shearsAt(x, sense > 0 ? -1 : 1).V_u];
  return other.greaterThan(0) && other.plus(V_p).greaterThan(own.minus(V_p));
}

function checkBearing(girder: Prestressed, web: Web, sense: Sense): BearingTie {
  const location = sense > 0 ? "Bearing edge" : "Bearing edge, right";
  const title = `Longitudinal tie at the edge of the ${isSymmetric(girder.args) ? "" : sense > 0 ? "left " : "right "}bearing`;
  return part({ title, location }, () => {
    const { section, V_u, resistance } = aside(() => {
      const x = solved("x", web.ends[sense > 0 ? 0 : 1], { from: web.reach.setBy });
      const [forces, at] = [designForces(girder, x, sense), web.at(x)];
      return { section: at, V_u: forces.V_u, resistance: web.resistance(at, forces) };
    });
    const words = `at the nearest section that is checked, $x$ = ${section.x.to(ft).toString()}`;
    const shown = state("V_u", V_u, `Factored shear ${words}`);
    const [V_s, theta] = [
      state("V_s", resistance.V_s, "Resistance of the stirrups there"),
      state("theta", resistance.theta, "Angle of the crack there"),
    ];
    return web.bearingTie(section, shown, { ...resistance, V_s, theta });
  });
}

export interface GirderInShear {
  /** Absent between a bearing and its critical section. */
  stations: (StationShear | undefined)[];
  bearing: BearingTie;
  web: Web;
}

export function checkShear(
  girder: Prestressed,
  flexure: GirderInFlexure,
  x_crit: Length,
  M_u_max: Moment,
): GirderInShear {
  return part("Shear", () => {
    const { args } = girder;
    assume("The stirrups are vertical, cross the roughened top of the girder and are anchored in the deck.", "5.7.4");
    if (args.pattern.draped)
      assume(
        "The draped strands pass through the web between the tension and compression zones, so $V_p$ counts.",
        "5.7.2.1",
      );
    note(
      "Each section takes its greatest shear together with its greatest moment, though they come from different places of the load.",
    );
    const web = girderWeb(girder, flexure, x_crit);
    const stations = girder.stations.filter(({ x }) => fromBearing(args, x) > x_crit.in(ft) - SAME_STATION);
    const found = checkAlong<Station, Sheared>({
      stations,
      reach: girder.searched ? web.reach : undefined,
      run: (x, station) => {
        const sense = greaterSense(girder, x);
        const greater = checkSense(girder, web, x, sense, M_u_max);
        if (!station && reverses(girder, web, x, sense))
          part("Under the shear of the other sign", () => checkSense(girder, web, x, sense > 0 ? -1 : 1, M_u_max));
        return greater;
      },
      tables: [
        {
          title: `Shear, ${strengthName(girder)}`,
          row: ({ V_u, shear: { d_v, theta, beta, V_c, V_s, V_p, V_r } }) => ({
            d_v,
            theta,
            beta,
            V_c,
            V_s,
            V_p,
            V_u,
            V_r,
          }),
        },
        {
          title: "Interface shear, per foot",
          checks: ["Interface shear", "Minimum interface steel", "Spacing of interface steel"],
          row: ({
            shear: {
              interface: { d_vi, v_ui, V_ui, V_ri, A_vf_min },
            },
          }) => ({ d_vi, v_ui, V_ui, V_ri, A_vf_min }),
        },
        {
          title: "Longitudinal tie",
          checks: ["Longitudinal tie"],
          row: ({
            shear: {
              tie: { T, T_r },
            },
          }) => ({ T, T_r }),
        },
        ...(needsWebTension(girder)
          ? [
              {
                title: "Principal stress in the web, Service III",
                checks: ["Principal tension"],
                row: ({ principal }: Sheared) => ({ ...principal }),
              },
            ]
          : []),
      ],
    });
    const x = found.along.map((each) => each.x);
    plot("Factored shear and resistance", {
      x: { label: "From the bearing", unit: ft },
      y: { label: "Shear" },
      series: [
        { name: "Resistance", x, y: found.along.map(({ result }) => result.shear.V_r) },
        { name: strengthName(girder), x, y: found.along.map(({ result }) => result.V_u) },
      ],
    });
    const bearing = checkBearing(girder, web, 1);
    if (!isSymmetric(args)) checkBearing(girder, web, -1);
    return {
      stations: girder.stations.map((station) => found.stations[stations.indexOf(station)]?.shear),
      bearing,
      web,
    };
  });
}
