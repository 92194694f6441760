import { inColumn, toVector, type Table } from "@ogive/data-frame/internal";
import { ByteWriter, utf8Length } from "../binary/byte-writer.ts";
import { rowBlocks } from "../fixed-rows/row-blocks.ts";
import { checkText, nameError, type NameFault } from "../labelled/to-write.ts";
import type { Chunks } from "../source/origin.ts";
import { layoutOf, NUMBER_TYPES, STRL_CODE, type Layout, type StorageType } from "./layout.ts";
import { StrlWriter } from "./strl-writer.ts";
import { variableToWrite, type VariableToWrite } from "./variable-to-write.ts";

interface NamedVariable extends VariableToWrite {
  readonly name: string;
  readonly label: string;
}

const RESERVED =
  /^(?:_all|_b|byte|_coef|_cons|double|float|if|in|int|long|_n|_N|_pi|_pred|_rc|_skip|str[1-9]\d*|strL|using|with)$/;
/** The most variables of release 118, and of 119, which only Stata/MP opens. */
const [MOST_IN_118, MOST_VARIABLES] = [32_767, 120_000];
const LABEL_LIMIT = [80, "characters"] as const;
const MAP_BYTES = "<map></map>".length + 14 * 8;

/** Whatever Stata can't hold throws here, before any of the data is made. */
export function encodeStata({ columns, nrow, title }: Table): Chunks {
  if (columns.size > MOST_VARIABLES)
    throw new RangeError(`Stata holds ${MOST_VARIABLES} columns, not ${columns.size}.`);
  const layout = layoutOf(columns.size > MOST_IN_118 ? 119 : 118);
  const strls = new StrlWriter(layout);
  const variables = Array.from(columns, ([name, column], i): NamedVariable => {
    const vector = toVector(column);
    checkName(name);
    return inColumn(name, () => ({
      ...variableToWrite(vector, i + 1, strls),
      name,
      label: checkText(vector.label ?? "", "label", "Stata", LABEL_LIMIT),
    }));
  });
  const fullTitle = checkText(title ?? "", "title", "Stata", [67_783, "bytes"]);
  const titleFits = [...fullTitle].length <= LABEL_LIMIT[0];
  const header = headerOf(layout, columns.size, nrow, titleFits ? fullTitle : "");
  const rowBytes = variables.reduce((sum, { cellBytes }) => sum + cellBytes, 0);
  return fileOf(header, [
    ...descriptions(variables, layout),
    part("characteristics", (out) => titleFits || writeNote(out, fullTitle, layout)),
    { tag: "data", length: nrow * rowBytes, content: rowBlocks(variables, nrow, 0) },
    { tag: "strls", length: strls.length, content: strls.records() },
    part("value_labels", (out) => variables.forEach((variable) => writeLabels(out, variable, layout))),
  ]);
}

function checkName(name: string): void {
  let fault: NameFault | undefined;
  if (!/^[\p{L}_][\p{L}\p{M}\d_]*$/u.test(name))
    fault = ["a name is a letter or _, and then letters, digits and _", "cleanNames"];
  else if ([...name].length > 32) fault = ["a name has at most 32 characters", "rename"];
  else if (RESERVED.test(name)) fault = ["it is a reserved word", "rename"];
  if (fault) throw nameError("Stata", name, fault);
}

/** What lies between two tags. */
interface Part {
  readonly tag: string;
  readonly length: number;
  readonly content: Iterable<Uint8Array>;
}

function part(tag: string, write: (out: ByteWriter) => unknown): Part {
  const out = new ByteWriter();
  write(out);
  return { tag, length: out.length, content: [out.written()] };
}

/** With no time stamp, the same frame always gives the same bytes. */
function headerOf({ release, index }: Layout, count: number, nrow: number, title: string): ByteWriter {
  const out = new ByteWriter().text(`<stata_dta><header><release>${release}</release><byteorder>LSF</byteorder>`);
  out.text("<K>").unsigned(count, index).text("</K><N>").int64(nrow).text("</N>");
  out.text("<label>").unsigned(utf8Length(title), 2).text(title).text("</label>");
  return out.text("<timestamp>\0</timestamp></header>");
}

function typeCode(type: StorageType): number {
  return typeof type === "number" ? type : type === "strL" ? STRL_CODE : NUMBER_TYPES[type].code;
}

/** A set of value labels has the name of its variable. */
function descriptions(variables: readonly NamedVariable[], layout: Layout): Part[] {
  const fields = (tag: string, width: number, text: (variable: NamedVariable) => string) =>
    part(tag, (out) => variables.forEach((variable) => out.field(text(variable), width)));
  return [
    part("variable_types", (out) => variables.forEach(({ type }) => out.unsigned(typeCode(type), 2))),
    fields("varnames", layout.name, ({ name }) => name),
    part("sortlist", (out) => out.fill((variables.length + 1) * layout.index)),
    fields("formats", layout.format, ({ format }) => format),
    fields("value_label_names", layout.name, ({ name, valueLabels }) => (valueLabels?.size ? name : "")),
    fields("variable_labels", layout.label, ({ label }) => label),
  ];
}

/** A note on the file is two of its characteristics: the count of notes, and the text. */
function writeNote(out: ByteWriter, text: string, { name }: Layout): void {
  for (const [key, value] of Object.entries({ note0: "1", note1: text })) {
    out.text("<ch>").int32(2 * name + utf8Length(value) + 1);
    out.field("_dta", name).field(key, name).text(value).fill(1).text("</ch>");
  }
}

function writeLabels(out: ByteWriter, { name, valueLabels }: NamedVariable, layout: Layout): void {
  if (!valueLabels?.size) return;
  const [offsets, codes, texts] = [new ByteWriter(), new ByteWriter(), new ByteWriter()];
  for (const [code, label] of valueLabels) {
    offsets.int32(texts.length);
    codes.int32(code);
    texts.text(label).fill(1);
  }
  out
    .text("<lbl>")
    .int32(8 + 8 * valueLabels.size + texts.length)
    .field(name, layout.name)
    .fill(3);
  out.int32(valueLabels.size, texts.length).bytes(offsets.written()).bytes(codes.written()).bytes(texts.written());
  out.text("</lbl>");
}

/** The map after the header gives the position of the start, of itself, of each part, of the last tag and of the end. */
function* fileOf(header: ByteWriter, parts: readonly Part[]): Generator<Uint8Array> {
  const last = "</stata_dta>";
  const positions = [0, header.length, header.length + MAP_BYTES];
  for (const { tag, length } of parts) positions.push(positions.at(-1)! + `<${tag}></${tag}>`.length + length);
  yield header
    .text("<map>")
    .int64(...positions, positions.at(-1)! + last.length)
    .text("</map>")
    .written();
  const encoder = new TextEncoder();
  for (const { tag, content } of parts) {
    yield encoder.encode(`<${tag}>`);
    yield* content;
    yield encoder.encode(`</${tag}>`);
  }
  yield encoder.encode(last);
}
