# The tasks of ogive.ts in R, on the same data.
source("../../harness/report.R")
need("survival")
library(survival)

set.seed(1)
cohort <- data.frame(x1 = rnorm(n), x2 = rnorm(n), x3 = rnorm(n), x4 = rnorm(n), x5 = rnorm(n))
ends <- -log(runif(n)) / with(cohort, exp(0.5 * x1 - 0.3 * x2 + 0.2 * (x3 + x4 - x5)))
limits <- 3 * runif(n)
cohort$time <- 0.01 + pmin(ends, limits)
cohort$entry <- 0.8 * cohort$time * runif(n)
cohort$site <- as.integer(n / 100 * runif(n))
cohort$died <- ends < limits
cohort$day <- ceiling(365 * cohort$time)

figures_of <- function(fit) c(coef(fit), sqrt(diag(vcov(fit)))[seq_along(coef(fit))], fit$concordance["concordance"])
tasks <- list(
  "coxph" = function() coxph(Surv(time, died) ~ x1 + x2 + x3 + x4 + x5, cohort),
  "coxph, tied days" = function() coxph(Surv(day, died) ~ x1 + x2 + x3 + x4 + x5, cohort),
  "coxph, start and stop" = function() coxph(Surv(entry, time, died) ~ x1 + x2 + x3 + x4 + x5, cohort),
  "coxph, clustered" = function() coxph(Surv(day, died) ~ x1 + x2 + x3 + x4 + x5, cohort, cluster = site),
  "survreg" = function() survreg(Surv(time, died) ~ x1 + x2 + x3 + x4 + x5, cohort)
)

report(lapply(tasks, list, figures_of))
