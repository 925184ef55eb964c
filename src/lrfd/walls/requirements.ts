/** What a wall must meet beyond stability and strength. Owners add their own limits and warnings to these. */
import { assume, checkThat, defineProcedure, note } from "../../calc";
import type { BarSize } from "../../catalog/bars";
import type { Angle, Force, Length, Stress } from "../../units";
import type { WallStructure } from "./load-factors";

/** One layer of bars, with its clear cover. */
export interface BarLayer {
  size: BarSize;
  s: Length;
  cover: Length;
}

/** Prints each text as an assumption, and returns them. */
export function warn(texts: readonly (string | false)[], ref?: string): string[] {
  const stated = texts.filter((text) => text !== false);
  for (const text of stated) assume(text, ref);
  return stated;
}

export interface ConcreteWallScope {
  structure: WallStructure;
  /** From the top of the footing to the top of the fill at the wall. */
  h: Length;
  B: Length;
  t_f: Length;
  on: "soil" | "rock" | "piles";
  phi_f: Angle;
  beta: Angle;
  h_eq: Length;
  bars: Readonly<Record<"back" | "front" | "top" | "bottom" | "longitudinal", Omit<BarLayer, "cover">>>;
  /** Which of the optional inputs were given. */
  has: Readonly<
    Partial<Record<"earthquake" | "collision" | "barrier" | "approachSlab" | "permit" | "wind" | "H_service", boolean>>
  >;
}

/** States the loads that a cantilever wall or an abutment was not given. */
export const concreteWallScope = defineProcedure(
  { id: "walls.concreteWallScope", ref: "11.5.1", title: "Loads left out", evidence: "secondary" },
  (_basis, { structure, has }: ConcreteWallScope): string[] => {
    const bridge = structure === "abutment";
    return warn([
      !has.earthquake && "Earthquake is not checked.",
      !!has.barrier && !has.collision && "A collision with the barrier is not checked.",
      !has.wind && (bridge ? "No wind acts along the bridge." : "No wind acts on the wall or on what it carries."),
      bridge && !has.permit && "No permit vehicle is checked.",
      bridge && !has.approachSlab && "No approach slab rests on the abutment.",
    ]);
  },
);

export interface SoldierPileScope {
  /** Spacing of the piles, and each anchor's depth and factored load. */
  S: Length;
  anchors: readonly { z: Length; T_u: Force }[];
  lagging: boolean;
  fascia?: { t: Length; f_c_prime: Stress; bars: BarLayer };
  has: Readonly<Partial<Record<"water" | "earthquake", boolean>>>;
}

/** States what the design of a soldier pile wall leaves out. */
export const soldierPileScope = defineProcedure<SoldierPileScope, string[]>(
  { id: "walls.soldierPileScope", ref: "11.5.1", title: "Scope and details", evidence: "secondary" },
  (_basis, { has }): string[] =>
    warn([
      "The soil is granular. Collision, stages of excavation, deflection and overall stability are not checked.",
      !has.water && "The soil is drained to the tips of the piles, so no water presses on the wall.",
      !has.earthquake && "Earthquake is not checked.",
    ]),
);

/** States what the design of an MSE wall leaves out. */
export const mseScope = defineProcedure<{ has: { earthquake?: boolean } }, string[]>(
  { id: "walls.mseScope", ref: "11.5.1", title: "Scope", evidence: "secondary" },
  (_basis, { has }): string[] =>
    warn([
      "The fill is drained and not aggressive, and carries no abutment. Water pressure, a barrier's impact, embedment, the facing and its connections, and overall stability are not checked.",
      !has.earthquake && "Earthquake is not checked.",
    ]),
);

/** The spacing `s` of the main bars in a wall or slab `h` thick. */
export function checkBarSpacing(s: Length, h: Length): void {
  checkThat("Greatest bar spacing", "s", "min(1.5 * h, 18 * inch)", { s, h }, "5.10.3.2", "detailing");
}

export interface CrackingArguments {
  /** Tension in the gross section in service, and the modulus of rupture. */
  f_t: Stress;
  f_r: Stress;
}

/** Whether a member's bars must be checked for crack control. */
export function cracks({ f_t, f_r }: CrackingArguments): boolean {
  const cracked = f_t.greaterThan(f_r.times(0.8));
  if (!cracked) note("The tension is within 80% of $f_r$, so crack control does not apply.", "5.6.7");
  return cracked;
}

/** The same for the footing of a wall or an abutment, where owners differ. */
export const footingCracks = defineProcedure(
  { id: "walls.footingCracks", ref: "5.6.7", title: "Need for crack control", evidence: "text" },
  (_basis, args: CrackingArguments & { footingOf: WallStructure }): boolean => cracks(args),
);

/** The response modification factor of the connection between a noise wall's post and its shaft, if there is one. */
export const noiseWallConnection = defineProcedure(
  {
    id: "walls.noiseWallConnection",
    ref: "15.8",
    title: "Seismic force in the connection",
    evidence: "unconfirmed",
  },
  (): { R?: number } => {
    assume("The connection of a post to its shaft takes the elastic seismic force.");
    return {};
  },
);
