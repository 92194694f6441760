# The tasks of ogive.ts in R, on the same data. Each is what to time, and how to get the numbers that are compared.
source("../../harness/report.R")
need("sandwich")

set.seed(1)
panel <- data.frame(x1 = rnorm(n), x2 = rnorm(n), x3 = rnorm(n), x4 = rnorm(n), x5 = rnorm(n))
panel$firm <- as.integer(n / 100 * runif(n))
panel$year <- as.integer(20 * runif(n))
panel$y <- with(panel, x1 - 0.5 * x2 + sin(firm) + cos(year) + rnorm(n))
linear <- lm(y ~ x1 + x2 + x3 + x4 + x5, panel)

errors_of <- function(covariance) sqrt(diag(covariance))
tasks <- list(
  "clustered errors" = list(function() sandwich::vcovCL(linear, panel["firm"]), errors_of),
  "errors clustered two ways" = list(function() sandwich::vcovCL(linear, panel[c("firm", "year")]), errors_of),
  "HC3 errors" = list(function() sandwich::vcovHC(linear, "HC3"), errors_of),
  "Newey-West errors" = list(function() sandwich::NeweyWest(linear, 10, prewhite = FALSE), errors_of)
)
if (n <= 1e5 && requireNamespace("marginaleffects", quietly = TRUE)) {
  seasons <- transform(panel, ok = y > 0, season = factor(year %% 4))
  logistic <- glm(ok ~ x1 * season + I(x1^2) + x2 + x3 + x4 + x5, binomial, seasons, control = list(epsilon = 1e-12))
  in_formula_order <- function(effects) {
    effects <- effects[order(match(effects$term, all.vars(formula(logistic)))), ]
    c(effects$estimate, effects$std.error)
  }
  tasks[["marginal effects"]] <- list(function() marginaleffects::avg_slopes(logistic), in_formula_order)
}
if (requireNamespace("survey", quietly = TRUE)) {
  sample <- transform(panel[c("y", "year", "firm")], stratum = firm %% 50, weight = abs(panel$x3) + 1)
  design <- survey::svydesign(~firm, strata = ~stratum, weights = ~weight, data = sample)
  by_year <- function() survey::svyby(~y, ~year, design, survey::svymean)
  tasks[["survey means by group"]] <- list(by_year, function(means) c(means$y, means$se))
}

report(tasks)
