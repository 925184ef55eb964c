import { assume, atStations, checkThat, defineProcedure, requireNonNegative, requirePositive, step } from "../../calc";
import { CalcError, ft, kip, type Force, type Length } from "../../units";
import { resultant, type Resultant, type WallCase, type WallForce } from "./forces";

/** A row of piles along a wall. */
export interface PileRow {
  /** From the toe. */
  x: Length;
  /** Spacing along the wall. */
  s: Length;
  /** Run over rise, with the tips toward the front: 0.25 for 1 in 4. Leave it out for plumb piles. */
  batter?: number;
}

/** Piles under a wall, with the factored resistances of one pile. The strength values also serve for extreme events. */
export interface PileSupport {
  rows: readonly PileRow[];
  /** Width or diameter of a pile. */
  D: Length;
  /** Along the pile, in compression. */
  R_r: Force;
  /** Across the pile, by bending and the soil. */
  H_r: Force;
  /** The load across a pile that gives the tolerable movement. With it, the service cases are checked. */
  H_service?: Force;
  /** In uplift. Without it no pile may be in tension. */
  R_up?: Force;
}

export interface CasePileLoads extends Resultant {
  name: string;
  /** Vertical load on one pile of each row, compression positive. */
  P: Force[];
}

/** Loads in rows of piles under a rigid wall footing, with checks on compression, uplift and lateral load. */
export const pileRows = defineProcedure(
  { id: "walls.pileRows", ref: "10.7.3", title: "Piles", evidence: "secondary" },
  (
    _basis,
    args: PileSupport & { forces: readonly WallForce[]; cases: readonly WallCase[] },
  ): { cases: CasePileLoads[] } => {
    const { rows, R_r, H_r, H_service, R_up = kip.times(0) } = args;
    requirePositive({ R_r, ...(H_service && { H_service }) });
    requireNonNegative({ H_r, R_up });
    for (const { s, batter = 0 } of rows) {
      requirePositive({ s });
      requireNonNegative({ batter });
    }
    if (new Set(rows.map(({ x }) => x.in(ft).toFixed(6))).size < 2)
      throw new CalcError("one row of piles cannot resist the wall's moment by axial load; give two rows or more");
    assume("The footing is rigid and the piles are pinned to it. Downdrag and settlement are not checked.");
    if (!H_service) assume("The piles' lateral movement is not checked, since no service load was given for it.");
    const numbered = (term: (i: number) => string): string => rows.map((_, i) => term(i + 1)).join(" + ");
    const layout = Object.fromEntries(
      rows.flatMap(
        ({ x, s, batter = 0 }, i) =>
          [
            [`x_${i + 1}`, x],
            [`s_${i + 1}`, s],
            [`b_${i + 1}`, batter],
          ] as const,
      ),
    );
    const n = step(
      "n",
      "1/ft",
      numbered((i) => `1 / s_${i}`),
      layout,
      "Piles in a unit length",
    );
    const x_c = step(
      "x_c",
      "ft",
      `(${numbered((i) => `x_${i} / s_${i}`)}) / n`,
      { ...layout, n },
      "Centroid of the piles, from the toe",
    );
    const I = step(
      "I",
      "ft^2/ft",
      numbered((i) => `(x_${i} - x_c) ** 2 / s_${i}`),
      { ...layout, x_c },
      "Second moment of the piles",
    );
    const run = (each: WallCase): CasePileLoads => {
      const total = resultant(args.forces, each);
      const M = step(
        "M",
        "kip*ft/ft",
        "V * x_c - M_V + M_H",
        { ...total, x_c },
        "Moment about the centroid of the piles",
      );
      const P = rows.map((_, i) =>
        step(
          `P_${i + 1}`,
          "kip",
          `V / n + M * (x_c - x_${i + 1}) / I`,
          { ...total, ...layout, n, M, x_c, I },
          `Vertical load on a pile of row ${i + 1}`,
        ),
      );
      const values = {
        ...layout,
        ...Object.fromEntries(P.map((load, i) => [`P_${i + 1}`, load])),
        H: total.H,
        n,
        H_r,
        H_service,
        R_r,
        R_up,
      };
      const raked = rows.map(({ batter }, i) => (batter ? ` - b_${i + 1} * P_${i + 1} / s_${i + 1}` : "")).join("");
      if (each.limitState === "service") {
        if (H_service)
          checkThat("Lateral load in service", `abs(H${raked})`, "n * H_service", values, "10.7.2.4", "service");
        return { name: each.name, ...total, P };
      }
      const axial = rows
        .map(({ batter }, i) => (batter ? `P_${i + 1} * sqrt(1 + b_${i + 1} ** 2)` : `P_${i + 1}`))
        .join(", ");
      checkThat("Pile compression", `max(${axial})`, "R_r", values, "10.7.3.8", "strength");
      if (P.some((load) => load.lessThan(0)))
        checkThat("Pile uplift", `-min(${axial})`, "R_up", values, "10.7.3.10", "strength");
      checkThat("Lateral load on the piles", `abs(H${raked})`, "n * H_r", values, "10.7.3.12", "strength");
      return { name: each.name, ...total, P };
    };
    return {
      cases: atStations({
        title: "Pile loads by load case",
        stations: args.cases,
        location: ({ name }) => name,
        run,
        columns: { Location: { heading: "Case" }, V: { decimals: 2 }, H: { decimals: 2 } },
        row: ({ V, H, P }) => ({ V, H, ...Object.fromEntries(P.map((load, i) => [`P_${i + 1}`, load])) }),
      }),
    };
  },
);
