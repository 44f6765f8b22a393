# Times one task for benchmarks/simex: Rscript simex.R TASK FILE COLUMN...
# It reads and prints as regression.R does.
arguments <- commandArgs(trailingOnly = TRUE)
task <- arguments[1]
for (package in c("survival", if (task == "simex") "simex")) {
  if (!suppressWarnings(require(package, character.only = TRUE, quietly = TRUE))) quit(status = 3)
}
cells <- readBin(arguments[2], "double", file.size(arguments[2]) / 8, endian = "big")
people <- setNames(as.data.frame(matrix(cells, ncol = length(arguments) - 2)), arguments[-(1:2)])
error <- 0.5
set.seed(1)

packaged <- function(replicates) {
  model <- coxph(Surv(exit, event) ~ exposed + age + score, people, model = TRUE)
  fit <- simex(model, "score", error, B = replicates, asymptotic = FALSE)
  c(coef(fit), sqrt(diag(fit$variance.jackknife)))
}

looped <- function(replicates) {
  refit <- function(lambda) {
    noisy <- people
    noise <- rnorm(nrow(people), 0, error * sqrt(lambda))
    if (task == "time") noisy$exit <- people$exit * exp(noise) else noisy$score <- people$score + noise
    fit <- coxph(Surv(exit, event) ~ exposed + age + score, noisy)
    c(coef(fit), diag(fit$var))
  }
  lambda <- c(0, 0.5, 1, 1.5, 2)
  added <- sapply(lambda[-1], function(level) {
    fits <- replicate(replicates, refit(level))
    rowMeans(fits) - c(0, 0, 0, apply(fits[1:3, ], 1, var))
  })
  course <- t(cbind(refit(0), added))
  corrected <- predict(lm(course ~ lambda + I(lambda^2)), data.frame(lambda = -1))
  c(corrected[1:3], sqrt(abs(corrected[4:6])))
}

run <- if (task == "simex") packaged else looped
invisible(suppressWarnings(run(3))) # So that compiling R's functions is not timed.
time <- system.time(estimates <- run(500))
cat(sprintf("%.17g", c(time[["elapsed"]], time[["user.self"]] + time[["sys.self"]], estimates)))
