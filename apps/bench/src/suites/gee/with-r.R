# The tasks of ogive.ts in R, on the same data.
source("../../harness/report.R")
need("geepack")

set.seed(1)
rows <- data.frame(x1 = rnorm(n), x2 = rnorm(n), x3 = rnorm(n), shared = rnorm(n), noise = rnorm(n))
rows$id <- (seq_len(n) - 1) %/% 5 + 1
rows$time <- (seq_len(n) - 1) %% 5 + 1
rows$y <- with(rows, 0.5 * x1 - 0.3 * x2 + 0.2 * x3 + 0.1 * time + shared[id] + noise)
rows$ok <- as.numeric(rows$y > 0)

task <- function(formula, family, corstr) list(
  function() geepack::geeglm(formula, family, rows, id = id, corstr = corstr),
  function(fit) c(coef(fit), sqrt(diag(vcov(fit))))
)
report(list(
  exchangeable = task(y ~ x1 + x2 + x3 + time, gaussian, "exchangeable"),
  logistic = task(ok ~ x1 + x2 + x3 + time, binomial, "exchangeable"),
  ar1 = task(y ~ x1 + x2 + x3 + time, gaussian, "ar1"),
  unstructured = task(y ~ x1 + x2 + x3 + time, gaussian, "unstructured")
))
