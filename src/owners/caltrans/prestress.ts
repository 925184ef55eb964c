import { amend, checkThat, requirePositive, requireRange, state, step, type Amendment } from "../../calc";
import { serviceStresses } from "../../lrfd/concrete/prestress/concrete-stresses";
import { debondedShareOfAll, debondedShareOfRow } from "../../lrfd/concrete/prestress/debonding";
import { postTensionedShortening } from "../../lrfd/concrete/prestress/elastic-shortening";
import { tendonStressLimit } from "../../lrfd/concrete/prestress/steel-limits";
import { CalcError, ft, quantity } from "../../units";
import { frictionCoefficients } from "../../lrfd/concrete/prestress/friction";

export const amendments: readonly Amendment[] = [
  amend(tendonStressLimit, {
    ref: "Table 5.9.3-1",
    title: "Post-tensioning is jacked to no more than 0.75 of its tensile strength",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.stage !== "before seating") return national(args);
      const { f_pu, f_py } = args;
      requirePositive({ f_pu, f_py });
      return step(
        "f_p_lim",
        "ksi",
        "min(0.75 * f_pu, 0.9 * f_py)",
        { f_pu, f_py },
        "Limit at jacking",
        "Table 5.9.3-1",
      );
    },
  }),
  amend(serviceStresses, {
    ref: "Table 5.9.4.2.2-1",
    title: "The precompressed zone has no tension under permanent loads",
    evidence: "text",
    procedure: (_basis, args, national) => {
      const result = national(args);
      const { f_bot_perm } = result;
      checkThat(
        "Tension, permanent loads",
        "max(-f_bot_perm, 0)",
        "0 * ksi",
        { f_bot_perm },
        "Table 5.9.4.2.2-1",
        "service",
      );
      return result;
    },
  }),
  amend(postTensionedShortening, {
    ref: "5.9.5.2.3b",
    title: "Post-tensioning loses half the elastic shortening, whatever the number of tendons",
    evidence: "text",
    formula: "0.5 * E_p / E_ci * f_cgp",
  }),
  amend(debondedShareOfRow, {
    ref: "5.11.4.3",
    title: "At most half of a row is debonded",
    evidence: "text",
    value: 0.5,
  }),
  // The figure is not legible in the copy consulted.
  amend(debondedShareOfAll, {
    ref: "5.11.4.3",
    title: "At most 33 percent of all strands are debonded",
    evidence: "unconfirmed",
    value: 0.33,
  }),
  amend(frictionCoefficients, {
    ref: "Table 5.9.5.2.2b-1",
    title: "Friction in galvanized duct rises with the tendon's length",
    evidence: "text",
    procedure: (_basis, args, national) => {
      if (args.duct !== "galvanized metal") return national(args);
      const { L, mu: given } = args;
      const ref = "Table 5.9.5.2.2b-1";
      if (!L) throw new CalcError(`Caltrans ${ref} needs the tendon's length L`, { code: "missing-input" });
      requirePositive({ L });
      const K = state("K", quantity(0.0002, "1/ft"), "Wobble coefficient", ref);
      if (L.greaterThan(ft.times(1200))) {
        if (!(given !== undefined && given > 0.25))
          throw new CalcError(
            `L = ${L.toString()} is over 1200 ft, so Caltrans ${ref} needs a mu above 0.25, from field data`,
            { code: "missing-input" },
          );
        return { K, mu: state("mu", given, "Friction factor, from field data", ref) };
      }
      const mu = step("mu", "1", "L < 600 * ft ? 0.15 : L < 900 * ft ? 0.2 : 0.25", { L }, "Friction factor", ref);
      if (given === undefined) return { K, mu };
      requireRange("mu", given, [mu, mu], ref);
      return { K, mu: given === mu ? mu : state("mu", given, "Friction factor, as given") };
    },
  }),
];
