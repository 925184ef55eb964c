/** Development of straight deformed bars. */
import {
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
  type Basis,
} from "../../../../calc";
import { bar, type BarSize } from "../../../../catalog/bars";
import { CalcError, inch, ksi, type Area, type Length, type Stress } from "../../../../units";
import {
  densityFactor,
  requireAnswer,
  requireCount,
  requireStrength,
  requireYield,
  type ConcreteArguments,
} from "../limits";

export type Coating = "uncoated" | "epoxy";

export const isEpoxy = (coating: Coating): boolean => choose("the coating", coating, { uncoated: false, epoxy: true });

/** The steel that analysis requires and the steel provided, where the bars need not reach yield. */
export interface ExcessSteel {
  A_s_req: Area;
  A_s: Area;
}

export const basicTensionLength = defineEquation({
  ref: "5.10.8.2.1a-2",
  title: "Basic development length",
  evidence: "text",
  result: { l_db: "in" },
  inputs: { d_b: "in", f_y: "ksi", f_c_prime: "ksi", lambda: "1" },
  formula: "2.4 * d_b * f_y / sqrt(f_c_prime)",
  empirical: true,
  editions: {
    8: { evidence: "example" },
    10: { evidence: "secondary", formula: "0.17 * d_b * (f_y / (1.97 * lambda * f_c_prime ** 0.25)) ** 2" },
  },
});

export const modifiedTensionLength = defineEquation({
  ref: "5.10.8.2.1a-1",
  title: "Modified development length",
  evidence: "text",
  result: { l_d_calc: "in" },
  inputs: { l_db: "in", lambda_rl: "1", lambda_cf: "1", lambda_rc: "1", lambda_er: "1", lambda: "1" },
  formula: "l_db * min(lambda_rl * lambda_cf, 1.7) * lambda_rc * lambda_er / lambda",
  editions: {
    8: { evidence: "example" },
    // Here λ is part of the basic length, and no credit is taken for excess steel.
    10: { evidence: "secondary", formula: "l_db * min(lambda_rl * lambda_cf, 1.7) * lambda_rc" },
  },
});

const transverseIndex = defineEquation({
  ref: "5.10.8.2.1c-3",
  title: "Transverse reinforcement index",
  evidence: "text",
  result: { k_tr: "in" },
  inputs: { A_tr: "in^2", s_tr: "in", n: "1" },
  formula: "40 * A_tr / (s_tr * n)",
  editions: { 8: { evidence: "text" } },
});

export const confinementFactor = defineEquation({
  ref: "5.10.8.2.1c-2",
  covers: ["5.10.8.2.1c-1"],
  title: "Confinement factor",
  evidence: "text",
  result: { lambda_rc: "1" },
  inputs: { d_b: "in", c_b: "in", k_tr: "in" },
  formula: "min(max(d_b / (c_b + k_tr), 0.4), 1)",
  editions: {
    8: { evidence: "example" },
    // The 10th Edition's equation, without its terms for transverse steel and clamping.
    10: { evidence: "secondary", formula: "min(max(d_b / c_b, 0.3), 1)" },
  },
});

const excessRatio = defineEquation({
  ref: "5.10.8.2.1c-4",
  title: "Excess reinforcement factor",
  evidence: "text",
  result: { lambda_er: "1" },
  inputs: { A_s_req: "in^2", A_s: "in^2" },
  formula: "A_s_req / A_s",
  editions: { 8: { evidence: "text" } },
});

export function excessFactor(basis: Basis, excess: ExcessSteel | undefined): number {
  if (!excess) return state("lambda_er", 1, "The full yield strength is developed");
  const { A_s_req, A_s } = excess;
  requirePositive({ A_s_req, A_s });
  if (A_s_req.greaterThan(A_s))
    throw new CalcError(`A_s_req = ${A_s_req.toString()} is more than A_s = ${A_s.toString()}`);
  return excessRatio(basis, { A_s_req, A_s });
}

const BUNDLE_FACTORS = { 1: 1, 2: 1, 3: 1.2, 4: 1.33 };

function bundled(l_d: Length, bundle: number): Length {
  const factor = choose("the number of bars in a bundle", bundle, BUNDLE_FACTORS);
  if (factor === 1) return l_d;
  return step("l_d_bundle", "in", `${factor} * l_d`, { l_d }, `Each bar in a bundle of ${bundle}`, "5.10.8.2.3");
}

