package org.qbanodes.analysis.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.qbanodes.analysis.competing.Deaths;
import org.qbanodes.analysis.competing.view.CompetingView;
import org.qbanodes.analysis.eventtimes.MonteCarloSettings;
import org.qbanodes.bias.distribution.Distributions;
import org.qbanodes.bias.parameter.Parameter;

/** The views of competing events. */
final class CompetingGallery {
  private CompetingGallery() {}

  static Stream<Gallery.Entry> all() {
    return Stream.of(
        entry(
            "competing-simulated",
            "Plot Plot Forest Distributions Tornado Forest Distributions Tornado",
            deaths -> {
              deaths.specificity = Distributions.parse("beta(90, 10)");
              deaths.drawing = new MonteCarloSettings(500, 1, 1);
            }),
        entry(
            "competing-curves",
            "Plot",
            deaths -> {
              deaths.covariates = List.of();
              deaths.group = null;
              deaths.sensitivity = new Parameter.Values(List.of(0.7, 0.85, 0.3));
            }));
  }

  private static Gallery.Entry entry(String name, String charts, Consumer<Deaths> change) {
    return new Gallery.Entry(
        name,
        charts,
        () -> {
          Deaths deaths = new Deaths();
          change.accept(deaths);
          return CompetingView.page(deaths.fit());
        });
  }
}
