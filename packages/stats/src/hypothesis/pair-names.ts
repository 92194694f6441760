/** The name of the comparison of two groups in a table of pairs. */
export function pairName(labels: readonly string[], later: number, earlier: number): string {
  return `${labels[later]}-${labels[earlier]}`;
}

/** Says which way the comparisons in a table of pairs go, by its first. */
export function pairDirection(labels: readonly string[]): string {
  return `${pairName(labels, 1, 0)} is ${labels[1]} minus ${labels[0]}`;
}
