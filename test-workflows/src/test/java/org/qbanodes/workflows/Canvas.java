package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.PlaywrightException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The workflow that is open in the editor. Our nodes get settings from their dialogs alone. */
final class Canvas {
  static final Path SCREENSHOTS = Path.of("target/dialogs");

  private static final String OURS = "org.qbanodes.";

  private final Editor editor;
  private final Definition plan;
  private final Path folder;

  /** The nodes of the plan that are on the canvas. */
  private final Definition built;

  private final ArrayNode beforeExecution = Knime.JSON.createArrayNode();

  private Canvas(Editor editor, Definition plan, Definition built, Path folder) {
    this.editor = editor;
    this.plan = plan;
    this.built = built;
    this.folder = folder;
  }

  /** An empty workflow. The definition gives its data, its wiring and the expected results. */
  static Canvas empty(Editor editor, Definition plan, Path parent) throws Exception {
    Path folder = parent.resolve(plan.name());
    DataFiles.write(plan, folder);
    editor.ask("create", Map.of("definition", plan.content(), "folder", folder.toString()));
    ObjectNode content = plan.content().deepCopy();
    content.putObject("nodes");
    return new Canvas(editor, plan, new Definition(plan.name(), content), folder);
  }

  /** A saved workflow, unpacked in the folder. */
  static Canvas saved(Editor editor, Definition definition, Path folder) throws Exception {
    Canvas canvas = new Canvas(editor, definition, definition, folder);
    canvas.beforeExecution.addAll((ArrayNode) canvas.load());
    return canvas;
  }

  /** Every node was yellow, without a message, when the saved workflow was opened. */
  Canvas checkReadyToExecute() {
    for (int i = 0; i < beforeExecution.size(); i++) {
      JsonNode node = beforeExecution.get(i);
      assertThat(List.of(node.get("state").asText(), node.get("message").asText()))
          .as("node '%s' of %s", built.nodeNames().get(i), built.name())
          .containsExactly("CONFIGURED", "");
    }
    return this;
  }

  private JsonNode load() throws IOException, InterruptedException {
    return editor.ask("load", Map.of("folder", folder.toString())).get("nodes");
  }

  /** Adds a fresh node, sets it up in its dialog, presses OK, and executes it. */
  Canvas setUp(String name, Consumer<Form> clicks) throws Exception {
    add(name);
    inDialog(
        name,
        form -> {
          clicks.accept(form);
          editor.panel().photograph(screenshot(name, ""));
          assertThat(form.marks()).isEmpty();
          editor.panel().pressOk();
        });
    execute();
    return this;
  }

  /** Adds a fresh node and uses its dialog, without OK. The screenshot's name ends in the point. */
  void tryOut(String name, String point, Consumer<Form> clicks) throws Exception {
    if (built.node(name) == null) {
      add(name);
    }
    inDialog(name, clicks.andThen(form -> editor.panel().photograph(screenshot(name, point))));
  }

  /** The results, messages and views are as expected, and survive reloading and a second OK. */
  void check() throws Exception {
    JsonNode executed = editor.ask("save", Map.of()).get("nodes");
    new Expectations(built, beforeExecution, executed).check();
    new Expectations(built, beforeExecution, load()).checkResults();
    confirmEachDialog();
    for (String factory : built.factories()) {
      ClickedNodes.add(factory);
    }
  }

  /** Each dialog finds its columns, marks nothing, and changes no setting on OK. */
  void confirmEachDialog() throws Exception {
    pressOkInEachDialog(
        form -> assertThat(form.words()).noneMatch(word -> word.contains("(MISSING)")));
  }

  /** No dialog marks a field, and OK changes no setting, nor which variable controls it. */
  void pressOkInEachDialog(Consumer<Form> look) throws Exception {
    for (String name : built.nodeNames()) {
      if (isOurs(name) && !built.node(name).has("refused")) {
        select(name);
        JsonNode before = editor.ask("inspect", Map.of()).get("settings");
        inDialog(
            name,
            form -> {
              look.accept(form);
              assertThat(form.marks()).isEmpty();
              editor.panel().pressOk();
            });
        assertThat(editor.ask("inspect", Map.of()).get("settings"))
            .as("the settings of '%s' after OK", name)
            .isEqualTo(before);
      }
    }
  }

  /** Also adds and executes the nodes of KNIME's that lead to it. */
  /** Resets a node, executes the workflow, and gives what is then seen of each node. */
  JsonNode executeAgain(String name) throws Exception {
    select(name);
    editor.ask("reset", Map.of());
    execute();
    return editor.ask("save", Map.of()).get("nodes");
  }

  Path folder() {
    return folder;
  }

  private void add(String name) throws Exception {
    assertThat(plan.nodeNames()).contains(name);
    ObjectNode wanted = plan.node(name).deepCopy();
    for (JsonNode input : wanted.path("in")) {
      String source = input.asText().split(":")[0];
      if (!input.isNull() && built.node(source) == null) {
        assertThat(isOurs(source)).as("'%s' must be set up first", source).isFalse();
        add(source);
        execute();
      }
    }
    if (isOurs(name)) {
      wanted.remove(List.of("settings", "controlled"));
    }
    editor.ask("add", Map.of("name", name, "node", wanted));
    ((ObjectNode) built.content().get("nodes")).set(name, wanted);
  }

  private void execute() throws IOException, InterruptedException {
    JsonNode before = editor.ask("execute", Map.of()).get("before");
    while (beforeExecution.size() < before.size()) {
      beforeExecution.add(before.get(beforeExecution.size()));
    }
  }

  private boolean isOurs(String name) {
    return plan.node(name).get("factory").asText().startsWith(OURS);
  }

  private JsonNode select(String name) throws IOException, InterruptedException {
    return editor.ask("select", Map.of("index", built.nodeNames().indexOf(name)));
  }

  private void inDialog(String name, Consumer<Form> use) throws Exception {
    JsonNode node = select(name);
    try {
      use.accept(editor.panel().open(node.get("module").asText()));
    } catch (AssertionError | PlaywrightException e) {
      Path screenshot = screenshot(name, "failed");
      editor.panel().photograph(screenshot);
      throw new AssertionError(
          "In the dialog of '%s' (%s): %s".formatted(name, screenshot, e.getMessage()), e);
    } finally {
      editor.panel().close();
    }
  }

  private Path screenshot(String name, String point) {
    String kind = plan.node(name).get("node").asText().replaceFirst(".*\\.", "");
    String file = String.join(" ", kind, plan.name(), name, point).strip();
    return SCREENSHOTS.resolve(file.replaceAll("[^A-Za-z0-9]+", "-") + ".png");
  }
}
