// Reading: these never construct an ndarray (though a frame's own toMatrix does).
export { isComplex, readComplex, readMatrix, readReal, readVector } from "./input/read-numbers.ts";
export { toView } from "./input/to-view.ts";
export { elementsOf } from "./loop/elements.ts";
export { isNdArray, isTypedArray, shapeText, type View } from "./storage/view.ts";
export type { ColumnLike, NumberArray, RealValue } from "./storage/types.ts";

// Making.
export { arrayDocument } from "./inspect/array-document.ts";
export { labellingOf, withNames } from "./inspect/names.ts";
export { wrap, wrapComplex, wrapReal } from "./storage/wrap.ts";

// Scalar rules that columns share with arrays.
export { floorMod, realPower, roundHalfEven, roundingTo } from "./arithmetic/scalar.ts";
export { codePointRank, compareText } from "./order/compare-text.ts";

// Storage, for selecting from arrays and writing to them.
export { toRawView } from "./input/to-view.ts";
export { allocate, dtypeOf } from "./storage/dtype.ts";
export type { Leaf } from "./storage/types.ts";
export { readerOf, rowMajor, sizeOf, writerOf } from "./storage/view.ts";
export { replacementFor } from "./write/overwrite.ts";
