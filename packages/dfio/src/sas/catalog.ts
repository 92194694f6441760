// SAS has published no layout of catalogues. These offsets are the ones that its users have worked out from files.
import { ensure, partOf, reportingDamage, viewOf } from "../binary/damage.ts";
import { heapBudget, type Hold } from "../binary/heap-budget.ts";
import type { Code } from "../labelled/coded-levels.ts";
import { FileText, paddedEnd } from "../labelled/file-text.ts";
import { ParseError } from "../parse-error.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { concatBytes, startsWith } from "../source/origin.ts";
import { Fields, readHeader, type Header } from "./header.ts";
import { tagOfPlace } from "./numbers.ts";
import type { SasReadOptions } from "./options.ts";
import { sasKindOf } from "./signatures.ts";

/**
 * A format's labels: of values, and of special missing values by their tags. One with ranges gives none, since it is not
 * known how a catalogue marks the ends that a range excludes.
 */
type Labels = { readonly values: Map<Code, string>; readonly tags: Map<number, string> } | "ranges";

/** The formats of a catalogue, by name. Only those that are asked for are decoded. */
export interface Catalog {
  has(format: string): boolean;
  labelsOf(format: string): Labels | undefined;
}

/** The mark of an entry of the index that is a format. */
const IS_FORMAT = 79;
/** The least that comes before a format's values. */
const HEAD_BYTES = 106;
const LEAST_VALUE_BYTES = 30;
/** Numbers that are closer than this are one value, and no range. */
const FUZZ = 1e-9;
const LIKELY_SIZE = 1e20;

export async function readCatalog(input: ByteSource, options: SasReadOptions): Promise<Catalog> {
  const place = { source: input.name };
  if (sasKindOf(await input.peek(32)) !== "catalog")
    throw new ParseError("This is not a SAS catalogue (.sas7bcat), or it is cut short.", place);
  const bytes = await input.readAll();
  const guarded = <T>(decode: () => T) => reportingDamage("SAS catalogue", place, decode);
  const header = guarded(() => readHeader(bytes, bytes.length));
  const text = new FileText(header.encoding, options, place);
  const hold = heapBudget(options, place);
  const isWhole = (block: Uint8Array) => block.length >= HEAD_BYTES;
  const formats = guarded(
    () =>
      new Map(
        formatBlocks(bytes, header, hold)
          .filter(isWhole)
          .map((block) => formatIn(block, header, text, hold)),
      ),
  );
  return {
    has: (format) => formats.has(format),
    labelsOf: (format) => guarded(() => formats.get(format)?.()),
  };
}

/** The bytes of each format, which are a chain of pieces that an entry of the index points to. */
function formatBlocks(bytes: Uint8Array, header: Header, hold: Hold): Uint8Array[] {
  const { length, pageLength, pageCount, word, padding } = header;
  const fields = new Fields(bytes, header);
  const isWide = word === 8;
  const pageStart = (page: number) => length + (page - 1) * pageLength;
  const firsts = new Set<number>();
  for (let page = 2; page <= pageCount; page++) {
    const start = pageStart(page) + (page === 2 ? 856 + 2 * padding + (isWide ? 144 : 0) : 4 * word);
    const size = 212 + padding + (isWide ? 72 : 0);
    for (let at = start; at + size <= pageStart(page + 1); at += size) {
      // Entries may have filler between them.
      if (!startsWith(bytes.subarray(at), "XLSR")) at += 8;
      if (!startsWith(bytes.subarray(at), "XLSR")) break;
      const [target, offset] = [fields.word(at + word), fields.short(at + 2 * word)];
      const isFormat = bytes[at + 50 + padding + (isWide ? 24 : 0)] === IS_FORMAT;
      if (isFormat && target > 0 && target <= pageCount && offset > 0) firsts.add(pageStart(target) + offset);
    }
  }
  let left = bytes.length;
  return Array.from(firsts, (at) => {
    const pieces: Uint8Array[] = [];
    for (;;) {
      const [page, offset, size] = [fields.word(at), fields.short(at + word), fields.short(at + word + 2)];
      ensure((left -= 4 * word + size) >= 0, "its formats overlap");
      hold(1);
      pieces.push(partOf(bytes, at + 4 * word, size));
      if (page === 0 || page > pageCount || offset === 0) return concatBytes(pieces);
      at = pageStart(page) + offset;
    }
  });
}

