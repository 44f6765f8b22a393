# Makes data/dated-cohort.csv, and gives the expected values of definitions/dated-cohort.yaml.
# Run it in test-workflows.
library(survival)
set.seed(4)
n <- 600
d <- data.frame(age = round(rnorm(n, 65, 8)), sex = sample(c("F", "M"), n, TRUE),
  site = sample(c("East", "North", "West"), n, TRUE, c(0.45, 0.45, 0.1)))
d$drug <- ifelse(runif(n) < plogis((d$age - 65) / 20), "new", "old")
onset <- ceiling(rexp(n, 0.0004 * exp(0.4 * (d$drug == "new") + 0.03 * (d$age - 65))))
end <- sample(60:700, n, TRUE)
d$days <- pmin(onset, end)
d$ending <- ifelse(onset <= end, sample(c("definite", "probable"), n, TRUE),
  sample(c("died", "moved", "well"), n, TRUE, c(0.2, 0.1, 0.7)))
d$bleed <- ifelse(onset <= end, "yes", "no")
d$indexDate <- as.Date("2019-01-01") + sample(0:700, n, TRUE)
d$endDate <- d$indexDate + d$days
write.csv(d[c("drug", "bleed", "indexDate", "endDate", "age", "sex", "site", "ending")],
  "data/dated-cohort.csv", row.names = FALSE, quote = FALSE)

show <- function(name, value) cat(sprintf("%-26s %s\n", name, paste(signif(value, 9), collapse = " ")))
x <- as.numeric(d$drug == "new"); event <- as.numeric(d$bleed == "yes")
cases <- tapply(event, x, sum); time <- tapply(d$days, x, sum)
show("cases and days, old, new", c(cases, time))
show("rate ratio", (cases / time)[2] / (cases / time)[1])
show("merged sites", coef(coxph(Surv(days, event) ~ x + age + I(site != "East"), d)))
show("sex and site", coef(coxph(Surv(days, event) ~ sex + site, d)))
show("Breslow, age", coef(coxph(Surv(days, event) ~ age, d, ties = "breslow")))
show("Breslow, all", exp(coef(coxph(Surv(days, event) ~ x + age + sex + site, d, ties = "breslow"))[1]))
selected <- ifelse(event == 1, ifelse(x == 1, 0.9, 1), ifelse(x == 1, 0.5, 0.8))
show("selected non-cases", exp(coef(glm(event ~ x + age, poisson, d, 1 / selected, offset = log(days)))[2]))

# PPVs of 0.9 and 0.7 as false-positive rates, and a sensitivity of 0.8 with missed cases who stay.
# The false cases of each interval between two exits fall at its end.
days <- sort(unique(d$days))
f <- c(0.3, 0.1) * cases / time
Y <- outer(d$days, days, ">="); ends <- outer(d$days, days, "==")
dM <- ends * event - outer(c(f[x + 1]), diff(c(0, days))) * Y
W <- Y * 1
for (arm in 0:1) {
  i <- x == arm
  left <- colSums((Y - ends * event)[i, ])
  G <- cumprod(1 - ifelse(left > 0, colSums((ends * (1 - event))[i, ]) / left, 1))
  K <- c(1, G[-length(G)]) * exp(-f[[arm + 1]] * days)
  scaled <- sweep(dM[i, ], 2, ifelse(K > 0, K, Inf), "/")
  W[i, ] <- W[i, ] - (1 / 0.8 - 1) * sweep(t(apply(scaled, 1, cumsum)) - scaled, 2, K, "*")
}
large <- colSums(Y) >= 20; E <- dM[, large] / 0.8; W <- W[, large]; e <- colSums(E)
Z <- model.matrix(~ x + I(age - 65) + sex + site, d)[, -1]; b <- rep(0, ncol(Z))
for (step in 1:9) {
  r <- c(exp(Z %*% b)); S <- colSums(r * W); M <- t(t(crossprod(Z * r, W)) / S); h <- r * c(W %*% (e / S))
  b <- b + c(solve(crossprod(Z * h, Z) - M %*% (e * t(M)), crossprod(Z, rowSums(E) - h)))
}
show("corrected hazard ratio", exp(b[1]))
