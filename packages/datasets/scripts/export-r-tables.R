# Writes src/r/shapes.ts and src/r/values.ts from R's datasets and survey packages.
# From the package's folder: Rscript scripts/export-r-tables.R && npx prettier --write src/r
library(jsonlite)

named_rows <- function(table, name) cbind(setNames(data.frame(rownames(table)), name), table)

# A series becomes its values beside the year, or beside the first day of each month or quarter.
series <- function(x, name) {
  months <- round(as.numeric(time(x)) * 12)
  index <- if (frequency(x) == 1) data.frame(year = months %/% 12)
    else data.frame(date = as.Date(sprintf("%d-%02d-01", months %/% 12, months %% 12 + 1)))
  cbind(index, setNames(data.frame(as.numeric(x)), name))
}

data(api, package = "survey")
schools <- c("dnum", "snum", "stype", "api00", "api99", "meals", "ell", "enroll", "api.stu", "awards", "pw")

tables <- c(
  mget(c(
    "airquality", "anscombe", "attitude", "BOD", "cars", "ChickWeight", "chickwts", "CO2", "esoph", "faithful",
    "HairEyeColor", "infert", "InsectSprays", "iris", "longley", "morley", "npk", "Orange", "PlantGrowth", "pressure",
    "Puromycin", "quakes", "rock", "sleep", "stackloss", "Titanic", "ToothGrowth", "trees", "UCBAdmissions",
    "warpbreaks", "women"
  ), inherits = TRUE),
  list(
    apiclus2 = apiclus2[c(schools, "fpc1", "fpc2")],
    apistrat = apistrat[c(schools, "fpc")],
    LifeCycleSavings = named_rows(LifeCycleSavings, "country"),
    mtcars = named_rows(mtcars, "model"),
    swiss = named_rows(swiss, "province"),
    USArrests = named_rows(USArrests, "state"),
    AirPassengers = series(AirPassengers, "passengers"),
    co2 = series(co2, "co2"),
    JohnsonJohnson = series(JohnsonJohnson, "earnings"),
    LakeHuron = series(LakeHuron, "level"),
    lh = data.frame(time = 10 * (seq_along(lh) - 1), hormone = as.numeric(lh)),
    lynx = series(lynx, "trappings"),
    Nile = series(Nile, "flow"),
    nottem = series(nottem, "temperature"),
    sunspot.year = series(sunspot.year, "sunspots"),
    UKgas = series(UKgas, "gas"),
    USAccDeaths = series(USAccDeaths, "deaths")
  )
)
tables <- lapply(tables[order(tolower(names(tables)), names(tables), method = "radix")], as.data.frame)

column_type <- function(x) {
  if (is.factor(x)) "categorical"
  else if (is.character(x)) "string"
  else if (inherits(x, "Date")) "date"
  else if (all(x == round(x), na.rm = TRUE)) "integer"
  else "float64"
}

value_type <- function(x) {
  type <- switch(column_type(x), categorical = , string = "string", date = "Date", "number")
  if (anyNA(x)) paste(type, "| null") else type
}

stored_column <- function(x, name) {
  stored <- list(name = unbox(name), type = unbox(column_type(x)), values = if (is.array(x)) c(x) else x)
  if (is.factor(x)) c(stored, list(levels = levels(x), ordered = unbox(is.ordered(x)))) else stored
}

each_table <- function(describe) sprintf('"%s": %s', names(tables), vapply(tables, describe, ""))
banner <- "// Written by scripts/export-r-tables.R; do not edit.\n"

writeLines(c(
  banner,
  "/** The row type of each of R's tables. */",
  "export interface RTables {",
  each_table(function(t) sprintf("{ %s };", paste0('"', names(t), '": ', vapply(t, value_type, ""), collapse = "; "))),
  "}\n",
  "export const R_SIZES: Record<keyof RTables, [rows: number, columns: number]> = {",
  each_table(function(t) sprintf("[%d, %d],", nrow(t), ncol(t))),
  "};"
), "src/r/shapes.ts")

writeLines(c(
  banner,
  'import type { RTables } from "./shapes.ts";\n',
  "/** Each table's columns as JSON text, so that only the table asked for is parsed. */",
  "export const R_VALUES: Record<keyof RTables, string> = {",
  each_table(function(t) {
    json <- toJSON(unname(Map(stored_column, t, names(t))), digits = NA, na = "null")
    stopifnot(!grepl("[`$\\\\]", json))
    sprintf("`%s`,", json)
  }),
  "};"
), "src/r/values.ts")
