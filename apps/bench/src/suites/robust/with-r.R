# The tasks of ogive.ts in R, on the same data. Each is what to time, and how to get the numbers that are compared.
source("../../harness/report.R")
need("quantreg", "glmnet", "MASS")

make_data <- function(n, p) {
  set.seed(1)
  common <- rnorm(n)
  x <- matrix(rnorm(n * p), n) + common / 2
  list(x = x, y = 1 + x[, 1] - x[, 2] / 2 + x[, 3] / 4 + rnorm(n), fold = (seq_len(n) - 1) %% 10 + 1)
}
tall <- make_data(n, 10)
wide <- make_data(n / 10, n / 200)
groups <- data.frame(y = tall$y[1:1000] + rep(0:99, each = 10) / 50, g = gl(100, 10))
leading <- function(fit) as.vector(coef(fit))[1:4]
median_fit <- function() quantreg::rq(y ~ x, data = tall, method = "fn")

tasks <- list(
  "median regression" = list(median_fit, leading),
  "median regression with nid errors" = list(function() summary(median_fit(), se = "nid"), function(fit) c(coef(fit)[1:4, 1:2])),
  "robust regression" = list(function() MASS::rlm(y ~ x, tall), leading),
  "lasso path to 0.001" = list(function() glmnet::glmnet(wide$x, wide$y), function(fit) coef(fit, s = 0.001)[1:4]),
  "lasso path, cross-validated" = list(
    function() glmnet::cv.glmnet(wide$x, wide$y, foldid = wide$fold), function(fit) c(fit$lambda.1se, leading(fit))
  ),
  "Tukey's test of 100 groups" = list(function() TukeyHSD(aov(y ~ g, groups))$g, function(pairs) c(pairs[1, 3], pairs[90:99, 4]))
)

report(tasks)
