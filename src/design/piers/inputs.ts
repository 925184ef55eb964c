/** What a multi-column pier is given. Positions run along the cap from its left end. */
import {
  choose,
  givens,
  requireNonNegative,
  requirePositive,
  requireRange,
  sketch,
  table,
  type Shape,
} from "../../calc";
import type { BarSize } from "../../catalog/bars";
import type { BarGrade } from "../../lrfd/concrete/sections/minimum-reinforcement";
import {
  CalcError,
  inch,
  type Angle,
  type Area,
  type Force,
  type Length,
  type Speed,
  type Stress,
  type Time,
  type UnitWeight,
} from "../../units";
import type { BeamSteel, ReinforcedBeamArguments } from "../reinforced/beam-member";
import type { ColumnDisplacement, ColumnSeismic } from "../reinforced/column-inputs";

/** The sizes of a horizontal load's parts, each of which may act either way. */
export interface LateralLoad {
  /** Along the cap. */
  transverse?: Force;
  /** Square to the cap. */
  longitudinal?: Force;
  /** Height of the load above the top of the cap. */
  z: Length;
  /** Height of the longitudinal part, `z` by default. Bearings that carry no moment bring it down to their own level. */
  z_long?: Length;
}

export type CapSteel = { b: Length; h: Length } & Required<BeamSteel>;

/** The lower part of a crossbeam whose upper part is cast with the deck. It shares the cap's width and bottom bars. */
export interface FirstStage extends Pick<CapSteel, "h" | "top"> {
  /** Those closed within the lower part. None of these legs may be among the cap's own, which run its whole depth. */
  stirrups: CapSteel["stirrups"];
  /** From the crossbeam's centerline to each span's line of bearings. */
  e: Length;
  /** For one girder of each span: the reactions of the girder and of its deck and diaphragms, and the deck's area that bears here. */
  spans: readonly { girder: Force; deck: Force; A_deck: Area }[];
}

const WIND_STATES = ["Strength III", "Strength V", "Service I"] as const;
export type WindState = (typeof WIND_STATES)[number];

export interface PierArguments {
  cap: CapSteel & { L: Length; skin?: ReinforcedBeamArguments["skin"]; firstStage?: FirstStage };
  /** Equal circular columns with spirals. */
  columns: {
    x: readonly Length[];
    D: Length;
    /** From the point of fixity to the underside of the cap. */
    l_u: Length;
    /** Effective length factors, for sway along the cap (on `l_u`) and square to it (on the height to the top of the cap). */
    K: { transverse: number; longitudinal: number };
    count: number;
    size: BarSize;
    tieSize: BarSize;
    /** Pitch of the spiral. */
    s: Length;
    cover: Length;
  };
  /** Each girder's position and unfactored reactions, from both spans. `e` is their signed offset from the cap's centerline. */
  girders: readonly { x: Length; DC: Force; DW: Force; e?: Length }[];
  /** The faces of the barriers. */
  roadway: { from: Length; to: Length };
  /** One lane's reaction: from its axles, with the dynamic allowance, and from its lane load. */
  R_axles: Force;
  R_lane: Force;
  /** For Strength II: a permit truck's reaction, with its dynamic allowance and any multiple presence, and the most lanes that carry one. */
  permit?: { R: Force; lanes: 1 | 2 };
  /** With two lines of bearings, `e` each side of the cap's centerline: one lane's reaction from one span alone. */
  oneSpan?: { R_axles: Force; R_lane: Force; e: Length };
  /** Wind on the superstructure and the pier, at each combination's own speed. */
  wind: Record<WindState, LateralLoad>;
  /** The upward wind of Strength III, and its distance from the middle of the girders. */
  windUplift?: { F: Force; e: Length };
  /** Wind on vehicles. */
  WL?: LateralLoad;
  /** Braking of all lanes, with multiple presence. */
  BR?: LateralLoad;
  /** Centrifugal force of all lanes, with multiple presence. */
  CE?: LateralLoad;
  /** The elastic forces of an earthquake in each direction alone, with the pier's own inertia, and each direction's R. It needs `seismic`. */
  EQ?: LateralLoad & {
    R: { transverse: number; longitudinal: number };
    /** For P-Δ: each direction's elastic displacement and period, as for `design.column`, and the end of the spectrum's plateau. */
    displacement?: Record<"transverse" | "longitudinal", Pick<ColumnDisplacement, "Delta_e" | "T">> & { T_s: Time };
  };
  /**
   * A stream, as for `loads.streamPressure`. `bed`, after scour, and `surface` are heights above the point of fixity.
   * `skew` is between the flow and the cap, and is none by default.
   */
  water?: { V: Speed; C_D: number; bed: Length; surface: Length; skew?: Angle };
  /** Moving ice at the height `y` above the point of fixity, as for `loads.iceForce`. With no `skew`, it needs the ice's friction angle. */
  ice?: { p: Stress; t: Length; y: Length; skew?: Angle; theta_f?: Angle };
  /** A truck's collision. `ground` is a height above the point of fixity. `skew` is between the pavement's edge and the cap, and is none by default. */
  collision?: { ground: Length; skew?: Angle };
  /** The zone, for the columns' details. Give `H` where the columns stand on shafts or footings above the point of fixity. */
  seismic?: ColumnSeismic;
  /** The bearings' force from temperature. */
  TU?: LateralLoad;
  /** The cap's free strain from a rise or fall of temperature. */
  epsilon_TU: number;
  /** The size of the cap's shrinkage strain. */
  epsilon_SH?: number;
  f_c_prime: Stress;
  f_y: Stress;
  grade: BarGrade;
  /** Unit weight of concrete for its modulus, and with its reinforcement for loads. */
  w_c: UnitWeight;
  w_rc: UnitWeight;
  /** Maximum aggregate size. */
  a_g: Length;
  /** Exposure factor of the cap. */
  gamma_e: number;
  /** Load modifier, 1.00 by default. */
  eta?: number;
}

