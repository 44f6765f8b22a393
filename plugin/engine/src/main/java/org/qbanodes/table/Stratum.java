package org.qbanodes.table;

import java.util.List;

/**
 * One two-by-two table. Cells are real numbers, since corrected tables are fractional. In a
 * person-time design the two non-case cells hold person-time.
 *
 * @param levels its level of each of {@link Labels#covariates()}; empty if those are not known
 */
public record Stratum(
    String name,
    List<String> levels,
    double exposedCases,
    double unexposedCases,
    double exposedNoncases,
    double unexposedNoncases) {

  /** The name of the only stratum of an unstratified table. */
  public static final String ALL = "all";

  public Stratum {
    levels = List.copyOf(levels);
  }

  /** A stratum that is known by its name alone. */
  public Stratum(
      String name,
      double exposedCases,
      double unexposedCases,
      double exposedNoncases,
      double unexposedNoncases) {
    this(name, List.of(), exposedCases, unexposedCases, exposedNoncases, unexposedNoncases);
  }

  /** The cell at this position of {@link Design#cellNames()}. */
  public double cell(int index) {
    return switch (index) {
      case 0 -> exposedCases;
      case 1 -> unexposedCases;
      case 2 -> exposedNoncases;
      case 3 -> unexposedNoncases;
      default -> throw new IndexOutOfBoundsException(index);
    };
  }
}
