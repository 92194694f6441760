import { array, type NdArray, reshape } from "@ogive/aops";
import { cholesky, eigh, matmul, qr, solve, svd } from "@ogive/linalg";
import { type Contender, task } from "../../harness/types.ts";
import { magnitude, problems } from "./problems.ts";

const digest = (results: NdArray[]) => results.map(({ data }) => magnitude(data as Float64Array));

export default ((n) => {
  const { a, b, column, positiveDefinite, tall, small, smallSymmetric } = problems(n, (data, rows, columns) =>
    reshape(array(data), [rows, columns]),
  );
  return {
    matmul: task(() => [matmul(a, b)], digest),
    solve: task(() => [solve(a, column)], digest),
    cholesky: task(() => [cholesky(positiveDefinite)], digest),
    "qr (2n x n/2)": task(
      () => qr(tall),
      ({ q, r }) => digest([q, r]),
    ),
    "svd (n/2)": task(
      () => svd(small),
      ({ u, s, vt }) => digest([u, s, vt]),
    ),
    "eigh (n/2)": task(
      () => eigh(smallSymmetric),
      ({ values, vectors }) => digest([values, vectors]),
    ),
  };
}) satisfies Contender;
