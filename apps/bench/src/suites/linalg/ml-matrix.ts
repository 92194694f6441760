import {
  CholeskyDecomposition,
  EigenvalueDecomposition,
  Matrix,
  QrDecomposition,
  SingularValueDecomposition,
  solve,
} from "ml-matrix";
import { type Contender, task } from "../../harness/types.ts";
import { magnitude, problems } from "./problems.ts";

const digest = (results: (Matrix | number[])[]) =>
  results.map((result) => magnitude(Array.isArray(result) ? result : result.to1DArray()));

export default ((n) => {
  const { a, b, column, positiveDefinite, tall, small, smallSymmetric } = problems(n, (data, rows, columns) =>
    Matrix.from1DArray(rows, columns, data),
  );
  return {
    matmul: task(() => [a.mmul(b)], digest),
    solve: task(() => [solve(a, column)], digest),
    cholesky: task(() => [new CholeskyDecomposition(positiveDefinite).lowerTriangularMatrix], digest),
    "qr (2n x n/2)": task(() => {
      const { orthogonalMatrix, upperTriangularMatrix } = new QrDecomposition(tall);
      return [orthogonalMatrix, upperTriangularMatrix];
    }, digest),
    "svd (n/2)": task(() => {
      const { leftSingularVectors, diagonal, rightSingularVectors } = new SingularValueDecomposition(small);
      return [leftSingularVectors, diagonal, rightSingularVectors];
    }, digest),
    "eigh (n/2)": task(() => {
      const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(smallSymmetric, {
        assumeSymmetric: true,
      });
      return [realEigenvalues, eigenvectorMatrix];
    }, digest),
  };
}) satisfies Contender;
