/** A seeded stream of numbers in (0, 1), apart from Ogive so that a peer's process never loads it (Lehmer's MINSTD). */
export function uniforms(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
