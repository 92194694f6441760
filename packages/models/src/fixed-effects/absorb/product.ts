// The loops in which a fit with several effects spends its time.
import type { ReducedSystem } from "./reduced-system.ts";

/** Adds the system's product with `x` to `result`. */
export function addProduct(system: ReducedSystem, x: Float64Array, result: Float64Array): void {
  if (system.width > 1) return addOfSeveral(system, x, result);
  const { masses, weights } = system;
  for (let j = 0; j < x.length; j++) result[j]! += masses[j]! * x[j]!;
  if (weights) subtractWeightedMeans(system, weights, x, result);
  else subtractMeans(system, x, result);
}

function subtractMeans(
  { links, layout: { firsts, ends, codes } }: ReducedSystem,
  x: Float64Array,
  result: Float64Array,
): void {
  for (let k = 0; k < links.length; k++) {
    const start = firsts[links[k]!]!;
    const end = ends[links[k]!]!;
    const isOdd = (end - start) & 1;
    let sum = isOdd ? x[codes[start]!]! : 0;
    for (let i = start + isOdd; i < end; i += 2) sum += x[codes[i]!]! + x[codes[i + 1]!]!;
    const mean = sum / (end - start);
    if (isOdd) result[codes[start]!]! -= mean;
    for (let i = start + isOdd; i < end; i += 2) {
      result[codes[i]!]! -= mean;
      result[codes[i + 1]!]! -= mean;
    }
  }
}

function subtractWeightedMeans(
  { links, totals, layout: { firsts, ends, codes } }: ReducedSystem,
  weights: Float64Array,
  x: Float64Array,
  result: Float64Array,
): void {
  for (let k = 0; k < links.length; k++) {
    const start = firsts[links[k]!]!;
    const end = ends[links[k]!]!;
    const isOdd = (end - start) & 1;
    let sum = isOdd ? x[codes[start]!]! * weights[start]! : 0;
    for (let i = start + isOdd; i < end; i += 2)
      sum += x[codes[i]!]! * weights[i]! + x[codes[i + 1]!]! * weights[i + 1]!;
    const mean = sum / totals[links[k]!]!;
    if (isOdd) result[codes[start]!]! -= mean * weights[start]!;
    for (let i = start + isOdd; i < end; i += 2) {
      result[codes[i]!]! -= mean * weights[i]!;
      result[codes[i + 1]!]! -= mean * weights[i + 1]!;
    }
  }
}

function addOfSeveral(system: ReducedSystem, x: Float64Array, result: Float64Array): void {
  const { links, weights, totals, width } = system;
  const { firsts, ends, codes } = system.layout;
  for (let k = 0; k < links.length; k++) {
    const start = firsts[links[k]!]!;
    const end = ends[links[k]!]!;
    let sum = 0;
    for (let i = start; i < end; i++) {
      for (let at = i * width; at < (i + 1) * width; at++) sum += x[codes[at]!]! * (weights ? weights[i]! : 1);
    }
    const mean = sum / totals[links[k]!]!;
    for (let i = start; i < end; i++) {
      let value = -mean;
      for (let at = i * width; at < (i + 1) * width; at++) value += x[codes[at]!]!;
      if (weights) value *= weights[i]!;
      for (let at = i * width; at < (i + 1) * width; at++) result[codes[at]!]! += value;
    }
  }
}
