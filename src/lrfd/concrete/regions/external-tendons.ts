import { checkThat, defineProcedure, note, requirePositive, requireRange, step } from "../../../calc";
import { deg, type Angle, type Force, type Length } from "../../../units";

/** Checks the unsupported length `L_u` of an external tendon, where no vibration analysis is made. */
export const externalTendonSupport = defineProcedure(
  { id: "concrete.externalTendonSupport", ref: "5.9.5.5", title: "Support of an external tendon", evidence: "text" },
  (_basis, { L_u }: { L_u: Length }): object => {
    requirePositive({ L_u });
    checkThat("Unsupported length of tendon", "L_u", "25 * ft", { L_u }, "5.9.5.5", "detailing");
    return {};
  },
);

/** Force `F` and factored force `F_u` on a saddle that turns a tendon through `theta`. `P` is the greatest tendon force, unfactored. */
export const deviationSaddle = defineProcedure(
  { id: "concrete.deviationSaddle", ref: "5.9.5.6.9", title: "Force on a deviation saddle", evidence: "text" },
  (_basis, { P, theta }: { P: Force; theta: Angle }): { F: Force; F_u: Force } => {
    requirePositive({ P, theta });
    requireRange("theta", theta, [null, deg.times(180)]);
    const F = step("F", "kip", "2 * P * sin(theta / 2)", { P, theta }, "Deviation force");
    const F_u = step("F_u", "kip", "1.7 * F", { F }, "Factored deviation force", "5.9.5.6.9");
    note(
      "Design the saddle by strut-and-tie, or from tests with resistance factors of 0.90 in tension and 0.85 in shear.",
      "5.9.5.6.9",
    );
    return { F, F_u };
  },
);
