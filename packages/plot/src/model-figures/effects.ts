import type { DataFrame } from "@ogive/data-frame";
import { floatVector, frameOf, makeTable, type NamedVector } from "@ogive/data-frame/internal";
import type { ModelFit } from "@ogive/fit";
import { type At, effectCurves, inputNamed, partOf, type Setting, settingOf } from "@ogive/fit/internal";
import { checkBoolean, checkOptions } from "@ogive/numeric/internal";
import { max, min } from "@ogive/stats";
import { pointMark } from "../charts/scatter.ts";
import { channel, free, keyed, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, type Layer, sentence } from "../parts/figure.ts";
import { CHART_OPTIONS, type ChartOptions, type ColumnName } from "../parts/options.ts";
import { cellValue, type Factor, isFactor, type Measure, quantity, recordAt } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { warnOfManyPoints } from "../spec/many-points.ts";
import { INK, MUTED } from "../spec/theme.ts";
import { BOTTOM, wrapped } from "./captions.ts";
import { intervalName } from "./forest/table.ts";
import { ratioAxis } from "./ratio-axis.ts";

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
}

const RUG_PLACES = 400;

/** One tick for each place along the axis that has any value. */
function rugLayer(x: Measure, values: Float64Array): Layer {
  const along = x.log ? values.map(Math.log) : values;
  const [low, step] = [min(along), (max(along) - min(along)) / RUG_PLACES];
  const places = new Map<number, number>();
  values.forEach((value, i) => value === value && places.set(Math.round((along[i]! - low) / step), value));
  return {
    rows: Array.from(places.values(), (value) => ({ [x.key]: cellValue(x, value) })),
    mark: { type: "rule", color: INK, opacity: 0.45, y2Offset: -7, tooltip: null, aria: false },
    encoding: { x: free(x), y: BOTTOM, y2: BOTTOM },
  };
}

