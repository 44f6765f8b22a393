# The expected values of CohortStudyTest. Run it from the folder cli.
library(survival)
library(splines)
options(digits = 11, width = 200)
d <- read.csv("src/test/resources/org/qbanodes/cli/plan/new-users.csv")
tight <- glm.control(1e-13, 100)
show <- function(name, values) cat(name, ":", format(unname(values), digits = 11), "\n")
wald <- function(fit) exp(c(coef(fit)["drug"], confint.default(fit)["drug", ]))
bend <- function(x) {
  k <- quantile(x, c(0.05, 0.35, 0.65, 0.95))
  ns(x, knots = k[2:3], Boundary.knots = k[c(1, 4)])
}

# Splines and interactions
terms <- ~ drug + bend(age) * sex + frail * egfr
show("logistic", wald(glm(update(terms, event ~ .), binomial, d, control = tight)))
show("poisson", wald(glm(update(terms, event ~ . + offset(log(days))), poisson, d, control = tight)))
show("modified Poisson", wald(glm(update(terms, event ~ .), poisson, d, control = tight))[1])
show("Cox, Breslow", wald(coxph(update(terms, Surv(days, event) ~ .), d, ties = "breslow")))
efron <- coxph(update(terms, Surv(days, event) ~ .), d)
show("Cox, Efron", c(wald(efron), exp(coef(efron)["frail:egfr"])))
score <- function(d, terms) fitted(glm(update(terms, drug ~ .), binomial, d, control = tight))
weight <- function(d, e) ifelse(d$drug == 1, 1 / e, 1 / (1 - e))
riskRatio <- function(d, terms) {
  w <- weight(d, score(d, terms))
  with(d, weighted.mean(event, w * drug) / weighted.mean(event, w * (1 - drug)))
}
show("propensity", riskRatio(d, ~ bend(age) * sex + frail * egfr))

# Trimming, scores and Table 1
plain <- ~ age + frail + sex + egfr
first <- score(d, plain)
print(table(d$drug, cut(first, c(0, 0.15, 0.8, 1))))
kept <- d[first >= 0.15 & first <= 0.8, ]
show("trimmed", riskRatio(kept, plain))
e <- score(kept, plain)
w <- weight(kept, e)
show("first kept: row, score, weight, earlier score", c(as.numeric(rownames(kept)[1]), e[1], w[1], first[rownames(kept)[1]]))
show("first trimmed", which(first < 0.15 | first > 0.8)[1])
for (x in list(kept$age, kept$frail, as.numeric(kept$sex == "F"))) {
  arm <- function(a, w, method) cov.wt(cbind(x[kept$drug == a]), w[kept$drug == a], method = method)
  ones <- rep(1, nrow(kept))
  spread <- sqrt((arm(1, ones, "ML")$cov + arm(0, ones, "ML")$cov) / 2)
  for (by in list(ones, w)) {
    one <- arm(1, by, "unbiased")
    other <- arm(0, by, "unbiased")
    show("Table 1: means, exposed SD, exposed sum, difference",
         c(one$center, other$center, sqrt(one$cov), sum(x * by * kept$drug), (one$center - other$center) / spread))
  }
}

# Subgroups. With every term crossed with the subgroup, one model gives the test of their difference.
for (level in c("F", "M")) show(level, wald(glm(event ~ drug + age + frail, binomial, d[d$sex == level, ], control = tight)))
crossed <- glm(event ~ sex * (drug + age + frail), binomial, d, control = tight)
show("ratio of ratios, and p", c(exp(c(coef(crossed)["sexM:drug"], confint.default(crossed)["sexM:drug", ])), coef(summary(crossed))["sexM:drug", 4]))
men <- d[d$sex == "M", ]
e <- score(men, ~ age + frail + egfr)
show("men, trimmed by their own score", riskRatio(men[e >= 0.15 & e <= 0.8, ], ~ age + frail + egfr))

# Benchmarks
ratio <- function(terms) wald(glm(update(terms, event ~ drug + .), binomial, d, control = tight))[1]
full <- ratio(~ age + frail * sex + egfr)
for (terms in c(~ age + sex + egfr, ~ frail * sex)) {
  bias <- ratio(terms) / full
  show("estimate, bias, E-value, of a common outcome", c(ratio(terms), bias, bias + sqrt(bias * (bias - 1)), sqrt(bias) + sqrt(sqrt(bias) * (sqrt(bias) - 1))))
}
show("trimmed, without age", riskRatio(kept, ~ frail + sex + egfr))

# The weighted hazard ratio of the trimmed people, with and without age
for (terms in c(plain, ~ frail + sex + egfr)) {
  show("hazard ratio", exp(coef(coxph(Surv(days, event) ~ drug, kept, weight(kept, score(kept, terms)), ties = "breslow"))))
}

# A covariate that those in their seventies lack
lab <- with(d[d$drug == 1, ], ifelse(age %/% 10 == 7, NA, egfr))
show("mean, SD, missing", c(mean(lab, na.rm = TRUE), sd(lab, na.rm = TRUE), sum(is.na(lab))))
