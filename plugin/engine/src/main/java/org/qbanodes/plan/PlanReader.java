package org.qbanodes.plan;

import java.util.List;
import org.qbanodes.analysis.StratifiedAnalysis;
import org.qbanodes.analysis.TippingPoint;
import org.qbanodes.correction.Chain;
import org.qbanodes.correction.Step;
import org.qbanodes.document.Documents;
import org.qbanodes.document.Section;
import org.qbanodes.estimate.Pooling;
import org.qbanodes.input.InputException;
import org.qbanodes.published.EValue;
import org.qbanodes.simulation.RandomError;
import org.qbanodes.simulation.SimulationSettings;
import org.qbanodes.study.Settings;
import org.qbanodes.study.Study;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;
import org.qbanodes.table.Observed;

/** Reads plans. An unknown key is an error. */
public final class PlanReader {
  private PlanReader() {}

  /** Reads a user's plan, in YAML or JSON. The data are fetched last, once the rest is sound. */
  public static Plan read(String text, PlanSources sources) {
    return read(Documents.parse(text), sources);
  }

  /** Reads what {@link PlanWriter} wrote, whatever its size. */
  public static Plan readSaved(String text) {
    return read(Documents.parseAnySize(text), PlanSources.NONE);
  }

  public static Plan read(Section plan, PlanSources sources) {
    checkVersion(plan);
    plan.allow(
        "version",
        "title",
        "design",
        "data",
        "corrections",
        "psa",
        "confidence",
        "pooling",
        "measure",
        "addHalf",
        "sparseStrata",
        "mantelHaenszel",
        "tippingPoints",
        "eValue");
    Chain chain = chain(plan, sources);
    Settings settings = settings(plan);
    Study.check(chain, settings);
    SimulationSettings psa = plan.find("psa").map(PlanReader::psa).orElse(null);
    if (psa != null) {
      psa.check(chain);
    }
    StratifiedAnalysis.Options options =
        plan.find("mantelHaenszel")
            .map(section -> section.allow("exact", "testBased"))
            .map(
                section ->
                    new StratifiedAnalysis.Options(
                        section.flag("exact"), section.flag("testBased")))
            .orElse(StratifiedAnalysis.Options.DEFAULT);
    List<TippingPoint> tippingPoints =
        plan.find("tippingPoints").map(Section::items).orElse(List.of()).stream()
            .map(section -> tippingPoint(section, chain))
            .toList();
    EValue.Options eValue = plan.find("eValue").map(PlanReader::eValue).orElse(null);
    Section data = plan.get("data");
    Observed observed =
        data.has("counts")
            ? CountsFormat.read(chain.design(), data)
            : sources.tabulate(chain.design(), data);
    return new Plan(
        plan.find("title").map(Section::text).orElse(""),
        Study.of(observed, chain.steps(), settings),
        psa,
        options,
        tippingPoints,
        eValue);
  }

  /** Refuses a format that this release does not know. A plan without a version is of format 1. */
  public static void checkVersion(Section plan) {
    long version = plan.find("version").map(Section::integer).orElse(1L);
    if (version < 1 || version > Plan.VERSION) {
      throw new InputException(
          "version is "
              + version
              + ", but this release reads plans up to version "
              + Plan.VERSION
              + ". Correct it, or install a newer release.");
    }
  }

  /** A plan's design and corrections, without its data. */
  public static Chain chain(Section plan, PlanSources sources) {
    Design design = plan.get("design").choice(Design.class);
    return new Chain(design, steps(plan, design, sources));
  }

  /** The steps under {@code corrections}, not yet checked as a chain. */
  public static List<Step> steps(Section plan, Design design, PlanSources sources) {
    return StepFormat.read(
        plan.find("corrections").map(Section::items).orElse(List.of()), design, sources);
  }

  /** A plan's settings, without its data. */
  public static Settings settings(Section plan) {
    return new Settings(
        plan.find("confidence").map(Section::number).orElse(Settings.DEFAULT.confidence()),
        plan.find("pooling")
            .map(key -> key.choice(Pooling.class))
            .orElse(Settings.DEFAULT.pooling()),
        plan.find("measure").map(key -> key.choice(Measure.class)).orElse(null),
        plan.flag("addHalf"),
        plan.flag("sparseStrata"));
  }

  /** A {@code psa} section. */
  public static SimulationSettings psa(Section psa) {
    psa.allow("iterations", "seed", "randomError", "threshold");
    return new SimulationSettings(
        psa.find("iterations").map(Section::integer).orElse(SimulationSettings.DEFAULT_ITERATIONS),
        psa.find("seed").map(Section::integer).orElse(null),
        psa.find("randomError")
            .map(key -> key.choice(RandomError.class))
            .orElse(RandomError.RESAMPLE),
        psa.find("threshold").map(Section::number).orElse(null));
  }

  private static EValue.Options eValue(Section section) {
    section.allow("trueValue", "commonOutcome");
    return new EValue.Options(
        section.find("trueValue").map(Section::number).orElse(1.0), section.flag("commonOutcome"));
  }

  private static TippingPoint tippingPoint(Section section, Chain chain) {
    section.allow("step", "parameter", "quantity", "measure", "target");
    long step =
        chain.steps().size() == 1 && !section.has("step") ? 1 : section.get("step").integer();
    if (step != (int) step) {
      throw section.get("step").mustBe("the number of a step");
    }
    TippingPoint question =
        new TippingPoint(
            (int) step,
            section.get("parameter").text(),
            section
                .find("quantity")
                .map(key -> key.choice(TippingPoint.Quantity.class))
                .orElse(TippingPoint.Quantity.ESTIMATE),
            section.find("measure").map(key -> key.choice(Measure.class)).orElse(null),
            section.find("target").map(Section::number).orElse(null));
    question.check(chain);
    return question;
  }
}
