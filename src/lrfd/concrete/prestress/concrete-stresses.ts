/** Stresses in an uncracked prestressed section. Compression is positive, and eccentricity is positive downward. */
import { checkThat, defineProcedure, requireNonNegative, requirePositive, step } from "../../../calc";
import type { Area, Force, Length, Moment, SectionModulus, Stress } from "../../../units";
import { noteFatigueStrength } from "../sections/fatigue";
import type { ServiceLimits } from "./concrete-limits";

interface PrestressedSection {
  /** Prestressing force at this stage. */
  P: Force;
  /** Its eccentricity, positive below the centroid of the girder. */
  e: Length;
  A_g: Area;
  S_t: SectionModulus;
  S_b: SectionModulus;
}

/** Compression is positive. */
export interface PrestressStresses {
  /** From prestress alone, at the top of the girder. */
  f_top_ps: Stress;
  /** From prestress alone, at the bottom. */
  f_bot_ps: Stress;
}

function fromPrestress({ P, e, A_g, S_t, S_b }: PrestressedSection): PrestressStresses {
  requirePositive({ A_g, S_t, S_b });
  requireNonNegative({ P });
  return {
    f_top_ps: step("f_top_ps", "ksi", "P / A_g - P * e / S_t", { P, e, A_g, S_t }, "Top, from prestress"),
    f_bot_ps: step("f_bot_ps", "ksi", "P / A_g + P * e / S_b", { P, e, A_g, S_b }, "Bottom, from prestress"),
  };
}

export interface TransferStressArguments extends PrestressedSection {
  /** Self-weight moment, sagging positive. */
  M_g: Moment;
  /** From `transferStressLimits`. */
  limits: { f_ci_lim: Stress; f_ti_lim: Stress };
}

export interface TransferStresses extends PrestressStresses {
  /** At the top of the girder, compression positive. */
  f_top: Stress;
  /** At the bottom, compression positive. */
  f_bot: Stress;
}

/** Checks the top and bottom of a section at transfer. Compression is positive. */
export const transferStresses = defineProcedure(
  { id: "concrete.transferStresses", ref: "5.9.2.3.1", title: "Concrete stresses at transfer", evidence: "text" },
  (_basis, args: TransferStressArguments): TransferStresses => {
    const { M_g, S_t, S_b, limits } = args;
    const { f_top_ps, f_bot_ps } = fromPrestress(args);
    const f_top = step("f_top", "ksi", "f_top_ps + M_g / S_t", { f_top_ps, M_g, S_t }, "Top, with self-weight");
    const f_bot = step("f_bot", "ksi", "f_bot_ps - M_g / S_b", { f_bot_ps, M_g, S_b }, "Bottom, with self-weight");
    const values = { f_top, f_bot, f_ci_lim: limits.f_ci_lim, f_ti_lim: limits.f_ti_lim };
    checkThat("Compression at transfer", "max(f_top, f_bot)", "f_ci_lim", values, "5.9.2.3.1a", "service");
    checkThat("Tension at transfer", "max(-f_top, -f_bot, 0)", "f_ti_lim", values, "5.9.2.3.1b", "service");
    return { f_top_ps, f_bot_ps, f_top, f_bot };
  },
);

export interface ServiceStressArguments extends PrestressedSection {
  /** Composite moduli at the top and bottom of the girder. Without a composite deck, repeat `S_t` and `S_b`. */
  S_tc: SectionModulus;
  S_bc: SectionModulus;
  /** Permanent moment on the girder alone, sagging positive. */
  M_dnc: Moment;
  /** Permanent moment on the composite section, sagging positive. */
  M_dc: Moment;
  /** The part of `M_dc` that is yet to be placed. It is not counted on to relieve compression at the bottom. */
  M_fws?: Moment;
  /** Sagging live load moment with its dynamic allowance, unfactored. */
  M_LL: Moment;
  /** The Service III live load factor. */
  gamma_LL: number;
  /** The factored Fatigue I moment and the girder's strength, to check compression under fatigue. */
  fatigue?: { M_u_fat: Moment; f_c_prime: Stress };
  /** From `serviceStressLimits`. */
  limits: ServiceLimits;
}

