package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/** What a workflow says of itself: in its description, and in an annotation above its nodes. */
record Explanation(String title, List<String> paragraphs) {
  private static final int MARGIN = 20;

  /** With both margins, the canvas of a laptop that has a side panel open. */
  private static final int WIDTH = 780 - 2 * MARGIN;

  /** The editor cuts off what does not fit, so these leave a little more room than it needs. */
  private static final int LETTERS_IN_A_LINE = 115;

  private static final int LINE = 19;
  private static final int BETWEEN_PARAGRAPHS = 8;
  private static final int TITLE_AND_PADDING = 60;

  static Explanation of(JsonNode definition) {
    List<String> paragraphs = new ArrayList<>(definition.get("about").asText().lines().toList());
    if (definition.has("ownData")) {
      paragraphs.add("<strong>Your own data:</strong> " + definition.get("ownData").asText());
    }
    return new Explanation(definition.get("title").asText(), paragraphs);
  }

  /** Gives the annotation's lower edge. */
  int addTo(WorkflowManager manager) {
    String text =
        paragraphs.stream().map(one -> "<p>" + one.strip() + "</p>").collect(Collectors.joining());
    manager.setContainerMetadata(
        WorkflowMetadata.fluentBuilder()
            .withHtmlContent()
            .withLastModifiedNow()
            .withDescription("<p><strong>" + title + "</strong></p>" + text)
            .addTag("quantitative bias analysis")
            .build());
    int height = TITLE_AND_PADDING;
    for (String paragraph : paragraphs) {
      height += LINE * (1 + paragraph.length() / LETTERS_IN_A_LINE) + BETWEEN_PARAGRAPHS;
    }
    AnnotationData annotation = new AnnotationData();
    annotation.setContentType(ContentTypeEnum.HTML);
    annotation.setText("<h4>" + title + "</h4>" + text);
    annotation.setDimension(MARGIN, 0, WIDTH, height);
    annotation.setBgColor(0xFFFFFF);
    annotation.setBorderSize(2);
    annotation.setBorderColor(0x0072B2);
    manager.addWorkflowAnnotation(annotation, -1);
    return height;
  }
}
