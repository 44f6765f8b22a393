package org.qbanodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every library that is shipped has a notice, and every text that a notice names is shipped. */
class LicencesIT {
  private static final String ECHARTS = "org/qbanodes/presentation/page/echarts/echarts.min.js";

  /** One paragraph of a NOTICES.txt in this folder. */
  private record Entry(Path folder, Map<String, String> fields) {
    List<String> list(String field) {
      return fields.containsKey(field) ? List.of(fields.get(field).split(",\\s+")) : List.of();
    }
  }

  @Test
  void theEngineBundleHasTheNoticesOfAllThatItEmbeds() throws IOException {
    try (FileSystem bundle = FileSystems.newFileSystem(Path.of(System.getProperty("bundle")))) {
      List<Entry> entries = entries(bundle.getPath("META-INF/licenses"));
      check(entries, bundle.getPath("lib"), bundle);

      List<String> holders =
          Pattern.compile("Copyright \\(c\\) (?:\\d{4}, )?(.+)")
              .matcher(Files.readString(bundle.getPath(ECHARTS)))
              .results()
              .map(found -> found.group(1).strip())
              .toList();
      assertThat(holders).isNotEmpty();
      for (String holder : holders) {
        assertThat(entries).as(holder).anyMatch(e -> e.fields().get("Copyright").contains(holder));
      }
    }
  }

  @Test
  void theArchiveHasTheNoticesOfAllItsJars() throws IOException {
    try (FileSystem archive = FileSystems.newFileSystem(Path.of(System.getProperty("archive")))) {
      Path home = list(archive.getPath("/")).get(0);
      List<Entry> entries = entries(home.resolve("licenses/engine"));
      entries.addAll(entries(home.resolve("licenses/command")));
      Path engineJar =
          list(home.resolve("lib")).stream().filter(LicencesIT::isOurs).findFirst().orElseThrow();
      try (FileSystem engine = FileSystems.newFileSystem(engineJar);
          FileSystem command = FileSystems.newFileSystem(home.resolve("qba.jar"))) {
        check(entries, home.resolve("lib"), engine);
        assertThat(engine.getPath("META-INF/licenses/NOTICES.txt")).exists();
        assertThat(command.getPath("META-INF/licenses/NOTICES.txt")).exists();
      }
    }
  }

  private static void check(List<Entry> entries, Path lib, FileSystem engine) throws IOException {
    Map<String, Path> jars = new HashMap<>();
    for (Path jar : list(lib)) {
      if (!isOurs(jar)) {
        jars.put(jar.getFileName().toString().replaceFirst("-\\d.*", ""), jar);
      }
    }
    List<String> shipped = new ArrayList<>(jars.keySet());
    try (Stream<Path> files = Files.walk(engine.getPath("/"))) {
      files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.contains(".min."))
          .forEach(shipped::add);
    }
    assertThat(entries.stream().flatMap(entry -> entry.list("Files").stream()).distinct())
        .as("the files that NOTICES.txt names")
        .containsExactlyInAnyOrderElementsOf(shipped);

    for (Entry entry : entries) {
      assertThat(entry.fields()).containsKeys("Copyright", "Licence");
      assertThat(entry.fields().keySet()).containsAnyOf("Texts", "In its jar");
      entry.list("Texts").forEach(t -> assertThat(entry.folder().resolve(t)).isNotEmptyFile());
      entry.list("In the engine").forEach(t -> assertThat(engine.getPath(t)).isNotEmptyFile());
      for (String file : entry.list("Files")) {
        if (jars.containsKey(file)) {
          try (FileSystem jar = FileSystems.newFileSystem(jars.get(file))) {
            entry.list("In its jar").forEach(t -> assertThat(jar.getPath(t)).as(file).exists());
          }
        }
      }
    }
  }

  private static List<Entry> entries(Path folder) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (String paragraph : Files.readString(folder.resolve("NOTICES.txt")).split("\n\n")) {
      Map<String, String> fields = new HashMap<>();
      Pattern.compile("(?m)^  (\\w[\\w ]*): (.*)")
          .matcher(paragraph.replace("\n    ", " "))
          .results()
          .forEach(field -> fields.put(field.group(1), field.group(2)));
      if (!fields.isEmpty()) {
        entries.add(new Entry(folder, fields));
      }
    }
    return entries;
  }

  private static boolean isOurs(Path jar) {
    return jar.getFileName().toString().startsWith("org.qbanodes.");
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
