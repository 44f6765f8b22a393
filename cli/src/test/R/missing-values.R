# The expected values of MissingValuesTest. The people come from the same generator as there.
suppressMessages({library(mice); library(survival)})
options(digits = 8)
state <- 20240229
uniform <- function() (state <<- (16807 * state) %% 2147483647) / 2147483647
bell <- function() 2 * (uniform() + uniform() + uniform() - 1.5)
chance <- function(logit) as.numeric(uniform() < plogis(logit))
d <- do.call(rbind, lapply(1:1500, function(i) {
  a <- bell()
  frail <- chance(a - 0.5)
  rank <- chance(0.6 * a)
  rank <- rank + chance(frail - 1)
  e <- bell() - 0.4 * a - 0.3 * rank
  drug <- chance(0.3 * a + 0.6 * frail + 0.4 * rank - 0.7 * e - 1.2)
  onset <- -log(uniform()) * 2500 / exp(0.4 * drug + 0.2 * a + 0.5 * frail + 0.3 * rank - 0.5 * e)
  event <- as.numeric(onset < 730)
  data.frame(age = round(65 + 10 * a), drug, event, days = ceiling(min(onset, 730)),
    egfr = if (chance(1.5 * drug * event + 0.3 * a - 1.3)) NA else round(70 + 15 * e),
    frail = if (chance(event - 2)) NA else frail,
    stage = if (chance(drug - 2)) NA else c("I", "II", "III")[rank + 1])
}))
d$stage <- factor(d$stage)
show <- function(name, b, se) cat(name, exp(b), exp(b - qnorm(0.975) * se), exp(b + qnorm(0.975) * se), "\n")
wald <- function(name, fit) show(name, coef(fit)["drug"], sqrt(vcov(fit)["drug", "drug"]))
print(with(d, table(drug, event, is.na(egfr))))
print(with(d, aggregate(egfr ~ drug, FUN = function(x) c(mean(x), sd(x)))))

wald("exclude", glm(event ~ drug + age + egfr + frail + stage, binomial, d))
zero <- function(x) ifelse(is.na(x), 0, x)
indicated <- ~ drug + age + zero(egfr) + is.na(egfr) + zero(frail) + is.na(frail) + addNA(stage)
wald("indicator logistic", glm(update(indicated, event ~ .), binomial, d))
wald("indicator cox", coxph(update(indicated, Surv(days, event) ~ .), d, ties = "breslow"))

pooled <- function(name, tables, fit) {
  fits <- sapply(tables, fit)
  all <- pool.scalar(fits[1, ], fits[2, ])
  margin <- qt(0.975, all$df) * sqrt(all$t)
  cat(name, exp(all$qbar + c(0, -margin, margin)), "share", (all$t - all$ubar) / all$t, "\n")
}
drug <- function(fit) c(coef(fit)["drug"], vcov(fit)["drug", "drug"])
logistic <- function(x) drug(glm(event ~ drug + age + egfr + frail + stage, binomial, x))
impute <- function(x) complete(mice(transform(x, frail = factor(frail)), m = 100, seed = 1, printFlag = FALSE), "all")
tables <- impute(subset(d, select = -days))
pooled("impute logistic", tables, logistic)
pooled("shifted", tables, function(x) logistic(transform(x, egfr = egfr - 10 * is.na(d$egfr) * drug)))
pooled("impute propensity, estimate only", tables, function(x) {
  score <- fitted(glm(drug ~ age + egfr + frail + stage, binomial, x))
  c(with(x, log(weighted.mean(event, drug / score) / weighted.mean(event, (1 - drug) / (1 - score)))), 1)
})
cat("imputed egfr of the exposed", mean(sapply(tables, function(x) mean(x$egfr[is.na(d$egfr) & d$drug == 1]))), "\n")
tables <- impute(transform(subset(d, select = -days), hazard = nelsonaalen(d, days, event)))
pooled("impute cox", tables, function(x) drug(coxph(Surv(d$days, event) ~ drug + age + egfr + frail + stage, x, ties = "breslow")))

# For the engine's ChainedEquationsTest.
rules <- pool.scalar(c(0.41, 0.52, 0.36, 0.47, 0.44), c(0.1, 0.11, 0.09, 0.1, 0.12)^2)
cat(rules$qbar, rules$t, rules$df, qt(0.975, rules$df) * sqrt(rules$t), "\n")
