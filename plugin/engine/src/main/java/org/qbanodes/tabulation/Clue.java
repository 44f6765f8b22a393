package org.qbanodes.tabulation;

import java.util.regex.Pattern;

/** A kind of column, known by its name, that matters to an analysis even if it was not chosen. */
public enum Clue {
  /** Tells the endpoints of a long file apart. */
  ENDPOINT(
      "param(cd|n)?|parameter(code|name)?|endpoint(cd|code|name|id|label)?|outcome(name|id)|etype"
          + "|評価項目|エンドポイント"),
  /** Says how many people a row of a frequency table stands for. */
  COUNT(
      "freq|frequency|counts?|count[(*].*|n|nobs|(n|num|numberof)?(patients|subjects|people|persons)"
          + "|anzahl|häufigkeit|度数|人数|件数|例数|患者数"),
  /** Identifies a person. */
  PERSON(
      "(u?subj|subject|pat|patient|pt|person|participant|member|enrol|p|e)?id"
          + "|(subject|patient|person)(no|nr|number)?|cohortrow\\d*|患者id|患者番号|症例番号"),
  /** Added by either sampler. This and the next two get a number if the input has them already. */
  SAMPLING_WEIGHT("samplingweight\\d*"),
  SET_OFFSET("setoffset\\d*"),
  SET_CASE("setcase\\d*");

  private final Pattern names;

  Clue(String names) {
    this.names = Pattern.compile(names);
  }

  public boolean isNameOf(String column) {
    return names.matcher(ColumnNames.key(column)).matches();
  }
}
