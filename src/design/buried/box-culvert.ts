import { assume, atStations, checkThat, defineProcedure, note, part, step, table, type Basis } from "../../calc";
import { bar, type BarSize } from "../../catalog/bars";
import { tabled, type BoxEffects, type BoxVehicleEffects, type Extremes } from "../../lrfd/buried/box-effects";
import { culvertExposure, culvertProportions, culvertPermit, type CulvertPermit } from "../../lrfd/buried/owner-rules";
import { barSpacing, temperatureSteel } from "../../lrfd/concrete/detailing";
import type { LimitState } from "../../lrfd/loads/load-factors";
import { ft, kip, type AreaPerWidth, type Force } from "../../units";
import { culvertCombinations, envelope, worst, type SectionEffects } from "./combinations";
import {
  culvertModel,
  flexureStations,
  shearStations,
  stationName,
  type CulvertModel,
  type Station,
} from "./culvert-model";
import { cutoffs, type CulvertCutoff, type CulvertEnvelope } from "./cutoffs";
import { checkDeflection } from "./deflection";
import { drawCulvert, plotEnvelope } from "./figures";
import { checkFlotation } from "./flotation";
import { FACES, GROUPS, matText, readInputs, steelAt, type BoxCulvertArguments, type CulvertMat } from "./inputs";
import {
  flexure,
  shear,
  signOf,
  type Culvert,
  type CulvertFlexure,
  type CulvertShear,
  type Place,
} from "./section-checks";
import { wallMagnifiers } from "./slenderness";

export interface CulvertFooting {
  wall: string;
  limitState: LimitState;
  /** Factored and downward. The extremes of the two forces need not act together. */
  P: Extremes<Force>;
  /** Factored, and to the left: outward, under the exterior wall. */
  H: Extremes<Force>;
}

/** Every force is on a one-foot strip. */
export interface BoxCulvert {
  effects: BoxEffects;
  envelopes: CulvertEnvelope[];
  flexure: CulvertFlexure[];
  shear: CulvertShear[];
  cutoffs: CulvertCutoff[];
  /** A three-sided frame's forces on its footings, under each wall of the left half. A box has none. */
  footings: CulvertFooting[];
}

const ROUND_OFF = kip.times(ft).times(1e-9);

const location = (place: Place): string => `${stationName(place)}, ${place.face}`;

function details(basis: Basis, culvert: Culvert, places: readonly Place[]): void {
  const { bars, a_g, f_y, H, S, members, effects } = culvert;
  const construction = culvert.construction === "cast-in-place" ? "cast-in-place" : "precast";
  atStations({
    title: "Spacing of the main bars",
    stations: [
      ...new Map(
        places.map((place) => [
          GROUPS[place.steel.group] + (place.steel.group === "corner" ? `, ${place.member.element}` : ""),
          place,
        ]),
      ),
    ],
    location: ([name]) => name,
    run: ([, { steel, member }]) => barSpacing(basis, { size: steel.size, s: steel.s, a_g, construction, h: member.h }),
    row: ({ s_min, s_max }, [, { steel }]) => ({ s: steel.s, s_min, s_max }),
  });
  const area = (name: string, mat: CulvertMat): AreaPerWidth =>
    step(name, "in^2/ft", "A_b / s", { A_b: bar(mat.size).A_b, s: mat.s }, matText(mat));
  atStations({
    title: "Longitudinal bars",
    stations: [...new Map(members.map((member) => [member.element, member])).values()],
    location: ({ element }) => element,
    run: ({ element, h }) => {
      const wall = element.endsWith("wall");
      const steel = { A_s: area("A_s", bars.longitudinal), s: bars.longitudinal.s };
      return temperatureSteel(basis, {
        ...steel,
        b: wall ? culvert.R : effects.B_c,
        h,
        f_y,
        component: wall ? "wall" : "other",
      });
    },
    row: ({ A_s_req, s_max }) => ({ A_s_req, s_max }),
  });
  if (H.greaterThan(ft.times(2)))
    return note("The fill is over 2 ft deep, so the top slab needs no distribution steel.", "5.12.2.1");
  const values = {
    S,
    A_s_main: area("A_s_main", bars.topInside),
    A_s_dist: area("A_s_dist", bars.distribution ?? bars.longitudinal),
  };
  checkThat("Distribution steel", "min(1 / sqrt(S / ft), 0.5) * A_s_main", "A_s_dist", values, "5.12.2.1", "detailing");
}

