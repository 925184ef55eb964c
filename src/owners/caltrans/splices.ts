/** A field splice for the girder's full resistance, with the web's bolts as an elastic group. */
import {
  amend,
  assume,
  checkThat,
  givens,
  part,
  requireNonNegative,
  requirePositive,
  step,
  type Basis,
} from "../../calc";
import { boltBearing } from "../../lrfd/steel/connections";
import {
  spliceRequirements,
  SUBSCRIPT,
  type SpliceFlexure,
  type SpliceRequirementsArguments,
} from "../../lrfd/steel/connections/splice-requirements";
import { compressionFactor } from "../../lrfd/steel/girders/constants";
import { CalcError, type Area, type Force, type Length, type Moment } from "../../units";

type Splice = SpliceRequirementsArguments;
type Sense = "positive" | "negative";

interface BoltGroup {
  N: number;
  I_p: Area;
  /** From the group's center to the joint, and to the farthest bolt. */
  e: Length;
  x: Length;
  y: Length;
  R_r: Force;
}

function boltGroup(basis: Basis, { web, bolt, webSteel, plateSteel }: Splice, gap: Length): BoltGroup {
  const sizes = { n_l: web.lines, n_r: web.rows, s: web.s, g: web.g, e_g: web.e_girder, gap };
  const N = step("N", "1", "n_l * n_r", sizes, "Bolts on one side");
  const I_p = step(
    "I_p",
    "in^2",
    "N / 12 * (s ** 2 * (n_r ** 2 - 1) + g ** 2 * (n_l ** 2 - 1))",
    { ...sizes, N },
    "Polar moment of the group",
  );
  const x = step("x", "in", "(n_l - 1) * g / 2", sizes, "Center of the group to its corner bolt, along the girder");
  const y = step("y", "in", "(n_r - 1) * s / 2", sizes, "The same, vertically");
  const e = step("e", "in", "gap / 2 + e_g + x", { ...sizes, x }, "Eccentricity of the shear");
  const bearing = (title: string, hole: Omit<Parameters<typeof boltBearing>[1], "d">): Force =>
    part(title, () => boltBearing(basis, { ...hole, d: bolt.d }).R_r);
  const R_web = bearing("Bearing on the web, in any direction", { t: web.t_w, F_u: webSteel.F_u, L_c: web.L_c_web });
  const R_plates = bearing("Bearing on the two plates, in any direction", {
    t: web.t_plate.times(2),
    F_u: plateSteel.F_u,
    L_c: web.L_c_plate,
  });
  const R_r = step(
    "R_r",
    "kip",
    "min(R_bolt, R_web, R_plates)",
    { R_bolt: web.R_bolt, R_web, R_plates },
    "Resistance of one bolt",
  );
  return { N, I_p, e, x, y, R_r };
}

function cornerBolt(name: string, group: BoltGroup, V: Force, M_uw: Moment, H_uw: Force): { M: Moment; R: Force } {
  const values = { ...group, V, M_uw, H_uw };
  const M = step("M", "kip*ft", "M_uw + V * e", values, "With the shear's eccentricity");
  const formula = "sqrt((V / N + M * x / I_p) ** 2 + (abs(H_uw) / N + M * y / I_p) ** 2)";
  return { M, R: step(name, "kip", formula, { ...values, M }, "Force on the corner bolt") };
}

function webResistance({ web, webSteel }: Splice, { section }: SpliceFlexure): { M_uw: Moment; H_uw: Force } {
  const values = { t_w: web.t_w, D: web.D, F_yw: webSteel.F_y, ...section };
  if ("F_nc" in section) {
    requirePositive(section);
    return {
      M_uw: step("M_uw", "kip*ft", "t_w * D ** 2 / 12 * (F_nc + F_yw)", values, "Web moment", "C6.13.6.1.4b-1b"),
      H_uw: step("H_uw", "kip", "t_w * D / 2 * (F_yw - F_nc)", values, "Web force", "C6.13.6.1.4b-2b"),
    };
  }
  requireNonNegative(section);
  const y_w = step("y_w", "in", "min(y_o, D / 2)", values, "Mid-web to the plastic neutral axis, within the web");
  return {
    M_uw: step(
      "M_uw",
      "kip*ft",
      "t_w * F_yw / 4 * (D ** 2 - 4 * y_w ** 2)",
      { ...values, y_w },
      "Web moment",
      "C6.13.6.1.4b-1a",
    ),
    H_uw: step("H_uw", "kip", "2 * t_w * y_w * F_yw", { ...values, y_w }, "Web force", "C6.13.6.1.4b-2a"),
  };
}

