# The tasks of ogive.ts in lme4, on the same data. Its lmer gives no degrees of freedom, which Ogive's time includes.
source("../../harness/report.R")
need("lme4")

set.seed(1)
trials <- data.frame(x1 = rnorm(n), x2 = rnorm(n), person = 1 + floor(n / 20 * runif(n)), item = 1 + floor(50 * runif(n)))
level <- rnorm(n / 20)
slope <- rnorm(n / 20)
ease <- rnorm(50)
trials$ok <- with(trials, runif(n) < plogis(0.5 + (0.8 + 0.5 * slope[person]) * x1 - 0.4 * x2 + level[person] + 0.5 * ease[item]))

ratings <- lme4::InstEval
logistic <- function(terms, points = 1) function() lme4::glmer(paste("ok ~ x1 + x2 +", terms), trials, binomial, nAGQ = points)
tasks <- list(
  "lmer, three crossed factors" = function() lme4::lmer(y ~ service + (1 | s) + (1 | d) + (1 | dept), ratings),
  "glmer, an intercept" = logistic("(1 | person)"),
  "glmer, a slope and two factors" = logistic("(x1 | person) + (1 | item)"),
  "glmer, 9 quadrature points" = logistic("(1 | person)", 9)
)

report(lapply(tasks, list, function(fit) c(lme4::fixef(fit), sort(subset(as.data.frame(lme4::VarCorr(fit)), is.na(var2))$sdcor), logLik(fit))))
