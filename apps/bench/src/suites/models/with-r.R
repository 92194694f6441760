# The tasks of ogive.ts in R.
source("../../harness/report.R")
source("fits.R")

report(lapply(fits, list, figures_of))
