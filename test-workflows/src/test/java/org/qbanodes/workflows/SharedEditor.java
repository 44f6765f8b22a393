package org.qbanodes.workflows;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts one editor for all the click tests of a JVM, or skips them where it cannot start. */
final class SharedEditor implements ExecutionCondition, BeforeAllCallback {
  private static Editor editor;

  static Editor running() {
    return editor;
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    try {
      return editor != null || Editor.canStart()
          ? ConditionEvaluationResult.enabled("There is a KNIME to click in.")
          : ConditionEvaluationResult.disabled("There is no KNIME to click in, or no Chromium.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void beforeAll(ExtensionContext context) throws Exception {
    if (editor == null) {
      editor = new Editor(Knime.require());
      // With several JVMs, Maven starts JUnit anew for each class, which would empty its stores.
      Runtime.getRuntime().addShutdownHook(new Thread(SharedEditor::stop));
      editor.connect();
    }
  }

  private static void stop() {
    try {
      editor.close();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("The editor did not stop.", e);
    }
  }
}
