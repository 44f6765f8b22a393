# Times one task for benchmarks/regression: Rscript regression.R TASK FILE COLUMN...
# FILE holds the columns one after another, as big-endian doubles. Prints the seconds, the CPU
# seconds, and then the coefficients and standard errors, if the task has any.
arguments <- commandArgs(trailingOnly = TRUE)
task <- arguments[1]
package <- if (task == "ccwc") "Epi" else "survival"
if (!suppressMessages(require(package, character.only = TRUE, quietly = TRUE))) quit(status = 3)

values <- readBin(arguments[2], "double", file.size(arguments[2]) / 8, endian = "big")
people <- as.data.frame(matrix(values, ncol = length(arguments) - 2))
names(people) <- arguments[-(1:2)]

run <- switch(task,
  coxph = function(d) coxph(Surv(exit, event) ~ exposed + age + sex + dose + score, d),
  coxph.fit = function(d) {
    coxph.fit(
      as.matrix(d[c("exposed", "age", "sex", "dose", "score")]), Surv(d$exit, d$event),
      strata = NULL, offset = NULL, init = NULL, control = coxph.control(), weights = NULL,
      method = "efron", rownames = NULL, resid = FALSE
    )
  },
  robust = function(d) {
    coxph(Surv(entry, exit, event) ~ exposed + age + sex + dose + score + strata(site), d,
      weights = weight, id = seq_len(nrow(d)), robust = TRUE
    )
  },
  clogit = function(d) clogit(event ~ exposed + age + sex + dose + score + strata(set), d),
  ccwc = function(d) ccwc(entry, exit, event, controls = 4, data = d, silent = TRUE)
)

# A small run first, so that loading and compiling R's functions is not timed.
invisible(suppressWarnings(try(run(head(people, 2000)), silent = TRUE)))
time <- system.time(fit <- suppressWarnings(run(people)))
estimates <- if (task != "ccwc") c(fit$coefficients, sqrt(diag(fit$var)))
cat(sprintf("%.17g", c(time[["elapsed"]], time[["user.self"]] + time[["sys.self"]], estimates)))
