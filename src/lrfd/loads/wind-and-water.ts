import {
  choose,
  defineEquation,
  defineProcedure,
  orDefault,
  requireNonNegative,
  requirePositive,
  state,
  step,
} from "../../calc";
import { CalcError, mph, type ForcePerLength, type Length, type Speed, type Stress } from "../../units";

const EXPOSURES = { B: [0.9834, 6.87, 345.6], C: [0.0984, 7.35, 478.4], D: [0.0164, 7.65, 616.1] } as const;

const gustPressure = defineEquation({
  ref: "3.8.1.2.1-1",
  title: "Wind pressure",
  evidence: "unconfirmed",
  result: { P_z: "ksf" },
  inputs: { V: "mph", K_z: "1", G: "1", C_D: "1" },
  formula: "0.00000256 * V ** 2 * K_z * G * C_D",
  empirical: true,
});

export interface WindArguments {
  limitState: "Strength III" | "Strength V" | "Service I" | "Service IV";
  /** Drag coefficient: 1.3 for girder superstructures, 1.6 for substructures, 1.2 for sound barriers. */
  C_D: number;
  /** Gust effect factor. The default is 1. */
  G?: number;
  /** The mapped 3-second gust, the exposure and the structure's height. For Strength III and Service IV. */
  site?: { V: Speed; exposure: keyof typeof EXPOSURES; Z: Length };
}

/** The wind pressure WS on a structure, at the speed of one load combination. */
export const windPressure = defineProcedure(
  { id: "loads.windPressure", ref: "3.8.1.2", title: "Wind on the structure", evidence: "unconfirmed" },
  (basis, { limitState, C_D, site, ...args }: WindArguments): Stress => {
    const speed = choose("the limit state", limitState, {
      "Strength III": 0,
      "Strength V": 80,
      "Service I": 70,
      "Service IV": 0,
    });
    const G = orDefault("G", args.G, 1, "Gust effect factor");
    requirePositive({ C_D, G });
    if (speed) {
      const V = state("V", mph.times(speed), `Wind speed, ${limitState}`, "Table 3.8.1.1.2-1");
      return gustPressure(basis, { V, K_z: 1, G, C_D });
    }
    if (!site) throw new CalcError(`${limitState} needs site: { V, exposure, Z }`, { code: "missing-input" });
    requirePositive({ V: site.V, Z: site.Z });
    const [z, c, k] = choose("the exposure", site.exposure, EXPOSURES);
    const formula = `(2.5 * ln(max(Z, 33 * ft) / (${z} * ft)) + ${c}) ** 2 / ${k}`;
    const K_z = step("K_z", "1", formula, { Z: site.Z }, `Height factor, exposure ${site.exposure}`, "3.8.1.2.1");
    const V =
      limitState === "Service IV"
        ? step("V", "mph", "0.75 * V_map", { V_map: site.V }, "Wind speed, Service IV")
        : site.V;
    return gustPressure(basis, { V, K_z, G, C_D });
  },
);

const streamDrag = defineEquation({
  ref: "3.7.3.1-1",
  title: "Pressure of flowing water",
  evidence: "unconfirmed",
  result: { p: "ksf" },
  inputs: { C_D: "1", V: "ft/s" },
  formula: "C_D * V ** 2 / 1000",
  empirical: true,
});

/** The drag of a stream on a pier of width `b`. `C_D` is 0.7 for a round nose, and 1.4 for a square one or with debris. */
export const streamPressure = defineProcedure(
  { id: "loads.streamPressure", ref: "3.7.3.1", title: "Stream pressure", evidence: "unconfirmed" },
  (basis, { C_D, V, b }: { C_D: number; V: Speed; b: Length }): { p: Stress; w: ForcePerLength } => {
    requirePositive({ C_D, b });
    requireNonNegative({ V });
    const p = streamDrag(basis, { C_D, V });
    return { p, w: step("w", "kip/ft", "p * b", { p, b }, "Force per foot of depth") };
  },
);
