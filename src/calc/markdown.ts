/** Working as Markdown with TeX, which JupyterLab, VS Code and GitHub all typeset. */
import { unitLabel } from "../units/unit";
import { VERDICT_WORDS, ratioText } from "./check";
import type { Citation, Entry, Graphic, GroupEntry, Line, TableEntry } from "./record";
import { withoutMarks } from "./typeset/line";
import { symbolTex } from "./typeset/symbols";
import { checkTitle, citationFlags, citationText, ledgerEntries, splitSymbols } from "./wording";

const GAP = " &emsp; ";

// A dollar sign in a span of its own cannot pair with another to open maths.
const escape = (text: string): string =>
  text
    .replace(/\s+/g, " ")
    .replace(/[\\`*_[\]<>&|#~$]/g, (mark) => (mark === "$" ? "<span>&#36;</span>" : `&#${mark.charCodeAt(0)};`));

const maths = (tex: string): string => `$${withoutMarks(tex).replaceAll("\\allowbreak", "").trim()}$`;

function label(text: string): string {
  return splitSymbols(text)
    .map((piece, index) => (index % 2 ? maths(symbolTex(piece)) : escape(piece)))
    .join("");
}

function reference(cite: Citation | undefined): string[] {
  if (!cite) return [];
  const flags = [...citationFlags(cite), ...(cite.override ? [cite.override] : [])];
  return [`&#91;${escape([citationText(cite), ...flags].join("; "))}&#93;`];
}

function line({ symbol, working, result, conditions = [] }: Line): string {
  const stages = [...(symbol ? [symbol] : []), ...working, result];
  return [
    stages.map((stage, index) => maths(index ? `{}= ${stage}` : stage)).join(" "),
    ...conditions.map((each) => `(${maths(each)})`),
  ].join(GAP);
}

function tableMarkdown(entry: TableEntry): string {
  const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const heads = entry.columns.map(
    ({ heading, unit }) => label(heading) + (unit ? ` (${escape(unitLabel(unit))})` : ""),
  );
  const body = entry.text.map((cells, index) =>
    row(cells.map((cell) => (index === entry.governs && cell ? `**${label(cell)}**` : label(cell)))),
  );
  const caption = [`**${label(entry.caption)}**`, ...reference(entry.cite)].join(GAP);
  return [caption, "", row(heads), row(entry.columns.map(({ numeric }) => (numeric ? "--:" : ":--"))), ...body].join(
    "\n",
  );
}

function limitsMarkdown({ entries }: GroupEntry): string {
  const rows = entries.flatMap((each) => {
    if (each.kind !== "check" || !each.sides) return [];
    const sides = [line(each.sides.demand), line(each.sides.capacity)];
    const verdict = each.verdict === "ok" ? VERDICT_WORDS.ok : `**${VERDICT_WORDS[each.verdict]}**`;
    return [
      [
        label(checkTitle({ ...each, member: "" })),
        ...sides,
        ratioText(each.ratio),
        verdict,
        reference(each.cite).join(""),
      ],
    ];
  });
  const table = [
    ["Limit", "Demand", "Capacity", "Ratio", "Result", "Article"],
    [":--", ":--", ":--", "--:", ":-:", ":--"],
    ...rows,
  ];
  return table.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** An entry's paragraphs. A figure is left for the caller to draw, and is followed by its caption. */
export function markdownBlocks(entry: Entry): (string | Graphic)[] {
  switch (entry.kind) {
    case "step": {
      const tags = [
        entry.redefines && "redefined",
        entry.role === "default" && "default",
        entry.from && `from ${entry.from}`,
      ];
      const words = [entry.description, ...tags.map((tag) => tag && `(${tag})`), ...(entry.remarks ?? [])]
        .filter(Boolean)
        .join(" ");
      return [[line(entry), ...(words ? [`<small>${label(words)}</small>`] : []), ...reference(entry.cite)].join(GAP)];
    }
    case "check": {
      if (!entry.sides) return [];
      const verdict = `${maths(entry.sides.comparison)}${GAP}ratio ${ratioText(entry.ratio)}${GAP}**${VERDICT_WORDS[entry.verdict]}**`;
      const heading = [`**${label(checkTitle(entry))}**`, ...reference(entry.cite)].join(GAP);
      const lines = [
        heading,
        `Demand: ${line(entry.sides.demand)}`,
        `Capacity: ${line(entry.sides.capacity)}`,
        verdict,
      ];
      return [[...lines, ...(entry.remarks ?? []).map(label)].map((text) => `> ${text}`).join("\n>\n")];
    }
    case "table":
      return [tableMarkdown(entry)];
    case "figure":
      return [entry.graphic, `*Figure: ${label(entry.caption)}*`];
    case "note":
      return [
        [
          (entry.topic === "assumption" ? "**Assumption.** " : entry.topic === "warning" ? "**Warning.** " : "") +
            label(entry.text),
          ...reference(entry.cite),
        ].join(GAP),
      ];
    case "group":
      return [
        [`**${label(entry.title)}**`, ...reference(entry.cite)].join(GAP),
        ...(entry.tabulated ? [limitsMarkdown(entry)] : entry.entries.flatMap(markdownBlocks)),
      ];
    case "ledger":
      return ledgerEntries(entry).flatMap(markdownBlocks);
    case "fields":
      return [];
  }
}

/** Working from `capture` as Markdown. On the stock tslab kernel: `display.markdown(toMarkdown(working))`. */
export function toMarkdown(working: readonly Entry[]): string {
  return working
    .flatMap(markdownBlocks)
    .filter((block) => typeof block === "string")
    .join("\n\n");
}
