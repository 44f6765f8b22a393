package org.qbanodes.knime.bias;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qbanodes.analysis.plan.ValidationFormat;
import org.qbanodes.analysis.validation.Cells;
import org.qbanodes.analysis.validation.Group;
import org.qbanodes.analysis.validation.Grouping;
import org.qbanodes.analysis.validation.JointDraws;
import org.qbanodes.analysis.validation.Sampling;
import org.qbanodes.analysis.validation.Validated;
import org.qbanodes.analysis.validation.ValidationStudy;

class ValidationDrawsTest {
  private static final JointDraws DRAWS = draws(90);

  private static JointDraws draws(int truePositives) {
    Group all = Group.of("all", new Cells(truePositives, 20, 10, 180));
    return new JointDraws(ValidationStudy.of(Sampling.TRUTH, Grouping.NONE, List.of(all)), 1000, 1);
  }

  /** As it is read back from a column's properties. */
  private static ValidationDraws described(JointDraws draws) {
    return new ValidationDraws(
        Validated.OUTCOME,
        Sampling.TRUTH,
        Grouping.NONE,
        ValidationFormat.readSaved(ValidationFormat.json(draws)));
  }

  private static void checkWithSpecificity(UnaryOperator<List<Double>> edit) {
    described(DRAWS)
        .checkUnchanged(
            Sampling.TRUTH.quantities(),
            key -> key.equals("specificity") ? edit.apply(DRAWS.column(key)) : DRAWS.column(key));
  }

  @Test
  void drawsAreTakenOnlyAsTheyWerePutOut() {
    assertThatCode(() -> checkWithSpecificity(column -> column)).doesNotThrowAnyException();
    List<UnaryOperator<List<Double>>> edits =
        List.of(
            column -> column.stream().map(value -> value - 0.01).toList(),
            column -> column.stream().sorted().toList(),
            column -> column.subList(1, column.size()),
            column -> List.of());
    for (UnaryOperator<List<Double>> edit : edits) {
      assertThatThrownBy(() -> checkWithSpecificity(edit))
          .hasMessageContaining("draws of specificity are not as");
    }
  }

  @Test
  void theDrawsOfTwoStudiesInOneTableAreRefused() {
    assertThat(ValidationDraws.only(Stream.of(described(DRAWS), described(DRAWS)))).isPresent();
    assertThatThrownBy(
            () -> ValidationDraws.only(Stream.of(described(DRAWS), described(draws(70)))))
        .hasMessageContaining("two validation studies");
  }
}