/** The arguments, with their load modifier settled. */
export type PierInputs = PierArguments & { eta: number };

function requireInOrder(name: string, places: readonly Length[], L: Length, gap: Length): void {
  if (places.length < 2) throw new CalcError(`a pier needs at least two ${name}`, { code: "missing-input" });
  places.forEach((x, i) => {
    const before = places[i - 1];
    if (x.lessThan(gap.over(2)) || x.greaterThan(L.minus(gap.over(2))) || (before && x.minus(before).lessThan(gap)))
      throw new CalcError(
        `the ${name} must stand apart, from left to right, within the cap; x = ${x.toString()} does not`,
      );
  });
}

function drawPier({ cap, columns, girders, roadway }: PierArguments): void {
  const [top, deck] = [columns.l_u.plus(cap.h), columns.l_u.plus(cap.h).plus(inch.times(72))];
  const half = columns.D.over(2);
  sketch(
    "Elevation",
    [
      { shape: "rectangle", from: [0, columns.l_u], to: [cap.L, top], fill: "concrete" },
      ...columns.x.flatMap((x, i): Shape[] => {
        const next = columns.x[i + 1];
        return [
          { shape: "rectangle", from: [x.minus(half), 0], to: [x.plus(half), columns.l_u], fill: "concrete" },
          {
            shape: "line",
            points: [
              [x.minus(columns.D), 0],
              [x.plus(columns.D), 0],
            ],
          },
          { shape: "text", at: [x, columns.l_u.over(2)], text: `C${i + 1}` },
          ...(next
            ? [
                {
                  shape: "dimension",
                  from: [x, 0],
                  to: [next, 0],
                  offset: -26,
                  label: next.minus(x).toString(),
                } as const,
              ]
            : []),
        ];
      }),
      ...girders.map(({ x }, i): Shape => ({
        shape: "arrow",
        from: [x, top.plus(inch.times(40))],
        to: [x, top],
        label: `G${i + 1}`,
      })),
      {
        shape: "dimension",
        from: [roadway.from, deck],
        to: [roadway.to, deck],
        label: `Roadway, ${roadway.to.minus(roadway.from).toString()}`,
      },
      { shape: "dimension", from: [0, 0], to: [cap.L, 0], offset: -48, label: `$L_cap$ = ${cap.L.toString()}` },
      { shape: "dimension", from: [cap.L, columns.l_u], to: [cap.L, 0], label: `$l_u$ = ${columns.l_u.toString()}` },
      { shape: "dimension", from: [cap.L, top], to: [cap.L, columns.l_u], label: `$h$ = ${cap.h.toString()}` },
    ],
    { height: 300 },
  );
}

