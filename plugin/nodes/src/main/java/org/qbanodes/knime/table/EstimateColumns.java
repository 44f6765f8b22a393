package org.qbanodes.knime.table;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.qbanodes.input.InputException;
import org.qbanodes.input.Keyed;
import org.qbanodes.published.PublishedEstimate;
import org.qbanodes.result.Progress;
import org.qbanodes.table.Measure;

/**
 * The columns of a table of estimates. The defaults are those that the regression nodes put out.
 */
public class EstimateColumns implements NodeParameters {
  enum MeasureSource {
    @Label(value = "Named in a column", description = "As RR, OR, HR, IRR, RD or IRD.")
    COLUMN(null),
    @Label("Risk ratios")
    RR(Measure.RR),
    @Label("Odds ratios")
    OR(Measure.OR),
    @Label("Hazard ratios")
    HR(Measure.HR),
    @Label("Rate ratios")
    IRR(Measure.IRR),
    @Label("Risk differences")
    RD(Measure.RD),
    @Label("Rate differences")
    IRD(Measure.IRD);

    final @Nullable Measure measure;

    MeasureSource(@Nullable Measure measure) {
      this.measure = measure;
    }
  }

  @Widget(
      title = "Estimate column",
      description = "The ratio or difference itself, not its logarithm.")
  @ChoicesProvider(ColumnChoices.Numeric.class)
  String estimate = "estimate";

  @Widget(
      title = "Lower limit column",
      description = "The lower confidence limit, if there is one.")
  @ChoicesProvider(ColumnChoices.NumericOrNone.class)
  String lower = "lower";

  @Widget(
      title = "Upper limit column",
      description = "The upper confidence limit, if there is one.")
  @ChoicesProvider(ColumnChoices.NumericOrNone.class)
  String upper = "upper";

  @Widget(
      title = "Name column",
      description = "What each row is an estimate of. With none, the RowID.")
  @ChoicesProvider(ColumnChoices.AnyOrNone.class)
  @ValueReference(TermRef.class)
  String term = "term";

  @Widget(title = "The estimates are", description = "Their measure.")
  @ValueReference(InColumn.class)
  MeasureSource measure = MeasureSource.COLUMN;

  @Widget(title = "Measure column", description = "Names each row's measure.")
  @ChoicesProvider(ColumnChoices.Any.class)
  @Effect(predicate = InColumn.class, type = SHOW)
  String measureColumn = "measure";

  /** Marks the column that names the rows. */
  public interface TermRef extends ParameterReference<String> {}

  static final class InColumn
      implements ParameterReference<MeasureSource>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(InColumn.class).isOneOf(MeasureSource.COLUMN);
    }
  }

  /** The positions of the estimate, its limits, name and measure; −1 for what has no column. */
  public int[] locate(DataTableSpec spec) {
    return new int[] {
      InputTables.findNumeric(spec, "the estimate", estimate),
      ColumnChoices.chosen(lower) == null
          ? -1
          : InputTables.findNumeric(spec, "the lower limit", lower),
      ColumnChoices.chosen(upper) == null
          ? -1
          : InputTables.findNumeric(spec, "the upper limit", upper),
      ColumnChoices.chosen(term) == null ? -1 : InputTables.find(spec, "the name", term),
      measure == MeasureSource.COLUMN ? InputTables.find(spec, "the measure", measureColumn) : -1
    };
  }

  public List<PublishedEstimate> read(BufferedDataTable table, Progress progress) {
    DataTableSpec spec = table.getSpec();
    int[] at = locate(spec);
    List<PublishedEstimate> estimates = new ArrayList<>();
    InputTables.read(
        table,
        Arrays.stream(at).filter(column -> column >= 0).toArray(),
        progress,
        row -> {
          double value = InputTables.number(row.getCell(at[0]));
          String name =
              at[3] < 0
                  ? row.getKey().getString()
                  : InputTables.present(spec, row, at[3]).toString();
          String key = at[4] < 0 ? "" : InputTables.present(spec, row, at[4]).toString();
          Measure ofAll = measure.measure;
          try {
            estimates.add(
                new PublishedEstimate(
                    name,
                    ofAll == null ? Keyed.parse(Measure.class, "measure", key) : ofAll,
                    value,
                    limit(row, at[1]),
                    limit(row, at[2])));
          } catch (InputException e) {
            throw e.in(InputTables.place(row));
          }
        });
    if (estimates.isEmpty()) {
      throw new InputException("The table of estimates has no rows.");
    }
    return estimates;
  }

  private static double limit(DataRow row, int column) {
    return column < 0 ? Double.NaN : InputTables.number(row.getCell(column));
  }
}
