import { getBOMEncoding } from "@exodus/bytes/encoding-browser.js";
// @ts-expect-error The library has no type declarations; `SaxParser` has what is used of it.
import { Parser } from "saxen";
import { ensure } from "../binary/damage.ts";
import type { ZipArchive } from "../binary/zip-archive.ts";

export type Attributes = Record<string, string | undefined>;

interface SaxParser {
  on(event: "openTag", handle: (name: string, attributes: () => Attributes | false) => void): void;
  on(event: "closeTag" | "text" | "cdata", handle: (value: string) => void): void;
  write(xml: string): void;
  end(): void;
}

/** What to do at each element, by its name without any prefix. `text` is what it held after its last child. */
export interface XmlHandlers {
  open?(name: string, attributes: () => Attributes): void;
  close?(name: string, text: string): void;
  /** Each run of text, where text and elements are mixed. */
  text?(text: string): void;
}

const ENTITIES: Attributes = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Text as XML means it. The library's own decoder breaks characters past U+FFFF. */
export function unescapeXml(raw: string): string {
  if (!/[&\r]/.test(raw)) return raw;
  return raw.replace(/&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));|\r\n?/gi, (match, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : name ? (ENTITIES[name] ?? match) : "\n",
  );
}

/** A cell's text, in which `_x000D_` stands for a character that XML can't hold (ECMA-376, ST_Xstring). */
export function unescapeCell(text: string): string {
  return text.includes("_x")
    ? text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
}

/** Text that is safe in an element or an attribute, and that `unescapeXml` and `unescapeCell` give back. */
export function escapeCell(text: string): string {
  return text
    .replace(
      /_(?=x[\dA-Fa-f]{4})|[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Walks one XML part of a workbook. Entities that a document defines for itself are never expanded. */
export async function readXml(
  archive: ZipArchive,
  part: string,
  handlers: XmlHandlers,
  maxText: number,
): Promise<void> {
  const parser = new (Parser as new () => SaxParser)();
  const localName = (name: string) => name.slice(name.indexOf(":") + 1);
  let text = "";
  let sinceTag = 0;
  parser.on("openTag", (name, attributes) => {
    if (text) handlers.text?.(unescapeXml(text));
    text = "";
    sinceTag = 0;
    handlers.open?.(localName(name), () => attributes() || {});
  });
  parser.on("text", (raw) => (text += raw));
  parser.on("cdata", (literal) => (text += literal.replaceAll("&", "&amp;")));
  parser.on("closeTag", (name) => {
    if (text) handlers.text?.(unescapeXml(text));
    handlers.close?.(localName(name), unescapeXml(text));
    text = "";
  });
  let decoder: TextDecoder | undefined;
  await archive.read(part, (piece) => {
    if (piece.length === 0) return;
    decoder ??= new TextDecoder(getBOMEncoding(piece) ?? "utf-8");
    sinceTag += piece.length;
    parser.write(decoder.decode(piece, { stream: true }));
    ensure(sinceTag <= maxText, `a cell is longer than the ${maxText} bytes that maxFieldBytes allows`);
  });
  parser.end();
}