/** The fitted rows, with those of the chart's groups whose levels they share. */
function observedRows(setting: Setting, variables: readonly (Measure | Factor)[]): Json[] {
  const response = partOf(setting.estimation, "observations")?.response;
  if (response?.length !== 1 || response[0]!.length !== setting.rows.length || setting.scale === "link")
    throw new TypeError("points needs a response of one number for each row, drawn on its own scale.");
  return Array.from(response[0]!, (value, row) => ({ ...recordAt(variables, row), height: value }));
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
  const known = ["x", "at", "type", "level", "band", "rug", "points", ...CHART_OPTIONS];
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

  const [outcome, hasOutcomes] = [`${names.join()} outcome`, curves.rows[0]!.outcome !== undefined];
  const roles = { color: options.color, facet: options.facet };
  const columns: NamedVector[] = [...curves.keys];
  if (hasOutcomes) {
    if (groups.length === 2)
      throw new RangeError("The response's levels need color or facet, so leave one of them out.");
    roles[roles.color === undefined ? "color" : "facet"] = outcome;
    const levels = [...new Set(curves.rows.map((row) => row.outcome!))];
    const ids = floatVector(Float64Array.from(curves.rows, (row) => levels.indexOf(row.outcome!)));
    columns.push([outcome, ids]);
  }
  const frame = frameOf(makeTable(columns)) as DataFrame;
  const data = new ChartData("effects", frame, { ...options, ...roles }, known);
  const x = curves.isCurve ? data.measure(name, "x", options.xScale) : data.factor(name, "x");
  const named = (role: "color" | "facet"): Factor | undefined => {
    const factor = data.optionalFactor(roles[role]);
    if (roles[role] !== outcome) return factor;
    const levels = [...new Set(curves.rows.map((row) => row.outcome!))];
    return { ...factor!, title: curves.response, levels };
  };
  const [color, facet] = [named("color"), named("facet")];
  const yScale = options.yScale ?? (curves.neutral === 1 ? "log" : "linear");
  const shown = (value: number): number | null =>
    Number.isFinite(value) && (yScale !== "log" || value > 0) ? value : null;
  const rows = curves.rows.map(({ estimate, lower, upper }, row) => ({
    ...recordAt([x, color, facet], row),
    height: shown(estimate),
    lower: shown(lower),
    upper: shown(upper),
  }));

  const hasBand = checkBoolean(options.band ?? true, "band") && rows.some(({ lower }) => lower !== null);
  const y = quantity("height", curves.title);
  const heights = rows.flatMap((row) => (hasBand ? [row.height, row.lower, row.upper] : [row.height]));
  const isRatioAxis = curves.neutral === 1 && yScale === "log" && !options.yLimits;
  const axis = isRatioAxis ? ratioAxis(min([...heights, 1]), max([...heights, 1]), 320) : undefined;
  const placing = {
    x: isFactor(x) ? channel(x) : free({ ...x, whole: undefined }),
    xOffset: isFactor(x) && color && color.key !== x.key ? channel(color) : undefined,
    color: optional(color),
  };
  const ends = { ...placing, y: free(keyed(y, "lower"), { axis }), y2: { field: "upper" } };
  const summary = tooltip(color, x, y, quantity("lower", "Lower"), quantity("upper", "Upper"));
  const centre = { ...placing, y: free(y, { axis }), tooltip: summary };

  const hasPoints = checkBoolean(options.points ?? false, "points");
  if (hasPoints && (hasOutcomes || curves.neutral !== undefined))
    throw new TypeError(`points cannot be drawn on an axis of ${curves.title.toLowerCase()}.`);
  const fitted = new ChartData("effects", frameOf(setting.table), {}, []);
  const observedX = { ...(isFactor(x) ? fitted.factor(name, "x") : fitted.measure(name, "x")), key: x.key };
  const shared = (role: "color" | "facet", drawn: Factor | undefined): Factor[] => {
    const own = hasPoints && drawn && { ...fitted.factor(roles[role], role), key: drawn.key };
    return own && own.levels.every((level) => drawn.levels.includes(level)) ? [own] : [];
  };
  const [pointColor, pointFacet] = [shared("color", color), shared("facet", facet)];
  const inPanels = (layer: Layer): Layer => ({
    ...layer,
    rows: facet?.levels.flatMap((level) => layer.rows.map((row) => ({ ...row, [facet.key]: level }))) ?? layer.rows,
  });
  const observed = hasPoints ? observedRows(setting, [observedX, ...pointColor, ...pointFacet]) : [];
  warnOfManyPoints(observed.length, "Leave out points.", options);
  const points: Layer = {
    rows: isFactor(x) ? observed.filter((row) => x.levels.includes(row[x.key] as string)) : observed,
    mark: { ...pointMark(10 * observed.length), opacity: 0.4, ...(pointColor.length === 0 && { color: MUTED }) },
    encoding: { ...(pointColor.length > 0 ? placing : { x: placing.x }), y: centre.y },
  };
  const layers = [
    pointFacet.length > 0 ? points : inPanels(points),
    curves.neutral !== undefined &&
      inPanels({
        rows: [{ height: curves.neutral }],
        mark: { type: "rule", color: MUTED, strokeDash: [4, 3], tooltip: null, aria: false },
        encoding: { y: centre.y },
      }),
    hasBand && {
      rows,
      mark: isFactor(x) ? { type: "bar", size: 1.5 } : { type: "area", fillOpacity: 0.16, tooltip: null, aria: false },
      encoding: ends,
    },
    {
      rows,
      mark: isFactor(x) ? { type: "point", filled: true, size: 60, opacity: 1 } : { type: "line", strokeWidth: 2 },
      encoding: centre,
    },
    checkBoolean(options.rug ?? !hasPoints, "rug") &&
      !isFactor(observedX) &&
      inPanels(rugLayer({ ...(x as Measure), whole: undefined }, observedX.values)),
  ];
  const interval = hasBand ? [`With ${intervalName(options.level ?? 0.95, "confidence intervals")}.`] : [];
  const note = wrapped([...interval, ...curves.notes].join(" "), 560);
  const description = sentence(`Predictions of ${curves.title}`, x, color, facet);
  const style = { ...options, ...roles, yScale };
  return draw({ description, facet, layers }, style).with({ notes: note.filter(Boolean) } as never);
}
