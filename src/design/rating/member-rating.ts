/** What the ratings of all members share: the search for the lowest factor, the summary and posting. */
import { atStations, checkThat, inBulk, note, part, table, type Basis } from "../../calc";
import { slug } from "../../calc/identify";
import { context, within } from "../../calc/recorder";
import { conditionFactor, permitWeight, postingLoad, summary, systemFactor } from "../../lrfd/rating";
import { CalcError, ton, type Force } from "../../units";
import type { RatedLoad, RatingLevel, RatingOptions } from "./loadings";

/** One vehicle's rating factor for one effect at one place. */
export interface StationRating {
  /** Such as `"Flexure"`, `"Shear"` or `"Service III"`. */
  effect: string;
  location: string;
  RF: number;
}

/** A vehicle's lowest rating factor, with its effect and place. */
export interface VehicleRating extends StationRating {
  vehicle: string;
  level: RatingLevel;
  /** Gross weight. HL-93 has none. */
  W?: Force;
  /** The safe posting load of a legal vehicle whose factor is under 1. Zero bars it from the bridge. */
  posting?: Force;
  /** The gross weight that a permit vehicle of these proportions may have, as the owner rounds it. */
  W_allowed?: Force;
  /** Every effect at every place. */
  stations: StationRating[];
}

export interface MemberRating {
  /** The lowest factors under HL-93. */
  RF_inventory: number;
  RF_operating: number;
  vehicles: VehicleRating[];
  /** Some legal vehicle that was rated has a factor under 1. */
  needsPosting: boolean;
}

/** A rating factor that can be worked again, to print it. */
export interface Trial extends StationRating {
  /** In `brief`, it may leave out the working of its resistance. */
  work: (brief?: boolean) => number;
}

export const trial = (effect: string, location: string, work: Trial["work"]): Trial => ({
  effect,
  location,
  work,
  RF: work(),
});

export function lowest<R extends { RF: number }>(ratings: readonly R[]): R {
  const [first] = ratings;
  if (!first)
    throw new CalcError("the live load has no effect on the member, so it has no rating", { code: "no-solution" });
  // Of a symmetric girder's two equal places, the first.
  return ratings.reduce((least, each) => (each.RF < least.RF - 1e-9 ? each : least), first);
}

export interface CapacityFactors {
  phi_c: number;
  phi_s: number;
}

export function capacityFactors(basis: Basis, { condition, system }: RatingOptions): CapacityFactors {
  const factors = { phi_c: conditionFactor(basis, { condition }), phi_s: systemFactor(basis, { system }) };
  note("The system factor applies to flexure, and shear takes 1. A rating takes no load modifier.", "6A.4.2.4");
  return factors;
}

/** Rates the member under each loading, and prints the working that governs, the summary and any posting. */
export function rateMember<L extends RatedLoad>(
  basis: Basis,
  loadings: readonly L[],
  places: readonly string[],
  trialsOf: (loading: L) => Trial[],
): MemberRating {
  const rated = loadings.map((loading) => {
    const trials = inBulk(() => trialsOf(loading));
    return { ...loading, ...lowest(trials), trials };
  });
  const effects = [...new Set(rated.flatMap(({ trials }) => trials.map(({ effect }) => effect)))];
  const columns = Object.fromEntries(effects.map((effect) => [effect, { decimals: 2 }]));
  const byEffect = (trials: readonly Trial[]): Trial[] =>
    effects.flatMap((effect) => {
      const own = trials.filter((each) => each.effect === effect);
      return own.length ? [lowest(own)] : [];
    });
  const cells = (trials: readonly Trial[]): object => ({
    ...Object.fromEntries(effects.map((effect) => [effect, undefined])),
    ...Object.fromEntries(byEffect(trials).map(({ effect, RF }) => [effect, RF])),
  });
  const atLevel = (level: RatingLevel): typeof rated => rated.filter((each) => each.level === level);

  const inventory = lowest(atLevel("inventory"));
  part("HL-93 at the inventory level", () => {
    for (const { effect, location, work } of byEffect(inventory.trials))
      part({ title: `${effect}: ${location}`, segment: slug(effect) }, () => work());
    const searched = inventory.trials.map(({ location }) => location).filter((location) => !places.includes(location));
    const listed = [...places, ...new Set(searched)];
    const rows = listed.map((Location) => ({
      Location,
      ...cells(inventory.trials.filter(({ location }) => location === Location)),
    }));
    const governs = listed.indexOf(inventory.location);
    table("Inventory rating factors at each section", rows, { columns, governs });
  });
  part("The lowest rating at each other level", () => {
    for (const level of ["operating", "legal", "emergency", "permit"] as const) {
      if (!atLevel(level).length) continue;
      const { name, effect, location, work } = lowest(atLevel(level));
      part({ title: `${name}, ${effect}: ${location}`, segment: level }, () => work(true));
    }
    const rows = rated.map(({ name, trials }) => ({ Vehicle: name, ...cells(trials) }));
    table("Lowest rating factor for each effect", rows, { columns });
  });

  summary(basis, {
    ratings: rated.map(({ name, effect, location, RF, W }) => ({
      vehicle: name,
      check: `${effect}: ${location}`,
      RF,
      W,
    })),
  });
  // Where a vehicle's factor is lowest is no part of its check's id.
  within({ ...context(), zone: "" }, () =>
    atStations({
      title: "Whether the member carries each vehicle",
      stations: rated.filter(({ reportOnly }) => !reportOnly),
      location: ({ location }) => location,
      run: ({ name, RF }) => checkThat(`Rating factor, ${name}`, "1", "RF", { RF }, "6A.4.2.1", "strength"),
      row: (_, { name }) => ({ Vehicle: name }),
    }),
  );
  const allowed = new Map(
    atLevel("permit").map(({ name, RF, W }) => [
      name,
      W && part(`Permit weight: ${name}`, () => permitWeight(basis, { vehicle: name, RF, W })),
    ]),
  );
  const vehicles = part("Posting", () => {
    const results = rated.map(({ name, level, effect, location, RF, W, trials }): VehicleRating => {
      const posted = level === "legal" && W && RF < 1;
      const posting = posted ? part(name, () => postingLoad(basis, { RF, W })) : undefined;
      const stations = trials.map((each) => ({ effect: each.effect, location: each.location, RF: each.RF }));
      return { vehicle: name, level, effect, location, RF, W, posting, W_allowed: allowed.get(name), stations };
    });
    if (!atLevel("legal").length) note("No legal vehicle was rated, so posting is not decided here.");
    else if (!results.some(({ posting }) => posting))
      note("Every legal vehicle has a factor of 1 or more, so this member needs no posting for them.", "6A.8.3");
    if (results.some(({ posting }) => posting && posting.in(ton) < 3))
      note("A posting load is under 3 tons: bar that vehicle, and consider closing the bridge.", "6A.8.1");
    for (const { name, RF } of atLevel("emergency"))
      if (RF < 1) note(`${name} has a factor under 1, so its weight must be restricted as the owner directs.`);
    return results;
  });
  return {
    RF_inventory: inventory.RF,
    RF_operating: lowest(atLevel("operating")).RF,
    vehicles,
    needsPosting: vehicles.some(({ posting }) => posting),
  };
}
