/** Barriers, sidewalks and pedestrians, and one girder's share of them. */
import { choose, defineConstant, defineProcedure, note, requireNonNegative, requirePositive } from "../../calc";
import { step, table, type Basis } from "../../calc";
import { CalcError, ft, klf, ksf, type ForcePerLength, type Length } from "../../units";
import { requireCount } from "../loads/lanes";

/** What stands along one edge of the deck. Each `x` is from that edge's exterior girder, positive outward. */
export interface DeckEdge {
  /** The barrier or railing with its curb, and its centroid. */
  barrier: { w: ForcePerLength; x: Length };
  /** The weight of a sidewalk, the middle of its walkway, and the clear width that carries pedestrians. */
  sidewalk?: { w: ForcePerLength; x: Length; width: Length };
}

export interface DeckEdges {
  /** The edge nearer to the girder. */
  near: DeckEdge;
  /** The other edge. By default it mirrors `near`. */
  far?: DeckEdge;
}

export interface EdgeLoadArguments extends DeckEdges {
  /** An interior girder is taken to be the first from the near edge. */
  position: "interior" | "exterior";
  S: Length;
  /** Number of girders, equally spaced. */
  N_b: number;
}

/** Line loads on one girder. */
export interface EdgeLoads {
  /** Barriers and sidewalks, on the composite section. */
  w_DC: ForcePerLength;
  /** Pedestrians. */
  w_PL: ForcePerLength;
}

export const pedestrianPressure = defineConstant({
  id: "loads.pedestrianPressure",
  ref: "3.6.1.6",
  title: "Pedestrian load on a sidewalk",
  evidence: "unconfirmed",
  symbol: "p",
  value: ksf.times(0.075),
});

/** One load along the deck: the suffix of its symbols, its edge and its place. */
export interface EdgeLine {
  key: string;
  near: boolean;
  w: ForcePerLength;
  x: Length;
}

/** Checks and prints the edges, and gives their permanent and pedestrian loads. */
export function edgeLines(basis: Basis, args: EdgeLoadArguments): Record<"dead" | "pedestrians", EdgeLine[]> {
  const { near, far = near, N_b, S } = args;
  requireCount("N_b", N_b, choose("the position", args.position, { interior: 3, exterior: 2 }));
  requirePositive({ S });
  if (!near?.barrier || !far.barrier)
    throw new CalcError("near, and far if it is given, each need a barrier: { w, x }", { code: "missing-input" });
  const p = near.sidewalk || far.sidewalk ? pedestrianPressure(basis) : ksf.times(0);
  const [dead, pedestrians, rows]: [EdgeLine[], EdgeLine[], object[]] = [[], [], []];
  [near, far].forEach(({ barrier, sidewalk }, side) => {
    const add = (list: EdgeLine[], Load: string, w: ForcePerLength, x: Length, b?: Length): void => {
      requireNonNegative({ [`${Load.toLowerCase()}.w`]: w });
      if (!x?.atLeast(S.times(1 - N_b)))
        throw new CalcError(
          `${Load.toLowerCase()}.x must be a length outward from the exterior girder, and not beyond the far one`,
        );
      const key = String(rows.length + 1);
      list.push({ key, near: side === 0, w, x });
      rows.push({ "No.": key, Load, Edge: side ? "Far" : "Near", w: w.to(klf), x: x.to(ft), ...(b && { b }) });
    };
    add(dead, "Barrier", barrier.w, barrier.x);
    if (!sidewalk) return;
    const { w, x, width } = sidewalk;
    requirePositive({ "sidewalk.width": width });
    add(dead, "Sidewalk", w, x);
    add(pedestrians, "Pedestrians", p.times(width), x, width);
  });
  table("Loads along the edges of the deck, at $x$ outward from the exterior girder", rows);
  return { dead, pedestrians };
}

/** The lines shared by all the girders alike. */
export function equalShare(name: string, lines: readonly EdgeLine[], N_b: number, words: string): ForcePerLength {
  if (!lines.length) return klf.times(0);
  const loads = Object.fromEntries(lines.map(({ key, w }) => [`w_${key}`, w]));
  return step(
    name,
    "kip/ft",
    `(${Object.keys(loads).join(" + ")}) / N_b`,
    { ...loads, N_b },
    `${words}, shared equally`,
  );
}

/**
 * One girder's share of the barriers, sidewalks and pedestrians. All are shared equally, but that an exterior girder takes
 * at least the lever rule's share of the pedestrians beside it.
 */
export const edgeLoads = defineProcedure(
  { id: "distribution.edgeLoads", ref: "4.6.2.2.1", title: "Barriers, sidewalks and pedestrians", evidence: "example" },
  (basis, args: EdgeLoadArguments): EdgeLoads => {
    const { N_b, S, near } = args;
    const { dead, pedestrians } = edgeLines(basis, args);
    const w_DC = equalShare(
      "w_DC",
      dead,
      N_b,
      near.sidewalk || args.far?.sidewalk ? "Barriers and sidewalks" : "Barriers",
    );
    if (args.position === "interior" || !near.sidewalk)
      return { w_DC, w_PL: equalShare("w_PL", pedestrians, N_b, "Pedestrians") };
    const w_equal = equalShare("w_equal", pedestrians, N_b, "Pedestrians");
    note("The specification gives no distribution of pedestrians, so the lever rule is tried on the exterior girder.");
    const { x, width: b } = near.sidewalk;
    const w_lever = step(
      "w_lever",
      "kip/ft",
      "w / b * (max(S + x + b / 2, 0 * ft) ** 2 - max(S + x - b / 2, 0 * ft) ** 2) / (2 * S)",
      { w: pedestrians[0]?.w ?? klf.times(0), b, S, x },
      "The near pedestrians, with the deck hinged over the next girder",
    );
    return { w_DC, w_PL: step("w_PL", "kip/ft", "max(w_equal, w_lever)", { w_equal, w_lever }, "Pedestrians") };
  },
);
