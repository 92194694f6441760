import { orthogonalized } from "@ogive/fit/internal";
import type { ModelData } from "@ogive/formula/internal";

type Effects = ModelData["blocks"][number];

/** Whether each random term of `inner` is a special case of one of `outer`, which was fitted to the same rows. */
export function containsEffectsOf(outer: ModelData, inner: ModelData): boolean {
  return inner.blocks.every((term) => outer.blocks.some((other) => contains(other, term, outer.length)));
}

function contains(outer: Effects, inner: Effects, length: number): boolean {
  const rankOf = (columns: readonly Float64Array[]) => orthogonalized(columns, undefined, length, 1e-9).columns.length;
  if (rankOf([...outer.columns, ...inner.columns]) > outer.columns.length) return false;
  if (!determines(inner.codes!, outer.codes!)) return false;
  if (determines(outer.codes!, inner.codes!)) return true;
  // (1 | g:f) is a special case of (f | g).
  const known = new Set(outer.block.variables.map(({ label }) => label));
  return inner.block.variables.every(({ label }) => known.has(label));
}

/** Whether rows that share one of the first codes always share the second. */
function determines(first: Int32Array, second: Int32Array): boolean {
  const seen = new Map<number, number>();
  return first.every((code, i) => (seen.get(code) ?? seen.set(code, second[i]!).get(code)) === second[i]);
}
