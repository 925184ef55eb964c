/** The cover, the contents and the title block. Nobody's name appears unless it was entered. */
import { escape } from "../escape";
import type { ProjectData, Signature } from "../saved-record";
import { allEntries } from "../standing";
import { sheetLink, tableHtml, type Block, type Draft } from "./document";
import { label } from "./maths";
import { standingHtml } from "./verdict";

export interface Identity {
  project: ProjectData;
  /** A data URI. */
  logo?: string;
  fingerprint: string;
  version: string;
  failed: boolean;
}

const signed = (signature: Signature | undefined): string =>
  [signature?.by, signature?.date].filter(Boolean).join(", ");

export function coverBlocks(draft: Draft, { project, logo, fingerprint, version }: Identity): Block[] {
  const basis = [
    ...new Set(
      allEntries(draft.set).flatMap((entry) => (entry.kind === "note" && entry.topic === "basis" ? [entry.text] : [])),
    ),
  ];
  const facts: [string, string][] = [
    ["Project", escape(project.project ?? "")],
    ["Bridge number", escape(project.bridge ?? "")],
    ["Prepared by", escape(project.firm ?? "")],
    ["Design basis", basis.map((text) => `<p>${label(text)}</p>`).join("")],
    ["Designed by", escape(signed(project.designed))],
    ["Checked by", project.checked?.by ? escape(signed(project.checked)) : "<b>This set has not been checked.</b>"],
    [
      "Fingerprint",
      `${fingerprint}, by Calcset ${escape(version)}. The sources travel inside this file; <code>calcset verify</code> reruns them.`,
    ],
  ];
  if (draft.set.revised)
    facts.push([
      "Revision bars",
      `A bar in the left margin marks what has changed since the set ${escape(draft.set.revised.since)}.`,
    ]);
  const revisions = (project.revisions ?? []).map((each) =>
    [each.revision, each.date, each.description, each.by].map((cell) => escape(cell ?? "")),
  );
  return [
    {
      subject: "Cover",
      html: `<div class="cover">${logo ? `<img src="${logo}" alt="">` : ""}<div>Design calculations</div><h1>${escape(project.title ?? project.project ?? "")}</h1></div>`,
    },
    ...facts.map(([name, value]) => ({ html: `<div class="fact"><span>${name}</span><div>${value}</div></div>` })),
    { html: standingHtml(draft.set) },
    { html: `<div class="seal">Engineer's seal</div>` },
    {
      html: `<div class="full">${tableHtml(["Revision", "Date", "Description", "By"], revisions.length ? revisions : [["&nbsp;", "", "", ""]])}</div>`,
    },
  ];
}

export function contentsBlocks(headings: Draft["headings"]): Block[] {
  const lines = headings
    .filter(({ level }) => level <= 3)
    .map(({ id, level, number, html }) => ({
      keep: false,
      html: `<div class="contents level-${level}"><a href="#${id}"><span class="number">${number}</span>${html}</a><i></i>${sheetLink(id)}</div>`,
    }));
  return [{ subject: "Contents", keep: true, html: "<h1>Contents</h1>" }, ...lines];
}

/** `sheet` is "Sheet n of N", or empty where the document is not cut into sheets. */
export function titleBlock({ project, logo, fingerprint, failed }: Identity, subject: string, sheet: string): string {
  const field = (area: string, name: string, value = ""): string =>
    `<div style="grid-area:${area}"><small>${name}</small><span>${escape(value)}</span></div>`;
  return (
    `<header class="title-block"><div class="firm">${logo ? `<img src="${logo}" alt="">` : ""}<span>${escape(project.firm ?? "")}</span></div>` +
    field("project", "Project", project.project ?? project.title) +
    field("bridge", "Bridge no.", project.bridge) +
    field("subject", "Subject", subject) +
    field("designer", "Designed by", project.designed?.by) +
    field("designed", "Date", project.designed?.date) +
    field("checker", "Checked by", project.checked?.by ?? "Not checked") +
    field("checked", "Date", project.checked?.by && project.checked.date) +
    field("revision", "Revision", project.revisions?.at(-1)?.revision) +
    `<div class="sheet-number"><b>${sheet}</b><small>${fingerprint}</small>${failed ? `<span class="verdict ng">HAS NG CHECKS</span>` : ""}</div></header>`
  );
}
