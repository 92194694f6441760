/** Writes exp(-2πi k / n) at `target[at]`. The angle is reduced in whole numbers, so the axes come out exact. */
export function writeRoot(k: number, n: number, target: Float64Array, at: number): void {
  const quarters = Math.round((4 * k) / n);
  const angle = (Math.PI / 2) * ((4 * k - quarters * n) / n);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turn = quarters % 4;
  target[at] = turn === 0 ? cos : turn === 1 ? -sin : turn === 2 ? -cos : sin;
  target[at + 1] = turn === 0 ? -sin : turn === 1 ? -cos : turn === 2 ? sin : cos;
}

/** So many roots come from sines and cosines, and the others from their products. */
export const BLOCK = 1024;

/** The first `count` powers of exp(-2πi / n), interleaved. Each is one product of two roots, so errors do not build up. */
export function rootsOfUnity(n: number, count: number = n): Float64Array {
  const roots = new Float64Array(2 * count);
  for (let k = 0; k < Math.min(count, BLOCK); k++) writeRoot(k, n, roots, 2 * k);
  for (let start = BLOCK; start < count; start += BLOCK) {
    writeRoot(start, n, roots, 2 * start);
    const [re, im] = [roots[2 * start]!, roots[2 * start + 1]!];
    for (let i = 2, end = 2 * Math.min(BLOCK, count - start); i < end; i += 2) {
      roots[2 * start + i] = re * roots[i]! - im * roots[i + 1]!;
      roots[2 * start + i + 1] = re * roots[i + 1]! + im * roots[i]!;
    }
  }
  return roots;
}
