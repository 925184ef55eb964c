/** The girder's web at a section: what it has whatever the load, and what it resists under one. Design and rating share this. */
import { aside, corrected, note, quietly, renamed, solved, state, step } from "../../calc";
import { mark } from "../../calc/branches";
import { perSection, type Reach } from "../../calc/search";
import { inInches, momentsBelow } from "../../catalog/precast/outline";
import { pretensionedShearResistance, strandDevelopment } from "../../lrfd/concrete/prestress";
import { flexuralResistance, longitudinalTie, shearDepth } from "../../lrfd/concrete/sections";
import type { ShearResistance } from "../../lrfd/concrete/sections/shear";
import {
  CalcError,
  ft,
  inch,
  kip,
  min,
  quantity,
  type Area,
  type Force,
  type Length,
  type Moment,
  type Stress,
} from "../../units";
import type { Sense } from "./dead-loads";
import type { GirderInFlexure } from "./flexure";
import type { StirrupZone } from "./girder-inputs";
import type { GirderModel } from "./girder-model";
import type { GirderPrestress } from "./prestress";
import { SAME_STATION, concentratedLoadPlaces, fromBearing, fromEnd, girderReach, inLeftHalf } from "./stations";
import { bondingOf, endDistance, resultant, strandsAt, transferred } from "./strand-layout";
import type { Prestressed, StationPrestress } from "./stresses";
import { midDepthCrossing, tensionStrands, type TensionStrands } from "./tension-strands";
import { upperWebLevel } from "./web-tension";

/** The tension that the strands must carry, and what they can. */
export interface Tie {
  T: Force;
  T_r: Force;
}

/** The tie at the inside edge of the bearing, where a crack meets the strands at `z_c` from the end of the beam. */
export interface BearingTie extends Tie {
  z_c: Length;
  V_p: Force;
}

/** The section d_v from the face of the bearing, with d_v taken at that section. */
export function criticalSection(model: GirderModel, prestress: GirderPrestress): Length {
  const { basis, args } = model;
  const [h, face] = [model.section.h_c, args.L_brg.over(2)];
  const next = (x: Length): Length => {
    const { a, d_p } = tensionStrands(model, prestress, fromEnd(args, x));
    return face.plus(shearDepth(basis, { h, a, d_p }).d_v);
  };
  const x_crit = quietly(() => {
    let x = face.plus(h.times(0.72));
    if (face.plus(h).atLeast(args.L.over(2)))
      throw new CalcError(`L = ${args.L.toString()} is too short for the sectional model; use strut-and-tie`, {
        code: "not-covered",
      });
    for (let pass = 0; pass < 20; pass++) {
      const moved = next(x);
      if (Math.abs(moved.minus(x).in(inch)) < 1e-9) return moved;
      x = moved;
    }
    // d_v jumps where strands begin to count, and the trial can straddle the jump. The nearer section has more shear.
    return min(x, next(x));
  });
  const { L_brg, L, L_beam, pattern, strand } = args;
  return solved("x_crit", x_crit, {
    from: [h, L_brg, L, L_beam, pattern, strand, prestress.f_pe, model.b_eff, model.block],
    description:
      "Critical section for shear, from the center of the bearing: $L_brg$/2 + $d_v$, with $d_v$ taken there",
    ref: "5.7.3.2",
  });
}

export interface WebSection {
  x: Length;
  strands: TensionStrands;
  d_v: Length;
  /** Area of the strands, reduced for development. */
  A_ps_eff: Area;
  f_po: Stress;
  /** Vertical component of the prestress, which resists the shear beside the nearer bearing. */
  V_p: Force;
  stirrups: StirrupZone;
  effective: StationPrestress;
  /** It is the critical section, or nearer to the bearing. */
  critical: boolean;
  /** The resistance factor for flexure, and the stress that the strands have as a tie. */
  phi_f: number;
  f_ps: Stress;
}

/** The forces on a web, with its shears positive in the `sense` that is checked. */
export interface WebForces {
  sense: Sense;
  V_u: Force;
  M_u: Moment;
  /** Unfactored: the moment on the girder alone, and the shear from all dead loads. */
  M_dnc: Moment;
  V_d: Force;
}

export interface Web {
  reach: Reach;
  /** The nearest section to each bearing that is checked. */
  ends: readonly [left: Length, right: Length];
  at(x: Length): WebSection;
  /** The vertical component of the prestress, positive where it resists a shear of this sense. */
  V_p(section: WebSection, sense: Sense): Force;
  resistance(section: WebSection, forces: WebForces): ShearResistance & { V_p: Force };
  tie(section: WebSection, forces: WebForces, resistance: ShearResistance & { V_p: Force }, M_u_max: Moment): Tie;
  /** With the shear and the resistance of the nearest section. */
  bearingTie(section: WebSection, V_u: Force, resistance: ShearResistance): BearingTie;
}

