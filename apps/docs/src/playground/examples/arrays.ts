import { aops, linalg } from "ogive";

const a = aops.array([
  [4, 1, 0],
  [1, 3, 1],
  [0, 1, 2],
]);

linalg.solve(a, [1, 2, 3]);
linalg.cholesky(a);
linalg.eigh(a).values;
aops.einsum("ik,kj->ij", a, a);
