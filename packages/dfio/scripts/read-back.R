# Prints as JSON what R makes of a file, for check-read-back.ts. Times are milliseconds since 1970.
path <- commandArgs(TRUE)[1]
frame <- switch(tools::file_ext(path),
  sav = ,
  zsav = haven::read_sav(path),
  dta = haven::read_dta(path)
)

describe <- function(x, name) {
  kind <- if (inherits(x, "Date")) "date" else if (inherits(x, "POSIXct")) "datetime" else if (is.character(x)) "text" else "number"
  values <- as.vector(unclass(x))
  if (kind %in% c("date", "datetime")) values <- round(values * if (kind == "date") 864e5 else 1e3)
  # As text, since jsonlite stops at 15 digits.
  if (kind != "text") values <- ifelse(is.na(values), NA, sprintf("%.17g", values))
  labels <- attr(x, "labels")
  list(
    name = name, kind = kind, label = attr(x, "label", exact = TRUE), values = I(values),
    valueLabels = unname(Map(list, unname(labels), names(labels)))
  )
}
cat(jsonlite::toJSON(
  list(title = attr(frame, "label"), columns = unname(Map(describe, frame, names(frame)))),
  auto_unbox = TRUE, digits = NA, na = "null", null = "null"
))
