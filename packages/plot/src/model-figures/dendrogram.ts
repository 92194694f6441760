import { counted, formatCount } from "@ogive/display/internal";
import { checkBoolean, checkInteger, checkOptions, checkSameLength, showValue } from "@ogive/numeric/internal";
import type { ClusterTree } from "@ogive/stats";
import { channel, oriented, tooltip } from "../parts/channels.ts";
import { draw, firstColor, type Layer } from "../parts/figure.ts";
import { FIGURE_OPTIONS, type FigureOptions } from "../parts/options.ts";
import { type Field, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { INK, MUTED } from "../spec/theme.ts";
import { LINE_HEIGHT, wrap } from "../spec/wrap.ts";
import { BOTTOM, type Caption, captionLayer, RIGHT, widthOf } from "./captions.ts";
import { textsOf } from "./row-values.ts";

/** The options of {@link dendrogram}. */
export interface DendrogramOptions extends FigureOptions {
  /** Whether to number the clusters' colours above the plot; true by default. */
  legend?: boolean;
  /** Colours the clusters that `tree.cut` gives, by their number or by a height, as in `{ k: 3 }`. */
  cut?: { k: number; height?: undefined } | { height: number; k?: undefined };
  /** A name for each row that was clustered, or false for none. By default the tree's own, or the rows' positions. */
  labels?: Iterable<unknown> | false;
  /** Whether the leaves go down the page, so that their names lie flat. By default, if they have names. */
  horizontal?: boolean;
  /** The most leaves to draw; 100 by default. A larger tree shows its last merges, and the number of rows in each leaf. */
  leaves?: number;
}

type Tree = Pick<ClusterTree, "merges" | "heights" | "labels" | "linkage" | "metric" | "n" | "omitted" | "cut">;

const LABEL_WIDTH = 260;

/** The nodes at the tips of the merges from `firstStep` on, from left to right. */
function tipsOf(merges: Tree["merges"], rowCount: number, firstStep: number): number[] {
  const [tips, waiting] = [[] as number[], [rowCount + merges.length - 1]];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop())
    if (node < rowCount + firstStep) tips.push(node);
    else waiting.push(...merges[node - rowCount]!.toReversed());
  return tips;
}

/**
 * The tree of a hierarchical clustering, with each merge at its height.
 *
 * @example
 * const states = await datasets.load("USArrests");
 * const tree = hclust(scale(states.drop("state")).values, { linkage: "ward" });
 * await plot.dendrogram(tree, { labels: states.col("state"), cut: { k: 4 } }).save("states.svg");
 */
