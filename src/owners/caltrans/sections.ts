import { amend, assume, checkThat, requirePositive, state, step, type Amendment } from "../../calc";
import { flexuralResistance } from "../../lrfd/concrete/sections/flexure";
import { connectorSpacing } from "../../lrfd/concrete/sections/interface-shear";
import { ductThicknessRatio, minimumStrength } from "../../lrfd/concrete/sections/materials";
import { prestressedTensionFactor } from "../../lrfd/concrete/sections/resistance-factors";
import {
  generalShearParameters,
  V_EFF_HOLLOW,
  V_EFF_SOLID,
  type Torsion,
} from "../../lrfd/concrete/sections/shear-strain";
import { wideStirrupSpacing } from "../../lrfd/concrete/sections/stirrup-limits";
import { CalcError, kip, ksi, type Force } from "../../units";
import { tabularShearParameters } from "../../lrfd/concrete/sections/shear-tables";
import { longTermDeflection } from "../../lrfd/concrete/sections/deflection";
import { shearResistance } from "../../lrfd/concrete/sections/shear";
import { needed } from "../../lrfd/concrete/sections/needed";
import { slabCracking } from "../../lrfd/concrete/sections/crack-control";
import { shearStress } from "../../lrfd/concrete/sections/shear-equations";

function shearWithTorsion({ shape, ...torsion }: Torsion, V_u: Force): Force {
  const [{ formula }, ref] = shape === "hollow" ? [V_EFF_HOLLOW, "5.8.2.1-7"] : [V_EFF_SOLID, "5.8.2.1-6"];
  if (shape === "hollow") needed({ d_s: torsion.d_s }, "for torsion in a box");
  return step("V_uT", "kip", formula, { ...torsion, V_u }, `Equivalent shear, ${shape} section`, ref);
}

