/** The permanent loads on a girder, each solved once on the general beam. */
import { solved, table } from "../../calc";
import { readLoads, type BeamLoad } from "../../lrfd/analysis/beam-loads";
import { buildBeam } from "../../lrfd/analysis/beam-model";
import { amount, kipFeet, kips } from "../../lrfd/analysis/solver-units";
import type { BeamSolution } from "../../mechanics/beam";
import { stateBeside } from "../../mechanics/bending";
import { ft, kip, type Force, type ForcePerLength, type Length, type Moment, type Quantity } from "../../units";
import type { GirderLoad, PretensionedGirderArguments } from "./girder-inputs";
import { diaphragmPlaces, inLeftHalf } from "./stations";
import type { GirderWeights } from "./weights";

/** `g` is the girder's own weight, which is part of DC1. `fws` is the future wearing course, which is part of DC2 or DW. */
type Kind = "g" | GirderLoad["as"] | "fws";

/** The direction of the shear that is being checked: 1 is that beside the left bearing. */
export type Sense = 1 | -1;

export interface DeadLoads {
  moment(kind: Kind, x: Length): Moment;
  /** Positive where it acts in the `sense`. A future wearing course that would relieve it is left out. */
  shear(kind: Kind, x: Length, sense: Sense): Force;
  /** Stiffness times the deflection at midspan, under the `other` loads of one kind. */
  sag(kind: GirderLoad["as"]): Quantity<1, 3, 0, 0, 0> | undefined;
  reactions(): { Load: string; R_left: Force; R_right: Force }[];
}

const WORDS: Readonly<Record<Kind, string>> = {
  g: "the girder's own weight",
  DC1: "components on the girder alone",
  DC2: "components on the composite section",
  DW: "wearing surface and utilities",
  fws: "the future wearing course alone",
};
const KIP_FT3 = kip.times(ft.pow(3));

export function deadLoads(args: PretensionedGirderArguments, weights: GirderWeights, w_DC2: ForcePerLength): DeadLoads {
  const { L, loads } = args;
  const { diaphragms, futureWearing, w_DW, other = [] } = loads;
  const definition = { spans: [L] };
  const beam = buildBeam(definition);
  const solve = (list: readonly BeamLoad[]): BeamSolution => beam.solve(readLoads(definition, beam.model, list));
  const added = (kind: Kind): BeamLoad[] => other.filter(({ as }) => as === kind);
  const wearing = (as?: "DC" | "DW"): BeamLoad[] =>
    futureWearing && (as ?? futureWearing.as) === futureWearing.as ? [{ w: futureWearing.w }] : [];
  const lines: Readonly<Record<Kind, BeamLoad[]>> = {
    g: [{ w: weights.w_g }],
    DC1: [{ w: weights.w_DC1 }, ...added("DC1")],
    DC2: [{ w: w_DC2 }, ...wearing("DC"), ...added("DC2")],
    DW: [...(w_DW ? [{ w: w_DW }] : []), ...wearing("DW"), ...added("DW")],
    fws: wearing(),
  };
  const between = diaphragmPlaces(args).flatMap((at) => (diaphragms ? { P: diaphragms.P, at } : []));
  const solutions = new Map(
    Object.entries(lines).map(([kind, list]) => [kind, solve(kind === "DC1" ? [...list, ...between] : list)]),
  );
  const from = (kind: Kind): object => [L, lines[kind], kind === "DC1" && diaphragms];
  // At a concentrated load, the side toward the nearer bearing.
  const at = (kind: Kind, x: Length): ReturnType<typeof stateBeside> =>
    stateBeside(solutions.get(kind)?.stretches ?? [], x.in(ft), inLeftHalf(args, x) ? "left" : "right");
  return {
    moment: (kind, x) =>
      solved(`M_${kind}`, kipFeet(at(kind, x).M), {
        from: [x, from(kind)],
        description: `By statics, from ${WORDS[kind]}`,
      }),
    shear: (kind, x, sense) => {
      const holdsWearing = kind === "fws" || kind === (futureWearing?.as === "DC" ? "DC2" : "DW");
      const relief = futureWearing && holdsWearing ? Math.min(sense * at("fws", x).V, 0) : 0;
      const description = `By statics, from ${WORDS[kind]}${relief < -1e-8 ? ", before the future wearing course" : ""}`;
      return solved(`V_${kind}`, kips(sense * at(kind, x).V - relief), { from: [x, from(kind)], description });
    },
    sag: (kind) => {
      if (added(kind).length === 0) return undefined;
      const { y } = stateBeside(solve(added(kind)).stretches, L.in(ft) / 2, "left");
      const description = `Stiffness times the deflection under the other ${kind} loads`;
      return solved(`EI_Delta_${kind}`, amount(y, KIP_FT3), { from: [L, added(kind)], description });
    },
    reactions: () =>
      (["DC1", "DC2", "DW"] as const).map((kind) => {
        const reaction = (index: number): Force =>
          solved("R", kips(solutions.get(kind)?.reactions[index]?.R ?? 0), { from: from(kind) });
        return { Load: kind, R_left: reaction(0), R_right: reaction(1) };
      }),
  };
}

export function listOtherLoads({ loads: { other = [] }, L }: PretensionedGirderArguments): void {
  const rows = other.map((load, index) => {
    const what = { Load: load.name ?? `Load ${index + 1}`, Type: load.as };
    if ("P" in load) return { ...what, P: load.P, x: load.at };
    return { ...what, w: load.w, w_end: load.w_end ?? load.w, x: load.from ?? 0, x_end: load.to ?? L };
  });
  if (rows.length) table("Other loads, at or from $x$ beyond the left bearing", rows);
}
