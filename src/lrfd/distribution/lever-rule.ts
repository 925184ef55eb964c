/** Distribution by statics. A truck's wheel lines are 6 ft apart and at least 2 ft from the edge of its 12 ft lane. */
import { aside, choose, defineProcedure, requirePositive, step, table } from "../../calc";
import { CalcError, ft, type Length } from "../../units";
import { multiplePresence, requireCount } from "../loads/lanes";

export interface LeverRuleArguments {
  position: "interior" | "exterior";
  S: Length;
  /** From the exterior web to the face of the barrier, positive when the web is inboard. For an exterior girder. */
  d_e?: Length;
  /** Loaded lanes. */
  lanes: number;
  /** The width of a design lane, where it is under 12 ft. */
  laneWidth?: Length;
}

export function requireOverhang(d_e: Length | undefined): Length {
  if (d_e === undefined)
    throw new CalcError("an exterior girder needs d_e, from its web to the face of the barrier", {
      code: "missing-input",
    });
  return d_e;
}

/** Each wheel's distance in feet from the hinge at a neighboring girder, for the wheels that load the girder. */
function leverArms({ position, S, d_e, lanes, laneWidth }: LeverRuleArguments): number[] {
  const [spacing, lane] = [S.in(ft), laneWidth?.in(ft) ?? 12];
  const trucks = Array.from({ length: lanes }, (_, i) => i);
  if (choose("the position", position, { interior: false, exterior: true })) {
    const first = spacing + requireOverhang(d_e).in(ft) - 2;
    return trucks.flatMap((i) => [first - lane * i, first - lane * i - 6]).filter((arm) => arm > 0);
  }
  // The worst has a wheel over the girder, and the trucks on either side of one lane line crowded toward it.
  const layouts = trucks.flatMap((split) => {
    const wheels = trucks.map((i) => lane * i + (i <= split ? lane - 8 : 2)).flatMap((x) => [x, x + 6]);
    return wheels.map((over) => wheels.map((x) => spacing - Math.abs(x - over)).filter((arm) => arm > 0));
  });
  const total = (arms: number[]): number => arms.reduce((sum, arm) => sum + arm, 0);
  return layouts.reduce((best, arms) => (total(arms) > total(best) ? arms : best));
}

/** Lanes on one girder with the deck hinged over its neighbors: `R` by statics, and `g` with multiple presence. */
export const leverRule = defineProcedure(
  { id: "distribution.leverRule", ref: "C4.6.2.2.1", title: "Lever rule", evidence: "example" },
  (basis, args: LeverRuleArguments): { R: number; g: number } => {
    const { S, lanes } = args;
    requirePositive({ S });
    requireCount("lanes", lanes);
    const arms = Object.fromEntries(leverArms(args).map((arm, i) => [`x_${i + 1}`, ft.times(arm)]));
    const formula = `(${Object.keys(arms).join(" + ") || "0 * ft"}) / (2 * S)`;
    const R = step("R", "1", formula, { ...arms, S }, "Lanes carried; each wheel is $x$ from the next girder");
    const m = multiplePresence(basis, { lanes });
    return { R, g: step("g_lever", "1", "m * R", { m, R }, "Lever rule with multiple presence") };
  },
);

export interface RigidSectionArguments {
  S: Length;
  /** Number of girders, equally spaced. */
  N_b: number;
  /** From the exterior web to the face of the barrier. */
  d_e: Length;
  /** Number of design lanes. */
  N_L: number;
  /** The width of a design lane, where it is under 12 ft. */
  laneWidth?: Length;
}

/** Lanes on the exterior girder of a cross-section that turns as a rigid body, with multiple presence. */
export const rigidSection = defineProcedure(
  { id: "distribution.rigidSection", ref: "C4.6.2.2.2d-1", title: "Rigid cross-section", evidence: "secondary" },
  (basis, { S, N_b, d_e, N_L, laneWidth }: RigidSectionArguments): { oneLane: number; g: number } => {
    requirePositive({ S });
    requireCount("N_b", N_b, 2);
    requireCount("N_L", N_L);
    const X_ext = step("X_ext", "ft", "(N_b - 1) * S / 2", { N_b, S }, "Center of the girders to the exterior girder");
    const I_x = step(
      "I_x",
      "ft^2",
      "N_b * (N_b ** 2 - 1) * S ** 2 / 12",
      { N_b, S },
      "Sum of the girders' squared offsets",
    );
    const e_1 = step("e_1", "ft", "X_ext + d_e - 5 * ft", { X_ext, d_e }, "Offset of the first truck");
    const work = (n: number): { n: number; R: number; m: number; g: number } => {
      const values = { n, e_1, w_L: laneWidth ?? ft.times(12), N_b, X_ext, I_x };
      const e_sum = step("e_sum", "ft", "n * e_1 - n * (n - 1) / 2 * w_L", values, "Sum of the offsets of $n$ trucks");
      const R = step("R", "1", "n / N_b + X_ext * e_sum / I_x", { ...values, e_sum }, "Lanes carried");
      const m = multiplePresence(basis, { lanes: n });
      return { n, R, m, g: step("g_rigid", "1", "m * R", { m, R }, "Rigid section with multiple presence") };
    };
    const rows = aside(() => Array.from({ length: N_L }, (_, i) => work(i + 1)));
    const worst = rows.reduce((best, row) => (row.g > best.g ? row : best));
    if (N_L > 1) table("Rigid cross-section, by loaded lanes", rows, { governs: worst.n - 1 });
    return { oneLane: rows[0]?.g ?? NaN, g: work(worst.n).g };
  },
);
