/**
 * The results that have been corrected since a release. `verify` reruns an earlier release's set with the later
 * corrections left out, which must give its record; only that tells a corrected result from an edited one.
 */

/** Oldest first. */
export const RELEASES: readonly string[] = ["0.1.0", "0.2.0"];

export const CORRECTIONS = {
  "girder-search": {
    release: "0.2.0",
    text: "A pretensioned girder and its rating were checked at their stations alone, and are now searched between them",
  },
  "girder-greatest-moment": {
    release: "0.2.0",
    text: "A pretensioned girder's longitudinal tie was capped by the moment at midspan, and is now by the greatest moment",
  },
  "girder-end-load": {
    release: "0.2.0",
    text: "A pretensioned girder with a diaphragm close to its bearing is now checked for shear up to the bearing",
  },
  "girder-lightweight": {
    release: "0.2.0",
    text: "A lightweight girder or deck was given the tensile and interface strengths of normal weight concrete",
  },
  "girder-inputs": {
    release: "0.2.0",
    text: "A pretensioned girder's contradictory inputs, and draped strands that do not fit, were not checked",
  },
  "rating-design-checks": {
    release: "0.2.0",
    text: "A pretensioned girder's rating dropped the failed checks of the design that it rests on",
  },
  "whole-counts": {
    release: "0.2.0",
    text: "A count, such as of design lanes, was off by one where a change of units left it a hair from a whole number",
  },
  "imported-failures": {
    release: "0.2.0",
    text: "An NG in an imported notebook that the set does not list was dropped",
  },
} as const;

export type Correction = keyof typeof CORRECTIONS;

let replay: { release: number; met: Set<Correction> } | undefined;

/** From here on, this process computes as `release` did. Returns the corrections that it is thereby denied. */
export function computeAs(release: string | undefined): ReadonlySet<Correction> {
  replay = release === undefined ? undefined : { release: RELEASES.indexOf(release), met: new Set() };
  return replay?.met ?? new Set();
}

/** True, but for that rerun. Ask only where the correction bears on the inputs, so that `verify` names no other. */
export function corrected(correction: Correction): boolean {
  if (!replay || RELEASES.indexOf(CORRECTIONS[correction].release) <= replay.release) return true;
  replay.met.add(correction);
  return false;
}
