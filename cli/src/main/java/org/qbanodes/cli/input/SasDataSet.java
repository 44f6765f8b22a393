package org.qbanodes.cli.input;

import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.InputException;

/**
 * A .sas7bdat file, through Parso. Parso passes over damage in silence, so the columns and rows
 * that it gives are checked against the numbers that the file states.
 */
final class SasDataSet implements SasRows {
  private final SasPages pages;
  private final SasFileReader reader;
  private final SasFileProperties stated;
  private final List<Variable> variables;
  private long rows;

  SasDataSet(InputStream bytes) throws IOException {
    try {
      pages = new SasPages(bytes);
      reader = new SasFileReaderImpl(pages, "ISO-8859-1", OutputDateType.SAS_VALUE);
    } catch (RuntimeException e) {
      throw damaged("its columns cannot be read");
    }
    stated = reader.getSasFileProperties();
    variables = known();
    if (variables.isEmpty() || variables.size() != stated.getColumnsCount()) {
      throw damaged("its columns cannot be read");
    }
    if (variables.stream().anyMatch(variable -> variable.name().startsWith("\0"))) {
      throw amended();
    }
  }

  private List<Variable> known() {
    return reader.getColumns().stream()
        .map(column -> new Variable(column.getName(), column.getFormat().getName()))
        .toList();
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public @Nullable Charset encoding() {
    String name = stated.getEncoding();
    return name == null || name.equals("US-ASCII") ? null : Encodings.named(name);
  }

  @Override
  public @Nullable Object @Nullable [] next() throws IOException {
    try {
      // A deleted row gives null too.
      while (reader.getOffset() < stated.getRowCount() && reader.getOffset() >= 0) {
        Object[] row = reader.readNext();
        if (row != null) {
          rows++;
          return row;
        }
      }
    } catch (RuntimeException e) {
      throw damaged("row " + (rows + 1) + " cannot be read");
    }
    long expected = stated.getRowCount() - pages.deletedRows();
    if (rows != expected) {
      throw damaged("it should have " + expected + " rows, but gives " + rows);
    }
    for (Variable variable : known()) {
      if (SasTime.of(variable.format()) != null && !variables.contains(variable)) {
        throw amended();
      }
    }
    return null;
  }

  /** SAS may put a changed name or format after the last row, too late for one pass. */
  private static InputException amended() {
    return new InputException(
        "This SAS data set had its column names or date formats changed in place, and cannot be"
            + " read. Copy it in SAS with a DATA step, and use the copy.");
  }

  private static InputException damaged(String sign) {
    return new InputException(
        "This SAS data set is damaged, cut short or encrypted: "
            + sign
            + ". Copy it again, or export it as CSV.");
  }
}
