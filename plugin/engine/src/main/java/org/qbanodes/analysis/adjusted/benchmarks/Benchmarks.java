package org.qbanodes.analysis.adjusted.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.analysis.adjusted.Fitted;
import org.qbanodes.analysis.adjusted.Part;
import org.qbanodes.analysis.adjusted.PartKind;
import org.qbanodes.analysis.published.EValue;
import org.qbanodes.analysis.section.Forests;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.document.Trees;
import org.qbanodes.common.result.Progress;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.TableLayout;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.people.Benchmarking;
import org.qbanodes.model.study.Study;
import org.qbanodes.presentation.page.Paragraphs;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Footnotes;
import org.qbanodes.presentation.text.Sheet;

/**
 * Measured covariates, each treated as if it had not been: the estimate without it, and the E-value
 * of that change (D'Agostino McGowan and Greevy 2020). They are of the uncorrected model.
 *
 * @param candidates how many were asked for; of very many, only the strongest have a refit
 */
public record Benchmarks(List<Refit> refits, int candidates) implements Part {
  public static final PartKind KIND =
      new PartKind("benchmarks", Benchmarks::make, Benchmarks::read);

  public static final TableLayout<Benchmark> COLUMNS =
      new TableLayout<Benchmark>()
          .text("covariate", Benchmark::name)
          .with(Estimate.COLUMNS, Benchmark::estimate)
          .number("bias", Benchmark::bias)
          .number("eValue", Benchmark::eValue)
          .text("note", own -> own.estimate().note());

  /** The estimate without a covariate, or a named group of them. */
  public record Refit(String name, Estimate estimate) {}

  /**
   * A refit beside the full model.
   *
   * @param bias the ratio of the two estimates, taken as 1 or more
   */
  public record Benchmark(String name, Estimate estimate, double bias, double eValue) {}

  public Benchmarks {
    refits = List.copyOf(refits);
  }

  private static Optional<Part> make(Fitted fitted, Progress progress) {
    return fitted
        .adjustment()
        .options()
        .get(Benchmarking.OPTION)
        .filter(chosen -> !chosen.equals(Benchmarking.NONE))
        .map(chosen -> new Refits(fitted, chosen).run(chosen.ofEach(), progress));
  }

  /**
   * The result's benchmarks, the strongest first. Their E-values are on the scale of the result's
   * own, so a ratio of a common outcome is converted to a risk ratio if that one is.
   */
  public static List<Benchmark> of(AdjustedResult result) {
    double full = result.observed().estimate(result.ratio()).value();
    boolean common = result.eValues().stream().anyMatch(value -> value.options().commonOutcome());
    return result.part(Benchmarks.class).map(Benchmarks::refits).orElse(List.of()).stream()
        .map(
            own -> {
              double ratio = own.estimate().value() / full;
              double eValue =
                  Double.isNaN(ratio)
                      ? Double.NaN
                      : EValue.of("", own.estimate(), new EValue.Options(full, common))
                          .ofEstimate();
              return new Benchmark(own.name(), own.estimate(), Math.max(ratio, 1 / ratio), eValue);
            })
        .sorted(Comparator.comparingDouble(own -> -own.bias()))
        .toList();
  }

  /** Their E-values by name, the strongest first, for the plot of the result's E-values. */
  public static Map<String, Double> eValues(AdjustedResult result) {
    Map<String, Double> values = new LinkedHashMap<>();
    of(result).stream()
        .filter(own -> Double.isFinite(own.eValue()))
        .forEach(own -> values.put(own.name(), own.eValue()));
    return values;
  }

  /** It has no rows without benchmarks. */
  public static ResultTable table(AdjustedResult result) {
    return COLUMNS.table("benchmarks", of(result));
  }

  @Override
  public PartKind kind() {
    return KIND;
  }

  @Override
  public Place place() {
    return Place.SENSITIVITY;
  }

  @Override
  public List<ResultTable> tables(AdjustedResult result) {
    return List.of(table(result));
  }

  @Override
  public void write(Sheet page, Study study, AdjustedResult result) {
    page.heading("Benchmarks: the measured covariates");
    Estimate full = result.observed().estimate(result.ratio());
    List<List<String>> rows = new ArrayList<>();
    Footnotes notes = new Footnotes();
    rows.add(List.of("Nothing (the full model)", Digits.withInterval(full), "", ""));
    of(result).stream()
        .limit(page.maxRows())
        .forEach(
            own ->
                rows.add(
                    List.of(
                        own.name(),
                        notes.mark(
                            Double.isNaN(own.bias())
                                ? "no estimate"
                                : Digits.withInterval(own.estimate()),
                            own.estimate().note()),
                        Digits.ratio(own.bias()),
                        Digits.ratio(own.eValue()))));
    page.caption("The uncorrected estimate without each covariate, the strongest first")
        .grid(
            "llr",
            List.of("Left out", Forests.header(full.measure(), result.level()), "Bias", "E-value"),
            rows)
        .more(rows.size() - 1, refits.size(), "benchmarks", "benchmarks")
        .notes(notes.lines())
        .notes(
            List.of(
                "The bias is the ratio of the two estimates, taken as 1 or more. Its E-value is how strong the covariate would have to be, at least, as an unmeasured confounder. Compare it with the result's E-value.",
                full.measure() == Measure.OR || full.measure() == Measure.HR
                    ? "With a common outcome, a regression's "
                        + full.measure().label()
                        + " also moves when a risk factor that confounds nothing is left out."
                    : "",
                shortlisted()));
  }

  private String shortlisted() {
    return refits.size() == candidates
        ? ""
        : "Of the %s covariates, only the %s with the largest bias in a linear model were refitted."
            .formatted(candidates, refits.size());
  }

  @Override
  public void methods(Paragraphs prose, Study study, AdjustedResult result) {
    boolean each = result.adjustment().options().get(Benchmarking.OPTION).orElseThrow().ofEach();
    prose.say(
        "%s",
        ("As benchmarks for unmeasured confounding, we fitted the uncorrected model again without %s in turn, and took the E-value of the change (D'Agostino McGowan and Greevy 2020). "
                    .formatted(
                        each
                            ? "each covariate"
                            : CommonText.list(refits.stream().map(Refit::name).toList()))
                + shortlisted())
            .strip());
  }

  @Override
  public Map<String, Object> saved() {
    return Trees.map(
        "candidates",
        candidates,
        "refits",
        refits.stream()
            .map(own -> Trees.map("name", own.name(), "estimate", own.estimate().write()))
            .toList());
  }

  private static Benchmarks read(Section saved) {
    return new Benchmarks(
        Trees.list(
            saved,
            "refits",
            own -> new Refit(Trees.text(own, "name"), Estimate.read(own.get("estimate")))),
        (int) saved.get("candidates").integer());
  }
}
