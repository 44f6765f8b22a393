package org.qbanodes.analysis.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.qbanodes.analysis.screening.Visits;
import org.qbanodes.analysis.screening.view.ScreeningView;
import org.qbanodes.bias.parameter.Parameter;

/** The views of imperfect tests. */
final class ScreeningGallery {
  private ScreeningGallery() {}

  static Stream<Gallery.Entry> all() {
    return Stream.of(
        entry("screening-repeated", "Plot Forest", visits -> visits.group = "drug"),
        entry(
            "screening-once",
            "Plot",
            visits -> {
              visits.testOnce();
              visits.time = "day";
              visits.covariates = List.of();
              visits.specificity = new Parameter.Values(List.of(0.9, 0.95, 0.5));
            }));
  }

  private static Gallery.Entry entry(String name, String charts, Consumer<Visits> change) {
    return new Gallery.Entry(
        name,
        charts,
        () -> {
          Visits visits = new Visits();
          change.accept(visits);
          return ScreeningView.page(visits.fit());
        });
  }
}
