# The task of ogive.ts in R, on the same data.
source("../../harness/report.R")
need("mice")

set.seed(1)
common <- rnorm(n)
kinds <- rep(c("number", "binary", "ordered", "unordered"), c(8, 3, 2, 2))
rows <- as.data.frame(setNames(lapply(kinds, function(kind) {
  value <- common + rnorm(n)
  value[runif(n) < 0.1] <- NA
  level <- (value > -1) + (value > 0) + (value > 1)
  switch(kind, number = value, binary = factor(value > 0), ordered = ordered(level), unordered = factor(level))
}), paste0("v", 1:15)))

pooled <- function(imputed, formula) mice::pool(lapply(mice::complete(imputed, "all"), function(frame) lm(formula, frame)))$pooled$estimate[2]
report(list(impute = list(
  function() mice::mice(rows, m = 5, maxit = 5, printFlag = FALSE),
  function(imputed) sapply(c(v1 ~ v2, v1 ~ v9, v1 ~ I(v12 == 3), v1 ~ I(v14 == 3)), pooled, imputed = imputed)
)))
