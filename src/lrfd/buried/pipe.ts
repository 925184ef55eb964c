/** Circular concrete pipe, by the indirect method. */
import {
  checkThat,
  choose,
  defineConstant,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
  type Basis,
} from "../../calc";
import {
  CalcError,
  ft,
  inch,
  klf,
  pcf,
  psf,
  type ForcePerLength,
  type Length,
  type Stress,
  type UnitWeight,
} from "../../units";
import { interpolate } from "../loads/interpolation";
import { WATER } from "../loads/unit-weights";
import { wheelsCount, wheelSpread } from "./fill-loads";

export interface PipeArguments {
  /** Inside diameter. */
  S_i: Length;
  /** Wall thickness. */
  t: Length;
  /** Depth of fill over the pipe. */
  H: Length;
  gamma_s: UnitWeight;
  /** Type of standard embankment installation. */
  installation: 1 | 2 | 3 | 4;
  /** `H` is measured from the underside of a rigid pavement, which allows less cover. */
  rigidPavement?: boolean;
  /** Unfactored fluid load, along the pipe. By default the pipe is full of water. */
  W_F?: ForcePerLength;
  /** Unfactored live load, along the pipe. By default that of the design truck or tandem; needed under 2 ft of fill. */
  W_L?: ForcePerLength;
  /** Bedding factor for earth load. By default, from Table 12.10.4.3.2a-1. */
  B_FE?: number;
  /** Bedding factor for live load. By default, from Table 12.10.4.3.2c-1; needed under 2 ft of fill. */
  B_FLL?: number;
  /** The pipe's D-load at a 0.01 in crack, to be checked. One pound per foot per foot of diameter is 1 psf. */
  D_provided?: Stress;
}

export interface PipeDLoad {
  F_e: number;
  W_E: ForcePerLength;
  W_F: ForcePerLength;
  W_L: ForcePerLength;
  B_FE: number;
  B_FLL: number;
  D: Stress;
}

const DIAMETERS = [12, 24, 36, 72, 144];
const INSTALLATIONS = {
  1: { arching: 1.35, bedding: [4.4, 4.2, 4, 3.8, 3.6] },
  2: { arching: 1.4, bedding: [3.2, 3, 2.9, 2.8, 2.8] },
  3: { arching: 1.4, bedding: [2.5, 2.4, 2.3, 2.2, 2.2] },
  4: { arching: 1.45, bedding: [1.7, 1.7, 1.7, 1.7, 1.7] },
};

export const leastPipeCover = defineEquation({
  id: "buried.leastPipeCover",
  ref: "Table 12.6.6.3-1",
  title: "Least cover, unpaved or to the top of a flexible pavement",
  evidence: "secondary",
  result: { H_min: "ft" },
  inputs: { B_c: "ft" },
  formula: "max(B_c / 8, 12 * inch)",
});

export const leastRigidCover = defineConstant({
  id: "buried.leastRigidCover",
  ref: "Table 12.6.6.3-1",
  title: "Least cover under a rigid pavement",
  evidence: "secondary",
  symbol: "H_min",
  value: inch.times(9),
});

function liveLoad(basis: Basis, H: Length, S_i: Length, B_c: Length): ForcePerLength {
  if (!wheelsCount(basis, { H, W: S_i, cells: 1 })) return state("W_L", klf.times(0), "Live load");
  const { l_w, E, m, IM } = wheelSpread(basis, { H, S: S_i });
  note("The wheels spread as they do to a box culvert, whatever the diameter.");
  const values = { m, IM, E, l_w, B_c };
  const press = (name: string, P: number, length: string, what: string): ForcePerLength =>
    step(name, "kip/ft", `m * (1 + IM) * ${P} * kip / (E * (${length})) * min(${length}, B_c)`, values, what);
  const W_truck = press("W_truck", 32, "l_w", "An axle of the design truck");
  const W_tandem = l_w.greaterThan(ft.times(4))
    ? press("W_tandem", 50, "l_w + 4 * ft", "The design tandem, as one patch")
    : step(
        "W_tandem",
        "kip/ft",
        "m * (1 + IM) * 25 * kip / (E * l_w) * min(B_c, l_w + min(max(B_c - 4 * ft, 0), l_w))",
        values,
        "The design tandem, as two patches",
      );
  return step("W_L", "kip/ft", "max(W_truck, W_tandem)", { W_truck, W_tandem }, "Live load", "12.10.2.3");
}

