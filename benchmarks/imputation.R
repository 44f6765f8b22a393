# Times mice for benchmarks/imputation: Rscript imputation.R mice FILE COLUMN...
# It prints the wall and CPU time, the exposure's coefficient and standard error, and the times of imputing alone.
arguments <- commandArgs(trailingOnly = TRUE)
if (!suppressWarnings(suppressMessages(require(mice, quietly = TRUE)))) quit(status = 3)
cells <- readBin(arguments[2], "double", file.size(arguments[2]) / 8, endian = "big")
cells[is.nan(cells)] <- NA
people <- setNames(as.data.frame(matrix(cells, ncol = length(arguments) - 2)), arguments[-(1:2)])
people <- transform(people, x4 = factor(x4), x5 = factor(x5))
seconds <- function(time) c(time[["elapsed"]], time[["user.self"]] + time[["sys.self"]])

# Its defaults: predictive mean matching, logistic and multinomial regression, in 5 cycles.
# One imputation at a time, so that it can tell how far it has come.
set.seed(1)
imputing <- fitting <- c(0, 0)
fits <- sapply(1:20, function(i) {
  imputing <<- imputing + seconds(system.time(imputed <- mice(people, m = 1, printFlag = FALSE)))
  fitting <<- fitting + seconds(system.time(fit <- glm(event ~ ., binomial, complete(imputed))))
  result <- c(coef(fit)[["drug"]], vcov(fit)["drug", "drug"])
  message(sprintf("mice, %d of 20: imputing %.1f s (CPU %.1f s), fitting %.1f s (CPU %.1f s); log odds ratio %.4f",
    i, imputing[1], imputing[2], fitting[1], fitting[2], result[1]))
  result
})
pooled <- pool.scalar(fits[1, ], fits[2, ])
cat(sprintf("%.17g", c(imputing + fitting, pooled$qbar, sqrt(pooled$t), imputing)))
