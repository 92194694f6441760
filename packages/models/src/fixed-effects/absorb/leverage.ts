import { invertUpper, rowMajor, selfProduct, transposed } from "@ogive/linalg/internal";
import { semidefiniteCholesky } from "../../lm/from-cross-products.ts";
import type { Absorber } from "./absorber.ts";
import type { ReducedSystem } from "./reduced-system.ts";

/** Leverages need the inverse of the reduced system, which is dense. */
export const MOST_FOR_LEVERAGE = 2000;
/** A pivot this small beside its group's weight is that of a redundant group. */
const REDUNDANT = 1e-11;

/** The inverse has fewer digits than a factor would. The only row between two sets of groups must still get 1. */
const FULL = 1 - 1e-9;

/** The diagonal of the projection on the effects' indicators. */
export function leverageOfEffects({ effects, main, totals, weights, system }: Absorber, n: number): Float64Array {
  const ids = effects[main]?.ids;
  if (!ids) return new Float64Array(n);
  const forms = system ? quadraticForms(system, generalizedInverse(system)) : undefined;
  const next = system?.layout.firsts.slice();
  return Float64Array.from(ids, (group, i) => {
    const form = forms ? forms[next![group]!++]! : 0;
    const leverage = (weights?.[i] ?? 1) * (1 / totals[group]! + form);
    return forms && leverage > FULL ? 1 : leverage;
  });
}

/** The mean of a main group's rows of indicators, where it is not 0. */
function meansIn({ layout, weights, totals, width }: ReducedSystem, group: number): [number, number][] {
  const { firsts, ends, codes } = layout;
  const means = new Map<number, number>();
  for (let at = firsts[group]! * width; at < ends[group]! * width; at++) {
    const share = (weights?.[Math.floor(at / width)] ?? 1) / totals[group]!;
    means.set(codes[at]!, (means.get(codes[at]!) ?? 0) + share);
  }
  return [...means];
}

function generalizedInverse(system: ReducedSystem): Float64Array {
  const { size, links, weights, totals, width, masses } = system;
  const { firsts, ends, codes } = system.layout;
  const matrix = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  for (const group of links) {
    for (let i = firsts[group]!; i < ends[group]!; i++) {
      const own = codes.subarray(i * width, (i + 1) * width);
      for (const a of own) for (const b of own) matrix[a]![b]! += weights?.[i] ?? 1;
    }
    const means = meansIn(system, group);
    for (const [a, x] of means) for (const [b, y] of means) matrix[a]![b]! -= totals[group]! * x * y;
  }
  const upper = semidefiniteCholesky(matrix, (j) => REDUNDANT * masses[j]!);
  // A redundant group is held at 0. Its row of the factor is empty, and a 1 there lets the rest be inverted.
  const redundant = [...upper.keys()].filter((j) => upper[j]![j] === 0);
  const factor = rowMajor(size, size);
  upper.forEach((row, j) => factor.data.set(row, j * size));
  for (const j of redundant) for (let i = 0; i <= j; i++) factor.data[i * size + j] = Number(i === j);
  const inverse = selfProduct(transposed(invertUpper(factor))).data;
  for (const j of redundant) inverse[j * (size + 1)] = 0;
  return inverse;
}

/** For each sorted row, d'Vd, where d is its indicators less their means in its main group. */
function quadraticForms(system: ReducedSystem, inverse: Float64Array): Float64Array {
  const { size, links, width } = system;
  const { firsts, ends, codes } = system.layout;
  const forms = new Float64Array(codes.length / width);
  const products = new Float64Array(size);
  for (const group of links) {
    const means = meansIn(system, group);
    for (const [a] of means) products[a] = means.reduce((sum, [b, mean]) => sum + inverse[a * size + b]! * mean, 0);
    const shared = means.reduce((sum, [a, mean]) => sum + mean * products[a]!, 0);
    for (let i = firsts[group]!; i < ends[group]!; i++) {
      const own = codes.subarray(i * width, (i + 1) * width);
      forms[i] = shared;
      for (const a of own) {
        forms[i]! -= 2 * products[a]!;
        for (const b of own) forms[i]! += inverse[a * size + b]!;
      }
    }
  }
  return forms;
}
