/** What an earthquake adds to an MSE wall with steel reinforcement and level fill. */
import { assume, atStations, checkThat, choose, defineProcedure, state, step } from "../../calc";
import { sum, type ForcePerLength, type Length, type Stress, type UnitWeight } from "../../units";

export interface ReinforcedSoilEarthquake {
  k_h: number;
  /** Load factor on the traffic that acts with it. */
  gamma_EQ: number;
  /** Weight of a unit area of the facing. */
  q_facing: Stress;
}

/** Factored tension in an earthquake, and the factored resistances to rupture and pullout. */
export interface SeismicLayer {
  T_total: ForcePerLength;
  T_r: ForcePerLength;
  P_r: ForcePerLength;
}

/** What the static design finds for a layer, with the resistance factors that it used. */
export interface StaticLayer {
  k_r: number;
  z_m: Length;
  S_v: Length;
  L_e: Length;
  T_r: ForcePerLength;
  P_r: ForcePerLength;
  phi_t: number;
  phi_p: number;
}

type Steel = "steel strip" | "steel grid";
type Mass = ReinforcedSoilEarthquake & { H: Length; gamma_s: UnitWeight };

const seismicFactors = defineProcedure(
  {
    id: "walls.seismicReinforcementFactors",
    ref: "11.5.8",
    title: "Resistance in an earthquake",
    evidence: "secondary",
  },
  (_basis, { type }: { type: Steel }): { phi_te: number; phi_pe: number; r_F: number } => ({
    phi_te: state(
      "phi_te",
      choose("the reinforcement", type, { "steel strip": 1, "steel grid": 0.85 }),
      `Resistance factor: ${type}`,
      "11.5.8",
    ),
    phi_pe: state("phi_pe", 1.2, "Resistance factor: pullout", "11.5.8"),
    r_F: state("r_F", 0.8, "Share of the static pullout factor", "11.10.7.2"),
  }),
);

/** The inertia of the reinforced mass, for external stability. */
export const reinforcedMassInertia = defineProcedure(
  { id: "walls.reinforcedMassInertia", ref: "11.10.7.1", title: "Inertia of the wall", evidence: "unconfirmed" },
  (_basis, { k_h, q_facing, H, gamma_s }: Mass): ForcePerLength =>
    step(
      "P_IR",
      "kip/ft",
      "k_h * (0.5 * gamma_r * H + q_facing) * H",
      { k_h, q_facing, H, gamma_r: gamma_s },
      "Inertia of the facing, and of the fill within half the height behind it",
      "11.10.7.1",
    ),
);

/** Rupture and pullout of each layer at Extreme Event I. */
export const seismicInternalStability = defineProcedure(
  { id: "walls.seismicInternalStability", ref: "11.10.7.2", title: "Layers in an earthquake", evidence: "unconfirmed" },
  (basis, args: Mass & { q: Stress; type: Steel; layers: readonly StaticLayer[] }): { layers: SeismicLayer[] } => {
    const { k_h, gamma_EQ, q_facing, H, gamma_s, q, type, layers } = args;
    const { phi_te, phi_pe, r_F } = seismicFactors(basis, { type });
    const given = { k_h, gamma_EQ, q_facing, H, gamma_s, q, n: layers.length, phi_te, phi_pe, r_F };
    const inertia = "k_h * (0.225 * gamma_s * H + q_facing) * H";
    const P_i = step("P_i", "kip/ft", inertia, given, "Inertia of the active zone and the facing", "11.10.7.2");
    const L_sum = state("L_sum", sum(layers.map(({ L_e }) => L_e)), "Sum of the lengths behind the active zone");
    assume(
      "In an earthquake the fill takes a load factor of 1.00. Published methods share the inertia among the layers either equally or by their lengths behind the active zone, and each layer takes the greater share.",
    );
    const share = L_sum.greaterThan(0) ? "P_i * max(1 / n, L_e / L_sum)" : "P_i / n";
    const run = ({ k_r, z_m, S_v, L_e, phi_t, phi_p, ...fixed }: StaticLayer): SeismicLayer => {
      const values = { ...given, P_i, L_sum, k_r, z_m, S_v, L_e, phi_t, phi_p, T_r: fixed.T_r, P_r: fixed.P_r };
      const T_md = step("T_md", "kip/ft", share, values, "Its share of the inertia");
      const tension = "k_r * (gamma_s * z_m + gamma_EQ * q) * S_v + T_md";
      const T_total = step("T_total", "kip/ft", tension, { ...values, T_md }, "Factored tension");
      const T_r = step("T_re", "kip/ft", "phi_te * T_r / phi_t", values, "Factored resistance to rupture");
      const P_r = step("P_re", "kip/ft", "phi_pe * r_F * P_r / phi_p", values, "Factored resistance to pullout");
      checkThat("Rupture in an earthquake", "T_total", "T_re", { T_total, T_re: T_r }, "11.10.7.2", "extreme");
      checkThat("Pullout in an earthquake", "T_total", "P_re", { T_total, P_re: P_r }, "11.10.7.2", "extreme");
      return { T_total, T_r, P_r };
    };
    return {
      layers: atStations({
        title: "Layers at Extreme Event I",
        stations: layers,
        location: (layer) => `Layer ${layers.indexOf(layer) + 1}`,
        run,
        row: ({ T_total, T_r, P_r }) => ({ T_total, T_re: T_r, P_re: P_r }),
      }),
    };
  },
);
