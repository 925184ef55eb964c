/** Compares what a reader sees in a submittal with what its record prints. */
import { PDFDict, PDFDocument, PDFName, PDFRawStream, decodePDFRawStream, type PDFPage } from "@cantoo/pdf-lib";
import { getDocumentProxy } from "unpdf";
import { BUNDLE_ID } from "../render/bundle";
import { textHash } from "../render/hash";

function textDifference(submitted: string, expected: string): string {
  let at = 0;
  while (at < submitted.length && submitted[at] === expected[at]) at++;
  const around = (text: string): string => text.slice(Math.max(0, at - 50), at + 25);
  return `reads "${around(submitted)}", but the sources give "${around(expected)}"`;
}

export function htmlDifference(submitted: string, expected: string): string | undefined {
  const bare = (html: string): string[] =>
    html.replace(new RegExp(`(id="${BUNDLE_ID}">)[A-Za-z0-9+/=]*`), "$1").split("\n");
  const [a, b] = [bare(submitted), bare(expected)];
  const line = (a.length >= b.length ? a : b).findIndex((_, index) => a[index] !== b[index]);
  if (line < 0) return undefined;
  const [seen = "", wanted = ""] = [a[line], b[line]].map((html = "") => html.replace(/<[^>]*>|\u200b/g, ""));
  return `line ${line + 1} of the HTML ${seen === wanted ? "has other markup or images than the sources give" : textDifference(seen, wanted)}`;
}

export async function sheetTexts(bytes: Uint8Array): Promise<string[]> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const texts: string[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    texts.push(
      items
        .map((item) => ("str" in item ? item.str : ""))
        .join("")
        .replace(/[\s\u200b]/g, ""),
    );
  }
  return texts;
}

/** A hash of what is drawn on a sheet: its content, and the images and forms that it places. */
function drawing(page: PDFPage): string {
  const { context } = page.doc;
  const { Contents, XObject } = page.node.normalizedEntries();
  const streams = (Contents?.asArray() ?? []).map((each) => context.lookup(each));
  const placed = XObject.values().map((each) => context.lookup(each));
  const content = streams.map((each) =>
    each instanceof PDFRawStream ? Buffer.from(decodePDFRawStream(each).decode()).toString("latin1") : "",
  );
  const objects = placed.map((each) => (each instanceof PDFRawStream ? textHash(each.contents) : ""));
  return textHash(content.join("").replace(/\/[\w-]+ Do\b/g, "Do") + objects.sort().join());
}

function isMarkedUp(page: PDFPage): boolean {
  return (page.node.Annots()?.asArray() ?? []).some((each) => {
    const annotation = page.doc.context.lookup(each, PDFDict);
    return annotation.get(PDFName.of("Subtype")) !== PDFName.of("Link") || annotation.has(PDFName.of("AP"));
  });
}

export interface PdfComparison {
  difference?: string;
  /** What could not be compared, or lies on top of the sheets. */
  cautions: string[];
}

export async function pdfDifference(submitted: Uint8Array, expected: Uint8Array): Promise<PdfComparison> {
  const [seen, wanted] = [await sheetTexts(submitted), await sheetTexts(expected)];
  const sheet = seen.findIndex((text, index) => text !== wanted[index]);
  if (seen.length !== wanted.length)
    return { difference: `the PDF has ${seen.length} sheets, but the sources give ${wanted.length}`, cautions: [] };
  if (sheet >= 0)
    return { difference: `sheet ${sheet + 1} ${textDifference(seen[sheet] ?? "", wanted[sheet] ?? "")}`, cautions: [] };

  const [a, b] = await Promise.all(
    [submitted, expected].map((bytes) => PDFDocument.load(bytes, { parseSpeed: Infinity, updateMetadata: false })),
  );
  const [pages = [], fresh = []] = [a?.getPages(), b?.getPages()];
  const marked = pages.flatMap((page, index) => (isMarkedUp(page) ? [index + 1] : []));
  const cautions = marked.length
    ? [
        `Sheet(s) ${marked.join(", ")} carry comments, stamps or signatures added after the build; look at what they cover.`,
      ]
    : [];
  // Another browser draws the same sheet with other instructions, so drawings are comparable only under the same one.
  if (a?.getCreator() !== b?.getCreator()) {
    return {
      cautions: [
        ...cautions,
        `The PDF was printed by ${a?.getCreator()} and is checked with ${b?.getCreator()}, so its text was compared but not its lines and images.`,
      ],
    };
  }
  const redrawn = pages.findIndex((page, index) => fresh[index] && drawing(page) !== drawing(fresh[index]));
  return {
    cautions,
    difference:
      redrawn < 0
        ? undefined
        : `sheet ${redrawn + 1} has the right text, but other lines, shapes or images than the sources give`,
  };
}
