import { amend, checkThat, requirePositive, requireRange, state, step, type Amendment } from "../../calc";
import { pretensionedModulus } from "../../lrfd/concrete/sections";
import { minimumStrength } from "../../lrfd/concrete/sections/materials";
import { debondedShearFactor } from "../../lrfd/concrete/sections/resistance-factors";
import { ksi } from "../../units";

export const amendments: readonly Amendment[] = [
  amend(pretensionedModulus, {
    ref: "5.1.1",
    title: "Pretensioned beams stronger than 6 ksi take the ACI 363 modulus at every age",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const { f_c_prime, f_ci_prime } = args;
      if (f_c_prime.in(ksi) <= 6 + 1e-9) return national(args);
      for (const [name, value] of Object.entries({ f_c_prime, f_ci_prime }))
        requireRange(name, value, [ksi.times(2.4), ksi.times(15)], "5.4.2.1");
      return {
        E_ci: step(
          "E_ci",
          "ksi",
          "(1265 * sqrt(f_ci_prime / ksi) + 1000) * ksi",
          { f_ci_prime },
          "Modulus at transfer",
          "5.1.1",
        ),
        E_c: step(
          "E_c",
          "ksi",
          "(1265 * sqrt(f_c_prime / ksi) + 1000) * ksi",
          { f_c_prime },
          "Modulus of elasticity of concrete",
          "5.1.1",
        ),
      };
    },
  }),
  amend(debondedShearFactor, {
    ref: "Memo to Designers 2023-01",
    title: "Beams with debonded strands keep the shear resistance factor of bonded ones",
    evidence: "text",
    value: 0.9,
  }),
  amend(minimumStrength, {
    ref: "5.4.3",
    title: "Pretensioned beams are at least 5 ksi",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.use !== "prestressed") return national(args);
      const { f_c_prime } = args;
      requirePositive({ f_c_prime });
      const f_c_min = state("f_c_min", ksi.times(5), "Least strength of a pretensioned beam", "5.4.3");
      checkThat("Concrete strength", "f_c_min", "f_c_prime", { f_c_min, f_c_prime }, "5.4.3", "detailing");
      return { f_c_min };
    },
  }),
];
