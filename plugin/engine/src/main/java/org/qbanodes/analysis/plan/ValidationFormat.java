package org.qbanodes.analysis.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qbanodes.analysis.validation.Cells;
import org.qbanodes.analysis.validation.Group;
import org.qbanodes.analysis.validation.Grouping;
import org.qbanodes.analysis.validation.JointDraws;
import org.qbanodes.analysis.validation.Origin;
import org.qbanodes.analysis.validation.Proportion;
import org.qbanodes.analysis.validation.Quantity;
import org.qbanodes.analysis.validation.Sampling;
import org.qbanodes.analysis.validation.Validated;
import org.qbanodes.analysis.validation.ValidationEvidence;
import org.qbanodes.analysis.validation.ValidationRows;
import org.qbanodes.analysis.validation.ValidationStudy;
import org.qbanodes.bias.correction.Bias;
import org.qbanodes.common.document.DocumentWriter;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.data.cohort.Indicator;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Stratum;
import org.qbanodes.data.tabulation.DataKeys;
import org.qbanodes.data.tabulation.RowOptions;

/**
 * A step's {@code validation}. It names a file or holds counts, and is written with its counts and
 * its seed, from which the draws come out the same.
 */
public final class ValidationFormat {
  private static final List<String> COMMON =
      List.of("sampledBy", "use", "recordedShare", "draws", "seed");
  private static final List<String> OF_FILE =
      List.of("file", "recorded", "truth", "by", "strata", "count", "where", "caseSensitive");
  private static final List<String> OF_COUNTS = List.of("counts", "countedFrom", "notices");
  private static final List<String> CELLS =
      List.of("truePositives", "falsePositives", "falseNegatives", "trueNegatives");
  private static final List<String> BESIDE_CELLS =
      List.of("level", "uncheckedPositives", "uncheckedNegatives", "recordedShare");
  private static final List<String> ORIGIN =
      List.of("recorded", "positive", "truth", "truePositive", "by");

  private ValidationFormat() {}

  /** The counts and the seed, as JSON that {@link #readSaved} reads. */
  public static String json(JointDraws draws) {
    return DocumentWriter.json(write(draws));
  }

  public static JointDraws readSaved(String json) {
    return draws(Documents.parseAnySize(json), PlanSources.NONE);
  }

  /**
   * @param stated the keys of the parameters that the step states itself
   */
  static ValidationEvidence read(
      Section section, Bias bias, Design design, Set<String> stated, PlanSources sources) {
    Validated variable = Validated.of(bias);
    JointDraws draws = draws(section, sources);
    List<Quantity> taken =
        section.has("use")
            ? section.get("use").texts().stream()
                .map(key -> Keyed.parse(Quantity.class, section.get("use").path(), key))
                .toList()
            : ValidationEvidence.usual(draws.study().quantities(), bias, design, stated);
    if (taken.isEmpty()) {
      throw section.get("use").mustBe("at least one parameter, such as [ppv]");
    }
    return new ValidationEvidence(draws, variable, taken);
  }

  private static JointDraws draws(Section section, PlanSources sources) {
    section.allow(keys(COMMON, OF_FILE, DataKeys.FILE_FORMAT, OF_COUNTS));
    if (section.has("file") == section.has("counts")) {
      throw new InputException(section.path() + " needs exactly one of the keys file and counts.");
    }
    if (!section.has("sampledBy")) {
      throw new InputException(
          "The key 'sampledBy' is missing in %s. Say how the people were chosen: random, recorded (by their recorded status, as in most chart reviews) or truth."
              .formatted(section.path()));
    }
    Sampling sampling = section.get("sampledBy").choice(Sampling.class);
    ValidationStudy study =
        (section.has("file") ? fromFile(section, sampling, sources) : fromCounts(section, sampling))
            .withShares(
                section.find("recordedShare").map(ValidationFormat::shares).orElse(List.of()));
    long size = section.find("draws").map(Section::integer).orElse((long) JointDraws.DEFAULT_SIZE);
    return new JointDraws(
        study,
        JointDraws.checkSize(size, study.groups().size()),
        section.find("seed").map(Section::integer).orElse(JointDraws.DEFAULT_SEED));
  }

  @SafeVarargs
  private static List<String> keys(List<String>... lists) {
    List<String> keys = new ArrayList<>();
    for (List<String> list : lists) {
      keys.addAll(list);
    }
    return keys;
  }

  private static List<String> shares(Section shares) {
    return shares.isMap()
        ? shares.keys().stream().map(group -> group + "=" + shares.get(group).text()).toList()
        : List.of(shares.text());
  }

  private static ValidationStudy fromFile(Section section, Sampling sampling, PlanSources sources) {
    section.allow(keys(COMMON, OF_FILE, DataKeys.FILE_FORMAT));
    Grouping grouping = Grouping.NONE;
    Indicator by = null;
    if (section.has("by") && section.has("strata")) {
      throw new InputException(section.path() + " has both 'by' and 'strata'. Remove one of them.");
    } else if (section.has("by")) {
      Section pair = section.get("by");
      if (!pair.isMap()
          || pair.allow("column", "exposed", "case").has("exposed") == pair.has("case")) {
        throw pair.mustBe(
            "{column: NAME, exposed: LEVEL} or {column: NAME, case: LEVEL}. For parameters by stratum, write 'strata: NAME' in its place");
      }
      grouping = pair.has("exposed") ? Grouping.EXPOSURE : Grouping.OUTCOME;
      by = indicator(pair, pair.has("exposed") ? "exposed" : "case");
    } else if (section.has("strata")) {
      List<String> columns = section.get("strata").texts();
      if (columns.size() != 1) {
        throw section.get("strata").mustBe("one column, which holds the names of the strata");
      }
      grouping = Grouping.STRATA;
      by = Indicator.of(columns.get(0));
    }
    ValidationRows rows =
        new ValidationRows(
            indicator(section.get("recorded"), "positive"),
            indicator(section.get("truth"), "positive"),
            grouping,
            by,
            section.find("count").map(Section::text).orElse(null));
    return rows.count(
            sources.rows(section, rows, RowOptions.read(section), rows.measured()), sampling)
        .study();
  }

