# Rscript write-survey.R ROWS STEM EXTENSION...
arguments <- commandArgs(TRUE)
n <- as.numeric(arguments[1])
paths <- Filter(Negate(file.exists), paste0(arguments[2], ".", arguments[-(1:2)]))
if (length(paths) == 0) quit()

set.seed(1)
with_gaps <- function(x) replace(x, runif(n) < 0.05, NA)
survey <- data.frame(id = seq_len(n), day = as.Date("2020-01-01") + sample(1000, n, TRUE))
survey$town <- sprintf("town %d", sample(2000, n, TRUE))
survey$code <- sprintf("R%08d", sample(n))
for (i in 1:16) survey[[paste0("x", i)]] <- with_gaps(rnorm(n, 10))
scale <- c("Strongly disagree", "Disagree", "Neither", "Agree", "Strongly agree")
for (i in 1:20) survey[[paste0("q", i)]] <- with_gaps(factor(sample(scale, n, TRUE), scale))
# SAS keeps value labels in another file, so the answer that the digest counts is text.
for_sas <- transform(survey, q20 = ifelse(is.na(q20), "", as.character(q20)))

for (path in paths) {
  partial <- paste0(path, ".part")
  switch(tools::file_ext(path),
    sav = haven::write_sav(survey, partial),
    zsav = haven::write_sav(survey, partial, compress = "zsav"),
    dta = haven::write_dta(survey, partial),
    sas7bdat = haven::write_sas(for_sas, partial),
    xpt = haven::write_xpt(for_sas, partial, name = "SURVEY"),
    rds = saveRDS(survey, partial)
  )
  file.rename(partial, path)
}
