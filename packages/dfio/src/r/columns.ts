import { lengthOf, MAX_ROWS, take, valueReader, type Vector } from "@ogive/data-frame/internal";
import { indexRange, quoted } from "@ogive/numeric/internal";
import { ensure, type Spend } from "../binary/damage.ts";
import type { Doubt } from "../binary/numbers.ts";
import type { Variable } from "../labelled/variable.ts";
import { ParseError, type Place } from "../parse-error.ts";
import { tooManyColumns } from "../reading/plan-columns.ts";
import { clockTimeCount } from "./clock-times.ts";
import { NA_INTEGER } from "./codes.ts";
import { namesOf, numbersIn, plainVector, textsOf } from "./plain-vector.ts";
import { attribute, classesOf, describe, vectorLength, type RList, type RValue } from "./values.ts";

/** A column that has been found. It may be decoded once. */
export interface FoundColumn {
  readonly name: string;
  readonly decode: (doubt: Doubt) => Variable;
}

/** What decoding needs. `depth` counts the lists and frames around a value. */
export interface Context {
  readonly spend: Spend;
  readonly maxColumns: number;
  readonly place: Place;
  readonly timeZone: string | undefined;
  readonly depth: number;
  /** Decodes a vector, which may be a list of frames in turn. */
  readonly variableOf: (value: RValue, context: Context, doubt: Doubt) => Variable;
}

const MAX_DEPTH = 64;
/** The column of row names, as tibble calls it. */
const ROW_NAMES = "rowname";
/** lubridate keeps a period's seconds as its values, and these beside them. */
const PERIOD_PARTS = ["year", "month", "day", "hour", "minute"];

export function deeper(context: Context): Context {
  if (context.depth < MAX_DEPTH) return { ...context, depth: context.depth + 1 };
  throw new ParseError(`A column has lists or frames that are nested more than ${MAX_DEPTH} deep.`, context.place);
}

/** A frame's columns. A matrix or a frame among them gives several, and row names that do more than count give one. */
export function columnsOf(frame: RList, context: Context): { columns: FoundColumn[]; nrow: number } {
  const { spend, maxColumns, place } = context;
  const rowNames = attribute(frame, "row.names");
  // R writes 1 to n as NA and then n or minus n. Some packages write none.
  const isCount = rowNames?.kind === "integer" && rowNames.values.length === 2 && rowNames.values[0] === NA_INTEGER;
  let nrow = (isCount ? Math.abs(rowNames.values[1]!) : rowNames && vectorLength(rowNames)) || undefined;
  const names = namesOf(frame, spend);
  const labels = labelsOf(frame, names, spend);
  const columns: FoundColumn[] = [];
  frame.items.forEach((value, i) => {
    const parts = partsOf(names[i] ?? "", value, context);
    nrow ??= parts.nrow;
    ensure((parts.nrow ?? nrow) === nrow, "the columns of a data frame differ in length");
    for (const part of parts.columns) columns.push(withLabel(part, labels.get(part.name)));
    if (columns.length > maxColumns) throw tooManyColumns(maxColumns, place);
  });
  ensure((nrow ??= 0) <= MAX_ROWS, `it declares ${nrow} rows, more than a frame holds`);
  const vector = rowNames && !isCount ? tellingRowNames(rowNames, spend) : undefined;
  if (vector) {
    const taken = new Set(names);
    let name = ROW_NAMES;
    for (let repeat = 1; taken.has(name); repeat++) name = `${ROW_NAMES}_${repeat}`;
    columns.unshift({ name, decode: () => ({ vector }) });
  }
  return { columns, nrow };
}

/** The labels that the package foreign keeps on the frame: SPSS's by name, and Stata's by position. */
function labelsOf(frame: RList, names: (string | null)[], spend: Spend): Map<string | null, string | null> {
  const listed = attribute(frame, "variable.labels") ?? attribute(frame, "var.labels");
  const labels = textsOf(listed, spend);
  const own = listed ? namesOf(listed, spend) : [];
  const keys = own.length > 0 || labels.length !== names.length ? own : names;
  return new Map(keys.map((name, i) => [name, labels[i] ?? null]));
}

function withLabel(column: FoundColumn, label: string | null | undefined): FoundColumn {
  if (!label) return column;
  const decode = (doubt: Doubt): Variable => {
    const variable = column.decode(doubt);
    return { ...variable, label: variable.label ?? label };
  };
  return { ...column, decode };
}

/** The row names, unless they are 1, 2, 3 and so on. */
function tellingRowNames(rowNames: RValue, spend: Spend): Vector | undefined {
  if (rowNames.kind === "sequence" && rowNames.first === 1 && rowNames.step === 1) return undefined;
  const vector = plainVector(rowNames, spend);
  if (!vector) return undefined;
  const read = valueReader(vector);
  for (let row = 0; row < lengthOf(vector); row++) if (String(read(row)) !== String(row + 1)) return vector;
  return undefined;
}

/** The fields of a value that keeps several for each row, as a frame. */
export function asFrame(value: RValue): RList | undefined {
  const hasFields = classesOf(value).some((name) => name === "data.frame" || name === "vctrs_rcrd");
  return value.kind === "list" && hasFields ? value : undefined;
}

function partsOf(name: string, value: RValue, context: Context): { columns: FoundColumn[]; nrow?: number } {
  const { spend, variableOf, place } = context;
  const frame = asFrame(value);
  if (frame) {
    const { columns, nrow } = columnsOf(frame, deeper(context));
    return { columns: columns.map((column) => ({ ...column, name: `${name}.${column.name}` })), nrow };
  }
  const classes = classesOf(value);
  const length = value.kind === "list" && classes.includes("POSIXlt") ? clockTimeCount(value) : vectorLength(value);
  if (length === undefined) {
    const decode = (): never => {
      throw new ParseError(`Column ${quoted(name)} is ${describe(value)}. Leave it out with columns.`, place);
    };
    return { columns: [{ name, decode }] };
  }
  if (classes.includes("Period")) return { columns: periodColumns(name, value, length, context), nrow: length };
  const decode = (doubt: Doubt) => variableOf(value, context, doubt);
  const [nrow = length, ...others] = numbersIn(attribute(value, "dim"), spend);
  const count = others.reduce((product, size) => product * size, 1);
  ensure(nrow >= 0 && nrow * count === length, "a matrix is not of its size");
  if (count > context.maxColumns) throw tooManyColumns(context.maxColumns, place);
  if (count === 1) return { columns: [{ name, decode }], nrow };
  const dimnames = attribute(value, "dimnames");
  const own = dimnames?.kind === "list" && others.length === 1 ? textsOf(dimnames.items[1], spend) : [];
  let whole: Variable | undefined;
  const columns = Array.from({ length: count }, (_, i) => ({
    name: `${name}.${own[i] || i + 1}`,
    decode(doubt: Doubt): Variable {
      const { vector } = (whole ??= decode(doubt));
      return { ...whole, tagged: undefined, vector: take(vector, indexRange(i * nrow, (i + 1) * nrow), false) };
    },
  }));
  return { columns, nrow };
}

function periodColumns(name: string, value: RValue, nrow: number, { spend }: Context): FoundColumn[] {
  return [...PERIOD_PARTS, "second"].map((part) => ({
    name: `${name}.${part}`,
    decode() {
      const vector = plainVector(attribute(value, part) ?? value, spend);
      ensure(vector && lengthOf(vector) === nrow, "a period lacks a part");
      return { vector };
    },
  }));
}
