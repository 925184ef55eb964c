/** Sets one notebook: its prose with numbered headings, and its outputs. */
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Amount } from "../../src/calc/record";
import { amountTex } from "../../src/calc/typeset/symbols";
import { formatNumber } from "../../src/units/digits";
import { escape } from "../escape";
import { RenderError } from "../render-error";
import { cellEntries, cellKey, type NotebookRecord, type RecordCell, type RecordOutput } from "../saved-record";
import type { Block, Draft } from "./document";
import { maths } from "./maths";
import { prose, type ProseBlock, type ProseContext } from "./prose";
import { Working } from "./working";

const IMAGE_TYPES: Readonly<Record<string, string>> = {
  png: "png",
  jpg: "jpeg",
  jpeg: "jpeg",
  gif: "gif",
  webp: "webp",
  svg: "svg+xml",
};

export function imageUri(draft: Draft, file: string): string {
  const type = IMAGE_TYPES[path.extname(file).slice(1).toLowerCase()];
  if (!type) throw new RenderError(`${file} is not a PNG, JPEG, GIF, WebP or SVG image`);
  return `data:image/${type};base64,${draft.read(file).toString("base64")}`;
}

/** Text in pieces short enough to pack into sheets. */
export function listing(text: string): Block[] {
  const lines = stripVTControlCharacters(text).replace(/\n$/, "").split("\n");
  const pieces = Array.from({ length: Math.ceil(lines.length / 10) }, (_, index) =>
    lines.slice(index * 10, index * 10 + 10),
  );
  return pieces.map((piece) => ({ html: `<pre>\n${escape(piece.join("\n"))}\n</pre>` }));
}

/** The TeX of each value that a cell defines. */
function valuesIn(cell: RecordCell): [string, string][] {
  const tex = ({ value, unit }: Amount): string => amountTex(formatNumber(value), unit);
  return cellEntries(cell).flatMap((entry): [string, string][] => {
    if (entry.kind === "fields") return entry.fields.map((field) => [field.name, tex(field)]);
    return entry.kind === "step" && entry.declared ? [[entry.name, entry.result]] : [];
  });
}

function decoded(source: string): string {
  try {
    return decodeURIComponent(source);
  } catch {
    return source;
  }
}

class NotebookSetter {
  private readonly working: Working;
  /** Prose quotes the value as it stands above; a name not yet defined gives its final value. */
  private readonly values: Map<string, string>;
  private readonly counters: number[] = [];
  private readonly depths: number[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly notebook: NotebookRecord,
    private readonly chapter: string,
  ) {
    this.working = new Working(draft, notebook, (depth) => this.number(this.depths.length + 1 + depth));
    this.values = new Map(notebook.cells.flatMap(valuesIn));
  }

  private context(cell: RecordCell, index: number): ProseContext {
    const { draft, notebook } = this;
    return {
      liveValue: (name) => {
        const tex = this.values.get(name);
        if (tex === undefined && (cell.type === "code" || notebook.kernel)) return escape(`{{${name}}}`);
        if (tex === undefined)
          throw new RenderError(`{{${name}}} is not a number or quantity that this notebook declares`);
        return `<span class="live">${maths(tex)}</span>`;
      },
      image: (source) => {
        if (source.startsWith("data:image/")) return source;
        if (/^(https?:|data:|\/\/|$)/i.test(source)) return undefined;
        if (!source.startsWith("attachment:"))
          return imageUri(
            draft,
            path.posix.join(path.posix.dirname(notebook.path), decoded(source).replaceAll("\\", "/")),
          );
        const attachments = (cell.type === "markdown" && cell.attachments) || {};
        const found = attachments[decoded(source.slice(11))] ?? attachments[source.slice(11)];
        if (typeof found !== "string" || !found.startsWith("data:image/"))
          throw new RenderError(`the cell has no image "${source}"`);
        return found;
      },
      figureNumber: () => draft.next("figure"),
      warn: (message) => draft.warnings.push(`${notebook.path}, cell ${index + 1}: ${message}`),
    };
  }

  private heading({ html, heading }: ProseBlock): Block {
    if (!heading) return { html };
    while ((this.depths.at(-1) ?? 0) >= heading.depth) this.depths.pop();
    const level = this.depths.push(heading.depth);
    this.working.level = level + 2;
    return this.draft.heading(level + 1, this.number(level), html, heading.text);
  }

  private number(level: number): string {
    this.counters.splice(level - 1, Infinity, (this.counters[level - 1] ?? 0) + 1);
    return [this.chapter, ...this.counters].filter(Boolean).join(".");
  }

  private output(output: RecordOutput, context: ProseContext): Block[] {
    switch (output.type) {
      case "entries":
        return output.entries.flatMap((entry) => this.working.outermost(entry));
      case "text":
        return listing(output.text);
      case "markdown":
      case "html":
        return prose(output.text, context, output.type).map(({ html, heading }) => ({
          html: heading ? `<p><b>${html}</b></p>` : html,
        }));
      case "image":
        return [
          {
            html: `<figure><img src="${escape(output.uri)}" alt=""><figcaption><b>Figure ${context.figureNumber()}</b></figcaption></figure>`,
          },
        ];
      case "unshown":
        context.warn(`an output of type ${output.what} cannot be shown`);
        return [{ html: `<p class="missing">An output of type ${escape(output.what)} cannot be shown.</p>` }];
    }
  }

  blocks(title: string | undefined): Block[] {
    const { draft, notebook, chapter } = this;
    const blocks: Block[] = [];
    const open = (html: string, text: string): void => {
      blocks.push({ ...draft.heading(1, chapter, html, text), subject: text });
      const warning = `Bound in from the saved outputs of the kernel "${notebook.kernel}". Calcset has not rerun it.`;
      if (notebook.kernel) blocks.push({ html: `<p class="missing">${escape(warning)}</p>` });
    };
    for (const [index, cell] of notebook.cells.entries()) {
      const context = this.context(cell, index);
      try {
        const paragraphs = cell.type === "markdown" ? prose(cell.source, context) : [];
        if (blocks.length === 0) {
          if (!cell.source.trim()) continue;
          const own = paragraphs[0]?.heading?.depth === 1 ? paragraphs.shift() : undefined;
          const text = title ?? own?.heading?.text ?? path.parse(notebook.path).name;
          open(own && !title ? own.html : escape(text), text);
        }
        const revised = draft.revised.has(cellKey(notebook, index));
        const made =
          cell.type === "code"
            ? cell.outputs.flatMap((output) => this.output(output, context))
            : cell.type === "raw"
              ? listing(cell.source)
              : paragraphs.map((each) => this.heading(each));
        for (const block of made) blocks.push({ revised, ...block });
        for (const [name, tex] of valuesIn(cell)) this.values.set(name, tex);
      } catch (error) {
        throw new RenderError(`${notebook.path}, cell ${index + 1}: ${(error as Error).message}`);
      }
    }
    if (blocks.length === 0) open(escape(title ?? notebook.path), title ?? notebook.path);
    return blocks;
  }
}

/** `chapter` is the notebook's number in its set, or empty for a lone notebook. */
export function notebookBlocks(draft: Draft, notebook: NotebookRecord & { title?: string }, chapter: string): Block[] {
  return new NotebookSetter(draft, notebook, chapter).blocks(notebook.title);
}
