package org.qbanodes.knime.cohort;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.qbanodes.adjusted.Adjustment;
import org.qbanodes.adjusted.People;
import org.qbanodes.adjusted.PeopleReader;
import org.qbanodes.knime.port.StudySpec;
import org.qbanodes.knime.table.Counting;
import org.qbanodes.knime.table.InputTables;
import org.qbanodes.knime.table.TableRow;
import org.qbanodes.result.Progress;
import org.qbanodes.tabulation.Tabulation;

/** Hands a KNIME table to an adjusted analysis as its people. */
public final class PeopleTables {
  private PeopleTables() {}

  /** Refuses a column that an adjusted Study needs, and that is unknown or unfit. */
  public static void check(DataTableSpec spec, StudySpec study) {
    Adjustment adjustment = Objects.requireNonNull(study.adjustment());
    Counting.check(adjustment.check(study.counting()), spec);
    Datasets.check(spec, new PeopleReader(adjustment, study.counting(), study.chain()));
    study
        .chain()
        .personColumns()
        .forEach(column -> InputTables.findNumeric(spec, "each person's parameter", column));
    Stream.of(adjustment.entry(), adjustment.exit())
        .filter(Objects::nonNull)
        .forEach(column -> InputTables.findNumeric(spec, "a time", column));
  }

  public static People read(BufferedDataTable table, PeopleReader reader, Progress progress) {
    Tabulation tabulation = reader.tabulation(List.of(table.getSpec().getColumnNames()));
    TableRow.read(table, tabulation.positions(), progress.part(0, 0.4), tabulation::add);
    return reader.people(
        tabulation, Datasets.read(table, reader, reader.options(), progress.part(0.4, 1)));
  }
}
