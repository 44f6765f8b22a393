# The corrected values of definitions/adjusted-cohort.yaml: Breslow's score, with missed cases who
# stay in follow-up. Its standard error is the infinitesimal jackknife. Run it in test-workflows.
d <- read.csv("data/bleeding-cohort.csv")
n <- nrow(d); x <- as.numeric(d$drug == "new"); event <- as.numeric(d$bleed == "yes")
Z <- model.matrix(~ x + I(age - 65) + sex + kidney, d)[, -1]
at <- match(d$years, sort(unique(d$years)))
byTime <- function(v) rowsum(v, at)
later <- function(v) apply(v, 2, function(column) rev(cumsum(rev(column))))
large <- later(byTime(rep(1, n)))[at] >= 20

# With each person counted m times. se holds the sensitivities of the old and the new drug.
score <- function(b, se, m = rep(1, n)) {
  weighted <- m * c(exp(Z %*% b)) * cbind(1, Z)
  S <- later(byTime(weighted))
  for (arm in 0:1) {
    left <- later(byTime(m * (x == arm))) - byTime(m * (x == arm) * event)
    G <- cumprod(1 - ifelse(left > 0, byTime(m * (x == arm) * (1 - event)) / left, 1))
    K <- c(1, G[-length(G)])
    scaled <- byTime(weighted * (x == arm) * event) / ifelse(K > 0, K, Inf)
    S <- S - (1 / se[arm + 1] - 1) * K * (apply(scaled, 2, cumsum) - scaled)
  }
  i <- event == 1 & large
  colSums((m / se[x + 1])[i] * (Z[i, ] - S[at[i], -1] / S[at[i], 1]))
}
slope <- function(b, se) sapply(seq_along(b), function(j) (score(b + 1e-6 * (seq_along(b) == j), se) - score(b, se)) / 1e-6)
fit <- function(se) { b <- rep(0, ncol(Z)); for (step in 1:6) b <- b - solve(slope(b, se), score(b, se)); b }

medians <- c(qbeta(0.5, 70, 30), qbeta(0.5, 90, 10))
b <- fit(medians); inverse <- solve(slope(b, medians))[1, ]; centre <- score(b, medians)
error <- sqrt(sum(sapply(1:n, function(i) sum(inverse * (score(b, medians, 1 + 1e-5 * (1:n == i)) - centre)) / 1e-5)^2))
cat("corrected", exp(b[1] + c(0, -1, 1) * qnorm(0.975) * error), "\n")

# The draws take the log ratio from a surface through 25 exact fits.
grid <- expand.grid(old = seq(0.55, 0.85, 0.075), new = seq(0.78, 0.98, 0.05))
surface <- lm(apply(grid, 1, function(se) fit(se)[1]) ~ polym(log(old), log(new), degree = 3, raw = TRUE), grid)
set.seed(1)
drawn <- predict(surface, data.frame(old = rbeta(4e5, 70, 30), new = rbeta(4e5, 90, 10)))
cat("systematic", exp(quantile(drawn, c(0.5, 0.025, 0.975))), "\n")
cat("total", exp(quantile(drawn + rnorm(4e5, 0, error), c(0.5, 0.025, 0.975))), "\n")
