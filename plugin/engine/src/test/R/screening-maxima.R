# Prints the maxima that optim and nlminb find in two-maxima.csv, 15 simulated people, for ScreeningDoubtsTest.
# Run it from plugin/engine.
tests <- read.csv("src/test/resources/org/qbanodes/analysis/screening/two-maxima.csv")
people <- split(tests, tests$id)
visits <- max(tests$visit)
# The chance of each person's results, if the event comes just before each visit, or never.
chances <- t(sapply(people, function(own) sapply(1:(visits + 1), function(event) {
  prod(dbinom(own$result, 1, ifelse(own$visit >= event, 0.95, 0)))
})))
terms <- t(sapply(people, function(own) c(own$drug[1], own$age[1])))
log_likelihood <- function(p) {
  survival <- exp(-outer(exp(drop(terms %*% p[1:2])), c(0, cumsum(p[-(1:2)]^2))))
  sum(log(rowSums(chances * (survival - cbind(survival[, -1], 0)))))
}
for (start in list(c(0, 0), c(-3, -2))) {
  fit <- optim(c(start, rep(0.5, visits)), log_likelihood, method = "BFGS",
               control = list(fnscale = -1, reltol = 1e-14, maxit = 5000))
  fit <- nlminb(fit$par, function(p) -log_likelihood(p))
  cat(sprintf("%.6f", c(-fit$objective, fit$par[1:2])), "\n")
}