/** The zone that starts at or before `x`. The critical section stands for the end region, so it takes the lightest there. */
function stirrupsAt(zones: readonly StirrupZone[], x: number, critical: boolean): StirrupZone {
  const begun = zones.filter((_, index) => (zones[index - 1]?.upTo?.in(ft) ?? 0) <= x + SAME_STATION);
  return begun.reduce((kept, zone) =>
    critical && kept.A_v.over(kept.s).lessThan(zone.A_v.over(zone.s)) ? kept : zone,
  );
}

function verticalPrestress({ args, prestress: { f_pe, l_t } }: Prestressed, z: Length): Force {
  const draped = strandsAt(args, z).find(({ slope }) => slope > 0);
  const from = { z, draped: args.pattern.draped };
  if (!draped) return solved("V_p", kip.times(0), { from, description: "No strand slopes here" });
  const { y_end, y_mid, holdDown: x_hd } = args.pattern.draped ?? {};
  const N_d = solved("N_d", draped.count * transferred(l_t)(draped), {
    from: [from, l_t],
    description: "Draped strands acting",
  });
  const values = { y_end, y_mid, x_hd, L_beam: args.L_beam, L: args.L };
  const psi_d = step("psi_d", "deg", "atan((y_end - y_mid) / (x_hd + (L_beam - L) / 2))", values, "Their slope");
  return step(
    "V_p",
    "kip",
    "N_d * A_p * f_pe * sin(psi_d)",
    { N_d, A_p: args.strand.A_p, f_pe, psi_d },
    "Vertical component of the prestress",
  );
}

function webSection(girder: Prestressed, flexure: GirderInFlexure, x_crit: Length, x: Length): WebSection {
  const { basis, args, section } = girder;
  const strands = flexure.strandsAt(x);
  const { A_ps, f_px, d_p, k_t } = strands;
  const a = state("a", strands.a, "Depth of the stress block, if fully developed", "5.6.3.1.1");
  const { d_v } = shearDepth(basis, { h: section.h_c, a, d_p });
  const values = { A_ps, f_px, f_ps: strands.f_ps, f_pu: args.strand.f_pu, k_t };
  const A_ps_eff = step(
    "A_ps_eff",
    "in^2",
    "A_ps * f_px / f_ps",
    values,
    "Strand area, reduced for development",
    "5.7.3.4.2",
  );
  const f_po = step(
    "f_po",
    "ksi",
    k_t < 1 ? "0.7 * f_pu * k_t" : "0.7 * f_pu",
    values,
    "Locked-in stress",
    "5.7.3.4.2",
  );
  const critical = fromBearing(args, x) <= x_crit.in(ft) + SAME_STATION;
  const stirrups = stirrupsAt(args.stirrups, fromBearing(args, x), critical);
  mark(Number(critical));
  const bent = strands.developed ?? aside(() => flexuralResistance(basis, strands.section));
  const phi_f = state("phi_f", renamed("phi_f", "phi", bent.phi), "Resistance factor for flexure here", "5.5.4.2");
  const f_ps = solved("f_ps", min(f_px, bent.f_ps), {
    from: [f_px, bent.f_ps],
    description: "Stress in the strands at nominal resistance here",
  });
  const V_p = verticalPrestress(girder, girder.zAt(x));
  return { x, strands, d_v, A_ps_eff, f_po, V_p, stirrups, effective: girder.effectiveAt(x), critical, phi_f, f_ps };
}

/**
 * The critical section stands for the length up to the bearing, unless a concentrated load lies there (Art. 5.7.3.2).
 * A partial load that begins or ends there is taken as one, since it may be as short as a wall is thick.
 */
function firstSection({ args }: Prestressed, x_crit: Length, fromItsBearing: (x: Length) => Length): Length {
  const face = args.L_brg.over(2);
  const edges = (args.loads.other ?? []).flatMap((load) =>
    "P" in load ? [] : [load.from ?? [], load.to ?? []].flat(),
  );
  const loaded = [...concentratedLoadPlaces(args), ...edges]
    .map(fromItsBearing)
    .some((x) => x.greaterThan(face) && x.atMost(x_crit));
  return loaded && corrected("girder-end-load") ? face : x_crit;
}

