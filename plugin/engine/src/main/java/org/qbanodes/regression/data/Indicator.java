package org.qbanodes.regression.data;

import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.InputException;
import org.qbanodes.tabulation.Levels;

/**
 * A column that says yes or no of each row: a case, an event, a member of the subcohort.
 *
 * @param value the level that means yes; every other means no. If null or blank, the column must
 *     hold only 1 and 0, true and false, or yes and no.
 */
public record Indicator(String column, @Nullable String value) {
  private static final Set<String> YES = Set.of("1", "yes");
  private static final Set<String> NO = Set.of("0", "no");

  public Indicator {
    value = Columns.optional(value);
  }

  public static Indicator of(String column) {
    return new Indicator(column, null);
  }

  /**
   * The rows that say yes. Rows that say nothing are left out in the account.
   *
   * @param role such as "event", for messages
   */
  public BitSet read(Dataset data, String role, Account account) {
    Factor factor = Factor.of(data, column);
    account.leaveOutMissing(column, factor::isMissing);
    if (factor.size() == 0) {
      throw new InputException("The " + role + " column '" + column + "' is missing in every row.");
    }
    boolean[] yes = value == null ? byConvention(data, factor, role) : new boolean[factor.size()];
    if (value != null) {
      yes[factor.find("The " + role + " value of '" + column + "'", value)] = true;
      if (factor.size() > 2) {
        account.warn(
            CohortNotice.SEVERAL_EVENT_VALUES.of(
                "'%s' has the values %s. Only '%s' is taken as the %s value."
                    .formatted(column, factor.listed(), value, role),
                "Recode the column if another value should count too."));
      }
    }
    BitSet rows = new BitSet(data.size());
    for (int row = 0; row < data.size(); row++) {
      if (!factor.isMissing(row) && yes[factor.code(row)]) {
        rows.set(row);
      }
    }
    return rows;
  }

  private boolean[] byConvention(Dataset data, Factor factor, String role) {
    boolean[] yes = new boolean[factor.size()];
    for (int code = 0; code < yes.length; code++) {
      String key = Levels.key(factor.label(code));
      yes[code] = YES.contains(key);
      if (!yes[code] && !NO.contains(key)) {
        throw data.refusal(
            column,
            factor.firstRow(code),
            "which is none of 1, 0, true, false, yes and no. Choose the %s value from %s"
                .formatted(role, factor.listed()));
      }
    }
    return yes;
  }
}
