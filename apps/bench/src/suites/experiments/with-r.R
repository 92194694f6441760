# The tasks of ogive.ts in R, on the same data. Each is what to time, and how to get the numbers that are compared.
source("../../harness/report.R")

set.seed(1)
y <- rnorm(n)
ok <- y + rnorm(n) > 0
group <- factor((seq_len(n) - 1) %% 10)
subject <- factor((seq_len(n) - 1) %/% 10)
counts <- matrix(c(9, 4, 7, 12, 5, 11, 6, 8, 10, 6, 13, 4, 7, 9, 3, 10), 4, byrow = TRUE)

p_value <- function(test) test$p.value
tasks <- list(
  "pairwise t tests" = list(function() pairwise.t.test(y, group, "none"), function(test) na.omit(c(test$p.value))),
  "Friedman test" = list(function() friedman.test(y, group, subject), p_value),
  "Fligner test" = list(function() fligner.test(y, group), p_value),
  "Fisher's test of a 4 x 4 table" = list(function() fisher.test(counts, workspace = 2e7), p_value),
  "100 sample sizes" = list(function() sapply(1:100 / 100, function(d) power.t.test(delta = d, power = 0.8)$n), identity)
)
if (requireNamespace("pROC", quietly = TRUE)) {
  area <- function() pROC::ci.auc(pROC::roc(ok, y, direction = "<", quiet = TRUE))
  tasks[["ROC curve with an interval"]] <- list(area, function(ends) c(ends)[-2])
}

report(tasks)