export const amendments: readonly Amendment[] = [
  amend(ductThicknessRatio, {
    ref: "5.4.6.2",
    title: "Ducts take up to half the concrete's thickness",
    evidence: "text",
    value: 0.5,
  }),
  amend(wideStirrupSpacing, {
    ref: "5.8.2.7",
    title: "Stirrups are at most 18 in apart",
    evidence: "text",
    formula: "min(0.8 * d_v, 18 * inch)",
  }),
  amend(generalShearParameters, {
    ref: "5.8.3.4",
    title: "The general procedure for shear is that of Appendix B5",
    evidence: "text",
    procedure: (basis, section) => tabularShearParameters(basis, section),
  }),
  amend(tabularShearParameters, {
    ref: "B5.2",
    title: "With torsion, the tables are entered with the stress from the equivalent shear",
    evidence: "text",
    procedure: (basis, section, national) => {
      const { torsion, V_u, b_v, d_v, phi_v, V_p = kip.times(0) } = section;
      if (!torsion || !section.hasMinimum) return national(section);
      const web = { ...needed({ V_u, b_v, phi_v }, "with torsion"), d_v, V_p };
      return national({ ...section, v_u: shearStress(basis, { ...web, V_u: shearWithTorsion(torsion, web.V_u) }) });
    },
  }),
  amend(connectorSpacing, {
    ref: "5.8.4.2",
    title: "Rows of interface steel are at most 18 in apart",
    evidence: "text",
    formula: "min(18 * inch, h)",
  }),
  amend(minimumStrength, {
    ref: "5.4.2.1",
    title: "Reinforced concrete is at least 3.6 ksi",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.use !== "reinforced") return national(args);
      const { f_c_prime } = args;
      requirePositive({ f_c_prime });
      const f_c_min = state("f_c_min", ksi.times(3.6), "Least strength of reinforced concrete", "5.4.2.1");
      checkThat("Concrete strength", "f_c_min", "f_c_prime", { f_c_min, f_c_prime }, "5.4.2.1", "detailing");
      return { f_c_min };
    },
  }),
  amend(prestressedTensionFactor, {
    ref: "5.5.4.2.1",
    title: "Tension-controlled prestressed sections take 0.95 unless they are precast in one piece",
    evidence: "text",
    procedure: (_basis, { precast }) =>
      precast
        ? state<number>("phi_t", 1, "Resistance factor, tension-controlled precast section", "5.5.4.2.1")
        : state<number>("phi_t", 0.95, "Resistance factor, taken as cast in place or spliced", "5.5.4.2.1"),
  }),
  amend(flexuralResistance, {
    ref: "5.7.2.1",
    title: "Beams without prestress reach a net tensile strain of 0.004",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      if (!args.A_ps?.greaterThan(0) && !args.A_psu?.greaterThan(0))
        checkThat(
          "Least net tensile strain",
          "0.004",
          "epsilon_t",
          { epsilon_t: result.epsilon_t },
          "5.7.2.1",
          "detailing",
        );
      return result;
    },
  }),
  amend(longTermDeflection, {
    ref: "5.7.3.6.2",
    title: "Cast-in-place prestressed members take a long-term factor of 3.0 on the gross section",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (!args.postTensioned) return national(args);
      if (args.inertia !== "gross")
        throw new CalcError('Caltrans 5.7.3.6.2 needs inertia: "gross" for a prestressed member', {
          code: "missing-input",
        });
      const k_lt = state<number>("k_lt", 3, "Long-term factor, prestressed", "5.7.3.6.2");
      const values = { k_lt, Delta_i: args.Delta_i };
      return { k_lt, Delta_lt: step("Delta_lt", "in", "k_lt * Delta_i", values, "Long-term deflection", "5.7.3.6.2") };
    },
  }),
  amend(shearResistance, {
    ref: "5.8.2.1, 5.8.2.9",
    title: "Torsion adds to the shear resisted, and a grouted duct narrows a spliced girder's web",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const { duct, torsion, V_u, d_v, f_c_prime } = args;
      const b_v =
        duct?.grouted && !duct.castInPlaceBox
          ? step(
              "b_v",
              "in",
              "b_w - min(phi_duct / 4, 1 * inch)",
              { b_w: args.b_v, phi_duct: duct.diameter },
              "Web width, taken as in a spliced girder",
              "5.8.2.9",
            )
          : args.b_v;
      const result = national({ ...args, b_v });
      if (!torsion) return result;
      const { T_u, A_o, b_e } = torsion;
      const section = { T_u, A_o, b_e, ...needed({ V_u }, "with torsion"), b_v, d_v, f_c_prime };
      const hollow =
        torsion.shape === "hollow" && needed({ d_s: torsion.d_s, b_e: torsion.b_e }, "for torsion in a box");
      const V_uT = shearWithTorsion(torsion, section.V_u);
      checkThat("Shear with torsion", "V_uT", "V_r", { V_uT, V_r: result.V_r }, "5.8.2.1-5a", "strength");
      if (hollow) {
        requirePositive(hollow);
        const stress = "V_u / (b_v * d_v) + T_u / (2 * A_o * b_e)";
        checkThat(
          "Crushing under shear and torsion",
          stress,
          "0.474 * sqrt(f_c_prime / ksi) * ksi",
          section,
          "5.8.2.1-8",
          "strength",
        );
      }
      return result;
    },
  }),
  amend(slabCracking, {
    ref: "5.7.3.4",
    title: "A slab that is the bridge's deck takes Class 2 exposure, and a top cover of 2.5 in for crack control",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const { slabBridge, face, h, d_b } = args;
      if (!slabBridge) {
        assume("The slab is not a slab bridge or a deck.", "5.7.3.4");
        return national(args);
      }
      const gamma_e = step(
        "gamma_e",
        "1",
        "min(gamma_e, 0.75)",
        { gamma_e: args.gamma_e },
        "Exposure factor",
        "5.7.3.4",
      );
      const d_c =
        face === "top"
          ? step("d_c", "in", "2.5 * inch + d_b / 2", { d_b }, "Cover for crack control", "5.7.3.4")
          : args.d_c;
      return { h, d_c, gamma_e };
    },
  }),
];
