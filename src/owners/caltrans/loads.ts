import { amend, note, part, requirePositive, requireRange, state, step, type Amendment } from "../../calc";
import { designTemperatures } from "../../lrfd/bearings/movement";
import { momentSkewFactor, shearSkewFactor } from "../../lrfd/distribution/girders";
import { effectiveFlangeWidth, tributaryWidth, type EffectiveWidthArguments } from "../../lrfd/distribution/widths";
import { wholeWidthFactors } from "../../lrfd/distribution/whole-width";
import { responseModification, seismicCoefficient, seismicConnectionForce } from "../../lrfd/loads";
import { seismicSpectrum, supportLength } from "../../lrfd/loads";
import { liveFactors, settlementFactor } from "../../lrfd/loads/load-factors";
import { leastLoadModifier, loadModifier } from "../../lrfd/loads/modifiers";
import { temperatureChange } from "../../lrfd/loads/temperature";
import { CalcError, deg, type Length } from "../../units";
import { narrowBox } from "./narrow-boxes";
import { vehicleAmendments } from "./vehicles";

/** The full width `b`, less shear lag where the spacing is large beside the span. */
function laggedWidth(name: string, b: Length, args: EffectiveWidthArguments): Length {
  const { L, girder } = args;
  const r = step("r", "1", "b / L", { b, L }, "Spacing over span");
  if (r <= 0.32) return step(name, "in", "b", { b }, "Full width, as $r$ is 0.32 or less", "4.6.2.6.1-2");
  if (!girder)
    throw new CalcError("the spacing is over 0.32 L, so the least width needs girder: { t_s, t_w, b_f }", {
      code: "missing-input",
    });
  requirePositive(girder);
  const b_min =
    args.position === "interior"
      ? step("b_min", "in", "min(L / 4, 12 * t_s + max(t_w, b_f / 2))", { L, ...girder }, "Least width")
      : step(
          "b_min",
          "in",
          "b_int / 2 + min(L / 8, 6 * t_s + max(t_w / 2, b_f / 4))",
          {
            L,
            ...girder,
            b_int: part("The interior girder beside it", () =>
              laggedWidth("b_int", args.S, { ...args, position: "interior" }),
            ),
          },
          "Least width, exterior girder",
        );
  return step(
    name,
    "in",
    "min(max((1.24 - 0.74 * r) * b, b_min), b)",
    { r, b, b_min },
    "Effective width",
    "4.6.2.6.1-3",
  );
}

export const amendments: readonly Amendment[] = [
  ...vehicleAmendments,
  amend(loadModifier, {
    ref: "C1.3.3 to C1.3.5",
    title: "Load modifiers are 1.0",
    evidence: "text",
    procedure: () => state("eta", 1, "Ductility, redundancy and importance are each taken as 1.0"),
  }),
  amend(leastLoadModifier, {
    ref: "C1.3.3 to C1.3.5",
    title: "A load modifier given directly is at least 1.0",
    evidence: "text",
    value: 1,
  }),
  amend(liveFactors["Extreme Event I"], {
    ref: "3.4.1",
    title: "No live load with an earthquake on an ordinary standard bridge",
    evidence: "text",
    value: 0,
  }),
  amend(settlementFactor, {
    ref: "3.4.1",
    title: "The preset settlements of 1 in and 2 in take a factor of 0.5",
    evidence: "text",
    value: 0.5,
  }),
  ...[seismicSpectrum, seismicCoefficient, seismicConnectionForce, supportLength, responseModification].map((each) =>
    amend(each, {
      ref: "3.10",
      title: "The Seismic Design Criteria replace this provision",
      evidence: "text",
      barred: "use the Caltrans Seismic Design Criteria",
    }),
  ),
  amend(wholeWidthFactors, {
    ref: "4.6.2.2.2b, 4.6.2.2.3a",
    title: "Total lanes on a box of one or two cells",
    evidence: "text",
    procedure: (_basis, args, national) => (args.N_b === 2 || args.N_b === 3 ? narrowBox(args) : national(args)),
  }),
  amend(temperatureChange, {
    ref: "3.12.2.1",
    title: "Forces come from half the range of temperature",
    evidence: "text",
    procedure: (basis, { material, climate }) => {
      const { T_min, T_max } = designTemperatures(basis, { material, climate });
      const half = step(
        "Delta_T",
        "degF",
        "(T_max - T_min) / 2",
        { T_max, T_min },
        "Rise and fall, whatever the setting",
      );
      return { rise: half, fall: half };
    },
  }),
  amend(momentSkewFactor, {
    ref: "4.6.2.2.2e",
    title: "Moment is not reduced for skew",
    evidence: "text",
    procedure: () => state("r_M", 1, "No reduction of moment for skew", "4.6.2.2.2e"),
  }),
  amend(shearSkewFactor, {
    ref: "Table 4.6.2.2.3c-1",
    title: "Skew correction of shear in a multicell box",
    evidence: "text",
    procedure: (_basis, girder, national) => {
      note("In a cast-in-place box or T-beam bridge, the factor acts on the shear from dead load too.", "4.6.2.2.6");
      if (girder.crossSection !== "multicell box") return national(girder);
      const { skew } = girder;
      requireRange("skew", skew, [null, deg.times(60)], "Table 4.6.2.2.3c-1");
      return girder.position === "exterior"
        ? step("r_V", "1", "1 + skew / (50 * deg)", { skew }, "Exterior web on the obtuse side")
        : step("r_V", "1", "1 + skew / (300 * deg)", { skew }, "Taken as the first interior web");
    },
  }),
  amend(effectiveFlangeWidth, {
    ref: "4.6.2.6.1",
    title: "Effective flange width falls on short spans",
    evidence: "text",
    procedure: (_basis, args) => {
      const { S, L } = args;
      requirePositive({ L });
      if (args.position === "interior") return laggedWidth("b_eff", tributaryWidth("b", args), args);
      const b = step("b", "in", "min(b_t, S)", { b_t: tributaryWidth("b_t", args), S }, "Full flange width");
      return laggedWidth("b_eff", b, args);
    },
  }),
];
