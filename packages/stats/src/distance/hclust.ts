import { checkChoice, checkOptions, indexRange } from "@ogive/numeric/internal";
import type { ColumnOf, NumericData } from "../input/types.ts";
import { handingOutCopies } from "../print/copies.ts";
import { agglomerate } from "./agglomerate.ts";
import { ClusterTree } from "./cluster-tree.ts";
import { checkRoom } from "./dissimilarities.ts";
import { readPoints } from "./from-matrix.ts";
import { type Linkage, LINKAGES } from "./linkages.ts";
import { DISTANCE_OPTIONS, type PointsOptions } from "./options.ts";

/** The options of {@link hclust}. */
export interface HclustOptions<N extends string = string> extends PointsOptions<N> {
  /** How the distance between two clusters is found; `"complete"` by default. */
  linkage?: Linkage;
}

/** With a stack, since a tree may be as deep as it has leaves. */
function leafOrder(merges: readonly [number, number][], length: number): number[] {
  const order: number[] = [];
  const waiting = [length + merges.length - 1];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (node < length) order.push(node);
    else waiting.push(merges[node - length]![1], merges[node - length]![0]);
  }
  return order;
}

/**
 * Hierarchical clustering, as R's `hclust`, of the complete rows of `x` or of a matrix from {@link distances}. By
 * default the linkage is complete and the distance Euclidean. Variables in unlike units should go through
 * {@link scale} first.
 *
 * @example
 * const tree = hclust([[0, 0], [9, 9], [0, 1], [9, 11]]);
 * tree.heights; // => [1, 2, 14.213]
 * tree.cut({ k: 2 }); // => [0, 1, 0, 1]
 */
export function hclust<X extends NumericData, K extends string = string>(
  x: X,
  options: HclustOptions<ColumnOf<K, X>> = {},
): ClusterTree {
  checkOptions(options, ["linkage", "distances", ...DISTANCE_OPTIONS], "hclust");
  const linkage = checkChoice(options.linkage ?? "complete", LINKAGES, "linkage");
  const points = readPoints("hclust", x, options);
  const { size, length, kept, labels = null, metric } = points;
  if (size < 2) throw new RangeError(`hclust needs at least 2 complete rows, but has ${size}.`);
  checkRoom("hclust", size, (size * (size - 1)) / 2, "Take a sample of the rows, or use kMeans.");
  const joins = agglomerate(points, linkage);
  const nodes = kept?.slice() ?? indexRange(0, size);
  const merges = joins.map(({ a, b }, step): [number, number] => {
    const [first, second] = [nodes[a]!, nodes[b]!];
    nodes[a] = length + step;
    return first < second ? [first, second] : [second, first];
  });
  const heights = Float64Array.from(joins, ({ height }) => height);
  const order = leafOrder(merges, length);
  const fields = { merges, heights, order, labels, linkage, metric, n: size, omitted: length - size };
  return handingOutCopies(Object.assign(new ClusterTree(), fields));
}
