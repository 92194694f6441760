import { pad, terminalWidth } from "@ogive/display/internal";
import type { Numbers, WarningOptions } from "@ogive/numeric";
import { checkChoice, checkInteger, checkNumber, checkOptions, formatNumber } from "@ogive/numeric/internal";
import { ChartData } from "../parts/chart-data.ts";
import { framed } from "../parts/reshape.ts";

/** The options of {@link stemAndLeaf}. */
export interface StemAndLeafOptions extends WarningOptions {
  /** What one step of a leaf is worth: a power of ten. By default, whatever gives a readable number of lines. */
  leafUnit?: number;
  /** Over how many lines each stem is spread. */
  split?: 1 | 2 | 5;
  /** The most characters in a line, after which leaves are only counted. By default the terminal's width. */
  width?: number;
}

const MOST_LINES = 2000;

/** The finest leaf unit and split that need no more lines than the rule of Dixon and Kronmal (1965) allows. */
function layoutFor(sorted: Float64Array, options: StemAndLeafOptions): [unit: number, split: number] {
  const range = sorted.at(-1)! - sorted[0]!;
  const allowed = Math.max(5, Math.min(10 * Math.log10(sorted.length), 2 * Math.sqrt(sorted.length), 40));
  const lineWidth = (range || Math.abs(sorted[0]!) || 1) / allowed;
  const power = Math.floor(Math.log10(lineWidth) + 1e-9);
  const unit = options.leafUnit ?? 10 ** (lineWidth <= 10 ** power ? power - 1 : power);
  const fits = (split: number): boolean => range > 0 && range / ((10 / split) * unit) <= allowed;
  return [unit, options.split ?? (options.leafUnit === undefined ? ([5, 2].find(fits) ?? 1) : 1)];
}

/**
 * Tukey's stem-and-leaf display, with each value rounded to the leaf unit.
 *
 * @example
 * plot.stemAndLeaf([10, 11, 22, 23, 35, 37], { leafUnit: 1 }); // => "1 | 01\n2 | 23\n3 | 57\nKey: 3 | 7 is 37"
 */
export function stemAndLeaf(values: Numbers, options: StemAndLeafOptions = {}): string {
  const known = ["leafUnit", "split", "width", "onWarning"];
  checkOptions(options, known, "stemAndLeaf");
  const width = checkInteger(options.width ?? terminalWidth(), "width", { min: 1 });
  if (options.split !== undefined) checkChoice(options.split, [1, 2, 5], "split");
  const power = Math.log10(checkNumber(options.leafUnit ?? 1, "leafUnit", { above: 0 }));
  if (Math.abs(power - Math.round(power)) > 1e-9)
    throw new RangeError(`leafUnit must be a power of ten, not ${options.leafUnit}.`);
  const data = new ChartData("stemAndLeaf", framed(values, {}, "x")[0], options, known);
  const sorted = data.measure("value", "its values").values.filter(Number.isFinite).sort();
  const [unit, split] = layoutFor(sorted, options);
  const units = sorted.map((value) => Math.sign(value) * Math.round(Number((Math.abs(value) / unit).toPrecision(15))));
  // Lines below zero count down from -1, so that -0 and 0 are different stems.
  const lineOf = (count: number): number => (count < 0 ? -1 - lineOf(-count) : Math.floor((count * split) / 10));
  const stemOf = (line: number): string => (line < 0 ? `-${stemOf(-1 - line)}` : String(Math.floor(line / split)));
  const [first, last] = [lineOf(units[0]!), lineOf(units.at(-1)!)];
  if (last - first >= MOST_LINES)
    throw new RangeError(`A leafUnit of ${unit} would need ${last - first + 1} lines. Use a larger one.`);
  const leaves = Array.from({ length: last - first + 1 }, () => "");
  for (const count of units) leaves[lineOf(count) - first] += String(Math.abs(count) % 10);
  const stemWidth = Math.max(stemOf(first).length, stemOf(last).length);
  const room = Math.max(12, width - stemWidth - 3);
  const lines = leaves.map((all, i) => {
    const shown = all.length <= room ? all : all.slice(0, room - String(all.length).length - 2);
    const rest = shown === all ? "" : ` +${all.length - shown.length}`;
    return `${pad(stemOf(first + i), stemWidth, "right")} | ${shown}${rest}`.trimEnd();
  });
  const top = units.at(-1)!;
  return [...lines, `Key: ${stemOf(last)} | ${Math.abs(top) % 10} is ${formatNumber(top * unit, 15)}`].join("\n");
}
