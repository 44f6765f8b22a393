package org.qbanodes.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the product's source to the rules of docs/architecture.md. */
class LayoutTest {
  private static final Pattern IMPORT =
      Pattern.compile("import (?:static )?(org\\.qbanodes[.a-z]*)\\.[A-Z]");
  private static final Pattern PACKAGE = Pattern.compile("package ([.a-z]+);");
  private static final List<String> LAYERS =
      List.of("common", "data", "bias", "model", "simulation", "presentation", "analysis");
  private static final Map<Path, String> SOURCES = new TreeMap<>();

  @BeforeAll
  static void read() throws IOException {
    for (String module : List.of(".", "../nodes", "../../cli")) {
      try (Stream<Path> files = Files.walk(Path.of(module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          SOURCES.put(file, Files.readString(file));
        }
      }
    }
  }

  private static List<Path> holding(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return SOURCES.keySet().stream()
        .filter(file -> pattern.matcher(SOURCES.get(file)).find())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"misclassification", "selection", "confounding"})
  void onlyTheListNamesABiasInTheEngineAndFewFilesDoOutside(String bias) {
    List<Path> naming = holding("import org.qbanodes.bias." + bias);
    assertThat(naming)
        .filteredOn(file -> file.startsWith("."))
        .map(file -> file.getFileName().toString())
        .containsExactly("Biases.java");
    assertThat(naming).hasSizeLessThanOrEqualTo(8);
  }

  @Test
  void noEnumIsConvertedByItsName() {
    assertThat(holding("valueOf\\([\\w.()]+\\.name\\(\\)\\)")).isEmpty();
  }

  @Test
  void onlyTheListNamesAModel() {
    assertThat(holding("\\bModels\\.(?!ALL)[A-Z]|new \\w+Family\\(\\)"))
        .map(file -> file.getFileName().toString())
        .containsExactly("Models.java");
  }

  @Test
  void aLayerUsesOnlyThoseBelowIt() {
    uses(".")
        .forEach(
            (own, used) -> {
              assertThat(layer(own)).as(own).isNotNegative();
              assertThat(used).as(own).allMatch(other -> layer(other) <= layer(own));
            });
  }

  private static int layer(String name) {
    return LAYERS.indexOf(name.replaceAll("org\\.qbanodes\\.([a-z]+).*", "$1"));
  }

  /** For each package of a module, the others that it imports. */
  private static Map<String, Set<String>> uses(String module) {
    Map<String, Set<String>> uses = new TreeMap<>();
    SOURCES.forEach(
        (file, text) -> {
          if (file.startsWith(module)) {
            String own = PACKAGE.matcher(text).results().findFirst().orElseThrow().group(1);
            IMPORT
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .filter(used -> !used.equals(own))
                .forEach(uses.computeIfAbsent(own, name -> new HashSet<>())::add);
          }
        });
    return uses;
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "../../cli"})
  void packagesHaveNoCycle(String module) {
    Map<String, Set<String>> uses = uses(module);
    assertThat(uses).hasSizeGreaterThan(5);
    uses.values().forEach(used -> used.retainAll(uses.keySet()));
    while (uses.values().removeIf(Set::isEmpty)) {
      uses.values().forEach(used -> used.retainAll(uses.keySet()));
    }
    assertThat(uses).as("packages that are in a cycle, or lead to one").isEmpty();
  }
}
