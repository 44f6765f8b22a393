# The expected values of CountedControlsTest, by plain sums over fine grids.
a <- c(0, 5, 0, 0, 1, 4, 3, 0, 2, 9, 15, 2)
b <- c(13, 12, 3, 5, 17, 79, 20, 11, 14, 16, 128, 9)
offset <- log(1000 / 9000)
z <- seq(-7, 7, 0.05)
w <- dnorm(z) / sum(dnorm(z))
loglik <- function(mu, sd, keep = seq_along(a)) {
  p <- plogis(mu + sd * z + offset)
  sum(sapply(keep, function(i) log(sum(w * dbinom(a[i], a[i] + b[i], p)))))
}
likeliest <- function(keep) {
  optim(c(0, 0.5), function(x) -loglik(x[1], x[2], keep), control = list(reltol = 1e-14))$par
}
fit <- likeliest(seq_along(a))
cat("plug-in mean and sd", fit, "\n")

grid <- expand.grid(mu = seq(-2.5, 2.5, 0.05), sd = seq(0.025, 2.5, 0.05))
weight <- exp(mapply(loglik, grid$mu, grid$sd)) * dnorm(grid$sd, 0, 0.5)
below <- function(truth) weighted.mean(pnorm(truth, log(1.5) - grid$mu, sqrt(grid$sd^2 + 0.01)), weight)
limit <- function(q) exp(uniroot(function(x) below(x) - q, c(-5, 5), tol = 1e-9)$root)
cat("integrated", sapply(c(0.5, 0.025, 0.975), limit), "\n")

tail <- function(theta) {
  p <- plogis(theta + offset)
  pbinom(a[1], a[1] + b[1], p, lower.tail = FALSE) + dbinom(a[1], a[1] + b[1], p) / 2
}
others <- likeliest(seq_along(a)[-1])
cat("first control's mid-p", 2 * (1 - tail(0)), 2 * (1 - sum(w * tail(others[1] + others[2] * z))), "\n")
