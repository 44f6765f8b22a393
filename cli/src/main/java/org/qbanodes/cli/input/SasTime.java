package org.qbanodes.cli.input;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a SAS number counts from 1 January 1960, which only its format tells. */
enum SasTime {
  DAYS(
      "DATE|DAY|DOWNAME|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|JULDAY|JULIAN|MONNAME|MONTH"
          + "|MONYY|QTRR?|WEEKDAT[EX]|WEEKDAY|WEEK[UVW]|WORDDAT[EX]|YEAR|YYMON|(B|E|IS)8601DA"
          + "|NLDATE[A-Z]{0,3}|NENGO|JNENGOW?|JDATE[A-Z]{3,4}|MINGUO|H(EB)?DATE"
          + "|(EUR|DEU|FRA|ESP|ITA|NLD)DF(DD|DE|DN|DWN|MN|MY|WDX|WKX)"),
  SECONDS(
      "DATETIME|DATEAMPM|DTDATE|DTMONYY|DTWKDATX|DTYEAR|DTYYQC|MDYAMPM|(B|E|IS)8601(D[NTXZ]|LX)"
          + "|NLDATM[A-Z]{0,3}|JDATET|JNENGOTW?|(EUR|DEU|FRA|ESP|ITA|NLD)DFDT");

  private static final LocalDateTime ORIGIN = LocalDateTime.of(1960, 1, 1, 0, 0);

  /** The start of the year 10000. The end of 9999 is a common mark for "still open". */
  private static final double MAX_SECONDS = 2_936_550 * 86_400.0;

  private final Pattern formats;

  SasTime(String names) {
    formats = Pattern.compile("(" + names + ")\\d*(\\.\\d*)?");
  }

  /** Null for a plain number. A time of day is one: it counts seconds. */
  static @Nullable SasTime of(String format) {
    for (SasTime time : values()) {
      if (time.formats.matcher(format.strip().toUpperCase(Locale.ROOT)).matches()) {
        return time;
      }
    }
    return null;
  }

  /** The value as an ISO date, with any time of day; null if no calendar has it. */
  @Nullable String text(double value) {
    double seconds = this == DAYS ? value * 86_400 : value;
    if (Math.abs(seconds) >= MAX_SECONDS) {
      return null;
    }
    LocalDateTime moment = ORIGIN.plus(Math.round(seconds * 1e6), ChronoUnit.MICROS);
    return this == DAYS && value == Math.rint(value)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }
}
