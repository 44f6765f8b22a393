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
      // JUnit closes it after the last test.
      context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(Editor.class, editor);
      editor.connect();
    }
  }
}
