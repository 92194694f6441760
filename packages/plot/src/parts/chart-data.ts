import type { DataFrame } from "@ogive/data-frame";
import {
  chooseColumns,
  isNumericType,
  isTemporalType,
  numbersOf,
  type Table,
  tableOf,
  type Vector,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import {
  checkInteger,
  checkOptions,
  indexRange,
  quoted,
  resolveRandom,
  sampleIndices,
  shortestFloat32,
  warn,
} from "@ogive/numeric/internal";
import { max, median, min } from "@ogive/stats";
import { titleOf } from "@ogive/stats/internal";
import { hasInexactIntegers, wholeness } from "../spec/frame-data.ts";
import { warnOfManyPoints } from "../spec/many-points.ts";
import { plainName } from "../spec/names.ts";
import type { AxisScale, ChartOptions, SampleOptions } from "./options.ts";
import { checkSort, sortedFactor, type SortKey } from "./sort.ts";
import { type Factor, factorOf, longIntegers, type Measure, valuesIn } from "./variables.ts";

/** The keys of what charts compute, which no column may take. */
// prettier-ignore
const COMPUTED_KEYS = [
  "layer", "count", "n", "start", "end", "lower", "upper", "q1", "median", "q3", "base", "top", "height", "density",
  "share", "offset", "across", "up", "across2", "up2", "position", "theoretical", "survival", "atRisk", "caption",
];

/** Whole numbers with no more distinct values than this are taken as groups where colour shows them. */
const FEW_VALUES = 8;

function hasFewValues(values: Float64Array, most: number): boolean {
  const seen = new Set<number>();
  for (const value of values) if (value === value && seen.add(value).size > most) return false;
  return true;
}

function countUndrawable(values: Float64Array, floor: number): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i]! <= floor || values[i] === Infinity) count++;
  return count;
}

/** Whether integers past 2^53 lie so close together that their rounding would show along an axis. */
function isBlurred(vector: Vector): boolean {
  if (!hasInexactIntegers(vector)) return false;
  const [low, high] = [min(numbersOf(vector)), max(numbersOf(vector))];
  return high - low < 1e4 * Number.EPSILON * Math.max(-low, high);
}

/** Reads the columns that a chart's options name. */
export class ChartData {
  readonly #table: Table;
  readonly #caller: string;
  readonly #options: ChartOptions & SampleOptions & { x?: unknown; y?: unknown };
  readonly #keys = new Map<string, string>();
  /** The column that `sort` orders, and what it compares. */
  #sorted: { name: string; key: SortKey | undefined } | undefined;
  /** What the reader must be told about the rows drawn. */
  note: string | undefined;

