import { max, min } from "@ogive/stats";
import { histogramEdges } from "@ogive/stats/internal";
import { wholeTicks } from "../spec/encoding.ts";
import type { Json } from "../spec/json.ts";
import { channel } from "./channels.ts";
import type { Layer } from "./figure.ts";
import { cellValue, type Factor, type Field, fromAxis, groupsOf, type Measure, quantity } from "./variables.ts";

/** The least and greatest of some positions, moved apart if they are the same. */
export function spanOf(values: Float64Array): [number, number] {
  const [low, high] = [min(values), max(values)];
  const half = low === high ? Math.max(0.5, Math.abs(low) * 1e-6) : 0;
  return [low - half, high + half];
}

type Axis = Field & Pick<Measure, "log">;

/** A position whose axis covers exactly `span`, which is in logarithms on a log axis, or else just what is drawn. */
export function spanning(field: Axis, span: readonly number[] | undefined): Json {
  const scale = {
    domain: span?.map((end) => fromAxis(field, end)),
    nice: false,
    zero: false,
    padding: span ? undefined : 0,
  };
  return channel(field, { scale, axis: { grid: false, ...wholeTicks(field.whole) } });
}

/** An unseen diagonal across each panel, which stretches free axes over that panel's own spans. */
export function stretching(
  x: Axis,
  y: Axis,
  panels: readonly { keys: Json; spans: readonly (readonly number[])[] }[],
): Pick<Layer, "rows" | "mark"> {
  const end = (axis: Axis, at: number): Json => ({ [axis.key]: cellValue(axis, fromAxis(axis, at)) });
  return {
    rows: panels.flatMap(({ keys, spans: [across, up] }) =>
      [0, 1].map((i) => ({ ...keys, ...end(x, across![i]!), ...end(y, up![i]!) })),
    ),
    mark: { type: "line", opacity: 0, tooltip: null, aria: false },
  };
}

/** The channels of a drawing that has its own geometry: `across` and `up` run from `-reach` to `reach`, with no axes. */
export function canvas(reach: number): Json {
  const hidden = { scale: { domain: [-reach, reach], nice: false }, axis: null };
  return { x: channel(quantity("across"), hidden), y: channel(quantity("up"), hidden) };
}

/** The channels that take a mark from one point of the canvas to another. */
export const SEGMENT: Json = { x2: { field: "across2" }, y2: { field: "up2" } };

export const CAPTION: Json = { text: { field: "caption", type: "nominal" } };

/** About `count` round steps that cover a span: the edges that Sturges' rule gives a sample of 2^(count - 1) values. */
export function roundValues(min: number, max: number, count: number): number[] {
  return histogramEdges({ n: 2 ** (count - 1), min, max, sd: NaN, iqr: NaN }, {});
}

/** Makes layers of guides, such as rings and their captions, which every panel repeats and no tooltip or screen reader names. */
export function guidesOn(
  plane: Json,
  facet: Factor | undefined,
): (guides: Json[], mark: Json, channels?: Json) => Layer {
  return (guides, mark, channels) => ({
    rows: groupsOf(facet).flatMap(({ keys }) => guides.map((row) => ({ ...keys, ...row }))),
    mark: { tooltip: null, aria: false, ...mark },
    encoding: { ...plane, ...channels },
  });
}
