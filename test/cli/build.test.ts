import { spawn } from "node:child_process";
import fs from "node:fs";
import { expect, test, vi } from "vitest";
import { MAIN, notebook, prose, workspace } from "../support/command";

const IMPORT = `import { check, ft, inch, kip } from "calcset";`;
const html = ["--format", "html"];

test.each([
  ["a unit mismatch", "const a = 1 * ft;\nconst b = a + 1 * kip;", "cannot add a length (in) and a force (kip)"],
  ["a type error", 'const a = 1;\nconst b: number = "x";', "not assignable"],
  ["a thrown error", 'if (ft) {\n  throw new Error("no soil");\n}', "no soil"],
  ["NaN", "const a = 0;\nconst b = a / a;", "b is not a number"],
])("%s names the notebook, cell and line, exits 2 and touches nothing", async (_, source, message) => {
  const text = notebook(IMPORT, prose("# A"), source);
  const { calcset, read } = workspace({ "a.ipynb": text, "out/calcs.html": "earlier" });
  const { status, stderr } = await calcset(
    ...(message === "no soil" ? ["run", "a.ipynb"] : ["build", "a.ipynb", "-o", "out"]),
  );
  expect([status, read("a.ipynb"), read("out/calcs.html")]).toEqual([2, text, "earlier"]);
  expect(stderr).toContain("a.ipynb, cell 3, line 2: ");
  expect(stderr).toContain(message);
});

test("an endless loop stops at the time limit, with its line", async () => {
  const { calcset } = workspace({ "a.ipynb": notebook("let n = 0;\nwhile (true) n++;") });
  const { status, stderr } = await calcset("run", "a.ipynb", "--time-limit", "20");
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining("a.ipynb, cell 1, line 2: still running after the time limit"),
  ]);
});

test("an NG check builds and exits 1; labels stay text; render refuses stale, unrun and reordered cells", async () => {
  const label = "Pier_2 & 3, 50% #5 <script>alert(1)</script>";
  const cells = [
    prose("# T\n\nM is {{M}}. <img src=x.png onerror=alert(1)>"),
    `${IMPORT} const M = 100.04 * kip * ft;`,
    `check(${JSON.stringify(label)}, { member: "=1+1", demand: M, capacity: 100 * kip * ft });`,
  ];
  const { calcset, read, write } = workspace({ "a.ipynb": notebook(...cells), "x.png": "png" });
  expect((await calcset("render", "a.ipynb", "-o", "out", ...html)).stderr).toContain("cell 2 has not been run");
  expect((await calcset("run", "a.ipynb")).status).toBe(1);
  expect((await calcset("render", "a.ipynb", "-o", "out", ...html)).status).toBe(1);
  const page = read("out/calcs.html");
  expect(page).toContain("Pier_2 &amp; 3, 50% #5 &lt;script&gt;");
  expect(page).toContain("HAS NG CHECKS");
  expect(page).not.toMatch(/onerror|<script>alert|(src|href)="http/);
  expect(read("out/checks.csv")).toMatch(
    /^member,check,location,demand,capacity,unit,ratio,verdict,id,category\n'=1\+1,"Pier_2.*,100.04,100,kip\*ft,0.9996\d+,ng,[\w/-]+,strength\n$/,
  );
  expect(JSON.parse(read("out/results.json"))).toMatchObject({
    format: 1,
    notebooks: [{ path: "a.ipynb", values: [{ name: "M", value: 100.04, unit: "kip*ft" }] }],
  });

  const saved = JSON.parse(read("a.ipynb"));
  expect(saved.cells.map(({ id }) => id)).toEqual(["c0", "c1", "c2"]);
  const [first, second, third] = saved.cells;
  for (const [changed, message] of [
    [[first, { ...second, source: second.source.replace("100.04", "90") }, third], "cell 2 is stale"],
    [[first, third, second], "cell 2 was run out of order"],
  ]) {
    write("a.ipynb", JSON.stringify({ ...saved, cells: changed }));
    expect(await calcset("render", "a.ipynb", "-o", "out", ...html)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  }
});

test("notebooks that import each other are an error", async () => {
  const { calcset } = workspace({
    "a.ipynb": notebook(`import { y } from "./b.ipynb"; const x: number = y;`),
    "b.ipynb": notebook(`import { x } from "./a.ipynb"; const y: number = x;`),
  });
  expect(await calcset("run", "a.ipynb")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a.ipynb → b.ipynb → a.ipynb"),
  });
});

test("a killed run leaves the notebook whole", async () => {
  const text = notebook(
    `import fs from "node:fs"; fs.writeFileSync("started", ""); await new Promise((done) => setTimeout(done, 3000));`,
  );
  const { folder, at, read } = workspace({ "a.ipynb": text });
  const child = spawn(process.execPath, [MAIN, "run", "a.ipynb"], { cwd: folder });
  await vi.waitUntil(() => fs.existsSync(at("started")), { timeout: 200_000 });
  await new Promise((resolve) => child.on("exit", resolve).kill("SIGKILL"));
  expect(read("a.ipynb")).toBe(text);
});

test("--watch builds again, and its preview follows", async () => {
  const { folder, write } = workspace({ "a.md": "# First\n" });
  const child = spawn(process.execPath, [MAIN, "build", "a.md", "-o", "out", "--watch", ...html], { cwd: folder });
  try {
    const address = await new Promise((resolve) =>
      child.stdout.once("data", (chunk) => resolve(/http\S+/.exec(chunk)[0])),
    );
    const shows = (text) =>
      vi.waitUntil(async () => (await (await fetch(`${address}sheets`)).text()).includes(text), {
        timeout: 200_000,
        interval: 500,
      });
    await shows("<h1>First");
    write("a.md", "# Second {{missing}}\n");
    await shows("{{missing}} is not a number or quantity");
  } finally {
    child.kill();
  }
});
