import { channel, tooltip } from "../../parts/channels.ts";
import { firstColor, type Layer } from "../../parts/figure.ts";
import type { FigureOptions } from "../../parts/options.ts";
import { type Field, quantity } from "../../parts/variables.ts";
import type { Json } from "../../spec/json.ts";
import { INK } from "../../spec/theme.ts";
import type { Interval } from "./table.ts";

/** An interval with its label and its distance from the top. */
export interface Placed extends Interval {
  readonly label: string;
  readonly bold: boolean;
  readonly position: number;
}

/** The channels of a field along the axis and of one down the table, and the ends of the axis. */
export interface Frame {
  x(key: string): Json;
  y(key: string): Json;
  readonly domain: readonly [number, number];
}

const SHAPES = ["square", "circle", "diamond", "triangle-up", "triangle-down", "cross"];
const SQUARE = { usual: 56, heaviest: 230, lightest: 12 };
const DIAMOND_HALF_HEIGHT = 7;

/** Squares, lines and diamonds. A line that runs off the axis, or has no end, stops at an arrow. */
export function intervalLayers(
  placed: readonly Placed[],
  { x, y, domain: [low, high] }: Frame,
  series: Field | undefined,
  options: FigureOptions,
): Layer[] {
  const within = (value: number): number => Math.min(high, Math.max(low, value));
  const heaviest = placed.reduce((most, { weight = 0 }) => Math.max(most, weight), 0);
  const rowOf = ({ label, position, series, estimate, lower, upper }: Placed): Json => ({
    label,
    position,
    series,
    ...Object.fromEntries(
      Object.entries({ estimate, lower, upper }).map(([key, value]) => [key, Number.isFinite(value) ? value : null]),
    ),
  });
  const of = (...kinds: Interval["kind"][]): Placed[] => placed.filter(({ kind }) => kinds.includes(kind));
  const points = (kind: Interval["kind"]): Json[] =>
    of(kind)
      .filter(({ estimate }) => within(estimate) === estimate)
      .map((each) => ({
        ...rowOf(each),
        area:
          each.weight === undefined
            ? SQUARE.usual
            : Math.max(SQUARE.lightest, (SQUARE.heaviest * each.weight) / (heaviest || 1)),
      }));
  const spans = (kind: Interval["kind"]): Json[] =>
    of(kind)
      .filter(({ lower, upper }) => lower <= upper)
      .map((each) => ({ ...rowOf(each), start: within(each.lower), end: within(each.upper) }));
  const arrows = placed.flatMap((each) => [
    ...(each.lower < low || each.estimate < low ? [{ ...rowOf(each), start: low, turn: -90 }] : []),
    ...(each.upper > high || each.estimate > high ? [{ ...rowOf(each), start: high, turn: 90 }] : []),
  ]);
  const diamonds = of("pooled", "fitted")
    .filter(({ lower, upper }) => lower <= upper)
    .flatMap((each, n) =>
      [each.lower, each.estimate, each.upper].map((at, corner) => {
        const reach = corner === 1 ? DIAMOND_HALF_HEIGHT * (each.kind === "fitted" ? 0.6 : 1) : 0;
        return { ...rowOf(each), n, start: within(at), top: each.position - reach, base: each.position + reach };
      }),
    );

  const legend = { orient: "top", offset: 30, columns: 4, title: series?.title || null };
  const tint = series ? {} : { color: firstColor(options) ?? INK };
  const color = series && channel(series, { legend });
  const shape = series && channel(series, { type: "nominal", legend, scale: { range: SHAPES } });
  const figures = ["Estimate", "Lower", "Upper"].map((title) => quantity(title.toLowerCase(), title));
  const summary = tooltip({ key: "label", title: "Row", type: "nominal" }, series, ...figures);
  const shared = { y: y("position"), color, tooltip: summary };
  const point = { type: "point", opacity: 1, clip: false, ...tint, ...(!series && { shape: "square" }) };
  const range = { ...shared, x: x("start"), x2: { field: "end" } };
  const at = { ...shared, x: x("estimate"), shape };
  return [
    { rows: points("estimate"), mark: { ...point, filled: true, size: { expr: "datum.area" } }, encoding: at },
    { rows: spans("estimate"), mark: { type: "rule", strokeWidth: 1.5, ...tint }, encoding: range },
    { rows: points("reference"), mark: { ...point, filled: false, size: 40, strokeWidth: 1.2 }, encoding: at },
    { rows: spans("prediction"), mark: { type: "rule", strokeWidth: 3, ...tint }, encoding: range },
    {
      rows: diamonds,
      mark: { type: "area", orient: "vertical", opacity: of("fitted").length > 0 ? 0.45 : 1, ...tint },
      encoding: {
        ...shared,
        x: x("start"),
        y: y("top"),
        y2: { field: "base" },
        detail: { field: "n", type: "nominal" },
      },
    },
    {
      rows: arrows,
      mark: { ...point, shape: "triangle-up", filled: true, size: 60, angle: { expr: "datum.turn" } },
      encoding: { ...shared, x: x("start") },
    },
  ];
}
