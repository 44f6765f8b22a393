package org.qbanodes.analysis.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qbanodes.analysis.tables.TippingPoints.Answer;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.common.input.Checks;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;

/**
 * Answers a {@link TippingPoint}. It scans the parameter's whole range, follows the result to the
 * edge of what the data allow, and bisects every crossing, so the result need not be monotone.
 */
final class TippingSearch {
  private static final int BISECTIONS = 60;

  /** Where estimates are costly, one point in so many is scanned, and the bisections are fewer. */
  private static final int COSTLY_STRIDE = 10;

  private static final int COSTLY_BISECTIONS = 26;

  private final TippingPoint question;
  private final ParameterSpace space;
  private final Response response;
  private final Measure measure;
  private final String name;
  private final int position;
  private final double target;
  private final double[] grid;
  private Runnable heartbeat = () -> {};

  TippingSearch(Response response, TippingPoint question) {
    this.question = question;
    this.response = response;
    space = response.space();
    measure = Objects.requireNonNullElse(question.measure(), response.headline());
    name = "step" + question.step() + "." + question.parameter();
    position = space.position(name);
    target = Objects.requireNonNullElse(question.target(), measure.nullValue());
    if (measure.isRatio()) {
      Checks.positive("The tipping point's target", target);
    }
    double[] all = space.variables().get(position).range().grid();
    int stride = response.isCostly() ? COSTLY_STRIDE : 1;
    grid =
        IntStream.range(0, all.length)
            .filter(i -> i % stride == 0 || i == all.length - 1)
            .mapToDouble(i -> all[i])
            .toArray();
  }

  List<Answer> answers(Progress progress) {
    List<String> listed = space.chain().scenarioColumns();
    int[] varied = listed.stream().mapToInt(space::position).toArray();
    // Scenarios that differ only in the parameter that is sought ask the same question.
    Map<List<Double>, double[]> distinct = new LinkedHashMap<>();
    for (int scenario = 0; scenario < space.scenarios(); scenario++) {
      double[] values = space.values(scenario);
      distinct.putIfAbsent(
          Arrays.stream(varied).mapToObj(i -> i == position ? Double.NaN : values[i]).toList(),
          values);
      response.checkSearches(distinct.size());
    }
    List<Answer> answers = new ArrayList<>();
    for (double[] values : distinct.values()) {
      double done = (double) answers.size() / distinct.size();
      Map<String, Double> others = new LinkedHashMap<>();
      listed.forEach(key -> others.put(key, values[space.position(key)]));
      others.remove(name);
      heartbeat = () -> progress.report(done);
      Found found =
          response
              .lack()
              .map(lack -> Found.none("There is no estimate to move: " + lack + "."))
              .orElseGet(() -> search(values));
      answers.add(
          new Answer(
              name,
              others,
              response.pooling(),
              measure,
              question.quantity(),
              target,
              found.value(),
              found.remark()));
    }
    return answers;
  }

  private record Found(double value, String remark) {
    static Found none(String reason) {
      return new Found(Double.NaN, reason);
    }
  }

  private Found search(double[] values) {
    double stated = values[position];
    double[] points =
        DoubleStream.concat(Arrays.stream(grid), DoubleStream.of(stated)).sorted().toArray();
    List<double[]> curve = new ArrayList<>();
    for (double point : points) {

      double result = at(values, point);
      double[] last = curve.isEmpty() ? new double[] {point, result} : curve.get(curve.size() - 1);
      if (Double.isNaN(result) != Double.isNaN(last[1])) {
        DoublePredicate possible = x -> !Double.isNaN(at(values, x));
        double edge =
            Double.isNaN(result)
                ? bisect(last[0], point, possible)
                : bisect(point, last[0], possible);
        curve.add(new double[] {edge, at(values, edge)});
      }
      curve.add(new double[] {point, result});
    }
    var reached =
        curve.stream().mapToDouble(p -> p[1]).filter(y -> !Double.isNaN(y)).summaryStatistics();
    if (reached.getCount() == 0) {
      return Found.none("No value of it gives a result with these data.");
    }
    List<Double> roots = crossings(values, curve);
    if (roots.isEmpty()) {
      return Found.none(
          "Over all its possible values the "
              + question.quantity().key()
              + (question.quantity() == TippingPoint.Quantity.ESTIMATE ? "" : " limit")
              + (reached.getMin() > target
                  ? " stays at or above " + Numbers.rounded(reached.getMin(), 4)
                  : reached.getMax() < target
                      ? " stays at or below " + Numbers.rounded(reached.getMax(), 4)
                      : " never equals the target")
              + ".");
    }
    roots.sort(Comparator.comparingDouble(root -> Math.abs(root - stated)));
    List<String> others =
        roots.stream().map(root -> Numbers.rounded(root, 4)).distinct().skip(1).limit(3).toList();
    return new Found(
        roots.get(0), others.isEmpty() ? "" : "Also reached at " + String.join(", ", others) + ".");
  }

  private List<Double> crossings(double[] values, List<double[]> curve) {
    List<Double> roots = new ArrayList<>();
    for (int i = 0; i < curve.size(); i++) {
      double[] right = curve.get(i);
      double[] left = curve.get(Math.max(0, i - 1));
      if (right[1] == target) {
        roots.add(right[0]);
      } else if ((left[1] - target) * (right[1] - target) < 0) {
        roots.add(
            bisect(left[0], right[0], x -> (at(values, x) - target) * (left[1] - target) > 0));
      }
    }
    return roots;
  }

  /** The last point from {@code inside} towards {@code outside} at which the test holds. */
  private double bisect(double inside, double outside, DoublePredicate test) {
    double holds = inside;
    double fails = outside;
    for (int i = 0; i < (response.isCostly() ? COSTLY_BISECTIONS : BISECTIONS); i++) {
      double middle = (holds + fails) / 2;
      if (test.test(middle)) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return holds;
  }

  private double at(double[] values, double value) {
    values[position] = value;
    heartbeat.run();
    Estimate estimate = response.at(values, measure);
    return switch (question.quantity()) {
      case ESTIMATE -> estimate.value();
      case LOWER -> estimate.lower();
      case UPPER -> estimate.upper();
    };
  }
}
