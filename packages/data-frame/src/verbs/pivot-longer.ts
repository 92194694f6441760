import { checkBoolean, checkOptions, checkString } from "@ogive/numeric/internal";
import { chooseSome } from "../choose/selector.ts";
import { commonType } from "../column/column-type.ts";
import { concatVectors } from "../column/concat.ts";
import { fromValues } from "../column/from-values.ts";
import { Interner } from "../column/interner.ts";
import { isAllMissing, validityOf } from "../column/read.ts";
import { checkSize } from "../column/storage.ts";
import { rowsWhere, take } from "../column/take.ts";
import { sharedValueLabels } from "../column/value-labels.ts";
import { quoted } from "../column/value-text.ts";
import { describedAs, textVector, type Vector } from "../column/vector.ts";
import { inColumn, keepRows, makeTable, takeRows, vectorsOf, type NamedVector, type Table } from "../frame/table.ts";
import type { PivotLongerOptions } from "../types/pivot-rows.ts";
import { checkMeasures } from "../units/column-units.ts";
import { unitsClash } from "../units/convert-unit.ts";
import { drop, select } from "./columns.ts";
import { byGroups, bySeparator, checkSeparator, groupCount, pieceNames, type Cutter } from "./pieces.ts";

const VALUE = ".value";

/** What one row becomes: a row for each of `keys`, with a value from each list of columns, which has gaps for none. */
interface Layout {
  readonly keys: (string | null)[][];
  readonly values: Map<string, (NamedVector | undefined)[]>;
}

export function pivotLonger(table: Table, pivoted: unknown, options: PivotLongerOptions): Table {
  const known = ["namesTo", "valuesTo", "namesPrefix", "namesSeparator", "namesPattern", "dropMissing"];
  checkOptions(options, known, "pivotLonger");
  const { namesTo: given = "name", valuesTo = "value", dropMissing = false } = options;
  const namesTo = pieceNames(typeof given === "string" ? [given] : given, "namesTo");
  const names = chooseSome(table.columns, pivoted, "pivotLonger");
  const cut = nameCutter(namesTo, options);
  const { keys, values } = layOut(select(table, names), namesTo, checkString(valuesTo, "valuesTo"), cut);
  const rest = drop(table, names);
  const nrow = table.nrow * keys.length;
  checkSize(nrow, rest.columns.size + namesTo.length + values.size, "pivotLonger");

  const [rows, codes] = [new Int32Array(nrow), new Int32Array(nrow)];
  for (let row = 0, at = 0; row < table.nrow; row++) {
    for (let code = 0; code < keys.length; code++, at++) {
      rows[at] = row;
      codes[at] = code;
    }
  }
  const keyColumns = namesTo.flatMap((name, i): NamedVector[] => {
    if (name === null || name === VALUE) return [];
    const pieces = keys.map((key) => key[i]);
    const areCodes = !pieces.includes(null) && new Set(pieces).size === pieces.length;
    return [
      [name, areCodes ? textVector(codes, pieces as string[]) : take(fromValues(pieces, "string"), codes, false)],
    ];
  });
  const valueColumns = Array.from(values, ([name, parts]): NamedVector => [
    name,
    inColumn(name, () => interleaved(parts, keys.length, table.nrow)),
  ]);
  const columns = [...takeRows(rest, rows, false).columns, ...keyColumns, ...valueColumns];
  const long = makeTable(columns, { nrow, title: table.title });
  if (!checkBoolean(dropMissing, "dropMissing")) return long;
  const masks = valueColumns.map(([, { storage }]) => validityOf(storage));
  if (masks.includes(undefined)) return long;
  return keepRows(long, rowsWhere(masks.reduce((a, b) => a!.map((present, row) => present | b![row]!))!));
}

