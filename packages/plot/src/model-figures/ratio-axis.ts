import { formatFigure } from "@ogive/display/internal";
import { prettyEdges } from "@ogive/stats/internal";
import type { Json } from "../spec/json.ts";

const MULTIPLES = [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]];

/** Round values between two ratios, at least `gap` of the axis apart. */
export function ratioTicks(low: number, high: number, gap: number): number[] {
  const [from, to] = [Math.log10(low), Math.log10(high)];
  const inside = (ticks: number[]): number[] => ticks.filter((tick) => tick >= low && tick <= high);
  const fits = (ticks: number[]): boolean =>
    ticks.every((tick, i) => i === 0 || Math.log10(tick / ticks[i - 1]!) >= gap * (to - from));
  const powers = Array.from({ length: Math.ceil(to) - Math.floor(from) + 1 }, (_, i) => Math.floor(from) + i);
  const even = high < 3 * low ? [8, 5, 3].map((count) => inside(prettyEdges(low, high, count))) : [];
  const round = MULTIPLES.map((each) => inside(powers.flatMap((power) => each.map((m) => Number(`${m}e${power}`)))));
  const stride = Math.ceil(gap * (to - from));
  const sparse = inside(powers.filter((power) => power % stride === 0).map((power) => Number(`1e${power}`)));
  return [...even, ...round].find((ticks) => ticks.length > 1 && fits(ticks)) ?? sparse;
}

/** The guide of a log axis of ratios that is `length` pixels long. */
export function ratioAxis(low: number, high: number, length: number): Json {
  const values = ratioTicks(low, high, (low < 0.01 || high > 1000 ? 44 : 30) / length);
  const labels = values.map((value) =>
    value < 1e-4 || value >= 1e6 ? value.toExponential() : formatFigure(value, 12),
  );
  const labelExpr = `${JSON.stringify(labels)}[indexof(${JSON.stringify(values)}, datum.value)]`;
  return { values, tickCount: 100, labelExpr, labelFlush: false };
}
