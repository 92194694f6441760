import { escapeHtml } from "@ogive/display/internal";
import type { List, Table } from "mdast";
import { highlight } from "../highlight.ts";
import { printable } from "../printable.ts";
import type { Content, Float, Formula, Picture } from "../tree.ts";
import { resultHtml } from "./result.ts";

export interface HtmlContext {
  readonly formula: (node: Formula) => string;
  readonly landscape: boolean;
  /** The footnotes that have been cited so far. */
  readonly cited: Set<string>;
  plots: number;
}

const TAGS = { emphasis: "em", strong: "strong", delete: "del" };
const MEDIA = { svg: "svg+xml", png: "png", jpg: "jpeg", gif: "gif", webp: "webp" };

export function safe(text: string): string {
  return escapeHtml(printable(text));
}

function attribute(name: string, value: string | null | undefined): string {
  return value ? ` ${name}="${safe(value)}"` : "";
}

/** A plot is part of the page, so its text can be searched. Another SVG stays an image, in which no script runs. */
function pictureHtml({ source, drawing, alt, share }: Picture, context: HtmlContext): string {
  const { format, bytes, width } = drawing!;
  const style = `style="width:${share ? `${100 * share}%` : `${Math.round(width)}px`}"`;
  const content = Buffer.from(bytes);
  if (typeof source === "string")
    return `<img src="data:image/${MEDIA[format]};base64,${content.toString("base64")}" alt="${safe(alt)}" ${style}>`;
  // The ids of clipping paths and gradients are the whole page's.
  const prefix = `plot${++context.plots}-`;
  return String(content)
    .replace(/<[^>]+>/g, (tag) => tag.replace(/ id="|="url\(#|href="#(?=\w)/g, `$&${prefix}`))
    .replace(/^<svg role="[^"]*" aria-label="[^"]*"/, () => `<svg role="img" aria-label="${safe(alt)}" ${style}`);
}

function listHtml({ ordered, start, spread, children }: List, context: HtmlContext): string {
  const items = children.map(({ checked, children: blocks }) => {
    const box = typeof checked === "boolean" ? (checked ? "☒ " : "☐ ") : "";
    return `<li>${htmlOf(blocks, context).replace(/^(<p>)?/, `$1${box}`)}</li>\n`;
  });
  const tag = ordered ? "ol" : "ul";
  const isLoose = spread || children.some((item) => item.spread);
  const from = ordered && start !== 1 ? ` start="${start}"` : "";
  return `<${tag}${from}${isLoose ? "" : ' class="tight"'}>\n${items.join("")}</${tag}>\n`;
}

function tableHtml({ align, children }: Table, context: HtmlContext): string {
  const [head, ...body] = children.map((row, i) => {
    const tag = i === 0 ? "th" : "td";
    const cells = row.children.map(
      (cell, j) => `<${tag} style="text-align:${align?.[j] ?? "left"}">${htmlOf(cell.children, context)}</${tag}>`,
    );
    return `<tr>${cells.join("")}</tr>\n`;
  });
  return `<div class="scroll"><table class="written">\n<thead>${head}</thead>\n<tbody>\n${body.join("")}</tbody></table></div>\n`;
}

function floatHtml({ kind, number, label, children: [caption, ...content] }: Float, context: HtmlContext): string {
  const words = htmlOf(caption.children, context);
  const line = `<figcaption><b>${kind} ${number}${words && "."}</b> ${words}</figcaption>\n`;
  const inside = kind === "Table" ? line + htmlOf(content, context) : htmlOf(content, context) + line;
  return `<figure class="${kind.toLowerCase()}"${attribute("id", label)}>\n${inside}</figure>\n`;
}

function nodeHtml(node: Content, context: HtmlContext): string {
  const inner = (): string => ("children" in node ? htmlOf(node.children, context) : "");
  switch (node.type) {
    case "text":
      return safe(node.value);
    case "emphasis":
    case "strong":
    case "delete":
      return `<${TAGS[node.type]}>${inner()}</${TAGS[node.type]}>`;
    case "script":
      return `<${node.tag}>${inner()}</${node.tag}>`;
    case "inlineCode":
      return `<code>${safe(node.value)}</code>`;
    case "break":
      return "<br>";
    case "link":
      return `<a href="${safe(node.url)}"${attribute("title", node.title)}>${inner()}</a>`;
    case "crossReference":
      return `<a class="reference" href="#${safe(node.label)}">${safe(node.value)}</a>`;
    case "footnoteReference": {
      const n = node.identifier;
      const id = attribute("id", context.cited.has(n) ? "" : `cite:${n}`);
      context.cited.add(n);
      return `<sup><a href="#note:${n}"${id}>${n}</a></sup>`;
    }
    case "formula": {
      if (!node.display) return context.formula(node);
      const number = node.number ? `<span>(${node.number})</span>` : "";
      return `<span class="equation"${attribute("id", node.label)}><span>${context.formula(node)}</span>${number}</span>`;
    }
    case "picture":
      return pictureHtml(node, context);
    case "paragraph":
      return `<p>${inner()}</p>\n`;
    case "heading":
      return `<h${node.depth}${attribute("id", node.label)}>${node.number ? `${node.number} ` : ""}${inner()}</h${node.depth}>\n`;
    case "front":
      return node.role === "title" ? `<h1 class="title">${inner()}</h1>\n` : `<p class="${node.role}">${inner()}</p>\n`;
    case "abstract":
      return `<section class="abstract"><h2>Abstract</h2>\n${inner()}</section>\n`;
    case "blockquote":
      return `<blockquote>\n${inner()}</blockquote>\n`;
    case "list":
      return listHtml(node, context);
    case "table":
      return tableHtml(node, context);
    case "code": {
      const pieces = highlight(node.value, node.lang).map(({ text, tint }) =>
        tint ? `<span class="${tint}">${safe(text)}</span>` : safe(text),
      );
      return `<pre class="source"><code>${pieces.join("")}</code></pre>\n`;
    }
    case "output":
      return `<pre class="${node.isWarning ? "warning" : "output"}"><samp>${safe(node.value)}</samp></pre>\n`;
    case "result":
      return resultHtml(node.blocks, context.landscape);
    case "plate":
      return `<div class="plate">${inner()}</div>\n`;
    case "float":
      return floatHtml(node, context);
    case "thematicBreak":
      return "<hr>\n";
    case "pageBreak":
      return '<div class="page-break"></div>\n';
    default:
      return inner();
  }
}

export function htmlOf(nodes: readonly Content[], context: HtmlContext): string {
  return nodes.map((node) => nodeHtml(node, context)).join("");
}
