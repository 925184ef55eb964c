/** No failure is dropped, and each has a name. */
import { expect, test } from "vitest";
import { Graph } from "../../src/calc/graph";
import { openSession } from "../support/cells";
import { workspace } from "../support/command";

const cell = (code) => `\`\`\`ts\nimport { check, designBasis, ft, kip } from "calcset";\n${code}\n\`\`\`\n`;
const build = async (files, ...more) => {
  const space = workspace(files);
  return { ...space, ...(await space.calcset("build", ...more, "-o", "out", "--format", "html")) };
};
const GIRDER = cell(
  'export const R = 80 * kip;\ncheck("Flexure", { demand: R, capacity: 60 * kip, member: "Girder" });',
);
const PIER = cell(
  'import { R } from "./girder.md";\ncheck("Bearing", { demand: R, capacity: 100 * kip, member: "Pier" });',
);

test("an NG in an imported notebook fails the set, once, whether or not the set lists it", async () => {
  for (const listed of ["pier.md", "girder.md, pier.md"]) {
    const { status, stdout, stderr, read } = await build(
      { "girder.md": GIRDER, "pier.md": PIER, "calcset.yaml": `notebooks: [${listed}]` },
      ".",
    );
    expect(status).toBe(1);
    expect((stdout + stderr).match(/^NG: .*/gm)).toEqual([expect.stringMatching(/^NG: \w+\.md, cell \d.*Flexure/)]);
    expect(stdout + stderr).toMatch(/girder\.md/);
    expect(read("out/checks.csv").match(/Flexure.*,ng,/g)).toHaveLength(1);
  }
});

test("an NG inside a loop is named, with its id and category", async () => {
  const loop = cell(
    'for (const V of [10, 30]) check("Shear", { demand: V * kip, capacity: 20 * kip, location: `V = ${V}` });',
  );
  const { status, stdout, stderr, read } = await build({ "loop.md": loop }, "loop.md");
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(/^NG: loop\.md, cell 1.*Shear.*V = 30/m);
  expect(read("out/checks.csv")).toMatch(/Shear,V = 30,.*,ng,shear\/v-30,strength/);
});

test("an override warns if it is never reached, and only then", async () => {
  const overrides = '[{ provision: "loads.designLanes", barred: "Not here", reason: "Lanes are given" }]';
  const unreached = await build(
    { "a.md": cell(`const lrfd = designBasis({ overrides: ${overrides} });\nconst L = 3 * ft;`) },
    "a.md",
  );
  expect(unreached.stdout + unreached.stderr).toMatch(/override of loads\.designLanes was never reached/);
  expect(unreached.read("out/calcs.html")).toMatch(/was never reached/);
  const use = "const N_L = lrfd.loads.designLanes({ roadway: 30 * ft });";
  const reached = await build(
    { "a.md": cell(`const lrfd = designBasis({ overrides: ${overrides} });\n${use}`) },
    "a.md",
  );
  expect(reached.stdout + reached.stderr).toMatch(/\[barred\]/);
  expect(reached.stdout + reached.stderr).not.toMatch(/never reached/);
});

test("a value leads to what was typed, through fields, lists, functions and the library, and to nothing else", async () => {
  const run = await openSession();
  const { entries, step, problem } = await run(`
    const lrfd = designBasis({ edition: 9 });
    const b = 12 * inch;
    const other = 12 * inch;
    const deck = { t: 8 * inch, f_c: 4 * ksi, covers: [2 * inch, 1 * inch] };
    const area = (width: Length, depth: Length) => width * depth;
    const A = area(b, deck.t - deck.covers[0]);
    const f_r = lrfd.concrete.ruptureModulus({ f_c_prime: deck.f_c });
    const T = A * f_r;`);
  expect(problem).toBeUndefined();
  const typed = (name) =>
    [...new Graph(entries).ancestors(step(name))].flatMap((each) => (each.role === "input" ? each.name : [])).sort();
  expect(typed("A")).toEqual(["b", "deck.covers[0]", "deck.t"]);
  expect(typed("T")).toEqual(["b", "deck.covers[0]", "deck.f_c", "deck.t"]);
});

test("reconcile and diff pair checks by id, wherever each side found them", async () => {
  const design = (x, V) =>
    cell(`check("Shear", { id: "web/shear", location: "x = ${x} ft", demand: ${V} * kip, capacity: 100 * kip });`);
  const { calcset } = workspace({
    "a/web.md": design(20, 99),
    "b/web.md": design(21, 99.5),
    "c/web.md": design(21, 120),
  });
  await Promise.all(
    ["a", "b", "c"].map((each) => calcset("build", `${each}/web.md`, "-o", `${each}/out`, "--format", "html")),
  );
  expect((await calcset("reconcile", "a/out", "b/out")).status).toBe(0);
  expect((await calcset("reconcile", "a/out", "c/out")).stdout).toMatch(/design 1\.010 OK, check 0\.833 NG/);
  expect((await calcset("diff", "a/out", "c/out")).stdout).toMatch(/1\.010 OK.*0\.833 NG/);
});
