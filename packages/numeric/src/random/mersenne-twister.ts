// MT19937 (Matsumoto and Nishimura 1998).

export const STATE_WORDS = 624;
const MIDDLE = 397;

/** The words that R's `set.seed(seed)` gives: outputs 52 to 675 of Marsaglia's generator 69069 x + 1. */
export function seededWords(seed: number): Int32Array {
  const words = new Int32Array(STATE_WORDS);
  let x = seed | 0;
  for (let i = -51; i < STATE_WORDS; i++) {
    x = (Math.imul(69069, x) + 1) | 0;
    if (i >= 0) words[i] = x;
  }
  return words;
}

/** Replaces the words by the next 624. */
export function twist(words: Int32Array): void {
  for (let i = 0; i < STATE_WORDS; i++) {
    const joined = (words[i]! & 0x80000000) | (words[i + 1 === STATE_WORDS ? 0 : i + 1]! & 0x7fffffff);
    const far = i + MIDDLE < STATE_WORDS ? i + MIDDLE : i + MIDDLE - STATE_WORDS;
    words[i] = words[far]! ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
  }
}

/** The unsigned 32-bit output for one word of state. */
export function temper(word: number): number {
  let y = word ^ (word >>> 11);
  y ^= (y << 7) & 0x9d2c5680;
  y ^= (y << 15) & 0xefc60000;
  return (y ^ (y >>> 18)) >>> 0;
}
