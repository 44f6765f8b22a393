package org.qbanodes.simex;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.qbanodes.eventtimes.Drawing;
import org.qbanodes.parameter.Parameter;
import org.qbanodes.regression.Covariate;
import org.qbanodes.regression.CoxDesign;
import org.qbanodes.regression.CoxSettings;
import org.qbanodes.regression.Fits;
import org.qbanodes.regression.Ties;
import org.qbanodes.regression.data.FollowUp;
import org.qbanodes.regression.data.Indicator;
import org.qbanodes.regression.data.Rows;
import org.qbanodes.result.Progress;
import org.qbanodes.tabulation.RowOptions;

/** A correction of {@link Fits#people}, with settings to change. */
public final class Noisy {
  public Rows rows = Fits.people();
  public FollowUp followUp = FollowUp.until("t");
  public List<String> covariates = List.of("x", "g");
  public Ties ties = Ties.EFRON;
  public CoxDesign design = CoxDesign.COHORT;
  public Parameter timeError;
  public boolean exactCensoring;
  public Map<String, Parameter> errors = Map.of();
  public int replicates = 100;
  public Drawing drawing = new Drawing(null, 1, 1);
  public RowOptions options = RowOptions.DEFAULT;

  public Noisy inTime(double sd) {
    timeError = new Parameter.Fixed(sd);
    return this;
  }

  public Noisy in(String column, double sd) {
    return in(column, new Parameter.Fixed(sd));
  }

  public Noisy in(String column, Parameter sd) {
    errors = Map.of(column, sd);
    return this;
  }

  public Noisy with(Consumer<Noisy> change) {
    change.accept(this);
    return this;
  }

  public SimexResult fit() {
    CoxSettings model =
        new CoxSettings(
            followUp,
            Indicator.of("y"),
            covariates.stream().map(Covariate::of).toList(),
            List.of(),
            null,
            ties,
            design,
            0.95);
    SimexSettings settings =
        new SimexSettings(model, timeError, exactCensoring, errors, replicates);
    return Simex.of(rows.dataset(settings, options), settings, drawing, Progress.NONE);
  }
}
