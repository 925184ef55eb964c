import { checkThat, choose, defineProcedure, note, requirePositive, step } from "../../../../calc";
import { CalcError, type Length, type Stress } from "../../../../units";
import { requireAnswer } from "../limits";

export interface VoidedSlabArguments {
  /** Overall depth. */
  h: Length;
  /** Span. */
  L: Length;
  /** Spacing of the voids, center to center. */
  s: Length;
  /** Concrete above a void. */
  t_top: Length;
  voids:
    | { shape: "circle"; D: Length; /** Transverse compression over steel void formers, after losses. */ f_pc?: Stress }
    | { shape: "rectangle"; b: Length; h: Length };
  prestressed: boolean;
  /** Length of the solid section at each end of the span. */
  l_solid: Length;
}

/**
 * Checks the proportions of a cast-in-place voided slab. `voidRatio` is that of one void's strip; above 0.4 the check fails,
 * and the deck must be analyzed as cellular.
 */
export const voidedSlab = defineProcedure(
  { id: "concrete.voidedSlab", ref: "5.12.2.2", title: "Proportions of a voided slab", evidence: "text" },
  (
    _basis,
    { h, L, s, t_top, voids, prestressed, l_solid }: VoidedSlabArguments,
  ): { voidRatio: number; t_bot: Length } => {
    const ref = "5.12.2.2.1";
    const area = choose("the shape of the voids", voids?.shape, {
      circle: "pi * b_v ** 2 / 4",
      rectangle: "b_v * h_v",
    });
    const [b_v, h_v] = voids.shape === "circle" ? [voids.D, voids.D] : [voids.b, voids.h];
    const slab = { h, L, s, t_top, l_solid, b_v, h_v };
    requirePositive(slab);
    requireAnswer({ prestressed });
    if (b_v.atLeast(s) || t_top.plus(h_v).atLeast(h)) throw new CalcError("the voids do not fit within s and h");
    const t_bot = step("t_bot", "in", "h - t_top - h_v", slab, "Concrete below a void");
    if (voids.shape === "circle") {
      checkThat("Spacing of the voids", "h", "s", slab, ref, "detailing");
      checkThat("Concrete above a void", "5.5 * inch", "t_top", slab, ref, "detailing");
      if (voids.f_pc)
        checkThat("Transverse prestress", "0.5 * ksi", "f_pc", { f_pc: voids.f_pc }, "5.12.2.2.4", "detailing");
      else note("Steel void formers would need 0.5 ksi of transverse prestress above them.", "5.12.2.2.4");
    } else {
      checkThat("Width of a void", "b_v", "1.5 * h_v", slab, ref, "detailing");
      checkThat("Web between voids", "0.2 * h", "s - b_v", slab, ref, "detailing");
      checkThat("Concrete above a void", "7 * inch", "t_top", slab, ref, "detailing");
    }
    checkThat(
      "Concrete below a void",
      `max(5.5 * inch, b_v / ${prestressed ? 30 : 16})`,
      "t_bot",
      { b_v, t_bot },
      "5.12.3.5.1b",
      "detailing",
    );
    const voidRatio = step("r_v", "1", `${area} / (s * h)`, slab, "Void ratio");
    checkThat("Void ratio for analysis as a slab", "r_v", "0.4", { r_v: voidRatio }, ref, "detailing");
    checkThat("Solid end section", "max(3 * ft, 0.05 * L)", "l_solid", slab, "5.12.2.2.3", "detailing");
    return { voidRatio, t_bot };
  },
);
