package org.qbanodes.knime.bias;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.data.table.Measure;

/** Offers the measures of the Study's design. */
public class MeasureChoices implements StringChoicesProvider {
  /** The setting that stands for the design's usual ratio. */
  public static final String USUAL = "USUAL";

  /** Marks the field that holds the measure of a confounder's effect. */
  public interface Ref extends ParameterReference<String> {}

  /** Null for the usual ratio. */
  public static @Nullable Measure chosen(String setting) {
    return setting.equals(USUAL) ? null : Keyed.parse(Measure.class, "measure", setting);
  }

  protected boolean offers(Measure measure) {
    return true;
  }

  @Override
  public final List<StringChoice> computeState(NodeParametersInput input) {
    List<Measure> measures = Method.design(input).measures();
    return Stream.concat(
            Stream.of(
                new StringChoice(
                    USUAL, "The design's usual ratio (" + measures.get(0).label() + ")")),
            measures.stream()
                .filter(this::offers)
                .map(
                    measure ->
                        new StringChoice(measure.key(), measure.key() + ": " + measure.label())))
        .toList();
  }
}
