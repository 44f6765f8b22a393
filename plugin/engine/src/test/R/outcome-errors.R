# Expected values of OutcomeErrorsTest. Each estimator is written out with a matrix of people by
# days, as a function of how often each person counts. Its standard error is the infinitesimal
# jackknife, by numerical differentiation, so it allows for everything that is estimated.
n <- 160
state <- 1
u <- function() { state <<- (state * 16807) %% 2147483647; state / 2147483647 }
d <- as.data.frame(t(replicate(n, {
  x <- floor(3 * u()); drug <- as.numeric(u() < 0.3 + 0.2 * x)
  onset <- ceiling(-log(u()) / (0.012 * exp(0.5 * drug + 0.4 * x))); end <- min(30, ceiling(70 * u()))
  c(drug = drug, event = as.numeric(onset <= end), time = min(onset, end), x = x,
    weight = 0.5 + u(), entry = floor(4 * u()))
})))
days <- 1:34
show <- function(name, estimate) {
  centre <- estimate(rep(1, n))
  slope <- sapply(1:n, function(i) (estimate(1 + 1e-6 * (1:n == i)) - centre) / 1e-6)
  cat(sprintf("%-22s %.7f, %.6f\n", name, centre, sqrt(sum(slope^2))))
}
byArm <- function(v) ifelse(d$drug == 1, sum(v[d$drug == 1]), sum(v[d$drug == 0]))
rates <- function(m) ifelse(d$drug == 1, 0.1, 0.2) * byArm(m * d$event) / byArm(m * d$time)
truth <- function(m, f, se, entry = 0 * d$time) {
  Y <- outer(entry, days, "<") & outer(entry + d$time, days, ">=")
  ends <- outer(entry + d$time, days, "==")
  dM <- ends * d$event - f * Y
  W <- Y * 1
  for (arm in 0:1) {
    i <- d$drug == arm
    left <- colSums((m * (Y - ends * d$event))[i, ])
    G <- cumprod(1 - ifelse(left > 0, colSums((m * ends * (1 - d$event))[i, ]) / left, 1))
    K <- c(1, G[-length(G)]) * exp(-f[i][1] * days)
    K[colSums(Y[i, ]) == 0 & days > 5] <- 0
    before <- sweep(dM[i, ], 2, ifelse(K > 0, K, Inf), "/") %*% outer(days, days, "<")
    W[i, ] <- W[i, ] - (1 / se - 1) * sweep(before, 2, K, "*")
  }
  list(events = dM / se, atRisk = W, large = colSums(Y) >= ifelse(se < 1, 20, 1))
}
newton <- function(p, step) { b <- rep(0, p); for (i in 1:9) b <- b + step(b); b }
Z <- cbind(d$drug, d$x)
cox <- function(m, t) {
  E <- (m * t$events)[, t$large]; W <- (m * t$atRisk)[, t$large]; e <- colSums(E)
  newton(2, function(b) {
    r <- c(exp(Z %*% b)); S <- colSums(r * W); M <- t(t(crossprod(Z * r, W)) / S); h <- r * c(W %*% (e / S))
    c(solve(crossprod(Z * h, Z) - M %*% (e * t(M)), crossprod(Z, rowSums(E) - h)))
  })[1]
}
poisson <- function(cases, time) { X <- cbind(1, Z); time <- time * sum(cases) / sum(time)
  newton(3, function(b) { h <- time * c(exp(X %*% b)); c(solve(crossprod(X * h, X), crossprod(X, cases - h))) })[2] }
logistic <- function(X, y, size) newton(ncol(X), function(b) {
  p <- c(plogis(X %*% b)); c(solve(crossprod(X * size * p * (1 - p), X), crossprod(X, y - size * p))) })
show("cox, rate", function(m) cox(m, truth(m, rep(0.003, n), 1)))
show("cox, rate, stay", function(m) cox(m, truth(m, rep(0.003, n), 0.8)))
show("cox, ppv, stay", function(m) cox(m, truth(m, rates(m), 0.8)))
show("cox, weights", function(m) cox(m * d$weight, truth(m * d$weight, rates(m), 0.8)))
show("cox, entry", function(m) cox(m, truth(m, rep(0.003, n), 0.8, d$entry)))
show("poisson, ppv, stay", function(m) { t <- truth(m, rates(m), 0.8); poisson(m * rowSums(t$events), m * rowSums(t$atRisk)) })
show("poisson, one ppv", function(m) poisson(m * (d$event - 0.15 * sum(m * d$event) / sum(m * d$time) * d$time), m * d$time))
show("propensity, ppv, stay", function(m) {
  t <- truth(m, rates(m), 0.8); X <- cbind(1, d$x); e <- c(plogis(X %*% logistic(X, m * d$drug, m)))
  w <- m / ifelse(d$drug == 1, e, 1 - e); r <- log(byArm(w * rowSums(t$events)) / byArm(w * rowSums(t$atRisk)))
  r[d$drug == 1][1] - r[d$drug == 0][1]
})
show("poisson, selected time", function(m) {
  cases <- ifelse(d$drug == 1, 0.9, 0.5); time <- ifelse(d$drug == 1, 0.55, 0.45)
  rest <- byArm(m * d$time * (1 - d$event)) / (byArm(m * d$time) / time - byArm(m * d$time * d$event) / cases)
  w <- m / ifelse(d$event == 1, cases, rest); poisson(w * d$event, w * d$time)
})
show("logistic, exposure", function(m) {
  x <- sum(m * d$drug); y <- sum(m) - x
  se <- 0.9 * x / (0.9 * x + 0.15 * y); sp <- 0.85 * y / (0.85 * y + 0.1 * x)
  w <- (d$drug - 1 + sp) / (se + sp - 1); size <- c(m * w, m * (1 - w))
  logistic(cbind(1, rep(1:0, each = n), d$x), size * d$event, size)[2]
})

# Tables: the Mantel-Haenszel rate ratio of two strata, and the delta method by the four counts,
# scaled as the product does by the usual variance over the delta method's for the observed table.
cases <- c(300, 60, 80, 120); time <- c(3000, 1000, 4000, 12000)  # exposed and unexposed, by stratum
mh <- function(a) { total <- rep(c(4000, 16000), each = 2); v <- a * time[c(2, 1, 4, 3)] / total; log(sum(v[c(1, 3)]) / sum(v[c(2, 4)])) }
corrected <- function(a) mh(a - c(0.2, 0.3) * (a[1:2] + a[3:4]) / (time[1:2] + time[3:4]) * time)
delta <- function(f) sum(sapply(1:4, function(i) { a <- cases; a[i] <- a[i] + 1e-5; (f(a) - f(cases)) / 1e-5 })^2 * cases)
usual <- (360 * 3000 * 1000 / 4000^2 + 200 * 4000 * 12000 / 16000^2) / ((75 + 60) * (45 + 30))
cat(sprintf("%-22s %.7f, %.6f\n", "table", corrected(cases), sqrt(delta(corrected) * usual / delta(mh))))
# A weighted table of one stratum, whose person-time is taken as fixed.
show("weighted table", function(m) {
  f <- ifelse(d$drug == 1, 0.1, 0.2) * byArm(m * d$event) / byArm(d$time)
  r <- log(byArm(m * d$weight * d$event) / byArm(d$weight * d$time) - f); r[d$drug == 1][1] - r[d$drug == 0][1]
})