function checkWeb(splice: Splice, group: BoltGroup, flexure: SpliceFlexure): void {
  const { web, V_r, V_s, plateSteel } = splice;
  const { M_uw, H_uw } = webResistance(splice, flexure);
  const { M, R: R_u } = cornerBolt("R_u", group, V_r, M_uw, H_uw);
  checkThat("Web bolts for the full resistance", "R_u", "R_r", { R_u, R_r: group.R_r }, "6.13.6.1.4b", "strength");
  const plates = { M, H_uw, h_p: web.h_plate, t_p: web.t_plate };
  const f_u = step(
    "f_u",
    "ksi",
    "6 * M / (2 * t_p * h_p ** 2) + abs(H_uw) / (2 * t_p * h_p)",
    plates,
    "Stress at the edge of the plates",
  );
  checkThat("Web plates in flexure", "f_u", "F_y", { f_u, F_y: plateSteel.F_y }, "6.13.6.1.4b", "strength");

  const values = { t_w: web.t_w, D: web.D, f_top: flexure.f_top, f_bot: flexure.f_bot };
  const M_s = step(
    "M_uw",
    "kip*ft",
    "t_w * D ** 2 / 12 * abs(f_bot - f_top)",
    values,
    "Web moment, Service II",
    "C6.13.6.1.4b-1c",
  );
  const H_s = step("H_uw", "kip", "t_w * D / 2 * (f_bot + f_top)", values, "Web force, Service II", "C6.13.6.1.4b-2c");
  const R_s = cornerBolt("R_s", group, V_s, M_s, H_s).R;
  checkThat("Slip of the web bolts", "R_s", "R_n", { R_s, R_n: web.R_slip }, "6.13.6.1.4b", "service");
}

function checkFlanges(basis: Basis, splice: Splice, sense: Sense, flexure: SpliceFlexure): void {
  const compressed = sense === "positive" ? "top" : "bottom";
  const { A_g, A_o, A_i, k_o, R_r } = splice[compressed];
  // The national checks have developed each flange in tension, where its holes count.
  const P_cf = step(
    "P_cf",
    "kip",
    "F_yf * A_g",
    { F_yf: splice.flangeSteel.F_y, A_g },
    `The ${compressed} flange in compression`,
    "6.13.6.1.4c",
  );
  checkThat("Flange bolts for the full resistance", "P_cf", "R_r", { P_cf, R_r }, "6.13.6.1.4c", "strength");
  const values = { phi_c: compressionFactor(basis), F_y: splice.plateSteel.F_y, A_o, A_i, k_o };
  const P_r = step(
    "P_r",
    "kip",
    "phi_c * F_y * min(A_o / k_o, A_i / (1 - k_o))",
    values,
    "Flange force that yields a plate",
  );
  checkThat("Flange plates in compression", "P_cf", "P_r", { P_cf, P_r }, "6.13.6.1.4c", "strength");
  for (const which of ["top", "bottom"] as const) {
    const { A_g: area, R_slip } = splice[which];
    checkThat(
      `Slip of the ${which} flange`,
      "abs(f_s) * A_g",
      "R_slip",
      { f_s: flexure[`f_${SUBSCRIPT[which]}`], A_g: area, R_slip },
      "6.13.6.1.4c",
      "service",
    );
  }
}

export const fullResistanceSplice = amend(spliceRequirements, {
  ref: "6.13.1, 6.13.6.1.4",
  title: "A splice develops the full resistance of the flanges and the web",
  evidence: "text",
  procedure: (basis, splice) => {
    const { fullResistance, senses } = splice;
    if (!fullResistance)
      throw new CalcError("Caltrans 6.13.1 splices a girder for its full resistance; give fullResistance");
    const { gap } = fullResistance;
    requireNonNegative({ "fullResistance.gap": gap });
    assume(
      "These checks follow the 6th Edition's splice method as amended, beside the later national method. The flanges reach their yield strength, and the resistance factor for flexure and the hybrid factor are 1.0. Bolts and plates have the resistances of the later edition.",
      "6.13.6.1.4",
    );
    const group = part("The web's bolts as an elastic group", () => boltGroup(basis, splice, gap));
    for (const sense of ["positive", "negative"] as const) {
      const flexure = fullResistance[sense];
      if (!flexure && senses.includes(sense))
        throw new CalcError(`the splice has ${sense} moment; give fullResistance.${sense}`);
      if (!flexure) continue;
      const title = `Full resistance in ${sense} flexure`;
      part({ title, location: sense === "positive" ? "Positive flexure" : "Negative flexure" }, () => {
        const { section, f_top, f_bot } = flexure;
        givens(`The smaller section in ${sense} flexure`, {
          ...("y_o" in section
            ? { y_o: [section.y_o, "Compact: mid-web to the plastic neutral axis"] }
            : { F_nc: [section.F_nc, "Not compact: resistance of the compression flange"] }),
          f_top: [f_top, "Service II stress at the top"],
          f_bot: [f_bot, "Service II stress at the bottom"],
        });
        checkFlanges(basis, splice, sense, flexure);
        checkWeb(splice, group, flexure);
      });
    }
    return {};
  },
});
