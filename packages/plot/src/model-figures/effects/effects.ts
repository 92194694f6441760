import type { ModelFit } from "@ogive/fit";
import { type At, effectCurves, inputNamed, settingOf } from "@ogive/fit/internal";
import { checkBoolean, checkOptions, formatNumber } from "@ogive/numeric/internal";
import { sizeFor } from "../../parts/categories.ts";
import { channel, free, keyed, optional, oriented, tooltip } from "../../parts/channels.ts";
import { draw, firstColor, type Layer, panelSize, sentence } from "../../parts/figure.ts";
import { CHART_OPTIONS, type ChartOptions, type ColumnName } from "../../parts/options.ts";
import { cellValue, isFactor, quantity, recordAt } from "../../parts/variables.ts";
import type { Plot } from "../../plot.ts";
import { warnOfManyPoints } from "../../spec/many-points.ts";
import { BLUE, MUTED } from "../../spec/theme.ts";
import { wrap } from "../../spec/wrap.ts";
import { intervalName } from "../interval-name.ts";
import { inEveryPanel, pointsLayer, rugLayer } from "./observed.ts";
import { variablesOf } from "./variables.ts";

/** The options of {@link effects}. A number in `color` or `facet` is shown at its 10th, 50th and 90th percentiles. */
export interface EffectsOptions<N extends string = string> extends ChartOptions<N> {
  /** The predictor along the axis. It may be left out if the model has only one. */
  x?: N;
  /** Values for any predictors, as in `marginalMeans`: `{ age: [40, 60], sex: "female" }`. */
  at?: At;
  /** The scale of the predictions; `"response"` by default. */
  type?: "response" | "link";
  /** The confidence level; 0.95 by default. */
  level?: number;
  /** Whether to draw the confidence band or bars; true by default. */
  band?: boolean;
  /** Whether to mark the observed values of a numeric `x` along the axis. By default, unless there are `points`. */
  rug?: boolean;
  /** Whether to draw the observed responses too. They are not adjusted for the other predictors. */
  points?: boolean;
  /** Puts the levels of a factor down the left. */
  horizontal?: boolean;
}

/**
 * What a fit predicts along one predictor, with a confidence band: a curve for a number, and a point for each level of
 * a factor. As in `marginalMeans`, other numbers are at their means and other factors are averaged over.
 *
 * @example
 * const fit = lm("mpg ~ wt * factor(am) + hp", await datasets.load("mtcars"));
 * await plot.effects(fit, { x: "wt", color: "am" }).save("weight.svg");
 */
