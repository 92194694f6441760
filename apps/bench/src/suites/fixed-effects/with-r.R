# The tasks of ogive.ts with fixest on one thread, on the same data. FIXEST_RSCRIPT may name an Rscript that has it.
source("../../harness/report.R")
need("fixest")
fixest::setFixest_nthreads(1)
fixest::setFixest_notes(FALSE)

set.seed(1)
panel <- data.frame(worker = as.integer(n / 10 * runif(n)), firm = as.integer(1000 * runif(n)))
panel$x1 <- rnorm(n) + cos(panel$firm)
panel$x2 <- rnorm(n) + sin(panel$worker)
panel$y <- with(panel, x1 - 0.5 * x2 + sin(worker) + cos(firm) + rnorm(n))

tasks <- list(
  "feols" = function() fixest::feols(y ~ x1 + x2 | worker + firm, panel, vcov = ~worker),
  "Poisson feglm" = function() fixest::feglm(floor(exp(y / 3)) ~ x1 + x2 | worker + firm, panel, "poisson", vcov = ~worker)
)

report(lapply(tasks, list, function(fit) c(fixest::coeftable(fit)[, 1:2], nobs(fit))))
