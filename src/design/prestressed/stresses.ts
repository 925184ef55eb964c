/** Concrete stresses along the girder, at transfer and in service. */
import { assume, inBulk, part, plot, solved, step, unchecked } from "../../calc";
import { withBranches } from "../../calc/branches";
import { context } from "../../calc/recorder";
import { checkAlong, perSection, type Checked } from "../../calc/search";
import {
  bondedTensionSteel,
  serviceStresses,
  serviceStressLimits,
  transferStresses,
  transferStressLimits,
} from "../../lrfd/concrete/prestress";
import type { ServiceLimits } from "../../lrfd/concrete/prestress/concrete-limits";
import type { ServiceStresses, TransferStresses } from "../../lrfd/concrete/prestress/concrete-stresses";
import { ft, ksi, type Area, type Force, type Length, type Moment, type Stress } from "../../units";
import type { GirderModel } from "./girder-model";
import type { GirderPrestress } from "./prestress";
import { fromEnd, girderReach, inLeftHalf, type Station } from "./stations";
import { resultant, strandsAt, transferred } from "./strand-layout";

/** The prestress that has reached the concrete at a station. */
export interface StationPrestress {
  /** The number of strands, with those in their transfer length counted in part. */
  N_e: number;
  /** Height of their centroid. */
  y_ps: Length;
  /** Eccentricity, positive below the girder's centroid. */
  e: Length;
  P: Force;
}

export type StationAtTransfer = StationPrestress &
  TransferStresses & { /** Self-weight moment, with the beam on its ends. */ M_g: Moment };
export type StationInService = StationPrestress & ServiceStresses;

/** A girder with its strands, as its checks see it. */
export interface Prestressed extends GirderModel {
  prestress: GirderPrestress;
  stations: readonly Station[];
  /** Whether the lengths between the stations are searched. */
  searched: boolean;
  /** From the nearer end of the beam. */
  zAt: (x: Length) => Length;
  /** The strands that act at a section, and their eccentricity. */
  actingAt: (x: Length) => Omit<StationPrestress, "P">;
  /** The same with their force after losses. */
  effectiveAt: (x: Length) => StationPrestress;
}

function withForce(
  { args, prestress }: Pick<Prestressed, "args" | "prestress">,
  acting: Omit<StationPrestress, "P">,
  stress: "f_pt" | "f_pe",
): StationPrestress {
  const { N_e, y_ps, e } = acting;
  const values = { N_e, A_p: args.strand.A_p, f_pt: prestress.f_pt, f_pe: prestress.f_pe };
  return { N_e, y_ps, e, P: step("P", "kip", `N_e * A_p * ${stress}`, values, "Prestressing force") };
}

export function prestressed(
  model: GirderModel,
  prestress: GirderPrestress,
  stations: readonly Station[],
  searched: boolean,
): Prestressed {
  const { args } = model;
  const { l_t } = prestress;
  const zAt = perSection((x) => fromEnd(args, x));
  const actingAt = perSection((x) => {
    const z = zAt(x);
    const { N, y } = resultant(strandsAt(args, z), transferred(l_t));
    const from = { z, l_t, pattern: args.pattern };
    const N_e = solved("N_e", N, {
      from,
      description: "Strands acting, those within a transfer length in proportion",
      ref: "5.9.4.3.1",
    });
    const y_ps = solved("y_ps", y, { from, description: "Their centroid, above the soffit" });
    return { N_e, y_ps, e: step("e", "in", "y_b - y_ps", { y_b: args.girder.y_b, y_ps }, "Eccentricity") };
  });
  const effectiveAt = perSection((x) => withForce({ args, prestress }, actingAt(x), "f_pe"));
  return { ...model, prestress, stations, searched, zAt, actingAt, effectiveAt };
}

type TopSteel = { x: Length; T: Force; A_s_req: Area };

export interface GirderAtTransfer {
  limits: { f_ci_lim: Stress; f_ti_lim: Stress };
  /** The stations of the left half, since the beam is then symmetric. */
  stations: StationAtTransfer[];
  /** The top flange's tension where it is greatest, when bars are counted on to carry it. */
  topSteel?: TopSteel;
}

const BEARINGS = [ft.times(0), ft.times(0)] as const;

/** The force grows with the depth in tension, so the greatest stress need not give the greatest force. */
function tensionAtTop({ f_top, f_bot }: StationAtTransfer): number {
  const tension = -f_top.in(ksi);
  return tension > 0 ? tension ** 2 / (tension + Math.max(f_bot.in(ksi), 0)) : tension;
}

