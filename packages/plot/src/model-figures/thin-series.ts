/** More stretches than a figure has pixels across. */
const STRETCHES = 1000;

/**
 * The positions that draw a long series as it would look whole: the first, least, greatest and last of each stretch
 * (Jugel and others 2014), and one of any gap, so that the line still breaks.
 */
export function thinSeries(values: ArrayLike<number>): number[] {
  const stride = values.length <= 4 * STRETCHES ? 1 : Math.ceil(values.length / STRETCHES);
  const kept: number[] = [];
  for (let start = 0; start < values.length; start += stride) {
    const last = Math.min(start + stride, values.length) - 1;
    let [least, most, gap] = [start, start, start];
    for (let i = start; i <= last; i++) {
      if (Number.isNaN(values[i])) gap = i;
      else {
        if (!(values[least]! <= values[i]!)) least = i;
        if (!(values[most]! >= values[i]!)) most = i;
      }
    }
    kept.push(...new Set([start, least, most, gap, last].sort((a, b) => a - b)));
  }
  return kept;
}
