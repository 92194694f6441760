# The tasks of ogive.ts in R, on the same data.
source("../../harness/report.R")
need("MASS", "nnet")

set.seed(1)
rows <- data.frame(x1 = rnorm(n), x2 = rnorm(n), x3 = rnorm(n), x4 = rnorm(n), x5 = rnorm(n))
rows$g <- factor(floor(4 * runif(n)))
latent <- with(rows, x1 - 0.5 * x2 + 0.4 * x3 + 0.3 * x4 - 0.6 * x5 + 0.5 * (as.integer(g) - 1) + 1.5 * rnorm(n))
rows$y <- factor((latent > -0.5) + (latent > 0.7) + (latent > 2))
formula <- y ~ x1 + x2 + x3 + x4 + x5 + g

report(list(
  ordinal = list(
    function() MASS::polr(formula, rows, Hess = TRUE),
    function(fit) c(deviance(fit), coef(fit), sqrt(diag(vcov(fit)))[1:8])
  ),
  multinomial = list(
    function() nnet::multinom(formula, rows, Hess = TRUE, trace = FALSE),
    function(fit) c(deviance(fit), t(coef(fit)), sqrt(diag(vcov(fit))))
  )
))
