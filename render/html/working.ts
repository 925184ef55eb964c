/** Sets a notebook's recorded entries: working on the left, references in the margin. */
import { VERDICT_WORDS, ratioText } from "../../src/calc/check";
import type { Graph, Vertex } from "../../src/calc/graph";
import {
  flatten,
  type CheckEntry,
  type Citation,
  type Entry,
  type FigureEntry,
  type Line,
} from "../../src/calc/record";
import type { GroupEntry, NoteEntry, StepEntry, TableEntry, Verdict } from "../../src/calc/record";
import { checkTitle, citationFlags, citationText, ledgerEntries } from "../../src/calc/wording";
import { amountText } from "../../src/calc/typeset/symbols";
import { formatNumber } from "../../src/units/digits";
import { unitLabel } from "../../src/units/unit";
import { escape } from "../escape";
import { placesOf, type NotebookRecord } from "../saved-record";
import { sketchSvg } from "../sketch";
import { tableHtml, type Block, type Draft } from "./document";
import { label, maths } from "./maths";
import { stagesHtml } from "./stages";

/** Characters across a table before it is continued in a second one. */
const WIDEST_TABLE = 108;
/** A procedure this long gets a line in the contents. */
const LISTED_GROUP = 20;
/** With this many parts it is a member, and they are numbered. */
const MEMBER_PARTS = 3;
const NOTE_LEADS: Partial<Record<NoteEntry["topic"], string>> = {
  assumption: "Assumption.",
  basis: "Design basis.",
  range: "Outside the range.",
  warning: "Warning.",
};

export function verdictHtml(verdict: Verdict): string {
  return `<span class="verdict ${escape(verdict)}">${VERDICT_WORDS[verdict] ?? "?"}</span>`;
}

export function citationHtml(cite: Citation | undefined): string {
  if (!cite) return "";
  const flags = citationFlags(cite).map((flag) => `<span class="flag">${escape(flag)}</span>`);
  const full = [cite.document, cite.edition].filter(Boolean).join(", ");
  return `<span${full && ` title="${escape(full)}"`}>${escape(citationText(cite))}</span>${flags.join("")}`;
}

export class Working {
  private readonly graph: Graph | undefined;
  private readonly revised: Set<Entry>;
  private lastTable: string | undefined;
  /** The level that a procedure's heading takes in the contents. */
  level = 2;

  /** `number` gives the next number for a heading that stands this far below the notebook's own. */
  constructor(
    private readonly draft: Draft,
    notebook: NotebookRecord,
    private readonly number: (depth: number) => string,
  ) {
    this.graph = draft.graphs.get(notebook);
    this.revised = new Set(placesOf(notebook).flatMap(({ entry, key }) => (draft.revised.has(key) ? [entry] : [])));
  }

  /** An outermost entry, with the edges of the values that have no line. */
  outermost(entry: Entry): Block[] {
    const unlined = [...(entry.unshown ?? []), ...(entry.kind === "fields" ? [entry] : [])];
    for (const vertex of unlined) this.draft.unlined.push(this.unlined(vertex));
    return this.blocks(entry, 0, false);
  }

  private unlined(vertex: Exclude<Vertex, StepEntry>): string {
    const given = "role" in vertex && vertex.role !== "computed" && vertex.role !== "solved";
    const amount =
      given && vertex.value !== undefined
        ? ` = ${amountText(formatNumber(vertex.value, undefined, true), vertex.unit ?? "")}`
        : "";
    const text = given ? `${vertex.name}${amount}${vertex.ref ? ` [${vertex.ref}]` : ""}` : "";
    return `<i id="${this.draft.anchor(vertex)}"${this.dependencies(vertex)}>${escape(text)}</i>`;
  }

