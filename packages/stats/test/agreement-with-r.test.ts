import { agreesWithR } from "./recorded.ts";

for (const name of ["univariate", "multivariate", "tables", "hypothesis"]) agreesWithR(name);
