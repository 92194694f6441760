import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { type ClusterTree, hclust, type KMeans, kMeans } from "@ogive/stats";
import { type Contender, task } from "../../harness/types.ts";

const CLUSTERS = 5;

/** Five clouds that overlap. `Random` gives R's stream, so with-r.R has the same data. */
function makePoints(n: number) {
  const random = new Random(1);
  const columns = Array.from({ length: 10 }, (_, j) =>
    new Float64Array(n).map((_, i) => random.normal() + (i % CLUSTERS === j % CLUSTERS ? 2 : 0)),
  );
  return dataFrame(Object.fromEntries(columns.map((values, j) => [`x${j}`, values])));
}

const lastHeights = ({ heights }: ClusterTree) => [...heights.slice(-20)];
const totalWithin = ({ withinSumSq }: KMeans) => [withinSumSq.reduce((a, b) => a + b)];

export default ((n) => {
  const [few, many] = [makePoints(n), makePoints(10 * n)];
  return {
    "hclust, complete linkage": task(() => hclust(few), lastHeights),
    "hclust, Ward's linkage": task(() => hclust(few, { linkage: "ward" }), lastHeights),
    "k-means, 5 clusters and 10 starts": task(() => kMeans(many, CLUSTERS, { random: new Random(2) }), totalWithin),
  };
}) satisfies Contender;
