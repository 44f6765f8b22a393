package org.qbanodes.cli.command;

import java.util.Locale;
import org.qbanodes.common.input.Setting;

/** Names the settings in the engine's messages as the user of {@code qba} would type them. */
public final class SettingWords {
  private SettingWords() {}

  /** For {@code qba run}, whose settings are a plan's keys. */
  public static String inPlan(String text) {
    return Setting.word(text, SettingWords::key);
  }

  /** For the other commands. */
  public static String asFlags(String text) {
    return Setting.word(text, SettingWords::flag);
  }

  private static String key(Setting setting) {
    return switch (setting) {
      case STATED_BESIDE_VALIDATION -> "a further key of that step in the plan";
      case CASE_VALUE -> "'case' in the plan";
      case IMPUTE -> "'missing: impute' in the plan's adjustment";
      default -> "'" + setting.key() + "' in the plan";
    };
  }

  private static String flag(Setting setting) {
    return switch (setting) {
      case PSA -> "--iterations";
      case STATED_BESIDE_VALIDATION, IMPUTATIONS, IMPUTE -> key(setting);
      case EXIT -> "--time";
      case ADJUSTMENT, BIAS, MISSING, TIME_UNIT, WEIGHT_SQUARES ->
          "'" + setting.key() + "' in a plan for qba run";
      default -> "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
    };
  }
}
