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
imputing <- seconds(system.time(imputed <- mice(people, m = 20, seed = 1, printFlag = FALSE)))
fitting <- seconds(system.time({
  fits <- sapply(1:20, function(i) {
    fit <- glm(event ~ ., binomial, complete(imputed, i))
    c(coef(fit)[["drug"]], vcov(fit)["drug", "drug"])
  })
  pooled <- pool.scalar(fits[1, ], fits[2, ])
}))
cat(sprintf("%.17g", c(imputing + fitting, pooled$qbar, sqrt(pooled$t), imputing)))
