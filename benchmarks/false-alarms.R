# Writes public data sets for FalseAlarms: false-alarms.R FOLDER
# Each keeps its complete rows, and the columns that the analysis does not use.
folder <- commandArgs(TRUE)[1]
for (set in c("DMlate", "births", "diet", "nickel", "thoro")) data(list = set, package = "Epi")

put <- function(name, d, drug, event, time, covariates) {
  own <- list(drug = substitute(drug), event = substitute(event), time = substitute(time))
  own <- Filter(Negate(is.null), lapply(own, eval, d))
  covariates <- strsplit(covariates, " ")[[1]]
  d <- cbind(as.data.frame(lapply(own, as.numeric)), d[setdiff(names(d), c("drug", "event", "time"))])
  d <- d[complete.cases(d[c(names(own), covariates)]), ]
  if (!is.null(own$time)) d <- d[d$time > 0, ]
  d[] <- lapply(d, function(x) if (is.factor(x) || is.character(x)) as.character(x) else as.numeric(x))
  file <- file.path(folder, name)
  writeLines(c(paste(covariates, collapse = "\t"), paste(names(d), collapse = "\t")), file)
  write.table(d, file, append = TRUE, sep = "\t", na = "NaN", row.names = FALSE, col.names = FALSE)
}

library(survival)
put("lung", lung, sex == 2, status == 2, time, "age ph.ecog ph.karno pat.karno meal.cal wt.loss")
put("veteran", veteran, trt == 2, status, time, "celltype karno diagtime age prior")
put("pbc", pbc, trt == 1, status == 2, time, "age sex edema bili chol albumin copper alk.phos ast trig platelet protime stage")
put("colon", colon[colon$etype == 2, ], rx == "Lev+5FU", status, time, "sex age obstruct perfor adhere nodes differ extent surg")
put("rotterdam", rotterdam, hormon, death, dtime, "year age meno size grade nodes pgr er")
put("gbsg", gbsg, hormon, status, rfstime, "age meno size grade nodes pgr er")
put("flchain", flchain, sex == "M", death, futime, "age sample.yr kappa lambda flc.grp creatinine mgus")
put("mgus2", mgus2, sex == "M", death, futime, "age dxyr hgb creat mspike")
put("nwtco", nwtco, histol == 2, rel, edrel, "stage age study")
put("nafld1", nafld1, male, status, futime, "age weight height bmi")
put("myeloid", myeloid, trt == "B", death, futime, "sex")
put("ovarian", ovarian, rx == 2, fustat, futime, "age")
put("transplant", transplant, sex == "f", event == "ltx", futime, "age abo year")
put("udca", udca1, trt, status, futime, "stage bili riskscore")
put("stanford2", stanford2, t5 > 1, status, time, "age")
put("DMlate", DMlate, sex == "M", !is.na(dodth), dox - dodm, "dobth dodm")
put("births", births, hyp, lowbw, NULL, "matage sex gestwks")
put("diet", diet, energy.grp == "<=2750 KCals", chd, y, "job height weight fat fibre")
put("nickel", nickel, exposure > 0, icd %in% c(162, 163), ageout - agein, "dob age1st")
put("thoro", thoro, contrast == 1, exitstat == 1, exitdat - injecdat, "sex birthdat")
put("Melanoma", MASS::Melanoma, ulcer, status == 1, time, "sex age year thickness")
put("Aids2", MASS::Aids2, sex == "M", status == "D", death - diag, "state age diag")
put("birthwt", MASS::birthwt, smoke, low, NULL, "age lwt race ptl ht ui ftv")
put("Pima", rbind(MASS::Pima.tr, MASS::Pima.te), bmi > 30, type == "Yes", NULL, "npreg glu bp ped age")
put("biopsy", MASS::biopsy, V1 > 4, class == "malignant", NULL, "V2 V6 V9")
put("survey", MASS::survey, Sex == "Male", Exer == "Freq", NULL, "Pulse Age Smoke")
put("Boston", MASS::Boston, chas, medv > 25, NULL, "crim zn rm age rad tax ptratio")
put("infert", infert, spontaneous > 0, case, NULL, "education age parity induced")
put("airquality", airquality, Wind > 10, Ozone > 40, NULL, "Solar.R Temp Month Day")
put("quakes", quakes, depth > 300, mag >= 5, NULL, "lat long stations")
