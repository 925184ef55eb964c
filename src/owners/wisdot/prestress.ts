import { amend, checkThat, requirePositive, state, step, type Amendment } from "../../calc";
import { pretensionedModulus } from "../../lrfd/concrete/sections";
import { ksi, kip } from "../../units";
import { compositeDeckModulus } from "../../lrfd/concrete/sections/materials";
import { pretensionedMaterials } from "../../lrfd/concrete/prestress/beam-rules";
import { pretensionedShearResistance } from "../../lrfd/concrete/prestress/web-shear";
import { longitudinalTie } from "../../lrfd/concrete/sections/longitudinal-tie";
import { crackingShear } from "./girder-shear";

export const amendments: readonly Amendment[] = [
  amend(pretensionedModulus, {
    ref: "19.3.3.8",
    title: "Prestressed girders scale a modulus of 5,500 ksi at 6 ksi, and take the older national formula at release",
    evidence: "text",
    procedure: (_basis, { f_c_prime, f_ci_prime, w_c }) => {
      requirePositive({ f_c_prime, f_ci_prime, w_c });
      return {
        E_ci: step(
          "E_ci",
          "ksi",
          "33000 * (w_c / kcf) ** 1.5 * sqrt(f_ci_prime / ksi) * ksi",
          { w_c, f_ci_prime },
          "Modulus at transfer",
          "19.3.3.8",
        ),
        E_c: step(
          "E_c",
          "ksi",
          "5500 * ksi * sqrt(f_c_prime / (6 * ksi))",
          { f_c_prime },
          "Modulus in service",
          "19.3.3.8",
        ),
      };
    },
  }),
  amend(compositeDeckModulus, {
    ref: "19.3.3.8",
    title: "The deck on a prestressed girder scales a modulus of 4,125 ksi at 4 ksi",
    evidence: "text",
    procedure: (_basis, { f_c_prime }) => {
      requirePositive({ f_c_prime });
      return step(
        "E_c_deck",
        "ksi",
        "4125 * ksi * sqrt(f_c_prime / (4 * ksi))",
        { f_c_prime },
        "Modulus of the deck",
        "19.3.3.8",
      );
    },
  }),
  amend(pretensionedMaterials, {
    ref: "9.2",
    title: "Prestressed I-girders are 6 to 8 ksi",
    evidence: "text",
    procedure: (_basis, { f_c_prime }) => {
      const f_c_min = state("f_c_min", ksi.times(6), "Least strength of an I-girder", "9.2");
      checkThat("Concrete strength", "f_c_min", "f_c_prime", { f_c_min, f_c_prime }, "9.2", "detailing");
      checkThat("Greatest concrete strength", "f_c_prime", "8 * ksi", { f_c_prime }, "9.2", "detailing");
      return { f_c_min };
    },
  }),
  amend(pretensionedShearResistance, {
    ref: "19.3.3.16",
    title: "A girder's concrete resists the lesser of the shears that crack it in flexure and in the web",
    evidence: "text",
    procedure: crackingShear,
  }),
  amend(longitudinalTie, {
    ref: "19.3.3.16",
    title: "The tie at a girder's bearing takes no relief from draped strands",
    evidence: "text",
    procedure: (_basis, args, national) =>
      national(
        args.atBearing && args.V_p?.greaterThan(0)
          ? { ...args, V_p: state("V_p", kip.times(0), "Not counted at the bearing", "19.3.3.16") }
          : args,
      ),
  }),
];
