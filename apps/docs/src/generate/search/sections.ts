import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { createMarkdownRenderer, type MarkdownRenderer } from "vitepress";
import { filesIn } from "../../../../../scripts/workspace.ts";
import { DOCS, PAGES } from "../../build/folders.ts";
import { markdown } from "../../build/markdown.ts";
import type { Part } from "../../search/search-index.ts";

type Token = ReturnType<MarkdownRenderer["parse"]>[number];

/** A paragraph, a heading or a cell of a table. */
export interface Passage {
  text: string;
  /** The pieces that are set as code. */
  spans: string[];
  links: string[];
  /** The address of each span that is a link's whole text. */
  spanLinks: Map<string, string>;
}

/** What lies under one heading, down to the next of any level. */
export interface Section {
  /** Such as `tutorials/regression`. */
  page: string;
  anchor: string;
  part: Part;
  titles: string[];
  paragraphs: Passage[];
  /** The rows of its tables, each with its table's first heading. */
  rows: { head: string; cells: Passage[] }[];
  programs: string[];
  outputs: string[];
}

/** Pages that name nearly everything and teach none of it. */
const LISTS =
  /^(phrase-book|methods|upgrading|benchmarks|accuracy|architecture|contributing|datasets|index|api\/supporting-types)$/;
const FOLDERS: Record<string, Part | undefined> = { api: "reference", gallery: "gallery", tutorials: "tutorial" };

function partOf(page: string): Part {
  return LISTS.test(page) ? "list" : ((page.includes("/") ? FOLDERS[page.split("/")[0]!] : undefined) ?? "manual");
}

function passageOf({ children }: Token): Passage {
  const parts = (children ?? []).filter(({ type }) => type !== "html_inline");
  const text = parts.map(({ type, content }) => (type === "softbreak" ? " " : content)).join("");
  return {
    text: text.trim(),
    spans: parts.flatMap(({ type, content }) => (type === "code_inline" ? content : [])),
    links: parts.flatMap((part) => (part.type === "link_open" ? part.attrGet("href")! : [])),
    spanLinks: new Map(
      parts.flatMap(({ type, content }, i) =>
        type === "code_inline" && parts[i - 1]?.type === "link_open" ? [[content, parts[i - 1]!.attrGet("href")!]] : [],
      ),
    ),
  };
}

function sectionsOf(page: string, tokens: Token[]): Section[] {
  const sections: Section[] = [];
  let [titles, head]: [string[], string] = [[], ""];
  tokens.forEach((token, i) => {
    const [before, section] = [tokens[i - 1], sections.at(-1)];
    if (before?.type === "heading_open") {
      const level = Number(before.tag[1]);
      titles = [...titles.slice(0, level - 1), passageOf(token).text];
      const anchor = level === 1 ? "" : before.attrGet("id")!;
      sections.push({ page, anchor, part: partOf(page), titles, paragraphs: [], rows: [], programs: [], outputs: [] });
    } else if (token.type === "fence") section?.[token.info === "text" ? "outputs" : "programs"].push(token.content);
    else if (before?.type === "th_open" && tokens[i - 2]!.type === "tr_open") head = passageOf(token).text;
    else if (token.type === "td_open" && before!.type === "tr_open") section?.rows.push({ head, cells: [] });
    else if (before?.type === "td_open") section?.rows.at(-1)!.cells.push(passageOf(token));
    else if (before?.type === "paragraph_open") section?.paragraphs.push(passageOf(token));
  });
  return sections;
}

/** The sections of every page, the generated ones too. */
export async function readSections(): Promise<Section[]> {
  const renderer = await createMarkdownRenderer(DOCS, markdown);
  const files = new Set([...filesIn(DOCS, ".md"), ...filesIn(PAGES, ".md")]);
  return [...files].flatMap((file) => {
    const page = relative(DOCS, file)
      .replaceAll("\\", "/")
      .replace(/^generated\/|\.md$/g, "");
    return sectionsOf(page, renderer.parse(readFileSync(file, "utf8").replace(/^---\n[^]*?\n---\n/, ""), {}));
  });
}

export const urlOf = ({ page, anchor }: Section): string => `${page}.html${anchor && `#${anchor}`}`;

/** Of the section that a link in a page of the manual names, or -1. */
export function positionAt(all: Section[], link: string | undefined): number {
  return all.findIndex(({ page, anchor }) => decodeURI(link ?? "") === `${page}.md${anchor && `#${anchor}`}`);
}
