package org.qbanodes.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.common.Notice;
import org.qbanodes.study.Study;
import org.qbanodes.table.Design;
import org.qbanodes.table.Stratum;

/** What a reader must be told about how a study's results were made. */
final class Caveats {
  private static final int SMALL_STRATUM = 30;
  private static final int MANY_STRATA = 5;

  private Caveats() {}

  static List<Notice> warnings(Study study) {
    List<Notice> warnings = new ArrayList<>(study.observed().notices());
    warnings.addAll(study.chain().warnings());
    List<Stratum> counted = study.observed().table().strata();
    List<Stratum> used = study.model().table().strata();
    long halved =
        study.settings().addHalf()
            ? IntStream.range(0, used.size())
                .filter(i -> !used.get(i).equals(counted.get(i)))
                .count()
            : 0;
    if (halved > 0) {
      warnings.add(
          StudyNotice.HALF_ADDED.of(
              "0.5 was added to every count in "
                  + halved
                  + " of "
                  + used.size()
                  + " strata, for a zero cell. Tests and exact results use the counts as observed.",
              "Turn addHalf off to analyse the counts as they are."));
    }
    if (seemsSparse(study)) {
      warnings.add(
          StudyNotice.SPARSE_STRATA.of(
              "Most people are in strata of fewer than "
                  + SMALL_STRATUM
                  + ", where the usual Mantel–Haenszel sums of corrected cells are biased.",
              "Turn sparseStrata on (in KNIME, 'Sparse strata' in Contingency Table)."));
    }
    return warnings;
  }

  private static boolean seemsSparse(Study study) {
    List<Stratum> strata = study.observed().table().strata();
    if (study.settings().sparseStrata()
        || study.chain().steps().isEmpty()
        || study.design() == Design.PERSON_TIME
        || strata.size() < MANY_STRATA) {
      return false;
    }
    double inSmallLessInLarge = 0;
    for (Stratum stratum : strata) {
      double size = IntStream.range(0, 4).mapToDouble(stratum::cell).sum();
      inSmallLessInLarge += size < SMALL_STRATUM ? size : -size;
    }
    return inSmallLessInLarge > 0;
  }

  static List<String> notes(Study study) {
    List<String> notes = new ArrayList<>(study.model().assumedLevels());
    if (study.chain().isRandom()) {
      notes.add(
          "Corrected results take each distribution at its median. Their intervals hold sampling"
              + " error only.");
    }
    if (study.settings().sparseStrata() && !study.chain().steps().isEmpty()) {
      notes.add(
          "A corrected cell may be negative within a stratum; its sum over the strata may not.");
    }
    if (study.model().needsSparseSums()) {
      notes.add(
          "As the strata are sparse, the corrected Mantel–Haenszel sums weight them by their observed"
              + " sizes and pair nobody with themselves, so they differ a little from the usual sums"
              + " of the cells shown.");
    }
    notes.addAll(study.chain().notes());
    return List.copyOf(notes);
  }
}
