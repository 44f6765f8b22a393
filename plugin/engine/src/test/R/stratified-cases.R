# Writes the expected values of ExpectedValuesTest, from metafor, base R and textbook formulas:
#   Rscript stratified-cases.R > ../resources/org/qbanodes/analysis/plan/stratified-cases.json
suppressMessages({library(metafor); library(jsonlite)})
set.seed(1)
z <- qnorm(0.975)
cases <- list()
row <- function(table, where, values, tolerance = 1e-8)
  list(table = table, where = where, values = as.list(values), tolerance = tolerance)
estimate <- function(pooling, measure, x, stage = "observed", tolerance = 1e-8)
  row("estimates", list(stage = stage, pooling = pooling, measure = measure),
      setNames(x, c("estimate", "lower", "upper")[seq_along(x)]), tolerance)
add <- function(name, design, cells, expect, ...) {
  colnames(cells) <- c("exposedCases", "unexposedCases",
    if (design == "person-time") c("exposedTime", "unexposedTime") else c("exposedNoncases", "unexposedNoncases"))
  cases[[length(cases) + 1]] <<- list(name = name, expect = expect,
    plan = list(design = design, data = list(counts = as.data.frame(cells)), ...))
}
fitted <- function(fit, ratio) { x <- c(fit$beta, fit$ci.lb, fit$ci.ub); if (ratio) exp(x) else x }

# The conditional distribution of the summed exposed cases, by brute force.
exact <- function(supports, masses, observed, measure) {
  mass <- Reduce(function(x, y) as.vector(tapply(outer(x, y), outer(seq_along(x), seq_along(y), "+"), sum)), masses)
  support <- sum(sapply(supports, min)) + seq_along(mass) - 1
  at <- function(t) { w <- log(mass) + t * support; w <- exp(w - max(w)); w / sum(w) }
  root <- function(f) exp(uniroot(function(t) f(at(t)), c(-20, 20), tol = 1e-13)$root)
  mle <- root(function(p) sum(p * support) - observed)
  limits <- function(share) c(mle,
    root(function(p) sum(p[support > observed]) + share * p[support == observed] - 0.025),
    root(function(p) sum(p[support < observed]) + share * p[support == observed] - 0.025))
  list(estimate("exact", measure, limits(1)), estimate("mid-p", measure, limits(0.5)))
}

standardized <- function(a, b, n1, n0, ratio, difference, binomial) {
  weights <- list(exposed = n1, unexposed = n0, total = n1 + n0)
  unlist(lapply(names(weights), function(name) {
    w <- weights[[name]] / sum(weights[[name]])
    r <- c(sum(w * a / n1), sum(w * b / n0))
    v <- c(sum(w^2 * a / n1^2 * (1 - binomial * a / n1)), sum(w^2 * b / n0^2 * (1 - binomial * b / n0)))
    pooling <- paste0("standardized-", name)
    list(estimate(pooling, ratio, r[1] / r[2] * exp(c(0, -z, z) * sqrt(sum(v / r^2)))),
         estimate(pooling, difference, r[1] - r[2] + c(0, -z, z) * sqrt(sum(v))))
  }), recursive = FALSE)
}

