import type { DataFrame } from "@ogive/data-frame";
import { counted } from "@ogive/display/internal";
import { checkBoolean, warn } from "@ogive/numeric/internal";
import { kaplanMeier, type KaplanMeierOptions, max, min, type SurvivalRow } from "@ogive/stats";
import { eventIndicators } from "@ogive/stats/internal";
import { listsEveryExit, riskTableDepth, riskTableLayers, riskTimes } from "../model-figures/risk-table.ts";
import { apart, channel, keyed, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { limitsOf } from "../parts/axes.ts";
import { draw, panelSize, sentence } from "../parts/figure.ts";
import { CHART_OPTIONS, type ChartOptions, type SeriesOptions, type ColumnName } from "../parts/options.ts";
import { groupsOf, type Measure, quantity, valuesIn } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { warnOfManyPoints } from "../spec/many-points.ts";
import { wholeTicks } from "../spec/encoding.ts";

/** The options of {@link survival}. */
export interface SurvivalOptions<N extends string = string>
  extends ChartOptions<N>, SeriesOptions<N>, Pick<KaplanMeierOptions, "level" | "interval"> {
  /** The time of each event or censoring. */
  time: N;
  /** True or 1 where the event happened, and false or 0 where the time is censored, or 2 and 1. By default all happened. */
  event?: N;
  /** Whether to shade the confidence band; true by default. */
  band?: boolean;
  /** Whether to put a cross at each censored time; true by default. */
  censorMarks?: boolean;
  /** Writes the number at risk in each group under the axis: at round times if true, or at those of a list. */
  riskTable?: boolean | readonly number[];
}

const STRETCHES = 600;
const SPLITS = ["color", "facet", "group"] as const;

type CurveRow = Omit<SurvivalRow, "survival"> & { survival: number | null };

function holdsCurves(frame: DataFrame, options: Partial<SurvivalOptions>): boolean {
  const names = ["time", "atRisk", "events", "survival"];
  return options?.time === undefined && names.every((name) => frame?.names?.includes(name));
}

/** The columns before an estimate's `time` tell its curves apart, which would otherwise be drawn as one line. */
function withGroupsApart(frame: DataFrame, options: Partial<SurvivalOptions>): Partial<SurvivalOptions> {
  if (!holdsCurves(frame, options)) return options;
  const unused = frame.names
    .slice(0, frame.names.indexOf("time"))
    .filter((name) => SPLITS.every((channel) => options[channel] !== name) && new Set(frame.col(name)).size > 1);
  const free = SPLITS.filter((channel) => options[channel] === undefined);
  return { ...options, ...Object.fromEntries(free.slice(0, unused.length).map((channel, i) => [channel, unused[i]])) };
}

/** As in `kaplanMeier`, a row whose group is missing is in no curve. */
function withKnownGroups(frame: DataFrame, options: Partial<SurvivalOptions>): [DataFrame, note: string | undefined] {
  const names = [...new Set(SPLITS.map((channel) => options[channel]))].filter((name) => name !== undefined);
  const known = names.length > 0 && frame.nrow > 0 ? frame.dropMissing(...names) : frame;
  if (known.nrow === frame.nrow) return [frame, undefined];
  const columns = names.filter((name) => frame.dropMissing(name).nrow < frame.nrow).join(" or ");
  if (known.nrow === 0) throw new RangeError(`survival has nothing to draw: every row lacks ${columns}.`);
  const note = `Left out ${counted(frame.nrow - known.nrow, "row")} with no value of ${columns}.`;
  warn(options, "missing-values", note);
  return [known, note];
}

/** Of the rows within each of `STRETCHES` equal spans of time, the first and the last. */
function thinned(rows: Json[], { key, log }: Measure, limits: readonly number[] | undefined): Json[] {
  if (rows.length <= 2 * STRETCHES) return rows;
  const along = (time: unknown): number => (log ? Math.log(time as number) : (time as number));
  const [first, last] = [rows[0]![key], rows.at(-1)![key]].map(along) as [number, number];
  const [low, high] = limits?.map(along).sort((a, b) => a - b) ?? [first, last];
  const stretch = (i: number): number =>
    Math.max(-1, Math.min(STRETCHES + 1, Math.floor((STRETCHES * (along(rows[i]?.[key]) - low!)) / (high! - low!))));
  return rows.filter((_, i) => stretch(i) !== stretch(i - 1) || stretch(i) !== stretch(i + 1));
}

/**
 * Kaplan-Meier curves, one for each group, with confidence bands, a cross at each censored time and, if asked, a table
 * of the numbers at risk.
 *
 * @example
 * const trial = dataFrame({ weeks: [3, 5, 5, 8, 12, 15], relapsed: [1, 1, 0, 1, 0, 1] });
 * await plot.survival(trial, { time: "weeks", event: "relapsed" }).save("relapse.svg");
 */
export function survival<S, K extends string = never>(
  data: DataFrame<S>,
  options: Partial<SurvivalOptions<ColumnName<K, S>>> & ({ time: string } | (S extends CurveRow ? object : never)),
): Plot;
/** The curves of a result of `kaplanMeier`, or of a Cox model's `survival`. The column of any groups gives the colours. */
export function survival<S extends CurveRow>(estimate: DataFrame<S>): Plot;
export function survival(whole: DataFrame, given: Partial<SurvivalOptions> = {}): Plot {
  const options = withGroupsApart(whole, given);
  const known = ["time", "event", "group", "band", "censorMarks", "riskTable", "level", "interval", ...CHART_OPTIONS];
  new ChartData("survival", whole, options, known).groupings();
  const [frame, note] = withKnownGroups(whole, options);
  const data = new ChartData("survival", frame, options, known);
  const isEstimate = holdsCurves(frame, options);
  const time = data.measure(isEstimate ? "time" : options.time, "time", options.xScale);
  const event =
    options.event === undefined ? undefined : eventIndicators(data.measure(options.event, "event").values, "event");
  const { color, facet } = data.groupings();
  const series = data.optionalFactor(options.group);
  const { level, interval } = options;
  const all = isEstimate ? (frame.toRows() as SurvivalRow[]) : [];
  const height = (value: number | null): number | null => (options.yScale === "log" && value === 0 ? null : value);
  const limits = limitsOf(options, "x");
  const curves = groupsOf(facet, color, series).map((group) => {
    const [steps, censored]: [Json[], Json[]] = [[], []];
    const table = isEstimate
      ? group.rows
        ? Array.from(group.rows, (row) => all[row]!)
        : all
      : kaplanMeier(valuesIn(group, time.values), event && valuesIn(group, event), { level, interval }).toRows();
    if (table.length > 0 && !time.log)
      steps.push({
        ...group.keys,
        [time.key]: Math.min(0, table[0]!.time),
        survival: 1,
        lower: 1,
        upper: 1,
        atRisk: table[0]!.atRisk,
      });
    table.forEach(({ atRisk, events, ...row }, i) => {
      // Where the curve falls to zero it has no interval, so the band closes there.
      const [lower, upper] = [height(row.lower ?? row.survival), height(row.upper ?? row.survival)];
      // A log axis has no zero to fall to, so the last step runs on until the time of the fall.
      if (height(row.survival) === null && (i > 0 || !time.log)) steps.push({ ...steps.at(-1)!, [time.key]: row.time });
      steps.push({ ...group.keys, [time.key]: row.time, survival: height(row.survival), lower, upper, atRisk });
      if (atRisk - events > (table[i + 1]?.atRisk ?? 0)) censored.push(steps.at(-1)!);
    });
    const label = [...new Set([color?.key, series?.key])].flatMap((key) => (key ? group.keys[key] : [])).join(", ");
    return {
      keys: group.keys,
      label,
      steps: table,
      line: thinned(steps, time, limits),
      marks: thinned(censored, time, limits),
    };
  });
  const [steps, censored] = [curves.flatMap(({ line }) => line), curves.flatMap(({ marks }) => marks)];
  warnOfManyPoints(steps.length, "Round the times first.", options);
  const y = quantity("survival", "Survival");
  const scale = options.yScale === "log" ? {} : { scale: { domain: [0, 1] } };
  const { riskTable = false } = options;
  if (riskTable !== false && isEstimate && !curves.every(({ steps }) => listsEveryExit(steps)))
    throw new RangeError("These curves do not tell how many were at risk at any time. For a riskTable, pass the data.");
  const reach = [time.log ? min(time.values) : Math.min(0, min(time.values)), max(time.values)] as const;
  const span = (limits?.toSorted((a, b) => a - b) as [number, number] | undefined) ?? reach;
  const times = riskTable === false ? [] : riskTimes(riskTable, span, panelSize(options).width, time.log);
  const ticks = times.length > 0 && {
    axis: { values: times, labelFlush: false, labelOverlap: false, tickCount: 100, format: ",.12~r" },
    scale: { domain: [Math.min(reach[0], ...times), Math.max(reach[1], ...times)], nice: false },
  };
  const placing = {
    x: channel(time, ticks || { axis: wholeTicks(time.whole && "numbers") }),
    y: channel(y, scale),
    color: optional(color),
    detail: apart(series),
  };
  const encoding = { ...placing, tooltip: tooltip(color, series, time, y, quantity("atRisk", "At risk")) };
  const layers = [
    { rows: steps, mark: { type: "line", interpolate: "step-after" }, encoding },
    checkBoolean(options.band ?? true, "band") && {
      rows: steps,
      mark: { type: "area", interpolate: "step-after", fillOpacity: 0.14, tooltip: null, aria: false },
      encoding: { ...placing, y: channel(keyed(y, "lower"), scale), y2: { field: "upper" } },
    },
    checkBoolean(options.censorMarks ?? true, "censorMarks") && {
      rows: censored,
      mark: { type: "point", shape: "M-1,0H1M0,-1V1", size: 90, strokeWidth: 1.5, opacity: 1 },
      encoding: { ...encoding, color: optional(color, { legend: { symbolType: "stroke" } }) },
    },
  ];
  const listed = times.filter((at) => !limits || (at >= span[0] && at <= span[1]));
  const channels = { x: placing.x, color: placing.color, facetKey: facet?.key };
  const labels = series ? [...new Set(curves.map(({ label }) => label))] : (color?.levels ?? [""]);
  const table = ticks ? riskTableLayers(curves, listed, labels, channels) : [];
  const description = sentence(`Survival over ${time.title}`, color, facet);
  const drawn = draw({ description, facet, layers: [...layers, ...table], note }, options);
  const offset = ticks && options.legend === "bottom" && !facet && riskTableDepth(labels);
  const chart = offset ? drawn.with({ config: { legend: { offset } } }) : drawn;
  return ticks && facet ? chart.with({ resolve: { axis: { x: "independent", y: "independent" } } }) : chart;
}
