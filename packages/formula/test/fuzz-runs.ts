/** How many cases a fuzz test tries. `FUZZ=200` tries 200 times as many, from a fresh seed. */
export function runs(count: number): { numRuns: number; seed: number } {
  const factor = Number(process.env.FUZZ ?? 0);
  return factor > 0 ? { numRuns: count * factor, seed: Date.now() } : { numRuns: count, seed: 21 };
}
