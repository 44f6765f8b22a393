# Writes the tests and the expected results of ScreeningTest.
#   Rscript screening-cases.R ../resources/org/qbanodes/analysis/screening
# The likelihood is written out as a sum over the gaps between a person's tests, and optim maximises it. The variance
# is from its numerical Hessian. The package icensmis gives a second opinion, and isoreg the curve of single tests.
suppressMessages({library(jsonlite); library(icensmis)})
folder <- commandArgs(TRUE)[1]
se <- 0.85; sp <- 0.95; z <- qnorm(0.975)
set.seed(3)
n <- 240
people <- data.frame(id = 1:n, drug = rbinom(n, 1, 0.5), age = round(rnorm(n, 60, 8)), site = sample(c("east", "north", "west"), n, TRUE))
onset <- rexp(n, 0.12 * exp(log(2) * people$drug + 0.03 * (people$age - 60)))
d <- merge(people, data.frame(visit = 1:5))
d <- d[sample(nrow(d), 860), ]
d$day <- round(d$visit + runif(nrow(d), -0.49, 0.49), 4)
seen <- function(happened) rbinom(nrow(d), 1, ifelse(happened, se, 1 - sp))
d$result <- seen(onset[d$id] <= d$visit)
d$gaps <- seen(onset[d$id] <= c(0, 2, 2, 4, 4)[d$visit])
d$all <- pmax(seen(onset[d$id] <= d$visit), d$visit == 5)
d$once <- as.integer(!duplicated(d$id))
write.csv(d, file.path(folder, "visits.csv"), row.names = FALSE, quote = FALSE)

# Each row of `passed` has the shares of the intervals that lie before a test.
likelihood <- function(d, time, result, formula, ends, se, sp) {
  d <- d[order(d$id, d[[time]]), ]
  x <- model.matrix(formula, d)[, -1, drop = FALSE]
  x <- sweep(x, 2, colMeans(x))
  passed <- pmax(pmin(sweep(outer(d[[time]], c(0, head(ends, -1)), "-"), 2, diff(c(0, ends)), "/"), 1), 0)
  chance <- function(y, before) prod(dbinom(y, 1, ifelse(seq_along(y) <= before, 1 - sp, se)))
  justBefore <- ave(d[[result]], d$id, FUN = function(y) sapply(seq_along(y) - 1, chance, y = y))
  never <- tapply(d[[result]], d$id, function(y) chance(y, length(y)))
  first <- !duplicated(d$id); last <- !duplicated(d$id, fromLast = TRUE)
  list(terms = ncol(x), each = function(p) {
    s <- exp(-drop(passed %*% p[seq_along(ends)]) * exp(drop(x %*% p[-seq_along(ends)])))
    earlier <- ifelse(first, 1, c(1, head(s, -1)))
    log(pmax(drop(rowsum(justBefore * (earlier - s), d$id)) + never * s[last], 1e-300))
  })
}
slopes <- function(f, p, h = 1e-6) sapply(seq_along(p), function(j) (f(replace(p, j, p[j] + h)) - f(replace(p, j, p[j] - h))) / (2 * h))
peak <- function(model, intervals) {
  f <- function(p) -sum(model$each(p))
  fit <- optim(c(rep(0.1, intervals), numeric(model$terms)), f, function(p) slopes(f, p), method = "L-BFGS-B",
    lower = c(rep(1e-12, intervals), rep(-Inf, model$terms)), control = list(factr = 1, maxit = 2000))
  hazards <- seq_len(intervals)
  if (fit$par[intervals] > 8) fit$par[intervals] <- 1e3
  free <- setdiff(seq_along(fit$par), which(fit$par[hazards] < 1e-8 | fit$par[hazards] > 8))
  own <- function(q) f(replace(fit$par, free, q))
  hessian <- function(q) optimHess(q, own, control = list(ndeps = rep(2e-5, length(q))))
  for (polish in 1:3) fit$par[free] <- fit$par[free] - solve(hessian(fit$par[free]), slopes(own, fit$par[free]))
  errors <- sqrt(diag(solve(hessian(fit$par[free]))))
  list(p = fit$par, held = length(fit$par) - length(free), value = -f(fit$par),
    terms = c(fit$par[-hazards], tail(errors, model$terms)))
}
untilPositive <- function(d, time, result) {
  d <- d[order(d$id, d[[time]]), ]
  d[ave(d[[result]], d$id, FUN = function(y) cumsum(y) - y) == 0, ]
}

