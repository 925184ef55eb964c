/** Splices of bars. */
import {
  assume,
  checkThat,
  choose,
  defineEquation,
  defineProcedure,
  note,
  orDefault,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
} from "../../../../calc";
import { bar, type BarSize } from "../../../../catalog/bars";
import { CalcError, ksi, type Area, type Force, type Length, type Stress } from "../../../../units";
import { requireStrength, requireYield } from "../limits";
import {
  checkLength,
  compressionDevelopment,
  tensionDevelopment,
  type TensionDevelopment,
  type TensionDevelopmentArguments,
} from "./development";

export interface TensionLapArguments extends Omit<TensionDevelopmentArguments, "excess"> {
  /** Class A needs twice the required steel along the lap, and no more than half of the bars spliced within it. */
  spliceClass: "A" | "B";
  /** Transverse distance between the two bars of a noncontact splice in a flexural member, to be checked. */
  s_lap?: Length;
}

/** Length `l_s` of a tension lap splice. It develops the full yield strength, so excess steel does not shorten it. */
export const tensionLapSplice = defineProcedure(
  {
    id: "concrete.tensionLapSplice",
    ref: "5.10.8.4.3a",
    title: "Lap splice in tension",
    evidence: "text",
    editions: { 8: { evidence: "example" }, 10: { evidence: "secondary" } },
  },
  (basis, args: TensionLapArguments): TensionDevelopment & { l_s: Length } => {
    const { spliceClass, s_lap } = args;
    const factor = choose("the splice class", spliceClass, { A: "l_d", B: "1.3 * l_d" });
    requireRange("size", args.size, [null, 11], "5.10.8.4.2a");
    const development = tensionDevelopment(basis, { ...args, excess: undefined, l_provided: undefined });
    const l_s = step(
      "l_s",
      "in",
      `max(${factor}, 12 * inch)`,
      { l_d: development.l_d },
      `Class ${spliceClass} lap`,
      "5.10.8.4.3a",
    );
    if (spliceClass === "A")
      note(
        "Class A needs twice the required steel along the lap, with no more than half of it spliced there.",
        "5.10.8.4.3a",
      );
    checkLength("Tension lap", "l_s", l_s, args.l_provided, "5.10.8.4.3a");
    if (s_lap !== undefined)
      checkThat(
        "Gap in a noncontact lap",
        "s_lap",
        "min(l_s / 5, 6 * inch)",
        { s_lap, l_s },
        "5.10.8.4.2a",
        "detailing",
      );
    return { ...development, l_s };
  },
);

const lapInputs = { m: "1", f_y: "ksi", d_b: "in" } as const;

const compressionLap = defineEquation({
  ref: "5.10.8.4.5a-1",
  title: "Lap for bars up to Grade 60",
  evidence: "text",
  result: { l_c: "in" },
  inputs: lapInputs,
  formula: "max(0.5 * m * f_y * d_b, 12)",
  empirical: true,
  editions: { 8: { evidence: "example" } },
});

const highStrengthCompressionLap = defineEquation({
  ref: "5.10.8.4.5a-2",
  title: "Lap for bars above Grade 60",
  evidence: "text",
  result: { l_c: "in" },
  inputs: lapInputs,
  formula: "max(m * (0.9 * f_y - 24) * d_b, 12)",
  empirical: true,
  editions: { 8: { evidence: "text" } },
});

export interface CompressionLapArguments {
  /** The bar, or the smaller of two sizes. */
  size: BarSize;
  /** The larger bar, where the two differ. */
  largerSize?: BarSize;
  f_y: Stress;
  f_c_prime: Stress;
  /** `"ties"` need an effective area of at least 0.0015 of the member's thickness times their spacing. */
  confinement: "none" | "ties" | "spiral";
  l_provided?: Length;
}

/** Length `l_c` of a compression lap splice. Below 3 ksi, m is 1.33 whatever the confinement. */
export const compressionLapSplice = defineProcedure(
  {
    id: "concrete.compressionLapSplice",
    ref: "5.10.8.4.5a",
    title: "Lap splice in compression",
    evidence: "text",
    editions: { 8: { evidence: "example" } },
  },
  (basis, args: CompressionLapArguments): { m: number; l_c: Length } => {
    const { size, largerSize = size, f_y, f_c_prime } = args;
    requireStrength(f_c_prime, 10, "5.10.8.4.5");
    requireYield(f_y, 100, "5.10.8.4");
    const d_b = state("d_b", bar(size).d_b, `Diameter of a No. ${size} bar`);
    requireRange("size", size, [null, 11], "5.10.8.4.5a");
    if (largerSize < size) throw new CalcError(`largerSize = ${largerSize} is smaller than size = ${size}`);
    const confined = choose("the confinement", args.confinement, {
      none: [1, "No confinement is counted"],
      ties: [0.83, "Within ties"],
      spiral: [0.75, "Within a spiral"],
    } as const);
    const [factor, why] = f_c_prime.lessThan(ksi.times(3)) ? [1.33, "Concrete below 3 ksi"] : confined;
    const m = state("m", factor, why, "5.10.8.4.5a");
    let l_c = (f_y.atMost(ksi.times(60)) ? compressionLap : highStrengthCompressionLap)(basis, { m, f_y, d_b });
    if (largerSize !== size) {
      const { l_d } = compressionDevelopment(basis, { size: largerSize, f_y, f_c_prime });
      l_c = step("l_c", "in", "max(l_c_small, l_d)", { l_c_small: l_c, l_d }, "Lap of the two sizes", "5.10.8.4.5a");
    }
    if (f_y.greaterThan(ksi.times(75)))
      note("Provide the transverse steel of Art. 5.7.2.5 (beams) or 5.10.4.3 (columns) along this lap.", "5.10.8.4");
    checkLength("Compression lap", "l_c", l_c, args.l_provided, "5.10.8.4.5a");
    return { m, l_c };
  },
);

