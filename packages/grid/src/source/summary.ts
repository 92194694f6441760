import {
  countMissing,
  isCompoundType,
  isTemporalType,
  lengthOf,
  numbersOf,
  valueReader,
  dateOfTime,
  type Vector,
} from "@ogive/data-frame/internal";
import { counted, formatCount } from "@ogive/display/internal";
import { formatNumber, meanOf, orderOf, quantilesInPlace, varianceOf, withoutNaN } from "@ogive/numeric/internal";
import type { GridSummary } from "../protocol.ts";
import { exactText, shortNumber } from "./cell-text.ts";

type Part = Pick<GridSummary, "brief" | "bars" | "facts">;
type Fact = GridSummary["facts"][number];

const BARS = 16;

function finiteRange(values: Float64Array): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value < low && value > -Infinity) low = value;
    if (value > high && value < Infinity) high = value;
  }
  return [low, high];
}

function histogram(values: Float64Array, low: number, high: number, areWhole: boolean): number[] {
  // Bins of whole numbers must each hold equally many of them.
  const width = areWhole ? Math.ceil((high - low + 1) / BARS) : high / BARS - low / BARS || 1;
  const counts = new Int32Array(areWhole ? Math.floor((high - low) / width) + 1 : high > low ? BARS : 1);
  for (let i = 0; i < values.length; i++)
    if (Number.isFinite(values[i])) counts[Math.min(counts.length - 1, Math.floor((values[i]! - low) / width))]!++;
  return [...counts];
}

/** The least and the greatest, which doubles would round. */
function bigEnds(vector: Vector): string[] {
  const read = valueReader(vector) as (row: number) => bigint | null;
  let [low, high] = [2n ** 63n, -(2n ** 63n)];
  for (let row = lengthOf(vector) - 1; row >= 0; row--) {
    const value = read(row) ?? undefined;
    if (value !== undefined && value < low) low = value;
    if (value !== undefined && value > high) high = value;
  }
  return [String(low), String(high)];
}

const roughly = (text = ""): string =>
  /\.\d{3}/.test(text) ? formatNumber(Number(text), Math.max(3, text.indexOf(".") + 1)) : text;

function ofNumbers(vector: Vector, detailed: boolean): Part {
  const { type } = vector;
  const values = numbersOf(vector);
  const isTime = isTemporalType(type);
  const write = (value: number): string => {
    if (isTime) return exactText(dateOfTime(value), type);
    return type === "bigint" && Math.abs(value) > 2 ** 53 ? value.toExponential(6) : shortNumber(value);
  };
  const [low, high] = finiteRange(values);
  const ends = [values.includes(-Infinity) ? -Infinity : low, values.includes(Infinity) ? Infinity : high];
  const [min, max] =
    type === "bigint"
      ? bigEnds(vector)
      : ends.map((end) => write(type === "float32" ? Number(exactText(end, type)) : end));
  const bars = low <= high ? histogram(values, low, high, type === "integer") : [];
  const brief = (type.startsWith("float") ? [min, max].map(roughly) : [min, max]).join(" to ");
  if (!detailed) return { brief, bars, facts: [] };
  const present = withoutNaN(values).slice();
  const moments: Fact[] = isTime
    ? []
    : [
        ["Mean", write(meanOf(present))],
        ["SD", write(Math.sqrt(varianceOf(present)))],
      ];
  const [lower, median, upper] = Array.from(quantilesInPlace(present, [0.25, 0.5, 0.75]), write);
  const order = { Minimum: min!, "Lower quartile": lower!, Median: median!, "Upper quartile": upper!, Maximum: max! };
  return { brief, bars, facts: [...Object.entries(order), ...moments] };
}

function ofCodes(codes: ArrayLike<number>, size: number, nameOf: (code: number) => string, vector: Vector): Part {
  const counts = new Float64Array(size);
  for (let i = 0; i < codes.length; i++) if (codes[i]! >= 0) counts[codes[i]!]!++;
  const distinct = counts.reduce((total, count) => total + Math.sign(count), 0);
  const keepsOrder = vector.type !== "string" && size <= BARS;
  const shown = keepsOrder ? [...counts.keys()] : [...orderOf(counts, true).subarray(0, Math.min(BARS, distinct))];
  const facts = shown.map((code): Fact => [JSON.stringify(nameOf(code)), formatCount(counts[code]!)]);
  const brief =
    vector.type === "categorical"
      ? counted(size, vector.ordered ? "ordered level" : "level")
      : `${formatCount(distinct)} distinct`;
  return { brief, bars: shown.map((code) => counts[code]!), facts: [["Distinct", formatCount(distinct)], ...facts] };
}

function ofBooleans(vector: Vector, present: number): Part {
  const trues = numbersOf(vector).reduce((total, value) => total + (value || 0), 0);
  const facts = Object.entries({ false: formatCount(present - trues), true: formatCount(trues) });
  return { brief: `${formatCount(trues)} true`, bars: [present - trues, trues], facts };
}

/** What a column holds. The quartiles and moments, which take longer, are only in a `detailed` summary. */
export function summaryOf(vector: Vector, detailed: boolean): GridSummary {
  const { type, storage, valueLabels } = vector;
  const [rowCount, missingCount] = [lengthOf(vector), countMissing(vector)];
  const present = rowCount - missingCount;
  let part: Part;
  if (storage.layout === "codes") {
    const { values, dictionary } = storage;
    part = ofCodes(values, dictionary.size, (code) => dictionary.get(code), vector);
  } else if (present === 0 || isCompoundType(type)) part = { brief: counted(present, "value"), bars: [], facts: [] };
  else part = type === "boolean" ? ofBooleans(vector, present) : ofNumbers(vector, detailed);
  const labels = [...(valueLabels ?? [])].map(([code, label]): Fact => [`Code ${code}`, label]);
  return { rowCount, missingCount, ...part, facts: detailed ? [...part.facts, ...labels] : [] };
}
