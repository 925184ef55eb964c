/** Loads what cells import: the library, the engineer's own files, data tables and other notebooks. */
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

import * as library from "../../src";
import { corrected } from "../../src/calc/corrections";
import { Origin } from "../../src/calc/origin";
import type { CheckEntry, NoteEntry } from "../../src/calc/record";
import { context, within } from "../../src/calc/recorder";
import { failuresText } from "../../src/calc/wording";
import { Chain, slashed } from "../compile/chain";
import { Script } from "../compile/script";
import { isDataFile, loadDataModule } from "../data/module";
import { codeCells, importHash, isNotebookFile, readNotebook } from "../notebook/read";
import { readText } from "../notebook/text";
import { rewriteCell, rewriteModule } from "../rewrite/cell";
import { parse } from "../rewrite/names";
import { tslabModule } from "../tslab";
import { Declarations } from "./declarations";
import { runtimeOperators } from "./operators";
import { Tracer } from "./tracer";

export type Require = (specifier: string) => unknown;
/** `failures` has a note for each notebook with NG checks that loading the module ran, itself included. */
type Module = { exports: unknown; failures?: Set<NoteEntry> };
type Compiled = (
  exports: unknown,
  require: Require,
  op: unknown,
  t: Tracer,
  cell?: Declarations,
  module?: Module,
) => unknown;

export const compile = (script: Script): Compiled => script.compile() as Compiled;

export class Modules {
  /** The hash of each of the engineer's files that has been loaded, by its path from the notebook. */
  readonly hashes = new Map<string, string>();
  private readonly loaded = new Map<string, Module>();
  private readonly notebooks: string[];
  private failures = new Set<NoteEntry>();

  constructor(
    private readonly folder: string,
    notebook?: string,
  ) {
    this.notebooks = notebook ? [notebook] : [];
  }

  /** Forgets every loaded file if any has changed, so that the next import reads them afresh. */
  refresh(): void {
    const changed = [...this.hashes].some(([name, hash]) => importHash(path.resolve(this.folder, name)) !== hash);
    if (!changed) return;
    this.loaded.clear();
    this.hashes.clear();
  }

  /** The NG checks of the notebooks that have been imported since this was last asked. */
  takeFailures(): NoteEntry[] {
    const notes = [...this.failures].map((note) => structuredClone(note));
    this.failures.clear();
    return notes;
  }

  requireFrom(folder: string): Require {
    return (specifier) => {
      if (specifier === "calcset") return library;
      if (specifier === "tslab") return tslabModule();
      const file = specifier.startsWith(".") ? findOwnFile(path.resolve(folder, specifier)) : undefined;
      return file ? this.loadOwn(file) : (createRequire(path.join(folder, "cell.js"))(specifier) as unknown);
    };
  }

  private label(file: string): string {
    return slashed(path.relative(this.folder, file));
  }

  private loadOwn(file: string): unknown {
    const [outer, making] = [this.failures, new Origin(this.label(file), "input")];
    making.path = making.name;
    this.failures = new Set();
    try {
      const module = within({ ...context(), making }, () => this.load(file));
      for (const note of (module.failures ??= this.failures)) outer.add(note);
      return module.exports;
    } finally {
      this.failures = outer;
    }
  }

  private load(file: string): Module {
    // A table prints wherever it is imported, so it is read each time.
    const cached = isDataFile(file) || this.notebooks.includes(file) ? undefined : this.loaded.get(file);
    if (cached) return cached;
    const stored = file.replace(/(\.xlsx)#.*/i, "$1");
    this.hashes.set(this.label(stored), importHash(stored) ?? "");
    const module: Module = { exports: {} };
    this.loaded.set(file, module);
    try {
      if (isDataFile(file)) module.exports = loadDataModule(file, this.label(file));
      else if (isNotebookFile(file)) module.exports = this.runNotebook(file);
      else if (file.endsWith(".json")) module.exports = JSON.parse(readText(file));
      else {
        const script = new Script(rewriteModule(parse(readText(file))), false, this.label(file));
        compile(script)(
          module.exports,
          this.requireFrom(path.dirname(file)),
          runtimeOperators,
          new Tracer({}, new Map(), false),
          undefined,
          module,
        );
      }
    } catch (error) {
      this.loaded.delete(file);
      throw error;
    }
    return module;
  }

  /** Another notebook is run afresh, printing nothing, so its results cannot be stale. */
  private runNotebook(file: string): unknown {
    if (this.notebooks.includes(file)) {
      const cycle = [...this.notebooks.slice(this.notebooks.indexOf(file)), file].map((each) => this.label(each));
      throw new library.CalcError(`notebooks import each other in a cycle: ${cycle.join(" → ")}`);
    }
    const declarations = new Declarations(() => undefined, this.label(file));
    const failures: NonNullable<NoteEntry["failures"]> = [];
    const chain = new Chain(file);
    const { log } = console;
    this.notebooks.push(file);
    console.log = (): void => undefined;
    try {
      for (const { source, number } of codeCells(readNotebook(file))) {
        const cell = chain.prepare(source);
        const label = `${this.label(file)}, cell ${number}`;
        if (cell.awaits)
          throw new library.CalcError(`${label} uses await at its top level, so the notebook cannot be imported`);
        const run = compile(new Script(rewriteCell(cell.file, cell.inherited), false, label));
        const checks: CheckEntry[] = [];
        within({ checks }, () =>
          run(
            declarations.scope,
            this.requireFrom(path.dirname(file)),
            runtimeOperators,
            declarations.tracer,
            declarations,
          ),
        );
        chain.accept(cell);
        for (const check of checks)
          if (check.verdict === "ng") failures.push({ ...check, id: `${this.label(file)}#${check.id}`, cell: number });
      }
    } finally {
      this.notebooks.pop();
      console.log = log;
    }
    if (failures.length && corrected("imported-failures")) {
      const text = `The imported notebook ${this.label(file)} fails: ${failuresText(failures)}`;
      this.failures.add({
        kind: "note",
        topic: "unshown",
        text,
        notebook: this.label(file),
        failed: failures.length,
        failures,
      });
    }
    return declarations.scope;
  }
}

function findOwnFile(target: string): string | undefined {
  if (isDataFile(target)) return target;
  const candidates = [
    target.replace(/\.js$/, ".ts"),
    `${target}.ts`,
    path.join(target, "index.ts"),
    target,
    `${target}.js`,
    `${target}.json`,
  ];
  return candidates.find((name) => fs.statSync(name, { throwIfNoEntry: false })?.isFile());
}
