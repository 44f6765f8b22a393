package org.qbanodes.model.people;

import java.util.List;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.model.family.ModelOption;
import org.qbanodes.model.family.OptionValue;

/** The propensity scores of the people to keep, bounds included (Crump et al. 2009). */
public record Trim(double lower, double upper) implements OptionValue {
  public static final ModelOption<Trim> OPTION =
      new ModelOption<>(
          "trim",
          Trim.class,
          null,
          Trim::read,
          "Trimming is chosen, but only the propensity model has a score to trim by");

  public Trim {
    if (!(0 <= lower && lower < upper && upper <= 1)) {
      throw new InputException(
          "The propensity scores to keep are %s to %s, but must be a range within 0 and 1, such as 0.1 to 0.9."
              .formatted(Numbers.exact(lower), Numbers.exact(upper)));
    }
  }

  private static Trim read(Section bounds) {
    if (!bounds.isList() || bounds.items().size() != 2) {
      throw bounds.mustBe("the lowest and the highest score to keep, such as [0.1, 0.9]");
    }
    return new Trim(bounds.items().get(0).number(), bounds.items().get(1).number());
  }

  @Override
  public Object written() {
    return List.of(lower, upper);
  }
}
