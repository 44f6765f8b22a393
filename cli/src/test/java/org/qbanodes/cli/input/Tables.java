package org.qbanodes.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;

/** Reads bytes as a table file, for tests. */
final class Tables {
  final List<Notice> notices = new ArrayList<>();
  private final Path file;

  Tables(Path folder) {
    file = folder.resolve("data");
  }

  static byte[] resource(String name) throws IOException {
    try (InputStream bytes = Tables.class.getResourceAsStream(name)) {
      return bytes.readAllBytes();
    }
  }

  List<List<String>> read(String content, String keys, String... wanted) {
    return read(content.getBytes(UTF_8), keys, wanted);
  }

  /** The header and the rows, with null for a missing value. */
  List<List<String>> read(byte[] content, String keys, String... wanted) {
    try {
      Files.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    FileFormat format = FileFormat.read(Documents.parse("{" + keys + "}"));
    return TableFile.read(
        file,
        format,
        List.of(wanted),
        notices::add,
        Progress.NONE,
        table -> {
          List<List<String>> rows = new ArrayList<>(List.of(table.header()));
          while (table.next()) {
            rows.add(IntStream.range(0, table.header().size()).mapToObj(table::text).toList());
          }
          return rows;
        });
  }
}