function formatIn(block: Uint8Array, header: Header, text: FileText, hold: Hold): [name: string, labels: () => Labels] {
  const fields = new Fields(block, header);
  const isWide = header.word === 8;
  const flags = fields.short(2);
  const shift = flags & 0x08 ? 4 : 0;
  let start = HEAD_BYTES + (isWide ? 32 : 0) + (shift && 20);
  const hasLongName = flags & (isWide ? 0x20 : 0x80);
  const name = text.padded(hasLongName ? partOf(block, (start += 32) - 32, 32) : partOf(block, 8, 8)).toUpperCase();
  const countsAt = 34 + header.word + shift;
  let known: Labels | undefined;
  const labels = () => {
    const counts = [fields.word(countsAt), fields.word(countsAt + header.word)];
    return (known ??= labelsIn(block.subarray(start), counts, name, header, text, hold));
  };
  return [name, labels];
}

/** A format lists `room` values, of which `count` are in use, and then the labels that they point to. */
function labelsIn(
  bytes: Uint8Array,
  [room, count]: number[],
  name: string,
  header: Header,
  text: FileText,
  hold: Hold,
): Labels {
  const fields = new Fields(bytes, header);
  let at = 0;
  const next = (length: number) => partOf(bytes, (at += length) - length, length);
  ensure(room! <= bytes.length / LEAST_VALUE_BYTES, "a format lacks some of its values");
  hold(room!);
  const entries: Uint8Array[] = [];
  while (entries.length < room!) entries.push(next(6 + fields.short(at + 2)));
  const texts: Uint8Array[] = [];
  const labels = { values: new Map<Code, string>(), tags: new Map<number, string>() };
  for (const entry of entries.slice(0, count)) {
    const position = new Fields(entry, header).long(10 + header.padding);
    ensure(position <= room!, "a value has no label");
    while (texts.length <= position) texts.push(next(11 + fields.short(at + 8)).subarray(10, -1));
    const label = text.padded(texts[position]!);
    const code = name.startsWith("$") ? text.decode(textIn(entry)) : numberIn(partOf(entry, 22, 8));
    if (name.startsWith("$") ? hasTwoTexts(entry) : isNumberRange(entry, code)) return "ranges";
    if (typeof code === "object") labels.tags.set(code.tag, label);
    // Only a range that excludes its start, or one that overlaps another, can repeat a value.
    else if (labels.values.has(code)) return "ranges";
    else labels.values.set(code, label);
  }
  return labels;
}

/** Whether the start is `LOW`, or a greater number follows it. Unused bytes may hold anything, so it must be a likely one. */
function isNumberRange(entry: Uint8Array, start: Code | { tag: number }): boolean {
  const low = typeof start === "number" && !Number.isNaN(start) ? start : -LIKELY_SIZE;
  if (low < -LIKELY_SIZE) return true;
  for (let at = 30; at + 8 <= entry.length; at += 8) {
    const end = numberIn(entry.subarray(at, at + 8));
    if (typeof end === "object") {
      if (typeof start === "object" && end.tag !== start.tag) return true;
    } else if (end > low + FUZZ && (end === 0 || (Math.abs(end) > FUZZ && Math.abs(end) < LIKELY_SIZE))) return true;
  }
  return false;
}

/** Whether a second text begins halfway through the entry's texts, after the padding of a first. */
function hasTwoTexts(entry: Uint8Array): boolean {
  const field = String.fromCharCode(...entry.subarray(22)).replaceAll("\0", " ");
  const [first, second] = [field.slice(0, field.length / 2), field.slice(field.length / 2)];
  return first.length >= 16 && /\S/.test(first) && first.endsWith("  ") && /^\S/.test(second);
}

/** A text ends its entry, padded to 16 bytes or more. */
function textIn(entry: Uint8Array): Uint8Array {
  const field = entry.subarray(Math.min(22, entry.length - 16));
  const value = field.subarray(0, paddedEnd(field, 0, field.length));
  return value.subarray(value.lastIndexOf(0) + 1);
}

/** Numbers are big-endian, and changed so as to sort as bytes: a positive one has its sign inverted, a negative every bit. */
function numberIn(stored: Uint8Array): number | { tag: number } {
  const isMissing = stored[0] === 0 && stored[1] === 0 && stored.subarray(3).every((byte) => byte === 255);
  if (isMissing) return { tag: tagOfPlace(stored[2]!) };
  const bytes = stored.map((byte, i) => (stored[0]! & 128 ? (i === 0 ? byte ^ 128 : byte) : ~byte));
  return viewOf(bytes).getFloat64(0);
}
