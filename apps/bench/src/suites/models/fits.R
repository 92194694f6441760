# The data and fits of ogive.ts, for `n` rows. Only the fit is timed, not the summary that gives its standard errors.
set.seed(1)
frame <- data.frame(x1 = rnorm(n), x2 = rnorm(n), x3 = rnorm(n), x4 = rnorm(n), x5 = rnorm(n))
eta <- with(frame, 0.3 + x1 - 0.5 * x2 + 0.25 * x3 + 0.1 * x4)
frame$y <- eta + rnorm(n)
frame$ok <- as.numeric(runif(n) < plogis(eta))
frame$g <- factor(letters[1 + floor(8 * runif(n))])

fits <- list(
  "lm" = function() lm(y ~ x1 + x2 + x3 + x4 + x5, frame),
  "lm, x1 * 8 levels" = function() lm(y ~ x1 * g, frame),
  "logistic glm" = function() glm(ok ~ x1 + x2 + x3 + x4 + x5, binomial, frame)
)

figures_of <- function(fit) c(coef(summary(fit))[, 1:2], AIC(fit))
