/** One notebook's life in a process. Jupyter and the headless runner both run cells through here, so their records agree. */
import { textHash } from "../render/hash";
import { VERSION } from "../render/version";
import { computeAs, type Correction } from "../src/calc/corrections";
import { Identifier } from "../src/calc/identify";
import { overrideUses } from "../src/calc/overrides";
import { newUnshown, resetContext, unshownNotes, type Unshown } from "../src/calc/recorder";
import type { Entry } from "../src/calc/record";
import { failuresText } from "../src/calc/wording";
import { CalcError } from "../src/units/errors";
import { placeIn, type CellProblem } from "./cell-error";
import { complete, inspect } from "./compile/assist";
import type { ChainCell } from "./compile/chain";
import { Checker } from "./compile/checker";
import { Script, framesOf } from "./compile/script";
import { joined } from "./notebook/read";
import { Outputs, type Sink } from "./outputs";
import { rewriteCell } from "./rewrite/cell";
import { Declarations } from "./runtime/declarations";
import { Modules, compile } from "./runtime/modules";
import { runtimeOperators } from "./runtime/operators";
import { createExecutor, createHandler, type Executor, type Handler } from "./tslab";

function unshownChecks({ checks, failures }: Unshown): Entry[] {
  if (checks === 0) return [];
  const text =
    `${checks} check(s) made inside loops or functions are not shown; ${failures.length} of them NG` +
    `${failures.length ? `: ${failuresText(failures)}` : "."} ` +
    "Wrap the code in show() to print them, or in quietly() if they are trials.";
  return [{ kind: "note", topic: "unshown", text, failed: failures.length, failures }];
}

export class Session {
  readonly checker: Checker;
  readonly handler: Handler;
  private readonly executor: Executor;
  private readonly modules: Modules;
  private readonly declarations: Declarations;
  private running: { script: Script; awaits: boolean } | undefined;
  private thrown: { error: unknown } | undefined;
  private offset = 0;
  private readonly identifier = new Identifier();
  private readonly denied: ReadonlySet<Correction>;

  /** A headless run gives all its `code` at the start. `verify` may name an earlier `release` to compute as. */
  constructor(
    private readonly folder: string,
    options: { code?: string; notebook?: string; release?: string; onStatement?: (offset: number) => void } = {},
  ) {
    Error.stackTraceLimit = 200;
    this.denied = computeAs(options.release);
    this.checker = new Checker(folder, options.code);
    this.modules = new Modules(folder, options.notebook);
    this.declarations = new Declarations((offset) => {
      this.offset = offset;
      options.onStatement?.(offset);
    });
    const converter = {
      convert: () => ({
        diagnostics: [] as [],
        hasToplevelAwait: this.running?.awaits,
        output: "return __calcset()",
      }),
      inspect: (_: string, source: string, position: number) => inspect(this.checker, source, position),
      complete: (_: string, source: string, position: number) => complete(this.checker, source, position),
    };
    this.executor = createExecutor(folder, converter, (error) => (this.thrown = { error }));
    const { scope, tracer } = this.declarations;
    const start = (): unknown =>
      this.running &&
      compile(this.running.script)(
        scope,
        this.modules.requireFrom(this.folder),
        runtimeOperators,
        tracer,
        this.declarations,
      );
    // tslab's executor starts a thread for each cell, to hear an interrupt. The headless runner kills the process instead.
    const execute = async (): Promise<boolean> => (await start(), true);
    this.handler = createHandler(options.code === undefined ? this.executor : { ...this.executor, execute });
    Object.defineProperty(globalThis, "__calcset", { value: start, configurable: true });
  }

  interrupt(): void {
    this.executor.interrupt();
  }

  /** Runs a cell that has passed the type check. A cell that fails leaves the names that it declares as they were. */
  async run(cell: ChainCell, sink: Sink): Promise<CellProblem | undefined> {
    const outputs = new Outputs(sink, this.identifier);
    const unshown = newUnshown();
    const undo = this.declarations.begin(cell.declared);
    this.modules.refresh();
    this.modules.takeFailures();
    this.running = { script: new Script(rewriteCell(cell.file, cell.inherited), cell.awaits, ""), awaits: cell.awaits };
    [this.thrown, this.offset] = [undefined, 0];
    resetContext({ asked: outputs.entries, unshown });
    const timer = cell.awaits ? setInterval(() => outputs.flush(), 200).unref() : undefined;
    try {
      await this.handler.handleExecuteImpl({ code: "" }, outputs.stream.bind(outputs), outputs.display.bind(outputs));
      this.declarations.printChanges();
      this.declarations.recordChangedFields();
    } catch (error) {
      undo();
      outputs.flush();
      return this.problem(cell, ((this.thrown as { error: unknown } | undefined) ?? { error }).error);
    } finally {
      clearInterval(timer);
      resetContext({});
    }
    outputs.entries.push(...unshownNotes(unshown), ...unshownChecks(unshown), ...this.modules.takeFailures());
    const overrides = overrideUses();
    outputs.flush({
      source: textHash(joined(cell.file.text)),
      version: VERSION,
      files: Object.fromEntries(this.modules.hashes),
      ...(overrides.length > 0 && { overrides }),
      ...(this.denied.size > 0 && { uncorrected: [...this.denied] }),
    });
    return undefined;
  }

  private problem(cell: ChainCell, error: unknown): CellProblem {
    const statement = placeIn(cell.file.text, this.offset);
    if (!(error instanceof Error)) return { name: "Error", message: String(error), ...statement };
    if (/^(Script execution was interrupted|Interrupted asynchronously)/.test(error.message)) {
      return { name: "Interrupted", message: "the cell was interrupted", ...statement };
    }
    const frames = framesOf(error.stack ?? "");
    const own = frames.find(({ script }) => script === this.running?.script);
    const [inner] = frames;
    const elsewhere = inner && inner.script !== own?.script ? inner.script.place(inner.line, inner.column) : undefined;
    return {
      name: error.name,
      message: error.message,
      ...(error instanceof CalcError && { code: error.code }),
      ...(own?.script.place(own.line, own.column) ?? statement),
      ...(elsewhere && { within: `${inner?.script.label || "an earlier cell"}, line ${elsewhere.line}` }),
    };
  }
}
