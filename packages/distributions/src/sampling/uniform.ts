import type { Random } from "@ogive/numeric";

/** A number strictly between 0 and 1 with 52 random bits: with 32, large samples would have ties and no far tails. */
export function fineUniform(random: Random): number {
  return (Math.floor(random.uniform() * 2 ** 26) * 2 ** 26 + Math.floor(random.uniform() * 2 ** 26) + 0.5) / 2 ** 52;
}