/** The D-load that a circular concrete pipe needs in a standard embankment installation, and its least cover. */
export const pipeDLoad = defineProcedure(
  { id: "buried.pipeDLoad", ref: "12.10.4.3.1", title: "D-load of a concrete pipe", evidence: "secondary" },
  (basis, args: PipeArguments): PipeDLoad => {
    const { S_i, t, H, gamma_s, installation, D_provided } = args;
    requirePositive({ S_i, t, H, gamma_s, B_FE: args.B_FE ?? 1, B_FLL: args.B_FLL ?? 1, D_provided: D_provided ?? 1 });
    requireNonNegative({ W_F: args.W_F ?? 0, W_L: args.W_L ?? 0 });
    requireRange("gamma_s", gamma_s, [pcf.times(110), null], "12.10.2.1");
    if (H.lessThan(ft.times(2)) && !(args.W_L && args.B_FLL))
      throw new CalcError("under less than 2 ft of fill, give W_L and B_FLL");
    const { arching, bedding } = choose("the installation", installation, INSTALLATIONS);
    const B_c = step("B_c", "ft", "S_i + 2 * t", { S_i, t }, "Outside diameter");
    const H_min = args.rigidPavement ? leastRigidCover(basis) : leastPipeCover(basis, { B_c });
    checkThat("Cover over the pipe", "H_min", "H", { H_min, H }, "Table 12.6.6.3-1", "detailing");
    const F_e = state("F_e", arching, `Vertical arching factor, Type ${installation}`, "Table 12.10.2.1-3");
    const W_E = step("W_E", "kip/ft", "F_e * gamma_s * B_c * H", { F_e, gamma_s, B_c, H }, "Earth load", "12.10.2.1-1");
    const W_F =
      args.W_F ??
      step("W_F", "kip/ft", "gamma_w * pi * S_i ** 2 / 4", { gamma_w: WATER, S_i }, "A full pipe", "12.10.2.2");
    const W_L = args.W_L ?? liveLoad(basis, H, S_i, B_c);
    const size = S_i.in(inch);
    if (!args.B_FE) requireRange("S_i", S_i, [inch.times(12), inch.times(144)], "Table 12.10.4.3.2a-1");
    const B_FE =
      args.B_FE ??
      state("B_FE", interpolate(DIAMETERS, bedding, size), "Bedding factor for earth load", "Table 12.10.4.3.2a-1");
    const B_FLL =
      args.B_FLL ??
      state("B_FLL", interpolate([24, 30], [2.4, 2.2], size), "Bedding factor for live load", "Table 12.10.4.3.2c-1");
    if (B_FLL > B_FE && W_L.greaterThan(0))
      note(
        "$B_FLL$ is above $B_FE$, and is kept. The American Concrete Pipe Association's Concrete Pipe Design Manual would use $B_FE$ for both, which needs a stronger pipe. To follow it, give that value as $B_FLL$.",
      );
    const k = state("k", installation === 1 ? 1.1 : 1, "Installation factor, which only Type 1 takes");
    const values = { k, W_E, W_F, W_L, B_FE, B_FLL, S_i };
    const D = step(
      "D",
      "psf",
      "k * ((W_E + W_F) / B_FE + W_L / B_FLL) / S_i",
      values,
      "D-load required",
      "12.10.4.3.1-1",
    );
    if (D_provided) checkThat("D-load", "D", "D_provided", { D, D_provided }, "12.10.4.3.1", "strength");
    return { F_e, W_E, W_F, W_L, B_FE, B_FLL, D };
  },
);

const CALTRANS = { document: "Caltrans", edition: "January 2014" };

const OVERFILL_D_LOADS = [1000, 1350, 1700, 2000, 2500, 3000, 3600];
/** The greatest cover for each D-load, in feet, by the method of backfill. */
const OVERFILL = {
  1: [5.9, 7.9, 9.9, 11.9, 13.9, 16.9, 20],
  2: [15.9, 19.9, 24.9, 27.9, 34.9, 41.9, 50],
  3: [25.9, 31.9, 37.9, 44.9, 55.9, 67.9, 80],
};

/** The D-load that Caltrans tabulates for a pipe under `H` of fill, by its non-standard `method` of backfill. */
export const overfillDLoad = defineProcedure(
  {
    id: "buried.overfillDLoad",
    source: CALTRANS,
    ref: "Table 12.10.4.3.1-1",
    title: "D-load by depth of cover",
    evidence: "text",
  },
  (_basis, { S_i, H, method }: Pick<PipeArguments, "S_i" | "H"> & { method: 1 | 2 | 3 }): Stress => {
    requirePositive({ S_i, H });
    const covers = choose("the method", method, OVERFILL);
    if (method === 1) requireRange("S_i", S_i, [null, inch.times(78)], "Table 12.10.4.3.1-1");
    const D = OVERFILL_D_LOADS[covers.findIndex((cover) => H.in(ft) <= cover + 1e-9)];
    if (!D) throw new CalcError(`H = ${H.toString()} is above the ${covers.at(-1)} ft that Method ${method} covers`);
    return state("D", psf.times(D), `D-load required, Method ${method}, under ${H.toString()}`, "Table 12.10.4.3.1-1");
  },
);
