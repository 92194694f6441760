# The task of ogive.ts in R, on the same data. Only the fit is timed, not the summary that gives its standard errors.
n <- as.numeric(commandArgs(TRUE)[1])
set.seed(1)
frame <- data.frame(g = as.integer(1000 * runif(n)), x = rnorm(n))
frame$y <- with(frame, x + sin(g) + rnorm(n))

seconds <- system.time(fit <- lm(y ~ x + factor(g), frame))[["elapsed"]]
digest <- paste(sprintf("%.17g", c(coef(summary(fit))[, 1:2], AIC(fit))), collapse = ",")
cat(sprintf('{"tasks":{"lm, 1,000 levels":{"ms":%g,"digest":[%s]}}}\n', 1000 * seconds, digest))
