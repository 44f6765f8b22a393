# Writes the same simulated people as CSV and, with the package haven, in SAS's formats.
# Run it in this folder: Rscript cohort.R
library(haven)
set.seed(1)
n <- 60
entry <- as.Date("1959-12-01") + sample(0:22000, n)
people <- data.frame(
  id = sprintf("%03d", 1:n),
  drug = sample(c("あり", "なし", ""), n, TRUE, c(0.45, 0.45, 0.1)),
  dose = c(0, -1.125, 1e-7, 123456789012, rnorm(n - 4) * 100),
  entry = entry,
  exit = as.POSIXct(paste(entry), tz = "UTC") + sample(1e8, n),
  event = rbinom(n, 1, 0.5)
)
people$dose[5:7] <- c(NA, tagged_na("A"), tagged_na("Z"))
people$entry[8] <- NA
people$exit[9] <- NA

plain <- transform(people, dose = ifelse(is.na(dose), "", sprintf("%.17g", dose)),
                   exit = format(exit, "%Y-%m-%dT%H:%M:%S"))
write.csv(plain, "cohort.csv", row.names = FALSE, na = "", quote = FALSE)
write_sas(people, "cohort.sas7bdat")
write_xpt(people, "cohort-5.xpt", version = 5, name = "COHORT")
people$days_since_first_prescription <- 1:n
attr(people$event, "label") <- "A label of more than forty characters needs a record of its own"
write_xpt(people, "cohort-8.xpt", version = 8, name = "cohort_with_long_names")
write_xpt(data.frame(x = 1:3), "other-5.xpt", version = 5, name = "OTHER")
