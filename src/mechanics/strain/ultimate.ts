/**
 * Strain compatibility at nominal resistance, in kips and inches. Coordinates are from the gross centroid.
 * Axial force is positive in compression; `Mx` compresses the side of positive y, and `My` that of positive x.
 */
import { momentsAbove, type XY } from "./polygon";
import { root } from "../root";

export interface Block {
  /** The outline counterclockwise, and any voids clockwise. */
  rings: readonly (readonly XY[])[];
  /** Stress of the rectangular block. */
  stress: number;
  /** Ratio of the block's depth to the neutral axis depth. */
  depthRatio: number;
}

export interface Steel {
  at: XY;
  area: number;
  /** Stress for the strain of the concrete beside it, both positive in tension. */
  stress: (strain: number) => number;
  /** The concrete that it displaces. */
  block: Block;
}

export interface UltimateModel {
  blocks: readonly Block[];
  steel: readonly Steel[];
  crushingStrain: number;
}

export interface UltimateState {
  /** Direction from the neutral axis to the compressed side, clockwise from +y, in radians. */
  angle: number;
  /** Depth of the neutral axis. */
  c: number;
  P: number;
  Mx: number;
  My: number;
  /** Force in the concrete, net of what the steel displaces. */
  C: number;
  /** Depth to the extreme tension steel. */
  d_t: number;
  /** Net tensile strain there. */
  epsilon_t: number;
}

/** The diameter of a No. 18 bar. A larger area at one point is a layer of bars, which is no deeper. */
const WIDEST_BAR = 2.257;

/** A section with its neutral axis at one angle. */
export class Bending {
  /** Depth of the section across the neutral axis. */
  readonly h: number;
  private readonly top: number;
  private readonly blocks: readonly Block[];
  private readonly steel: readonly (Steel & { depth: number; radius: number })[];
  private readonly d_t: number;

  constructor(
    private readonly model: UltimateModel,
    readonly angle: number,
  ) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const turn = ([x, y]: XY): XY => [x * cos - y * sin, x * sin + y * cos];
    this.blocks = model.blocks.map((block) => ({ ...block, rings: block.rings.map((ring) => ring.map(turn)) }));
    const levels = this.blocks.flatMap((block) => block.rings.flatMap((ring) => ring.map((point) => point[1])));
    this.top = Math.max(...levels);
    this.h = this.top - Math.min(...levels);
    this.steel = model.steel.map((each) => {
      const at = turn(each.at);
      return { ...each, at, depth: this.top - at[1], radius: Math.min(Math.sqrt(each.area / Math.PI), WIDEST_BAR / 2) };
    });
    this.d_t = Math.max(...this.steel.map((each) => each.depth));
  }

  /** Depth, strain and stress of each piece of steel, in the model's order. */
  steelAt(c: number): { depth: number; area: number; strain: number; stress: number }[] {
    return this.steel.map(({ depth, area, stress }) => {
      const strain = (this.model.crushingStrain * (depth - c)) / c;
      return { depth, area, strain, stress: stress(strain) };
    });
  }

  at(c: number): UltimateState {
    const { crushingStrain } = this.model;
    let [C, T, Mu, Mv] = [0, 0, 0, 0];
    for (const { rings, stress, depthRatio } of this.blocks) {
      for (const ring of rings) {
        const { A, Qx, Qy } = momentsAbove(ring, this.top - depthRatio * c);
        C += stress * A;
        Mu += stress * Qy;
        Mv += stress * Qx;
      }
    }
    for (const { at, area, depth, radius, stress, block } of this.steel) {
      // The share of a round bar within the block, which keeps the forces continuous in c.
      const t = Math.max(-1, Math.min(1, (block.depthRatio * c - depth) / radius));
      const displaced = (0.5 + (Math.asin(t) + t * Math.sqrt(1 - t * t)) / Math.PI) * area * block.stress;
      const tension = area * stress((crushingStrain * (depth - c)) / c);
      C -= displaced;
      T += tension;
      Mu -= (tension + displaced) * at[1];
      Mv -= (tension + displaced) * at[0];
    }
    const { angle, d_t } = this;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return {
      angle,
      c,
      P: C - T,
      Mx: Mu * cos - Mv * sin,
      My: Mu * sin + Mv * cos,
      C,
      d_t,
      epsilon_t: (crushingStrain * (d_t - c)) / c,
    };
  }

  /** States from pure tension to pure compression, closest together where the section bends most. */
  sweep(count: number): UltimateState[] {
    const inner = Array.from({ length: count - 2 }, (_, i) => {
      const t = (i + 1) / (count - 1);
      return (this.h * t) / (1 - t ** 4);
    });
    return [this.h * 1e-9, ...inner, this.h * 1e6].map((c) => this.at(c));
  }

  /** Every state at which `gap` is zero, in order of depth. */
  solve(gap: (state: UltimateState) => number): UltimateState[] {
    const states = this.sweep(24);
    return states.flatMap((high, i) => {
      const low = states[i - 1];
      if (!low || gap(low) > 0 === gap(high) > 0) return [];
      const at = (log: number): UltimateState => this.at(Math.exp(log));
      return [at(root((log) => gap(at(log)), [Math.log(low.c), gap(low)], [Math.log(high.c), gap(high)]))];
    });
  }
}

/**
 * The states whose moment points in `direction` (clockwise from +Mx toward +My), by rising moment.
 * `stateAt` gives the state at one angle of the neutral axis. One result means that the contour encloses zero moment.
 */
export function statesToward(
  stateAt: (angle: number) => UltimateState | undefined,
  direction: number,
): UltimateState[] {
  const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
  const along = (state: UltimateState): number => state.Mx * cos + state.My * sin;
  const across = (angle: number): number => {
    const state = stateAt(angle);
    return state ? state.My * cos - state.Mx * sin : NaN;
  };
  const count = 12;
  const angleOf = (i: number): number => direction + ((i + 0.5) * 2 * Math.PI) / count - Math.PI;
  const sides = Array.from({ length: count }, (_, i) => across(angleOf(i)));
  if (sides.some(Number.isNaN)) return [];
  return sides
    .flatMap((here, i) => {
      const next = sides[(i + 1) % count] ?? here;
      const state =
        here > 0 === next > 0 ? undefined : stateAt(root(across, [angleOf(i), here], [angleOf(i + 1), next]));
      return state && along(state) > 0 ? [state] : [];
    })
    .sort((a, b) => along(a) - along(b));
}
