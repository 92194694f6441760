# For a suite's R script: the size and pattern that it was called with, and the timing of its tasks.
arguments <- commandArgs(TRUE)
n <- as.numeric(arguments[1])
pattern <- if (length(arguments) > 1) arguments[2] else ""

need <- function(...) for (name in c(...)) if (!requireNamespace(name, quietly = TRUE)) quit(status = 127)

# Each task is what to time, and how to get the numbers that are compared.
report <- function(tasks) {
  measure <- function(name) {
    run <- tasks[[name]][[1]]
    first <- system.time(result <- run())[["elapsed"]]
    digest <- tasks[[name]][[2]](result)
    seconds <- if (first > 5) first else replicate(if (first > 1) 3 else 9, system.time(run())[["elapsed"]])
    sprintf('"%s":{"ms":%g,"digest":[%s]}', name, 1000 * median(seconds), paste(sprintf("%.17g", digest), collapse = ","))
  }
  chosen <- grep(pattern, names(tasks), value = TRUE, perl = TRUE)
  cat('{"tasks":{', paste(vapply(chosen, measure, ""), collapse = ","), "}}\n", sep = "")
}
