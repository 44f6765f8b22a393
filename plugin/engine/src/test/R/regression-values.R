# Prints the expected values of CoxTest, CountedRowsTest, ConditionalLogisticTest and CaseCohortEstimatorTest,
# and those of ProportionalHazardsTest that have the model-based variance:
#   Rscript regression-values.R
# The people are those of Fits.people(). A fit is shown as its coefficients, and then their standard errors.
library(survival)
i <- 1:150
people <- data.frame(x = (i * 37) %% 101 / 50 - 1, g = c("a", "b", "c")[(i * 7) %/% 2 %% 3 + 1], entry = (i * 11) %% 5,
  w = 1 + (i * 13) %% 7 / 2, o = (i * 17) %% 9 / 10, s = i %% 4, group = i %/% 3, set = i %% 11, sub = (i * 19) %% 7 < 3, id = i)
people$t <- with(people, entry + 1 + (i * 53) %% 17 + ifelse(x > 0, 0, 4))
people$y <- as.integer((i * 29) %% 10 < ifelse(people$g == "c", 5, 3))
tight <- coxph.control(eps = 1e-11, toler.chol = 1e-13)
line <- function(name, values) cat(name, ": ", paste(sprintf("%.10f", values), collapse = ", "), "\n", sep = "")
show <- function(name, fit) line(name, c(coef(fit), sqrt(diag(fit$var))))

plain <- coxph(Surv(t, y) ~ x + g, people, control = tight)
show("Cox", plain)
line("  likelihood ratio, score and Wald tests; log-likelihoods", c(2 * diff(plain$loglik), plain$score, plain$wald.test, plain$loglik))
show("Breslow", coxph(Surv(t, y) ~ x + g, people, ties = "breslow", control = tight))
show("Entry, strata, offset", coxph(Surv(entry, t, y) ~ x + g + strata(s) + offset(o), people, control = tight))
show("Weights", coxph(Surv(entry, t, y) ~ x + g, people, weights = w, robust = TRUE, id = id, control = tight))
show("Weights, model-based", coxph(Surv(t, y) ~ x + g, people, weights = w, robust = FALSE, ties = "breslow", control = tight))
show("Clusters", coxph(Surv(t, y) ~ x + g + strata(s), people, weights = w, cluster = group, control = tight))

counted <- people[rep(i, (i * 3) %% 7), ]
counted$id <- seq_len(nrow(counted))
first <- function(name, fit) line(paste("Counted rows,", name), c(coef(fit)[1], sqrt(fit$var[1, 1]), fit$loglik[2]))
model <- Surv(entry, t, y) ~ x + g + strata(s)
for (ties in c("efron", "breslow")) {
  first(ties, coxph(model, counted, ties = ties, control = tight))
  first(paste(ties, "weighted"), coxph(model, counted, ties = ties, weights = w, cluster = id, control = tight))
}
first("clusters", coxph(model, counted, weights = w, cluster = group, control = tight))

for (ties in c("efron", "breslow")) {
  fits <- list(plain = coxph(Surv(t, y) ~ x + g, people, ties = ties),
    strata = coxph(Surv(entry, t, y) ~ x + g + strata(s) + offset(o), people, ties = ties),
    weights = coxph(Surv(entry, t, y) ~ x + g, people, ties = ties, weights = w, robust = FALSE),
    counts = coxph(Surv(t, y) ~ x + g + strata(s), people[rep(i, 1 + i %% 3), ], ties = ties))
  for (name in names(fits)) line(paste("Proportional hazards,", ties, name), cox.zph(fits[[name]])$table[, "chisq"])
}

show("Conditional logistic, offset", clogit(y ~ x + g + offset(o) + strata(set), people))
show("Conditional logistic, sets of 4", clogit(y ~ x + g + strata(id %/% 4), people))

sample <- people[people$sub | people$y == 1, ]
for (method in c("Prentice", "LinYing"))
  show(method, cch(Surv(entry, t, y) ~ x + g, sample, subcoh = ~sub, id = ~id, cohort.size = 150, method = method))
show("Borgan II", cch(Surv(entry, t, y) ~ x + g, sample, subcoh = ~sub, id = ~id, stratum = ~ factor(s + 1),
  cohort.size = table(people$s + 1), method = "II.Borgan"))
