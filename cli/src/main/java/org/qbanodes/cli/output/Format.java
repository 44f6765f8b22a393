package org.qbanodes.cli.output;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.input.Keyed;

/** How results are written. A file never gets a name that promises another format. */
public enum Format implements Keyed.ByName {
  TEXT,
  JSON,
  CSV,
  TSV,
  XLSX;

  /** Endings of binary formats that qba does not write. */
  private static final Set<String> FOREIGN =
      Set.of(
          ("xls xlsm xlsb ods numbers doc docx odt rtf ppt pptx pdf png jpg jpeg svg sas7bdat xpt"
                  + " dta sav zsav por rds rda rdata parquet feather arrow db sqlite table knwf zip"
                  + " tar tgz bz2 xz zst 7z")
              .split(" "));

  /** Endings of text formats in which no results are written. */
  private static final Set<String> OTHER_TEXT = Set.of("html", "htm", "xml", "yaml", "yml");

  /**
   * The format that the user gave; or else the one that the file's name ends in; or else the usual.
   *
   * @param file null for standard output
   */
  public static Format of(@Nullable Path file, @Nullable Format given, Format usual) {
    String ending = file == null ? "" : ending(file);
    if (given != null) {
      if (given == XLSX && !ending.equals("xlsx")) {
        throw new InputException("A workbook needs a file. Name one, as in -o results.xlsx.");
      }
      if (given != XLSX && ending.equals("xlsx")) {
        throw new InputException(
            "'%s' is named as an xlsx workbook, but --format is %s. Remove --format, or change the name."
                .formatted(file, given.key()));
      }
      return given;
    }
    if (OTHER_TEXT.contains(ending)) {
      throw new InputException(
          ("'%s' has the ending of a format in which results are not written. End it in .csv, .tsv, .xlsx, .json or .txt."
                  + " For an HTML page use --report, and for a plan --save-plan.")
              .formatted(file));
    }
    for (Format format : values()) {
      if (format.key().equals(ending)) {
        return format;
      }
    }
    return usual;
  }

  /** Refuses a name that no file of qba's can live up to. */
  static void checkName(Path file) {
    if (FOREIGN.contains(ending(file))) {
      throw new InputException(
          ("'%s' cannot be written: qba makes no .%s files. It writes tables as .csv, .tsv, .xlsx or"
                  + " .json, a report as .html, and a plan as .yaml, and compresses them for .gz.")
              .formatted(file, ending(file)));
    }
  }

  /** In lower case, without the point or a .gz after it. */
  static String ending(Path file) {
    String name =
        String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }
}
