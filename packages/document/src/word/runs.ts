import {
  Bookmark,
  BuilderElement,
  ExternalHyperlink,
  FootnoteReferenceRun,
  InternalHyperlink,
  type IRunOptions,
  type ParagraphChild,
  StringContainer,
  Tab,
  TextRun,
} from "docx";
import { printable } from "../printable.ts";
import type { Content } from "../tree.ts";
import type { WordContext } from "./context.ts";
import { equation } from "./equation.ts";
import { imageRun } from "./images.ts";

/** Text with its line breaks and tabs. */
export function textRuns(text: string, look: IRunOptions = {}): TextRun[] {
  return printable(text)
    .split("\n")
    .map((line, i) => {
      const children = line.split("\t").flatMap((piece, j) => (j > 0 ? [new Tab(), piece] : [piece]));
      return new TextRun({ ...look, ...(children.length > 1 ? { children } : { text: line }), break: Math.min(i, 1) });
    });
}

/** A field that Word can work out again, with its present value. Other readers pass over the short form of one. */
export function field(instruction: string, value: string, look: IRunOptions = {}): TextRun[] {
  const mark = (type: string): TextRun => {
    const attributes = { type: { key: "w:fldCharType", value: type } };
    return new TextRun({
      ...look,
      children: [new BuilderElement<{ type: string }>({ name: "w:fldChar", attributes })],
    });
  };
  const code = new TextRun({ ...look, children: [new StringContainer("w:instrText", instruction)] });
  return [mark("begin"), code, mark("separate"), ...textRuns(value, look), mark("end")];
}

export function marked(label: string | undefined, children: ParagraphChild[], context: WordContext): ParagraphChild[] {
  return label === undefined ? children : [new Bookmark({ id: context.bookmarks.get(label)!, children })];
}

function linkRuns(url: string, children: ParagraphChild[], context: WordContext): ParagraphChild[] {
  if (url && !url.startsWith("#")) {
    // Word refuses a whole file for one address that is malformed.
    const link = printable(url).replace(/[^\w!#-/:;=?@[\]~-]|%(?![\da-f]{2})/giu, encodeURIComponent);
    const isSound = URL.canParse(link, "file:///") && (URL.canParse(link) || !/^[^/]*:/.test(link));
    return isSound ? [new ExternalHyperlink({ link, children })] : children;
  }
  const anchor = context.bookmarks.get(url.slice(1));
  return anchor ? [new InternalHyperlink({ anchor, children })] : children;
}

function nodeRuns(node: Content, context: WordContext, look: IRunOptions): ParagraphChild[] {
  const inner = (more: IRunOptions): ParagraphChild[] =>
    "children" in node ? runsOf(node.children, context, { ...look, ...more }) : [];
  switch (node.type) {
    case "text":
      return textRuns(node.value.replaceAll("\n", " "), look);
    case "emphasis":
      return inner({ italics: true });
    case "strong":
      return inner({ bold: true });
    case "delete":
      return inner({ strike: true });
    case "script":
      return inner(node.tag === "sub" ? { subScript: true } : { superScript: true });
    case "inlineCode":
      return textRuns(node.value.replaceAll("\n", " "), { ...look, style: "VerbatimChar" });
    case "break":
      return [new TextRun({ break: 1 })];
    case "link":
      return linkRuns(node.url, inner({ style: "Hyperlink" }), context);
    case "crossReference": {
      const anchor = context.bookmarks.get(node.label)!;
      const isFloat = /^(fig|tbl)-/.test(node.label);
      if (isFloat) return field(`REF ${anchor} \\h \\* MERGEFORMAT`, node.value, look);
      return [new InternalHyperlink({ anchor, children: textRuns(node.value, look) })];
    }
    case "footnoteReference": {
      // A footnote has one mark in Word, and none within another footnote. Any other repeats its number.
      if (context.cited.has(node.identifier)) return textRuns(node.identifier, { superScript: true });
      context.cited.add(node.identifier);
      return [new FootnoteReferenceRun(Number(node.identifier))];
    }
    case "formula":
      return [...marked(node.label, [], context), equation(node)];
    case "picture":
      return [imageRun(node, context)];
    default:
      return inner({});
  }
}

export function runsOf(nodes: readonly Content[], context: WordContext, look: IRunOptions = {}): ParagraphChild[] {
  return nodes.flatMap((node) => nodeRuns(node, context, look));
}
