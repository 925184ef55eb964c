/** How an engineer describes a plane frame and its loads. x is to the right and y upward. */
import { choose } from "../../calc";
import { Frame, noActions, type FrameActions, type FrameModel, type Triple } from "../../mechanics/frame";
import {
  CalcError,
  ft,
  kip,
  type Force,
  type ForcePerLength,
  type Length,
  type Moment,
  type Quantity,
} from "../../units";
import { readPosition, readSteps, readStiffness, type BeamDefinition, type RotationalStiffness } from "./beam-model";
import { KIP_FT, KIP_FT_PER_RAD, KIP_PER_FT, read } from "./solver-units";

/** A roller holds y alone. In the last form each freedom is fixed, on a spring, or free when left out. */
export type FrameSupport =
  | "fixed"
  | "pin"
  | "roller"
  | { x?: "fixed" | ForcePerLength; y?: "fixed" | ForcePerLength; rotation?: "fixed" | RotationalStiffness };

export interface FrameDefinition {
  nodes: Readonly<Record<string, readonly [x: Length, y: Length]>>;
  /** Positive moment puts in tension the face on the right of the way from `from` to `to`: the bottom of a beam drawn left to right. */
  members: Readonly<
    Record<
      string,
      { from: string; to: string; EI: NonNullable<BeamDefinition["EI"]>; EA: Force; hinge?: "start" | "end" | "both" }
    >
  >;
  /** By node. */
  supports: Readonly<Record<string, FrameSupport>>;
}

/** Down by default. `"normal"` is towards the face that positive moment puts in tension. */
export type LoadDirection = "down" | "up" | "left" | "right" | "normal";

/** Positions run along the member from its start, and line loads are per unit of its own length. */
export type FrameLoad =
  | { member: string; w: ForcePerLength; w_end?: ForcePerLength; from?: Length; to?: Length; direction?: LoadDirection }
  | { member: string; P: Force; at: Length; direction?: LoadDirection }
  /** A free strain, as from temperature or shrinkage; positive when it lengthens. */
  | { member: string; strain: number }
  | { node: string; P: Force; direction?: Exclude<LoadDirection, "normal"> }
  /** A clockwise couple. */
  | { node: string; M: Moment }
  /** Downward movement of a support. */
  | { node: string; settlement: Length };

/** Each direction's components to the right and downward. */
const DIRECTIONS = { down: [0, 1], up: [0, -1], left: [-1, 0], right: [1, 0] } as const;
const SUPPORTS: Record<string, Triple> = {
  fixed: [Infinity, Infinity, Infinity],
  pin: [Infinity, Infinity, 0],
  roller: [0, Infinity, 0],
};

/** A node or member by its name, with its index. */
export function named<T extends { name: string }>(
  what: string,
  name: string,
  list: readonly T[],
): T & { index: number } {
  return choose(`the ${what}`, name, Object.fromEntries(list.map((each, index) => [each.name, { ...each, index }])));
}

export function buildFrame(definition: FrameDefinition): Frame {
  const nodes = Object.entries(definition.nodes).map(([name, [x, y]]) => {
    const given = definition.supports[name] ?? {};
    const spring = (k: "fixed" | Quantity | undefined, unit: Quantity): number =>
      k === undefined ? 0 : k === "fixed" ? Infinity : readStiffness(`the spring at node ${name}`, k, unit);
    const support: Triple =
      typeof given === "string"
        ? choose("the support", given, SUPPORTS)
        : [spring(given.x, KIP_PER_FT), spring(given.y, KIP_PER_FT), spring(given.rotation, KIP_FT_PER_RAD)];
    return { name, x: read(`x of node ${name}`, x, ft), y: read(`y of node ${name}`, y, ft), support };
  });
  for (const name of Object.keys(definition.supports)) named("supported node", name, nodes);
  const members = Object.entries(definition.members).map(([name, { from, to, EI, EA, hinge }]) => {
    const [a, b] = [named("node", from, nodes), named("node", to, nodes)];
    const L = Math.hypot(b.x - a.x, b.y - a.y);
    if (L < 1e-6) throw new CalcError(`member ${name} has no length`);
    const hinged = choose<readonly [boolean, boolean]>("the hinge", hinge ?? "none", {
      none: [false, false],
      start: [true, false],
      end: [false, true],
      both: [true, true],
    });
    return {
      name,
      from: a.index,
      to: b.index,
      L,
      cos: (b.x - a.x) / L,
      sin: (b.y - a.y) / L,
      hinged,
      EA: readStiffness(`EA of member ${name}`, EA, kip),
      steps: readSteps(EI, L, `member ${name}`),
    };
  });
  if (members.length === 0) throw new CalcError("a frame needs at least one member", { code: "missing-input" });
  return new Frame({ nodes, members });
}

/** The loads as the solver takes them, and their totals to the right and downward. */
export function readFrameLoads(
  model: FrameModel,
  loads: readonly FrameLoad[],
): { actions: FrameActions; H: number; W: number } {
  const actions: FrameActions = { members: [], forces: [], movements: [] };
  let [H, W] = [0, 0];
  loads.forEach((load, index) => {
    const name = `load ${index + 1}`;
    if (["w", "P", "M", "strain", "settlement"].filter((key) => key in load).length !== 1)
      throw new CalcError(`${name} must have exactly one of w, P, M, strain and settlement`);
    const direction = ("direction" in load && load.direction) || "down";
    let total = "P" in load ? read(`P of ${name}`, load.P, kip) : 0;
    let [right, down]: readonly [number, number] =
      direction === "normal" && "member" in load ? [0, 0] : choose("the direction", direction, DIRECTIONS);
    if ("node" in load) {
      const node = named("node", load.node, model.nodes).index;
      const force = (actions.forces[node] ??= [0, 0, 0]);
      if ("settlement" in load) (actions.movements[node] ??= [0, 0, 0])[1] += read(name, load.settlement, ft);
      if ("M" in load) force[2] += read(`M of ${name}`, load.M, KIP_FT);
      force[0] += total * right;
      force[1] += total * down;
    } else {
      const { L, cos, sin, index: member } = named("member", load.member, model.members);
      const { across, along } = (actions.members[member] ??= noActions());
      if (direction === "normal") [right, down] = [sin, cos];
      const shares = [
        [across, right * sin + down * cos],
        [along, right * cos - down * sin],
      ] as const;
      const place = (x: Length): number => readPosition(`the position of ${name}`, x, L, `member ${load.member}`);
      if ("strain" in load) {
        if (!Number.isFinite(load.strain)) throw new CalcError(`the strain of ${name} must be a plain number`);
        along.spreads.push({ from: 0, to: L, w: 0, slope: 0, curvature: load.strain });
      } else if ("P" in load)
        for (const [part, share] of shares) part.points.push({ x: place(load.at), P: total * share });
      else {
        const [from, to] = [load.from ? place(load.from) : 0, load.to ? place(load.to) : L];
        if (to <= from) throw new CalcError(`${name} must end beyond its start`);
        const [w, end] = [
          read(`w of ${name}`, load.w, KIP_PER_FT),
          read(`w_end of ${name}`, load.w_end ?? load.w, KIP_PER_FT),
        ];
        for (const [part, share] of shares)
          part.spreads.push({ from, to, w: w * share, slope: ((end - w) / (to - from)) * share });
        total = ((w + end) / 2) * (to - from);
      }
    }
    H += total * right;
    W += total * down;
  });
  return { actions, H, W };
}
