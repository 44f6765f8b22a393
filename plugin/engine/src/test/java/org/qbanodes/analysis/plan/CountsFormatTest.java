package org.qbanodes.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qbanodes.common.document.DocumentWriter;
import org.qbanodes.common.document.Documents;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.RecordedData;

class CountsFormatTest {
  private static final String CELLS =
      "exposedCases: 12.5, unexposedCases: 7, exposedNoncases: 80, unexposedNoncases: 90";

  private static RecordedData read(Design design, String cells) {
    return CountsFormat.read(design, Documents.parse("counts: {" + cells + "}"));
  }

  private static RecordedData again(RecordedData observed) {
    return CountsFormat.read(
        Design.COHORT, Documents.parse(DocumentWriter.json(CountsFormat.write(observed))));
  }

  @Test
  void fractionalCountsAreToldOnce() {
    RecordedData observed = read(Design.COHORT, CELLS);
    assertThat(observed.notices()).singleElement().asString().contains("12.5", "sums of weights");
    assertThat(again(observed)).isEqualTo(observed);
  }

  @Test
  void personTimeMayBeFractional() {
    assertThat(
            read(
                    Design.PERSON_TIME,
                    "exposedCases: 3, unexposedCases: 7, exposedTime: 8.5, unexposedTime: 9.5")
                .notices())
        .isEmpty();
  }

  @Test
  void aWeightedTableKeepsItsPeople() {
    RecordedData observed =
        read(
            Design.COHORT,
            CELLS
                + ", squaredWeights: {"
                + CELLS
                + "}, unweighted: {"
                + CELLS.replace("12.5", "14")
                + "}");
    assertThat(observed.notices()).isEmpty();
    assertThat(again(observed).unweighted().cells()).containsExactly(14, 7, 80, 90);
  }
}
