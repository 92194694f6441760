// A Householder reflection is H = I - tau v v' with v[0] = 1 (Golub and Van Loan, Matrix Computations, 5.1).
import { type Block, entry, part, position } from "../dense/block.ts";
import { isSafeSquare, largestMagnitude, normalize, scaleInPlace, sumOfSquares } from "../dense/magnitude.ts";

/**
 * Finds the reflection that sends the one-column `x` to a multiple of its first axis, and returns tau. That multiple
 * replaces the first entry, and v the others.
 */
export function makeReflector(x: Block): number {
  const tail = part(x, 1, 0);
  let tailSquares = sumOfSquares(tail);
  let scale = 1;
  if (!isSafeSquare(tailSquares) || !isSafeSquare(tailSquares + entry(x, 0, 0) ** 2)) {
    if (largestMagnitude(tail) === 0) return 0;
    scale = normalize(x);
    tailSquares = sumOfSquares(tail);
  }
  const head = entry(x, 0, 0);
  const image = (head < 0 ? 1 : -1) * Math.sqrt(head * head + tailSquares);
  scaleInPlace(tail, 1 / (head - image));
  x.data[x.offset] = image / scale;
  return (image - head) / image;
}

/** The whole v of a column left by `makeReflector`. */
export function reflectorVector(x: Block, scratch: Float64Array): Float64Array {
  const { data, rows, offset, rowStride } = x;
  scratch[0] = 1;
  for (let i = 1; i < rows; i++) scratch[i] = data[offset + i * rowStride]!;
  return scratch;
}

/** Overwrites the column-major `c` with H C. Two columns share each pass over v. */
export function reflectFromLeft(v: Float64Array, tau: number, c: Block): void {
  if (tau === 0) return;
  const { data, rows, cols } = c;
  for (let j = 0; j < cols; j += 2) {
    const first = position(c, 0, j);
    const paired = j + 1 < cols;
    const second = paired ? first + c.colStride : first;
    let firstWeight = 0;
    let secondWeight = 0;
    for (let i = 0; i < rows; i++) {
      firstWeight += v[i]! * data[first + i]!;
      secondWeight += v[i]! * data[second + i]!;
    }
    firstWeight *= tau;
    secondWeight *= paired ? tau : 0;
    for (let i = 0; i < rows; i++) {
      const component = v[i]!;
      data[first + i]! -= firstWeight * component;
      data[second + i]! -= secondWeight * component;
    }
  }
}

/** Overwrites the column-major `c` with C H. `image` is scratch space for one column. */
export function reflectFromRight(v: Float64Array, tau: number, c: Block, image: Float64Array): void {
  if (tau === 0) return;
  const { data, rows, cols } = c;
  image.fill(0, 0, rows);
  for (let j = 0; j < cols; j += 2) {
    const first = position(c, 0, j);
    const second = j + 1 < cols ? first + c.colStride : first;
    const firstWeight = v[j]!;
    const secondWeight = j + 1 < cols ? v[j + 1]! : 0;
    for (let i = 0; i < rows; i++) image[i]! += firstWeight * data[first + i]! + secondWeight * data[second + i]!;
  }
  for (let j = 0; j < cols; j += 2) {
    const first = position(c, 0, j);
    const second = j + 1 < cols ? first + c.colStride : first;
    const firstWeight = tau * v[j]!;
    const secondWeight = j + 1 < cols ? tau * v[j + 1]! : 0;
    for (let i = 0; i < rows; i++) {
      const component = image[i]!;
      data[first + i]! -= firstWeight * component;
      data[second + i]! -= secondWeight * component;
    }
  }
}
