# Prints the expected values of ManyTermsTest, for the people that the test makes by the same
# arithmetic: Rscript many-terms.R
suppressMessages({library(survival); library(sandwich)})
options(digits = 11)
n <- 3000
terms <- 220
state <- 1
uniform <- function() (state <<- (48271 * state) %% 2147483647) / 2147483647
u <- matrix(replicate(n * (terms + 4), uniform()), n)
x <- 1 * sweep(u[, 1:terms], 2, 0.03 + 0.1 * (1:terms %% 4), "<")
x[, terms] <- u[, terms]
drug <- 1 * (u[, terms + 1] < 0.3 + 0.2 * x[, 3])
t <- ceiling(50000 * u[, terms + 2] / (1 + drug))
y <- 1 * (u[, terms + 3] < 0.5 + 0.2 * x[, 2])
s <- floor(3 * u[, terms + 4])
family <- (1:n - 1) %/% 2

# The coefficients of the first and last term, and then their standard errors.
ends <- function(fit, variance, first) {
  at <- c(first, length(coef(fit)))
  cat(coef(fit)[at], sqrt(diag(variance))[at], "\n")
}
tight <- glm.control(1e-13)
fit <- coxph(Surv(t, y) ~ drug + x + strata(s), cluster = family)
ends(fit, vcov(fit), 1)
fit <- coxph(Surv(t, y) ~ drug + x + strata(s))
cat(cox.zph(fit)$table["GLOBAL", "chisq"], "\n")
fit <- glm(y ~ drug + x, poisson, control = tight)
ends(fit, sandwich(fit), 2)
fit <- glm(drug ~ x, binomial, control = tight)
ends(fit, sandwich(fit), 2)
fit <- coxph(Surv(t, y) ~ drug + x, ties = "breslow")
ends(fit, vcov(fit), 1)
# Each person twice, weighted for a sensitivity of 0.9 and a specificity of 1. Negative weights are
# beyond glm, so this is Newton's method on the corrected score.
z <- rbind(cbind(1, 1, x), cbind(1, 0, x))
w <- c(drug / 0.9, 1 - drug / 0.9)
b <- numeric(ncol(z))
for (step in 1:12) {
  mu <- plogis(drop(z %*% b))
  bread <- solve(crossprod(z, w * mu * (1 - mu) * z))
  scores <- w * (c(y, y) - mu) * z
  b <- b + drop(bread %*% colSums(scores))
}
ends(list(coefficients = b), bread %*% crossprod(rowsum(scores, rep(1:n, 2))) %*% bread, 2)
