package org.qbanodes.analysis.published.view;

import java.util.function.UnaryOperator;
import org.qbanodes.analysis.published.EstimateTipping;
import org.qbanodes.analysis.section.ScenarioText;
import org.qbanodes.model.study.UnitOfTime;
import org.qbanodes.presentation.text.Sheet;

/** The tipping points of estimates that have no table. */
public final class TippingSection {
  /** The tipping points of so many estimates are written out. */
  private static final int MAX_TERMS = 20;

  private TippingSection() {}

  /** A sentence for each answer. Each parameter has the name that {@code names} gives it. */
  public static void text(Sheet page, EstimateTipping tipping, UnaryOperator<String> names) {
    for (EstimateTipping.OfTerm own : tipping.terms().stream().limit(MAX_TERMS).toList()) {
      String heading = "Tipping points" + (tipping.terms().size() > 1 ? " of " + own.term() : "");
      ScenarioText.tippingPoints(page, heading, own.points(), names, UnitOfTime.NOT_STATED);
    }
    page.more(MAX_TERMS, tipping.terms().size(), "estimates", "tippingPoints");
  }
}
