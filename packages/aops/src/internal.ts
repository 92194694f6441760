// Reading: these never construct an ndarray (though a frame's own toMatrix does).
export {
  type Dense,
  type DenseMatrix,
  isComplex,
  readComplex,
  readMatrix,
  readReal,
  readVector,
} from "./input/read-numbers.ts";
export { toView } from "./input/to-view.ts";
export { elementsOf } from "./loop/elements.ts";
export { isComplexValue } from "./storage/complex-storage.ts";
export { isNdArray, isTypedArray, shapeText, type View } from "./storage/view.ts";
export type { ColumnLike, FrameLike, NumberArray, RealValue } from "./storage/types.ts";

// Making.
export { wrap, wrapComplex, wrapReal } from "./storage/wrap.ts";
