import { aside, checkThat, choose, defineProcedure, requireNonNegative, requirePositive, step } from "../../calc";
import type { Force, Stress } from "../../units";
import { padGeometry, type Pad } from "./pad";

export interface PadCompressionArguments {
  pad: Pad;
  G_min: Stress;
  /** Shear deformation is prevented, which raises the limits by 10%. */
  fixed: boolean;
  /** Service load, downward, without the dynamic load allowance. */
  P_s?: Force;
}

export interface PadCompression {
  /** The limit that the shape factor sets, before any increase for fixity. */
  sigma_GS: Stress;
  sigma_max: Stress;
  /** Greatest service load. */
  P_max: Force;
}

/** The compressive stress that Method A allows on a plain or steel-reinforced pad. */
export const padCompression = defineProcedure(
  { id: "bearings.padCompression", ref: "14.7.6.3.2", title: "Compressive stress, Method A", evidence: "example" },
  (basis, { pad, G_min, fixed, P_s }: PadCompressionArguments): PadCompression => {
    requirePositive({ G_min });
    const increase = choose("fixed", String(fixed), { true: "1.1 * ", false: "" });
    const { A, S_i } = aside(() => padGeometry(basis, { pad }));
    const [k, cap] = pad.type === "plain" ? ["1.00", "0.80"] : ["1.25", "1.25"];
    const sigma_GS = step(
      "sigma_GS",
      "ksi",
      `${k} * G_min * S_i`,
      { G_min, S_i },
      "Limit from the shape factor",
      "14.7.6.3.2",
    );
    const description = fixed ? "Stress allowed, with shear deformation prevented" : "Stress allowed";
    const sigma_max = step(
      "sigma_max",
      "ksi",
      `${increase}min(sigma_GS, ${cap} * ksi)`,
      { sigma_GS },
      description,
      "14.7.6.3.2",
    );
    const P_max = step("P_max", "kip", "sigma_max * A", { sigma_max, A }, "Greatest service load");
    if (P_s !== undefined) {
      requireNonNegative({ P_s });
      checkThat("Compressive stress", "P_s / A", "sigma_max", { P_s, A, sigma_max }, "14.7.6.3.2", "service");
    }
    return { sigma_GS, sigma_max, P_max };
  },
);

/** Checks the proportions that Method A needs: stability, and for a reinforced pad its range of application. */
export const padProportions = defineProcedure(
  { id: "bearings.padProportions", ref: "14.7.6.1, 14.7.6.3.6", title: "Proportions, Method A", evidence: "secondary" },
  (basis, { pad }: { pad: Pad }): object => {
    const { S_i, n_e, height: h_pad } = aside(() => padGeometry(basis, { pad }));
    if (pad.type !== "plain")
      checkThat("Range of Method A", "S_i ** 2 / n_e", "22", { S_i, n_e }, "14.7.6.1", "detailing");
    if ("D" in pad) checkThat("Stability", "h_pad", "D / 4", { h_pad, D: pad.D }, "14.7.6.3.6", "stability");
    else checkThat("Stability", "h_pad", "min(L, W) / 3", { h_pad, L: pad.L, W: pad.W }, "14.7.6.3.6", "stability");
    return {};
  },
);
