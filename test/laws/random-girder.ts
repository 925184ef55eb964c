/** Ordinary pretensioned girders at random, in the quantities of any build of the library. They need not pass. */

// Spans in feet, and the most strands in each row from the bottom.
const SHAPES = {
  "AASHTO II": [
    [40, 55],
    [6, 6, 4],
  ],
  "AASHTO III": [
    [55, 80],
    [8, 8, 8],
  ],
  "AASHTO IV": [
    [70, 100],
    [10, 10, 10],
  ],
  "BT-54": [
    [75, 105],
    [12, 12, 6],
  ],
  "BT-72": [
    [95, 130],
    [12, 12, 8],
  ],
  "40MH": [
    [70, 115],
    [16, 16, 10],
  ],
};
const OWNERS = [undefined, undefined, undefined, "Caltrans", "MassDOT", "MnDOT", "ODOT", "WisDOT", "WSDOT"];

function pattern({ ft, inch }, { between, oneOf }, girder, span, most) {
  const counts = most.map((count, row) => between(row ? 2 : count - 2, count, 2));
  const straight = counts.map((count, row) => ({ y: inch.times(2 + 2 * row), count }));
  const relief = oneOf(["draped", "draped", "draped", "debonded", "debonded", "none"]);
  if (relief === "draped") {
    const count = between(2, 10, 2);
    const [y_mid, y_end] = [between(3, 6, 1) + count / 2, girder.h.in(inch) - count / 2 - between(2, 8, 1)].map((y) =>
      inch.times(y),
    );
    return { straight, draped: { count, y_mid, y_end, holdDown: ft.times(span * between(0.33, 0.47)) } };
  }
  if (relief === "none") return { straight };
  const sleeved = straight
    .slice(0, 2)
    .map(({ y }, row) => ({ y, count: 2, debond: ft.times(span * between(0.04, 0.09) * (2 - row)) }));
  return {
    straight: [
      ...straight.map((row, at) => (at < 2 && row.count > 2 ? { ...row, count: row.count - 2 } : row)),
      ...sleeved,
    ],
  };
}

export function randomGirder(library, random) {
  const { day, deg, ft, inch, kcf, kip, klf, ksi, precastGirder, strand } = library;
  const { between, oneOf, chance } = random;
  const [shape, [spans, most]] = oneOf(Object.entries(SHAPES));
  const [owner, girder, span, S, N_b] = [
    oneOf(OWNERS),
    precastGirder(shape),
    between(...spans, 0.5),
    between(6, 11, 0.25),
    between(4, 7, 1),
  ];
  const [d_e, f_c, t_s, t_h] = [
    between(1, 2.5, 0.25),
    oneOf([6, 7, 8, 8, 9.5, 11]),
    between(7.5, 9, 0.25),
    between(0.5, 2, 0.5),
  ];
  const area = (size) => inch.pow(2).times(size);
  const zones = between(1, 3, 1);
  const stirrups = Array.from({ length: zones }, (_, zone) => ({
    A_v: area(oneOf([0.4, 0.4, 0.62])),
    s: inch.times(between(5 + 6 * zone, 12 + 6 * zone, 1)),
    ...(zone < zones - 1 && { upTo: ft.times(span * between(0.03 + 0.17 * zone, 0.17 + 0.17 * zone)) }),
  }));
  const args = {
    ...{ girder, position: oneOf(["interior", "interior", "exterior"]), rigid: chance(0.5), H: between(50, 80, 5) },
    ...{ L: ft.times(span), L_beam: ft.times(span + between(1.25, 2, 0.25)), L_brg: inch.times(between(8, 14, 1)) },
    ...{
      S: ft.times(S),
      N_b,
      roadway: ft.times((N_b - 1) * S + 2 * d_e),
      d_e: ft.times(d_e),
      L_oh: ft.times(d_e + 1.5),
    },
    ...{
      f_c_prime: ksi.times(f_c),
      f_ci_prime: ksi.times(between(0.7, 0.8) * f_c),
      w_c: kcf.times(0.148),
      w_rc: kcf.times(0.155),
    },
    exposure: oneOf(["moderate", "moderate", "severe"]),
    deck: {
      ...{ t_s: inch.times(t_s), t_s_load: inch.times(t_s + 0.5), t_h: inch.times(t_h), t_h_load: inch.times(t_h + 1) },
      ...{
        f_c_prime: ksi.times(oneOf([4, 4.5])),
        w_c: kcf.times(0.145),
        w_rc: kcf.times(0.15),
        b_vi: girder.b_tf.times(between(0.4, 0.9)),
      },
    },
    loads: {
      w_DC2: klf.times(between(0.1, 0.3)),
      ...(chance(0.6) && { w_DW: klf.times(between(0.02, 0.25)) }),
      ...(chance(0.3) && { w_forms: klf.times(between(0.03, 0.12)) }),
      ...(chance(0.5) && { diaphragms: { count: between(1, 3, 1), P: kip.times(between(0.2, 5)) } }),
      ...(chance(0.5) && {
        futureWearing: { w: klf.times(between(0.1, 0.3)), as: oneOf(["DC", "DW"]), relieves: chance(0.5) },
      }),
    },
    ...{
      strand: strand(0.6),
      f_pj: ksi.times(202.5),
      f_y: ksi.times(60),
      pattern: pattern(library, random, girder, span, most),
      stirrups,
    },
    ...(chance(0.3) && { skew: deg.times(between(5, 40, 5)) }),
    ...(chance(0.2) && { eta: 1.05 }),
    ...(chance(0.5) && { A_s_top: area(between(1, 4)) }),
    ...(chance(0.3) && owner !== "MnDOT" && { ages: { t_i: day.times(1), t_d: day.times(90), t_f: day.times(20000) } }),
    ...(chance(0.5) && { endBars: { A_v: area(0.62), count: 4, first: inch.times(2), s: inch.times(2.25) } }),
  };
  const other = [
    { as: oneOf(["DC1", "DC2", "DW"]), P: kip.times(between(2, 40)), at: ft.times(span * between(0.02, 0.45)) },
    {
      as: oneOf(["DC2", "DW"]),
      w: klf.times(between(0.1, 0.8)),
      w_end: klf.times(between(0.05, 0.8)),
      from: ft.times(span * between(0.05, 0.3)),
      to: ft.times(span * between(0.35, 0.8)),
    },
  ];
  const rating = {
    condition: oneOf(["good", "fair", "poor"]),
    system: "other girders and slabs",
    ADTT: 1000,
    legal: [oneOf(["Type 3", "Type 3S2", "Type 3-3", "SU7"])],
    emergency: [],
  };
  return { owner, args, other, rating };
}

/** The same stirrups as many like zones, which adds a station at each and changes no bar. */
export function splitStirrups({ ft, inch }, args, inches) {
  const half = args.L.in(ft) / 2;
  const own = args.stirrups.flatMap(({ upTo }) => upTo?.in(ft) ?? []);
  const added = Array.from({ length: Math.ceil((half * 12) / inches - 1e-6) - 1 }, (_, index) =>
    inch.times(inches * (index + 1)).in(ft),
  );
  const ends = [...own, ...added.filter((x) => own.every((each) => Math.abs(each - x) > 1e-4))].sort((a, b) => a - b);
  const zoneTo = (x) => args.stirrups.find(({ upTo }) => !upTo || upTo.in(ft) >= x);
  return { ...args, stirrups: [...ends.map((x) => ({ ...zoneTo(x), upTo: ft.times(x) })), args.stirrups.at(-1)] };
}
