import { aside, assume, corrected, defineProcedure, inBulk, part, solved, step, type NotChecked } from "../../calc";
import { finishMember } from "../../calc/member";
import { context } from "../../calc/recorder";
import { debonding, splitting, strandConfinement, strandDevelopment } from "../../lrfd/concrete/prestress";
import type { PrecastCompositeSection } from "../../lrfd/concrete/prestress/composite-section";
import type { ServiceLimits } from "../../lrfd/concrete/prestress/concrete-limits";
import { type Debonding } from "../../lrfd/concrete/prestress/debonding";
import type { Splitting } from "../../lrfd/concrete/prestress/end-zones";
import { kip, type Length, type Stress } from "../../units";
import { pretensionedLayout } from "../../lrfd/concrete/prestress/beam-rules";
import { girderArticles } from "./articles";
import { girderCamber, type GirderCamber } from "./camber";
import { checkDeflection, type GirderDeflection } from "./deflection";
import { checkFlexure, type GirderInFlexure, type StationFlexure } from "./flexure";
import type { PretensionedGirderArguments } from "./girder-inputs";
import { girderModel, type GirderModel } from "./girder-model";
import { effectsAt, greatestMoment, listEffects, type StationEffects } from "./load-effects";
import { girderPrestress, type GirderPrestress } from "./prestress";
import { checkShear, type StationShear } from "./shear";
import { girderStations, inLeftHalf, nth, type Station } from "./stations";
import { bondingOf, endDistance, resultant, rowCapacity, strandsAt } from "./strand-layout";
import { checkService, checkTransfer, prestressed, type GirderAtTransfer, type GirderInService } from "./stresses";
import type { Prestressed, StationAtTransfer, StationInService } from "./stresses";
import { tensionStrands } from "./tension-strands";
import { criticalSection, type BearingTie, type Web } from "./web";

/** Everything found at one station of the half span. Stresses are positive in compression. */
export interface PretensionedStation extends Station {
  effects: StationEffects;
  transfer: StationAtTransfer;
  service: StationInService;
  flexure: StationFlexure;
  /** Absent between the bearing and the critical section, which stands for that length. */
  shear?: StationShear;
}

interface GirderChecks {
  prestress: GirderPrestress;
  /** Sizes of the limits on concrete stress. */
  limits: GirderAtTransfer["limits"] & ServiceLimits;
  /** The critical section for shear, from the center of the bearing. */
  x_crit: Length;
  /** @deprecated These are the tabulated stations of the left half, and a check may govern elsewhere: use `checks`. */
  stations: readonly PretensionedStation[];
  topSteel: GirderAtTransfer["topSteel"];
  /** At the left bearing. */
  bearingTie: BearingTie;
  debonding?: Debonding;
  splitting: Splitting;
  /** The length from each end over which the strands are confined. */
  l_conf: Length;
}

export interface PretensionedGirder extends GirderChecks, Pick<GirderModel, "distribution" | "weights"> {
  /** The span. */
  L: Length;
  E_ci: Stress;
  E_c: Stress;
  E_c_deck: Stress;
  section: PrecastCompositeSection;
  camber: GirderCamber;
  deflection: GirderDeflection;
  /** The articles that can apply to the girder, and that neither it nor `closed` accounts for. */
  notChecked: readonly NotChecked[];
}

function checkLayout({ basis, args, weights }: GirderModel, { P_j }: GirderPrestress): void {
  const { girder, pattern, strand, S, L, L_beam, f_pj } = args;
  const { straight, draped } = pattern;
  const W_g = solved("W_g", weights.w_g.times(L_beam).to(kip), { from: [weights.w_g, L_beam] });
  const fall = draped && draped.y_end.minus(draped.y_mid).over(draped.holdDown.plus(endDistance(args)));
  const sloped = draped && {
    ...draped,
    slope: solved("slope", fall ?? 0, {
      from: [draped, L, L_beam],
      description: "Fall of the draped strands per unit length",
    }),
    across: solved("across", Math.max(2, rowCapacity(args, girder.b_w)), { from: [girder.b_w, strand.d_b] }),
  };
  const { d_b, A_p } = strand;
  pretensionedLayout(basis, {
    shape: girder.name,
    h: girder.h,
    S,
    L,
    W_g,
    d_b,
    A_p,
    f_pj,
    P_j,
    straight,
    draped: sloped,
    location: "Girder",
  });
}

