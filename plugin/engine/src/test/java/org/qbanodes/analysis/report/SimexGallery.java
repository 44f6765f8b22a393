package org.qbanodes.analysis.report;

import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.analysis.simex.Noisy;
import org.qbanodes.analysis.simex.view.SimexView;
import org.qbanodes.bias.distribution.Distributions;
import org.qbanodes.bias.parameter.Parameter;

/** The views of SIMEX. */
final class SimexGallery {
  private SimexGallery() {}

  static Stream<Gallery.Entry> all() {
    Noisy drawn = new Noisy().in("x", Distributions.parse("uniform(0.15, 0.3)"));
    drawn.covariates = List.of("sub", "x");
    Noisy listed = new Noisy();
    listed.covariates = List.of("x");
    listed.timeError = new Parameter.Values(List.of(0.1, 0.3, 2.0));
    return Stream.of(
        new Gallery.Entry(
            "simex-simulated",
            "Plot Forest Distributions Tornado",
            () -> SimexView.page(drawn.fit())),
        new Gallery.Entry("simex-scenarios", "Plot Forest", () -> SimexView.page(listed.fit())));
  }
}
