import { part, solved, step, valueText } from "../../calc";
import { slug } from "../../calc/identify";
import { inInches, momentsBelow, widthAt } from "../../catalog/precast/outline";
import { principalTension } from "../../lrfd/concrete/prestress";
import { inch, ksi, min, quantity, type Force, type Length, type Stress } from "../../units";
import type { Sense } from "./dead-loads";
import type { GirderModel } from "./girder-model";
import type { Prestressed } from "./stresses";

export const needsWebTension = ({ args }: GirderModel): boolean => args.f_c_prime.in(ksi) > 10 + 1e-9;

function atHeight(model: Prestressed, x: Length, sense: Sense, V_p: Force, y: Length): Stress {
  const {
    basis,
    args,
    section: { I_c, y_bc },
    factors,
    lambda,
  } = model;
  const { A_g, I_g, y_b, outline } = args.girder;
  const widths = inInches(outline);
  const below = momentsBelow(widths, y.in(inch));
  const about = (centroid: Length): number => below.A * centroid.in(inch) - below.Q;
  const values = {
    ...model.momentsAt(x),
    ...model.shearsAt(x, sense),
    ...model.effectiveAt(x),
    ...{
      A_g,
      I_g,
      y_b,
      I_c,
      y_bc,
      y,
      V_p,
      gamma_LL: factors.gamma_LL_III,
    },
    Q_g: solved("Q_g", quantity(about(y_b), "in^3"), {
      from: [outline, y, y_b],
      description: "First moment of the area below, about the girder's centroid",
    }),
    Q_c: solved("Q_c", quantity(about(y_bc), "in^3"), {
      from: [outline, y, y_bc],
      description: "The same about the composite centroid",
    }),
  };
  const V = step(
    "V",
    "kip",
    "abs((V_DC1 - V_p) * Q_g * I_c / (Q_c * I_g) + V_DC2 + V_DW + gamma_LL * V_LL)",
    values,
    "Service III shear, as if all acted on the composite section",
  );
  // Above the composite centroid live load moment adds compression, which need not be present with the shear.
  const composite = y.lessThan(y_bc) ? "M_DC2 + M_DW + gamma_LL * M_LL" : "M_DC2 + M_DW";
  const f_pcx = step(
    "f_pcx",
    "ksi",
    `P / A_g + (M_DC1 - P * e) * (y - y_b) / I_g + (${composite}) * (y - y_bc) / I_c`,
    values,
    "Longitudinal stress",
  );
  const b_w = solved("b_w", inch.times(widthAt(widths, y.in(inch))), {
    from: [outline, y],
    description: "Width there",
  });
  return principalTension(basis, { V, Q_g: values.Q_c, I_g: I_c, b_w, f_pcx, f_c_prime: args.f_c_prime, lambda }).f_min;
}

/** Height of the composite centroid, or of the top of the web if that is lower. */
export function upperWebLevel({ args, section }: GirderModel): Length {
  const { outline, b_w, y_b } = args.girder;
  const top = outline.filter(({ b }) => Math.abs(b.over(b_w) - 1) < 1e-9).at(-1)?.y ?? y_b;
  return solved("y_w", min(section.y_bc, top), { from: [section.y_bc, outline] });
}

/** Principal tension at the girder's centroid and at the upper level. */
export function checkWebTension(
  model: Prestressed,
  x: Length,
  sense: Sense,
  V_p: Force,
): { f_min_g: Stress; f_min_c: Stress } {
  const at = (words: string, y: Length): Stress =>
    part({ title: `At ${words}, ${valueText(y)}`, segment: slug(words) }, () => atHeight(model, x, sense, V_p, y));
  return {
    f_min_g: at("the girder's centroid", model.args.girder.y_b),
    f_min_c: at("the composite centroid or the top of the web", upperWebLevel(model)),
  };
}
