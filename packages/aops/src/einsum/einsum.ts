import type { NumberOf } from "../arithmetic/elementwise.ts";
import { planesOf } from "../input/read-numbers.ts";
import { toView } from "../input/to-view.ts";
import { joinPlanes } from "../storage/planes.ts";
import type { NdArray, NumericInput } from "../storage/types.ts";
import { sizeOf } from "../storage/view.ts";
import { wrap, wrapOrElement } from "../storage/wrap.ts";
import { bindSubscripts, type BoundSubscripts } from "./bind.ts";
import { contract, type Tensor } from "./contract.ts";
import { parseSubscripts } from "./parse.ts";

/** A number where the subscripts end at the arrow, an array where labels follow it, and either without an arrow. */
export type EinsumResult<Text extends string, T> = Text extends `${infer Rest} `
  ? EinsumResult<Rest, T>
  : Text extends `${string}->`
    ? T
    : Text extends `${string}->${string}`
      ? NdArray<T>
      : T | NdArray<T>;

/** Multiplies out the pair of neighbours with the smallest product first, so a chain costs what its products would. */
function contractAll(operands: Tensor[], { output, lengths }: BoundSubscripts): Tensor {
  const tensors = [...operands];
  while (tensors.length > 2) {
    const candidates = tensors.slice(1).map((second, at) => {
      const needed = new Set([...output, ...tensors.toSpliced(at, 2).flatMap(({ labels }) => labels)]);
      const kept = [...new Set([...tensors[at]!.labels, ...second.labels])].filter((label) => needed.has(label));
      return { at, kept, size: sizeOf(kept.map((label) => lengths.get(label)!)) };
    });
    const { at, kept } = candidates.reduce((least, candidate) => (candidate.size < least.size ? candidate : least));
    tensors.splice(at, 2, contract(tensors[at]!, tensors[at + 1]!, kept, lengths));
  }
  const one: Tensor = { planes: [Float64Array.of(1)], shape: [], labels: [] };
  return contract(tensors[0]!, tensors[1] ?? one, output, lengths);
}

/**
 * Sums of products in Einstein's notation, as NumPy writes it: a letter for each axis of each operand, and after `->`
 * the letters of the result. Letters left out of the result are summed over, and `...` stands for axes that
 * broadcast. A result with no letters is a plain number. Missing values propagate.
 *
 * @example
 * aops.einsum("ik,kj->ij", [[1, 2], [3, 4]], [[5, 6], [7, 8]]); // => [[19, 22], [43, 50]]
 * aops.einsum("ii->", [[1, 2], [3, 4]]); // => 5
 */
export function einsum<Text extends string, Arrays extends NumericInput[]>(
  subscripts: Text,
  ...arrays: Arrays
): EinsumResult<Text, NumberOf<Arrays[number]>>;
export function einsum(subscripts: string, ...arrays: unknown[]): unknown {
  const parsed = parseSubscripts(subscripts);
  const views = arrays.map((a, operand) => toView(a, `Operand ${operand}`));
  const bound = bindSubscripts(
    parsed,
    views.map(({ shape }) => shape),
  );
  const operands = views.map((view, operand) => ({
    planes: planesOf(view, `Operand ${operand}`),
    shape: view.shape,
    labels: bound.inputs[operand]!,
  }));
  const { planes, shape } = contractAll(operands, bound);
  return (parsed.output.length === 0 ? wrapOrElement : wrap)(joinPlanes(planes, shape));
}
