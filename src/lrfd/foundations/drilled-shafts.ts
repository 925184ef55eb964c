import {
  assume,
  checkThat,
  choose,
  defineProcedure,
  note,
  orDefault,
  part,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
  table,
  type Basis,
} from "../../calc";
import { CalcError, ft, kip, max, min, sum, type Force, type Length, type Stress } from "../../units";

export type ShaftMaterial = "clay" | "sand" | "intermediate geomaterial" | "rock";

const FACTORS: Record<ShaftMaterial, Record<string, number>> = {
  clay: { side: 0.45, tip: 0.4, uplift: 0.35 },
  sand: { side: 0.55, tip: 0.5, uplift: 0.45 },
  "intermediate geomaterial": { side: 0.6, tip: 0.55 },
  rock: { side: 0.55, tip: 0.5, uplift: 0.4 },
};

export interface ShaftFactorArguments {
  material: ShaftMaterial;
  resistance: "side" | "tip" | "uplift";
}

/** Resistance factor of a drilled shaft at the strength limit state, where several shafts share the load. */
export const shaftResistanceFactor = defineProcedure(
  {
    id: "foundations.shaftResistanceFactor",
    ref: "Table 10.5.5.2.4-1",
    title: "Resistance factor of a shaft",
    evidence: "secondary",
  },
  (_basis, { material, resistance }: ShaftFactorArguments): number => {
    const phi = choose(`for ${material}, the resistance`, resistance, choose("the material", material, FACTORS));
    return state("phi", phi, `Resistance factor: ${resistance}, ${material}`, "Table 10.5.5.2.4-1");
  },
);

export interface DrilledShaftArguments {
  D: Length;
  /** The layers from the top of the shaft to its tip, with nominal unit side resistances. Give a cased length zero. */
  layers: readonly { material: ShaftMaterial; thickness: Length; q_s: Stress }[];
  /** Nominal unit tip resistance, in the last layer. Give zero where the tip is not counted. */
  q_p: Stress;
  limitState: "strength" | "extreme";
  /** Number of shafts under the pier or abutment. One alone has resistance factors 20% lower. */
  count: number;
  /** From `shaftGroupFactor`. */
  eta?: number;
  /** Depth of scour below the top of the shaft. The unit resistances must be those after scour. */
  scour?: Length;
  /** The depth to which soil drags the shaft down, and the load factor on that drag. */
  downdrag?: { depth: Length; gamma_DD: number };
  /** Factored compression, with the shaft's net weight and without downdrag. */
  P_u?: Force;
  /** Factored uplift, less the shaft's weight at its least factor. */
  P_up?: Force;
}

export interface DrilledShaft {
  R_s: Force;
  R_p: Force;
  R_r: Force;
  /** Unfactored downdrag. */
  DD: Force;
  /** Factored resistance to uplift, given with `P_up`. */
  R_up?: Force;
}

/** The adjustment of a shaft's resistance factors for the number of shafts that share the load. */
export const shaftRedundancy = defineProcedure(
  { id: "foundations.shaftRedundancy", ref: "10.5.5.2.4", title: "Redundancy of the shafts", evidence: "unconfirmed" },
  (_basis, { count }: { count: number }): number =>
    state("r", count === 1 ? 0.8 : 1, count === 1 ? "A shaft that alone carries a pier" : `Factor for ${count} shafts`),
);

function factor(basis: Basis, { limitState }: DrilledShaftArguments, which: ShaftFactorArguments): number {
  return choose("the limit state", limitState, { strength: true, extreme: false })
    ? shaftResistanceFactor(basis, which)
    : state(
        "phi",
        which.resistance === "uplift" ? 0.8 : 1,
        `Resistance factor: ${which.resistance}, extreme event`,
        "10.5.5.3.3",
      );
}

