// Makes data sets with what only SAS itself writes, after the description by Shotwell and Cummins.

export interface Layout {
  word: 4 | 8;
  littleEndian: boolean;
}

/** A pointer with its content, or with the page and the pointer, from 1, to which its row has moved. */
export type Entry =
  { state: number; type?: number; content: Uint8Array } | { movedTo: [page: number, pointer: number] };

export interface PagePlan {
  type: number;
  entries?: Entry[];
  rows?: Uint8Array[];
  deletedFlags?: number[];
}

const [HEADER, PAGE] = [1024, 2048];
const ROW_LENGTH = 8;

const ascii = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));

function record(length: number, { word, littleEndian }: Layout) {
  const bytes = new Uint8Array(length);
  const view = new DataView(bytes.buffer);
  return {
    bytes,
    shorts: (at: number, ...values: number[]) =>
      values.forEach((value, i) => view.setUint16(at + 2 * i, value, littleEndian)),
    long: (at: number, value: number) => view.setInt32(at, value, littleEndian),
    word: (at: number, value: number) =>
      word === 4 ? view.setInt32(at, value, littleEndian) : view.setBigInt64(at, BigInt(value), littleEndian),
  };
}

/** A row: the number `x` in 3 bytes, then the text `who` in 5. */
export function row(x: number, who: string, { littleEndian }: Layout): Uint8Array {
  const whole = new DataView(new ArrayBuffer(8));
  whole.setFloat64(0, x, littleEndian);
  return Uint8Array.of(...new Uint8Array(whole.buffer, littleEndian ? 5 : 0, 3), ...ascii(who.padEnd(5)));
}

/** A block of text, whose own text starts at offset 12. */
export function textBlock(text: string, layout: Layout): Entry {
  const block = record(2 * layout.word + 16 + text.length, layout);
  block.word(0, -3);
  block.shorts(layout.word, 12 + text.length);
  block.bytes.set(ascii(text), layout.word + 12);
  return { state: 0, type: 1, content: block.bytes };
}

/** The subheaders of such rows. With `amended`, the label of `x` is the first 3 bytes of a second block of text. */
export function description(
  layout: Layout,
  {
    rows,
    deleted = 0,
    compression = "",
    amended = false,
  }: { rows: number; deleted?: number; compression?: string; amended?: boolean },
): Entry[] {
  const { word } = layout;
  const sizes = record(82 * word + 152, layout);
  sizes.long(0, 0xf7f7f7f7);
  [ROW_LENGTH, rows, deleted].forEach((value, i) => sizes.word((5 + i) * word, value));
  sizes.word(15 * word, rows);
  if (compression) sizes.shorts(82 * word + 34, 0, 12, 8);
  const count = record(3 * word, layout);
  count.long(0, 0xf6f6f6f6);
  count.word(word, 2);
  const names = record(2 * word + 28, layout);
  names.word(0, -1);
  names.shorts(word, 24);
  names.shorts(word + 8, 0, 20, 1, 0, 0, 24, 3);
  const places = record(4 * word + 28, layout);
  places.word(0, -4);
  places.shorts(word, 2 * word + 24);
  const formats = [3, 5].map((width, i) => {
    const at = (i + 1) * (word + 8);
    places.word(at, 3 * i);
    places.long(at + word, width);
    places.bytes[at + word + 6] = i + 1;
    const format = record(3 * word + 40, layout);
    format.word(0, -1026);
    if (amended && i === 0) format.shorts(3 * word + 28, 1, 12, 3);
    return format;
  });
  const entry = ({ bytes }: { bytes: Uint8Array }) => ({ state: 0, content: bytes });
  return [
    ...[sizes, count].map(entry),
    textBlock(`${compression.padEnd(8)}x   who `, layout),
    ...[names, places, ...formats].map(entry),
  ];
}

export function dataSet(layout: Layout, pages: PagePlan[], encoding = 62): Uint8Array {
  const { word, littleEndian } = layout;
  const file = record(HEADER + PAGE * pages.length, layout);
  file.bytes.set(Buffer.from("c2ea8160b31411cfbd92080009c7318c181f1011", "hex"), 12);
  file.bytes.set(
    [word === 8 ? 0x33 : 0x22, 0x22, 0, word === 8 ? 0x33 : 0x32, 0x22, Number(littleEndian), 2, 0x31],
    32,
  );
  file.bytes[70] = encoding;
  file.long(192 + word, HEADER);
  file.long(196 + word, PAGE);
  file.word(200 + word, pages.length);
  file.bytes.set(ascii("9.0401M6"), 208 + 2 * word);
  pages.forEach(({ type, entries = [], rows = [], deletedFlags = [] }, number) => {
    const start = HEADER + number * PAGE;
    file.shorts(start + 4 * word, type, entries.length + rows.length, entries.length);
    let [at, end] = [start + 4 * word + 8, start + PAGE];
    for (const entry of entries) {
      if ("content" in entry) file.bytes.set(entry.content, (end -= entry.content.length));
      const [offset, length] = "content" in entry ? [end - start, entry.content.length] : entry.movedTo;
      file.word(at, offset);
      file.word(at + word, length);
      file.bytes.set("content" in entry ? [entry.state, entry.type ?? 0] : [3, 1], at + 2 * word);
      at += 3 * word;
    }
    at += at % 8;
    for (const bytes of rows) file.bytes.set(bytes, (at += ROW_LENGTH) - ROW_LENGTH);
    file.bytes.set(deletedFlags, (end -= deletedFlags.length));
    file.word(start + 3 * word, end - at);
  });
  return file.bytes;
}
