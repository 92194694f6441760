# The tasks of ogive.ts in R, on the same data. Each is what to time, and how to get the numbers that are compared.
source("../../harness/report.R")
suppressMessages(need("forecast"))

normals <- function(n) {
  set.seed(1)
  rnorm(n)
}
seasonal_series <- function(period) {
  lagged <- function(values, lag) values - 0.5 * c(rep(0, lag), head(values, -lag))
  summed <- filter(cumsum(lagged(lagged(normals(n), 1), period)), c(rep(0, period - 1), 1), "recursive")
  ts(1000 + c(summed) + 20 * sin(2 * pi * (seq_len(n) - 1) / period), frequency = period)
}
weekly <- seasonal_series(52)
monthly <- seasonal_series(12)

choosing <- function(x) list(function() forecast::forecast(forecast::auto.arima(x), 12, 95), function(ahead) c(ahead$mean, ahead$upper))
transforming <- function(n) {
  values <- normals(n)
  list(function() fft(values), function(z) c(Re(z[2]), Im(z[2]), Re(z[n - 6]), Im(z[n - 6])))
}
tasks <- list(
  "arima, period 52" = list(function() predict(arima(weekly, c(0, 1, 1), c(0, 1, 1)), 12), function(ahead) c(ahead$pred, ahead$pred + qnorm(0.975) * ahead$se)),
  "autoArima, period 12" = choosing(monthly),
  "autoArima, no season" = choosing(monthly[seq(1, n, 3)]),
  "fft" = transforming(2500 * n),
  "fft, a power of 2" = transforming(2^round(log2(2500 * n))),
  "fft, the prime length 20,011" = transforming(20011)
)
report(tasks)
