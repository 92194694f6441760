/** `PC1`, `PC2` and so on. */
export function numbered(stem: string, count: number): string[] {
  return Array.from({ length: count }, (_, j) => `${stem}${j + 1}`);
}
