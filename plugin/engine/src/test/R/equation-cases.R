# Writes the people and the expected fits of EquationsTest. Uncorrected models come from glm, sandwich and coxph.
# Corrected ones are the equations written out row by row, solved and differentiated numerically. Counts are expanded.
#   Rscript equation-cases.R ../resources/org/qbanodes/model/equation
suppressMessages({library(survival); library(sandwich); library(jsonlite)})
folder <- commandArgs(TRUE)[1]
set.seed(13)
n <- 200
people <- data.frame(age = round(rnorm(n, 60, 10)), smoker = rbinom(n, 1, 0.4), site = sample(1:2, n, TRUE))
people$drug <- rbinom(n, 1, plogis(0.03 * (people$age - 60) + 0.4 * people$smoker - 0.3))
people$entry <- round(runif(n) * rbinom(n, 1, 0.5), 1)
onset <- people$entry + rexp(n, 0.12 * exp(0.03 * (people$age - 60) + 0.3 * people$smoker + 0.6 * people$drug))
end <- pmin(4, people$entry + runif(n, 0.5, 9))
people$exit <- ceiling(pmin(onset, end) * 10) / 10
people$event <- as.integer(onset < end)
people$weight <- round(runif(n, 0.5, 3), 1)
people$count <- sample(1:3, n, TRUE, c(0.7, 0.2, 0.1))
write.csv(people, file.path(folder, "people.csv"), row.names = FALSE, quote = FALSE)

jacobian <- function(f, at, h = 1e-5) sapply(seq_along(at), function(j) {
  step <- replace(0 * at, j, h)
  (f(at + step) - f(at - step)) / (2 * h)
})
root <- function(f, at) {
  for (i in 1:12) at <- at - solve(jacobian(f, at), f(at))
  stopifnot(max(abs(f(at))) < 1e-8)
  at
}
# score(theta, w) is the equation with weights w. A person's share of it is w times its derivative by w.
fit <- function(score, start, w) {
  theta <- root(function(theta) score(theta, w), start)
  shares <- jacobian(function(logs) score(theta, w * exp(logs)), 0 * w, 1e-4)
  bread <- solve(jacobian(function(theta) score(theta, w), theta))
  list(theta = theta, v = bread %*% tcrossprod(shares) %*% t(bread))
}
# Exposure: Se 0.85 and Sp 0.93 in cases, 0.8 and 0.95 in others. Then 80% of exposed cases were selected.
cells <- function(d, corrected) {
  x <- if (corrected) ifelse(d$event == 1, (d$drug - 0.07) / 0.78, (d$drug - 0.05) / 0.75) else d$drug
  a <- x * d$event / (if (corrected) 0.8 else 1)
  list(a = a, b = (1 - x) * d$event, n1 = a + x * (1 - d$event), n0 = 1 - x)
}
units <- c(10, 1)
covariates <- function(d) cbind((d$age - 60) / 10, d$smoker)

