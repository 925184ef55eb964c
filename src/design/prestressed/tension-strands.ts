/** The strands on the flexural tension side at a section, and the stress that they can develop there. */
import { aside, note, solved, state, step } from "../../calc";
import { kept, mark } from "../../calc/branches";
import { context } from "../../calc/recorder";
import { magnitudeOf, unitOf, withUnit } from "../../units/quantity";
import { strandDevelopment } from "../../lrfd/concrete/prestress";
import { flexuralResistance } from "../../lrfd/concrete/sections";
import type { FlexuralResistance, FlexureArguments } from "../../lrfd/concrete/sections/flexure";
import { inch, type Area, type Length, type Stress } from "../../units";
import type { GirderModel } from "./girder-model";
import type { GirderPrestress } from "./prestress";
import { endDistance, resultant, strandsAt, transferred, type StrandsAtSection } from "./strand-layout";

/** The strands bonded at a station in the lower half of the composite depth. */
export interface TensionStrands {
  A_ps: Area;
  /** Depth to the centroid of their force, from the top of the deck. */
  d_p: Length;
  /** Their stress at nominal resistance if fully developed, and the depth of the stress block then. */
  f_ps: Stress;
  a: Length;
  /** The mean stress that they can develop here. */
  f_px: Stress;
  /** The longest of their development lengths. */
  l_d: Length;
  /** The share of their force that is past transfer. */
  k_t: number;
  /** The section, as `flexuralResistance` takes it. */
  section: FlexureArguments;
  /** Its resistance, where all the strands are fully developed. */
  developed?: FlexuralResistance;
}

/** Below the deck the block is as wide as the top flange while it stays in that flange, and otherwise as the web. */
function compressionZone(
  { basis, args, b_eff, block, section: { h_c } }: GirderModel,
  { f_pe }: GirderPrestress,
  { A_ps, d_p, d_t }: { A_ps: Area; d_p: Length; d_t: Length },
): { section: FlexureArguments; full: FlexuralResistance } {
  const { girder, deck, strand } = args;
  const { f_pu, f_py } = strand;
  const wide = {
    A_ps,
    d_p,
    d_t,
    f_pu,
    f_py,
    f_pe,
    precast: true,
    b: b_eff,
    h_f: deck.t_s,
    b_w: block.b_w,
    f_c_prime: block.f_c_prime,
  };
  const full = aside(() => flexuralResistance(basis, wide));
  if (full.a.atMost(h_c.minus(girder.h).plus(girder.t_tf))) return { section: wide, full };
  note("The stress block passes below the top flange, so only the width of the web is counted under the deck.");
  const section = { ...wide, b_w: girder.b_w };
  return { section, full: aside(() => flexuralResistance(basis, section)) };
}

const zones = new WeakMap<GirderPrestress, Map<string, (d_p: number) => ReturnType<typeof compressionZone>>>();

/** Straight strands give one zone over a long length, so a search finds it once. */
const sharedZone: typeof compressionZone = (model, prestress, strands) => {
  if (context().scope || context().asked) return compressionZone(model, prestress, strands);
  const known = zones.get(prestress) ?? new Map<string, (d_p: number) => ReturnType<typeof compressionZone>>();
  const [{ A_ps, d_p, d_t }, unit] = [strands, unitOf(strands.d_p)];
  const key = `${magnitudeOf(A_ps)} ${magnitudeOf(d_t)}`;
  const zoneAt =
    known.get(key) ??
    kept((depth) => compressionZone(model, prestress, { A_ps, d_t, d_p: withUnit(depth, unit) as Length }));
  zones.set(prestress, known.set(key, zoneAt));
  return zoneAt(magnitudeOf(d_p));
};

/** Where the draped strands pass mid-depth and begin to count, from the bearing. */
export function midDepthCrossing({ args, section }: GirderModel): Length[] {
  const { draped } = args.pattern;
  const middle = section.h_c.over(2);
  if (!draped?.y_end.greaterThan(middle) || !draped.y_mid.lessThan(middle)) return [];
  const share = draped.y_end.minus(middle).over(draped.y_end.minus(draped.y_mid));
  return [draped.holdDown.plus(endDistance(args)).times(share).minus(endDistance(args))];
}

/** `z` is from the nearer end of the beam. */
export function tensionStrands(model: GirderModel, prestress: GirderPrestress, z: Length): TensionStrands {
  const { basis, args } = model;
  const [{ h_c }, { f_pe, l_t }, { A_p, d_b }] = [model.section, prestress, args.strand];
  const middle = h_c.over(2);
  const strands = strandsAt(args, z).filter(({ y }) => y.lessThan(middle));
  mark(strands.length);
  const all = resultant(strands);
  const from = { z, h_c, pattern: args.pattern };
  const N = solved("N", all.N, { from, description: "Strands bonded here, in the lower half of the depth" });
  const A_ps = step("A_ps", "in^2", "N * A_p", { N, A_p }, "Their area");
  const d_t = solved("d_t", h_c.minus(inch.times(Math.min(...strands.map(({ y }) => y.in(inch))))), {
    from,
    description: "Depth to the lowest of them",
  });
  const { section, full } = sharedZone(model, prestress, {
    A_ps,
    d_t,
    d_p: solved("d_p", h_c.minus(all.y), { from }),
  });
  const f_ps = state("f_ps", full.f_ps, "Their stress at nominal resistance, if fully developed", "5.6.3.1.1");
  const sameBond = (a: StrandsAtSection, b: StrandsAtSection): boolean =>
    Math.abs(a.l_px.in(inch) - b.l_px.in(inch)) < 1e-5;
  const groups = strands
    .filter((each, index) => !strands.slice(0, index).some((other) => sameBond(each, other)))
    .map((group) => {
      const count = resultant(strands.filter((each) => sameBond(each, group))).N;
      const l_px = solved("l_px", group.l_px, { from, description: `Bonded length of ${count} of them` });
      return {
        group,
        found: strandDevelopment(basis, {
          d_b,
          f_ps,
          f_pe,
          h: args.girder.h,
          debonded: group.kind === "debonded",
          l_px,
        }),
      };
    });
  const developed = (each: StrandsAtSection): number =>
    groups.find(({ group }) => sameBond(each, group))?.found.f_px.over(f_ps) ?? 0;
  const force = resultant(strands, developed);
  const bonded = [from, groups.map(({ found: { l_d, f_px } }) => [l_d, f_px])];
  const f_px = solved("f_px", f_ps.times(force.N / N), {
    from: bonded,
    description: "Mean stress that the strands can develop",
  });
  const y_ps = solved("y_ps", force.y, { from: bonded, description: "Centroid of their force, above the soffit" });
  const d_p = step("d_p", "in", "h_c - y_ps", { h_c, y_ps }, "Its depth");
  const past = resultant(strands, (each) => developed(each) * transferred(l_t)(each)).N / force.N;
  const k_t = solved("k_t", past, {
    from: [bonded, l_t],
    description: "Mean share of the transfer length that has passed",
  });
  const l_d = solved("l_d", inch.times(Math.max(...groups.map(({ found }) => found.l_d.in(inch)))), { from: bonded });
  const partial = force.N < N;
  return {
    A_ps,
    d_p,
    f_ps,
    a: full.a,
    f_px,
    l_d,
    k_t,
    section: Object.assign({}, section, { d_p, f_px: partial ? f_px : undefined }),
    developed: partial ? undefined : full,
  };
}
