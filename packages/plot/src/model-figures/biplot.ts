import { dataFrame } from "@ogive/data-frame";
import { counted, formatFigure } from "@ogive/display/internal";
import { checkChoice, checkInteger, checkSameLength, showValue } from "@ogive/numeric/internal";
import { pointMark } from "../charts/scatter.ts";
import { channel, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, type Layer, panelSize } from "../parts/figure.ts";
import {
  type AxesOptions,
  FIGURE_OPTIONS,
  type FigureOptions,
  SAMPLE_OPTIONS,
  type SampleOptions,
} from "../parts/options.ts";
import { isFactor, quantity, recordAt } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { ACCENT, INK, MUTED, SUBTITLE_COLOR } from "../spec/theme.ts";
import { LABEL_SIZE, wrap } from "../spec/wrap.ts";
import { captionLayer, notesLayer } from "./captions.ts";
import { placeLabels } from "./place-labels.ts";
import { rowValues, textsOf } from "./row-values.ts";

/** The options of {@link biplot}. */
export interface BiplotOptions extends FigureOptions, SampleOptions, Pick<AxesOptions, "xLabel" | "yLabel"> {
  /** The positions of the two components; `[0, 1]` by default. */
  components?: readonly [number, number];
  /** A value for each row of the data, shown by colour, such as `frame.col("species")`. */
  color?: Iterable<unknown>;
  /** The title of its legend. */
  colorLabel?: string;
  /** A name for each row of the data. Of more than 100, those furthest from the centre are written. */
  labels?: Iterable<unknown>;
  /** As in R. With 1 (the default) the arrows' angles show correlations, and with 0 the points keep their distances. */
  scale?: 0 | 1;
  /** The most arrows to draw, the longest first; 20 by default. */
  arrows?: number;
}

interface Matrix {
  readonly shape: readonly number[];
  get(row: number, column: number): number;
}

/** What `pca` or `factorAnalysis` gives. */
export type Components = {
  readonly names: readonly string[];
  readonly variances: readonly number[];
  readonly proportions: readonly number[];
  readonly scores: Matrix | null;
} & ({ readonly rotation: Matrix } | { readonly loadings: Matrix });

const MOST_LABELS = 100;
const SIDE = 440;
/** A name that needs more than two lines of this width gets a number, and is written under the plot. */
const NAME_WIDTH = 130;

/**
 * The rows as points and the variables as arrows, on two principal components or factors (Gabriel 1971). Both axes have
 * the same scale, so that angles are true.
 *
 * @example
 * const iris = await datasets.load("iris");
 * await plot.biplot(pca(iris.drop("Species"), { scale: true }), { color: iris.col("Species") }).save("iris.svg");
 */
