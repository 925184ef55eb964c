import { unitOf, type Value } from "../units/quantity";
import { mark } from "./branches";
import { Origin } from "./origin";
import { refText, register, type Basis, type Provision, type ProvisionSpec } from "./provision";
import { valueText } from "./range";
import { context, libraryScope, noteUnshown } from "./recorder";
import { known, requireDimension, stepEntry } from "./step";
import { valueLine } from "./typeset/line";

/** A number from a manual, which an owner or a project may change. */
export interface LibraryConstant<V extends Value> {
  (basis: Basis): V;
  readonly provision: Provision;
}

export function defineConstant(
  spec: ProvisionSpec & { id: string; symbol: string; value: number },
): LibraryConstant<number>;
export function defineConstant<V extends Value>(
  spec: ProvisionSpec & { id: string; symbol: string; value: V },
): LibraryConstant<V>;
export function defineConstant(
  spec: ProvisionSpec & { id: string; symbol: string; value: Value },
): LibraryConstant<Value> {
  const provision = register("constant", spec, spec.id);
  const run = (basis: Basis): Value => {
    const { cite, national, change } = basis.rule(provision);
    const standard = national.value ?? spec.value;
    const value = change?.value ?? standard;
    if (change) requireDimension(spec.symbol, value, unitOf(spec.value));
    mark(provision.id.length);
    const { working } = context();
    const scope = libraryScope();
    const origin = scope && new Origin(spec.symbol, "constant", value);
    if (origin) {
      origin.cite = cite;
      scope.read(provision, origin);
    }
    if (working) {
      const remarks = change ? [`${refText(cite.amends ?? "")} gives ${valueText(standard)}.`] : [];
      working.push(
        stepEntry(spec.symbol, value, valueLine(value), "constant", { description: spec.title, cite, remarks, origin }),
      );
    } else noteUnshown(cite);
    return known(scope, value, origin);
  };
  return Object.assign(run, { provision });
}