  private static Indicator indicator(Section column, String levelKey) {
    return column.isMap()
        ? new Indicator(
            column.allow("column", levelKey).get("column").text(),
            column.find(levelKey).map(Section::texts).orElse(List.of()))
        : Indicator.of(column.text());
  }

  private static ValidationStudy fromCounts(Section section, Sampling sampling) {
    Section counts = section.allow(keys(COMMON, OF_COUNTS)).get("counts");
    Grouping grouping =
        Stream.of(Grouping.EXPOSURE, Grouping.OUTCOME)
            .filter(pair -> pair.roles().stream().anyMatch(counts::has))
            .findFirst()
            .orElse(counts.has("strata") ? Grouping.STRATA : Grouping.NONE);
    List<Group> groups;
    if (grouping == Grouping.NONE) {
      groups = List.of(group(Stratum.ALL, counts));
    } else {
      Section each =
          grouping.isPair() ? counts.allow(grouping.roles()) : counts.allow("strata").get("strata");
      groups =
          (grouping.isPair() ? grouping.roles() : each.keys())
              .stream().map(name -> group(name, each.get(name))).toList();
    }
    return new ValidationStudy(
        sampling,
        grouping,
        groups,
        section.find("countedFrom").map(ValidationFormat::origin).orElse(Origin.NONE),
        CountsFormat.notices(section));
  }

  /** A chart review of recorded cases has no negatives, so those two counts may be left out. */
  private static Group group(String name, Section counts) {
    counts.allow(keys(CELLS, BESIDE_CELLS));
    boolean negatives = counts.has(CELLS.get(2)) || counts.has(CELLS.get(3));
    Cells cells =
        new Cells(
            counts.get(CELLS.get(0)).number(),
            counts.get(CELLS.get(1)).number(),
            negatives ? counts.get(CELLS.get(2)).number() : 0,
            negatives ? counts.get(CELLS.get(3)).number() : 0);
    return new Group(
        counts.find("level").map(Section::text).orElse(name),
        cells,
        counts.find("uncheckedPositives").map(Section::number).orElse(0.0),
        counts.find("uncheckedNegatives").map(Section::number).orElse(0.0),
        counts.find("recordedShare").map(share -> Proportion.parse(share.text())).orElse(null));
  }

  private static Origin origin(Section section) {
    section.allow(ORIGIN);
    List<String> texts =
        ORIGIN.stream().map(key -> section.find(key).map(Section::text).orElse("")).toList();
    return new Origin(texts.get(0), texts.get(1), texts.get(2), texts.get(3), texts.get(4));
  }

  static Map<String, Object> write(ValidationEvidence evidence) {
    Map<String, Object> section =
        PlanWriter.map("use", evidence.taken().stream().map(Quantity::key).toList());
    section.putAll(write(evidence.draws()));
    return section;
  }

  private static Map<String, Object> write(JointDraws draws) {
    ValidationStudy study = draws.study();
    Map<String, Object> section =
        PlanWriter.map(
            "sampledBy", study.sampling().key(),
            "counts", counts(study),
            "draws", draws.size(),
            "seed", draws.seed());
    Origin origin = study.origin();
    if (!origin.equals(Origin.NONE)) {
      List<String> texts =
          List.of(
              origin.recorded(),
              origin.positive(),
              origin.truth(),
              origin.truePositive(),
              origin.by());
      Map<String, Object> columns = new LinkedHashMap<>();
      IntStream.range(0, texts.size())
          .forEach(i -> PlanWriter.putText(columns, ORIGIN.get(i), texts.get(i)));
      section.put("countedFrom", columns);
    }
    CountsFormat.putNotices(section, study.notices());
    return section;
  }

  private static Map<String, Object> counts(ValidationStudy study) {
    if (study.grouping() == Grouping.NONE) {
      return counts(Stratum.ALL, study.groups().get(0));
    }
    Map<String, Object> each = new LinkedHashMap<>();
    for (Group group : study.groups()) {
      String key =
          study.grouping().isPair() ? study.grouping().roles().get(each.size()) : group.name();
      each.put(key, counts(key, group));
    }
    return study.grouping().isPair() ? each : Map.of("strata", each);
  }

  private static Map<String, Object> counts(String key, Group group) {
    Cells cells = group.checked();
    boolean unchecked = group.unchecked() > 0;
    return PlanWriter.map(
        "level",
        group.name().equals(key) ? null : group.name(),
        CELLS.get(0),
        cells.truePositives(),
        CELLS.get(1),
        cells.falsePositives(),
        CELLS.get(2),
        cells.falseNegatives(),
        CELLS.get(3),
        cells.trueNegatives(),
        "uncheckedPositives",
        unchecked ? group.uncheckedPositives() : null,
        "uncheckedNegatives",
        unchecked ? group.uncheckedNegatives() : null,
        "recordedShare",
        group.statedShare() == null ? null : group.statedShare().text());
  }
}