function listPermit({ members }: CulvertModel, name: string, permit: BoxVehicleEffects): void {
  const rows = flexureStations(members).map((station) => {
    const { M, V } = permit(station.member.name, station.x);
    return {
      Location: stationName(station),
      M_max: tabled(M.max),
      M_min: tabled(M.min),
      V_max: tabled(V.max),
      V_min: tabled(V.min),
    };
  });
  const columns = Object.fromEntries(["M_max", "M_min", "V_max", "V_min"].map((key) => [key, { decimals: 2 }]));
  table(`Unfactored effects of ${name}, with the dynamic allowance and no multiple presence factor`, rows, { columns });
}

function footingForces(
  { members, strength, service }: Culvert,
  effectsAt: (station: Station) => SectionEffects,
): CulvertFooting[] {
  const turned = ({ max, min }: Extremes<Force>): Extremes<Force> => ({ max: min.negated(), min: max.negated() });
  const found = members
    .filter(({ element }) => element.endsWith("wall"))
    .flatMap((member) => {
      // Pressure to the right makes the shear at a leg's foot positive, and pushes its footing to the right.
      const { N, V } = effectsAt({ member, x: member.from });
      return [...strength, ...service].map((each) => ({
        wall: member.name,
        limitState: each.name,
        P: turned(envelope(N, [each])),
        H: turned(envelope(V, [each])),
      }));
    });
  table(
    "Factored forces on one foot of footing: $P$ is downward, and $H$ to the left, which is outward",
    found.map(({ wall, limitState, P, H }) => ({
      Under: wall,
      "Limit state": limitState,
      P_max: P.max,
      P_min: P.min,
      H_max: H.max,
      H_min: H.min,
    })),
  );
  return found;
}

