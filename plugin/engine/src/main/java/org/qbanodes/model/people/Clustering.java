package org.qbanodes.model.people;

import java.util.List;
import org.qbanodes.data.cohort.Columns;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.tabulation.ColumnNames;
import org.qbanodes.model.family.ModelOption;
import org.qbanodes.model.family.OptionValue;

/** The column whose levels are the independent units of a sandwich variance, such as clinics. */
public record Clustering(String column) implements OptionValue {
  public static final ModelOption<Clustering> OPTION =
      new ModelOption<>(
          "cluster",
          Clustering.class,
          null,
          name -> new Clustering(name.text()),
          "A cluster is chosen");

  public Clustering {
    column = Columns.required("cluster", column);
  }

  @Override
  public Object written() {
    return column;
  }

  @Override
  public List<String> columns() {
    return List.of(column);
  }

  /** Whether it allows for any people who have several rows: no other column shows such people. */
  public boolean allowsForRepeats(Dataset data) {
    return data.others()
        .repeatedPeople()
        .filter(id -> !ColumnNames.key(id).equals(ColumnNames.key(column)))
        .isEmpty();
  }
}
