/** The checks of a reinforced beam at one station. */
import { checkThat, note, part, quietly, state, step, type Basis } from "../../calc";
import { bar } from "../../catalog/bars";
import { barSpacing } from "../../lrfd/concrete/detailing";
import * as concrete from "../../lrfd/concrete/sections";
import type { FlexuralResistance } from "../../lrfd/concrete/sections/flexure";
import { needed } from "../../lrfd/concrete/sections/needed";
import { abs, CalcError, inch, kip, max, min, quantity, type Moment, type Stress } from "../../units";
import { barGeometry, barsText, beamSection } from "./beam-section";
import {
  FACES,
  listed,
  NO_MOMENT,
  tensionOn,
  type Member,
  type Place,
  type ReinforcedBeam,
  type ReinforcedStation,
} from "./beam-member";
import { slabCracking } from "../../lrfd/concrete/sections/crack-control";

function resistance(
  basis: Basis,
  member: Member,
  { station, face, bars }: Place,
  M_u?: Moment,
): FlexuralResistance & ReturnType<typeof barGeometry> {
  const { b, flange, f_c_prime, f_y } = member;
  const { developed } = station;
  const steel = barGeometry(member, bars);
  if (developed !== undefined) {
    if (!(developed > 0 && developed <= 1))
      throw new CalcError(`developed = ${developed} must be above 0 and at most 1`);
    steel.A_s = step("A_s", "in^2", "k_d * A_s", { k_d: developed, A_s: steel.A_s }, "Area that is developed here");
  }
  const width = flange && face === "bottom" ? { ...flange, b_w: b } : { b };
  return {
    ...steel,
    ...concrete.flexuralResistance(basis, { ...width, ...steel, d_t: bars.rows && steel.d_t, f_c_prime, f_y, M_u }),
  };
}

export function flexure(basis: Basis, member: Member, place: Place): ReinforcedBeam["flexure"][number] {
  const { station, face } = place;
  const M_u = tensionOn(face, station.M_u);
  const result = resistance(basis, member, place, M_u);
  concrete.minimumReinforcement(basis, { ...result, f_r: member.f_r, S_c: member.S[face], grade: member.grade, M_u });
  return { ...result, location: station.location, face, M_u };
}

export function service(
  basis: Basis,
  member: Member,
  { station, face, bars }: Place,
): ReinforcedBeam["service"][number] {
  const { b, h, n, E_c, f_y, f_r, gamma_e } = member;
  const M_s = tensionOn(face, station.M_s);
  const found = { location: station.location, face, M_s };
  const f_t = step("f_t", "ksi", "M_s / S_c", { M_s, S_c: member.S[face] }, "Tension on the gross section");
  if (f_t.atMost(step("f_lim", "ksi", "0.8 * f_r", { f_r }, "Tension above which cracks are controlled", "5.6.7"))) {
    note("The tension is within this limit, so crack control does not apply.", "5.6.7");
    return found;
  }
  const steel = barGeometry(member, bars);
  const { f_ss } =
    member.flange || bars.rows
      ? concrete.crackedStresses(basis, {
          section: beamSection(member, { [face]: bars }),
          E_c,
          M_s: face === "top" ? M_s.negated() : M_s,
        })
      : concrete.crackedSection(basis, { ...steel, b, n, M_s });
  const exposure = typeof gamma_e === "number" ? gamma_e : gamma_e[face];
  // Bars that are bunched together do not control the cracks across the rest of the width.
  const s =
    bars.count !== undefined && b.over(bars.count).greaterThan(bars.s)
      ? step("s", "in", "b / n_b", { b, n_b: bars.count }, "Width for each bar, which exceeds their spacing")
      : bars.s;
  const given = { h, d_c: steel.d_c, gamma_e: exposure };
  const slab = { slabBridge: member.slabBridge ?? false, face, d_b: bar(bars.size).d_b };
  const cracking = member.element === "slab" ? slabCracking(basis, { ...given, ...slab }) : given;
  return { ...found, f_ss, s_max: concrete.crackControl(basis, { s, f_ss, f_y, ...cracking }).s_max };
}

export function fatigueMoments(station: ReinforcedStation, gamma: number): Moment[] {
  const { M_perm, M_fatigue } = needed(
    { M_perm: station.M_perm, M_fatigue: station.M_fatigue },
    `for fatigue at ${station.location}`,
  );
  // The truck is off the bridge too, so zero is always within the range.
  return [NO_MOMENT, ...M_fatigue].map((each) => M_perm.plus(each.times(gamma)));
}