function nameCutter(namesTo: readonly (string | null)[], options: PivotLongerOptions): Cutter {
  const { namesSeparator, namesPattern } = options;
  const prefix = checkString(options.namesPrefix ?? "", "namesPrefix");
  const refuse = (problem: string) => {
    throw new RangeError(`The name ${problem} Leave that column out, or rename it.`);
  };
  let cut: Cutter = (name) => [name];
  if (namesPattern !== undefined) {
    if (namesSeparator !== undefined)
      throw new TypeError("pivotLonger takes namesSeparator or namesPattern, not both.");
    if (!(namesPattern instanceof RegExp))
      throw new TypeError(
        `namesPattern must be a regular expression, such as /(.)_(.*)/, not ${quoted(namesPattern)}.`,
      );
    cut = byGroups(namesPattern, namesTo.length, "namesTo", refuse);
  } else if (namesSeparator !== undefined) {
    if (namesSeparator instanceof RegExp && groupCount(namesSeparator) > 0)
      throw new TypeError("A regular expression with groups belongs in namesPattern, not in namesSeparator.");
    cut = bySeparator(checkSeparator(namesSeparator, "namesSeparator"), namesTo.length, refuse);
  } else if (namesTo.length > 1) {
    throw new TypeError("With several names in namesTo, pivotLonger needs namesSeparator or namesPattern.");
  }
  return (name) => cut(name.startsWith(prefix) ? name.slice(prefix.length) : name);
}

function layOut(table: Table, namesTo: readonly (string | null)[], valuesTo: string, cut: Cutter): Layout {
  const { keys, values }: Layout = { keys: [], values: new Map() };
  const places = new Interner<string>();
  const repeats = new Map<string, number>();
  for (const [name, vector] of vectorsOf(table)) {
    const pieces = cut(name);
    const valueName = namesTo.includes(VALUE) ? pieces.filter((_, i) => namesTo[i] === VALUE).join("") : valuesTo;
    const key = JSON.stringify(pieces.filter((_, i) => namesTo[i] !== VALUE && namesTo[i] !== null));
    // Columns whose kept pieces are all the same get a row each.
    const repeat = repeats.get(key + valueName) ?? 0;
    repeats.set(key + valueName, repeat + 1);
    const place = places.add(key + repeat);
    keys[place] = pieces;
    if (!values.has(valueName)) values.set(valueName, []);
    values.get(valueName)![place] = [name, vector];
  }
  return { keys, values };
}

/** The first value of each of `count` parts, then the second, and so on. A part that is absent gives missing values. */
function interleaved(parts: readonly (NamedVector | undefined)[], count: number, length: number): Vector {
  const present: NamedVector[] = [];
  const starts = Int32Array.from({ length: count }, (_, i) => (parts[i] ? (present.push(parts[i]) - 1) * length : -1));
  const cells = new Int32Array(count * length);
  for (let row = 0, at = 0; row < length; row++)
    for (let i = 0; i < count; i++) cells[at++] = starts[i]! < 0 ? -1 : starts[i]! + row;
  return take(stacked(present), cells, present.length < count);
}

/** Throws, with their names, if two columns that have values fit no one type. */
function checkTypes(columns: readonly NamedVector[]): void {
  const [first, ...others] = columns.filter(([, vector]) => !isAllMissing(vector));
  const unlike = others.find(([, { type }]) => !commonType(first![1].type, type));
  if (!unlike || others.some(([, { type }]) => type === "object")) return;
  const [a, b] = [first!, unlike].map(([name, { type }]) => `${quoted(name)} (${type})`);
  throw new TypeError(`Cannot combine ${a} with ${b}. Cast one of them first, or leave it out.`);
}

/** Different variables end to end, with only the metadata that all of them have. Heights and weights may be stacked, but not kilograms and pounds. */
export function stacked(columns: readonly NamedVector[]): Vector {
  checkTypes(columns);
  const parts = columns.map(([, vector]) => vector);
  const values = concatVectors(parts);
  checkMeasures(parts, "stack");
  const { unit, label } = parts[0]!;
  return describedAs(values, {
    unit: parts.every((part) => part.unit && !unitsClash(part.unit, unit)) ? unit : undefined,
    label: parts.every((part) => part.label === label) ? label : undefined,
    valueLabels: sharedValueLabels(parts),
  });
}
