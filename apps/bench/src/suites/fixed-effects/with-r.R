# The tasks of ogive.ts with fixest on one thread, on the same data. FIXEST_RSCRIPT may name an Rscript that has it.
arguments <- commandArgs(TRUE)
n <- as.numeric(arguments[1])
pattern <- if (length(arguments) > 1) arguments[2] else ""
if (!requireNamespace("fixest", quietly = TRUE)) quit(status = 127)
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

measure <- function(name) {
  run <- tasks[[name]]
  first <- system.time(fit <- run())[["elapsed"]]
  digest <- c(fixest::coeftable(fit)[, 1:2], nobs(fit))
  seconds <- if (first > 5) first else replicate(if (first > 1) 3 else 9, system.time(run())[["elapsed"]])
  sprintf('"%s":{"ms":%g,"digest":[%s]}', name, 1000 * median(seconds), paste(sprintf("%.17g", digest), collapse = ","))
}
chosen <- grep(pattern, names(tasks), value = TRUE, perl = TRUE)
cat('{"tasks":{', paste(vapply(chosen, measure, ""), collapse = ","), "}}\n", sep = "")
