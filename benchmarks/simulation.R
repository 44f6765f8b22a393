# Prints the seconds that episensr's probsens takes for a million iterations. Starting R and loading
# the package are not counted.
suppressMessages(library(episensr))
set.seed(1)
trapezoid <- list("trapezoidal", c(0.75, 0.85, 0.95, 1))
sensitivity <- list("beta", c(50.6, 14.3))
specificity <- list("beta", c(70, 1))
arguments <- switch(commandArgs(TRUE)[1],
  "resins-trapezoidal" = list(rbind(c(45, 94), c(257, 945)), seca = trapezoid, spca = trapezoid),
  "smoking-correlated-beta" = list(rbind(c(215, 1449), c(668, 4296)),
    seca = sensitivity, seexp = sensitivity, spca = specificity, spexp = specificity,
    corr_se = 0.8, corr_sp = 0.8))
time <- system.time(do.call(probsens, c(arguments, type = "exposure", reps = 1e6)))
cat(sprintf("%.2f\n", time[["elapsed"]]))
