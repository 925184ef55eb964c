/** Turns what a cell prints into Jupyter outputs, in order. Neighbouring lines travel as one message. */
import { RECORD_MIME, type CellRecord, type Seal } from "../render/saved-record";
import { sketchSvg } from "../render/sketch";
import type { Identifier } from "../src/calc/identify";
import { markdownBlocks } from "../src/calc/markdown";
import { RECORD_FORMAT, flatten, type Entry, type Graphic } from "../src/calc/record";
import { checkTitle } from "../src/calc/wording";
import { VERDICT_WORDS, ratioText } from "../src/calc/check";
import { amountText } from "../src/calc/typeset/symbols";
import { formatNumber } from "../src/units/digits";
import type { DisplayData, WriteDisplay, WriteStream } from "./tslab";

export interface Sink {
  stream: WriteStream;
  display: WriteDisplay;
}

const LONGEST_WAIT_MS = 200;

function plainText(entries: readonly Entry[]): string {
  const lines = flatten(entries).flatMap((entry) => {
    if (entry.kind === "step")
      return `${entry.name ? `${entry.name} = ` : ""}${amountText(formatNumber(entry.value), entry.unit)}`;
    if (entry.kind === "check")
      return `${checkTitle(entry)}: ${VERDICT_WORDS[entry.verdict]}, ratio ${ratioText(entry.ratio)}`;
    return entry.kind === "note" ? entry.text : [];
  });
  return lines.join("\n");
}

function graphicData(graphic: Graphic): DisplayData["data"] {
  if (graphic.type === "sketch") return { "image/svg+xml": sketchSvg(graphic), "text/plain": "[sketch]" };
  const figure = { data: graphic.data, layout: graphic.layout, config: { displaylogo: false } };
  return {
    "application/vnd.plotly.v1+json": figure,
    "text/plain": "[plot: this Jupyter needs `pip install plotly` to show it]",
  };
}

export class Outputs {
  readonly entries: Entry[] = [];
  private text: { name: string; text: string } | undefined;
  private lastFlush = Date.now();

  constructor(
    private readonly sink: Sink,
    private readonly identifier: Identifier,
  ) {}

  stream(name: string, text: string): void {
    if (this.entries.length || (this.text && this.text.name !== name)) this.flush();
    this.text = { name, text: (this.text?.text ?? "") + text };
    if (Date.now() - this.lastFlush > LONGEST_WAIT_MS) this.flush();
  }

  display(data: DisplayData, update: boolean): void {
    this.flush();
    this.sink.display({ metadata: {}, ...data }, update);
  }

  /** The seal goes with a cell's last output, and shows that the cell ran to its end. */
  flush(seal?: Seal): void {
    this.lastFlush = Date.now();
    if (this.text) this.sink.stream(this.text.name, this.text.text);
    this.text = undefined;
    const entries = this.entries.splice(0);
    if (entries.length === 0 && !seal) return;
    this.identifier.identify(entries);
    const views: DisplayData["data"][] = [];
    let paragraphs: string[] = [];
    const endText = (): void => {
      if (paragraphs.length) views.push({ "text/markdown": paragraphs.join("\n\n"), "text/plain": "" });
      paragraphs = [];
    };
    for (const block of entries.flatMap(markdownBlocks)) {
      if (typeof block === "string") paragraphs.push(block);
      else {
        endText();
        views.push(graphicData(block));
      }
    }
    endText();
    if (views.length === 0) views.push({});
    // The last view carries the record; the others are marked as views of it, so that a sheet does not repeat them.
    views.forEach((view, index) => {
      const last = index === views.length - 1;
      const record: CellRecord = { format: RECORD_FORMAT, entries: last ? entries : [], ...(last && seal && { seal }) };
      this.sink.display(
        { data: { ...view, ...(last && { "text/plain": plainText(entries) }), [RECORD_MIME]: record }, metadata: {} },
        false,
      );
    });
  }
}
