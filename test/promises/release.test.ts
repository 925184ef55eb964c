/** What release 0.1.0 offered. Its fixtures were written by that release, and are never rebuilt. */
import fs from "node:fs";
import zlib from "node:zlib";
import { expect, test } from "vitest";
import "../../src";
import { registeredProvisions } from "../../src/calc/provision";
import { SUBJECTS } from "../../src/subjects";
import { workspace } from "../support/command";
import { apiShape, breaks, provisionShapes } from "./api-shape";

const FIXTURES = "test/fixtures/release-0.1.0";
const stored = (name) => JSON.parse(fs.readFileSync(`${FIXTURES}/${name}`, "utf8"));

test("no name of the release is removed, and no type narrowed", () => {
  const calls = Object.entries(SUBJECTS).flatMap(([subject, own]) =>
    Object.keys(own).map((name) => `${subject}.${name}`),
  );
  const [old, now] = [stored("api.json"), apiShape("dist/src/index.js", calls)];
  expect(Object.keys(old.names).filter((name) => name.startsWith("type replacing_"))).toHaveLength(396);
  expect(breaks(old, now)).toEqual([]);

  const changed = (change) => {
    const copy = structuredClone(now);
    change(copy, copy.types[copy.names["type replacing_design_pretensionedGirder"]].fields);
    return breaks(old, copy).join("\n");
  };
  expect(changed((api) => delete api.names.ftIn)).toBe("ftIn is removed");
  expect(changed((_, fields) => delete fields.camber)).toMatch(/\.camber is removed/);
  expect(changed((_, fields) => (fields.notChecked[1] = 0))).toMatch(/\.notChecked is new and required/);
  const narrowed = changed(({ types }) => {
    const severe = types.findIndex(({ is }) => is === '"severe"');
    for (const type of types) if (type.anyOf) type.anyOf = type.anyOf.filter((each) => each !== severe);
  });
  expect(narrowed).toMatch(/exposure was "severe"/);
});

test("each provision that a firm could override keeps its id, kind, inputs and units", () => {
  const [old, now] = [stored("provisions.json"), provisionShapes(registeredProvisions())];
  expect(Object.keys(old)).toHaveLength(947);
  expect(Object.fromEntries(Object.keys(old).map((id) => [id, now[id]]))).toEqual(old);
});

test("the release's 24 notebooks run unchanged, and give its values and verdicts", async () => {
  const { calcset, folder, read } = workspace();
  fs.cpSync(`${FIXTURES}/notebooks`, folder, { recursive: true });
  expect(await calcset("build", ".", "-o", "out", "--format", "html")).toMatchObject({ status: 0, stderr: "" });
  const old = JSON.parse(zlib.gunzipSync(fs.readFileSync(`${FIXTURES}/results.json.gz`))).notebooks;
  const now = JSON.parse(read("out/results.json")).notebooks;
  expect(old).toHaveLength(24);
  const same = (a, b) => a === b || Math.abs(a - b) <= 1e-5 * Math.abs(b) + 1e-9;
  const lost = old.flatMap(({ path, values, checks }, index) => {
    // The search finds a lower rating between the stations, by under 0.3% in this notebook.
    const searched = path === "prestressed-girder-rating.ipynb";
    const lower = (a, b) => searched && a < b && a > 0.997 * b;
    // The tie's cap is the greatest moment, which in these is under 0.2% more than that at midspan.
    const capped = (is, was) =>
      /^mndot-d\w+-girder/.test(path) &&
      was.check === "Longitudinal tie" &&
      is.demand > was.demand &&
      is.demand < 1.002 * was.demand;
    const hasValue = (was) =>
      now[index].values.some(
        ({ name, unit, value }) =>
          name === was.name && unit === was.unit && (same(value, was.value) || lower(value, was.value)),
      );
    const hasCheck = (was) =>
      now[index].checks.some(
        (is) =>
          ["member", "check", "unit", "verdict"].every((key) => is[key] === was[key]) &&
          ((is.location === was.location &&
            (same(is.demand, was.demand) || capped(is, was)) &&
            same(is.capacity, was.capacity)) ||
            (was.check.startsWith("Rating factor") && lower(is.ratio, was.ratio))),
      );
    return [...values.filter((each) => !hasValue(each)), ...checks.filter((each) => !hasCheck(each))].map((each) => ({
      path,
      ...each,
    }));
  });
  expect(lost).toEqual([]);
});

test("verify tells a result that has since been corrected from an altered one", async () => {
  const { calcset, write } = workspace({ "calcs.pdf": fs.readFileSync(`${FIXTURES}/corrected.pdf`) });
  const corrected = await calcset("verify", "calcs.pdf");
  expect(corrected).toMatchObject({ status: 1, stdout: expect.stringMatching(/^CORRECTED SINCE/) });
  expect(corrected.stdout).toMatch(/"Shear \(Girder, x = 20\.86 ft\)": was 1\.035 OK, and is 0\.83\d NG/);
  expect(corrected.stdout).toMatch(/Because: .* searched between them/);

  const html = zlib.gunzipSync(fs.readFileSync(`${FIXTURES}/corrected.html.gz`)).toString();
  write("calcs.html", html.replaceAll("1.035", "1.135"));
  expect(await calcset("verify", "calcs.html")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^NOT VERIFIED/),
  });
});
