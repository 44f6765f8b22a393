package org.qbanodes.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.ResultTable;

/**
 * One object, with an array of rows for each table and for the notices, whose texts are also the
 * array of warnings. A missing value is null. JSON has no infinite number, so those are the strings
 * "Infinity" and "-Infinity".
 */
public final class JsonOutput {
  private JsonOutput() {}

  public static void write(Writer writer, List<ResultTable> tables, List<Notice> warnings)
      throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();
    try (JsonGenerator json = factory.createGenerator(writer)) {
      json.setPrettyPrinter(new RowPerLine());
      json.writeStartObject();
      for (ResultTable table : Results.withNotices(tables, warnings)) {
        json.writeArrayFieldStart(table.name());
        for (ResultTable.Row row : table.rows()) {
          writeRow(json, table, row);
        }
        json.writeEndArray();
      }
      json.writeArrayFieldStart("warnings");
      for (Notice warning : warnings) {
        json.writeString(warning.text());
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeRow(JsonGenerator json, ResultTable table, ResultTable.Row row)
      throws IOException {
    json.writeStartObject();
    for (int i = 0; i < table.columns().size(); i++) {
      json.writeFieldName(table.columns().get(i).name());
      Object cell = row.get(i);
      if (cell == null) {
        json.writeNull();
      } else if (cell instanceof Long whole) {
        json.writeNumber(whole);
      } else if (cell instanceof Double number && Double.isFinite(number)) {
        json.writeNumber(number);
      } else {
        json.writeString(cell.toString());
      }
    }
    json.writeEndObject();
  }

  private static final class RowPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      json.writeRaw("\n  ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(",\n  ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getNestingDepth() == 1 ? ",\n " : ",");
    }
  }
}
