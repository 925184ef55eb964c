/** Orders a set's parts into one document. */
import path from "node:path";
import { escape } from "../escape";
import { textHash } from "../hash";
import { RenderError } from "../render-error";
import { notebooksOf, type CalculationSet, type Part } from "../saved-record";
import { standing } from "../standing";
import { Draft, type Block, type Heading } from "./document";
import { contentsBlocks, coverBlocks, type Identity } from "./front";
import { imageUri, listing, notebookBlocks } from "./notebook";
import { summaryBlocks } from "./summary";
import { verdictBlocks } from "./verdict";

export interface Composed {
  title: string;
  identity: Identity;
  blocks: Block[];
  headings: Heading[];
  warnings: string[];
  /** The graph of the values that have no line. */
  unlined?: string[];
}

async function boundPdfBlocks(draft: Draft, part: Part, chapter: string): Promise<Block[]> {
  const { PDFDocument } = await import("@cantoo/pdf-lib");
  const bytes = draft.read(part.path);
  let count: number;
  try {
    count = (await PDFDocument.load(bytes)).getPageCount();
  } catch (error) {
    throw new RenderError(
      `${part.path} cannot be bound in: it is damaged or has a password (${(error as Error).message.slice(0, 120)})`,
    );
  }
  const title = part.title ?? path.parse(part.path).name;
  const about = `${escape(part.path)}, ${count} page${count === 1 ? "" : "s"}, SHA-256 ${textHash(bytes).slice(0, 16)}. Bound in as it was supplied.`;
  const link = `<a class="screen" download="${escape(path.basename(part.path))}" href="data:application/pdf;base64,${bytes.toString("base64")}">Open the PDF</a>`;
  return [
    { ...draft.heading(1, chapter, escape(title), title), subject: title },
    { keep: true, html: `<p class="small">${about} ${link}</p>` },
    ...Array.from({ length: count }, (_, index): Block => ({
      boundPage: { path: part.path, index },
      html: `<div class="bound"></div>`,
    })),
  ];
}

function codeAppendix(draft: Draft): Block[] {
  const blocks: Block[] = [
    { ...draft.heading(1, "", "Appendix: source code", "Appendix: source code"), subject: "Source code" },
  ];
  const modules = new Set<string>();
  for (const notebook of notebooksOf(draft.set)) {
    blocks.push(draft.heading(2, "", escape(notebook.path), notebook.path));
    for (const [index, cell] of notebook.cells.entries()) {
      if (cell.type === "code" && cell.source.trim())
        blocks.push({ keep: true, html: `<p class="small">Cell ${index + 1}</p>` }, ...listing(cell.source));
    }
    for (const name of notebook.imports)
      if (/\.[jt]s$/.test(name)) modules.add(path.posix.join(path.posix.dirname(notebook.path), name));
  }
  for (const name of modules)
    blocks.push(draft.heading(2, "", escape(name), name), ...listing(draft.read(name).toString()));
  return blocks;
}

/** `fingerprint` is asked for last, once every image that the document needs has been read. */
export async function compose(
  set: CalculationSet,
  read: (path: string) => Buffer,
  version: string,
  fingerprint: () => string,
): Promise<Composed> {
  const draft = new Draft(set, read);
  const { project } = set;
  let body: Block[] = [];
  for (const [index, part] of set.parts.entries()) {
    const chapter = project.set ? String(index + 1) : "";
    body = body.concat(
      part.type === "pdf" ? await boundPdfBlocks(draft, part, chapter) : notebookBlocks(draft, part, chapter),
    );
  }
  if (project.codeAppendix) body = body.concat(codeAppendix(draft));
  const bodyHeadings = draft.headings.splice(0);
  const opening = { ...draft.heading(1, "", "Summary", "Summary"), subject: "Summary" };
  const [openingHeadings, verdict, verdictHeadings] = [
    draft.headings.splice(0),
    verdictBlocks(draft),
    draft.headings.splice(0),
  ];
  const summary = summaryBlocks(draft);
  const logo = project.logo && imageUri(draft, project.logo);
  const identity: Identity = { project, logo, version, fingerprint: fingerprint(), failed: standing(set).failed };
  const title = project.title ?? project.project ?? bodyHeadings[0]?.text ?? "Calculations";
  const common = { title, identity, warnings: draft.warnings, unlined: draft.unlined };
  if (project.set) {
    const headings = [...openingHeadings, ...verdictHeadings, ...draft.headings, ...bodyHeadings];
    const front = [...coverBlocks(draft, identity), ...contentsBlocks(headings), opening, ...verdict, ...summary];
    return { ...common, headings, blocks: [...front, ...body] };
  }
  // A lone notebook opens with its verdict, under its title, and closes with the rest of the summary.
  const judged = verdict.length > 1 || identity.failed;
  return {
    ...common,
    blocks: [
      ...body.slice(0, 1),
      ...(judged ? verdict : []),
      ...body.slice(1),
      ...(summary.length ? [opening, ...summary] : []),
    ],
    headings: [
      ...bodyHeadings.slice(0, 1),
      ...verdictHeadings,
      ...bodyHeadings.slice(1),
      ...(summary.length ? [...openingHeadings, ...draft.headings] : []),
    ],
  };
}
