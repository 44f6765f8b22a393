package org.qbanodes.analysis.plan;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.published.EValue;
import org.qbanodes.analysis.tables.StratifiedAnalysis;
import org.qbanodes.analysis.tables.TippingPoint;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.common.document.DocumentWriter;
import org.qbanodes.common.document.Trees;
import org.qbanodes.data.table.Measure;
import org.qbanodes.data.tabulation.TabulationSettings;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.study.Settings;
import org.qbanodes.model.study.Study;
import org.qbanodes.simulation.SimulationSettings;

/**
 * Writes plans, and never a secret or a row about a person. A plan for the table holds everything,
 * counts included, and reading it back gives an equal plan. One with an adjustment names its
 * people.
 */
public final class PlanWriter {
  private PlanWriter() {}

  public static String yaml(Plan plan) {
    return DocumentWriter.yaml(tree(plan));
  }

  public static String json(Plan plan) {
    return DocumentWriter.json(tree(plan));
  }

  /** The form in which a Study is saved: with both its counts and how its rows were read. */
  public static String saved(Plan plan) {

    Map<String, Object> tree = tree(plan);
    TabulationSettings counting = plan.study().counting();
    if (counting != null) {
      Map<String, Object> data = plan.source().write(counting);
      data.put(PlanReader.COUNTED, CountsFormat.write(plan.study().observed()));
      tree.put("data", data);
    }
    return DocumentWriter.json(tree);
  }

  /** A plan without data, for the methods of {@link PlanReader} that need none. */
  public static String json(
      Chain chain,
      Settings settings,
      @Nullable TabulationSettings counting,
      @Nullable Adjustment adjustment) {
    Map<String, Object> tree = map("version", Plan.VERSION, "design", chain.design().key());
    putSettings(tree, settings);
    putSteps(tree, chain);
    tree.putAll(
        map(
            "data",
            counting == null ? null : counting.write(),
            "adjustment",
            adjustment == null ? null : AdjustmentFormat.write(adjustment)));
    return DocumentWriter.json(tree);
  }

  private static Map<String, Object> tree(Plan plan) {
    Study study = plan.study();
    Map<String, Object> tree = map("version", Plan.VERSION);
    putText(tree, "title", plan.title());
    tree.put("design", study.design().key());
    putSettings(tree, study.settings());
    Adjustment adjustment = plan.adjustment();
    if (adjustment == null) {
      tree.put("data", CountsFormat.write(study.observed()));
    } else {
      tree.put("data", plan.source().write(Objects.requireNonNull(study.counting())));
      tree.put("adjustment", AdjustmentFormat.write(adjustment));
      tree.remove("pooling", Settings.DEFAULT.pooling().key());
    }
    putSteps(tree, study.chain());
    SimulationSettings psa = plan.psa();
    if (psa != null) {
      tree.put(
          "psa",
          map(
              "iterations",
              psa.iterations(),
              "seed",
              psa.seed(),
              "randomError",
              psa.randomError().key(),
              "threshold",
              psa.threshold()));
    }
    StratifiedAnalysis.Options options = plan.mantelHaenszel();
    if (!options.equals(StratifiedAnalysis.Options.DEFAULT)) {
      tree.put("mantelHaenszel", map("exact", options.exact(), "testBased", options.testBased()));
    }
    if (!plan.tippingPoints().isEmpty()) {
      tree.put(
          "tippingPoints", plan.tippingPoints().stream().map(PlanWriter::tippingPoint).toList());
    }
    EValue.Options eValue = plan.eValue();
    if (eValue != null) {
      tree.put("eValue", EValueFormat.write(eValue));
    }
    return tree;
  }

  private static void putSteps(Map<String, Object> tree, Chain chain) {
    List<Map<String, Object>> steps = chain.steps().stream().map(StepFormat::write).toList();
    if (!steps.isEmpty()) {
      tree.put("corrections", steps);
    }
  }

  private static void putSettings(Map<String, Object> tree, Settings settings) {
    tree.putAll(
        map(
            "confidence",
            settings.confidence(),
            "pooling",
            settings.pooling().key(),
            "measure",
            key(settings.measure()),
            "addHalf",
            settings.addHalf() ? true : null,
            "sparseStrata",
            settings.sparseStrata() ? true : null,
            "timeUnit",
            settings.timeUnit().isStated() ? settings.timeUnit().key() : null));
  }

  private static Map<String, Object> tippingPoint(TippingPoint question) {
    return map(
        "step", question.step(),
        "parameter", question.parameter(),
        "quantity", question.quantity().key(),
        "measure", key(question.measure()),
        "target", question.target());
  }

  private static @Nullable String key(@Nullable Measure measure) {
    return measure == null ? null : measure.key();
  }

  /** An ordered map from keys and values in turn. A null value leaves its key out. */
  static Map<String, Object> map(@Nullable Object... entries) {
    return Trees.map(entries);
  }

  static void putText(Map<String, Object> map, String key, String text) {
    if (!text.isEmpty()) {
      map.put(key, text);
    }
  }
}
