import { prettyEdges } from "@ogive/stats/internal";
import { timeLabels } from "../spec/time-labels.ts";
import { HEIGHT, WIDTH } from "../spec/theme.ts";
import { fillIn, type Panel, partOf, type Use } from "./panels.ts";

const DAY = 86_400_000;

/** The round numbers in each power of ten, from the most crowded, with the least gap between their logarithms. */
const MULTIPLES: readonly [gap: number, multiples: readonly number[]][] = [
  [0.035, [1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9]],
  [0.12, [1, 1.5, 2, 3, 5, 7]],
  [0.3, [1, 2, 5]],
  [0.47, [1, 3]],
];

/** The least and the greatest of what is drawn along an axis, if the specification shows them. */
function extentOf(panel: Panel, axis: "x" | "y", read: (value: unknown) => number): [number, number] | undefined {
  const uses: Use[] = [...panel.uses(axis), ...panel.uses(`${axis}2`)];
  const stated = uses.map(({ def }) => partOf(def, "scale").domain).find(Array.isArray);
  if (!stated && uses.some(({ def, isAsGiven }) => !isAsGiven || def.aggregate || def.bin || def.timeUnit)) return;
  const constants = panel.marks.map((view) => partOf(partOf(view, "encoding"), axis).datum);
  const values: unknown[] = stated ?? [
    ...uses.flatMap(({ def, rows }) => rows.map((row) => row?.[def.field as string])),
    ...constants,
  ];
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    const at = value == null ? NaN : read(value);
    if (Number.isFinite(at)) [low, high] = [Math.min(low, at), Math.max(high, at)];
  }
  return low <= high ? [low, high] : undefined;
}

/** Round values for a log axis on which a label needs `gap` powers of ten. They run past its ends, which may be moved. */
function logTicks([low, high]: [number, number], gap: number): number[] {
  const multiples = MULTIPLES.find(([least]) => least >= gap)?.[1] ?? [1];
  const step = Math.max(1, Math.ceil(gap));
  const ticks: number[] = [];
  for (let power = step * (Math.floor(low / step) - 1); power <= high + step; power += step)
    ticks.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
  return ticks.filter((tick) => tick > 0 && tick < Infinity);
}

/** Vega labels only the first few multiples of each power of ten, so an axis from 0.3 would have none under 1. */
function labelLogAxis(panel: Panel, axis: "x" | "y"): void {
  const uses = panel.uses(axis);
  const scales = uses.map(({ def }) => partOf(def, "scale"));
  if (!scales.some(({ type }) => type === "log") || scales.some(({ base }) => base !== undefined)) return;
  if (panel.isFree(axis) || uses.some(({ def }) => partOf(def, "axis").values)) return;
  const extent = extentOf(panel, axis, (value) => Math.log10(Number(value)));
  // Within so short a range Vega's ticks are evenly spaced, and all have labels.
  if (!extent || extent[1] - extent[0] < 0.2) return;
  const longest = Math.min(9, Math.max(extent[1], 2 - extent[0]));
  const labels = axis === "x" ? (panel.width ?? WIDTH) / (28 + 7 * longest) : (panel.height ?? HEIGHT) / 30;
  const round = logTicks(extent, (extent[1] - extent[0]) / Math.max(2, labels));
  const [low, high] = [10 ** extent[0], 10 ** extent[1]];
  // From 0.8 to 1.4, as ratios often go, there may be just one of those.
  const isSparse = high < 5 * low && round.filter((tick) => tick >= low && tick <= high).length < 3;
  const values = isSparse ? prettyEdges(low, high, 4).filter((tick) => tick > 0) : round;
  for (const { def } of uses) {
    if (def.axis === null) continue;
    const { tickCount: _count, tickMinStep: _step, ...others } = partOf(def, "axis");
    def.axis = { ...others, values };
  }
}

/** Vega would label the one time on an axis by its milliseconds. */
function labelLoneTime(panel: Panel, axis: "x" | "y"): void {
  const uses = panel.uses(axis);
  if (uses.length === 0 || uses.some(({ def }) => partOf(def, "scale").type !== "utc")) return;
  const extent = extentOf(panel, axis, (value) => new Date(value as string).getTime());
  if (!extent || extent[0] !== extent[1]) return;
  const [time] = extent;
  const isFormatted = uses.some(({ def }) => partOf(def, "axis").format);
  for (const { def } of uses) {
    fillIn(def, "scale", { domain: [time - DAY, time + DAY] });
    fillIn(def, "axis", { values: [time], ...(!isFormatted && { labelExpr: JSON.stringify(timeLabels([time])[0]) }) });
  }
}

/** Chooses the ticks of the axes on which Vega's own would be hard to read. */
export function chooseTicks(panel: Panel): void {
  for (const axis of ["x", "y"] as const) {
    labelLogAxis(panel, axis);
    labelLoneTime(panel, axis);
  }
}
