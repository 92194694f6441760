import { checkOptions, quoted } from "@ogive/numeric/internal";
import type { Paragraph, PhrasingContent } from "mdast";
import { PIXELS_PER_INCH } from "../parts.ts";
import { type Content, errorAt, type Float, type Picture, plainText } from "../tree.ts";

const PIXELS = { "": 1, px: 1, in: PIXELS_PER_INCH, cm: PIXELS_PER_INCH / 2.54, mm: PIXELS_PER_INCH / 25.4 };
const TABLE_CAPTION = /^(Table)?: +/;

/** Removes a `{#label}` from the end of a heading or a caption, and gives it. */
function takeLabel(children: PhrasingContent[]): string | undefined {
  const last = children.at(-1);
  const match = last?.type === "text" && /\s*\{#([^\s{}]+)\}$/.exec(last.value);
  if (!match) return undefined;
  last.value = last.value.slice(0, match.index);
  return match[1];
}

/** Applies a `{#fig-name width=50% alt="…"}` that follows an image, and gives its label. */
function takeAttributes(picture: Picture, next: Content | undefined): string | undefined {
  const match = next?.type === "text" && /^\{((?:#|[\w-]+=)[^{}]*)\}/.exec(next.value);
  if (!match) return undefined;
  next.value = next.value.slice(match[0].length);
  const pairs = Array.from(match[1]!.matchAll(/([\w-]+)=(?:"([^"]*)"|(\S+))/g), (m) => [m[1], m[2] ?? m[3]]);
  const given = Object.fromEntries(pairs) as Record<string, string>;
  try {
    checkOptions(given, ["width", "height", "fig-alt"], "an image");
    picture.alt = given["fig-alt"] ?? picture.alt;
    for (const side of ["width", "height"] as const) {
      if (given[side] === undefined) continue;
      const [, size, unit] = /^(\d*\.?\d+)(%|px|in|cm|mm|)$/.exec(given[side]) ?? [];
      if (!(Number(size) > 0) || (unit === "%" && side === "height"))
        throw new RangeError(`An image's ${side} is a length such as 8cm, 3in or 300px, not ${quoted(given[side])}.`);
      if (unit === "%") picture.share = Number(size) / 100;
      else picture[side] = Number(size) * PIXELS[unit as keyof typeof PIXELS];
    }
  } catch (cause) {
    throw errorAt(picture.data?.place, cause);
  }
  return /(?:^|\s)#(\S+)/.exec(match[1]!)?.[1];
}

function floatOf(kind: Float["kind"], label: string | undefined, caption: PhrasingContent[], node: Content): Float {
  return { type: "float", kind, label, children: [{ type: "caption", children: caption }, node], data: node.data };
}

/** An image that is alone in its paragraph is a figure, and its text is the caption. */
function readParagraph(node: Paragraph, captionOf: (image: Picture) => PhrasingContent[]): Content {
  if (/^(\\newpage|\\pagebreak|\{\{< pagebreak >\}\})$/.test(plainText([node])) && node.children[0]?.type === "text")
    return { type: "pageBreak" };
  const text = node.children[0]?.type === "picture" && node.children[0].alt;
  const labels = node.children.map((child, i) => {
    const next = node.children[i + 1];
    if (child.type === "picture") return takeAttributes(child, next);
    const match = child.type === "formula" && next?.type === "text" && /^\s*\{#([^\s{}]+)\}/.exec(next.value);
    if (match && child.display) [child.label, next.value] = [match[1], next.value.slice(match[0].length)];
    return undefined;
  });
  const [picture, ...rest] = node.children;
  if (picture?.type !== "picture" || rest.some((other) => other.type !== "text" || other.value.trim())) return node;
  const plate: Content = { type: "plate", children: [picture], data: picture.data };
  const caption = captionOf(picture);
  // The caption stands in for it, once its values are known.
  if (picture.alt === text) picture.alt = "";
  return caption.length > 0 || labels[0] ? floatOf("Figure", labels[0], caption, plate) : plate;
}

/** The text of a paragraph that begins with `: ` or `Table: `. */
function tableCaption(node: Content | undefined): PhrasingContent[] | undefined {
  const [first, ...rest] = node?.type === "paragraph" ? node.children : [];
  if (first?.type !== "text" || !TABLE_CAPTION.test(first.value)) return undefined;
  return [{ ...first, value: first.value.replace(TABLE_CAPTION, "") }, ...rest];
}

/** Reads Pandoc's captions, labels and page breaks in a list of blocks. */
export function withCaptions(blocks: Content[], captionOf: (image: Picture) => PhrasingContent[]): Content[] {
  const nodes: Content[] = [];
  for (let i = 0; i < blocks.length; i++) {
    const node = blocks[i]!;
    if (node.type === "heading") node.label ??= takeLabel(node.children);
    if (node.type !== "table") {
      nodes.push(node.type === "paragraph" ? readParagraph(node, captionOf) : node);
      continue;
    }
    const before = tableCaption(nodes.at(-1));
    const caption = before ?? tableCaption(blocks[i + 1]);
    if (before) nodes.pop();
    else if (caption) i++;
    nodes.push(caption ? floatOf("Table", takeLabel(caption), caption, node) : node);
  }
  return nodes;
}
