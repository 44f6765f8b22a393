package org.qbanodes.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.StratifiedAnalysis;
import org.qbanodes.analysis.TippingPoint;
import org.qbanodes.correction.Chain;
import org.qbanodes.document.DocumentWriter;
import org.qbanodes.published.EValue;
import org.qbanodes.simulation.SimulationSettings;
import org.qbanodes.study.Settings;
import org.qbanodes.study.Study;
import org.qbanodes.table.Measure;

/**
 * Writes plans that hold everything, counts included, and name no file, database or secret. Reading
 * one back gives an equal plan.
 */
public final class PlanWriter {
  private PlanWriter() {}

  public static String yaml(Plan plan) {
    return DocumentWriter.yaml(tree(plan));
  }

  public static String json(Plan plan) {
    return DocumentWriter.json(tree(plan));
  }

  /** A plan without data, for {@link PlanReader#chain} and {@link PlanReader#settings}. */
  public static String json(Chain chain, Settings settings) {
    Map<String, Object> tree = map("version", Plan.VERSION, "design", chain.design().key());
    putSettings(tree, settings);
    putSteps(tree, chain);
    return DocumentWriter.json(tree);
  }

  private static Map<String, Object> tree(Plan plan) {
    Study study = plan.study();
    Map<String, Object> tree = map("version", Plan.VERSION);
    putText(tree, "title", plan.title());
    tree.put("design", study.design().key());
    putSettings(tree, study.settings());
    tree.put("data", CountsFormat.write(study.observed()));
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
      tree.put(
          "eValue", map("trueValue", eValue.trueValue(), "commonOutcome", eValue.commonOutcome()));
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
            "confidence", settings.confidence(),
            "pooling", settings.pooling().key(),
            "measure", key(settings.measure()),
            "addHalf", settings.addHalf() ? true : null,
            "sparseStrata", settings.sparseStrata() ? true : null));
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
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      Object value = entries[i + 1];
      if (value != null) {
        map.put(String.valueOf(entries[i]), value);
      }
    }
    return map;
  }

  static void putText(Map<String, Object> map, String key, String text) {
    if (!text.isEmpty()) {
      map.put(key, text);
    }
  }
}
