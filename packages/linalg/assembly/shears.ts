import { address, multiplyAdd } from "./lanes";

/** In a sweep, the second row of one shear is the first of the next, so it is held in eight registers between them. */
export function shearRows(count: i32, shears: i32, strip: i32): void {
  let held = address(strip);
  let x0 = v128.load(held);
  let x1 = v128.load(held, 16);
  let x2 = v128.load(held, 32);
  let x3 = v128.load(held, 48);
  let x4 = v128.load(held, 64);
  let x5 = v128.load(held, 80);
  let x6 = v128.load(held, 96);
  let x7 = v128.load(held, 112);
  for (let entry = address(shears), end = address(shears + 3 * count); entry < end; entry += 24) {
    const first = address(strip + 16 * load<i32>(entry));
    if (first !== held) {
      v128.store(held, x0);
      v128.store(held, x1, 16);
      v128.store(held, x2, 32);
      v128.store(held, x3, 48);
      v128.store(held, x4, 64);
      v128.store(held, x5, 80);
      v128.store(held, x6, 96);
      v128.store(held, x7, 112);
      held = first;
      x0 = v128.load(held);
      x1 = v128.load(held, 16);
      x2 = v128.load(held, 32);
      x3 = v128.load(held, 48);
      x4 = v128.load(held, 64);
      x5 = v128.load(held, 80);
      x6 = v128.load(held, 96);
      x7 = v128.load(held, 112);
    }
    const other = address(strip + 16 * load<i32>(entry, 4));
    const ofOther = v128.load64_splat(entry, 8);
    const ofHeld = v128.load64_splat(entry, 16);
    let y = v128.load(other);
    v128.store(held, multiplyAdd(ofOther, y, x0));
    x0 = multiplyAdd(ofHeld, x0, y);
    y = v128.load(other, 16);
    v128.store(held, multiplyAdd(ofOther, y, x1), 16);
    x1 = multiplyAdd(ofHeld, x1, y);
    y = v128.load(other, 32);
    v128.store(held, multiplyAdd(ofOther, y, x2), 32);
    x2 = multiplyAdd(ofHeld, x2, y);
    y = v128.load(other, 48);
    v128.store(held, multiplyAdd(ofOther, y, x3), 48);
    x3 = multiplyAdd(ofHeld, x3, y);
    y = v128.load(other, 64);
    v128.store(held, multiplyAdd(ofOther, y, x4), 64);
    x4 = multiplyAdd(ofHeld, x4, y);
    y = v128.load(other, 80);
    v128.store(held, multiplyAdd(ofOther, y, x5), 80);
    x5 = multiplyAdd(ofHeld, x5, y);
    y = v128.load(other, 96);
    v128.store(held, multiplyAdd(ofOther, y, x6), 96);
    x6 = multiplyAdd(ofHeld, x6, y);
    y = v128.load(other, 112);
    v128.store(held, multiplyAdd(ofOther, y, x7), 112);
    x7 = multiplyAdd(ofHeld, x7, y);
    held = other;
  }
  v128.store(held, x0);
  v128.store(held, x1, 16);
  v128.store(held, x2, 32);
  v128.store(held, x3, 48);
  v128.store(held, x4, 64);
  v128.store(held, x5, 80);
  v128.store(held, x6, 96);
  v128.store(held, x7, 112);
}
