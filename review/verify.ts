/** Reruns the sources that a submittal carries, and compares its record and its visible content with what they give. */
import { parse } from "csv-parse/sync";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { assemble } from "../kernel/assemble";
import { FileError } from "../kernel/job-error";
import { readBytes, readText } from "../kernel/notebook/text";
import { openProject } from "../kernel/project";
import { fingerprintOf } from "../render/bundle";
import { textHash } from "../render/hash";
import { checksCsv, resultsJson } from "../render/results";
import { notebooksOf, placesOf, type CalculationSet } from "../render/saved-record";
import { standing, type Standing } from "../render/standing";
import { libraryHash, makeSubmittal } from "../render/submittal";
import { VERSION } from "../render/version";
import { RELEASES } from "../src/calc/corrections";
import { confinedTo } from "./confinement";
import {
  correctedSince,
  htmlText,
  shownDifference,
  storedDifference,
  valueDifference,
  type Corrected,
} from "./earlier-release";
import { openSubmittal, submittalFiles, type OpenSubmittal } from "./open";
import { recordDifference } from "./record-difference";
import { htmlDifference, pdfDifference, sheetTexts } from "./visible";

export interface Verification {
  fingerprint: string;
  /** Each is the first place at which one comparison failed. */
  differences: string[];
  cautions: string[];
  values: number;
  standing: Standing;
  /** The release that built the set, if it is an earlier one. */
  release?: string;
  corrected?: Corrected;
}

function hashDifference({ manifest, sources }: OpenSubmittal): string | undefined {
  for (const name of new Set([...Object.keys(manifest.files), ...sources.keys()])) {
    const bytes = sources.get(name);
    if (!bytes || textHash(bytes) !== manifest.files[name])
      return `the source ${name} is not the one that the submittal was built from`;
  }
  return fingerprintOf(manifest) === manifest.fingerprint
    ? undefined
    : "the record does not match the fingerprint on the sheets";
}

function unpackInto(folder: string, { sources }: OpenSubmittal): void {
  for (const [name, bytes] of sources) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), bytes, { flag: "wx" });
  }
}

async function visibleDifferences(
  submittal: OpenSubmittal,
  files: readonly string[],
  folder: string | undefined,
  result: Verification,
): Promise<void> {
  const { manifest, sources } = submittal;
  const base = path.posix.dirname(manifest.entry);
  const held = new Map(
    [...sources].map(([name, bytes]) => [path.posix.relative(`/${base}`, `/${name}`), Buffer.from(bytes)]),
  );
  const read = (name: string): Buffer => {
    const bytes = held.get(path.posix.normalize(name));
    if (!bytes) throw new FileError(submittal.file, `it does not carry ${name}`);
    return bytes;
  };
  const formats = files.map((file) => (/\.pdf$/i.test(file) ? "pdf" : "html"));
  const input = {
    set: manifest.record,
    file: path.join(path.sep, manifest.entry),
    sources: { read, files: held },
    formats,
    stamp: manifest,
  };
  const printed = (await makeSubmittal(input)).files;
  for (const file of files) {
    const [html, pdf] = [printed.get("calcs.html"), printed.get("calcs.pdf")];
    const found =
      /\.pdf$/i.test(file) && pdf instanceof Uint8Array
        ? await pdfDifference(readBytes(file), pdf)
        : { difference: htmlDifference(readText(file), String(html)), cautions: [] };
    if (found.difference) result.differences.push(`${path.basename(file)}: ${found.difference}`);
    result.cautions.push(...found.cautions);
  }
  for (const name of folder ? ["results.json", "checks.csv"] : []) {
    const file = path.join(folder ?? "", name);
    const [seen = [], wanted = []] = fs.existsSync(file)
      ? [readText(file).split("\n"), String(printed.get(name)).split("\n")]
      : [];
    const line = (seen.length >= wanted.length ? seen : wanted).findIndex((_, index) => seen[index] !== wanted[index]);
    if (line >= 0)
      result.differences.push(
        `${name}, line ${line + 1}: reads ${seen[line]?.trim()}, but the sources give ${wanted[line]?.trim()}`,
      );
  }
}