function bearingTie(girder: Prestressed, f_ps: Stress, V_u: Force, { theta, V_s, phi }: ShearResistance): BearingTie {
  const { basis, args, prestress, section } = girder;
  const { L, L_beam, L_brg, pattern, strand } = args;
  note("Only strands bonded to the end count.", "5.7.3.5");
  const bonded = resultant(
    strandsAt(args, endDistance(args)).filter(({ kind, y }) => kind === "bonded" && y.lessThan(section.h_c.over(2))),
  );
  const N = solved("N", bonded.N, { from: pattern.straight, description: "Bonded straight strands" });
  const y_ps = solved("y_ps", bonded.y, { from: pattern.straight, description: "Their centroid, above the soffit" });
  const values = { L, L_beam, L_brg, y_ps, theta, N, A_p: strand.A_p };
  const z_c = step(
    "z_c",
    "in",
    "(L_beam - L) / 2 + L_brg / 2 + y_ps * cot(theta)",
    values,
    "Where the crack meets them, from the end of the beam",
  );
  const A_ps = step("A_ps", "in^2", "N * A_p", values, "Their area");
  const { f_px } = strandDevelopment(basis, {
    d_b: strand.d_b,
    f_ps,
    f_pe: prestress.f_pe,
    h: args.girder.h,
    l_px: z_c,
  });
  const V_p = verticalPrestress(girder, z_c);
  const { T, T_r } = longitudinalTie(basis, {
    atBearing: true,
    V_u,
    V_s,
    theta,
    phi_v: renamed("phi_v", "phi", phi),
    V_p,
    A_ps,
    f_ps: f_px,
  });
  return { z_c, V_p, T, T_r };
}

export function girderWeb(girder: Prestressed, flexure: GirderInFlexure, x_crit: Length): Web {
  const { basis, args, section, E_c, lambda, prestress } = girder;
  const { L, stirrups, f_c_prime, f_y } = args;
  const { A_g, I_g, y_b, b_w: b_v, outline } = args.girder;
  const below = quantity(momentsBelow(inInches(outline), section.h_c.in(inch) / 2).A, "in^2");
  const A_ct = solved("A_ct", below, {
    from: [outline, section.h_c],
    description: "Area of the girder in the lower half of the composite depth",
  });
  const [y_w, bonding] = [upperWebLevel(girder), bondingOf(args)];
  const first = [firstSection(girder, x_crit, (x) => x), firstSection(girder, x_crit, (x) => L.minus(x))] as const;
  const breaks = [x_crit, ...midDepthCrossing(girder), ...stirrups.flatMap(({ upTo }) => upTo ?? [])];
  const V_p: Web["V_p"] = ({ x, V_p: own }, sense) =>
    sense > 0 === inLeftHalf(args, x) || own.equals(0)
      ? own
      : step("V_p", "kip", "-V_p", { V_p: own }, "The strands slope the other way, and add to this shear");
  return {
    reach: girderReach(args, { l_t: prestress.l_t, ends: first, breaks, setBy: [x_crit, stirrups] }),
    ends: [first[0], L.minus(first[1])],
    at: perSection((x) => webSection(girder, flexure, x_crit, x)),
    V_p,
    resistance: (web, { sense, V_u, M_u, M_dnc, V_d }) => {
      const {
        d_v,
        A_ps_eff: A_ps,
        f_po,
        stirrups: { A_v, s },
        effective: { P, e },
      } = web;
      const uncracked = { P, e, A_g, I_g, y_b, S_bc: section.S_bc, y_w, M_dnc, V_d };
      const signed = V_p(web, sense);
      const given = {
        uncracked,
        b_v,
        d_v,
        f_c_prime,
        lambda,
        A_v,
        s,
        f_y,
        V_u,
        M_u,
        V_p: signed,
        A_ps,
        f_po,
        E_c,
        A_ct,
        bonding,
        simpleEnd: web.critical,
      };
      return Object.assign({ V_p: signed }, pretensionedShearResistance(basis, given));
    },
    tie: ({ d_v, phi_f, f_ps, strands: { A_ps } }, { V_u, M_u }, { V_s, theta, phi, V_p: signed }, M_u_max) =>
      longitudinalTie(basis, {
        V_u,
        V_s,
        theta,
        phi_v: renamed("phi_v", "phi", phi),
        V_p: signed,
        M_u,
        M_u_max,
        d_v,
        phi_f,
        A_ps,
        f_ps,
      }),
    bearingTie: ({ strands }, V_u, resistance) => bearingTie(girder, strands.f_ps, V_u, resistance),
  };
}
