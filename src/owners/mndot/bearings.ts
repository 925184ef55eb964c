import { amend, aside, assume, checkThat, requireRange, state, step, type Amendment, type Basis } from "../../calc";
import {
  designTemperatures,
  elastomer,
  padCompression,
  padGeometry,
  padMovement,
  padProportions,
  padShearStrain,
  thermalMovement,
} from "../../lrfd/bearings";
import type { PadCompression, PadCompressionArguments } from "../../lrfd/bearings/method-a";
import { jointCriteria } from "../../lrfd/bearings/movement";
import { CalcError, degF, inch } from "../../units";

/** A plain pad meets the limit on a fixed bearing by the national rule, but a reinforced one would take more. */
function heldAsFixed(basis: Basis, { pad, P_s }: PadCompressionArguments, national: PadCompression): PadCompression {
  const { A } = aside(() => padGeometry(basis, { pad }));
  const limit = { sigma_max: national.sigma_max };
  const sigma_max = step("sigma_max", "ksi", "min(sigma_max, 0.88 * ksi)", limit, "On a fixed bearing", "14.3.3.2");
  const P_max = step("P_max", "kip", "sigma_max * A", { sigma_max, A }, "Greatest service load on it");
  if (P_s)
    checkThat(
      "Compressive stress on a fixed bearing",
      "P_s / A",
      "sigma_max",
      { P_s, A, sigma_max },
      "14.3.3.2",
      "service",
    );
  return { sigma_GS: national.sigma_GS, sigma_max, P_max };
}

export const amendments: readonly Amendment[] = [
  amend(designTemperatures, {
    ref: "14.2.1",
    title: "Bearings and joints take a range of 150 °F, about a setting temperature of 45 °F",
    evidence: "text",
    procedure: () => ({
      T_min: state("T_min", degF.times(-30), "Lowest", "14.2.1"),
      T_max: state("T_max", degF.times(120), "Highest", "14.2.1"),
      rise: degF.times(75),
      fall: degF.times(75),
    }),
  }),
  amend(padMovement, {
    ref: "14.3.3.3",
    title: "Pads take half the temperature range, factored by 1.3 for shear deformation and 1.0 for slip",
    evidence: "text",
    procedure: (basis, { material, climate, L }) => {
      const { T_min, T_max } = designTemperatures(basis, { material, climate });
      const Delta_T = step("Delta_T", "degF", "(T_max - T_min) / 2", { T_max, T_min }, "Half the range", "14.3.3.3");
      const Delta_o = thermalMovement(basis, { material, L, Delta_T });
      return {
        Delta_s: step("Delta_s", "in", "1.3 * Delta_o", { Delta_o }, "For shear deformation", "14.3.3.3"),
        Delta_u: step("Delta_u", "in", "1.0 * Delta_o", { Delta_o }, "For slip", "14.3.3.3.1"),
      };
    },
  }),
  amend(padProportions, {
    ref: "14.3.3.1.1",
    title: "Pads have a shape factor of 5 to 10 and sides within 2.5 to 1, and stability counts the elastomer alone",
    evidence: "text",
    procedure: (basis, { pad }) => {
      if ("D" in pad) throw new CalcError("MnDOT BDM 14.3.3.1.1 proportions rectangular pads only; give L and W");
      const { S_i, n_e, h_rt } = aside(() => padGeometry(basis, { pad }));
      const values = { S_i, n_e, h_rt, L: pad.L, W: pad.W };
      checkThat("Least shape factor", "5", "S_i", values, "14.3.3.1.1", "detailing");
      checkThat("Greatest shape factor", "S_i", "10", values, "14.3.3.1.1", "detailing");
      checkThat("Ratio of the sides", "max(L, W)", "2.5 * min(L, W)", values, "14.3.3.1.1", "detailing");
      if (pad.type !== "plain") checkThat("Range of Method A", "S_i ** 2 / n_e", "22", values, "14.8.2", "detailing");
      checkThat("Stability", "h_rt", "min(L, W) / 3", values, "14.3.3.1.1", "stability");
      return {};
    },
  }),
  amend(jointCriteria, {
    ref: "14.2.1, 14.2.2",
    title: "Strip seals open from 0.5 to 4 in (5 in on footbridges), with unfactored movement on typical bridges",
    evidence: "text",
    procedure: (_basis, { typical, pedestriansOnly }) => ({
      gamma_TU: state(
        "gamma_TU",
        typical ? 1 : 1.2,
        `Load factor for a ${typical ? "" : "non-"}typical bridge`,
        "14.2.1",
      ),
      W_min: state("W_min", inch.times(0.5), "Least opening", "14.2.2"),
      W_max: state(
        "W_max",
        inch.times(pedestriansOnly ? 5 : 4),
        `Greatest opening on a ${pedestriansOnly ? "footbridge" : "roadway"}`,
        "14.2.2",
      ),
    }),
  }),
  amend(padShearStrain, {
    ref: "14.3.3.1",
    title: "Pads are designed by Method A",
    evidence: "text",
    barred: "use Method A",
  }),
  amend(elastomer, {
    ref: "14.3.3.1",
    title: "Elastomer has a hardness of 60",
    evidence: "text",
    procedure: (_basis, given, national) => {
      if (!("hardness" in given)) throw new CalcError("MnDOT BDM 14.3.3.1 designs pads by Method A with hardness: 60");
      requireRange("hardness", given.hardness, [60, 60], "MnDOT BDM 14.3.3.1");
      return national(given);
    },
  }),
  amend(padCompression, {
    ref: "14.3.3 to 14.3.3.3",
    title: "Expansion pads are steel-reinforced, and fixed pads take at most 0.880 ksi",
    evidence: "text",
    procedure: (basis, args, national) => {
      if (args.pad.type !== "plain") return args.fixed ? heldAsFixed(basis, args, national(args)) : national(args);
      if (!args.fixed)
        throw new CalcError("a plain expansion pad is barred by MnDOT BDM 14.3.3.3: use a steel-reinforced one", {
          code: "barred",
        });
      assume(
        "Under a fixed curved plate, a cotton duck pad of the same size is supplied in place of the plain pad.",
        "14.3.3",
      );
      return national(args);
    },
  }),
];
