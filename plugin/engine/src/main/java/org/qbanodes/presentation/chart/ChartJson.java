package org.qbanodes.presentation.chart;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import org.qbanodes.presentation.text.Sheet;

/** Writes charts as JSON. Control characters go, as a saved SVG file could not hold them. */
final class ChartJson extends JsonSerializer<String> {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .registerModule(new SimpleModule().addSerializer(String.class, new ChartJson()));

  private ChartJson() {}

  static String write(Chart chart) {
    try {
      return MAPPER.writeValueAsString(chart).replace("<", "\\u003c");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void serialize(String text, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    out.writeString(text.lines().map(Sheet::printable).collect(Collectors.joining("\n")));
  }
}
