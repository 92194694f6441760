export type {
  ArrayInput,
  Complex,
  ComplexArray,
  DType,
  ElementOf,
  MatrixInput,
  NdArray,
  Nested,
  NumericInput,
  RealInput,
  Shape,
  Strided,
  VectorInput,
} from "./storage/types.ts";

export { array, copy, type DTypeOptions } from "./make/array.ts";
export { empty, full, ones, zeros } from "./make/constant.ts";
export { diag, eye } from "./make/diagonal.ts";
export { generate } from "./make/generate.ts";
export { rand, randn, type RandomArrayOptions } from "./make/random.ts";
export { arange, linspace, logspace, type LogspaceOptions } from "./make/spaced.ts";

export { dims, dtype, ncol, nrow, rank, size } from "./inspect/dimensions.ts";
export { equal, type EqualOptions } from "./inspect/equal.ts";
export { format, type FormatOptions } from "./inspect/format.ts";
export { toNested } from "./inspect/to-nested.ts";

export { partition, split, sub, subvec } from "./views/parts.ts";
export { flip, permute, transpose, turn, type TurnOptions } from "./views/reorient.ts";
export { displace, flatten, reshape, reshapeCol, reshapeRow } from "./views/reshape.ts";
export { fill, setPartition, setSub } from "./write/set.ts";

export { recycle, type RecycleOptions } from "./join/recycle.ts";
export { roll } from "./join/roll.ts";
export { combine, stack, stackCols, stackRows } from "./join/stack.ts";

export { einsum } from "./einsum/einsum.ts";
export { eachIndex, forEachIndex, reduceIndex, sumIndex } from "./map/by-index.ts";
export { each, map, outer } from "./map/each.ts";
export { margin, sweep } from "./map/margin.ts";

export { add, atan2, divide, maximum, minimum, mod, multiply, power, subtract } from "./arithmetic/binary.ts";
export { equalTo, greater, greaterEqual, less, lessEqual, notEqual } from "./arithmetic/comparison.ts";
export { angle, conj, imag, real } from "./arithmetic/complex-parts.ts";
export { abs, exp, expm1, log, log10, log1p, log2, negate, sign, sqrt } from "./arithmetic/elementary.ts";
export { ceil, floor, round, trunc } from "./arithmetic/rounding.ts";
export { acos, acosh, asin, asinh, atan, atanh, cos, cosh, sin, sinh, tan, tanh } from "./arithmetic/trigonometry.ts";

export { best, type Found, most } from "./order/best.ts";
export { argmax, argmin, max, min } from "./order/extremes.ts";
export { argsort, sort, type SortOptions } from "./order/sort.ts";
export { eachReduce } from "./reduce/fold.ts";
export type { Reduced, ReduceOptions } from "./reduce/lanes.ts";
export { mean, sd, sum, variance, type VarianceOptions } from "./reduce/moments.ts";
export { cumsum, type CumsumOptions, diff, type DiffOptions } from "./reduce/running.ts";
