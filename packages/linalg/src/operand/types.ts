import type { Complex, MatrixInput, Strided, VectorInput } from "@ogive/aops";

/** A real vector or matrix. */
export type RealOperand = VectorInput | MatrixInput;

/** A vector of real or complex numbers. */
export type ComplexVectorInput = VectorInput | readonly (Complex | number)[] | Strided<Complex>;

/** A matrix of real or complex numbers. */
export type ComplexMatrixInput = MatrixInput | readonly ComplexVectorInput[] | Strided<Complex>;

/** A vector or matrix of real or complex numbers. */
export type ComplexOperand = ComplexVectorInput | ComplexMatrixInput;
