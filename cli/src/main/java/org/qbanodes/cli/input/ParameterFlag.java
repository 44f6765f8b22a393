package org.qbanodes.cli.input;

import org.qbanodes.bias.distribution.Distributions;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.InputException;

/** A bias parameter as the value of a flag, written as in a plan. */
public final class ParameterFlag {
  /** For the flag's help. */
  public static final String FORMS =
      "A number, a list such as '[0.8, 0.9]', or a distribution such as 'beta(85, 15)'.";

  private ParameterFlag() {}

  public static Parameter parse(String flag, String text) {
    try {
      if (text.matches("\\s*[\\d.]+([\\s,;]+[\\d.]+)+\\s*")) {
        throw new InputException(
            "'%s' is not a number. Write decimals with a point, and a list in brackets, such as '[0.8, 0.9]'."
                .formatted(text));
      } else if (text.isBlank()) {
        throw new InputException("The value is empty. Give a number, a list or a distribution.");
      }
      Section value = Documents.parse("value: " + text).get("value");
      if (value.isList()) {
        return new Parameter.Values(value.items().stream().map(Section::number).toList());
      }
      return value.isNumber() ? new Parameter.Fixed(value.number()) : Distributions.parse(text);
    } catch (InputException e) {
      throw e.in(flag);
    }
  }
}
