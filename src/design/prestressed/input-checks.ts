/** Inputs that contradict each other, and magnitudes far outside practice. Neither stops the design. */
import { checkThat, corrected, note, part, step, warnOfImplausible } from "../../calc";
import { ft, inch, kcf, kip, klf, ksi, type Length } from "../../units";
import type { PretensionedGirderArguments } from "./girder-inputs";

const REF = "4.6.2.2.1";
/** Spacings are typed to a hundredth of a foot, which may add up across the bridge. */
const ROUNDING = "2 * inch";

/** A check that is made only when it fails, so that sound inputs add nothing to the list. */
function contradiction(
  wrong: boolean,
  name: string,
  demand: string,
  capacity: string,
  values: Parameters<typeof checkThat>[3],
): void {
  if (wrong && corrected("girder-inputs")) checkThat(name, demand, capacity, values, REF, "detailing");
}

function checkWidths({ S, N_b, roadway, L_oh, d_e, d_e_far, loads, girder }: PretensionedGirderArguments): void {
  const b_edge = step(
    "b_edge",
    "ft",
    "L_oh - d_e",
    { L_oh, d_e },
    "From the face of the barrier to the edge of the deck",
  );
  contradiction(b_edge.in(inch) < -1e-9, "d_e is more than L_oh: the barrier's face is off the deck", "d_e", "L_oh", {
    d_e,
    L_oh,
  });
  contradiction(
    girder.b_tf.over(S) > 1 + 1e-9,
    "S is less than the top flange of girder: the girders overlap",
    "b_tf",
    "S",
    { b_tf: girder.b_tf, S },
  );
  const far = d_e_far ? undefined : loads.edges?.far;
  const values = { S, N_b, roadway, d_e, d_e_far, x_far: far?.barrier.x, b_walk: far?.sidewalk?.width };
  const width = (name: string, edges: string, description: string): Length =>
    step(name, "ft", `(N_b - 1) * S + ${edges}`, values, description);
  // Where only the far barrier's centroid is known, its face is inside that, by no more than its sidewalk and 4 ft.
  const W_g = far
    ? width("W_g", "d_e + x_far", "Greatest roadway that the girders and the far barrier leave")
    : width("W_g", d_e_far ? "d_e + d_e_far" : "2 * d_e", "Roadway that the girders leave");
  step("b_rest", "ft", "W_g - roadway", { W_g, roadway }, "That, less the roadway given");
  const least = `roadway + ${far ? `4 * ft${far.sidewalk ? " + b_walk" : ""}` : ROUNDING}`;
  const slack = far ? ft.times(4).plus(far.sidewalk?.width ?? ft.times(0)) : inch.times(2);
  const named = `S, N_b and d_e give${d_e_far || far ? "" : " (give d_e_far if the edges differ)"}`;
  contradiction(
    roadway.greaterThan(W_g.plus(inch.times(2))),
    `roadway is wider than ${named}`,
    "roadway",
    `W_g + ${ROUNDING}`,
    { ...values, W_g },
  );
  contradiction(W_g.greaterThan(roadway.plus(slack)), `roadway is narrower than ${named}`, "W_g", least, {
    ...values,
    W_g,
  });
}

export function checkInputs(args: PretensionedGirderArguments): void {
  const { L, S, girder, deck, loads, stirrups, endBars } = args;
  part({ title: "Agreement of the inputs", location: "Inputs" }, () => {
    checkWidths(args);
    for (const [of, { w_c, w_rc }] of [
      ["", args],
      ["deck.", deck],
    ] as const)
      contradiction(
        w_c.over(w_rc) > 1 + 1e-9,
        `${of}w_c, without bars, is more than ${of}w_rc, with them`,
        "w_c",
        "w_rc",
        { w_c, w_rc },
      );
    if (args.position === "interior" && args.rigid !== undefined)
      note("An interior girder's share is the same whether or not the cross-section is rigid.");
  });
  const [feet, inches, area] = [ft.times.bind(ft), inch.times.bind(inch), (size: number) => inch.pow(2).times(size)];
  const weight = [kcf.times(0.09), kcf.times(0.18)] as const;
  const line = [0, klf.times(3)] as const;
  warnOfImplausible({
    L: [L, feet(15), feet(250)],
    S: [S, feet(2), feet(18)],
    L_oh: [args.L_oh, 0, feet(12)],
    L_brg: [args.L_brg, inches(3), inches(48)],
    "girder.h": [girder.h, inches(10), inches(130)],
    "girder.b_w": [girder.b_w, inches(4), inches(72)],
    H: [args.H, 10, 100],
    eta: [args.eta, 0.9, 1.3],
    f_y: [args.f_y, ksi.times(30), ksi.times(120)],
    f_pj: [args.f_pj, ksi.times(100), ksi.times(280)],
    w_rc: [args.w_rc, ...weight],
    A_s_top: [args.A_s_top, 0, area(20)],
    deflectionRatio: [args.deflectionRatio, 250, 3000],
    "deck.t_s": [deck.t_s, inches(3), inches(16)],
    "deck.t_s_load": [deck.t_s_load, inches(3), inches(18)],
    "deck.t_h_load": [deck.t_h_load, 0, inches(15)],
    "deck.w_rc": [deck.w_rc, ...weight],
    "loads.w_DC2": [loads.w_DC2, ...line],
    "loads.w_DW": [loads.w_DW, ...line],
    "loads.w_forms": [loads.w_forms, ...line],
    "loads.futureWearing.w": [loads.futureWearing?.w, ...line],
    "loads.diaphragms.P": [loads.diaphragms?.P, 0, kip.times(30)],
    "endBars.A_v": [endBars?.A_v, area(0.1), area(4)],
    ...Object.fromEntries(
      stirrups.flatMap(({ A_v, s }, index) => [
        [`stirrups[${index}].A_v`, [A_v, area(0.05), area(4)]],
        [`stirrups[${index}].s`, [s, inches(1.5), inches(60)]],
      ]),
    ),
  });
}