case <- function(d, time, result, ends) {
  formula <- ~ drug + age + site
  after <- peak(likelihood(d, time, result, formula, ends, se, sp), length(ends))
  before <- peak(likelihood(untilPositive(d, time, result), time, result, formula, ends, 1, 1), length(ends))
  plain <- likelihood(d, time, result, ~ 1, ends, se, sp)
  curve <- peak(plain, length(ends))
  finite <- curve$p < 8
  scores <- slopes(plain$each, curve$p)[, finite]
  variance <- solve(crossprod(scores) + diag(colSums(scores)^2))
  surviving <- exp(-cumsum(curve$p))
  errors <- surviving[finite] * sapply(which(finite), function(j) sqrt(sum(variance[1:j, 1:j])))
  share <- se - (se + sp - 1) * surviving[finite]
  size <- share * (1 - share) / ((se + sp - 1) * errors)^2
  wilson <- suppressWarnings(mapply(function(p, n) prop.test(p * n, n, correct = FALSE)$conf.int, share, size))
  limits <- pmin(pmax((wilson - (1 - sp)) / (se + sp - 1), 0), 1)
  list(held = unbox(after$held), logLikelihood = unbox(after$value), terms = after$terms, uncorrected = before$terms,
    ends = ends, curve = 1 - surviving, errors = errors, lower = cummax(limits[1, ]), upper = rev(cummin(rev(limits[2, ]))),
    uncorrectedCurve = -expm1(-cumsum(peak(likelihood(untilPositive(d, time, result), time, result, ~ 1, ends, 1, 1), length(ends))$p)))
}
single <- d[d$once == 1, ]
quarters <- function(times) unname(quantile(times, 1:4 / 4, type = 1))
cases <- list(repeated = case(d, "visit", "result", 1:5), gaps = case(d, "visit", "gaps", 1:5),
  all = case(d, "visit", "all", 1:5), grouped = case(d, "day", "result", quarters(d$day)),
  single = case(single, "day", "result", quarters(single$day)))

peer <- icmis(id, visit, result, d, se, sp, ~ drug + age + site, control = list(factr = 10, maxit = 1000, ndeps = rep(1e-5, 9)))
cases$icensmis <- list(terms = c(peer$coefficient$coefficient, peer$coefficient$SE), logLikelihood = unbox(peer$loglik))

# The limits are where the best rising curve through a value is less likely than the best of all, by the critical amount.
status <- function(time, at, critical) {
  single <- single[order(single[[time]], -single$result), ]
  t <- single[[time]]; y <- single$result
  rising <- function(rows) if (any(rows)) isoreg(y[rows])$yf
  value <- function(p) sum(dbinom(y, 1, pmin(pmax(p, 0), 1), log = TRUE))
  best <- isoreg(y)$yf
  shares <- sapply(at, function(a) {
    excess <- function(p) value(c(pmin(rising(t < a), p), rep(p, sum(t == a)), pmax(rising(t > a), p))) - value(best) + critical / 2
    own <- best[t == a][1]
    c(own, uniroot(excess, c(1e-9, own), tol = 1e-12)$root, uniroot(excess, c(own, 1 - 1e-9), tol = 1e-12)$root)
  })
  list(times = at, uncorrected = as.vector(t(shares)), corrected = pmin(pmax((as.vector(t(shares)) - (1 - sp)) / (se + sp - 1), 0), 1))
}
cases$fewTimes <- status("visit", 1:5, z^2)
cases$manyTimes <- status("day", sort(single$day)[c(40, 120, 200)], 0.6 * z^2)
cat("{\n", paste0('"', names(cases), '": ', sapply(cases, toJSON, digits = I(9)), collapse = ",\n"), "\n}\n", sep = "",
  file = file.path(folder, "cases.json"))
