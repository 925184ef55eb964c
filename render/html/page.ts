/** The document as one self-contained HTML file. */
import { createHash } from "node:crypto";
import { BUNDLE_ID } from "../bundle";
import { escape } from "../escape";
import { asset, plotlyScript, styles } from "./assets";
import type { Composed } from "./compose";
import { blockHtml } from "./document";
import { titleBlock } from "./front";

/** Only the page's own scripts may run, and nothing may be fetched. */
export function securityPolicy(scripts: readonly string[]): string {
  const hashes = scripts.map((script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`);
  const policy = `default-src 'none'; img-src data: blob:; font-src data:; style-src 'unsafe-inline'; script-src ${hashes.join(" ") || "'none'"}`;
  return `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
}

/** `bundle` is the packed sources and record, which the page carries. */
export function htmlPage({ title, identity, blocks, unlined = [] }: Composed, bundle?: Uint8Array): string {
  const scripts = [
    ...(blocks.some(({ html }) => html.includes('<div class="plot"')) ? [plotlyScript()] : []),
    asset("sheet.js"),
  ];
  const body = blocks
    .filter((block) => !block.boundPage)
    .map((block) => (block.subject === undefined ? "" : titleBlock(identity, block.subject, "")) + blockHtml(block));
  return [
    `<!doctype html><html lang="en"><head><meta charset="utf-8">${securityPolicy(scripts)}`,
    `<meta name="viewport" content="width=device-width, initial-scale=1"><title>${escape(title)}</title>`,
    `<style>${styles()}@page{size:${identity.project.page === "a4" ? "A4" : "letter"};margin:0.5in}</style>`,
    `</head><body class="screen-view"><main>`,
    ...body,
    "</main>",
    `<div id="unlined" hidden>${unlined.join("")}</div>`,
    ...scripts.map((script) => `<script>${script}</script>`),
    ...(bundle
      ? [`<script type="application/zip" id="${BUNDLE_ID}">${Buffer.from(bundle).toString("base64")}</script>`]
      : []),
    "</body></html>\n",
  ].join("\n");
}
