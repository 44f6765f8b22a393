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
import org.qbanodes.bias.parameter.Range;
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

  /**
   * Where a frugal search scans a range that has an end, as {@link Range#fromLine} takes it, on
   * each side of 0.
   */
  private static final double[] FRUGAL_POSITIONS = {0, 1, 2, 3, 4, 6, 9, 14, 30};

  /** Its halvings towards the edge of what is possible; for a range without ends, the second. */
  private static final int FRUGAL_BISECTIONS = 12;

  private static final int UNBOUNDED_BISECTIONS = 2;

  private static final int SECANT_STEPS = 26;

  /** Its secant steps end once one is shorter than this share of the value. */
  private static final double SECANT_TOLERANCE = 1e-7;

  private final TippingPoint question;
  private final ParameterSpace space;
  private final Response response;
  private final Measure measure;
  private final String name;
  private final int position;
  private final double target;
  private final double[] grid;

  /**
   * Whether it is costly and has no bounds, so that its grid has no scale and mostly lies next to
   * 0.
   */
  private final boolean unbounded;

  /**
   * Whether it is that, or a step needs each person: an estimate may then take a fit of each
   * imputation.
   */
  private final boolean frugal;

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
    Range range = space.variables().get(position).range();
    double[] all = range.grid();
    unbounded = response.isCostly() && range == Range.ANY;
    frugal =
        unbounded
            || space.chain().steps().stream()
                .anyMatch(step -> step.correction().needsPeople().isPresent());
    int stride = response.isCostly() ? COSTLY_STRIDE : 1;
    grid =
        frugal && !unbounded
            ? Arrays.stream(FRUGAL_POSITIONS)
                .flatMap(
                    x ->
                        DoubleStream.of(
                            range.fromLine(-x), range.fromLine(x), all[0], all[all.length - 1]))
                .distinct()
                .toArray()
            : IntStream.range(0, all.length)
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
    List<double[]> curve = new ArrayList<>();
    for (double[] scanned : scan(values, stated)) {
      double point = scanned[0];
      double result = scanned[1];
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

  /**
   * The grid's points and the stated value, ascending, each with its result. Without bounds each
   * side is scanned towards 0, until two results in a row are nearer to that at 0 than a quarter of
   * its way to the target.
   */
  private List<double[]> scan(double[] values, double stated) {
    List<double[]> points = new ArrayList<>();
    points.add(new double[] {stated, at(values, stated)});
    double atZero = unbounded ? at(values, 0) : Double.NaN;
    int[] flat = new int[2];
    for (double point :
        Arrays.stream(grid)
            .boxed()
            .sorted(Comparator.comparingDouble(x -> -Math.abs(x)))
            .toList()) {
      int side = point < 0 ? 0 : 1;
      if (flat[side] < 2 || point == 0) {
        double result = unbounded && point == 0 ? atZero : at(values, point);
        points.add(new double[] {point, result});
        flat[side] = Math.abs(result - atZero) < Math.abs(target - atZero) / 4 ? flat[side] + 1 : 0;
      }
    }
    points.sort(Comparator.comparingDouble(point -> point[0]));
    return points;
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
            frugal
                ? secant(values, left, right)
                : bisect(
                    left[0], right[0], x -> (at(values, x) - target) * (left[1] - target) > 0));
      }
    }
    return roots;
  }

  /** The crossing between two points, by the Illinois method of false position. */
  private double secant(double[] values, double[] left, double[] right) {
    double[] kept = {left[0], left[1] - target};
    double[] latest = {right[0], right[1] - target};
    for (int i = 0; i < SECANT_STEPS; i++) {
      double x = latest[0] - latest[1] * (latest[0] - kept[0]) / (latest[1] - kept[1]);
      double gap =
          Math.abs(x - latest[0]) < SECANT_TOLERANCE * Math.abs(x) ? 0 : at(values, x) - target;
      if (gap == 0 || Double.isNaN(gap)) {
        return x;
      }
      kept = gap * latest[1] < 0 ? latest : new double[] {kept[0], kept[1] / 2};
      latest = new double[] {x, gap};
    }
    return latest[0];
  }

  /** The last point from {@code inside} towards {@code outside} at which the test holds. */
  private double bisect(double inside, double outside, DoublePredicate test) {
    double holds = inside;
    double fails = outside;
    int halvings =
        unbounded
            ? UNBOUNDED_BISECTIONS
            : frugal ? FRUGAL_BISECTIONS : response.isCostly() ? COSTLY_BISECTIONS : BISECTIONS;
    for (int i = 0; i < halvings; i++) {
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