export function readPier(args: PierArguments): void {
  const { cap, columns, girders, roadway, R_axles, R_lane, w_rc, epsilon_TU, epsilon_SH, wind } = args;
  const { WL, BR, CE, TU, EQ, oneSpan, windUplift, seismic } = args;
  requirePositive({ "cap.L": cap.L, "cap.b": cap.b, "cap.h": cap.h, D: columns.D, l_u: columns.l_u, w_rc });
  requireNonNegative({ R_axles, R_lane, epsilon_TU, epsilon_SH: epsilon_SH ?? 0 });
  requireNonNegative({ ...oneSpan, ...windUplift });
  if (args.permit) {
    requirePositive({ "permit.R": args.permit.R });
    choose("permit.lanes", args.permit.lanes, { 1: 0, 2: 0 });
  }
  for (const { DC, DW } of girders) requireNonNegative({ DC, DW });
  if (columns.K.longitudinal < 2)
    throw new CalcError(
      `K.longitudinal = ${columns.K.longitudinal} must be at least 2, since the columns are cantilevers square to the cap`,
    );
  if (seismic?.H) requireRange("seismic.H", seismic.H, [columns.D, columns.l_u]);
  if (EQ) {
    if (!seismic || seismic.seismicZone === 1)
      throw new CalcError("EQ needs seismic.seismicZone of 2, 3 or 4", { code: "missing-input" });
    for (const way of ["transverse", "longitudinal"] as const) {
      if (!EQ.R?.[way]) throw new CalcError(`EQ needs R.${way}`, { code: "missing-input" });
      requireRange(`EQ.R.${way}`, EQ.R[way], [1, 5], "Table 3.10.7.1-1");
      if (EQ.displacement && !EQ.displacement[way])
        throw new CalcError(`EQ.displacement needs ${way}`, { code: "missing-input" });
    }
  }
  requireInOrder("columns", columns.x, cap.L, columns.D);
  requireInOrder(
    "girders",
    girders.map(({ x }) => x),
    cap.L,
    inch,
  );
  for (const state of WIND_STATES)
    if (!wind?.[state]) throw new CalcError(`wind needs a load for ${state}`, { code: "missing-input" });
  givens("Inputs", {
    L_cap: [cap.L, "Length of the cap"],
    b: [cap.b, "Its width"],
    h: [cap.h, "Its depth"],
    D: [columns.D, `Diameter of the columns, at ${columns.x.join(", ")}`],
    l_u: [columns.l_u, "From the point of fixity to the cap"],
    x_left: [roadway.from, "Left edge of the roadway"],
    x_right: [roadway.to, "Right edge"],
    R_axles: [R_axles, "Reaction from one lane's axles, with the dynamic allowance"],
    R_lane: [R_lane, "Reaction from one lane load"],
    R_permit: [args.permit?.R, `Reaction from a permit truck, in up to ${args.permit?.lanes} lanes`],
    R_axles_1: [oneSpan?.R_axles, "Reaction from one lane's axles on one span"],
    R_lane_1: [oneSpan?.R_lane, "Reaction from one lane load on one span"],
    e_LL: [oneSpan?.e, "Their offset from the cap's centerline"],
    F_up: [windUplift?.F, "Upward wind, Strength III"],
    e_up: [windUplift?.e, "Its offset from the middle of the girders"],
    R_trans: [EQ?.R.transverse, "Response modification factor along the cap"],
    R_long: [EQ?.R.longitudinal, "Response modification factor square to the cap"],
    epsilon_TU: [epsilon_TU, "Thermal strain of the cap"],
    epsilon_SH: [epsilon_SH, "Shrinkage strain of the cap"],
    w_rc: [w_rc, "Unit weight of reinforced concrete"],
    gamma_e: [args.gamma_e, "Exposure factor"],
    eta: [args.eta, "Load modifier"],
  });
  table(
    "Girder reactions",
    girders.map((girder, i) => ({ Girder: `G${i + 1}`, ...girder })),
    { columns: { DC: { heading: "DC" }, DW: { heading: "DW" } } },
  );
  const lateral = [
    ...WIND_STATES.map((state) => [`WS, ${state}`, wind[state]] as const),
    ...Object.entries({ WL, BR, CE, TU, EQ }),
  ];
  table(
    "Horizontal loads, with their heights above the cap",
    lateral.flatMap(([Load, load]) => {
      if (!load) return [];
      const { transverse, longitudinal, z, z_long = z } = load;
      requireNonNegative({
        [`${Load} transverse`]: transverse ?? 0,
        [`${Load} longitudinal`]: longitudinal ?? 0,
        [`${Load} z`]: z,
        [`${Load} z_long`]: z_long,
      });
      return [
        {
          Load,
          Transverse: transverse,
          z: transverse && z,
          Longitudinal: longitudinal,
          z_long: longitudinal && z_long,
        },
      ];
    }),
  );
  drawPier(args);
}
