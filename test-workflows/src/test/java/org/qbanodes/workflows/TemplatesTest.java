package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The templates as they are saved. This needs no KNIME. */
class TemplatesTest {
  private static final String ANNOTATION = "/*/*[@key='annotations']/*[1]/*[@key='%s']/@value";
  private static final String NODE_TOPS =
      "/*/*[@key='nodes']//*[@key='extrainfo.node.bounds']/*[@key='1']/@value";

  /** A node's name stands above it, in up to two lines. */
  private static final int NAME_HEIGHT = 50;

  static List<Path> templates() throws IOException {
    return FileTrees.files(Path.of("templates"));
  }

  /** KNIME's batch mode refuses a workflow that any later version saved, even a bug-fix release. */
  @ParameterizedTest
  @MethodSource("templates")
  void theOldestSupportedKnimeSavedIt(Path template) throws Exception {
    assertThat(workflow(template, "/*/*[@key='created_by']/@value"))
        .as("Save the templates in KNIME 5.8.0")
        .startsWith("5.8.0.");
  }

  @ParameterizedTest
  @MethodSource("templates")
  void itHasADescription(Path template) throws Exception {
    assertThat(read(template, "workflow-metadata.xml", "/*/description"))
        .contains(definition(template).content().get("title").asText(), "Your own data:");
  }

  @ParameterizedTest
  @MethodSource("templates")
  void itsAnnotationSaysHowToPutInOnesOwnData(Path template) throws Exception {
    assertThat(workflow(template, ANNOTATION.formatted("text")))
        .contains(definition(template).content().get("ownData").asText().strip());
  }

  @ParameterizedTest
  @MethodSource("templates")
  void itsAnnotationFitsANarrowCanvasAboveTheNodes(Path template) throws Exception {
    int left = annotation(template, "x-coordinate");
    assertThat(left).isNotNegative();
    assertThat(left + annotation(template, "width")).isLessThanOrEqualTo(780);
    int bottom = annotation(template, "y-coordinate") + annotation(template, "height");
    assertThat(workflow(template, "count(" + NODE_TOPS + "[. >= " + (bottom + NAME_HEIGHT) + "])"))
        .isEqualTo("" + definition(template).nodeNames().size());
  }

  @ParameterizedTest
  @MethodSource("templates")
  void noNodeIsExpectedToWarn(Path template) throws IOException {
    for (String key : List.of("warning", "refused", "fails")) {
      assertThat(definition(template).content().findValues(key)).isEmpty();
    }
  }

  private static String name(Path template) {
    return template.getFileName().toString().replace(".knwf", "");
  }

  private static Definition definition(Path template) throws IOException {
    return Definition.read(Path.of("definitions", name(template) + ".yaml"));
  }

  private static int annotation(Path template, String key) throws Exception {
    return Integer.parseInt(workflow(template, ANNOTATION.formatted(key)));
  }

  private static String workflow(Path template, String xpath) throws Exception {
    return read(template, "workflow.knime", xpath);
  }

  private static String read(Path template, String file, String xpath) throws Exception {
    try (FileSystem zip = FileSystems.newFileSystem(template);
        InputStream in = Files.newInputStream(zip.getPath(name(template), file))) {
      var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
      return XPathFactory.newInstance().newXPath().evaluate(xpath, document);
    }
  }
}
