// The pretensioned girder, its rating and whole builds, beside the last release built from its commit.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { RELEASE, builtRelease } from "../../scripts/release.mjs";
import { execute, ratio, takingTurns } from "../measure.mjs";
import { equationCells, scratchFolder, writeNotebook } from "../workload.mjs";

/** A draped and a debonded BT-72, each in the quantities of one build of the library. */
function girders({ ft, inch, kcf, klf, ksi, precastGirder, strand }) {
  const [f, i] = [ft, inch].map((unit) => (size) => unit.times(size));
  const A_v = inch.pow(2).times(0.4);
  const common = {
    ...{ girder: precastGirder("BT-72"), position: "interior", L: f(110), L_beam: f(111.25), L_brg: i(12) },
    ...{ S: f(10), N_b: 5, roadway: f(44), L_oh: f(3.5), d_e: f(2), H: 70, exposure: "moderate" },
    ...{ f_c_prime: ksi.times(8), f_ci_prime: ksi.times(6.5), w_c: kcf.times(0.15), w_rc: kcf.times(0.155) },
    deck: {
      ...{ t_s: i(8.5), t_s_load: i(9), t_h: i(1.5), t_h_load: i(2.5), b_vi: i(12) },
      ...{ f_c_prime: ksi.times(4), w_c: kcf.times(0.145), w_rc: kcf.times(0.15) },
    },
    ...{
      loads: { w_DC2: klf.times(0.2), w_DW: klf.times(0.18) },
      strand: strand(0.6),
      f_pj: ksi.times(202.5),
      f_y: ksi.times(60),
    },
    stirrups: [
      { A_v, s: i(8), upTo: f(15) },
      { A_v, s: i(22) },
    ],
  };
  const rows = (...list) => list.map(([y, count, debond]) => ({ y: i(y), count, debond: debond && f(debond) }));
  return [
    { straight: rows([2, 12], [4, 10]), draped: { count: 8, y_end: i(65), y_mid: i(9), holdDown: f(49.5) } },
    { straight: rows([2, 8], [4, 10], [6, 6], [2, 4, 9], [4, 2, 5]) },
  ].map((pattern) => ({ ...common, pattern }));
}

const NOTEBOOKS = ["mndot-deck", "wisdot-plate-girder", "three-column-pier", "mndot-draped-girder"];

async function builds(roots) {
  const folder = scratchFolder();
  writeNotebook(path.join(folder, "equations.ipynb"), equationCells(200, true), "calcset");
  const notebooks = [
    path.join(folder, "equations.ipynb"),
    ...NOTEBOOKS.map((name) => `test/fixtures/release-${RELEASE.version}/notebooks/${name}.ipynb`),
  ];
  const rows = [];
  for (const notebook of notebooks) {
    const outputs = roots.map((_, index) => path.join(folder, `out-${index}`));
    const build = (root, index) => () =>
      execute(process.execPath, [
        path.join(root, "dist/cli/main.js"),
        "build",
        notebook,
        "-o",
        outputs[index],
        "--format",
        "html",
      ]);
    const [then, now] = await takingTurns(roots.map(build), { runs: 5 });
    const [small, large] = outputs.map((output) => fs.statSync(path.join(output, "calcs.html")).size / 1e6);
    const name = path.parse(notebook).name;
    rows.push(
      ratio(
        `Build of ${name}, times as long as the release's`,
        now / then,
        `${now.toFixed(2)} s against ${then.toFixed(2)} s`,
        { atMost: 1.25 },
      ),
      ratio("Its HTML, times as large", large / small, `${large.toFixed(2)} MB against ${small.toFixed(2)} MB`, {
        atMost: 1.25,
      }),
    );
  }
  return rows;
}

export default async function measure() {
  const roots = [builtRelease(), path.resolve(".")];
  const libraries = roots.map((root) => createRequire(import.meta.url)(path.join(root, "dist/src/index.js")));
  const both = (run) =>
    libraries.map((library) => {
      const [{ design }, all] = [library.designBasis(), girders(library)];
      return () => all.forEach((args) => run(design, args));
    });
  const options = { condition: "good", system: "other girders and slabs", ADTT: 1000 };
  const designs = await takingTurns(
    both((lrfd, args) => lrfd.pretensionedGirder(args)),
    { runs: 61, warm: 40 },
  );
  const ratings = await takingTurns(
    both((lrfd, design) => lrfd.pretensionedGirderRating({ design, ...options })),
    { runs: 7, warm: 2 },
  );
  const times = ([then, now]) =>
    [now, then].map((each) => `${Number((500 * each).toPrecision(3))} ms`).join(" against ");
  return [
    ratio(
      "Pretensioned girder with its search, times as long as the release's",
      designs[1] / designs[0],
      times(designs),
      { atMost: 2 },
    ),
    ratio("Its rating, times as fast as the release's", ratings[0] / ratings[1], times(ratings), { atLeast: 3 }),
    ...(await builds(roots)),
  ];
}
