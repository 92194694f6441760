import { checkSameLength } from "@ogive/numeric/internal";
import type { SeriesParts } from "./dated/time-series.ts";
import { shifted } from "./dated/timeline.ts";

/** Two dated series cut to the times that they share, or any other two if they are equally long. */
export function sideBySide(
  a: SeriesParts,
  b: SeriesParts,
  names: readonly [string, string],
): [SeriesParts, SeriesParts] {
  if (!a.timeline || !b.timeline) {
    checkSameLength(a.values.length, b.values.length, ...names);
    return [a, b];
  }
  const positions = a.timeline.positionsOf(b.timeline.vector(0, b.values.length + 1));
  const offset = positions[0]!;
  if (!positions.every((position, t) => position === offset + t)) {
    const [first, second] = [a.timeline, b.timeline].map(({ spacing, show }) => `steps of ${spacing} from ${show(0)}`);
    throw new RangeError(
      `${names[0]} and ${names[1]} are not at the same times: one has ${first}, and the other ${second}.`,
    );
  }
  const start = Math.max(0, offset);
  const length = Math.max(0, Math.min(a.values.length, offset + b.values.length) - start);
  const cut = (series: SeriesParts, from: number) => ({
    ...series,
    values: series.values.subarray(from, from + length),
    timeline: shifted(series.timeline!, from),
  });
  return [cut(a, start), cut(b, start - offset)];
}
