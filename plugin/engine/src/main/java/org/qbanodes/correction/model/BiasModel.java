package org.qbanodes.correction.model;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.common.InputException;
import org.qbanodes.correction.Chain;
import org.qbanodes.correction.ParameterSpace;
import org.qbanodes.correction.Step;
import org.qbanodes.table.Design;
import org.qbanodes.table.StratifiedTable;
import org.qbanodes.table.Stratum;

/** A chain fitted to the strata of a table. It is immutable; each thread takes its own run. */
public final class BiasModel {
  private final StratifiedTable table;
  private final ParameterSpace space;
  private final boolean sparse;
  private final List<StepLayout> layouts = new ArrayList<>();
  private final List<StratumOrigins> origins = new ArrayList<>();

  /**
   * Checks that the chain fits the strata.
   *
   * @param sparse whether a cell may be negative in one stratum, if its sum over the strata is not
   */
  public BiasModel(StratifiedTable table, Chain chain, boolean sparse) {
    this.table = table;
    this.sparse = sparse;
    space = new ParameterSpace(chain);
    origins.add(new StratumOrigins(table.strata().size()));
    List<StepLayout.Place> places =
        table.strata().stream().map(stratum -> new StepLayout.Place(stratum, "", 0)).toList();
    for (int i = 0; i < chain.steps().size(); i++) {
      try {
        layouts.add(new StepLayout(i, space, table, places));
      } catch (InputException e) {
        throw e.in(chain.steps().get(i).title(i + 1));
      }
      places = layouts.get(i).after;
      origins.add(new StratumOrigins(origins.get(i), layouts.get(i)));
    }
  }

  public StratifiedTable table() {
    return table;
  }

  public ParameterSpace space() {
    return space;
  }

  public int steps() {
    return layouts.size();
  }

  /** The number of strata after this many steps. */
  public int size(int stage) {
    return stage == 0 ? table.strata().size() : layouts.get(stage - 1).after.size();
  }

  public ChainRun newRun() {
    return new ChainRun(this);
  }

  /** Names the cells that a run holds after this many steps. */
  public List<Stratum> strata(int stage, double[] cells) {
    if (stage == 0) {
      return table.strata();
    }
    List<Stratum> strata = new ArrayList<>();
    for (StepLayout.Place place : layouts.get(stage - 1).after) {
      int at = 4 * strata.size();
      String name = place.name(table.strata().size() > 1);
      strata.add(new Stratum(name, cells[at], cells[at + 1], cells[at + 2], cells[at + 3]));
    }
    return List.copyOf(strata);
  }

  public StratumOrigins origins(int stage) {
    return origins.get(stage);
  }

  /**
   * Whether strata of people are declared sparse, and corrected by steps that are all linear in the
   * cells. Person-time is not random, and adding an unselected group needs strata of some size.
   */
  public boolean needsSparseSums() {
    return sparse
        && size(0) > 1
        && steps() > 0
        && table.design() != Design.PERSON_TIME
        && layouts.stream().allMatch(layout -> layout.step.correction().isLinear());
  }

  /** Whether a step moves people between the exposed and the unexposed. */
  public boolean movesBetweenArms() {
    return layouts.stream().anyMatch(layout -> layout.step.correction().movesBetweenArms());
  }

  /** Whether a step takes the number of people studied as given, so that it must not vary. */
  public boolean holdsTotals() {
    return layouts.stream().anyMatch(layout -> layout.step.correction().holdsTotal());
  }

  /** The level that each confounder-misclassification step takes as present without being told. */
  public List<String> assumedLevels() {
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < layouts.size(); i++) {
      StepLayout layout = layouts.get(i);
      if (layout.step.correction().pairsStrata() && layout.step.present().isEmpty()) {
        notes.add(
            layout.step.title(i + 1)
                + " takes the covariate as present in the stratum '"
                + layout.before.get(layout.at[0] / 4).origin().name()
                + "', which comes first. Set 'present' to choose the level.");
      }
    }
    return notes;
  }

  /** Refuses a chain for which drawing people into new cells is not defined. */
  public static void checkReclassifiable(Chain chain) {
    for (int i = 0; i < chain.steps().size(); i++) {
      Step step = chain.steps().get(i);
      String obstacle = step.correction().obstacleToReclassifying(step, chain.design()).orElse("");
      if (!obstacle.isEmpty()) {
        throw new InputException(
            step.title(i + 1)
                + ": randomError reclassify is not defined here, as "
                + obstacle
                + ". Use resample.");
      }
    }
  }

  StepLayout layout(int step) {
    return layouts.get(step);
  }

  boolean isSparse() {
    return sparse;
  }
}
