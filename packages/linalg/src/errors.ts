/** A system has no unique solution, or none that double precision can find. */
export class SingularMatrixError extends RangeError {
  override readonly name: string = "SingularMatrixError";
  /** An estimate of 1 over the condition number in the 1-norm; 0 if the matrix is exactly singular. */
  readonly reciprocalCondition: number;

  constructor(message: string, reciprocalCondition: number) {
    super(message);
    this.reciprocalCondition = reciprocalCondition;
  }
}

/** A matrix has no Cholesky factor. */
export class NotPositiveDefiniteError extends RangeError {
  override readonly name: string = "NotPositiveDefiniteError";
  /** The order of the smallest leading submatrix that is not positive definite; for a sparse matrix, its own order. */
  readonly order: number;

  constructor(order: number, message?: string) {
    super(
      message ??
        `The matrix is not positive definite: its leading ${order} x ${order} block is singular or has a negative eigenvalue.`,
    );
    this.order = order;
  }
}
