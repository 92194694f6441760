# The task of ogive.ts in R, on the same data.
source("../../harness/report.R")
need("MatchIt")

set.seed(1)
rows <- data.frame(x1 = rnorm(n), x2 = rnorm(n), x3 = rnorm(n), x4 = rnorm(n), x5 = rnorm(n))
rows$treated <- as.numeric(with(rows, 0.5 * x1 - 0.3 * x2 + 0.2 * x3 + rnorm(n) > 0.8))
formula <- treated ~ x1 + x2 + x3 + x4 + x5

report(list(
  nearest = list(
    # Debian's build of MatchIt 4.5.1 takes scores within 1 of each other as equal, so they are scaled up.
    function() MatchIt::matchit(formula, rows, distance = 2^30 * fitted(glm(formula, binomial, rows)), m.order = "largest"),
    function(result) c(sum(result$weights > 0), sum(as.numeric(which(result$weights > 0))))
  )
))