/** Checks a reinforced concrete box culvert of one or more cells, or a three-sided frame, under one depth of fill. */
export const boxCulvert = defineProcedure(
  { id: "design.boxCulvert", ref: "12.11", title: "Reinforced concrete culvert", evidence: "example" },
  (basis, given: BoxCulvertArguments): BoxCulvert => {
    const args = readInputs(basis, given);
    drawCulvert(basis, args);
    const model = culvertModel(basis, args, true);
    const { effects, members } = model;
    const { spread } = effects;
    const { vehicle, gamma_LL, E }: CulvertPermit = spread ? culvertPermit(basis, { permit: args.permit, spread }) : {};
    if (args.permit && !spread) note(`Wheel loads are neglected, so ${args.permit.name} is not applied.`);
    const permit = vehicle && effects.under(vehicle, undefined, E);
    const { gamma_e, gamma_e_top } = culvertExposure(basis, { gamma_e: args.gamma_e, H: args.H });
    const { strength, service } = part("Load combinations", () => culvertCombinations(basis, model, effects, gamma_LL));
    if (vehicle && permit) part("Effects of the permit vehicle", () => listPermit(model, vehicle.name, permit));
    const effectsAt = ({ member: { name }, x }: Station): SectionEffects => {
      const [{ M, V, N }, more] = [effects.at(name, x), permit?.(name, x)];
      return { M: { ...M, permit: more?.M }, V: { ...V, permit: more?.V }, N: { ...N, permit: more?.N } };
    };
    const sections = flexureStations(members).map((station) => ({ ...station, effects: effectsAt(station) }));
    const envelopes = members.map((member) => ({
      ...member,
      stations: sections
        .filter((each) => each.member === member)
        .map(({ x, effects: { M, V } }) => ({
          x,
          M_u: envelope(M, strength),
          M_s: envelope(M, service),
          V_u: envelope(V, strength),
          V_s: envelope(V, service),
        })),
    }));
    part("Envelopes", () => envelopes.forEach(plotEnvelope));
    const magnifiers = part("Slenderness of the walls", () =>
      wallMagnifiers(basis, model, strength, (station) => effectsAt(station).N),
    );
    const culvert: Culvert = { ...model, strength, service, gamma_e, gamma_e_top, magnifiers };
    const inTension = (section: (typeof sections)[number]): Place[] => {
      const bent = FACES.filter((face) => worst(section.effects.M, strength, signOf(face)).size.greaterThan(ROUND_OFF));
      // A section that nothing bends, as in the middle wall under deep fill, still carries its thrust.
      return (bent.length ? bent : (["inside"] as const)).map((face) => ({
        ...section,
        face,
        steel: steelAt(culvert, section.member, face, section.x),
      }));
    };

    assume(
      `Sections are singly reinforced${args.haunches ? ", and start at the haunches' ends with no added depth" : ""}. Axial tension adds to the moment. Thrust is neglected up to a tenth of $f_c_prime$ times the area, and beyond that, or in a slender wall, the section is also checked with it.`,
    );
    note("In the tables, $f_ss$ and $s_max$ are blank where the service tension is under 0.8 $f_r$.", "5.6.7");
    const places = sections.flatMap(inTension);
    const bending = Object.entries(GROUPS).flatMap(([group, title]) => {
      const stations = places.filter(({ steel }) => steel.group === group);
      if (stations.length === 0) return [];
      return atStations({
        title: `${title}: flexure and cracking`,
        stations,
        location,
        run: (place) => flexure(basis, culvert, place),
        row: ({ M_u, M_r, M_s, f_ss, s_max }) => ({ M_u, M_r, M_s, f_ss, s_max }),
        columns: { M_u: { decimals: 2 }, M_r: { decimals: 2 }, M_s: { decimals: 2 } },
      });
    });
    note(
      "Shear is checked from 0.72 times the thickness, the least shear depth, beyond each face. Each shear is paired with the greatest moment on each face.",
      "5.7.3.2",
    );
    const sheared = shearStations(basis, members);
    const shears = (["slab", "wall"] as const).flatMap((kind) =>
      atStations({
        title: `Shear in the ${kind}s`,
        stations: sheared
          .filter(({ member }) => member.element.endsWith(kind))
          .flatMap((station) => inTension({ ...station, effects: effectsAt(station) })),
        location,
        run: (place) => shear(basis, culvert, place),
        row: ({ V_u, V_r }) => ({ V_u, V_r }),
        columns: { V_u: { decimals: 2 }, V_r: { decimals: 2 } },
      }),
    );
    checkDeflection(basis, model);
    checkFlotation(culvert);
    const footings = args.t_bot ? [] : part("Footings", () => footingForces(culvert, effectsAt));
    part("Details", () => details(basis, culvert, places));
    const size = Math.min(...Object.values(args.bars).flatMap((mat?: CulvertMat) => mat?.size ?? [])) as BarSize;
    const { cells, S, R, t_top, t_bot, t_wall, haunches, H, earthquake, water, construction, cover } = args;
    culvertProportions(basis, {
      cells,
      S,
      R,
      t_top,
      t_bot,
      t_wall,
      haunches,
      H,
      earthquake,
      water,
      construction,
      cover,
      size,
    });
    const extents = part("Bar cutoffs", () => cutoffs(basis, culvert, envelopes));
    return { effects, envelopes, flexure: bending, shear: shears, cutoffs: extents, footings };
  },
);
