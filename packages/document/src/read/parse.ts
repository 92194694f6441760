import type { PhrasingContent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { type Content, descendants, type Place, rewrite } from "../tree.ts";
import { withCaptions } from "./captions.ts";
import { dollarNodes, dollarSyntax } from "./dollars.ts";
import { withLinks } from "./links.ts";
import { withReferences } from "./references.ts";
import { withoutComments, withTags } from "./tags.ts";

const BLOCK_HOLDERS = new Set([undefined, "blockquote", "listItem", "footnoteDefinition"]);
/** What a title or a caption might seem to begin with. */
const BLOCK_SYNTAX = "blockQuote codeFenced codeIndented definition headingAtx htmlFlow list thematicBreak".split(" ");

function parse(markdown: string, start: Place, disabled: string[]): Content[] {
  const text = markdown.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const { children } = fromMarkdown(text, {
    extensions: [gfm({ singleTilde: false }), dollarSyntax, { disable: { null: disabled } }],
    mdastExtensions: [gfmFromMarkdown(), dollarNodes],
  });
  let line = 1;
  for (const node of descendants(children)) {
    line = node.position?.start.line ?? line;
    node.data = { place: start.line === undefined ? start : { ...start, line: start.line + line - 1 } };
  }
  const sourceOf = ({ position }: Content): string =>
    position ? text.slice(position.start.offset, position.end.offset) : "";
  const link = withLinks(children, start);
  return rewrite(children, (siblings, parent) => {
    if (!BLOCK_HOLDERS.has(parent?.type)) return withTags(withReferences(link(siblings), sourceOf));
    const blocks = link(siblings).flatMap((node): Content[] => {
      if (node.type === "formula") return [{ type: "paragraph", children: [node], data: node.data! }];
      return node.type === "html" ? parse(withoutComments(node.value), node.data!.place!, HTML_AS_TEXT) : [node];
    });
    return withCaptions(blocks, (image) => {
      const caption = /^!\[([^]*)\][([]/.exec(sourceOf(image))?.[1];
      return parsePhrase(caption ?? image.alt, image.data!.place!);
    });
  });
}

const HTML_AS_TEXT = ["htmlFlow", "codeIndented"];

/** The blocks of Markdown text that begins at `start`. */
export function parseMarkdown(markdown: string, start: Place): Content[] {
  return parse(markdown, start, []);
}

/** A title or a caption. */
export function parsePhrase(markdown: string, place: Place): PhrasingContent[] {
  const nodes = parse(markdown.replace(/\s+/g, " ").trim(), place, BLOCK_SYNTAX);
  return nodes.flatMap((node) => (node.type === "paragraph" ? node.children : []));
}
