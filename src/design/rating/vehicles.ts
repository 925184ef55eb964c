/** The standard vehicles and permit factors that the ratings of girders and culverts share. */
import { aside, choose, type Basis } from "../../calc";
import type { Vehicle } from "../../catalog/vehicles";
import { permitLoadFactor, ratingVehicle } from "../../lrfd/rating";
import type { PermitLoad } from "../../lrfd/rating/permits";
import { CalcError, ft, kip, sum, type Length } from "../../units";
import { isValue } from "../../units/quantity";

export const LEGAL = ["Type 3", "Type 3S2", "Type 3-3", "SU4", "SU5", "SU6", "SU7"] as const;
export const EMERGENCY = ["EV2", "EV3"] as const;

export function standardVehicle(
  basis: Basis,
  name: (typeof LEGAL | typeof EMERGENCY)[number],
  among: readonly string[],
): Vehicle {
  choose("the vehicle", name, Object.fromEntries(among.map((each) => [each, true])));
  return aside(() => ratingVehicle(basis, { name }));
}

export function permitFactor(basis: Basis, { vehicle, permit }: PermitLoad, ADTT: number | "unknown"): number {
  if (permit !== "routine") return permitLoadFactor(basis, { permit });
  const lengths = vehicle.spacings.filter((each): each is Length => isValue(each));
  if (!lengths.length || lengths.length < vehicle.spacings.length)
    throw new CalcError(`the routine permit vehicle "${vehicle.name}" needs two or more axles at fixed spacings`, {
      code: "missing-input",
    });
  const [GVW, AL] = [sum([...vehicle.axles]), sum(lengths)];
  return permitLoadFactor(basis, { permit, ADTT: ADTT === "unknown" ? 5000 : ADTT, GVW, AL });
}

export function axleCells({ axles, spacings }: Vehicle): object {
  const feet = (length: Length): number => Number(length.in(ft).toFixed(2));
  const gaps = spacings.map((s) =>
    isValue(s) ? feet(s) : `${feet(s.least)} ${s.greatest ? `to ${feet(s.greatest)}` : "or more"}`,
  );
  return {
    "Axles, kip": axles.map((P) => Number(P.in(kip).toFixed(2))).join(", "),
    "Spacings, ft": gaps.join(", "),
  };
}
