# Stops unless R reads, from the .rds and the .RData file that it is given, the frame of test/r/frames.ts.
paths <- commandArgs(TRUE)
size <- function(x) ordered(x, c("S", "M", "L"))
kg <- function(x) structure(x, units = "kg")
columns <- list(
  mass = structure(c(0.1, NA, -Inf), units = "kg", label = "Größe"),
  single = c(0.5, NA, 3),
  count = c(1L, NA, -2147483647L),
  least = c(1, NA, -2^31),
  wide = c(1, NA, 2^53 - 1),
  big = bit64::as.integer64(c("9007199254740993", NA, "-5")),
  flag = c(TRUE, NA, FALSE),
  `a b` = c("NA", NA, "\"é\n😀"),
  size = size(c("L", NA, "S")),
  kind = structure(factor(c("b", NA, "a"), c("b", "a")), label = "Kind"),
  day = as.Date(c("2020-01-02", NA, "1815-12-10")),
  time = .POSIXct(c(1577934245678.901, NA, -1) / 1000, "UTC"),
  answer = haven::labelled(c(1L, NA, 5L), c(Yes = 1L, Refused = 9L)),
  region = haven::labelled(c("01", NA, "x"), c(North = "01")),
  masses = list(kg(c(1.5, NA)), NULL, kg(numeric())),
  sizes = list(list(size("L"), NULL), NULL, list(size(character()))),
  record = list(list(a = 1:2, b = list(TRUE), c = as.raw(255), d = NULL), NULL, "x")
)
expected <- structure(columns, class = "data.frame", row.names = c(NA, -3L), label = "Every type")
# Numbers to the bit, which tells one integer64 from another. Even so, NA is not NaN.
same <- function(frame) identical(frame, expected, num.eq = FALSE)
name <- load(paths[2])
stopifnot(same(readRDS(paths[1])), format(get(name)$big[3]) == "-5", name == "types", same(get(name)))
