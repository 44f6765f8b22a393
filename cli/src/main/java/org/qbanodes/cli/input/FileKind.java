package org.qbanodes.cli.input;

import java.util.regex.Pattern;
import org.qbanodes.common.input.InputException;

/** What a file is, by its first bytes. Its name is not asked. */
enum FileKind {
  TEXT("text", ""),
  WORKBOOK("a workbook or a zip file", ""),
  SAS_DATA("a SAS data set", ""),
  SAS_TRANSPORT("a SAS transport file", ""),
  SAS_OTHER(
      "a SAS catalogue or index, and holds no rows", "Name the .sas7bdat file that it belongs to."),
  SAS_CPORT(
      "a file of SAS's PROC CPORT, which only SAS reads",
      "Import it with PROC CIMPORT, and use the .sas7bdat file that this gives."),
  OLD_WORKBOOK("an old .xls workbook, or one with a password", "Save it as .xlsx or as CSV."),
  STATA("a Stata file (.dta)", "Export it as CSV, in Stata with: export delimited using FILE.csv"),
  SPSS(
      "an SPSS file (.sav, .zsav or .por)",
      "Save it as CSV, in SPSS with File > Export > CSV Data."),
  PARQUET(
      "a Parquet file",
      "Export it as CSV, as with R's arrow::read_parquet and write.csv, or query it through"
          + " DuckDB's JDBC driver."),
  ARROW("an Arrow or Feather file", "Export it as CSV."),
  R_DATA("an R data file (.rds or .RData)", "Export it as CSV, in R with write.csv."),
  SQLITE("a SQLite database", "Read it in a plan, with 'jdbc: jdbc:sqlite:FILE' and a 'query'."),
  OTHER_ARCHIVE("compressed with bzip2, xz, Zstandard or 7-Zip", "Unpack it, or use gzip."),
  PDF("a PDF document", "Export the table as CSV from the program that made it."),
  BINARY("not a text file, a workbook or a SAS file", "Export it as CSV.");

  /** How many bytes {@link #of} needs. */
  static final int START = 512;

  private static final String SAS_MAGIC = "\0".repeat(12) + "\u00C2\u00EA\u0081";

  private final String name;
  private final String fix;

  FileKind(String name, String fix) {
    this.name = name;
    this.fix = fix;
  }

  /** The kind of a file that begins so, with one character for each byte. */
  static FileKind of(String start) {
    if (start.startsWith(SAS_MAGIC)) {
      return start.startsWith("`", SAS_MAGIC.length()) ? SAS_DATA : SAS_OTHER;
    }
    for (FileKind kind : values()) {
      String signature = kind.signature();
      if (!signature.isEmpty()
          && Pattern.compile(signature, Pattern.DOTALL).matcher(start).lookingAt()) {
        return kind;
      }
    }
    return TEXT;
  }

  private String signature() {
    return switch (this) {
      case TEXT, SAS_DATA, SAS_OTHER -> "";
      case WORKBOOK -> "PK\\x03\\x04";
      case SAS_TRANSPORT -> "HEADER RECORD\\*{7}LIB(RARY|V8)";
      case SAS_CPORT -> "\\*\\*COMPRESSED\\*\\*|LIB CONTROL ";
      case OLD_WORKBOOK -> "\\xD0\\xCF\\x11\\xE0";
      // Before Stata 13: the release, the byte order, 1, and a spare byte.
      case STATA -> "<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01";
      case SPSS -> "\\$FL[23]|.{40}ASCII SPSS PORT FILE|.{400,}SPSSPORT";
      case PARQUET -> "PAR[1E][^ -~\\t\\r\\n]";
      case ARROW -> "ARROW1\\x00|FEA1\\x00";
      case R_DATA -> "X\\n\\x00\\x00|RD[XA][23]\\n";
      case SQLITE -> "SQLite format 3";
      case OTHER_ARCHIVE -> "BZh\\d1AY&SY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF";
      case PDF -> "%PDF";
      case BINARY -> "\\x00{3}";
    };
  }

  /** The refusal of a file of this kind, where text is expected. */
  InputException refusal() {
    return new InputException(
        "This is " + name + (fix.isEmpty() ? ", but text is needed here." : ". " + fix));
  }
}
