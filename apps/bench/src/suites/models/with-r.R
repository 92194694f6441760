# The tasks of ogive.ts in R, on the same data. Only the fit is timed, not the summary that gives its standard errors.
arguments <- commandArgs(TRUE)
n <- as.numeric(arguments[1])
pattern <- if (length(arguments) > 1) arguments[2] else ""

set.seed(1)
frame <- data.frame(x1 = rnorm(n), x2 = rnorm(n), x3 = rnorm(n), x4 = rnorm(n), x5 = rnorm(n))
eta <- with(frame, 0.3 + x1 - 0.5 * x2 + 0.25 * x3 + 0.1 * x4)
frame$y <- eta + rnorm(n)
frame$ok <- as.numeric(runif(n) < plogis(eta))
frame$g <- factor(letters[1 + floor(8 * runif(n))])

tasks <- list(
  "lm" = function() lm(y ~ x1 + x2 + x3 + x4 + x5, frame),
  "lm, x1 * 8 levels" = function() lm(y ~ x1 * g, frame),
  "logistic glm" = function() glm(ok ~ x1 + x2 + x3 + x4 + x5, binomial, frame)
)

measure <- function(name) {
  run <- tasks[[name]]
  first <- system.time(fit <- run())[["elapsed"]]
  digest <- c(coef(summary(fit))[, 1:2], AIC(fit))
  rm(fit)
  seconds <- replicate(if (first > 1) 3 else 9, system.time(run())[["elapsed"]])
  sprintf('"%s":{"ms":%g,"digest":[%s]}', name, 1000 * median(seconds), paste(sprintf("%.17g", digest), collapse = ","))
}
chosen <- grep(pattern, names(tasks), value = TRUE, perl = TRUE)
cat('{"tasks":{', paste(vapply(chosen, measure, ""), collapse = ","), "}}\n", sep = "")