export function effects<S, K extends string = never>(
  fit: ModelFit<unknown, number | [number, number], S>,
  options?: EffectsOptions<ColumnName<K, S>>,
): Plot;
export function effects(fit: ModelFit, options: EffectsOptions = {}): Plot {
  const known = ["x", "at", "type", "level", "band", "rug", "points", "horizontal", ...CHART_OPTIONS];
  checkOptions(options, known, "effects");
  const setting = settingOf(fit, options.type, "effects");
  const names = setting.inputs.map(({ name }) => name);
  if (options.x === undefined && names.length !== 1)
    throw new TypeError(`effects needs x, one of the model's predictors: ${names.join(", ") || "it has none"}.`);
  const { name } = inputNamed(setting, options.x ?? names[0], "x");
  const groups = (["color", "facet"] as const).flatMap((role) =>
    options[role] === undefined ? [] : inputNamed(setting, options[role], role).name,
  );
  const by = [...new Set(groups)].filter((each) => each !== name);
  const curves = effectCurves(setting, name, { ...options, by });
  if (curves.rows.every(({ estimate }) => !Number.isFinite(estimate)))
    throw new RangeError("effects has nothing to draw: the fit can estimate none of these predictions.");

  if (curves.isCurve && groups.includes(name)) throw new RangeError("color and facet cannot be x, which is a number.");
  const variables = variablesOf(setting, curves, options);
  const [x, color, facet] = variables;
  const horizontal = checkBoolean(options.horizontal ?? false, "horizontal");
  if (horizontal && !isFactor(x)) throw new TypeError("horizontal is for the levels of a factor, and x is a number.");

  const valueScale = horizontal ? "xScale" : "yScale";
  const scale = options[valueScale] ?? (curves.neutral === 1 ? "log" : "linear");
  const y = quantity("height", curves.title);
  const hasBand = checkBoolean(options.band ?? true, "band") && curves.rows.some(({ lower }) => Number.isFinite(lower));
  const shown = (value: number): unknown => {
    if (scale === "log" && value <= 0) throw new RangeError(`A log axis cannot show ${formatNumber(value)}.`);
    return cellValue(y, value);
  };
  const rows = curves.rows.map(({ estimate, lower, upper }, row) => ({
    ...recordAt(variables, row),
    height: shown(estimate),
    ...(hasBand && { lower: shown(lower), upper: shown(upper) }),
  }));
  const dodged = isFactor(x) && color?.key !== x.key ? color : undefined;
  const place = {
    x: isFactor(x) ? channel(x, { scale: { type: "band", paddingInner: dodged ? 0.3 : 0 } }) : free(x),
    xOffset: dodged && channel(dodged),
    y: free(y),
    color: optional(color),
  };
  const ends = hasBand ? [quantity("lower", "Lower"), quantity("upper", "Upper")] : [];

  const hasPoints = checkBoolean(options.points ?? false, "points");
  if (hasPoints && (curves.rows[0]!.outcome !== undefined || curves.neutral !== undefined))
    throw new TypeError(`points cannot be drawn, since the axis shows "${curves.title}" and not the response.`);
  if (hasPoints) warnOfManyPoints(setting.rows.length, "Leave out points.", options);
  const neutral: Layer = {
    rows: curves.neutral === undefined ? [] : [{ height: curves.neutral }],
    mark: { type: "rule", color: MUTED, strokeDash: [4, 3], tooltip: null, aria: false },
    encoding: { y: place.y },
  };
  const [range, centre] = isFactor(x)
    ? [
        { type: "rule", strokeWidth: 1.5, color: firstColor(options) ?? BLUE },
        { type: "point", filled: true, size: 60, opacity: 1 },
      ]
    : [
        { type: "area", fillOpacity: 0.16 },
        { type: "line", strokeWidth: 2 },
      ];
  const layers = [
    hasPoints && pointsLayer(setting, variables, place),
    inEveryPanel(neutral, facet),
    hasBand && {
      rows,
      mark: { ...range, tooltip: null, aria: false },
      encoding: { ...place, y: free(keyed(y, "lower")), y2: { field: "upper" } },
    },
    { rows, mark: centre, encoding: { ...place, tooltip: tooltip(color, x, y, ...ends) } },
    checkBoolean(options.rug ?? !hasPoints, "rug") && !isFactor(x) && inEveryPanel(rugLayer(setting, x), facet),
  ].map((layer) => layer && { ...layer, encoding: oriented(horizontal, layer.encoding) });

  const style = { ...options, facet: facet?.name, [valueScale]: scale };
  const slots = isFactor(x) ? x.levels.length * (dodged?.levels.length ?? 1) : 0;
  const size = isFactor(x) ? { ...sizeFor(slots, horizontal, style, horizontal ? 56 : 110) } : {};
  if (isFactor(x) && size.width) size.width = Math.max(size.width, Math.min(1200, 20 * x.levels.length));
  const interval = hasBand ? [`With ${intervalName(options.level ?? 0.95, "confidence intervals")}.`] : [];
  const note = [...interval, ...curves.notes].join(" ");
  const description = sentence(`Predictions of ${curves.title}`, x, color, facet);
  const chart = draw({ description, facet, size, layers }, style);
  return note ? chart.with({ notes: wrap(note, Math.max(480, panelSize(style, size).width)) } as never) : chart;
}
