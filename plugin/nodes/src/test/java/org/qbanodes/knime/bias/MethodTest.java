package org.qbanodes.knime.bias;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.qbanodes.common.InputException;
import org.qbanodes.correction.Form;
import org.qbanodes.parameter.Family;
import org.qbanodes.table.Design;

class MethodTest {
  /** Saved workflows hold these ids, which follow from the names of the engine's constants. */
  @Test
  void idsNeverChange() {
    assertThat(Method.all().map(Method::id))
        .doesNotHaveDuplicates()
        .contains(
            "EXPOSURE_SENSITIVITY_SPECIFICITY",
            "EXPOSURE_PREDICTIVE_VALUES",
            "EXPOSURE_PPV_SENSITIVITY",
            "OUTCOME_SENSITIVITY_SPECIFICITY",
            "OUTCOME_PREDICTIVE_VALUES",
            "OUTCOME_PPV_SENSITIVITY",
            "OUTCOME_FALSE_POSITIVE_RATE",
            "CONFOUNDER_SENSITIVITY_SPECIFICITY",
            "CONFOUNDER_PREDICTIVE_VALUES",
            "CONFOUNDER_PPV_SENSITIVITY",
            "DEPENDENT_ERROR_MATRIX",
            "SELECTION_PROBABILITIES",
            "SELECTION_TOTALS",
            "SELECTION_EXPOSED_TOTAL",
            "SELECTION_UNEXPOSED_TOTAL",
            "SELECTION_FACTOR",
            "UNSELECTED_COUNTS",
            "UNSELECTED_RISKS",
            "UNSELECTED_ODDS",
            "UNSELECTED_RISK_RATIOS",
            "PREVALENCES",
            "PREVALENCE_ODDS",
            "PREVALENCE_RATIO",
            "PREVALENCE_ODDS_RATIO",
            "LEVELS");
  }

  @Test
  void anIdOfAnotherNodeIsRefusedWithThoseThatFit() {
    assertThatThrownBy(() -> Method.of("SELECTION_FACTOR", ConfounderFields::isOffered))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("SELECTION_FACTOR", "PREVALENCES");
  }

  @Test
  void everyDistributionCanBeChosen() {
    assertThat(Arrays.stream(Kind.values()).map(Kind::name))
        .containsAll(Arrays.stream(Family.values()).map(Family::name).toList());
  }

  /** A parameter that the engine gains must get its field, named after its key. */
  @Test
  void everyParameterOfEveryMethodHasItsField() throws ClassNotFoundException {
    Set<String> keys = new HashSet<>();
    for (String holder :
        List.of(
            "bias.ConfounderFields",
            "misclassification.AccuracyFields",
            "selection.SelectedFields",
            "selection.UnselectedFields")) {
      for (Field field : Class.forName("org.qbanodes.knime." + holder).getDeclaredFields()) {
        if (ParameterGroup.class.isAssignableFrom(field.getType())) {
          Type fields = ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0];
          assertThat(field.getName()).isEqualTo(ParameterField.keyOf((Class<?>) fields));
          keys.add(field.getName());
        }
      }
    }
    for (Design design : Design.values()) {
      Method.all()
          .filter(method -> method.form() != Form.LEVELS)
          .flatMap(method -> method.inputs(design).stream())
          .filter(input -> !input.optional())
          .forEach(input -> assertThat(keys).containsAll(input.groupKeys()));
    }
  }
}
