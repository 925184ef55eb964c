import {
  assume,
  atStations,
  checkThat,
  choose,
  defineProcedure,
  requireNonNegative,
  requirePositive,
  requireRange,
  step,
  table,
} from "../../calc";
import {
  CalcError,
  deg,
  ft,
  type Angle,
  type ForcePerLength,
  type Length,
  type Stress,
  type UnitWeight,
} from "../../units";
import {
  seismicInternalStability,
  type ReinforcedSoilEarthquake,
  type SeismicLayer,
  type StaticLayer,
} from "./reinforced-soil-earthquake";
import { resistanceFactor } from "./resistance-factors";

/** Galvanized steel reinforcement of an MSE wall. `S_h` is the spacing of the strips or mats along the wall. */
export type SoilReinforcement = { F_y: Stress; S_h: Length } & (
  | {
      type: "steel strip";
      /** Width and thickness of a ribbed strip. */
      b: Length;
      t: Length;
      /** Uniformity coefficient of the fill. */
      C_u: number;
    }
  | {
      type: "steel grid";
      /** Number, diameter and spacing of a mat's longitudinal wires. */
      n: number;
      d: Length;
      S_l: Length;
      /** Diameter and spacing of its transverse wires. */
      t: Length;
      S_t: Length;
    }
);

export interface InternalStabilityArguments {
  H: Length;
  /** Length of the reinforcement. */
  L: Length;
  /** Depth of each layer below the top of the wall, from the top down. */
  depths: readonly Length[];
  /** The reinforced fill. */
  gamma_s: UnitWeight;
  phi_f: Angle;
  /** Traffic surcharge. */
  q: Stress;
  gamma_EV: number;
  gamma_LS: number;
  /** One for all layers, or one for each. */
  reinforcement: SoilReinforcement | readonly SoilReinforcement[];
  /** Design life in years. */
  life: number;
  earthquake?: ReinforcedSoilEarthquake;
}

export interface SoilLayer {
  z: Length;
  /** Factored tension, and the factored resistances to rupture and pullout, on a unit length of wall. */
  T_max: ForcePerLength;
  T_r: ForcePerLength;
  P_r: ForcePerLength;
  L_e: Length;
  /** The same at Extreme Event I. */
  seismic?: SeismicLayer;
}

/** The thickness that galvanized steel loses in `life` years. */
export const sacrificialThickness = defineProcedure(
  { id: "walls.sacrificialThickness", ref: "11.10.6.4.2a", title: "Corrosion", evidence: "secondary" },
  (_basis, { life }: { life: number }): Length =>
    step(
      "E_s",
      "in",
      "2 * 0.00047 * inch * max(Y - 16, 0)",
      { Y: life },
      "Steel lost from two faces in Y years, after 3.4 mil of zinc has lasted 16",
      "11.10.6.4.2a",
    ),
);

const FORMS = {
  "steel strip": { area: "b * (t - E_s)", width: "b", top: 1.7, F_0: "min(1.2 + log10(C_u), 2)", F_20: "tan(phi_f)" },
  "steel grid": {
    area: "n * pi / 4 * (d - E_s) ** 2",
    width: "(n - 1) * S_l",
    top: 2.5,
    F_0: "20 * t / S_t",
    F_20: "10 * t / S_t",
  },
};

/** What every layer shares. */
type Shared = Omit<InternalStabilityArguments, "reinforcement" | "earthquake"> & {
  k_a: number;
  E_s: Length;
  phi_t: number;
  phi_p: number;
};

function oneLayer(
  shared: Shared,
  { type, ...steel }: SoilReinforcement,
  z: Length,
  i: number,
): SoilLayer & StaticLayer {
  const { depths, ...common } = shared;
  const form = FORMS[type];
  requirePositive({ ...steel });
  requirePositive({ "the steel left after corrosion": ("d" in steel ? steel.d : steel.t).minus(shared.E_s) });
  const [above, below] = [depths[i - 1], depths[i + 1]];
  const z_1 = above ? above.plus(z).over(2) : z.times(0);
  const z_2 = below ? below.plus(z).over(2) : shared.H;
  const given = { ...common, ...steel, z, z_1, z_2 };
  const S_v = step("S_v", "ft", "z_2 - z_1", given, "Height that the layer holds");
  if (below)
    checkThat("Spacing of the layers", "z_next - z", "2.7 * ft", { z_next: below, z }, "11.10.6.2.1", "detailing");
  const z_m = step("z_m", "ft", "(z_1 + z_2) / 2", given, "Depth to the middle of that height");
  const k_r = step(
    "k_r",
    "1",
    `k_a * (${form.top} - (${form.top} - 1.2) * min(z_m / (20 * ft), 1))`,
    { ...given, z_m },
    "Lateral coefficient",
    "Figure 11.10.6.2.1-3",
  );
  const T_max = step(
    "T_max",
    "kip/ft",
    "k_r * (gamma_EV * gamma_s * z_m + gamma_LS * q) * S_v",
    { ...given, k_r, z_m, S_v },
    "Factored tension",
    "11.10.6.2.1",
  );
  const A_c = step("A_c", "in^2", form.area, given, "Area after corrosion");
  const T_r = step(
    "T_r",
    "kip/ft",
    "phi_t * A_c * F_y / S_h",
    { ...given, A_c },
    "Factored resistance to rupture",
    "11.10.6.4.3a",
  );
  checkThat("Rupture", "T_max", "T_r", { T_max, T_r }, "11.10.6.4", "strength");
  const L_e = step(
    "L_e",
    "ft",
    "max(L - min(0.3 * H, 0.6 * (H - z)), 0)",
    given,
    "Length behind the active zone",
    "Figure 11.10.6.3.1-1",
  );
  checkThat("Length in the resisting zone", "3 * ft", "L_e", { L_e }, "11.10.6.3.2", "detailing");
  const R_c = step("R_c", "1", `${form.width} / S_h`, given, "Coverage ratio");
  if (R_c > 1) throw new CalcError("the reinforcement is wider than its spacing S_h");
  const F_0 = step("F_0", "1", form.F_0, given, "Pullout factor at the top", "Figure 11.10.6.3.2-2");
  const F_20 = step("F_20", "1", form.F_20, given, "Pullout factor from 20 ft down", "Figure 11.10.6.3.2-2");
  const F = step("F", "1", "F_0 - (F_0 - F_20) * min(z / (20 * ft), 1)", { F_0, F_20, z }, "Pullout factor");
  const P_r = step(
    "P_r",
    "kip/ft",
    "phi_p * F * gamma_s * z * 2 * R_c * L_e",
    { ...given, F, R_c, L_e },
    "Factored resistance to pullout, without traffic",
    "11.10.6.3.2-1",
  );
  checkThat("Pullout", "T_max", "P_r", { T_max, P_r }, "11.10.6.3.2-1", "strength");
  return { z, T_max, T_r, P_r, L_e, k_r, z_m, S_v, phi_t: shared.phi_t, phi_p: shared.phi_p };
}

