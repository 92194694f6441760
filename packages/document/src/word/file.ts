import { Document, type FileChild, Footer, Packer, PageNumber, Paragraph, TableOfContents, TextRun } from "docx";
import type { Paper } from "../paper.ts";
import { headingText } from "../prepare/numbering.ts";
import { printable } from "../printable.ts";
import { descendants, type Picture, plainText } from "../tree.ts";
import { blocksOf } from "./blocks.ts";
import type { WordContext } from "./context.ts";
import { rasterOf } from "./images.ts";
import { stylesOf } from "./styles.ts";

/** In twips. */
const PAPERS = { a4: { width: 11906, height: 16838 }, letter: { width: 12240, height: 15840 } };
const MARGIN = 1304;

/** Only Word knows the pages. It offers to fill in their numbers as it opens the file. */
function contentsBlocks({ contents }: Paper, { bookmarks }: WordContext): FileChild[] {
  if (contents.length === 0) return [];
  const cachedEntries = contents.map(({ heading }) => ({
    title: printable(headingText(heading)),
    level: heading.depth,
    href: bookmarks.get(heading.label!)!,
  }));
  const headingStyleRange = `1-${Math.max(...cachedEntries.map(({ level }) => level))}`;
  return [
    new Paragraph({ style: "TOCHeading", text: "Contents" }),
    new TableOfContents("Contents", { hyperlink: true, headingStyleRange, cachedEntries, tabLeader: "none" }),
  ];
}

async function contextOf({ front, body, footnotes, options }: Paper): Promise<WordContext> {
  const { width, height } = PAPERS[options.paper ?? "a4"];
  const [across, down] = options.landscape ? [height, width] : [width, height];
  const room = { width: across - 2 * MARGIN, height: down - 2 * MARGIN };
  const rasters = new Map<Picture, Uint8Array>();
  const bookmarks = new Map<string, string>();
  for (const node of descendants([...front, ...body, ...footnotes])) {
    if (node.type === "picture" && node.drawing!.format === "svg")
      rasters.set(node, await rasterOf(node, room, options));
    if ((node.type === "heading" || node.type === "float" || node.type === "formula") && node.label !== undefined)
      bookmarks.set(node.label, `_Ref${100_000 + bookmarks.size}`);
  }
  return { ...room, rasters, bookmarks, lists: [], cited: new Set(), indent: 0, style: "BodyText" };
}

export async function wordFile(paper: Paper): Promise<Uint8Array> {
  const { front, body, footnotes, title, options } = paper;
  const context = await contextOf(paper);
  const children = [...blocksOf(front, context), ...contentsBlocks(paper, context), ...blocksOf(body, context)];
  const inNote = { ...context, style: "FootnoteText", cited: new Set(footnotes.map(({ identifier }) => identifier)) };
  const notes = footnotes.map(({ identifier, children: blocks }) => {
    // The note's mark goes into its first paragraph.
    const lead = blocks[0]?.type === "paragraph" ? [] : [new Paragraph({ style: "FootnoteText" })];
    if (blocks[0]?.type === "paragraph") blocks[0].children.unshift({ type: "text", value: " " });
    return [identifier, { children: [...lead, ...blocksOf(blocks, inNote)] as Paragraph[] }] as const;
  });
  const creator = printable(
    plainText(
      front
        .filter((node) => node.type === "front" && node.role === "author")
        .flatMap((node) => ("children" in node ? node.children.filter(({ type }) => type !== "script") : [])),
    ),
  );
  const page = {
    size: { ...PAPERS[options.paper ?? "a4"], orientation: options.landscape ? "landscape" : "portrait" },
    margin: { top: MARGIN, bottom: MARGIN, left: MARGIN, right: MARGIN },
  } as const;
  const pageNumber = new Paragraph({ style: "Footer", children: [new TextRun({ children: [PageNumber.CURRENT] })] });
  const file = new Document({
    title: printable(title),
    creator: creator || "Ogive",
    lastModifiedBy: creator || "Ogive",
    styles: stylesOf(options.lang ?? "en"),
    numbering: { config: context.lists },
    footnotes: Object.fromEntries(notes),
    sections: [{ properties: { page }, footers: { default: new Footer({ children: [pageNumber] }) }, children }],
  });
  return new Uint8Array(await Packer.toArrayBuffer(file));
}
