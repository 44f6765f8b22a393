package org.qbanodes.cli.input;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how a table file is read. Add them to a command as a {@code @Mixin}. */
public final class FileOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 800,
      description = "The file's encoding, such as utf-8, cp932 or windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "MARK",
      order = 801,
      description =
          "What separates the columns: comma, semicolon, tab, space or any one character.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 802,
      description = "The decimal mark: point or comma.")
  private @Nullable String decimal;

  @Option(
      names = "--header-row",
      paramLabel = "N",
      order = 803,
      description = "The line that holds the column names.")
  private @Nullable String headerRow;

  @Option(
      names = "--footer-rows",
      paramLabel = "N",
      order = 804,
      description = "How many rows at the end are not data.")
  private @Nullable String footerRows;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 805,
      description = "The sheet of a workbook, or the data set of a SAS transport file.")
  private @Nullable String sheet;

  @Option(
      names = "--row-names",
      paramLabel = "true|false",
      order = 807,
      description = "Whether each row begins with a name that the header lacks, as R writes it.")
  private @Nullable String rowNames;

  @Option(
      names = "--na",
      paramLabel = "TEXT",
      split = ",",
      order = 806,
      description = "Texts that mean a missing value, in place of NA, N/A, NULL and the like.")
  private @Nullable List<String> na;

  public FileFormat format() {
    return FileFormat.of(this::value, na, false);
  }

  /** The encoding that the user named, if any. */
  public static @Nullable Charset encoding(@Nullable String name) {
    return name == null ? null : Encodings.named(name);
  }

  private @Nullable String value(String key) {
    return switch (key) {
      case "encoding" -> encoding;
      case "delimiter" -> delimiter;
      case "decimal" -> decimal;
      case "headerRow" -> headerRow;
      case "footerRows" -> footerRows;
      case "sheet" -> sheet;
      case "rowNames" -> rowNames;
      default -> throw new IllegalArgumentException(key);
    };
  }
}
