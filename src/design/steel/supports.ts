/** The girder at its bearings: the web or its stiffeners, and uplift. */
import { aside, atStations, checkThat, quietly, step } from "../../calc";
import { hl93 } from "../../lrfd/analysis";
import type { BeamResult } from "../../lrfd/analysis/continuous-beam";
import type { Envelope } from "../../lrfd/analysis/envelope";
import { bearingStiffener, unstiffenedBearing } from "../../lrfd/steel/girders";
import { leastReaction } from "../../lrfd/steel/girders/uplift";
import { ft, kip, max, min, sum, type Force } from "../../units";
import { greatest, placingFactors } from "./construction";
import { factoredForce, factorsFor, gravityCombinations, type Factors, type Loads, type Sense } from "./factors";
import type { Girder } from "./girder";
import { NEAR, sectionAt } from "./layout";

const NONE = kip.times(0);

function reactionsAt({ analysis }: Girder, i: number, { vehicle }: Factors, sense: Sense): Loads<Force> {
  const R = ({ reactions }: BeamResult): Force => reactions[i]?.R ?? NONE;
  const live = vehicle === "permit" ? analysis.permit?.envelope : analysis.live;
  return {
    DC: R(analysis.DC1).plus(R(analysis.DC2)),
    DW: R(analysis.DW),
    LL: live?.reactions[i]?.[`R_${sense}`] ?? NONE,
  };
}

function greatestReaction(girder: Girder, i: number): Force {
  const factors = greatest(gravityCombinations(girder.factors), (each) =>
    factoredForce(each, "max", reactionsAt(girder, i, each, "max")).in(kip),
  );
  const loads = reactionsAt(girder, i, factors, "max");
  const values = { ...factorsFor(factors, "max", loads), R_DC: loads.DC, R_DW: loads.DW, R_LL: loads.LL };
  return step(
    "R_u",
    "kip",
    "gamma_DC * R_DC + gamma_DW * R_DW + gamma_LL * R_LL",
    values,
    `Greatest factored reaction, at ${factors.name}`,
  );
}

/** The steel and each pour take their least factor where they hold the girder down, and a construction load that does is left off. */
function leastPlacingReaction({ basis, analysis, factors }: Girder, i: number): Force {
  const choices = placingFactors(basis);
  const [, gamma_min] = factors.strength.DC;
  const cases = analysis.casts.flatMap(({ name, loads }) => {
    const all = loads.map(({ reactions }) => reactions[i]?.R ?? NONE);
    const weights = all.slice(0, -1);
    const [R_down, R_up] = [sum(weights.map((R) => max(R, NONE))), sum(weights.map((R) => min(R, NONE)))];
    return choices.map((each) => ({ name, values: { ...each, gamma_min, R_down, R_up, R_con: all.at(-1) ?? NONE } }));
  });
  const { name, values } = greatest(
    cases,
    ({ values: v }) => -(gamma_min * v.R_down.in(kip) + v.gamma_DC * v.R_up.in(kip) + v.gamma_con * v.R_con.in(kip)),
  );
  const formula = [
    "gamma_min * R_down",
    values.R_up.lessThan(0) && "gamma_DC * R_up",
    values.R_con.lessThan(0) && "gamma_con * R_con",
  ]
    .filter(Boolean)
    .join(" + ");
  return step(
    "R_cast",
    "kip",
    formula,
    values,
    `Least reaction while the deck is placed, on casting ${name}`,
    "6.10.3.1",
  );
}

export function supports(girder: Girder): void {
  const { basis, args, layout, analysis } = girder;
  const g = args.distribution.g_deflection;
  let shared: Envelope | undefined;
  const least = (i: number, factors: Factors): Force => {
    const loads = reactionsAt(girder, i, factors, "min");
    const R_shared = (): Force => {
      shared ??= aside(() => hl93(basis, { ...analysis.beam, stations: [ft.times(0)], g_M: g, g_V: g }));
      return shared.reactions[i]?.R_min ?? NONE;
    };
    const values = { ...factorsFor(factors, "min", loads), R_DC: loads.DC, R_DW: loads.DW, R_LL: loads.LL };
    return leastReaction(basis, { ...values, ...(factors.name === "Strength I" && { R_shared }) });
  };
  atStations({
    title: "Bearings",
    stations: args.bearings.map((bearing, i) => ({ bearing, i })),
    location: ({ i }) => `Support ${i + 1}`,
    run: ({ bearing, i }) => {
      const support = i === 0 || i === args.bearings.length - 1 ? "end" : "interior";
      const x = layout.supports[i] ?? 0;
      const R_u = greatestReaction(girder, i);
      const R_min = least(
        i,
        greatest(gravityCombinations(girder.factors), (each) => -quietly(() => least(i, each)).in(kip)),
      );
      const R_cast = leastPlacingReaction(girder, i);
      const { T_r = NONE } = bearing;
      const holding = bearing.T_r ? "on the hold-down" : "with no hold-down";
      if (R_min.lessThan(0)) checkThat(`Uplift, ${holding}`, "-R_min", "T_r", { R_min, T_r }, "C3.4.1", "stability");
      if (R_cast.lessThan(0))
        checkThat(`Construction, uplift ${holding}`, "-R_cast", "T_r", { R_cast, T_r }, "6.10.3.1", "stability");
      for (const section of new Set([sectionAt(layout, x), sectionAt(layout, x + 2 * NEAR)])) {
        if ("N" in bearing) unstiffenedBearing(basis, { ...bearing, section, support, R_u });
        else bearingStiffener(basis, { ...bearing, section, support, R_u });
      }
      return { R_u, R_min, R_cast };
    },
    row: (reactions) => reactions,
  });
}
