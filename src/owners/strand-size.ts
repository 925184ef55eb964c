import { checkThat, note } from "../calc";
import { inch, type Length } from "../units";

/** For owners whose beams take 0.6 in strand only. Any other size is NG. */
export function checkStrandSize(d_b: Length, ref: string): void {
  if (Math.abs(d_b.in(inch) - 0.6) < 1e-6) note("The strand is 0.6 in, as the owner requires.", ref);
  else checkThat("Strand size", "max(d_b / (0.6 * inch), 0.6 * inch / d_b)", "1", { d_b }, ref, "detailing");
}