export function dendrogram(tree: Tree, options: DendrogramOptions = {}): Plot {
  checkOptions(options, ["cut", "labels", "horizontal", "leaves", ...FIGURE_OPTIONS], "dendrogram");
  if (!Array.isArray(tree?.merges)) throw new TypeError(`dendrogram takes a result of hclust, not ${showValue(tree)}.`);
  const { merges, heights, n, omitted } = tree;
  if (merges.length === 0) throw new RangeError("dendrogram has nothing to draw: the tree has one leaf.");
  checkBoolean(options.legend ?? true, "legend");
  const rowCount = n + omitted;
  const names = options.labels ? textsOf(options.labels, "labels") : tree.labels;
  if (names) checkSameLength(names.length, rowCount, "labels", "the data that were clustered");
  const horizontal = checkBoolean(options.horizontal ?? (names !== null && options.labels !== false), "horizontal");
  const firstStep = Math.max(0, n - checkInteger(options.leaves ?? 100, "leaves", { min: 2 }));

  const sizes = new Array<number>(rowCount).fill(1);
  const clusters = options.cut === undefined ? sizes.map(() => NaN) : [...tree.cut(options.cut)];
  for (const [left, right] of merges) {
    sizes.push(sizes[left]! + sizes[right]!);
    clusters.push(clusters[left] === clusters[right] ? clusters[left]! : NaN);
  }
  const positions = new Map<number, number>();
  const captions: Caption[] = [];
  const tips = tipsOf(merges, rowCount, firstStep).map((node) => {
    const text = node < rowCount ? (names?.[node] ?? String(node)) : `(${formatCount(sizes[node]!)})`;
    return { node, lines: options.labels === false ? [""] : wrap(text, LABEL_WIDTH) };
  });
  const widest = widthOf(tips.flatMap(({ lines }) => lines));
  const liesFlat = horizontal || (widest + 6) * tips.length <= 480;
  let length = 0;
  for (const { node, lines } of tips) {
    const room = !horizontal && liesFlat ? 480 / tips.length : 1 + lines.length * LINE_HEIGHT;
    positions.set(node, length + room / 2);
    const offset = liesFlat && !horizontal ? { dy: 10, align: "center" as const } : { dx: horizontal ? 5 : -5 };
    captions.push({ lines, position: length + room / 2, ...(!liesFlat && { align: "right" }), ...offset });
    length += room;
  }

  const heightOf = (node: number): number => (node < rowCount + firstStep ? 0 : heights[node - rowCount]!);
  const branches: Json[] = [];
  for (let step = firstStep; step < merges.length; step++) {
    const [left, right] = merges[step]!.map((node) => positions.get(node)!);
    const [middle, top] = [(left! + right!) / 2, heights[step]!];
    positions.set(rowCount + step, middle);
    for (const node of merges[step]!) {
      const at = positions.get(node)!;
      const part = (owner: number, position: number, end: number, base: number): Json => {
        const cluster = Number.isNaN(clusters[owner]) ? null : String(clusters[owner]);
        return { position, end, base, top, count: sizes[rowCount + step], cluster };
      };
      branches.push(part(node, at, at, heightOf(node)), part(rowCount + step, at, middle, top));
    }
  }

  const levels = [...new Set(branches.flatMap(({ cluster }) => (cluster as string | null) ?? []))];
  const color: Field = { key: "cluster", title: "Cluster", type: "nominal", levels: levels.sort((a, b) => +a - +b) };
  const height = quantity("top", `Height (${tree.linkage} linkage${tree.metric ? `, ${tree.metric} distance` : ""})`);
  const along = channel(quantity("position"), {
    scale: { domain: horizontal ? [length, 0] : [0, length], nice: false },
    axis: null,
  });
  const up = channel(height, { scale: { reverse: horizontal }, axis: { grid: false } });
  const lines = (isCluster: boolean): Layer => ({
    rows: branches.filter(({ cluster }) => (cluster !== null) === isCluster),
    mark: {
      type: "rule",
      strokeWidth: 1.3,
      strokeCap: "square",
      color: options.cut ? MUTED : (firstColor(options) ?? INK),
    },
    encoding: oriented(horizontal, {
      ...{ x: along, x2: { field: "end" }, y: up, y2: { field: "base" } },
      color: isCluster ? channel(color, { legend: { orient: "top", symbolType: "stroke", columns: 12 } }) : undefined,
      tooltip: tooltip(quantity("top", "Height"), quantity("count", "Rows")),
    }),
  });
  const place = horizontal ? { x: RIGHT, y: along } : { x: along, y: BOTTOM };
  const layers = [lines(false), lines(true), captionLayer(captions, place, liesFlat ? {} : { angle: 270 })];
  const size = horizontal ? { width: 400, height: Math.max(length, 120) } : { width: Math.max(length, 480) };
  const note = [
    firstStep > 0 && `The last ${counted(tips.length - 1, "merge")} of ${counted(n, "row")}; sizes are in brackets.`,
    omitted > 0 && `${counted(omitted, "row")} with missing values left out.`,
  ].filter(Boolean);
  return draw(
    { description: `Dendrogram of ${counted(n, "row")}.`, layers, size, note: note.join(" ") || undefined },
    options,
  );
}
