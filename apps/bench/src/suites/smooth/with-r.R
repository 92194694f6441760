# The tasks of ogive.ts in R, on the same data. Each is what to time, and how to get the numbers that are compared.
source("../../harness/report.R")
need("mgcv")

set.seed(1)
frame <- data.frame(a = runif(n), b = runif(n), c = runif(n))
signal <- with(frame, sin(6 * a) + 4 * (b - 0.5)^2 + cos(9 * c) / 2)
frame$y <- signal + rnorm(n)
frame$ok <- as.numeric(runif(n) < plogis(signal))

digest <- function(fit) c(vapply(fit$smooth, function(s) sum(fit$edf[s$first.para:s$last.para]), 0), deviance(fit))
fitting <- function(formula, family = gaussian) list(function() mgcv::gam(formula, family, frame, method = "REML"), digest)
tasks <- list(
  "gam, three smooths" = fitting(y ~ s(a) + s(b) + s(c)),
  "gam, three cubic smooths" = fitting(y ~ s(a, bs = "cr") + s(b, bs = "cr") + s(c, bs = "cr")),
  "logistic gam, three smooths" = fitting(ok ~ s(a) + s(b) + s(c), binomial)
)

report(tasks)
