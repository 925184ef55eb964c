import * as library from "../../src";
import { randomGirder, splitStirrups } from "./random-girder";
import { governingRatings } from "./ratios";
import { obeysTheLaws } from "./runner";

const { designBasis, ft, kcf, kip, klf, ksi } = library;
const withLoads = (args, loads) => ({ ...args, loads: { ...args.loads, ...loads } });
const others = new WeakMap();

function generate(random) {
  const { owner, args, other, rating } = randomGirder(library, random);
  // Half of the designs are unsymmetric throughout, and all are where the law needs it.
  const given = random.chance(0.5) ? withLoads(args, { other }) : args;
  others.set(given, other);
  return { args: given, lrfd: designBasis({ owner }).design, rating };
}

function mirror(args) {
  const [other, { L }] = [others.get(args), args];
  const turned = other.map((load) =>
    load.P
      ? { ...load, at: L.minus(load.at) }
      : { ...load, w: load.w_end, w_end: load.w, from: L.minus(load.to), to: L.minus(load.from) },
  );
  const position = (location, turn) => (turn ? L.in(ft) - position(location) : Number(/x = (\S+)/.exec(location)[1]));
  return {
    unsymmetric: withLoads(args, { other }),
    args: withLoads(args, { other: turned }),
    located: ["Interface shear"],
    position,
  };
}

const LESS_CRACKING =
  "Eq. 5.6.3.3-1: the cracking moment falls with the concrete's strength, the prestress and the load on the girder alone";
const LESS_PRESTRESS =
  "Art. 5.9.4.4.1: the splitting force falls with the prestress, which a softer concrete loses more of";

const DEAD_SHEAR = "WisDOT Bridge Manual 19.3.3.16: V_ci includes the shear of the dead load";
const LESS_SHARE = "Eq. 4.6.2.2.1-1: a softer girder has a lower K_g, and so takes less of the live load";

const worse = {
  "more wearing surface": {
    change: (args) => withLoads(args, { w_DW: (args.loads.w_DW ?? klf.times(0)).plus(klf.times(0.15)) }),
  },
  "a heavier deck": {
    change: (args) => ({ ...args, deck: { ...args.deck, w_rc: kcf.times(0.165) } }),
    mayRise: { "Minimum reinforcement": LESS_CRACKING, Shear: DEAD_SHEAR },
  },
  "weaker bars": { change: (args) => ({ ...args, f_y: ksi.times(50) }) },
  "a weaker girder": {
    change: (args) => ({ ...args, f_c_prime: args.f_c_prime.times(0.9), f_ci_prime: args.f_ci_prime.times(0.9) }),
    mayRise: {
      "Minimum reinforcement": LESS_CRACKING,
      Splitting: LESS_PRESTRESS,
      Flexure: LESS_SHARE,
      "Longitudinal tie": LESS_SHARE,
    },
  },
};

const barrier = { w: klf.times(0.45), x: ft.times(2.5) };
const LOADS = {
  "Forms left in place": { w_forms: klf.times(0.05) },
  "Weight of diaphragms": { diaphragms: { count: 1, P: kip } },
  "Wearing surface and utilities": { w_DW: klf.times(0.05) },
  "Concentrated and partial dead loads": { other: [{ as: "DW", P: kip, at: ft.times(20) }] },
};
const DESIGN_LOADS = {
  "Future wearing surface": { futureWearing: { w: klf.times(0.1), as: "DW" } },
  Pedestrians: { edges: { near: { barrier, sidewalk: { w: klf.times(0.3), x: ft.times(0), width: ft.times(4) } } } },
};
const optional = (loads) => (args) =>
  Object.fromEntries(
    Object.entries(loads).map(([title, load]) => [
      title,
      [withLoads(args, load), withLoads(args, { [Object.keys(load)[0]]: undefined })],
    ]),
  );

function reactions({ L, S, L_oh, position, girder, w_rc, deck, loads }, entries) {
  const width = position === "interior" ? S : S.over(2).plus(L_oh);
  const slab = width.times(deck.t_s_load).plus(girder.b_tf.times(deck.t_h_load)).times(deck.w_rc);
  const along = (...lines) => lines.reduce((sum, w) => sum + (w ? w.times(L).in(kip) : 0), 0);
  const wearing = (as) => loads.futureWearing?.as === as && loads.futureWearing.w;
  const weights = {
    DC1:
      along(girder.A_g.times(w_rc), slab, loads.w_forms) +
      (loads.diaphragms ? loads.diaphragms.count * loads.diaphragms.P.in(kip) : 0),
    DC2: along(loads.w_DC2, wearing("DC")),
    DW: along(loads.w_DW, wearing("DW")),
  };
  for (const { as, P, w, w_end, from, to } of loads.other)
    weights[as] += (P ?? w.plus(w_end).over(2).times(to.minus(from))).in(kip);
  const { rows } = entries.find(({ caption }) => caption === "Unfactored reactions of the span");
  return rows.map(([load, left, right]) => [left + right, weights[load]]);
}

const common = { split: (args) => splitStirrups(library, args, 17), worse, skipped: ["girder", "strand"] };

obeysTheLaws(
  "the pretensioned girder",
  {
    ...common,
    generate: (random) => {
      const { args, lrfd } = generate(random);
      return { args, run: (given) => lrfd.pretensionedGirder(given) };
    },
    mirror,
    optionalLoads: optional({ ...LOADS, ...DESIGN_LOADS }),
    reactions,
    echoed: {
      "deck.t_h": "MassDOT gives the haunch no depth in the section",
      A_s_top: "Top bars are not needed where the top is in compression",
    },
  },
  { seeds: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], traced: [1, 3] },
);

obeysTheLaws(
  "the pretensioned girder's rating",
  {
    ...common,
    generate: (random) => {
      const { args, lrfd, rating } = generate(random);
      return { args, run: (design) => lrfd.pretensionedGirderRating({ ...rating, design }) };
    },
    ratios: governingRatings,
    prefix: "design.",
    echoed: {
      ...Object.fromEntries(
        ["N_b", "roadway", "d_e", "L_oh"].map((input) => [input, "An interior girder's share does not depend on it"]),
      ),
      ...Object.fromEntries(
        ["A_v", "s", "upTo"].map((field) => [
          `stirrups[0].${field}`,
          "A zone that does not govern moves only the table of stations",
        ]),
      ),
    },
    mirror: (args) => ({ ...mirror(args), located: [] }),
    optionalLoads: optional(LOADS),
  },
  { seeds: [21, 22, 23], traced: [21] },
);
