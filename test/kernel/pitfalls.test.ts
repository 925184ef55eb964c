/** Habits from spreadsheets and word processors, each of which must be refused in words or come out right. */
import { beforeAll, expect, test } from "vitest";
import { prose } from "../../render/html/prose";
import { standing } from "../../render/standing";
import { openSession } from "../support/cells";

let run;
beforeAll(async () => {
  run = await openSession();
  await run(`const lrfd = designBasis(), L = 20 * ft;
    const base = { b: 12 * inch, d_s: 20 * inch, A_s: 3 * inch ** 2, f_c_prime: 4 * ksi, f_y: 60 * ksi };`);
});

test.each([
  ["const A = 3.14 * 0.5^2;", /\^ is not a power/],
  ["const M = 2 * klf * L^2 / 8;", /\^ is not a power/],
  ["let n = 2; if (n = 3) n = 4;", /to compare two, write ===/],
  ["const V = [90 * kip, 100 * kip].sort();", /orders as text/],
  ["const V = [90, 100].sort();", /orders as text/],
  ["const o = { ...base, Mu: 900 * kip * ft }; lrfd.concrete.flexuralResistance(o);", /no Mu; did you mean M_u\?/],
  ["lrfd.concrete.flexuralResistance({ ...base, Mu: 900 * kip * ft });", /no Mu; did you mean M_u\?/],
  ["const mix = { f_c_prime: 4 * ksi, lamda: 0.75 }; lrfd.concrete.ruptureModulus({ ...mix });", /did you mean lambda/],
  ["const d = 24 * inch - 2.5;", /cannot subtract/],
  ["const short = 2 * L < 30;", /cannot compare/],
  ["const d = max(L - 2, L);", /cannot subtract/],
  ["24 * inch - 2.5", /cannot subtract/],
  ["const d = 24 * in;", /spelt inch/],
  ["const d = 24 ft;", /40 \* ft/],
  ["const IM = 33%;", /as a fraction/],
  ["const d = 21,5 * inch;", /decimal point/],
  ["const d = L – 2 * ft;", /minus sign/],
  ["const d = “No. 5”;", /curly quote/],
  ['import { yd } from "calcset"; const yd = 3;', /give your own value another name/],
])("%s is refused", async (source, message) => {
  const { problem, refused } = await run(source);
  expect([refused, problem.message]).toEqual([true, expect.stringMatching(message)]);
});

test.each([
  ["console.log((6 | 0) ^ 3, 6 ^ 0xff, 5 ^ (5 >>> 1));", "5 249 7"],
  [
    'console.log(["b", "a"].sort().join(), [100 * kip, 90 * kip].sort((a, b) => (a < b ? -1 : 1)).join());',
    "a,b 90 kip,100 kip",
  ],
  [
    "const wider = { ...base, f_ci_prime: 3 * ksi, B: L }; console.log(quietly(() => lrfd.concrete.flexuralResistance(wider)).ok);",
    "true",
  ],
])("%s is left alone", async (source, text) => {
  const ran = await run(source);
  expect([ran.problem, ran.text.trim()]).toEqual([undefined, text]);
});

test("a field that changes is recorded again, for the prose that quotes it", async () => {
  await run("const cap = { b: 12 * inch };");
  const { entries } = await run("cap.b = 20 * inch;");
  expect(entries.findLast(({ kind }) => kind === "fields").fields).toMatchObject([
    { name: "cap.b", value: 20, unit: "in" },
  ]);
});

test("a library check that is NG inside a loop fails the set", async () => {
  const { entries } = await run(
    "for (const M of [100, 950]) lrfd.concrete.flexuralResistance({ ...base, M_u: M * kip * ft });",
  );
  const cells = [{ type: "code", source: "", outputs: [{ type: "entries", entries }] }];
  expect(standing({ parts: [{ type: "notebook", path: "a.md", cells }] })).toMatchObject({
    failed: true,
    failures: [expect.stringMatching(/^a\.md, cell 1: Flexure/)],
  });
});

test("prices in prose are not maths", () => {
  const html = (text) => prose(text, { warn: expect.fail })[0].html;
  expect(html("Concrete is $900 a yard and steel $2 a pound.")).toContain(
    "<p>Concrete is $900 a yard and steel $2 a pound.</p>",
  );
  expect(html("At $2 x$ and $3 y$, it is $5.").match(/class="katex"/g)).toHaveLength(2);
});

test("a pi of the engineer's own is substituted like any value", async () => {
  const { step } = await run("const pi = 3.14; const A = pi * 2;");
  expect(step("A").working[1]).toBe("\\src{0}{3.14} \\times 2");
});
