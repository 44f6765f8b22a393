package org.qbanodes.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML or JSON text, within stated limits. */
public final class Documents {
  /** The longest plan that a user may hand in, in characters. */
  public static final int MAX_CHARACTERS = 128 << 20;

  /** The deepest nesting of maps and lists. */
  public static final int MAX_DEPTH = 16;

  private Documents() {}

  /** Parses a document that a user wrote. */
  public static Section parse(String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new InputException(
          "The plan is longer than 128 million characters. Move its tables into files.");
    }
    return parseAnySize(text);
  }

  /** Parses a document that this program saved, which must open whatever its size. */
  public static Section parseAnySize(String text) {
    String body = text.startsWith("\uFEFF") ? text.substring(1) : text;
    try {
      if (body.stripLeading().startsWith("{")) {
        try {
          return read(new JsonFactory(), body);
        } catch (JsonProcessingException notJson) {
          return readFlowYaml(body, notJson);
        }
      }
      return read(Yaml.factory(), body);
    } catch (JsonProcessingException e) {
      throw malformed(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Text in braces that is no JSON may be YAML. If it is neither, it was meant as JSON. */
  private static Section readFlowYaml(String body, JsonProcessingException notJson)
      throws IOException {
    if (body.stripLeading().substring(1).stripLeading().startsWith("\"")) {
      throw notJson;
    }
    return read(Yaml.factory(), body);
  }

  private static Section read(JsonFactory factory, String text) throws IOException {
    try (JsonParser parser = factory.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new InputException("The plan is empty. It needs at least a design and data.");
      }
      Object root = value(parser, 0);
      if (parser.nextToken() != null) {
        throw refusal(parser, "a second document begins. Keep one plan to a file");
      }
      return new Section("", root);
    }
  }

  private static @Nullable Object value(JsonParser parser, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw refusal(parser, "maps and lists are nested more than " + MAX_DEPTH + " deep");
    }
    if (parser.canReadObjectId() && Yaml.isAlias(parser)) {
      throw refusal(parser, "YAML aliases (*name) are not read. Write the value out");
    }
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        if (map.containsKey(key)) {
          throw refusal(parser, "the key '" + key + "' is given twice. Remove one");
        }
        parser.nextToken();
        map.put(key, value(parser, depth + 1));
      }
      return map;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> list = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        list.add(value(parser, depth + 1));
      }
      return list;
    }
    return token == JsonToken.VALUE_NULL ? null : parser.getText();
  }

  private static InputException refusal(JsonParser parser, String problem) {
    return new InputException(
        "Line " + parser.currentTokenLocation().getLineNr() + " of the plan: " + problem + ".");
  }

  /** The parsers' own messages quote the line, which may hold a secret; this one does not. */
  private static InputException malformed(JsonProcessingException e) {
    JsonLocation at = e.getLocation();
    String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
    String problem = e.getOriginalMessage().split("[(:'\n]", 2)[0].strip();
    if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
      place = " at line " + (yaml.getProblemMark().getLine() + 1);
      problem = yaml.getProblem();
    }
    return new InputException(
        "The plan is not valid YAML or JSON"
            + place
            + ": "
            + problem
            + ". Check the brackets, quotes and indentation there (spaces, not tabs).");
  }

  /** Apart, so that a JSON plan does not load the YAML classes. */
  private static final class Yaml {
    static JsonFactory factory() {
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(Integer.MAX_VALUE);
      return YAMLFactory.builder().loaderOptions(options).build();
    }

    static boolean isAlias(JsonParser parser) {
      return parser instanceof YAMLParser yaml && yaml.isCurrentAlias();
    }
  }
}