export interface ColumnShaftLapArguments extends Omit<
  TensionLapArguments,
  "spliceClass" | "s_lap" | "topBar" | "vertical"
> {
  /** Distance between the column's bars and the shaft's, with the placing tolerance. */
  offset: Length;
  /** Expected yield strength, for an owner whose rule uses it. */
  f_ye?: Stress;
}

/** Embedment `l_ns` of column bars in an oversized shaft: a Class B lap `l_s`, plus the offset that a 45° strut crosses. */
export const columnShaftLap = defineProcedure(
  {
    id: "concrete.columnShaftLap",
    ref: "5.10.8.4.2a",
    title: "Noncontact lap of column bars in a shaft",
    evidence: "text",
  },
  (basis, args: ColumnShaftLapArguments): { l_s: Length; l_ns: Length } => {
    const { offset } = args;
    requireNonNegative({ offset });
    const { l_s } = tensionLapSplice(basis, {
      ...args,
      spliceClass: "B",
      topBar: false,
      vertical: true,
      l_provided: undefined,
    });
    assume(
      "Struts cross the offset at 45°, as the commentary's model has them, so the offset adds to the lap.",
      "C5.10.8.4.2a",
    );
    const l_ns = step("l_ns", "in", "l_s + offset", { l_s, offset }, "Embedment");
    note(
      "Where the offset is over both a fifth of the lap and 6 in, the shaft's spiral must meet Eq. 5.10.8.4.2a-1.",
      "5.10.8.4.2a",
    );
    checkLength("Embedment in the shaft", "l_ns", l_ns, args.l_provided, "5.10.8.4.2a");
    return { l_s, l_ns };
  },
);

const shaftSpiralSpacing = defineEquation({
  ref: "5.10.8.4.2a-1",
  title: "Greatest spacing of the shaft's transverse steel",
  evidence: "text",
  result: { s_max: "in" },
  inputs: { A_sp: "in^2", f_ytr: "ksi", l_s: "in", k: "1", A_l: "in^2", f_ul: "ksi" },
  formula: "2 * pi * A_sp * f_ytr * l_s / (k * A_l * f_ul)",
  valid: { k: [null, 1] },
  editions: { 8: { evidence: "text" } },
});

export interface ShaftSpliceSpiralArguments {
  /** Area of the shaft's spiral bar or hoop. */
  A_sp: Area;
  f_ytr: Stress;
  /** Required tension lap of the column bars. */
  l_s: Length;
  /** Area of all the column's longitudinal bars. */
  A_l: Area;
  /** Their tensile strength: 90 ksi for ASTM A615, 80 ksi for A706. */
  f_ul: Stress;
  /** Share of the column bars in tension at the nominal resistance. The default is 0.5. */
  k?: number;
  /** Pitch provided, to be checked. */
  s?: Length;
}

/** Greatest pitch of a shaft's spiral along a noncontact splice with the column's bars. */
export const shaftSpliceSpiral = defineProcedure(
  {
    id: "concrete.shaftSpliceSpiral",
    ref: "5.10.8.4.2a",
    title: "Shaft spiral at a noncontact splice",
    evidence: "text",
  },
  (basis, args: ShaftSpliceSpiralArguments): { s_max: Length } => {
    const { A_sp, f_ytr, l_s, A_l, f_ul, s } = args;
    const k = orDefault("k", args.k, 0.5, "Share of the column bars in tension", "C5.10.8.4.2a");
    requirePositive({ A_sp, f_ytr, l_s, A_l, f_ul, k });
    const s_max = shaftSpiralSpacing(basis, { A_sp, f_ytr, l_s, k, A_l, f_ul });
    if (s !== undefined)
      checkThat("Spiral pitch in the splice zone", "s", "s_max", { s, s_max }, "5.10.8.4.2a-1", "detailing");
    return { s_max };
  },
);

/** Force `P_req` that a full mechanical or welded splice must develop. `P_n`, the splice's strength, is checked if given. */
export const mechanicalSplice = defineProcedure(
  { id: "concrete.mechanicalSplice", ref: "5.10.8.4.2b", title: "Full mechanical or welded splice", evidence: "text" },
  (_basis, { size, f_y, P_n }: { size: BarSize; f_y: Stress; P_n?: Force }): { P_req: Force } => {
    requireYield(f_y, 100, "5.10.8.4");
    const P_req = step(
      "P_req",
      "kip",
      "1.25 * f_y * A_b",
      { f_y, A_b: bar(size).A_b },
      `Strength for a No. ${size} bar`,
      "5.10.8.4.2b",
    );
    if (P_n !== undefined) checkThat("Splice strength", "P_req", "P_n", { P_req, P_n }, "5.10.8.4.2b", "strength");
    return { P_req };
  },
);
