import { checkThat, note, part, state, type Basis } from "../../calc";
import { deflectionLimit } from "../../lrfd/analysis";
import { designPoints } from "../../lrfd/buried/box-effects";
import { stationName, type CulvertModel } from "./culvert-model";

/** Checks the greatest deflection of the top slab under the design vehicles. */
export function checkDeflection(basis: Basis, culvert: CulvertModel): void {
  const { effects, members, S, pedestrians, deflectionRatio } = culvert;
  if (!effects.spread) return;
  const greatest = members
    .filter(({ element }) => element === "top slab")
    .flatMap((member) => designPoints(member).map((x) => ({ member, x, delta: effects.deflection(member.name, x) })))
    .reduce((most, each) => (each.delta.greaterThan(most.delta) ? each : most));
  const location = stationName(greatest);
  part({ title: "Live load deflection of the top slab", location }, () => {
    note(
      "The design vehicles cross the frame of gross sections, with multiple presence and the dynamic allowance. The limit is on the clear span.",
    );
    const Delta_LL = state("Delta_LL", greatest.delta, `Greatest deflection: ${location}`);
    const Delta_lim = deflectionLimit(basis, { L: S, pedestrians, deflectionRatio });
    checkThat("Live load deflection", "Delta_LL", "Delta_lim", { Delta_LL, Delta_lim }, "2.5.2.6.2", "service");
  });
}