/** Rupture and pullout of each layer of steel reinforcement under level fill, by the simplified method. */
export const internalStability = defineProcedure(
  { id: "walls.internalStability", ref: "11.10.6", title: "Internal stability", evidence: "secondary" },
  (basis, args: InternalStabilityArguments): { layers: SoilLayer[] } => {
    const { H, L, depths, gamma_s, phi_f, q, gamma_EV, gamma_LS, life, reinforcement, earthquake } = args;
    requirePositive({ H, L, gamma_s, phi_f, gamma_EV, life });
    requireNonNegative({ q, gamma_LS });
    requireRange("phi_f of the reinforced fill", phi_f, [null, deg.times(40)]);
    if (earthquake) {
      requirePositive({ k_h: earthquake.k_h });
      requireNonNegative({ q_facing: earthquake.q_facing });
      requireRange("gamma_EQ", earthquake.gamma_EQ, [0, 1]);
    }
    const [first, last] = [depths[0], depths.at(-1)];
    if (!first || !last) throw new CalcError("depths is empty; give the depth of each layer");
    if (depths.some((z, i) => z.atMost(depths[i - 1] ?? ft.times(0)) || z.atLeast(H)))
      throw new CalcError("depths must rise from the top layer to the bottom one, between zero and H");
    const steels = "type" in reinforcement ? depths.map(() => reinforcement) : reinforcement;
    const type = steels[0]?.type;
    if (!type || steels.length !== depths.length || steels.some((steel) => steel.type !== type))
      throw new CalcError(
        "reinforcement must be one for all layers, or a list of one type with an entry for each depth",
      );
    choose("the reinforcement", type, FORMS);
    table(
      "Reinforcement",
      ("type" in reinforcement ? [reinforcement] : steels).map(({ type: Type, ...sizes }, i, all) => ({
        Layer: all.length > 1 ? String(i + 1) : "All",
        Type,
        ...sizes,
      })),
    );
    checkThat("Fill above the top layer", "z", "2.7 * ft", { z: first }, "11.10.6.2.1", "detailing");
    checkThat("Fill below the bottom layer", "H - z", "2.7 * ft", { H, z: last }, "11.10.6.2.1", "detailing");
    assume("The steel has no bolt hole. Traffic keeps its own load factor, and adds to the tension for pullout too.");
    const shared = {
      ...{ H, L, depths, gamma_s, phi_f, q, gamma_EV, gamma_LS, life },
      k_a: step(
        "k_a",
        "1",
        "tan(45 * deg - phi_f / 2) ** 2",
        { phi_f },
        "Active coefficient of the reinforced fill",
        "11.10.6.2.1",
      ),
      E_s: sacrificialThickness(basis, { life }),
      phi_t: resistanceFactor(basis, { of: type, symbol: "phi_t" }),
      phi_p: resistanceFactor(basis, { of: "pullout of steel reinforcement", symbol: "phi_p" }),
    };
    const layers = atStations({
      title: "Layers of reinforcement",
      stations: steels.map((steel, i) => ({ steel, z: depths[i] ?? last, i })),
      location: ({ i }) => `Layer ${i + 1}`,
      run: ({ steel, z, i }) => oneLayer(shared, steel, z, i),
      row: ({ z, T_max, T_r, L_e, P_r }) => ({ z, T_max, T_r, L_e, P_r }),
    });
    const shaken = earthquake && seismicInternalStability(basis, { ...earthquake, H, gamma_s, q, type, layers }).layers;
    return {
      layers: layers.map(({ z, T_max, T_r, P_r, L_e }, i) => ({
        z,
        T_max,
        T_r,
        P_r,
        L_e,
        ...(shaken && { seismic: shaken[i] }),
      })),
    };
  },
);
