# Times one glm and one weighted coxph for benchmarks/claims: Rscript claims.R FILE RESULT.json
# Prints their seconds by the clock and of the processors, which leave out the reading of the file.
# Stops unless qba's uncorrected hazard ratio is R's.
suppressMessages({library(survival); library(jsonlite)})
arguments <- commandArgs(trailingOnly = TRUE)
people <- read.csv(arguments[1], colClasses = "numeric")
ofExposure <- reformulate(grep("^x", names(people), value = TRUE), "drug")

seconds <- system.time({
  score <- fitted(glm(ofExposure, binomial, people))
  weight <- ifelse(people$drug == 1, 1 / score, 1 / (1 - score))
  fit <- coxph(Surv(years, event) ~ drug, people, weights = weight, ties = "breslow", robust = TRUE)
})

estimates <- fromJSON(arguments[2])$estimates
found <- subset(estimates, stage == "observed" & pooling == "adjusted" & measure == "HR")$estimate[1]
stopifnot(abs(found / exp(coef(fit)[["drug"]]) - 1) < 1e-6)
cat(seconds[["elapsed"]], seconds[["user.self"]] + seconds[["sys.self"]], "\n")
