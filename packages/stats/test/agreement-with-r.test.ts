import { agreesWithR } from "./recorded.ts";

for (const name of ["univariate", "multivariate", "tables", "hypothesis", "resampling", "designs"]) agreesWithR(name);
