package org.qbanodes.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qbanodes.common.document.DocumentWriter;
import org.qbanodes.common.document.Documents;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.term.Covariate;

class MergeFormatTest {
  @Test
  void mergedLevelsAreSavedAndReadBack() {
    Adjustment read =
        AdjustmentFormat.read(
            Documents.parse(
                "{model: logistic, covariates: [stage], merge: {Stage: [[1, 2], ['03', 'a, b']]}}"),
            PlanSources.NONE);
    assertThat(((Covariate) read.covariates().get(0)).merged())
        .containsExactly(List.of("1", "2"), List.of("03", "a, b"));
    assertThat(
            AdjustmentFormat.read(
                Documents.parse(DocumentWriter.yaml(AdjustmentFormat.write(read))),
                PlanSources.NONE))
        .isEqualTo(read);
  }
}
