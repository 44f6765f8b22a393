package org.qbanodes.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.InputException;
import org.qbanodes.correction.Chain;
import org.qbanodes.correction.Step;
import org.qbanodes.correction.model.BiasModel;
import org.qbanodes.estimate.Estimator;
import org.qbanodes.estimate.Pooling;
import org.qbanodes.table.Design;
import org.qbanodes.table.Gap;
import org.qbanodes.table.Measure;
import org.qbanodes.table.Observed;
import org.qbanodes.table.StratifiedTable;
import org.qbanodes.table.Stratum;

/** The observed table and the corrections so far. It is immutable, and holds no person's row. */
public final class Study {
  private final Observed observed;
  private final Settings settings;
  private final Optional<Gap> gap;
  private final BiasModel model;

  private Study(Observed observed, Chain chain, Settings settings) {
    this.observed = observed;
    this.settings = settings;
    check(chain, settings);
    StratifiedTable table = observed.table();
    StratifiedTable.checkSize(table.strata().size());
    gap = gap(table, settings.pooling());
    model =
        new BiasModel(settings.addHalf() ? addHalf(table) : table, chain, settings.sparseStrata());
  }

  /** A study with no correction and the default settings. */
  public static Study of(Observed observed) {
    return of(observed, List.of(), Settings.DEFAULT);
  }

  public static Study of(Observed observed, List<Step> steps, Settings settings) {
    return new Study(observed, new Chain(observed.table().design(), steps), settings);
  }

  /** Refuses settings that do not fit a chain, before there are data. */
  public static void check(Chain chain, Settings settings) {
    Design design = chain.design();
    if (settings.measure() != null && !design.measures().contains(settings.measure())) {
      throw new InputException(
          "measure is "
              + settings.measure()
              + ", but a "
              + design.key()
              + " design has only "
              + design.measures()
              + ".");
    }
    if (settings.pooling() == Pooling.CRUDE && chain.needsStrata(chain.steps().size())) {
      throw new InputException(
          "pooling is crude, which adds the strata together and so undoes a correction for a"
              + " confounder. Use mantel-haenszel or a standardized pooling.");
    }
  }

  private static Optional<Gap> gap(StratifiedTable table, Pooling pooling) {
    Estimator ratio = new Estimator(Pooling.MANTEL_HAENSZEL, table.design().measures().get(0));
    boolean compares = pooling == Pooling.CRUDE || !Double.isNaN(ratio.estimate(table.cells()));
    return table.gap().or(() -> compares ? Optional.empty() : Optional.of(Gap.NO_COMPARISON));
  }

  private static StratifiedTable addHalf(StratifiedTable table) {
    double toRest = table.design() == Design.PERSON_TIME ? 0 : 0.5;
    List<Stratum> strata = new ArrayList<>();
    for (Stratum s : table.strata()) {
      boolean zero = s.cell(0) * s.cell(1) * s.cell(2) * s.cell(3) == 0;
      boolean bothArms = s.cell(0) + s.cell(2) > 0 && s.cell(1) + s.cell(3) > 0;
      strata.add(
          zero && bothArms
              ? new Stratum(
                  s.name(),
                  s.levels(),
                  s.cell(0) + 0.5,
                  s.cell(1) + 0.5,
                  s.cell(2) + toRest,
                  s.cell(3) + toRest)
              : s);
    }
    return new StratifiedTable(table.design(), strata, table.labels());
  }

  /** The study with one more correction. */
  public Study then(Step step) {
    return new Study(observed, chain().then(step), settings);
  }

  public Study with(Settings changed) {
    return new Study(observed, chain(), changed);
  }

  public Observed observed() {
    return observed;
  }

  /**
   * What the table lacks, if it gives no ratio. Such a study is not refused: its estimates are
   * missing, so that a loop over many tables goes on.
   */
  public Optional<Gap> gap() {
    return gap;
  }

  public Chain chain() {
    return model.space().chain();
  }

  public Settings settings() {
    return settings;
  }

  public Design design() {
    return observed.table().design();
  }

  /** The chain fitted to the table, to which 0.5 has been added if the settings say so. */
  public BiasModel model() {
    return model;
  }

  /**
   * The estimate to lead with: the settings' measure, or else that of the last step that states
   * one, or else the design's usual one.
   */
  public Estimator headline() {
    Measure measure = design().measures().get(0);
    for (Step step : chain().steps()) {
      measure = step.takesMeasure(design()) ? step.measureIn(design()) : measure;
    }
    return new Estimator(
        settings.pooling(), Objects.requireNonNullElse(settings.measure(), measure));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Study study
        && observed.equals(study.observed)
        && chain().equals(study.chain())
        && settings.equals(study.settings);
  }

  @Override
  public int hashCode() {
    return Objects.hash(observed, chain(), settings);
  }

  @Override
  public String toString() {
    return "Study[" + observed + ", " + chain() + ", " + settings + "]";
  }
}