  private blocks(entry: Entry, depth: number, inMember: boolean): Block[] {
    if (entry.kind === "fields") return [];
    if (entry.kind === "check" && !entry.sides) {
      if (this.lastTable) this.draft.anchors.set(entry, this.lastTable);
      return [];
    }
    const id = this.draft.anchor(entry);
    const block = (html: string, more?: Partial<Block>): Block => ({
      id,
      html,
      revised: this.revised.has(entry),
      ...more,
    });
    const row = (kind: string, content: string, cite?: Citation): string => {
      const reason = cite?.override ? `<div class="remark">Override: ${label(cite.override)}</div>` : "";
      return `<div class="row ${kind}"${entry.kind === "step" || entry.kind === "check" ? this.dependencies(entry) : ""}><div class="work${depth ? " inside" : ""}">${content}${reason}</div><div class="margin">${citationHtml(cite)}</div></div>`;
    };
    switch (entry.kind) {
      case "step":
        return [block(row(escape(entry.role), this.step(entry), entry.cite))];
      case "check":
        return [block(row("check", this.check(entry), entry.cite))];
      case "note": {
        for (const failure of entry.failures ?? []) this.draft.anchors.set(failure, id);
        const lead = Object.hasOwn(NOTE_LEADS, entry.topic) ? `<b>${NOTE_LEADS[entry.topic]}</b> ` : "";
        return [block(row(`note ${escape(entry.topic)}`, lead + label(entry.text), entry.cite))];
      }
      case "figure":
        return [block(this.figure(entry))];
      case "table":
        this.lastTable = id;
        return this.table(entry).map((html, index) => block(html, index ? { id: undefined } : {}));
      case "ledger":
        return ledgerEntries(entry)
          .flatMap((each) => this.blocks(each, depth, false))
          .map((each, index) => block(each.html, index ? { id: undefined } : {}));
      case "group": {
        const long = flatten(entry.entries).length >= LISTED_GROUP;
        const member =
          depth === 0 && long && entry.entries.filter(({ kind }) => kind === "group").length >= MEMBER_PARTS;
        const number = member || inMember ? this.number(depth) : "";
        if (number || (long && depth <= 1)) this.list(entry, id, depth, number);
        const title = (number && `<span class="number">${number}</span>`) + label(entry.title);
        return [
          block(row(`group depth-${Math.min(depth, 2)}${number && " numbered"}`, title, entry.cite), {
            keep: entry.entries.length > 0,
          }),
          ...(entry.tabulated
            ? [this.limits(entry)]
            : entry.entries.flatMap((inner) => this.blocks(inner, depth + 1, member))),
        ];
      }
      default:
        this.draft.warnings.push("an output from a later version of Calcset cannot be shown");
        return [block(`<p class="missing">An output from a later version of Calcset cannot be shown.</p>`)];
    }
  }

  private list(group: GroupEntry, id: string, depth: number, number: string): void {
    this.draft.headings.push({
      id,
      level: this.level + depth,
      number,
      html: label(group.title),
      text: group.title.replaceAll("$", ""),
    });
  }

  /** What this rests on directly, for the HTML's list of a check's inputs. */
  private dependencies(of: Vertex | CheckEntry): string {
    const ids = (this.graph?.operands(of) ?? []).map((operand) => this.draft.anchor(operand));
    return ids.length ? ` data-uses="${ids.join(" ")}"` : "";
  }

  /** Limits on dimensions and materials share one table, each with its formula and numbers. */
  private limits({ entries }: GroupEntry): Block {
    const id = this.draft.anchor();
    const rows = entries.flatMap((check) => {
      if (check.kind !== "check") return [];
      this.draft.anchors.set(check, id);
      if (!check.sides) return [];
      const sides = [check.sides.demand, check.sides.capacity].map((line) => this.line(line));
      const title = label(checkTitle({ ...check, member: "" }));
      return [[title, ...sides, ratioText(check.ratio), verdictHtml(check.verdict), citationHtml(check.cite)]];
    });
    const table = tableHtml(["Limit", "Demand", "Capacity", "Ratio", "Result", "Article"], rows, [
      "",
      "",
      "",
      "numeric",
      "centre",
      "",
    ]);
    return {
      id,
      revised: entries.some((each) => this.revised.has(each)),
      html: `<div class="full limits">${table}</div>`,
    };
  }

  /** Each stage is a box of its own, so the line breaks at equals signs first and at operators only inside a stage. */
  private line(line: Line): string {
    const { symbol, working, result, uses = [] } = line;
    const stages = stagesHtml(line, (index) => {
      const use = uses[index];
      const definition = use && this.graph?.definition(use);
      return definition && "working" in definition ? this.draft.anchor(definition) : undefined;
    }).map((html) => `<span class="stage">${html}</span>`);
    const equals = symbol || working.length ? maths("{}={}") : "";
    const head = symbol ? `<span class="symbol">${maths(symbol)}</span>` : "";
    return `<span class="line">${head}<span class="stages">${stages.join("")}<span class="stage whole">${equals}<span class="result">${maths(result)}</span></span></span></span>`;
  }

