import type { Crossing } from "./subjects.ts";

/** A main effect or an interaction, or with no factors the mean. */
export interface Term {
  readonly factors: readonly string[];
  /** Where `rotate` puts its contrasts. */
  readonly places: readonly number[];
}

/** Overwrites each run of values, one for each cell, with its orthonormal Helmert contrasts along every factor. */
export function rotate(values: Float64Array, { sizes }: Crossing): Float64Array {
  let stride = 1;
  for (const size of sizes) {
    for (let block = 0; block < values.length; block += stride * size) {
      for (let start = block; start < block + stride; start++) helmert(values, start, stride, size);
    }
    stride *= size;
  }
  return values;
}

function helmert(values: Float64Array, start: number, stride: number, size: number): void {
  let mean = values[start]!;
  for (let k = 1; k < size; k++) {
    const departure = values[start + k * stride]! - mean;
    values[start + k * stride] = departure * Math.sqrt(k / (k + 1));
    mean += departure / (k + 1);
  }
  values[start] = mean * Math.sqrt(size);
}

/** In the order of the formula `a * b * c`, the mean first. */
export function termsOf({ names, sizes, count }: Crossing): Term[] {
  const terms = Array.from({ length: 2 ** names.length }, (_, mask) => ({
    factors: names.filter((_, j) => mask & (1 << j)),
    places: [] as number[],
  }));
  for (let place = 0; place < count; place++) {
    let [mask, rest] = [0, place];
    sizes.forEach((size, j) => {
      if (rest % size > 0) mask |= 1 << j;
      rest = Math.floor(rest / size);
    });
    terms[mask]!.places.push(place);
  }
  return terms.sort((a, b) => a.factors.length - b.factors.length);
}