for (k in c(1, 3, 8, 20)) {
  sparse <- k >= 8
  n1 <- sample(if (sparse) 2:9 else 40:90, k, TRUE); n0 <- sample(if (sparse) 2:9 else 40:90, k, TRUE)
  a <- rbinom(k, n1, 0.35); b <- rbinom(k, n0, 0.2); c <- n1 - a; d <- n0 - b
  if (sparse) { a[1] <- b[1] <- 0; c[2] <- d[2] <- 0; a[2] <- n1[2]; b[2] <- n0[2]; c[1] <- n1[1]; d[1] <- n0[1] }
  fits <- lapply(c(OR = "OR", RR = "RR", RD = "RD"), function(m) suppressWarnings(rma.mh(a, c, b, d, measure = m)))
  expect <- lapply(names(fits), function(m) estimate("mantel-haenszel", m, fitted(fits[[m]], m != "RD")))
  supports <- Map(function(m, n1, n0) max(0, m - n0):min(m, n1), a + b, n1, n0)
  p <- if (k == 1) fisher.test(matrix(c(a, c, b, d), 2))$p.value
       else mantelhaen.test(array(rbind(a, c, b, d), c(2, 2, k)), exact = TRUE)$p.value
  expect <- c(expect, exact(supports, Map(dhyper, supports, n1, n0, a + b), sum(a), "OR"),
    list(row("tests", list(test = "exact"), c(p = p)),
         row("tests", list(test = "mantel-haenszel-continuity"), c(statistic = fits$OR$MH, p = fits$OR$MHp))),
    standardized(a, b, n1, n0, "RR", "RD", TRUE))
  if (k == 3) expect <- c(expect, list(
    row("tests", list(test = "wald-homogeneity", measure = "RR"), c(statistic = fits$RR$QE, p = fits$RR$QEp)),
    row("tests", list(test = "wald-homogeneity", measure = "RD"), c(statistic = fits$RD$QE, p = fits$RD$QEp)),
    estimate("standardized-exposed", "OR", sum(a) / sum(c * b / d) *
      exp(c(0, -z, z) * sqrt(1 / sum(a) + sum((c * b / d)^2 * (1 / b + 1 / c + 1 / d)) / sum(c * b / d)^2))),
    estimate("test-based", "OR", exp(c(fits$OR$beta)) ^
      (1 + c(0, -z, z) / sqrt(mantelhaen.test(array(rbind(a, c, b, d), c(2, 2, k)), correct = FALSE)$statistic)))))
  add(paste("cohort", k), "cohort", cbind(a, b, c, d), expect, mantelHaenszel = list(exact = TRUE, testBased = TRUE))

  t1 <- round(runif(k, 50, 150), 1); t0 <- round(runif(k, 100, 300), 1)
  fits <- lapply(c(IRR = "IRR", IRD = "IRD"), function(m) suppressWarnings(rma.mh(x1i = a, x2i = b, t1i = t1, t2i = t0, measure = m)))
  supports <- lapply(a + b, function(m) 0:m)
  expect <- c(lapply(names(fits), function(m) estimate("mantel-haenszel", m, fitted(fits[[m]], m == "IRR"))),
    exact(supports, Map(dbinom, supports, a + b, t1 / (t1 + t0)), sum(a), "IRR"),
    standardized(a, b, t1, t0, "IRR", "IRD", FALSE))
  if (k == 3) expect <- c(expect, list(
    row("tests", list(test = "wald-homogeneity", measure = "IRR"), c(statistic = fits$IRR$QE, p = fits$IRR$QEp))))
  add(paste("person-time", k), "person-time", cbind(a, b, t1, t0), expect, mantelHaenszel = list(exact = TRUE))
}

# The delta method through a chain, from symbolic derivatives and the multinomial covariance.
x <- c(a = 476, b = 450, c = 9286, d = 15536)
A <- quote((a - 0.01 * (a + c)) / 0.84); B <- quote((b - 0.01 * (b + d)) / 0.89)
risk1 <- bquote(.(A) / 0.5 / (.(A) / 0.5 + (a + c - .(A)) / 0.3))
risk0 <- bquote(.(B) / 0.45 / (.(B) / 0.45 + (b + d - .(B)) / 0.28))
delta <- function(expression) {
  value <- eval(deriv(expression, names(x)), as.list(x)); g <- c(attr(value, "gradient"))
  c(value) + c(0, -z, z) * sqrt(c(g %*% (diag(x) - outer(x, x) / sum(x)) %*% g))
}
steps <- list(
  list(bias = "outcome-misclassification", sensitivityExposed = 0.85, sensitivityUnexposed = 0.9, specificity = 0.99),
  list(bias = "selection", exposedCases = 0.5, unexposedCases = 0.45, exposedNoncases = 0.3, unexposedNoncases = 0.28))
confounder <- function(measure, effect) c(steps, list(list(bias = "confounding", measure = measure, effect = effect,
  prevalenceExposed = 0.9, prevalenceUnexposed = 0.5)))
add("delta method, RR", "cohort", t(x), corrections = confounder("RR", 2), expect = list(
  estimate("mantel-haenszel", "RR", exp(delta(bquote(log(.(risk1) / .(risk0) * 1.5 / 1.9)))), "corrected", 1e-7)))
add("delta method, RD", "cohort", t(x), corrections = confounder("RD", 0.01), expect = list(
  estimate("mantel-haenszel", "RD", delta(bquote(.(risk1) - .(risk0) - 0.004)), "corrected", 1e-7)))

cat("[\n", paste(sapply(cases, toJSON, auto_unbox = TRUE, digits = NA), collapse = ",\n"), "\n]\n", sep = "")
