# The tasks of ogive.ts in R. Only the read is timed, not the factors that are made of its labels for the digest.
arguments <- commandArgs(TRUE)
stem <- sprintf("%s-%.0f", Sys.getenv("SURVEY"), as.numeric(arguments[1]))
pattern <- if (length(arguments) > 1) arguments[2] else ""

readers <- list(
  sav = haven::read_sav, zsav = haven::read_sav, dta = haven::read_dta,
  sas7bdat = haven::read_sas, xpt = haven::read_xpt, rds = readRDS
)
names(readers) <- paste0("read .", names(readers))

measure <- function(name) {
  run <- function() readers[[name]](paste0(stem, sub("read ", "", name)))
  first <- system.time(survey <- run())[["elapsed"]]
  digest <- with(survey, c(
    length(id), sum(x1, na.rm = TRUE), sum(x16, na.rm = TRUE), sum(haven::as_factor(q20) == "Agree", na.rm = TRUE),
    length(unique(town)), length(unique(code)), as.numeric(day[length(day)])
  ))
  rm(survey)
  seconds <- replicate(if (first > 1) 3 else 9, system.time(run())[["elapsed"]])
  sprintf('"%s":{"ms":%g,"digest":[%s]}', name, 1000 * median(seconds), paste(sprintf("%.17g", digest), collapse = ","))
}
chosen <- grep(pattern, names(readers), value = TRUE, perl = TRUE)
cat('{"tasks":{', paste(vapply(chosen, measure, ""), collapse = ","), "}}\n", sep = "")
