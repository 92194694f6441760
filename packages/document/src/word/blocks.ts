import { type FileChild, type IParagraphOptions, PageBreak, Paragraph, type ParagraphChild } from "docx";
import type { List, PhrasingContent } from "mdast";
import { highlight } from "../highlight.ts";
import type { Content, Float } from "../tree.ts";
import { INDENT, type WordContext } from "./context.ts";
import { resultBlocks } from "./result.ts";
import { field, marked, runsOf, textRuns } from "./runs.ts";
import { writtenTable } from "./written-table.ts";

const BULLETS = ["•", "◦", "▪"];
/** Word's lists have nine levels. */
const DEEPEST = 8;

function paragraph(
  style: string,
  children: ParagraphChild[],
  context: WordContext,
  more?: IParagraphOptions,
): Paragraph {
  return new Paragraph({ style, children, ...(context.indent > 0 && { indent: { left: context.indent } }), ...more });
}

/** A displayed formula takes a paragraph of its own. `first` is for the one that has a list's mark. */
function prose(nodes: readonly PhrasingContent[], context: WordContext, first?: IParagraphOptions): Paragraph[] {
  const groups: PhrasingContent[][] = [[]];
  for (const node of nodes) {
    if (node.type === "formula" && node.display) groups.push([node], []);
    else groups.at(-1)!.push(node);
  }
  return groups
    .filter((group, i) => (i === 0 && first) || group.some((node) => node.type !== "text" || node.value.trim()))
    .map((group, i) => paragraph(context.style, runsOf(group, context), context, i === 0 ? first : {}));
}

function listBlocks({ ordered, start, spread, children }: List, context: WordContext): FileChild[] {
  const reference = `list-${context.lists.length}`;
  const level = Math.min(DEEPEST, context.indent / INDENT);
  const levels = Array.from({ length: level + 1 }, (_, i) => ({
    level: i,
    start: start ?? 1,
    format: ordered ? ("decimal" as const) : ("bullet" as const),
    text: ordered ? `%${i + 1}.` : BULLETS[i % BULLETS.length]!,
    style: { paragraph: { indent: { left: INDENT * (i + 1), hanging: 340 } } },
  }));
  context.lists.push({ reference, levels });
  const isTight = !spread && !children.some((item) => item.spread) && /^(BodyText|Compact)$/.test(context.style);
  const within = { ...context, indent: context.indent + INDENT, style: isTight ? "Compact" : context.style };
  return children.flatMap(({ checked, children: blocks }) => {
    const lead = blocks[0]?.type === "paragraph" ? blocks[0] : undefined;
    const box = typeof checked === "boolean" ? [{ type: "text", value: checked ? "☒ " : "☐ " } as const] : [];
    const mark = { numbering: { reference, level, custom: true }, indent: { left: within.indent, hanging: 340 } };
    return [
      ...prose([...box, ...(lead?.children ?? [])], within, mark),
      ...blocksOf(blocks.slice(lead ? 1 : 0), within),
    ];
  });
}

/** The number is a field, so that Word counts on from it when a co-author adds a figure. */
function floatBlocks(
  { kind, number, label, children: [caption, ...content] }: Float,
  context: WordContext,
): FileChild[] {
  const bold = { bold: true };
  const name = [...textRuns(`${kind} `, bold), ...field(`SEQ ${kind} \\* ARABIC`, number!, bold)];
  const words = caption.children.length > 0 ? [...textRuns(". ", bold), ...runsOf(caption.children, context)] : [];
  const line = paragraph(
    kind === "Table" ? "TableCaption" : "ImageCaption",
    [...marked(label, name, context), ...words],
    context,
  );
  if (kind === "Table") return [line, ...blocksOf(content, context)];
  return [...content.map((plate) => paragraph("Figure", runsOf([plate], context), context, { keepNext: true })), line];
}

function nodeBlocks(node: Content, context: WordContext): FileChild | FileChild[] {
  switch (node.type) {
    case "paragraph":
      return prose(node.children, context);
    case "heading": {
      const runs = [...(node.number ? textRuns(`${node.number} `) : []), ...runsOf(node.children, context)];
      return paragraph(`Heading${node.depth}`, marked(node.label, runs, context), context);
    }
    case "front":
      return paragraph(node.role[0]!.toUpperCase() + node.role.slice(1), runsOf(node.children, context), context);
    case "abstract":
      return [
        paragraph("AbstractTitle", textRuns("Abstract"), context),
        ...blocksOf(node.children, { ...context, style: "Abstract" }),
      ];
    case "blockquote":
      return blocksOf(node.children, { ...context, style: "BlockText", indent: context.indent + INDENT });
    case "list":
      return listBlocks(node, context);
    case "code": {
      const pieces = highlight(node.value, node.lang);
      const runs = pieces.flatMap(({ text, tint }) => textRuns(text, tint ? { style: `Code-${tint}` } : {}));
      return paragraph("SourceCode", runs, context);
    }
    case "output":
      return paragraph(node.isWarning ? "CodeWarning" : "CodeOutput", textRuns(node.value), context);
    case "table":
      return writtenTable(node, context);
    case "result":
      return resultBlocks(node.blocks, context);
    case "plate":
      return paragraph("Figure", runsOf(node.children, context), context);
    case "float":
      return floatBlocks(node, context);
    case "thematicBreak":
      return paragraph(context.style, [], context, { thematicBreak: true });
    case "pageBreak":
      return new Paragraph({ children: [new PageBreak()] });
    default:
      return paragraph(context.style, runsOf([node], context), context);
  }
}

export function blocksOf(nodes: readonly Content[], context: WordContext): FileChild[] {
  return nodes.flatMap((node) => nodeBlocks(node, context));
}
