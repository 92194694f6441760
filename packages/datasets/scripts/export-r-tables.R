# Writes the tables of one R package to src/r/values/PACKAGE/, a file each, and then lists those of every package in
# src/r/shapes.ts and src/r/loaders.ts. scripts/tables/PACKAGE.R chooses the tables, as a named list.
# From this package's folder: Rscript scripts/export-r-tables.R PACKAGE && npx prettier --write src/r
library(jsonlite)

package <- commandArgs(trailingOnly = TRUE)
stopifnot("Name one package that has a file in scripts/tables" = length(package) == 1)

named_rows <- function(table, name) {
  data.frame(setNames(list(rownames(table)), name), as.data.frame(table), check.names = FALSE, row.names = NULL)
}

# A series becomes its values beside the year, or beside the first day of each month or quarter.
series <- function(x, name = colnames(x)) {
  months <- round(as.numeric(time(x)) * 12)
  index <- if (frequency(x) <= 1) data.frame(year = months %/% 12)
    else data.frame(date = as.Date(sprintf("%d-%02d-01", months %/% 12, months %% 12 + 1)))
  cbind(index, setNames(data.frame(matrix(x, nrow(index))), name))
}

column_type <- function(x) {
  if (is.factor(x)) "categorical"
  else if (is.character(x)) "string"
  else if (is.logical(x)) "boolean"
  else if (inherits(x, "Date")) "date"
  else if (all(x == round(x), na.rm = TRUE)) "integer"
  else "float64"
}

stored_column <- function(x, name) {
  stored <- list(name = unbox(name), type = unbox(column_type(x)), values = if (is.array(x)) c(x) else x)
  if (is.factor(x)) c(stored, list(levels = levels(x), ordered = unbox(is.ordered(x)))) else stored
}

banner <- "// Written by scripts/export-r-tables.R; do not edit.\n"
in_order <- function(names) order(tolower(names), names, method = "radix")

tables <- lapply(source(sprintf("scripts/tables/%s.R", package))$value, as.data.frame)
tables <- tables[in_order(names(tables))]
folder <- file.path("src/r/values", tolower(package))
unlink(folder, recursive = TRUE)
dir.create(folder, recursive = TRUE)
# CO2 and co2 must differ where file names ignore case.
stems <- make.unique(gsub("[._]", "-", tolower(names(tables))), sep = "-")
for (i in seq_along(tables)) {
  columns <- unname(Map(stored_column, tables[[i]], names(tables[[i]])))
  json <- toJSON(list(name = unbox(names(tables)[i]), columns = columns), digits = NA, na = "null")
  stopifnot(!grepl("[`$\\\\]", json))
  writeLines(c(banner, sprintf("export default `%s` as string;", json)), sprintf("%s/%s.ts", folder, stems[i]))
}

# The lists are made from the files, so that no other package need be installed.
files <- list.files("src/r/values", recursive = TRUE)
written <- lapply(files, function(file) {
  json <- strsplit(tail(readLines(file.path("src/r/values", file)), 1), "`")[[1]][2]
  c(fromJSON(json, simplifyVector = FALSE), file = file)
})
names(written) <- vapply(written, function(table) table$name, "")
stopifnot("Two packages have a table of the same name" = !anyDuplicated(names(written)))
written <- written[in_order(names(written))]
each_table <- function(describe) sprintf('"%s": %s', names(written), vapply(written, describe, ""))

field <- function(column) {
  type <- switch(column$type, categorical = , string = "string", date = "Date", boolean = "boolean", "number")
  sprintf('"%s": %s%s', column$name, type, if (any(vapply(column$values, is.null, NA))) " | null" else "")
}

writeLines(c(
  banner,
  "/** The row type of each of R's tables. */",
  "export interface RTables {",
  each_table(function(t) sprintf("{ %s };", paste(vapply(t$columns, field, ""), collapse = "; "))),
  "}\n",
  "export const R_SIZES: Record<keyof RTables, [rows: number, columns: number]> = {",
  each_table(function(t) sprintf("[%d, %d],", length(t$columns[[1]]$values), length(t$columns))),
  "};"
), "src/r/shapes.ts")

writeLines(c(
  banner,
  'import type { RTables } from "./shapes.ts";\n',
  "/** Each table is JSON text in a module of its own, so that only the one asked for is fetched. */",
  "export const R_LOADERS: Record<keyof RTables, () => Promise<{ default: string }>> = {",
  each_table(function(t) sprintf('() => import("./values/%s"),', t$file)),
  "};"
), "src/r/loaders.ts")
