import { formatCount } from "@ogive/display/internal";
import { checkNumber, showValue } from "@ogive/numeric/internal";
import { prettyEdges } from "@ogive/stats/internal";
import type { Layer } from "../parts/figure.ts";
import type { Json } from "../spec/json.ts";
import { LINE_HEIGHT, wrap } from "../spec/wrap.ts";
import { BOTTOM, type Caption, captionLayer, LEFT, widthOf } from "./captions.ts";

/** A survival curve, as its line of the table needs it. */
export interface RiskLine {
  /** Its levels of the chart's colour and facet. */
  readonly keys: Json;
  readonly label: string;
  readonly steps: readonly { readonly time: number; readonly atRisk: number }[];
}

/** From the panel's bottom edge, past the axis and its title. */
const TABLE_TOP = 56;
const LABEL_WIDTH = 200;

/**
 * Whether a curve lists every time at which someone left, and nobody entered late. Only then does it tell how many were
 * at risk between its times.
 */
export function listsEveryExit(steps: readonly { atRisk: number; events: number; survival: number | null }[]): boolean {
  return steps.every(({ atRisk, events, survival }, i) => {
    const { survival: before = 1, atRisk: earlier = Infinity } = steps[i - 1] ?? {};
    return atRisk < earlier && Math.abs((survival ?? NaN) - (before ?? NaN) * (1 - events / atRisk)) < 1e-9;
  });
}

/** The times that `riskTable` lists, or round ones within the axis. */
export function riskTimes(
  given: unknown,
  [low, high]: readonly [number, number],
  width: number,
  log: boolean,
): number[] {
  if (given !== true) {
    if (!Array.isArray(given) || given.length === 0)
      throw new TypeError(`riskTable must be true, false or a list of times, not ${showValue(given)}.`);
    return [...new Set(given.map((time) => checkNumber(time, "Each of riskTable", log ? { above: 0 } : {})))];
  }
  if (!(high > low)) return [low];
  if (log && high > 20 * low) {
    const first = Math.ceil(Math.log10(low));
    return Array.from({ length: Math.floor(Math.log10(high)) - first + 1 }, (_, i) => Number(`1e${first + i}`));
  }
  return prettyEdges(low, high, Math.max(4, Math.round(width / 90))).filter((time) => time >= low && time <= high);
}

/** Each label's lines and its distance under the panel, and that of the table's end. */
function layOut(labels: readonly string[]): { places: Map<string, { text: string[]; dy: number }>; end: number } {
  let top = TABLE_TOP + LINE_HEIGHT;
  const places = new Map(
    labels.map((label) => {
      const text = wrap(label, LABEL_WIDTH);
      top += 4 + text.length * LINE_HEIGHT;
      return [label, { text, dy: top - (text.length * LINE_HEIGHT) / 2 }];
    }),
  );
  return { places, end: top };
}

/** How far below the axis's title something must start to be clear of the table. */
export function riskTableDepth(labels: readonly string[]): number {
  return layOut(labels).end - TABLE_TOP + 2 * LINE_HEIGHT;
}

/** The number at risk in each group at each time, written under the axis. `labels` has every group of every panel. */
export function riskTableLayers(
  lines: readonly RiskLine[],
  times: readonly number[],
  labels: readonly string[],
  { x, color, facetKey }: { x: Json; color: Json | undefined; facetKey: string | undefined },
): Layer[] {
  const { places } = layOut(labels);
  const counts = lines.flatMap(({ keys, label, steps }) =>
    times.map((at): Caption => {
      // Nobody leaves between the times of a curve.
      const count = steps.find(({ time }) => time >= at)?.atRisk ?? 0;
      return {
        named: { ...keys, [x.field as string]: at },
        lines: [formatCount(Math.round(count))],
        dy: places.get(label)!.dy,
        align: "center",
      };
    }),
  );
  const edge = -10 - widthOf(counts.flatMap((count) => count.lines)) / 2;
  const keyWidth = color ? 20 : 0;
  const names = lines.map(({ keys, label }): Caption => {
    const { text, dy } = places.get(label)!;
    return { named: keys, lines: text, dx: edge - keyWidth, dy, align: "right" };
  });
  const left = edge - keyWidth - widthOf(names.flatMap((name) => name.lines));
  const panels = new Map(
    lines.map(({ keys }) => [facetKey && keys[facetKey], facetKey ? { [facetKey]: keys[facetKey] } : {}]),
  );
  const headings = Array.from(panels.values(), (keys) => ({
    named: keys,
    lines: ["Number at risk"],
    dx: left,
    dy: TABLE_TOP + 6,
    bold: true,
  }));
  const swatches: Layer = {
    rows: color ? lines.map(({ keys, label }) => ({ ...keys, offset: places.get(label)!.dy })) : [],
    mark: {
      ...{ type: "rule", strokeWidth: 2.5, clip: false, tooltip: null, aria: false },
      ...{ xOffset: edge - 14, x2Offset: edge, yOffset: { expr: "datum.offset" } },
    },
    encoding: { x: LEFT, x2: LEFT, y: BOTTOM, color },
  };
  return [
    captionLayer([...headings, ...names], { x: LEFT, y: BOTTOM }),
    swatches,
    captionLayer(counts, { x, y: BOTTOM }),
  ];
}
