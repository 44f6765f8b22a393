# The expected values of CovariatesTest. The people are made by arithmetic, as they are there.
# A sparse level stays in every model: R's fits run towards the same limit.
library(survival)
options(digits = 10, warn = -1)
i <- 1:600
d <- data.frame(age = 40 + (i * 37) %% 41, drug = as.numeric((i * 17) %% 23 < 6 + 3 * (i %% 3)))
d$event <- as.numeric((i * 29) %% 31 < 6 + 6 * d$drug + (d$age > 60) * 3)
d$days <- 1 + (i * 53) %% 997 - d$event * d$drug * ((i * 53) %% 997) %/% 3
d$year <- 1 + d$days %/% 365
d$site <- c("East", "North", "West")[i %% 3 + 1]
d$set <- i %% 50
d$sub <- as.numeric(i %% 4 == 0 | i %% 7 == 0)
d$rare <- ifelse(d$event == 0 & i %% 40 == 0, "rare", d$site)
d$first <- ifelse(d$event == 0 & i %% 40 == 0, "Ash", d$site)
d$strokes <- ifelse(d$event == 0 & i %% 40 == 0, 1 + (i %/% 40) %% 2, 0)
d$fatal <- as.numeric(d$event == 1 & i %% 20 == 1)
d$chain <- as.numeric(i %% 40 == 0 & d$event == 0 | d$fatal == 1 & i < 300 | i == 1)
d$untreated <- ifelse(d$drug == 0 & i %% 25 == 0, "rare", d$site)
tight <- glm.control(1e-14, 100)
long <- coxph.control(eps = 1e-11, iter.max = 100)
show <- function(name, fit, v = vcov(fit)) cat(name, exp(coef(fit)["drug"]), sqrt(diag(v))[match("drug", names(coef(fit)))], "\n")
model <- function(left, x) as.formula(paste(left, "~ drug + age +", x))
for (x in c("rare", "first", "strokes", "fatal", "chain + fatal"))
  show(paste("logistic", x), glm(model("event", x), binomial, d, control = tight))
fit <- glm(model("event", "rare"), poisson, d, control = tight)
show("modified-poisson", fit)
show("poisson", glm(model("event", "rare + offset(log(days))"), poisson, d, control = tight))
show("cox, Breslow", coxph(model("Surv(days, event)", "rare"), d, ties = "breslow", control = long))
show("cox, Efron", coxph(model("Surv(days, event)", "first"), d, control = long))
show("clogit", clogit(event ~ drug + age + rare + strata(set), d, control = long))
s <- d[d$sub == 1 | d$event == 1, ]
s$id <- seq_len(nrow(s))
fit <- cch(Surv(days, event) ~ drug + age + strokes, s, subcoh = ~sub, id = ~id, cohort.size = 600, method = "LinYing")
cat("case-cohort", exp(coef(fit)[1]), sqrt(fit$var[1, 1]), "\n")
d$joined <- ifelse(d$rare %in% c("rare", "North"), "both", d$rare)
show("merged logistic", glm(model("event", "joined"), binomial, d, control = tight))
show("merged cox", coxph(model("Surv(days, event)", "joined"), d))
for (ties in c("breslow", "efron")) show(ties, coxph(Surv(year, event) ~ drug + age, d, ties = ties))
cat("crude OR", exp(coef(glm(event ~ drug, binomial, d))[2]), "\n")

e <- fitted(glm(drug ~ age + untreated, binomial, d, control = tight))
ratio <- function(w) with(d, weighted.mean(event, w * drug) / weighted.mean(event, w * (1 - drug)))
cat("exposed", ratio(ifelse(d$drug == 1, 1, e / (1 - e))), "overlap", ratio(ifelse(d$drug == 1, 1 - e, e)), "\n")
e <- fitted(glm(drug ~ age + site, binomial, d, control = tight))
x <- d$site == "East"
p <- tapply(x, d$drug, mean)
spread <- sqrt(mean(p * (1 - p)))
cat("balance", diff(p) / spread, (weighted.mean(x, d$drug / e) - weighted.mean(x, (1 - d$drug) / (1 - e))) / spread, "\n")
