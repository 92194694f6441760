export function dot(a: number[], b: number[]): number {
  return a.reduce((sum, ai, i) => sum + ai * b[i]!, 0);
}

/** `origin + factor * direction`. */
export function along(origin: number[], direction: number[], factor: number): number[] {
  return origin.map((coordinate, i) => coordinate + factor * direction[i]!);
}

/** The rows of the matrix with these entries on its diagonal. */
export function diagonal(entries: number[]): number[][] {
  return entries.map((entry, i) => entries.map((_, j) => (i === j ? entry : 0)));
}
