/**
 * A plane frame by the stiffness method, in kip and ft. Joints move right, down and clockwise. A member bends as in
 * `bending.ts`, seen with its start on the left; its axial force is positive in tension.
 */
import { CalcError } from "../units";
import { BendingMember, type Actions, type Ends, type PointAction, type Stretch } from "./bending";
import { HELD, StiffnessMatrix } from "./stiffness-matrix";

export type Triple = [number, number, number];

export interface FrameModel {
  /** `y` is upward. `support` is the stiffness of each freedom; `Infinity` is rigid. */
  nodes: readonly { name: string; x: number; y: number; support: Triple }[];
  members: readonly {
    name: string;
    from: number;
    to: number;
    L: number;
    cos: number;
    sin: number;
    EA: number;
    steps: readonly { to: number; EI: number }[];
    hinged: readonly [boolean, boolean];
  }[];
}

/** `across` bends the member. `along` acts towards its end, and there `curvature` is a free strain and `kink` a shortening. */
export interface MemberActions {
  across: Actions;
  along: Actions;
}

export interface FrameActions {
  members: (MemberActions | undefined)[];
  forces: (Triple | undefined)[];
  movements: (Triple | undefined)[];
}

export interface FrameSolution {
  /** In `along`, V is the axial force. */
  members: { across: Stretch[]; along: Stretch[] }[];
  displacements: Triple[];
  reactions: Triple[];
}

export const noActions = (): MemberActions => ({
  across: { points: [], spreads: [] },
  along: { points: [], spreads: [] },
});

const MOTIONS = ["horizontal movement", "vertical movement", "rotation"];

class Element {
  private readonly bending: BendingMember;
  /** A bar obeys the equations of a beam: N is V, and EA u is M. */
  private readonly bar: BendingMember;

  constructor(
    readonly of: FrameModel["members"][number],
    readonly freedoms: readonly number[],
  ) {
    this.bending = new BendingMember(0, of.L, of.steps);
    this.bar = new BendingMember(0, of.L, [{ to: of.L, EI: Infinity }]);
  }

  /** The forces on the member's ends, in the joints' axes. */
  forces(moves: readonly number[], actions?: MemberActions, traced?: FrameSolution["members"][number]): number[] {
    const { L, cos, sin, EA } = this.of;
    const [xa = 0, ya = 0, ra = 0, xb = 0, yb = 0, rb = 0] = moves;
    const ends: Ends = [xa * sin + ya * cos, ra, xb * sin + yb * cos, rb];
    const across = this.bending.endForces(ends, this.bending.carried(actions?.across));
    const [ua, ub] = [xa * cos - ya * sin, xb * cos - yb * sin];
    const carried = this.bar.carried(actions?.along);
    const N = (EA * (ub - ua + carried.theta) - carried.M) / L;
    if (traced) {
      this.bending.trace(ends, across, actions?.across, traced.across);
      this.bar.trace([0, -ua, 0, 0], [-N, 0, 0, 0], actions?.along, traced.along);
    }
    const joint = (axial: number, shear: number, couple: number): number[] => [
      axial * cos + shear * sin,
      shear * cos - axial * sin,
      couple,
    ];
    return [...joint(-N, across[0], across[1]), ...joint(N + carried.V, across[2], across[3])];
  }
}

export class Frame {
  private readonly names: string[] = [];
  private readonly joints: number[][];
  private readonly elements: Element[];
  private readonly matrix: StiffnessMatrix;

  constructor(readonly model: FrameModel) {
    const { nodes, members } = model;
    const free = (name: string): number => this.names.push(name) - 1;
    this.joints = nodes.map(({ name, support }, index) => {
      const rigid = members.some(
        ({ from, to, hinged }) => (from === index && !hinged[0]) || (to === index && !hinged[1]),
      );
      return support.map((k, i) =>
        k === Infinity || (i === 2 && !rigid && !k) ? HELD : free(`${MOTIONS[i]} of node ${name}`),
      );
    });
    this.elements = members.map((member) => {
      const freedoms = [member.from, member.to].flatMap((node, end) =>
        (this.joints[node] ?? []).map((own, i) =>
          i === 2 && member.hinged[end] ? free(`rotation of ${member.name}`) : own,
        ),
      );
      return new Element(member, freedoms);
    });
    this.matrix = new StiffnessMatrix(this.names);
    this.joints.forEach((freedoms, node) =>
      freedoms.forEach((own, i) => this.matrix.add(own, own, nodes[node]?.support[i] ?? 0)),
    );
    for (const element of this.elements) {
      const { freedoms } = element;
      freedoms.forEach((column, j) =>
        element
          .forces(freedoms.map((_, i) => Number(i === j)))
          .forEach((k, i) => this.matrix.add(freedoms[i] ?? HELD, column, k)),
      );
    }
    this.matrix.factor("frame");
  }

  solve({ members, forces, movements }: FrameActions): FrameSolution {
    const loads = this.names.map(() => 0);
    let solved: number[] = [];
    const apply = (freedom: number, force: number): void => {
      if (freedom !== HELD) loads[freedom] = (loads[freedom] ?? 0) + force;
    };
    const moved = (freedom: number, node: number, i: number): number =>
      (freedom === HELD ? movements[node]?.[i] : solved[freedom]) ?? 0;
    const moves = ({ freedoms, of }: Element): number[] =>
      freedoms.map((freedom, i) => moved(freedom, i < 3 ? of.from : of.to, i % 3));
    this.model.nodes.forEach(({ name, support }, node) =>
      this.joints[node]?.forEach((freedom, i) => {
        const [force, movement, k] = [forces[node]?.[i] ?? 0, movements[node]?.[i] ?? 0, support[i] ?? 0];
        if (movement && !k) throw new CalcError(`node ${name} has no support to impose its ${MOTIONS[i]}`);
        if (force && !k && freedom === HELD)
          throw new CalcError(`the frame is a mechanism: nothing resists the couple at node ${name}`, {
            code: "no-solution",
          });
        apply(freedom, force + k * movement);
      }),
    );
    this.elements.forEach((element, index) =>
      element.forces(moves(element), members[index]).forEach((force, i) => apply(element.freedoms[i] ?? HELD, -force)),
    );
    this.matrix.solve(loads);
    solved = loads;

    const reactions = this.joints.map((_, node) => [0, 1, 2].map((i) => -(forces[node]?.[i] ?? 0)) as Triple);
    const traces = this.elements.map((element, index) => {
      const traced = { across: [], along: [] };
      element.forces(moves(element), members[index], traced).forEach((force, i) => {
        const reaction = reactions[i < 3 ? element.of.from : element.of.to];
        if (reaction) reaction[i % 3] = (reaction[i % 3] ?? 0) + force;
      });
      return traced;
    });
    const displacements = this.joints.map(
      (freedoms, node) => freedoms.map((freedom, i) => moved(freedom, node, i)) as Triple,
    );
    return { members: traces, displacements, reactions };
  }

  /** The frame cut at a section. The movement under a load anywhere is that load's influence on the effect. */
  cut(member: number, effect: "M" | "V" | "N", x: number): FrameSolution {
    const actions = noActions();
    const point: PointAction = effect === "V" ? { x, slip: 1 } : { x, kink: -1 };
    (effect === "N" ? actions.along : actions.across).points.push(point);
    const members: MemberActions[] = [];
    members[member] = actions;
    return this.solve({ members, forces: [], movements: [] });
  }
}