export interface ServiceStresses extends PrestressStresses {
  /** Under prestress and permanent loads, compression positive. */
  f_top_perm: Stress;
  f_bot_perm: Stress;
  /** Top of the girder under Service I, compression positive. */
  f_top: Stress;
  /** Bottom under Service III, compression positive. */
  f_bot: Stress;
  /** Top under Fatigue I and half of the prestress and permanent loads. */
  f_top_fat?: Stress;
}

/** Checks the top and bottom of a girder in sagging, after losses. Compression is positive. */
export const serviceStresses = defineProcedure(
  { id: "concrete.serviceStresses", ref: "5.9.2.3.2", title: "Concrete stresses in service", evidence: "text" },
  (_basis, args: ServiceStressArguments): ServiceStresses => {
    const { S_t, S_b, S_tc, S_bc, M_dnc, M_dc, M_fws, M_LL, gamma_LL, fatigue } = args;
    const { f_c_lim_perm, f_c_lim, f_t_lim } = args.limits;
    requirePositive({ S_bc, gamma_LL });
    requireNonNegative({ M_LL, M_fws: M_fws ?? 0 });
    const { f_top_ps, f_bot_ps } = fromPrestress(args);
    const values = { f_top_ps, f_bot_ps, S_t, S_b, S_tc, S_bc, M_dnc, M_dc, M_LL, gamma_LL };
    const f_top_perm = step(
      "f_top_perm",
      "ksi",
      "f_top_ps + M_dnc / S_t + M_dc / S_tc",
      values,
      "Top, with permanent loads",
    );
    const f_bot_perm = step(
      "f_bot_perm",
      "ksi",
      "f_bot_ps - M_dnc / S_b - M_dc / S_bc",
      values,
      "Bottom, with permanent loads",
    );
    const f_top = step("f_top", "ksi", "f_top_perm + M_LL / S_tc", { f_top_perm, M_LL, S_tc }, "Top, Service I");
    const f_bot = step(
      "f_bot",
      "ksi",
      "f_bot_perm - gamma_LL * M_LL / S_bc",
      { f_bot_perm, gamma_LL, M_LL, S_bc },
      "Bottom, Service III",
    );
    const f_bot_bare = M_fws?.greaterThan(0)
      ? step(
          "f_bot_bare",
          "ksi",
          "f_bot_perm + M_fws / S_bc",
          { f_bot_perm, M_fws, S_bc },
          "Bottom, before the future wearing course",
        )
      : undefined;
    checkThat(
      "Compression, permanent loads",
      `max(f_top_perm, ${f_bot_bare ? "f_bot_bare" : "f_bot_perm"})`,
      "f_c_lim_perm",
      { f_top_perm, f_bot_perm, f_bot_bare, f_c_lim_perm },
      "5.9.2.3.2a",
      "service",
    );
    checkThat("Compression, Service I", "max(f_top, 0)", "f_c_lim", { f_top, f_c_lim }, "5.9.2.3.2a", "service");
    checkThat("Tension, Service III", "max(-f_bot, 0)", "f_t_lim", { f_bot, f_t_lim }, "5.9.2.3.2b", "service");
    if (!fatigue) return { f_top_ps, f_bot_ps, f_top_perm, f_bot_perm, f_top, f_bot };
    noteFatigueStrength(fatigue.f_c_prime);
    const f_top_fat = step(
      "f_top_fat",
      "ksi",
      "f_top_perm / 2 + M_u_fat / S_tc",
      { M_u_fat: fatigue.M_u_fat, f_top_perm, S_tc },
      "Top, Fatigue I",
      "5.5.3.1",
    );
    checkThat(
      "Compression, Fatigue I",
      "max(f_top_fat, 0)",
      "0.4 * f_c_prime",
      { f_c_prime: fatigue.f_c_prime, f_top_fat },
      "5.5.3.1",
      "fatigue",
    );
    return { f_top_ps, f_bot_ps, f_top_perm, f_bot_perm, f_top, f_bot, f_top_fat };
  },
);
