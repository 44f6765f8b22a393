# Writes patients.csv: a simulated single-arm trial of 300, and 900 external controls from a registry.
# It then prints what R estimates from the file, and from the truth that the file hides. The tests
# expect those figures.
#
# At any level of the covariates, the treatment multiplies the hazard of death by 0.7. The registry
# lacks the ECOG performance score more often for those who are worse off. A patient who leaves the
# trial has from then on 1.5 times the hazard of those who stay.
library(survival)
set.seed(2) # A sample whose estimates lie near what is expected of them.
trial <- rep(1:0, c(300, 900))
n <- length(trial)
age <- round(rnorm(n, 66 - 3 * trial, 8))
prior_lines <- 1 + rbinom(n, 3, 0.35 - 0.05 * trial)
frailty <- 0.04 * (age - 65) - 0.6 * trial + rlogis(n)
score <- (frailty > -0.6) + (frailty > 1.4)
lacks <- runif(n) < ifelse(trial == 1, 0.03, plogis(-1.2 + 0.5 * score))
hazard <- 0.025 * 0.7^trial * exp(0.02 * (age - 65) + 0.5 * score + 0.2 * prior_lines)
leaves <- rexp(n, ifelse(trial == 1, 0.015, 0.008))
dies <- rexp(n, hazard)
dies <- ifelse(trial == 1 & dies > leaves, leaves + (dies - leaves) / 1.5, dies)
cutoff <- runif(n, 18, 30)
months <- ceiling(100 * pmin(dies, leaves, cutoff)) / 100
end_reason <- c("died", "lost", "cutoff")[max.col(-cbind(dies, leaves, cutoff), "first")]
died <- as.integer(end_reason == "died")
ecog <- ifelse(lacks, NA, score)
write.csv(data.frame(
  patient = seq_len(n), arm = ifelse(trial == 1, "trial", "registry"), age, prior_lines, ecog,
  months, died, end_reason
), "patients.csv", row.names = FALSE, quote = FALSE, na = "")

# The controls are weighted to resemble the trial's patients.
logHazardRatio <- function(time, event, score) {
  odds <- exp(predict(glm(trial ~ age + prior_lines + factor(score), binomial)))
  coef(coxph(Surv(time, event) ~ trial, weights = ifelse(trial == 1, 1, odds), ties = "breslow"))[[1]]
}
known <- data.frame(trial, age, prior_lines, ecog = ordered(ecog), died)
known$cumulativeHazard <- mice::nelsonaalen(data.frame(months, died), months, died)
imputed <- mice::mice(known, m = 100, maxit = 1, printFlag = FALSE)
print(exp(c(
  imputed = mean(sapply(mice::complete(imputed, "all"), function(one) logHazardRatio(months, died, one$ecog))),
  truth = logHazardRatio(pmin(dies, cutoff), dies <= cutoff, score)
)))
print(table(trial, end_reason))
print(table(trial, lacks))
