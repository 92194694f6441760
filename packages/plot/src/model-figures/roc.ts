import { formatFigure } from "@ogive/display/internal";
import { checkBoolean, checkChoice, checkOptions, quoted, showValue } from "@ogive/numeric/internal";
import type { Roc } from "@ogive/stats";
import { channel, tooltip } from "../parts/channels.ts";
import { draw, type Layer } from "../parts/figure.ts";
import { AXES_OPTIONS, type AxesOptions } from "../parts/options.ts";
import { type Field, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { isPlain, type Json } from "../spec/json.ts";
import { MUTED } from "../spec/theme.ts";
import { BOTTOM, captionLayer, RIGHT, widthOf } from "./captions.ts";
import { intervalName } from "./interval-name.ts";

/** The options of {@link roc}. */
export interface RocPlotOptions extends Omit<AxesOptions, "xScale" | "yScale"> {
  /** Whether to mark the threshold with the largest sum of sensitivity and specificity. */
  best?: boolean;
}

type Curve = Pick<Roc, "curve" | "auc" | "confInt" | "level" | "best">;

/** No point that is left out of a curve lies further than this along it from one that is kept. */
const RESOLUTION = 0.001;
const LEGEND_WIDTH = 400;

function isCurve(value: unknown): value is Curve {
  return typeof value === "object" && value !== null && "curve" in value && "auc" in value;
}

function pointsOf({ curve }: Curve, series: string): Json[] {
  const [found, cleared, thresholds] = (["sensitivity", "specificity", "threshold"] as const).map((name) =>
    curve.col(name).toArray(),
  );
  const cell = (i: number): number => Math.floor((found![i]! + 1 - cleared![i]!) / RESOLUTION);
  const rows: Json[] = [];
  for (let i = curve.nrow - 1; i >= 0; i--) {
    if (cell(i) === cell(i - 1) && cell(i) === cell(i + 1)) continue;
    const threshold = Number.isFinite(thresholds![i]) ? thresholds![i] : null;
    rows.push({ series, across: 1 - cleared![i]!, up: found![i], threshold });
  }
  return rows;
}

function areaInWords({ auc, confInt, level }: Curve): string {
  const interval = confInt.every(Number.isFinite) && confInt.map((end) => end.toFixed(3)).join(" to ");
  return `AUC ${auc.toFixed(3)}${interval ? ` (${intervalName(level)} ${interval})` : ""}`;
}

/**
 * The curve of a result of `roc`, with its area and the diagonal of chance. A list or a record of results gets a
 * colour for each.
 *
 * @example
 * const { roc } = await import("ogive");
 * const cars = await datasets.load("mtcars");
 * await plot.roc(roc(cars, { observed: "am", score: "mpg" }), { best: true }).save("gearbox.svg");
 */
export function roc(
  curves: Curve | readonly Curve[] | Readonly<Record<string, Curve>>,
  options: RocPlotOptions = {},
): Plot {
  checkOptions(options, ["best", ...AXES_OPTIONS.filter((name) => !name.endsWith("Scale"))], "roc");
  const isOne = isCurve(curves);
  const listed = Array.isArray(curves) ? curves.map((each, i) => [`Curve ${i + 1}`, each]) : [];
  const named = (isOne ? [["", curves]] : isPlain(curves) ? Object.entries(curves) : listed) as [string, Curve][];
  if (named.length === 0)
    throw new TypeError(`plot.roc takes what roc(observed, score) gives, or several, not ${showValue(curves)}.`);
  for (const [name, result] of named) {
    if (!isCurve(result)) throw new TypeError(`${quoted(name)} must be a result of roc, not ${showValue(result)}.`);
    if (Number.isNaN(result.auc)) throw new RangeError("roc has nothing to draw: the curve rests on missing values.");
  }
  const levels = named.map(([name, result]) => `${name}: ${areaInWords(result)}`);
  const series: Field | undefined = isOne ? undefined : { key: "series", title: "Curve", type: "nominal", levels };
  const [x, y] = [quantity("across", "1 − specificity"), quantity("up", "Sensitivity")];
  const unit = {
    scale: { domain: [0, 1] },
    axis: { tickCount: 5, labelFlush: false },
  };
  const place = { x: channel(x, unit), y: channel(y, unit) };
  // A label with a limit is not wrapped.
  const isShort = widthOf(levels) <= LEGEND_WIDTH;
  const legend = {
    title: null,
    labelLimit: isShort ? 2 * LEGEND_WIDTH : undefined,
    symbolType: "stroke",
    orient: "bottom",
    direction: "vertical",
  };
  const color = series && channel(series, { legend });
  const encoding = { ...place, color, tooltip: tooltip(series, quantity("threshold", "Threshold"), y, x) };
  const best = (checkBoolean(options.best ?? false, "best") ? named : []).map(([, { best }], i) => ({
    ...{ series: levels[i], across: 1 - best.specificity, up: best.sensitivity },
    threshold: Number.isFinite(best.threshold) ? best.threshold : null,
  }));
  const layers: (Layer | false)[] = [
    {
      rows: named.flatMap(([, result], i) => pointsOf(result, levels[i]!)),
      mark: { type: "line", strokeWidth: 2, order: false },
      encoding,
    },
    {
      rows: [0, 1].map((end) => ({ across: end, up: end })),
      mark: { type: "line", color: MUTED, strokeDash: [4, 3], strokeWidth: 1, tooltip: null, aria: false },
      encoding: place,
    },
    { rows: best, mark: { type: "point", filled: true, size: 70, opacity: 1 }, encoding },
    captionLayer(
      best.map(({ across, up, threshold }) => ({
        across,
        up,
        dx: 7,
        dy: 11,
        lines: [threshold === null ? "" : formatFigure(threshold, 3)],
      })),
      place,
    ),
    isOne && captionLayer([{ lines: [areaInWords(curves)], dx: -8, dy: -14, align: "right" }], { x: RIGHT, y: BOTTOM }),
  ];
  const names = named.map(([name]) => name);
  const levelOf = (name: string): string => levels[names.indexOf(checkChoice(name, names, "A name in colors"))]!;
  const colors = isPlain(options.colors)
    ? Object.fromEntries(Object.entries(options.colors).map(([name, color]) => [levelOf(name), color]))
    : options.colors;
  const description = `ROC curve. ${isOne ? areaInWords(curves) : levels.join("; ")}.`;
  return draw({ description, size: { width: 340, height: 340 }, layers }, { ...options, colors });
}
