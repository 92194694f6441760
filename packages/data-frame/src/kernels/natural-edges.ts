import { ckmeans } from "simple-statistics";

/** The least value, the middle of each gap between the classes that have the least variance, and the greatest value. */
export function naturalEdges(values: Float64Array, classes: number, caller: string): number[] {
  if (!values.every(Number.isFinite)) throw new RangeError(`${caller} needs finite values.`);
  const distinct = new Set(values).size;
  if (distinct < classes) throw new RangeError(`Cannot make ${classes} classes from ${distinct} distinct values.`);
  // The library squares the values, so they are brought near 1 by a power of two, which is exact.
  const unit = 2 ** Math.floor(Math.log2(values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) / 2 || 1));
  const scaled = Array.from(values, (value) => value / unit);
  const clusters = ckmeans(scaled, classes).map((cluster) => cluster.map((value) => value * unit));
  const between = clusters.slice(1).map((cluster, i) => clusters[i]!.at(-1)! / 2 + cluster[0]! / 2);
  return [clusters[0]![0]!, ...between, clusters.at(-1)!.at(-1)!];
}
