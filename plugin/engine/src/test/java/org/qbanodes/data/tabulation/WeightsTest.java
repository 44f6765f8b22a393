package org.qbanodes.data.tabulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qbanodes.data.tabulation.Tables.PEOPLE;
import static org.qbanodes.data.tabulation.Tables.count;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.table.LeftOut;
import org.qbanodes.data.table.RecordedData;

/** The expected sums are worked out by hand. */
class WeightsTest {
  private static final String ROWS =
      "drug,ill,w,t 1,1,1.5,2 1,1,1.5,4 1,0,2,1 0,1,0.5,8 0,0,3,2 0,0,1,1 0,0,0,9";

  @Test
  void aCellIsTheSumOfItsWeights() {
    RecordedData observed = count(PEOPLE + "weight: w", ROWS);
    assertThat(observed.table().cells()).containsExactly(3, 0.5, 2, 4);
    assertThat(observed.table().squares()).containsExactly(4.5, 0.25, 4, 10);
    assertThat(observed.notices()).isEmpty();
  }

  @Test
  void timeIsWeightedToo() {
    RecordedData observed = count(PEOPLE + "weight: w\ntime: t", ROWS);
    assertThat(observed.table().cells()).containsExactly(3, 0.5, 11, 11);
    assertThat(observed.table().squares()).containsExactly(4.5, 0.25, 17.5, 21);
  }

  @Test
  void countedRowsAndRowsOfEventsGiveTheSame() {
    RecordedData people = count(PEOPLE + "weight: w\ntime: t", ROWS);
    String counted = "drug,ill,n,w,t 1,1,2,1.5,6 1,0,1,2,1 0,1,1,0.5,8 0,0,1,3,2 0,0,1,1,1";
    assertThat(count(PEOPLE + "count: n\nweight: w\ntime: t", counted)).isEqualTo(people);
    String events = "exposure: {column: drug, exposed: 1}\nevents: e\nweight: w\ntime: t";
    RecordedData rates = count(events, "drug,e,w,t 1,2,1.5,6 1,0,2,1 0,1,0.5,8 0,0,3,2 0,0,1,1");
    assertThat(rates.table().strata()).isEqualTo(people.table().strata());
  }

  @Test
  void groupsComeWithTheirSummedSquares() {
    String groups = "drug,ill,w,w2,wt 1,1,3,4.5,9 1,0,2,4,2 0,1,0.5,0.25,4 0,0,4,10,7";
    String keys = PEOPLE + "weight: w\nweightSquares: w2\n";
    assertThat(count(keys, groups))
        .usingRecursiveComparison()
        .ignoringFields("unweighted")
        .isEqualTo(count(PEOPLE + "weight: w", ROWS));
    assertThat(count(keys + "time: wt", groups).table().cells()).containsExactly(3, 0.5, 11, 11);
  }

  @ParameterizedTest
  @CsvSource({"3, 10", "3, 0", "0, 2", "3, 4"})
  void impossibleSquaresAreRefused(String sum, String squares) {
    String groups = "drug,ill,n,w,w2 0,0,1,1,1 1,1,2," + sum + "," + squares;
    assertThatThrownBy(() -> count(PEOPLE + "count: n\nweight: w\nweightSquares: w2", groups))
        .hasMessageContainingAll("Row 2", "'w2'", "Square each weight");
  }

  @Test
  void aMissingWeightIsAccountedForAndANegativeOneRefused() {
    assertThat(count(PEOPLE + "weight: w", ROWS + " 1,1,,1").leftOut())
        .containsExactly(new LeftOut("missing weight", 1));
    assertThatThrownBy(() -> count(PEOPLE + "weight: w", ROWS + " 1,1,-2,1"))
        .hasMessageContainingAll("Row 8", "weight in column 'w' is -2");
    assertThatThrownBy(() -> count(PEOPLE + "weightSquares: w", ROWS))
        .hasMessageContaining("no weight column");
  }

  @Test
  void countsAndWeightsAreToldApart() {
    assertThat(count(PEOPLE + "count: w", ROWS).notices())
        .map(Notice::kind)
        .containsExactly("fractional-counts");
    String whole = "drug,ill,k 1,1,40 1,0,60 0,1,10 0,0,90";
    assertThat(count(PEOPLE + "weight: k", whole).notices())
        .map(Notice::kind)
        .containsExactly("whole-weights");
    assertThat(count(PEOPLE + "count: k", whole).notices()).isEmpty();
  }
}
