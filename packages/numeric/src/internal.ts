export { readPolynomial } from "./approximation/polynomials.ts";
export {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkInteger,
  checkNoOptions,
  checkNumber,
  checkOptions,
  checkSameLength,
  checkString,
  real,
} from "./arguments/checks.ts";
export {
  firstNaN,
  type MissingOptions,
  missingPolicy,
  type MissingPolicy,
  type Numbers,
  observed,
  toFloat64,
  type UncheckedColumn,
  withoutNaN,
} from "./arguments/numbers.ts";
export { listOfNames, quoted, showValue } from "./arguments/show-value.ts";
export { didYouMean, nearestName } from "./arguments/suggest.ts";
export {
  divertingWarnings,
  stopDivertingWarnings,
  warn,
  type Warning,
  type WarningOptions,
} from "./arguments/warning.ts";
export { smoothLength } from "./fourier/transform.ts";
export { interrupts, setInterrupts } from "./functions/interrupts.ts";
export { once } from "./functions/once.ts";
export { allFinite } from "./kernels/all-finite.ts";
export { columnMeans, columnSums, columnVariances } from "./kernels/by-column.ts";
export { additionError, corrected, correctedQuotient, productError } from "./kernels/error-free.ts";
export { floatWords } from "./kernels/float-words.ts";
export { groupedMeans, groupedSums, groupedVariances, type Blocks } from "./kernels/grouped.ts";
export { indexRange } from "./kernels/index-range.ts";
export {
  centralSums,
  type CentralSums,
  kurtosisFrom,
  recentredSquares,
  skewnessFrom,
  squaredDeviations,
  varianceFrom,
  varianceOf,
} from "./kernels/moments.ts";
export { orderOf } from "./kernels/order.ts";
export { arrayMean, arrayVariance } from "./kernels/plain-array.ts";
export { blend, quantileOfSorted, quantilePosition, quantilesInPlace, type QuantileType } from "./kernels/quantile.ts";
export { RadixOrder } from "./kernels/radix-order.ts";
export { runningSums } from "./kernels/running.ts";
export { selectRank, selectRanks } from "./kernels/selection.ts";
export { meanOf, sumOf } from "./kernels/sum.ts";
export { resolveRandom, type RandomOptions } from "./random/default-random.ts";
export { sampleIndices } from "./random/sample-indices.ts";
export { WideProduct } from "./kernels/wide-product.ts";
export { countAtMost } from "./sequence/binary-search.ts";
export { evenlySpaced } from "./sequence/seq.ts";
export { formatNumber, inspectCustom, jsonNumber, shortestFloat32 } from "./text/format-number.ts";