/** Checks the length provided, when it is given. */
export function checkLength(
  name: string,
  symbol: string,
  needed: Length,
  l_provided: Length | undefined,
  ref: string,
): void {
  if (l_provided === undefined) return;
  requireNonNegative({ l_provided });
  checkThat(name, symbol, "l_provided", { [symbol]: needed, l_provided }, ref, "detailing");
}

export interface TensionDevelopmentArguments extends ConcreteArguments {
  size: BarSize;
  f_y: Stress;
  coating: Coating;
  /** The bar is horizontal, with more than 12 in of fresh concrete cast below it. */
  topBar: boolean;
  /** The bar is vertical, so that the location factor for concrete above 10 ksi does not apply. */
  vertical?: boolean;
  /** Least clear cover to the bar. */
  cover: Length;
  /** Spacing of the bars or bundles, center to center. */
  s: Length;
  /** Steel `A_tr` at spacing `s` across the plane of splitting, along which `n` bars are developed. */
  transverse?: { A_tr: Area; s: Length; n: number };
  excess?: ExcessSteel;
  /** Bars in the bundle. */
  bundle?: 1 | 2 | 3 | 4;
  /** Embedment provided, to be checked. */
  l_provided?: Length;
}

export interface TensionDevelopment {
  l_db: Length;
  lambda_rl: number;
  lambda_cf: number;
  lambda_rc: number;
  lambda_er: number;
  l_d: Length;
}

/** The 12 in floor, apart so that an owner can put a factor before it. */
export const leastTensionLength = defineProcedure(
  {
    id: "concrete.leastTensionLength",
    ref: "5.10.8.2.1a",
    title: "Development length",
    evidence: "text",
    editions: { 8: { evidence: "example" }, 10: { evidence: "secondary" } },
  },
  (_basis, { l_d_calc }: { l_d_calc: Length; size: BarSize; f_c_prime: Stress }): Length =>
    step("l_d", "in", "max(l_d_calc, 12 * inch)", { l_d_calc }, "Development length", "5.10.8.2.1a"),
);

/** The 10th Edition's credits for transverse and excess steel are not confirmed, so none is taken. */
function withoutCredits(_basis: Basis, args: TensionDevelopmentArguments, national: (args: never) => unknown): unknown {
  if (args.transverse ?? args.excess)
    note("The 10th Edition's credits for transverse and excess steel are not taken.", "5.10.8.2.1c");
  return national({ ...args, transverse: undefined, excess: undefined } as never);
}

