import { checkThat, defineProcedure, requireNonNegative, requirePositive, state, step, table } from "../../calc";
import {
  CalcError,
  ft,
  inch,
  kip,
  ksi,
  quantity,
  sum,
  type AreaPerWidth,
  type ForcePerLength,
  type Length,
  type MomentPerWidth,
  type Stress,
} from "../../units";
import { barModulus } from "../concrete/sections";
import { stressBlockDepthFactor, stressBlockIntensity } from "../concrete/sections/stress-block";

/** A layer of bars: the area that is developed at the section, and its depth below the top. */
export interface SlabLayer {
  name: string;
  A_s: AreaPerWidth;
  d: Length;
}

export interface TensionWithFlexureArguments {
  h: Length;
  layers: readonly SlabLayer[];
  f_c_prime: Stress;
  f_y: Stress;
  /** Tension at mid-depth, which may be zero. */
  N_u: ForcePerLength;
  /** Size of the moment, which puts the top in tension. */
  M_u: MomentPerWidth;
}

export interface TensionWithFlexure {
  /** Height of the neutral axis above the soffit. */
  c: Length;
  /** Strain, stress and force of each layer, with tension positive. */
  layers: (SlabLayer & { epsilon_s: number; f_s: Stress; T: ForcePerLength })[];
  /** Force in all the bars, and in the concrete. */
  T_s: ForcePerLength;
  C: ForcePerLength;
  N_r: ForcePerLength;
  M_r: MomentPerWidth;
}

/** Resistance of a slab at an extreme event, by strain compatibility, to tension and moment in the ratio of the demands. */
export const tensionWithFlexure = defineProcedure(
  { id: "decks.tensionWithFlexure", ref: "5.6.2, 5.6.6.2", title: "Tension with flexure", evidence: "example" },
  (basis, args: TensionWithFlexureArguments): TensionWithFlexure => {
    const { h, f_c_prime, f_y, N_u, M_u } = args;
    requirePositive({ h, f_c_prime, f_y, M_u });
    requireNonNegative({ N_u });
    for (const { name, A_s, d } of args.layers) {
      requireNonNegative({ A_s });
      if (d.atMost(0) || d.atLeast(h))
        throw new CalcError(`${name}: d = ${d.toString()} is outside the slab, h = ${h.toString()}`);
    }
    if (!args.layers.some(({ A_s }) => A_s.greaterThan(0))) throw new CalcError("no bars are developed at the section");
    const alpha_1 = stressBlockIntensity(basis, { f_c_prime });
    const beta_1 = stressBlockDepthFactor(basis, { f_c_prime });
    const E_s = barModulus(basis);

    const layersAt = (c: Length): TensionWithFlexure["layers"] =>
      args.layers.map(({ name, A_s, d }) => {
        const epsilon_s = 0.003 * (h.minus(d).over(c) - 1);
        const f_s = f_y.times(Math.max(-1, Math.min(1, E_s.times(epsilon_s).over(f_y)))).to(ksi);
        return { name, A_s, d, epsilon_s, f_s, T: A_s.times(f_s).to(kip.over(ft)) };
      });
    const barMoment = (layers: TensionWithFlexure["layers"]): MomentPerWidth =>
      sum(layers.map(({ T, d }) => T.times(h.over(2).minus(d))));
    // Rises with c, and is zero where the resultant lies at the eccentricity of the demands.
    const pastDemand = (c: Length): boolean => {
      const layers = layersAt(c);
      const C = f_c_prime.times(c).times(alpha_1 * beta_1);
      const M = barMoment(layers).plus(C.times(h.minus(c.times(beta_1))).over(2));
      return N_u.times(M.over(M_u)).greaterThan(sum(layers.map(({ T }) => T)).minus(C));
    };
    let [low, high] = [h.times(1e-9), h];
    if (pastDemand(low))
      throw new CalcError(
        "the tension lies within the bars, so no concrete is in compression; design the slab as a tie",
      );
    for (let count = 0; count < 50; count++) {
      const middle = low.plus(high).over(2);
      if (pastDemand(middle)) high = middle;
      else low = middle;
    }

    const c = state("c", low.to(inch), "Neutral axis above the soffit, solved for the ratio of the demands");
    const layers = layersAt(c);
    table("Bars at a concrete strain of 0.003", layers, { columns: { name: { heading: "Bars" } } });
    const T_s = state("T_s", sum(layers.map(({ T }) => T)), "Force in the bars");
    const M_bars = state("M_bars", barMoment(layers).to(quantity(1, "kip*ft/ft")), "Their moment about mid-depth");
    const C = step(
      "C",
      "kip/ft",
      "alpha_1 * f_c_prime * beta_1 * c",
      { alpha_1, f_c_prime, beta_1, c },
      "Force in the concrete",
    );
    const phi = state("phi", 1, "Resistance factor at an extreme event", "1.3.2.1");
    const values = { phi, T_s, M_bars, C, h, beta_1, c };
    const N_r = N_u.equals(0) ? N_u : step("N_r", "kip/ft", "phi * (T_s - C)", values, "Resistance in tension");
    const M_r = step(
      "M_r",
      "kip*ft/ft",
      "phi * (M_bars + C * (h - beta_1 * c) / 2)",
      values,
      "Resistance in flexure, with that tension",
    );
    checkThat(N_u.equals(0) ? "Flexure" : "Tension with flexure", "M_u", "M_r", { M_u, M_r }, "5.6.2", "strength");
    return { c, layers, T_s, C, N_r, M_r };
  },
);
