/** A list of up to four integers for a value of v1, which runs from 1 to 5. A fifth of the lists are empty. */
export function tagsOf(v1: unknown, row: number): number[] {
  return Array.from({ length: Number(v1) - 1 }, (_, i) => (row + i) % 1000);
}
