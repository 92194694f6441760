# The tasks of ogive.ts in R, on the same data. Each is what to time, and how to get the numbers that are compared.
source("../../harness/report.R")

make_points <- function(n) {
  set.seed(1)
  sapply(0:9, function(j) rnorm(n) + 2 * ((seq_len(n) - 1) %% 5 == j %% 5))
}
few <- make_points(n)
many <- make_points(10 * n)

last_heights <- function(tree) tail(tree$height, 20)
tasks <- list(
  "hclust, complete linkage" = list(function() hclust(dist(few)), last_heights),
  "hclust, Ward's linkage" = list(function() hclust(dist(few), "ward.D2"), last_heights),
  "k-means, 5 clusters and 10 starts" = list(
    function() { set.seed(2); suppressWarnings(kmeans(many, 5, iter.max = 300, nstart = 10)) },
    function(fit) fit$tot.withinss
  )
)

report(tasks)
