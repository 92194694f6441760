/** The chance that an event scores above a non-event, with ties counting half. NaN unless there are both. */
export function areaUnderCurve(events: Float64Array, scores: Float64Array, weights: Float64Array): number {
  const order = Int32Array.from(scores.keys()).sort((a, b) => scores[a]! - scores[b]!);
  let [area, positives, negatives] = [0, 0, 0];
  for (let end = 0; end < order.length;) {
    const score = scores[order[end]!];
    let [tiedPositives, tiedNegatives] = [0, 0];
    for (; end < order.length && scores[order[end]!] === score; end++) {
      const row = order[end]!;
      tiedPositives += weights[row]! * events[row]!;
      tiedNegatives += weights[row]! * (1 - events[row]!);
    }
    area += tiedPositives * (negatives + tiedNegatives / 2);
    positives += tiedPositives;
    negatives += tiedNegatives;
  }
  return area / (positives * negatives);
}