outcome <- function(d, k, model, w) {
  z1 <- cbind(1, 1, covariates(d)); z0 <- cbind(1, 0, covariates(d))
  mu <- if (model == "logistic") plogis else exp
  t <- if (model == "poisson") d$exit - d$entry else 1
  f <- fit(function(beta, w) drop(crossprod(z1, w * (k$a - k$n1 * t * mu(z1 %*% beta))) +
    crossprod(z0, w * (k$b - k$n0 * t * mu(z0 %*% beta)))), c(-1, 0, 0, 0), w)
  list(beta = f$theta[-1] / c(1, units), v = f$v[-1, -1] / tcrossprod(c(1, units)))
}
cox <- function(d, k, late, w) {
  z1 <- cbind(1, covariates(d)); z0 <- cbind(0, covariates(d))
  case <- which(d$event == 1)
  risk <- outer(d$exit[case], d$exit, "<=") * 1
  if (late) risk <- risk * outer(d$exit[case], d$entry, ">") * outer(d$site[case], d$site, "==")
  f <- fit(function(beta, w) {
    r1 <- drop(w * k$n1 * exp(z1 %*% beta)); r0 <- drop(w * k$n0 * exp(z0 %*% beta))
    m <- risk %*% (r1 * z1 + r0 * z0) / drop(risk %*% (r1 + r0))
    colSums((w * k$a)[case] * (z1[case, ] - m) + (w * k$b)[case] * (z0[case, ] - m))
  }, c(0, 0, 0), w)
  list(beta = f$theta / c(1, units), v = f$v / tcrossprod(c(1, units)))
}
usual <- function(d, model, late, w, weighted) {
  if (model == "cox") {
    form <- if (late) Surv(entry, exit, event) ~ drug + age + smoker + strata(site) else Surv(exit, event) ~ drug + age + smoker
    environment(form) <- environment()
    f <- coxph(form, d, weights = w, ties = "breslow", robust = weighted, id = seq_along(w), eps = 1e-11)
    return(list(beta = coef(f), v = vcov(f)))
  }
  f <- suppressWarnings(glm(event ~ drug + age + smoker, if (model == "logistic") binomial else poisson, d, weights = w,
    offset = if (model == "poisson") log(exit - entry), epsilon = 1e-14))
  list(beta = coef(f)[-1], v = (if (weighted || model == "modified-poisson") sandwich(f) else vcov(f))[-1, -1])
}
propensity <- function(d, k, target, timed, w) {
  x <- cbind(1, covariates(d)); t <- if (timed) d$exit - d$entry else 1
  arms <- function(gamma) {
    e <- drop(plogis(x %*% gamma)); h <- switch(target, everyone = 1, exposed = e, overlap = e * (1 - e))
    list(e = e, w1 = h / e, w0 = h / (1 - e))
  }
  f <- fit(function(theta, w) with(arms(theta[1:3]), c(crossprod(x, w * (k$n1 - (k$n1 + k$n0) * e)),
    sum(w * w1 * (k$a - theta[4] * k$n1 * t)), sum(w * w0 * (k$b - theta[5] * k$n0 * t)))), c(0, 0, 0, 0.3, 0.3), w)
  links <- if (timed) list(log, identity) else list(log, qlogis, identity)
  effects <- sapply(links, function(link) {
    contrast <- function(theta) link(theta[4]) - link(theta[5])
    g <- jacobian(contrast, f$theta, 1e-6)
    c(contrast(f$theta), sqrt(g %*% f$v %*% g))
  })
  s <- arms(f$theta[1:3]); u1 <- w * k$n1; u0 <- w * k$n0
  average <- function(v, u) sum(u * v) / sum(u)
  smd <- function(v, p1, p0) (average(v, p1) - average(v, p0)) /
    sqrt((average((v - average(v, u1))^2, u1) + average((v - average(v, u0))^2, u0)) / 2)
  kish <- function(u) sum(u)^2 / sum(u^2)
  list(beta = f$theta[2:3] / units, v = f$v[2:3, 2:3] / tcrossprod(units), effects = effects[1, ], errors = effects[2, ],
    weighting = c(smd(d$age, u1, u0), smd(d$age, u1 * s$w1, u0 * s$w0), kish(u1 * s$w1), kish(u0 * s$w0),
      sum(u1[s$e >= 0.4 & s$e < 0.45])))
}

cases <- list()
add <- function(model, timed, corrected, heavy, late = FALSE, target = "everyone") {
  d <- if (heavy) people[rep(1:n, people$count), ] else people
  w <- if (heavy == 2) d$weight else rep(1, nrow(d))
  k <- cells(d, corrected)
  f <- if (model == "propensity") propensity(d, k, target, timed, w) else if (!corrected) usual(d, model, late, w, heavy == 2) else
    if (model == "cox") cox(d, k, late, w) else outcome(d, k, model, w)
  if (is.null(f$effects)) f <- c(f, list(effects = f$beta[1], errors = sqrt(f$v[1, 1])))
  options <- c(character(), if (timed) "timed", if (corrected) "corrected", if (heavy) "counts", if (heavy == 2) "weights", if (late) "late")
  cases[[length(cases) + 1]] <<- c(list(model = unbox(model), target = unbox(target), options = options),
    lapply(f, function(values) signif(as.vector(values), 9)))
}
for (corrected in c(FALSE, TRUE)) for (heavy in 0:2) {
  for (model in c("logistic", "modified-poisson", "poisson", "cox")) add(model, model %in% c("poisson", "cox"), corrected, heavy)
  add("cox", TRUE, corrected, heavy, late = TRUE)
  if (heavy != 1) for (target in c("everyone", "exposed", "overlap")) for (timed in c(FALSE, TRUE))
    add("propensity", timed, corrected, heavy, target = target)
}
cat("[\n", paste(sapply(cases, toJSON, digits = NA), collapse = ",\n"), "\n]\n", sep = "", file = file.path(folder, "cases.json"))