/** Geotechnical resistance in compression and uplift of a straight drilled shaft, with scour and downdrag. */
export const drilledShaft = defineProcedure(
  {
    id: "foundations.drilledShaft",
    ref: "10.8.3.5",
    title: "Axial resistance of a drilled shaft",
    evidence: "secondary",
  },
  (basis, args: DrilledShaftArguments): DrilledShaft => {
    const { D, layers, q_p, scour = ft.times(0), downdrag, count, P_u, P_up } = args;
    if (!Number.isInteger(count) || count < 1)
      throw new CalcError(`count = ${count} must be the number of shafts, from 1`);
    const last = layers.at(-1);
    if (!last) throw new CalcError("layers is empty; give the layers from the top of the shaft to its tip");
    requirePositive({ D, ...downdrag });
    requireNonNegative({ q_p, scour });
    for (const { thickness, q_s } of layers) requireNonNegative({ thickness, q_s });
    const start = max(scour, downdrag?.depth ?? scour).to(ft);
    if (start.atLeast(sum(layers.map((layer) => layer.thickness))))
      throw new CalcError(`scour or downdrag reaches ${start.toString()}, which is at or below the tip of the shaft`);
    if (start.greaterThan(0))
      note(`No side resistance is counted in the top ${start.toString()}, for scour or downdrag.`, "10.8.3.3");
    if (layers[0]?.material === "clay" && layers[0].q_s.greaterThan(0) && start.lessThan(ft.times(5)))
      assume("The clay's side resistance is counted as given. Any within 5 ft of the ground must be given as zero.");
    if (last.material === "rock" && layers.some(({ material, q_s }) => material !== "rock" && q_s.greaterThan(0)))
      assume("The socket moves enough for the soil above it to resist as well.");
    const p = step("p", "ft", "pi * D", { D }, "Perimeter");
    const phis = new Map(
      [...new Set(layers.map((layer) => layer.material))].map((material) => [
        material,
        factor(basis, args, { material, resistance: "side" }),
      ]),
    );
    let top = ft.times(0);
    const rows = layers.map(({ material, thickness, q_s }) => {
      const [from, to] = [top, top.plus(thickness)];
      top = to;
      const l = max(to.minus(max(from, start)), ft.times(0));
      const dragged = max(min(to, start).minus(max(from, scour)), ft.times(0));
      const [R_s, phi] = [q_s.times(p).times(l).to(kip), phis.get(material) ?? NaN];
      return {
        Layer: material,
        Bottom: to,
        q_s,
        l,
        R_s,
        phi,
        R_rs: R_s.times(phi),
        DD: q_s.times(p).times(dragged).to(kip),
      };
    });
    table(
      "Side resistance: $R_s$ = $q_s$ $p$ $l$ over the length $l$ that resists, and $R_rs$ = $phi$ $R_s$",
      rows.map(({ DD, ...row }) => ({ ...row, ...(downdrag && { DD }) })),
      { ref: "10.8.3.5-3" },
    );
    const R_s = sum(rows.map((row) => row.R_s));
    const R_rs = state("R_rs", sum(rows.map((row) => row.R_rs)), "Factored side resistance", "10.8.3.5-1");
    const R_p = step("R_p", "kip", "q_p * pi * D ** 2 / 4", { q_p, D }, "Nominal tip resistance", "10.8.3.5-2");
    const phi = factor(basis, args, { material: last.material, resistance: "tip" });
    const eta = orDefault("eta", args.eta, 1, "Group factor", "10.8.3.6");
    requirePositive({ eta });
    requireRange("eta", eta, [0, 1]);
    const r = args.limitState === "strength" ? shaftRedundancy(basis, { count }) : 1;
    const adjusted = r === 1 ? "" : "r * ";
    const R_r = step(
      "R_r",
      "kip",
      `${adjusted}eta * (R_rs + phi * R_p)`,
      { r, eta, R_rs, phi, R_p },
      "Factored resistance",
      "10.8.3.5-1",
    );
    const DD = sum(rows.map((row) => row.DD));
    if (P_u && downdrag)
      checkThat(
        "Shaft compression",
        "P_u + gamma_DD * DD",
        "R_r",
        { P_u, gamma_DD: downdrag.gamma_DD, DD, R_r },
        "10.8.3.4",
        "strength",
      );
    else if (P_u) checkThat("Shaft compression", "P_u", "R_r", { P_u, R_r }, "10.8.3.5", "strength");
    if (!P_up) return { R_s, R_p, R_r, DD };
    return part("Uplift", () => {
      requireNonNegative({ P_up });
      const held = rows.map((row) =>
        row.R_s.equals(0) ? row.R_s : row.R_s.times(factor(basis, args, { material: row.Layer, resistance: "uplift" })),
      );
      const R_ru = state("R_ru", sum(held), "Sum of each layer's $R_s$ times its factor");
      const R_up = step(
        "R_up",
        "kip",
        `${adjusted}eta * R_ru`,
        { r, eta, R_ru },
        "Factored resistance to uplift",
        "10.8.3.7.2",
      );
      checkThat("Shaft uplift", "P_up", "R_up", { P_up, R_up }, "10.8.3.7.2", "strength");
      if (count > 1) assume("The uplift of the group as a block of soil needs its own check.");
      return { R_s, R_p, R_r, DD, R_up };
    });
  },
);
