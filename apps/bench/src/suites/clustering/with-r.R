# The tasks of ogive.ts in R, on the same data. Each is what to time, and how to get the numbers that are compared.
arguments <- commandArgs(TRUE)
n <- as.numeric(arguments[1])
pattern <- if (length(arguments) > 1) arguments[2] else ""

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

measure <- function(name) {
  run <- tasks[[name]][[1]]
  first <- system.time(result <- run())[["elapsed"]]
  digest <- tasks[[name]][[2]](result)
  seconds <- if (first > 5) first else replicate(if (first > 1) 3 else 9, system.time(run())[["elapsed"]])
  sprintf('"%s":{"ms":%g,"digest":[%s]}', name, 1000 * median(seconds), paste(sprintf("%.17g", digest), collapse = ","))
}
chosen <- grep(pattern, names(tasks), value = TRUE, perl = TRUE)
cat('{"tasks":{', paste(vapply(chosen, measure, ""), collapse = ","), "}}\n", sep = "")
