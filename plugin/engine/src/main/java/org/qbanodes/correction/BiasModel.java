package org.qbanodes.correction;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.common.InputException;
import org.qbanodes.parameter.Parameter;
import org.qbanodes.table.Design;
import org.qbanodes.table.StratifiedTable;
import org.qbanodes.table.Stratum;

/** A chain fitted to the strata of a table. It is immutable; each thread takes its own run. */
public final class BiasModel {
  private final StratifiedTable table;
  private final ParameterSpace space;
  private final boolean sparse;
  private final List<Wiring> wirings = new ArrayList<>();
  private final List<Lineage> lineages = new ArrayList<>();

  /**
   * Checks that the chain fits the strata.
   *
   * @param sparse whether a cell may be negative in one stratum, if its sum over the strata is not
   */
  public BiasModel(StratifiedTable table, Chain chain, boolean sparse) {
    this.table = table;
    this.sparse = sparse;
    space = new ParameterSpace(chain);
    lineages.add(new Lineage(table.strata().size()));
    List<Wiring.Place> places =
        table.strata().stream().map(stratum -> new Wiring.Place(stratum, "", 0)).toList();
    for (int i = 0; i < chain.steps().size(); i++) {
      try {
        wirings.add(new Wiring(i, space, table, places));
      } catch (InputException e) {
        throw e.in(chain.steps().get(i).title(i + 1));
      }
      places = wirings.get(i).after;
      lineages.add(new Lineage(lineages.get(i), wirings.get(i)));
    }
  }

  public StratifiedTable table() {
    return table;
  }

  public ParameterSpace space() {
    return space;
  }

  public int steps() {
    return wirings.size();
  }

  /** The number of strata after this many steps. */
  public int size(int stage) {
    return stage == 0 ? table.strata().size() : wirings.get(stage - 1).after.size();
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
    for (Wiring.Place place : wirings.get(stage - 1).after) {
      int at = 4 * strata.size();
      String name = place.name(table.strata().size() > 1);
      strata.add(new Stratum(name, cells[at], cells[at + 1], cells[at + 2], cells[at + 3]));
    }
    return List.copyOf(strata);
  }

  public Lineage lineage(int stage) {
    return lineages.get(stage);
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
        && !holdsTotals()
        && wirings.stream().noneMatch(wiring -> wiring.step.form() == Form.UNSELECTED_COUNTS);
  }

  /** Whether a step moves people between the exposed and the unexposed. */
  public boolean movesBetweenArms() {
    return wirings.stream()
        .map(wiring -> wiring.step.bias())
        .anyMatch(
            bias ->
                bias == Bias.EXPOSURE_MISCLASSIFICATION
                    || bias == Bias.DEPENDENT_MISCLASSIFICATION);
  }

  /** Whether a step takes the number of people studied as given, so that it must not vary. */
  public boolean holdsTotals() {
    return wirings.stream().anyMatch(wiring -> wiring.slotKeys.contains(Inputs.POPULATION));
  }

  /** The level that each confounder-misclassification step takes as present without being told. */
  public List<String> assumedLevels() {
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < wirings.size(); i++) {
      Wiring wiring = wirings.get(i);
      if (wiring.step.bias() == Bias.CONFOUNDER_MISCLASSIFICATION
          && wiring.step.present().isEmpty()) {
        notes.add(
            wiring.step.title(i + 1)
                + " takes the covariate as present in the stratum '"
                + wiring.before.get(wiring.at[0] / 4).origin().name()
                + "', which comes first. Set 'present' to choose the level.");
      }
    }
    return notes;
  }

  /** Refuses a chain for which drawing people into new cells is not defined. */
  public static void checkReclassifiable(Chain chain) {
    for (int i = 0; i < chain.steps().size(); i++) {
      Step step = chain.steps().get(i);
      Parameter sampling = step.parameters().get(Inputs.CONTROL_SAMPLING);
      String obstacle = "";
      if (step.bias() == Bias.SELECTION
          || (sampling != null && !sampling.equals(new Parameter.Fixed(1)))) {
        obstacle = "it adds people who were never seen, and the standard error would count them";
      } else if (step.bias() != Bias.CONFOUNDING && chain.design() == Design.PERSON_TIME) {
        obstacle = "person-time cannot be drawn like people";
      } else if (step.form() == Form.PPV_SENSITIVITY || step.form() == Form.ERROR_MATRIX) {
        obstacle = "it needs sensitivity and specificity, or both predictive values";
      }
      if (!obstacle.isEmpty()) {
        throw new InputException(
            step.title(i + 1)
                + ": randomError reclassify is not defined here, as "
                + obstacle
                + ". Use resample.");
      }
    }
  }

  Wiring wiring(int step) {
    return wirings.get(step);
  }

  boolean isSparse() {
    return sparse;
  }
}
