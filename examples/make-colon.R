# Writes colon.sav, with a row for each patient, from the data set colon of R's package survival.
# Usage, in this folder: Rscript make-colon.R
library(haven)

colon <- subset(survival::colon, etype == 2)

number <- function(x, label) structure(x, label = label, format.spss = "F4.0")
coded <- function(x, label, labels, ...) structure(labelled_spss(x, labels, label = label, ...), format.spss = "F2.0")
or_code <- function(x, code) replace(x, is.na(x), code)

trial <- tibble::tibble(
  id = number(colon$id, "Patient"),
  arm = coded(as.numeric(colon$rx), "Treatment", c(Observation = 1, Levamisole = 2, "Lev + 5-FU" = 3)),
  age = number(colon$age, "Age in years"),
  sex = coded(colon$sex, "Sex", c(Female = 0, Male = 1)),
  obstructed = coded(colon$obstruct, "Colon obstructed", c(No = 0, Yes = 1)),
  nodes = coded(or_code(colon$nodes, 99), "Positive lymph nodes", c(Unknown = 99), na_values = 99),
  grade = coded(or_code(colon$differ, 9), "Differentiation", c(Well = 1, Moderate = 2, Poor = 3, Unknown = 9), na_values = 9),
  days = number(colon$time, "Days of follow-up"),
  status = coded(colon$status, "Status at last contact", c(Alive = 0, Dead = 1))
)
write_sav(trial, "colon.sav")
