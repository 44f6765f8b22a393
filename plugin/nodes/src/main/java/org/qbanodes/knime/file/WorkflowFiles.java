package org.qbanodes.knime.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import org.knime.core.node.workflow.NodeContext;
import org.qbanodes.common.InputException;

/** The files that a workflow's settings name. */
public final class WorkflowFiles {
  private WorkflowFiles() {}

  /** A relative path starts in the workflow's folder, so that it moves with the workflow. */
  public static Path resolve(String setting) {
    if (setting.matches("(?s)\\s*\\w{2,}://.*")) {
      throw new InputException(
          "The file is a URL. Give a local path, or one such as data/plan.yaml within the workflow.");
    }
    try {
      Path path = Path.of(setting.strip());
      return path.isAbsolute()
          ? path
          : NodeContext.getContext()
              .getWorkflowManager()
              .getContextV2()
              .getExecutorInfo()
              .getLocalWorkflowPath()
              .resolve(path)
              .normalize();
    } catch (InvalidPathException e) {
      throw new InputException("'" + setting + "' is not a file name: " + e.getReason() + ".", e);
    }
  }

  /** Whole or not at all: the text is written beside the file, and then takes its place. */
  static void write(Path file, String text) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Files.writeString(draft, text);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
