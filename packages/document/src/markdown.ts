import { escapeHtml, writeMarkdown } from "@ogive/display/internal";
import type { Image, List, ListItem, Paragraph, PhrasingContent } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { defaultHandlers, type Handle, toMarkdown } from "mdast-util-to-markdown";
import type { Paper } from "./paper.ts";
import { headingText } from "./prepare/numbering.ts";
import { printable } from "./printable.ts";
import { type Content, type Float, type Picture, rewrite } from "./tree.ts";

const text = (value: string): PhrasingContent => ({ type: "text", value });
const raw = (value: string): PhrasingContent => ({ type: "html", value });
const paragraph = (...children: PhrasingContent[]): Paragraph => ({ type: "paragraph", children });
const strong = (...children: PhrasingContent[]): PhrasingContent => ({ type: "strong", children });
const link = (label: string, words: string): PhrasingContent => ({
  type: "link",
  url: `#${label}`,
  children: [text(words)],
});
const anchorTag = (label: string): string => `<a id="${escapeHtml(label)}"></a>`;
const anchor = (label: string | undefined): PhrasingContent[] => (label ? [raw(anchorTag(label))] : []);

/** Not every Markdown takes a backslash before `<`, and every one takes the entity. */
const withEntities = (markdown: string): string =>
  markdown.replace(/\\[^]|</g, (sign) => (sign.endsWith("<") ? "&lt;" : sign));
const writeText: Handle = (node: { value: string }, _parent, state, info) =>
  withEntities(state.safe(printable(node.value), info));
const writeImage: Handle = (node: Image, parent, state, info) =>
  withEntities(defaultHandlers.image(node, parent, state, info));

function floatNodes({ kind, number, label, children: [caption, ...content] }: Float): Content[] {
  const words = caption as unknown as Paragraph;
  const name =
    words.children.length > 0 ? [strong(text(`${kind} ${number}.`)), text(" ")] : [strong(text(`${kind} ${number}`))];
  const line = paragraph(...anchor(label), ...name, ...words.children);
  return kind === "Table" ? [line, ...content] : [...content, line];
}

function contentsList(entries: Paper["contents"]): List {
  const children: ListItem[] = [];
  for (let i = 0, end = 1; i < entries.length; i = end++) {
    const { heading, level } = entries[i]!;
    while (end < entries.length && entries[end]!.level > level) end++;
    const below = end > i + 1 ? [contentsList(entries.slice(i + 1, end))] : [];
    const line = paragraph(link(heading.label!, headingText(heading)));
    children.push({ type: "listItem", spread: false, children: [line, ...below] });
  }
  return { type: "list", spread: false, children };
}

/** The document as GitHub's Markdown, and the images that it expects in `folder`. */
export function markdownOf(paper: Paper, folder: string): { text: string; images: Map<string, Uint8Array> } {
  const images = new Map<string, Uint8Array>();
  const image = ({ drawing, alt }: Picture): Content => {
    const name = `figure-${images.size + 1}.${drawing!.format}`;
    images.set(`${folder}/${name}`, drawing!.bytes);
    return { type: "image", url: `${encodeURIComponent(folder)}/${name}`, alt: printable(alt).replace(/\s+/g, " ") };
  };
  const plain = (node: Content): Content | Content[] => {
    switch (node.type) {
      case "front":
        return node.role === "title" ? { ...node, type: "heading", depth: 1 } : paragraph(...node.children);
      case "abstract":
        return [paragraph(strong(text("Abstract"))), ...node.children];
      case "heading": {
        const needsAnchor = node.number !== undefined || node.label!.startsWith("sec-");
        const lead = [...anchor(needsAnchor ? node.label : ""), ...(node.number ? [text(`${node.number} `)] : [])];
        return { ...node, children: [...lead, ...node.children] };
      }
      case "formula": {
        const tex = node.value + (node.number ? ` \\tag{${node.number}}` : "");
        const lead = node.label ? `${anchorTag(node.label)}\n\n` : "";
        return { ...node, value: node.display ? `${lead}$$\n${tex}\n$$` : `$${tex}$` };
      }
      case "script":
        return [raw(`<${node.tag}>`), ...node.children, raw(`</${node.tag}>`)];
      case "crossReference":
        return link(node.label, node.value);
      case "picture":
        return image(node);
      case "plate":
        return paragraph(...node.children);
      case "result":
        return raw(writeMarkdown(node.blocks));
      case "output":
        return { type: "code", lang: "text", value: printable(node.value) };
      case "float":
        return floatNodes(node);
      case "pageBreak":
        return raw('<div style="break-after: page"></div>');
      default:
        return node;
    }
  };
  const contents = paper.contents.length > 0 ? [paragraph(strong(text("Contents"))), contentsList(paper.contents)] : [];
  const nodes = [...paper.front, ...contents, ...paper.body, ...paper.footnotes];
  const children = rewrite(nodes, (siblings, parent) => {
    const lowered = siblings.flatMap(plain);
    if (parent?.type === "listItem" && lowered.some(({ type }) => type === "html")) parent.spread = true;
    return joinedTexts(parent?.type === "tableCell" ? lowered.map(inCell) : lowered);
  });
  const handlers = { text: writeText, image: writeImage, formula: ({ value }: { value: string }) => value };
  const unsafe = [{ character: "$", inConstruct: "phrasing" } as const];
  const settings = { extensions: [gfmToMarkdown()], handlers, unsafe, bullet: "-", rule: "-" } as const;
  return {
    text: toMarkdown({ type: "root", children }, { ...settings, extensions: [...settings.extensions] }),
    images,
  };
}

function inCell(node: Content): Content {
  if (node.type === "formula") return { ...node, value: node.value.replaceAll("|", "\\|").replaceAll("\n", " ") };
  return node.type === "break" ? raw("<br>") : node;
}

/** The serialiser sees one character of a text's neighbours, which would miss a list in `1` and `. Then`. */
function joinedTexts(nodes: Content[]): Content[] {
  const joined: Content[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type === "text" && last?.type === "text") joined[joined.length - 1] = text(last.value + node.value);
    else if (node.type !== "text" || node.value) joined.push(node);
  }
  return joined;
}
