import { ComplexStorage } from "./complex-storage.ts";
import { rowMajor, type View } from "./view.ts";

/** The real and the imaginary parts of interleaved pairs, copied apart. */
export function separate(pairs: Float64Array): [re: Float64Array, im: Float64Array] {
  const re = new Float64Array(pairs.length / 2);
  const im = new Float64Array(re.length);
  for (let i = 0; i < re.length; i++) {
    re[i] = pairs[2 * i]!;
    im[i] = pairs[2 * i + 1]!;
  }
  return [re, im];
}

/** A row-major array of real parts, or with imaginary parts too a complex one. */
export function joinPlanes([re, im]: readonly Float64Array[], shape: readonly number[]): View {
  if (!im) return rowMajor(re!, shape);
  const pairs = new Float64Array(2 * im.length);
  for (let i = 0; i < im.length; i++) {
    pairs[2 * i] = re![i]!;
    pairs[2 * i + 1] = im[i]!;
  }
  return rowMajor(new ComplexStorage(pairs), shape);
}
