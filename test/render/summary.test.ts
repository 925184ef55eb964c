import { expect, test } from "vitest";
import { notebook, workspace } from "../support/command";

test("a spacing at its limit does not hide the strength check that governs", async () => {
  const checks = [
    ["Spacing", "18 * inch", "18 * inch"],
    ["Strength of concrete", "4 * ksi", "4 * ksi"],
    ["Flexure", "90 * kip * ft", "100 * kip * ft"],
    ["Shear", "50 * kip", "100 * kip"],
  ].map(([name, demand, capacity]) => `check("${name}", { demand: ${demand}, capacity: ${capacity} });`);
  const { calcset, read } = workspace({
    "a.ipynb": notebook(`import { check, ft, inch, kip, ksi } from "calcset";\n${checks.join("\n")}`),
  });
  expect((await calcset("build", "a.ipynb", "-o", "out", "--format", "html")).status).toBe(0);
  const [governing] = /Governing check of each category.*?<\/table>/s.exec(read("out/calcs.html"));
  expect(governing.match(/Spacing|Strength of concrete|Flexure|Shear/g)).toEqual(["Flexure", "Spacing"]);
});