function checkDebonding(model: GirderModel, prestress: GirderPrestress): Debonding {
  const { basis, args } = model;
  const { girder, pattern, L, L_beam } = args;
  const { d_b } = args.strand;
  const { f_ps } = aside(() => tensionStrands(model, prestress, step("z", "ft", "L_beam / 2", { L_beam })));
  const { l_d } = strandDevelopment(basis, { d_b, f_ps, f_pe: prestress.f_pe, h: girder.h, debonded: true });
  const draped = pattern.draped && solved("draped", pattern.draped.count, { from: { count: pattern.draped.count } });
  return debonding(basis, {
    rows: pattern.straight,
    draped,
    d_b,
    L,
    l_d,
    singleWeb: { b_f: girder.b_bf, b_w: girder.b_w },
  });
}

function checkEnds(
  model: GirderModel,
  prestress: GirderPrestress,
): Pick<GirderChecks, "debonding" | "splitting" | "l_conf"> {
  const { basis, args } = model;
  const [{ h }, { A_p }, { f_pt, l_t }] = [args.girder, args.strand, prestress];
  const sleeves =
    bondingOf(args) === "debonded" ? part("Debonding", () => checkDebonding(model, prestress)) : undefined;
  return part({ title: "End zone", location: "Beam end" }, () => {
    if (sleeves)
      assume(
        "Strands debonded for a transfer length or more add nothing to the end zone's splitting force.",
        "5.9.4.4.1",
      );
    const N = solved("N_end", resultant(strandsAt(args, l_t)).N, {
      from: [args.pattern, l_t],
      description: "Strands bonded in the end zone",
    });
    const P_t = step("P_t", "kip", "N_end * A_p * f_pt", { N_end: N, A_p, f_pt }, "Their force at transfer");
    return {
      debonding: sleeves,
      splitting: splitting(basis, { P_t, h, bars: args.endBars }),
      l_conf: strandConfinement(basis, { d: h, bars: args.confinement }).l_conf,
    };
  });
}

/** A girder that has been checked, with what its rating takes from it. */
export interface CheckedGirder {
  result: GirderChecks;
  girder: Prestressed;
  service: GirderInService;
  flexure: GirderInFlexure;
  web: Web;
}

/** Every check that depends on the strand pattern: at the stations, and between them if `searched`. */
export function checkGirder(model: GirderModel, searched = corrected("girder-search")): CheckedGirder {
  const prestress = girderPrestress(model);
  checkLayout(model, prestress);
  const { x_crit, places, M_u_max } = part("Force effects", () => {
    const critical = criticalSection(model, prestress);
    const stations = girderStations(model.args, prestress.l_t, critical);
    listEffects(model, stations);
    return { x_crit: critical, places: stations, M_u_max: greatestMoment(model) };
  });
  const girder = prestressed(model, prestress, places, searched);
  const transfer = checkTransfer(girder);
  const service = checkService(girder);
  const flexure = checkFlexure(girder, service);
  const shear = checkShear(girder, flexure, x_crit, M_u_max);
  const stations = places
    .filter(({ x }) => inLeftHalf(model.args, x))
    .map(({ label, x, z }, index) => ({
      label,
      x,
      z,
      effects: inBulk(() => effectsAt(model, x)),
      transfer: nth(transfer.stations, index),
      service: nth(service.stations, index),
      flexure: nth(flexure.stations, index),
      shear: shear.stations[index],
    }));
  const limits = { ...transfer.limits, ...service.limits };
  const result = {
    prestress,
    limits,
    x_crit,
    stations,
    topSteel: transfer.topSteel,
    bearingTie: shear.bearing,
    ...checkEnds(model, prestress),
  };
  return { result, girder, service, flexure, web: shear.web };
}

/**
 * Checks a simple-span pretensioned girder with a composite deck under HL-93 and the owner's permit load, with straight,
 * debonded or draped strands: losses, stresses at transfer and in service, flexure, shear, the end zones, camber and
 * deflection. Each check is made where it governs along the girder.
 */
export const pretensionedGirder = defineProcedure(
  { id: "design.pretensionedGirder", ref: "5.9", title: "Pretensioned girder", evidence: "text" },
  (basis, args: PretensionedGirderArguments): PretensionedGirder => {
    const model = girderModel(basis, args);
    const { result } = checkGirder(model);
    const { E_ci, E_c, E_c_deck, section, distribution, weights } = model;
    const { L, N_b, deflectionRatio, loads } = args;
    const camber = girderCamber(model, result.prestress);
    const pedestrians = Boolean(loads.edges?.near.sidewalk ?? loads.edges?.far?.sidewalk);
    const deflection = checkDeflection(basis, {
      L,
      N_b,
      N_L: distribution.N_L,
      E_c,
      I_c: section.I_c,
      pedestrians,
      deflectionRatio,
    });
    const notChecked = finishMember(basis, "pretensioned girder", girderArticles(model, context().checks ?? []), args);
    return { L, E_ci, E_c, E_c_deck, section, distribution, weights, ...result, camber, deflection, notChecked };
  },
);
