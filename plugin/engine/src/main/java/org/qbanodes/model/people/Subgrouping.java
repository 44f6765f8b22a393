package org.qbanodes.model.people;

import java.util.List;
import org.qbanodes.data.cohort.Columns;
import org.qbanodes.model.family.ModelOption;
import org.qbanodes.model.family.OptionValue;

/** The column whose levels are each analysed on their own. */
public record Subgrouping(String column) implements OptionValue {
  public static final ModelOption<Subgrouping> OPTION =
      new ModelOption<>(
          "subgroups",
          Subgrouping.class,
          null,
          name -> new Subgrouping(name.text()),
          "Subgroups are chosen");

  public Subgrouping {
    column = Columns.required("subgroup", column);
  }

  @Override
  public Object written() {
    return column;
  }

  @Override
  public List<String> columns() {
    return List.of(column);
  }
}
