import { checkThat, defineProcedure, note, part, requirePositive, requireRange, state, step, table } from "../../calc";
import { CalcError, ft, ksf, sum, type Length, type Stress, type UnitWeight } from "../../units";

const WISDOT = { document: "WisDOT BM", edition: "undated chapters" };

export interface CompressionIndexArguments {
  /** Liquid limit and moisture content, in percent. */
  LL: number;
  w: number;
  /** Plastic limit, in percent. It is needed for a soil drier than its liquid limit. */
  PL?: number;
}

/** A preliminary estimate of an inorganic clay's compression index, from its liquid limit and moisture. */
export const compressionIndex = defineProcedure(
  {
    id: "buried.compressionIndex",
    source: WISDOT,
    ref: "36.8.1",
    title: "Estimated compression index",
    evidence: "example",
  },
  (_basis, { LL, w, PL }: CompressionIndexArguments): number => {
    requirePositive({ LL, w });
    if (LL <= 10) throw new CalcError(`LL = ${LL} must be a percentage above 10`);
    if (w < LL && (PL === undefined || PL >= LL))
      throw new CalcError("a soil drier than its liquid limit needs PL, below LL", { code: "missing-input" });
    requireRange("w", w, [PL ?? null, 2 * LL], "36.8.1");
    const formula = w < LL ? "1 - 0.75 * (LL - w) / (LL - PL)" : "1 + 0.75 * (w - LL) / LL";
    const k_w = step("k_w", "1", formula, { LL, w, PL }, "Correction for moisture");
    return step("C_c", "1", "0.007 * (LL - 10) * k_w", { LL, k_w }, "Compression index", "36.8.1");
  },
);

export interface FillSettlementArguments {
  /** Height and unit weight of the new fill. */
  H: Length;
  gamma_s: UnitWeight;
  /** From the old ground down, with effective unit weights. A layer with `clay` is normally consolidated; others do not settle. */
  layers: readonly { thickness: Length; gamma_s: UnitWeight; clay?: { C_c: number; e_o: number } }[];
  /** The settlement that can be accepted, to be checked. */
  S_lim?: Length;
}

export interface FillSettlement {
  /** The clay, in layers of at most 10 ft, with the effective stress at the middle of each. */
  layers: { sigma_o: Stress; sigma_f: Stress; S_c: Length }[];
  S_c: Length;
}

/** Primary consolidation under a culvert in a wide new embankment. */
export const fillSettlement = defineProcedure(
  {
    id: "buried.fillSettlement",
    source: WISDOT,
    ref: "36.8.1",
    title: "Settlement under new fill",
    evidence: "example",
  },
  (basis, { H, gamma_s, layers, S_lim }: FillSettlementArguments): FillSettlement => {
    requirePositive({ H, gamma_s });
    if (!layers?.some(({ clay }) => clay)) throw new CalcError("layers must include at least one with clay");
    note(
      "The fill is wide, so its whole weight reaches every layer. Elastic and secondary settlement are not included.",
    );
    table(
      "Layers, from the old ground down",
      layers.map(({ thickness, gamma_s: gamma, clay }, i) => ({ Layer: i + 1, Thickness: thickness, gamma, ...clay })),
    );
    let sigma_top: Stress = ksf.times(0);
    const sliced = layers.flatMap((layer, index) => {
      requirePositive({ thickness: layer.thickness, gamma_s: layer.gamma_s });
      const count = layer.clay ? Math.ceil(layer.thickness.in(ft) / 10 - 1e-9) : 1;
      return Array.from({ length: count }, (_, i) => ({
        ...layer,
        H_c: layer.thickness.over(count),
        title: `Layer ${index + 1}${count > 1 ? `, part ${i + 1} of ${count}, each at most 10 ft thick` : ""}`,
      }));
    });
    const found = sliced.flatMap(({ H_c, gamma_s: gamma, clay, title }) => {
      const values = { sigma_top, gamma, H_c };
      sigma_top = sigma_top.plus(gamma.times(H_c));
      if (!clay) return [];
      return part(title, () => {
        state("sigma_top", values.sigma_top, "Effective weight of the layers above");
        const sigma_o = step("sigma_o", "ksf", "sigma_top + gamma * H_c / 2", values, "Initial effective stress");
        const sigma_f = step(
          "sigma_f",
          "ksf",
          "sigma_o + gamma_s * H",
          { sigma_o, gamma_s, H },
          "Final effective stress",
        );
        requirePositive({ C_c: clay.C_c, e_o: clay.e_o });
        const formula = "H_c / (1 + e_o) * C_c * log10(sigma_f / sigma_o)";
        const S_c = step(
          "S_c",
          "in",
          formula,
          { ...clay, H_c, sigma_o, sigma_f },
          "Normally consolidated clay",
          "36.8.1",
        );
        return [{ sigma_o, sigma_f, S_c }];
      });
    });
    const S_c = state("S_c", sum(found.map((each) => each.S_c)), "Settlement of all the layers");
    if (S_c.greaterThan(ft.times(1.5)))
      note("Above 1.5 ft of settlement, the compression index must come from a consolidation test.", "36.8.1");
    if (S_lim) checkThat("Settlement", "S_c", "S_lim", { S_c, S_lim }, "36.8.1", "service");
    return { layers: found, S_c };
  },
);
