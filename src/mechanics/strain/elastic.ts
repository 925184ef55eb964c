/** A cracked elastic section bent about the x axis, in kips and inches. Compression is positive. */
import { CalcError } from "../../units";
import { momentsAbove, type XY } from "./polygon";

export interface ElasticModel {
  concrete: readonly { rings: readonly (readonly XY[])[]; E: number }[];
  /** `tension` is the steel's stress when the concrete beside it is unstrained; `E_c` is that concrete's modulus. */
  steel: readonly { y: number; area: number; E: number; E_c: number; tension: number }[];
}

export interface ElasticState {
  /** Strain at y = 0. */
  strain: number;
  /** Rise in strain with y. */
  curvature: number;
  /** Stiffness of the uncracked concrete and the steel, about their own centroid. */
  EI: number;
}

/** EA, ES and EI of the steel and of the concrete that a plane of strain compresses. */
function stiffness({ concrete, steel }: ElasticModel, strain: number, curvature: number): [number, number, number] {
  let [EA, ES, EI] = [0, 0, 0];
  const level = curvature === 0 ? (strain > 0 ? -Infinity : Infinity) : -strain / curvature;
  for (const { rings, E } of concrete) {
    for (const ring of rings) {
      const above = momentsAbove(ring, level);
      const [whole, sign] = curvature < 0 ? [momentsAbove(ring), -1] : [{ A: 0, Qy: 0, Iyy: 0 }, 1];
      EA += E * (whole.A + sign * above.A);
      ES += E * (whole.Qy + sign * above.Qy);
      EI += E * (whole.Iyy + sign * above.Iyy);
    }
  }
  for (const { y, area, E, E_c } of steel) {
    const axial = area * (strain + curvature * y > 0 ? E - E_c : E);
    [EA, ES, EI] = [EA + axial, ES + axial * y, EI + axial * y * y];
  }
  return [EA, ES, EI];
}

/** The plane of strain under an axial force `P` at y = 0 and a moment `M` that compresses the top. */
export function crackedState(model: ElasticModel, P: number, M: number): ElasticState {
  for (const { y, area, tension } of model.steel) [P, M] = [P + area * tension, M + area * tension * y];
  let [strain, curvature] = [1, 0];
  // Newton's method from the uncracked section. Its tangent is the stiffness of whatever is in compression.
  for (let round = 0; round < 200; round++) {
    const [EA, ES, EI] = stiffness(model, strain, curvature);
    const determinant = EA * EI - ES * ES;
    if (!(determinant > 1e-12 * EA * EI)) break;
    const next = [(EI * P - ES * M) / determinant, (EA * M - ES * P) / determinant] as const;
    const reach = Math.sqrt(EI / EA);
    const change = Math.hypot(next[0] - strain, (next[1] - curvature) * reach);
    [strain, curvature] = next;
    if ((P === 0 && M === 0) || change <= 1e-10 * Math.hypot(strain, curvature * reach))
      return { strain, curvature, EI: determinant / EA };
  }
  throw new CalcError(
    "the cracked section finds no equilibrium under these forces; it needs steel on its tension side",
    { code: "no-solution" },
  );
}