/** An earlier release's sheets and tables are held against its record, since they cannot be printed again. */
async function earlierFileDifferences(
  { manifest }: OpenSubmittal,
  files: readonly string[],
  folder: string | undefined,
): Promise<string[]> {
  const { record, version, fingerprint } = manifest;
  const found: [string, string | undefined][] = [];
  for (const file of files) {
    const text = /\.pdf$/i.test(file) ? (await sheetTexts(readBytes(file))).join("") : htmlText(readText(file));
    found.push([path.basename(file), shownDifference(record, text)]);
  }
  const tables = [
    ["results.json", resultsJson(record, version, fingerprint), (text: string): unknown => JSON.parse(text)],
    ["checks.csv", checksCsv(record), (text: string): unknown => parse(text, { columns: true })],
  ] as const;
  for (const [name, wanted, read] of tables) {
    if (!folder || !fs.existsSync(path.join(folder, name))) continue;
    const text = readText(path.join(folder, name));
    try {
      found.push([name, storedDifference(read(text), read(wanted))]);
    } catch {
      found.push([name, "it cannot be read"]);
    }
  }
  return found.flatMap(([name, difference]) => (difference ? `${name}: ${difference}` : []));
}

async function judgeEarlier(
  record: CalculationSet,
  rerun: (release?: string) => Promise<CalculationSet>,
  result: Verification,
): Promise<string | undefined> {
  const asReleased = await rerun(result.release);
  const { difference, uncompared } = valueDifference(record, asReleased);
  result.cautions.push(
    `It was built with Calcset ${result.release}, and this is ${VERSION}. Its values and verdicts were compared to five figures, ` +
      "and each line's result and each worked check were looked for on its sheets. Their wording, tables and figures were not.",
    ...(uncompared
      ? [`${uncompared} values of the library's working are now arranged differently, and were not compared.`]
      : []),
  );
  if (!difference && notebooksOf(asReleased).some(({ uncorrected }) => uncorrected)) {
    const corrected = correctedSince(asReleased, await rerun());
    if (corrected.results.length) result.corrected = corrected;
  }
  return difference;
}

export async function verifySubmittal(target: string, seconds?: number): Promise<Verification> {
  const files = submittalFiles(target);
  const [submittal, ...others] = await Promise.all(files.map(openSubmittal));
  if (!submittal) throw new FileError(target, "this is not a calcs.pdf, a calcs.html or a folder that holds one");
  const { manifest } = submittal;
  const notebooks = notebooksOf(manifest.record);
  const result: Verification = {
    fingerprint: manifest.fingerprint,
    differences: [],
    cautions: notebooks.flatMap(({ path: name, kernel }) =>
      kernel ? [`${name} belongs to the kernel "${kernel}" and was not rerun.`] : [],
    ),
    values: notebooks.flatMap(placesOf).filter(({ entry }) => entry.kind === "step").length,
    standing: standing(manifest.record),
    ...(RELEASES.slice(0, RELEASES.indexOf(VERSION)).includes(manifest.version) && { release: manifest.version }),
  };
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "calcset-verify-")));
  try {
    unpackInto(folder, submittal);
    const project = openProject(path.join(folder, manifest.entry));
    const outside = [...project.parts.map((part) => part.path), ...project.files].find(
      (name) => !path.join(project.folder, name).startsWith(folder + path.sep),
    );
    if (outside) throw new FileError(submittal.file, `it names a file outside its folder: ${outside}`);
    const rerun = async (release?: string): Promise<CalculationSet> =>
      (await assemble(project, { run: true, seconds, release, confinement: confinedTo(folder) })).set;
    const difference = result.release
      ? await judgeEarlier(manifest.record, rerun, result)
      : recordDifference(manifest.record, await rerun());
    const found = [difference, ...[submittal, ...others].map(hashDifference)];
    result.differences.push(...new Set(found.filter((each) => each !== undefined)));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
  if (others.some((other) => other.manifest.fingerprint !== manifest.fingerprint))
    result.differences.push("calcs.html and calcs.pdf come from different builds");
  const sound = result.differences.length === 0;
  const beside = files[0] === target ? undefined : target;
  if (result.release) {
    if (sound) result.differences.push(...(await earlierFileDifferences(submittal, files, beside)));
    return result;
  }
  if (manifest.version !== VERSION) {
    const values = sound ? "every value agrees all the same" : "that may be the cause";
    result.differences.push(`it was built with Calcset ${manifest.version}, and this is ${VERSION}; ${values}`);
  } else if (manifest.library !== libraryHash()) {
    result.cautions.push(
      `It was built with another build of Calcset ${VERSION} (library ${manifest.library}; this is ${libraryHash()}).`,
    );
  }
  if (sound) await visibleDifferences(submittal, files, beside, result);
  return result;
}
