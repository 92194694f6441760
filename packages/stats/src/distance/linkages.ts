/** The methods of R's `hclust`. `"ward"` is its `ward.D2`, which is Ward's own criterion. */
export type Linkage = "complete" | "single" | "average" | "ward" | "ward.D" | "mcquitty" | "median" | "centroid";

export const LINKAGES: readonly Linkage[] = [
  "complete",
  "single",
  "average",
  "ward",
  "ward.D",
  "mcquitty",
  "median",
  "centroid",
];

/** Two clusters that are being joined: their sizes, and the distance between them. */
export interface Joining {
  sizeA: number;
  sizeB: number;
  between: number;
}

/**
 * The distance from the joined cluster to a third, of `size` points, which is `a` and `b` from its parts (Lance and
 * Williams 1967). Rounding decides between tied merges, so the order of the operations must stay as it is.
 */
export function joinedDistance(linkage: Linkage, a: number, b: number, size: number, joining: Joining): number {
  const { sizeA, sizeB, between } = joining;
  switch (linkage) {
    case "complete":
      return Math.max(a, b);
    case "single":
      return Math.min(a, b);
    case "average":
      return (sizeA * a + sizeB * b) / (sizeA + sizeB);
    case "ward":
    case "ward.D":
      return ((sizeA + size) * a + (sizeB + size) * b - size * between) / (sizeA + sizeB + size);
    case "mcquitty":
      return (a + b) / 2;
    case "median":
      return (a + b - between / 2) / 2;
    case "centroid":
      return (sizeA * a + sizeB * b - (sizeA * sizeB * between) / (sizeA + sizeB)) / (sizeA + sizeB);
  }
}
