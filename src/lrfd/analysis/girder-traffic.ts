/** All the live loads of one girder line, the owner's among them, for the whole-member designs. */
import { aside, note, part, table, type Basis } from "../../calc";
import { ft, klf, type ForcePerLength } from "../../units";
import { edgeLoads } from "../distribution/edge-loads";
import type { BeamDefinition, BeamStation } from "./beam-model";
import type { Envelope, EnvelopeEffects, EnvelopeReaction } from "./envelope";
import { printCases } from "./envelope-sheet";
import { fatigue, movingLoad } from "./live-loads";
import { prepareCases } from "./load-cases";
import { designPermit, fatiguePermit } from "./owner-vehicles";
import type { DesignPermit, FatiguePermit, PermitGirder } from "./owner-vehicles";

/** An envelope's values, without the placements behind them. */
export interface Extremes {
  at(station: BeamStation): Pick<EnvelopeEffects, "M_max" | "M_min" | "V_max" | "V_min">;
  reactions: Pick<EnvelopeReaction, "R_max" | "R_min">[];
}

/** Unfactored and distributed, with the dynamic allowance. */
export interface GirderTraffic {
  /** The girder's share of the barriers and sidewalks, and of the pedestrians. Zero without `edges`. */
  w_edges: ForcePerLength;
  w_PL: ForcePerLength;
  /** HL-93 with the pedestrians, who take the same load factor. */
  live: Extremes;
  /** The fatigue truck. */
  fatigue: Envelope;
  /** The owner's load for Strength II, with no pedestrians. */
  permit?: DesignPermit & { envelope: Envelope };
  /** The owner's load for Fatigue II. */
  fatiguePermit?: FatiguePermit & { envelope: Envelope };
}

/** One station, since the members ask for their own. */
const AT_THE_END = [ft.times(0)];

function together(a: Extremes, b: Extremes): Extremes {
  return {
    at: (station) => {
      const [p, q] = [a.at(station), b.at(station)];
      return {
        M_max: p.M_max.plus(q.M_max),
        M_min: p.M_min.plus(q.M_min),
        V_max: p.V_max.plus(q.V_max),
        V_min: p.V_min.plus(q.V_min),
      };
    },
    reactions: a.reactions.map(({ R_max, R_min }, i) => {
      const other = b.reactions[i];
      return other ? { R_max: R_max.plus(other.R_max), R_min: R_min.plus(other.R_min) } : { R_max, R_min };
    }),
  };
}

/** The limit states that take the owner's own vehicles. A rating takes neither. */
export type OwnerLoads = readonly ("Strength II" | "Fatigue II")[];

/** `design` is the girder's HL-93 envelope, which the caller prints or not. */
export function girderTraffic(
  basis: Basis,
  definition: BeamDefinition,
  girder: Omit<PermitGirder, "spans">,
  design: Envelope,
  ownerLoads: OwnerLoads,
): GirderTraffic {
  const beam = { ...definition, stations: AT_THE_END };
  const { position, S, N_b, edges, distribution } = girder;
  const { w_DC: w_edges, w_PL } =
    edges && position && S && N_b !== undefined
      ? edgeLoads(basis, { position, S, N_b, ...edges })
      : { w_DC: klf.times(0), w_PL: klf.times(0) };
  if (!edges) note("$w_DC2$ is given as this girder's share of the barriers. There is no pedestrian load.");
  const walking = w_PL.greaterThan(0) && aside(() => movingLoad(basis, { ...beam, name: "Pedestrians", lane: w_PL }));
  if (walking)
    note(
      "The live load is HL-93 with the pedestrians, placed where they add. They are not counted as a lane to lower the multiple presence factor.",
      "3.6.1.1.2",
    );
  const oneLane = { g_M: distribution.g_M_fatigue, g_V: distribution.g_V_fatigue };
  const permit = ownerLoads.includes("Strength II") ? designPermit(basis, { ...girder, spans: beam.spans }) : undefined;
  if (permit)
    part(`Strength II: ${permit.name}`, () => {
      printCases(prepareCases(permit.cases));
      const { g_M, g_V, gamma_LL } = permit;
      table("Lanes on the girder and load factor", [{ g_M, g_V, gamma_LL }]);
    });
  const finite = ownerLoads.includes("Fatigue II") ? fatiguePermit(basis, {}) : undefined;
  if (finite) part(`Fatigue II: ${finite.name}`, () => printCases(prepareCases(finite.cases)));
  return aside(() => ({
    w_edges,
    w_PL,
    live: walking ? together(design, walking) : design,
    fatigue: fatigue(basis, { ...beam, ...oneLane }),
    permit: permit && { ...permit, envelope: movingLoad(basis, { ...beam, ...permit }) },
    fatiguePermit: finite && { ...finite, envelope: movingLoad(basis, { ...beam, ...oneLane, ...finite }) },
  }));
}