/** Development length of a straight deformed bar in tension, No. 11 or smaller. */
export const tensionDevelopment = defineProcedure(
  {
    id: "concrete.tensionDevelopment",
    ref: "5.10.8.2.1",
    title: "Development length in tension",
    evidence: "text",
    editions: { 8: { evidence: "example" }, 10: { evidence: "secondary", procedure: withoutCredits } },
  },
  (basis, args: TensionDevelopmentArguments): TensionDevelopment => {
    const { size, f_y, f_c_prime, topBar, cover, s, transverse, bundle = 1 } = args;
    const single = state("d_b", bar(size).d_b, `Diameter of a No. ${size} bar`);
    requireRange("size", size, [null, 11], "5.10.8.2.1");
    requireYield(f_y, 100, "5.10.8.2");
    requirePositive({ cover, s });
    requireAnswer({ topBar });
    requireCount({ bundle });
    if (topBar && args.vertical) throw new CalcError("a bar cannot be both a topBar and vertical");
    const lambda = densityFactor(args, 15, "5.10.8.2.1");
    const l_db = basicTensionLength(basis, { d_b: single, f_y, f_c_prime, lambda });
    const d_b =
      bundle === 1
        ? single
        : step(
            "d_b",
            "in",
            "d_bar * sqrt(n_b)",
            { d_bar: single, n_b: bundle },
            "Diameter of the bundle, for the factors",
            "5.10.8.2.3",
          );
    if (s.lessThan(d_b)) throw new CalcError(`s = ${s.toString()} is less than the bar's diameter`);
    const highStrength = f_c_prime.greaterThan(ksi.times(10));
    const [location, why] = topBar
      ? [1.3, "More than 12 in of fresh concrete is cast below"]
      : highStrength && !args.vertical
        ? [1.3, "Horizontal bar in concrete above 10 ksi"]
        : [1, args.vertical ? "Vertical bar" : "Not a top bar"];
    const lambda_rl = state("lambda_rl", location, why, "5.10.8.2.1b");
    const lambda_cf = isEpoxy(args.coating)
      ? step(
          "lambda_cf",
          "1",
          "cover < 3 * d_b || s - d_b < 6 * d_b ? 1.5 : 1.2",
          { cover, s, d_b },
          "Epoxy coating",
          "5.10.8.2.1b",
        )
      : state("lambda_cf", 1, "Uncoated bar", "5.10.8.2.1b");
    const c_b = step(
      "c_b",
      "in",
      "min(cover + d_b / 2, s / 2)",
      { cover, d_b, s },
      "Cover or half the spacing",
      "5.10.8.2.1c",
    );
    if (transverse) {
      requirePositive({ A_tr: transverse.A_tr, s_tr: transverse.s });
      requireCount({ n: transverse.n });
    }
    const k_tr = transverse
      ? transverseIndex(basis, { A_tr: transverse.A_tr, s_tr: transverse.s, n: transverse.n })
      : state("k_tr", inch.times(0), "No transverse steel is counted");
    const lambda_rc = confinementFactor(basis, { d_b, c_b, k_tr });
    const lambda_er = excessFactor(basis, args.excess);
    const l_d_calc = modifiedTensionLength(basis, { l_db, lambda_rl, lambda_cf, lambda_rc, lambda_er, lambda });
    const l_d = bundled(leastTensionLength(basis, { l_d_calc, size, f_c_prime }), bundle);
    if (highStrength) note("Provide at least No. 3 transverse bars at 12 in along this length.", "5.10.8.2.1");
    if (f_y.greaterThan(ksi.times(75)))
      note(
        "Provide the transverse steel of Art. 5.7.2.5 (beams) or 5.10.4.3 (columns) along this length.",
        "5.10.8.2.1",
      );
    checkLength("Development in tension", "l_d", l_d, args.l_provided, "5.10.8.2.1a");
    return { l_db, lambda_rl, lambda_cf, lambda_rc, lambda_er, l_d };
  },
);

const basicCompressionLength = defineEquation({
  ref: "5.10.8.2.2a-2",
  covers: ["5.10.8.2.2a-3"],
  title: "Basic development length",
  evidence: "text",
  result: { l_db: "in" },
  inputs: { d_b: "in", f_y: "ksi", f_c_prime: "ksi" },
  formula: "max(0.63 * d_b * f_y / sqrt(f_c_prime), 0.3 * d_b * f_y)",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

const compressionLength = defineEquation({
  ref: "5.10.8.2.2a-1",
  title: "Development length",
  evidence: "text",
  result: { l_d: "in" },
  inputs: { l_db: "in", lambda_er: "1", lambda_rc: "1" },
  formula: "max(l_db * lambda_er * lambda_rc, 8 * inch)",
});

export interface CompressionDevelopmentArguments extends Pick<
  TensionDevelopmentArguments,
  "size" | "f_y" | "f_c_prime" | "excess" | "bundle" | "l_provided"
> {
  /** The bar is inside a spiral of at least 0.25 in bar, at a pitch of no more than 4 in. */
  spiral?: boolean;
}

/** Development length of a deformed bar in compression. A hook adds nothing to it. */
export const compressionDevelopment = defineProcedure(
  {
    id: "concrete.compressionDevelopment",
    ref: "5.10.8.2.2",
    title: "Development length in compression",
    evidence: "text",
  },
  (basis, args: CompressionDevelopmentArguments): { l_db: Length; l_d: Length } => {
    const { size, f_y, f_c_prime, spiral } = args;
    requireStrength(f_c_prime, 10, "5.10.8.2.2");
    requireYield(f_y, 100, "5.10.8.2");
    const d_b = state("d_b", bar(size).d_b, `Diameter of a No. ${size} bar`);
    const l_db = basicCompressionLength(basis, { d_b, f_y, f_c_prime });
    const lambda_rc = state(
      "lambda_rc",
      spiral ? 0.75 : 1,
      spiral ? "Inside a close spiral" : "No spiral is counted",
      "5.10.8.2.2b",
    );
    const lambda_er = excessFactor(basis, args.excess);
    const l_d = bundled(compressionLength(basis, { l_db, lambda_er, lambda_rc }), args.bundle ?? 1);
    checkLength("Development in compression", "l_d", l_d, args.l_provided, "5.10.8.2.2a");
    return { l_db, l_d };
  },
);
