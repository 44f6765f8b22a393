package org.qbanodes.model.corrected;

import java.util.Arrays;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.data.cohort.Times;
import org.qbanodes.model.people.People;

/** Refuses people whose follow-up does not reach a horizon. */
final class FollowUpCheck {
  private FollowUpCheck() {}

  /**
   * @param byStratum whether each stratum has a baseline hazard of its own
   */
  static void check(People people, double horizon, boolean byStratum) {
    double[] ofArms = new double[2];
    double[] ofStrata = new double[people.strata().size()];
    Arrays.fill(ofStrata, -1);
    for (int row = 0; row < people.size(); row++) {
      int arm = people.cell(row) % 2;
      ofArms[arm] = Math.max(ofArms[arm], people.exit(row));
      ofStrata[people.stratum(row)] = Math.max(ofStrata[people.stratum(row)], people.exit(row));
    }
    int shorter = ofArms[0] <= ofArms[1] ? 0 : 1;
    refuse(horizon, ofArms[shorter], shorter == 0 ? "the exposed" : "the unexposed");
    for (int stratum = 0; byStratum && stratum < ofStrata.length; stratum++) {
      if (ofStrata[stratum] >= 0) {
        refuse(horizon, ofStrata[stratum], "the stratum '" + people.strata().get(stratum) + "'");
      }
    }
  }

  private static void refuse(double horizon, double longest, String group) {
    if (horizon > Times.upTo(longest)) {
      throw new NoEstimateException(
          "The horizon is %s, but the follow-up of %s ends at %s, so their risk by then is not known. Choose an earlier horizon, in the unit of the follow-up."
              .formatted(Numbers.exact(horizon), group, Numbers.rounded(longest, 6)));
    }
  }
}
