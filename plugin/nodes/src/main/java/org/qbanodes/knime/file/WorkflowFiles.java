package org.qbanodes.knime.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IScopeContext;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.qbanodes.common.input.InputException;

/** The files that a workflow's settings name. */
public final class WorkflowFiles {
  private WorkflowFiles() {}

  /**
   * A relative path starts in the workflow's folder, so that it moves with the workflow. On an
   * executor of KNIME Hub or Server, it must stay in the {@link DataArea}.
   */
  public static Path resolve(String setting) {
    Path path = parse(setting);
    Optional<WorkflowContextV2> context =
        NodeContext.getContext().getContextObjectForClass(WorkflowContextV2.class);
    Optional<Path> folder = context.map(known -> known.getExecutorInfo().getLocalWorkflowPath());
    if (context.filter(WorkflowFiles::forbidsLocalFiles).isPresent()) {
      return new DataArea(folder.orElseThrow()).resolve(path);
    }
    if (path.isAbsolute()) {
      return path;
    }
    return folder
        .orElseThrow(
            () ->
                new InputException(
                    "This workflow has no folder for '"
                        + setting
                        + "' to start in. Give a full path."))
        .resolve(path)
        .normalize();
  }

  static Path parse(String setting) {
    if (setting.matches("(?s)\\s*\\w{2,}://.*")) {
      throw new InputException(
          "The file is a URL. Give a local path, or one such as data/plan.yaml within the workflow.");
    }
    try {
      return fromHome(Path.of(setting.strip()));
    } catch (InvalidPathException e) {
      throw new InputException("'" + setting + "' is not a file name: " + e.getReason() + ".", e);
    }
  }

  /** As in a shell, ~ is the home folder. It is never made as a folder of the workflow. */
  private static Path fromHome(Path path) {
    if (path.startsWith("~")) {
      return Path.of(System.getProperty("user.home"), path.toString().substring(1));
    }
    if (path.getNameCount() > 1 && path.toString().startsWith("~")) {
      throw new InputException(
          "'" + path + "' begins with another user's home folder. Give its full path.");
    }
    return path;
  }

  /** The rule of KNIME's own file nodes, with the preference by which an administrator lifts it. */
  private static boolean forbidsLocalFiles(WorkflowContextV2 context) {
    return context.getExecutorType() != WorkflowContextV2.ExecutorType.ANALYTICS_PLATFORM
        && !Platform.getPreferencesService()
            .getBoolean(
                "org.knime.filehandling.core",
                "allow_local_fs_access_on_server",
                false,
                new IScopeContext[0]);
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
