import { normalQuantile } from "@ogive/numeric";
import { checkBoolean, checkNumber, checkOptions, showValue } from "@ogive/numeric/internal";
import type { ModelFit } from "@ogive/fit";
import { max, min } from "@ogive/stats";
import { channel, tooltip } from "../parts/channels.ts";
import { limitsOf } from "../parts/axes.ts";
import { draw, type Layer, panelSize } from "../parts/figure.ts";
import { AXES_OPTIONS, type AxesOptions } from "../parts/options.ts";
import { quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { INK, MUTED, SUBTITLE_COLOR } from "../spec/theme.ts";
import { wrap } from "../spec/wrap.ts";
import { captionLayer } from "./captions.ts";
import { intervalName } from "./interval-name.ts";
import { hasModerators, isMetaAnalysis } from "./meta-analysis.ts";
import { placeLabels } from "./place-labels.ts";

/** The options of {@link funnel}. */
export interface FunnelOptions extends Omit<AxesOptions, "xScale" | "yScale" | "yLimits"> {
  /** Draws the exponentials, such as odds ratios, on a log axis. */
  exponentiate?: boolean;
  /** The share of studies that the funnel would hold with no bias or heterogeneity; by default the fit's `level`. */
  level?: number;
  /** Whether to shade where a study's own p-value is from 0.1 to 0.05 and from 0.05 to 0.01 (Peters and others 2008). */
  contours?: boolean;
  /** Whether to write the studies' names. */
  labels?: boolean;
}

const CONTOURS = [
  { from: 0.1, to: 0.05, opacity: 0.35 },
  { from: 0.05, to: 0.01, opacity: 0.15 },
];

/**
 * Each study of a meta-analysis against its standard error, in the funnel around the pooled effect. With moderators it
 * shows the residuals.
 *
 * @example
 * const trials = dataFrame({ effect: [0.1, 0.5, 0.3, 0.9], se: [0.1, 0.3, 0.15, 0.4] });
 * await plot.funnel(metaAnalysis(trials, { estimate: "effect", stdError: "se" })).save("funnel.svg");
 */
export function funnel(fit: ModelFit, options: FunnelOptions = {}): Plot {
  const shared = AXES_OPTIONS.filter((name) => !["xScale", "yScale", "yLimits"].includes(name));
  checkOptions(options, ["exponentiate", "level", "contours", "labels", ...shared], "funnel");
  if (!isMetaAnalysis(fit)) throw new TypeError(`funnel takes a result of metaAnalysis, not ${showValue(fit)}.`);
  const isRatio = checkBoolean(options.exponentiate ?? false, "exponentiate");
  const level = checkNumber(options.level ?? fit.level, "level", { above: 0, below: 1 });
  const [isRegression, hasContours] = [hasModerators(fit), checkBoolean(options.contours ?? false, "contours")];
  if (isRegression && hasContours) throw new RangeError("contours are for the studies' own estimates, not residuals.");
  const studies = fit.studies.toRows();
  const effects = isRegression ? fit.residuals : Float64Array.from(studies, ({ estimate }) => estimate);
  const centre = isRegression ? 0 : fit.estimation.estimates[0]!;
  const widest = 1.08 * max(studies.map(({ stdError }) => stdError));
  const reachAt = (alpha: number): number => -normalQuantile(alpha / 2) * widest;
  const show = (value: number): number => (isRatio ? Math.exp(value) : value);
  const ends = [-1, 1].map((side) => centre + side * reachAt(1 - level));
  const all = [...effects, ...ends, ...(hasContours ? [-reachAt(0.01), reachAt(0.01)] : [])];
  const margin = 0.04 * (max(all) - min(all));
  const style = { ...options, xScale: isRatio ? "log" : "linear" } as const;
  const domain = limitsOf(style, "x") ?? ([show(min(all) - margin), show(max(all) + margin)] as const);
  const { width, height } = panelSize(options);

  const name = isRatio ? "Ratio" : "Estimate";
  const [x, y] = [
    quantity("across", isRegression ? `Residual${isRatio ? " ratio" : ""}` : name),
    quantity("up", "Standard error"),
  ];
  const place = {
    x: channel(x, {
      scale: { domain, nice: false },
      axis: { grid: false },
    }),
    y: channel(y, { scale: { domain: [widest, 0], nice: false }, stack: null }),
  };
  const points = studies.map(({ label, stdError }, i) => ({ label, across: show(effects[i]!), up: stdError }));
  const apart = { detail: { field: "n", type: "nominal" } };
  const rays = (bases: number[], style: object): Layer => ({
    rows: bases.flatMap((base, n) => [
      { n, across: show(centre), up: 0 },
      { n, across: show(base), up: widest },
    ]),
    mark: { type: "line", color: INK, strokeWidth: 1, tooltip: null, aria: false, ...style },
    encoding: { ...place, ...apart },
  });
  const shades = (hasContours ? CONTOURS : []).map(({ from, to, opacity }): Layer => ({
    rows: [-1, 1].flatMap((n) => [
      { n, across: show(0), end: show(0), up: 0 },
      { n, across: show(n * reachAt(from)), end: show(n * reachAt(to)), up: widest },
    ]),
    mark: { type: "area", orient: "horizontal", color: MUTED, opacity, tooltip: null, aria: false },
    encoding: { ...place, ...apart, x2: { field: "end" } },
  }));
  const along = (value: number): number => (isRatio ? Math.log(value) : value);
  const named = checkBoolean(options.labels ?? false, "labels") ? points : [];
  const wanted = named.map(({ label, across, up }) => ({
    ...{ lines: wrap(label, 150), fontSize: 10, angle: across < show(centre) ? Math.PI : 0 },
    x: (width * (along(across) - along(domain[0]))) / (along(domain[1]) - along(domain[0])),
    y: (height * up) / widest,
  }));
  const captions = placeLabels(wanted, width, height).map((caption, i) => ({ ...named[i], ...caption }));
  const summary = tooltip({ key: "label", title: "Study", type: "nominal" }, x, y);
  const layers = [
    {
      rows: points,
      mark: { type: "point", filled: true, size: 50, opacity: 0.9 },
      encoding: { ...place, tooltip: summary },
    },
    ...shades,
    rays([centre], {}),
    rays(ends, { strokeDash: [4, 3] }),
    captionLayer(captions, place, { fontSize: 10, color: SUBTITLE_COLOR }),
  ];
  const contours = hasContours ? " Inner shade: p from 0.1 to 0.05; outer: to 0.01." : "";
  const note = `Dashed: ${intervalName(level, "limits")}.${contours}`;
  return draw({ description: `Funnel plot of ${studies.length} studies.`, layers, note }, style);
}
