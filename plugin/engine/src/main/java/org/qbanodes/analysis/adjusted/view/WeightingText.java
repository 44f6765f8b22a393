package org.qbanodes.analysis.adjusted.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.analysis.adjusted.AdjustedStage;
import org.qbanodes.analysis.section.CaveatText;
import org.qbanodes.model.equation.Weighting;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

/** What propensity weights did at one stage, for a reader. */
public final class WeightingText {

  /** A terminal gets the overlap in so many bins. */
  private static final int PRINTED_BINS = 10;

  private final Sheet page;
  private final Weighting weighting;
  private final String when;

  /** For one of the stages that are {@link #shown}. */
  public WeightingText(Sheet page, AdjustedResult result, AdjustedStage stage) {
    this.page = page;
    weighting = Objects.requireNonNull(stage.weighting());
    boolean serves = shown(result).size() == 1 && AdjustedText.ends(result).size() > 1;
    when =
        !CaveatText.corrects(result.chain()) || serves
            ? ""
            : stage.step() == 0
                ? ", as recorded"
                : ", corrected" + CommonText.atMedians(result.chain());
  }

  /** The stages that have weights. A correction that leaves them as they were has none to show. */
  public static List<AdjustedStage> shown(AdjustedResult result) {
    List<AdjustedStage> stages =
        AdjustedText.ends(result).stream().filter(stage -> stage.weighting() != null).toList();
    return stages.size() > 1 && printed(stages.get(0)).equals(printed(stages.get(1)))
        ? stages.subList(0, 1)
        : stages;
  }

  private static List<List<List<String>>> printed(AdjustedStage stage) {
    Weighting own = Objects.requireNonNull(stage.weighting());
    return List.of(balanceRows(own.balance()), sizeRows(own));
  }

  public Weighting weighting() {
    return weighting;
  }

  public String title() {
    return "Balance and overlap" + when;
  }

  /** Writes nothing if there is no covariate. */
  public void balance() {
    List<List<String>> rows = balanceRows(weighting.balance());
    if (rows.isEmpty()) {
      return;
    }
    long beyond =
        weighting.balance().stream()
            .filter(own -> Math.abs(own.after()) > Weighting.BALANCED)
            .count();
    page.caption(
            "Standardised differences, exposed less unexposed"
                + when
                + (rows.size() > page.maxStrata() ? ": the largest" : ""))
        .grid(
            "lr",
            List.of("Standardised difference", "Before weighting", "After weighting"),
            balanceRows(worst(weighting.balance(), page.maxStrata())))
        .more(page.maxStrata(), rows.size(), "terms", "balance")
        .note(
            beyond == 0
                ? "After weighting, no difference is beyond ±" + Weighting.BALANCED + "."
                : "After weighting, %s of %s differences %s beyond ±%s."
                    .formatted(
                        beyond, rows.size(), beyond == 1 ? "is" : "are", Weighting.BALANCED));
  }

  /** The histogram of the scores as a table. */
  void overlap() {
    List<Weighting.Bin> bins = weighting.overlap();
    int each = Math.max(1, bins.size() / PRINTED_BINS);
    List<List<String>> rows = new ArrayList<>();
    for (int first = 0; first < bins.size(); first += each) {
      List<Weighting.Bin> part = bins.subList(first, Math.min(bins.size(), first + each));
      double exposed = part.stream().mapToDouble(Weighting.Bin::exposed).sum();
      double unexposed = part.stream().mapToDouble(Weighting.Bin::unexposed).sum();
      if (exposed != 0 || unexposed != 0) {
        rows.add(
            List.of(
                Digits.decimals(part.get(0).from(), 2)
                    + " to "
                    + Digits.decimals(part.get(part.size() - 1).to(), 2),
                Digits.count(exposed),
                Digits.count(unexposed)));
      }
    }
    page.grid("lr", List.of("Propensity score", "Exposed", "Unexposed"), rows);
  }

  public void sizes() {
    page.caption("Effective size of each arm" + when)
        .grid("lr", List.of("Arm", "People", "Effective size"), sizeRows(weighting))
        .note(
            "The effective size, (Σw)² ÷ Σw², is how many people without weights would give the same precision.");
  }

  /**
   * All terms in their order; or of too many, the least balanced after weighting for one half, and
   * before it for the other.
   */
  static List<Weighting.Balance> worst(List<Weighting.Balance> all, int most) {
    if (all.size() <= most) {
      return all;
    }
    return Stream.concat(
            largestFirst(all, Weighting.Balance::after).limit(most / 2),
            largestFirst(all, Weighting.Balance::before))
        .distinct()
        .limit(most)
        .toList();
  }

  private static Stream<Weighting.Balance> largestFirst(
      List<Weighting.Balance> all, ToDoubleFunction<Weighting.Balance> difference) {
    return all.stream()
        .sorted(Comparator.comparingDouble(own -> -Math.abs(difference.applyAsDouble(own))));
  }

  private static List<List<String>> balanceRows(List<Weighting.Balance> terms) {
    return terms.stream()
        .map(
            own ->
                List.of(
                    own.term().name(),
                    Digits.decimals(own.before(), 3),
                    Digits.decimals(own.after(), 3)))
        .toList();
  }

  private static List<List<String>> sizeRows(Weighting weighting) {
    return List.of(size("Exposed", weighting.exposed()), size("Unexposed", weighting.unexposed()));
  }

  private static List<String> size(String arm, Weighting.ArmSize size) {
    return List.of(arm, Digits.count(size.people()), Digits.count(size.effective()));
  }
}
