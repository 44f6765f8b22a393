# Writes people.csv, and prints the values that AdjustedRunTest expects. The corrected ones solve
# the score equations by Newton's method on two weighted rows a person, with the sandwich by person.
library(survival)
library(sandwich)
set.seed(7)
n <- 500
d <- data.frame(age = round(runif(n, 40, 80)), stage = sample(1:3, n, TRUE), sex = sample(c("F", "M"), n, TRUE),
                site = sample(c("east", "north", "west"), n, TRUE))
d$drug <- rbinom(n, 1, plogis(-0.3 + 0.03 * (d$age - 60) + 0.3 * (d$sex == "M")))
wait <- rexp(n, 0.07 * 1.8^d$drug * exp(0.02 * (d$age - 60) + 0.2 * d$stage - 0.4))
end <- runif(n, 2, 8)
d$event <- as.integer(wait < end)
d$years <- round(pmin(wait, end), 2) + 0.01
d$exitAge <- d$age + d$years
d$w <- round(runif(n, 0.5, 2), 2)
d$se <- round(0.7 + 0.005 * (d$age - 40), 3)
d$bmi <- ifelse(runif(n) < 0.04, NA, round(rnorm(n, 26, 4), 1))
write.csv(d, "people.csv", row.names = FALSE, quote = FALSE, na = "")

show <- function(name, b, se) cat(sprintf("%s %.7f %.7f\n", name, exp(b), exp(b - qnorm(0.975) * se)))
fitted <- function(name, m, v = vcov(m), term = "drug") show(name, coef(m)[[term]], sqrt(v[term, term]))
tight <- glm.control(1e-12)
fitted("crude OR", glm(event ~ drug, binomial, d, control = tight))
m <- glm(event ~ drug + age + relevel(factor(stage), "2") + sex + site, binomial, d, control = tight)
fitted("strata and levels", m)
fitted("stage 3 against 2", m, term = 'relevel(factor(stage), "2")3')
fitted("complete bmi", glm(event ~ drug + bmi, binomial, d, control = tight))
fitted("crude OR, complete bmi", glm(event ~ drug, binomial, d[!is.na(d$bmi), ], control = tight))
cat("missing bmi", sum(is.na(d$bmi)), "\n")
m <- glm(event ~ drug + age, poisson, d, weights = w, control = tight)
fitted("weighted", m, sandwich(m))
fitted("women", glm(event ~ drug + age, poisson, d[d$sex == "F", ], offset = log(years), control = tight))
fitted("crude HR", coxph(Surv(years, event) ~ drug, d, ties = "breslow"))
fitted("cox strata", coxph(Surv(years, event) ~ drug + age + strata(sex), d, ties = "breslow"))
fitted("cox entry", coxph(Surv(age, exitAge, event) ~ drug + stage, d, ties = "breslow"))
fitted("crude IRR", glm(event ~ drug, poisson, d, offset = log(years), control = tight))

corrected <- function(se, sp) {
  share <- (d$drug - (1 - sp)) / (se + sp - 1)
  x <- rbind(cbind(1, 1, d$age), cbind(1, 0, d$age))
  w <- c(share, 1 - share)
  y <- rep(d$event, 2)
  b <- numeric(3)
  for (i in 1:30) {
    p <- plogis(drop(x %*% b))
    bread <- solve(crossprod(x, x * w * p * (1 - p)))
    b <- b + drop(bread %*% crossprod(x, w * (y - p)))
  }
  u <- rowsum(x * w * (y - p), rep(seq_len(n), 2))
  c(b[2], sqrt((bread %*% crossprod(u) %*% bread)[2, 2]))
}
r <- corrected(d$se, 0.95); show("per person", r[1], r[2])
r <- corrected(0.8, 0.95); show("se 0.8", r[1], r[2])
cat("se at which the OR is 2", format(uniroot(function(s) corrected(s, 0.95)[1] - log(2), c(0.68, 1), tol = 1e-10)$root, digits = 8), "\n")

# Breslow's corrected score for the exposure alone, without the events of risk sets below `least`.
# It has one more person, a case recorded as unexposed who outlasts everyone.
cox <- function(se, sp, least) {
  share <- (c(d$drug, 0) - (1 - sp)) / (se + sp - 1)
  time <- c(d$years, 20)
  at <- outer(time, time, ">=")
  event <- c(d$event, 1) * (colSums(at) >= least)
  residuals <- function(b) {
    exposed <- share * exp(b)
    risk <- exposed + 1 - share
    mean <- colSums(at * exposed) / colSums(at * risk)
    hazard <- event / colSums(at * risk)
    drop(event * (share - mean) - exposed * at %*% hazard + risk * at %*% (hazard * mean))
  }
  score <- function(b) sum(residuals(b))
  b <- uniroot(score, c(0.5, 1.4), tol = 1e-12)$root
  show(paste("cox, censoring", sum(d$event) + 1 - sum(event), "of", sum(d$event) + 1), b,
       sqrt(sum(residuals(b)^2)) / ((score(b - 1e-5) - score(b + 1e-5)) / 2e-5))
}
cox(0.62, 0.7, 50)
