import type { ByteCursor } from "../binary/byte-cursor.ts";
import { ensure } from "../binary/damage.ts";
import { ParseError, type Place } from "../parse-error.ts";
import { startsWith } from "../source/origin.ts";
import {
  cellBytes,
  layoutOf,
  NUMBER_TYPES,
  RELEASES,
  STRL_CODE,
  WIDEST_TEXT,
  type Layout,
  type NumberType,
  type StorageType,
} from "./layout.ts";
import { expectTag, inTag, takesTag } from "./tags.ts";

/** Its texts are fields that end at a zero. */
export interface StataVariable {
  readonly type: StorageType;
  /** Where it lies in a row. */
  readonly offset: number;
  readonly name: Uint8Array;
  readonly format: Uint8Array;
  readonly labelSet: Uint8Array;
  readonly label: Uint8Array;
}

/** All that comes before the data. */
export interface Head {
  readonly layout: Layout;
  readonly littleEndian: boolean;
  readonly rows: number;
  readonly title: Uint8Array;
  readonly variables: StataVariable[];
  readonly rowBytes: number;
  readonly dataStart: number;
}

interface Header extends Pick<Head, "layout" | "rows" | "title"> {
  readonly count: number;
}

export function readHead(cursor: ByteCursor, place: Place): Head {
  const { count, ...header } = startsWith(cursor.bytes, "<") ? taggedHeader(cursor, place) : plainHeader(cursor, place);
  const { layout } = header;
  const part = <T>(tag: string, read: () => T) => (layout.hasTags ? inTag(cursor, tag, read) : read());
  const fields = (tag: string, bytes: number) =>
    part(tag, () => Array.from({ length: count }, () => cursor.take(bytes)));
  cursor.counted(count, 2 * layout.name + layout.label);
  const types = part("variable_types", () => Array.from({ length: count }, () => readType(cursor, layout)));
  const names = fields("varnames", layout.name);
  part("sortlist", () => cursor.skip((count + 1) * layout.index));
  const formats = fields("formats", layout.format);
  const labelSets = fields("value_label_names", layout.name);
  const labels = fields("variable_labels", layout.label);
  part("characteristics", () => skipCharacteristics(cursor, layout));
  if (layout.hasTags) expectTag(cursor, "<data>");

  let rowBytes = 0;
  const variables = types.map((type, i) => {
    const offset = rowBytes;
    rowBytes += cellBytes(type);
    return { type, offset, name: names[i]!, format: formats[i]!, labelSet: labelSets[i]!, label: labels[i]! };
  });
  return { ...header, littleEndian: cursor.littleEndian, variables, rowBytes, dataStart: cursor.position };
}

function knownLayout(release: number, hasTags: boolean, place: Place): Layout {
  ensure(Number.isInteger(release) && release >= 117 === hasTags, "its release is not valid");
  if (RELEASES.includes(release)) return layoutOf(release);
  const advice = hasTags ? 'Save it with "saveold, version(14)".' : "Save it again with Stata 7 or later.";
  throw new ParseError(`The Stata file is of release ${release}, but only 110 to 119 can be read. ${advice}`, place);
}

function plainHeader(cursor: ByteCursor, place: Place): Header {
  const layout = knownLayout(cursor.uint8(), false, place);
  cursor.littleEndian = cursor.uint8() === 2;
  cursor.skip(2);
  const header = { layout, count: cursor.uint16(), rows: cursor.uint32(), title: cursor.take(81) };
  cursor.skip(18);
  return header;
}

function taggedHeader(cursor: ByteCursor, place: Place): Header {
  const word = (tag: string) => inTag(cursor, tag, () => String.fromCharCode(...cursor.take(3)));
  expectTag(cursor, "<stata_dta><header>");
  const layout = knownLayout(Number(word("release")), true, place);
  const order = word("byteorder");
  ensure(order === "LSF" || order === "MSF", "its byte order is unknown");
  cursor.littleEndian = order === "LSF";
  const isFirst = layout.release === 117;
  const count = inTag(cursor, "K", () => (layout.index === 4 ? cursor.uint32() : cursor.uint16()));
  const rows = inTag(cursor, "N", () => (isFirst ? cursor.uint32() : cursor.int64()));
  const title = inTag(cursor, "label", () => cursor.take(isFirst ? cursor.uint8() : cursor.uint16()));
  inTag(cursor, "timestamp", () => cursor.skip(cursor.uint8()));
  expectTag(cursor, "</header>");
  // Some writers get these offsets wrong, and the parts come in order anyway.
  inTag(cursor, "map", () => cursor.skip(14 * 8));
  return { layout, count, rows, title };
}

function readType(cursor: ByteCursor, { release, hasTags }: Layout): StorageType {
  const code = hasTags ? cursor.uint16() : cursor.uint8();
  const names = Object.keys(NUMBER_TYPES) as NumberType[];
  let type: StorageType | undefined;
  if (release === 110) type = code > 127 ? code - 127 : names.find((name) => name.charCodeAt(0) === code);
  else if (!hasTags) type = code > 250 ? names[code - 251] : code;
  else if (code <= WIDEST_TEXT) type = code;
  else type = code === STRL_CODE ? "strL" : names.find((name) => NUMBER_TYPES[name].code === code);
  ensure(type, `a variable has the unknown type ${code}`);
  return type;
}

/** Notes, and what commands keep for themselves. */
function skipCharacteristics(cursor: ByteCursor, { hasTags }: Layout): void {
  if (hasTags) {
    while (takesTag(cursor, "<ch>")) {
      cursor.skip(cursor.uint32());
      expectTag(cursor, "</ch>");
    }
    return;
  }
  while (cursor.uint8() !== 0) cursor.skip(cursor.uint32());
  ensure(cursor.uint32() === 0, "its notes do not end");
}
