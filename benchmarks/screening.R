# The work of benchmarks/screening: Rscript screening.R COMMAND...
# The command times the engine on the files that follow it. Both sides go from columns in memory to the result, on one
# thread. qba also fits the uncorrected model and both curves. icmis gets param = 2, as its default fails on 24 visits.
suppressMessages(library(icensmis))
command <- commandArgs(trailingOnly = TRUE)
set.seed(1)

# A fifth of the visits are missed. Se is 0.8 and Sp 0.95.
cohort <- function(n, visits) {
  people <- data.frame(id = 1:n, drug = rbinom(n, 1, 0.5), score = round(rnorm(n), 3), sex = rbinom(n, 1, 0.5))
  onset <- rexp(n, 0.4 / visits * exp(with(people, log(2) * drug + 0.3 * score - 0.2 * sex)))
  tests <- cbind(people[rep(1:n, each = visits), ], visit = 1:visits)[runif(n * visits) > 0.2, ]
  tests$result <- rbinom(nrow(tests), 1, ifelse(onset[tests$id] <= tests$visit, 0.8, 0.05))
  tests
}

sizes <- list(c(100000, 8), c(20000, 8), c(10000, 24), c(5000, 8))
cohorts <- lapply(sizes, function(size) cohort(size[1], size[2]))
files <- sapply(cohorts, function(tests) { write.csv(tests, file <- tempfile(), row.names = FALSE, quote = FALSE); file })
measured <- read.table(text = system2(command[1], c(command[-1], files), stdout = TRUE))

cat("| People | Visits | qba, first (s) | qba (s) | icensmis (s) | icensmis ÷ qba | by CPU time | Target |\n")
cat("|--:|--:|--:|--:|--:|--:|--:|---|\n")
failed <- FALSE
for (i in seq_along(sizes)) {
  run <- function() icmis(id, visit, result, cohorts[[i]], 0.8, 0.95, ~ drug + score + sex, param = 2, control = list(maxit = 1000))
  fit <- run()
  theirs <- system.time(for (again in 1:2) run()) / 2
  ours <- unlist(measured[i, ])
  agrees <- all(abs(ours[4:9] - unlist(fit$coefficient[1:2])) < 0.05 * ours[7:9])
  ratio <- theirs[["elapsed"]] / ours[2]
  failed <- failed || !agrees || ratio < 1
  cat(sprintf("| %s | %d | %.3f | %.3f | %.3f | %.1f | %.1f | %s |\n", formatC(sizes[[i]][1], format = "d", big.mark = ","),
    sizes[[i]][2], ours[1], ours[2], theirs[["elapsed"]], ratio, sum(theirs[1:2]) / ours[3],
    if (!agrees) "RESULTS DIFFER" else if (ratio < 1) "1: MISSED" else "1: met"))
}
quit(status = as.integer(failed))
