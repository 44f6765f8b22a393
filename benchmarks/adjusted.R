# Times one fit for benchmarks/adjusted: Rscript adjusted.R MODEL FILE RESULT.json
# Prints its seconds, the median of three, and the number of exact fits that qba made. Stops unless
# qba's uncorrected estimate is R's.
suppressMessages({library(survival); library(jsonlite)})
arguments <- commandArgs(trailingOnly = TRUE)
model <- arguments[1]
people <- read.csv(arguments[2], colClasses = "numeric")
of <- function(response, ...) reformulate(c(..., paste0("x", 1:20)), response)

run <- switch(model,
  logistic = function(d) glm(of("event", "drug"), binomial, d),
  "modified-poisson" = function(d) glm(of("event", "drug"), poisson, d),
  poisson = function(d) glm(of("event", "drug", "offset(log(years))"), poisson, d),
  cox = function(d) coxph(of("Surv(years, event)", "drug"), d, ties = "breslow"),
  propensity = function(d) glm(of("drug"), binomial, d)
)
seconds <- numeric(3)
for (i in 1:3) seconds[i] <- system.time(fit <- run(people))[["elapsed"]]

expected <- if (model != "propensity") exp(coef(fit)[["drug"]]) else with(people,
  weighted.mean(event, drug / fitted(fit)) / weighted.mean(event, (1 - drug) / (1 - fitted(fit))))
result <- fromJSON(arguments[3])
found <- subset(result$estimates, stage == "observed" & pooling == "adjusted")$estimate[1]
stopifnot(abs(found / expected - 1) < 1e-6)
cat(median(seconds), max(0, unlist(lapply(result, function(table) if (is.data.frame(table)) table$exactFits))), "\n")
