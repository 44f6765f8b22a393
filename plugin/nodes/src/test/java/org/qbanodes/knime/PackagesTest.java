package org.qbanodes.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackagesTest {
  private static final Path SOURCES = Path.of("src/main/java/org/qbanodes/knime");

  @Test
  void noPackageDependsOnItselfThroughOthers() throws IOException {
    Map<String, Set<String>> uses = mentions("org\\.qbanodes\\.knime\\.(\\w+)\\.[A-Z]");
    assertThat(uses.get("node")).contains("port", "webui");
    for (String start : uses.keySet()) {
      follow(List.of(start), uses);
    }
  }

  @Test
  void onlyTheAdapterUsesKnimesInternalWebClasses() throws IOException {
    assertThat(mentions("org\\.knime\\.core\\.(webui)\\.")).containsOnlyKeys("webui");
  }

  private static void follow(List<String> path, Map<String, Set<String>> uses) {
    String last = path.get(path.size() - 1);
    for (String next : uses.getOrDefault(last, Set.of())) {
      if (!next.equals(last)) {
        assertThat(path).as("a cycle").doesNotContain(next);
        List<String> longer = new ArrayList<>(path);
        longer.add(next);
        follow(longer, uses);
      }
    }
  }

  /** For each package, what the pattern's group matches in its sources. */
  private static Map<String, Set<String>> mentions(String regex) throws IOException {
    Map<String, Set<String>> found = new TreeMap<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String owner = SOURCES.relativize(file).getName(0).toString();
        Pattern.compile(regex)
            .matcher(Files.readString(file))
            .results()
            .forEach(hit -> found.computeIfAbsent(owner, key -> new TreeSet<>()).add(hit.group(1)));
      }
    }
    return found;
  }
}
