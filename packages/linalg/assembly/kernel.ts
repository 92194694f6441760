// The SIMD inner loops, in AssemblyScript. Each export is specified by `Kernel` in ../src/kernel/kernel.ts.
import { address, multiplyAdd, sumOfLanes } from "./lanes";

export { addColumns, reflectColumns, updateSymmetric } from "./reflections";
export { shearRows } from "./shears";

/** A 4 x 4 tile takes eight of x86's sixteen vector registers, which leaves room for the operands. */
function multiplyTile(depth: i32, a: usize, b: usize, c: usize, rowBytes: usize): void {
  const zero = f64x2.splat(0);
  let left0 = zero;
  let right0 = zero;
  let left1 = zero;
  let right1 = zero;
  let left2 = zero;
  let right2 = zero;
  let left3 = zero;
  let right3 = zero;
  const end = a + address(4 * depth);
  do {
    const left = v128.load(b);
    const right = v128.load(b, 16);
    let factor = v128.load64_splat(a);
    left0 = multiplyAdd(factor, left, left0);
    right0 = multiplyAdd(factor, right, right0);
    factor = v128.load64_splat(a, 8);
    left1 = multiplyAdd(factor, left, left1);
    right1 = multiplyAdd(factor, right, right1);
    factor = v128.load64_splat(a, 16);
    left2 = multiplyAdd(factor, left, left2);
    right2 = multiplyAdd(factor, right, right2);
    factor = v128.load64_splat(a, 24);
    left3 = multiplyAdd(factor, left, left3);
    right3 = multiplyAdd(factor, right, right3);
    a += 32;
    b += 32;
  } while (a < end);
  v128.store(c, left0);
  v128.store(c, right0, 16);
  c += rowBytes;
  v128.store(c, left1);
  v128.store(c, right1, 16);
  c += rowBytes;
  v128.store(c, left2);
  v128.store(c, right2, 16);
  c += rowBytes;
  v128.store(c, left3);
  v128.store(c, right3, 16);
}

export function multiplyPanels(rows: i32, cols: i32, depth: i32, a: i32, b: i32, c: i32, reach: i32): void {
  for (let j = 0; j < cols; j += 4) {
    for (let i = max(0, j - reach) & ~3; i < rows; i += 4) {
      multiplyTile(depth, address(a + i * depth), address(b + j * depth), address(c + i * cols + j), address(cols));
    }
  }
}

export function dot(length: i32, first: i32, second: i32): f64 {
  let low = f64x2.splat(0);
  let high = low;
  const end = address(first + length);
  for (let x = address(first), y = address(second); x < end; x += 32, y += 32) {
    low = multiplyAdd(v128.load(x), v128.load(y), low);
    high = multiplyAdd(v128.load(x, 16), v128.load(y, 16), high);
  }
  return sumOfLanes(f64x2.add(low, high));
}

export function addScaled(length: i32, factor: f64, source: i32, target: i32): void {
  const factors = f64x2.splat(factor);
  const end = address(source + length);
  for (let x = address(source), y = address(target); x < end; x += 32, y += 32) {
    v128.store(y, multiplyAdd(factors, v128.load(x), v128.load(y)));
    v128.store(y, multiplyAdd(factors, v128.load(x, 16), v128.load(y, 16)), 16);
  }
}
