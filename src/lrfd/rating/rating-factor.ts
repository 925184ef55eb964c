import {
  choose,
  defineProcedure,
  orDefault,
  requireNonNegative,
  requirePositive,
  requireRange,
  state,
  step,
  table,
} from "../../calc";
import { CalcError, ton, type Force } from "../../units";
import { magnitudeOf, unitOf, type Value } from "../../units/quantity";
import { factorsOf } from "../loads/load-factors";
import { source } from "./factors";

/** Effects are of one kind, such as moments, and are positive when they act as the live load does. */
export interface RatingArguments {
  limitState: "strength" | "service";
  /** The factored resistance φ R_n, or the limiting stress at the service limit state. */
  R_r: Value;
  DC: Value;
  DW?: Value;
  /** Other permanent effects, such as prestress, which take a factor of 1. */
  P?: Value;
  /** The distributed live load with its dynamic allowance. */
  LL: Value;
  gamma_LL: number;
  /** Condition factor, at the strength limit state. The default is 1. */
  phi_c?: number;
  /** System factor, at the strength limit state. The default is 1. */
  phi_s?: number;
}

/** The rating factor. It is negative where the permanent loads alone exceed the capacity. */
export const ratingFactor = defineProcedure(
  { id: "rating.ratingFactor", ref: "6A.4.2.1", title: "Rating factor", evidence: "secondary", source },
  (basis, args: RatingArguments): number => {
    const { R_r, DC, DW, P, LL, gamma_LL } = args;
    requirePositive({ LL, gamma_LL });
    requireNonNegative({ R_r });
    const strength = choose("the limit state", args.limitState, { strength: true, service: false });
    let C: Value;
    if (strength) {
      const phi_c = orDefault("phi_c", args.phi_c, 1, "Good condition");
      const phi_s = orDefault("phi_s", args.phi_s, 1, "Redundant system");
      requirePositive({ phi_c, phi_s });
      requireRange("phi_c", phi_c, [null, 1], "Table 6A.4.2.3-1");
      C = step(
        "C",
        unitOf(LL).text || "1",
        "max(phi_c * phi_s, 0.85) * R_r",
        { phi_c, phi_s, R_r },
        "Capacity",
        "6A.4.2.1-2",
      );
    } else C = state("C", R_r, "Capacity at the service limit state", "6A.4.2.1-4");
    const term = (load: "DC" | "DW", effect: Value): string => {
      const { max, min } = factorsOf(basis, strength ? "Strength I" : "Service I", load);
      return ` - ${magnitudeOf(effect) < 0 ? min : max} * ${load}`;
    };
    const permanent = term("DC", DC) + (DW === undefined ? "" : term("DW", DW)) + (P === undefined ? "" : " - P");
    const values = { C, DC, DW: DW ?? 0, P: P ?? 0, LL, gamma_LL };
    return step("RF", "1", `(C${permanent}) / (gamma_LL * LL)`, values, "Rating factor", "6A.4.2.1-1");
  },
);

/** The safe posting load for a legal vehicle of weight `W`. Zero bars that vehicle from the bridge. */
export const postingLoad = defineProcedure(
  { id: "rating.postingLoad", ref: "6A.8.3", title: "Posting load", evidence: "secondary", source },
  (_basis, { RF, W }: { RF: number; W: Force }): Force => {
    requirePositive({ W });
    return step("W_post", "ton", "RF >= 1 ? W : W * max(RF - 0.3, 0) / 0.7", { RF, W }, "Safe posting load");
  },
);

/** One rating factor, and what it belongs to. */
export interface Rating {
  /** The vehicle and level, such as `"HL-93 inventory"`. */
  vehicle: string;
  /** The effect, limit state and place. */
  check: string;
  RF: number;
  /** The vehicle's weight, for a rating in tons. */
  W?: Force;
}

/** Tabulates and returns the lowest rating of each vehicle. */
export const summary = defineProcedure(
  { id: "rating.summary", ref: "6A.4", title: "Rating summary", evidence: "secondary", source },
  (_basis, { ratings }: { ratings: readonly Rating[] }): Rating[] => {
    if (!ratings?.length) throw new CalcError("ratings is empty");
    const lowest = new Map<string, Rating>();
    for (const rating of ratings) {
      if (!Number.isFinite(rating.RF))
        throw new CalcError(`RF of ${rating.vehicle}, ${rating.check} is not a finite number`, { code: "not-finite" });
      if (rating.RF < (lowest.get(rating.vehicle)?.RF ?? Infinity)) lowest.set(rating.vehicle, rating);
    }
    const rows = [...lowest.values()].map(({ vehicle, check, RF, W }) => ({
      Vehicle: vehicle,
      "Governed by": check,
      RF,
      Rating: W?.times(Math.max(RF, 0)).to(ton),
    }));
    table("Lowest rating of each vehicle", rows);
    return [...lowest.values()];
  },
);
