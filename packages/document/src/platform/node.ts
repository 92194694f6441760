import { fileURLToPath } from "node:url";
import { isResult } from "@ogive/display/internal";
import { checkOptions, checkString, showValue } from "@ogive/numeric/internal";
import { floatsOf } from "../floats.ts";
import { formatOfPath } from "../formats.ts";
import { frontNodes } from "../front.ts";
import type { CaptionedPart, DocumentOptions, DocumentPart } from "../options.ts";
import { isPlot, shownNode } from "../parts.ts";
import { parseMarkdown, parsePhrase } from "../read/parse.ts";
import { checkDocumentOptions, checkPartOptions } from "../settings.ts";
import { type Content, placeText } from "../tree.ts";
import { writeDocument } from "../write-document.ts";

const PART_OPTIONS = ["content", "caption", "label", "alt", "width", "height", "digits", "format", "missing", "labels"];

function nodesOf(part: unknown, source: string): Content[] {
  if (typeof part === "string") return parseMarkdown(part, { source, line: 1 });
  const place = { source };
  const canShow = (value: unknown): boolean => isPlot(value) || isResult(value);
  const given = (canShow(part) ? { content: part } : part) as CaptionedPart | null | undefined;
  if (!given || !canShow(given.content)) {
    const advice = part instanceof Promise ? "Await it first." : "For a caption, pass { content, caption }.";
    throw new TypeError(`${source} must be Markdown text, a result or a plot, not ${showValue(part)}. ${advice}`);
  }
  checkOptions(given, PART_OPTIONS, placeText(place));
  checkPartOptions(given);
  const { content, caption, label, ...options } = given;
  const captions = caption === undefined ? [] : [parsePhrase(checkString(caption, "caption"), place)];
  return floatsOf([shownNode(content, options, place)], { label, captions: { any: captions } }, place);
}

export async function saveParts(
  parts: readonly DocumentPart[],
  location: string | URL,
  options: DocumentOptions,
): Promise<void> {
  if (!Array.isArray(parts))
    throw new TypeError(`parts must be a list of Markdown texts, results and plots, not ${showValue(parts)}.`);
  const path = location instanceof URL ? fileURLToPath(location) : checkString(location, "path");
  formatOfPath(path);
  checkDocumentOptions(options);
  const body = Array.from(parts).flatMap((part, i) => nodesOf(part, `parts[${i}]`));
  await writeDocument([...frontNodes(options, (source) => ({ source })), ...body], path, ".", options);
}
