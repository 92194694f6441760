/** Gives an array of zeros. */
export type Zeros = (length: number) => Float64Array;

export const freshZeros: Zeros = (length) => new Float64Array(length);

/** Lends the same arrays to each step of a search, since fresh memory costs about as much as the sums that fill it. */
export function arena(): { zeros: Zeros; takeBack(): void; release(): void } {
  const arrays: Float64Array[] = [];
  let lent = 0;
  return {
    zeros: (length) =>
      arrays[lent]?.length === length ? arrays[lent++]!.fill(0) : (arrays[lent++] = new Float64Array(length)),
    takeBack: () => void (lent = 0),
    release: () => void (arrays.length = lent = 0),
  };
}
