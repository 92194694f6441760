import type { DataFrame } from "@ogive/data-frame";
import { isNumericType, numbersOf, tableOf, valuesOf, valueText, vectorNamed } from "@ogive/data-frame/internal";
import { formatColumn, formatPaperPValue } from "@ogive/display/internal";
import { checkBoolean, checkOptions, indexRange, quoted } from "@ogive/numeric/internal";
import { titleOf } from "@ogive/stats/internal";
import { ChartData } from "../../parts/chart-data.ts";
import type { ColumnList } from "../../parts/options.ts";
import { groupsOf } from "../../parts/variables.ts";
import { intervalWriter } from "./interval-text.ts";
import { checkLineCount } from "./layout.ts";
import { type RowOrder, sortedLines } from "./sort.ts";
import { forestOptions, type ForestStyleOptions, type ForestTable, type Interval, type Line } from "./table.ts";

/** The options of {@link forest} for a frame of estimates, such as `tidy` or `marginalEffects` gives. */
export interface ForestFrameOptions<N extends string = string> extends ForestStyleOptions {
  /** The column that names the rows. By default `term`, or else all the columns before the estimates that hold no numbers. */
  label?: N;
  /** By default the columns of these names. An end may be infinite or missing. */
  estimate?: N;
  lower?: N;
  upper?: N;
  /** A column whose values head sections. */
  group?: N;
  /** A column shown by colour. Rows with the same label then share a line. */
  color?: N;
  /** A column that sets the areas of the squares. */
  weight?: N;
  /** Further columns to write after the intervals. By default any `pValue`. */
  columns?: ColumnList<N>;
  /** The order of the rows in each section; by default that of the frame. */
  sort?: RowOrder;
}

function numbersIn(frame: DataFrame, name: string, role: string): Float64Array {
  const vector = vectorNamed(tableOf(frame), name);
  if (isNumericType(vector.type) || valuesOf(vector).every((value) => value === null))
    return isNumericType(vector.type) ? numbersOf(vector) : new Float64Array(frame.nrow).fill(NaN);
  throw new TypeError(`forest needs numbers in ${role}, but the type of ${quoted(name)} is ${vector.type}.`);
}

/** A column's cells, which are empty where it is missing. */
function textsIn(frame: DataFrame, name: string): string[] {
  const vector = vectorNamed(tableOf(frame), name);
  const values = valuesOf(vector);
  const figures = vector.type.startsWith("float") ? formatColumn(values as number[], 3) : undefined;
  return values.map((value, i) => {
    if (value === null) return "";
    if (name === "pValue" && figures) return formatPaperPValue(value as number, [0.05]) ?? "";
    return figures?.[i] ?? valueText(value, vector.type);
  });
}

/** The columns that tell the rows of a table of results apart. */
function keysOf(frame: DataFrame, { estimate = "estimate", group, color }: ForestFrameOptions): string[] {
  const keys = frame.names.slice(0, frame.names.indexOf(estimate)).filter((name) => name !== group && name !== color);
  const texts = keys.filter((name) => !isNumericType(vectorNamed(tableOf(frame), name).type));
  const isApart = (names: string[]): boolean => names.length > 0 && frame.distinct(...names).nrow === frame.nrow;
  const own = [group, color].filter((name) => name !== undefined);
  if (keys.length + own.length === 0) throw new TypeError("forest needs label, the column that names the rows.");
  return texts.length > 0 && isApart([...texts, ...own]) ? texts : keys;
}

export function tableOfFrame(frame: DataFrame, options: ForestFrameOptions): ForestTable {
  const known = forestOptions("label", "estimate", "lower", "upper", "group", "color", "weight", "columns", "sort");
  checkOptions(options, known, "forest");
  const data = new ChartData("forest", frame, {}, []);
  if (frame.nrow === 0) throw new RangeError("forest has nothing to draw: the frame has no rows.");
  checkLineCount(frame.nrow);
  const exponentiate = checkBoolean(options.exponentiate ?? false, "exponentiate");
  const areRatios = tableOf(frame).title?.includes("Exponentiated") ?? false;
  if (exponentiate && areRatios) throw new RangeError("These estimates are ratios already, so leave out exponentiate.");
  const [estimates, lowers, uppers] = (["estimate", "lower", "upper"] as const).map((role) =>
    numbersIn(frame, options[role] ?? role, role).map((value) => (exponentiate ? Math.exp(value) : value)),
  );
  const figures = Array.from(estimates!, (estimate, i) => ({ estimate, lower: lowers![i]!, upper: uppers![i]! }));
  const reversed = figures.findIndex(({ lower, upper }) => lower > upper);
  if (reversed >= 0) throw new RangeError(`In row ${reversed} the lower end of the interval is above the upper.`);
  const weights = options.weight === undefined ? undefined : data.measure(options.weight, "weight").values;
  if (weights?.some((weight) => weight < 0)) throw new RangeError("weight cannot be negative.");
  const isRatio = exponentiate || areRatios || options.xScale === "log";
  const write = intervalWriter(figures, isRatio);

  const titleFor = (name: string): string => titleOf(name, vectorNamed(tableOf(frame), name));
  const names = options.label === undefined ? keysOf(frame, options) : [options.label];
  const labels = names.map((name) => data.factor(name, "label"));
  const labelAt = (row: number): string => labels.map(({ levels, ids }) => levels[ids[row]!]).join(", ");
  const extra = data.names(options.columns ?? frame.names.filter((name) => name === "pValue"), "columns");
  const texts = extra.map((name) => textsIn(frame, name));
  const [group, color] = [data.optionalFactor(options.group), data.optionalFactor(options.color)];
  const sections = groupsOf(group).map(({ rows = indexRange(0, frame.nrow) }) => rows);
  const lines = sections
    .sort((a, b) => a[0]! - b[0]!)
    .flatMap((rows): Line[] => {
      const byLabel = new Map<unknown, Line & { intervals: Interval[] }>();
      for (const row of rows) {
        const [label, key] = [labelAt(row), color ? labelAt(row) : row];
        if (!byLabel.has(key)) byLabel.set(key, { label, indent: group ? 1 : 0, opens: !group, intervals: [] });
        const cells = [write(figures[row]!), ...texts.map((column) => column[row]!)];
        const [series, weight] = [color?.levels[color.ids[row]!], weights && (weights[row] || 0)];
        byLabel.get(key)!.intervals.push({ kind: "estimate", ...figures[row]!, series, weight, cells });
      }
      const heading = group && { label: group.levels[group.ids[rows[0]!]!]!, bold: true };
      return [
        ...(heading ? [{ ...heading, indent: 0, opens: true, intervals: [] }] : []),
        ...sortedLines([...byLabel.values()], options.sort),
      ];
    });
  const own = titleFor(options.estimate ?? "estimate");
  const title =
    options.xLabel ?? (exponentiate ? `exp(${own})` : own === "estimate" ? (isRatio ? "Ratio" : "Estimate") : own);
  return {
    description: `Forest plot of ${title}.`,
    stub: names.length === 1 && names[0] !== "term" ? titleFor(names[0]!) : "",
    headings: [`${title} (interval)`, ...extra.map((name) => (name === "pValue" ? "p" : titleFor(name)))],
    lines,
    series: color,
    axisTitle: title,
    isRatio,
    notes: [],
  };
}
