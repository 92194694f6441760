export function allFinite(values: Float64Array): boolean {
  let total = 0;
  let i = 0;
  for (; i + 4 <= values.length; i += 4) total += values[i]! + values[i + 1]! + (values[i + 2]! + values[i + 3]!);
  for (; i < values.length; i++) total += values[i]!;
  // A finite sum settles it. Any other may have overflowed.
  return Number.isFinite(total) || values.every(Number.isFinite);
}
