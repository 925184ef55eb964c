// Builds a release from its commit, for the benchmarks and sweeps that run beside it.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export const RELEASE = { version: "0.1.0", commit: "2709c08" };

/** The folder of the built release. It lies under node_modules, so it finds today's dependencies. */
export function builtRelease() {
  const folder = path.resolve("node_modules", ".cache", `calcset-${RELEASE.commit}`);
  if (fs.existsSync(path.join(folder, "built"))) return folder;
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x", "-C", folder], {
    input: execFileSync("git", ["archive", RELEASE.commit], { maxBuffer: 1e9 }),
  });
  execFileSync(process.execPath, [path.resolve("node_modules/typescript/bin/tsc")], { cwd: folder, stdio: "inherit" });
  fs.writeFileSync(path.join(folder, "built"), "");
  return folder;
}
