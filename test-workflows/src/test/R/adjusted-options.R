# The expected values of definitions/adjusted-options.yaml. Run it in test-workflows.
library(survival)
options(digits = 10)
people <- read.csv("../examples/new-users/cohort.csv")
people$new <- as.integer(people$drug_concept_id == 2000000102)
people$days <- as.numeric(as.Date(people$cohort_end_date) - as.Date(people$cohort_start_date))

# Matching weights, among those whose first score is from 0.3 to 0.7.
score <- function(rows) fitted(glm(new ~ age + kidney_disease * prior_bleed, binomial, rows))
first <- score(people)
print(table(people$new, cut(first, c(0, 0.3, 0.7, 1))))
kept <- people[first >= 0.3 & first <= 0.7, ]
e <- score(kept)
kept$weight <- pmin(e, 1 - e) / ifelse(kept$new == 1, e, 1 - e)
print(exp(coef(coxph(Surv(days, bleed) ~ new, kept, weights = weight, ties = "breslow"))))

# Cox's model with clusters, in each sex, and without the medical history.
cox <- function(terms, rows = people, ...) {
  coxph(reformulate(c("new", terms), "Surv(days, bleed)"), rows, ties = "breslow", ...)
}
all <- c("age", "kidney_disease", "prior_bleed")
clustered <- coxph(Surv(days, bleed) ~ new + age + kidney_disease + prior_bleed, people, ties = "breslow", cluster = care_site_id)
print(summary(clustered)$conf.int[1, ])
print(sapply(split(people, people$gender_concept_id), function(rows) exp(coef(cox(all, rows))[[1]])))
print(exp(coef(cox("age"))[[1]]))

# Cox Regression, with Efron's ties, a spline and an interaction.
knots <- quantile(people$age, c(0.05, 0.35, 0.65, 0.95))
curved <- coxph(Surv(days, bleed) ~ new + kidney_disease * prior_bleed +
  splines::ns(age, knots = knots[2:3], Boundary.knots = knots[c(1, 4)]), people)
print(exp(coef(curved)[[1]]))

# A level of its own for those who lack the performance score.
patients <- read.csv("../examples/external-control/patients.csv")
print(exp(coef(coxph(Surv(months, died) ~ I(arm == "trial") + age + addNA(factor(ecog)), patients, ties = "breslow"))[[1]]))

# Missing outcomes: 20 of the exposed, with twice the odds of 30 to 70, and 10 of the unexposed.
print(((30 + 20 * 60 / 130) / 120) / ((20 + 10 * 0.2) / 110))
