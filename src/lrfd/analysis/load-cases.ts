/** Moving loads as cases, and the worst of them on one influence line. */
import { requireNonNegative, requirePositive } from "../../calc";
import type { Vehicle } from "../../catalog/vehicles";
import { axlesOf, peak, train, type Peak, type Train } from "../../mechanics/axle-train";
import { area, splitBySign, spreadOver, type Line } from "../../mechanics/influence-line";
import { CalcError, ft, kip, type ForcePerLength, type Length } from "../../units";
import { isValue } from "../../units/quantity";
import { KIP_PER_FT, read } from "./solver-units";

/** One way of loading a lane. Its effect is `factor` × ((1 + `IM`) × axles + lane). */
export interface LiveLoadCase {
  /** By default, from the vehicle's name. */
  name?: string;
  vehicle?: Vehicle;
  /** Dynamic load allowance on the axles, such as 0.33. It is required with a vehicle. */
  IM?: number;
  /** A uniform load, placed wherever it adds to the effect. */
  lane?: ForcePerLength;
  /** Multiplies the whole case. The default is 1. */
  factor?: number;
  /** Multiplies the axles alone. The default is 1. */
  axleFactor?: number;
  /**
   * Limits the case to negative moment between the points of contraflexure under a uniform load on all spans, to the
   * reactions of interior piers, or to both (`"piers"`).
   */
  only?: "piers" | "negative moment" | "pier reactions";
  /** Keeps the axles that relieve the effect, as for a permit vehicle. By default they are dropped. */
  allAxles?: boolean;
  /** Spreads each axle over this length, as fill does. */
  patch?: Length;
}

export interface PreparedCase {
  given: LiveLoadCase;
  name: string;
  train: Train | undefined;
  /** All that multiplies the axles, and the lane load with all that multiplies it. */
  onAxles: number;
  lane: number;
  patch: number;
}

function readTrain({ name, axles, spacings }: Vehicle): Train {
  if (!axles?.length || spacings?.length !== axles.length - 1)
    throw new CalcError(`the vehicle "${name}" needs at least one axle, and one spacing fewer than its axles`, {
      code: "missing-input",
    });
  const loads = axles.map((P, index) => {
    requirePositive({ [`axle ${index + 1} of ${name}`]: P });
    return read(`axle ${index + 1} of ${name}`, P, kip);
  });
  const ranges = spacings.map((spacing, index): [number, number] => {
    const what = `spacing ${index + 1} of ${name}`;
    const { least, greatest } = isValue(spacing) ? { least: spacing, greatest: spacing } : spacing;
    requirePositive({ [what]: least });
    const range: [number, number] = [
      read(what, least, ft),
      greatest === undefined ? Infinity : read(what, greatest, ft),
    ];
    if (range[1] < range[0]) throw new CalcError(`${what} has its greatest value below its least`);
    return range;
  });
  if (ranges.filter(([least, greatest]) => greatest > least).length > 1)
    throw new CalcError(
      `the vehicle "${name}" has more than one variable spacing; run each further one as its own case`,
    );
  return train(loads, ranges);
}

export function prepareCases(cases: readonly LiveLoadCase[]): PreparedCase[] {
  if (cases.length === 0) throw new CalcError("cases must list at least one moving load");
  return cases.map((given) => {
    const { vehicle, lane, IM = 0, factor = 1, axleFactor = 1, patch } = given;
    if (!vehicle && !lane)
      throw new CalcError("a moving load needs a vehicle, a lane load or both", { code: "missing-input" });
    const name = given.name ?? (vehicle ? vehicle.name + (lane ? " and lane" : "") : "Lane");
    if (vehicle && given.IM === undefined)
      throw new CalcError(`"${name}" needs IM, its dynamic load allowance; give 0 for none`, { code: "missing-input" });
    if (IM > 1) throw new CalcError(`IM = ${IM} must be a fraction, such as 0.33`);
    if (given.only && !["piers", "negative moment", "pier reactions"].includes(given.only))
      throw new CalcError(`only = "${given.only}" is not known; use one of: piers, negative moment, pier reactions`, {
        code: "unknown-choice",
      });
    requireNonNegative({ IM, lane: lane ?? 0, patch: patch ?? 0 });
    requirePositive({ factor, axleFactor });
    return {
      given,
      name,
      train: vehicle && readTrain(vehicle),
      onAxles: factor * axleFactor * (1 + IM),
      lane: factor * read("lane", lane ?? 0, KIP_PER_FT),
      patch: read("patch", patch ?? 0, ft),
    };
  });
}

/** One case at its worst position. */
export interface Trial {
  of: PreparedCase;
  value: number;
  /** The axles alone, with no factor, and the line that they stand on. */
  axles: Peak;
  axleLine: Line;
  /** The part of the influence line that has the sign sought. */
  laneLine: Line;
}

const NO_AXLES: Peak = { value: 0, parts: [] };

/** Every case at its worst, for the greatest and for the least effect. */
export function tryCases(line: Line, forMax: readonly PreparedCase[], forMin = forMax): { max: Trial[]; min: Trial[] } {
  const parts = splitBySign(line);
  const attempt = (of: PreparedCase, sign: 1 | -1): Trial => {
    const key = sign > 0 ? "positive" : "negative";
    const whole = of.patch ? spreadOver(line, of.patch) : line;
    const axleLine = of.given.allAxles ? whole : of.patch ? splitBySign(whole)[key] : parts[key];
    const axles = of.train ? peak(axleLine, of.train, sign) : NO_AXLES;
    const value = of.onAxles * axles.value + (of.lane && of.lane * area(parts[key]));
    return { of, value, axles, axleLine, laneLine: parts[key] };
  };
  return { max: forMax.map((of) => attempt(of, 1)), min: forMin.map((of) => attempt(of, -1)) };
}

/** The trial with the largest effect; of equals, the first. */
export function worst(trials: readonly Trial[]): Trial | undefined {
  let found = trials[0];
  for (const trial of trials) if (found && Math.abs(trial.value) > Math.abs(found.value) * (1 + 1e-12)) found = trial;
  return found;
}

/** The axles that act in a trial. One at a zero of the line is kept, since it may add to a concurrent effect. */
export function actingAxles({ axleLine, axles }: Trial): { P: number; x: number; ordinate: number }[] {
  return axlesOf(axleLine, axles).filter(({ x }) => axleLine.some(({ from, to }) => x > from - 1e-9 && x < to + 1e-9));
}
