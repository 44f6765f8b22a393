package org.qbanodes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.qbanodes.cli.command.Console;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.InputException;

/** One run of the command, inside this process. */
public record Run(int status, String out, String err) {
  /** Runs these arguments; a path may be given as it is. */
  public static Run qba(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Qba.run(new Console(out, err, false), words);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Standard output of a run that must have succeeded. */
  public String text() {
    assertThat(status).as(err).isEqualTo(Qba.DONE);
    return out;
  }

  /** The rows of one table of the JSON output. */
  public List<Section> rows(String table) {
    return Documents.parse(text()).get(table).items();
  }

  /** The only row of a table that holds all these texts. */
  public Section row(String table, String... texts) {
    List<Section> found = rows(table).stream().filter(row -> holds(row, texts)).toList();
    assertThat(found).as("rows of %s with %s", table, List.of(texts)).hasSize(1);
    return found.get(0);
  }

  /** The message of a run that must have been refused, with no result and no stack trace. */
  public String refusal() {
    assertThat(status).as(err).isEqualTo(Qba.REFUSED);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ");
    return err;
  }

  private static boolean holds(Section row, String... texts) {
    return row.keys().stream()
        .map(key -> textOf(row.get(key)))
        .toList()
        .containsAll(List.of(texts));
  }

  private static String textOf(Section cell) {
    try {
      return cell.text();
    } catch (InputException missing) {
      return "";
    }
  }
}
