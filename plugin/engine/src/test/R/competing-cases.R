# Writes the people and the expected results of CompetingEventsTest.
#   Rscript competing-cases.R ../resources/org/qbanodes/analysis/competing
# Uncorrected results are those of coxph and survfit. Corrected ones are the estimators written out, with the
# variance from their numerical derivatives by each person's weight.
suppressMessages({library(survival); library(jsonlite)})
folder <- commandArgs(TRUE)[1]
set.seed(15)
n <- 300
d <- data.frame(drug = rbinom(n, 1, 0.5), age = round(rnorm(n, 65, 8)), site = sample(c("east", "west"), n, TRUE))
d$entry <- round(runif(n, 0, 1.5) * rbinom(n, 1, 0.5), 1)
cancer <- rexp(n, 0.09 * exp(log(2) * d$drug + 0.03 * (d$age - 65)))
other <- rexp(n, 0.12 * exp(0.06 * (d$age - 65)))
end <- runif(n, 2, 8)
d$exit <- pmin(6, ceiling((d$entry + pmin(cancer, other, end)) * 10) / 10)
recorded <- ifelse(runif(n) < ifelse(cancer < other, 0.85, 0.1), "cancer", sample(c("heart", "stroke"), n, TRUE))
d$cause <- ifelse(pmin(cancer, other) > pmin(end, 6 - d$entry), "alive", recorded)
write.csv(d, file.path(folder, "people.csv"), row.names = FALSE, quote = FALSE)
d$state <- factor(ifelse(d$cause %in% c("heart", "stroke"), "other", d$cause), c("alive", "cancer", "other"))
times <- c(1, 2.55, 5)

slopes <- function(f, at) sapply(seq_along(at), function(j) {
  step <- replace(0 * at, j, 1e-5)
  (f(at + step) - f(at - step)) / 2e-5
})
cases <- list()
for (late in c(FALSE, TRUE)) for (corrected in c(FALSE, TRUE)) {
  from <- if (late) d$entry else rep(0, n)
  stratum <- if (late) d$site else rep("all", n)
  event <- d$state != "alive"
  x <- if (corrected) ((d$state == "cancer") - 0.1) / 0.75 else d$state == "cancer"
  shares <- cbind(event * x, event * (1 - x))
  terms <- sapply(1:2, function(k) {
    if (!corrected) {
      f <- coxph(Surv(from, exit, shares[, k]) ~ drug + age + strata(stratum), d, ties = "breslow", eps = 1e-11)
      return(c(coef(f), sqrt(diag(vcov(f)))))
    }
    z <- cbind(d$drug, d$age - 65)
    risk <- outer(d$exit, d$exit, "<=") * outer(d$exit, from, ">") * outer(stratum, stratum, "==")
    score <- function(beta, w) {
      r <- drop(w * exp(z %*% beta))
      colSums(w * shares[, k] * (z - risk %*% (r * z) / drop(risk %*% r)))
    }
    beta <- c(0, 0); ones <- rep(1, n)
    for (i in 1:10) beta <- beta - solve(slopes(function(b) score(b, ones), beta), score(beta, ones))
    influence <- solve(slopes(function(b) score(b, ones), beta), slopes(function(w) score(beta, w), ones))
    c(beta, sqrt(rowSums(influence^2)))
  })
  incidence <- NULL
  for (k in 1:2) for (group in 0:1) {
    own <- d$drug == group
    if (!corrected) {
      s <- summary(survfit(Surv(from, exit, state) ~ 1, d, subset = own, id = seq_len(n)), times = times)
      incidence <- rbind(incidence, cbind(s$pstate[, k + 1], s$std.err[, k + 1], s$lower[, k + 1], s$upper[, k + 1]))
      next
    }
    when <- sort(unique(d$exit[own & event]))
    ends <- outer(when, d$exit[own], "==")
    risk <- outer(when, d$exit[own], "<=") * outer(when, from[own], ">")
    curve <- function(w) {
      y <- drop(risk %*% w)
      before <- c(1, head(cumprod(1 - drop(ends %*% (w * event[own])) / y), -1))
      cumsum(before * drop(ends %*% (w * shares[own, k])) / y)[findInterval(times, when)]
    }
    value <- curve(rep(1, sum(own))); se <- sqrt(rowSums(slopes(curve, rep(1, sum(own)))^2))
    incidence <- rbind(incidence, cbind(value, se, pmax(0, value - qnorm(0.975) * se), value + qnorm(0.975) * se))
  }
  cases[[length(cases) + 1]] <- list(late = unbox(late), corrected = unbox(corrected), terms = signif(terms[, 1], 9),
    otherTerms = signif(terms[, 2], 9), incidence = signif(as.vector(incidence), 9),
    atRisk = sapply(times, function(t) sum(d$drug == 0 & from < t & d$exit >= t)))
}
cat("[\n", paste(sapply(cases, toJSON, digits = NA), collapse = ",\n"), "\n]\n", sep = "", file = file.path(folder, "cases.json"))
