# Writes the expected values of PeerCasesTest: random input, as metafor, tipr, sensemakr, EValue, epiR and lm work it out.
#   Rscript published-cases.R > ../resources/org/qbanodes/cli/summary/published-cases.json
# An argument gives the number of cases of each kind. Run the test on another file with -Dcases=FILE.
suppressMessages({library(metafor); library(tipr); library(sensemakr); library(EValue); library(epiR); library(jsonlite)})
options(tipr.verbose = FALSE, warn = -1)
set.seed(24)
each <- as.integer(c(commandArgs(TRUE), 8)[1])
cases <- list()
row <- function(table, where, ..., tolerance = 1e-7)
  list(table = table, where = I(where), values = lapply(list(...), function(x) as.numeric(x)[1]), tolerance = tolerance)
add <- function(name, args, ..., file = "")
  cases[[length(cases) + 1]] <<- list(name = name, args = I(args), file = file, expect = list(...))
csv <- function(table) paste(c(paste(names(table), collapse = ","), do.call(paste, c(table, sep = ","))), collapse = "\n")
exact <- function(x) sprintf("%.17g", x)
some <- function(from, to, n = 1) signif(runif(n, from, to), 4)

for (i in seq_len(each)) {
  k <- sample(c(2, 3, 4, 6, 12), 1); ratio <- i %% 2 == 0; level <- sample(c(0.9, 0.95), 1)
  unit <- if (ratio) 1 else 10^sample(-4:3, 1); back <- if (ratio) exp else function(x) unit * x
  se <- signif(exp(runif(k, -3, -0.5)), 3)
  y <- signif(rnorm(k, 0.3, sqrt(se^2 + sample(c(0, 0.02, 0.3), 1))), 4)
  if (ratio) y <- log(signif(exp(y), 4))
  # The restricted likelihood can have two maxima, so metafor starts from several places.
  fits <- lapply(c(1e-6, 0.01, 1), function(start) rma(y, sei = se, test = "adhoc", level = 100 * level,
    control = list(tau2.init = start, threshold = 1e-13, stepadj = 0.5, maxiter = 1e5)))
  random <- fits[[which.max(sapply(fits, logLik))]]
  if (random$tau2 < 1e-11) random$tau2 <- random$I2 <- 0  # Half steps come near the boundary, but never reach it.
  fixed <- rma(y, sei = se, method = "EE", level = 100 * level)
  further <- predict(random); spread <- confint(random, control = list(tol = 1e-13, tau2.max = 1e5))$random
  add("meta-analysis", c("meta", "FILE", "--measure", if (ratio) "HR" else "MD", "--confidence", level),
    row("estimates", "random", estimate = back(random$b), lower = back(random$ci.lb), upper = back(random$ci.ub),
      predictionLower = back(further$pi.lb), predictionUpper = back(further$pi.ub), tolerance = 1e-6),
    row("estimates", "fixed", estimate = back(fixed$b), lower = back(fixed$ci.lb), upper = back(fixed$ci.ub)),
    row("heterogeneity", character(), q = random$QE, p = random$QEp, i2 = random$I2 / 100, tau2 = unit^2 * random$tau2,
      tau2Lower = unit^2 * spread[1, 2], tau2Upper = unit^2 * spread[1, 3], tolerance = 1e-6),
    row("databases", "db2", weightRandom = weights(random)[2] / 100, weightFixed = weights(fixed)[2] / 100, tolerance = 1e-6),
    file = csv(data.frame(database = paste0("db", 1:k), estimate = back(y), se = unit * se)))

  # Few degrees of freedom with a large t reach the case in which the bound on the outcome's R2 does not bind.
  df <- sample(c(3, 8, 40, 783, 1e5), 1); se <- some(0.01, 3); b <- signif(se * rnorm(1, 0, sample(c(3, 20), 1)), 4)
  rd <- some(0, 0.5); ry <- some(0, 0.9); truth <- b * sample(c(0, 0.25, -1), 1); q <- 1 - truth / b
  add("robustness value", c("robustness", "--estimate", b, "--se", se, "--df", df, "--r2-exposure", rd, "--r2-outcome", ry,
      "--true-value", truth, "--confidence", level),
    row("robustness", character(), robustnessValue = robustness_value(b / se, df, q = q, alpha = 1),
      robustnessValueInterval = robustness_value(b / se, df, q = q, alpha = 1 - level), partialR2 = partial_r2(b / se, df)),
    row("estimates", "corrected", estimate = adjusted_estimate(b, se, df, rd, ry), se = adjusted_se(se, df, rd, ry)))

  # With the confounder's real partial R2, the correction must give the regression that has it. The table is KNIME's, without df.
  n <- sample(c(12, 60, 2000), 1); u <- rnorm(n); z <- rnorm(n); x <- u + z + rnorm(n); y <- x + 0.7 * u + 0.02 * z + rnorm(n)
  short <- coef(summary(lm(y ~ x + z))); long <- lm(y ~ x + z + u)
  share <- function(fit) { t <- coef(summary(fit))["u", 3]; t^2 / (t^2 + fit$df.residual) }
  add("omitted confounder", c("robustness", "FILE", "--term", "x", "--r2-exposure", exact(share(lm(x ~ z + u))),
      "--r2-outcome", exact(share(long)), "--true-value", if (short["x", 1] > coef(long)["x"]) -99 else 99),
    row("robustness", "x", df = n - 3),
    row("estimates", "corrected", estimate = coef(long)["x"], lower = confint(long)["x", 1], upper = confint(long)["x", 2]),
    file = csv(setNames(data.frame(c("Intercept", "x", "z"), matrix(exact(short), 3)), c("Variable", "Coeff.", "Std. Err.", "t-value", "P>|t|"))))

  r <- some(1.5, 4); lower <- signif(r / 1.4, 4); upper <- signif(r * 1.4, 4); k <- some(0.3, 4); d <- sample(c(-1, 1), 1) * some(0.2, 2)
  given <- c("correct-estimate", "--estimate", r, "--lower", lower, "--upper", upper, "--effect", k)
  add("continuous confounder", c(given, "--mean-difference", d, "--tipping-point", "effect", "--tipping-point", "meanDifference", "--tipping-quantity", "lower"),
    row("estimates", "corrected", estimate = adjust_rr(r, d, k)[[1]], lower = adjust_rr(lower, d, k)[[1]]),
    row("tippingPoints", "step1.effect", value = tip(lower, exposure_confounder_effect = d)$confounder_outcome_effect),
    row("tippingPoints", "step1.meanDifference", value = tip(lower, confounder_outcome_effect = k)$exposure_confounder_effect))
  p1 <- some(0.6, 1); p0 <- some(0, 0.1)
  add("binary confounder", c(given, "--prevalence-exposed", p1, "--prevalence-unexposed", p0, "--tipping-point", "effect"),
    row("estimates", "corrected", estimate = adjust_rr_with_binary(r, p1, p0, k)[[1]]),
    row("tippingPoints", "step1.effect", value = tip_with_binary(r, p1, p0)$confounder_outcome_effect))
  b <- some(-500, 500); k <- some(-50, 50)
  add("mean difference", c("correct-estimate", "--measure", "MD", "--estimate", b, "--effect", k, "--mean-difference", d, "--tipping-point", "effect"),
    row("estimates", "corrected", estimate = adjust_coef(b, d, k)[[1]]),
    row("tippingPoints", "step1.effect", value = tip_coef(b, exposure_confounder_effect = d)$confounder_outcome_effect))

  # EValue finds its roots to about four digits.
  up <- i %% 2 == 0; s <- some(1, 5, 4); r <- some(1.2, 9)^sample(c(1, -1), 1)
  biases <- multi_bias(confounding(), selection("general", if (up) "increased risk" else "decreased risk"))
  bound <- do.call(multi_bound, c(list(biases), setNames(as.list(s), attr(biases, "parameters")$argument)))
  invisible(capture.output(several <- multi_evalue(biases, RR(r), verbose = FALSE)))
  arm <- if (up) "Exposed" else "Unexposed"
  add("selection with a direction", c("evalue", "--estimate", exact(r), "--selection", if (up) "increased-risk" else "decreased-risk", "--bound",
      paste0(c("confounderExposure", "confounderOutcome", paste0(c("selectionOutcome", "selection"), arm)), "=", s, collapse = ",")),
    row("eValues", character(), bound = bound),
    row("eValues", character(), eValue = several[2, 1], tolerance = 1e-4))

  n <- sample(c(40, 150, 1e5), 1); x <- round(n * some(0.12, 0.6)); s <- c(some(0.75, 1), some(0.9, 1))
  true <- epi.prev(x, n, s[1], s[2], method = "wilson", units = 1, conf.level = level)$tp
  cells <- setNames(list(x, n - x, 0, 0), paste0(rep(c("exposed", "unexposed")[if (up) 1:2 else 2:1], each = 2), c("Cases", "Noncases")))
  add("one group", c("run", "FILE"), row("oneGroup", "corrected", estimate = true$est, lower = max(0, true$lower), upper = min(1, true$upper)),
    file = as.character(toJSON(list(design = "cohort", confidence = level, data = list(counts = list(cells)),
      corrections = list(list(bias = "outcome-misclassification", sensitivity = s[1], specificity = s[2]))), auto_unbox = TRUE)))
}
cat("[", paste(sapply(cases, toJSON, auto_unbox = TRUE, digits = 11), collapse = ",\n"), "]\n", sep = "")
