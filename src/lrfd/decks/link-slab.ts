import {
  assume,
  checkThat,
  defineProcedure,
  givens,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
  table,
} from "../../calc";
import { bar } from "../../catalog/bars";
import { CalcError, inch, rad, type Angle, type Length, type Moment, type Stress, type UnitWeight } from "../../units";
import { barModulus, crackControl, crackedSection, densityFactor, modulus, ruptureModulus } from "../concrete/sections";
import type { DeckBars } from "./transverse-bars";

/** A simple span beside the link slab, with its midspan deflection or its end rotation under service live load. */
export type LinkedSpan = {
  L: Length;
  /** Length of this span over which the slab is debonded: 5 to 7% of `L`. */
  L_debond: Length;
} & ({ Delta_LL: Length } | { theta_LL: Angle });

export interface LinkSlabArguments {
  spans: readonly [LinkedSpan, LinkedSpan];
  /** Between the ends of the beams. */
  gap: Length;
  /** Full thickness, which is the deck's. */
  h: Length;
  f_c_prime: Stress;
  w_c: UnitWeight;
  f_y: Stress;
  /** The top longitudinal bars, and the clear cover to them. */
  bars: DeckBars & { cover: Length };
}

/** Moments are for a strip 12 in wide. */
export interface LinkSlab {
  L_ls: Length;
  theta: Angle;
  M_ls: Moment;
  M_cr: Moment;
  /** Stress in the bars; absent where the slab does not crack. */
  f_ss?: Stress;
}

function endRotation(span: LinkedSpan, index: number): number {
  const { L, L_debond } = span;
  requirePositive({ L, L_debond });
  requireRange(`spans[${index}].L_debond / L`, L_debond.over(L), [0.05, 0.07], "MassDOT BM 3.5.2.8");
  const [name, description] = [`theta_${index + 1}`, `End rotation of span ${index + 1}, in radians`];
  if ("theta_LL" in span && "Delta_LL" in span)
    throw new CalcError(`give spans[${index}] either Delta_LL or theta_LL, not both`, { code: "conflicting-inputs" });
  if ("theta_LL" in span) {
    requireNonNegative({ theta_LL: span.theta_LL });
    return state(name, span.theta_LL.in(rad), description);
  }
  requireNonNegative({ Delta_LL: span.Delta_LL });
  return step(name, "1", "3.2 * Delta_LL / L", { Delta_LL: span.Delta_LL, L }, description, "3.5.2.8");
}

/** Checks a debonded slab that joins two simple spans over a pier, for the moment that their live load rotation imposes. */
export const linkSlab = defineProcedure(
  {
    id: "decks.linkSlab",
    ref: "3.5.2.8",
    title: "Link slab",
    evidence: "text",
    source: { document: "MassDOT BM", edition: "Chapter 3" },
  },
  (basis, { spans, gap, h, f_c_prime, w_c, f_y, bars }: LinkSlabArguments): LinkSlab => {
    if ((spans.length as number) !== 2) throw new CalcError("spans must list the two spans that the slab joins");
    const { s, cover } = bars;
    const { d_b, A_b } = bar(bars.size);
    requirePositive({ h, f_y, s, cover });
    requireNonNegative({ gap });
    givens("Link slab", {
      h: [h, "Thickness"],
      gap: [gap, "Between the ends of the beams"],
      f_c_prime: [f_c_prime, "Strength of the concrete"],
      w_c: [w_c, "Its unit weight"],
      f_y: [f_y, "Yield strength of the bars"],
      s: [s, `Spacing of the No. ${bars.size} top longitudinal bars`],
      cover: [cover, "Their clear cover"],
    });
    table(
      "Spans",
      spans.map(({ L, L_debond }, index) => ({ Span: index + 1, L, L_debond })),
    );
    assume(
      "Both spans are designed as simple spans, and stand on elastomeric bearings without anchor bolts. The slab has no shear connectors.",
      "3.5.2.8",
    );
    assume(
      "Not checked for the link slab: its transverse bars, which are the deck's, and the laps of its longitudinal bars.",
      "3.5.2.8",
    );
    const rotations = { theta_1: endRotation(spans[0], 0), theta_2: endRotation(spans[1], 1) };
    const theta = step("theta", "1", "max(theta_1, theta_2)", rotations, "Controlling rotation");
    const L_ls = step(
      "L_ls",
      "ft",
      "L_debond_1 + gap + L_debond_2",
      { L_debond_1: spans[0].L_debond, L_debond_2: spans[1].L_debond, gap },
      "Length of the link slab",
      "3.5.2.8",
    );
    const b = state("b", inch.times(12), "Width of the strip");
    const I_ls = step("I_ls", "in^4", "b * h ** 3 / 12", { b, h }, "Moment of inertia", "3.5.2.8");
    const E_c = modulus(basis, { f_c_prime, w_c });
    const M_ls = step(
      "M_ls",
      "kip*ft",
      "2 * E_c * I_ls * theta / L_ls",
      { E_c, I_ls, theta, L_ls },
      "Negative moment",
      "3.5.2.8",
    );
    const f_r = ruptureModulus(basis, { f_c_prime, lambda: densityFactor(basis, { w_c }) });
    const M_cr = step("M_cr", "kip*ft", "f_r * I_ls / (h / 2)", { f_r, I_ls, h }, "Cracking moment", "3.5.2.8");
    const result = { L_ls, theta: rad.times(theta), M_ls, M_cr };
    if (M_ls.lessThan(M_cr)) {
      checkThat("Link slab uncracked", "M_ls", "M_cr", { M_ls, M_cr }, "3.5.2.8", "service");
      note("The deck's ordinary longitudinal bars suffice.", "3.5.2.8");
      return result;
    }
    note("The slab cracks, so its bars are designed by working stress.", "3.5.2.8");
    const A_s = step("A_s", "in^2", "A_b * b / s", { A_b, b, s }, "Steel in the strip");
    const d_c = step("d_c", "in", "cover + d_b / 2", { cover, d_b }, "Cover to the bars' center");
    const d_s = step("d_s", "in", "h - d_c", { h, d_c }, "Depth to the bars");
    const n = step("n", "1", "E_s / E_c", { E_s: barModulus(basis), E_c }, "Modular ratio");
    const { f_ss } = crackedSection(basis, { b, d_s, A_s, n, M_s: M_ls });
    checkThat("Stress in the link slab's bars", "f_ss", "0.4 * f_y", { f_ss, f_y }, "3.5.2.8", "service");
    crackControl(basis, { s, f_ss, f_y, d_c, h, gamma_e: state("gamma_e", 0.75, "Class 2 exposure", "3.5.2.8") });
    return { ...result, f_ss };
  },
);
