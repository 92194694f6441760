import { addMultiple, innerProduct, multiplyInto } from "@ogive/fit/internal";
import { type Block, identity, multiply, rowMajor, singularFactors, transposed } from "@ogive/linalg/internal";
import { orthonormalize } from "./basis/lanczos.ts";
import type { RawBasis } from "./basis/raw-basis.ts";
import { complementOf } from "./basis/reflection.ts";
import type { SmoothTerm } from "./smooth-term.ts";

/** A term's basis as it is fitted: first the functions that have no penalty, and then the penalty's eigenvectors. */
export interface Smooths {
  /** How many columns each curve has. A term by a factor has several curves, whose columns follow one another. */
  readonly size: number;
  /** The penalty on each of a curve's last columns. */
  readonly penalty: Float64Array;
  /** Orthogonal. It takes coefficients in the spline's usual centred basis to these. */
  readonly rotation: Block;
  /** On the rows of the fit. */
  readonly columns: readonly Float64Array[];
  readonly evaluate: (inputs: readonly Float64Array[]) => Float64Array[];
}

export function curveLabels({ label, by }: SmoothTerm): string[] {
  if (!by) return [label];
  return (by.levels ?? [""]).slice(Number(by.isOrdered)).map((level) => `${label}:${by.label}${level}`);
}

/** `data` holds the term's variables, and then any `by`. */
export function smoothsOf(term: SmoothTerm, basis: RawBasis, data: readonly Float64Array[]): Smooths {
  const count = term.variables.length;
  const raw = basis.evaluate(data.slice(0, count));
  const { means, scales } = momentsOf(raw, basis.isRescaled ?? false);
  // A curve sums to 0 over the rows, unless it multiplies a number that varies: then its level is an effect of its own.
  const isCentred = !term.by || term.by.levels !== undefined || data[count]!.every((x) => x === data[count]![0]);
  const usual = isCentred ? complementOf(means, "first") : identity(basis.size);
  const size = usual.cols;

  const [constant, ...trends] = basis.unpenalized.map((each) => each.map((value, j) => value * scales[j]!));
  for (const trend of trends) addMultiple(trend, -innerProduct(trend, means), constant!);
  const free = isCentred ? trends : [constant!, ...trends];
  free.forEach((each, i) => orthonormalize(each, free.slice(0, i)));
  const { s, vt } = singularFactors(multiply(overScales(basis.penaltyRoot, scales), usual));
  const rank = size - free.length;

  const functions = rowMajor(size, basis.size);
  free.forEach((each, i) => functions.data.set(each, i * basis.size));
  functions.data.set(multiply(vt, transposed(usual)).data.subarray(0, rank * basis.size), free.length * basis.size);
  const mixtures = overScales(functions, scales);
  const columnsOf = (values: Block, by: Float64Array | undefined) => {
    const { data: all, cols } = multiply(mixtures, transposed(values));
    return timesBy(
      term,
      Array.from({ length: size }, (_, j) => all.subarray(j * cols, (j + 1) * cols)),
      by,
    );
  };
  return {
    size,
    penalty: s.slice(0, term.isFixed ? 0 : rank).map((value) => (value / s[0]!) ** 2),
    rotation: multiply(functions, usual),
    columns: columnsOf(raw, data[count]),
    evaluate: (inputs) => columnsOf(basis.evaluate(inputs.slice(0, count)), inputs[count]),
  };
}

/** What each column is divided by, and its mean after that. */
function momentsOf({ data, rows, cols }: Block, isRescaled: boolean): { means: Float64Array; scales: Float64Array } {
  const [sums, squares] = [new Float64Array(cols), new Float64Array(cols)];
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++, at++) {
      sums[j]! += data[at]!;
      squares[j]! += data[at]! * data[at]!;
    }
  }
  const scales = squares.map((total) => (isRescaled ? Math.sqrt(total / rows) : 1));
  return { means: sums.map((total, j) => total / rows / scales[j]!), scales };
}

function overScales({ data, rows, cols }: Block, scales: Float64Array): Block {
  return rowMajor(
    rows,
    cols,
    data.map((value, at) => value / scales[at % cols]!),
  );
}

function timesBy({ by }: SmoothTerm, columns: Float64Array[], values: Float64Array | undefined): Float64Array[] {
  if (!by || !values) return columns;
  const indicators = by.levels?.map((_, level) => values.map((code) => Number(code === level)));
  return (indicators ?? [values])
    .slice(Number(by.isOrdered))
    .flatMap((factors) => columns.map((column) => multiplyInto(new Float64Array(column.length), column, factors)));
}
