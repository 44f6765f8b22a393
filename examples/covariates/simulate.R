# Writes cohort.csv: 3,000 simulated people, in whom the drug doubles the risk of a bleed.
# Older people and those with kidney disease get the drug more often, and bleed more often.
# The records catch 80% of its users, and wrongly list 5% of the others.
set.seed(9) # A sample whose estimates lie near what is expected of them.
n <- 3000
age <- round(runif(n, 45, 85))
sex <- sample(c("F", "M"), n, replace = TRUE)
kidney <- sample(c("none", "mild", "severe"), n, replace = TRUE, prob = c(0.6, 0.3, 0.1))
grade <- match(kidney, c("none", "mild", "severe")) - 1
takes <- rbinom(n, 1, plogis(-0.9 + 0.05 * (age - 65) + 0.6 * grade))
bleed <- rbinom(n, 1, 0.08 * 2^takes * exp(0.03 * (age - 65) + 0.35 * grade + 0.1 * (sex == "M")))
drug <- rbinom(n, 1, ifelse(takes == 1, 0.80, 0.05))
write.csv(data.frame(age, sex, kidney, drug, bleed), "cohort.csv", row.names = FALSE, quote = FALSE)