export function biplot(result: Components, options: BiplotOptions = {}): Plot {
  const own = ["components", "color", "colorLabel", "labels", "scale", "arrows", "xLabel", "yLabel"];
  const known = [...own, ...FIGURE_OPTIONS, ...SAMPLE_OPTIONS];
  if (!Array.isArray(result?.proportions) || !("rotation" in result || "loadings" in result))
    throw new TypeError(`biplot takes a result of pca or factorAnalysis, not ${showValue(result)}.`);
  const { names, variances, proportions, scores } = result;
  const [isPca, loadings] = "rotation" in result ? [true, result.rotation] : [false, result.loadings];
  const length = scores?.shape[0] ?? 0;
  const { components = [0, 1], scale = 1, arrows: most = 20 } = options ?? {};
  if (variances.length < 2) throw new RangeError("biplot needs two components, but there is only one.");
  if (!Array.isArray(components) || components.length !== 2 || components[0] === components[1])
    throw new TypeError(`components must be two different positions, such as [0, 1], not ${showValue(components)}.`);
  const pair = components.map((k) => checkInteger(k, "Each of components", { min: 0, below: variances.length }));
  const isStandardized = checkChoice(scale, [0, 1], "scale") === 1 && isPca;
  const flat = pair.find((k) => !(variances[k]! > 1e-20 * variances[0]!));
  if (flat !== undefined) throw new RangeError(`Component ${flat} has no variance, so it cannot be drawn.`);
  const units = pair.map((k) => (isStandardized ? Math.sqrt(variances[k]!) : 1));
  const [xs, ys] = pair.map((k, i) => new Float64Array(length).map((_, row) => scores!.get(row, k) / units[i]!));
  const data = new ChartData("biplot", dataFrame({ xs: xs!, ys: ys! }), options, known);
  const drawn = length > 0 ? [...data.rowsToDraw([data.measure("xs", "x")], "bin the scores with hexbin")] : [];

  const shade = options.color === undefined ? undefined : rowValues(options.color, "color").shade()!;
  if (shade) checkSameLength((isFactor(shade) ? shade.ids : shade.values).length, length, "color", "the scores");
  const color = shade && { ...shade, title: options.colorLabel ?? (shade.title === "color" ? "" : shade.title) };
  const labels = options.labels === undefined ? undefined : textsOf(options.labels, "labels");
  if (labels) checkSameLength(labels.length, length, "labels", "the scores");

  const reach = ({ across, up }: { across: number; up: number }): number => Math.hypot(across, up);
  const points = drawn.map((row) => ({
    across: xs![row]!,
    up: ys![row]!,
    label: labels?.[row] ?? String(row),
    ...recordAt([color], row),
  }));
  const vectors = names
    .map((label, j) => ({
      label,
      across: loadings.get(j, pair[0]!) * units[0]!,
      up: loadings.get(j, pair[1]!) * units[1]!,
    }))
    .sort((a, b) => reach(b) - reach(a))
    .slice(0, checkInteger(most, "arrows", { min: 0 }));
  const furthest = points.reduce((far, point) => Math.max(far, reach(point)), 0);
  const stretch =
    furthest > 0 && vectors.length > 0 ? Number(((0.75 * furthest) / reach(vectors[0]!)).toPrecision(2)) : 1;
  const arrows = vectors.map(({ label, across, up }) => ({
    ...{ label, across: stretch * across, up: stretch * up, start: 0 },
    turn: (Math.atan2(across, up) * 180) / Math.PI,
  }));

  const extents = (["across", "up"] as const).map((key) =>
    [...points, ...arrows].reduce(([low, high], row) => [Math.min(low!, row[key]), Math.max(high!, row[key])], [0, 0]),
  );
  const spans = extents.map(([low, high]) => 1.25 * (high! - low!));
  const size = { width: SIDE, height: Math.round(SIDE * Math.min(1.2, Math.max(0.6, spans[1]! / spans[0]!))) };
  const { width, height } = panelSize({ ...options, color: undefined }, size);
  const perPixel = Math.max(spans[0]! / width, spans[1]! / height);
  const domains = extents.map(([low, high], i) =>
    [-1, 1].map((side) => (low! + high! + side * perPixel * (i ? height : width)) / 2),
  );
  const [x, y] = pair.map((k, i) => {
    const name = isPca ? `${isStandardized ? "Standardized " : ""}PC${k + 1}` : `Factor ${k + 1}`;
    return quantity(i ? "up" : "across", `${name} (${(100 * proportions[k]!).toFixed(1)}% of variance)`);
  });
  const place = {
    x: channel(x!, { scale: { domain: domains[0], nice: false }, axis: { grid: false } }),
    y: channel(y!, { scale: { domain: domains[1], nice: false }, axis: { grid: false } }),
  };
  const named = labels ? points.toSorted((a, b) => reach(b) - reach(a)).slice(0, MOST_LABELS) : [];
  const keyed = arrows.filter(({ label }) => wrap(label, NAME_WIDTH).length > 2).map(({ label }) => label);
  const shortened = (label: string): string => (keyed.includes(label) ? `[${keyed.indexOf(label) + 1}]` : label);
  const captions = placeLabels(
    [...arrows, ...named].map(({ label, across, up }, i) => ({
      ...{ lines: wrap(shortened(label), NAME_WIDTH), fontSize: i < arrows.length ? LABEL_SIZE : 10 },
      ...{ x: (across - domains[0]![0]!) / perPixel, y: (domains[1]![1]! - up) / perPixel },
      angle: i < arrows.length ? Math.atan2(-up, across) : -Math.PI / 2,
    })),
    width,
    height,
  ).map((caption, i) => {
    const { across, up } = arrows[i] ?? named[i - arrows.length]!;
    return { ...caption, across, up };
  });
  const ink = color ? INK : ACCENT;
  const guide = { type: "rule", color: MUTED, strokeDash: [4, 3], strokeWidth: 0.7, tooltip: null, aria: false };
  const name = { key: "label", title: "Name", type: "nominal" } as const;
  const layers: Layer[] = [
    {
      rows: points,
      mark: pointMark(3 * points.length),
      encoding: { ...place, color: optional(color), tooltip: tooltip(name, color, x, y) },
    },
    { rows: [{ across: 0 }], mark: guide, encoding: { x: place.x } },
    { rows: [{ up: 0 }], mark: guide, encoding: { y: place.y } },
    {
      rows: arrows,
      mark: { type: "rule", color: ink, strokeWidth: 1.3 },
      encoding: { ...place, x2: { field: "start" }, y2: { field: "start" }, tooltip: tooltip(name) },
    },
    {
      rows: arrows,
      mark: {
        type: "point",
        shape: "M0,0L0.6,2L-0.6,2Z",
        filled: true,
        opacity: 1,
        size: 80,
        color: ink,
        angle: { expr: "datum.turn" },
      },
      encoding: { ...place, tooltip: tooltip(name) },
    },
    captionLayer(captions.slice(arrows.length), place, { fontSize: 10, color: SUBTITLE_COLOR }),
    captionLayer(captions.slice(0, arrows.length), place, { color: ink }),
    notesLayer(
      keyed.map((label) => `${shortened(label)} ${label}`),
      { dx: 0, dy: 50, width },
    ),
  ];
  const notes = [
    data.note && `${data.note}.`,
    stretch !== 1 && `Arrows are scaled by ${formatFigure(stretch, 2)}.`,
    arrows.length > 0 && arrows.length < names.length && `The longest ${arrows.length} of ${names.length} are drawn.`,
  ];
  const description = `Biplot of ${counted(points.length, "row")} and ${counted(names.length, "variable")}.`;
  return draw(
    { description, size, layers, note: notes.filter(Boolean).join(" ") || undefined },
    { ...options, color: undefined },
  );
}
