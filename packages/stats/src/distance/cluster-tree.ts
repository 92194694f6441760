import { counted, type Document, heading, paragraph, table, type View } from "@ogive/display/internal";
import { checkInteger, checkNumber, checkOptions } from "@ogive/numeric/internal";
import { Result } from "../print/result.ts";
import { omittedNote } from "../print/row-counts.ts";
import type { Linkage } from "./linkages.ts";
import type { Metric } from "./metrics.ts";

/** Where to cut a tree: give one of the two. */
export type TreeCutOptions =
  | {
      /** The number of clusters. */
      k: number;
      height?: undefined;
    }
  | {
      /** Merges up to this height are kept. */
      height: number;
      k?: undefined;
    };

const MERGES_SHOWN = 10;

/** The tree of a hierarchical clustering. */
export class ClusterTree extends Result {
  /**
   * The two nodes that each step joins, the left one first. A node below `n + omitted` is that row of the input, and
   * node `n + omitted + i` is the cluster that step i made.
   */
  declare readonly merges: [left: number, right: number][];
  /** The distance at which each step joins them. */
  declare readonly heights: Float64Array;
  /** The rows from left to right in the dendrogram, in which no branches then cross. */
  declare readonly order: number[];
  /** The name of each row of the input, if they have any. */
  declare readonly labels: string[] | null;
  /** How the distance between two clusters was found. */
  declare readonly linkage: Linkage;
  /** How the distance between two rows was found; null for distances from elsewhere. */
  declare readonly metric: Metric | null;
  /** The number of rows that were used. */
  declare readonly n: number;
  /** The number of rows that were left out for missing values. */
  declare readonly omitted: number;

  /**
   * The cluster of each row, as R's `cutree`, but numbered from 0 in the order of their first rows. A row that was left
   * out has NaN.
   *
   * @example
   * hclust([1, 2, 10, 11, 30]).cut({ k: 3 }); // => [0, 0, 1, 1, 2]
   * hclust([1, 2, 10, 11, 30]).cut({ height: 10 }); // => [0, 0, 0, 0, 1]
   */
  cut(options: TreeCutOptions): Float64Array {
    checkOptions(options ?? {}, ["k", "height"], "cut");
    const { k, height } = options ?? {};
    if ((k === undefined) === (height === undefined))
      throw new TypeError("cut needs either k or height, as in cut({ k: 3 }).");
    const { merges, order, n, omitted } = this;
    const steps = k === undefined ? this.#stepsUpTo(height) : n - checkInteger(k, "k", { min: 1, max: n });
    const length = n + omitted;
    const roots = new Int32Array(length + steps).map((_, node) => node);
    for (let step = steps - 1; step >= 0; step--) for (const node of merges[step]!) roots[node] = roots[length + step]!;
    const numbers = new Map<number, number>();
    const clusters = new Float64Array(length).fill(NaN);
    for (const row of order.sort((a, b) => a - b)) {
      if (!numbers.has(roots[row]!)) numbers.set(roots[row]!, numbers.size);
      clusters[row] = numbers.get(roots[row]!)!;
    }
    return clusters;
  }

  #stepsUpTo(height: unknown): number {
    const limit = height === Infinity ? height : checkNumber(height, "height");
    const { heights } = this;
    const above = heights.findIndex((each) => each > limit);
    if (above < 0) return heights.length;
    if (heights.subarray(above).some((each) => each <= limit && each < heights[above]! * (1 - 1e-12))) {
      const cause = `a merge below it comes after one above it, as ${this.linkage} linkage allows`;
      throw new RangeError(`The tree cannot be cut at the height ${limit}, since ${cause}. Cut it by k.`);
    }
    return above;
  }

  protected toDocument(view: View): Document {
    const { merges, heights, linkage, metric, n, omitted } = this;
    const sizes = new Array<number>(n + omitted).fill(1);
    for (const [left, right] of merges) sizes.push(sizes[left]! + sizes[right]!);
    const steps = [...merges.keys()].slice(-MERGES_SHOWN).reverse();
    const counts = (name: string, values: number[]) =>
      ({ heading: name, cells: view.cells(name, values, () => values.map(String)), align: "right" }) as const;
    const columns = [
      counts(
        "clusters",
        steps.map((step) => n - step - 1),
      ),
      {
        heading: "height",
        cells: view.numbers(
          "height",
          steps.map((step) => heights[step]!),
        ),
        align: "right",
      } as const,
      counts(
        "left",
        steps.map((step) => sizes[merges[step]![0]]!),
      ),
      counts(
        "right",
        steps.map((step) => sizes[merges[step]![1]]!),
      ),
    ];
    const method = `${linkage} linkage${metric ? `, ${metric} distance` : ""}`;
    return [
      heading(`Hierarchical clustering of ${counted(n, "point")}: ${method}`),
      table(columns, { notes: ["The last merges, with the clusters that each leaves and the sizes that it joins"] }),
      paragraph(omittedNote(this)),
    ];
  }
}
