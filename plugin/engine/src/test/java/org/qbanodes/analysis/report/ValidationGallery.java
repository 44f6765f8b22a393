package org.qbanodes.analysis.report;

import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.analysis.validation.Cells;
import org.qbanodes.analysis.validation.Group;
import org.qbanodes.analysis.validation.Grouping;
import org.qbanodes.analysis.validation.Origin;
import org.qbanodes.analysis.validation.Sampling;
import org.qbanodes.analysis.validation.ValidationResult;
import org.qbanodes.analysis.validation.ValidationStudy;
import org.qbanodes.analysis.validation.view.ValidationView;

/** The pages of a validation study. */
final class ValidationGallery {
  private ValidationGallery() {}

  static Stream<Gallery.Entry> all() {
    List<Group> groups =
        List.of(
            new Group(Gallery.MARKUP, new Cells(124, 24, 8, 158), 152, 1534, null),
            new Group("no", new Cells(83, 40, 0, 269), 127, 2481, null));
    ValidationStudy study =
        new ValidationStudy(
            Sampling.RECORDED,
            Grouping.EXPOSURE,
            groups,
            new Origin("stroke", "yes", "chart", "yes", "drug"),
            List.of());
    return Stream.of(
        new Gallery.Entry(
            "validation",
            "Forest",
            () -> ValidationView.page(ValidationResult.of(study, List.of(), 0.95))));
  }
}