  constructor(caller: string, frame: DataFrame<unknown>, options: object, known: readonly string[]) {
    this.#table = tableOf(frame);
    checkOptions(options, known, caller);
    this.#caller = caller;
    this.#options = options;
    if (this.#options.sort === undefined) return;
    checkSort(this.#options.sort);
    this.#sorted = this.#usualSort();
  }

  /** An axis of text is sorted, or else the colours, or else the panels: by the median of the other axis, or by size. */
  #usualSort(): { name: string; key: SortKey } | undefined {
    const { x, y, color, facet } = this.#options;
    const axes = [x, y].filter((name) => typeof name === "string");
    const name = axes.find((axis) => !this.isMeasure(axis)) ?? color ?? facet;
    const measure = axes.findLast((axis) => this.isMeasure(axis));
    const values = measure === undefined ? undefined : numbersOf(vectorNamed(this.#table, measure));
    const key: SortKey = (level) => (values ? median(valuesIn(level, values)) : level.rows!.length);
    return name === undefined ? undefined : { name, key };
  }

  /** The categories of an axis, which are what `sort` orders. Without `key`, the chart sorts by its heights itself. */
  categories(name: string | undefined, role: string, key?: SortKey): Factor {
    if (name !== undefined) this.#sorted = { name, key };
    return this.factor(name, role);
  }

  /** The columns that an option lists or selects. A selector passes over the one that colour shows. */
  names(choices: unknown, option: string): string[] {
    const { color } = this.#options;
    return chooseColumns(this.#table.columns, choices, option, color === undefined ? [] : [color]);
  }

  #column(name: string | undefined, role: string, use: string): { key: string; title: string; vector: Vector } {
    if (name === undefined) throw new TypeError(`${this.#caller} needs ${role}, the name of a column.`);
    const vector = vectorNamed(this.#table, name);
    if (this.#table.nrow === 0) throw new RangeError(`${this.#caller} has nothing to draw: the frame has no rows.`);
    const id = `${use}:${name}`;
    const taken = (key: string): boolean => COMPUTED_KEYS.includes(key) || [...this.#keys.values()].includes(key);
    if (!this.#keys.has(id)) this.#keys.set(id, plainName(name, taken));
    return { key: this.#keys.get(id)!, title: titleOf(name, vector), vector };
  }

  /** Whether a column holds numbers or times. */
  isMeasure(name: string | undefined): boolean {
    const type = name === undefined ? "string" : vectorNamed(this.#table, name).type;
    return isNumericType(type) || isTemporalType(type);
  }

  /** Whether a column holds numbers or times with more than `most` distinct values. */
  isContinuous(name: string, most: number): boolean {
    return this.isMeasure(name) && !hasFewValues(numbersOf(vectorNamed(this.#table, name)), most);
  }

  /** A column of numbers or times. A value that its axis cannot show is an error, since leaving it out misleads. */
  measure(name: string | undefined, role: string, scale?: AxisScale): Measure {
    const { key, title, vector } = this.#column(name, role, "measure");
    if (!this.isMeasure(name) && vector.type !== "boolean")
      throw new TypeError(
        `${this.#caller} needs numbers in ${role}, but the type of ${quoted(name!)} is ${vector.type}.`,
      );
    if (isBlurred(vector)) throw longIntegers(name!);
    const log = scale === "log";
    const floor = log ? 0 : -Infinity;
    let values = numbersOf(vector);
    if (vector.type === "float32" && values.length <= 1e5) values = values.map(shortestFloat32);
    const lost = countUndrawable(values, floor);
    if (lost > 0) {
      const [kind, advice] = values.some((value) => Math.abs(value) === Infinity)
        ? ["An axis cannot show infinite values", "Leave"]
        : ["A log axis cannot show values at or below zero", 'Use a "sqrt" or linear axis, or leave'];
      throw new RangeError(`${kind}, and ${quoted(name!)} has ${lost}. ${advice} out those rows with where.`);
    }
    if (values.every(Number.isNaN))
      throw new RangeError(`${this.#caller} has nothing to draw: ${quoted(name!)} has no value that it can show.`);
    const type = isTemporalType(vector.type) ? "temporal" : "quantitative";
    return {
      key,
      title,
      type,
      dateOnly: vector.type === "date",
      whole: type === "temporal" ? undefined : wholeness(values),
      values,
      log,
      inexact: hasInexactIntegers(vector),
    };
  }

  /** A column's levels in their own order. */
  unsorted(name: string | undefined, role: string): Factor {
    const { key, title, vector } = this.#column(name, role, "factor");
    return factorOf(key, title, vector);
  }

  factor(name: string | undefined, role: string): Factor {
    const [factor, sorted, { sort }] = [this.unsorted(name, role), this.#sorted, this.#options];
    if (sort === undefined || !sorted || sorted.name !== name) return factor;
    return sortedFactor(factor, vectorNamed(this.#table, name), sort, sorted.key);
  }

  optionalFactor(name: string | undefined): Factor | undefined {
    return name === undefined ? undefined : this.factor(name, "");
  }

  /** Numbers and times as a measure, and anything else as a factor. */
  variable(name: string | undefined, role: string, scale?: AxisScale): Measure | Factor {
    const isScale = this.isMeasure(name) && !isBlurred(vectorNamed(this.#table, name!));
    return isScale ? this.measure(name, role, scale) : this.factor(name, role);
  }

  /** A column for a tooltip, as text where a number would lose its digits or be infinite. */
  detail(name: string): Measure | Factor {
    const vector = vectorNamed(this.#table, name);
    const isText = !this.isMeasure(name) || hasInexactIntegers(vector) || countUndrawable(numbersOf(vector), -Infinity);
    return isText ? this.factor(name, "tooltip") : this.measure(name, "tooltip");
  }

  /** The `color` column of a chart that can shade: a few whole numbers are groups, and other numbers a gradient. */
  shade(): Measure | Factor | undefined {
    const { color } = this.#options;
    if (color === undefined) return undefined;
    const isGradient =
      this.isMeasure(color) &&
      !hasInexactIntegers(vectorNamed(this.#table, color)) &&
      (this.isContinuous(color, FEW_VALUES) || numbersOf(vectorNamed(this.#table, color)).some((value) => value % 1));
    return isGradient ? this.measure(color, "color") : this.factor(color, "color");
  }

  /** The `color` and `facet` columns as groups. */
  groupings(): { color: Factor | undefined; facet: Factor | undefined } {
    return { color: this.optionalFactor(this.#options.color), facet: this.optionalFactor(this.#options.facet) };
  }

  /** The rows that a chart of raw points draws: those with every one of `needed`, or a sample of them if asked. */
  rowsToDraw(needed: readonly (Measure | Factor | undefined)[], instead = "bin them with hexbin"): Int32Array {
    const measures = needed.filter((variable) => variable !== undefined && "values" in variable);
    const { nrow } = this.#table;
    const rows = indexRange(0, nrow).filter((row) => measures.every(({ values }) => values[row] === values[row]));
    if (rows.length === 0) throw new RangeError(`${this.#caller} has nothing to draw: every row has a missing value.`);
    if (rows.length < nrow)
      warn(this.#options, "missing-values", `Left out ${counted(nrow - rows.length, "row")} with no position to draw.`);
    const { sample, random } = this.#options;
    const size = Math.min(rows.length, sample === undefined ? Infinity : checkInteger(sample, "sample", { min: 1 }));
    warnOfManyPoints(size, `Pass { sample: 10000 } to draw some of them, or ${instead}.`, this.#options);
    if (size === rows.length) return rows;
    this.note = `A random sample of ${counted(size, "row")} from ${counted(rows.length, "row")}`;
    return Int32Array.from(sampleIndices(rows.length, size, resolveRandom(random)), (i) => rows[i]!).sort();
  }
}
