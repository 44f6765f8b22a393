# Writes cohort.csv: 6,000 simulated new users of two drugs, laid out like an extract of OMOP's cohort
# table. The drugs' ids are in the range that OMOP keeps for local concepts. It then prints what R
# estimates from the file, and from the truth that the file hides. The tests expect those figures.
#
# At any level of the covariates, the new drug multiplies the hazard of a bleed by 1.5. The records
# hold no smoking, miss more bleeds under the old drug, and hold some bleeds that were none.
library(survival)
set.seed(1)
n <- 6000
age <- round(runif(n, 45, 88))
male <- rbinom(n, 1, 0.52)
kidney_disease <- rbinom(n, 1, plogis(-1.6 + 0.04 * (age - 65)))
prior_bleed <- rbinom(n, 1, 0.12)
new <- rbinom(n, 1, plogis(-0.5 + 0.03 * (age - 65) + 0.2 * male + 0.6 * kidney_disease + 0.5 * prior_bleed))
smokes <- rbinom(n, 1, ifelse(new == 1, 0.3, 0.2))
hazard <- 0.00016 * 1.5^new * 1.8^smokes *
  exp(0.025 * (age - 65) + 0.0004 * (age - 65)^2 + 0.1 * male + 0.5 * kidney_disease + 0.6 * prior_bleed)
bleeds <- ceiling(rexp(n, hazard))
found <- rbinom(n, 1, ifelse(new == 1, 0.9, 0.8)) == 1
false_alarm <- ceiling(rexp(n, 0.00003))
leaves <- pmin(ceiling(rexp(n, 1 / 900)), 730)
recorded <- pmin(ifelse(found, bleeds, Inf), false_alarm)
days <- pmin(recorded, leaves)
bleed <- as.integer(recorded <= leaves)
start <- as.Date("2019-01-01") + sample(0:1095, n, replace = TRUE)
care_site_id <- sample(80, n, replace = TRUE)
write.csv(data.frame(
  subject_id = seq_len(n), drug_concept_id = ifelse(new == 1, 2000000102L, 2000000101L),
  cohort_start_date = start, cohort_end_date = start + days, bleed,
  gender_concept_id = ifelse(male == 1, 8507, 8532), age, kidney_disease, prior_bleed, care_site_id
), "cohort.csv", row.names = FALSE, quote = FALSE)

# Inverse probability weights, with a restricted cubic spline for age; risks by one year.
analyse <- function(time, event, ...) {
  knots <- quantile(age, c(0.05, 0.35, 0.65, 0.95))
  curve <- splines::ns(age, knots = knots[2:3], Boundary.knots = knots[c(1, 4)])
  score <- fitted(glm(new ~ cbind(curve, male, kidney_disease, prior_bleed, ...), binomial))
  weight <- ifelse(new == 1, 1 / score, 1 / (1 - score))
  risk <- 1 - summary(survfit(Surv(time, event) ~ new, weights = weight), times = 365)$surv
  model <- coxph(Surv(time, event) ~ new, weights = weight, ties = "breslow")
  c(HR = exp(coef(model)[[1]]), exposed = risk[2], unexposed = risk[1], RR = risk[2] / risk[1],
    RD = risk[2] - risk[1], firstScore = score[[1]], firstWeight = weight[[1]])
}
print(rbind(
  recorded = analyse(days, bleed),
  truth = analyse(pmin(bleeds, leaves), bleeds <= leaves, smokes)
), digits = 9)
cases <- tapply(bleed, new, sum)
print(rbind(
  people = table(new), cases, days = tapply(days, new, sum), meanAge = tapply(age, new, mean),
  ppv = tapply(bleed == 1 & found & bleeds == days, new, sum) / cases
), digits = 9)
