/** What was stored with format 1 must open in every later version. */
import fs from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../support/command";

const { calcset, folder, read } = workspace();
fs.cpSync("test/fixtures/format-1", folder, { recursive: true });
const results = (file) => JSON.parse(read(file)).notebooks;

test.each(["render", "build"])("%s gives the stored results", async (command) => {
  expect((await calcset(command, ".", "-o", command, "--format", "html")).status).toBe(0);
  const now = results(`${command}/results.json`);
  // Each stored field is as it was, and these are all that have been added.
  for (const notebook of now) {
    delete notebook.notChecked;
    for (const check of notebook.checks) {
      delete check.id;
      delete check.category;
    }
  }
  expect(now).toEqual(results("results.json"));
});

test("the stored submittal's values verify", async () => {
  // A later version may lay the sheets out differently, and says that it is another version; the values must agree.
  expect(await calcset("verify", "calcs.pdf")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Verified/) });
});