  private remarks(conditions: readonly string[] = [], remarks: readonly string[] = []): string {
    const parts = [...conditions.map((tex) => maths(tex)), ...remarks.map(label)];
    return parts.length ? `<div class="remark">${parts.map((part) => `<span>${part}</span>`).join("")}</div>` : "";
  }

  private step(entry: StepEntry): string {
    const tags = [
      entry.redefines && "redefined",
      entry.role === "default" && "default",
      entry.from && `from ${entry.from}`,
    ];
    const words =
      label(entry.description ?? "") +
      tags.map((tag) => (tag ? ` <span class="tag">${escape(tag)}</span>` : "")).join("");
    const description = words && `<span class="description">${words}</span>`;
    const body = entry.working.length
      ? `${description}${this.line(entry)}`
      : `<div class="short">${this.line(entry)}${description}</div>`;
    return body + this.remarks(entry.conditions, entry.remarks);
  }

  private check(entry: CheckEntry): string {
    if (!entry.sides) return "";
    const { demand, capacity, comparison } = entry.sides;
    const side = (name: string, line: Line): string =>
      `<div class="side"><span>${name}</span><div>${this.line(line)}${this.remarks(line.conditions)}</div></div>`;
    const ratio = entry.ratio === null ? "no demand" : `capacity / demand = ${ratioText(entry.ratio)}`;
    return (
      `<div class="box ${escape(entry.verdict)}"><div class="title">${label(checkTitle(entry))}</div>${side("Demand", demand)}${side("Capacity", capacity)}` +
      `<div class="outcome">${maths(comparison)}<span>${ratio}</span>${verdictHtml(entry.verdict)}</div>${this.remarks([], entry.remarks)}</div>`
    );
  }

  private figure({ graphic, caption }: FigureEntry): string {
    const content =
      graphic.type === "sketch"
        ? sketchSvg(graphic)
        : `<div class="plot" data-figure="${escape(JSON.stringify({ data: graphic.data, layout: graphic.layout }))}"></div>`;
    return `<figure>${content}<figcaption><b>Figure ${this.draft.next("figure")}</b> ${label(caption)}</figcaption></figure>`;
  }

  /** A table too wide for the sheet continues below, with its first column repeated. */
  private table(entry: TableEntry): string[] {
    const longestWord = (text: string): number =>
      Math.max(
        ...text
          .replace(/[$_]/g, "")
          .split(" ")
          .map((word) => word.length),
      );
    const widths = entry.columns.map(({ heading, unit, numeric }, index) => {
      const cells = entry.text.map((row) => (numeric ? (row[index] ?? "").length : longestWord(row[index] ?? "")));
      return 2.5 + cells.reduce((most, each) => Math.max(most, each), Math.max(longestWord(heading), unit.length + 2));
    });
    const panels: number[][] = [[]];
    for (const [index, width] of widths.entries()) {
      const panel = panels.at(-1) ?? [];
      if (panel.length > 1 && panel.reduce((total, each) => total + (widths[each] ?? 0), width) > WIDEST_TABLE)
        panels.push([0, index]);
      else panel.push(index);
    }
    const number = this.draft.next("table");
    return panels.map((panel, part) => {
      const columns = panel.flatMap((index) => entry.columns[index] ?? []);
      const heads = columns.map(
        ({ heading, unit }) => label(heading) + (unit ? `<span class="unit">(${escape(unitLabel(unit))})</span>` : ""),
      );
      const cell = (text = ""): string => (text === "NG" ? verdictHtml("ng") : label(text.replace(/^-(?=\d)/, "−")));
      const rows = entry.text.map((row) => panel.map((index) => cell(row[index])));
      const notes = `${part ? ", further columns" : ""}${entry.governs === undefined ? "" : " (the governing row is in bold)"}`;
      const caption = `<div class="caption"><span><b>Table ${number}</b> ${label(entry.caption)}${notes}</span><span class="margin">${citationHtml(entry.cite)}</span></div>`;
      return (
        caption +
        tableHtml(
          heads,
          rows,
          columns.map(({ numeric }) => (numeric ? "numeric" : "")),
          entry.governs,
        )
      );
    });
  }
}
