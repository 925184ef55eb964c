import { checkThat, choose, defineProcedure, requirePositive, step } from "../../../calc";
import { CalcError, type Stress } from "../../../units";

/** The kinds of prestressing steel. Strand is low-relaxation. */
export type TendonSteel = "strand" | "plain bar" | "deformed bar";

/** `"before transfer"` is for pretensioning, `"service"` for both methods, and the others for post-tensioning. */
export type TendonStage = "before transfer" | "before seating" | "at anchorage" | "after seating" | "service";

export interface TendonStressArguments {
  stage: TendonStage;
  /** Strand by default. */
  steel?: TendonSteel;
  f_pu: Stress;
  f_py: Stress;
}

type Row = readonly [title: string, strand: string, plain: string, deformed: string | undefined];

const LIMITS: Readonly<Record<TendonStage, Row>> = {
  "before transfer": ["just before transfer", "0.75 * f_pu", "0.7 * f_pu", undefined],
  "before seating": ["before seating", "0.9 * f_py", "0.9 * f_py", "0.9 * f_py"],
  "at anchorage": ["at anchorages and couplers after set", "0.7 * f_pu", "0.7 * f_pu", "0.7 * f_pu"],
  "after seating": ["away from anchorages after set", "0.74 * f_pu", "0.7 * f_pu", "0.7 * f_pu"],
  service: ["in service after losses", "0.8 * f_py", "0.8 * f_py", "0.8 * f_py"],
};

/** The greatest stress in prestressing steel at one stage. */
export const tendonStressLimit = defineProcedure(
  {
    id: "concrete.tendonStressLimit",
    ref: "Table 5.9.2.2-1",
    title: "Stress limit for prestressing steel",
    evidence: "text",
  },
  (_basis, { stage, steel = "strand", f_pu, f_py }: TendonStressArguments): Stress => {
    requirePositive({ f_pu, f_py });
    if (f_py.greaterThan(f_pu)) throw new CalcError(`f_py = ${f_py.toString()} exceeds f_pu = ${f_pu.toString()}`);
    const [title, strand, plain, deformed] = choose("the stage", stage, LIMITS);
    const formula = choose("the steel", steel, { strand, "plain bar": plain, "deformed bar": deformed });
    if (!formula) throw new CalcError("Table 5.9.2.2-1 gives no limit for pretensioned deformed bars");
    return step("f_p_lim", "ksi", formula, { f_pu, f_py }, `Limit for ${steel} ${title}`, "Table 5.9.2.2-1");
  },
);

/** Checks the stress in prestressing steel at one stage. */
export const tendonStress = defineProcedure(
  { id: "concrete.tendonStress", ref: "5.9.2.2", title: "Stress in prestressing steel", evidence: "text" },
  (basis, { f_p, ...tendon }: TendonStressArguments & { f_p: Stress }): { f_p_lim: Stress } => {
    requirePositive({ f_p });
    const f_p_lim = tendonStressLimit(basis, tendon);
    checkThat(
      `Tendon stress ${LIMITS[tendon.stage][0]}`,
      "f_p",
      "f_p_lim",
      { f_p, f_p_lim },
      "Table 5.9.2.2-1",
      // The steel is stressed to suit this limit, so it would hide the concrete's stresses in the category of service.
      "detailing",
    );
    return { f_p_lim };
  },
);
