// The SIMD inner loops, in AssemblyScript. Each export is specified by `Kernel` in ../src/kernel/kernel.ts.
// Positions count doubles from the start of memory.

function address(position: i32): usize {
  return usize(position) << 3;
}

function multiplyAdd(a: v128, b: v128, sum: v128): v128 {
  return ASC_FEATURE_RELAXED_SIMD ? f64x2.relaxed_madd(a, b, sum) : f64x2.add(sum, f64x2.mul(a, b));
}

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

export function rotateRows(count: i32, rotations: i32, strip: i32, width: i32): void {
  for (let r = 0; r < count; r++) {
    const entry = address(rotations + 4 * r);
    let x = address(strip + i32(load<f64>(entry)) * width);
    let y = address(strip + i32(load<f64>(entry, 8)) * width);
    const cosine = v128.load64_splat(entry, 16);
    const sine = v128.load64_splat(entry, 24);
    const minusSine = f64x2.neg(sine);
    const end = x + address(width);
    do {
      const x0 = v128.load(x);
      const y0 = v128.load(y);
      const x1 = v128.load(x, 16);
      const y1 = v128.load(y, 16);
      v128.store(x, multiplyAdd(sine, y0, f64x2.mul(cosine, x0)));
      v128.store(y, multiplyAdd(minusSine, x0, f64x2.mul(cosine, y0)));
      v128.store(x, multiplyAdd(sine, y1, f64x2.mul(cosine, x1)), 16);
      v128.store(y, multiplyAdd(minusSine, x1, f64x2.mul(cosine, y1)), 16);
      x += 32;
      y += 32;
    } while (x < end);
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
  const sum = f64x2.add(low, high);
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

export function addScaled(length: i32, factor: f64, source: i32, target: i32): void {
  const factors = f64x2.splat(factor);
  const end = address(source + length);
  for (let x = address(source), y = address(target); x < end; x += 32, y += 32) {
    v128.store(y, multiplyAdd(factors, v128.load(x), v128.load(y)));
    v128.store(y, multiplyAdd(factors, v128.load(x, 16), v128.load(y, 16)), 16);
  }
}