export function fatigue(
  basis: Basis,
  member: Member,
  { station, face }: Place,
  gamma: number,
): ReinforcedBeam["fatigue"][number] {
  const section = beamSection(member, { bottom: station.bottom ?? member.bottom, top: station.top ?? member.top });
  const levels = (section.bars ?? []).map((each) => each.y.in(inch));
  const outer = levels.indexOf(face === "bottom" ? Math.min(...levels) : Math.max(...levels));
  const moments = fatigueMoments(station, gamma);
  const stressUnder = (name: string, M_s: Moment, which: string): Stress => {
    state(`M_${name}`, M_s, `${which} moment from permanent load and Fatigue I`);
    const stress = quietly(() => concrete.crackedStresses(basis, { section, E_c: member.E_c, M_s })).barStresses[outer];
    return state(
      `f_${name}`,
      needed({ stress }, "by the section").stress,
      `Stress in the ${face} bars, on the cracked section with both faces' bars`,
      "5.6.1",
    );
  };
  const f_1 = stressUnder(
    "1",
    moments.reduce((a, b) => max(a, b)),
    "Greatest",
  );
  const f_2 = stressUnder(
    "2",
    moments.reduce((a, b) => min(a, b)),
    "Least",
  );
  const f_min = step("f_min", "ksi", "min(f_1, f_2)", { f_1, f_2 }, "Least stress");
  const Delta_f = step(
    "Delta_f",
    "ksi",
    "abs(f_1 - f_2) / gamma",
    { f_1, f_2, gamma },
    "Stress range, without its load factor",
  );
  return {
    location: station.location,
    face,
    ...concrete.barFatigue(basis, { gamma, Delta_f, f_min, f_y: member.f_y }),
  };
}

export function shear(basis: Basis, member: Member, place: Place): ReinforcedBeam["shear"][number] {
  const { station, face } = place;
  const { b, h, f_c_prime, f_y, lambda, a_g, element, shearMethod: method = "general" } = member;
  const [V_u, M_u] = [abs(station.V_u ?? kip.times(0)), tensionOn(face, station.M_u)];
  const { A_s, d_s, a, phi } = quietly(() => resistance(basis, member, place));
  const { d_v } = concrete.shearDepth(basis, { h, a, d_s });
  const stirrups = station.stirrups ?? member.stirrups;
  const A_v =
    stirrups &&
    step(
      "A_v",
      "in^2",
      "n_legs * A_b",
      { n_legs: stirrups.legs, A_b: bar(stirrups.size).A_b },
      `No. ${stirrups.size} stirrups at ${stirrups.s.toString()}`,
    );
  const web = concrete.shearResistance(basis, {
    method,
    element,
    b_v: b,
    h,
    d_v,
    f_c_prime,
    lambda,
    V_u,
    M_u,
    A_s,
    a_g,
    A_v,
    s: stirrups?.s,
    f_y,
  });
  const M_u_max = member.directLoading
    ? tensionOn(
        face,
        member.stations.flatMap((each) => listed(each.M_u)),
      )
    : undefined;
  const tie = concrete.longitudinalTie(basis, {
    V_u,
    V_s: web.V_s,
    theta: web.theta,
    phi_v: web.phi,
    M_u,
    d_v,
    phi_f: phi,
    A_s,
    f_y,
    M_u_max: M_u.greaterThan(0) && M_u_max?.greaterThan(0) ? M_u_max : undefined,
  });
  return { location: station.location, face, V_u, d_v, V_r: web.V_r, T: tie.T, T_r: tie.T_r };
}

export function details(basis: Basis, member: Member, strength: ReinforcedBeam["flexure"]): void {
  const { element, h, a_g, skin } = member;
  for (const face of FACES) {
    const used = [member, ...member.stations].flatMap((each) => each[face] ?? []);
    for (const [text, bars] of new Map(used.map((each) => [barsText(each), each]))) {
      part({ title: `${face === "top" ? "Top" : "Bottom"} bars: ${text}`, location: `${face}: ${text}` }, () => {
        barSpacing(basis, {
          size: bars.size,
          s: bars.s,
          a_g,
          construction: "cast-in-place",
          h: element === "slab" ? h : undefined,
        });
        if (bars.rows && bars.rows.count > 1) {
          const rows = { d_b: bar(bars.size).d_b, s_r: bars.rows.spacing };
          checkThat("Spacing of bar rows", "d_b + max(d_b, 1 * inch)", "s_r", rows, "5.10.3.1.3", "detailing");
        }
        const { d_t, A_s } = quietly(() => barGeometry(member, bars));
        // The steel provided stands in for the steel required, which can only raise the cap on skin steel.
        if (element === "beam" && strength.some((each) => each.face === face))
          concrete.skinReinforcement(basis, { d_l: d_t, A_s, A_sk: quantity(0, "in^2/ft"), ...skin });
      });
    }
  }
}
