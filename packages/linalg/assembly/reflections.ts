// The passes over a matrix that reduce it to two diagonals. Columns go in pairs or fours, to share the loads of vectors.
import { address, multiplyAdd, sumOfLanes } from "./lanes";

export function updateSymmetric(order: i32, a: i32, stride: i32, v: i32, w: i32, next: i32, image: i32): void {
  const end = address(v + order);
  const toW = address(w - v);
  const toNext = address(next - v);
  const toImage = address(image - v);
  for (let j = 0; j < order; j += 2) {
    const top = address(v + j);
    const toFirst = address(a + j * stride - v);
    const toSecond = toFirst + address(stride);
    const v0 = v128.load64_splat(top);
    const v1 = v128.load64_splat(top, 8);
    const w0 = v128.load64_splat(top + toW);
    const w1 = v128.load64_splat(top + toW, 8);
    const next0 = v128.load64_splat(top + toNext);
    const next1 = v128.load64_splat(top + toNext, 8);
    const before = v128.load(top + toImage);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let at = top;
    do {
      const vs = v128.load(at);
      const ws = v128.load(at + toW);
      const first = f64x2.sub(v128.load(at + toFirst), multiplyAdd(vs, w0, f64x2.mul(ws, v0)));
      const second = f64x2.sub(v128.load(at + toSecond), multiplyAdd(vs, w1, f64x2.mul(ws, v1)));
      v128.store(at + toFirst, first);
      v128.store(at + toSecond, second);
      const nexts = v128.load(at + toNext);
      sum0 = multiplyAdd(first, nexts, sum0);
      sum1 = multiplyAdd(second, nexts, sum1);
      v128.store(at + toImage, f64x2.add(v128.load(at + toImage), multiplyAdd(first, next0, f64x2.mul(second, next1))));
    } while ((at += 16) < end);
    // The block on the diagonal is whole, and so counts only in the sums.
    v128.store(top + toImage, f64x2.add(before, f64x2(sumOfLanes(sum0), sumOfLanes(sum1))));
  }
}

export function reflectColumns(
  rows: i32,
  cols: i32,
  a: i32,
  stride: i32,
  x: i32,
  weights: i32,
  u: i32,
  tau: f64,
): void {
  const end = address(u + rows);
  const toX = address(x - u);
  for (let j = 0; j < cols; j += 2) {
    const toFirst = address(a + j * stride - u);
    const toSecond = toFirst + address(stride);
    let weight0 = v128.load64_splat(address(weights + j));
    let weight1 = v128.load64_splat(address(weights + j), 8);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let at = address(u);
    do {
      const xs = v128.load(at + toX);
      const first = multiplyAdd(xs, weight0, v128.load(at + toFirst));
      const second = multiplyAdd(xs, weight1, v128.load(at + toSecond));
      v128.store(at + toFirst, first);
      v128.store(at + toSecond, second);
      sum0 = multiplyAdd(first, v128.load(at), sum0);
      sum1 = multiplyAdd(second, v128.load(at), sum1);
    } while ((at += 16) < end);
    weight0 = f64x2.splat(-tau * sumOfLanes(sum0));
    weight1 = f64x2.splat(-tau * sumOfLanes(sum1));
    at = address(u);
    do {
      const us = v128.load(at);
      v128.store(at + toFirst, multiplyAdd(us, weight0, v128.load(at + toFirst)));
      v128.store(at + toSecond, multiplyAdd(us, weight1, v128.load(at + toSecond)));
    } while ((at += 16) < end);
  }
}

export function addColumns(rows: i32, cols: i32, a: i32, stride: i32, weights: i32, target: i32): void {
  const end = address(target + rows);
  const step = address(stride);
  for (let j = 0; j < cols; j += 4) {
    const toFirst = address(a + j * stride - target);
    const weight0 = v128.load64_splat(address(weights + j));
    const weight1 = v128.load64_splat(address(weights + j), 8);
    const weight2 = v128.load64_splat(address(weights + j), 16);
    const weight3 = v128.load64_splat(address(weights + j), 24);
    let at = address(target);
    do {
      const first = at + toFirst;
      const third = first + 2 * step;
      const low = multiplyAdd(v128.load(first), weight0, f64x2.mul(v128.load(first + step), weight1));
      const high = multiplyAdd(v128.load(third), weight2, f64x2.mul(v128.load(third + step), weight3));
      v128.store(at, f64x2.add(v128.load(at), f64x2.add(low, high)));
    } while ((at += 16) < end);
  }
}
