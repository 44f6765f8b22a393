package org.qbanodes.analysis.adjusted.arms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.analysis.adjusted.arms.Characteristic.Arm;
import org.qbanodes.analysis.adjusted.arms.Characteristic.Comparison;
import org.qbanodes.model.algebra.Products;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.people.People;
import org.qbanodes.model.people.PropensityScores;
import org.qbanodes.model.term.Interaction;
import org.qbanodes.model.term.ModelMatrix;
import org.qbanodes.model.term.ModelTerm;
import org.qbanodes.model.term.Moments;
import org.qbanodes.model.term.Spline;
import org.qbanodes.model.term.Term;

/** Adds up the recorded arms for {@link TableOne}. */
final class ArmSums {
  /** A characteristic in one arm, with the variance that standardises it. */
  private record Measured(Arm arm, double variance) {}

  private final People people;
  private final Adjustment adjustment;

  /**
   * Of each whole row: in the exposed and the unexposed, and then in both again with propensity
   * weights.
   */
  private final List<double[]> weights = new ArrayList<>();

  ArmSums(People people, AdjustedResult result) {
    this.people = people;
    adjustment = result.adjustment();
    addArms(people::weight);
    if (result.observed().weighting() != null) {
      double[] own =
          PropensityScores.weights(
              people, PropensityScores.of(people, result.observed().terms()), adjustment);
      addArms(row -> own[row]);
    }
  }

  private void addArms(IntToDoubleFunction weight) {
    for (boolean exposed : new boolean[] {true, false}) {
      double[] own = new double[people.size()];
      Arrays.setAll(
          own,
          row ->
              people.isExposed(row) == exposed ? people.count(row) * weight.applyAsDouble(row) : 0);
      weights.add(own);
    }
  }

  TableOne table() {
    return new TableOne(
        weights.stream().map(own -> ArmTotals.of(people, own)).toList(), characteristics());
  }

  /** A spline is shown as its covariate, and an interaction not at all. */
  private List<Characteristic> characteristics() {
    Set<String> products = new HashSet<>();
    Map<String, Term> straight = new HashMap<>();
    for (ModelTerm term : adjustment.covariates()) {
      if (term instanceof Interaction) {
        products.add(term.label());
      } else if (term instanceof Spline spline) {
        straight.put(term.label(), spline.straightTerm());
      }
    }
    ModelMatrix matrix = people.covariates();
    List<Moments> moments = weights.stream().map(own -> Moments.of(matrix, own)).toList();
    double[] corrections = weights.stream().mapToDouble(this::besselsFactor).toArray();
    List<Characteristic> rows = new ArrayList<>();
    for (int[] terms : matrix.termsByCovariate()) {
      Term first = matrix.terms().get(terms[0]);
      String name = first.covariate();
      if (products.contains(name) || !straight.getOrDefault(name, first).equals(first)) {
        continue;
      }
      if (!Moments.isIndicator(matrix, terms[0])) {
        rows.add(row(name, "", true, arm -> amount(moments.get(arm), terms[0], corrections[arm])));
        continue;
      }
      if (!first.isNumeric()) {
        rows.add(
            row(
                name,
                first.reference(),
                false,
                arm ->
                    share(
                        moments.get(arm),
                        1
                            - Arrays.stream(terms)
                                .mapToDouble(term -> moments.get(arm).means()[term])
                                .sum())));
      }
      for (int term : terms) {
        rows.add(
            row(
                name,
                matrix.terms().get(term).level(),
                false,
                arm -> share(moments.get(arm), moments.get(arm).means()[term])));
      }
    }
    return rows;
  }

  /** n ÷ (n − 1), where n is the effective size. */
  private double besselsFactor(double[] ofArm) {
    double total = Products.sum(ofArm);
    double squares =
        IntStream.range(0, ofArm.length)
            .mapToDouble(row -> ofArm[row] * ofArm[row] / people.count(row))
            .sum();
    return 1 / (1 - squares / (total * total));
  }

  private static Measured amount(Moments moments, int term, double correction) {
    double variance = moments.variances()[term];
    return new Measured(
        new Arm(Double.NaN, moments.means()[term], Math.sqrt(variance * correction)), variance);
  }

  private static Measured share(Moments moments, double found) {
    // What is left for a reference level can round to below 0.
    double share = Math.max(0, found);
    return new Measured(new Arm(share * moments.total(), share, Double.NaN), share * (1 - share));
  }

  private Characteristic row(
      String covariate, String level, boolean isAmount, IntFunction<Measured> ofArm) {
    double spread = Math.sqrt((ofArm.apply(0).variance() + ofArm.apply(1).variance()) / 2);
    List<Comparison> comparisons = new ArrayList<>();
    for (int arm = 0; arm < weights.size(); arm += 2) {
      Arm exposed = ofArm.apply(arm).arm();
      Arm unexposed = ofArm.apply(arm + 1).arm();
      comparisons.add(
          new Comparison(exposed, unexposed, (exposed.mean() - unexposed.mean()) / spread));
    }
    return new Characteristic(covariate, level, isAmount, comparisons);
  }
}
