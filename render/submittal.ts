/** Record in, files out. Nothing here runs a cell. */
import fs from "node:fs";
import path from "node:path";
import { BUNDLE_FORMAT, fingerprintOf, packBundle, rooted, type Manifest } from "./bundle";
import { textHash } from "./hash";
import { compose } from "./html/compose";
import { htmlPage } from "./html/page";
import { checksCsv, resultsJson } from "./results";
import { notebooksOf, type CalculationSet } from "./saved-record";
import { standing, type Standing } from "./standing";
import { PACKAGE_ROOT, VERSION } from "./version";

export type Format = "html" | "pdf";

export interface SubmittalInput {
  set: CalculationSet;
  /** The notebook or `calcset.yaml`. */
  file: string;
  sources: { read: (path: string) => Buffer; files: ReadonlyMap<string, Buffer> };
  formats: readonly Format[];
  /** For `verify`, which prints a set again as it was first stamped. */
  stamp?: Pick<Manifest, "version" | "library">;
  onProgress?: (done: number, total: number) => void;
}

export interface Submittal {
  files: Map<string, string | Uint8Array>;
  warnings: string[];
  fingerprint: string;
  standing: Standing;
}

export function libraryHash(): string {
  const folder = path.join(PACKAGE_ROOT, "dist", "src");
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".js"));
  const code = names
    .map((name) => name.replaceAll("\\", "/"))
    .sort()
    .map((name) => fs.readFileSync(path.join(folder, name), "utf8"));
  return textHash(code.join("").replaceAll("\r\n", "\n")).slice(0, 16);
}

export async function makeSubmittal({
  set,
  file,
  sources,
  formats,
  stamp,
  onProgress,
}: SubmittalInput): Promise<Submittal> {
  // Saved outputs may come from an earlier version, and it is that version's numbers which the sheets show.
  const version =
    stamp?.version ??
    notebooksOf(set).find((notebook) => notebook.version && notebook.version !== VERSION)?.version ??
    VERSION;
  const gather = (): { manifest: Manifest; files: Map<string, Buffer> } => {
    const { entry, files } = rooted(path.dirname(file), path.basename(file), sources.files);
    const content = {
      version,
      entry,
      files: Object.fromEntries([...files].map(([name, bytes]) => [name, textHash(bytes)])),
      record: set,
    };
    const library = stamp?.library ?? (version === VERSION ? libraryHash() : "");
    return { files, manifest: { format: BUNDLE_FORMAT, library, fingerprint: fingerprintOf(content), ...content } };
  };
  let gathered: ReturnType<typeof gather> | undefined;
  const composed = await compose(set, sources.read, version, () => (gathered = gather()).manifest.fingerprint);
  const { manifest, files: packed } = gathered ?? gather();
  const bundle = packBundle(manifest, packed);
  const files = new Map<string, string | Uint8Array>();
  if (formats.includes("html")) files.set("calcs.html", htmlPage(composed, bundle));
  if (formats.includes("pdf")) {
    const { printPdf } = await import("./pdf/print.js");
    files.set("calcs.pdf", await printPdf(composed, { read: sources.read, bundle, onProgress }));
  }
  files.set("results.json", resultsJson(set, version, manifest.fingerprint)).set("checks.csv", checksCsv(set));
  return { files, warnings: composed.warnings, fingerprint: manifest.fingerprint, standing: standing(set) };
}
