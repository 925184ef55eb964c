/** All that is known of a girder before its strands are chosen. */
import { assume, corrected, part, requireRange, step, type Basis } from "../../calc";
import type { OwnerLoads } from "../../lrfd/analysis/girder-traffic";
import { precastCompositeSection } from "../../lrfd/concrete/prestress";
import type { PrecastCompositeSection } from "../../lrfd/concrete/prestress/composite-section";
import { densityFactor, minimumStrength, pretensionedModulus } from "../../lrfd/concrete/sections";
import { effectiveFlangeWidth, girderFactors, longitudinalStiffness } from "../../lrfd/distribution";
import type { GirderFactors } from "../../lrfd/distribution/girders";
import { tributaryWidth } from "../../lrfd/distribution/widths";
import { kcf, ksi, type Length, type Stress } from "../../units";
import { listGirder, requireGirder, type PretensionedGirderArguments } from "./girder-inputs";
import { drawGirder } from "./girder-sketches";
import { checkInputs } from "./input-checks";
import { girderLoading, type GirderLoading } from "./load-effects";
import { isSymmetric } from "./stations";
import { requirePattern } from "./strand-layout";
import { precastGirderWeights, type GirderWeights } from "./weights";
import { compositeDeckModulus, isLightweight } from "../../lrfd/concrete/sections/materials";
import { pretensionedMaterials } from "../../lrfd/concrete/prestress/beam-rules";

export interface GirderModel extends GirderLoading {
  basis: Basis;
  args: PretensionedGirderArguments;
  E_ci: Stress;
  E_c: Stress;
  E_c_deck: Stress;
  /** Effective width of the deck. */
  b_eff: Length;
  section: PrecastCompositeSection;
  /** The strength of the stress block, and its width below the deck. */
  block: { f_c_prime: Stress; b_w: Length };
  /** The girder's density factor, where it is lightweight. */
  lambda?: number;
  /** The girder or the deck is. */
  lightweight?: boolean;
  distribution: GirderFactors;
  weights: GirderWeights;
}

/** The strength limit states that the factored effects cover. */
export const strengthName = ({ permit }: GirderModel): string => (permit ? "Strength I and II" : "Strength I");

function describe(basis: Basis, args: PretensionedGirderArguments): Length {
  const { girder, deck, position, S, L, L_oh, f_c_prime, f_ci_prime, strand } = args;
  listGirder(args);
  const halves = isSymmetric(args) ? "symmetric about midspan" : "the same from each end but for its loads";
  assume(`The girder is a simple span, unshored, and ${halves}. Its section properties are gross.`, "5.9.1.3");
  if (Math.abs(strand.f_pu.in(ksi) - 270) > 1)
    assume("The owner allows this grade of strand. The specification lists Grade 270 only.", "Table 5.4.4.1-1");
  checkInputs(args);
  pretensionedMaterials(basis, { f_c_prime, f_ci_prime, d_b: strand.d_b, f_pu: strand.f_pu, location: "Girder" });
  part({ title: "Strength of the deck", location: "Deck" }, () =>
    minimumStrength(basis, { f_c_prime: deck.f_c_prime, use: "deck" }),
  );
  const b_eff = effectiveFlangeWidth(basis, {
    position,
    S,
    L_oh,
    L,
    girder: { t_s: deck.t_s, t_w: girder.b_w, b_f: girder.b_tf },
  });
  drawGirder(args, b_eff);
  return b_eff;
}

type Sections = Pick<GirderModel, "E_ci" | "E_c" | "E_c_deck" | "section" | "block" | "lambda" | "lightweight">;

function sections(basis: Basis, args: PretensionedGirderArguments, b_eff: Length): Sections {
  const { girder, deck, f_c_prime, f_ci_prime, w_c } = args;
  const { E_ci, E_c } = pretensionedModulus(basis, { f_c_prime, f_ci_prime, w_c });
  const E_c_deck = compositeDeckModulus(basis, { f_c_prime: deck.f_c_prime, w_c: deck.w_c });
  const lightweight = (isLightweight(w_c) || isLightweight(deck.w_c)) && corrected("girder-lightweight");
  const lambda = lightweight && isLightweight(w_c) ? densityFactor(basis, { w_c }) : undefined;
  const section = precastCompositeSection(basis, {
    girder,
    b_eff,
    t_s: deck.t_s,
    t_h: deck.t_h,
    b_h: girder.b_tf,
    E_c,
    E_c_deck,
  });
  const values = { f_c_prime, f_c_deck_prime: deck.f_c_prime, b_tf: girder.b_tf, b_eff };
  const block = {
    f_c_prime: step(
      "f_c_least_prime",
      "ksi",
      "min(f_c_deck_prime, f_c_prime)",
      values,
      "For the stress block and the interface",
    ),
    b_w: step("b_top", "in", "min(b_tf, b_eff)", values, "Width of the stress block below the deck"),
  };
  return { E_ci, E_c, E_c_deck, section, block, lambda, ...(lightweight && { lightweight }) };
}

export function girderModel(
  basis: Basis,
  args: PretensionedGirderArguments,
  ownerLoads: OwnerLoads = ["Strength II"],
): GirderModel {
  requireGirder(args);
  requirePattern(args);
  const { girder, deck, position, S, L, N_b, roadway, L_oh, d_e, skew, rigid } = args;
  requireRange("w_c", args.w_c, [kcf.times(0.135), null], "5.9.3.1");
  requireRange("the deck's w_c", deck.w_c, [kcf.times(0.135), null], "5.9.3.1");
  requireRange("f_ci_prime", args.f_ci_prime, [null, ksi.times(10)], "5.9.4.3.1");
  const b_eff = part("Girder and materials", () => describe(basis, args));
  const found = part("Section", () => sections(basis, args, b_eff));
  const { section } = found;
  return part("Loads", () => {
    const b = tributaryWidth("b", { position, S, L_oh });
    const weights = precastGirderWeights(basis, { girder, w_rc: args.w_rc, deck, b, w_other: args.loads.w_forms, L });
    const e_g = step(
      "e_g",
      "in",
      "y_d - y_b",
      { y_d: section.y_d, y_b: girder.y_b },
      "From the girder's centroid to the deck's",
    );
    const K_g = longitudinalStiffness(basis, { n: section.n, I: girder.I_g, A: girder.A_g, e_g });
    const bridge = { position, S, L, N_b, roadway, d_e, skew, rigid, t_s: deck.t_s, K_g };
    const distribution = girderFactors(basis, { crossSection: "I-girder", ...bridge });
    return {
      basis,
      args,
      ...found,
      b_eff,
      distribution,
      weights,
      ...girderLoading(basis, args, weights, distribution, ownerLoads),
    };
  });
}
