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
export { array, type DTypeOptions } from "./make/array.ts";
export { toNested } from "./inspect/to-nested.ts";
