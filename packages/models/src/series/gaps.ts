/** The positions from the first value that is present to just after the last. */
export function presentSpan(values: Float64Array): [start: number, end: number] {
  const isPresent = (value: number) => value === value;
  return [Math.max(0, values.findIndex(isPresent)), values.findLastIndex(isPresent) + 1];
}

/** With straight lines across the gaps. Missing values at the ends stay. */
export function interpolated(values: Float64Array): Float64Array {
  const result = values.slice();
  for (let t = 0, last = -1; t < values.length; t++) {
    if (Number.isNaN(values[t])) continue;
    for (let i = last + 1; i < t && last >= 0; i++) {
      result[i] = values[last]! + ((values[t]! - values[last]!) * (i - last)) / (t - last);
    }
    last = t;
  }
  return result;
}
