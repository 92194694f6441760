import {
  chooseColumns,
  isCompoundType,
  numbersOf,
  vectorNamed,
  type Table,
  takeFloat64,
  type Vector,
} from "@ogive/data-frame/internal";
import { listed } from "@ogive/display/internal";
import { quoted, warn, withoutNaN } from "@ogive/numeric/internal";
import { unweighted } from "../input/sample.ts";
import { titleOf } from "../print/title.ts";
import { isNamedAsIdentifier, isNumericIdentifier, isTextIdentifier } from "../summary/identifier.ts";
import { kindOf } from "../summary/kind.ts";
import { extremes } from "../univariate/order-statistics.ts";
import { type Levels, readLevels, yesOrNo } from "./levels.ts";
import type { TableOneOptions } from "./options.ts";

/** Text with more distinct values than this is shown only if it is asked for. */
const MOST_LEVELS = 50;
/** In fewer rows than this, numbers that count up by one may well be measurements. */
const LEAST_SERIAL = 20;

interface Named {
  readonly name: string;
  /** Its label and its unit. */
  readonly title: string;
}

export interface Measured extends Named {
  readonly kind: "mean" | "median";
  readonly type: Vector["type"];
  readonly values: Float64Array;
}

export interface Counted extends Named, Levels {
  /** A boolean has both of its levels, and shows only the second. */
  readonly kind: "levels" | "boolean";
}

export type Variable = Measured | Counted;

/** The variables that the table has rows for, and the names of the columns that were passed over. */
export function chooseVariables(
  table: Table,
  rows: Int32Array,
  options: TableOneOptions,
): { variables: Variable[]; skipped: string[] } {
  const taken = [options.by, options.weights].filter((name) => typeof name === "string");
  const named = (option: "variables" | "medians" | "categorical"): string[] =>
    chooseColumns(table.columns, options[option] ?? [], option, taken);
  const [medians, categorical] = [named("medians"), named("categorical")];
  const isChosen = options.variables !== undefined;
  const names = isChosen ? named("variables") : [...table.columns.keys()].filter((name) => !taken.includes(name));
  if (options.by !== undefined && names.includes(options.by))
    throw new RangeError(`${quoted(options.by)} makes the groups, so it cannot be one of the variables.`);

  const [variables, skipped] = [[] as Variable[], [] as string[]];
  for (const name of new Set(names)) {
    const vector = vectorNamed(table, name);
    const asked = { median: medians.includes(name), levels: categorical.includes(name) };
    const isWanted = isChosen || asked.median || asked.levels;
    const variable = isWanted || !isCompoundType(vector.type) ? readVariable(name, vector, rows, asked) : undefined;
    if (variable && (isWanted || isCharacteristic(variable, vector, rows))) variables.push(variable);
    else skipped.push(name);
    if (variable && "values" in variable) warnOfCodes(variable, vector, rows, options);
  }
  if (skipped.length > 0) {
    const what = `${listed(skipped.map(quoted))} out of the table, as an identifier, free text or a list would be`;
    warn(options, "skipped-columns", `tableOne left ${what}. Give variables to choose the rows.`);
  }
  return { variables, skipped };
}

function readVariable(
  name: string,
  vector: Vector,
  rows: Int32Array,
  asked: { median: boolean; levels: boolean },
): Variable {
  const { type, valueLabels } = vector;
  const [kind, title] = [kindOf(type), titleOf(name, vector)];
  if (kind === "object") throw new TypeError(`tableOne cannot describe ${quoted(name)}, whose type is ${type}.`);
  if (asked.median && asked.levels) throw new RangeError(`${quoted(name)} is in both medians and categorical.`);
  if (asked.median && (kind === "text" || kind === "boolean"))
    throw new TypeError(`medians is for numbers and dates, but the type of ${quoted(name)} is ${type}.`);
  if (kind === "boolean") {
    const ids = Int32Array.from(numbersOf(vector), (value) => (Number.isNaN(value) ? -1 : value));
    return { name, title, kind, ids, labels: [false, true].map(yesOrNo) };
  }
  if (kind !== "text" && !asked.levels) {
    const values = numbersOf(vector);
    if (asked.median || kind === "temporal") return { name, title, kind: "median", type, values };
    const areCodes = valueLabels && rows.every((row) => Number.isNaN(values[row]) || valueLabels.has(values[row]!));
    if (!areCodes) return { name, title, kind: "mean", type, values };
  }
  return { name, title, kind: "levels", ...occurring(readLevels(vector), rows) };
}

/** Without the levels that none of the rows has. */
function occurring({ ids, labels }: Levels, rows: Int32Array): Levels {
  const isSeen = new Uint8Array(labels.length);
  for (const row of rows) if (ids[row]! >= 0) isSeen[ids[row]!] = 1;
  let count = 0;
  const places = Int32Array.from(isSeen, (seen) => (seen ? count++ : -1));
  return { ids: ids.map((id) => places[id] ?? -1), labels: labels.filter((_, id) => isSeen[id]) };
}

/** False for what names a row or comments on it. */
function isCharacteristic(variable: Variable, { type, valueLabels }: Vector, rows: Int32Array): boolean {
  const { name } = variable;
  const distinctRows = rows.filter((row, i) => row !== rows[i - 1]);
  if ("ids" in variable) {
    const [n, unique] = [distinctRows.filter((row) => variable.ids[row]! >= 0).length, variable.labels.length];
    if (isTextIdentifier(name, n, unique)) return false;
    const isDeclared = type === "categorical" || valueLabels;
    return unique <= MOST_LEVELS && !(!isDeclared && unique > 10 && unique > n / 2);
  }
  const values = withoutNaN(takeFloat64(variable.values, distinctRows));
  if (kindOf(type) !== "numeric" || !values.every(Number.isInteger)) return true;
  // One that repeats, as in a long table, is told by its name alone, and a body mass index must not be.
  if (isNamedAsIdentifier(name) && !/(index|code|key)$/i.test(name)) return false;
  return values.length < LEAST_SERIAL || !isNumericIdentifier(name, unweighted(values), ...extremes(values));
}

/** A code such as 99 for "Refused" would pass into a mean unseen. */
function warnOfCodes(
  { name, values }: Measured,
  { valueLabels }: Vector,
  rows: Int32Array,
  options: TableOneOptions,
): void {
  const isCode = (row: number): boolean => valueLabels!.has(values[row]!);
  if (!valueLabels || !rows.some(isCode) || rows.every((row) => isCode(row) || Number.isNaN(values[row]))) return;
  const code = values[rows.find(isCode)!]!;
  warn(
    options,
    "labelled-values",
    `${quoted(name)} is taken as numbers, ${code} for ${quoted(valueLabels.get(code)!)} among them. ` +
      "Name it in categorical to count its levels, or use missingIf on codes that are no measurement.",
  );
}