export function checkTransfer(girder: Prestressed): GirderAtTransfer {
  return part("Transfer", () => {
    const { basis, args, section, weights, prestress, lambda } = girder;
    const { f_ci_prime, L_beam, A_s_top: A_s, f_y } = args;
    const [{ A_g, h, b_tf }, { S_t, S_b }] = [args.girder, section];
    const limits = transferStressLimits(basis, { f_ci_prime, lambda, zone: A_s ? "bonded steel" : "no bonded steel" });
    const at = (x: Length): StationAtTransfer => {
      const force = withForce(girder, girder.actingAt(x), "f_pt");
      const values = { w_g: weights.w_g, L_beam, z: girder.zAt(x) };
      const M_g = step("M_g", "kip*ft", "w_g * z * (L_beam - z) / 2", values, "Self-weight, with the beam on its ends");
      return { ...force, M_g, ...transferStresses(basis, { P: force.P, e: force.e, A_g, S_t, S_b, M_g, limits }) };
    };
    const stations = girder.stations.filter(({ x }) => inLeftHalf(args, x));
    // Of the stations, only that with the greatest force has a check of the top bars.
    const forces = A_s ? inBulk(() => stations.map(({ x }) => tensionAtTop(at(x)))) : [];
    const worst = stations[forces.indexOf(Math.max(...forces))];
    const found = checkAlong({
      stations,
      reach: girder.searched ? girderReach(args, { l_t: prestress.l_t, ends: BEARINGS, unloaded: true }) : undefined,
      run: (x, station) => {
        const stresses = at(x);
        const { f_top, f_bot } = stresses;
        const wanted = A_s && (!station || station === worst);
        return {
          stresses,
          topSteel: wanted ? bondedTensionSteel(basis, { f_top, f_bot, h, b_top: b_tf, f_y, A_s }) : undefined,
        };
      },
      tables: [
        {
          title: "Stresses at transfer, compression positive",
          row: ({ stresses: { N_e, e, P, M_g, f_top, f_bot } }) => ({ N_e, e, P, M_g, f_top, f_bot }),
        },
      ],
    });
    plotStresses("Concrete stresses at transfer, compression positive", found.along, {
      Bottom: ({ stresses }) => stresses.f_bot,
      Top: ({ stresses }) => stresses.f_top,
      "Compression limit": () => limits.f_ci_lim,
      "Tension limit": () => limits.f_ti_lim.negated(),
    });
    const topSteel = (found.governing.get("Bonded top steel") ?? found.stations.find((each) => each.topSteel))
      ?.topSteel;
    return { limits, stations: found.stations.map(({ stresses }) => stresses), ...(topSteel && { topSteel }) };
  });
}

function plotStresses<R>(
  caption: string,
  along: Checked<R>["along"],
  lines: Readonly<Record<string, (result: R) => Stress>>,
): void {
  const x = along.map((each) => each.x);
  const series = Object.entries(lines).map(([name, stress]) => ({
    name,
    x,
    y: along.map(({ result }) => stress(result)),
  }));
  plot(caption, { x: { label: "From the bearing", unit: ft }, y: { label: "Stress", unit: ksi }, series });
}

const relieves = ({ args }: GirderModel): boolean =>
  args.loads.futureWearing !== undefined && args.loads.futureWearing.relieves !== false;

function serviceAt(girder: Prestressed, limits: ServiceLimits, x: Length): StationInService {
  const { basis, args, factors } = girder;
  const { S_t, S_b, S_tc, S_bc } = girder.section;
  const { N_e, y_ps, e, P } = girder.effectiveAt(x);
  const { M_DC1, M_DC2, M_DW, M_fws, M_LL } = girder.momentsAt(x);
  const M_dc = step("M_dc", "kip*ft", "M_DC2 + M_DW", { M_DC2, M_DW }, "Permanent moment on the composite section");
  const fatigue = { gamma_LL_fat: factors.gamma_LL_fat, M_fat: girder.fatigueAt(x) };
  const M_u_fat = step("M_u_fat", "kip*ft", "gamma_LL_fat * M_fat", fatigue, "Fatigue I moment");
  const stresses = serviceStresses(basis, {
    P,
    e,
    A_g: args.girder.A_g,
    S_t,
    S_b,
    S_tc,
    S_bc,
    M_dnc: M_DC1,
    M_dc,
    M_fws: relieves(girder) ? undefined : M_fws,
    M_LL,
    gamma_LL: factors.gamma_LL_III,
    fatigue: { M_u_fat, f_c_prime: args.f_c_prime },
    limits,
  });
  return { N_e, y_ps, e, P, ...stresses };
}

export interface GirderInService {
  limits: ServiceLimits;
  stations: StationInService[];
  /** The compression at the soffit from prestress alone. */
  precompressionAt: (x: Length) => Stress;
}

export function checkService(girder: Prestressed): GirderInService {
  return part("Service", () => {
    const { basis, args, prestress, lambda } = girder;
    const { f_c_prime, exposure, depthCritical } = args;
    if (relieves(girder))
      assume("The future wearing course is counted on to relieve compression at the bottom of the girder.");
    const limits = serviceStressLimits(basis, { f_c_prime, lambda, zone: `${exposure} exposure`, depthCritical });
    const found = checkAlong({
      stations: girder.stations,
      reach: girder.searched ? girderReach(args, { l_t: prestress.l_t, ends: BEARINGS }) : undefined,
      run: (x) => serviceAt(girder, limits, x),
      tables: [
        {
          title: "Stresses in service, compression positive",
          row: ({ P, f_top_perm, f_bot_perm, f_top, f_bot, f_top_fat }) => ({
            P,
            f_top_perm,
            f_bot_perm,
            f_top,
            f_bot,
            f_top_fat,
          }),
        },
      ],
    });
    plotStresses("Concrete stresses in service, compression positive", found.along, {
      "Top, Service I": ({ f_top }) => f_top,
      "Bottom, Service III": ({ f_bot }) => f_bot,
      "Compression limit": () => limits.f_c_lim,
      "Tension limit": () => limits.f_t_lim.negated(),
    });
    const known = new Map(found.along.map(({ x, result }) => [x.in(ft), result.f_bot_ps]));
    // It adds nothing to a section's way, since the strands that it depends on break the search themselves.
    const worked = (x: Length): Stress =>
      withBranches(() => unchecked(() => serviceAt(girder, limits, x))).result.f_bot_ps;
    const precompressionAt = perSection((x) => (context().scope ? undefined : known.get(x.in(ft))) ?? worked(x));
    return { limits, stations: found.stations, precompressionAt };
  });
}
